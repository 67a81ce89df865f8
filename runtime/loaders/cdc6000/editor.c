/* The editor's steps in the link core's driver, and the options that each link gets. */
#include "cdc6000.h"
#include "loaders/cdc6000/planning.h"
#include "script/script.h"

#include <inttypes.h>

/* What LET makes of an undefined symbol: beyond any field length, so that its use is caught. */
enum { UNDEFINED_ADDRESS = 0400000 };

void lw_cdc_fault(struct cdc_editor *editor, const struct cdc_token *card, const char *format,
                  ...) {
    enum lw_severity severity = editor->step->let ? LW_WARNING : LW_ERROR;
    va_list arguments;
    va_start(arguments, format);
    const char *text = lw_format_list(editor->arena, format, arguments);
    va_end(arguments);
    if (card)
        lw_cdc_report(editor->context, severity, *card, text);
    else
        lw_report(editor->context, severity, NULL,
                  lw_format(editor->arena, "link %" PRIu64 ": %s", editor->plan->number, text));
}

/* A section has its deck's name, so -Ttext is taken to mean all that no other option places. */
static bool gather_text(struct lw_job *job) {
    struct lw_arena *arena = &job->link->context->arena;
    const struct lw_script_options *given = &job->link->options->scripting;
    const char *others = "";
    bool places_text = false;
    for (size_t i = 0; i < given->starts.count; i++) {
        const char *name = given->starts.items[i].name;
        if (strcmp(name, ".text") == 0)
            places_text = true;
        else if (!strchr(name, '"'))
            others = lw_format(arena, "%s \"%s\" : { *(\"%s\") }", others, name, name);
    }
    if (places_text)
        job->usual_script = lw_format(arena, "SECTIONS {%s .text : { *(*) } }", others);
    return true;
}

static bool begin(struct lw_job *job) {
    struct cdc_editor *editor = job->system;
    job->link->missing_address = UNDEFINED_ADDRESS;
    if (!job->link->options->has_image_base)
        job->facts.first_address = lw_cdc_first_free_address(editor->step);
    lw_cdc_follow_statements(editor);
    return gather_text(job);
}

static bool is_used(const struct cdc_editor *editor, const struct lw_global *global) {
    for (size_t d = 0; d < editor->decks.count; d++) {
        const struct lw_module *module = editor->decks.items[d]->section->module;
        for (uint32_t i = 1; i < module->symbol_count; i++)
            if (module->symbols[i].global == global)
                return true;
    }
    return false;
}

/* A --defsym may be about another link's entry point. It is an error only in a link that uses it,
 * or in the last if no link could define it. */
static void drop_foreign_aliases(struct cdc_editor *editor) {
    const struct lw_link_options *given = editor->link->options;
    const struct cdc_step *step = editor->step;
    bool is_last = !step->links.count ||
                   step->links.items[step->links.count - 1].number == editor->plan->number;
    struct lw_link_options kept = *given;
    memset(&kept.assignments, 0, sizeof kept.assignments);
    for (size_t i = 0; i < given->assignments.count; i++) {
        struct lw_text name = lw_text_of(given->assignments.items[i].name);
        struct lw_global *alias = lw_globals_find(editor->link->globals, name);
        if (lw_is_defined(lw_link_follow_alias(editor->link, alias, &(uint64_t){0}))) {
            *lw_names_slot(editor->arena, &editor->run->aliases, name) = alias;
            LW_PUSH(editor->arena, &kept.assignments, given->assignments.items[i]);
        } else if (is_used(editor, alias) ||
                   (is_last && !lw_names_get(&editor->run->aliases, name))) {
            return;
        } else {
            alias->referenced = false;
        }
    }
    lw_link_edit_options(editor->link)->assignments = kept.assignments;
}

/* All that link 0 has is offered to the other links, even to those of a later run. */
static void keep_link0(const struct cdc_editor *editor) {
    for (size_t d = 0; d < editor->decks.count; d++) {
        struct lw_module *module = editor->decks.items[d]->section->module;
        for (uint32_t i = 1; i < module->section_count; i++)
            module->sections[i].retained = true;
    }
}

static bool prepare(struct lw_job *job) {
    struct cdc_editor *editor = job->system;
    lw_cdc_merge_commons(editor);
    lw_cdc_finish_statements(editor);
    drop_foreign_aliases(editor);
    if (editor->plan->number == 0 && editor->step->links.count)
        keep_link0(editor);
    return true;
}

/* A trial ends here without an error, since a link that is not yet overlaid may not fit memory. */
static bool complete(struct lw_job *job) {
    struct cdc_editor *editor = job->system;
    lw_cdc_find_references(editor);
    if (editor->run->is_trial && editor->plan->number)
        return false;
    lw_cdc_analyse_paths(editor);
    return true;
}

/* The editor's own faults do not stop the link, so that its undefined symbols are reported too. */
static bool check(struct lw_job *job) {
    struct cdc_editor *editor = job->system;
    bool is_placed = !job->by_script || lw_cdc_follow_layout(editor);
    lw_cdc_settle_commons(editor);
    lw_cdc_check_limits(editor);
    if (editor->run->planning && editor->context->errors == editor->errors_before)
        lw_cdc_check_link(editor->run->planning, editor);
    return is_placed;
}

static bool report(struct lw_job *job) {
    const struct cdc_editor *editor = job->system;
    if (editor->run->listing)
        lw_cdc_list_link(editor, editor->run->listing);
    if (editor->run->map)
        lw_cdc_map_link(editor, editor->run->map);
    return true;
}

/* Link 0 has the script, and its dictionary passes on the names that the script defines. But the
 * user has nothing in a link 0 that INFILE holds, or that a plan without cards supplies. */
static bool has_script(const struct cdc_editor *editor) {
    const struct lw_link_options *given = editor->link->options;
    bool is_link0_given =
        !editor->step->infile.name.text.size && (given->control || !editor->step->links.count);
    return editor->plan->number ? !is_link0_given && !lw_script_arranges(given) : is_link0_given;
}

static void choose_options(const struct cdc_editor *editor) {
    bool keeps_script = has_script(editor);
    struct lw_link_options *options = lw_link_edit_options(editor->link);
    if (!keeps_script)
        options->scripting =
            (struct lw_script_options){.print_usage = options->scripting.print_usage};
    if (editor->plan->number || (!options->control && editor->step->links.count))
        options->entry = NULL;
    if (editor->step->let && options->unresolved == LW_UNRESOLVED_ERROR)
        options->unresolved = LW_UNRESOLVED_WARN;
    if (editor->step->let && !options->allow_duplicates)
        options->allow_duplicates = options->warn_duplicates = true;
    options->scripting.print_usage &= !editor->run->is_trial;
    options->overlay = (struct lw_overlay_options){0};
}

struct cdc_editor *lw_cdc_edit_link(struct cdc_run *run, const struct cdc_link_plan *plan,
                                    struct lw_link *link) {
    static const struct lw_loader steps = {.begin = begin,
                                           .admit = lw_cdc_admit,
                                           .take = lw_cdc_take,
                                           .prepare = prepare,
                                           .complete = complete,
                                           .gather = lw_cdc_gather,
                                           .place = lw_cdc_place,
                                           .check = check,
                                           .report = report,
                                           .fill = lw_cdc_redirect_calls,
                                           .write = lw_cdc_write_link};
    const struct lw_link *command = run->command;
    struct lw_context *context = command->context;
    struct cdc_editor *editor = LW_NEW(&context->arena, struct cdc_editor);
    *editor = (struct cdc_editor){
        .link =
            link ? link : lw_link_create(context, command->pool, command->target, command->options),
        .context = context,
        .arena = &context->arena,
        .run = run,
        .step = run->step,
        .plan = plan,
        .errors_before = context->errors};
    choose_options(editor);
    lw_link_program(editor->link, &steps, editor);
    return editor;
}

/* ---- A memory file, by a script ---- */

static void follow_transfer(const struct lw_link *link, const struct lw_module *deck) {
    const struct lw_property *transfer = lw_module_property(deck, "transfer");
    const struct lw_global *start =
        transfer ? lw_globals_find(link->globals, transfer->text) : NULL;
    if (!lw_is_defined(start))
        return;
    start->module->has_entry = true;
    start->module->entry_symbol = (uint32_t)(start->symbol - start->module->symbols);
}

static bool prepare_memory(struct lw_job *job) {
    struct cdc_editor *editor = job->system;
    editor->commons = (struct lw_names){0}; /* the core may be trying again */
    for (size_t m = 0; m < job->link->modules.count; m++)
        follow_transfer(job->link, job->link->modules.items[m]);
    lw_cdc_merge_commons(editor);
    return true;
}

static bool check_memory(struct lw_job *job) {
    lw_cdc_settle_commons(job->system);
    return true;
}

bool lw_cdc_link_memory(struct lw_link *link) {
    static const struct lw_loader steps = {
        .begin = gather_text, .prepare = prepare_memory, .check = check_memory};
    struct cdc_editor editor = {.link = link,
                                .context = link->context,
                                .arena = &link->context->arena,
                                .run = &(struct cdc_run){0}};
    struct lw_link_options *options = lw_link_edit_options(link);
    options->memory_format = options->memory_output ? options->memory_format : LW_MEMORY_BINARY;
    options->memory_output = true;
    return lw_link_program(link, &steps, &editor);
}
