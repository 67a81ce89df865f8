#include "link/globals.h"

struct lw_globals {
    struct lw_interning *names;
};

struct lw_globals *lw_globals_create(struct lw_arena *arena) {
    struct lw_globals *globals = LW_NEW(arena, struct lw_globals);
    globals->names = lw_interning_create(arena, sizeof(struct lw_global));
    return globals;
}

struct lw_global *lw_globals_intern(struct lw_globals *globals, struct lw_arena *arena,
                                    struct lw_text name) {
    void *global = NULL;
    lw_intern(globals->names, arena, 0, &name, 1, &global);
    return global;
}

void lw_globals_flush(struct lw_name_batch *batch) {
    void *found[LW_INTERN_BATCH];
    lw_intern(batch->globals->names, batch->arena, 0, batch->names, batch->count, found);
    for (size_t i = 0; i < batch->count; i++)
        *batch->results[i] = found[i];
    batch->count = 0;
}

void lw_globals_intern_module(struct lw_globals *globals, struct lw_arena *arena,
                              struct lw_module *module) {
    struct lw_name_batch batch = {.globals = globals, .arena = arena};
    for (uint32_t i = 1; i < module->symbol_count; i++)
        if (module->symbols[i].binding != LW_LOCAL)
            lw_globals_queue(&batch, module->symbols[i].name, &module->symbols[i].global);
    lw_globals_flush(&batch);
    /* A group is usually named after a symbol in it, which spares hashing the name again. */
    for (uint32_t i = 1; module->group_count > 1 && i < module->symbol_count; i++) {
        const struct lw_symbol *symbol = &module->symbols[i];
        if (!symbol->global)
            continue;
        struct lw_group *group = &module->groups[module->sections[symbol->section].group];
        if (group->name.size && group->name.data == symbol->name.data &&
            group->name.size == symbol->name.size)
            group->global = symbol->global;
    }
    for (uint32_t i = 1; i < module->group_count; i++)
        if (!module->groups[i].global && module->groups[i].name.size)
            lw_globals_queue(&batch, module->groups[i].name, &module->groups[i].global);
    lw_globals_flush(&batch);
}

struct lw_global *lw_globals_find(const struct lw_globals *globals, struct lw_text name) {
    return lw_interned(globals->names, 0, name);
}

struct lw_global *lw_globals_intern_in(struct lw_globals *globals, struct lw_arena *arena,
                                       uint32_t scope, struct lw_text name) {
    void *global = NULL;
    lw_intern(globals->names, arena, scope, &name, 1, &global);
    ((struct lw_global *)global)->scope = scope;
    return global;
}

struct lw_global *lw_globals_find_in(const struct lw_globals *globals, uint32_t scope,
                                     struct lw_text name) {
    return lw_interned(globals->names, scope, name);
}

struct visitor {
    void (*visit)(void *argument, const struct lw_global *global);
    void *argument;
};

static void visit_item(void *argument, void *global) {
    const struct visitor *visitor = argument;
    visitor->visit(visitor->argument, global);
}

void lw_globals_visit(const struct lw_globals *globals,
                      void (*visit)(void *argument, const struct lw_global *global),
                      void *argument) {
    lw_interning_visit(globals->names, visit_item, &(struct visitor){visit, argument});
}
