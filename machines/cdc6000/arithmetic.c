#include "machines/cdc6000/arithmetic.h"

#include "cdc6000.h"

enum {
    BITS = 48, /* in a coefficient */
    FIELD_BITS = 11,
    BIAS = CDC6000_EXPONENT_BIAS,
    INDEFINITE_FIELD = CDC6000_INDEFINITE_EXPONENT,
    INFINITE_FIELD = CDC6000_INFINITE_EXPONENT,
};

/* Worth coefficient * 2^exponent. */
struct number {
    bool negative;
    uint64_t field; /* the exponent as it was stored */
    int exponent;
    uint64_t coefficient;
};

/* A magnitude of twice a coefficient's length, and any carry. */
struct pair {
    uint64_t upper, lower;
};

static struct number take_apart(uint64_t word) {
    uint64_t magnitude = word ^ cdc_sign(word, CDC_WORD_BITS);
    uint64_t field = cdc6000_get_floating_exponent(&magnitude, 0);
    return (struct number){.negative = magnitude != word,
                           .field = field,
                           .exponent = (int)field - (field >= BIAS ? BIAS : BIAS - 1),
                           .coefficient = cdc6000_get_floating_coefficient(&magnitude, 0)};
}

static uint64_t from_fields(bool negative, uint64_t field, uint64_t coefficient) {
    uint64_t word = 0;
    cdc6000_set_floating_exponent(&word, 0, field);
    cdc6000_set_floating_coefficient(&word, 0, coefficient);
    return negative ? cdc_complement(word, CDC_WORD_BITS) : word;
}

/* The coefficient's bits are zero, whichever the sign. */
static uint64_t infinite(bool negative) {
    return from_fields(negative, INFINITE_FIELD, negative ? lw_mask(BITS) : 0);
}

static uint64_t indefinite(void) {
    return from_fields(false, INDEFINITE_FIELD, 0);
}

static uint64_t put_together(bool negative, int exponent, uint64_t coefficient) {
    int field = exponent + (exponent >= 0 ? BIAS : BIAS - 1);
    if (field > INFINITE_FIELD)
        return infinite(negative);
    return field < 0 ? 0 : from_fields(negative, (uint64_t)field, coefficient);
}

static uint64_t result(bool negative, int upper_exponent, struct pair value,
                       enum cdc_precision precision) {
    return precision == CDC_LOWER ? put_together(negative, upper_exponent - BITS, value.lower)
                                  : put_together(negative, upper_exponent, value.upper);
}

enum cdc_class lw_cdc_classify(uint64_t word) {
    uint64_t field = take_apart(word).field;
    return field == INFINITE_FIELD     ? CDC_INFINITE
           : field == INDEFINITE_FIELD ? CDC_INDEFINITE
                                       : CDC_FINITE;
}

static bool is_normalized(uint64_t coefficient) {
    return coefficient >> (BITS - 1);
}

static struct pair shifted_right(struct pair value, int count) {
    if (count >= BITS)
        return (struct pair){0, count < 2 * BITS ? value.upper >> (count - BITS) : 0};
    return (struct pair){value.upper >> count,
                         (value.upper << (BITS - count) | value.lower >> count) & lw_mask(BITS)};
}

static struct pair sum(struct pair a, struct pair b) {
    uint64_t lower = a.lower + b.lower;
    return (struct pair){a.upper + b.upper + (lower >> BITS), lower & lw_mask(BITS)};
}

static struct pair difference(struct pair a, struct pair b) {
    return (struct pair){a.upper - b.upper - (a.lower < b.lower),
                         (a.lower - b.lower) & lw_mask(BITS)};
}

static bool is_less(struct pair a, struct pair b) {
    return a.upper != b.upper ? a.upper < b.upper : a.lower < b.lower;
}

/* `major` has the larger exponent. */
static uint64_t add_finite(struct number major, struct number minor, enum cdc_precision precision) {
    uint64_t half = precision == CDC_ROUNDED ? UINT64_C(1) << (BITS - 1) : 0;
    bool opposite = major.negative != minor.negative;
    bool rounds_both = opposite || is_normalized(major.coefficient & minor.coefficient);
    struct pair a = {major.coefficient, half};
    struct pair b = shifted_right((struct pair){minor.coefficient, rounds_both ? half : 0},
                                  major.exponent - minor.exponent);
    if (opposite && is_less(a, b))
        return result(minor.negative, major.exponent, difference(b, a), precision);
    if (opposite)
        return result(major.negative && is_less(b, a), major.exponent, difference(a, b), precision);
    struct pair total = sum(a, b);
    int carry = (int)(total.upper >> BITS);
    return result(major.negative, major.exponent + carry, shifted_right(total, carry), precision);
}

uint64_t lw_cdc_float_add(uint64_t j, uint64_t k, enum cdc_precision precision) {
    struct number a = take_apart(j);
    struct number b = take_apart(k);
    if (a.field == INDEFINITE_FIELD || b.field == INDEFINITE_FIELD ||
        (a.field == INFINITE_FIELD && b.field == INFINITE_FIELD && a.negative != b.negative))
        return indefinite();
    if (a.field == INFINITE_FIELD || b.field == INFINITE_FIELD)
        return infinite(a.field == INFINITE_FIELD ? a.negative : b.negative);
    return a.exponent > b.exponent ? add_finite(a, b, precision) : add_finite(b, a, precision);
}

static struct pair product(uint64_t a, uint64_t b) {
    enum { HALF = BITS / 2 };
    uint64_t a_low = a & lw_mask(HALF);
    uint64_t b_low = b & lw_mask(HALF);
    uint64_t cross = (a >> HALF) * b_low + a_low * (b >> HALF);
    return sum((struct pair){(a >> HALF) * (b >> HALF), a_low * b_low},
               (struct pair){cross >> HALF, (cross & lw_mask(HALF)) << HALF});
}

uint64_t lw_cdc_float_multiply(uint64_t j, uint64_t k, enum cdc_precision precision) {
    struct number a = take_apart(j);
    struct number b = take_apart(k);
    bool negative = a.negative != b.negative;
    bool has_zero = !a.field || !b.field;
    if (a.field == INDEFINITE_FIELD || b.field == INDEFINITE_FIELD)
        return indefinite();
    if (a.field == INFINITE_FIELD || b.field == INFINITE_FIELD)
        return has_zero ? indefinite() : infinite(negative);
    struct pair value = product(a.coefficient, b.coefficient);
    if (precision == CDC_ROUNDED)
        value = sum(value, (struct pair){0, UINT64_C(1) << (BITS - 2)});
    bool normalized = is_normalized(a.coefficient & b.coefficient);
    if (!a.field && !b.field && !normalized) /* integers */
        return from_fields(negative, 0, precision == CDC_LOWER ? value.lower : value.upper);
    if (has_zero)
        return 0;
    int exponent = a.exponent + b.exponent + BITS;
    if (normalized && !is_normalized(value.upper))
        return result(negative, exponent - 1, sum(value, value), precision);
    return result(negative, exponent, value, precision);
}

/* The dividend goes on with the 48 bits of `extension`, of which `places` are brought down. */
static uint64_t quotient(uint64_t dividend, uint64_t divisor, uint64_t extension, unsigned places) {
    enum { STEP = 12 };
    uint64_t value = dividend / divisor;
    uint64_t remainder = dividend % divisor;
    for (int shift = BITS - STEP; shift >= 0; shift -= STEP) {
        remainder = remainder << STEP | (extension >> shift & lw_mask(STEP));
        value = value << STEP | remainder / divisor;
        remainder %= divisor;
    }
    return value >> (BITS - places);
}

uint64_t lw_cdc_float_divide(uint64_t j, uint64_t k, enum cdc_precision precision) {
    struct number a = take_apart(j);
    struct number b = take_apart(k);
    bool negative = a.negative != b.negative;
    if (a.field == INDEFINITE_FIELD || b.field == INDEFINITE_FIELD ||
        (a.field == b.field && (!a.field || a.field == INFINITE_FIELD)))
        return indefinite();
    if (a.field == INFINITE_FIELD || !b.field)
        return infinite(negative);
    if (!a.field || b.field == INFINITE_FIELD)
        return 0;
    if (!b.coefficient || a.coefficient >= 2 * b.coefficient)
        return indefinite();
    unsigned places = a.coefficient < b.coefficient ? BITS : BITS - 1;
    uint64_t one_third = precision == CDC_ROUNDED ? lw_mask(BITS) / 3 : 0;
    return put_together(negative, a.exponent - b.exponent - (int)places,
                        quotient(a.coefficient, b.coefficient, one_third, places));
}

uint64_t lw_cdc_normalize(uint64_t word, bool rounded, uint64_t *count) {
    struct number a = take_apart(word);
    *count = 0;
    if (a.field == INFINITE_FIELD || a.field == INDEFINITE_FIELD)
        return word;
    for (; *count < BITS && !is_normalized(a.coefficient); ++*count)
        a.coefficient = a.coefficient << 1 | (rounded && !*count);
    return a.coefficient ? put_together(a.negative, a.exponent - (int)*count, a.coefficient) : 0;
}

uint64_t lw_cdc_unpack(uint64_t word, uint64_t *exponent) {
    struct number a = take_apart(word);
    uint64_t unbiased = a.field ^ BIAS;
    *exponent =
        (unbiased | cdc_sign(unbiased, FIELD_BITS) << FIELD_BITS) & lw_mask(CDC_ADDRESS_BITS);
    return from_fields(a.negative, 0, a.coefficient);
}

uint64_t lw_cdc_pack(uint64_t coefficient, uint64_t exponent) {
    struct number a = take_apart(coefficient);
    return from_fields(a.negative, (exponent & lw_mask(FIELD_BITS)) ^ BIAS, a.coefficient);
}
