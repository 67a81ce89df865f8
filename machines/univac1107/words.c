#include "machines/univac1107/words.h"

uint64_t lw_1107_load_part(uint64_t word, unsigned part) {
    const uint64_t halves[] = {univac1107_get_halves_h2(&word, 0),
                               univac1107_get_halves_h1(&word, 0)};
    switch (part) {
    case UNIVAC1107_H2:
    case UNIVAC1107_H1:
        return halves[part - UNIVAC1107_H2];
    case UNIVAC1107_XH2:
    case UNIVAC1107_XH1:
        return extend_sign(halves[part - UNIVAC1107_XH2], HALF_BITS);
    case UNIVAC1107_T3:
        return extend_sign(univac1107_get_thirds_t3(&word, 0), THIRD_BITS);
    case UNIVAC1107_T2:
        return extend_sign(univac1107_get_thirds_t2(&word, 0), THIRD_BITS);
    case UNIVAC1107_T1:
        return extend_sign(univac1107_get_thirds_t1(&word, 0), THIRD_BITS);
    case UNIVAC1107_S6:
        return univac1107_get_sixths_s6(&word, 0);
    case UNIVAC1107_S5:
        return univac1107_get_sixths_s5(&word, 0);
    case UNIVAC1107_S4:
        return univac1107_get_sixths_s4(&word, 0);
    case UNIVAC1107_S3:
        return univac1107_get_sixths_s3(&word, 0);
    case UNIVAC1107_S2:
        return univac1107_get_sixths_s2(&word, 0);
    case UNIVAC1107_S1:
        return univac1107_get_sixths_s1(&word, 0);
    default:
        return word;
    }
}

void lw_1107_store_part(uint64_t *word, unsigned part, uint64_t value) {
    switch (part) {
    case UNIVAC1107_H2:
    case UNIVAC1107_XH2:
        univac1107_set_halves_h2(word, 0, value & lw_mask(HALF_BITS));
        break;
    case UNIVAC1107_H1:
    case UNIVAC1107_XH1:
        univac1107_set_halves_h1(word, 0, value & lw_mask(HALF_BITS));
        break;
    case UNIVAC1107_T3:
        univac1107_set_thirds_t3(word, 0, value);
        break;
    case UNIVAC1107_T2:
        univac1107_set_thirds_t2(word, 0, value);
        break;
    case UNIVAC1107_T1:
        univac1107_set_thirds_t1(word, 0, value);
        break;
    case UNIVAC1107_S6:
        univac1107_set_sixths_s6(word, 0, value);
        break;
    case UNIVAC1107_S5:
        univac1107_set_sixths_s5(word, 0, value);
        break;
    case UNIVAC1107_S4:
        univac1107_set_sixths_s4(word, 0, value);
        break;
    case UNIVAC1107_S3:
        univac1107_set_sixths_s3(word, 0, value);
        break;
    case UNIVAC1107_S2:
        univac1107_set_sixths_s2(word, 0, value);
        break;
    case UNIVAC1107_S1:
        univac1107_set_sixths_s1(word, 0, value);
        break;
    default:
        *word = value;
    }
}

static uint64_t add_parts(uint64_t a, uint64_t b, unsigned first, unsigned last, unsigned width) {
    uint64_t sum = 0;
    for (unsigned part = first; part <= last; part++)
        lw_1107_store_part(&sum, part,
                           add_in(width, lw_1107_load_part(a, part) & lw_mask(width),
                                  lw_1107_load_part(b, part) & lw_mask(width)));
    return sum;
}

uint64_t lw_1107_add_halves(uint64_t a, uint64_t b) {
    return add_parts(a, b, UNIVAC1107_H2, UNIVAC1107_H1, HALF_BITS);
}

uint64_t lw_1107_add_thirds(uint64_t a, uint64_t b) {
    return add_parts(a, b, UNIVAC1107_T3, UNIVAC1107_T1, THIRD_BITS);
}

/* Multiplication and division go half a word at a time, so that 64 bits are enough. */
struct word_pair lw_1107_multiply(uint64_t a, uint64_t b) {
    bool negative = is_negative(a) != is_negative(b);
    uint64_t lower = magnitude(a) * (magnitude(b) & lw_mask(HALF_BITS));
    uint64_t upper = magnitude(a) * (magnitude(b) >> HALF_BITS) + (lower >> HALF_BITS);
    uint64_t low = (upper << HALF_BITS & ALL_ONES) | (lower & lw_mask(HALF_BITS));
    return (struct word_pair){negate_if(negative, upper >> HALF_BITS), negate_if(negative, low)};
}

bool lw_1107_divide(struct word_pair dividend, uint64_t divisor, struct word_pair *result) {
    bool negative = is_negative(dividend.high);
    uint64_t high = negate_if(negative, dividend.high);
    uint64_t low = negate_if(negative, dividend.low);
    uint64_t by = magnitude(divisor);
    if (high >= by)
        return false;
    uint64_t upper = high << HALF_BITS | low >> HALF_BITS;
    uint64_t lower = upper % by << HALF_BITS | (low & lw_mask(HALF_BITS));
    uint64_t quotient = upper / by << HALF_BITS | lower / by;
    if (is_negative(quotient))
        return false;
    *result = (struct word_pair){negate_if(negative != is_negative(divisor), quotient),
                                 negate_if(negative, lower % by)};
    return true;
}

/* The word `low`, moved right by less than a word with `high` coming in from the left. */
static uint64_t funnel(uint64_t high, uint64_t low, unsigned count) {
    return (low >> count | high << (WORD_BITS - count)) & ALL_ONES;
}

struct word_pair lw_1107_shift(struct word_pair pair, unsigned count, uint64_t fill) {
    for (; count >= WORD_BITS; count -= WORD_BITS)
        pair = (struct word_pair){fill, pair.high};
    return (struct word_pair){funnel(fill, pair.high, count), funnel(pair.high, pair.low, count)};
}

struct word_pair lw_1107_rotate(struct word_pair pair, unsigned count) {
    for (; count >= WORD_BITS; count -= WORD_BITS)
        pair = (struct word_pair){pair.low, pair.high};
    return (struct word_pair){funnel(pair.low, pair.high, count),
                              funnel(pair.high, pair.low, count)};
}

struct word_pair lw_1107_normalise(uint64_t word) {
    uint64_t count = 0;
    for (; count < WORD_BITS - 1 && is_negative(word) == is_negative(rotate_left(word)); count++)
        word = rotate_left(word);
    return (struct word_pair){word, count};
}
