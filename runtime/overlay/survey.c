/* Joins the surveys of the modules into one call graph. */
#include "overlay/survey.h"

static void survey_module(struct lw_link *link, struct lw_module *module, size_t index,
                          struct lw_context *context, void *surveys) {
    struct lw_survey *shared = &((struct lw_survey *)surveys)[index];
    struct lw_survey survey = {.state = shared->state, .context = context, .module = module};
    (void)link;
    lw_survey_module(&survey);
    *shared = survey;
}

/* A unit's start is the entry of the unit's own number. `others` holds the rest, by their bytes. */
static uint32_t entry_for(struct lw_overlay_plan *state, struct lw_names *others,
                          const struct lw_found_call *call) {
    struct lw_program *program = &state->program;
    if (call->tied)
        return LW_TIE;
    if (program->units.items[call->callee].hold)
        return LW_NO_STUB;
    if (!call->place)
        return call->callee;
    const uint64_t place[] = {call->callee, call->place};
    struct lw_text key = {(const char *)place, sizeof place};
    const uint32_t *known = lw_names_get(others, key);
    if (known)
        return *known;
    key.data = lw_duplicate(program->arena, place, 1, sizeof place);
    *lw_names_slot(program->arena, others, key) =
        lw_duplicate(program->arena, &program->entry_count, 1, sizeof program->entry_count);
    LW_PUSH(program->arena, &state->entries, (struct lw_entry){call->callee, call->place});
    return program->entry_count++;
}

static void join_calls(struct lw_overlay_plan *state, const struct lw_survey *surveys) {
    struct lw_program *program = &state->program;
    struct lw_names other_entries = {0};
    state->first_call = LW_NEW_ARRAY(program->arena, size_t, state->module_count + 1);
    for (size_t i = 0; i < state->module_count; i++)
        state->first_call[i + 1] = state->first_call[i] + surveys[i].calls.count;
    LW_RESERVE(program->arena, &program->calls, state->first_call[state->module_count] + 1);
    LW_RESERVE(program->arena, &state->sites, state->first_call[state->module_count]);
    program->entry_count = state->section_count;
    for (size_t i = 0; i < state->module_count; i++) {
        for (size_t k = 0; k < surveys[i].calls.count; k++) {
            const struct lw_found_call *call = &surveys[i].calls.items[k];
            uint32_t entry = entry_for(state, &other_entries, call);
            LW_PUSH(program->arena, &program->calls,
                    (struct lw_overlay_call){call->caller, call->callee, entry});
            LW_PUSH(program->arena, &state->sites, call->site);
        }
    }
    /* Calls within a section may have no fixup. */
    if (state->centre_unit == state->section_count)
        LW_PUSH(program->arena, &program->calls,
                (struct lw_overlay_call){state->centre_unit,
                                         lw_unit_of(lw_section_of(state, state->centre_unit)),
                                         LW_NO_STUB});
}

static void hold_exposed(struct lw_overlay_plan *state, const struct lw_survey *surveys) {
    struct lw_overheads *overheads = &state->program.overheads;
    for (const struct lw_survey *survey = surveys; survey < surveys + state->module_count;
         survey++) {
        overheads->fixed += survey->slot_size;
        for (size_t i = 0; i < survey->exposures.count; i++) {
            const struct lw_exposure *exposure = &survey->exposures.items[i];
            bool is_accounted_for = exposure->cause && state->called_by_pointer &&
                                    state->called_by_pointer[exposure->unit];
            lw_hold_unit(&state->program, exposure->unit,
                         is_accounted_for ? LW_RESIDENT : LW_ANY_TIME, exposure->why,
                         exposure->cause);
        }
    }
    overheads->fixed = lw_align_up(overheads->fixed, overheads->granule);
}

bool lw_survey_references(struct lw_overlay_plan *state) {
    struct lw_link *link = state->link;
    const struct lw_run_time *run_time = &state->run_time;
    struct lw_survey *surveys =
        LW_NEW_ARRAY(state->program.arena, struct lw_survey, link->modules.count);
    state->module_count = link->modules.count;
    for (size_t i = 0; i < state->module_count; i++)
        surveys[i].state = state;
    if (run_time->frame_finder && run_time->frame_lookup)
        state->frame_lookup = lw_globals_find(link->globals, lw_text_of(run_time->frame_lookup));
    if (!lw_for_each_module(link, survey_module, surveys))
        return false;
    hold_exposed(state, surveys);
    join_calls(state, surveys);
    for (size_t i = 0; i < state->pointer_calls.count; i++)
        LW_PUSH(state->program.arena, &state->program.calls, state->pointer_calls.items[i]);
    return true;
}
