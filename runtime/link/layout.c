/* Outputs: which sections go together, and where each lies in its output. */
#include "link/passes.h"

#define LARGEST_OUTPUT (UINT64_C(1) << 48)

static struct lw_output *new_output(struct lw_arena *arena, struct lw_text name) {
    struct lw_output *output = LW_NEW(arena, struct lw_output);
    output->section.name = name;
    output->section.align = 1;
    return output;
}

struct lw_output *lw_link_add_overlay(struct lw_link *link, struct lw_scope *parent,
                                      struct lw_text name, struct lw_spot area,
                                      struct lw_spot store) {
    struct lw_output *output = new_output(&link->context->arena, name);
    lw_scope_add_output(lw_scope_create(link, parent, NULL, LW_SHARED_NAMES), output);
    output->area = area;
    output->store = store;
    LW_PUSH(&link->context->arena, &link->overlays, output);
    return output;
}

struct lw_output *lw_link_add_output(struct lw_link *link, struct lw_text name) {
    struct lw_arena *arena = &link->context->arena;
    struct lw_output *output = new_output(arena, name);
    LW_PUSH(arena, &link->outputs, output);
    void **named = lw_names_slot(arena, &link->outputs_by_name, name);
    if (!*named)
        *named = output;
    return output;
}

struct lw_output *lw_link_find_output(const struct lw_link *link, const char *name) {
    return lw_names_get(&link->outputs_by_name, lw_text_of(name));
}

static void join_attributes(struct lw_section *whole, const struct lw_section *part, bool first) {
    bool alike = first || (whole->item_size == part->item_size && whole->strings == part->strings);
    if (first || (whole->zeroed && !part->zeroed))
        whole->tag = part->tag;
    whole->unloaded = part->unloaded && (first || whole->unloaded);
    whole->zeroed = part->zeroed && (first || whole->zeroed);
    whole->merged = part->merged && alike && (first || whole->merged);
    whole->strings = whole->merged && part->strings;
    whole->item_size = alike && part->merged == whole->merged ? part->item_size : 0;
    whole->writable |= part->writable;
    whole->executable |= part->executable;
    whole->per_thread |= part->per_thread;
    whole->note |= part->note;
    if (part->align > whole->align)
        whole->align = part->align;
}

static LW_COLD void refuse_mixture(struct lw_link *link, const struct lw_output *output,
                                   const struct lw_section *part) {
    struct lw_arena *arena = &link->context->arena;
    lw_error(link->context, lw_section_place(arena, part, 0),
             "this is in the space '%s', and cannot join '%s', which is in '%s'",
             lw_target_space(link->target, part->space).name,
             lw_printable(arena, output->section.name),
             lw_target_space(link->target, output->section.space).name);
}

void lw_output_add(struct lw_link *link, struct lw_output *output, struct lw_section *part) {
    if (!output->parts.count)
        output->section.space = part->space;
    if (part->space != output->section.space) {
        refuse_mixture(link, output, part);
        part->discarded = true;
        return;
    }
    join_attributes(&output->section, part, output->parts.count == 0);
    output->has_followers |= part->follows != 0;
    part->output = output;
    LW_PUSH(&link->context->arena, &output->parts, part);
}

struct destination {
    struct lw_section *section;
    struct lw_text name;
};

struct destinations {
    struct destination *items;
    size_t count;
};

struct gathering {
    lw_output_namer *namer;
    const void *argument;
    struct destinations *modules;
};

/* Naming reads the sections' names from the inputs, which is the slow part. */
static void name_module(struct lw_link *link, struct lw_module *module, size_t index,
                        struct lw_context *context, void *argument) {
    const struct gathering *gathering = argument;
    struct destinations *found = &gathering->modules[index];
    size_t count = 0;
    (void)link;
    for (uint32_t i = 1; i < module->section_count; i++)
        count += !module->sections[i].discarded;
    found->items = LW_NEW_ARRAY(&context->arena, struct destination, count);
    for (uint32_t i = 1; i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        if (!section->discarded && !section->output)
            found->items[found->count++] = (struct destination){
                section,
                gathering->namer ? gathering->namer(gathering->argument, section) : section->name};
    }
}

/* A namer gives the same few texts again and again, so their places identify them without hashing.
 */
struct recent_outputs {
    struct {
        struct lw_text name;
        struct lw_output *output;
    } places[61];
};

static struct lw_output *output_named(struct lw_link *link, struct recent_outputs *recent,
                                      struct lw_text name) {
    size_t i = (uintptr_t)name.data % LW_COUNT(recent->places);
    if (!recent->places[i].output || recent->places[i].name.data != name.data ||
        recent->places[i].name.size != name.size) {
        struct lw_output *known = lw_names_get(&link->outputs_by_name, name);
        recent->places[i].name = name;
        recent->places[i].output = known ? known : lw_link_add_output(link, name);
    }
    return recent->places[i].output;
}

void lw_link_gather(struct lw_link *link, lw_output_namer *namer, const void *argument) {
    enum { PREFETCH_DISTANCE = 12 };
    struct gathering gathering = {
        namer, argument,
        LW_NEW_ARRAY(&link->context->arena, struct destinations, link->modules.count)};
    struct recent_outputs recent = {0};
    lw_for_each_module(link, name_module, &gathering);
    for (size_t i = 0; i < link->modules.count; i++) {
        const struct destination *items = gathering.modules[i].items;
        size_t count = gathering.modules[i].count;
        for (size_t k = 0; k < count; k++) {
            if (k + PREFETCH_DISTANCE < count) {
                LW_PREFETCH(&items[k + PREFETCH_DISTANCE].section->align);
                LW_PREFETCH(&items[k + PREFETCH_DISTANCE].section->output);
            }
            lw_output_add(link, output_named(link, &recent, items[k].name), items[k].section);
        }
    }
}

static void measure_output(void *outputs, size_t item, struct lw_context *context) {
    struct lw_output *output = ((struct lw_output **)outputs)[item];
    uint64_t size = 0;
    for (size_t i = 0; i < output->parts.count; i++) {
        struct lw_section *part = output->parts.items[i];
        part->offset = lw_align_up(size, part->align);
        size = part->offset + part->size;
        if (size > LARGEST_OUTPUT) {
            lw_error(context, lw_section_place(&context->arena, part, 0),
                     "with this, '%s' is larger than any memory",
                     lw_printable(&context->arena, output->section.name));
            return;
        }
    }
    output->section.size = size;
}

bool lw_link_measure(struct lw_link *link) {
    return lw_parallel_for(link->pool, link->outputs.count, measure_output, link->outputs.items);
}

static uint64_t address_of(struct lw_spot spot) {
    return spot.section->output->section.address + spot.section->offset + spot.offset;
}

bool lw_place_overlays(struct lw_link *link) {
    for (size_t i = 0; i < link->overlays.count; i++) {
        struct lw_output *output = link->overlays.items[i];
        if (!output->area.section->output || !output->store.section->output)
            return lw_error(link->context, NULL, "the sections that hold '%s' were discarded",
                            lw_printable(&link->context->arena, output->section.name));
        output->section.address = address_of(output->area);
        output->load_shift = address_of(output->store) + output->store.section->output->load_shift -
                             output->section.address;
    }
    return lw_parallel_for(link->pool, link->overlays.count, measure_output, link->overlays.items);
}
