/* What a module's symbols tell of the places in its code. */
#ifndef LW_OVERLAY_FUNCTIONS_H
#define LW_OVERLAY_FUNCTIONS_H

#include "object/module.h"

/* Start with `module` and `arena` set. The rest is found when it is first needed. */
struct lw_functions {
    const struct lw_module *module;
    struct lw_arena *arena;
    const struct lw_symbol **sorted; /* by section and value */
    size_t count;
    bool *has_part; /* for each section */
};

/* Whether the place is known to lie in a function, and not where one is called. The start of a
 * part called NAME.cold is such a place. */
bool lw_is_inside_function(struct lw_functions *functions, uint32_t section, uint64_t offset);

/* Whether a function starts there that is surely a whole one. A compiler that splits a function
 * gives the other parts names with a dot, and jumps to them with its frame and registers in use. */
bool lw_starts_whole_function(struct lw_functions *functions, uint32_t section, uint64_t offset);

/* Whether the section may hold such a part. */
bool lw_may_hold_part(struct lw_functions *functions, uint32_t section);

#endif
