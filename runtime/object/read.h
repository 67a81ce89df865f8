/* From a host file to modules. */
#ifndef LW_OBJECT_READ_H
#define LW_OBJECT_READ_H

#include "object/target.h"

struct lw_modules {
    struct lw_module **items;
    size_t count, capacity;
};

struct lw_fixups {
    struct lw_fixup *items;
    size_t count, capacity;
};

/* Whether the file passes that kind's `recognise` test. Reports nothing. */
bool lw_recognise(const struct lw_target *target, const struct lw_file_kind *kind,
                  struct lw_bytes bytes);

/* The file's cells, from the first of that kind's media on which it is recognised, or else the
 * first that decodes it. `medium` may be NULL. Reports a failure. */
bool lw_decode_file(struct lw_context *context, const struct lw_target *target,
                    const struct lw_file_kind *kind, const char *path, struct lw_bytes bytes,
                    struct lw_cells *cells, const struct lw_medium **medium);

/* Appends the file's modules, which may be views of `bytes`. Reports a failure. */
bool lw_read_modules(struct lw_context *context, const struct lw_target *target,
                     const struct lw_file_kind *kind, const char *path, struct lw_bytes bytes,
                     struct lw_modules *modules);

/* The same for an input of a link. A file that can be read, though the description's `recognise`
 * rejects it, draws a warning: it may well be for another machine. */
bool lw_read_objects(struct lw_context *context, const struct lw_target *target, const char *path,
                     struct lw_bytes bytes, struct lw_modules *modules);

/* Replaces the contents of `fixups` by a copy of the section's, which the caller may change. Use
 * one vector again and again, always with the same context. Reports a failure. */
bool lw_section_fixups(struct lw_context *context, const struct lw_section *section,
                       struct lw_fixups *fixups);

/* Sorts by offset; those of one place keep their order. The two vectors may change places. */
void lw_sort_fixups(struct lw_arena *arena, struct lw_fixups *fixups, struct lw_fixups *spare);

#endif
