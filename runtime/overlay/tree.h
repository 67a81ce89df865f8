/* An overlay tree: which segments of a program share addresses, and where each one goes.
 *
 * A segment is loaded as a unit, and starts where its parent ends. Its path is itself and its
 * ancestors, all of which are in memory whenever it is. A region is an area whose segments are
 * loaded without regard to other regions; the root is in the first, and in every path.
 *
 * Segments and regions are numbered from 1, and a parent has a lower number than its children.
 * Build the tree, close it, give each segment its size, and then place it. */
#ifndef LW_OVERLAY_TREE_H
#define LW_OVERLAY_TREE_H

#include "base/vector.h"

#include <stdbool.h>
#include <stdint.h>

enum { LW_ROOT_SEGMENT = 1, LW_FIRST_REGION = 1 };

struct lw_overlay_segment {
    uint32_t parent; /* 0 for the root; the root for a segment at the top of a later region */
    uint32_t region;
    uint64_t size, align;

    /* Set by lw_overlay_close. In a walk that takes each segment just before its descendants, its
     * own turn, and the turn after its last descendant's. */
    uint32_t turn, end_turn;
    uint64_t address; /* set by lw_overlay_place */
};

struct lw_overlay_region {
    uint64_t address, size; /* set by lw_overlay_place; the size is that of its longest path */
};

/* Item 0 of each vector means "none". */
struct lw_overlay_tree {
    struct lw_arena *arena;
    LW_VECTOR(struct lw_overlay_segment) segments;
    LW_VECTOR(struct lw_overlay_region) regions;
};

/* A tree of just the root. */
struct lw_overlay_tree lw_overlay_tree_make(struct lw_arena *arena);

/* Each returns the new number. `parent` is in `region`, or is the root. */
uint32_t lw_overlay_add_region(struct lw_overlay_tree *tree);
uint32_t lw_overlay_add_segment(struct lw_overlay_tree *tree, uint32_t parent, uint32_t region);

/* Makes the questions below take constant time. Call it again after adding segments. */
void lw_overlay_close(struct lw_overlay_tree *tree);

/* Gives every segment and region its address, and returns the first address after them all. */
uint64_t lw_overlay_place(struct lw_overlay_tree *tree, uint64_t origin);

static inline uint32_t lw_overlay_segment_count(const struct lw_overlay_tree *tree) {
    return (uint32_t)tree->segments.count - 1;
}

static inline uint32_t lw_overlay_region_count(const struct lw_overlay_tree *tree) {
    return (uint32_t)tree->regions.count - 1;
}

/* Whether `segment` is in the path of `owner`, so that `owner` can use it without a stub. */
static inline bool lw_overlay_in_path(const struct lw_overlay_tree *tree, uint32_t segment,
                                      uint32_t owner) {
    const struct lw_overlay_segment *segments = tree->segments.items;
    return segments[segment].turn <= segments[owner].turn &&
           segments[owner].turn < segments[segment].end_turn;
}

/* Whether loading either one takes the other out of memory. */
static inline bool lw_overlay_excludes(const struct lw_overlay_tree *tree, uint32_t a, uint32_t b) {
    return tree->segments.items[a].region == tree->segments.items[b].region &&
           !lw_overlay_in_path(tree, a, b) && !lw_overlay_in_path(tree, b, a);
}

#endif
