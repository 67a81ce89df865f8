/* lw-run's --profile: how often each routine is called, for the overlay planner. */
#ifndef LW_MACHINES_PROFILE_H
#define LW_MACHINES_PROFILE_H

#include "base/context.h"

struct lw_profiler;

struct lw_profiler *lw_profiler_create(struct lw_context *context);

/* Tells which routine runs the next instruction, as lw_machine.routine gives it. */
void lw_profile_step(struct lw_profiler *profiler, const char *name);

/* Reports a failure. */
bool lw_write_profile(const struct lw_profiler *profiler, const char *path);

#endif
