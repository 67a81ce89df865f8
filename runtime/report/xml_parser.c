#include "report/xml_parser.h"

#ifdef LW_HAVE_LIBXML2

#include "base/integer.h"
#include "base/source.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>

enum { MOST_ATTRIBUTES = 100, CHUNK_BYTES = 1 << 16 };

/* How libxml2 hands over an attribute. */
enum { NAME, VALUE_START = 3, VALUE_END, FIELDS_OF_AN_ATTRIBUTE };

size_t lw_xml_line(const struct lw_xml_parser *parser) {
    return (size_t)xmlSAX2GetLineNumber(parser->library);
}

const char *lw_xml_place(const struct lw_xml_parser *parser, size_t line) {
    return lw_format(&parser->context->arena, "%s:%zu", parser->path, line);
}

void lw_xml_refuse(struct lw_xml_parser *parser, size_t line, const char *format, ...) {
    if (parser->failed)
        return;
    va_list arguments;
    va_start(arguments, format);
    lw_report(parser->context, LW_ERROR, lw_xml_place(parser, line),
              lw_format_list(&parser->context->arena, format, arguments));
    va_end(arguments);
    parser->failed = true;
}

static void start_tag(void *opaque, const xmlChar *name, const xmlChar *prefix LW_UNUSED,
                      const xmlChar *uri LW_UNUSED, int namespace_count LW_UNUSED,
                      const xmlChar **namespaces LW_UNUSED, int attribute_count,
                      int defaulted LW_UNUSED, const xmlChar **fields) {
    struct lw_xml_parser *parser = opaque;
    parser->attributes.count = 0;
    for (int i = 0; i < attribute_count; i++, fields += FIELDS_OF_AN_ATTRIBUTE) {
        struct lw_text value = {(const char *)fields[VALUE_START],
                                (size_t)(fields[VALUE_END] - fields[VALUE_START])};
        LW_PUSH(&parser->context->arena, &parser->attributes,
                (struct lw_xml_attribute){(const char *)fields[NAME], value});
    }
    if (!parser->failed)
        parser->events->start_tag(parser->owner, (const char *)name);
}

static void pass_content(void *opaque, const xmlChar *data, int size) {
    const struct lw_xml_parser *parser = opaque;
    if (!parser->failed && size)
        parser->events->content(parser->owner, (struct lw_text){(const char *)data, (size_t)size});
}

static void pass_comment(void *opaque, const xmlChar *text) {
    const struct lw_xml_parser *parser = opaque;
    if (!parser->failed)
        parser->events->comment(parser->owner, (const char *)text);
}

static void end_tag(void *opaque, const xmlChar *name LW_UNUSED, const xmlChar *prefix LW_UNUSED,
                    const xmlChar *uri LW_UNUSED) {
    const struct lw_xml_parser *parser = opaque;
    if (!parser->failed)
        parser->events->end_tag(parser->owner);
}

static void refuse_doctype(void *opaque, const xmlChar *name LW_UNUSED,
                           const xmlChar *external LW_UNUSED, const xmlChar *system LW_UNUSED) {
    struct lw_xml_parser *parser = opaque;
    lw_xml_refuse(parser, lw_xml_line(parser),
                  "a DOCTYPE is not allowed: no entity is expanded, and no other file is read");
    xmlStopParser(parser->library);
}

#if LIBXML_VERSION >= 21200
typedef const xmlError *parser_error;
#else
typedef xmlError *parser_error;
#endif

static void note_error(void *opaque, parser_error error) {
    struct lw_xml_parser *parser = opaque;
    const char *message = error->message ? error->message : "";
    if (error->level >= XML_ERR_ERROR)
        lw_xml_refuse(parser, (size_t)error->line, "not well-formed XML: %s",
                      lw_printable(&parser->context->arena,
                                   (struct lw_text){message, strcspn(message, "\n")}));
}

/* No value can hold a '<', so a tag ends there at the latest. */
static size_t count_attributes(const char *at) {
    size_t count = 0;
    for (char quote = 0; *at && *at != '<' && (quote || *at != '>'); at++) {
        if (*at == quote) {
            quote = 0;
        } else if (!quote && (*at == '"' || *at == '\'')) {
            quote = *at;
            count++;
        }
    }
    return count;
}

/* libxml2 compares each attribute of a tag with every other, before any handler is called. */
static bool has_few_attributes(struct lw_context *context, const struct lw_source *source) {
    for (const char *at = source->text.data; (at = strchr(at, '<')); at++) {
        if (at[1] != '!' && count_attributes(at + 1) > MOST_ATTRIBUTES)
            return lw_error_at(context,
                               (struct lw_position){source, (size_t)(at - source->text.data)},
                               "a tag may have at most %d attributes", MOST_ATTRIBUTES);
    }
    return true;
}

/* The text is UTF-8 by now, whatever its declaration says. */
static void feed(struct lw_xml_parser *parser, struct lw_text text) {
    /* Only the five entities that XML itself defines can exist, and those are wanted replaced. */
    xmlCtxtUseOptions(parser->library, XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_IGNORE_ENC);
    for (size_t at = 0; at < text.size && !parser->failed; at += CHUNK_BYTES)
        xmlParseChunk(parser->library, text.data + at, (int)lw_min(CHUNK_BYTES, text.size - at), 0);
    if (!parser->failed)
        parser->events->end_of_text(parser->owner);
    if (!parser->failed)
        xmlParseChunk(parser->library, NULL, 0, 1);
}

bool lw_xml_parse(struct lw_xml_parser *parser) {
    xmlSAXHandler handler = {.initialized = XML_SAX2_MAGIC,
                             .internalSubset = refuse_doctype,
                             .startElementNs = start_tag,
                             .endElementNs = end_tag,
                             .characters = pass_content,
                             .ignorableWhitespace = pass_content,
                             .cdataBlock = pass_content,
                             .comment = pass_comment,
                             .serror = note_error};
    const struct lw_source *source = lw_source_load(parser->context, parser->path);
    if (!source || !has_few_attributes(parser->context, source))
        return false;
    parser->library = xmlCreatePushParserCtxt(&handler, parser, NULL, 0, NULL);
    if (!parser->library)
        return lw_error(parser->context, parser->path, "libxml2 could not start a parser");
    feed(parser, source->text);
    xmlFreeParserCtxt(parser->library);
    return !parser->failed;
}

#endif
