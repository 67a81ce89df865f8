/* Moves, binary arithmetic, logic and comparison. All go cell by cell, as the machine does, since
 * programs rely on what overlapping fields then do. */
#include "machines/neac2200/fields.h"

bool lw_neac_move_to_word_mark(struct lw_neac_cpu *cpu) {
    struct lw_neac_cursor a = lw_neac_cursor(cpu, cpu->aar);
    struct lw_neac_cursor b = lw_neac_cursor(cpu, cpu->bar);
    for (uint32_t count = 0; count <= a.mask; count++) {
        uint8_t from = *lw_neac_left(&a);
        uint8_t *to = lw_neac_left(&b);
        *to = (uint8_t)((*to & NEAC2200_WORD_MARK) | (from & ~NEAC2200_WORD_MARK));
        if ((from | *to) & NEAC2200_WORD_MARK)
            return lw_neac_finish(cpu, a, b);
    }
    return lw_neac_endless(cpu);
}

bool lw_neac_load_characters(struct lw_neac_cpu *cpu) {
    struct lw_neac_cursor a = lw_neac_cursor(cpu, cpu->aar);
    struct lw_neac_cursor b = lw_neac_cursor(cpu, cpu->bar);
    for (uint32_t count = 0; count <= a.mask; count++) {
        uint8_t from = *lw_neac_left(&a);
        *lw_neac_left(&b) = from;
        if (from & NEAC2200_WORD_MARK)
            return lw_neac_finish(cpu, a, b);
    }
    return lw_neac_endless(cpu);
}

static unsigned bits_if(unsigned condition, unsigned bits) {
    return condition ? bits : 0;
}

bool lw_neac_extended_move(struct lw_neac_cpu *cpu) {
    unsigned v = cpu->v;
    unsigned moved = bits_if(v & NEAC2200_MOVE_DATA, NEAC2200_CHARACTER) |
                     bits_if(v & NEAC2200_MOVE_WORD_MARK, NEAC2200_WORD_MARK) |
                     bits_if(v & NEAC2200_MOVE_ITEM_MARK, NEAC2200_ITEM_MARK);
    unsigned stop = bits_if(v & NEAC2200_UNTIL_WORD_MARK, NEAC2200_WORD_MARK) |
                    bits_if(v & NEAC2200_UNTIL_ITEM_MARK, NEAC2200_ITEM_MARK);
    int32_t direction = v & NEAC2200_MOVE_RIGHTWARDS ? 1 : -1;
    struct lw_neac_cursor a = lw_neac_cursor(cpu, cpu->aar);
    struct lw_neac_cursor b = lw_neac_cursor(cpu, cpu->bar);
    for (uint32_t count = 0; count <= a.mask; count++) {
        uint8_t from = *lw_neac_step(&a, direction);
        uint8_t *to = lw_neac_step(&b, direction);
        *to = (uint8_t)((*to & ~moved) | (from & moved));
        if ((from & stop) == stop)
            return lw_neac_finish(cpu, a, b);
    }
    return lw_neac_endless(cpu);
}

bool lw_neac_translate(struct lw_neac_cpu *cpu, uint32_t table) {
    struct lw_neac_cursor a = lw_neac_cursor(cpu, cpu->aar);
    struct lw_neac_cursor b = lw_neac_cursor(cpu, cpu->bar);
    for (uint32_t count = 0; count <= a.mask; count++) {
        uint8_t from = *lw_neac_left(&a);
        uint8_t entry = cpu->memory[table + lw_neac_data(from)];
        lw_neac_store(lw_neac_left(&b), entry);
        if ((from | entry) & NEAC2200_WORD_MARK)
            return lw_neac_finish(cpu, a, b);
    }
    return lw_neac_endless(cpu);
}

bool lw_neac_add_binary(struct lw_neac_cpu *cpu, bool subtract) {
    struct lw_neac_cursor a = lw_neac_cursor(cpu, cpu->aar);
    struct lw_neac_cursor b = lw_neac_cursor(cpu, cpu->bar);
    unsigned complement = subtract ? NEAC2200_CHARACTER : 0;
    unsigned carry = subtract;
    bool a_ended = false;
    for (uint32_t count = 0; count <= b.mask; count++) {
        unsigned addend = lw_neac_extended(&a, &a_ended) ^ complement;
        uint8_t *to = lw_neac_left(&b);
        unsigned sum = lw_neac_data(*to) + addend + carry;
        lw_neac_store(to, sum);
        carry = sum >> LW_NEAC_CELL_BITS;
        if (*to & NEAC2200_WORD_MARK)
            return lw_neac_finish(cpu, a, b);
    }
    return lw_neac_endless(cpu);
}

bool lw_neac_combine(struct lw_neac_cpu *cpu, bool exclusive_or) {
    struct lw_neac_cursor a = lw_neac_cursor(cpu, cpu->aar);
    struct lw_neac_cursor b = lw_neac_cursor(cpu, cpu->bar);
    for (uint32_t count = 0; count <= a.mask; count++) {
        uint8_t from = *lw_neac_left(&a);
        uint8_t *to = lw_neac_left(&b);
        lw_neac_store(to, exclusive_or ? from ^ *to : from & *to);
        if ((from | *to) & NEAC2200_WORD_MARK)
            return lw_neac_finish(cpu, a, b);
    }
    return lw_neac_endless(cpu);
}

bool lw_neac_compare(struct lw_neac_cpu *cpu) {
    struct lw_neac_cursor a = lw_neac_cursor(cpu, cpu->aar);
    struct lw_neac_cursor b = lw_neac_cursor(cpu, cpu->bar);
    enum lw_neac_comparison result = LW_NEAC_EQUAL;
    bool a_ended = false;
    for (uint32_t count = 0; count <= b.mask; count++) {
        uint8_t first = lw_neac_extended(&a, &a_ended);
        uint8_t cell = *lw_neac_left(&b);
        if (lw_neac_data(cell) != first)
            result = lw_neac_data(cell) < first ? LW_NEAC_B_LOW : LW_NEAC_B_HIGH;
        if (cell & NEAC2200_WORD_MARK) {
            cpu->comparison = result;
            return lw_neac_finish(cpu, a, b);
        }
    }
    return lw_neac_endless(cpu);
}
