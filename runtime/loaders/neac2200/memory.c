/* Whether each chain fits in memory, with all that stays there beside it. The core cannot tell: it
 * lets chains overlap anything, and the machine addresses more than a module can. */
#include "loaders/neac2200/job.h"

#include <inttypes.h>
#include <stdlib.h>

static uint64_t end_of(const struct lw_section *section) {
    return lw_neac_address(section) + section->size;
}

static int compare_addresses(const void *left, const void *right) {
    uint64_t a = lw_neac_address(*(struct lw_section *const *)left);
    uint64_t b = lw_neac_address(*(struct lw_section *const *)right);
    return (a > b) - (a < b);
}

/* In a memory file, what no unit can address may lie anywhere. */
static void add_sections(const struct lw_neac_job *job, const struct lw_module *module,
                         struct lw_sections *all) {
    for (uint32_t i = 1; i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        if (section->size && section->output && !section->discarded &&
            !section->output->section.unloaded &&
            (job->makes_tape || section->zeroed || lw_neac_chain_of(module)))
            LW_PUSH(job->arena, all, section);
    }
}

static bool check_size(const struct lw_neac_job *job, const struct lw_neac_chain *chain,
                       const struct lw_sections *all) {
    uint64_t limit = job->options.parameters.memory_size;
    uint64_t end = 0;
    const struct lw_section *first = NULL;
    for (size_t i = 0; i < all->count; i++) {
        end = lw_max(end, end_of(all->items[i]));
        first = !first && end > limit ? all->items[i] : first;
    }
    return !first ||
           lw_error(job->context, NULL,
                    "%s is %" PRIu64 " characters too large: it ends at 0o%" PRIo64
                    ", and memory at 0o%" PRIo64 "\n  the first unit that does not fit is %s",
                    job->chains.count > 1 ? chain->scope->title : "the program", end - limit,
                    end - 1, limit - 1, lw_module_label(job->arena, first->module));
}

static bool check_overlap(const struct lw_neac_job *job, const struct lw_sections *all) {
    for (size_t i = 1; i < all->count; i++) {
        const struct lw_section *low = all->items[i - 1];
        const struct lw_section *high = all->items[i];
        if (end_of(low) > lw_neac_address(high) &&
            (lw_may_overlap(low->output) || lw_may_overlap(high->output)))
            return lw_error(
                job->context, lw_section_place(job->arena, high, 0),
                "this lies over %s, and the tape loads both at once",
                lw_section_place(job->arena, low, lw_neac_address(high) - lw_neac_address(low)));
    }
    return true;
}

static bool check_chains(const struct lw_neac_job *job) {
    struct lw_sections shared = {0};
    bool fits = true;
    for (size_t i = 0; i < job->link->modules.count; i++) {
        const struct lw_module *module = job->link->modules.items[i];
        if (!module->scope->data || module->scope == job->resident.scope)
            add_sections(job, module, &shared);
    }
    for (size_t c = 0; c < job->chains.count; c++) {
        const struct lw_neac_chain *chain = &job->chains.items[c];
        struct lw_sections all = {0};
        for (size_t i = 0; i < shared.count; i++)
            LW_PUSH(job->arena, &all, shared.items[i]);
        for (size_t i = 0; i < chain->modules.count; i++)
            add_sections(job, chain->modules.items[i], &all);
        if (all.count)
            qsort(all.items, all.count, sizeof(struct lw_section *), compare_addresses);
        fits &= check_size(job, chain, &all) && (!job->makes_tape || check_overlap(job, &all));
    }
    return fits;
}

static bool check_base(const struct lw_neac_job *job) {
    uint64_t base = job->link->options->image_base;
    uint64_t end = job->format.common_base;
    for (size_t i = 0; !job->link->outputs.items[i]->scope; i++)
        end += job->link->outputs.items[i]->section.size;
    if (base >= job->format.memory_limit)
        return lw_error(job->context, NULL,
                        "--image-base: 0o%" PRIo64 " is past the end of memory, 0o%" PRIo64, base,
                        job->format.memory_limit - 1);
    return base >= end ||
           lw_error(job->context, NULL,
                    "--image-base: 0o%" PRIo64 " is too low; the loader%s memory below 0o%" PRIo64,
                    base, end > job->format.common_base ? " and common take" : " takes", end);
}

static void warn_of_script(const struct lw_neac_job *job, const struct lw_output *output) {
    const struct lw_section *section = &output->section;
    if (section->unloaded || !section->size)
        return;
    if (section->address < job->format.common_base)
        lw_warning(job->context, NULL,
                   "'%s' starts at 0o%" PRIo64 ", but the loader takes memory below 0o%" PRIo64,
                   lw_neac_shown(job, section->name), section->address, job->format.common_base);
    if (output->load_shift && !section->zeroed && !lw_may_overlap(output))
        lw_warning(job->context, NULL, "the tape loads '%s' where it runs, not at its load address",
                   lw_neac_shown(job, section->name));
}

bool lw_neac_check_memory(struct lw_job *driver) {
    const struct lw_neac_job *job = driver->system;
    const struct lw_link *link = job->link;
    for (size_t i = 0; job->by_script && job->makes_tape && i < link->outputs.count; i++)
        warn_of_script(job, link->outputs.items[i]);
    return (job->by_script || !link->options->has_image_base || check_base(job)) &&
           check_chains(job);
}
