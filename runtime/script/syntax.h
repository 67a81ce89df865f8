/* What a linker script says, as the parser leaves it. */
#ifndef LW_SCRIPT_SYNTAX_H
#define LW_SCRIPT_SYNTAX_H

#include "script/script.h"

/* ---- Expressions ---- */

enum operation {
    OP_NUMBER,
    OP_LONG_NUMBER, /* too wide for anything but a fill pattern */
    OP_SYMBOL,
    OP_DOT,
    OP_CHOOSE,
    OP_ASSERT,

    /* Of a name. */
    OP_ADDR,
    OP_LOADADDR,
    OP_SIZEOF,
    OP_ALIGNOF,
    OP_ORIGIN,
    OP_LENGTH,
    OP_DEFINED,
    OP_SEGMENT_START,

    /* Of nothing. */
    OP_PAGE_SIZE,
    OP_HEADERS_SIZE,

    /* Of one value. */
    OP_NEGATE,
    OP_NOT,
    OP_COMPLEMENT,
    OP_ABSOLUTE,
    OP_ALIGN_DOT,
    OP_LOG2CEIL,
    OP_DATA_END,

    /* Of two. */
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_REMAINDER,
    OP_ADD,
    OP_SUBTRACT,
    OP_SHIFT_LEFT,
    OP_SHIFT_RIGHT,
    OP_AND,
    OP_XOR,
    OP_OR,
    OP_EQUAL,
    OP_UNEQUAL,
    OP_LESS,
    OP_LESS_OR_EQUAL,
    OP_GREATER,
    OP_GREATER_OR_EQUAL,
    OP_BOTH,
    OP_EITHER,
    OP_MIN,
    OP_MAX,
    OP_ALIGN,
    OP_DATA_ALIGN,
    OP_SEALED_END,
};

enum { MOST_OPERANDS = 3 };

struct expression {
    enum operation operation;
    struct lw_position position;
    uint64_t number;
    const char *name; /* or a number as it was written, or the message of an assertion */
    const struct expression *operands[MOST_OPERANDS];
    unsigned depth;
};

/* ---- Choosing input sections ---- */

/* What is asked of a section by a region's attributes or INPUT_SECTION_FLAGS. */
enum trait {
    TRAIT_ALLOCATED = 1,
    TRAIT_STORED = 2, /* allocated, and with contents */
    TRAIT_READ_ONLY = 4,
    TRAIT_WRITABLE = 8,
    TRAIT_CODE = 16,
    TRAIT_DATA = 32,
    TRAIT_PER_THREAD = 64,
    TRAIT_MERGED = 128,
    TRAIT_STRINGS = 256,
    TRAIT_CONTENTS = 512, /* allocated or not */
};

struct traits {
    unsigned with, without;
};

enum sorting { SORT_UNSAID, SORT_NEVER, SORT_BY_NAME, SORT_BY_ALIGNMENT, SORT_BY_PRIORITY };

/* For the names of files or of sections. */
struct pattern {
    struct lw_script_word word;
    size_t literal; /* how many characters come before the first wildcard */
    struct lw_script_words excluded_files;
    enum sorting sortings[2]; /* the second settles ties */
};

struct selection {
    struct pattern *file;
    LW_VECTOR(struct pattern *) sections;
    struct traits traits;
    bool names_file; /* `file` is a path, and no pattern */
    bool kept;
};

/* ---- Statements ---- */

struct assignment {
    const char *name; /* NULL for the location counter */
    bool provided, hidden;
};

enum output_type { TYPE_PLAIN, TYPE_NOLOAD, TYPE_UNALLOCATED, TYPE_READ_ONLY };
enum constraint { ALWAYS, IF_READ_ONLY, IF_WRITABLE };

/* What may stand around the braces of an output section, or of a whole overlay. */
struct placement {
    const struct expression *address, *load_address, *align, *part_align, *fill;
    struct lw_script_word region, load_region;
    struct lw_script_words segments;
    enum output_type type;
    enum constraint constraint;
    bool align_with_input;
};

struct output_section {
    const char *name;
    struct placement placement;
    struct lw_script_statements body;
    const struct lw_script_statement *overlay; /* the first section of its OVERLAY, if any */
    bool ends_overlay;
};

enum statement_kind {
    STATEMENT_ASSIGN,
    STATEMENT_ASSERT,
    STATEMENT_OUTPUT,
    STATEMENT_SELECT,
    STATEMENT_DATA,
    STATEMENT_FILL,
};

struct lw_script_statement {
    enum statement_kind kind;
    struct lw_position position;
    size_t index; /* counts all statements as they are read */
    const struct expression *value;
    union {
        struct assignment assignment;
        struct output_section *output;
        struct selection selection;
        unsigned data_bits;
    };
};

/* ---- Declarations ---- */

struct lw_script_region {
    struct lw_script_word name;
    struct traits traits; /* of the sections that go here unless told otherwise */
    const struct expression *origin, *length;
};

struct lw_script_alias {
    struct lw_script_word name, region;
};

struct lw_script_segment {
    struct lw_script_word name, type;
    const struct expression *load_address, *flags;
    bool has_headers;
};

/* The statements from `first` up to `end` belong beside an output section of another script. */
struct lw_script_insertion {
    size_t first, end;
    struct lw_script_word beside;
    bool after;
};

/* Output sections that must not refer to each other or, if `one_way`, to the first. */
struct lw_script_isolation {
    struct lw_script_words sections;
    bool one_way;
};

#endif
