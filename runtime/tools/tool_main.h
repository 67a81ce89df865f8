/* What the `main` of every tool does at its start and at its end. */
#ifndef LW_TOOLS_TOOL_MAIN_H
#define LW_TOOLS_TOOL_MAIN_H

#include "tools/tool_options.h"

struct lw_example {
    const char *arguments;
    const char *meaning;
};

struct lw_tool {
    const char *name;  /* used when the program's own is not known */
    const char *usage; /* what follows the name in the first line of --help */
    const char *summary;
    const struct lw_option *options;
    const struct lw_example *examples; /* ending in a zeroed one */
    void (*print_more_help)(FILE *stream);
};

/* A context that speaks in the name by which the program was run. */
struct lw_context lw_tool_context(const struct lw_tool *tool, int count, char *const *words);

/* Readies `arguments` for lw_next_argument. Reports a failure. */
bool lw_tool_arguments(struct lw_context *context, const struct lw_tool *tool, int count,
                       char *const *words, struct lw_arguments *arguments);

/* Answers --help, --version or --list-targets. False for any other code. */
bool lw_tool_answer(const struct lw_context *context, const struct lw_tool *tool, int code);

/* Whether a sanitizer is watching. Otherwise memory and mappings are best left to the system, which
 * drops them all at once. */
bool lw_tool_must_tidy(void);

/* The status for `main` to return: a failure if standard output could not be written. */
int lw_tool_finish(struct lw_context *context, enum lw_exit_status status);

#endif
