/* The linker's front end: from a command line to a target, a loader and mapped inputs. */
#ifndef LW_TOOLS_LD_H
#define LW_TOOLS_LD_H

#include "loaders/loader.h"
#include "script/script.h"
#include "tools/tool_main.h"

/* An input as the command line or a script names it. */
struct lw_ld_request {
    const char *name;
    bool is_library; /* `name` followed -l */
    bool is_script;  /* or -T */
    bool whole_archive;
    struct lw_step step;         /* of another kind than an input, it has no name */
    struct lw_position position; /* in its script; without a source if it has none */
};

struct lw_ld_command {
    struct lw_link_options options;
    const struct lw_target *target; /* NULL until an option or an input tells */
    LW_VECTOR(struct lw_ld_request) requests;
    LW_VECTOR(struct lw_argument) given; /* the options, in order */
    struct lw_script script;             /* all the scripts together */
    const char *sysroot;
    const char *space;
    const char *format; /* --oformat, if it is not a memory format */
    bool answered;      /* it only asked for help or the like, and has had it */
};

extern const struct lw_tool lw_ld_tool;

/* For a loader whose system runs code during the link. The runtime has no emulators, so this comes
 * from the program, and starts the loader's `system`. */
struct lw_ld_emulator {
    const struct lw_loader *loader;
    void *functions;
};

/* ld_run.c. All of a linker's `main`. `emulator` may be NULL. */
int lw_ld_main(int count, char **words, const struct lw_ld_emulator *emulator);

/* ld_command.c. Reports bad usage. */
bool lw_ld_read_command(struct lw_arguments *arguments, struct lw_ld_command *command);

/* ld_inputs.c. Finds and maps every input, and settles the target if there is any input. */
bool lw_ld_open_inputs(struct lw_context *context, struct lw_ld_command *command);

/* Whether --oformat or OUTPUT_FORMAT may call the target's own format by that name. */
bool lw_ld_is_own_format(const struct lw_target *target, const char *name);

/* ld_scripts.c. Obeys one of the options from LD_TEXT_START to LD_PRINT_USAGE. */
bool lw_ld_obey_script_option(struct lw_context *context, struct lw_argument argument,
                              struct lw_script_options *options);

/* For an option whose value GNU ld reads as hex. It is hex here only if it is no other number. */
bool lw_ld_read_address(struct lw_context *context, struct lw_argument argument, uint64_t *address);

/* Lets the scripts that have been read fill in what the options leave open. */
bool lw_ld_heed_scripts(struct lw_context *context, struct lw_ld_command *command);

/* ld_ignored.c. After a link, warns of each option that it did not obey, if that mattered. */
void lw_ld_warn_of_ignored(const struct lw_ld_command *command, const struct lw_loader *loader,
                           const struct lw_link *link);

/* ld_loaders.c: the options that belong to loaders. */
bool lw_ld_any_loader_accepts(const char *option);
void lw_ld_explain_option(struct lw_context *context, const char *option,
                          struct lw_spelling *spelling);

/* Whether the option is in one of the lists that a description exports as text. */
bool lw_ld_target_lists(const struct lw_target *target, const char *list, const char *option);
void lw_ld_print_loader_help(FILE *stream);

/* Whether the loader of the command's target decides by itself what its inputs may be. */
bool lw_ld_loader_judges_inputs(const struct lw_ld_command *command);

/* The target's loader. Reports that it does not take the command's options, and returns NULL. */
const struct lw_loader *lw_ld_choose_loader(struct lw_context *context,
                                            const struct lw_ld_command *command);

#endif
