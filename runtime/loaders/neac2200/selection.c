/* Which routines of the library a job needs, and their order: the standard routines for arithmetic
 * and for input and output; then, in each chain, the user's units and the other routines. */
#include "loaders/neac2200/job.h"

struct selector {
    struct lw_neac_job *job;
    struct lw_names library; /* the first module of each name */
};

struct lw_text lw_neac_callee(const struct lw_neac_unit *unit, const struct lw_fixup *fixup) {
    const struct lw_symbol *symbol = &unit->module->symbols[fixup->symbol];
    return symbol->definition == LW_UNDEFINED ? symbol->name : LW_TEXT("");
}

const struct lw_assignment *lw_neac_assignment(const struct lw_neac_job *job, struct lw_text name) {
    const struct lw_link_options *options = job->link->options;
    for (size_t i = options->assignments.count; i-- > 0;)
        if (lw_text_is_word(name, options->assignments.items[i].name))
            return &options->assignments.items[i];
    return NULL;
}

static void index_library(struct selector *selector) {
    struct lw_neac_job *job = selector->job;
    for (size_t i = 0; i < job->library.count; i++) {
        struct lw_neac_unit *unit = job->library.items[i];
        if (lw_module_property(unit->module, "absolute") ||
            lw_neac_assignment(job, unit->module->name))
            continue;
        void **slot = lw_names_slot(job->arena, &selector->library, unit->module->name);
        if (!*slot)
            *slot = unit;
    }
}

/* ---- What each chain wants ---- */

struct search {
    const struct selector *selector;
    uint64_t chain_bit;
    struct lw_names own;
    struct lw_neac_units found; /* the chain's own units, and then the library's */
};

static void want(struct search *search, struct lw_text name, const struct lw_neac_unit *caller) {
    struct lw_neac_unit *unit = lw_names_get(&search->selector->library, name);
    if (!name.size || !unit || (unit->wanted_in & search->chain_bit) ||
        lw_names_get(&search->own, name))
        return;
    if (!unit->wanted_in)
        unit->wanted_by = caller;
    unit->wanted_in |= search->chain_bit;
    LW_PUSH(search->selector->job->arena, &search->found, unit);
}

static bool search_chain(const struct selector *selector, size_t index) {
    struct lw_neac_job *job = selector->job;
    const struct lw_neac_units *own = &job->chains.items[index].units;
    const struct lw_strings *undefined = &job->link->options->undefined;
    struct search search = {.selector = selector, .chain_bit = UINT64_C(1) << index};
    for (size_t i = 0; i < own->count; i++) {
        *lw_names_slot(job->arena, &search.own, own->items[i]->module->name) = own->items[i];
        LW_PUSH(job->arena, &search.found, own->items[i]);
    }
    for (size_t i = 0; i < undefined->count; i++)
        want(&search, lw_capitals(job->arena, lw_text_of(undefined->items[i])), NULL);
    for (size_t i = 0; i < search.found.count; i++) {
        struct lw_neac_unit *unit = search.found.items[i];
        if (!lw_neac_prepare(job, unit))
            return false;
        for (size_t f = 0; f < unit->fixups.count; f++)
            want(&search, lw_neac_callee(unit, &unit->fixups.items[f]), unit);
    }
    return true;
}

/* ---- The order ---- */

static void keep_resident(struct selector *selector, struct lw_text name) {
    struct lw_neac_unit *unit = lw_names_get(&selector->library, name);
    if (!name.size || !unit || !unit->wanted_in || unit->resident)
        return;
    unit->resident = true;
    LW_PUSH(selector->job->arena, &selector->job->resident.units, unit);
}

/* What the standard routines call must stay in memory with them. */
static void choose_resident(struct selector *selector) {
    struct lw_neac_job *job = selector->job;
    const struct lw_export *standard = lw_target_export(job->link->target, "standard_routines");
    for (const char *names = standard ? standard->text : ""; *names; names += strspn(names, " ")) {
        size_t size = strcspn(names, " ");
        keep_resident(selector, (struct lw_text){names, size});
        names += size;
    }
    for (size_t i = 0; i < job->resident.units.count; i++) {
        const struct lw_neac_unit *unit = job->resident.units.items[i];
        for (size_t f = 0; f < unit->fixups.count; f++)
            keep_resident(selector, lw_neac_callee(unit, &unit->fixups.items[f]));
    }
}

bool lw_neac_select(struct lw_neac_job *job) {
    struct selector selector = {.job = job};
    index_library(&selector);
    for (size_t c = 0; c < job->chains.count; c++)
        if (!search_chain(&selector, c))
            return false;
    choose_resident(&selector);
    for (size_t i = 0; i < job->library.count; i++) {
        struct lw_neac_unit *unit = job->library.items[i];
        for (size_t c = 0; c < job->chains.count; c++)
            if (!unit->resident && (unit->wanted_in >> c & 1))
                LW_PUSH(job->arena, &job->chains.items[c].units, unit);
    }
    return true;
}
