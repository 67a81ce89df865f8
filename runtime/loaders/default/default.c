/* The loader of a description that names none: sections of one name go together, in order of first
 * appearance, around those whose addresses are fixed. */
#include "link/bounds.h"
#include "loaders/loader.h"
#include "overlay/planner.h"
#include "report/map.h"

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
static void place_outputs(struct lw_link *link, size_t fixed_count, uint64_t address) {
    sort_outputs(link, fixed_count);
    size_t next_fixed = 0;
    for (size_t i = fixed_count; i < link->outputs.count; i++) {
        struct lw_section *section = &link->outputs.items[i]->section;
        if (section->unloaded)
            continue;
        address = lw_align_up(address, section->align);
        for (; next_fixed < fixed_count; next_fixed++) {
            const struct lw_section *fixed = &link->outputs.items[next_fixed]->section;
            if (fixed->unloaded || fixed->address >= address + section->size)
                break;
            if (fixed->size && fixed->address + fixed->size > address)
                address = lw_align_up(fixed->address + fixed->size, section->align);
        }
        section->address = address;
        address += section->size;
    }
}

static bool place(struct lw_link *link, void *fixed_count) {
    const struct lw_link_options *options = link->options;
    if (!lw_link_measure(link))
        return false;
    place_outputs(link, *(const size_t *)fixed_count,
                  options->has_image_base
                      ? options->image_base
                      : lw_target_constant(link->context, link->target, "image_base", 0));
    lw_link_set_bounds(link);
    return true;
}

static bool lay_out(struct lw_link *link) {
    isolate_fixed_sections(link);
    size_t fixed_count = link->outputs.count;
    lw_link_gather(link, NULL, NULL);
    if (link->options->remove_dead && link->outputs.count == 0)
        return lw_error(link->context, NULL,
                        "--gc-sections leaves nothing; name the entry point with -e");
    if (!lw_link_lay_out(link, place, &fixed_count))
        return false;
    sort_outputs(link, link->outputs.count);
    return true;
}

static void default_to_binary(struct lw_link *link) {
    const struct lw_file_kind *image = lw_target_file_kind(link->target, "image");
    if (link->options->memory_output || (image && image->write))
        return;
    struct lw_link_options *options =
        lw_duplicate(&link->context->arena, link->options, 1, sizeof *options);
    options->memory_output = true;
    options->memory_format = LW_MEMORY_BINARY;
    link->options = options;
}

static bool link_program(struct lw_link *link) {
    const struct lw_export *export = lw_target_export(link->target, "entry_symbol");
    const char *entry = export && !link->options->entry ? export->text : NULL;
    const struct lw_global *usual = entry ? lw_link_require(link, entry) : NULL;
    default_to_binary(link);
    if (!lw_link_resolve(link))
        return false;
    lw_link_allocate_commons(link, "COMMON");
    lw_link_provide_bounds(link);
    if (!lw_link_trim(link) || !lw_plan_overlays(link) || !lw_link_make_slots(link) ||
        !lay_out(link))
        return false;
    bool bound =
        lw_link_bind(link) && lw_link_find_entry(link, lw_is_defined(usual) ? entry : NULL);
    return lw_write_map(link) && bound && lw_finish_overlays(link) && lw_link_write(link);
}

const struct lw_loader lw_loader_default = {
    .name = "default", .plans_overlays = true, .link = link_program};
