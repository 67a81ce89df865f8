/* The Series 200 processor. It knows no device: it returns when an instruction needs one. */
#ifndef LW_MACHINES_NEAC2200_CPU_H
#define LW_MACHINES_NEAC2200_CPU_H

#include "neac2200.h"

enum {
    LW_NEAC_MEMORY_SIZE = 1 << 19,
    LW_NEAC_CELL_BITS = 6,
    /* Word marks after the end of memory, so that a fetch need not look out for it. */
    LW_NEAC_GUARD_CELLS = 16,
    LW_NEAC_REMEMBERED = 4096,
};

/* The bits of BCT's variant that test the last comparison. */
enum lw_neac_comparison {
    LW_NEAC_B_LOW = NEAC2200_B_LOW,
    LW_NEAC_EQUAL = NEAC2200_B_EQUAL,
    LW_NEAC_B_HIGH = NEAC2200_B_HIGH
};

enum lw_neac_event {
    LW_NEAC_GOING,
    LW_NEAC_HALTED,
    LW_NEAC_TRANSFER,  /* PDT */
    LW_NEAC_CONTROL,   /* PCB */
    LW_NEAC_UNDEFINED, /* there is no instruction at `current` */
    LW_NEAC_FAULT,
};

struct lw_neac_address {
    uint32_t modifier, value;
};

/* A decoded instruction. Programs change their own opcodes, addresses and word marks, so it is used
 * again only where memory still has `bits` under `mask`. */
struct lw_neac_decoded {
    uint64_t bits[2], mask[2];
    uint8_t address_size; /* of the mode in which it holds; 0 if it cannot be used again */
    uint8_t operation;    /* enum neac2200_operation */
    uint8_t address_count, last_variant;
    uint32_t length, variant_count;
    struct lw_neac_address a, b;
};

struct lw_neac_cpu {
    uint32_t sr, aar, bar;
    uint8_t v;
    uint32_t table;                 /* of the last MAT */
    uint32_t control_registers[64]; /* by SCR's variant; the three above are not among them */

    uint64_t address_size; /* in characters; it serves as the decoder's option too */
    uint32_t address_mask;

    enum lw_neac_comparison comparison;
    bool zero_balance, overflow;
    uint8_t sense_switches; /* switch 1 is the lowest bit */

    /* The instruction in hand. */
    uint32_t current, length;
    uint32_t variant_count;
    const char *fault;

    struct lw_neac_decoded decoded[LW_NEAC_REMEMBERED]; /* by the low bits of the address */
    uint8_t memory[LW_NEAC_MEMORY_SIZE + LW_NEAC_GUARD_CELLS];
};

/* Readies a zeroed processor, with addresses of 2, 3 or 4 characters. */
void lw_neac_reset(struct lw_neac_cpu *cpu, unsigned address_size);

/* Runs at most `most` instructions, and sets `done` to their number. One that returns counts. */
enum lw_neac_event lw_neac_run(struct lw_neac_cpu *cpu, uint64_t most, uint64_t *done);

/* Why it returned LW_NEAC_UNDEFINED or LW_NEAC_FAULT. */
const char *lw_neac_complaint(struct lw_arena *arena, const struct lw_neac_cpu *cpu,
                              enum lw_neac_event event);

/* decode.c. False if the cells are no instruction. */
bool lw_neac_decode(const uint8_t *cells, uint64_t address_size, struct lw_neac_decoded *decoded);

/* A variant of the instruction in hand, counted from 0. */
static inline uint8_t lw_neac_variant(const struct lw_neac_cpu *cpu, uint32_t index) {
    uint32_t first = cpu->current + cpu->length - cpu->variant_count;
    return (uint8_t)neac2200_get_variant_v(&cpu->memory[first + index], 0);
}

static inline void lw_neac_branch(struct lw_neac_cpu *cpu) {
    cpu->bar = cpu->sr;
    cpu->sr = cpu->aar;
}

/* Addresses wrap round at the width of the mode. */
static inline uint32_t lw_neac_offset(const struct lw_neac_cpu *cpu, uint32_t address,
                                      int32_t cells) {
    return (address & ~cpu->address_mask) | ((address + (uint32_t)cells) & cpu->address_mask);
}

static inline uint8_t lw_neac_data(uint8_t cell) {
    return cell & NEAC2200_CHARACTER;
}

/* Leaves the cell's marks as they are. */
static inline void lw_neac_store(uint8_t *cell, unsigned character) {
    *cell = (uint8_t)((*cell & NEAC2200_RECORD_MARK) | (character & NEAC2200_CHARACTER));
}

#endif
