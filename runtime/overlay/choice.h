/* A plan while it is being chosen.
 *
 * At first each component that can move is an overlay of its own, which takes the least room. The
 * one move is to have an overlay join the nearest one that dominates it, or the resident code if
 * none does. That one is in memory whenever the guest is called, so the guest needs no stub and is
 * loaded only as often as its host; and no move can make a plan unsafe. */
#ifndef LW_OVERLAY_CHOICE_H
#define LW_OVERLAY_CHOICE_H

#include "overlay/plan.h"

enum lw_wish {
    LW_STAY_APART,
    LW_JOIN_IF_COOLER, /* if the host is loaded no more often */
    LW_JOIN,
};

struct lw_tree_room;

/* Each array has an item for each component. A component that is its own host stands for an
 * overlay. */
struct lw_choice {
    const struct lw_flow *flow;
    uint8_t *wish;   /* enum lw_wish */
    uint8_t *region; /* for a tree: the one to use, or 0 to take whichever grows least */

    /* Set by measuring. */
    uint32_t *host;       /* 0 if it is resident */
    uint32_t *shelter;    /* the nearest overlay that dominates it, itself included, or 0 */
    uint32_t *next_guest; /* of the same host, in a list that starts at the host */
    uint64_t *size; /* of an overlay with its stubs, and for component 0 of all that is resident */
    uint64_t *start;
    uint32_t *below; /* the highest overlay that can be active under it */
    uint32_t overlay_count;
    uint64_t area;

    uint64_t *last_table; /* for each entry: the last table of stubs that counted it */
    uint64_t tables;
    struct lw_tree_room *tree;
};

static inline bool lw_is_overlay(const struct lw_choice *choice, uint32_t component) {
    return component && choice->host[component] == component;
}

/* The room that a component adds to the chains that pass through it. */
static inline uint64_t lw_weight(const struct lw_choice *choice, uint32_t component) {
    return lw_is_overlay(choice, component) ? choice->size[component] : 0;
}

/* ---- Any shape (choice.c) ---- */

struct lw_choice lw_choice_make(const struct lw_flow *flow);

/* Follows the wishes, and sets the sizes without stubs. */
void lw_find_hosts(struct lw_choice *choice);

/* The room for the stubs of a host and its guests. A callee in another overlay has one if it is a
 * host; if it is a guest, only if `regions` is given and that of its host is not `region`. */
uint64_t lw_measure_stubs(struct lw_choice *choice, uint32_t host, const uint8_t *regions,
                          unsigned region);

/* ---- One area (area.c) ---- */

/* Puts each overlay just above the highest that can be active under it. Returns the whole size. */
uint64_t lw_measure_area(struct lw_choice *choice);

/* Makes, in one sweep, joins that leave an area of that size enough. Measure before and after. */
void lw_join_where_free(struct lw_choice *choice, uint64_t area);

/* Moves at most that many overlays, hottest first, to where they meet the fewest others. */
void lw_spread_overlays(struct lw_choice *choice, uint64_t area, const uint32_t *by_heat,
                        size_t count, size_t most);

/* Sets `below`, once the overlays have their places for good. */
void lw_find_supports(struct lw_choice *choice);

/* ---- A tree with regions (regions.c) ---- */

/* Returns the whole size. `start` counts from the end of the root, and `below` is the parent. */
uint64_t lw_measure_tree(struct lw_choice *choice);

/* The region that an overlay was given, from 1; and how many are in use. */
unsigned lw_region_of(const struct lw_choice *choice, uint32_t component);
unsigned lw_region_count(const struct lw_choice *choice);

/* ---- Why no less will do (shortfall.c) ---- */

const char *lw_account_for(const struct lw_choice *choice);

#endif
