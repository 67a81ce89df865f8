#include "overlay/flow.h"

#define NO_CALLER UINT32_MAX

/* Without a profile, each call is taken to be made this often whenever its caller runs. */
#define GUESSED_REPEATS 2.0F
#define MOST_HEAT 1e30F

static void sum_members(struct lw_flow *flow, uint32_t number) {
    struct lw_program *program = flow->program;
    struct lw_component *component = &flow->components[number];
    const size_t *first = flow->members.items + flow->members.first[number];
    const size_t *end = flow->members.items + flow->members.first[number + 1];
    const struct lw_unit *held = NULL;
    for (const size_t *member = first; member < end; member++) {
        const struct lw_unit *unit = &program->units.items[*member];
        float heat = unit->hold == LW_ENTERED ? 1 : (float)unit->visits;
        component->size += unit->size;
        component->heat = heat > component->heat ? heat : component->heat;
        if (unit->hold >= LW_ENTERED)
            component->dominator = 0;
        if (unit->hold && !held)
            held = unit;
    }
    component->resident = held != NULL;
    for (const size_t *member = first; held && member < end; member++)
        lw_hold_unit(program, (uint32_t)*member, LW_RESIDENT, "in a cycle of calls or jumps with",
                     held->subject);
}

/* `latest` holds, for each entry, the last component that was given an edge to it. */
static uint32_t add_edges(struct lw_flow *flow, uint32_t number, size_t unit, uint32_t count,
                          uint32_t *latest) {
    const struct lw_program *program = flow->program;
    for (size_t i = flow->calls.first[unit]; i < flow->calls.first[unit + 1]; i++) {
        struct lw_overlay_call call = program->calls.items[flow->calls.items[i]];
        uint32_t callee = flow->component_of[call.callee];
        if (callee <= number)
            continue;
        float *heat = &flow->components[callee].heat;
        if (!program->profiled && *heat < MOST_HEAT)
            *heat += flow->components[number].heat * GUESSED_REPEATS;
        *heat = *heat < MOST_HEAT ? *heat : MOST_HEAT;
        if (call.entry < program->entry_count) {
            if (latest[call.entry] == number + 1)
                continue;
            latest[call.entry] = number + 1;
        }
        flow->edges[count++] = (struct lw_flow_edge){callee, call.entry};
    }
    return count;
}

static void join_components(struct lw_flow *flow) {
    const struct lw_program *program = flow->program;
    uint32_t *latest = LW_NEW_ARRAY(program->arena, uint32_t, program->entry_count);
    uint32_t count = 0;
    flow->edges = LW_NEW_ARRAY(program->arena, struct lw_flow_edge, program->calls.count);
    for (uint32_t component = 1; component < flow->count; component++)
        flow->components[component].dominator = NO_CALLER;
    for (uint32_t component = 0; component < flow->count; component++) {
        sum_members(flow, component);
        flow->components[component].first_edge = count;
        for (size_t i = flow->members.first[component];
             component && i < flow->members.first[component + 1]; i++)
            count = add_edges(flow, component, flow->members.items[i], count, latest);
    }
    flow->components[flow->count].first_edge = count;
    flow->components[0].resident = true;
    flow->components[0].heat = 0;
}

/* Beside its parent, each component of the tree has a longer link up, placed so that any ancestor
 * is a logarithmic number of steps away. */
struct ladder {
    uint32_t parent, leap, depth;
};

static struct ladder ladder_under(const struct ladder *ladders, uint32_t parent) {
    struct ladder above = ladders[parent];
    struct ladder further = ladders[above.leap];
    bool even = above.depth - further.depth == further.depth - ladders[further.leap].depth;
    return (struct ladder){parent, even ? further.leap : parent, above.depth + 1};
}

static uint32_t common_ancestor(const struct ladder *ladders, uint32_t a, uint32_t b) {
    while (a != b && a && b) {
        if (ladders[a].depth == ladders[b].depth) {
            bool apart = ladders[a].leap != ladders[b].leap;
            a = apart ? ladders[a].leap : ladders[a].parent;
            b = apart ? ladders[b].leap : ladders[b].parent;
            continue;
        }
        uint32_t *deeper = ladders[a].depth > ladders[b].depth ? &a : &b;
        uint32_t depth = ladders[deeper == &a ? b : a].depth;
        struct ladder from = ladders[*deeper];
        *deeper = ladders[from.leap].depth >= depth ? from.leap : from.parent;
    }
    return a == b ? a : 0;
}

/* Without cycles, a component's dominator is the common ancestor of its callers. */
static void find_dominators(struct lw_flow *flow) {
    struct ladder *ladders = LW_NEW_ARRAY(flow->program->arena, struct ladder, flow->count);
    for (uint32_t component = 1; component < flow->count; component++) {
        if (flow->components[component].dominator == NO_CALLER)
            flow->components[component].dominator = 0;
        ladders[component] = ladder_under(ladders, flow->components[component].dominator);
        for (const struct lw_flow_edge *edge = lw_first_edge(flow, component);
             edge < lw_end_edge(flow, component); edge++) {
            uint32_t *dominator = &flow->components[edge->component].dominator;
            *dominator = *dominator == NO_CALLER ? component
                                                 : common_ancestor(ladders, *dominator, component);
        }
    }
}

/* Also makes up for a profile that leaves out the callers of what it names. */
static void walk_dominators(struct lw_flow *flow) {
    struct lw_arena *arena = flow->program->arena;
    uint32_t *descendants = LW_NEW_ARRAY(arena, uint32_t, flow->count);
    flow->turn = LW_NEW_ARRAY(arena, uint32_t, flow->count);
    flow->end_turn = LW_NEW_ARRAY(arena, uint32_t, flow->count);
    for (uint32_t component = flow->count; --component > 0;) {
        uint32_t dominator = flow->components[component].dominator;
        descendants[dominator] += descendants[component] + 1;
        if (dominator && flow->components[component].heat >= 1 &&
            flow->components[dominator].heat < 1)
            flow->components[dominator].heat = 1;
    }
    /* Until a component's children have all been met, its end is the turn of the next. */
    flow->end_turn[0] = 1;
    for (uint32_t component = 1; component < flow->count; component++) {
        uint32_t *next = &flow->end_turn[flow->components[component].dominator];
        flow->turn[component] = *next;
        flow->end_turn[component] = *next + 1;
        *next += descendants[component] + 1;
    }
}

struct lw_flow lw_find_flow(struct lw_program *program) {
    struct lw_flow flow = {.program = program, .calls = lw_calls_by_caller(program)};
    lw_spread_holds(program, &flow.calls);
    lw_find_components(&flow);
    flow.members =
        lw_sort_into_buckets(program->arena, flow.component_of, program->units.count, flow.count);
    flow.components = LW_NEW_ARRAY(program->arena, struct lw_component, flow.count + 1);
    join_components(&flow);
    find_dominators(&flow);
    walk_dominators(&flow);
    return flow;
}
