/* Finds what each name means in each scope, once all modules are admitted.
 *
 * Until now a symbol has pointed at its own scope's entry for its name. Here it is pointed at the
 * entry that has the definition, so that no later pass need know of scopes at all. A link in which
 * only the root has names skips this. */
#include "link/passes.h"

/* The definitions of one name outside the root, in the order of their scopes. */
struct namesakes {
    struct lw_global **items;
    size_t count, capacity;
};

/* Not a common, nor the root's view of another scope's definition. */
static bool is_own_definition(const struct lw_global *global) {
    return global && global->symbol && global->symbol->definition == LW_DEFINED &&
           global->symbol->global == global;
}

struct lw_global *lw_scope_definition(const struct lw_link *link, const struct lw_scope *scope,
                                      struct lw_text name) {
    struct lw_global *global = lw_globals_find_in(link->globals, scope->owner->number, name);
    return is_own_definition(global) ? global : NULL;
}

/* What the link itself defines overrides every scope's name. */
static struct lw_global *provided(const struct lw_link *link, struct lw_text name) {
    struct lw_global *global = link->has_provided ? lw_globals_find(link->globals, name) : NULL;
    return global && global->provided ? global : NULL;
}

struct lw_global *lw_scope_resident(const struct lw_link *link, const struct lw_scope *scope,
                                    struct lw_text name) {
    struct lw_global *global = provided(link, name);
    for (; scope && !global; scope = scope->owner->parent)
        global = lw_scope_definition(link, scope, name);
    return global;
}

static size_t count_earlier(const struct namesakes *all, const struct lw_scope *scope) {
    size_t earlier = 0;
    for (size_t high = all ? all->count : 0; earlier < high;) {
        size_t middle = earlier + (high - earlier) / 2;
        if (all->items[middle]->scope < scope->number)
            earlier = middle + 1;
        else
            high = middle;
    }
    return earlier;
}

struct lw_global *lw_scope_earlier(const struct lw_link *link, const struct lw_scope *scope,
                                   struct lw_text name) {
    const struct namesakes *all = lw_names_get(&link->namesakes, name);
    size_t earlier = count_earlier(all, scope);
    return earlier ? all->items[earlier - 1] : NULL;
}

static struct lw_global *later(const struct lw_link *link, const struct lw_scope *scope,
                               struct lw_text name) {
    const struct namesakes *all = lw_names_get(&link->namesakes, name);
    size_t earlier = count_earlier(all, scope);
    return all && earlier < all->count ? all->items[earlier] : NULL;
}

struct lw_global *lw_scope_look_up(const struct lw_link *link, const struct lw_scope *scope,
                                   struct lw_text name) {
    struct lw_global *global = lw_scope_resident(link, scope, name);
    if (!global && link->admission.look_up & LW_LOOK_EARLIER)
        global = lw_scope_earlier(link, scope, name);
    if (!global && link->admission.look_up & LW_LOOK_LATER)
        global = later(link, scope, name);
    return global;
}

const struct lw_scope *lw_scope_defining(const struct lw_link *link, struct lw_text name) {
    const struct lw_global *global = later(link, link->root, name);
    return global ? link->scopes.items[global->scope] : NULL;
}

struct lw_names lw_link_defined_names(const struct lw_link *link, bool with_commons) {
    struct lw_names defined = {0};
    for (size_t m = 0; m < link->modules.count; m++) {
        struct lw_module *module = link->modules.items[m];
        for (uint32_t i = 1; i < module->symbol_count; i++)
            if (module->symbols[i].definition == LW_DEFINED ||
                (module->symbols[i].definition == LW_COMMON && with_commons))
                *lw_names_slot(&link->context->arena, &defined, module->symbols[i].name) = module;
    }
    return defined;
}

typedef void symbol_visitor(struct lw_link *link, struct lw_module *module,
                            struct lw_symbol *symbol);

static void visit_scoped(struct lw_link *link, symbol_visitor *visit) {
    for (size_t m = 0; m < link->modules.count; m++) {
        struct lw_module *module = link->modules.items[m];
        for (uint32_t i = 1; i < module->symbol_count; i++)
            if (module->symbols[i].global && module->symbols[i].global->scope)
                visit(link, module, &module->symbols[i]);
    }
}

static void list_definition(struct lw_link *link, struct lw_module *module,
                            struct lw_symbol *symbol) {
    struct lw_arena *arena = &link->context->arena;
    struct lw_global *global = symbol->global;
    (void)module;
    if (global->symbol != symbol || !is_own_definition(global))
        return;
    void **slot = lw_names_slot(arena, &link->namesakes, global->name);
    struct namesakes *all = *slot = *slot ? *slot : LW_NEW(arena, struct namesakes);
    size_t at = all->count;
    if (at)
        global->has_namesakes = all->items[0]->has_namesakes = true;
    LW_PUSH(arena, all, global);
    for (; at && all->items[at - 1]->scope > global->scope; at--)
        all->items[at] = all->items[at - 1];
    all->items[at] = global;
}

/* Most names are their scope's own, and each probe that is spared is a cache miss. */
static struct lw_global *meaning_of(const struct lw_link *link, struct lw_global *global) {
    if (!is_own_definition(global))
        return lw_scope_look_up(link, link->scopes.items[global->scope], global->name);
    struct lw_global *given = provided(link, global->name);
    return given ? given : global;
}

/* A common belongs to the root, and so does a name that only the link itself could yet define. */
static void redirect(struct lw_link *link, struct lw_module *module, struct lw_symbol *symbol) {
    struct lw_text name = symbol->global->name;
    struct lw_global *found = meaning_of(link, symbol->global);
    if (found) {
        found->referenced |= symbol->definition != LW_DEFINED;
        symbol->global = found;
    } else if (symbol->definition == LW_COMMON || !lw_scope_defining(link, name)) {
        symbol->global = lw_scope_intern(link, link->root, name);
        symbol->passive = true;
        lw_settle_symbol(link, module, symbol);
    } else if (lw_is_defined(symbol->global)) {
        symbol->global = lw_scope_intern(link, link->root, name);
    }
}

static void show_to_root(struct lw_link *link, struct lw_module *module, struct lw_symbol *symbol) {
    struct lw_text name = symbol->global->name;
    (void)module;
    if (symbol->global->symbol != symbol || !is_own_definition(symbol->global))
        return;
    struct lw_global *view = lw_scope_intern(link, link->root, name);
    if (lw_is_defined(view))
        return;
    struct lw_global *chosen =
        symbol->global->has_namesakes ? lw_scope_look_up(link, link->admission.main, name) : NULL;
    chosen = chosen ? chosen : symbol->global;
    chosen->referenced |= view->referenced;
    view->symbol = chosen->symbol;
    view->module = chosen->module;
}

void lw_link_look_up(struct lw_link *link) {
    if (!link->has_scoped_names)
        return;
    link->namesakes = (struct lw_names){0};
    visit_scoped(link, list_definition);
    visit_scoped(link, redirect);
    visit_scoped(link, show_to_root);
}
