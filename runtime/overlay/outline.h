/* Builds a tree the way a person writes one down: as a list of segments, each at a named origin.
 *
 * A new name stands for the end of the segment in hand, and so starts its child. A name that was
 * used before in the region starts another segment there. */
#ifndef LW_OVERLAY_OUTLINE_H
#define LW_OVERLAY_OUTLINE_H

#include "base/names.h"
#include "overlay/tree.h"

struct lw_outline {
    struct lw_overlay_tree *tree;
    uint32_t region;
    uint32_t segment; /* 0 in a region that has none yet */
    struct lw_names origins;
};

/* `tree` has only its root, which is the segment in hand. */
struct lw_outline lw_outline_make(struct lw_overlay_tree *tree);

/* The name is not copied. Returns the new segment. */
uint32_t lw_outline_overlay(struct lw_outline *outline, struct lw_text origin);

/* What follows goes in a new region. */
void lw_outline_region(struct lw_outline *outline);

/* The segment in hand. In a new region, this starts one. */
uint32_t lw_outline_segment(struct lw_outline *outline);

#endif
