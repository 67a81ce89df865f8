/* A target's instruction encodings, as the assembler and the disassembler see them.
 *
 * lw-gen multiplies each instruction out by its opcode table and addressing modes into forms. A
 * form is one way to write one encoding. Emulators use the target's own header instead, whose
 * decoder gives the fields directly. */
#ifndef LW_OBJECT_INSTRUCTIONS_H
#define LW_OBJECT_INSTRUCTIONS_H

#include "object/site.h"

enum { LW_MOST_OPERANDS = 12, LW_MOST_FORM_BITS = 256, LW_MOST_OPTIONS = 8 };

struct lw_named_value {
    const char *name;
    uint64_t value;
};

enum lw_operand_kind {
    LW_OPERAND_NUMBER,
    LW_OPERAND_NAME,     /* one of `names`; where several have one value, the first is shown */
    LW_OPERAND_RELATIVE, /* an address that is encoded by its distance from P */
    LW_OPERAND_BASED,    /* an address that is encoded as a base register and a displacement */
    LW_OPERAND_VIA,      /* always left to the rule in its one tie, even when it is a constant */
    LW_OPERAND_PLACE,    /* the same for the instruction's own address; the syntax lacks it */
};

/* How an operand that the assembler cannot resolve becomes a fixup: one at `offset` cells from the
 * cell where the instruction starts, whose addend is the operand's constant part plus `bias`. */
struct lw_tie {
    uint32_t rule;
    unsigned start_bit; /* it holds for an instruction that starts at this bit of a cell */
    bool negative;      /* the rule subtracts its symbol and addend */
    bool adds;          /* the rule adds to the field, so several fixups may share it */
    uint64_t offset, bias;
};

struct lw_operand {
    const char *name;
    enum lw_operand_kind kind;
    bool is_signed;
    unsigned width;          /* of the widest field that it fills */
    struct lw_limits limits; /* of a based operand's displacement */
    const struct lw_named_value *names;
    size_t name_count;
    const struct lw_tie *ties;
    size_t tie_count;
};

/* One instruction, on its way in or out. */
struct lw_encoding {
    struct lw_run *run;      /* inside an lw_attempt, since a description's function may fail */
    uint64_t address;        /* P: the cell in which it starts */
    const uint64_t *options; /* the values of the instruction set's options */
    uint64_t operands[LW_MOST_OPERANDS];
    uint64_t bases[LW_MOST_OPERANDS]; /* for a based operand, which holds its displacement */
    unsigned unresolved;              /* a bit for each operand whose fields are to stay zero */

    /* Why `encode` refused: this field could not hold this value, or (NULL) a `when` failed. */
    const char *refused_field;
    uint64_t refused_value;
    struct lw_limits refused_limits;
};

struct lw_form;

/* What the forms of one opcode table have in common. */
struct lw_form_pattern {
    unsigned bits;
    const struct lw_operand *operands;
    size_t operand_count;
    bool alias;        /* another way to write an encoding, and preferred when disassembling */
    bool data;         /* a directive: it may be given a list of operands, and is no instruction */
    bool last_in_cell; /* whatever follows starts a new cell */
    lw_line line;
    /* Writes the form at bit `bit` of `cells`, leaving marks alone. */
    bool (*encode)(const struct lw_form *form, struct lw_encoding *encoding, void *cells,
                   uint64_t bit);
    /* Whether the bits there are exactly this form; fills the operands. NULL if it cannot be told.
     */
    bool (*match)(const struct lw_form *form, struct lw_encoding *encoding, const void *cells,
                  uint64_t bit);
};

/* In `syntax`, the byte LW_OPERAND_MARK followed by the letter 'A' + n stands for operand n. */
enum { LW_OPERAND_MARK = 1 };

struct lw_form {
    const char *syntax;
    const struct lw_form_pattern *pattern;
    uint64_t opcode; /* this form's row of the opcode table */
};

struct lw_instruction_set {
    const struct lw_form *forms; /* in the description's order: assemble by the first that fits */
    size_t form_count;
    const struct lw_named_value *options; /* with their usual values */
    size_t option_count;

    /* Instructions are whole parcels. If a parcel is less than a cell, none crosses a cell's end,
     * and `parcel_fill` completes a cell. */
    unsigned parcel_bits;
    uint64_t parcel_fill;
    unsigned align; /* in cells */
    /* If not 0, the first cell of an instruction has this mark, and it ends before the next. */
    uint64_t start_mark;
};

/* ---- Used by generated encoders ---- */

LW_INLINE bool lw_encoding_fits(struct lw_encoding *encoding, const char *field, uint64_t value,
                                struct lw_limits limits) {
    if (lw_within(value, limits))
        return true;
    encoding->refused_field = field;
    encoding->refused_value = value;
    encoding->refused_limits = limits;
    return false;
}

#endif
