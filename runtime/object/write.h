/* From a module to a host file. */
#ifndef LW_OBJECT_WRITE_H
#define LW_OBJECT_WRITE_H

#include "object/target.h"

/* A stretch of a file: cells that the description wrote, or a section that it placed there. */
struct lw_extent {
    uint64_t offset; /* in file cells */
    struct lw_cells cells;
    const struct lw_section *section; /* if set, `cells` has only a count */
};

struct lw_extents {
    struct lw_extent *items;
    size_t count, capacity;
    /* If set, it is told at once of each section that is placed. */
    void (*on_placed)(struct lw_extents *extents, const struct lw_extent *extent);
};

/* Runs the description's writer. The extents come in rising order; with `streamed`, sections are
 * left for the caller to fill in. Reports a failure. */
bool lw_plan_file(struct lw_context *context, const struct lw_file_kind *kind,
                  struct lw_module *module, bool streamed, struct lw_extents *extents);

/* Joins extents without sections into the bytes of a host file. Reports any that disagree. */
bool lw_encode_extents(struct lw_context *context, const struct lw_target *target,
                       const struct lw_file_kind *kind, const struct lw_extents *extents,
                       struct lw_bytes *bytes);

/* The kind to write in place of `kind` when the user asks for a medium: the description's own
 * KIND_MEDIUM, or else a copy on that medium. Either may be NULL, which changes nothing. Reports a
 * medium that has blocks where the kind has none, or the reverse, and returns NULL. */
const struct lw_file_kind *lw_kind_on_medium(struct lw_context *context,
                                             const struct lw_target *target,
                                             const struct lw_file_kind *kind,
                                             const struct lw_medium *medium);

/* The whole way, to memory or to a file. The writer may apply fixups to the module's cells. */
bool lw_encode_module(struct lw_context *context, const struct lw_file_kind *kind,
                      struct lw_module *module, struct lw_bytes *bytes);
bool lw_write_module(struct lw_context *context, const struct lw_file_kind *kind,
                     struct lw_module *module, const char *path);

#endif
