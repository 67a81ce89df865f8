/* The parts of the dumper: lw-dump with every target, or X-dump with one. */
#ifndef LW_TOOLS_DUMP_H
#define LW_TOOLS_DUMP_H

#include "object/tree.h"
#include "tools/tool_main.h"

enum lw_dump_part {
    LW_DUMP_RECORDS = 1 << 0,
    LW_DUMP_SECTIONS = 1 << 1,
    LW_DUMP_SYMBOLS = 1 << 2,
    LW_DUMP_FIXUPS = 1 << 3,
    LW_DUMP_PROPERTIES = 1 << 4,
    LW_DUMP_CONTENTS = 1 << 5,
    LW_DUMP_CODE = 1 << 6,
    LW_DUMP_DATA_AS_CODE = 1 << 7,

    LW_DUMP_TABLES = LW_DUMP_SECTIONS | LW_DUMP_SYMBOLS | LW_DUMP_FIXUPS | LW_DUMP_PROPERTIES,
};

struct lw_dump_command {
    struct lw_strings inputs;
    const char *output; /* NULL for standard output */
    const char *from_xml;
    bool xml;
    bool all;       /* the records and the tables, as far as the description gives them */
    unsigned parts; /* enum lw_dump_part */
    bool answered;  /* by --help or the like, so there is nothing more to do */

    /* Each is NULL if the file is to tell. */
    const struct lw_target *target;
    const char *kind;
    const struct lw_medium *medium;
};

/* A file whose target is known. The kind's `medium` is the one that the file is on. */
struct lw_dump_input {
    const char *path;
    struct lw_bytes bytes;
    const struct lw_target *target;
    struct lw_file_kind kind;
    const struct lw_medium *media[2];
    struct lw_cells cells;
};

extern const struct lw_tool lw_dump_tool;

/* Reports bad usage. */
bool lw_dump_read_command(struct lw_arguments *arguments, struct lw_dump_command *command);

/* Reports a kind that the target lacks, with those that it has, and returns NULL. */
const struct lw_file_kind *lw_dump_kind_named(struct lw_context *context, const char *place,
                                              const struct lw_target *target, const char *name);

/* Whether an archive's member is a file of some target. Other members are only mentioned. */
bool lw_dump_knows(const struct lw_dump_command *command, struct lw_bytes bytes);

/* Finds the file's target, kind and medium, and decodes its cells. Reports a failure. */
bool lw_dump_open(struct lw_context *context, const struct lw_dump_command *command,
                  const char *path, struct lw_bytes bytes, struct lw_dump_input *input);

/* A context for one member of an archive, so that memory does not grow with their number. Leaving
 * it frees it, and counts its messages as the outer one's. */
struct lw_context lw_dump_enter(const struct lw_context *outer);
void lw_dump_leave(struct lw_context *outer, struct lw_context *inner);

/* These report what is wrong, and go on as far as they can. Each returns whether it has written
 * something worth keeping. */
bool lw_dump_as_text(struct lw_context *context, const struct lw_dump_command *command,
                     const char *path, struct lw_bytes bytes, FILE *stream);
bool lw_dump_as_xml(struct lw_context *context, const struct lw_dump_command *command,
                    const char *path, struct lw_bytes bytes, FILE *stream);
bool lw_dump_rebuild(struct lw_context *context, const struct lw_dump_command *command);

#endif
