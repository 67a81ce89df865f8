/* What the parts of the processor share: program checks, addresses and storage. */
#ifndef LW_MACHINES_S360_PROCESSOR_H
#define LW_MACHINES_S360_PROCESSOR_H

#include "base/cells.h"
#include "machines/s360/cpu.h"

/* The decoder is generated with the target that imports s360.lwd. */
#include "dos-yes.h"

typedef struct dos_yes_instruction lw_s360_instruction;
#define OPERATION(mnemonic) DOS_YES_OP_##mnemonic

/* One row of a switch on the operation. */
#define ON(mnemonic, ...)                                                                          \
    case OPERATION(mnemonic):                                                                      \
        __VA_ARGS__;                                                                               \
        break

enum { ADDRESS_SPACE = LW_S360_ADDRESS_MASK + 1 };

/* Ends the instruction, and the run. What must be left unchanged has to be checked first. */
_Noreturn void lw_s360_interrupt(struct lw_s360 *cpu, enum lw_s360_check check) LW_COLD;

/* Each takes the operations of its own group. */
void lw_s360_string(struct lw_s360 *cpu, const lw_s360_instruction *i);
void lw_s360_decimal(struct lw_s360 *cpu, const lw_s360_instruction *i);
void lw_s360_floating(struct lw_s360 *cpu, const lw_s360_instruction *i);
void lw_s360_edit(struct lw_s360 *cpu, const lw_s360_instruction *i);

LW_INLINE void require(struct lw_s360 *cpu, bool condition, enum lw_s360_check check) {
    if (LW_UNLIKELY(!condition))
        lw_s360_interrupt(cpu, check);
}

/* The condition code of a comparison: 0 equal, 1 low, 2 high. */
LW_INLINE unsigned comparison(int64_t first, int64_t second) {
    return (unsigned)(first != second) + (unsigned)(first > second);
}

/* ---- Addresses ---- */

LW_INLINE uint32_t based(const struct lw_s360 *cpu, uint64_t base, uint64_t displacement) {
    return ((base ? cpu->registers[base] : 0) + (uint32_t)displacement) & LW_S360_ADDRESS_MASK;
}

LW_INLINE uint32_t first_address(const struct lw_s360 *cpu, const lw_s360_instruction *i) {
    return based(cpu, i->b1, i->d1);
}

LW_INLINE uint32_t second_address(const struct lw_s360 *cpu, const lw_s360_instruction *i) {
    return based(cpu, i->b2, i->d2);
}

LW_INLINE uint32_t indexed_address(const struct lw_s360 *cpu, const lw_s360_instruction *i) {
    return based(cpu, i->x2, second_address(cpu, i));
}

/* TRT and EDMK leave the top byte of register 1 alone. */
LW_INLINE void mark_address(struct lw_s360 *cpu, uint32_t address) {
    cpu->registers[1] = (uint32_t)lw_deposit(cpu->registers[1], 0, 24, address);
}

/* ---- Fields of bytes, which may wrap round from the last address to 0 ---- */

struct field {
    uint32_t address, size;
};

LW_INLINE bool lies_within(struct field field, uint32_t start, uint32_t end) {
    return (field.address >= start && field.address + field.size <= end) ||
           end - start == ADDRESS_SPACE;
}

LW_INLINE struct field readable(struct lw_s360 *cpu, uint32_t address, uint64_t size) {
    struct field field = {address, (uint32_t)size};
    require(cpu, lies_within(field, 0, cpu->storage_size), LW_S360_ADDRESSING);
    return field;
}

LW_INLINE struct field writable(struct lw_s360 *cpu, uint32_t address, uint64_t size) {
    struct field field = readable(cpu, address, size);
    require(cpu, lies_within(field, cpu->writable_start, cpu->writable_end), LW_S360_PROTECTION);
    return field;
}

LW_INLINE uint8_t *byte_of(const struct lw_s360 *cpu, struct field field, uint32_t offset) {
    return cpu->storage + ((field.address + offset) & LW_S360_ADDRESS_MASK);
}

/* ---- Numbers of 1, 2, 4 or 8 bytes, which lie on a multiple of their size ---- */

LW_INLINE uint32_t aligned(struct lw_s360 *cpu, uint32_t address, unsigned size) {
    require(cpu, address % size == 0, LW_S360_SPECIFICATION);
    return address & LW_S360_ADDRESS_MASK;
}

LW_INLINE uint64_t from_bytes(const uint8_t *bytes, unsigned size) {
    return lw_swap_octets(lw_load_little(bytes, size), size);
}

LW_INLINE void to_bytes(uint8_t *bytes, unsigned size, uint64_t value) {
    lw_store_little(bytes, size, lw_swap_octets(value, size));
}

LW_INLINE uint64_t fetch(struct lw_s360 *cpu, uint32_t address, unsigned size) {
    struct field field = readable(cpu, aligned(cpu, address, size), size);
    return from_bytes(cpu->storage + field.address, size);
}

LW_INLINE void store(struct lw_s360 *cpu, uint32_t address, unsigned size, uint64_t value) {
    struct field field = writable(cpu, aligned(cpu, address, size), size);
    to_bytes(cpu->storage + field.address, size, value);
}

#endif
