/* Sign-and-magnitude arithmetic on the A and Q registers. */
#ifndef LW_MACHINES_MOBIDIC_ARITHMETIC_H
#define LW_MACHINES_MOBIDIC_ARITHMETIC_H

#include <stdbool.h>
#include <stdint.h>

enum { MOBIDIC_MAGNITUDE_BITS = 36 };
#define MOBIDIC_SIGN (UINT64_C(1) << MOBIDIC_MAGNITUDE_BITS)
#define MOBIDIC_MAGNITUDE (MOBIDIC_SIGN - 1)

struct mobidic_pair {
    uint64_t a, q;
};

static inline int64_t lw_mobidic_value(uint64_t word) {
    int64_t magnitude = (int64_t)(word & MOBIDIC_MAGNITUDE);
    return word & MOBIDIC_SIGN ? -magnitude : magnitude;
}

static inline char lw_mobidic_sign(uint64_t word) {
    return word & MOBIDIC_SIGN ? '-' : '+';
}

/* Those that return a truth say whether they overflowed. */

static inline bool lw_mobidic_add(uint64_t *sum, uint64_t addend) {
    int64_t exact = lw_mobidic_value(*sum) + lw_mobidic_value(addend);
    uint64_t magnitude = (uint64_t)(exact < 0 ? -exact : exact);
    *sum = (magnitude & MOBIDIC_MAGNITUDE) |
           (exact < 0 && magnitude != MOBIDIC_SIGN ? MOBIDIC_SIGN : 0);
    return magnitude > MOBIDIC_MAGNITUDE;
}

void lw_mobidic_multiply(struct mobidic_pair *pair, uint64_t multiplier, bool rounded);

/* Q counts as the dividend's low half only if `is_long`. */
bool lw_mobidic_divide(struct mobidic_pair *pair, uint64_t divisor, bool is_long);

/* These move A's magnitude, or with `is_long` both magnitudes as one. */
bool lw_mobidic_shift_left(struct mobidic_pair *pair, unsigned places, bool is_long);
void lw_mobidic_shift_right(struct mobidic_pair *pair, unsigned places, bool is_long);
void lw_mobidic_rotate(struct mobidic_pair *pair, unsigned places, bool is_long);

/* Returns the number of places. */
unsigned lw_mobidic_normalise(struct mobidic_pair *pair);

#endif
