/* How a file's cells sit in the bytes of a host file; docs/media.md describes each medium.
 *
 * A cell's marks sit above its data bits. Where packed cells are narrower than a byte, the padding
 * may read back as further cells of zero. */
#ifndef LW_MEDIA_MEDIUM_H
#define LW_MEDIA_MEDIUM_H

#include "base/cells.h"
#include "base/file.h"

struct lw_cells {
    const void *data;
    uint64_t count;
};

struct lw_medium {
    const char *name;
    bool has_blocks; /* the cells are lengths and blocks, as media/tape.h says */
    /* Both report a failure. Octet cells on the octets medium are a view, not a copy. */
    bool (*decode)(struct lw_context *context, const char *path, struct lw_bytes bytes,
                   struct lw_shape shape, struct lw_cells *cells);
    struct lw_bytes (*encode)(struct lw_context *context, struct lw_cells cells,
                              struct lw_shape shape);
};

/* The bits of a cell with its marks. */
static inline unsigned lw_cell_width(struct lw_shape shape) {
    return (unsigned)shape.bits + shape.marks;
}

/* The fewest whole bytes that hold a cell with its marks. */
static inline unsigned lw_cell_octets(struct lw_shape shape) {
    return (lw_cell_width(shape) + 7) / 8;
}

/* For a medium that copies a file into cells. Reports one that is too large for that. */
bool lw_may_decode(struct lw_context *context, const char *path, struct lw_bytes bytes);

/* Each cell in that many bytes, the least significant first if `little`. May be a view. */
struct lw_bytes lw_cells_to_octets(struct lw_arena *arena, struct lw_cells cells,
                                   struct lw_shape shape, bool little);

extern const struct lw_medium lw_medium_octets, lw_medium_packed, lw_medium_octal, lw_medium_hex;
extern const struct lw_medium lw_medium_tap7, lw_medium_tap9, lw_medium_tap_core, lw_medium_tap_i;
extern const struct lw_medium lw_medium_p7b, lw_medium_mti, lw_medium_pcd, lw_medium_pcd_rows;

/* Reports an unknown name, with those that exist, and returns NULL. */
const struct lw_medium *lw_find_medium(struct lw_context *context, const char *name);

#endif
