/* lw-run's command line. It is read twice: first to learn which machine is meant, and then with
 * that machine's options. */
#ifndef LW_MACHINES_COMMAND_H
#define LW_MACHINES_COMMAND_H

#include "machines/machine.h"
#include "tools/tool_main.h"

struct lw_run_command {
    bool answered; /* it asked only for help or the like */
    const char *image;
    const char *target; /* NULL without -t */
    const char *core, *profile;
    uint64_t most_steps;
    bool traces, load_only, shows_rate;
};

extern const struct lw_tool lw_run_tool;

/* Both report bad usage. The second gives the machine its options, and attaches the files. */
bool lw_run_read_command(struct lw_arguments arguments, struct lw_run_command *command);
bool lw_run_configure(struct lw_arguments arguments, const struct lw_run_command *command,
                      const struct lw_machine *machine, void *state, struct lw_job *job);

#endif
