/* The sections and symbols that the link itself makes. Each batch is a module of its own, so that
 * pointers into it stay good. */
#include "link/passes.h"

#include <stdlib.h>

#define FIRST_OWN_RANK (UINT64_C(1) << 63)

struct lw_module *lw_link_add_module(struct lw_link *link, uint32_t sections, uint32_t symbols) {
    struct lw_arena *arena = &link->context->arena;
    struct lw_module *module = lw_module_create(arena, link->target, "(linker)", sections, symbols);
    module->scope = link->root;
    module->rank = FIRST_OWN_RANK + link->modules.count;
    LW_PUSH(arena, &link->modules, module);
    return module;
}

struct lw_section *lw_link_add_section(struct lw_link *link, const struct lw_section *model) {
    struct lw_module *module = lw_link_add_module(link, 1, 0);
    struct lw_section *section = &module->sections[1];
    *section = *model;
    section->module = module;
    section->retained = true;
    return section;
}

static void claim(struct lw_global *global, struct lw_module *module, uint32_t index,
                  struct lw_symbol model) {
    model.name = global->name;
    model.binding = LW_GLOBAL;
    model.global = global;
    module->symbols[index] = model;
    global->module = module;
    global->symbol = &module->symbols[index];
}

struct lw_global *lw_link_define(struct lw_link *link, struct lw_text name) {
    struct lw_global *global = lw_globals_intern(link->globals, &link->context->arena, name);
    claim(global, lw_link_add_module(link, 0, 1), 1, (struct lw_symbol){.definition = LW_DEFINED});
    global->provided = link->has_provided = true;
    return global;
}

static bool is_anchor(const struct lw_target *target, struct lw_text name) {
    for (size_t i = 0; i < target->anchor_count; i++)
        if (lw_text_is(name, target->anchors[i]))
            return true;
    return false;
}

struct lw_global *lw_link_provide(struct lw_link *link, struct lw_text name) {
    struct lw_global *global = lw_globals_find(link->globals, name);
    if (lw_is_defined(global) || !((global && global->referenced) || is_anchor(link->target, name)))
        return NULL;
    global = lw_link_define(link, global ? global->name
                                         : lw_text_of(lw_string(&link->context->arena, name)));
    global->hidden = true;
    return global;
}

void lw_link_set_symbol(struct lw_global *global, struct lw_output *output, uint64_t address) {
    if (!global)
        return;
    global->output = output;
    global->is_address = output != NULL;
    global->symbol->value = address;
}

/* Each common gets a section to itself, so that dead ones can be removed. */
static void allocate_common(struct lw_module *module, uint32_t index,
                            const struct lw_symbol *common, const char *section_name) {
    const struct lw_section *model = &common->global->module->sections[common->section];
    module->sections[index] =
        (struct lw_section){.name = common->section ? model->name : lw_text_of(section_name),
                            .tag = model->tag,
                            .space = model->space,
                            .size = common->size,
                            .align = (uint32_t)common->value,
                            .writable = true,
                            .zeroed = true,
                            .per_thread = model->per_thread || common->kind == LW_SYMBOL_PER_THREAD,
                            .module = module};
    claim(common->global, module, index,
          (struct lw_symbol){
              .section = index, .size = common->size, .kind = common->kind, .tag = common->tag});
}

static bool is_winning_common(const struct lw_symbol *symbol) {
    return symbol->definition == LW_COMMON && symbol->global->symbol == symbol;
}

static void count_commons(struct lw_link *link, struct lw_module *module, size_t index,
                          struct lw_context *context, void *counts) {
    uint32_t count = 0;
    (void)link, (void)context;
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        const struct lw_symbol *symbol = &module->symbols[i];
        count += is_winning_common(symbol);
        if (symbol->definition == LW_COMMON && symbol->section)
            module->sections[symbol->section].discarded = true;
    }
    ((uint32_t *)counts)[index] = count;
}

struct ranked_common {
    uint64_t rank;
    const struct lw_symbol *symbol;
};

static int compare_commons(const void *first, const void *second) {
    const struct ranked_common *a = first;
    const struct ranked_common *b = second;
    if (a->rank != b->rank)
        return a->rank < b->rank ? -1 : 1;
    return (a->symbol > b->symbol) - (a->symbol < b->symbol);
}

/* Those of one module, in the order that --sort-common asks for. */
static struct ranked_common *list_commons(struct lw_link *link, const struct lw_module *owner,
                                          uint32_t count) {
    enum lw_common_order order = link->options->sort_common;
    struct ranked_common *commons =
        LW_NEW_ARRAY(&link->context->arena, struct ranked_common, count);
    for (uint32_t k = 1, listed = 0; k < owner->symbol_count; k++) {
        const struct lw_symbol *symbol = &owner->symbols[k];
        if (is_winning_common(symbol))
            commons[listed++] = (struct ranked_common){
                order == LW_COMMONS_DESCENDING ? ~symbol->value : symbol->value, symbol};
    }
    if (order != LW_COMMONS_AS_GIVEN)
        qsort(commons, count, sizeof *commons, compare_commons);
    return commons;
}

void lw_link_allocate_commons(struct lw_link *link, const char *section_name) {
    if (!link->has_commons)
        return;
    size_t module_count = link->modules.count;
    uint32_t *counts = LW_NEW_ARRAY(&link->context->arena, uint32_t, module_count);
    lw_for_each_module(link, count_commons, counts);
    for (size_t i = 0; i < module_count; i++) {
        if (!counts[i])
            continue;
        const struct lw_module *owner = link->modules.items[i];
        struct lw_module *module = lw_link_add_module(link, counts[i], counts[i]);
        module->path = owner->path;
        module->name = owner->name;
        module->rank = owner->rank + 1; /* no two ranks are neighbours */
        module->distinction = owner->distinction;
        struct ranked_common *commons = list_commons(link, owner, counts[i]);
        for (uint32_t k = 0; k < counts[i]; k++)
            allocate_common(module, k + 1, commons[k].symbol, section_name);
    }
}
