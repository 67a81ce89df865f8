/* Single-precision floating point. Results are cut short, not rounded; what is cut off goes to the
 * second register, as a number whose exponent is a fraction's length less. */
#include "machines/univac1107/words.h"

enum { FRACTION_BITS = 27, LARGEST_EXPONENT = 0377 };

struct number {
    bool negative;
    int exponent;
    uint64_t fraction;
};

static struct number unpack(uint64_t word) {
    uint64_t positive = magnitude(word);
    return (struct number){is_negative(word), (int)univac1107_get_floating_exponent(&positive, 0),
                           univac1107_get_floating_fraction(&positive, 0)};
}

/* A number too small to be held is zero. */
static uint64_t pack(struct number number) {
    uint64_t word = 0;
    if (number.exponent < 0)
        return 0;
    univac1107_set_floating_exponent(&word, 0, (uint64_t)number.exponent);
    univac1107_set_floating_fraction(&word, 0, number.fraction);
    return negate_if(number.negative, word);
}

/* Brings the first 1 of a fraction to the top of `width` bits. */
static struct number normalise(struct number number, unsigned width) {
    for (; number.fraction >> width; number.exponent++)
        number.fraction >>= 1;
    for (; number.fraction && !(number.fraction >> (width - 1)); number.exponent--)
        number.fraction <<= 1;
    return number;
}

static int deliver(struct number number, uint64_t *word) {
    if (number.fraction && number.exponent > LARGEST_EXPONENT)
        return UNIVAC1107_EXPONENT_OVERFLOW;
    if (number.fraction && number.exponent < 0)
        return UNIVAC1107_EXPONENT_UNDERFLOW;
    *word = number.fraction ? pack(number) : 0;
    return NO_FAULT;
}

/* `number` has a fraction of twice the usual length. */
static int deliver_long(struct number number, struct word_pair *registers) {
    number = normalise(number, 2 * FRACTION_BITS);
    struct number residue = {number.negative, number.exponent - FRACTION_BITS,
                             number.fraction & lw_mask(FRACTION_BITS)};
    number.fraction >>= FRACTION_BITS;
    int fault = deliver(number, &registers->high);
    if (fault == NO_FAULT)
        registers->low = number.fraction ? pack(residue) : 0;
    return fault;
}

static int64_t aligned(struct number number, int exponent) {
    uint64_t fraction =
        lw_shift_right(number.fraction << FRACTION_BITS, (uint64_t)(exponent - number.exponent));
    return number.negative ? -(int64_t)fraction : (int64_t)fraction;
}

static int add(struct number a, struct number b, struct word_pair *registers) {
    int exponent = a.exponent > b.exponent ? a.exponent : b.exponent;
    int64_t sum = aligned(a, exponent) + aligned(b, exponent);
    return deliver_long((struct number){sum < 0, exponent, (uint64_t)(sum < 0 ? -sum : sum)},
                        registers);
}

static int multiply(struct number a, struct number b, struct word_pair *registers) {
    int exponent = a.exponent + b.exponent - (int)UNIVAC1107_EXPONENT_BIAS;
    return deliver_long(
        (struct number){a.negative != b.negative, exponent, a.fraction * b.fraction}, registers);
}

static int divide(struct number a, struct number b, struct word_pair *registers) {
    if (!b.fraction)
        return UNIVAC1107_DIVIDE_FAULT;
    a = normalise(a, FRACTION_BITS);
    b = normalise(b, FRACTION_BITS);
    int places = a.fraction >= b.fraction ? FRACTION_BITS - 1 : FRACTION_BITS;
    uint64_t dividend = a.fraction << places;
    int exponent = a.exponent - b.exponent + (int)UNIVAC1107_EXPONENT_BIAS + FRACTION_BITS - places;
    struct number quotient = {a.negative != b.negative, exponent, dividend / b.fraction};
    struct number remainder = {a.negative, a.exponent - places, dividend % b.fraction};
    int fault = deliver(quotient, &registers->high);
    if (fault == NO_FAULT)
        registers->low = quotient.fraction ? pack(remainder) : 0;
    return fault;
}

static uint64_t integer(int value) {
    return lw_encode_signed((uint64_t)(int64_t)value, WORD_BITS, LW_ONES_COMPLEMENT);
}

int lw_1107_floating(enum univac1107_operation operation, struct word_pair *registers, uint64_t m) {
    struct number a = unpack(registers->high);
    struct number b = unpack(m);
    switch (operation) {
    case UNIVAC1107_OP_FA:
        return add(a, b, registers);
    case UNIVAC1107_OP_FAN:
        return add(a, unpack(negate(m)), registers);
    case UNIVAC1107_OP_FM:
        return multiply(a, b, registers);
    case UNIVAC1107_OP_FD:
        return divide(a, b, registers);
    case UNIVAC1107_OP_LUF:
        *registers = (struct word_pair){integer(b.exponent), negate_if(b.negative, b.fraction)};
        return NO_FAULT;
    case UNIVAC1107_OP_LCF:
        b = (struct number){b.negative, (int)(registers->high & LARGEST_EXPONENT), magnitude(m)};
        return deliver(normalise(b, FRACTION_BITS), &registers->low);
    case UNIVAC1107_OP_MCDU:
        registers->low = magnitude(integer(a.exponent - b.exponent));
        return NO_FAULT;
    default:
        registers->low = integer(a.exponent - b.exponent);
        return NO_FAULT;
    }
}
