/* A subprogram's variables lie among its instructions, and have their first values again whenever
 * its segment is loaded. That does no harm if each call stores a word before it reads it, which is
 * found by following the instructions from the entry points. */
#include "cdc6000.h"
#include "loaders/cdc6000/planning.h"

#include <limits.h>

enum {
    PARCELS = CDC6000_PARCELS,
    PARCEL_BITS = CDC6000_PARCEL_BITS,
    REGISTERS = 8,
    MOST_STEPS = 1 << 26
};

#define NOWHERE UINT32_MAX

/* What a call through a stub changes: X0, X6, X7, and A2 to A7. */
#define LOST_REGISTERS (CDC_X(0) | CDC_X(6) | CDC_X(7) | (CDC_A(REGISTERS) - CDC_A(2)))

enum base { ABSOLUTE, OWN, FOREIGN };

enum action {
    OTHER,
    LOADS,     /* the own word `word` */
    STORES,    /* likewise */
    LOADS_ANY, /* of its own words */
};

/* The instruction or address field that starts at one parcel. */
struct step {
    uint8_t base;   /* enum base */
    uint8_t action; /* enum action */
    bool reached;
    bool uses_lent; /* it calls, or gets hold of an address of its own */
    struct cdc_register_use registers;
    uint32_t word;
    uint32_t next, target; /* parcels */
    uint32_t walk;         /* the last that passed here */
};

struct study {
    struct lw_arena *arena;
    const struct cdc_part *part;
    uint32_t length;
    struct step *steps;
    bool *stored, *lent, *is_entry; /* for each word */
    LW_VECTOR(uint32_t) pending;
    /* A bit for each A register: those set to own words, those from which each is set, and those
     * from which A6 and A7 are. */
    unsigned own_registers, stepped[REGISTERS], stored_by_registers;
    bool jumps_blindly;
    struct cdc_locals found;
};

static void note_fixups(struct study *study, struct cdc_editor *editor) {
    const struct lw_section *text = study->part->section;
    for (size_t i = 0; i < text->fixup_count; i++) {
        const struct lw_fixup *fixup = &text->fixups[i];
        const struct lw_symbol *symbol = &text->module->symbols[fixup->symbol];
        uint64_t bit = lw_cdc_instruction_bit(editor, fixup);
        if (fixup->offset >= study->length)
            continue;
        struct step *step = &study->steps[fixup->offset * PARCELS + bit / PARCEL_BITS];
        if (&text->module->sections[symbol->section] == text) {
            uint64_t field =
                cdc6000_get_branch_K((const uint64_t *)text->cells + fixup->offset, bit);
            uint64_t word = field + symbol->value + fixup->addend;
            step->base = OWN;
            step->word = word < study->part->section->size ? (uint32_t)word : NOWHERE;
        } else if (step->base != OWN) {
            step->base = FOREIGN;
        }
    }
}

static void lend(struct study *study, uint32_t word) {
    if (word == NOWHERE)
        study->found.lends = true;
    else
        study->lent[word] = true;
}

static bool holds_own_address(const struct study *study, uint32_t word) {
    for (uint32_t i = 0; word < study->length && i < PARCELS; i++)
        if (study->steps[word * PARCELS + i].base == OWN)
            return true;
    return false;
}

/* Setting A1 to A5 loads a word, and setting A6 or A7 stores one. */
static void note_increment(struct study *study, struct step *step, struct cdc6000_instruction in) {
    bool direct = in.operation == CDC6000_OP_B_PLUS_K && in.j == 0;
    bool from_a = in.operation == CDC6000_OP_A_PLUS_K || in.operation == CDC6000_OP_A_PLUS_B ||
                  in.operation == CDC6000_OP_A_MINUS_B;
    bool stores = in.i >= CDC6000_FIRST_STORING;
    if (in.to != CDC6000_TO_A || in.i == 0) {
        step->uses_lent = step->base == OWN;
        if (step->base == OWN)
            lend(study, step->word);
    } else if (step->base == OWN) {
        direct &= step->word != NOWHERE;
        study->own_registers |= 1U << in.i;
        step->action = !stores ? (direct ? LOADS : LOADS_ANY) : direct ? STORES : OTHER;
        study->found.carries |= stores && !direct;
        step->uses_lent = step->action == LOADS && holds_own_address(study, step->word);
        if (step->action == STORES)
            study->stored[step->word] = true;
    } else if (step->base == ABSOLUTE && (!direct || in.K == CDC6000_REQUEST_ADDRESS)) {
        study->found.stores_through_pointer |= stores;
        step->action = from_a && !stores ? LOADS_ANY : OTHER;
        if (from_a)
            *(stores ? &study->stored_by_registers : &study->stepped[in.i]) |= 1U << in.j;
    }
}

/* A jump to an entry word is a return. */
static uint32_t parcel_of(const struct study *study, uint32_t word) {
    return word < study->length && !study->is_entry[word] ? word * PARCELS : NOWHERE;
}

static void note_instruction(struct study *study, uint32_t parcel) {
    struct step *step = &study->steps[parcel];
    const uint64_t *word = (const uint64_t *)study->part->section->cells + parcel / PARCELS;
    uint64_t bit = parcel % PARCELS * PARCEL_BITS;
    uint32_t target = step->base == OWN ? step->word : NOWHERE;
    struct cdc6000_instruction in = {0};
    step->next = step->target = NOWHERE;
    if (!cdc6000_decode(word, bit, PARCELS * PARCEL_BITS - bit, NULL, &in) ||
        in.operation == CDC6000_OP_PS)
        return;
    uint32_t next = parcel + in.bits / PARCEL_BITS;
    step->next = next % PARCELS ? next : parcel_of(study, next / PARCELS);
    step->registers = lw_cdc_register_use(&in);
    if (in.to) {
        note_increment(study, step, in);
    } else if (in.operation == CDC6000_OP_RJ) {
        step->uses_lent = true;
        step->registers.sets = target == NOWHERE ? UINT_MAX : 0;
        step->next = parcel_of(study, parcel / PARCELS + 1);
        step->target = target == NOWHERE ? NOWHERE : parcel_of(study, target + 1);
    } else if (in.operation == CDC6000_OP_RE || in.operation == CDC6000_OP_XJ) {
        study->found.stores_through_pointer = true;
    } else {
        study->jumps_blindly |= in.operation == CDC6000_OP_JP && in.i;
        step->target = parcel_of(study, target);
        if (in.operation == CDC6000_OP_JP || (in.operation == CDC6000_OP_EQ && in.i == in.j))
            step->next = NOWHERE;
    }
}

static void start_walk(struct study *study) {
    study->pending.count = 0;
    for (size_t i = 0; i < study->part->points.count; i++)
        if (study->part->points.items[i]->symbol->value < study->length)
            LW_PUSH(study->arena, &study->pending,
                    parcel_of(study, (uint32_t)study->part->points.items[i]->symbol->value + 1));
}

/* The next step that this walk has not passed, or NULL. */
static struct step *next_step(struct study *study, uint32_t walk) {
    while (study->pending.count) {
        uint32_t parcel = study->pending.items[--study->pending.count];
        if (parcel != NOWHERE && study->steps[parcel].walk != walk) {
            study->steps[parcel].walk = walk;
            return &study->steps[parcel];
        }
    }
    return NULL;
}

static void go_on(struct study *study, const struct step *step) {
    LW_PUSH(study->arena, &study->pending, step->next);
    LW_PUSH(study->arena, &study->pending, step->target);
}

/* After a computed jump, any word may be an instruction. */
static void read_instructions(struct study *study) {
    bool has_tried_all = false;
    start_walk(study);
    for (struct step *step; (step = next_step(study, 1));) {
        note_instruction(study, (uint32_t)(step - study->steps));
        step->reached = true;
        go_on(study, step);
        for (uint32_t word = 0; study->jumps_blindly && !has_tried_all && word < study->length;
             word++)
            LW_PUSH(study->arena, &study->pending, parcel_of(study, word));
        has_tried_all = study->jumps_blindly;
    }
    for (uint32_t parcel = 0; parcel < study->length * PARCELS; parcel++)
        if (study->steps[parcel].base == OWN && !study->steps[parcel].reached)
            lend(study, study->steps[parcel].word);
}

static bool may_load_first(struct study *study, uint32_t word, uint32_t walk) {
    if (study->jumps_blindly || (uint64_t)walk * study->length > MOST_STEPS)
        return true;
    start_walk(study);
    for (const struct step *step; (step = next_step(study, walk));) {
        if ((step->action == LOADS && step->word == word) || step->action == LOADS_ANY ||
            (step->uses_lent && study->lent[word]))
            return true;
        if (step->action != STORES || step->word != word)
            go_on(study, step);
    }
    return false;
}

static bool may_read_first(struct study *study, unsigned register_bit, uint32_t walk) {
    start_walk(study);
    for (const struct step *step; (step = next_step(study, walk));) {
        if (step->registers.reads & register_bit)
            return true;
        if (!(step->registers.sets & register_bit))
            go_on(study, step);
    }
    return false;
}

/* An A register that is set from one that can point into the subprogram can do so too. */
static void follow_registers(struct study *study) {
    for (unsigned round = 0; round < REGISTERS; round++)
        for (unsigned i = 0; i < REGISTERS; i++)
            if (study->stepped[i] & study->own_registers)
                study->own_registers |= 1U << i;
    study->found.carries |= (study->stored_by_registers & study->own_registers) != 0;
}

struct cdc_locals lw_cdc_study_locals(struct cdc_editor *editor, const struct cdc_part *part) {
    struct lw_arena arena = {0};
    struct study study = {.arena = &arena,
                          .part = part,
                          .length = (uint32_t)part->section->filled,
                          .steps =
                              LW_NEW_ARRAY(&arena, struct step, part->section->filled * PARCELS),
                          .stored = LW_NEW_ARRAY(&arena, bool, part->section->size),
                          .lent = LW_NEW_ARRAY(&arena, bool, part->section->size),
                          .is_entry = LW_NEW_ARRAY(&arena, bool, part->section->size)};
    for (size_t i = 0; i < part->points.count; i++)
        if (part->points.items[i]->symbol->value < part->section->size)
            study.is_entry[part->points.items[i]->symbol->value] = true;
    note_fixups(&study, editor);
    read_instructions(&study);
    follow_registers(&study);
    uint32_t walk = 1;
    for (unsigned bit = 1; bit <= CDC_A(REGISTERS - 1); bit *= 2)
        study.found.needs_registers |=
            (bit & LOST_REGISTERS) && may_read_first(&study, bit, ++walk);
    for (uint32_t word = 0; word < part->section->size; word++) {
        bool *verdict = study.stored[word] ? &study.found.carries : &study.found.lends;
        study.found.lends_entry |= study.lent[word] && study.is_entry[word];
        if ((study.stored[word] || study.lent[word]) && !study.is_entry[word] && !*verdict)
            *verdict = may_load_first(&study, word, ++walk);
    }
    lw_arena_free(&arena);
    return study.found;
}
