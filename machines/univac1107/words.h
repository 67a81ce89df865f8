/* Ones' complement arithmetic on the 1107's words, and the parts of a word. */
#ifndef LW_MACHINES_UNIVAC1107_WORDS_H
#define LW_MACHINES_UNIVAC1107_WORDS_H

#include "univac1107.h"

enum { WORD_BITS = 36, HALF_BITS = 18, THIRD_BITS = 12 };

#define ALL_ONES ((UINT64_C(1) << WORD_BITS) - 1)

/* A register and the one after it. */
struct word_pair {
    uint64_t high, low;
};

LW_INLINE bool is_negative(uint64_t word) {
    return word >> (WORD_BITS - 1) != 0;
}

LW_INLINE bool is_zero(uint64_t word) {
    return word == 0 || word == ALL_ONES;
}

LW_INLINE uint64_t negate(uint64_t word) {
    return word ^ ALL_ONES;
}

LW_INLINE uint64_t negate_if(bool condition, uint64_t word) {
    return condition ? negate(word) : word;
}

LW_INLINE uint64_t magnitude(uint64_t word) {
    return negate_if(is_negative(word), word);
}

/* Words compare as their ranks do, which puts +0 above -0. */
LW_INLINE uint64_t rank(uint64_t word) {
    return word ^ UINT64_C(1) << (WORD_BITS - 1);
}

/* The adder subtracts the complement, so only (-0) + (-0) gives -0. */
LW_INLINE uint64_t add_in(unsigned width, uint64_t a, uint64_t b) {
    uint64_t difference = a - (b ^ lw_mask(width));
    return (difference - (difference >> 63)) & lw_mask(width);
}

LW_INLINE uint64_t extend_sign(uint64_t part, unsigned width) {
    return part >> (width - 1) ? part | (ALL_ONES ^ lw_mask(width)) : part;
}

LW_INLINE uint64_t rotate_left(uint64_t word) {
    return (word << 1 & ALL_ONES) | word >> (WORD_BITS - 1);
}

/* `part` is the j-field, and not one of the two immediates. */
uint64_t lw_1107_load_part(uint64_t word, unsigned part);
void lw_1107_store_part(uint64_t *word, unsigned part, uint64_t value);

uint64_t lw_1107_add_halves(uint64_t a, uint64_t b);
uint64_t lw_1107_add_thirds(uint64_t a, uint64_t b);
struct word_pair lw_1107_multiply(uint64_t a, uint64_t b);

/* Gives the quotient and the remainder. False if the quotient does not fit a word. */
bool lw_1107_divide(struct word_pair dividend, uint64_t divisor, struct word_pair *result);

/* Shifts right, filling with copies of the word `fill`. `count` is below 128. */
struct word_pair lw_1107_shift(struct word_pair pair, unsigned count, uint64_t fill);
struct word_pair lw_1107_rotate(struct word_pair pair, unsigned count);

/* Rotates left until the top two bits differ; gives the word and the count. */
struct word_pair lw_1107_normalise(uint64_t word);

/* Runs a floating-point operation on the registers, with the operand `m`. Returns the fault, which
 * leaves the registers as they were, or NO_FAULT. */
enum { NO_FAULT = -1 };
int lw_1107_floating(enum univac1107_operation operation, struct word_pair *registers, uint64_t m);

#endif
