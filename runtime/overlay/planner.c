#include "overlay/planner.h"

bool lw_plan_overlays(struct lw_link *link) {
    const struct lw_overlay_options *options = &link->options->overlay;
    return (!options->has_budget && !options->plan) ||
           lw_error(link->context, NULL, "target %s describes no overlay stub", link->target->name);
}

bool lw_finish_overlays(struct lw_link *link) {
    return link->overlay_plan == NULL;
}
