/* The half-bytes of decimal data. 0 to 9 are digits, and all others signs. */
#ifndef LW_MACHINES_S360_PACKED_H
#define LW_MACHINES_S360_PACKED_H

#include <stdbool.h>

/* What results are given, in EBCDIC mode. */
enum { PLUS = 0xc, MINUS = 0xd, ZONE = 0xf0 };

static inline bool is_digit(unsigned code) {
    return code <= 9;
}

static inline bool is_minus(unsigned code) {
    return code == MINUS || code == 0xb;
}

#endif
