/* Which fixups the link core applies, and with what values. A call of a later unit is not among
 * them: it is taken out of its section, and becomes a patch on the tape. */
#include "loaders/neac2200/job.h"

/* A standard routine's call into the chains is patched afresh by each. */
static void leave_to_chains(struct lw_neac_job *job, struct lw_neac_patch patch,
                            const struct lw_global *name) {
    const struct lw_neac_chain *home = lw_neac_chain_of(patch.caller->module);
    bool is_missing = home != &job->resident;
    for (size_t i = 0; home == &job->resident && i < job->chains.count; i++) {
        struct lw_neac_chain *chain = &job->chains.items[i];
        const struct lw_global *callee = lw_scope_definition(job->link, chain->scope, name->name);
        patch.callee = callee ? callee->module : NULL;
        if (callee && !patch.callee->sections[LW_NEAC_CODE].discarded)
            LW_PUSH(job->arena, &chain->patches, patch);
        else
            is_missing = true;
    }
    if (is_missing)
        lw_link_note_missing(job->link, name, patch.caller, patch.fixup.offset);
}

/* False if the call can be resolved now. So it is if a script has discarded the callee, which the
 * core then reports. */
static bool defer_call(struct lw_neac_job *job, const struct lw_section *code,
                       struct lw_fixup fixup) {
    const struct lw_global *name = code->module->symbols[fixup.symbol].global;
    struct lw_neac_patch patch = {code, fixup, name->module};
    if (!lw_is_defined(name)) {
        leave_to_chains(job, patch, name);
        return true;
    }
    struct lw_neac_chain *chain = lw_neac_chain_of(patch.callee);
    if (!chain || lw_neac_comes_by(patch.callee, code->module) ||
        patch.callee->sections[LW_NEAC_CODE].discarded)
        return false;
    LW_PUSH(job->arena, &chain->patches, patch);
    return true;
}

static void number_chain(struct lw_neac_job *job, const struct lw_section *code,
                         const struct lw_fixup *fixup) {
    struct lw_symbol *symbol = &code->module->symbols[fixup->symbol];
    symbol->value = lw_neac_chain_number(job, symbol->name);
    if (!symbol->value)
        lw_error(job->context, lw_section_place(job->arena, code, fixup->offset),
                 "this calls chain '%s', but no --chain=NAME:UNIT has that name",
                 lw_neac_shown(job, symbol->name));
}

static void sort_out(struct lw_neac_job *job, struct lw_section *code) {
    struct lw_fixups fixups = {0};
    size_t kept = 0;
    lw_section_fixups(job->context, code, &fixups);
    for (size_t i = 0; i < fixups.count; i++) {
        struct lw_fixup fixup = fixups.items[i];
        const struct lw_symbol *symbol = &code->module->symbols[fixup.symbol];
        if (symbol->tag == job->format.chain_tag)
            number_chain(job, code, &fixup);
        else if (symbol->tag == job->format.delta_tag && job->options.indexed_by_range)
            fixup.symbol = fixup.second;
        else if (symbol->definition == LW_UNDEFINED && job->makes_tape &&
                 defer_call(job, code, fixup))
            continue;
        fixups.items[kept++] = fixup;
    }
    code->decoder = NULL;
    code->fixups = fixups.items;
    code->fixup_count = kept;
}

bool lw_neac_sort_out_fixups(struct lw_job *driver) {
    struct lw_neac_job *job = driver->system;
    size_t errors = job->context->errors;
    for (size_t i = 0; i < job->link->modules.count; i++) {
        struct lw_module *module = job->link->modules.items[i];
        struct lw_neac_chain *chain = lw_neac_chain_of(module);
        if (!chain)
            continue;
        struct lw_section *code = &module->sections[LW_NEAC_CODE];
        if (!code->discarded)
            sort_out(job, code);
        if (!code->discarded || !module->sections[LW_NEAC_DATA].discarded)
            LW_PUSH(job->arena, &chain->modules, module);
    }
    return job->context->errors == errors;
}

/* ---- Once the symbols have addresses ---- */

/* --defsym can give a unit of one chain a name that all can see. */
static void check_reach(const struct lw_neac_job *job, const struct lw_module *module,
                        const struct lw_global *name) {
    const struct lw_scope *home = name->provided && name->output ? name->output->scope : NULL;
    if (job->chains.count > 1 && home && home->data && home != job->resident.scope &&
        home != module->scope)
        lw_error(job->context, lw_module_label(job->arena, module),
                 "'%s' stands for an address in %s, which is out of reach",
                 lw_neac_shown(job, name->name), home->title);
}

/* The rules add to an address how far its area has moved. For a unit's sections that is what the
 * deltas' addresses are already; but a common is shared, and has no room for an offset. */
bool lw_neac_set_deltas(struct lw_job *driver) {
    struct lw_neac_job *job = driver->system;
    for (size_t m = 0; m < job->link->modules.count; m++) {
        struct lw_module *module = job->link->modules.items[m];
        bool is_live = lw_neac_chain_of(module) && !module->sections[LW_NEAC_CODE].discarded;
        for (uint32_t i = 1; is_live && i < module->symbol_count; i++) {
            struct lw_symbol *symbol = &module->symbols[i];
            if (symbol->definition == LW_COMMON)
                symbol->address -= job->format.common_origin;
            else if (symbol->definition == LW_UNDEFINED)
                check_reach(job, module, symbol->global);
        }
    }
    return true;
}
