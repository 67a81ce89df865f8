/* Signed operations on 64-bit numbers that are kept unsigned, so that none has undefined behaviour.
 * The generator folds constants with the same functions that its output calls. */
#ifndef LW_BASE_INTEGER_H
#define LW_BASE_INTEGER_H

#include "base/cells.h"

/* A function, so that comparing something with itself draws no warning from the C compiler. */
LW_INLINE bool lw_equal(uint64_t a, uint64_t b) {
    return a == b;
}

LW_INLINE bool lw_less(uint64_t a, uint64_t b) {
    return (int64_t)a < (int64_t)b;
}

LW_INLINE uint64_t lw_min(uint64_t a, uint64_t b) {
    return lw_less(a, b) ? a : b;
}

LW_INLINE uint64_t lw_max(uint64_t a, uint64_t b) {
    return lw_less(a, b) ? b : a;
}

/* Both round toward zero. `b` is not 0. */
LW_INLINE uint64_t lw_divide(uint64_t a, uint64_t b) {
    return b == UINT64_MAX ? 0 - a : (uint64_t)((int64_t)a / (int64_t)b);
}

LW_INLINE uint64_t lw_remainder(uint64_t a, uint64_t b) {
    return b == UINT64_MAX ? 0 : (uint64_t)((int64_t)a % (int64_t)b);
}

LW_INLINE uint64_t lw_shift_left(uint64_t value, uint64_t count) {
    return count < 64 ? value << count : 0;
}

LW_INLINE uint64_t lw_shift_right(uint64_t value, uint64_t count) {
    uint64_t sign = lw_less(value, 0) ? UINT64_MAX : 0;
    return count < 64 ? ((value ^ sign) >> count) ^ sign : sign;
}

/* The low `width` bits as a two's complement number. */
LW_INLINE uint64_t lw_extend(uint64_t value, uint64_t width) {
    return width < 64 ? lw_shift_right(lw_shift_left(value, 64 - width), 64 - width) : value;
}

#endif
