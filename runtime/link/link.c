#include "link/passes.h"

struct lw_link *lw_link_create(struct lw_context *context, struct lw_pool *pool,
                               const struct lw_target *target,
                               const struct lw_link_options *options) {
    struct lw_arena *arena = &context->arena;
    struct lw_link *link = LW_NEW(arena, struct lw_link);
    *link =
        (struct lw_link){.context = context,
                         .target = target,
                         .options = options,
                         .pool = pool,
                         .workers = LW_NEW_ARRAY(arena, struct lw_link_worker, lw_pool_size(pool)),
                         .globals = lw_globals_create(arena),
                         .slots = LW_NEW(arena, struct lw_slot_tables),
                         .anchors = LW_NEW_ARRAY(arena, uint64_t, target->anchor_count)};
    for (size_t i = 0; i < options->loader_options.count; i++)
        link->flags |= lw_target_flag(target, options->loader_options.items[i]);
    if (options->is_partial)
        LW_PUSH(arena, &link->properties,
                (struct lw_property){.name = LW_TEXT("partial"), .value = 1});
    return link;
}

struct module_loop {
    struct lw_link *link;
    lw_module_task *task;
    void *argument;
};

static void run_module_task(void *argument, size_t item, struct lw_context *worker) {
    const struct module_loop *loop = argument;
    loop->task(loop->link, loop->link->modules.items[item], item, worker, loop->argument);
}

bool lw_for_each_module(struct lw_link *link, lw_module_task *task, void *argument) {
    return lw_parallel_for(link->pool, link->modules.count, run_module_task,
                           &(struct module_loop){link, task, argument});
}
