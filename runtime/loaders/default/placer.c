/* The placer of a loader that has none: sections of one name go together, in order of first
 * appearance, around those whose addresses are fixed. Each address space is filled by itself. */
#include "loaders/loader.h"

#include <stdlib.h>

static void isolate_fixed_sections(struct lw_link *link) {
    for (size_t m = 0; m < link->modules.count; m++) {
        const struct lw_module *module = link->modules.items[m];
        for (uint32_t i = 1; i < module->section_count; i++) {
            struct lw_section *section = &module->sections[i];
            if (!section->fixed || section->discarded)
                continue;
            struct lw_output *output = lw_link_add_output(link, section->name);
            lw_output_add(link, output, section);
            output->section.address = section->address;
        }
    }
    /* Other sections of those names must not join them. */
    link->outputs_by_name = (struct lw_names){0};
}

/* Loaded outputs by address, and then the others. `index` holds the order of appearance. */
static int compare_outputs(const void *left, const void *right) {
    const struct lw_output *a = *(struct lw_output *const *)left;
    const struct lw_output *b = *(struct lw_output *const *)right;
    if (a->section.unloaded != b->section.unloaded)
        return a->section.unloaded ? 1 : -1;
    if (a->section.space != b->section.space)
        return a->section.space < b->section.space ? -1 : 1;
    if (a->section.address != b->section.address)
        return a->section.address < b->section.address ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

static void sort_outputs(struct lw_link *link, size_t count) {
    for (size_t i = 0; i < count; i++)
        link->outputs.items[i]->index = (uint32_t)i;
    if (count > 1)
        qsort(link->outputs.items, count, sizeof(struct lw_output *), compare_outputs);
}

/* The first `fixed_count` outputs have their addresses. Each of the others follows the one before,
 * or the fixed one that is in its way. */
static void place_outputs(struct lw_link *link, size_t fixed_count, unsigned space,
                          uint64_t address) {
    size_t next_fixed = 0;
    for (size_t i = fixed_count; i < link->outputs.count; i++) {
        struct lw_section *section = &link->outputs.items[i]->section;
        if (section->unloaded || section->space != space)
            continue;
        address = lw_align_up(address, section->align);
        for (; next_fixed < fixed_count; next_fixed++) {
            const struct lw_section *fixed = &link->outputs.items[next_fixed]->section;
            if (fixed->space != space)
                continue;
            if (fixed->unloaded || fixed->address >= address + section->size)
                break;
            if (fixed->size && fixed->address + fixed->size > address)
                address = lw_align_up(fixed->address + fixed->size, section->align);
        }
        section->address = address;
        address += section->size;
    }
}

bool lw_gather_by_name(struct lw_job *job) {
    isolate_fixed_sections(job->link);
    job->fixed_count = job->link->outputs.count;
    lw_link_gather(job->link, NULL, NULL);
    return true;
}

bool lw_place_in_sequence(struct lw_job *job) {
    if (!lw_link_measure(job->link))
        return false;
    sort_outputs(job->link, job->fixed_count);
    place_outputs(job->link, job->fixed_count, 0, job->facts.first_address);
    for (unsigned space = 1; space < job->link->target->space_count; space++)
        place_outputs(job->link, job->fixed_count, space, job->link->target->spaces[space].origin);
    return true;
}

bool lw_sort_by_address(struct lw_job *job) {
    sort_outputs(job->link, job->link->outputs.count);
    return true;
}
