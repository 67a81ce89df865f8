/* Command lines, read from a table, in GNU ld's manner: a long option takes one dash or two, and a
 * value follows "=", follows a letter directly, or is the next word. "@FILE" stands for the words
 * in a file, and "--" ends the options. */
#ifndef LW_TOOLS_TOOL_OPTIONS_H
#define LW_TOOLS_TOOL_OPTIONS_H

#include "base/spelling.h"
#include "link/options.h"

/* What lw_next_argument gives besides options. A tool numbers its own from LW_FIRST_OPTION. */
enum lw_argument_code {
    LW_ARGUMENT_END,
    LW_ARGUMENT_BAD,     /* it has been reported */
    LW_ARGUMENT_OPERAND, /* not an option */
    LW_ARGUMENT_CLAIMED, /* not in the table, but `claims` knows it */
    LW_OPTION_HELP,
    LW_OPTION_VERSION,
    LW_OPTION_LIST_TARGETS,
    LW_OPTION_TARGET,
    LW_FIRST_OPTION,
};

/* A table ends with a row that has no spellings. A value of the form "[=ORDER]" may be
 * left out, and so is never the next word. */
struct lw_option {
    int code;
    const char *spellings; /* as --help shows them, such as "-o, --output" */
    const char *value;     /* what --help calls its value, or NULL if it takes none */
    const char *help;      /* NULL keeps it out of --help */
};

/* --help, --version, --list-targets and -t, which every tool has. */
extern const struct lw_option lw_common_options[];

struct lw_arguments {
    struct lw_context *context;
    const struct lw_option *table;
    struct lw_strings words;
    size_t next;
    bool only_operands;

    /* The long options of the program that this one stands in for, without dashes and with spaces
     * between them, or NULL. One that is not offered is refused, not read as a letter's value. */
    const char *foreign;

    /* For options that the table cannot list; both may be NULL. `claims` is asked with two dashes.
     * `explain` reports an option that nobody knows, given the table's nearest spelling. */
    bool (*claims)(const char *option);
    void (*explain)(struct lw_context *context, const char *option, struct lw_spelling *spelling);
};

struct lw_argument {
    int code;
    const char *name; /* the option as it was typed, without its value */
    const char *value;
};

/* Appends `count` words to `words`, with response files expanded. Reports a failure. */
bool lw_expand_words(struct lw_context *context, char *const *given, size_t count,
                     struct lw_strings *words);

struct lw_argument lw_next_argument(struct lw_arguments *arguments);

/* Reads the argument's value as a number in a range. Reports one that is not. */
bool lw_argument_number(struct lw_context *context, struct lw_argument argument, uint64_t least,
                        uint64_t most, uint64_t *number);

/* The row with that spelling, which has one dash or two; or NULL. */
const struct lw_option *lw_find_option(const struct lw_option *table, struct lw_text spelling);

/* Takes the next of the words that spaces divide `*rest` into. `*rest` may be NULL. */
bool lw_take_word(const char **rest, struct lw_text *word);

/* Says that an option does not do what it seems to. --fatal-warnings does not apply, since it would
 * stop builds that have always passed the option. */
void lw_warn_of_option(struct lw_context *context, const char *format, ...) LW_PRINTF(2, 3);

bool lw_report_unknown_option(struct lw_context *context, const char *option,
                              const struct lw_spelling *spelling);

void lw_print_options(FILE *stream, const struct lw_option *table);

#endif
