/* Which units go in which scope, and in what order.
 *
 * The standard routines that any chain needs stay in memory, with whatever they call. That is known
 * only when every chain has been searched, and yet a chain must not take a routine that stays. So
 * the chains are first filled on trial, in scopes that are dropped again. */
#include "loaders/neac2200/job.h"

enum { LIBRARY_BIT = 39, SCOPE_SHIFT = 40 };

/* Ranks give the order of the tape. The standard routines come as they are taken. A chain has the
 * user's units and then the library's, but a script sees them in the command line's order. */
static uint64_t rank_of(const struct lw_neac_job *job, const struct lw_scope *scope,
                        const struct lw_neac_unit *unit) {
    uint64_t place = unit->position;
    if (!job->by_script && scope == job->resident.scope)
        place = scope->modules.count;
    else if (!job->by_script)
        place |= (uint64_t)unit->is_library << LIBRARY_BIT;
    return (uint64_t)scope->number << SCOPE_SHIFT | place;
}

/* A trial only learns what is called. It has no commons, and leaves duplicates to be found later.
 */
static bool share_on_trial(struct lw_neac_job *job, const struct lw_scope *scope,
                           const struct lw_module *module, struct lw_symbol *symbol) {
    if (symbol->definition == LW_COMMON ||
        (symbol->definition == LW_DEFINED && lw_scope_definition(job->link, scope, symbol->name)))
        symbol->binding = LW_LOCAL;
    return symbol->definition != LW_COMMON || lw_neac_note_label(job, module, symbol);
}

/* A unit hides nothing: it is a duplicate of a standard routine, and yields to a --defsym. */
static void share(const struct lw_neac_job *job, struct lw_symbol *symbol) {
    if (symbol->definition == LW_COMMON)
        symbol->global = lw_neac_common_of(job, symbol);
    else if (symbol->definition == LW_DEFINED && symbol->binding != LW_LOCAL)
        symbol->global = lw_scope_resident(job->link, job->resident.scope, symbol->name);
}

static bool admit_unit(struct lw_neac_job *job, struct lw_scope *scope, struct lw_neac_unit *unit) {
    if (!lw_neac_prepare(job, unit))
        return false;
    struct lw_module *module = lw_module_copy(job->arena, unit->module);
    module->rank = rank_of(job, scope, unit);
    unit->on_trial = unit->on_trial ? unit->on_trial : module;
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        if (job->resident.scope)
            share(job, &module->symbols[i]);
        else if (!share_on_trial(job, scope, unit->module, &module->symbols[i]))
            return false;
    }
    /* A duplicate fails the link in the end; until then there may be more to report. */
    lw_link_admit(job->link, scope, module);
    return true;
}

bool lw_neac_take(struct lw_job *driver, struct lw_scope *scope, struct lw_member *member,
                  const struct lw_global *wanted) {
    struct lw_neac_job *job = driver->system;
    struct lw_neac_unit *unit = member->data;
    (void)wanted;
    return (scope == job->resident.scope && !unit->on_trial) || admit_unit(job, scope, unit);
}

/* Every chain gets what -u names, but only the first what -e, --defsym and a script do. */
static bool fill_chain(struct lw_neac_job *job, struct lw_neac_chain *chain,
                       struct lw_scope *parent) {
    struct lw_link *link = job->link;
    const char *title = job->chains.count > 1 ? "the first chain" : NULL;
    if (chain->name.size)
        title = lw_format(job->arena, "chain %s", lw_neac_shown(job, chain->name));
    struct lw_scope *scope = chain->scope = lw_scope_create(link, parent, title, LW_OWN_NAMES);
    scope->data = chain;
    if (chain == job->chains.items)
        lw_scope_want_options(link, scope);
    for (size_t i = 0; i < link->options->undefined.count; i++)
        lw_scope_want(link, scope, lw_text_of(link->options->undefined.items[i]));
    for (size_t i = 0; i < chain->units.count; i++)
        if (!admit_unit(job, scope, chain->units.items[i]))
            return false;
    if (!lw_scope_search(link, scope))
        return false;
    chain->first = scope->modules.count ? scope->modules.items[0] : NULL;
    return true;
}

/* One chain that a script lays out has no use for a resident part. */
static bool fill_resident(struct lw_neac_job *job) {
    struct lw_link *link = job->link;
    struct lw_scope *scope = job->resident.scope =
        lw_scope_create(link, link->root, "the standard routines", LW_OWN_NAMES);
    scope->data = &job->resident;
    if (job->by_script && job->chains.count == 1)
        return true;
    const char *names = lw_target_text(link->target, "standard_routines");
    for (size_t size = 0; names && *names; names += size + strspn(names + size, " ")) {
        size = strcspn(names, " ");
        lw_scope_want(link, scope, (struct lw_text){names, size});
    }
    return lw_scope_search(link, scope);
}

/* For the map: a standard routine is there for the unit that first called it on trial. */
static void credit_callers(struct lw_neac_job *job) {
    const struct lw_modules *resident = &job->resident.scope->modules;
    for (size_t i = 0; i < resident->count; i++) {
        struct lw_module *module = resident->items[i];
        const struct lw_neac_unit *unit = lw_link_find_member(job->link, module->name)->data;
        const struct lw_module *caller = unit->on_trial->taken_by;
        const struct lw_global *name =
            caller ? lw_scope_resident(job->link, lw_neac_chain_of(caller)->scope, caller->name)
                   : NULL;
        module->taken_by = name && !name->provided ? name->module : caller;
    }
}

bool lw_neac_admit(struct lw_job *driver) {
    struct lw_neac_job *job = driver->system;
    if (!lw_neac_read_inputs(job))
        return false;
    for (size_t i = 0; i < job->chains.count; i++) {
        if (!fill_chain(job, &job->chains.items[i], job->link->root))
            return false;
        lw_scope_drop(job->link, job->chains.items[i].scope);
    }
    if (!job->chains.items[0].first)
        return lw_error(job->context, NULL, "there are only libraries: no main program");
    lw_neac_make_commons(job);
    if (!fill_resident(job))
        return false;
    for (size_t i = 0; i < job->chains.count; i++)
        if (!fill_chain(job, &job->chains.items[i], job->resident.scope))
            return false;
    if (!job->chains.items[0].first)
        job->chains.items[0].first = job->resident.scope->modules.items[0];
    credit_callers(job);
    return true;
}

/* ---- What --gc-sections must keep ---- */

static struct lw_section *code_of(const struct lw_global *name) {
    return &name->module->sections[LW_NEAC_CODE];
}

/* A standard routine may call a unit of the user's, and each chain then has its own. */
static void keep_callees(struct lw_neac_job *job, struct lw_module *routine,
                         const struct lw_neac_chain *chain) {
    for (uint32_t i = 1; i < routine->symbol_count; i++) {
        const struct lw_global *name = routine->symbols[i].global;
        const struct lw_global *callee =
            name ? lw_scope_definition(job->link, chain->scope, name->name) : NULL;
        if (callee)
            lw_imply(job->arena, &routine->sections[LW_NEAC_CODE], code_of(callee));
    }
}

bool lw_neac_choose_roots(struct lw_job *driver) {
    struct lw_neac_job *job = driver->system;
    const struct lw_link *link = job->link;
    const struct lw_strings *undefined = &link->options->undefined;
    const struct lw_modules *resident = &job->resident.scope->modules;
    bool is_named = lw_neac_named_entry(driver) != NULL;
    for (size_t c = 0; c < job->chains.count; c++) {
        const struct lw_neac_chain *chain = &job->chains.items[c];
        chain->first->has_entry = c > 0 || !is_named;
        for (size_t i = 0; i < undefined->count; i++) {
            const struct lw_global *name =
                lw_scope_definition(link, chain->scope, lw_text_of(undefined->items[i]));
            if (name)
                code_of(name)->retained = true;
        }
        for (size_t i = 0; link->options->remove_dead && i < resident->count; i++)
            keep_callees(job, resident->items[i], chain);
    }
    return true;
}
