/* Files as XML, both ways; dump.rng is the schema. The routines exist only in a program that is
 * built with LW_HAVE_LIBXML2. */
#ifndef LW_REPORT_XML_H
#define LW_REPORT_XML_H

#include "media/archive_parts.h"
#include "object/tree.h"

#define LW_XML_VERSION "1"

enum { LW_MOST_XML_DEPTH = 200 };

/* ---- Writing: one file, or an archive and then for each member a file or bytes. ---- */

struct lw_xml_writer;

/* Reports a failure and returns NULL. A failure to write is left in the stream. */
struct lw_xml_writer *lw_xml_open(struct lw_context *context, FILE *stream);
void lw_xml_close(struct lw_xml_writer *writer);

/* Records the kind's `medium`. */
void lw_xml_put_file(struct lw_xml_writer *writer, const struct lw_target *target,
                     const struct lw_file_kind *kind, const struct lw_node *root);
void lw_xml_put_bytes(struct lw_xml_writer *writer, struct lw_bytes bytes);

/* lw_xml_end ends the last of these that was begun. */
void lw_xml_begin_archive(struct lw_xml_writer *writer, struct lw_bytes tables);
void lw_xml_begin_member(struct lw_xml_writer *writer, const struct lw_archive_part *member);
void lw_xml_end(struct lw_xml_writer *writer);

/* ---- Reading ---- */

struct lw_xml_file {
    const char *target, *kind, *medium;
    struct lw_node *root; /* NULL for a member that is given as bytes */
};

struct lw_xml_document {
    const char *place;
    bool is_archive;
    struct lw_archive_parts archive;
    LW_VECTOR(struct lw_xml_file) files; /* one, or one for each member */
};

/* Reports the first failure, with its line. Each node's place is its line too. */
bool lw_xml_read(struct lw_context *context, const char *path, struct lw_xml_document *document);

/* ---- Shared by the two ---- */

/* A mark of a field's value, by which a usual field is known to have been edited. */
uint32_t lw_xml_fingerprint(const struct lw_node *field);

#endif
