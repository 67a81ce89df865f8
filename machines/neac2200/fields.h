/* The instructions that work on the fields at AAR and BAR. Each leaves both registers one cell past
 * the last that it handled, and returns false once it has set the processor's `fault`. */
#ifndef LW_MACHINES_NEAC2200_FIELDS_H
#define LW_MACHINES_NEAC2200_FIELDS_H

#include "machines/neac2200/cpu.h"

/* fields.c */
bool lw_neac_move_to_word_mark(struct lw_neac_cpu *cpu);
bool lw_neac_load_characters(struct lw_neac_cpu *cpu);
bool lw_neac_extended_move(struct lw_neac_cpu *cpu);
bool lw_neac_translate(struct lw_neac_cpu *cpu, uint32_t table);
bool lw_neac_add_binary(struct lw_neac_cpu *cpu, bool subtract);
bool lw_neac_combine(struct lw_neac_cpu *cpu, bool exclusive_or);
bool lw_neac_compare(struct lw_neac_cpu *cpu);

/* decimal.c */
bool lw_neac_add(struct lw_neac_cpu *cpu, bool subtract);
bool lw_neac_zero_and_add(struct lw_neac_cpu *cpu, bool subtract);
bool lw_neac_multiply(struct lw_neac_cpu *cpu);
bool lw_neac_divide(struct lw_neac_cpu *cpu);

/* edit.c */
bool lw_neac_edit(struct lw_neac_cpu *cpu);

static inline bool lw_neac_is_negative(uint8_t cell) {
    return (cell & NEAC2200_ZONE) == NEAC2200_MINUS_ZONE;
}

/* The machine itself would go round memory for ever. */
static inline bool lw_neac_endless(struct lw_neac_cpu *cpu) {
    cpu->fault = "no mark in memory ends this instruction's field";
    return false;
}

/* A register on its way through a field. It is a local copy, because a store to memory could
 * otherwise change the register, as far as the compiler knows. */
struct lw_neac_cursor {
    uint8_t *bank;
    uint32_t offset, mask;
};

static inline struct lw_neac_cursor lw_neac_cursor(struct lw_neac_cpu *cpu, uint32_t address) {
    uint32_t mask = cpu->address_mask;
    return (struct lw_neac_cursor){&cpu->memory[address & ~mask], address & mask, mask};
}

static inline uint32_t lw_neac_address(const struct lw_neac_cpu *cpu, struct lw_neac_cursor at) {
    return (uint32_t)(at.bank - cpu->memory) + at.offset;
}

/* Returns the cell in hand, and moves on. */
static inline uint8_t *lw_neac_step(struct lw_neac_cursor *at, int32_t direction) {
    uint8_t *cell = &at->bank[at->offset];
    at->offset = (at->offset + (uint32_t)direction) & at->mask;
    return cell;
}

static inline uint8_t *lw_neac_left(struct lw_neac_cursor *at) {
    return lw_neac_step(at, -1);
}

/* The next cell of an A field, which reads as zeros once its word mark has been passed. */
static inline uint8_t lw_neac_extended(struct lw_neac_cursor *at, bool *ended) {
    if (*ended)
        return 0;
    uint8_t cell = *lw_neac_left(at);
    *ended = cell & NEAC2200_WORD_MARK;
    return lw_neac_data(cell);
}

static inline bool lw_neac_finish(struct lw_neac_cpu *cpu, struct lw_neac_cursor a,
                                  struct lw_neac_cursor b) {
    cpu->aar = lw_neac_address(cpu, a);
    cpu->bar = lw_neac_address(cpu, b);
    return true;
}

#endif
