/* Two segments of a region exclude each other when the turns of one end before those of the other
 * begin. So of all the segments that a unit can lead to, only two matter in each region: the one
 * that ends first and the one that begins last. Each is found for every unit at once, by following
 * calls backwards from the best candidate to the worst. */
#include "overlay/buckets.h"
#include "overlay/calls.h"

#define NO_CALL SIZE_MAX

struct search {
    const struct lw_call_graph *graph;
    struct lw_buckets calls_to; /* by callee */
    uint32_t *queue;
    bool *seen;            /* for each unit */
    size_t *loading_calls; /* for each call: the first found that overlays its caller */
};

static uint32_t callee_segment(const struct lw_call_graph *graph, size_t call) {
    return graph->segment_of[graph->calls[call].callee];
}

static void judge(struct search *search, size_t call, size_t loading_call) {
    const struct lw_call_graph *graph = search->graph;
    uint32_t home = graph->segment_of[graph->calls[call].caller];
    uint32_t callee = callee_segment(graph, call);
    if (lw_overlay_excludes(graph->tree, home, callee))
        search->loading_calls[call] = call;
    else if (search->loading_calls[call] == NO_CALL && callee != home &&
             lw_overlay_excludes(graph->tree, home, callee_segment(graph, loading_call)))
        search->loading_calls[call] = loading_call;
}

/* Judges the calls to every unit that leads to `loading_call` and to no better candidate. */
static void trace_back(struct search *search, size_t loading_call) {
    const struct lw_overlay_call *calls = search->graph->calls;
    judge(search, loading_call, loading_call);
    uint32_t start = calls[loading_call].caller;
    if (search->seen[start])
        return;
    search->seen[start] = true;
    size_t count = 0;
    search->queue[count++] = start;
    for (size_t next = 0; next < count; next++) {
        uint32_t unit = search->queue[next];
        for (size_t i = search->calls_to.first[unit]; i < search->calls_to.first[unit + 1]; i++) {
            size_t call = search->calls_to.items[i];
            judge(search, call, loading_call);
            if (!search->seen[calls[call].caller]) {
                search->seen[calls[call].caller] = true;
                search->queue[count++] = calls[call].caller;
            }
        }
    }
}

static void search_in_order(struct search *search, const size_t *order) {
    const struct lw_call_graph *graph = search->graph;
    for (uint32_t region = LW_FIRST_REGION; region < graph->tree->regions.count; region++) {
        for (uint32_t unit = 0; unit < graph->unit_count; unit++)
            search->seen[unit] = false;
        for (size_t i = 0; i < graph->call_count; i++)
            if (graph->tree->segments.items[callee_segment(graph, order[i])].region == region)
                trace_back(search, order[i]);
    }
}

struct lw_hazards lw_find_hazards(struct lw_arena *arena, const struct lw_call_graph *graph) {
    const struct lw_overlay_segment *segments = graph->tree->segments.items;
    uint32_t turns = lw_overlay_segment_count(graph->tree);
    size_t count = graph->call_count;
    struct search search = {.graph = graph,
                            .queue = LW_NEW_ARRAY(arena, uint32_t, graph->unit_count),
                            .seen = LW_NEW_ARRAY(arena, bool, graph->unit_count),
                            .loading_calls = LW_NEW_ARRAY(arena, size_t, count)};
    uint32_t *keys = LW_NEW_ARRAY(arena, uint32_t, count);
    for (size_t i = 0; i < count; i++) {
        keys[i] = graph->calls[i].callee;
        search.loading_calls[i] = NO_CALL;
    }
    search.calls_to = lw_sort_into_buckets(arena, keys, count, graph->unit_count);

    for (size_t i = 0; i < count; i++)
        keys[i] = segments[callee_segment(graph, i)].end_turn;
    search_in_order(&search, lw_sort_into_buckets(arena, keys, count, turns + 1).items);
    for (size_t i = 0; i < count; i++)
        keys[i] = turns - segments[callee_segment(graph, i)].turn;
    search_in_order(&search, lw_sort_into_buckets(arena, keys, count, turns + 1).items);

    struct lw_hazards hazards = {0};
    for (size_t i = 0; i < count; i++)
        if (search.loading_calls[i] != NO_CALL)
            LW_PUSH(arena, &hazards, (struct lw_hazard){i, search.loading_calls[i]});
    return hazards;
}
