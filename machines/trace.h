/* The lines of --trace. */
#ifndef LW_MACHINES_TRACE_H
#define LW_MACHINES_TRACE_H

#include "machines/machine.h"

struct lw_tracer;

struct lw_tracer *lw_tracer_create(const struct lw_job *job);

/* Also resets the context's scratch arena, so that a long trace takes no more memory. */
void lw_trace_instruction(struct lw_tracer *tracer, struct lw_next_instruction next);

#endif
