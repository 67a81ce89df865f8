/* Run 3: what the generators share. compiler/library says what each subroutine takes and gives. */
#ifndef LW_COMPILER_GENERATE_GENERATOR_H
#define LW_COMPILER_GENERATE_GENERATOR_H

#include "compiler/compiler.h"

/* The table starts with a word through which a call reaches those that IR4 cannot. */
enum { SPILL_ENTRY = 0 };

/* An item or a literal, ready to be described to a subroutine. */
struct operand {
    struct format format;
    struct place place;
    const struct item *item;          /* NULL for a literal, or for storage of the compiler's own */
    const struct expression *literal; /* until it has been given storage */
    uint64_t offset, size;
    struct address shift; /* unless it has no base: a word to add to the operand's descriptors */
    uint64_t most;        /* its largest size, which is `size` unless the shift adds to that */
};

/* A number, or the way to work one out. */
struct value {
    enum expression_kind kind; /* a NAME has `operand`, and a NUMBER is `bound` and `negative` */
    const struct value *left, *right;
    struct operand operand;
    int scale;
    uint64_t bound; /* no magnitude of its digits is larger */
    bool negative;  /* it may be */
    bool is_short;  /* it can be worked out in the accumulator */
};

struct rounding {
    bool rounded, guarded;
};

/* ---- Conditions in run 4 (implied.c) ---- */

struct expression *cobol_complete_condition(struct compiler *compiler,
                                            struct expression *condition);
struct expression *cobol_conditional_variable(struct compiler *compiler,
                                              const struct expression *name);

/* ---- Macros, constants and the table (macros.c) ---- */

static inline struct address cobol_at_label(uint32_t label) {
    return (struct address){BASE_LABEL, label, NULL};
}

static inline struct address cobol_at_storage(uint64_t offset) {
    return (struct address){BASE_STORAGE, (uint32_t)(offset / WORD_CHARACTERS), NULL};
}

static inline struct address cobol_at_library(const char *name) {
    return (struct address){BASE_LIBRARY, 0, name};
}

static inline struct address cobol_absolute(uint64_t value) {
    return (struct address){BASE_NONE, (uint32_t)value, NULL};
}

/* Whether the program has grown past what is worth measuring. */
bool cobol_is_overgrown(const struct compiler *compiler);

void cobol_emit(struct compiler *compiler, struct macro macro);
void cobol_order(struct compiler *compiler, const char *mnemonic, struct address address);
void cobol_copy_word(struct compiler *compiler, struct address from, struct address to);
void cobol_load_number(struct compiler *compiler, int64_t number);
void cobol_put_label(struct compiler *compiler, uint32_t label);
void cobol_branch(struct compiler *compiler, unsigned relation, uint32_t label);

/* Calls a subroutine: with nothing in IR4; with a number there; with the descriptor at `entry`. */
void cobol_run(struct compiler *compiler, const char *name);
void cobol_run_with(struct compiler *compiler, const char *name, uint32_t number);
void cobol_run_for(struct compiler *compiler, const char *name, struct address entry);

/* The word after a call that may stop the run. */
void cobol_put_line(struct compiler *compiler, struct place place);

/* Equal ones are shared. A constant is in storage, and an entry in the table. */
struct address cobol_constant(struct compiler *compiler, uint64_t word);
struct address cobol_number_constant(struct compiler *compiler, int64_t number);
struct address cobol_entry(struct compiler *compiler, uint64_t word);
struct address cobol_linked_entry(struct compiler *compiler, const char *mnemonic, uint32_t label,
                                  uint32_t second_label);
uint64_t cobol_literal(struct compiler *compiler, struct lw_text codes);

/* A word of the table, and storage that starts a word. Both last until the call in hand is done. */
struct address cobol_slot(struct compiler *compiler);
struct operand cobol_scratch(struct compiler *compiler, struct format format, uint64_t size);

/* ---- Operands (operands.c). Those that return false have reported why. ---- */

/* Each generates the code for its subscripts, which changes A and the long accumulator. */
bool cobol_operand(struct compiler *compiler, const struct expression *expression,
                   struct operand *operand);
bool cobol_target(struct compiler *compiler, const struct expression *expression,
                  struct operand *operand);

/* A group that has its largest size; and an item in such a group, outside any further table. */
bool cobol_whole_group(struct compiler *compiler, const struct expression *expression,
                       bool is_target, struct operand *operand);
struct operand cobol_member(const struct operand *group, const struct item *item);

/* The operand as plain characters. A figurative constant is repeated to `size`. */
struct operand cobol_characters(struct compiler *compiler, struct operand operand, uint64_t size);
struct operand cobol_text_operand(struct compiler *compiler, struct lw_text codes);
struct operand cobol_slice(struct operand operand, uint64_t start, uint64_t size);

uint64_t cobol_field_word(uint64_t offset, uint64_t size);

/* Gives an operand's descriptor: in A, or in the table. Either may change A. */
void cobol_load_field(struct compiler *compiler, const struct operand *operand);
struct address cobol_field_entry(struct compiler *compiler, const struct operand *operand);
struct address cobol_numeric_entry(struct compiler *compiler, const struct operand *operand,
                                   struct rounding rounding);

/* Calls a subroutine with A describing `first`, for the operand `second`. */
void cobol_run_on(struct compiler *compiler, const char *name, const struct operand *first,
                  const struct operand *second);

/* ---- Numbers (values.c) ---- */

bool cobol_is_numeric(const struct expression *expression);

/* NULL, once reported, for what is no number. */
const struct value *cobol_value(struct compiler *compiler, const struct expression *expression);
const struct value *cobol_value_of(struct compiler *compiler, const struct operand *operand);
const struct value *cobol_operation(struct compiler *compiler, enum expression_kind kind,
                                    const struct value *left, const struct value *right);

/* Works a value out now, for use later in the same call. */
const struct value *cobol_keep(struct compiler *compiler, const struct value *value);

/* The count that is in A, kept likewise. */
const struct value *cobol_keep_count(struct compiler *compiler);

/* A = an integer; or something minus, +0 or plus as `left` is to `right`. */
bool cobol_load_integer(struct compiler *compiler, const struct expression *expression);
void cobol_load_difference(struct compiler *compiler, const struct value *left,
                           const struct value *right);

/* To a numeric or numeric edited operand: from a value, or from the long accumulator. */
void cobol_store(struct compiler *compiler, const struct operand *target, const struct value *value,
                 struct rounding rounding);
void cobol_store_long(struct compiler *compiler, const struct operand *target,
                      struct rounding rounding);

/* ---- Moves (move.c) ---- */

void cobol_move_operand(struct compiler *compiler, const struct operand *source,
                        const struct operand *target);

/* A number's digits as characters, without its sign. */
struct operand cobol_digits(struct compiler *compiler, const struct operand *number);

typedef void cobol_pair_action(struct compiler *compiler, const struct operand *source,
                               const struct operand *target);
void cobol_correspond(struct compiler *compiler, cobol_pair_action *action);

/* ---- The generators ---- */

typedef void cobol_generator(struct compiler *compiler, const struct call *call);

cobol_generator cobol_generate_move;                           /* move.c */
cobol_generator cobol_generate_initialize, cobol_generate_set; /* initialize.c */
cobol_generator cobol_generate_arithmetic;                     /* arithmetic.c */
cobol_generator cobol_generate_if;                             /* conditions.c */
cobol_generator cobol_generate_examine, cobol_generate_string, cobol_generate_unstring; /* text.c */
cobol_generator cobol_generate_accept, cobol_generate_display; /* devices.c */
cobol_generator cobol_generate_open, cobol_generate_read, cobol_generate_implied_end,
    cobol_generate_write, cobol_generate_close; /* files.c */

/* Gives edited items their VALUEs at the start; ends a line that NO ADVANCING left, at the end. */
void cobol_edit_values(struct compiler *compiler);
void cobol_end_lines(struct compiler *compiler);

void cobol_perform(struct compiler *compiler, const struct procedure *first,
                   const struct procedure *last);

/* Gives each file room in the table; closes those that are being written; fills their blocks. */
void cobol_begin_files(struct compiler *compiler);
void cobol_close_files(struct compiler *compiler);
void cobol_end_files(struct compiler *compiler);

#endif
