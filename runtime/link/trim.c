/* The order in which dead sections, annexes and equal constants are dropped. */
#include "link/passes.h"

struct trimming {
    struct lw_module_annexes **annexes;
    struct lw_merging *merging;
};

static void find_subjects(struct lw_link *link, struct lw_module *module, size_t index,
                          struct lw_context *context, void *argument) {
    (void)index, (void)argument;
    lw_find_annex_subjects(link, module, context);
}

static void choose(struct lw_link *link, struct lw_module *module, size_t index,
                   struct lw_context *context, void *argument) {
    const struct trimming *trimming = argument;
    if (!link->options->remove_dead)
        lw_find_annex_subjects(link, module, context);
    lw_sweep(link, module, context);
    trimming->annexes[index] = lw_choose_annexes(link, module, context);
    lw_cut_constants(trimming->merging, index, context);
}

static void pack(void *argument, size_t index, struct lw_context *context) {
    const struct trimming *trimming = argument;
    (void)context;
    lw_pack_annexes(trimming->annexes[index]);
    lw_pack_constants(trimming->merging, index);
}

static void redirect(void *argument, size_t index, struct lw_context *context) {
    const struct trimming *trimming = argument;
    (void)context;
    lw_redirect_annexes(trimming->annexes[index]);
    lw_redirect_constants(trimming->merging, index);
}

bool lw_link_trim(struct lw_link *link) {
    size_t count = link->modules.count;
    struct trimming trimming = {
        LW_NEW_ARRAY(&link->context->arena, struct lw_module_annexes *, count),
        lw_begin_merging(link)};
    if (link->options->remove_dead &&
        !(lw_for_each_module(link, find_subjects, NULL) && lw_reach_live_sections(link)))
        return false;
    /* The list of what is removed must come in order. */
    for (size_t i = 0; link->options->print_dead && i < count; i++)
        lw_sweep(link, link->modules.items[i], link->context);
    if (!lw_for_each_module(link, choose, &trimming))
        return false;
    lw_share_pieces(link, trimming.annexes);
    return lw_parallel_for(link->pool, count, pack, &trimming) &&
           lw_parallel_for(link->pool, count, redirect, &trimming);
}
