/* Moving, comparing, combining and translating strings of bytes. Each goes a byte at a time from
 * the left, which programs rely on where the operands overlap. */
#include "machines/s360/processor.h"

enum combination { MOVE, MOVE_NUMERICS, MOVE_ZONES, AND, OR, EXCLUSIVE_OR };

LW_INLINE unsigned combined(enum combination combination, unsigned first, unsigned second) {
    switch (combination) {
    case MOVE:
        return second;
    case MOVE_NUMERICS:
        return (first & 0xf0) | (second & 0x0f);
    case MOVE_ZONES:
        return (first & 0x0f) | (second & 0xf0);
    case AND:
        return first & second;
    case OR:
        return first | second;
    default:
        return first ^ second;
    }
}

/* Returns whether any bit of the result is set. */
LW_INLINE bool combine(struct lw_s360 *cpu, const lw_s360_instruction *i,
                       enum combination combination) {
    struct field first = writable(cpu, first_address(cpu, i), i->l + 1);
    struct field second = readable(cpu, second_address(cpu, i), i->l + 1);
    unsigned bits = 0;
    for (uint32_t offset = 0; offset < first.size; offset++) {
        uint8_t *byte = byte_of(cpu, first, offset);
        *byte = (uint8_t)combined(combination, *byte, *byte_of(cpu, second, offset));
        bits |= *byte;
    }
    return bits != 0;
}

static void move(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    struct field to = writable(cpu, first_address(cpu, i), i->l + 1);
    struct field from = readable(cpu, second_address(cpu, i), i->l + 1);
    bool wraps = to.address + to.size > ADDRESS_SPACE || from.address + to.size > ADDRESS_SPACE;
    bool repeats = to.address - from.address < to.size;
    if (wraps || repeats)
        combine(cpu, i, MOVE);
    else
        memmove(byte_of(cpu, to, 0), byte_of(cpu, from, 0), to.size);
}

static unsigned compare(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    uint32_t first = first_address(cpu, i);
    uint32_t second = second_address(cpu, i);
    unsigned condition = 0;
    for (uint32_t offset = 0; offset <= i->l && !condition; offset++)
        condition = comparison((int64_t)fetch(cpu, first + offset, 1),
                               (int64_t)fetch(cpu, second + offset, 1));
    return condition;
}

/* Only the entries of a table that are used need exist. */
static void translate(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    struct field text = writable(cpu, first_address(cpu, i), i->l + 1);
    uint32_t table = second_address(cpu, i);
    for (uint32_t offset = 0; offset < text.size; offset++) {
        uint8_t *byte = byte_of(cpu, text, offset);
        *byte = (uint8_t)fetch(cpu, table + *byte, 1);
    }
}

static unsigned translate_and_test(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    uint32_t text = first_address(cpu, i);
    uint32_t table = second_address(cpu, i);
    for (uint32_t offset = 0; offset <= i->l; offset++) {
        uint64_t function = fetch(cpu, table + (uint32_t)fetch(cpu, text + offset, 1), 1);
        if (function) {
            mark_address(cpu, text + offset);
            cpu->registers[2] = (uint32_t)lw_deposit(cpu->registers[2], 0, 8, function);
            return offset < i->l ? 1 : 2;
        }
    }
    return 0;
}

void lw_s360_string(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    switch (i->operation) {
        ON(MVC, move(cpu, i));
        ON(MVN, combine(cpu, i, MOVE_NUMERICS));
        ON(MVZ, combine(cpu, i, MOVE_ZONES));
        ON(NC, cpu->psw.condition = combine(cpu, i, AND));
        ON(OC, cpu->psw.condition = combine(cpu, i, OR));
        ON(XC, cpu->psw.condition = combine(cpu, i, EXCLUSIVE_OR));
        ON(CLC, cpu->psw.condition = compare(cpu, i));
        ON(TR, translate(cpu, i));
        ON(TRT, cpu->psw.condition = translate_and_test(cpu, i));
    default:
        lw_s360_interrupt(cpu, LW_S360_OPERATION);
    }
}
