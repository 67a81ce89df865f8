/* From a tree to XML. */
#include "report/xml.h"

#ifdef LW_HAVE_LIBXML2

#include "report/numerals.h"

#include <libxml/xmlwriter.h>

/* XML parsers limit the length of an attribute, so a longer text is written as items. */
enum { LONGEST_TEXT = 1 << 16, STEP = 2 };

struct lw_xml_writer {
    xmlTextWriterPtr xml;
    struct lw_arena *arena;
    unsigned depth;
    bool has_lines; /* the open element's end tag goes on a line of its own */
    unsigned radix, item_radix;
};

/* The stream keeps any failure, for whoever closes it. */
static int write_to_stream(void *stream, const char *data, int size) {
    (void)fwrite(data, 1, (size_t)size, stream);
    return size;
}

struct lw_xml_writer *lw_xml_open(struct lw_context *context, FILE *stream) {
    xmlOutputBufferPtr buffer = xmlOutputBufferCreateIO(write_to_stream, NULL, stream, NULL);
    xmlTextWriterPtr xml = buffer ? xmlNewTextWriter(buffer) : NULL;
    if (!xml || xmlTextWriterStartDocument(xml, NULL, "UTF-8", NULL) < 0) {
        lw_error(context, NULL, "libxml2 could not start a document");
        return NULL;
    }
    struct lw_xml_writer *writer = LW_NEW(&context->arena, struct lw_xml_writer);
    *writer = (struct lw_xml_writer){.xml = xml, .arena = &context->arena};
    return writer;
}

void lw_xml_close(struct lw_xml_writer *writer) {
    xmlTextWriterEndDocument(writer->xml);
    xmlFreeTextWriter(writer->xml);
}

static void put_raw(struct lw_xml_writer *writer, const char *text, size_t size) {
    xmlTextWriterWriteRawLen(writer->xml, (const xmlChar *)text, (int)size);
}

/* libxml2's own indentation does not reach the rows inside an element. */
static void new_line(struct lw_xml_writer *writer) {
    static const char blanks[] = "\n                                        ";
    put_raw(writer, blanks, lw_min(1 + (uint64_t)writer->depth * STEP, sizeof blanks - 1));
}

static void put_attribute(struct lw_xml_writer *writer, const char *name, const char *value) {
    xmlTextWriterWriteAttribute(writer->xml, (const xmlChar *)name, (const xmlChar *)value);
}

static void put_number(struct lw_xml_writer *writer, const char *name, uint64_t value,
                       unsigned radix) {
    put_attribute(writer, name, lw_numeral(value, radix, false).text);
}

static void begin(struct lw_xml_writer *writer, const char *name) {
    if (writer->depth)
        new_line(writer);
    xmlTextWriterStartElement(writer->xml, (const xmlChar *)name);
    if (!writer->depth)
        put_attribute(writer, "version", LW_XML_VERSION);
    writer->depth++;
    writer->has_lines = false;
}

void lw_xml_end(struct lw_xml_writer *writer) {
    writer->depth--;
    if (writer->has_lines)
        new_line(writer);
    xmlTextWriterEndElement(writer->xml);
    writer->has_lines = true;
}

static void put_rows(struct lw_xml_writer *writer, struct lw_view items, unsigned radix) {
    uint64_t count = lw_view_count(items);
    unsigned length = lw_row_length(items.item_bits, radix);
    writer->has_lines = count > length;
    for (uint64_t first = 0; first < count; first += length) {
        char row[LW_ROW_SIZE];
        if (writer->has_lines)
            new_line(writer);
        put_raw(writer, row, lw_format_row(row, items, first, radix));
    }
}

static void put_items(struct lw_xml_writer *writer, struct lw_view items) {
    put_number(writer, "bits", items.item_bits ? items.item_bits : 1, 10);
    put_rows(writer, items, writer->item_radix);
}

static void begin_field(struct lw_xml_writer *writer, const char *element,
                        const struct lw_node *field, const char *value) {
    begin(writer, element);
    put_attribute(writer, "name", field->name);
    if (value)
        put_attribute(writer, "value", value);
    if (field->meaning)
        put_attribute(writer, "meaning", field->meaning);
    if (field->usual && field->kind != LW_NODE_LIST)
        put_attribute(writer, "usual", lw_digits(lw_xml_fingerprint(field), 16, 8).text);
}

static void put_node(struct lw_xml_writer *writer, struct lw_node node) {
    if (node.kind == LW_NODE_TEXT && node.text.size > LONGEST_TEXT)
        node.kind = LW_NODE_ITEMS;
    switch (node.kind) {
    case LW_NODE_RECORD:
        begin(writer, "record");
        put_attribute(writer, "type", node.name);
        put_number(writer, "at", lw_view_offset(node.items), writer->radix);
        break;
    case LW_NODE_LIST:
        begin_field(writer, "list", &node, NULL);
        break;
    case LW_NODE_NUMBER:
        begin_field(writer, "number", &node,
                    lw_numeral(node.value, writer->radix, node.is_signed).text);
        break;
    case LW_NODE_TEXT:
        begin_field(writer, "text", &node, lw_string(writer->arena, node.text));
        break;
    case LW_NODE_ITEMS:
        begin_field(writer, "items", &node, NULL);
        put_items(writer, node.items);
        break;
    case LW_NODE_RAW:
        begin(writer, "raw");
        put_items(writer, node.items);
        break;
    case LW_NODE_GAP:
        begin(writer, "gap");
        put_number(writer, "offset", node.value, writer->radix);
        put_items(writer, node.items);
        break;
    }
    for (const struct lw_node *child = node.first; child; child = child->next)
        put_node(writer, *child);
    lw_xml_end(writer);
}

void lw_xml_put_file(struct lw_xml_writer *writer, const struct lw_target *target,
                     const struct lw_file_kind *kind, const struct lw_node *root) {
    writer->radix = target->radix;
    writer->item_radix = lw_bit_radix(target);
    begin(writer, "file");
    put_attribute(writer, "target", target->name);
    put_attribute(writer, "kind", kind->name);
    put_attribute(writer, "medium", kind->medium->name);
    put_number(writer, "radix", writer->item_radix, 10);
    for (const struct lw_node *node = root->first; node; node = node->next)
        put_node(writer, *node);
    lw_xml_end(writer);
}

static void put_octets(struct lw_xml_writer *writer, const char *element, struct lw_bytes bytes) {
    begin(writer, element);
    put_rows(writer, lw_view_of(bytes.data, bytes.size, (struct lw_shape){.bits = 8}), 16);
    lw_xml_end(writer);
}

void lw_xml_put_bytes(struct lw_xml_writer *writer, struct lw_bytes bytes) {
    put_octets(writer, "bytes", bytes);
}

void lw_xml_begin_archive(struct lw_xml_writer *writer, struct lw_bytes tables) {
    begin(writer, "archive");
    put_octets(writer, "tables", tables);
}

/* Any byte but printable ASCII becomes \xNN, and so does a backslash. */
static const char *escaped(struct lw_arena *arena, struct lw_text text) {
    char *start = lw_allocate(arena, text.size + 1, 4);
    char *out = start;
    for (size_t i = 0; i < text.size; i++) {
        uint8_t byte = (uint8_t)text.data[i];
        if (byte >= ' ' && byte <= '~' && byte != '\\')
            *out++ = (char)byte;
        else
            out = stpcpy(stpcpy(out, "\\x"), lw_digits(byte, 16, 2).text);
    }
    return start;
}

void lw_xml_begin_member(struct lw_xml_writer *writer, const struct lw_archive_part *member) {
    begin(writer, "member");
    put_attribute(writer, "path", escaped(writer->arena, lw_text_of(member->place)));
    put_attribute(writer, "header", escaped(writer->arena, member->header));
    if (member->long_name.size)
        put_attribute(writer, "long-name", escaped(writer->arena, member->long_name));
    put_number(writer, "offset", member->offset, 10);
}

#endif
