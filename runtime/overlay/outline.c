#include "overlay/outline.h"

struct lw_outline lw_outline_make(struct lw_overlay_tree *tree) {
    return (struct lw_outline){.tree = tree, .region = LW_FIRST_REGION, .segment = LW_ROOT_SEGMENT};
}

static uint32_t start_segment(struct lw_outline *outline, uint32_t parent) {
    if (!outline->segment)
        outline->region = lw_overlay_add_region(outline->tree);
    outline->segment = lw_overlay_add_segment(outline->tree, parent, outline->region);
    return outline->segment;
}

uint32_t lw_outline_overlay(struct lw_outline *outline, struct lw_text origin) {
    struct lw_arena *arena = outline->tree->arena;
    void **parent = lw_names_slot(arena, &outline->origins, origin);
    if (!*parent) {
        uint32_t number = outline->segment ? outline->segment : LW_ROOT_SEGMENT;
        *parent = lw_duplicate(arena, &number, 1, sizeof number);
    }
    return start_segment(outline, *(const uint32_t *)*parent);
}

void lw_outline_region(struct lw_outline *outline) {
    outline->segment = 0;
    outline->origins = (struct lw_names){0};
}

uint32_t lw_outline_segment(struct lw_outline *outline) {
    return outline->segment ? outline->segment : start_segment(outline, LW_ROOT_SEGMENT);
}
