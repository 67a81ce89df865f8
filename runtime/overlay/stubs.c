#include "overlay/buckets.h"
#include "overlay/calls.h"

static struct lw_buckets calls_by_segment(struct lw_arena *arena,
                                          const struct lw_call_graph *graph) {
    uint32_t *keys = LW_NEW_ARRAY(arena, uint32_t, graph->call_count);
    for (size_t i = 0; i < graph->call_count; i++)
        keys[i] = graph->segment_of[graph->calls[i].caller];
    return lw_sort_into_buckets(arena, keys, graph->call_count, graph->tree->segments.count);
}

struct lw_stubs lw_find_stubs(struct lw_arena *arena, const struct lw_call_graph *graph) {
    const struct lw_overlay_tree *tree = graph->tree;
    struct lw_stubs stubs = {
        .items = LW_NEW_ARRAY(arena, struct lw_overlay_stub, graph->call_count),
        .first = LW_NEW_ARRAY(arena, size_t, tree->segments.count + 1),
        .of_call = LW_NEW_ARRAY(arena, struct lw_overlay_stub *, graph->call_count)};
    struct lw_overlay_stub **latest =
        LW_NEW_ARRAY(arena, struct lw_overlay_stub *, graph->entry_count);
    struct lw_buckets calls = calls_by_segment(arena, graph);
    for (uint32_t segment = LW_ROOT_SEGMENT; segment < tree->segments.count; segment++) {
        for (size_t i = calls.first[segment]; i < calls.first[segment + 1]; i++) {
            const struct lw_overlay_call *call = &graph->calls[calls.items[i]];
            uint32_t target = graph->segment_of[call->callee];
            if (lw_overlay_in_path(tree, target, segment))
                continue;
            struct lw_overlay_stub **stub = &latest[call->entry];
            if (!*stub || (*stub)->segment != segment) {
                *stub = &stubs.items[stubs.count++];
                **stub = (struct lw_overlay_stub){segment, call->entry, target, 0};
            }
            stubs.of_call[calls.items[i]] = *stub;
        }
        stubs.first[segment + 1] = stubs.count;
    }
    return stubs;
}
