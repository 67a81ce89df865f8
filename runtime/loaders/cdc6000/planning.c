/* Plans a run's links one by one, each with all its decks in the root; and checks a planned link.
 */
#include "loaders/cdc6000/planning.h"

#include "cdc6000.h"

#include <inttypes.h>

/* A trial run, for the sizes of link 0 and the calls of the others. */
struct trial {
    struct cdc_planning *planning;
    struct lw_context *context;
    struct cdc_step step;
    struct cdc_run run;
    struct cdc_planned_link *links; /* by their places in the step */
};

bool lw_cdc_begin_planning(struct cdc_planning *planning) {
    struct lw_context *context = planning->link->context;
    const struct lw_overlay_options *options = &planning->link->options->overlay;
    return lw_take_advice(context, options, &planning->advice) &&
           (!options->profile || lw_read_profile(context, options->profile, &planning->profile));
}

static void check_words(const struct cdc_planning *planning, const struct lw_words *words) {
    struct lw_context *context = planning->link->context;
    for (size_t i = 0; i < words->count; i++)
        if (!lw_names_get(&planning->matched, words->items[i].text))
            lw_word_error(context, words->items[i], "no subprogram or entry point is called '%s'",
                          lw_printable(&context->arena, words->items[i].text));
}

bool lw_cdc_check_advice(const struct cdc_planning *planning) {
    check_words(planning, &planning->advice.pinned);
    check_words(planning, &planning->advice.kept);
    check_words(planning, &planning->advice.callers);
    check_words(planning, &planning->advice.callees);
    return !planning->link->context->errors;
}

static struct cdc_link_plan *without_overlays(struct lw_arena *arena,
                                              const struct cdc_link_plan *given) {
    struct cdc_link_plan *plan = lw_duplicate(arena, given, 1, sizeof *given);
    plan->statements.items = NULL;
    plan->statements.count = plan->statements.capacity = 0;
    for (size_t i = 0; i < given->statements.count; i++) {
        enum cdc_verb verb = given->statements.items[i].verb;
        if (verb != CDC_OVERLAY && verb != CDC_REGION && verb != CDC_INSERT)
            LW_PUSH(arena, &plan->statements, given->statements.items[i]);
    }
    return plan;
}

static void resolve_link(struct trial *trial, size_t index) {
    struct lw_context *context = trial->context;
    struct cdc_planned_link *link = &trial->links[index];
    link->editor = lw_cdc_edit_link(
        &trial->run, without_overlays(&context->arena, &trial->step.links.items[index]), NULL);
    if (!context->errors)
        lw_cdc_find_graph(trial->planning, link->editor, &link->program);
}

static bool resolve_links(struct trial *trial) {
    const struct cdc_planning *planning = trial->planning;
    if (!lw_cdc_open_libraries(planning->link, &trial->step, &trial->run.libraries))
        return false;
    lw_cdc_extend_linklib(&trial->context->arena, &trial->run.libraries, planning->supplied);
    for (size_t i = 0; i < trial->step.links.count && (i == 0 || trial->run.program.links.count);
         i++)
        resolve_link(trial, i);
    return !trial->context->errors;
}

/* The real run will give its warnings again, so the trial speaks only if it fails. */
static bool resolve_quietly(struct trial *trial) {
    struct lw_context *context = trial->context;
    FILE *stream = context->stream;
    size_t first = context->held.count;
    size_t warnings = context->warnings;
    context->stream = NULL;
    bool resolved = resolve_links(trial);
    size_t end = context->held.count;
    context->stream = stream;
    context->warnings = warnings;
    context->errors = 0;
    context->held.count = first;
    for (size_t i = first; !resolved && i < end; i++)
        lw_report(context, context->held.items[i].severity, context->held.items[i].place,
                  context->held.items[i].text);
    return resolved;
}

static void raise_parameter(struct cdc_step *step, enum cdc_parameter parameter, uint64_t value) {
    if (step->parameters[parameter] < value)
        step->parameters[parameter] = value;
}

static void raise_parameters(const struct trial *trial, struct cdc_step *step) {
    raise_parameter(step, CDC_MOST_DECKS, trial->run.libraries.deck_count);
    for (size_t i = 0; i < step->links.count; i++) {
        const struct cdc_editor *editor = trial->links[i].editor;
        raise_parameter(step, CDC_MOST_SEGMENTS, trial->links[i].plan.overlays.count);
        for (size_t k = 0; k < editor->decks.count; k++)
            raise_parameter(
                step, CDC_LARGEST_TABLE,
                lw_module_property(editor->decks.items[k]->section->module, "largest table")
                    ->value);
        for (size_t k = 0; k < editor->parts.count; k++)
            raise_parameter(step, CDC_LONGEST_TEXT, editor->parts.items[k]->text_length);
    }
}

/* LINK0$ has a word for each segment that PARAM(5) allows, so more would move every link up. */
static uint64_t allowance_for_segments(const struct trial *trial) {
    uint64_t given = trial->step.parameters[CDC_MOST_SEGMENTS];
    uint64_t most = given;
    for (size_t i = 1; i < trial->step.links.count; i++) {
        const struct lw_flow *flow = &trial->links[i].flow;
        uint64_t segments = 1;
        for (uint32_t component = 0; component < flow->count; component++)
            segments += !flow->components[component].resident;
        most = segments > most ? segments : most;
    }
    return (most < CDC6000_MOST_SEGMENTS ? most : CDC6000_MOST_SEGMENTS) - given;
}

static bool plan_links(struct trial *trial) {
    uint64_t given = trial->planning->link->options->overlay.budget;
    uint64_t budget = given < CDC6000_LARGEST_FIELD ? given : CDC6000_LARGEST_FIELD - 1;
    struct lw_shortfall worst = {0};
    for (size_t i = 1; i < trial->step.links.count; i++)
        trial->links[i].flow = lw_find_flow(&trial->links[i].program);
    uint64_t allowance = allowance_for_segments(trial);
    for (size_t i = 1; i < trial->step.links.count; i++) {
        struct cdc_planned_link *link = &trial->links[i];
        struct lw_shortfall shortfall;
        link->program.overheads.fixed += allowance;
        if (!lw_choose_plan(&link->flow, budget, &link->plan, &shortfall) &&
            shortfall.least > worst.least)
            worst = (struct lw_shortfall){
                shortfall.least,
                lw_format(&trial->context->arena,
                          "\n  link %" PRIu64 " sets it, and begins at 0o%" PRIo64 "%s",
                          link->editor->plan->number, trial->run.program.link_origin + allowance,
                          shortfall.account)};
    }
    if (worst.least >= CDC6000_LARGEST_FIELD)
        return lw_error(trial->context, NULL,
                        "no plan fits the machine's memory: the smallest takes 0o%" PRIo64 "%s",
                        worst.least, worst.account);
    return !worst.least ||
           lw_report_shortfall(trial->context, given, worst, trial->planning->link->target->radix);
}

const struct lw_source *lw_cdc_plan_deck(struct cdc_planning *planning,
                                         const struct cdc_steps *steps) {
    struct lw_context *context = planning->link->context;
    struct cdc_step step = steps->items[0];
    if (steps->count > 1 || step.is_catlog || step.infile.name.text.size) {
        lw_error(context, planning->link->options->control,
                 "to be planned, the cards must be one run of LINKEDIT, without INFILE");
        return NULL;
    }
    struct trial trial = {
        .planning = planning,
        .context = context,
        .step = step,
        .links = LW_NEW_ARRAY(&context->arena, struct cdc_planned_link, step.links.count)};
    trial.run = (struct cdc_run){.command = planning->link, .step = &trial.step, .is_trial = true};
    trial.step.parameters[CDC_LARGEST_TABLE] = UINT64_MAX;
    trial.step.parameters[CDC_LONGEST_TEXT] = UINT64_MAX;
    if (!resolve_quietly(&trial) || !lw_cdc_check_advice(planning) ||
        !lw_check_profile_use(context, &planning->profile) || !plan_links(&trial))
        return NULL;
    raise_parameters(&trial, &step);
    return lw_cdc_write_deck(planning, &step, trial.links);
}

/* The card that last placed a control section, or else the link's own. */
static struct cdc_token card_of(const struct cdc_editor *editor, const struct cdc_part *part) {
    struct cdc_token card = editor->plan->verb;
    bool inserted = false;
    for (size_t i = 0; i < editor->plan->statements.count; i++) {
        const struct cdc_statement *statement = &editor->plan->statements.items[i];
        if (lw_text_equal(statement->name.text, part->name) &&
            (statement->verb == CDC_INSERT || (statement->verb == CDC_INCLUDE && !inserted))) {
            inserted = statement->verb == CDC_INSERT;
            card = statement->name;
        }
    }
    return card;
}

static void check_holds(struct cdc_editor *editor, const struct lw_program *program) {
    for (uint32_t i = 0; i < program->units.count; i++) {
        const struct cdc_part *part = editor->parts.items[i];
        if (program->units.items[i].hold && program->units.items[i].size &&
            part->segment != LW_ROOT_SEGMENT)
            lw_cdc_card_error(editor->context, card_of(editor, part), "%s must be in the root: %s",
                              lw_unit_name(program, i), lw_hold_reason(program, i));
    }
}

static void check_ties(struct cdc_editor *editor, const struct lw_program *program) {
    for (size_t i = 0; i < program->calls.count; i++) {
        struct lw_overlay_call call = program->calls.items[i];
        const struct cdc_part *callee = editor->parts.items[call.callee];
        if (call.entry == LW_TIE && !lw_overlay_in_path(&editor->tree, callee->segment,
                                                        editor->parts.items[call.caller]->segment))
            lw_cdc_card_error(editor->context, card_of(editor, callee),
                              "%s must be in the path of %s, whose jump to it is no call",
                              lw_unit_name(program, call.callee),
                              lw_unit_name(program, call.caller));
    }
}

/* The editor has judged the calls that it can see, and these are the others. */
static void check_pointer_calls(struct cdc_editor *editor, const struct lw_program *program) {
    uint32_t *segment_of = LW_NEW_ARRAY(editor->arena, uint32_t, editor->parts.count);
    for (size_t i = 0; i < editor->parts.count; i++)
        segment_of[i] = editor->parts.items[i]->segment;
    struct lw_call_graph graph = {.tree = &editor->tree,
                                  .segment_of = segment_of,
                                  .unit_count = (uint32_t)editor->parts.count,
                                  .calls = program->calls.items,
                                  .call_count = program->calls.count};
    struct lw_hazards hazards = lw_find_hazards(editor->arena, &graph);
    for (size_t i = 0; i < hazards.count; i++) {
        struct lw_overlay_call call = graph.calls[hazards.items[i].call];
        lw_cdc_card_error(editor->context, card_of(editor, editor->parts.items[call.caller]),
                          "the call of %s leads to that of %s, which is loaded over %s",
                          lw_unit_name(program, call.callee),
                          lw_unit_name(program, graph.calls[hazards.items[i].loading_call].callee),
                          lw_unit_name(program, call.caller));
    }
}

void lw_cdc_check_link(struct cdc_planning *planning, struct cdc_editor *editor) {
    const struct lw_overlay_options *options = &planning->link->options->overlay;
    struct lw_program program;
    lw_cdc_find_graph(planning, editor, &program);
    lw_find_flow(&program);
    check_holds(editor, &program);
    check_ties(editor, &program);
    if (planning->advice.callers.count && !editor->context->errors)
        check_pointer_calls(editor, &program);
    if (options->has_budget && editor->end > options->budget)
        lw_cdc_card_error(editor->context, editor->plan->verb,
                          "this link takes %" PRIu64
                          " words of the field, but the budget is %" PRIu64,
                          editor->end, options->budget);
}
