#ifndef LW_MACHINES_NEAC2200_SET_UP_H
#define LW_MACHINES_NEAC2200_SET_UP_H

#include "loaders/neac2200/emulator.h"

/* The `run_set_up` of a struct lw_neac_emulator. */
const uint8_t *lw_neac_run_set_up(struct lw_context *context, const struct lw_module *unit,
                                  const struct lw_neac_parameters *parameters);

#endif
