#include "loaders/neac2200/job.h"

static struct lw_neac_format format_of(const struct lw_link *link) {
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

static bool begin(struct lw_job *driver) {
    struct lw_link *link = driver->link;
    struct lw_neac_job *job = LW_NEW(&link->context->arena, struct lw_neac_job);
    *job = (struct lw_neac_job){.link = link,
                                .context = link->context,
                                .arena = &link->context->arena,
                                .emulator = driver->system,
                                .format = format_of(link),
                                .by_script = driver->by_script,
                                .makes_tape = !driver->by_script || !link->options->memory_output};
    driver->system = job;
    if (job->makes_tape && !link->options->has_image_base)
        driver->facts.first_address = job->format.common_base;
    lw_neac_read_options(job);
    return true;
}

const struct lw_loader lw_loader_neac2200 = {.name = "neac2200",
                                             .accepts = lw_neac_accepts,
                                             .help = lw_neac_help,
                                             .begin = begin,
                                             .admit = lw_neac_admit,
                                             .take = lw_neac_take,
                                             .prepare = lw_neac_widen_commons,
                                             .select = lw_neac_choose_roots,
                                             .complete = lw_neac_sort_out_fixups,
                                             .gather = lw_neac_gather,
                                             .place = lw_neac_place,
                                             .check = lw_neac_check_memory,
                                             .find_entry = lw_neac_find_entry,
                                             .report = lw_neac_write_map,
                                             .fill = lw_neac_set_deltas,
                                             .write = lw_neac_write};
