/* The program as the contents of one memory, for a ROM programmer or a simulator. */
#include "link/passes.h"

#include <stdlib.h>

struct runs {
    struct lw_memory_run *items;
    size_t count, capacity;
};

static int compare_runs(const void *first, const void *second) {
    const struct lw_memory_run *a = first;
    const struct lw_memory_run *b = second;
    return (a->address > b->address) - (a->address < b->address);
}

/* A binary file cannot have a hole, and room at its end would only be lost. */
static void add_section(struct lw_link *link, struct runs *runs, const struct lw_section *section) {
    struct lw_range whole = {0, section->filled};
    bool has_holes = link->target->policy.holes && link->options->memory_format != LW_MEMORY_BINARY;
    struct lw_ranges given =
        has_holes ? lw_given_cells(section, &whole) : (struct lw_ranges){&whole, 1};
    size_t cell_size = lw_cell_size(lw_shape_of(link->target, section));
    for (const struct lw_range *run = given.items; run < given.items + given.count; run++)
        LW_PUSH(&link->context->arena, runs,
                (struct lw_memory_run){
                    section->address + section->output->load_shift + run->offset,
                    {(const char *)section->cells + run->offset * cell_size, run->size}});
}

static struct runs gather_runs(struct lw_link *link) {
    const struct lw_link_options *options = link->options;
    struct runs runs = {0};
    uint64_t told = 0;
    for (uint32_t i = 1; i < link->image->section_count; i++) {
        const struct lw_section *section = &link->image->sections[i];
        if (section->unloaded || !section->filled)
            continue;
        const char *space = lw_target_space(link->target, section->space).name;
        if (section->space == options->space)
            add_section(link, &runs, section);
        else if (!options->has_space && !(told >> section->space & 1))
            lw_warning(link->context, options->output,
                       "the contents of the space '%s' are left out; --space=%s writes them", space,
                       space);
        told |= UINT64_C(1) << section->space;
    }
    if (runs.count)
        qsort(runs.items, runs.count, sizeof *runs.items, compare_runs);
    return runs;
}

bool lw_write_memory(struct lw_link *link) {
    const struct lw_link_options *options = link->options;
    struct runs runs = gather_runs(link);
    struct lw_memory memory = {lw_target_space(link->target, options->space).shape, runs.items,
                               runs.count, link->has_entry && !options->space, link->entry};
    for (size_t i = 1; i < runs.count; i++)
        if (runs.items[i].address - runs.items[i - 1].address < runs.items[i - 1].cells.count)
            return lw_error(link->context, options->output,
                            "overlays share addresses, so they cannot be one image of memory");
    return !link->context->errors &&
           lw_write_memory_file(link->context, options->output, options->memory_format, &memory);
}
