/* Tries one form: its operands' values, its bits and its fixups. Nothing is put in the section. */
#ifndef LW_ASM_ENCODE_H
#define LW_ASM_ENCODE_H

#include "asm/match.h"

/* Of the refusals of several forms, the one that is last here is the best explanation. */
enum lw_as_refusal_kind {
    LW_AS_REFUSED_CONDITION,
    LW_AS_REFUSED_UNKNOWN, /* a condition needs a value that is missing, as has been noted */
    LW_AS_REFUSED_ADDRESS,
    LW_AS_REFUSED_BASE,
    LW_AS_REFUSED_RANGE,
    LW_AS_REFUSED_FAILURE, /* a function of the description failed */
};

struct lw_as_refusal {
    enum lw_as_refusal_kind kind;
    const char *at;
    const char *text; /* a field's or an operand's name, or the failure's message */
    uint64_t value;
    struct lw_limits limits;
    const struct lw_form *form;
    const struct lw_operand *untied; /* the operand, if no relocation at all can fill it */
};

struct lw_as_trial {
    const struct lw_as_match *match;
    bool next_cell; /* it must first complete the cell that has been begun */
    bool has_unknown;
    unsigned bit;
    uint64_t offset;
    unsigned reach; /* the narrowest field that it leaves to the linker */
    struct lw_as_refusal refusal;
    struct lw_encoding encoding;
    size_t fixup_count;
    struct lw_as_fixup fixups[LW_MOST_OPERANDS * (LW_AS_MOST_TERMS + 1)];
    uint64_t cells[LW_MOST_FORM_BITS + 2];
};

/* Sets only where the form would start. */
void lw_as_place_form(struct lw_assembler *as, const struct lw_form *form,
                      struct lw_as_trial *trial);

/* `given`, if not NULL, is the value of the only operand. False if the form refuses. */
bool lw_as_try(struct lw_assembler *as, const struct lw_as_match *match,
               const struct lw_as_value *given, struct lw_as_trial *trial);

void lw_as_report_refusal(struct lw_assembler *as, const struct lw_as_refusal *refusal);

#endif
