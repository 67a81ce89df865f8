/* Judges a plan that a person may have changed. Nothing is assumed about its shape: for 64 overlays
 * at a time, one sweep finds which of them each component can lead to. */
#include "overlay/plan.h"

enum { BATCH = 64, MOST_OBJECTIONS = 20, SHOWN_CALLS = 20 };

#define UNSEEN UINT32_MAX

struct judge {
    const struct lw_flow *flow;
    const struct lw_program *program;
    const struct lw_plan *plan;
    struct lw_objections objections;
    bool *blamed; /* for each unit */
    uint64_t *reached;
};

static void object(struct judge *judge, uint32_t unit, const char *text) {
    judge->blamed[unit] = true;
    LW_PUSH(judge->program->arena, &judge->objections, (struct lw_objection){unit, text});
}

static bool may_object(const struct judge *judge, size_t unit) {
    return judge->objections.count < MOST_OBJECTIONS && !judge->blamed[unit];
}

static const char *overlay_name(const struct judge *judge, uint32_t unit) {
    return judge->plan->overlays.items[judge->plan->overlay_of[unit]].name;
}

static void check_holds(struct judge *judge) {
    const struct lw_program *program = judge->program;
    for (uint32_t unit = 0; unit < program->units.count; unit++)
        if (program->units.items[unit].hold && judge->plan->overlay_of[unit] &&
            may_object(judge, unit))
            object(judge, unit,
                   lw_format(program->arena, "%s must be resident: %s", lw_unit_name(program, unit),
                             lw_hold_reason(program, unit)));
}

static void check_ties(struct judge *judge) {
    const struct lw_program *program = judge->program;
    const uint32_t *overlay_of = judge->plan->overlay_of;
    for (size_t i = 0; i < program->calls.count; i++) {
        struct lw_overlay_call call = program->calls.items[i];
        if (call.entry == LW_TIE && overlay_of[call.callee] &&
            overlay_of[call.callee] != overlay_of[call.caller] && may_object(judge, call.callee))
            object(judge, call.callee,
                   lw_format(program->arena,
                             "%s must be resident or lie with %s, whose jump to it is no call",
                             lw_unit_name(program, call.callee),
                             lw_unit_name(program, call.caller)));
    }
}

static bool evicts(const struct lw_plan *plan, uint32_t first, uint32_t second) {
    const struct lw_overlay *a = &plan->overlays.items[first];
    const struct lw_overlay *b = &plan->overlays.items[second];
    return first && second && first != second && a->start < b->start + b->size &&
           b->start < a->start + a->size;
}

/* Searches from `caller` for the nearest unit that evicts it. `from` leads back from there. */
static uint32_t find_evicter(const struct judge *judge, uint32_t caller, uint32_t *from) {
    const struct lw_program *program = judge->program;
    const struct lw_buckets *calls = &judge->flow->calls;
    const uint32_t *overlay_of = judge->plan->overlay_of;
    uint32_t *queue = LW_NEW_ARRAY(program->arena, uint32_t, program->units.count);
    size_t count = 0;
    memset(from, 0xff, program->units.count * sizeof *from);
    queue[count++] = from[caller] = caller;
    for (size_t next = 0; next < count; next++) {
        uint32_t unit = queue[next];
        if (evicts(judge->plan, overlay_of[caller], overlay_of[unit]))
            return unit;
        for (size_t i = calls->first[unit]; i < calls->first[unit + 1]; i++) {
            uint32_t callee = program->calls.items[calls->items[i]].callee;
            if (from[callee] == UNSEEN && judge->flow->component_of[callee]) {
                from[callee] = unit;
                queue[count++] = callee;
            }
        }
    }
    return UNSEEN;
}

/* A component joined by a tie may seem to reach more than its calls do, so there may be no evicter.
 */
static void object_to_eviction(struct judge *judge, uint32_t caller) {
    const struct lw_program *program = judge->program;
    uint32_t *from = LW_NEW_ARRAY(program->arena, uint32_t, program->units.count);
    uint32_t evicter = find_evicter(judge, caller, from);
    judge->blamed[caller] = true;
    if (evicter == UNSEEN)
        return;
    const char *chain = "";
    size_t count = 0;
    for (uint32_t unit = evicter; unit != caller; unit = from[unit]) {
        if (count < SHOWN_CALLS || from[unit] == caller)
            chain =
                lw_format(program->arena, "\n  %s calls %s%s", lw_unit_name(program, from[unit]),
                          lw_unit_name(program, unit), chain);
        else if (count == SHOWN_CALLS)
            chain = lw_format(program->arena, "\n  ...%s", chain);
        count++;
    }
    object(judge, caller,
           lw_format(program->arena,
                     "the call of %s loads overlay %s over %s, in overlay %s, which is active%s",
                     lw_unit_name(program, evicter), overlay_name(judge, evicter),
                     lw_unit_name(program, caller), overlay_name(judge, caller), chain));
}

static bool meets_any(const struct lw_plan *plan, uint32_t overlay, uint32_t first, uint64_t set) {
    for (uint32_t other = first; set; set >>= 1, other++)
        if ((set & 1) && evicts(plan, overlay, other))
            return true;
    return false;
}

static void check_batch(struct judge *judge, uint32_t batch) {
    const struct lw_flow *flow = judge->flow;
    const uint32_t *overlay_of = judge->plan->overlay_of;
    for (uint32_t component = flow->count; --component > 0;) {
        const size_t *first = flow->members.items + flow->members.first[component];
        const size_t *end = flow->members.items + flow->members.first[component + 1];
        uint64_t reached = 0;
        for (const struct lw_flow_edge *edge = lw_first_edge(flow, component);
             edge < lw_end_edge(flow, component); edge++)
            reached |= judge->reached[edge->component];
        for (const size_t *unit = first; unit < end; unit++)
            if (overlay_of[*unit] - batch < BATCH)
                reached |= UINT64_C(1) << (overlay_of[*unit] - batch);
        judge->reached[component] = reached;
        for (const size_t *unit = first; reached && unit < end; unit++)
            if (overlay_of[*unit] && may_object(judge, *unit) &&
                meets_any(judge->plan, overlay_of[*unit], batch, reached))
                object_to_eviction(judge, (uint32_t)*unit);
    }
}

struct lw_objections lw_check_plan(const struct lw_flow *flow, const struct lw_plan *plan) {
    const struct lw_program *program = flow->program;
    struct judge judge = {.flow = flow,
                          .program = program,
                          .plan = plan,
                          .blamed = LW_NEW_ARRAY(program->arena, bool, program->units.count),
                          .reached = LW_NEW_ARRAY(program->arena, uint64_t, flow->count)};
    check_holds(&judge);
    check_ties(&judge);
    if (judge.objections.count)
        return judge.objections;
    for (uint32_t batch = 1; batch < plan->overlays.count; batch += BATCH)
        check_batch(&judge, batch);
    return judge.objections;
}
