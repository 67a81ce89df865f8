/* Cells of 1 to 64 bits, and bit fields that run across them.
 *
 * An array of cells uses the narrowest integer type that holds a cell with its marks. Bit positions
 * count data bits from the most significant bit of the first cell. Everything is inline because
 * generated code passes constants, which leaves a load and a shift. */
#ifndef LW_BASE_CELLS_H
#define LW_BASE_CELLS_H

#include "base/compiler.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

struct lw_shape {
    uint8_t bits;  /* data bits in a cell */
    uint8_t marks; /* further bits above them, which fields pass over */
    bool little;   /* a field of several cells has its least significant cell first */
};

enum lw_arithmetic { LW_TWOS_COMPLEMENT, LW_ONES_COMPLEMENT, LW_SIGN_MAGNITUDE };

LW_INLINE uint64_t lw_mask(unsigned width) {
    return width >= 64 ? UINT64_MAX : (UINT64_C(1) << width) - 1;
}

LW_INLINE uint64_t lw_align_up(uint64_t value, uint64_t alignment) {
    if (alignment & (alignment - 1))
        return (value + alignment - 1) / alignment * alignment;
    return alignment ? (value + alignment - 1) & ~(alignment - 1) : value;
}

LW_INLINE size_t lw_cell_size(struct lw_shape shape) {
    unsigned bits = (unsigned)shape.bits + shape.marks;
    return bits <= 8 ? 1 : bits <= 16 ? 2 : bits <= 32 ? 4 : 8;
}

LW_INLINE uint64_t lw_cell_get(const void *cells, struct lw_shape shape, uint64_t index) {
    switch (lw_cell_size(shape)) {
    case 1:
        return ((const uint8_t *)cells)[index];
    case 2:
        return ((const uint16_t *)cells)[index];
    case 4:
        return ((const uint32_t *)cells)[index];
    default:
        return ((const uint64_t *)cells)[index];
    }
}

LW_INLINE void lw_cell_set(void *cells, struct lw_shape shape, uint64_t index, uint64_t value) {
    switch (lw_cell_size(shape)) {
    case 1:
        ((uint8_t *)cells)[index] = (uint8_t)value;
        break;
    case 2:
        ((uint16_t *)cells)[index] = (uint16_t)value;
        break;
    case 4:
        ((uint32_t *)cells)[index] = (uint32_t)value;
        break;
    default:
        ((uint64_t *)cells)[index] = value;
    }
}

LW_INLINE uint64_t lw_load_little(const uint8_t *bytes, unsigned count) {
    uint64_t value = 0;
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    memcpy(&value, bytes, count);
#else
    for (unsigned i = 0; i < count; i++)
        value |= (uint64_t)bytes[i] << 8 * i;
#endif
    return value;
}

LW_INLINE void lw_store_little(uint8_t *bytes, unsigned count, uint64_t value) {
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    memcpy(bytes, &value, count);
#else
    for (unsigned i = 0; i < count; i++)
        bytes[i] = (uint8_t)(value >> 8 * i);
#endif
}

/* Reverses the order of the low `count` octets. */
LW_INLINE uint64_t lw_swap_octets(uint64_t value, unsigned count) {
    value = (value & 0x00ff00ff00ff00ffU) << 8 | (value >> 8 & 0x00ff00ff00ff00ffU);
    value = (value & 0x0000ffff0000ffffU) << 16 | (value >> 16 & 0x0000ffff0000ffffU);
    return (value << 32 | value >> 32) >> (64 - 8 * count) % 64;
}

/* Whether a field can be moved as octets. On a little-endian machine a field of several cells
 * always starts on a cell, which the generator checks. */
LW_INLINE bool lw_is_octet_field(struct lw_shape shape, uint64_t bit, unsigned width) {
    return shape.bits == 8 && shape.marks == 0 && width % 8 == 0 && width > 0 &&
           ((shape.little && width > 8) || bit % 8 == 0);
}

/* The part of a field that lies in one cell. */
struct lw_field_part {
    uint64_t cell;
    unsigned width, cell_shift, value_shift;
};

LW_INLINE struct lw_field_part lw_field_part(struct lw_shape shape, uint64_t bit, unsigned width,
                                             unsigned done) {
    unsigned room = shape.bits - (unsigned)((bit + done) % shape.bits);
    unsigned taken = width - done < room ? width - done : room;
    return (struct lw_field_part){.cell = (bit + done) / shape.bits,
                                  .width = taken,
                                  .cell_shift = room - taken,
                                  .value_shift = shape.little ? done : width - done - taken};
}

/* The general cases are left to the compiler's judgement: forcing these loops into each of an
 * instruction set's thousands of accesses takes it minutes. */
LW_UNUSED static inline uint64_t lw_bits_gather(const void *cells, struct lw_shape shape,
                                                uint64_t bit, unsigned width) {
    uint64_t value = 0;
    for (unsigned done = 0; done < width;) {
        struct lw_field_part part = lw_field_part(shape, bit, width, done);
        uint64_t cell = lw_cell_get(cells, shape, part.cell);
        value |= (cell >> part.cell_shift & lw_mask(part.width)) << part.value_shift;
        done += part.width;
    }
    return value;
}

LW_UNUSED static inline void lw_bits_scatter(void *cells, struct lw_shape shape, uint64_t bit,
                                             unsigned width, uint64_t value) {
    for (unsigned done = 0; done < width;) {
        struct lw_field_part part = lw_field_part(shape, bit, width, done);
        uint64_t mask = lw_mask(part.width) << part.cell_shift;
        uint64_t kept = lw_cell_get(cells, shape, part.cell) & ~mask;
        lw_cell_set(cells, shape, part.cell,
                    kept | (value >> part.value_shift << part.cell_shift & mask));
        done += part.width;
    }
}

LW_INLINE uint64_t lw_bits_get(const void *cells, struct lw_shape shape, uint64_t bit,
                               unsigned width) {
    if (lw_is_octet_field(shape, bit, width)) {
        uint64_t value = lw_load_little((const uint8_t *)cells + bit / 8, width / 8);
        return shape.little ? value : lw_swap_octets(value, width / 8);
    }
    unsigned end = (unsigned)(bit % shape.bits) + width;
    if (width > shape.bits || end > shape.bits || !width)
        return lw_bits_gather(cells, shape, bit, width);
    return lw_cell_get(cells, shape, bit / shape.bits) >> (shape.bits - end) & lw_mask(width);
}

LW_INLINE void lw_bits_set(void *cells, struct lw_shape shape, uint64_t bit, unsigned width,
                           uint64_t value) {
    if (lw_is_octet_field(shape, bit, width))
        lw_store_little((uint8_t *)cells + bit / 8, width / 8,
                        shape.little ? value : lw_swap_octets(value, width / 8));
    else
        lw_bits_scatter(cells, shape, bit, width, value);
}

/* `word` with the `width` bits above bit `shift` replaced. */
LW_INLINE uint64_t lw_deposit(uint64_t word, unsigned shift, unsigned width, uint64_t value) {
    return (word & ~(lw_mask(width) << shift)) | (value & lw_mask(width)) << shift;
}

/* The value of a signed field of 1 to 64 bits, as a 64-bit two's complement number. */
LW_INLINE uint64_t lw_decode_signed(uint64_t field, unsigned width, enum lw_arithmetic arithmetic) {
    uint64_t sign = UINT64_C(1) << (width - 1);
    uint64_t extended = (field ^ sign) - sign;
    if (arithmetic == LW_TWOS_COMPLEMENT || !(field & sign))
        return extended;
    return arithmetic == LW_ONES_COMPLEMENT ? extended + 1 : 0 - (field ^ sign);
}

/* The bits that stand for `value` in a field; what does not fit is dropped. */
LW_INLINE uint64_t lw_encode_signed(uint64_t value, unsigned width, enum lw_arithmetic arithmetic) {
    if (arithmetic == LW_TWOS_COMPLEMENT || (int64_t)value >= 0)
        return value & lw_mask(width);
    if (arithmetic == LW_ONES_COMPLEMENT)
        return (value - 1) & lw_mask(width);
    return ((0 - value) | UINT64_C(1) << (width - 1)) & lw_mask(width);
}

#endif
