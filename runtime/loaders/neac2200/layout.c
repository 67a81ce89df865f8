/* ACARTG's placer. Memory has, from the bottom: blank common, labelled common, the standard
 * routines, and a chain. */
#include "loaders/neac2200/job.h"
#include "report/map.h"

static void gather_common(struct lw_link *link, const struct lw_neac_common *common) {
    if (common->section && !common->section->discarded)
        lw_output_add(link, lw_link_add_output(link, common->name->name), common->section);
}

static void gather_units(struct lw_link *link, struct lw_output *output,
                         const struct lw_neac_chain *chain) {
    for (size_t i = 0; i < chain->modules.count; i++) {
        lw_output_add(link, output, &chain->modules.items[i]->sections[LW_NEAC_DATA]);
        lw_output_add(link, output, &chain->modules.items[i]->sections[LW_NEAC_CODE]);
    }
}

static struct lw_output *add_output(struct lw_link *link, const struct lw_neac_chain *chain,
                                    const char *name) {
    struct lw_output *output = lw_link_add_output(link, lw_text_of(name));
    lw_scope_add_output(chain->scope, output);
    return output;
}

/* A memory file has only one chain, and is all one stretch of cells. */
bool lw_neac_gather(struct lw_job *driver) {
    struct lw_neac_job *job = driver->system;
    struct lw_link *link = job->link;
    bool is_joined = link->options->memory_output;
    gather_common(link, &job->blank);
    gather_common(link, &job->labelled);
    if (job->resident.modules.count && !is_joined)
        gather_units(link, add_output(link, &job->resident, "standard routines"), &job->resident);
    for (size_t i = 0; i < job->chains.count; i++) {
        const struct lw_neac_chain *chain = &job->chains.items[i];
        struct lw_output *output =
            add_output(link, chain, chain->name.size ? chain->scope->title : "program");
        if (is_joined)
            gather_units(link, output, &job->resident);
        gather_units(link, output, chain);
    }
    return true;
}

bool lw_neac_place(struct lw_job *driver) {
    struct lw_neac_job *job = driver->system;
    struct lw_link *link = job->link;
    uint64_t next = job->format.common_base;
    uint64_t shared = 0;
    uint64_t longest = 0;
    bool has_base = link->options->has_image_base;
    if (!lw_link_measure(link))
        return false;
    for (size_t i = 0; i < link->outputs.count; i++) {
        struct lw_output *output = link->outputs.items[i];
        if (output->scope && has_base) {
            next = link->options->image_base;
            has_base = false;
        }
        output->section.address = next;
        if (output->scope && output->scope != job->resident.scope) {
            longest = lw_max(longest, output->section.size);
        } else {
            next += output->section.size;
            shared += output->section.size;
        }
    }
    link->regions.count = 0;
    LW_PUSH(job->arena, &link->regions,
            (struct lw_region){LW_TEXT("memory"), 0, job->options.parameters.memory_size,
                               shared + longest, 0});
    return true;
}

/* ---- The start ---- */

const struct lw_global *lw_neac_named_entry(const struct lw_job *driver) {
    const struct lw_link *link = driver->link;
    const char *name =
        link->options->entry ? link->options->entry : lw_layout_entry(driver->layout);
    const struct lw_global *entry = name ? lw_globals_find(link->globals, lw_text_of(name)) : NULL;
    return lw_is_defined(entry) ? entry : NULL;
}

bool lw_neac_find_entry(struct lw_job *driver) {
    struct lw_neac_job *job = driver->system;
    const struct lw_global *named = lw_neac_named_entry(driver);
    const struct lw_neac_chain *home = named ? lw_neac_chain_of(named->module) : NULL;
    if (!lw_layout_find_entry(job->link, driver->layout, NULL))
        return false;
    if (home && home != job->chains.items && home != &job->resident)
        return lw_error(job->context, NULL, "the entry point '%s' is in %s, not in the first chain",
                        lw_neac_shown(job, named->name), home->scope->title);
    for (size_t i = 0; job->makes_tape && i < job->chains.count; i++) {
        const struct lw_module *first = job->chains.items[i].first;
        if (first->has_entry && first->sections[LW_NEAC_CODE].discarded)
            return lw_error(job->context, lw_module_label(job->arena, first),
                            "a chain starts at this unit, but the script discards its code");
    }
    return !job->makes_tape || job->link->entry < job->format.memory_limit ||
           lw_error(
               job->context, NULL, "the entry point %s is past the end of memory",
               lw_number_text(job->arena, (int64_t)job->link->entry, job->link->target->radix));
}

/* ---- The object memory map ---- */

/* A common block belongs to no one unit, so it is shown without parts. */
bool lw_neac_write_map(struct lw_job *driver) {
    const struct lw_link *link = driver->link;
    if (driver->by_script || !link->options->map)
        return lw_write_map(link);
    struct lw_map map = lw_gather_map(link);
    for (size_t i = 0; i < map.outputs.count; i++)
        if (map.outputs.items[i]->section.zeroed)
            map.outputs.items[i]->parts.count = 0;
    map.memory = map.regions.count == 1 ? LW_MAP_MACHINE : map.memory;
    return lw_write_given_map(link, &map);
}
