/* The calls of an overlaid program: which need a stub, and which would destroy their own caller.
 *
 * A unit is whatever goes into a segment whole, such as a section. An entry is a place in a unit
 * that can be called. The user of this file numbers both from 0. */
#ifndef LW_OVERLAY_CALLS_H
#define LW_OVERLAY_CALLS_H

#include "overlay/tree.h"

struct lw_overlay_call {
    uint32_t caller, callee; /* units */
    uint32_t entry;          /* in the callee */
};

struct lw_call_graph {
    const struct lw_overlay_tree *tree; /* closed */
    const uint32_t *segment_of;         /* for each unit */
    uint32_t unit_count, entry_count;
    const struct lw_overlay_call *calls;
    size_t call_count;
};

/* ---- Stubs (stubs.c) ---- */

/* Stands for an entry that is not in the path of `segment`, which holds the stub. */
struct lw_overlay_stub {
    uint32_t segment;
    uint32_t entry;
    uint32_t target_segment;
    uint64_t address; /* for the user to set */
};

struct lw_stubs {
    struct lw_overlay_stub *items; /* by segment, and then in the order of their first calls */
    size_t count;
    size_t *first;                    /* segment s has items[first[s]] up to items[first[s + 1]] */
    struct lw_overlay_stub **of_call; /* NULL for a call that needs none */
};

/* One stub for each segment and each entry outside its path that it calls. */
struct lw_stubs lw_find_stubs(struct lw_arena *arena, const struct lw_call_graph *graph);

/* ---- Hazards (hazards.c) ---- */

/* A call that, itself or through others, loads a segment over the one that it must return to. */
struct lw_hazard {
    size_t call;
    size_t loading_call; /* the one whose callee is loaded over the caller; it may be `call` */
};

struct lw_hazards {
    struct lw_hazard *items;
    size_t count, capacity;
};

/* In the order of the calls. A call within one segment is left out, since the call by which the
 * chain leaves that segment is there. Takes time in proportion to calls times regions. */
struct lw_hazards lw_find_hazards(struct lw_arena *arena, const struct lw_call_graph *graph);

#endif
