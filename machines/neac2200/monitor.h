/* The loader-monitor: finds units on the run tape and loads them.
 *
 * It is not in the machine's memory. Its two entries there hold no instruction, so the processor
 * returns when a program branches to one; a monitor that is loaded over them simply takes over. */
#ifndef LW_MACHINES_NEAC2200_MONITOR_H
#define LW_MACHINES_NEAC2200_MONITOR_H

#include "machines/machine.h"
#include "machines/neac2200/cpu.h"

/* What a unit must have. Names are packed characters. */
struct lw_neac_search {
    bool by_program, by_segment, by_key;
    uint64_t program, segment, key;
};

struct lw_neac_monitor {
    struct lw_job *job;
    struct lw_neac_cpu *cpu;
    struct lw_modules units;
    size_t position; /* of the next unit on the tape */
};

/* Gives the monitor's cells of memory their first values. */
void lw_neac_install_monitor(struct lw_neac_cpu *cpu);

/* Copies a unit that the description has read into memory. */
void lw_neac_load_unit(struct lw_neac_cpu *cpu, const struct lw_module *unit);

/* Loads the first unit that matches, and goes on for as long as each starts at LOAD_NEXT. Reports
 * a failure. */
bool lw_neac_load_program(struct lw_neac_monitor *monitor, struct lw_neac_search search);

/* Loads the one unit that the cells of the monitor ask for. Reports a failure. */
bool lw_neac_load_next(struct lw_neac_monitor *monitor);

#endif
