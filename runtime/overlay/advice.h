/* What the user knows and the planner cannot see, from options and from a plan. */
#ifndef LW_OVERLAY_ADVICE_H
#define LW_OVERLAY_ADVICE_H

#include "link/options.h"
#include "overlay/words.h"

struct lw_advice {
    struct lw_words pinned, kept;
    struct lw_words callers, callees; /* in pairs */
};

/* Reports a failure. */
bool lw_take_advice(struct lw_context *context, const struct lw_overlay_options *options,
                    struct lw_advice *advice);

#endif
