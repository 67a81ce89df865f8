/* The symbols that give the start, end and length of an output. Unless the description spells them
 * otherwise they are __start_NAME and __stop_NAME, for a name that C can spell. */
#ifndef LW_LINK_BOUNDS_H
#define LW_LINK_BOUNDS_H

#include "link/link.h"

/* Provides those that are referred to. Call it once a script has claimed its sections, and before
 * lw_link_trim. */
void lw_link_provide_bounds(struct lw_link *link);

/* Sets them, once the outputs have their addresses. */
void lw_link_set_bounds(struct lw_link *link);

enum lw_bound { LW_BOUND_START, LW_BOUND_END, LW_BOUND_LENGTH, LW_BOUNDS };

bool lw_has_bounds(const struct lw_target *target, struct lw_text section);

/* Whether a symbol is spelled as that bound of some section, and if so of which. */
bool lw_names_bound(const struct lw_target *target, enum lw_bound bound, struct lw_text symbol,
                    struct lw_text *section);

#endif
