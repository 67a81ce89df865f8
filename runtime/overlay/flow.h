/* The call graph without its cycles, and who can only run under whom.
 *
 * A knot is a set of units that all lead to one another; most are a single unit. Knots are numbered
 * so that callers come before their callees. Knot 0 stands for the world outside, and holds the
 * start-up code and the units that can run at any time. */
#ifndef LW_OVERLAY_FLOW_H
#define LW_OVERLAY_FLOW_H

#include "overlay/program.h"

struct lw_flow_edge {
    uint32_t knot, entry;
};

struct lw_knot {
    uint64_t size;
    float heat;          /* how often it may have to be loaded: measured, or else guessed */
    uint32_t first_edge; /* its edges, one to each entry that it calls, end at the next knot's */
    uint32_t dominator;  /* the last knot that every chain of calls to this one passes */
    bool resident;
};

struct lw_flow {
    struct lw_program *program;
    struct lw_buckets calls; /* by caller */
    uint32_t count;
    struct lw_knot *knots; /* and one more, to end the last one's edges */
    struct lw_flow_edge *edges;
    uint32_t *knot_of;         /* for each unit */
    struct lw_buckets members; /* the units of each knot */
    uint32_t *turn, *end_turn; /* in a walk of the tree of dominators */
};

/* Spreads the holds, and holds every unit that shares a knot with a held one. */
struct lw_flow lw_find_flow(struct lw_program *program);

/* Whether `knot` only ever runs while `above` is active. */
static inline bool lw_dominates(const struct lw_flow *flow, uint32_t above, uint32_t knot) {
    return flow->turn[above] <= flow->turn[knot] && flow->turn[knot] < flow->end_turn[above];
}

static inline const struct lw_flow_edge *lw_first_edge(const struct lw_flow *flow, uint32_t knot) {
    return flow->edges + flow->knots[knot].first_edge;
}

static inline const struct lw_flow_edge *lw_end_edge(const struct lw_flow *flow, uint32_t knot) {
    return lw_first_edge(flow, knot + 1);
}

/* Numbers the knots, and sets `count` and `knot_of` (knots.c). */
void lw_find_knots(struct lw_flow *flow);

#endif
