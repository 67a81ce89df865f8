/* The order in which dead sections, associated pieces and equal constants are dropped. */
#include "link/passes.h"

struct trimming {
    struct lw_associated_pieces **associated;
    struct lw_merging *merging;
};

static void find_subjects(struct lw_link *link, struct lw_module *module, size_t index,
                          struct lw_context *context, void *argument) {
    (void)index, (void)argument;
    lw_find_subjects(link, module, context);
}

static void choose(struct lw_link *link, struct lw_module *module, size_t index,
                   struct lw_context *context, void *argument) {
    const struct trimming *trimming = argument;
    if (!link->options->remove_dead)
        lw_find_subjects(link, module, context);
    lw_sweep(link, module, context);
    trimming->associated[index] = lw_choose_associated(link, module, context);
    lw_cut_constants(trimming->merging, index, context);
}

static void pack(void *argument, size_t index, struct lw_context *context) {
    const struct trimming *trimming = argument;
    (void)context;
    lw_pack_associated(trimming->associated[index]);
    lw_pack_constants(trimming->merging, index);
}

static void redirect(void *argument, size_t index, struct lw_context *context) {
    const struct trimming *trimming = argument;
    (void)context;
    lw_redirect_associated(trimming->associated[index]);
    lw_redirect_constants(trimming->merging, index);
}

static bool leaves_nothing(const struct lw_link *link) {
    bool removes = false;
    for (size_t m = 0; m < link->modules.count; m++) {
        const struct lw_module *module = link->modules.items[m];
        for (uint32_t i = 1; i < module->section_count; i++) {
            const struct lw_section *section = &module->sections[i];
            if (section->discarded || section->unloaded || section->note || !section->size ||
                lw_piece_count(section))
                continue;
            if (lw_is_live(link, section))
                return false;
            removes = true;
        }
    }
    return removes;
}

bool lw_link_trim(struct lw_link *link) {
    size_t count = link->modules.count;
    struct trimming trimming = {
        LW_NEW_ARRAY(&link->context->arena, struct lw_associated_pieces *, count),
        lw_begin_merging(link)};
    if (link->options->remove_dead &&
        !(lw_for_each_module(link, find_subjects, NULL) && lw_reach_live_sections(link)))
        return false;
    if (!lw_link_confirm_search(link))
        return false;
    if (link->options->remove_dead && leaves_nothing(link))
        return lw_error(link->context, NULL,
                        "--gc-sections leaves nothing; name the entry point with -e");
    /* The list of what is removed must come in order. */
    for (size_t i = 0; link->options->print_dead && i < count; i++)
        lw_sweep(link, link->modules.items[i], link->context);
    if (!lw_for_each_module(link, choose, &trimming))
        return false;
    lw_share_pieces(link, trimming.associated);
    return lw_parallel_for(link->pool, count, pack, &trimming) &&
           lw_parallel_for(link->pool, count, redirect, &trimming);
}
