#include "link/passes.h"

struct lw_link *lw_link_create(struct lw_context *context, struct lw_pool *pool,
                               const struct lw_target *target,
                               const struct lw_link_options *options) {
    struct lw_arena *arena = &context->arena;
    struct lw_link *link = LW_NEW(arena, struct lw_link);
    *link = (struct lw_link){.context = context,
                             .target = target,
                             .options = options,
                             .pool = pool,
                             .workers =
                                 LW_NEW_ARRAY(arena, struct lw_link_worker, lw_pool_size(pool) + 1),
                             .globals = lw_globals_create(arena),
                             .slots = LW_NEW(arena, struct lw_slot_tables),
                             .anchors = LW_NEW_ARRAY(arena, uint64_t, target->anchor_count)};
    for (size_t i = 0; i < options->loader_options.count; i++)
        link->flags |= lw_target_flag(target, options->loader_options.items[i]);
    if (options->is_partial)
        LW_PUSH(arena, &link->properties,
                (struct lw_property){.name = LW_TEXT("partial"), .value = 1});
    link->root = link->admission.main = lw_scope_create(link, NULL, NULL, LW_OWN_NAMES);
    return link;
}

struct lw_link_options *lw_link_edit_options(struct lw_link *link) {
    struct lw_link_options *options =
        lw_duplicate(&link->context->arena, link->options, 1, sizeof *options);
    link->options = options;
    return options;
}

/* The prefixes that --wrap gives a meaning stay as they are. */
static const char *in_capitals(struct lw_arena *arena, const char *name) {
    if (!name || lw_parse_number(lw_text_of(name), &(uint64_t){0}))
        return name;
    bool has_prefix = lw_text_starts(lw_text_of(name), LW_TEXT("__wrap_")) ||
                      lw_text_starts(lw_text_of(name), LW_TEXT("__real_"));
    int kept = has_prefix ? (int)strlen("__wrap_") : 0;
    return lw_format(arena, "%.*s%s", kept, name,
                     lw_string(arena, lw_capitals(arena, lw_text_of(name + kept))));
}

static void capitalise_list(struct lw_arena *arena, struct lw_strings *names) {
    struct lw_strings given = *names;
    *names = (struct lw_strings){0};
    for (size_t i = 0; i < given.count; i++)
        LW_PUSH(arena, names, in_capitals(arena, given.items[i]));
}

void lw_link_capitalise_options(struct lw_link *link) {
    struct lw_arena *arena = &link->context->arena;
    const struct lw_link_options *given = link->options;
    struct lw_link_options *options = lw_link_edit_options(link);
    options->entry = in_capitals(arena, given->entry);
    capitalise_list(arena, &options->undefined);
    capitalise_list(arena, &options->wrapped);
    memset(&options->assignments, 0, sizeof options->assignments);
    for (size_t i = 0; i < given->assignments.count; i++) {
        struct lw_assignment each = given->assignments.items[i];
        LW_PUSH(arena, &options->assignments,
                (struct lw_assignment){in_capitals(arena, each.name), in_capitals(arena, each.base),
                                       each.offset});
    }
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

bool lw_refuse_option(struct lw_context *context, const struct lw_target *target,
                      const char *option, const char *why) {
    return lw_error(context, NULL, "option '%s' does not apply to target %s: %s", option,
                    target->name, why);
}
