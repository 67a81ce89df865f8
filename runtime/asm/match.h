/* Finds the forms whose syntax a statement has. Nothing is evaluated here. */
#ifndef LW_ASM_MATCH_H
#define LW_ASM_MATCH_H

#include "asm/assembler.h"

#define LW_AS_ANY_COMMAS SIZE_MAX

/* What a statement that starts with some word can be. */
struct lw_as_word {
    LW_VECTOR(const struct lw_form *) forms; /* in the description's order */
    size_t *commas; /* how many a statement of each form has, or LW_AS_ANY_COMMAS */
    bool whole;     /* some form starts with just this word */
    const struct lw_as_directive *directive;
};

struct lw_as_span {
    const char *start, *end;
    uint64_t value; /* of a named operand */
    bool decimal;   /* digits that are part of a word */
    bool negated;   /* it starts with a minus sign that belongs to the syntax */
};

struct lw_as_match {
    const struct lw_form *form;
    const char *end;
    unsigned spelt; /* how many characters the syntax itself accounts for, digits apart */
    struct lw_as_span spans[LW_MOST_OPERANDS];
};

struct lw_as_matches {
    const struct lw_as_match *items; /* valid until the next search */
    size_t count;
    const char *furthest; /* where the form that got furthest failed */
};

struct lw_as_matcher {
    /* Both by capitals. A form is among the stems if an operand is joined to its first word. */
    struct lw_names words, stems;
    size_t longest_stem;
    struct lw_names spellings; /* all that a word can be, by the way it was written */
    struct lw_names operand_names;
    bool has_operand_names;         /* they are gathered when first wanted */
    const struct lw_operand *based; /* the first of its kind, or NULL */
    LW_VECTOR(const struct lw_form *) cell_forms;
    LW_VECTOR(struct lw_as_match) matches;
};

struct lw_as_matcher *lw_as_matcher_create(struct lw_assembler *as);
void lw_as_add_directives(struct lw_assembler *as, const struct lw_as_directive *rows);
const struct lw_as_word *lw_as_word(struct lw_assembler *as, struct lw_text spelling);

/* The first named operand of that name in any form, or NULL. */
const struct lw_named_value *lw_as_named_operand(struct lw_assembler *as, struct lw_text name);

/* The data forms that are one cell and one number, as if that number were at `at`. */
struct lw_as_matches lw_as_cell_forms(struct lw_assembler *as, const char *at);

/* Matches `statement`. For a later item of a data form's list, `item` is where it starts. */
struct lw_as_matches lw_as_match(struct lw_assembler *as, const struct lw_as_word *word,
                                 const char *item);

/* With its operands as {name}. */
const char *lw_as_syntax_text(struct lw_arena *arena, const struct lw_form *form);

void lw_as_report_mismatch(struct lw_assembler *as, const struct lw_as_word *word,
                           const char *furthest);

#endif
