/* XML as a series of events. libxml2 does the parsing, and is given no way to declare an entity, to
 * open a file or to reach a network. It exists only in a program built with LW_HAVE_LIBXML2. */
#ifndef LW_REPORT_XML_PARSER_H
#define LW_REPORT_XML_PARSER_H

#include "base/context.h"

struct lw_xml_attribute {
    const char *name;
    struct lw_text value;
};

/* Each is given the parser's `owner`. None is called after a failure. */
struct lw_xml_events {
    void (*start_tag)(void *owner, const char *name);
    void (*content)(void *owner, struct lw_text text);
    void (*comment)(void *owner, const char *text);
    void (*end_tag)(void *owner);
    void (*end_of_text)(void *owner);
};

struct lw_xml_parser {
    struct lw_context *context;
    const char *path;
    const struct lw_xml_events *events;
    void *owner;

    LW_VECTOR(struct lw_xml_attribute) attributes; /* of the tag, during `start_tag` */
    bool failed;
    void *library; /* libxml2's own parser */
};

/* Reads the file at the parser's `path`. Reports a failure. */
bool lw_xml_parse(struct lw_xml_parser *parser);

size_t lw_xml_line(const struct lw_xml_parser *parser);

/* "PATH:LINE" */
const char *lw_xml_place(const struct lw_xml_parser *parser, size_t line);

/* Only the first failure is reported, since the rest may follow from it. */
void lw_xml_refuse(struct lw_xml_parser *parser, size_t line, const char *format, ...)
    LW_PRINTF(3, 4);

#endif
