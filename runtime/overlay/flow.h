/* The call graph without its cycles, and who can only run under whom.
 *
 * A component, in full a strongly connected one, is a set of units that all lead to one another;
 * most are a single unit. Components are numbered so that callers come before their callees.
 * Component 0 stands for the world outside, and holds the start-up code and the units that can run
 * at any time. */
#ifndef LW_OVERLAY_FLOW_H
#define LW_OVERLAY_FLOW_H

#include "overlay/program.h"

struct lw_flow_edge {
    uint32_t component, entry;
};

struct lw_component {
    uint64_t size;
    float heat; /* how often it may have to be loaded: measured, or else guessed */
    uint32_t
        first_edge; /* its edges, one to each entry that it calls, end at the next component's */
    uint32_t dominator; /* the last component that every chain of calls to this one passes */
    bool resident;
};

struct lw_flow {
    struct lw_program *program;
    struct lw_buckets calls; /* by caller */
    uint32_t count;
    struct lw_component *components; /* and one more, to end the last one's edges */
    struct lw_flow_edge *edges;
    uint32_t *component_of;    /* for each unit */
    struct lw_buckets members; /* the units of each component */
    uint32_t *turn, *end_turn; /* in a walk of the tree of dominators */
};

/* Spreads the holds, and holds every unit that shares a component with a held one. */
struct lw_flow lw_find_flow(struct lw_program *program);

/* Whether `component` only ever runs while `above` is active. */
static inline bool lw_dominates(const struct lw_flow *flow, uint32_t above, uint32_t component) {
    return flow->turn[above] <= flow->turn[component] &&
           flow->turn[component] < flow->end_turn[above];
}

static inline const struct lw_flow_edge *lw_first_edge(const struct lw_flow *flow,
                                                       uint32_t component) {
    return flow->edges + flow->components[component].first_edge;
}

static inline const struct lw_flow_edge *lw_end_edge(const struct lw_flow *flow,
                                                     uint32_t component) {
    return lw_first_edge(flow, component + 1);
}

/* Numbers the components, and sets `count` and `component_of` (components.c). */
void lw_find_components(struct lw_flow *flow);

#endif
