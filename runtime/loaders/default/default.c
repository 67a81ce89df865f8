/* The loader of a description that names none: sections of one name go together, in order of first
 * appearance, around those whose addresses are fixed; or else as a script says. */
#include "link/bounds.h"
#include "loaders/loader.h"
#include "overlay/planner.h"
#include "report/map.h"
#include "script/layout.h"
#include "script/script.h"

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

static bool set_bounds(struct lw_link *link, void *argument) {
    (void)argument;
    lw_link_set_bounds(link);
    return true;
}

static bool lay_out(struct lw_link *link, struct lw_layout *layout) {
    if (lw_script_arranges(link->options))
        return lw_layout_gather(layout) && lw_layout_place(link, layout, set_bounds, NULL);
    isolate_fixed_sections(link);
    size_t fixed_count = link->outputs.count;
    lw_link_gather(link, NULL, NULL);
    if (!lw_layout_place(link, layout, place, &fixed_count))
        return false;
    sort_outputs(link, link->outputs.count);
    return true;
}

static const struct lw_loader *own_loader(const struct lw_target *target) {
    const struct lw_loader *own = lw_loader_of(target);
    return own ? own : &lw_loader_default;
}

static bool can_write_image(const struct lw_target *target) {
    const struct lw_file_kind *image = lw_target_file_kind(target, "image");
    return image && image->write && !own_loader(target)->has_own_image;
}

static void fill_in_options(struct lw_link *link) {
    struct lw_arena *arena = &link->context->arena;
    struct lw_link_options *options = lw_duplicate(arena, link->options, 1, sizeof *options);
    if (!options->memory_output && !can_write_image(link->target)) {
        options->memory_output = true;
        options->memory_format = LW_MEMORY_BINARY;
    }
    if (lw_target_text(link->target, "usual_script")) {
        if (!options->scripting.script)
            options->scripting.script = LW_NEW(arena, struct lw_script);
        options->scripting.script->has_sections = true;
    }
    link->options = options;
}

static struct lw_layout_facts find_facts(struct lw_link *link) {
    const struct lw_link_options *options = link->options;
    struct lw_layout_facts facts = {
        .first_address = options->image_base,
        .page_size = lw_target_constant(link->context, link->target, "page_size", 1)};
    if (!options->has_image_base && !lw_script_replaces_usual(options))
        facts.first_address = lw_target_constant(link->context, link->target, "image_base", 0);
    return facts;
}

static bool choose_contents(struct lw_link *link, struct lw_layout *layout) {
    const struct lw_loader *own = own_loader(link->target);
    if (!lw_layout_resolve(link, layout) || (own->make_plain && !own->make_plain(link)))
        return false;
    lw_link_allocate_commons(link, "COMMON");
    if (lw_script_arranges(link->options) && !lw_layout_claim(layout))
        return false;
    lw_link_provide_bounds(link);
    return lw_link_trim(link) && lw_plan_overlays(link) && lw_link_make_slots(link);
}

static bool link_program(struct lw_link *link) {
    fill_in_options(link);
    struct lw_layout_facts facts = find_facts(link);
    struct lw_layout *layout = NULL;
    if (!lw_layout_begin(link, lw_target_text(link->target, "usual_script"), &facts, &layout))
        return false;
    const char *entry = link->options->entry || lw_layout_entry(layout)
                            ? NULL
                            : lw_target_text(link->target, "entry_symbol");
    const struct lw_global *usual = entry ? lw_link_require(link, entry) : NULL;
    if (!choose_contents(link, layout) || !lay_out(link, layout))
        return false;
    bool checked = lw_layout_check(link, layout);
    bool bound = lw_link_bind(link) &&
                 lw_layout_find_entry(link, layout, lw_is_defined(usual) ? entry : NULL);
    return lw_write_map(link) && checked && bound && lw_finish_overlays(link) &&
           lw_link_write(link);
}

struct lw_ignored_options lw_ignores_allocation_options(const struct lw_link_options *options) {
    (void)options;
    return (struct lw_ignored_options){LW_ALLOCATION_OPTIONS,
                                       "this system's loader allocates memory by its own rules"};
}

const struct lw_loader *lw_loader_of(const struct lw_target *target) {
    const char *name = target->loader ? target->loader : lw_loader_default.name;
    const struct lw_loader *const *loader = lw_loaders;
    while (*loader && strcmp((*loader)->name, name) != 0)
        loader++;
    return *loader;
}

const struct lw_loader lw_loader_default = {
    .name = "default", .plans_overlays = true, .obeys_scripts = true, .link = link_program};
