/* The tables that describe a program's data and files. Sizes and offsets count characters. */
#ifndef LW_COMPILER_DATA_H
#define LW_COMPILER_DATA_H

#include "base/text.h"
#include "base/vector.h"
#include "mobidic.h"

enum { WORD_CHARACTERS = 6, CODES = 64, MOST_DIGITS = 18, WORD_DIGITS = 10 };

/* A character of the expanded source: its card, and its offset in that card's file. */
struct place {
    uint32_t card, offset;
};

struct expression;

struct expressions {
    struct expression **items;
    size_t count, capacity;
};

enum category {
    CATEGORY_GROUP,
    CATEGORY_ALPHABETIC,
    CATEGORY_ALPHANUMERIC,
    CATEGORY_ALPHANUMERIC_EDITED,
    CATEGORY_NUMERIC,
    CATEGORY_NUMERIC_EDITED,
};

/* How characters or words stand for a value. */
struct format {
    enum category category;
    unsigned form; /* of a number: MOBIDIC_COB_DISPLAY and the rest */
    int digits;
    int scale; /* the value is its digits over ten to this power */
    bool has_sign, sign_leads, sign_separate;
    bool justified;
    struct lw_text pattern; /* Fieldata codes, if it is edited */
};

static inline struct format cobol_binary_format(int digits, int scale) {
    return (struct format){.category = CATEGORY_NUMERIC,
                           .form = MOBIDIC_COB_BINARY,
                           .digits = digits,
                           .scale = scale,
                           .has_sign = true};
}

enum item_kind {
    ITEM_DATA,
    ITEM_CONDITION, /* level 88, of its parent */
    ITEM_FILE,      /* the parent of its records */
    ITEM_DEVICE,
    ITEM_SWITCH,
    ITEM_SWITCH_ON,
    ITEM_SWITCH_OFF,
    ITEM_CLASS,
    ITEM_ALPHABET,
};

enum data_section { SECTION_NONE, SECTION_FILE, SECTION_WORKING, SECTION_CONSTANT };
enum usage { USAGE_UNSTATED, USAGE_DISPLAY, USAGE_BINARY, USAGE_INDEX };
enum side { SIDE_NONE, SIDE_LEFT, SIDE_RIGHT };

/* Devices that are no units, numbered after those that are. */
enum {
    DEVICE_ANY_TAPE = MOBIDIC_DEVICES,
    DEVICE_WORD_SWITCHES,
    DEVICE_ACCUMULATOR,
    DEVICE_NEW_PAGE
};

enum { LAST_GROUP_LEVEL = 49, LEVEL_RENAMES = 66, LEVEL_ALONE = 77, LEVEL_CONDITION = 88 };

/* An entry's clauses, as they were written. */
struct clauses {
    unsigned given; /* a bit for each enum clause */
    struct lw_text picture;
    struct place picture_place;
    enum usage usage;
    enum side synchronized, sign_side;
    bool sign_separate, justified, blank_when_zero, is_signed;
    enum category class; /* CATEGORY_GROUP if it is not stated */
    uint32_t size;
    int point;        /* places to the left */
    char suppression; /* Z, * or $ */
    uint32_t leaving;
    struct expression *redefines, *renames, *renames_through, *depending;
    struct expressions values;
};

/* Anything that is named outside the Procedure Division. */
struct item {
    enum item_kind kind;
    const char *name; /* NULL for FILLER */
    struct place place;
    unsigned level;
    size_t serial; /* its place among all items */
    enum data_section section;
    struct item *parent, *children, *last_child, *next;
    struct item *homonym; /* the item of this name before it */
    struct clauses clauses;
    bool broken; /* an error has been reported, and uses of it need none */

    struct format format;
    uint64_t offset, size;            /* of its first occurrence */
    uint64_t stride;                  /* the room of one occurrence */
    uint32_t occurs;                  /* 0 without OCCURS */
    bool aligned;                     /* it has, or is, an item that takes whole words */
    bool has_signed_word, has_values; /* it, or an item in it */
    struct item *first_index;
    const struct item *indexed; /* the table of an index */
    const struct item *redefined;
    const struct item *variable_table; /* the one in it that has DEPENDING ON */

    unsigned number; /* of a device or a switch */
    /* For each code: whether it is of the class, or its rank in the alphabet. */
    const uint8_t *table;
    uint8_t lowest, highest; /* codes of an alphabet */
    struct file *file;
};

enum labels { LABELS_OMITTED, LABELS_STANDARD, LABELS_OWN };
enum { USE_SLOTS = MOBIDIC_COB_FILE_STATE - MOBIDIC_COB_USES, MOST_FILES = 64 };

struct file {
    struct item *item;
    unsigned unit;
    const struct token *host_name; /* what ASSIGN has in place of a device */
    struct expression *renaming, *status, *identity;
    struct expressions named_records;
    bool described, has_label_clause, has_record_clause;
    enum labels labels;
    uint32_t block_size, record_size; /* as the FD states them, or 0 */
    bool block_in_records;
    struct file *same_area; /* the first of the files that share its record area */
    struct file *same_tape;
    uint32_t position; /* on a multiple file tape, from 1 */

    uint32_t record_words, block_words;
    uint32_t block; /* where its data block is in the table */
    uint64_t buffer;
    bool is_written, lacks_at_end;
    struct procedure *at_end; /* what a READ without AT END does */
    struct procedure *uses[USE_SLOTS];
    bool use_names_file[USE_SLOTS];
};

static inline uint64_t cobol_words_for(uint64_t characters) {
    return (characters + WORD_CHARACTERS - 1) / WORD_CHARACTERS;
}

static inline uint64_t cobol_power_of_ten(int exponent) {
    uint64_t power = 1;
    while (exponent-- > 0)
        power *= 10;
    return power;
}

#endif
