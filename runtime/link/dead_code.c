/* Removes the sections that nothing leads to. The search spreads from the roots in waves, each of
 * them a parallel loop; which sections it reaches does not depend on the order. */
#include "link/bounds.h"
#include "link/passes.h"
#include "object/expression.h"

struct lw_implied {
    struct lw_implied *next;
    struct lw_section *section;
};

static struct lw_implied *prepend(struct lw_arena *arena, struct lw_section *section,
                                  struct lw_implied *list) {
    return lw_duplicate(arena, &(struct lw_implied){list, section}, 1, sizeof *list);
}

void lw_imply(struct lw_arena *arena, struct lw_section *cause, struct lw_section *section) {
    struct lw_section_details *details = lw_details_of(arena, cause);
    details->implied = prepend(arena, section, details->implied);
}

static bool is_reached(const struct lw_section *section) {
    return atomic_load_explicit(&section->reached, memory_order_relaxed);
}

static bool is_newly_reached(struct lw_section *section) {
    return !section->discarded && !is_reached(section) &&
           !atomic_exchange_explicit(&section->reached, true, memory_order_relaxed);
}

static void reach(struct lw_link *link, struct lw_context *context, struct lw_section *section) {
    if (is_newly_reached(section))
        LW_PUSH(&context->arena, &lw_worker_of(link, context)->reached, section);
}

static void reach_symbol(struct lw_link *link, struct lw_context *context, struct lw_module *module,
                         struct lw_symbol *symbol) {
    struct lw_owned_symbol target = lw_definition_of(module, symbol);
    if (target.symbol->section)
        reach(link, context, &target.module->sections[target.symbol->section]);
    else if (symbol->global && symbol->global->provided)
        LW_PUSH(&context->arena, &lw_worker_of(link, context)->reached_bounds, symbol->global);
    for (unsigned i = 0; symbol->kind == LW_SYMBOL_EXPRESSION && i < 2; i++)
        reach_symbol(link, context, module, &module->symbols[lw_operand_of(symbol, i)]);
}

struct dependency {
    struct dependency *next;
    const struct lw_global *source;
    struct lw_section *section;
};

void lw_link_depend(struct lw_link *link, const struct lw_global *provided,
                    const struct lw_global *source, struct lw_section *section) {
    struct lw_arena *arena = &link->context->arena;
    void **slot = lw_names_slot(arena, &link->dependencies, provided->name);
    *slot = lw_duplicate(arena, &(struct dependency){*slot, source, section}, 1,
                         sizeof(struct dependency));
    if (source)
        LW_PUSH(arena, &link->aliased, source);
}

bool lw_link_is_unused(const struct lw_link *link, const struct lw_global *provided) {
    return link->options->remove_dead && lw_names_get(&link->dependencies, provided->name);
}

static void reach_dependencies(struct lw_link *link, struct lw_text name) {
    void **slot = lw_names_slot(&link->context->arena, &link->dependencies, name);
    for (const struct dependency *each = *slot; each; each = each->next) {
        if (!each->source)
            reach(link, link->context, each->section);
        else if (lw_is_defined(each->source))
            reach_symbol(link, link->context, each->source->module, each->source->symbol);
    }
    *slot = NULL;
}

static bool is_root(const struct lw_section *section) {
    return section->retained || (section->note && !section->group) || section->fixed ||
           (lw_piece_count(section) && !section->details->is_optional);
}

/* The sections of a group stay or go together, through the first of them. */
static void join_group(struct lw_arena *arena, struct lw_module *module, uint32_t index) {
    struct lw_section *section = &module->sections[index];
    struct lw_group *group = &module->groups[section->group];
    if (section->discarded || section->unloaded || lw_piece_count(section))
        return;
    if (!group->leader) {
        group->leader = index;
        return;
    }
    lw_imply(arena, section, &module->sections[group->leader]);
    lw_imply(arena, &module->sections[group->leader], section);
}

static void find_roots(struct lw_link *link, struct lw_module *module, size_t index,
                       struct lw_context *context, void *argument) {
    (void)argument;
    for (uint32_t i = 1; i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        if (section->group)
            join_group(&context->arena, module, i);
        if (section->follows)
            lw_imply(&context->arena, &module->sections[section->follows], section);
        if (section->follows ? section->retained : is_root(section))
            reach(link, context, section);
    }
    if (module->has_entry)
        reach_symbol(link, context, module, &module->symbols[module->entry_symbol]);
    for (size_t i = 0; index == 0 && i < link->roots.count; i++)
        if (lw_is_defined(link->roots.items[i]))
            reach_symbol(link, context, link->roots.items[i]->module, link->roots.items[i]->symbol);
}

struct search {
    struct lw_link *link;
    struct lw_sections wave;
    struct lw_names *bounded; /* by name, the sections whose bounds have not been reached */
};

static void follow(void *argument, size_t item, struct lw_context *context) {
    const struct search *search = argument;
    struct lw_link *link = search->link;
    struct lw_section *section = search->wave.items[item];
    struct lw_fixups *fixups = &lw_worker_of(link, context)->fixups;
    struct lw_module *module = section->module;
    for (const struct lw_implied *each = section->details ? section->details->implied : NULL; each;
         each = each->next)
        reach(link, context, each->section);
    if (section->unloaded || lw_piece_count(section) ||
        !lw_section_fixups(context, section, fixups))
        return;
    for (size_t i = 0; i < fixups->count; i++) {
        reach_symbol(link, context, module, &module->symbols[fixups->items[i].symbol]);
        if (fixups->items[i].second)
            reach_symbol(link, context, module, &module->symbols[fixups->items[i].second]);
    }
}

static void find_boundable(struct lw_link *link, struct lw_module *module, size_t index,
                           struct lw_context *context, void *found) {
    for (uint32_t i = 1; i < module->section_count; i++)
        if (lw_has_bounds(link->target, module->sections[i].name))
            LW_PUSH(&context->arena, &((struct lw_sections *)found)[index], &module->sections[i]);
}

static struct lw_names *index_boundable(struct lw_link *link) {
    struct lw_arena *arena = &link->context->arena;
    struct lw_names *names = LW_NEW(arena, struct lw_names);
    struct lw_sections *found = LW_NEW_ARRAY(arena, struct lw_sections, link->modules.count);
    lw_for_each_module(link, find_boundable, found);
    for (size_t m = 0; m < link->modules.count; m++) {
        for (size_t i = 0; i < found[m].count; i++) {
            void **slot = lw_names_slot(arena, names, found[m].items[i]->name);
            *slot = prepend(arena, found[m].items[i], *slot);
        }
    }
    return names;
}

static void reach_bounded(struct search *search, struct lw_text bound) {
    struct lw_link *link = search->link;
    for (enum lw_bound which = 0; which < LW_BOUNDS; which++) {
        struct lw_text name;
        if (!lw_names_bound(link->target, which, bound, &name))
            continue;
        if (!search->bounded)
            search->bounded = index_boundable(link);
        void **slot = lw_names_slot(&link->context->arena, search->bounded, name);
        for (const struct lw_implied *each = *slot; each; each = each->next)
            if (is_newly_reached(each->section))
                LW_PUSH(&link->context->arena, &search->wave, each->section);
        *slot = NULL;
    }
}

/* What provided symbols lead to is added to the first worker's lists, so those are taken last. */
static void collect_wave(struct search *search) {
    struct lw_link *link = search->link;
    search->wave.count = 0;
    for (size_t w = lw_pool_size(link->pool); w-- > 0;) {
        struct lw_link_worker *worker = &link->workers[w];
        for (size_t i = 0; i < worker->reached_bounds.count; i++) {
            reach_bounded(search, worker->reached_bounds.items[i]->name);
            reach_dependencies(link, worker->reached_bounds.items[i]->name);
        }
        for (size_t i = 0; i < worker->reached.count; i++)
            LW_PUSH(&link->context->arena, &search->wave, worker->reached.items[i]);
        worker->reached.count = worker->reached_bounds.count = 0;
    }
}

static bool spread(struct search *search) {
    for (collect_wave(search); search->wave.count; collect_wave(search))
        if (!lw_parallel_for(search->link->pool, search->wave.count, follow, search))
            return false;
    return true;
}

bool lw_reach_live_sections(struct lw_link *link) {
    return lw_for_each_module(link, find_roots, NULL) && spread(&(struct search){.link = link});
}

static bool is_dead(const struct lw_link *link, const struct lw_section *section) {
    if (section->discarded)
        return false;
    const struct lw_section *followed = &section->module->sections[section->follows];
    if (section->follows && (followed->discarded || (link->options->remove_dead &&
                                                     !followed->unloaded && !is_reached(followed))))
        return true;
    if (!link->options->remove_dead || is_reached(section))
        return false;
    uint32_t leader = section->module->groups[section->group].leader;
    return !section->unloaded || section->follows ||
           (leader && !is_reached(&section->module->sections[leader]));
}

bool lw_is_live(const struct lw_link *link, const struct lw_section *section) {
    return !section->discarded && !is_dead(link, section);
}

void lw_sweep(struct lw_link *link, struct lw_module *module, struct lw_context *context) {
    if (module->has_no_followers && !link->options->remove_dead)
        return;
    for (uint32_t i = 1; i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        if (!is_dead(link, section))
            continue;
        section->discarded = true;
        if (link->options->print_dead && section->size && link->context->stream)
            (void)fprintf(link->context->stream, "%s: removing unused section '%s' in %s\n",
                          context->program, lw_printable(&context->arena, section->name),
                          lw_module_label(&context->arena, module));
    }
}
