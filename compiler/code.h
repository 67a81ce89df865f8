/* The tables that describe what a program does: generator calls, and the macros made from them. */
#ifndef LW_COMPILER_CODE_H
#define LW_COMPILER_CODE_H

#include "compiler/data.h"

/* A relation is the set of the outcomes for which it holds. */
enum relation { LESS = 1, EQUAL = 2, GREATER = 4, ALWAYS = 7 };
enum { SIGN_TEST = 8 }; /* marks a relation that lends no subject to the next */

enum class_test { CLASS_NUMERIC, CLASS_ALPHABETIC, CLASS_LOWER, CLASS_NAMED };

enum expression_kind {
    EXPRESSION_NAME, /* `parts` are its subscripts; `left` and `right` choose some characters */
    EXPRESSION_PROCEDURE,
    EXPRESSION_NUMBER,
    EXPRESSION_TEXT,
    EXPRESSION_ALL, /* `codes`, as often as is needed */
    EXPRESSION_ADD,
    EXPRESSION_SUBTRACT,
    EXPRESSION_MULTIPLY,
    EXPRESSION_DIVIDE,
    EXPRESSION_POWER,
    EXPRESSION_NEGATE,
    EXPRESSION_PHRASE, /* operands that belong together */

    EXPRESSION_RELATION, /* `left` is NULL if the subject is implied */
    EXPRESSION_CLASS,
    EXPRESSION_AND,
    EXPRESSION_OR,
    EXPRESSION_NOT,
    EXPRESSION_TRUTH,
    EXPRESSION_SWITCH,
    EXPRESSION_OUTCOME, /* a relation of the subroutines' word OUTCOME with zero */

    /* Run 4 replaces all of these. */
    EXPRESSION_MATCH, /* a subject of EVALUATE, and an object */
    EXPRESSION_RANGE,
    EXPRESSION_RECORD_OF, /* a file's longest record */
    EXPRESSION_INDEX_OF,  /* the index that searches table `left`, given VARYING `right` */
    EXPRESSION_COUNT_OF,
};

struct expression {
    enum expression_kind kind;
    unsigned variant; /* a relation, a class test, a truth, or the kind of a phrase */
    struct place place;
    unsigned depth;
    struct expression *left, *right;
    struct expressions parts;

    struct lw_text text; /* a name, or a literal as it was written */
    struct expression *qualifier;
    struct lw_text codes;
    uint64_t magnitude;
    int digits, scale;
    bool negative;
    bool is_zero; /* the figurative constant */
    bool rounded;
    bool is_count; /* of a PERFORM, so it must be an integer */

    bool replied, failed; /* run 4 has seen it; and found it wrong */
    struct item *item;
    struct procedure *procedure; /* until run 1.4, the section in which it is written */
};

static inline bool cobol_is_formula(const struct expression *expression) {
    return expression->kind >= EXPRESSION_ADD && expression->kind <= EXPRESSION_NEGATE;
}

struct procedure {
    const char *name; /* NULL for the statements of an AT END */
    struct place place;
    struct procedure *section, *homonym;
    bool is_section, is_declarative, is_own_code, has_use;
    uint32_t start, link; /* labels: of its first order, and of its exit's link word */
    size_t first_call, call_count;
    bool ends_range, altered;
};

/* In the order in which run 2 sorts their calls. */
enum generator {
    GENERATOR_USE,
    GENERATOR_OPEN,
    GENERATOR_READ,
    GENERATOR_IMPLIED_END,
    GENERATOR_WRITE,
    GENERATOR_CLOSE,
    GENERATOR_ACCEPT,
    GENERATOR_DISPLAY,
    GENERATOR_MOVE,
    GENERATOR_INITIALIZE,
    GENERATOR_SET,
    GENERATOR_ARITHMETIC,
    GENERATOR_EXAMINE,
    GENERATOR_STRING,
    GENERATOR_UNSTRING,
    GENERATOR_IF,
    GENERATOR_GO,
    GENERATOR_ALTER,
    GENERATOR_PERFORM,
    GENERATOR_EXIT,
    GENERATOR_STOP,
    GENERATOR_ENTER,
    GENERATOR_JUMP,
    GENERATOR_LABEL,
    GENERATOR_START,
    GENERATOR_FINISH,
    GENERATORS
};

/* The variants of each generator's calls. */
enum { OPEN_OUTPUT = 1, NO_REWIND = 2, WITH_LOCK = 4 };
enum { ADVANCE_NONE, ADVANCE_BEFORE, ADVANCE_AFTER };
enum { SET_TRUE, SET_ON, SET_OFF };
enum { STOP_RUN, STOP_PAUSE };
enum { EXAMINE_ADDS, EXAMINE_REPLACES_COUNT };
enum { ARITHMETIC_GIVING = EXPRESSION_NAME, ARITHMETIC_REMAINDER = EXPRESSION_PHRASE };
enum { USE_ON_INPUT = 1 << USE_SLOTS, USE_ON_OUTPUT = 2 << USE_SLOTS }; /* and a bit for an event */

/* The parts of a phrase of EXAMINE or INSPECT. */
enum { PHRASE_SOUGHT, PHRASE_COUNTER, PHRASE_BY, PHRASE_BEFORE, PHRASE_AFTER, PHRASE_PARTS };

/* One step of a statement. The generator's own file says what its operands are. */
struct call {
    enum generator generator;
    unsigned variant;
    struct place place;
    uint32_t sequence;
    struct expression *first, *second, *third;
    struct expressions sources, targets;
    bool corresponding, guarded;
    bool failed;
    uint32_t label;
    struct procedure *procedure;
    struct own_code *own_code;
    struct call *next;
};

enum base {
    BASE_NONE,
    BASE_HERE,
    BASE_LABEL,
    BASE_STORAGE,
    BASE_TABLE,
    BASE_LIBRARY,
};

struct address {
    enum base base;
    uint32_t value;
    const char *name; /* in the library */
};

enum macro_kind {
    MACRO_ORDER,  /* `a`, `i` and `m`, which for MOV is where it moves to */
    MACRO_NUMBER, /* `word` */
    MACRO_LABEL,  /* `a` */
    MACRO_BRANCH, /* to `a`, if A has relation `i` with zero */
    MACRO_CALL,   /* of subroutine `a`, for the descriptor at `m` */
};

struct macro {
    enum macro_kind kind;
    const char *mnemonic;
    struct address a, m;
    unsigned i;
    bool fixed; /* run 6 must leave it as it is */
    uint64_t word;
    uint32_t sequence;
    struct place place;
};

struct macros {
    struct macro *items;
    size_t count, capacity;
};

/* The cards between ENTER MODAL and ENTER COBOL, and what run 1.4 makes of them. */
struct own_code {
    uint32_t first_card, end_card;
    struct macros macros;
};

#endif
