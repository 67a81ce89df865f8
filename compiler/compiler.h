/* One compilation: the tables that pass from run to run, and the runs themselves. */
#ifndef LW_COMPILER_COMPILER_H
#define LW_COMPILER_COMPILER_H

#include "base/names.h"
#include "base/spelling.h"
#include "compiler/cobol.h"
#include "compiler/code.h"

enum {
    MOST_TOKENS = 1000000,
    MOST_ERRORS = 1000,
    MOST_CARDS = 1000000,
    MOST_ITEMS = 100000,
    MOST_NESTING = 200,  /* of the operators in an expression */
    MOST_OPERANDS = 500, /* in one list */
    MOST_SUBSCRIPTS = 7,
    MOST_HOMONYMS = 1000,
    MOST_SPELLING_HINTS = 50, /* each looks at every name */
    /* A program far too large for memory is still measured, up to this many words. */
    MOST_MEASURED = 1 << 19,
};

/* A line of the source or of a copied file, without its newline. */
struct card {
    const struct lw_source *source;
    struct lw_text text;
    uint32_t line;
    bool copied;
};

struct token {
    int kind;
    unsigned value; /* of a relation */
    struct place place;
    struct lw_text text; /* a word is in capitals, and a literal has no quotes */
    bool in_area_a;
    const struct word *word;
    struct own_code *own_code;
};

struct tokens {
    struct token *items;
    size_t count, capacity;
};

struct correction {
    enum lw_severity severity;
    struct place place;
    size_t order;
    const char *text;
};

/* An entry of the data analyzer. */
struct use {
    const struct item *item;
    struct place place;
    bool changes;
};

struct scratch {
    uint64_t offset, words;
};

/* A file of the library that was linked. */
struct subroutines {
    const char *name;
    uint64_t address, words;
};

struct compiler {
    struct lw_context *context;
    struct lw_arena *arena;
    const struct lw_cobol_options *options;
    struct lw_cobol_result *result;
    LW_VECTOR(struct correction) corrections;
    size_t errors;

    /* Run 1.0 */
    LW_VECTOR(struct card) cards;
    struct tokens tokens;
    bool decimal_comma;
    bool cut_short; /* a limit was met, so the tokens are not all there */

    /* Runs 1.1 and 1.2 */
    const char *program_name;
    struct place program_place;
    uint64_t memory_words;
    char currency;
    const struct item *alphabet; /* the program's collating sequence, unless that is Fieldata's */
    uint8_t lowest, highest;
    LW_VECTOR(struct item *) items;
    struct lw_names item_names;
    LW_VECTOR(struct file *) files;
    struct item *tally;
    LW_VECTOR(uint64_t) storage; /* its first words; no more than MOST_MEASURED are kept */
    uint64_t storage_words, declared_words;

    /* Runs 1.3 to 4 */
    LW_VECTOR(struct call *) calls;
    LW_VECTOR(struct procedure *) procedures;
    struct expressions procedure_names;
    uint32_t label_count; /* labels are numbered from 1 */
    uint32_t main_label, finish_label;
    bool holds_lines; /* some DISPLAY has NO ADVANCING */
    LW_VECTOR(struct use) uses;
    size_t spelt_nodes; /* of conditions, with their condition-names spelt out */

    /* Runs 3 to 6 */
    const struct call *call; /* the one in hand */
    struct macros macros, table;
    struct lw_names constants, literals, entries;
    LW_VECTOR(uint32_t) slots;
    LW_VECTOR(struct scratch) scratch;
    size_t slots_used, scratch_used;
    struct address ranks, point; /* what the library knows as RANKS and POINT */

    /* Runs 7 and 8 */
    struct lw_names forms;
    uint32_t *label_offsets;
    uint64_t program_words, total_words;
    struct lw_module *module;
    uint64_t *image; /* memory, from address 0, once the link has succeeded */
    LW_VECTOR(struct subroutines) subroutines;
    LW_VECTOR(const char *) label_names; /* made when first needed */
};

/* ---- Messages (messages.c) ---- */

/* Both keep the message until cobol_report, which gives them in the order of the source.
 * cobol_error returns false. */
bool cobol_error(struct compiler *compiler, struct place place, const char *format, ...)
    LW_PRINTF(3, 4);
void cobol_warning(struct compiler *compiler, struct place place, const char *format, ...)
    LW_PRINTF(3, 4);
bool cobol_unsupported(struct compiler *compiler, struct place place, const char *feature);

/* Notes a form that MOBILE did not have, which is an error under --std=61. */
void cobol_later(struct compiler *compiler, struct place place, const char *form);

void cobol_report(struct compiler *compiler);
uint32_t cobol_line(const struct compiler *compiler, struct place place);

/* ---- Names (names.c, device_names.c) ---- */

struct item *cobol_declare(struct compiler *compiler, enum item_kind kind, const char *name,
                           struct place place);
const char *cobol_item_name(const struct item *item);

/* The items that a name and its qualifiers fit: one of them, and whether there are more. */
struct item *cobol_match_name(const struct compiler *compiler, const struct expression *name,
                              bool *ambiguous);

/* The one item of that name. Reports that there is none, or several. */
struct item *cobol_find_item(struct compiler *compiler, const struct expression *name);
struct file *cobol_find_file(struct compiler *compiler, const struct expression *name);

/* The device or sense flip-flop that has this name in MOBILE; false if none has. */
bool cobol_find_device(struct lw_text name, enum item_kind *kind, unsigned *number);
const char *cobol_unit_name(struct compiler *compiler, unsigned unit);

/* The tables that an item lies in, itself included, the outermost first. Returns how many. */
size_t cobol_tables_of(const struct item *item, const struct item *tables[MOST_SUBSCRIPTS]);
bool cobol_is_within(const struct item *item, const struct item *group);

/* ---- Expressions (expressions.c) ---- */

struct expression *cobol_leaf(struct compiler *compiler, enum expression_kind kind,
                              struct place place);

/* Either operand may be NULL, but not both. Reports nesting that is too deep. */
struct expression *cobol_combine(struct compiler *compiler, enum expression_kind kind,
                                 struct expression *left, struct expression *right);
struct expression *cobol_relate(struct compiler *compiler, struct expression *left,
                                unsigned relation, struct expression *right);
struct expression *cobol_integer(struct compiler *compiler, struct place place, uint64_t value);
struct expression *cobol_all_of(struct compiler *compiler, struct place place, uint8_t code);
struct expression *cobol_zero(struct compiler *compiler, struct place place);
struct expression *cobol_name_of(struct compiler *compiler, struct place place, struct item *item);
struct expression *cobol_copy_of(struct compiler *compiler, const struct expression *expression);

/* Both report a list that is too long. */
struct expressions cobol_add(struct compiler *compiler, struct expressions list,
                             struct expression *expression);
struct expressions cobol_list(struct compiler *compiler, struct expression *expression);

/* ---- Pictures (translate/picture.c) ---- */

/* Sets the format of a picture, and returns its size. Reports a bad one, and returns 0. */
uint64_t cobol_read_picture(struct compiler *compiler, struct lw_text text, struct place place,
                            bool blank_when_zero, struct format *format);

/* ---- Reserved words (translate/words.c) ---- */

/* Offers the verbs and their terminators, any of which reads as a name if it is misspelt. */
void cobol_offer_verbs(struct lw_spelling *spelling);

/* ---- Storage (storage.c) ---- */

/* The Fieldata code of a character that has one, and the codes of such a string. */
uint8_t cobol_code(char character);
struct lw_text cobol_codes(struct compiler *compiler, const char *string);

/* Returns the offset of new words, which are +0. */
uint64_t cobol_reserve(struct compiler *compiler, uint64_t words);
void cobol_store_code(struct compiler *compiler, uint64_t offset, uint8_t code);
void cobol_store_word(struct compiler *compiler, uint64_t offset, uint64_t word);
uint64_t cobol_word(bool negative, uint64_t magnitude);
uint64_t cobol_word_of_codes(uint8_t code);

/* A signed binary integer of the compiler's own. */
struct item *cobol_counter(struct compiler *compiler, const char *name, struct place place);

static inline uint32_t cobol_new_label(struct compiler *compiler) {
    return ++compiler->label_count;
}

/* ---- The runs ---- */

void cobol_read_cards(struct compiler *compiler, const struct lw_source *source); /* 1.0 */
bool cobol_parse(struct compiler *compiler);                                      /* 1.1 to 1.3 */
void cobol_end_translation(struct compiler *compiler);                            /* 1.4 */
void cobol_sort_calls(struct compiler *compiler);                                 /* 2 */
void cobol_reply(struct compiler *compiler);                                      /* 4 */
void cobol_generate(struct compiler *compiler);                                   /* 3 */
void cobol_sort_macros(struct compiler *compiler);                                /* 5 */
void cobol_optimise(struct compiler *compiler);                                   /* 6 */
void cobol_preassemble(struct compiler *compiler);                                /* 7 */
void cobol_assemble(struct compiler *compiler);                                   /* 8 */

/* Prints a run's output, if that was asked for (listing/runs.c). */
void cobol_print_run(struct compiler *compiler, enum lw_cobol_run run);
void cobol_write_listing(struct compiler *compiler);

#endif
