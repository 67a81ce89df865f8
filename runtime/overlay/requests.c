/* What the user says of a link's code: in options, in a profile, or as a whole plan. */
#include "overlay/profile.h"
#include "overlay/state.h"

#include <inttypes.h>

enum { MOST_POINTER_CALLS = 1 << 24 };

static bool names_centre(const struct lw_overlay_plan *state, struct lw_word word) {
    return state->centre.symbol && lw_text_equal(word.text, state->centre.symbol->name);
}

static void hold_named(struct lw_overlay_plan *state, const struct lw_words *names,
                       enum lw_hold hold, const char *why) {
    for (size_t i = 0; i < names->count; i++) {
        struct lw_unit_list units = {0};
        lw_match_units(state, names->items[i], &units);
        for (size_t k = 0; k < units.count; k++)
            lw_hold_unit(&state->program, units.items[k], hold, why, NULL);
        if (names_centre(state, names->items[i]))
            lw_hold_unit(&state->program, state->centre_unit, hold, why, NULL);
    }
}

static void add_pointer_calls(struct lw_overlay_plan *state, struct lw_word caller,
                              struct lw_word callee) {
    struct lw_program *program = &state->program;
    struct lw_unit_list callers = {0};
    struct lw_unit_list callees = {0};
    if (!lw_match_units(state, caller, &callers) || !lw_match_units(state, callee, &callees))
        return;
    if ((uint64_t)callers.count * callees.count + state->pointer_calls.count > MOST_POINTER_CALLS) {
        lw_word_error(program->context, caller, "this makes more than %d calls through pointers",
                      MOST_POINTER_CALLS);
        return;
    }
    if (names_centre(state, caller))
        callers = (struct lw_unit_list){&state->centre_unit, 1, 1};
    for (size_t k = 0; k < callees.count; k++) {
        state->called_by_pointer[callees.items[k]] = true;
        lw_hold_unit(program, callees.items[k], LW_RESIDENT, "called through a pointer by",
                     lw_section_of(state, callers.items[0]));
        for (size_t i = 0; i < callers.count; i++)
            LW_PUSH(program->arena, &state->pointer_calls,
                    (struct lw_overlay_call){callers.items[i], callees.items[k], LW_NO_STUB});
    }
}

bool lw_follow_advice(struct lw_overlay_plan *state) {
    const struct lw_advice *advice = &state->advice;
    hold_named(state, &advice->pinned, LW_ANY_TIME, "it is pinned");
    hold_named(state, &advice->kept, LW_RESIDENT, "it is kept by request");
    if (advice->callers.count)
        state->called_by_pointer =
            LW_NEW_ARRAY(state->program.arena, bool, state->program.units.count);
    for (size_t i = 0; i < advice->callers.count; i++)
        add_pointer_calls(state, advice->callers.items[i], advice->callees.items[i]);
    return !state->link->context->errors;
}

bool lw_follow_profile(struct lw_overlay_plan *state, const char *path) {
    struct lw_profile profile = {0};
    if (!lw_read_profile(state->link->context, path, &profile))
        return false;
    state->program.profiled = true;
    for (struct lw_profile_line *line = profile.items; line < profile.items + profile.count;
         line++) {
        struct lw_unit_list units = lw_units_named(state, line->name.text);
        line->used = units.count > 0;
        for (size_t i = 0; i < units.count; i++)
            lw_add_visits(&state->program.units.items[units.items[i]], line->visits);
    }
    return lw_check_profile_use(state->link->context, &profile);
}

static void copy_overlays(struct lw_overlay_plan *state, const struct lw_written_plan *written) {
    const struct lw_program *program = &state->program;
    struct lw_plan *plan = &state->plan;
    LW_PUSH(program->arena, &plan->overlays, (struct lw_overlay){0});
    for (size_t i = 0; i < written->overlays.count; i++) {
        const struct lw_written_overlay *overlay = &written->overlays.items[i];
        if (overlay->start % program->overheads.granule)
            lw_word_error(program->context, overlay->place,
                          "in this program, an offset must be a multiple of %" PRIu64,
                          program->overheads.granule);
        LW_PUSH(program->arena, &plan->overlays,
                (struct lw_overlay){.start = overlay->start,
                                    .below = overlay->below,
                                    .follows = overlay->below != 0,
                                    .name = lw_printable(program->arena, overlay->name.text)});
    }
}

/* Returns the word that places each unit, or NULL for one that the plan leaves out. */
static const struct lw_word **place_members(struct lw_overlay_plan *state,
                                            const struct lw_written_plan *written) {
    const struct lw_program *program = &state->program;
    const struct lw_word **words =
        LW_NEW_ARRAY(program->arena, const struct lw_word *, program->units.count);
    state->plan.overlay_of = LW_NEW_ARRAY(program->arena, uint32_t, program->units.count);
    for (size_t i = 0; i < written->members.count && program->context->errors < LW_SHOWN_ERRORS;
         i++) {
        const struct lw_written_member *member = &written->members.items[i];
        uint32_t unit = 0;
        if (!lw_find_unit(state, member->name, &unit))
            continue;
        if (words[unit] && state->plan.overlay_of[unit] != member->overlay)
            lw_word_error(program->context, member->name, "line %zu puts this section elsewhere",
                          lw_position_line(words[unit]->position));
        words[unit] = &member->name;
        state->plan.overlay_of[unit] = member->overlay;
    }
    return words;
}

bool lw_follow_plan(struct lw_overlay_plan *state, const struct lw_written_plan *written) {
    struct lw_context *context = state->link->context;
    const struct lw_overlay_options *options = &state->link->options->overlay;
    copy_overlays(state, written);
    const struct lw_word **words = place_members(state, written);
    if (context->errors)
        return false;
    lw_settle_plan(&state->flow, &state->plan);
    struct lw_objections objections = lw_check_plan(&state->flow, &state->plan);
    for (size_t i = 0; i < objections.count; i++)
        lw_word_error(context, *words[objections.items[i].unit], "%s", objections.items[i].text);
    if (options->has_budget && lw_plan_size(&state->plan) > options->budget)
        lw_error(context, options->plan, "this plan takes %" PRIu64 ", but the budget is %" PRIu64,
                 lw_plan_size(&state->plan), options->budget);
    return !context->errors;
}
