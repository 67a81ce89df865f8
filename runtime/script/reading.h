/* What the scanner, the parser and their helpers share while a script is read. */
#ifndef LW_SCRIPT_READING_H
#define LW_SCRIPT_READING_H

#include "script/syntax.h"

enum {
    DEEPEST_INCLUDE = 16,
    DEEPEST_EXPRESSION = 1000,
    MOST_SCRIPT_FILES = 1000,
    MOST_SCRIPT_BYTES = 16 << 20,
};

/* Which characters make a word, and which words are reserved, depends on where they stand. */
enum vocabulary { AMONG_COMMANDS = 1, AMONG_PATTERNS = 2, AMONG_FILES = 4 };

/* The value of the token for PROVIDE, HIDDEN and PROVIDE_HIDDEN. */
enum { IS_PROVIDED = 1, IS_HIDDEN = 2 };

/* Where scanning goes on at the end of an included file. */
struct includer {
    struct lw_position next;
    void *buffer;
};

struct reading {
    struct lw_context *context;
    const struct lw_script_origin *origin;
    struct lw_script *script;

    /* The scanner's. */
    struct lw_position next;
    struct includer includers[DEEPEST_INCLUDE];
    unsigned include_depth;
    enum vocabulary vocabulary, outer_vocabulary;
    size_t open_brackets, open_choices; /* within the present expression */
    bool is_bracketed;                  /* that expression ends with its first bracket's partner */
    bool wants_name;                    /* the next operand names a section or the like */
    struct lw_text token;               /* the last one, for messages */

    /* The parser's. */
    struct lw_script_statements *statements; /* that the next one joins */
    struct placement *placement;             /* that is being read */
    struct lw_script_segment *segment;
    size_t first_uninserted;
    bool lays_out, inserts;
};

#define READING_NEW(reading, type, ...)                                                            \
    ((type *)lw_duplicate(&(reading)->context->arena, &(type){__VA_ARGS__}, 1, sizeof(type)))

/* scanner.l */
bool lw_script_parse(struct reading *reading);
void lw_script_expect_expression(void *scanner);

/* "; did you mean 'KEYWORD'?", or "" if the word is like none that could stand here. */
const char *lw_script_keyword_hint(struct reading *reading, struct lw_text word);

/* reading.c. Each function that can fail reports why. */

/* The first character of `text` that is not white space or in a comment. */
const char *lw_script_skip_blanks(const char *text);

/* Whether `text` starts with "=", "+=" or the like. */
bool lw_script_starts_assignment(const char *text);

const struct lw_source *lw_script_open_include(struct reading *reading, struct lw_script_word name);
void lw_script_add_folder(struct reading *reading, struct lw_script_word folder);

/* expressions.c. An expression that is in error is reported, and stands as the number 0. */
const struct expression *lw_script_number(struct reading *reading, struct lw_script_word word);
const struct expression *lw_script_name(struct reading *reading, struct lw_script_word name);
const struct expression *lw_script_operate(struct reading *reading, struct expression model);
const struct expression *lw_script_call(struct reading *reading, struct lw_script_word name,
                                        const struct expression *first,
                                        const struct expression *second);
bool lw_script_takes_name(struct lw_text function);

/* statements.c */
struct lw_script_statement *lw_script_add(struct reading *reading,
                                          struct lw_script_statement model);

/* `operation` is that of "+=" and its like, or OP_NUMBER for "=". */
struct lw_script_statement *lw_script_assign(struct reading *reading, struct lw_script_word target,
                                             enum operation operation,
                                             const struct expression *value);
void lw_script_begin_output(struct reading *reading, struct lw_script_word name);
void lw_script_end_overlay(struct reading *reading, size_t first, const struct placement *shared,
                           bool isolated);
struct pattern *lw_script_pattern(struct reading *reading, struct lw_script_word word);
void lw_script_sort(struct reading *reading, struct pattern *pattern, enum sorting sorting);
void lw_script_select(struct reading *reading, struct selection selection);
void lw_script_insert(struct reading *reading, struct lw_script_word beside, bool after);
void lw_script_set_feature(struct reading *reading, struct lw_script_word feature);
struct traits lw_script_region_traits(struct reading *reading, struct lw_script_words words);
struct traits lw_script_section_traits(struct reading *reading, struct lw_script_words words);

/* Checks that the word is one of `spellings`, which end in NULL. The first is the usual one. */
void lw_script_expect_word(struct reading *reading, struct lw_script_word word,
                           const char *const *spellings);

#endif
