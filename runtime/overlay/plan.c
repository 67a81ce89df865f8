/* Works out the stubs and sizes of any plan for one area, chosen or given. */
#include "overlay/plan.h"

/* For each overlay, its first component, if all of that is in it: whatever that component dominates
 * can count on the overlay being loaded. */
static uint32_t *find_leaders(const struct lw_flow *flow, const struct lw_plan *plan) {
    uint32_t *leaders = LW_NEW_ARRAY(flow->program->arena, uint32_t, plan->overlays.count);
    for (uint32_t component = flow->count; --component > 0;) {
        const size_t *first = flow->members.items + flow->members.first[component];
        const size_t *end = flow->members.items + flow->members.first[component + 1];
        uint32_t overlay = plan->overlay_of[*first];
        while (first < end && plan->overlay_of[*first] == overlay)
            first++;
        if (first == end)
            leaders[overlay] = component;
    }
    return leaders;
}

struct settling {
    const struct lw_flow *flow;
    struct lw_plan *plan;
    const uint32_t *leaders;
    uint32_t *latest; /* for each entry: 1 + the index of its last stub */
    uint32_t count;
};

static bool needs_stub(const struct settling *settling, struct lw_overlay_call call) {
    const struct lw_flow *flow = settling->flow;
    uint32_t target = settling->plan->overlay_of[call.callee];
    uint32_t leader = settling->leaders[target];
    return target && target != settling->plan->overlay_of[call.caller] &&
           call.entry < flow->program->entry_count &&
           !(leader && lw_dominates(flow, leader, flow->component_of[call.caller]));
}

/* Returns the room that the new stubs take. */
static uint64_t add_stubs(struct settling *settling, uint32_t overlay, size_t unit) {
    const struct lw_flow *flow = settling->flow;
    struct lw_plan *plan = settling->plan;
    uint64_t size = 0;
    for (size_t i = flow->calls.first[unit]; i < flow->calls.first[unit + 1]; i++) {
        struct lw_overlay_call call = flow->program->calls.items[flow->calls.items[i]];
        if (!needs_stub(settling, call))
            continue;
        uint32_t *stub = &settling->latest[call.entry];
        if (*stub <= plan->first_stub[overlay]) {
            plan->stub_entries[settling->count++] = call.entry;
            *stub = settling->count;
            size += lw_stub_size(&flow->program->overheads, call.entry);
        }
        plan->stub_of_call[flow->calls.items[i]] = *stub;
    }
    return size;
}

static void settle_overlay(struct settling *settling, uint32_t number) {
    const struct lw_program *program = settling->flow->program;
    struct lw_plan *plan = settling->plan;
    struct lw_overlay *overlay = &plan->overlays.items[number];
    uint64_t stubs = 0;
    overlay->size = 0;
    for (size_t i = plan->members.first[number]; i < plan->members.first[number + 1]; i++) {
        overlay->size += program->units.items[plan->members.items[i]].size;
        stubs += add_stubs(settling, number, plan->members.items[i]);
    }
    plan->first_stub[number + 1] = settling->count;
    overlay->size += lw_table_size(&program->overheads, stubs);
    const struct lw_overlay *below = &plan->overlays.items[overlay->below];
    if (overlay->follows)
        overlay->start = below->start + below->size;
    if (number && overlay->start + overlay->size > plan->area)
        plan->area = overlay->start + overlay->size;
}

void lw_settle_plan(const struct lw_flow *flow, struct lw_plan *plan) {
    const struct lw_program *program = flow->program;
    struct lw_arena *arena = program->arena;
    struct settling settling = {.flow = flow,
                                .plan = plan,
                                .leaders = find_leaders(flow, plan),
                                .latest = LW_NEW_ARRAY(arena, uint32_t, program->entry_count)};
    plan->members =
        lw_sort_into_buckets(arena, plan->overlay_of, program->units.count, plan->overlays.count);
    plan->stub_entries = LW_NEW_ARRAY(arena, uint32_t, program->calls.count);
    plan->stub_of_call = LW_NEW_ARRAY(arena, uint32_t, program->calls.count);
    plan->first_stub = LW_NEW_ARRAY(arena, uint32_t, plan->overlays.count + 1);
    plan->area = 0;
    for (uint32_t overlay = 0; overlay < plan->overlays.count; overlay++)
        settle_overlay(&settling, overlay);
    plan->overlays.items[0].size +=
        program->overheads.fixed + (plan->overlays.count > 1 ? program->overheads.manager : 0);
}
