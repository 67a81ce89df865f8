/* Decides which definition each name means. Modules are settled one at a time, in an order that
 * does not depend on the threads. */
#include "link/libraries.h"

#include <stdlib.h>

enum { PREFETCH_DISTANCE = 8 };

static void want(struct lw_link *link, struct lw_global *global) {
    LW_PUSH(&link->context->arena, &link->scopes.items[global->scope]->wanted, global);
}

struct lw_global *lw_link_want(struct lw_link *link, const char *name) {
    struct lw_global *global =
        lw_globals_intern(link->globals, &link->context->arena, lw_text_of(name));
    link->fresh_names += !global->needed && !lw_is_defined(global);
    global->referenced = global->needed = true;
    want(link, global);
    return global;
}

struct lw_global *lw_link_require(struct lw_link *link, const char *name) {
    struct lw_global *global = lw_link_want(link, name);
    LW_PUSH(&link->context->arena, &link->roots, global);
    return global;
}

struct lw_global *lw_scope_intern(struct lw_link *link, const struct lw_scope *scope,
                                  struct lw_text name) {
    return lw_globals_intern_in(link->globals, &link->context->arena, scope->owner->number, name);
}

void lw_scope_want(struct lw_link *link, struct lw_scope *scope, struct lw_text name) {
    want(link, lw_scope_intern(link, scope, name));
}

void lw_scope_want_options(struct lw_link *link, struct lw_scope *scope) {
    if (link->admission.main == link->root)
        link->admission.main = scope;
    for (size_t i = 0; scope->owner != link->root && i < link->root->wanted.count; i++)
        lw_scope_want(link, scope, link->root->wanted.items[i]->name);
}

static bool settle_groups(struct lw_module *module) {
    bool any_lost = false;
    for (uint32_t i = 1; i < module->group_count; i++) {
        struct lw_global *global = module->groups[i].global;
        if (i + PREFETCH_DISTANCE < module->group_count)
            LW_PREFETCH(module->groups[i + PREFETCH_DISTANCE].global);
        if (!global)
            continue;
        if (!global->group_owner)
            global->group_owner = module;
        any_lost |= global->group_owner != module;
    }
    for (uint32_t i = 1; any_lost && i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        const struct lw_global *name = module->groups[section->group].global;
        if (name && name->group_owner != module)
            section->discarded = true;
    }
    return any_lost;
}

static void settle_reference(struct lw_link *link, struct lw_module *module,
                             struct lw_symbol *symbol) {
    struct lw_global *global = symbol->global;
    global->referenced = true;
    bool is_first_need = symbol->binding == LW_GLOBAL && !global->needed;
    if (!global->symbol || (is_first_need && global->symbol->definition == LW_UNDEFINED)) {
        global->symbol = symbol;
        global->module = module;
    }
    if (is_first_need && !symbol->passive) {
        global->needed = true;
        link->fresh_names += !global->strength && !global->provided;
        want(link, global);
    }
}

enum strength {
    REFERENCE,
    WEAK_DEFINITION,
    COMMON_DEFINITION,
    UNIQUE_DEFINITION,
    STRONG_DEFINITION
};

static enum strength strength_of(const struct lw_symbol *symbol) {
    if (symbol->definition == LW_UNDEFINED)
        return REFERENCE;
    if (symbol->definition == LW_COMMON)
        return COMMON_DEFINITION;
    if (symbol->unique)
        return UNIQUE_DEFINITION;
    return symbol->binding == LW_WEAK ? WEAK_DEFINITION : STRONG_DEFINITION;
}

static const char *place_of(struct lw_arena *arena, const struct lw_module *module,
                            const struct lw_symbol *symbol) {
    return symbol->section
               ? lw_section_place(arena, &module->sections[symbol->section], symbol->value)
               : lw_module_label(arena, module);
}

static void report_duplicate(struct lw_link *link, const struct lw_module *module,
                             const struct lw_symbol *symbol) {
    struct lw_arena *arena = &link->context->arena;
    const struct lw_global *global = symbol->global;
    bool same_number =
        !symbol->section && !global->symbol->section && symbol->value == global->symbol->value;
    bool is_allowed = link->options->allow_duplicates;
    const char *title = link->scopes.items[global->scope]->title;
    if (same_number || (is_allowed && !link->options->warn_duplicates))
        return;
    if (link->libraries.count && !is_allowed)
        link->next_search = LW_SEARCH_ANY_ORDER;
    lw_report(link->context, is_allowed ? LW_WARNING : LW_ERROR, NULL,
              lw_format(arena, "'%s' is defined twice%s%s\n  in %s\n  and in %s",
                        lw_printable(arena, global->name), title ? " in " : "", title ? title : "",
                        place_of(arena, global->module, global->symbol),
                        place_of(arena, module, symbol)));
}

static void warn_of_common(struct lw_link *link, const struct lw_module *module,
                           const struct lw_symbol *symbol) {
    struct lw_arena *arena = &link->context->arena;
    const struct lw_global *global = symbol->global;
    const char *kinds[] = {[LW_DEFINED] = "defined", [LW_COMMON] = "common"};
    lw_warning(link->context, lw_module_label(arena, module),
               "'%s' is %s here, with size %s, and %s in %s, with size %s",
               lw_printable(arena, global->name), kinds[symbol->definition],
               lw_number_text(arena, (int64_t)symbol->size, link->target->radix),
               kinds[global->symbol->definition], lw_module_label(arena, global->module),
               lw_number_text(arena, (int64_t)global->symbol->size, link->target->radix));
}

/* The largest stands for all, with the strictest alignment of any. */
static void merge_commons(struct lw_module *module, struct lw_symbol *symbol) {
    struct lw_global *global = symbol->global;
    uint64_t align = lw_max(global->symbol->value, symbol->value);
    if (symbol->size > global->symbol->size) {
        global->symbol = symbol;
        global->module = module;
    }
    global->symbol->value = align;
}

static void note_common(struct lw_link *link, struct lw_global *global) {
    link->has_commons = true;
    if (global->strength >= COMMON_DEFINITION || global->provided)
        return;
    link->fresh_names += !global->symbol && !global->needed;
    if (global->strength == WEAK_DEFINITION)
        *lw_names_slot(&link->context->arena, &link->displaced, global->name) = global->module;
    want(link, global);
}

static void settle_definition(struct lw_link *link, struct lw_module *module,
                              struct lw_symbol *symbol) {
    struct lw_global *global = symbol->global;
    enum strength held = global->strength;
    enum strength offered = strength_of(symbol);
    if (offered == COMMON_DEFINITION)
        note_common(link, global);
    if (global->provided)
        return;
    /* Two commons of a scope will meet again in the root. */
    if (link->options->warn_common && lw_min(held, offered) == COMMON_DEFINITION &&
        !(global->scope && held == offered))
        warn_of_common(link, module, symbol);
    if (offered > held) {
        global->symbol = symbol;
        global->module = module;
        global->strength = (uint8_t)offered;
    } else if (offered == held && held == COMMON_DEFINITION) {
        merge_commons(module, symbol);
    } else if (offered == held && held == STRONG_DEFINITION) {
        report_duplicate(link, module, symbol);
    }
}

void lw_settle_symbol(struct lw_link *link, struct lw_module *module, struct lw_symbol *symbol) {
    symbol->global->hidden |= symbol->hidden;
    if (symbol->visibility > symbol->global->visibility)
        symbol->global->visibility = symbol->visibility;
    if (symbol->definition == LW_UNDEFINED)
        settle_reference(link, module, symbol);
    else
        settle_definition(link, module, symbol);
}

static void mark_place(struct lw_link *link, struct lw_module *module) {
    const struct lw_input *origin = module->origin;
    size_t offset = (uintptr_t)module->input.data - (uintptr_t)origin->bytes.data;
    module->distinction = offset && offset < origin->bytes.size
                              ? lw_format(&link->context->arena, "at offset %zu", offset)
                              : lw_format(&link->context->arena, "input %td",
                                          origin - link->options->inputs.items + 1);
}

/* An archive may have two members of one name, and a file may be named twice. */
static void tell_apart(struct lw_link *link, struct lw_module *module) {
    if (!module->origin || module->distinction)
        return;
    void **slot = lw_names_slot(&link->context->arena, &link->labels, lw_text_of(module->path));
    struct lw_module *first = *slot = *slot ? *slot : module;
    if (first->input.data != module->input.data && lw_text_equal(first->name, module->name)) {
        mark_place(link, first);
        mark_place(link, module);
    }
}

static void settle_module(struct lw_link *link, struct lw_module *module, bool may_have_lost) {
    bool any_lost = settle_groups(module) || may_have_lost;
    tell_apart(link, module);
    LW_PUSH(&link->context->arena, &link->modules, module);
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        struct lw_symbol *symbol = &module->symbols[i];
        if (i + PREFETCH_DISTANCE < module->symbol_count)
            LW_PREFETCH(module->symbols[i + PREFETCH_DISTANCE].global);
        if (!symbol->global)
            continue;
        if (symbol->definition == LW_UNDEFINED && symbol->global->wrapper)
            symbol->global = symbol->global->wrapper;
        /* What a lost group defined, the group that was kept is trusted to define. */
        if (any_lost && module->sections[symbol->section].discarded) {
            symbol->definition = LW_UNDEFINED;
            symbol->section = 0;
        }
        lw_settle_symbol(link, module, symbol);
    }
}

void lw_link_settle(struct lw_link *link, struct lw_module *module) {
    module->scope = link->root;
    settle_module(link, module, false);
}

static struct lw_global *global_for(struct lw_link *link, const struct lw_scope *scope,
                                    const struct lw_symbol *symbol) {
    bool may_wrap = scope->owner != link->root && symbol->definition == LW_UNDEFINED;
    const struct lw_global *plain = may_wrap ? lw_globals_find(link->globals, symbol->name) : NULL;
    return lw_scope_intern(link, scope,
                           plain && plain->wrapper ? plain->wrapper->name : symbol->name);
}

bool lw_link_admit(struct lw_link *link, struct lw_scope *scope, struct lw_module *module) {
    size_t errors = link->context->errors;
    module->scope = scope;
    module->rank = module->rank ? module->rank : lw_next_rank(link);
    for (uint32_t i = 1; i < module->symbol_count; i++)
        if (module->symbols[i].binding != LW_LOCAL && !module->symbols[i].global)
            module->symbols[i].global = global_for(link, scope, &module->symbols[i]);
    for (uint32_t i = 1; i < module->group_count; i++)
        if (module->groups[i].name.size)
            module->groups[i].global = lw_scope_intern(link, scope, module->groups[i].name);
    if (scope != link->root)
        LW_PUSH(&link->context->arena, &scope->modules, module);
    settle_module(link, module, true);
    return link->context->errors == errors;
}

static void wrap(struct lw_link *link, const char *name) {
    struct lw_arena *arena = &link->context->arena;
    struct lw_global *plain = lw_globals_intern(link->globals, arena, lw_text_of(name));
    plain->wrapper =
        lw_globals_intern(link->globals, arena, lw_text_of(lw_format(arena, "__wrap_%s", name)));
    lw_globals_intern(link->globals, arena, lw_text_of(lw_format(arena, "__real_%s", name)))
        ->wrapper = plain;
}

const char *lw_wrapped_name(const struct lw_link *link, const char *name) {
    static const char real[] = "__real_";
    const struct lw_strings *wrapped = &link->options->wrapped;
    for (size_t i = 0; name && i < wrapped->count; i++) {
        if (strcmp(name, wrapped->items[i]) == 0)
            return lw_format(&link->context->arena, "__wrap_%s", name);
        if (strncmp(name, real, strlen(real)) == 0 &&
            strcmp(name + strlen(real), wrapped->items[i]) == 0)
            return wrapped->items[i];
    }
    return name;
}

/* It keeps members out as a weak definition does, until the real one is made. */
static void hold_place(struct lw_link *link, const char *name) {
    struct lw_global *alias = lw_globals_find(link->globals, lw_text_of(name));
    if (alias && alias->provided)
        return;
    alias = lw_link_define(link, lw_text_of(name));
    alias->provided = false;
    alias->strength = WEAK_DEFINITION;
}

void lw_link_assign_in_place(struct lw_link *link, const struct lw_assignment *assignment) {
    const char *name = lw_wrapped_name(link, assignment->base);
    const struct lw_global *base = name ? lw_globals_find(link->globals, lw_text_of(name)) : NULL;
    /* A name that is already in use stays as it is, so a weak reference takes no member yet. */
    if (name && !(base && base->referenced))
        base = lw_link_want(link, name);
    const struct lw_global *alias = lw_globals_find(link->globals, lw_text_of(assignment->name));
    bool is_new = !alias || (!alias->symbol && !alias->referenced);
    if (is_new || !base || (base->symbol && base->symbol->definition == LW_DEFINED))
        hold_place(link, assignment->name);
}

static void assign_all(struct lw_link *link) {
    for (size_t i = 0; i < link->options->assignments.count; i++) {
        const struct lw_assignment *assignment = &link->options->assignments.items[i];
        const char *base = lw_wrapped_name(link, assignment->base);
        struct lw_global *alias = lw_link_define(link, lw_text_of(assignment->name));
        alias->referenced = true;
        if (base)
            lw_link_depend(link, alias, lw_link_want(link, base), NULL);
    }
}

static void honour_options(struct lw_link *link) {
    const struct lw_link_options *options = link->options;
    uint64_t number = 0;
    if (options->entry && !lw_parse_number(lw_text_of(options->entry), &number))
        lw_link_require(link, options->entry);
    for (size_t i = 0; i < options->undefined.count; i++)
        lw_link_require(link, options->undefined.items[i]);
    for (size_t i = 0; i < options->wrapped.count; i++)
        wrap(link, options->wrapped.items[i]);
    if (link->search == LW_SEARCH_ANY_ORDER)
        assign_all(link);
}

/* Whatever is still wanted was not had in place. */
static void pass_over_wanted(struct lw_link *link) {
    for (size_t i = 0; i < link->root->wanted.count; i++)
        link->has_passed_over |=
            link->root->wanted.items[i]->offer && !lw_is_defined(link->root->wanted.items[i]);
    link->root->wanted.count = 0;
}

static int compare_ranks(const void *first, const void *second) {
    uint64_t a = (*(struct lw_module *const *)first)->rank;
    uint64_t b = (*(struct lw_module *const *)second)->rank;
    return (a > b) - (a < b);
}

void lw_link_order_modules(struct lw_link *link) {
    if (link->modules.count)
        qsort(link->modules.items, link->modules.count, sizeof(struct lw_module *), compare_ranks);
}

static bool follow_command_line(struct lw_link *link) {
    if (!lw_link_read_inputs(link))
        return false;
    if (link->search != LW_SEARCH_ANY_ORDER)
        assign_all(link);
    if (link->search == LW_SEARCH_IN_PLACE)
        pass_over_wanted(link);
    size_t next = 0;
    do {
        if (!lw_open_requested(link, &next) || !lw_scope_search(link, link->root))
            return false;
    } while (next < link->modules.count);
    return true;
}

static void finish_admission(struct lw_link *link) {
    lw_link_order_modules(link);
    lw_link_look_up(link);
    link->root->wanted.count = 0;
}

bool lw_link_search_libraries(struct lw_link *link) {
    lw_scope_want_options(link, link->admission.main);
    if (!lw_scope_search(link, link->admission.main))
        return false;
    finish_admission(link);
    return true;
}

bool lw_link_resolve(struct lw_link *link) {
    const struct lw_admission *admission = &link->admission;
    size_t errors = link->context->errors;
    honour_options(link);
    if (!(admission->admit ? admission->admit(admission->argument) : follow_command_line(link)))
        return false;
    finish_admission(link);
    return link->context->errors == errors;
}
