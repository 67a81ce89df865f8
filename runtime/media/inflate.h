/* Expands zlib streams (RFC 1950 and 1951). Generated linkers need only libc, so zlib itself is not
 * an option. */
#ifndef LW_MEDIA_INFLATE_H
#define LW_MEDIA_INFLATE_H

#include "base/file.h"

/* No stream expands by more than this factor, which bounds what a claimed size may allocate. */
enum { LW_INFLATE_MOST_EXPANSION = 1032 };

/* Fills exactly `size` bytes. Returns NULL, or what is wrong with the stream. */
const char *lw_inflate(struct lw_bytes stream, uint8_t *output, size_t size);

#endif
