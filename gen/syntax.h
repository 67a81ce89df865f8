/* A description as it was written. Lists are linked by `next`, and `match` has already become a
 * chain of `if`. */
#ifndef GEN_SYNTAX_H
#define GEN_SYNTAX_H

#include "base/names.h"
#include "base/source.h"

struct binding;
struct statement;

enum expr_kind {
    EXPR_NUMBER,
    EXPR_TEXT,   /* name */
    EXPR_JOIN,   /* text with values in it: items */
    EXPR_NAME,   /* name */
    EXPR_UNARY,  /* name is the operator: left */
    EXPR_BINARY, /* left name right */
    EXPR_CHOICE, /* left ? right : third */
    EXPR_IN,     /* left in [items] */
    EXPR_RANGE,  /* left..right, as a pattern */
    EXPR_LIST,   /* [items] */
    EXPR_FIELD,  /* left.name */
    EXPR_CALL,   /* name(items) */
    EXPR_INDEX,  /* left[right] */
    EXPR_SLICE,  /* left[right..third], either of which may be NULL */
    EXPR_BITS,   /* left[right:third] */
    EXPR_AS,     /* left as name(items), with [] if `many` */
    EXPR_TAKE,   /* take name(items) from left */
    EXPR_NEW,    /* new name { bindings } */
    EXPR_BLOCK,  /* { block } */
};

struct expr {
    struct expr *next;
    enum expr_kind kind;
    struct lw_position position;
    uint64_t number;
    const char *name;
    struct expr *left, *right, *third, *items;
    struct binding *bindings;
    struct statement *block;
    bool many;
};

/* `name = value` in a list of settings, fields or rows. A `when` has the name "when". */
struct binding {
    struct binding *next;
    struct lw_position position;
    const char *name; /* NULL if the key is `number` */
    uint64_t number;
    struct expr *value; /* NULL for a bare name */
    struct expr *via;
    struct statement *block; /* of `name { ... }` */
    bool has_block;
    bool quoted; /* the name is */
};

struct parameter {
    struct parameter *next;
    struct lw_position position;
    const char *name;
    struct expr *type; /* a name, with `many` for a list; NULL for a number */
};

enum statement_kind {
    STATEMENT_LET,
    STATEMENT_VAR,
    STATEMENT_ASSIGN, /* target name value, where name is the operator */
    STATEMENT_DO,
    STATEMENT_IF,
    STATEMENT_FOR, /* name in value, or in value..target */
    STATEMENT_WHILE,
    STATEMENT_BREAK,
    STATEMENT_CONTINUE,
    STATEMENT_RETURN,
    STATEMENT_REQUIRE, /* value else target; `error` has no value */
    STATEMENT_WARNING,
    STATEMENT_PUT,        /* value */
    STATEMENT_PUT_FIELDS, /* value { bindings } at target */
    STATEMENT_INTO,
};

struct statement {
    struct statement *next;
    enum statement_kind kind;
    struct lw_position position;
    const char *name;
    struct expr *value, *target, *type;
    struct binding *bindings;
    struct statement *body, *otherwise;
    bool wraps;
};

enum member_kind {
    MEMBER_FIELD,
    MEMBER_POSITIONED, /* name @ high..low */
    MEMBER_PIECE,      /* name[high:low] */
    MEMBER_PACKED,     /* packed type { members } */
    MEMBER_LET,
    MEMBER_IF,
    MEMBER_REQUIRE, /* value else message */
    MEMBER_OFFSET,  /* @value */
};

enum sign { SIGN_NONE, SIGN_SIGNED, SIGN_EITHER };
enum repeat { REPEAT_ONCE, REPEAT_COUNT, REPEAT_REST, REPEAT_UNTIL };

struct member {
    struct member *next;
    enum member_kind kind;
    struct lw_position position;
    const char *name;
    struct expr *type;
    enum sign sign;
    enum repeat repeat;
    struct expr *count; /* or the `until` expression */
    struct expr *high, *low;
    struct expr *names, *within, *at, *value, *message;
    bool fixed; /* `value` came after `==` */
    struct member *members, *otherwise;
};

/* One way to write an instruction, or a part of one. */
struct alternative {
    struct alternative *next;
    struct expr *syntax;
    struct expr *formats;
    struct binding *bindings;
};

enum declaration_kind {
    DECLARE_LANGUAGE,
    DECLARE_IMPORT,
    DECLARE_MACHINE,
    DECLARE_CHARSET,
    DECLARE_CONST,
    DECLARE_ENUM,
    DECLARE_ENUM_MEMBER,
    DECLARE_VAR,
    DECLARE_FUNCTION,
    DECLARE_RECORD,
    DECLARE_FORMAT,
    DECLARE_FILE,
    DECLARE_RELOCATION,
    DECLARE_RULE_PART,
    DECLARE_ANCHOR,
    DECLARE_SLOT,
    DECLARE_STUB,
    DECLARE_TEMPLATE,
    DECLARE_COMBINE,
    DECLARE_SPACE,
    DECLARE_LINK,
    DECLARE_OPTION,
    DECLARE_FLAG, /* an option of the link */
    DECLARE_MODE,
    DECLARE_INSTRUCTION,
    DECLARE_ALIAS,
    DECLARE_DATA,
};

enum progress { PROGRESS_NONE, PROGRESS_STARTED, PROGRESS_DONE };

struct declaration {
    struct declaration *next, *next_of_kind;
    enum declaration_kind kind;
    struct lw_position position;
    const char *name;
    bool exported;
    struct expr *value; /* a constant's value, a record's size, a slot's `for`, a stub's reach */
    bool quoted;        /* an enum member that only spells its value, and is no constant */
    struct expr *type;
    struct expr *space;        /* of a format */
    struct expr *beyond;       /* of a stub */
    struct expr *every, *flag; /* of a relocation that sweeps the code */
    struct parameter *parameters;
    struct binding *bindings;
    struct statement *body;
    struct member *members;
    struct alternative *alternatives;
    const char *row_name; /* `for row_name in { bindings }` */

    /* Filled in as it is checked. */
    enum progress progress;
    void *meaning;
    unsigned index; /* among the declarations of its kind */
};

/* What the scanner and the parser share while they read one file. */
struct parsing {
    struct lw_context *context;
    const struct lw_source *source;
    size_t offset;    /* of the next character */
    unsigned depth;   /* of brackets: declaration words are keywords only outside them all */
    size_t after_dot; /* the offset just past the last '.', where a word is a field's name */
    int last_token;
    const struct lw_names *renamed; /* what some names are to be read as; may be NULL */
    struct declaration *first, **end;
};

/* What to add to a syntax error at that offset: "", or text that starts with "; " (advice.c). */
const char *syntax_advice(const struct parsing *parsing, size_t offset);

/* The words that start declarations, and then NULL; whether a word is never a name (scanner.l). */
const char *declaration_word(size_t index);
bool is_reserved(const char *word);

/* Reports syntax errors, one for each declaration at most, and returns what could be read. */
struct declaration *parse_source(struct lw_context *context, const struct lw_source *source,
                                 const struct lw_names *renamed);

struct expr *make_expr(struct lw_arena *arena, enum expr_kind kind, struct lw_position position);
struct expr *make_number(struct lw_arena *arena, uint64_t number, struct lw_position position);
struct expr *make_binary(struct lw_arena *arena, const char *operator, struct lw_position position,
                         struct expr *left, struct expr *right);

/* Whether the name occurs in the expression, which may be NULL. */
bool mentions(const struct expr *expr, const char *name);

/* Where the expression's first token is. */
struct lw_position start_of(const struct expr *expr);

size_t count_exprs(const struct expr *list);
size_t count_parameters(const struct parameter *list);

static inline bool same(const char *a, const char *b) {
    return a && b && strcmp(a, b) == 0;
}

#endif
