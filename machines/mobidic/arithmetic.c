#include "machines/mobidic/arithmetic.h"

__extension__ typedef unsigned __int128 wide;

static unsigned width_of(bool is_long) {
    return is_long ? 2 * MOBIDIC_MAGNITUDE_BITS : MOBIDIC_MAGNITUDE_BITS;
}

static wide magnitude_of(const struct mobidic_pair *pair, bool is_long) {
    wide high = pair->a & MOBIDIC_MAGNITUDE;
    return is_long ? high << MOBIDIC_MAGNITUDE_BITS | (pair->q & MOBIDIC_MAGNITUDE) : high;
}

/* Bits above the width are dropped. */
static void set_magnitude(struct mobidic_pair *pair, wide magnitude, bool is_long) {
    if (is_long) {
        pair->q = (pair->q & MOBIDIC_SIGN) | ((uint64_t)magnitude & MOBIDIC_MAGNITUDE);
        magnitude >>= MOBIDIC_MAGNITUDE_BITS;
    }
    pair->a = (pair->a & MOBIDIC_SIGN) | ((uint64_t)magnitude & MOBIDIC_MAGNITUDE);
}

void lw_mobidic_multiply(struct mobidic_pair *pair, uint64_t multiplier, bool rounded) {
    wide product = magnitude_of(pair, false) * (multiplier & MOBIDIC_MAGNITUDE);
    pair->a = pair->q = (pair->a ^ multiplier) & MOBIDIC_SIGN;
    set_magnitude(pair, product, true);
    if (rounded)
        pair->a += pair->q >> (MOBIDIC_MAGNITUDE_BITS - 1) & 1;
}

bool lw_mobidic_divide(struct mobidic_pair *pair, uint64_t divisor, bool is_long) {
    uint64_t size = divisor & MOBIDIC_MAGNITUDE;
    if (!size || magnitude_of(pair, false) >= size)
        return true;
    wide dividend = magnitude_of(pair, is_long) << (is_long ? 0 : MOBIDIC_MAGNITUDE_BITS);
    uint64_t quotient = (uint64_t)(dividend / size);
    pair->q = ((pair->a ^ divisor) & MOBIDIC_SIGN) | quotient;
    set_magnitude(pair, dividend - (wide)quotient * size, false);
    return false;
}

bool lw_mobidic_shift_left(struct mobidic_pair *pair, unsigned places, bool is_long) {
    unsigned width = width_of(is_long);
    wide magnitude = magnitude_of(pair, is_long);
    if (places > width)
        places = width;
    set_magnitude(pair, magnitude << places, is_long);
    return magnitude >> (width - places) != 0;
}

void lw_mobidic_shift_right(struct mobidic_pair *pair, unsigned places, bool is_long) {
    set_magnitude(pair, places < width_of(is_long) ? magnitude_of(pair, is_long) >> places : 0,
                  is_long);
}

void lw_mobidic_rotate(struct mobidic_pair *pair, unsigned places, bool is_long) {
    unsigned width = width_of(is_long);
    wide magnitude = magnitude_of(pair, is_long);
    places %= width;
    set_magnitude(pair, magnitude << places | magnitude >> (width - places), is_long);
}

unsigned lw_mobidic_normalise(struct mobidic_pair *pair) {
    unsigned places = MOBIDIC_MAGNITUDE_BITS;
    for (uint64_t rest = pair->a & MOBIDIC_MAGNITUDE; rest; rest >>= 1)
        places--;
    lw_mobidic_shift_left(pair, places, false);
    return places;
}
