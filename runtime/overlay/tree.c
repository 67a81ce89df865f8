#include "overlay/tree.h"

#include "base/cells.h"

struct lw_overlay_tree lw_overlay_tree_make(struct lw_arena *arena) {
    struct lw_overlay_tree tree = {.arena = arena};
    lw_overlay_add_region(&tree);
    lw_overlay_add_segment(&tree, 0, 0);
    lw_overlay_add_segment(&tree, 0, lw_overlay_add_region(&tree));
    return tree;
}

uint32_t lw_overlay_add_region(struct lw_overlay_tree *tree) {
    LW_PUSH(tree->arena, &tree->regions, (struct lw_overlay_region){0});
    return lw_overlay_region_count(tree);
}

uint32_t lw_overlay_add_segment(struct lw_overlay_tree *tree, uint32_t parent, uint32_t region) {
    LW_PUSH(tree->arena, &tree->segments,
            (struct lw_overlay_segment){.parent = parent, .region = region});
    return lw_overlay_segment_count(tree);
}

/* Parents come before children, so two sweeps do for a walk, however deep the tree is. */
void lw_overlay_close(struct lw_overlay_tree *tree) {
    struct lw_overlay_segment *segments = tree->segments.items;
    uint32_t count = lw_overlay_segment_count(tree);
    uint32_t *descendants = LW_NEW_ARRAY(tree->arena, uint32_t, count + 1);
    for (uint32_t i = count; i > 0; i--)
        descendants[segments[i].parent] += descendants[i] + 1;
    uint32_t *next_turn = LW_NEW_ARRAY(tree->arena, uint32_t, count + 1);
    for (uint32_t i = 1; i <= count; i++) {
        struct lw_overlay_segment *segment = &segments[i];
        segment->turn = next_turn[segment->parent];
        segment->end_turn = segment->turn + descendants[i] + 1;
        next_turn[segment->parent] = segment->end_turn;
        next_turn[i] = segment->turn + 1;
    }
}

static uint64_t place_region(struct lw_overlay_tree *tree, uint32_t region, uint64_t origin) {
    uint64_t end = origin;
    for (size_t i = 1; i < tree->segments.count; i++) {
        struct lw_overlay_segment *segment = &tree->segments.items[i];
        const struct lw_overlay_segment *parent = &tree->segments.items[segment->parent];
        if (segment->region != region)
            continue;
        uint64_t start = parent->region == region ? parent->address + parent->size : origin;
        segment->address = lw_align_up(start, segment->align);
        if (segment->address + segment->size > end)
            end = segment->address + segment->size;
    }
    tree->regions.items[region] = (struct lw_overlay_region){origin, end - origin};
    return end;
}

uint64_t lw_overlay_place(struct lw_overlay_tree *tree, uint64_t origin) {
    for (uint32_t region = LW_FIRST_REGION; region < tree->regions.count; region++)
        origin = place_region(tree, region, origin);
    return origin;
}
