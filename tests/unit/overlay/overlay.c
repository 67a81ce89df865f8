#include "overlay/calls.h"
#include "overlay/outline.h"
#include "tests/unit/support.h"

/* Each letter is an origin, and "/" starts a region. */
static struct lw_overlay_tree tree_of(struct lw_arena *arena, const char *origins) {
    struct lw_overlay_tree tree = lw_overlay_tree_make(arena);
    struct lw_outline outline = lw_outline_make(&tree);
    for (; *origins; origins++) {
        if (*origins == '/')
            lw_outline_region(&outline);
        else
            lw_outline_overlay(&outline, (struct lw_text){origins, 1});
    }
    lw_overlay_close(&tree);
    return tree;
}

TEST(a_new_origin_starts_a_child_and_an_old_one_a_sibling) {
    struct lw_overlay_tree tree = tree_of(&context->arena, "ABBAB//AACC");
    const uint32_t parents[] = {0, 0, 1, 2, 2, 1, 2, 1, 1, 8, 8};
    assert_int_equal(tree.segments.count, LW_COUNT(parents));
    assert_int_equal(lw_overlay_region_count(&tree), 2);
    for (size_t i = 1; i < LW_COUNT(parents); i++) {
        assert_int_equal(tree.segments.items[i].parent, parents[i]);
        assert_int_equal(tree.segments.items[i].region, i < 7 ? 1 : 2);
    }
}

TEST(a_region_follows_the_longest_path_before_it) {
    struct lw_overlay_tree tree = tree_of(&context->arena, "ABA/AA");
    const uint64_t sizes[] = {0, 10, 5, 7, 11, 3, 4};
    const uint64_t addresses[] = {0, 100, 110, 115, 110, 122, 128};
    for (size_t i = 1; i < LW_COUNT(sizes); i++)
        tree.segments.items[i].size = sizes[i];
    tree.segments.items[6].align = 16;
    assert_int_equal(lw_overlay_place(&tree, 100), 132);
    for (size_t i = 1; i < LW_COUNT(sizes); i++)
        assert_int_equal(tree.segments.items[i].address, addresses[i]);
    assert_int_equal(tree.regions.items[1].size, 22);
}

/* What follows is checked against the definitions, worked out the slow way. */
enum { UNITS = 14, CALLS = 16, ROUNDS = 2000 };

static bool is_ancestor(const struct lw_overlay_tree *tree, uint32_t ancestor, uint32_t segment) {
    while (segment && segment != ancestor)
        segment = tree->segments.items[segment].parent;
    return segment != 0;
}

static bool overlays(const struct lw_overlay_tree *tree, uint32_t a, uint32_t b) {
    return tree->segments.items[a].region == tree->segments.items[b].region &&
           !is_ancestor(tree, a, b) && !is_ancestor(tree, b, a);
}

static struct lw_call_graph random_graph(struct lw_arena *arena, uint64_t seed) {
    char *origins = lw_allocate(arena, 10, 1);
    for (size_t i = 0; i < 9; i++)
        origins[i] = "AABBC/"[next_random(&seed) % 6];
    struct lw_overlay_tree *tree = LW_NEW(arena, struct lw_overlay_tree);
    *tree = tree_of(arena, origins);
    uint32_t *segment_of = LW_NEW_ARRAY(arena, uint32_t, UNITS);
    for (size_t i = 0; i < UNITS; i++)
        segment_of[i] = (uint32_t)(1 + next_random(&seed) % lw_overlay_segment_count(tree));
    struct lw_overlay_call *calls = LW_NEW_ARRAY(arena, struct lw_overlay_call, CALLS);
    for (size_t i = 0; i < CALLS; i++) {
        uint32_t entry = (uint32_t)(next_random(&seed) % (2 * UNITS));
        calls[i] =
            (struct lw_overlay_call){(uint32_t)(next_random(&seed) % UNITS), entry / 2, entry};
    }
    return (struct lw_call_graph){tree, segment_of, UNITS, 2 * UNITS, calls, CALLS};
}

TEST(calls_out_of_the_path_share_a_stub_for_each_segment_and_entry) {
    for (uint64_t seed = 1; seed <= ROUNDS; seed++) {
        struct lw_call_graph graph = random_graph(&context->arena, seed);
        struct lw_stubs stubs = lw_find_stubs(&context->arena, &graph);
        for (size_t i = 0; i < CALLS; i++) {
            uint32_t home = graph.segment_of[graph.calls[i].caller];
            uint32_t target = graph.segment_of[graph.calls[i].callee];
            size_t matches = 0;
            for (size_t s = stubs.first[home]; s < stubs.first[home + 1]; s++) {
                if (stubs.items[s].entry != graph.calls[i].entry)
                    continue;
                matches++;
                assert_ptr_equal(stubs.of_call[i], &stubs.items[s]);
                assert_int_equal(stubs.items[s].target_segment, target);
            }
            assert_int_equal(matches, !is_ancestor(graph.tree, target, home));
            assert_int_equal(matches, stubs.of_call[i] != NULL);
        }
    }
}

/* A bit for each unit that a call of this one can enter. */
static unsigned reach(const struct lw_call_graph *graph, uint32_t unit) {
    unsigned units = 1U << unit;
    for (size_t i = 0; i < UNITS * CALLS; i++)
        if (units >> graph->calls[i % CALLS].caller & 1)
            units |= 1U << graph->calls[i % CALLS].callee;
    return units;
}

static bool is_hazard(const struct lw_call_graph *graph, struct lw_overlay_call call) {
    uint32_t home = graph->segment_of[call.caller];
    unsigned units = reach(graph, call.callee);
    for (uint32_t unit = 0; unit < UNITS; unit++)
        if (units >> unit & 1 && overlays(graph->tree, home, graph->segment_of[unit]))
            return graph->segment_of[call.callee] != home;
    return false;
}

TEST(hazards_are_the_calls_that_can_lead_to_an_exclusive_segment) {
    size_t indirect = 0;
    for (uint64_t seed = 1; seed <= ROUNDS; seed++) {
        struct lw_call_graph graph = random_graph(&context->arena, seed);
        struct lw_hazards hazards = lw_find_hazards(&context->arena, &graph);
        size_t found = 0;
        for (size_t i = 0; i < CALLS; i++) {
            if (!is_hazard(&graph, graph.calls[i]))
                continue;
            assert_true(found < hazards.count);
            struct lw_hazard hazard = hazards.items[found++];
            struct lw_overlay_call loading = graph.calls[hazard.loading_call];
            assert_int_equal(hazard.call, i);
            assert_true(overlays(graph.tree, graph.segment_of[graph.calls[i].caller],
                                 graph.segment_of[loading.callee]));
            assert_true(hazard.loading_call == i ||
                        reach(&graph, graph.calls[i].callee) >> loading.caller & 1);
            indirect += hazard.loading_call != i;
        }
        assert_int_equal(found, hazards.count);
    }
    assert_true(indirect > ROUNDS / 10);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(a_new_origin_starts_a_child_and_an_old_one_a_sibling),
        CASE(a_region_follows_the_longest_path_before_it),
        CASE(calls_out_of_the_path_share_a_stub_for_each_segment_and_entry),
        CASE(hazards_are_the_calls_that_can_lead_to_an_exclusive_segment),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
