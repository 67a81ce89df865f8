/* The loader's one need of a processor. The runtime has none, so a program that does hands it over
 * as the `system` of lw_link_program. */
#ifndef LW_LOADERS_NEAC2200_EMULATOR_H
#define LW_LOADERS_NEAC2200_EMULATOR_H

#include "object/module.h"

/* What a module's set-up code can learn of the job. */
struct lw_neac_parameters {
    uint64_t integer_precision, mantissa_precision, memory_size;
};

struct lw_neac_emulator {
    /* Loads the unit, runs it until it calls for the next, and returns memory from address 0: at
     * least as much as a module can address. Reports a failure and returns NULL. */
    const uint8_t *(*run_set_up)(struct lw_context *context, const struct lw_module *unit,
                                 const struct lw_neac_parameters *parameters);
};

#endif
