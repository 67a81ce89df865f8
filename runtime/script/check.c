/* What follows once the addresses have settled: the errors, and leaving out the empty outputs. */
#include "script/state.h"

#include <stdlib.h>

#define LARGEST_OUTPUT (UINT64_C(1) << 48)

static struct placed *placed_of(const struct lw_layout *layout, const struct lw_output *output) {
    return output && output->index < layout->sections.count &&
                   layout->sections.items[output->index]->output == output
               ? layout->sections.items[output->index]
               : NULL;
}

static void report_values(struct lw_layout *layout) {
    struct lw_context *context = layout->link->context;
    size_t errors = context->errors;
    if (layout->has_changed) {
        lw_error_at(context, layout->change,
                    "the addresses never settle: a value here depends on itself, or on too long a "
                    "chain of later ones");
        return;
    }
    layout->is_reporting = true;
    lw_layout_pass(layout);
    if (layout->unknown_symbol && context->errors == errors)
        lw_error_at(context, layout->unknown_symbol->position,
                    "'%s' has no value: it is defined only in terms of itself",
                    shown_name(layout, layout->unknown_symbol->name));
}

static int compare_stored(const void *left, const void *right) {
    const struct lw_output *a = *(struct lw_output *const *)left;
    const struct lw_output *b = *(struct lw_output *const *)right;
    if (a->section.space != b->section.space)
        return a->section.space < b->section.space ? -1 : 1;
    if (lw_stored_at(a) != lw_stored_at(b))
        return lw_stored_at(a) < lw_stored_at(b) ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

static int compare_running(const void *left, const void *right) {
    return lw_compare_places(&(*(struct lw_output *const *)left)->section,
                             &(*(struct lw_output *const *)right)->section);
}

static const char *describe_stored(const struct lw_layout *layout, const struct lw_output *output) {
    return lw_format(layout->arena, "'%s' (%s..%s)",
                     lw_printable(layout->arena, output->section.name),
                     shown_number(layout, lw_stored_at(output)),
                     shown_number(layout, lw_stored_at(output) + output->section.size - 1));
}

/* A banked ROM holds more than the processor can address at once. Memory files and segments say
 * where things are stored in 32 bits; any other kind of file has only the machine's addresses. */
static uint64_t highest_load_address(const struct lw_link *link, unsigned space) {
    bool is_wide = link->options->memory_output || link->segments.count;
    uint64_t highest = lw_mask(link->target->address_bits) | (is_wide ? UINT32_MAX : 0);
    uint64_t last = lw_target_space(link->target, space).last;
    return last > highest ? last : highest;
}

static void check_stored(struct lw_layout *layout, const struct lw_output *output,
                         const struct lw_output *before) {
    struct lw_context *context = layout->link->context;
    struct lw_position position = placed_of(layout, output)->position;
    uint64_t highest = highest_load_address(layout->link, output->section.space);
    if (output->load_shift && (lw_stored_at(output) > highest ||
                               output->section.size - 1 > highest - lw_stored_at(output)))
        lw_error_at(context, position, "%s is stored beyond the last address, %s%s",
                    describe_stored(layout, output), shown_number(layout, highest),
                    highest < UINT32_MAX ? "\n  a memory file can hold more: see --oformat" : "");
    else if (before && before->section.space == output->section.space &&
             lw_stored_at(output) - lw_stored_at(before) < before->section.size &&
             (output->load_shift || before->load_shift || lw_may_overlap(output) ||
              lw_may_overlap(before)))
        lw_error_at(context, position, "%s is stored over %s", describe_stored(layout, output),
                    describe_stored(layout, before));
}

/* The core checks the addresses at which outputs run, and lets those that are overlaid share them.
 * Outputs that start together and are stored apart are overlaid, with or without OVERLAY. */
static void check_storage(struct lw_layout *layout) {
    struct lw_output **stored =
        LW_NEW_ARRAY(layout->arena, struct lw_output *, layout->sections.count + 1);
    size_t count = 0;
    for (size_t i = 0; i < layout->sections.count; i++) {
        const struct placed *placed = layout->sections.items[i];
        const struct lw_section *section = &placed->output->section;
        if (section->size > LARGEST_OUTPUT)
            lw_error_at(layout->link->context, placed->position, "'%s' is larger than any memory",
                        shown_name(layout, placed->source->name));
        else if (section->size && lw_section_traits(section) & TRAIT_STORED)
            stored[count++] = placed->output;
    }
    qsort(stored, count, sizeof stored[0], compare_running);
    for (size_t i = 1; i < count; i++)
        if (lw_compare_places(&stored[i]->section, &stored[i - 1]->section) == 0 &&
            stored[i]->load_shift != stored[i - 1]->load_shift)
            stored[i]->may_overlap = stored[i - 1]->may_overlap = true;
    qsort(stored, count, sizeof stored[0], compare_stored);
    for (size_t i = 0; i < count; i++)
        check_stored(layout, stored[i], i ? stored[i - 1] : NULL);
}

/* Symbols need a section to be listed in, so those of an empty output go to a neighbour. */
static void choose_heirs(struct lw_layout *layout) {
    struct lw_output *heir = NULL;
    for (size_t i = layout->link->outputs.count; i-- > 0;) {
        struct lw_output *output = layout->link->outputs.items[i];
        if (!placed_of(layout, output)->empty && !output->section.unloaded)
            heir = output;
    }
    for (size_t i = 0; i < layout->link->outputs.count; i++) {
        struct lw_output *output = layout->link->outputs.items[i];
        struct placed *placed = placed_of(layout, output);
        if (!placed->empty && !output->section.unloaded)
            heir = output;
        placed->heir = placed->empty ? heir : output;
    }
}

static void bequeath_parts(const struct placed *placed) {
    const struct lw_output *output = placed->output;
    for (size_t i = 0; placed->heir && i < output->parts.count; i++) {
        struct lw_section *part = output->parts.items[i];
        part->offset += output->section.address - placed->heir->section.address;
        part->output = placed->heir;
    }
}

static void bequeath_symbols(const struct lw_layout *layout) {
    const struct lw_modules *modules = &layout->link->modules;
    for (size_t i = 0; i < modules->count; i++) {
        /* Each symbol that the link provides has a module to itself. */
        struct lw_global *global =
            modules->items[i]->symbol_count == 2 ? modules->items[i]->symbols[1].global : NULL;
        const struct placed *placed =
            global && global->provided ? placed_of(layout, global->output) : NULL;
        if (placed)
            global->output = placed->heir;
    }
}

static void drop_empty_outputs(struct lw_layout *layout) {
    struct lw_link *link = layout->link;
    size_t count = 0;
    choose_heirs(layout);
    bequeath_symbols(layout);
    for (size_t i = 0; i < link->outputs.count; i++) {
        struct lw_output *output = link->outputs.items[i];
        const struct placed *placed = placed_of(layout, output);
        /* An address that the script gave may be less aligned than the parts are. */
        while (output->section.address % output->section.align && output->section.align % 2 == 0)
            output->section.align /= 2;
        if (placed->empty)
            bequeath_parts(placed);
        else
            link->outputs.items[count++] = output;
    }
    link->outputs.count = count;
    for (size_t i = 0; i < layout->sections.count; i++)
        layout->sections.items[i]->output->index = 0;
}

bool lw_layout_check(struct lw_link *link, struct lw_layout *layout) {
    size_t errors = link->context->errors;
    if (layout) {
        report_values(layout);
        lw_layout_report_regions(layout);
        lw_layout_check_isolation(layout);
    }
    if (layout && layout->arranges) {
        check_storage(layout);
        drop_empty_outputs(layout);
    }
    lw_add_space_regions(link);
    if (link->options->scripting.print_usage)
        lw_print_memory_usage(link);
    return link->context->errors == errors;
}
