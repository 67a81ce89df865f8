/* Sections that follow others are laid out in the order of those others. A table with a row for
 * each function can then be searched by address, however the functions were arranged. */
#include "link/passes.h"

#include <stdlib.h>

/* The rows describe code where it is stored, since overlays share the place where they run. Of two
 * sections at one address the empty one is first. */
enum { LEADS_NOTHING, STORED_AT, SIZE, RUNS_AT, PLACE, KEYS };

struct follower {
    uint64_t keys[KEYS];
    struct lw_section *section;
};

static struct follower follower_of(struct lw_section *section, size_t place) {
    const struct lw_section *leader = &section->module->sections[section->follows];
    if (!section->follows || !leader->output)
        return (struct follower){{[LEADS_NOTHING] = 1, [PLACE] = place}, section};
    uint64_t address = leader->output->section.address + leader->offset;
    return (struct follower){{[STORED_AT] = address + leader->output->load_shift,
                              [SIZE] = leader->size,
                              [RUNS_AT] = address,
                              [PLACE] = place},
                             section};
}

static int compare_followers(const void *left, const void *right) {
    const struct follower *a = left;
    const struct follower *b = right;
    for (size_t i = 0; i < KEYS; i++)
        if (a->keys[i] != b->keys[i])
            return a->keys[i] < b->keys[i] ? -1 : 1;
    return 0;
}

static bool order_run(struct lw_arena *arena, struct lw_section **parts, size_t count) {
    struct follower *sorted = LW_NEW_ARRAY(arena, struct follower, count + 1);
    bool moved = false;
    for (size_t i = 0; i < count; i++)
        sorted[i] = follower_of(parts[i], i);
    qsort(sorted, count, sizeof sorted[0], compare_followers);
    for (size_t i = 0; i < count; i++) {
        moved |= parts[i] != sorted[i].section;
        parts[i] = sorted[i].section;
    }
    return moved;
}

/* An output in which some part has moved, or NULL. */
static const struct lw_output *order_followers(struct lw_link *link) {
    const struct lw_output *changed = NULL;
    for (size_t i = 0; i < link->outputs.count; i++) {
        const struct lw_output *output = link->outputs.items[i];
        for (size_t k = 0, first = 0; output->has_followers && k <= output->breaks.count; k++) {
            size_t end = k < output->breaks.count ? output->breaks.items[k] : output->parts.count;
            if (order_run(&link->context->arena, output->parts.items + first, end - first))
                changed = output;
            first = end;
        }
    }
    return changed;
}

bool lw_place_in_order(struct lw_link *link, lw_placer *place, void *argument) {
    enum { MOST_ORDERINGS = 10 };
    const struct lw_output *changed = NULL;
    for (unsigned i = 0; i < MOST_ORDERINGS; i++) {
        if (!place(link, argument) || !lw_place_overlays(link))
            return false;
        changed = order_followers(link);
        if (!changed)
            return true;
    }
    return lw_error(link->context, NULL,
                    "the parts of '%s' have no order: they follow sections that move with them",
                    lw_printable(&link->context->arena, changed->section.name));
}
