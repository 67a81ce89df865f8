/* ACARTG's one pass: each unit enters the table of resolved names, is relocated, and ends with a
 * patch for every earlier call of it. */
#include "loaders/neac2200/job.h"
#include "object/site.h"

#include <inttypes.h>

/* A call of a unit that has not been placed yet. */
struct waiting_call {
    struct lw_text name;
    const struct lw_neac_place *caller;
    const struct lw_fixup *fixup;
    bool is_patched;
};

struct waiting_calls {
    struct waiting_call **items; /* the oldest first */
    size_t count, capacity;
};

struct tables {
    struct lw_neac_job *job;
    const struct tables *resident; /* those of the standard routines, under a chain's own */
    struct lw_names resolved;      /* places */
    struct waiting_calls waiting;
    struct lw_names waiting_for; /* those of each name */
};

static void add_waiting(struct tables *tables, struct waiting_call model) {
    struct lw_arena *arena = tables->job->arena;
    struct waiting_call *call = lw_duplicate(arena, &model, 1, sizeof model);
    void **slot = lw_names_slot(arena, &tables->waiting_for, call->name);
    if (!*slot)
        *slot = LW_NEW(arena, struct waiting_calls);
    LW_PUSH(arena, (struct waiting_calls *)*slot, call);
    LW_PUSH(arena, &tables->waiting, call);
}

static const struct lw_neac_place *place_of(const struct tables *tables, struct lw_text name) {
    const struct lw_neac_place *place =
        tables->resident ? lw_names_get(&tables->resident->resolved, name) : NULL;
    return place ? place : lw_names_get(&tables->resolved, name);
}

static bool find_entry(const struct tables *tables, struct lw_text name, uint64_t *entry) {
    const struct lw_neac_place *place = place_of(tables, name);
    const struct lw_assignment *assignment = lw_neac_assignment(tables->job, name);
    *entry = assignment ? assignment->offset : place ? place->entry : 0;
    return place || assignment;
}

static bool enter_name(struct tables *tables, struct lw_neac_place *place) {
    const struct lw_neac_job *job = tables->job;
    struct lw_text name = place->unit->module->name;
    const struct lw_neac_place *earlier = place_of(tables, name);
    if (!earlier)
        *lw_names_slot(job->arena, &tables->resolved, name) = place;
    return !earlier || job->link->options->allow_duplicates ||
           lw_error(job->context, lw_neac_label(job, place->unit),
                    "there is already a unit '%s'\n  the first is %s", lw_neac_shown(job, name),
                    lw_neac_label(job, earlier->unit));
}

/* As the module has it, before relocation. */
static const char *site_of(const struct lw_neac_job *job, const struct lw_neac_unit *unit,
                           const struct lw_fixup *fixup) {
    return lw_format(job->arena, "%s: 0o%" PRIo64, lw_neac_label(job, unit),
                     unit->module->sections[LW_NEAC_CODE].address + fixup->offset);
}

/* ---- One unit ---- */

static uint64_t delta_of(const struct lw_neac_job *job, const struct lw_neac_place *place,
                         const struct lw_fixup *fixup) {
    const struct lw_module *module = place->unit->module;
    const struct lw_symbol *symbol =
        &module->symbols[job->options.indexed_by_range ? fixup->second : fixup->symbol];
    if (symbol->tag == job->format.blank_common_tag)
        return job->blank.base - job->format.common_origin;
    if (symbol->tag == job->format.labelled_common_tag)
        return job->labelled.base - job->format.common_origin;
    if (symbol->tag != job->format.delta_tag)
        return 0;
    return (symbol->section == LW_NEAC_DATA ? place->base : place->entry) -
           module->sections[symbol->section].address;
}

static bool apply(struct tables *tables, const struct lw_neac_place *place,
                  const struct lw_fixup *fixup, void *cells, struct lw_fixups *resolved_calls) {
    struct lw_neac_job *job = tables->job;
    const struct lw_module *module = place->unit->module;
    const struct lw_symbol *symbol = &module->symbols[fixup->symbol];
    uint64_t value = 0;
    if (symbol->definition == LW_UNDEFINED) {
        if (!find_entry(tables, symbol->name, &value)) {
            add_waiting(tables, (struct waiting_call){symbol->name, place, fixup, false});
            return true;
        }
        LW_PUSH(job->arena, resolved_calls, *fixup);
    } else if (symbol->tag == job->format.chain_tag) {
        value = lw_neac_chain_number(job, symbol->name);
        if (!value)
            return lw_error(job->context, site_of(job, place->unit, fixup),
                            "this calls chain '%s', but no --chain=NAME:UNIT has that name",
                            lw_neac_shown(job, symbol->name));
    } else {
        value = delta_of(job, place, fixup);
    }
    return lw_apply_fixup(job->context, &module->sections[LW_NEAC_CODE], cells, fixup, value);
}

static void add_patches(struct tables *tables, const struct lw_neac_place *callee) {
    struct waiting_calls *calls = lw_names_get(&tables->waiting_for, callee->unit->module->name);
    if (!calls)
        return;
    for (size_t i = 0; i < calls->count; i++) {
        struct waiting_call *call = calls->items[i];
        lw_neac_add_patch(tables->job, call->caller->entry + call->fixup->offset,
                          call->fixup->addend, callee->entry);
        call->is_patched = true;
    }
    calls->count = 0;
}

static bool relocate_unit(struct tables *tables, struct lw_neac_place *place) {
    struct lw_neac_job *job = tables->job;
    const struct lw_neac_unit *unit = place->unit;
    const struct lw_section *data = &unit->module->sections[LW_NEAC_DATA];
    const struct lw_section *code = &unit->module->sections[LW_NEAC_CODE];
    void *cells =
        lw_duplicate(job->arena, code->cells, code->size, lw_cell_size(job->link->target->shape));
    struct lw_neac_contents relocated = {.address = place->entry,
                                         .cells = {cells, code->size},
                                         .following =
                                             lw_module_property(unit->module, "after code")->value};
    bool sound = enter_name(tables, place);
    for (size_t i = 0; i < unit->fixups.count; i++)
        sound &= apply(tables, place, &unit->fixups.items[i], cells, &relocated.resolved_calls);

    const struct lw_property *after_data = lw_module_property(unit->module, "after data");
    bool zeroed = after_data->text.size && place_of(tables, after_data->text);
    lw_neac_begin_unit(job, unit->module);
    lw_neac_add_contents(job,
                         (struct lw_neac_contents){.address = place->base,
                                                   .cells = {data->cells, data->size},
                                                   .following = zeroed ? 0 : after_data->value});
    lw_neac_add_contents(job, relocated);
    add_patches(tables, place);
    lw_neac_end_unit(job, job->format.load_next);
    return sound;
}

/* ---- Chains ---- */

static bool relocate_units(struct tables *tables, const struct lw_neac_chain *chain) {
    bool sound = true;
    for (size_t i = 0; i < chain->units.count; i++)
        sound &= relocate_unit(tables, &chain->places[i]);
    return sound;
}

/* The first unit of each name, in any chain. */
static void index_units(const struct lw_neac_job *job, struct lw_names *names) {
    for (size_t c = 0; c < job->chains.count; c++) {
        const struct lw_neac_units *units = &job->chains.items[c].units;
        for (size_t i = 0; i < units->count; i++) {
            void **slot = lw_names_slot(job->arena, names, units->items[i]->module->name);
            if (!*slot)
                *slot = units->items[i];
        }
    }
}

static const char *hint_for(struct lw_neac_job *job, struct lw_text name) {
    if (!job->units_by_name.count)
        index_units(job, &job->units_by_name);
    const struct lw_neac_unit *unit = lw_names_get(&job->units_by_name, name);
    return unit ? lw_format(job->arena, "\n  %s is in another chain", lw_neac_label(job, unit))
                : "";
}

static void report_unresolved(const struct tables *tables) {
    struct lw_neac_job *job = tables->job;
    enum lw_unresolved policy = job->link->options->unresolved;
    for (size_t i = 0; policy != LW_UNRESOLVED_IGNORE && i < tables->waiting.count; i++) {
        const struct waiting_call *call = tables->waiting.items[i];
        const struct lw_neac_unit *caller = call->caller->unit;
        if (!call->is_patched)
            lw_report(job->context, policy == LW_UNRESOLVED_ERROR ? LW_ERROR : LW_WARNING,
                      site_of(job, caller, call->fixup),
                      lw_format(job->arena, "'%s' calls '%s', which is undefined%s",
                                lw_neac_shown(job, caller->module->name),
                                lw_neac_shown(job, call->name), hint_for(job, call->name)));
    }
}

/* An empty unit before a chain lets the loader find it, and one after starts it. */
static bool relocate_chain(const struct tables *resident, size_t index) {
    struct lw_neac_job *job = resident->job;
    const struct lw_neac_chain *chain = &job->chains.items[index];
    struct tables tables = {.job = job, .resident = resident};
    for (size_t i = 0; i < resident->waiting.count; i++)
        if (!resident->waiting.items[i]->is_patched)
            add_waiting(&tables, *resident->waiting.items[i]);
    if (chain->name.size)
        lw_neac_add_empty_unit(job, "CHAIN", index + 1, job->format.load_next);
    bool sound = relocate_units(&tables, chain);
    lw_neac_add_empty_unit(job, "START", index + 1, chain->start);
    report_unresolved(&tables);
    return sound;
}

bool lw_neac_relocate(struct lw_neac_job *job) {
    struct tables resident = {.job = job};
    bool sound = relocate_units(&resident, &job->resident);
    for (size_t i = 0; i < job->chains.count; i++)
        sound &= relocate_chain(&resident, i);
    return sound && !job->context->errors;
}
