/* Fetching, addressing, and the instructions that handle one cell or none. */
#include "machines/neac2200/fields.h"

/* Index register n ends at cell 4n. Y1-Y15 lie at the barricade, which is always at 0. */
enum { INDEX_SPACING = 4, INDEX_NUMBER = 017 };

static void set_address_size(struct lw_neac_cpu *cpu, unsigned size) {
    cpu->address_size = size;
    cpu->address_mask = (uint32_t)lw_mask(size == 2 ? 12 : size == 3 ? 15 : 19);
}

void lw_neac_reset(struct lw_neac_cpu *cpu, unsigned address_size) {
    set_address_size(cpu, address_size);
    memset(&cpu->memory[LW_NEAC_MEMORY_SIZE], NEAC2200_WORD_MARK, LW_NEAC_GUARD_CELLS);
}

/* ---- Addresses ---- */

LW_INLINE struct lw_neac_address address_at(const struct lw_neac_cpu *cpu, uint32_t first) {
    const uint8_t *cells = &cpu->memory[first];
    if (cpu->address_size == 3)
        return (struct lw_neac_address){(uint32_t)neac2200_get_address3_modifier(cells, 0),
                                        (uint32_t)neac2200_get_address3_value(cells, 0)};
    if (cpu->address_size == 4)
        return (struct lw_neac_address){(uint32_t)neac2200_get_address4_modifier(cells, 0),
                                        (uint32_t)neac2200_get_address4_value(cells, 0)};
    return (struct lw_neac_address){0, (uint32_t)neac2200_get_address2_value(cells, 0)};
}

static void put_address(struct lw_neac_cpu *cpu, uint32_t first, uint32_t value) {
    uint8_t *cells = &cpu->memory[first];
    value &= cpu->address_mask;
    if (cpu->address_size == 3) {
        neac2200_set_address3_modifier(cells, 0, 0);
        neac2200_set_address3_value(cells, 0, value);
    } else if (cpu->address_size == 4) {
        neac2200_set_address4_modifier(cells, 0, 0);
        neac2200_set_address4_value(cells, 0, value);
    } else {
        neac2200_set_address2_value(cells, 0, value);
    }
}

/* Where the address that ends at `last` starts. */
static uint32_t address_start(const struct lw_neac_cpu *cpu, uint32_t last) {
    return lw_neac_offset(cpu, last, 1 - (int32_t)cpu->address_size);
}

/* A short address lies in the same bank as the instruction. */
static uint32_t in_bank(const struct lw_neac_cpu *cpu, uint32_t value) {
    return (cpu->current & ~cpu->address_mask) | (value & cpu->address_mask);
}

static bool follow_modifier(struct lw_neac_cpu *cpu, struct lw_neac_address address,
                            uint32_t *result) {
    uint32_t indirect = cpu->address_size == 3 ? NEAC2200_INDIRECT_3 : NEAC2200_INDIRECT_4;
    for (uint32_t depth = 0; address.modifier == indirect; depth++) {
        if (depth > cpu->address_mask) {
            cpu->fault = "an indirect address leads round in a circle";
            return false;
        }
        address = address_at(cpu, in_bank(cpu, address.value));
    }
    if (address.modifier) {
        uint32_t index = INDEX_SPACING * (address.modifier & INDEX_NUMBER);
        address.value += address_at(cpu, address_start(cpu, index)).value;
    }
    *result = in_bank(cpu, address.value);
    return true;
}

LW_INLINE bool evaluate(struct lw_neac_cpu *cpu, struct lw_neac_address address, uint32_t *result) {
    if (address.modifier)
        return follow_modifier(cpu, address, result);
    *result = in_bank(cpu, address.value);
    return true;
}

/* ---- Fetching ---- */

/* NULL if there is no instruction at SR. */
LW_INLINE const struct lw_neac_decoded *fetch(struct lw_neac_cpu *cpu) {
    struct lw_neac_decoded *decoded = &cpu->decoded[cpu->sr % LW_NEAC_REMEMBERED];
    const uint8_t *cells = &cpu->memory[cpu->sr];
    uint64_t bits[2];
    memcpy(bits, cells, sizeof bits);
    cpu->current = cpu->sr;
    if (LW_UNLIKELY(decoded->address_size != cpu->address_size ||
                    (bits[0] & decoded->mask[0]) != decoded->bits[0] ||
                    (bits[1] & decoded->mask[1]) != decoded->bits[1]) &&
        !lw_neac_decode(cells, cpu->address_size, decoded))
        return NULL;
    cpu->length = decoded->length;
    cpu->variant_count = decoded->variant_count;
    cpu->sr = lw_neac_offset(cpu, cpu->sr, (int32_t)decoded->length);
    return decoded;
}

/* With only an A address, these take it as B too. */
static bool duplicates_a(enum neac2200_operation operation) {
    switch (operation) {
    case NEAC2200_OP_A:
    case NEAC2200_OP_S:
    case NEAC2200_OP_BA:
    case NEAC2200_OP_BS:
    case NEAC2200_OP_ZA:
    case NEAC2200_OP_ZS:
    case NEAC2200_OP_SW:
    case NEAC2200_OP_SI:
    case NEAC2200_OP_CW:
    case NEAC2200_OP_CI:
        return true;
    default:
        return false;
    }
}

/* What the instruction leaves out stays as it is in the registers: that is chaining. */
LW_INLINE bool load_registers(struct lw_neac_cpu *cpu, const struct lw_neac_decoded *instruction) {
    if (instruction->variant_count)
        cpu->v = instruction->last_variant;
    if (instruction->address_count == 0)
        return true;
    if (!evaluate(cpu, instruction->a, &cpu->aar))
        return false;
    if (instruction->address_count == 2)
        return evaluate(cpu, instruction->b, &cpu->bar);
    if (duplicates_a(instruction->operation))
        cpu->bar = cpu->aar;
    return true;
}

/* ---- Branches ---- */

static bool condition_holds(struct lw_neac_cpu *cpu) {
    unsigned v = cpu->v;
    if (!(v & NEAC2200_TEST_INDICATORS)) {
        uint64_t switches = (v & NEAC2200_TEST_SWITCHES)
                            << (v & NEAC2200_TEST_HIGH_SWITCHES ? 4 : 0);
        return (cpu->sense_switches & switches) == switches;
    }
    bool holds = (v & NEAC2200_TEST_COMPARISON & cpu->comparison) ||
                 ((v & NEAC2200_TEST_OVERFLOW) && cpu->overflow) ||
                 ((v & NEAC2200_TEST_ZERO_BALANCE) && cpu->zero_balance);
    if (v & NEAC2200_TEST_OVERFLOW)
        cpu->overflow = false;
    return holds;
}

/* Each octal digit of BCC's variant tests two bits of the cell, in the same way. */
static bool pair_passes(unsigned test, unsigned pair) {
    return test < 4 ? (pair & test) == test : pair == test - 4;
}

static bool character_passes(uint8_t cell, unsigned v) {
    enum { WORD_MARK_OR_ZONE = 7 };
    bool zone = pair_passes(v & 7, (cell & NEAC2200_ZONE) >> 4);
    if (v >> 3 == WORD_MARK_OR_ZONE)
        return zone || (cell & NEAC2200_WORD_MARK);
    return zone && pair_passes(v >> 3, cell >> LW_NEAC_CELL_BITS);
}

static bool branch_on_cell(struct lw_neac_cpu *cpu, bool taken) {
    if (taken)
        lw_neac_branch(cpu);
    else
        cpu->bar = lw_neac_offset(cpu, cpu->bar, -1);
    return true;
}

static bool branch_if(struct lw_neac_cpu *cpu, bool taken) {
    if (taken)
        lw_neac_branch(cpu);
    return true;
}

/* ---- Single cells and registers ---- */

static bool step_back(struct lw_neac_cpu *cpu) {
    cpu->aar = lw_neac_offset(cpu, cpu->aar, -1);
    cpu->bar = lw_neac_offset(cpu, cpu->bar, -1);
    return true;
}

static void replace_bits(uint8_t *cell, unsigned bits, unsigned from) {
    *cell = (uint8_t)((*cell & ~bits) | (from & bits));
}

static bool set_marks(struct lw_neac_cpu *cpu, unsigned mark, bool set) {
    replace_bits(&cpu->memory[cpu->aar], mark, set ? mark : 0);
    replace_bits(&cpu->memory[cpu->bar], mark, set ? mark : 0);
    return step_back(cpu);
}

static uint32_t *control_register(struct lw_neac_cpu *cpu) {
    return cpu->v == NEAC2200_AAR_REGISTER   ? &cpu->aar
           : cpu->v == NEAC2200_BAR_REGISTER ? &cpu->bar
           : cpu->v == NEAC2200_SR_REGISTER  ? &cpu->sr
                                             : &cpu->control_registers[cpu->v];
}

/* SCR and LCR see AAR as the instruction before left it. */
static bool move_register(struct lw_neac_cpu *cpu, uint32_t earlier_aar, bool store) {
    uint32_t first = address_start(cpu, cpu->aar);
    cpu->aar = earlier_aar;
    if (store)
        put_address(cpu, first, *control_register(cpu));
    else
        *control_register(cpu) = in_bank(cpu, address_at(cpu, first).value);
    return true;
}

static bool change_address_mode(struct lw_neac_cpu *cpu) {
    set_address_size(cpu, !(cpu->v & NEAC2200_SHORT_OR_LONG_MODE) ? 3
                          : cpu->v & NEAC2200_LONG_MODE           ? 4
                                                                  : 2);
    return true;
}

static bool change_sequence(struct lw_neac_cpu *cpu) {
    uint32_t other = cpu->control_registers[NEAC2200_CSR_REGISTER];
    cpu->control_registers[NEAC2200_CSR_REGISTER] = cpu->sr;
    cpu->sr = other;
    return true;
}

/* A chained MAT goes on with the table of the one before. */
static bool translate(struct lw_neac_cpu *cpu) {
    if (cpu->variant_count >= 2)
        cpu->table =
            ((uint32_t)lw_neac_variant(cpu, 0) << LW_NEAC_CELL_BITS | lw_neac_variant(cpu, 1))
            << LW_NEAC_CELL_BITS;
    return lw_neac_translate(cpu, cpu->table);
}

/* ---- The cycle ---- */

LW_INLINE bool operate(struct lw_neac_cpu *cpu, enum neac2200_operation operation,
                       uint32_t earlier_aar) {
    switch (operation) {
    case NEAC2200_OP_MCW:
        return lw_neac_move_to_word_mark(cpu);
    case NEAC2200_OP_LCA:
        return lw_neac_load_characters(cpu);
    case NEAC2200_OP_EXM:
        return lw_neac_extended_move(cpu);
    case NEAC2200_OP_MAT:
        return translate(cpu);
    case NEAC2200_OP_MCE:
        return lw_neac_edit(cpu);
    case NEAC2200_OP_BA:
    case NEAC2200_OP_BS:
        return lw_neac_add_binary(cpu, operation == NEAC2200_OP_BS);
    case NEAC2200_OP_A:
    case NEAC2200_OP_S:
        return lw_neac_add(cpu, operation == NEAC2200_OP_S);
    case NEAC2200_OP_ZA:
    case NEAC2200_OP_ZS:
        return lw_neac_zero_and_add(cpu, operation == NEAC2200_OP_ZS);
    case NEAC2200_OP_M:
        return lw_neac_multiply(cpu);
    case NEAC2200_OP_D:
        return lw_neac_divide(cpu);
    case NEAC2200_OP_EXT:
    case NEAC2200_OP_HA:
        return lw_neac_combine(cpu, operation == NEAC2200_OP_HA);
    case NEAC2200_OP_C:
        return lw_neac_compare(cpu);
    case NEAC2200_OP_SST:
        replace_bits(&cpu->memory[cpu->bar], cpu->v, cpu->memory[cpu->aar]);
        return step_back(cpu);
    case NEAC2200_OP_SW:
    case NEAC2200_OP_CW:
        return set_marks(cpu, NEAC2200_WORD_MARK, operation == NEAC2200_OP_SW);
    case NEAC2200_OP_SI:
    case NEAC2200_OP_CI:
        return set_marks(cpu, NEAC2200_ITEM_MARK, operation == NEAC2200_OP_SI);
    case NEAC2200_OP_B:
        return branch_if(cpu, !cpu->variant_count || condition_holds(cpu));
    case NEAC2200_OP_BCT:
        return branch_if(cpu, condition_holds(cpu));
    case NEAC2200_OP_BCC:
        return branch_on_cell(cpu, character_passes(cpu->memory[cpu->bar], cpu->v));
    case NEAC2200_OP_BCE:
        return branch_on_cell(cpu, lw_neac_data(cpu->memory[cpu->bar]) == cpu->v);
    case NEAC2200_OP_BBE:
        return branch_on_cell(cpu, cpu->memory[cpu->bar] & cpu->v);
    case NEAC2200_OP_SCR:
    case NEAC2200_OP_LCR:
        return move_register(cpu, earlier_aar, operation == NEAC2200_OP_SCR);
    case NEAC2200_OP_CAM:
        return change_address_mode(cpu);
    case NEAC2200_OP_CSM:
        return change_sequence(cpu);
    default:
        return true;
    }
}

LW_INLINE enum lw_neac_event execute(struct lw_neac_cpu *cpu) {
    const struct lw_neac_decoded *instruction = fetch(cpu);
    uint32_t earlier_aar = cpu->aar;
    if (!instruction)
        return LW_NEAC_UNDEFINED;
    if (instruction->operation == NEAC2200_OP_NOP)
        return LW_NEAC_GOING;
    if (!load_registers(cpu, instruction))
        return LW_NEAC_FAULT;
    switch (instruction->operation) {
    case NEAC2200_OP_H:
        branch_if(cpu, instruction->address_count == 1);
        return LW_NEAC_HALTED;
    case NEAC2200_OP_PDT:
    case NEAC2200_OP_PCB:
        if (cpu->variant_count)
            cpu->v = lw_neac_variant(cpu, 0);
        return instruction->operation == NEAC2200_OP_PDT ? LW_NEAC_TRANSFER : LW_NEAC_CONTROL;
    default:
        return operate(cpu, instruction->operation, earlier_aar) ? LW_NEAC_GOING : LW_NEAC_FAULT;
    }
}

enum lw_neac_event lw_neac_run(struct lw_neac_cpu *cpu, uint64_t most, uint64_t *done) {
    enum lw_neac_event event = LW_NEAC_GOING;
    uint64_t count = 0;
    for (; count < most && event == LW_NEAC_GOING; count++)
        event = execute(cpu);
    *done = count;
    return event;
}

const char *lw_neac_complaint(struct lw_arena *arena, const struct lw_neac_cpu *cpu,
                              enum lw_neac_event event) {
    if (event == LW_NEAC_FAULT)
        return cpu->fault;
    return lw_format(arena, "opcode 0o%02o is not one that this emulator has",
                     (unsigned)neac2200_get_opcode_op(&cpu->memory[cpu->current], 0));
}
