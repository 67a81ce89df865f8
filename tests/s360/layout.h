/* The memory image in which random instruction sequences are run; tests/cases/s360/data/monitor.s
 * has the same numbers.
 *
 * Each sequence has a block. It starts with the registers and PSW that the block holds, and runs
 * to its first interruption. Then the registers and the old PSW are put back in the block, with
 * the first byte of the PSW telling the kind of interruption. */
#ifndef LW_TESTS_S360_LAYOUT_H
#define LW_TESTS_S360_LAYOUT_H

#include <stdint.h>

enum {
    STORAGE_SIZE = 8 << 20,
    FIRST_BLOCK = 0x1000, /* what lies below is protected */
    BLOCK_SIZE = 512,
    LAST_BLOCK = STORAGE_SIZE - 2 * BLOCK_SIZE, /* it holds only a PSW that waits */
    ZEROS = 0x800,                              /* below the first block, and not the monitor's */
};

/* Offsets in a block. */
enum { REGISTERS = 0, FLOATS = 64, PSW = 96, CODE = 104, DATA = 224 };

enum { AFTER_CALL = 1, AFTER_CHECK = 2 };

static inline uint64_t get_number(const uint8_t *bytes, unsigned size) {
    uint64_t value = 0;
    while (size--)
        value = value << 8 | *bytes++;
    return value;
}

static inline void put_number(uint8_t *bytes, unsigned size, uint64_t value) {
    for (; size--; value >>= 8)
        bytes[size] = (uint8_t)value;
}

#endif
