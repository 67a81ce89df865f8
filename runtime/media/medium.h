/* How a file's cells sit in the bytes of a host file.
 *
 *   octets   each cell in the fewest whole bytes, most significant first; for 8-bit cells, the file
 *   packed   one stream of bits, most significant first, padded with zeros to a whole byte
 *   octal    text: one number for each cell, separated by white space; `#` starts a comment
 *   hex      the same in hexadecimal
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
    /* Both report a failure. Octet cells on the octets medium are a view, not a copy. */
    bool (*decode)(struct lw_context *context, const char *path, struct lw_bytes bytes,
                   struct lw_shape shape, struct lw_cells *cells);
    struct lw_bytes (*encode)(struct lw_context *context, struct lw_cells cells,
                              struct lw_shape shape);
};

/* The fewest whole bytes that hold a cell with its marks. */
static inline unsigned lw_cell_octets(struct lw_shape shape) {
    return ((unsigned)shape.bits + shape.marks + 7) / 8;
}

/* Each cell in that many bytes, the least significant first if `little`. May be a view. */
struct lw_bytes lw_cells_to_octets(struct lw_arena *arena, struct lw_cells cells,
                                   struct lw_shape shape, bool little);

extern const struct lw_medium lw_medium_octets, lw_medium_packed, lw_medium_octal, lw_medium_hex;

#endif
