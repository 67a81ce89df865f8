#include "overlay/program.h"

void lw_hold_unit(struct lw_program *program, uint32_t unit, enum lw_hold hold, const char *why,
                  const void *cause) {
    struct lw_unit *held = &program->units.items[unit];
    if (held->hold >= hold)
        return;
    held->hold = hold;
    held->why = why;
    held->cause = cause;
}

static const char *own_reason(const struct lw_program *program, const struct lw_unit *unit) {
    return unit->cause ? lw_format(program->arena, "%s %s", unit->why,
                                   program->name(program->owner, unit->cause))
                       : unit->why;
}

const char *lw_hold_reason(const struct lw_program *program, uint32_t unit) {
    const struct lw_unit *held = &program->units.items[unit];
    const struct lw_unit *origin = held->origin;
    if (!held->hold)
        return "free to move, but there is room for it";
    const char *own = own_reason(program, held);
    if (!origin)
        return own;
    if (origin->subject == held->cause)
        return lw_format(program->arena, "%s (%s)", own, own_reason(program, origin));
    return lw_format(program->arena, "%s, under %s (%s)", own,
                     program->name(program->owner, origin->subject), own_reason(program, origin));
}

struct lw_buckets lw_calls_by_caller(const struct lw_program *program) {
    uint32_t *callers = LW_NEW_ARRAY(program->arena, uint32_t, program->calls.count);
    for (size_t i = 0; i < program->calls.count; i++)
        callers[i] = program->calls.items[i].caller;
    return lw_sort_into_buckets(program->arena, callers, program->calls.count,
                                program->units.count);
}

/* Breadth first, so that each reason names the nearest origin. */
static void spread(struct lw_program *program, const struct lw_buckets *calls, enum lw_hold hold,
                   bool *seen) {
    struct lw_unit *units = program->units.items;
    uint32_t *queue = LW_NEW_ARRAY(program->arena, uint32_t, program->units.count);
    size_t count = 0;
    for (uint32_t unit = 0; unit < program->units.count; unit++) {
        if (units[unit].hold == hold && !seen[unit]) {
            seen[unit] = true;
            queue[count++] = unit;
        }
    }
    for (size_t next = 0; next < count; next++) {
        const struct lw_unit *caller = &units[queue[next]];
        for (size_t i = calls->first[queue[next]]; i < calls->first[queue[next] + 1]; i++) {
            uint32_t callee = program->calls.items[calls->items[i]].callee;
            if (seen[callee] || (hold == LW_STARTUP && units[callee].hold == LW_ENTERED))
                continue;
            if (units[callee].hold < LW_ANY_TIME)
                units[callee].origin = caller->origin ? caller->origin : caller;
            lw_hold_unit(program, callee, LW_ANY_TIME, "called by", caller->subject);
            seen[callee] = true;
            queue[count++] = callee;
        }
    }
}

void lw_spread_holds(struct lw_program *program, const struct lw_buckets *calls) {
    bool *seen = LW_NEW_ARRAY(program->arena, bool, program->units.count);
    spread(program, calls, LW_STARTUP, seen);
    spread(program, calls, LW_ANY_TIME, seen);
}
