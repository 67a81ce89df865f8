/* Choosing one of the program's targets, and saying what a file is when it suits none. */
#ifndef LW_TOOLS_TOOL_TARGETS_H
#define LW_TOOLS_TOOL_TARGETS_H

#include "object/read.h"

/* Reports an unknown name, with those that exist, and returns NULL. */
const struct lw_target *lw_target_named(struct lw_context *context, const char *name);

/* The same for the target whose exported text `export_name` is `text`. */
const struct lw_target *lw_target_exporting(struct lw_context *context, const char *export_name,
                                            const char *text);

/* The target of a program that has only one, else NULL. */
const struct lw_target *lw_only_target(void);

/* Whether the target's file kind of that name (NULL: any of them) recognises the file. */
bool lw_target_recognises(const struct lw_target *target, const char *kind, struct lw_bytes bytes);

/* The target that recognises the file in that way. Reports that none does, or that several do, and
 * returns NULL. */
const struct lw_target *lw_target_of_file(struct lw_context *context, const char *path,
                                          const char *kind, struct lw_bytes bytes);

/* Whether the file is a compiler's intermediate code, meant for link-time optimisation. */
bool lw_is_bitcode(struct lw_bytes bytes);

/* "an image for TARGET", "a gzip file" and so on; NULL if it is nothing that is known here. */
const char *lw_identify_file(struct lw_arena *arena, struct lw_bytes bytes);

/* The same, but falls back on "text that begins ..." or "N bytes that begin ...". */
const char *lw_describe_file(struct lw_arena *arena, struct lw_bytes bytes);

void lw_print_targets(FILE *stream);

#endif
