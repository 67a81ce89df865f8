/* The fixed-point, logical and branching instructions. They are inline in the processor's loop,
 * where nearly all of its time goes. `r` is the number of a register. */
#ifndef LW_MACHINES_S360_GENERAL_H
#define LW_MACHINES_S360_GENERAL_H

#include "base/integer.h"
#include "machines/s360/processor.h"

/* ---- Operands ---- */

LW_INLINE int32_t signed_register(const struct lw_s360 *cpu, uint64_t r) {
    return (int32_t)cpu->registers[r];
}

LW_INLINE uint32_t word(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    return (uint32_t)fetch(cpu, indexed_address(cpu, i), 4);
}

LW_INLINE int32_t signed_word(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    return (int32_t)word(cpu, i);
}

LW_INLINE int32_t halfword(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    return (int16_t)fetch(cpu, indexed_address(cpu, i), 2);
}

LW_INLINE uint8_t first_byte(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    return (uint8_t)fetch(cpu, first_address(cpu, i), 1);
}

/* One register for a width of 32, or an even one and the next for 64. */
LW_INLINE uint64_t get_registers(struct lw_s360 *cpu, uint64_t r, unsigned width) {
    if (width == 32)
        return cpu->registers[r];
    require(cpu, r % 2 == 0, LW_S360_SPECIFICATION);
    return (uint64_t)cpu->registers[r] << 32 | cpu->registers[r + 1];
}

LW_INLINE void set_registers(struct lw_s360 *cpu, uint64_t r, unsigned width, uint64_t value) {
    if (width == 64)
        cpu->registers[r++] = (uint32_t)(value >> 32);
    cpu->registers[r] = (uint32_t)value;
}

/* ---- Arithmetic ---- */

LW_INLINE void overflow(struct lw_s360 *cpu) {
    cpu->psw.condition = 3;
    require(cpu, !(cpu->psw.program_mask & LW_S360_MASK_FIXED_POINT_OVERFLOW),
            LW_S360_FIXED_POINT_OVERFLOW);
}

LW_INLINE void set_signed(struct lw_s360 *cpu, uint64_t r, int64_t result) {
    cpu->registers[r] = (uint32_t)result;
    cpu->psw.condition = comparison(result, 0);
    if (LW_UNLIKELY(result != (int32_t)result))
        overflow(cpu);
}

LW_INLINE int64_t magnitude(int64_t value) {
    return value < 0 ? -value : value;
}

LW_INLINE void add(struct lw_s360 *cpu, uint64_t r, int64_t addend) {
    set_signed(cpu, r, signed_register(cpu, r) + addend);
}

/* Subtraction adds the complement and a carry. */
LW_INLINE void add_logical(struct lw_s360 *cpu, uint64_t r, uint32_t addend, unsigned carry) {
    uint64_t sum = (uint64_t)cpu->registers[r] + addend + carry;
    cpu->registers[r] = (uint32_t)sum;
    cpu->psw.condition = (unsigned)(sum >> 32) * 2 + ((uint32_t)sum != 0);
}

LW_INLINE void set_logical(struct lw_s360 *cpu, uint64_t r, uint32_t result) {
    cpu->registers[r] = result;
    cpu->psw.condition = result != 0;
}

LW_INLINE void compare(struct lw_s360 *cpu, int64_t first, int64_t second) {
    cpu->psw.condition = comparison(first, second);
}

/* An odd register is found before the operand is fetched. */
LW_INLINE int32_t pair_operand(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    require(cpu, i->r1 % 2 == 0, LW_S360_SPECIFICATION);
    return signed_word(cpu, i);
}

LW_INLINE void multiply(struct lw_s360 *cpu, uint64_t r, int64_t multiplier) {
    int32_t multiplicand = (int32_t)get_registers(cpu, r, 64);
    set_registers(cpu, r, 64, (uint64_t)(multiplicand * multiplier));
}

LW_INLINE void divide(struct lw_s360 *cpu, uint64_t r, int64_t divisor) {
    uint64_t dividend = get_registers(cpu, r, 64);
    require(cpu, divisor != 0, LW_S360_FIXED_POINT_DIVIDE);
    uint64_t quotient = lw_divide(dividend, (uint64_t)divisor);
    require(cpu, quotient == lw_extend(quotient, 32), LW_S360_FIXED_POINT_DIVIDE);
    cpu->registers[r] = (uint32_t)lw_remainder(dividend, (uint64_t)divisor);
    cpu->registers[r + 1] = (uint32_t)quotient;
}

/* ---- Shifts ---- */

enum direction { LEFT, RIGHT };

LW_INLINE void shift_logical(struct lw_s360 *cpu, const lw_s360_instruction *i, unsigned width,
                             enum direction direction) {
    unsigned count = second_address(cpu, i) % 64;
    uint64_t value = get_registers(cpu, i->r1, width);
    set_registers(cpu, i->r1, width, direction == LEFT ? value << count : value >> count);
}

LW_INLINE void shift_arithmetic(struct lw_s360 *cpu, const lw_s360_instruction *i, unsigned width,
                                enum direction direction) {
    unsigned count = second_address(cpu, i) % 64;
    uint64_t value = lw_extend(get_registers(cpu, i->r1, width), width);
    uint64_t result = direction == LEFT ? lw_deposit(value, 0, width - 1, value << count)
                                        : lw_shift_right(value, count);
    set_registers(cpu, i->r1, width, result);
    compare(cpu, (int64_t)result, 0);
    /* The bits that left must all have been like the sign. */
    if (direction == LEFT && (lw_shift_right(result, count) != value || (value && count >= width)))
        overflow(cpu);
}

/* ---- Storage ---- */

LW_INLINE void insert_character(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    uint64_t character = fetch(cpu, indexed_address(cpu, i), 1);
    cpu->registers[i->r1] = (uint32_t)lw_deposit(cpu->registers[i->r1], 0, 8, character);
}

LW_INLINE void set_first_byte(struct lw_s360 *cpu, const lw_s360_instruction *i, uint64_t result) {
    store(cpu, first_address(cpu, i), 1, result);
    cpu->psw.condition = result != 0;
}

LW_INLINE void test_under_mask(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    uint64_t selected = first_byte(cpu, i) & i->i;
    cpu->psw.condition = !selected ? 0 : selected == i->i ? 3 : 1;
}

LW_INLINE void test_and_set(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    unsigned was_set = first_byte(cpu, i) >> 7;
    store(cpu, first_address(cpu, i), 1, 0xff);
    cpu->psw.condition = was_set;
}

/* The registers run from r1 up to r3, going round from 15 to 0. */
LW_INLINE void move_multiple(struct lw_s360 *cpu, const lw_s360_instruction *i, bool stores) {
    uint32_t address = aligned(cpu, second_address(cpu, i), 4);
    uint64_t count = (i->r3 - i->r1) % 16 + 1;
    (stores ? writable : readable)(cpu, address, 4 * count);
    for (uint64_t r = i->r1; count--; r = (r + 1) % 16, address += 4) {
        if (stores)
            store(cpu, address, 4, cpu->registers[r]);
        else
            cpu->registers[r] = (uint32_t)fetch(cpu, address, 4);
    }
}

/* ---- Branches, whose address is always worked out before a register changes ---- */

/* Register 0 as the address means no branch. */
LW_INLINE uint32_t register_address(const struct lw_s360 *cpu, const lw_s360_instruction *i) {
    return i->r2 ? cpu->registers[i->r2] & LW_S360_ADDRESS_MASK : cpu->psw.address;
}

LW_INLINE void branch_on_condition(struct lw_s360 *cpu, uint64_t mask, uint32_t address) {
    if (mask & 8U >> cpu->psw.condition)
        cpu->psw.address = address;
}

LW_INLINE void branch_on_count(struct lw_s360 *cpu, uint64_t r, uint32_t address) {
    if (--cpu->registers[r])
        cpu->psw.address = address;
}

LW_INLINE void branch_and_link(struct lw_s360 *cpu, uint64_t r, uint32_t address) {
    uint8_t link[DOS_YES_link_word_BITS / 8] = {0};
    dos_yes_set_link_word_length(link, 0, cpu->psw.length / 2);
    dos_yes_set_link_word_condition(link, 0, cpu->psw.condition);
    dos_yes_set_link_word_program_mask(link, 0, cpu->psw.program_mask);
    dos_yes_set_link_word_address(link, 0, cpu->psw.address);
    cpu->registers[r] = (uint32_t)from_bytes(link, sizeof link);
    cpu->psw.address = address;
}

LW_INLINE void set_program_mask(struct lw_s360 *cpu, uint32_t value) {
    uint8_t link[DOS_YES_link_word_BITS / 8];
    to_bytes(link, sizeof link, value);
    cpu->psw.condition = (unsigned)dos_yes_get_link_word_condition(link, 0);
    cpu->psw.program_mask = (unsigned)dos_yes_get_link_word_program_mask(link, 0);
}

LW_INLINE void branch_on_index(struct lw_s360 *cpu, const lw_s360_instruction *i, bool if_high) {
    uint32_t address = second_address(cpu, i);
    int32_t limit = signed_register(cpu, i->r3 | 1);
    cpu->registers[i->r1] += cpu->registers[i->r3];
    if ((signed_register(cpu, i->r1) > limit) == if_high)
        cpu->psw.address = address;
}

#endif
