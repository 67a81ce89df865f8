/* A plan: which units are resident, which overlay each of the others is in, and where that lies. */
#ifndef LW_OVERLAY_PLAN_H
#define LW_OVERLAY_PLAN_H

#include "overlay/flow.h"

struct lw_overlay {
    uint64_t start, size; /* in the area */
    uint32_t below;       /* an overlay with a lower number that ends at or before it, or 0 */
    uint32_t region;      /* in a tree, where `below` is its parent */
    bool follows;         /* it starts where `below` ends */
    const char *name;     /* NULL unless a person gave one */
};

/* Overlays are numbered from 1. Item 0 stands for the resident code. */
struct lw_plan {
    LW_VECTOR(struct lw_overlay) overlays;
    uint32_t *overlay_of; /* for each unit */
    uint64_t area;

    /* Set by lw_settle_plan. */
    struct lw_buckets members; /* the units of each overlay */
    uint32_t *stub_entries;    /* overlay n has those from first_stub[n] up to first_stub[n + 1] */
    uint32_t *first_stub;
    uint32_t *stub_of_call; /* 1 + an index into `stub_entries`, or 0 for a call that needs none */
};

/* ---- Choosing (choose.c) ---- */

/* What keeps a program from being smaller: its resident part, and the units of its longest chain.
 */
struct lw_shortfall {
    uint64_t least;
    const char *account; /* lines for a message, each after a line end */
};

/* A plan that fits the budget with few loads. If there is none, fills `shortfall` and returns
 * false. A larger budget is never refused where a smaller one is met. */
bool lw_choose_plan(const struct lw_flow *flow, uint64_t budget, struct lw_plan *plan,
                    struct lw_shortfall *shortfall);

/* Reports it, and returns false. */
bool lw_report_shortfall(struct lw_context *context, uint64_t budget, struct lw_shortfall shortfall,
                         unsigned radix);

/* ---- Plans for one area (plan.c, check.c) ---- */

/* Finds the stubs, every size, and the starts of the overlays that follow another. */
void lw_settle_plan(const struct lw_flow *flow, struct lw_plan *plan);

static inline uint64_t lw_plan_size(const struct lw_plan *plan) {
    return plan->overlays.items[0].size + plan->area;
}

/* A unit that cannot be where a plan puts it. */
struct lw_objection {
    uint32_t unit;
    const char *text;
};

struct lw_objections {
    struct lw_objection *items;
    size_t count, capacity;
};

/* The first few ways in which a settled plan is unsafe. */
struct lw_objections lw_check_plan(const struct lw_flow *flow, const struct lw_plan *plan);

#endif
