/* Alone in its file, so that a library gives it only to a program that has no other definition. */
#include "loaders/neac2200/emulator.h"

const uint8_t *lw_neac_run_set_up(struct lw_context *context, const struct lw_module *unit,
                                  const struct lw_neac_parameters *parameters) {
    (void)parameters;
    lw_error(context, lw_module_label(&context->arena, unit),
             "this unit has set-up code in region 6, and this linker has no emulator to run it; "
             "link with lw-ld");
    return NULL;
}
