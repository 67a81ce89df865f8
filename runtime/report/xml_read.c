/* From the events of an XML file to trees. */
#include "report/xml.h"

#ifdef LW_HAVE_LIBXML2

#include "report/numerals.h"
#include "report/xml_parser.h"

#include <inttypes.h>

enum { LONGEST_QUOTED = 40 };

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
    struct lw_xml_parser parser;
    struct lw_xml_document *document;

    struct element open[LW_MOST_XML_DEPTH + 1];
    struct element *element; /* the innermost of those */
    LW_VECTOR(char) content;
    unsigned radix; /* of the items of the file in hand */
};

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
    for (size_t i = 0; i < reader->parser.attributes.count; i++) {
        struct lw_xml_attribute attribute = reader->parser.attributes.items[i];
        if (strcmp(attribute.name, name) == 0)
            return lw_string(&reader->context->arena, attribute.value);
    }
    return NULL;
}

static const char *required(struct reader *reader, const char *name) {
    const char *value = optional(reader, name);
    if (!value)
        lw_xml_refuse(&reader->parser, reader->element->line, "<%s> needs the attribute '%s'",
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
        lw_xml_refuse(
            &reader->parser, reader->element->line,
            "%s=\"%s\" is not a number of 64 bits; write it in decimal, 0x hex or 0o octal", name,
            quoted(reader, lw_text_of(text)));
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
                lw_xml_refuse(&reader->parser, reader->element->line,
                              "a backslash must start \\xNN");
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
    for (size_t i = 0; i < reader->parser.attributes.count; i++) {
        const char *name = reader->parser.attributes.items[i].name;
        if (!is_listed(grammar[tag].attributes, name))
            lw_xml_refuse(&reader->parser, reader->element->line,
                          "<%s> has no attribute '%s' (allowed: %s)", grammar[tag].name,
                          quoted(reader, lw_text_of(name)),
                          choices(reader, grammar[tag].attributes));
    }
}

/* ---- Start tags ---- */

static void start_document(struct reader *reader) {
    const char *version = required(reader, "version");
    if (strcmp(version, LW_XML_VERSION) != 0)
        lw_xml_refuse(&reader->parser, reader->element->line,
                      "this is version '%s'; only version %s is known",
                      quoted(reader, lw_text_of(version)), LW_XML_VERSION);
    reader->document->place = lw_xml_place(&reader->parser, reader->element->line);
    reader->document->is_archive = reader->element->tag == TAG_ARCHIVE;
}

static void start_member(struct reader *reader) {
    const char *long_name = optional(reader, "long-name");
    struct lw_archive_part member = {.place = lw_xml_place(&reader->parser, reader->element->line),
                                     .header = unescaped(reader, required(reader, "header")),
                                     .long_name = unescaped(reader, long_name ? long_name : ""),
                                     .offset =
                                         optional(reader, "offset") ? number(reader, "offset") : 0};
    LW_PUSH(&reader->context->arena, &reader->document->archive.members, member);
}

static struct lw_node *add_node(struct reader *reader, enum lw_node_kind kind, const char *name) {
    struct element *element = reader->element;
    element->node = lw_node_add(&reader->context->arena, element[-1].node, kind, name);
    element->node->place = lw_xml_place(&reader->parser, element->line);
    return element->node;
}

static void start_file(struct reader *reader) {
    struct lw_xml_file file = {.target = required(reader, "target"),
                               .kind = required(reader, "kind"),
                               .medium = required(reader, "medium"),
                               .root = add_node(reader, LW_NODE_LIST, "file")};
    uint64_t radix = number(reader, "radix");
    if (radix != 8 && radix != 16)
        lw_xml_refuse(&reader->parser, reader->element->line,
                      "the radix is %" PRId64 "; allowed 8 or 16", (int64_t)radix);
    reader->radix = (unsigned)radix;
    LW_PUSH(&reader->context->arena, &reader->document->files, file);
}

static struct lw_node *start_items(struct reader *reader, enum lw_node_kind kind,
                                   const char *name) {
    uint64_t bits = number(reader, "bits");
    if (bits < 1 || bits > 64)
        lw_xml_refuse(&reader->parser, reader->element->line, "bits is %" PRId64 "; allowed 1..64",
                      (int64_t)bits);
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
    size_t line = lw_xml_line(&reader->parser);
    if (parent == &reader->open[LW_MOST_XML_DEPTH])
        lw_xml_refuse(&reader->parser, line, "elements are nested more than %d deep",
                      LW_MOST_XML_DEPTH);
    else if (!is_listed(grammar[parent->tag].children, name))
        lw_xml_refuse(&reader->parser, line, "<%s> cannot stand here (allowed: %s)",
                      quoted(reader, lw_text_of(name)),
                      choices(reader, grammar[parent->tag].children));
    else if (parent->tag == TAG_MEMBER && parent->children)
        lw_xml_refuse(&reader->parser, line, "a member holds only one <file> or <bytes>");
    else if (parent->tag == TAG_ARCHIVE && (strcmp(name, "tables") == 0) != !parent->children)
        lw_xml_refuse(&reader->parser, line, "an archive holds one <tables>, and then its members");
    return !reader->parser.failed;
}

static void start_tag(void *owner, const char *name) {
    struct reader *reader = owner;
    if (!may_start(reader, name))
        return;
    unsigned tag = 0;
    while (strcmp(grammar[tag].name, name) != 0)
        tag++;
    reader->element->children++;
    *++reader->element = (struct element){
        .tag = (enum tag)tag, .line = lw_xml_line(&reader->parser), .item_bits = 8};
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

static void add_content(void *owner, struct lw_text text) {
    struct reader *reader = owner;
    if (grammar[reader->element->tag].has_items) {
        LW_RESERVE(&reader->context->arena, &reader->content, reader->content.count + text.size);
        memcpy(reader->content.items + reader->content.count, text.data, text.size);
        reader->content.count += text.size;
        return;
    }
    size_t line = lw_xml_line(&reader->parser);
    for (; text.size && is_blank(text.data[0]); text.size--)
        text.data++;
    for (size_t i = 0; i < text.size; i++)
        line -= text.data[i] == '\n' && line > reader->element->line;
    if (text.size)
        lw_xml_refuse(
            &reader->parser, line, "<%s> cannot hold text such as '%s'",
            grammar[reader->element->tag].name,
            quoted(reader, (struct lw_text){text.data, lw_text_find(text, LW_TEXT("\n"))}));
}

/* A comment among items stands for its line ends, so that the lines after it are counted right. */
static void pass_comment(void *owner, const char *text) {
    const struct reader *reader = owner;
    for (; grammar[reader->element->tag].has_items && (text = strchr(text, '\n')); text++)
        add_content(owner, LW_TEXT("\n"));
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
    for (size_t i = 0; i < count && !reader->parser.failed; i++) {
        struct lw_text word = take_word(&rest, &line);
        uint64_t value = 0;
        if (!lw_parse_digits(word, radix, &value) || value > lw_mask(shape.bits))
            lw_xml_refuse(&reader->parser, line,
                          "'%s' is not an item of %u bits: expected %s from 0 to %s",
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
        lw_xml_refuse(
            &reader->parser, element->line,
            "usual=\"%s\" is not a mark that lw-dump wrote; to have a field worked out, leave "
            "it out",
            quoted(reader, lw_text_of(element->usual)));
    element->node->usual = element->usual && fingerprint == lw_xml_fingerprint(element->node);
}

static void end_tag(void *owner) {
    struct reader *reader = owner;
    struct lw_xml_document *document = reader->document;
    const struct element *element = reader->element;
    if (element->node) {
        end_field(reader);
    } else if (element->tag == TAG_TABLES) {
        document->archive.tables = parse_bytes(reader);
    } else if (element->tag == TAG_BYTES) {
        document->archive.members.items[document->files.count].contents = parse_bytes(reader);
        LW_PUSH(&reader->context->arena, &document->files, (struct lw_xml_file){0});
    } else if (!element->children) {
        lw_xml_refuse(&reader->parser, element->line, "<%s> is empty (allowed: %s)",
                      grammar[element->tag].name, choices(reader, grammar[element->tag].children));
    }
    reader->element--;
}

static void end_of_text(void *owner) {
    struct reader *reader = owner;
    if (reader->element->tag != TAG_DOCUMENT)
        lw_xml_refuse(&reader->parser, lw_xml_line(&reader->parser),
                      "the XML ends inside the <%s> of line %zu",
                      grammar[reader->element->tag].name, reader->element->line);
}

bool lw_xml_read(struct lw_context *context, const char *path, struct lw_xml_document *document) {
    static const struct lw_xml_events events = {start_tag, add_content, pass_comment, end_tag,
                                                end_of_text};
    struct reader reader = {.context = context, .document = document};
    reader.parser = (struct lw_xml_parser){
        .context = context, .path = path, .events = &events, .owner = &reader};
    reader.element = reader.open;
    *document = (struct lw_xml_document){0};
    if (lw_xml_parse(&reader.parser) && !reader.open[0].children)
        lw_xml_refuse(&reader.parser, 1, "there is no <file> or <archive>");
    return reader.open[0].children && !reader.parser.failed;
}

#endif
