/* The overlay planner, for a loader that leaves its passes to the link core. */
#ifndef LW_OVERLAY_PLANNER_H
#define LW_OVERLAY_PLANNER_H

#include "link/link.h"

/* Obeys options->overlay, if it asks for anything. Call it between trimming and making slots. */
bool lw_plan_overlays(struct lw_link *link);

/* Fills in the stubs and the manager, once the link is bound. */
bool lw_finish_overlays(struct lw_link *link);

#endif
