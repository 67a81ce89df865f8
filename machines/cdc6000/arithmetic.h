/* The central processor's numbers: ones' complement integers, and floating point. */
#ifndef LW_MACHINES_CDC6000_ARITHMETIC_H
#define LW_MACHINES_CDC6000_ARITHMETIC_H

#include "cdc6000.h"

enum { CDC_WORD_BITS = 60, CDC_ADDRESS_BITS = CDC6000_ADDRESS_BITS };

/* The adder subtracts, so only two negative zeros can add up to one. */
LW_INLINE uint64_t cdc_subtract(uint64_t a, uint64_t b, unsigned width) {
    return (a - b - (a < b)) & lw_mask(width);
}

LW_INLINE uint64_t cdc_complement(uint64_t a, unsigned width) {
    return a ^ lw_mask(width);
}

LW_INLINE uint64_t cdc_add(uint64_t a, uint64_t b, unsigned width) {
    return cdc_subtract(a, cdc_complement(b, width), width);
}

/* A word of ones if `a` is negative, else of zeros. */
LW_INLINE uint64_t cdc_sign(uint64_t a, unsigned width) {
    return a >> (width - 1) ? lw_mask(CDC_WORD_BITS) : 0;
}

enum cdc_class { CDC_FINITE = 0, CDC_INFINITE = 2, CDC_INDEFINITE = 4 }; /* as error conditions */
enum cdc_precision { CDC_UPPER, CDC_LOWER, CDC_ROUNDED };

enum cdc_class lw_cdc_classify(uint64_t word);

uint64_t lw_cdc_float_add(uint64_t j, uint64_t k, enum cdc_precision precision);
uint64_t lw_cdc_float_multiply(uint64_t j, uint64_t k, enum cdc_precision precision);
uint64_t lw_cdc_float_divide(uint64_t j, uint64_t k, enum cdc_precision precision);

/* `count` and `exponent` are B registers. */
uint64_t lw_cdc_normalize(uint64_t word, bool rounded, uint64_t *count);
uint64_t lw_cdc_unpack(uint64_t word, uint64_t *exponent);
uint64_t lw_cdc_pack(uint64_t coefficient, uint64_t exponent);

#endif
