/* Overlays that may lie anywhere in one area. If each starts above all that can be active under it,
 * the area is just as large as the heaviest chain of calls, and none smaller is safe. */
#include "base/cells.h"
#include "overlay/choice.h"

#define UNPLACED UINT64_MAX

enum { BINS = 512 };

static void raise_callees(struct lw_choice *choice, uint32_t component) {
    uint64_t *starts = choice->start;
    uint64_t top = starts[component] + lw_weight(choice, component);
    const struct lw_flow_edge *end = lw_end_edge(choice->flow, component);
    for (const struct lw_flow_edge *edge = lw_first_edge(choice->flow, component); edge < end;
         edge++)
        starts[edge->component] = starts[edge->component] < top ? top : starts[edge->component];
    choice->area = top > choice->area ? top : choice->area;
}

static void clear_places(struct lw_choice *choice) {
    memset(choice->start, 0, choice->flow->count * sizeof *choice->start);
    choice->area = 0;
}

uint64_t lw_measure_area(struct lw_choice *choice) {
    lw_find_hosts(choice);
    clear_places(choice);
    choice->size[0] += lw_measure_stubs(choice, 0, NULL, 0);
    for (uint32_t component = 1; component < choice->flow->count; component++) {
        if (lw_is_overlay(choice, component))
            choice->size[component] += lw_measure_stubs(choice, component, NULL, 0);
        raise_callees(choice, component);
    }
    return choice->size[0] + choice->area;
}

/* The highest start for each component that leaves room for all that it calls. `places` may be
 * NULL. */
static void find_ceilings(const struct lw_choice *choice, uint64_t area, const uint64_t *places,
                          uint64_t *ceilings) {
    const struct lw_flow *flow = choice->flow;
    for (uint32_t component = flow->count; --component > 0;) {
        uint64_t top = area;
        const struct lw_flow_edge *end = lw_end_edge(flow, component);
        for (const struct lw_flow_edge *edge = lw_first_edge(flow, component); edge < end; edge++)
            top = ceilings[edge->component] < top ? ceilings[edge->component] : top;
        ceilings[component] = places && places[component] != UNPLACED
                                  ? places[component]
                                  : top - lw_weight(choice, component);
    }
}

void lw_join_where_free(struct lw_choice *choice, uint64_t area) {
    const struct lw_flow *flow = choice->flow;
    struct lw_arena *arena = flow->program->arena;
    uint64_t *ceilings = LW_NEW_ARRAY(arena, uint64_t, flow->count);
    uint32_t *first_child = LW_NEW_ARRAY(arena, uint32_t, flow->count);
    uint32_t *next_child = LW_NEW_ARRAY(arena, uint32_t, flow->count);
    for (uint32_t component = flow->count; --component > 0;) {
        uint32_t shelter = choice->shelter[flow->components[component].dominator];
        if (lw_is_overlay(choice, component) &&
            flow->components[shelter].heat <= flow->components[component].heat) {
            next_child[component] = first_child[shelter];
            first_child[shelter] = component;
        }
    }
    find_ceilings(choice, area, NULL, ceilings);
    clear_places(choice);
    for (uint32_t component = 1; component < flow->count; component++) {
        for (uint32_t child = lw_is_overlay(choice, component) ? first_child[component] : 0; child;
             child = next_child[child]) {
            if (choice->size[child] > ceilings[component] - choice->start[component])
                continue;
            ceilings[component] -= choice->size[child];
            choice->size[component] += choice->size[child];
            choice->host[child] = component;
            choice->wish[child] = LW_JOIN;
        }
        raise_callees(choice, component);
    }
}

/* How many of the overlays that have their places lie on each stretch of the area. */
struct crowd {
    uint64_t bin_size;
    uint32_t counts[BINS];
};

static void add_to_crowd(struct crowd *crowd, uint64_t start, uint64_t size) {
    for (uint64_t bin = start / crowd->bin_size; bin * crowd->bin_size < start + size; bin++)
        crowd->counts[bin]++;
}

static uint64_t emptiest_place(const struct crowd *crowd, uint64_t least, uint64_t most,
                               uint64_t size) {
    uint64_t before[BINS + 1] = {0};
    for (size_t bin = 0; bin < BINS; bin++)
        before[bin + 1] = before[bin] + crowd->counts[bin];
    uint64_t best = least;
    uint64_t fewest = UINT64_MAX;
    for (uint64_t start = least; start <= most && fewest;
         start = (start / crowd->bin_size + 1) * crowd->bin_size) {
        uint64_t end_bin = (start + size + crowd->bin_size - 1) / crowd->bin_size;
        uint64_t met = before[end_bin] - before[start / crowd->bin_size];
        if (met < fewest) {
            fewest = met;
            best = start;
        }
    }
    return best;
}

static void find_floors(struct lw_choice *choice, const uint64_t *places) {
    clear_places(choice);
    for (uint32_t component = 1; component < choice->flow->count; component++) {
        if (places[component] != UNPLACED)
            choice->start[component] = places[component];
        raise_callees(choice, component);
    }
}

/* Any start between its floor and its ceiling leaves a place for all the others. */
void lw_spread_overlays(struct lw_choice *choice, uint64_t area, const uint32_t *by_heat,
                        size_t count, size_t most) {
    const struct lw_program *program = choice->flow->program;
    uint64_t *places = LW_NEW_ARRAY(program->arena, uint64_t, choice->flow->count);
    uint64_t *ceilings = LW_NEW_ARRAY(program->arena, uint64_t, choice->flow->count);
    struct crowd crowd = {.bin_size = lw_align_up(area / BINS + 1, program->overheads.granule)};
    memset(places, 0xff, choice->flow->count * sizeof *places);
    find_ceilings(choice, area, places, ceilings);
    for (size_t i = 0; i < count && most && choice->flow->components[by_heat[i]].heat > 1; i++) {
        uint32_t component = by_heat[i];
        if (!lw_is_overlay(choice, component))
            continue;
        uint64_t floor = choice->start[component];
        places[component] =
            emptiest_place(&crowd, floor, ceilings[component], choice->size[component]);
        add_to_crowd(&crowd, places[component], choice->size[component]);
        if (floor == ceilings[component])
            continue;
        find_floors(choice, places);
        find_ceilings(choice, area, places, ceilings);
        most--;
    }
}

static uint64_t end_of(const struct lw_choice *choice, uint32_t overlay) {
    return overlay ? choice->start[overlay] + choice->size[overlay] : 0;
}

void lw_find_supports(struct lw_choice *choice) {
    const struct lw_flow *flow = choice->flow;
    for (uint32_t component = 1; component < flow->count; component++) {
        uint32_t highest = lw_is_overlay(choice, component) ? component : choice->below[component];
        uint64_t top = end_of(choice, highest);
        for (const struct lw_flow_edge *edge = lw_first_edge(flow, component);
             edge < lw_end_edge(flow, component); edge++)
            if (end_of(choice, choice->below[edge->component]) < top)
                choice->below[edge->component] = highest;
    }
}
