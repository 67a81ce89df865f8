/* Functions, and the bodies of statements that they share with files and rules. */
#ifndef GEN_FUNCTION_H
#define GEN_FUNCTION_H

#include "gen/value.h"

struct function {
    const char *c;
    struct type result;
    struct type *parameters;
    size_t parameter_count;
    unsigned effects, slots;
};

/* NULL if it could not be translated. */
const struct function *resolve_function(struct generator *generator,
                                        struct declaration *declaration, struct lw_position use);

/* Whether it makes a number from numbers alone, as one that the tools call must. */
bool is_arithmetic(const struct function *function);

void translate_block(struct frame *frame, const struct statement *statements);
void translate_for(struct frame *frame, const struct statement *statement);
void translate_while(struct frame *frame, const struct statement *statement);
void translate_assignment(struct frame *frame, const struct statement *statement);
void translate_put(struct frame *frame, const struct statement *statement);
void translate_put_fields(struct frame *frame, const struct statement *statement);
void translate_into(struct frame *frame, const struct statement *statement);

/* Refuses the input with `message` unless `condition`, which may be NULL, holds. */
void emit_requirement(struct frame *frame, const struct expr *condition,
                      const struct expr *message);

/* Makes a C variable, already declared, known by `name`. Reports a name that is in use. */
struct variable *declare_variable(struct frame *frame, const char *name, struct type type,
                                  struct lw_position position);

/* Whether no path runs off the end of the statements. */
bool always_returns(const struct statement *statements);

/* Emits a file kind's functions and returns the initialiser of its struct lw_file_kind. */
const char *translate_file_kind(struct generator *generator, const struct declaration *file);

/* Emits its function, and adds its struct lw_combiner to `rows`. */
void translate_combine(struct generator *generator, const struct declaration *combine,
                       struct code *rows);

#endif
