/* Gives the output sections their addresses. A script may use a value before it is set, so it is
 * obeyed again and again, until a pass leaves everything as it found it. */
#include "script/state.h"

enum { MOST_PASSES = 100, EXECUTABLE_FLAG = 1, WRITABLE_FLAG = 2 };
#define LARGEST_ALIGNMENT (UINT64_C(1) << 31)

void lw_layout_update(struct lw_layout *layout, uint64_t *old, uint64_t value,
                      struct lw_position position) {
    if (*old == value)
        return;
    *old = value;
    layout->has_changed = true;
    layout->change = position;
}

static uint64_t address_from(struct lw_layout *layout, const struct expression *expression) {
    layout->used_unknown = false;
    return lw_layout_address(layout, expression);
}

static uint64_t alignment_from(struct lw_layout *layout, const struct expression *expression) {
    uint64_t align = expression ? address_from(layout, expression) : 1;
    if (align <= LARGEST_ALIGNMENT && !(align & (align - 1)))
        return align ? align : 1;
    if (layout->is_reporting)
        lw_error_at(layout->link->context, expression->position,
                    "the alignment %s is not a power of two up to 2^31",
                    shown_number(layout, align));
    return 1;
}

/* Sets the output's alignment, and returns the part of that which the script itself demands. */
static uint64_t align_section(struct lw_layout *layout, struct placed *placed) {
    const struct placement *placement = &placed->source->placement;
    struct lw_output *output = placed->output;
    uint64_t demanded = alignment_from(layout, placement->align);
    uint64_t align = lw_max(demanded, placed->least_align);
    if (placement->part_align && placed->has_inputs) {
        uint32_t part_align = (uint32_t)alignment_from(layout, placement->part_align);
        for (size_t i = 0; i < output->parts.count; i++)
            if (!lw_text_is(output->parts.items[i]->name, DATA_NAME))
                output->parts.items[i]->align = part_align;
        /* The padding that this causes in the first pass keeps an output that is otherwise empty.
         */
        align = layout->pass > 1 ? lw_max(align, part_align) : align;
    }
    output->section.align = (uint32_t)align;
    return demanded;
}

/* A debugger takes the addresses in its sections for offsets. */
static bool belongs_at_zero(const struct placed *placed) {
    const struct lw_section *section = &placed->output->section;
    return section->unloaded && ((!placed->step->statement && !placed->is_apart) ||
                                 lw_text_starts(section->name, LW_TEXT(".debug")) ||
                                 lw_text_starts(section->name, LW_TEXT(".stab")));
}

static bool counts_in_region(const struct placed *placed) {
    return placed->traits & (TRAIT_ALLOCATED | TRAIT_STORED);
}

/* Sets the section's region, and `*address` to where it would start but for alignment. Returns
 * whether it was told that address. */
static bool find_start(struct lw_layout *layout, struct placed *placed, uint64_t *address) {
    const struct placement *placement = &placed->source->placement;
    placed->home = placed->region ? placed->region : &layout->anywhere;
    if (placed->start) {
        *address = placed->start->address;
    } else if (placement->address) {
        *address = address_from(layout, placement->address);
    } else if (follows_in_overlay(layout, placed)) {
        *address = overlay_of(layout, placed)->output->section.address;
    } else if (belongs_at_zero(placed)) {
        *address = 0;
    } else {
        if (!placed->region && counts_in_region(placed))
            placed->home = lw_layout_region_for(layout, placed->traits, space_of(placed));
        *address = placed->home->next;
        return false;
    }
    return true;
}

/* With no word on where it is stored, a section keeps the distance of the one before it in its
 * region, unless it lies wholly below that one. */
static uint64_t inherited_load_address(const struct lw_layout *layout, const struct placed *placed,
                                       uint64_t align) {
    const struct lw_section *section = &placed->output->section;
    const struct lw_output *leader = placed->home->leader ? placed->home->leader->output : NULL;
    if (!leader || !(placed->traits & TRAIT_ALLOCATED) ||
        (section->size && section->address + section->size <= leader->section.address))
        return section->address;
    return lw_align_up(follows_in_overlay(layout, placed)
                           ? lw_stored_at(leader) + leader->section.size
                           : section->address + leader->load_shift,
                       align);
}

struct alignments {
    uint64_t demanded; /* by the script */
    uint64_t used;
    uint64_t padding;
};

static uint64_t find_load_address(struct lw_layout *layout, const struct placed *placed,
                                  struct alignments align) {
    const struct placement *placement = &placed->source->placement;
    const struct region *region = placed->load_region;
    if (placement->load_address)
        return address_from(layout, placement->load_address);
    if (!region)
        return inherited_load_address(layout, placed, align.used);
    if (placement->align_with_input)
        return region->next + align.padding;
    return lw_align_up(region->next, region == placed->home ? align.used : align.demanded);
}

static void note_leader(struct lw_layout *layout, const struct placed *placed) {
    const struct lw_output *output = placed->output;
    const struct lw_section *section = &output->section;
    const struct placed *leader = placed->home->leader;
    bool takes_room = placed->traits & TRAIT_ALLOCATED && !(section->per_thread && section->zeroed);
    bool leads = section->size || (leader ? layout->dot >= leader->output->section.address
                                          : output->load_shift != 0);
    if (!placed->load_region && ((takes_room && leads) || overlay_of(layout, placed) == placed))
        placed->home->leader = placed;
}

static void take_room(struct lw_layout *layout, const struct placed *placed) {
    const struct lw_output *output = placed->output;
    const struct lw_section *section = &output->section;
    const struct placement *placement = &placed->source->placement;
    uint64_t end = section->address + lw_room_of(section);
    layout->dot = layout->symbols_dot = end;
    if (!counts_in_region(placed) && !leads_on(layout, placed))
        return;
    if (!placed->empty && !section->unloaded)
        LW_PUSH(layout->arena, &layout->placed_so_far, placed->output);
    if (!placed->is_apart)
        lw_layout_occupy(layout, placed->home, placed, section->address, end);
    if (placed->load_region && placed->load_region != placed->home &&
        (placed->traits & TRAIT_STORED || placement->align_with_input))
        lw_layout_occupy(layout, placed->load_region, placed, lw_stored_at(output),
                         lw_stored_at(output) + lw_room_of(section));
}

/* Per-thread zeros do not move the location counter, yet more per-thread data must come after them.
 */
static uint64_t past_thread_zeros(const struct lw_layout *layout, const struct placed *placed,
                                  uint64_t start) {
    const struct lw_section *section = &placed->output->section;
    return section->per_thread && section->size && layout->thread_zeros.offset <= start
               ? lw_max(start, layout->thread_zeros.offset + layout->thread_zeros.size)
               : start;
}

static void note_thread_zeros(struct lw_layout *layout, const struct lw_section *section) {
    struct lw_range *zeros = &layout->thread_zeros;
    if (!section->per_thread || !section->zeroed || !section->size)
        return;
    if (!zeros->size)
        zeros->offset = section->address;
    zeros->size = section->address + section->size - zeros->offset;
}

static void warn_of_ignored_start(struct lw_layout *layout, const struct placed *placed) {
    const struct placed *empty = placed->home->passed_over;
    if (empty && layout->is_reporting && placed->output->section.size && counts_in_region(placed))
        lw_report_at(layout->link->context, LW_WARNING, empty->position,
                     lw_format(layout->arena,
                               "'%s' is empty, so '%s' does not follow it to the address %s",
                               shown_name(layout, empty->source->name),
                               shown_name(layout, placed->source->name),
                               shown_number(layout, empty->start->address)));
}

/* What comes after an overlay comes after the largest of its sections. */
static void pass_overlay(struct lw_layout *layout, const struct placed *placed) {
    const struct lw_section *section = &placed->output->section;
    uint64_t end = section->address + section->size;
    if (!follows_in_overlay(layout, placed) || end > layout->overlay_end)
        layout->overlay_end = end;
    if (placed->source->ends_overlay)
        layout->dot = layout->symbols_dot = placed->home->next = layout->overlay_end;
}

static void place_section(struct lw_layout *layout, struct placed *placed) {
    struct lw_output *output = placed->output;
    struct lw_section *section = &output->section;
    uint64_t dot_before = layout->dot;
    uint64_t start = 0;
    bool is_told = find_start(layout, placed, &start);
    if (!is_told) {
        warn_of_ignored_start(layout, placed);
        start = past_thread_zeros(layout, placed, start);
    }
    struct alignments align = {.demanded = align_section(layout, placed)};
    align.used = is_told ? align.demanded : section->align;
    layout->dot = lw_align_up(start, align.used);
    align.padding = layout->dot - start;
    lw_layout_update(layout, &section->address, layout->dot, placed->position);
    lw_layout_fill_section(layout, placed);
    lw_layout_update(layout, &section->size, layout->dot - section->address, placed->position);
    layout->dot = section->address;
    lw_layout_update(layout, &output->load_shift,
                     find_load_address(layout, placed, align) - section->address, placed->position);
    if (placed->idle)
        layout->dot = is_told && !belongs_at_zero(placed) ? start : dot_before;
    note_leader(layout, placed);
    note_thread_zeros(layout, section);
    if (!placed->idle)
        take_room(layout, placed);
    else if (placed->start && !placed->is_apart)
        placed->home->passed_over = placed;
    if (placed->source->overlay)
        pass_overlay(layout, placed);
}

static void open_regions(struct lw_layout *layout) {
    layout->is_declaring = true;
    for (size_t i = 0; i < layout->script->regions.count; i++) {
        struct region *region = &layout->regions[i];
        const struct lw_script_region *source = region->source;
        lw_layout_update(layout, &region->origin, address_from(layout, source->origin),
                         source->name.position);
        lw_layout_update(layout, &region->length, address_from(layout, source->length),
                         source->name.position);
        region->next = region->origin;
        region->leader = region->passed_over = NULL;
    }
    layout->is_declaring = false;
    layout->anywhere.next = layout->dot;
    layout->anywhere.leader = layout->anywhere.passed_over = NULL;
}

static void qualify_segments(struct lw_layout *layout) {
    for (size_t i = 0; i < layout->segments.count; i++) {
        const struct lw_script_segment *source = layout->script->segments.items[i];
        struct lw_layout_segment *segment = &layout->segments.items[i];
        uint64_t flags = source->flags ? address_from(layout, source->flags) : 0;
        segment->executable = flags & EXECUTABLE_FLAG;
        segment->writable = flags & WRITABLE_FLAG;
        if (source->load_address)
            segment->load_address = address_from(layout, source->load_address);
    }
}

struct lw_layout_segments lw_layout_segments(const struct lw_layout *layout) {
    return layout->segments;
}

bool lw_layout_shares_region(const struct lw_layout *layout, const struct lw_output *first,
                             const struct lw_output *second) {
    return layout->sections.items[first->index]->home ==
           layout->sections.items[second->index]->home;
}

bool lw_layout_is_apart(const struct lw_layout *layout, const struct lw_output *output) {
    return layout->sections.items[output->index]->is_apart;
}

/* The address of an empty section moves the location counter for the sections after it, but not for
 * symbols: `end = .` must not be 0 for standing after `.stab 0 : { *(.stab) }`. */
static void obey_between_sections(struct lw_layout *layout, const struct step *step) {
    const struct lw_script_statement *statement = step->statement;
    uint64_t dot = layout->dot;
    bool moves = moves_dot(step);
    bool differs = dot != layout->symbols_dot;
    bool is_reporting = layout->is_reporting;
    layout->dot = layout->symbols_dot;
    if (moves && differs) {
        layout->is_reporting = false;
        layout->symbols_dot = lw_layout_address(layout, statement->value);
        layout->is_reporting = is_reporting;
        layout->dot = dot;
    }
    lw_layout_obey(layout, statement);
    if (!moves)
        layout->dot = dot;
    else if (!differs)
        layout->symbols_dot = layout->dot;
    layout->anywhere.next = layout->dot;
    layout->anywhere.passed_over = NULL;
}

void lw_layout_pass(struct lw_layout *layout) {
    layout->pass++;
    layout->has_changed = false;
    layout->unknown_symbol = NULL;
    layout->placed_so_far.count = 0;
    layout->thread_zeros = (struct lw_range){0};
    lw_layout_reset_counters(layout);
    open_regions(layout);
    for (const struct step *step = layout->head.next; step; step = step->next) {
        if (layout->link->target->space_count)
            lw_layout_choose_counter(layout, step);
        if (!step->placed) {
            obey_between_sections(layout, step);
        } else if (step->placed->output && !step->placed->disabled) {
            place_section(layout, step->placed);
        }
    }
    qualify_segments(layout);
}

/* After the loader's turn, so that the script has the last word on a name that both know. */
static void publish_symbols(const struct lw_layout *layout) {
    for (size_t i = 0; i < layout->statements.count; i++) {
        const struct script_symbol *symbol = note_of(layout, layout->statements.items[i])->symbol;
        if (!symbol)
            continue;
        lw_link_set_symbol(symbol->global, symbol->listed_in, address_of_value(symbol->value));
        symbol->global->is_address = symbol->is_address;
    }
}

struct placing {
    struct lw_layout *layout;
    lw_placer *place;
    void *argument;
};

/* What the loader does follows from the pass, so it too is the same once a pass changes nothing. */
static bool settle(struct lw_link *link, void *argument) {
    const struct placing *placing = argument;
    struct lw_layout *layout = placing->layout;
    for (unsigned passes = 1; passes <= MOST_PASSES; passes++) {
        lw_layout_pass(layout);
        if (layout->pass == 1)
            lw_layout_learn_from_trial(layout);
        if (!placing->place(link, placing->argument) || !lw_place_overlays(link))
            return false;
        if (!layout->has_changed && passes > 1 && layout->pass > 2)
            break;
    }
    publish_symbols(layout);
    return true;
}

bool lw_layout_place(struct lw_link *link, struct lw_layout *layout, lw_placer *place,
                     void *argument) {
    return layout ? lw_link_lay_out(link, settle, &(struct placing){layout, place, argument})
                  : lw_link_lay_out(link, place, argument);
}
