/* Instructions, multiplied out. A pattern is an instruction with one choice made for each of its
 * modes; a form is a pattern with one row of the opcode table. */
#ifndef GEN_FORMS_H
#define GEN_FORMS_H

#include "gen/format.h"

enum { MOST_OPERANDS = 12, MOST_FORM_BITS = 256, MOST_OPTIONS = 8 };

/* These stand in a pattern's syntax; the first is LW_OPERAND_MARK. */
enum { OPERAND_MARK = 1, ROW_MARK = 2 };

/* (sum of coefficient * term, plus constant) / divisor */
enum term { TERM_SUBJECT, TERM_PLACE, TERM_ADDEND, TERM_FIELD, TERM_COUNT };
struct linear {
    int64_t coefficients[TERM_COUNT];
    int64_t constant, divisor;
};

/* Says which term an expression is, or TERM_COUNT if it is none. */
typedef enum term term_finder(void *argument, const struct expr *expr);

/* False if the expression is not of that shape. */
bool find_linear(struct frame *frame, const struct expr *expr, term_finder *find, void *argument,
                 struct linear *linear);

/* The names that one alternative's syntax and bindings can use. */
struct scope {
    const struct scope *outer;
    const struct alternative *alternative;
    const struct parameter *parameters;
    const struct expr *arguments; /* names in `outer` */
    size_t first_field, field_end;
};

struct operand {
    const char *name;
    const struct scope *scope;
    struct lw_position position;
    const struct pattern_field *source; /* the field that gives it back when decoding */
    const struct pattern_field *based, *via;
    const struct declaration *names; /* of `{operand as Enum}` */
    bool is_place;                   /* the P of `P via RULE`, which the syntax does not show */
};

enum use { USE_NONE, USE_CONSTANT, USE_ROW, USE_OPERANDS, USE_BASE, USE_DISPLACEMENT, USE_VIA };

struct pattern_field {
    const struct format_field *field;
    unsigned bit; /* at which its format starts */
    enum use use;
    const struct expr *value;
    const struct scope *scope;
    const struct expr *rule;
    uint64_t constant;
    unsigned operands; /* a bit for each that it uses */
    unsigned operand;  /* the one that `linear`, a base or a `via` is about */
    bool is_linear;
    struct linear linear;
};

struct guard {
    const struct expr *condition;
    const struct scope *scope;
    unsigned operands;
};

struct pattern {
    const struct declaration *declaration;
    unsigned index;
    const char *syntax;
    const char *formats; /* their names, to tell whether two patterns have the same layout */
    unsigned bits;
    LW_VECTOR(struct pattern_field) fields;
    struct operand operands[MOST_OPERANDS];
    unsigned operand_count;
    LW_VECTOR(struct guard) guards;
    /* What `when OPTION == VALUE` demands. */
    unsigned demanded_options;
    uint64_t demands[MOST_OPTIONS];
    bool last_in_cell, source_only, impossible;
};

struct bit_set {
    uint64_t words[MOST_FORM_BITS / 64];
};

struct form {
    const struct pattern *pattern;
    const struct binding *row; /* NULL without an opcode table */
    uint64_t opcode;
    struct bit_set fixed, ones;
};

struct forms {
    LW_VECTOR(struct pattern *) patterns;
    LW_VECTOR(struct form) all;
};

static inline bool has_bit(const struct bit_set *set, unsigned bit) {
    return set->words[bit / 64] >> bit % 64 & 1;
}

static inline void add_bit(struct bit_set *set, unsigned bit) {
    set->words[bit / 64] |= UINT64_C(1) << bit % 64;
}

/* Appends the patterns of one declaration (patterns.c). */
void expand_patterns(struct generator *generator, const struct declaration *declaration,
                     struct forms *forms);

/* Works out what each field's binding means (pattern_bindings.c). */
void settle_bindings(struct generator *generator, struct pattern *pattern);
int find_operand(const struct pattern *pattern, const struct scope *scope, const char *name);

/* How a pattern's expressions see its operands, its options and its row. NULL leaves one out. */
struct pattern_values {
    const struct value *operands;
    const char *address, *options;
    struct value row;
};
struct frame pattern_frame(struct generator *generator, const struct pattern *pattern,
                           const struct scope *scope, const struct pattern_values *values);

/* The operand that a field's value stands for. `address` is P. */
const char *solve_operand(struct lw_arena *arena, const struct pattern_field *field,
                          const char *value, const char *address);

/* Whether only some of the field's values have names. */
bool has_unnamed_values(struct generator *generator, const struct format_field *field);

/* The relocations that an operand can be tied to without naming them (ties.c). */
struct simple_rules {
    struct simple_rule *items;
    size_t count, capacity;
};
struct simple_rules find_simple_rules(struct generator *generator);

/* Emits the ties of one operand, and returns how many there are (ties.c). */
size_t emit_ties(struct generator *generator, const struct pattern *pattern, unsigned operand,
                 const struct simple_rules *rules);

void emit_pattern(struct generator *generator, const struct pattern *pattern,
                  const struct simple_rules *rules);

/* The forms that the decoder must tell apart; reports two that it cannot (ambiguity.c). */
struct encodings {
    LW_VECTOR(const struct form *) forms;
};
struct encodings distinct_encodings(struct generator *generator, const struct forms *forms);
const char *form_syntax(struct lw_arena *arena, const struct form *form, bool for_people);

void emit_decoder(struct generator *generator, const struct encodings *encodings);

/* Returns what the instructions add to the initialiser of the struct lw_target. */
const char *translate_instructions(struct generator *generator);

#endif
