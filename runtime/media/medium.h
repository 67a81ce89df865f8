/* How a file's cells sit in the bytes of a host file.
 *
 *   octets   each cell in the fewest whole bytes, most significant first; for 8-bit cells, the file
 *   packed   one stream of bits, most significant first, padded with zeros to a whole byte
 *   octal    text: one number for each cell, separated by white space; `#` starts a comment
 *   hex      the same in hexadecimal */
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

extern const struct lw_medium lw_medium_octets, lw_medium_packed, lw_medium_octal, lw_medium_hex;

#endif
