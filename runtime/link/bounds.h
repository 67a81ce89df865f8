/* The symbols __start_NAME and __stop_NAME, which enclose an output whose name C can spell. */
#ifndef LW_LINK_BOUNDS_H
#define LW_LINK_BOUNDS_H

#include "link/link.h"

/* Provides those that are referred to. Call it once a script has claimed its sections, and before
 * lw_link_trim. */
void lw_link_provide_bounds(struct lw_link *link);

/* Sets them, once the outputs have their addresses. */
void lw_link_set_bounds(struct lw_link *link);

#endif
