/* Scripts on a machine with several address spaces.
 *
 * GNU ld's language has no word for a space, so it is inferred. An output is in the space of its
 * inputs, and a region in that of the first such output that is put in it. An output without inputs
 * takes its region's. Each space has a location counter of its own, and a pass turns from one to
 * another as it goes, so the rest of the layout need know of only one. */
#include "script/state.h"

static const char *space_name(const struct lw_layout *layout, unsigned space) {
    return lw_target_space(layout->link->target, space).name;
}

/* ---- Which space each output and region is in ---- */

static void claim(struct region *region, unsigned space) {
    if (!region || region->has_space)
        return;
    region->space = space;
    region->has_space = true;
}

static const struct lw_section *first_input(const struct lw_layout *layout,
                                            const struct placed *placed) {
    for (size_t i = 0; i < placed->source->body.count; i++) {
        const struct note *note = note_of(layout, placed->source->body.items[i]);
        if (note->matches.count)
            return note->matches.items[0].section;
    }
    return NULL;
}

static bool is_output(const struct step *step) {
    return step->placed && step->placed->output && !step->placed->disabled;
}

static void claim_by_name(struct lw_layout *layout) {
    for (size_t i = 0; i < layout->script->regions.count; i++)
        for (unsigned space = 0; space < layout->link->target->space_count; space++)
            if (strcmp(layout->regions[i].source->name.text, space_name(layout, space)) == 0)
                claim(&layout->regions[i], space);
}

void lw_layout_foresee_spaces(struct lw_layout *layout) {
    if (!layout->link->target->space_count)
        return;
    for (const struct step *step = layout->head.next; step; step = step->next) {
        const struct lw_section *input = is_output(step) ? first_input(layout, step->placed) : NULL;
        if (!input)
            continue;
        step->placed->output->section.space = input->space;
        claim(step->placed->region, input->space);
        claim(step->placed->load_region, input->space);
    }
    claim_by_name(layout);
    for (const struct step *step = layout->head.next; step; step = step->next)
        if (is_output(step) && step->placed->region && !first_input(layout, step->placed))
            step->placed->output->section.space = (uint8_t)step->placed->region->space;
}

static void admit(struct lw_layout *layout, const struct placed *placed, struct region *region) {
    claim(region, space_of(placed));
    if (region && region->space != space_of(placed))
        lw_error_at(layout->link->context, placed->position,
                    "'%s' is in the space '%s', but region '%s' is in '%s'",
                    shown_name(layout, placed->source->name), space_name(layout, space_of(placed)),
                    shown_name(layout, region->source->name.text),
                    space_name(layout, region->space));
}

void lw_layout_settle_spaces(struct lw_layout *layout) {
    if (!layout->link->target->space_count)
        return;
    for (const struct step *step = layout->head.next; step; step = step->next) {
        if (!is_output(step) || !step->placed->output->parts.count)
            continue;
        admit(layout, step->placed, step->placed->region);
        if (step->placed->load_region != step->placed->region)
            admit(layout, step->placed, step->placed->load_region);
    }
}

bool lw_layout_has_region_in(const struct lw_layout *layout, unsigned space) {
    for (size_t i = 0; i < layout->script->regions.count; i++)
        if (layout->regions[i].space == space)
            return true;
    return false;
}

/* ---- Location counters ---- */

void lw_layout_reset_counters(struct lw_layout *layout) {
    const struct lw_target *target = layout->link->target;
    uint64_t first = layout->facts->first_address;
    if (!layout->counters)
        layout->counters = LW_NEW_ARRAY(layout->arena, struct counter, target->space_count + 1);
    for (size_t i = 1; i < target->space_count; i++) {
        uint64_t origin = target->spaces[i].origin;
        layout->counters[i] =
            (struct counter){origin, origin, {.length = UINT64_MAX, .next = origin}};
    }
    layout->space = 0;
    layout->dot = layout->symbols_dot = first ? first : lw_target_space(target, 0).origin;
}

static void turn_to(struct lw_layout *layout, unsigned space) {
    layout->counters[layout->space] =
        (struct counter){layout->dot, layout->symbols_dot, layout->anywhere};
    layout->space = space;
    layout->dot = layout->counters[space].dot;
    layout->symbols_dot = layout->counters[space].symbols_dot;
    layout->anywhere = layout->counters[space].anywhere;
}

/* An output that has no parts and no region stays in the space of what comes before it. */
static bool has_own_space(const struct placed *placed) {
    return placed->output->parts.count || placed->region;
}

/* A move of the location counter is meant for the script's next output. */
static unsigned space_moved_in(const struct lw_layout *layout, const struct step *step) {
    for (; step; step = step->next)
        if (step->statement && is_output(step) && has_own_space(step->placed))
            return step->placed->output->section.unloaded ? layout->space : space_of(step->placed);
    return layout->space;
}

void lw_layout_choose_counter(struct lw_layout *layout, const struct step *step) {
    if (moves_dot(step))
        turn_to(layout, space_moved_in(layout, step));
    if (!is_output(step))
        return;
    struct placed *placed = step->placed;
    if (!placed->output->parts.count)
        placed->output->section.space =
            (uint8_t)(placed->region ? placed->region->space : layout->space);
    turn_to(layout, space_of(placed));
}

/* ---- Spaces as regions ---- */

/* Overlays share cells, so they count as the one stretch that holds them all. */
static uint64_t cells_used(const struct lw_link *link, unsigned space) {
    uint64_t used = 0;
    uint64_t shared_start = UINT64_MAX;
    uint64_t shared_end = 0;
    for (size_t i = 0; i < link->outputs.count; i++) {
        const struct lw_section *section = &link->outputs.items[i]->section;
        if (section->space != space || section->unloaded || !lw_room_of(section))
            continue;
        if (lw_may_overlap(link->outputs.items[i])) {
            uint64_t end = section->address + section->size;
            shared_start = section->address < shared_start ? section->address : shared_start;
            shared_end = end > shared_end ? end : shared_end;
        } else {
            used += section->size;
        }
    }
    return used + (shared_end ? shared_end - shared_start : 0);
}

void lw_add_space_regions(struct lw_link *link) {
    uint64_t covered = 0;
    for (size_t i = 0; i < link->regions.count; i++)
        covered |= UINT64_C(1) << link->regions.items[i].space;
    for (unsigned i = 0; i < link->target->space_count; i++) {
        const struct lw_space *space = &link->target->spaces[i];
        /* A space of 2^64 cells is given as one fewer. */
        uint64_t length = space->last - space->origin;
        length += length < UINT64_MAX;
        if (!(covered >> i & 1))
            LW_PUSH(&link->context->arena, &link->regions,
                    (struct lw_region){lw_text_of(space->name), space->origin, length,
                                       cells_used(link, i), i});
    }
}
