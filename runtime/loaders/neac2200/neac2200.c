#include "loaders/neac2200/job.h"

struct lw_neac_format lw_neac_format_of(const struct lw_link *link) {
    struct lw_context *context = link->context;
    const struct lw_target *target = link->target;
    return (struct lw_neac_format){
        .origin = lw_target_constant(context, target, "ORIGIN", 0),
        .memory_limit = lw_target_constant(context, target, "MEMORY_LIMIT", 0),
        .load_next = lw_target_constant(context, target, "LOAD_NEXT", 0),
        .common_origin = lw_target_constant(context, target, "COMMON_ORIGIN", 0),
        .common_base = lw_target_constant(context, target, "COMMON_BASE", 0),
        .delta_tag = lw_target_constant(context, target, "DELTA_TAG", 0),
        .blank_common_tag = lw_target_constant(context, target, "BLANK_COMMON_TAG", 0),
        .labelled_common_tag = lw_target_constant(context, target, "LABELLED_COMMON_TAG", 0),
        .chain_tag = lw_target_constant(context, target, "CHAIN_TAG", 0)};
}

static bool link_job(struct lw_link *link) {
    struct lw_neac_job job = {.link = link,
                              .context = link->context,
                              .arena = &link->context->arena,
                              .format = lw_neac_format_of(link)};
    if (!lw_neac_read_options(&job) || !lw_neac_read_inputs(&job) || !lw_neac_select(&job))
        return false;
    bool fits = lw_neac_lay_out(&job);
    return lw_neac_write_map(&job) && fits && lw_neac_relocate(&job) && lw_neac_write_output(&job);
}

const struct lw_loader lw_loader_neac2200 = {.name = "neac2200",
                                             .accepts = lw_neac_accepts,
                                             .help = lw_neac_help,
                                             .ignores = lw_ignores_allocation_options,
                                             .has_own_image = true,
                                             .make_plain = lw_neac_make_plain,
                                             .link = link_job};
