/* Expressions: their types, and their translation to C. */
#ifndef GEN_VALUE_H
#define GEN_VALUE_H

#include "gen/c_names.h"

struct field;
struct format;
struct model_kind;
struct record;

enum type_kind {
    TYPE_BAD, /* already reported, and so acceptable anywhere */
    TYPE_NOTHING,
    TYPE_NUMBER,     /* uint64_t */
    TYPE_TEXT,       /* struct lw_text */
    TYPE_CELLS,      /* struct lw_view */
    TYPE_RECORD,     /* a pointer to its struct */
    TYPE_LIST,       /* struct lw_list */
    TYPE_TABLE,      /* struct lw_table * */
    TYPE_BUFFER,     /* struct lw_writer * */
    TYPE_OBJECT,     /* an item of the model: an index, or a struct by value */
    TYPE_COLLECTION, /* all items of one kind */
    TYPE_FORMAT,     /* a format at some place: the two C arguments "cells, bit" */
};

struct type {
    enum type_kind kind;
    const struct record *record;
    const struct model_kind *model;
    const struct format *format;
};

struct value {
    struct type type;
    const char *c;     /* binds at least as tightly as a unary operator */
    bool is_condition; /* `c` is a C truth value rather than a uint64_t */
    bool is_constant;
    uint64_t number;
    const char *text;
    const char *codes; /* of a text field: its struct lw_view */
    bool at_site;      /* of a format: it lies in the cells that are being relocated */
};

/* What an expression or statement depends on or does. Each kind of body allows some of these. */
enum effect {
    EFFECT_RUN = 1 << 0, /* it is not worked out by the generator */
    EFFECT_INPUT = 1 << 1,
    EFFECT_STATE = 1 << 2,
    EFFECT_MODULE = 1 << 3,
    EFFECT_BUILD = 1 << 4,
    EFFECT_FIXUP = 1 << 5, /* makes fixups, which a deferred function may also do */
    EFFECT_OUTPUT = 1 << 6,
    EFFECT_FILE = 1 << 7,
    EFFECT_SITE = 1 << 8,
    EFFECT_SYMBOL = 1 << 9,
    EFFECT_RULE = 1 << 10,     /* looks at the fixup in hand or its neighbours */
    EFFECT_LATE = 1 << 11,     /* depends on addresses, and so is unknown while scanning */
    EFFECT_CHANGE = 1 << 12,   /* so the order of evaluation matters */
    EFFECT_CONTENTS = 1 << 13, /* looks into a section */
    EFFECT_SKIP = 1 << 14,
    EFFECT_FOLLOW = 1 << 15,
    EFFECT_MARK = 1 << 16, /* says that the fixup is a call or a jump */
    EFFECT_DROP = 1 << 17,
    EFFECT_STUB = 1 << 18,
    EFFECT_VOTE = 1 << 19, /* decides together with other fixups */
    /* These must happen while scanning too, so they cannot hide in a function. */
    EFFECTS_OF_SCAN = EFFECT_SKIP | EFFECT_FOLLOW | EFFECT_MARK,
};

struct variable {
    struct variable *next;
    const char *name;
    struct value value;
    bool assignable;
    bool late;
};

/* The body that is being translated. */
struct frame {
    struct generator *generator;
    struct lw_arena *arena;
    struct code *code;
    const char *what; /* for messages, such as "a relocation" */
    unsigned allowed, effects;
    unsigned slots; /* a bit for each that it uses */
    struct variable *variables;
    unsigned temporaries;

    /* Inside a record's layout: its fields, of which those in `visible` may be named. */
    const struct record *record;
    uint64_t visible;

    bool may_return_value;
    bool returns_truth; /* its C function returns a bool */
    struct type result; /* TYPE_BAD until the first `return` */
    bool has_returned;
    unsigned loops;
    const char *outer_place; /* the outermost loop over records, which `return` must leave */
    unsigned outputs;        /* enclosing `into` and blocks of items */

    bool patches; /* `put` writes the site's cells */
    bool is_rule;
    bool scanning;   /* only asks for slots */
    bool unsure;     /* while scanning: inside a branch that depends on addresses */
    uint64_t cursor; /* where the next `put` goes, in bits from P */
    uint64_t extent;
};

struct frame make_frame(struct generator *generator, struct code *code, const char *what,
                        unsigned allowed);

/* Notes effects, or reports one that this body does not allow. */
void use_effects(struct frame *frame, struct lw_position position, const char *name,
                 unsigned effects);

struct variable *find_variable(const struct frame *frame, const char *name);
struct variable *add_variable(struct frame *frame, const char *name, struct value value);

/* A fresh C name. */
const char *temporary(struct frame *frame, const char *purpose);

static inline struct value bad_value(void) {
    return (struct value){.c = "0"};
}

static inline struct type plain_type(enum type_kind kind) {
    return (struct type){.kind = kind};
}

struct value make_value(struct frame *frame, struct type type, const char *format, ...)
    LW_PRINTF(3, 4);
struct value condition_value(struct frame *frame, const char *format, ...) LW_PRINTF(2, 3);
struct value number_constant(struct lw_arena *arena, uint64_t number);
struct value text_constant(struct lw_arena *arena, const char *text);

/* The C for a value that is assigned or assigned to: of a record, the struct itself. */
const char *c_contents(struct frame *frame, struct value value);

const char *type_name(struct generator *generator, struct type type);
const char *c_type(struct type type);
bool same_type(struct type a, struct type b);
bool is_numeric(struct type type);
struct type resolve_type(struct generator *generator, const struct expr *name);

/* The value as that type, or a bad value after a report at `expr`. A number comes as uint64_t. */
struct value convert(struct frame *frame, struct value value, struct type type,
                     const struct expr *expr);

struct value translate(struct frame *frame, const struct expr *expr);
struct value translate_as(struct frame *frame, const struct expr *expr, enum type_kind kind);
struct value translate_condition(struct frame *frame, const struct expr *expr);

/* An expression that may itself change something, as the right side of a statement may. */
struct value translate_action(struct frame *frame, const struct expr *expr);

/* The parts of `translate`. */
struct value translate_name(struct frame *frame, const struct expr *expr);
struct value translate_unary(struct frame *frame, const struct expr *expr);
struct value translate_binary(struct frame *frame, const struct expr *expr);
struct value translate_choice(struct frame *frame, const struct expr *expr);
struct value translate_in(struct frame *frame, const struct expr *expr);
struct value translate_field(struct frame *frame, const struct expr *expr);
struct value translate_index(struct frame *frame, const struct expr *expr);
struct value translate_slice(struct frame *frame, const struct expr *expr);
struct value translate_bits(struct frame *frame, const struct expr *expr);
struct value translate_cast(struct frame *frame, const struct expr *expr);
struct value translate_call(struct frame *frame, const struct expr *expr);

/* Reports a call that does not have that many. */
bool has_arguments(struct frame *frame, const struct expr *call, size_t count);

/* False if no built-in has the call's name. */
bool translate_builtin(struct frame *frame, const struct expr *call, struct value *result);
void offer_builtins(struct lw_spelling *spelling);

/* A format that lies `shift` cells (NULL for none) from the fixup. */
struct value format_at_site(struct frame *frame, const struct format *format,
                            const struct expr *shift, struct lw_position position);

/* The value of a constant, enum member or relocation's name. */
struct value resolve_constant(struct generator *generator, struct declaration *declaration,
                              struct lw_position use);

/* Each reports an expression that is not such a constant, and then leaves the result alone. */
bool constant_number(struct generator *generator, const struct expr *expr, uint64_t *number);
bool constant_between(struct generator *generator, const struct expr *expr, const char *what,
                      uint64_t least, uint64_t most, uint64_t *number);
const char *constant_text(struct generator *generator, const struct expr *expr);

/* As lw_charset_take, for constants. */
bool take_code(const struct charset *charset, struct lw_text *text, uint64_t *code);

#endif
