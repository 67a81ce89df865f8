/* From XML to trees. libxml2 hands over one tag at a time, and is given no way to declare an
 * entity or to open a file. */
#include "report/xml.h"

#ifdef LW_HAVE_LIBXML2

#include "base/source.h"
#include "report/numerals.h"

#include <inttypes.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>

enum { CHUNK_BYTES = 1 << 16, LONGEST_QUOTED = 40, FIELDS_OF_AN_ATTRIBUTE = 5 };

enum tag {
    TAG_DOCUMENT,
    TAG_ARCHIVE,
    TAG_TABLES,
    TAG_MEMBER,
    TAG_BYTES,
    TAG_FILE,
    TAG_RECORD,
    TAG_LIST,
    TAG_NUMBER,
    TAG_TEXT,
    TAG_ITEMS,
    TAG_RAW,
    TAG_GAP,
    TAG_COUNT,
};

/* Lists of names are separated, opened and closed by blanks. */
static const struct {
    const char *name;
    const char *children;
    const char *attributes;
    bool has_items;
} grammar[TAG_COUNT] = {
    [TAG_DOCUMENT] = {"", " file archive ", " ", false},
    [TAG_ARCHIVE] = {"archive", " tables member ", " version ", false},
    [TAG_TABLES] = {"tables", " ", " ", true},
    [TAG_MEMBER] = {"member", " file bytes ", " path header long-name offset ", false},
    [TAG_BYTES] = {"bytes", " ", " ", true},
    [TAG_FILE] = {"file", " record raw gap ", " version target kind medium radix ", false},
    [TAG_RECORD] = {"record", " number text items list ", " type at ", false},
    [TAG_LIST] = {"list", " record raw ", " name ", false},
    [TAG_NUMBER] = {"number", " ", " name value meaning usual ", false},
    [TAG_TEXT] = {"text", " ", " name value usual ", false},
    [TAG_ITEMS] = {"items", " ", " name bits usual ", true},
    [TAG_RAW] = {"raw", " ", " bits ", true},
    [TAG_GAP] = {"gap", " ", " offset bits ", true},
};

struct element {
    enum tag tag;
    size_t line;
    size_t children;
    struct lw_node *node;
    const char *usual;
    unsigned item_bits;
};

struct reader {
    struct lw_context *context;
    const char *path;
    xmlParserCtxtPtr parser;
    struct lw_xml_document *document;
    bool failed;

    struct element open[LW_MOST_XML_DEPTH + 1];
    struct element *element; /* the innermost of those */
    const xmlChar **attributes;
    size_t attribute_count;
    LW_VECTOR(char) content;
    unsigned radix; /* of the items of the file in hand */
};

static const char *place_of(const struct reader *reader, size_t line) {
    return lw_format(&reader->context->arena, "%s:%zu", reader->path, line);
}

static size_t current_line(const struct reader *reader) {
    return (size_t)xmlSAX2GetLineNumber(reader->parser);
}

/* Only the first failure is reported, since the rest may follow from it. */
LW_PRINTF(3, 4) static void refuse(struct reader *reader, size_t line, const char *format, ...) {
    if (reader->failed)
        return;
    va_list arguments;
    va_start(arguments, format);
    lw_report(reader->context, LW_ERROR, place_of(reader, line),
              lw_format_list(&reader->context->arena, format, arguments));
    va_end(arguments);
    reader->failed = true;
}

static const char *quoted(const struct reader *reader, struct lw_text text) {
    text.size = lw_min(text.size, LONGEST_QUOTED);
    return lw_printable(&reader->context->arena, text);
}

static bool is_listed(const char *list, const char *name) {
    for (const char *at = strstr(list, name); at; at = strstr(at + 1, name))
        if (at[-1] == ' ' && at[strlen(name)] == ' ')
            return true;
    return false;
}

static const char *choices(const struct reader *reader, const char *list) {
    return list[1]
               ? lw_string(&reader->context->arena, (struct lw_text){list + 1, strlen(list) - 2})
               : "none";
}

/* ---- Attributes ---- */

static const char *optional(const struct reader *reader, const char *name) {
    for (size_t i = 0; i < reader->attribute_count; i++) {
        const xmlChar **fields = reader->attributes + i * FIELDS_OF_AN_ATTRIBUTE;
        if (strcmp((const char *)fields[0], name) == 0)
            return lw_string(
                &reader->context->arena,
                (struct lw_text){(const char *)fields[3], (size_t)(fields[4] - fields[3])});
    }
    return NULL;
}

static const char *required(struct reader *reader, const char *name) {
    const char *value = optional(reader, name);
    if (!value)
        refuse(reader, reader->element->line, "<%s> needs the attribute '%s'",
               grammar[reader->element->tag].name, name);
    return value ? value : "";
}

static uint64_t number(struct reader *reader, const char *name) {
    const char *text = required(reader, name);
    const char *digits = text + strspn(text, " ");
    bool negative = digits[0] == '-';
    struct lw_text word = {digits + negative, strcspn(digits + negative, " ")};
    const char *rest = word.data + word.size;
    uint64_t value = 0;
    if (!lw_parse_number(word, &value) || rest[strspn(rest, " ")] ||
        (negative && value > UINT64_C(1) << 63))
        refuse(reader, reader->element->line,
               "%s=\"%s\" is not a number of 64 bits; write it in decimal, 0x hex or 0o octal",
               name, quoted(reader, lw_text_of(text)));
    return negative ? 0 - value : value;
}

static struct lw_text unescaped(struct reader *reader, const char *text) {
    char *bytes = lw_allocate(&reader->context->arena, strlen(text) + 1, 1);
    size_t size = 0;
    for (; *text; size++) {
        uint64_t value = (uint8_t)*text++;
        if (value == '\\') {
            if (text[0] != 'x' || strnlen(text, 3) < 3 ||
                !lw_parse_digits((struct lw_text){text + 1, 2}, 16, &value)) {
                refuse(reader, reader->element->line, "a backslash must start \\xNN");
                break;
            }
            text += 3;
        }
        bytes[size] = (char)value;
    }
    return (struct lw_text){bytes, size};
}

static void check_attributes(struct reader *reader) {
    enum tag tag = reader->element->tag;
    for (size_t i = 0; i < reader->attribute_count; i++) {
        const char *name = (const char *)reader->attributes[i * FIELDS_OF_AN_ATTRIBUTE];
        if (!is_listed(grammar[tag].attributes, name))
            refuse(reader, reader->element->line, "<%s> has no attribute '%s' (allowed: %s)",
                   grammar[tag].name, quoted(reader, lw_text_of(name)),
                   choices(reader, grammar[tag].attributes));
    }
}

/* ---- Start tags ---- */

static void start_document(struct reader *reader) {
    const char *version = required(reader, "version");
    if (strcmp(version, LW_XML_VERSION) != 0)
        refuse(reader, reader->element->line, "this is version '%s'; only version %s is known",
               quoted(reader, lw_text_of(version)), LW_XML_VERSION);
    reader->document->place = place_of(reader, reader->element->line);
    reader->document->is_archive = reader->element->tag == TAG_ARCHIVE;
}

static void start_member(struct reader *reader) {
    const char *long_name = optional(reader, "long-name");
    struct lw_archive_part member = {.place = place_of(reader, reader->element->line),
                                     .header = unescaped(reader, required(reader, "header")),
                                     .long_name = unescaped(reader, long_name ? long_name : ""),
                                     .offset =
                                         optional(reader, "offset") ? number(reader, "offset") : 0};
    LW_PUSH(&reader->context->arena, &reader->document->archive.members, member);
}

static struct lw_node *add_node(struct reader *reader, enum lw_node_kind kind, const char *name) {
    struct element *element = reader->element;
    element->node = lw_node_add(&reader->context->arena, element[-1].node, kind, name);
    element->node->place = place_of(reader, element->line);
    return element->node;
}

static void start_file(struct reader *reader) {
    struct lw_xml_file file = {.target = required(reader, "target"),
                               .kind = required(reader, "kind"),
                               .medium = required(reader, "medium"),
                               .root = add_node(reader, LW_NODE_LIST, "file")};
    uint64_t radix = number(reader, "radix");
    if (radix != 8 && radix != 16)
        refuse(reader, reader->element->line, "the radix is %" PRId64 "; allowed 8 or 16",
               (int64_t)radix);
    reader->radix = (unsigned)radix;
    LW_PUSH(&reader->context->arena, &reader->document->files, file);
}

static struct lw_node *start_items(struct reader *reader, enum lw_node_kind kind,
                                   const char *name) {
    uint64_t bits = number(reader, "bits");
    if (bits < 1 || bits > 64)
        refuse(reader, reader->element->line, "bits is %" PRId64 "; allowed 1..64", (int64_t)bits);
    reader->element->item_bits = (unsigned)bits;
    return add_node(reader, kind, name);
}

static void start_contents(struct reader *reader) {
    switch (reader->element->tag) {
    case TAG_MEMBER:
        start_member(reader);
        break;
    case TAG_FILE:
        start_file(reader);
        break;
    case TAG_RECORD:
        add_node(reader, LW_NODE_RECORD, required(reader, "type"));
        break;
    case TAG_LIST:
        add_node(reader, LW_NODE_LIST, required(reader, "name"));
        break;
    case TAG_NUMBER:
        add_node(reader, LW_NODE_NUMBER, required(reader, "name"));
        reader->element->node->value = number(reader, "value");
        break;
    case TAG_TEXT:
        add_node(reader, LW_NODE_TEXT, required(reader, "name"));
        reader->element->node->text = lw_text_of(required(reader, "value"));
        break;
    case TAG_ITEMS:
        start_items(reader, LW_NODE_ITEMS, required(reader, "name"));
        break;
    case TAG_RAW:
        start_items(reader, LW_NODE_RAW, "raw");
        break;
    case TAG_GAP:
        start_items(reader, LW_NODE_GAP, "gap");
        reader->element->node->value = number(reader, "offset");
        break;
    default:
        break;
    }
}

static bool may_start(struct reader *reader, const char *name) {
    const struct element *parent = reader->element;
    size_t line = current_line(reader);
    if (parent == &reader->open[LW_MOST_XML_DEPTH])
        refuse(reader, line, "elements are nested more than %d deep", LW_MOST_XML_DEPTH);
    else if (!is_listed(grammar[parent->tag].children, name))
        refuse(reader, line, "<%s> cannot stand here (allowed: %s)",
               quoted(reader, lw_text_of(name)), choices(reader, grammar[parent->tag].children));
    else if (parent->tag == TAG_MEMBER && parent->children)
        refuse(reader, line, "a member holds only one <file> or <bytes>");
    else if (parent->tag == TAG_ARCHIVE && (strcmp(name, "tables") == 0) != !parent->children)
        refuse(reader, line, "an archive holds one <tables>, and then its members");
    return !reader->failed;
}

/* NOLINTNEXTLINE(bugprone-easily-swappable-parameters): libxml2 sets the parameters. */
static void start_tag(void *owner, const xmlChar *name, const xmlChar *prefix LW_UNUSED,
                      const xmlChar *uri LW_UNUSED, int namespace_count LW_UNUSED,
                      const xmlChar **namespaces LW_UNUSED, int attribute_count,
                      int defaulted LW_UNUSED, const xmlChar **attributes) {
    struct reader *reader = owner;
    if (reader->failed || !may_start(reader, (const char *)name))
        return;
    unsigned tag = 0;
    while (strcmp(grammar[tag].name, (const char *)name) != 0)
        tag++;
    reader->element->children++;
    *++reader->element =
        (struct element){.tag = (enum tag)tag, .line = current_line(reader), .item_bits = 8};
    reader->attributes = attributes;
    reader->attribute_count = (size_t)attribute_count;
    reader->content.count = 0;
    reader->element->usual = optional(reader, "usual");
    check_attributes(reader);
    if (reader->element[-1].tag == TAG_DOCUMENT)
        start_document(reader);
    start_contents(reader);
}

/* ---- Contents and end tags ---- */

static bool is_blank(char character) {
    return character == ' ' || character == '\n' || character == '\t' || character == '\r';
}

static void add_content(void *owner, const xmlChar *data, int size) {
    struct reader *reader = owner;
    struct lw_text text = {(const char *)data, (size_t)size};
    if (reader->failed || !size)
        return;
    if (grammar[reader->element->tag].has_items) {
        LW_RESERVE(&reader->context->arena, &reader->content, reader->content.count + text.size);
        memcpy(reader->content.items + reader->content.count, text.data, text.size);
        reader->content.count += text.size;
        return;
    }
    size_t line = current_line(reader);
    for (; text.size && is_blank(text.data[0]); text.size--)
        text.data++;
    for (size_t i = 0; i < text.size; i++)
        line -= text.data[i] == '\n' && line > reader->element->line;
    if (text.size)
        refuse(reader, line, "<%s> cannot hold text such as '%s'",
               grammar[reader->element->tag].name,
               quoted(reader, (struct lw_text){text.data, lw_text_find(text, LW_TEXT("\n"))}));
}

/* A comment among items stands for its line ends, so that the lines after it are counted right. */
static void pass_comment(void *owner, const xmlChar *text) {
    for (; *text; text++)
        if (*text == '\n')
            add_content(owner, text, 1);
}

/* Takes the next word from `rest`, counting the lines before it. Empty at the end. */
static struct lw_text take_word(struct lw_text *rest, size_t *line) {
    for (; rest->size && is_blank(rest->data[0]); rest->size--)
        *line += *rest->data++ == '\n';
    struct lw_text word = {rest->data, 0};
    for (; rest->size && !is_blank(rest->data[0]); rest->size--, rest->data++)
        word.size++;
    return word;
}

static struct lw_view parse_items(struct reader *reader, unsigned radix) {
    struct lw_shape shape = {.bits = (uint8_t)reader->element->item_bits};
    const struct lw_text content = {reader->content.items, reader->content.count};
    size_t line = 0;
    size_t count = 0;
    for (struct lw_text rest = content; take_word(&rest, &line).size;)
        count++;
    void *cells = lw_allocate(&reader->context->arena, count, lw_cell_size(shape));
    struct lw_text rest = content;
    line = reader->element->line;
    for (size_t i = 0; i < count && !reader->failed; i++) {
        struct lw_text word = take_word(&rest, &line);
        uint64_t value = 0;
        if (!lw_parse_digits(word, radix, &value) || value > lw_mask(shape.bits))
            refuse(reader, line, "'%s' is not an item of %u bits: expected %s from 0 to %s",
                   quoted(reader, word), shape.bits, radix == 8 ? "octal" : "hexadecimal",
                   lw_digits(lw_mask(shape.bits), radix, 0).text);
        lw_cell_set(cells, shape, i, value);
    }
    return lw_view_of(cells, count, shape);
}

static struct lw_bytes parse_bytes(struct reader *reader) {
    struct lw_view items = parse_items(reader, 16);
    return (struct lw_bytes){items.cells, (size_t)lw_view_count(items)};
}

static void end_field(struct reader *reader) {
    const struct element *element = reader->element;
    uint64_t fingerprint = 0;
    if (grammar[element->tag].has_items)
        element->node->items = parse_items(reader, reader->radix);
    if (element->usual && !lw_parse_digits(lw_text_of(element->usual), 16, &fingerprint))
        refuse(reader, element->line,
               "usual=\"%s\" is not a mark that lw-dump wrote; to have a field worked out, leave "
               "it out",
               quoted(reader, lw_text_of(element->usual)));
    element->node->usual = element->usual && fingerprint == lw_xml_fingerprint(element->node);
}

static void end_tag(void *owner, const xmlChar *name LW_UNUSED, const xmlChar *prefix LW_UNUSED,
                    const xmlChar *uri LW_UNUSED) {
    struct reader *reader = owner;
    struct lw_xml_document *document = reader->document;
    const struct element *element = reader->element;
    if (reader->failed)
        return;
    if (element->node) {
        end_field(reader);
    } else if (element->tag == TAG_TABLES) {
        document->archive.tables = parse_bytes(reader);
    } else if (element->tag == TAG_BYTES) {
        document->archive.members.items[document->files.count].contents = parse_bytes(reader);
        LW_PUSH(&reader->context->arena, &document->files, (struct lw_xml_file){0});
    } else if (!element->children) {
        refuse(reader, element->line, "<%s> is empty (allowed: %s)", grammar[element->tag].name,
               choices(reader, grammar[element->tag].children));
    }
    reader->element--;
}

/* ---- The parser ---- */

static void refuse_doctype(void *owner, const xmlChar *name LW_UNUSED,
                           const xmlChar *external LW_UNUSED, const xmlChar *system LW_UNUSED) {
    struct reader *reader = owner;
    refuse(reader, current_line(reader),
           "a DOCTYPE is not allowed: no entity is expanded, and no other file is read");
    xmlStopParser(reader->parser);
}

#if LIBXML_VERSION >= 21200
typedef const xmlError *parser_error;
#else
typedef xmlError *parser_error;
#endif

static void note_error(void *owner, parser_error error) {
    struct reader *reader = owner;
    const char *message = error->message ? error->message : "";
    if (error->level >= XML_ERR_ERROR)
        refuse(reader, (size_t)error->line, "not well-formed XML: %s",
               lw_printable(&reader->context->arena,
                            (struct lw_text){message, strcspn(message, "\n")}));
}

/* The text is UTF-8 by now, whatever its declaration says. */
static void parse(struct reader *reader, struct lw_text text) {
    xmlSAXHandler handler = {.initialized = XML_SAX2_MAGIC,
                             .internalSubset = refuse_doctype,
                             .startElementNs = start_tag,
                             .endElementNs = end_tag,
                             .characters = add_content,
                             .ignorableWhitespace = add_content,
                             .cdataBlock = add_content,
                             .comment = pass_comment,
                             .serror = note_error};
    reader->parser = xmlCreatePushParserCtxt(&handler, reader, NULL, 0, NULL);
    if (!reader->parser) {
        refuse(reader, 1, "libxml2 could not start a parser");
        return;
    }
    /* Only the five entities that XML itself defines can exist, and those are wanted replaced. */
    xmlCtxtUseOptions(reader->parser, XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_IGNORE_ENC);
    for (size_t at = 0; at < text.size && !reader->failed; at += CHUNK_BYTES)
        xmlParseChunk(reader->parser, text.data + at, (int)lw_min(CHUNK_BYTES, text.size - at), 0);
    if (reader->element->tag != TAG_DOCUMENT)
        refuse(reader, current_line(reader), "the XML ends inside the <%s> of line %zu",
               grammar[reader->element->tag].name, reader->element->line);
    if (!reader->failed)
        xmlParseChunk(reader->parser, NULL, 0, 1);
    if (!reader->open[0].children)
        refuse(reader, 1, "there is no <file> or <archive>");
    xmlFreeParserCtxt(reader->parser);
}

bool lw_xml_read(struct lw_context *context, const char *path, struct lw_xml_document *document) {
    struct lw_bytes bytes = {0};
    *document = (struct lw_xml_document){0};
    if (!lw_map_file(context, path, &bytes))
        return false;
    if (bytes.size > LW_MOST_XML_BYTES)
        return lw_error(context, path, "the XML has %zu bytes; allowed at most %d", bytes.size,
                        LW_MOST_XML_BYTES);
    const struct lw_source *source = lw_source_decode(context, path, bytes);
    if (!source)
        return false;
    struct reader reader = {.context = context, .path = path, .document = document};
    reader.element = reader.open;
    parse(&reader, source->text);
    return !reader.failed;
}

#endif
