/* The loader's one need of a processor. A program that is linked with an emulator has that define
 * this function; any other gets the one in no_emulator.c. */
#ifndef LW_LOADERS_NEAC2200_EMULATOR_H
#define LW_LOADERS_NEAC2200_EMULATOR_H

#include "object/module.h"

/* What a module's set-up code can learn of the job. */
struct lw_neac_parameters {
    uint64_t integer_precision, mantissa_precision, memory_size;
};

/* Loads the unit, runs it until it calls for the next, and returns memory from address 0: at least
 * as much as a module can address. Reports a failure and returns NULL. */
const uint8_t *lw_neac_run_set_up(struct lw_context *context, const struct lw_module *unit,
                                  const struct lw_neac_parameters *parameters);

#endif
