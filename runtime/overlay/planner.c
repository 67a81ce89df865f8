#include "overlay/planner.h"

#include "overlay/state.h"

#include <stdlib.h>

static bool cannot_plan(const struct lw_link *link, const char *why) {
    return lw_refuse_option(link->context, link->target,
                            link->options->overlay.plan ? "--overlay-plan" : "--overlay-budget",
                            why);
}

static bool find_templates(const struct lw_link *link, struct lw_run_time *run_time) {
    const struct {
        const char *name;
        const struct lw_template **template;
        bool has_cells;
    } wanted[] = {
        {"overlay_stub", &run_time->stub, true},    {"overlay_entry", &run_time->entry, true},
        {"overlay_row", &run_time->row, true},      {"overlay_manager", &run_time->manager, true},
        {"overlay_state", &run_time->state, false}, {"overlay_link", &run_time->link, false},
        {"overlay_area", &run_time->area, false},   {"overlay_store", &run_time->store, true}};
    for (size_t i = 0; i < LW_COUNT(wanted); i++) {
        const struct lw_template *template = lw_target_template(link->target, wanted[i].name);
        if (!template || (wanted[i].has_cells && template->section.zeroed))
            return cannot_plan(link, lw_format(&link->context->arena, "its template '%s' is %s",
                                               wanted[i].name, template ? "zeroed" : "missing"));
        *wanted[i].template = template;
    }
    return (run_time->manager->size && run_time->stub->size && link->target->classify) ||
           cannot_plan(link, link->target->classify
                                 ? "its stub or manager is empty"
                                 : "none of its relocations is marked as a call");
}

static bool find_run_time(const struct lw_link *link, struct lw_run_time *run_time) {
    const struct lw_target *target = link->target;
    const struct lw_export *near = lw_target_export(target, "overlay_near_address");
    bool can_scan = near && near->argument_count == 1 && lw_cell_size(target->shape) == 1;
    *run_time =
        (struct lw_run_time){.frame_finder = lw_target_template(target, "overlay_frame_finder"),
                             .near_address = can_scan ? near : NULL,
                             .near_address_mark = lw_target_constant(
                                 link->context, target, "overlay_near_address_mark", UINT64_MAX),
                             .sections = lw_target_text(target, "overlay_sections"),
                             .main = lw_target_text(target, "overlay_main"),
                             .unwinder = lw_target_text(target, "overlay_unwinder"),
                             .frame_lookup = lw_target_text(target, "overlay_frame_lookup")};
    return find_templates(link, run_time);
}

static bool read_plan(struct lw_overlay_plan *state, struct lw_written_plan *written) {
    struct lw_context *context = state->link->context;
    const struct lw_source *source = lw_source_load(context, state->link->options->overlay.plan);
    return source && lw_parse_plan(context, source, &state->advice, written);
}

static bool find_calls(struct lw_overlay_plan *state) {
    const char *profile = state->link->options->overlay.profile;
    lw_find_units(state);
    if (!state->section_count)
        return lw_error(state->link->context, NULL,
                        "there is no code to overlay: no section is executable");
    if (!lw_follow_advice(state) || (profile && !lw_follow_profile(state, profile)) ||
        !lw_survey_references(state))
        return false;
    lw_allow_for_unwinding(state);
    state->flow = lw_find_flow(&state->program);
    return true;
}

static bool choose_plan(struct lw_overlay_plan *state) {
    uint64_t budget = state->link->options->overlay.budget;
    struct lw_shortfall shortfall;
    if (!lw_choose_plan(&state->flow, budget, &state->plan, &shortfall))
        return lw_report_shortfall(state->link->context, budget, shortfall, state->program.radix);
    lw_settle_plan(&state->flow, &state->plan);
    return true;
}

/* Layout will take away the sections' numbers, by which they are named. */
static bool print_plan(struct lw_overlay_plan *state) {
    struct lw_link *link = state->link;
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    if (stream)
        lw_print_plan(stream, &state->program, &state->plan, &state->advice, lw_label_units(state));
    bool printed = stream && fclose(stream) == 0;
    if (printed)
        state->text = (struct lw_bytes){lw_duplicate(&link->context->arena, text, size, 1), size};
    free(text);
    return printed || lw_error(link->context, link->options->overlay.saved_plan, "out of memory");
}

bool lw_plan_overlays(struct lw_link *link) {
    const struct lw_overlay_options *options = &link->options->overlay;
    struct lw_context *context = link->context;
    if (!options->has_budget && !options->plan)
        return true;
    struct lw_overlay_plan *state = link->overlay_plan =
        LW_NEW(&context->arena, struct lw_overlay_plan);
    state->link = link;
    state->program = (struct lw_program){.context = context,
                                         .arena = &context->arena,
                                         .radix = link->target->radix,
                                         .name = lw_name_section,
                                         .owner = state};
    struct lw_written_plan written = {0};
    return find_run_time(link, &state->run_time) &&
           lw_take_advice(context, options, &state->advice) &&
           (!options->plan || read_plan(state, &written)) && find_calls(state) &&
           (options->plan ? lw_follow_plan(state, &written) : choose_plan(state)) &&
           (!options->saved_plan || print_plan(state)) &&
           (state->plan.overlays.count == 1 || lw_install_plan(state));
}

bool lw_finish_overlays(struct lw_link *link) {
    struct lw_overlay_plan *state = link->overlay_plan;
    const char *saved_plan = link->options->overlay.saved_plan;
    return !state || ((!state->installation || lw_fill_run_time(state)) &&
                      (!saved_plan || lw_write_file(link->context, saved_plan, state->text)));
}
