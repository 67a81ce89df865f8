/* Finds a place for each section that the script does not mention: in the output of its own name,
 * or else in a new one, after the output that is most like it. */
#include "script/state.h"

enum family { CODE, CONSTANTS, NOTES, THREAD_DATA, THREAD_ZEROS, DATA, ZEROS, UNLOADED, FAMILIES };

/* The output that a family follows, if the script has one of that name. */
static const char *const heads[FAMILIES] = {
    [CODE] = ".text",         [CONSTANTS] = ".rodata", [NOTES] = ".interp",
    [THREAD_DATA] = ".tdata", [DATA] = ".data",        [ZEROS] = ".bss",
};

struct orphanage {
    struct lw_layout *layout;
    struct placed *last[FAMILIES]; /* the newest output that was made for each family */
    struct step *end;
};

static enum family family_of(const struct lw_section *section) {
    if (section->unloaded)
        return UNLOADED;
    if (section->per_thread)
        return section->zeroed ? THREAD_ZEROS : THREAD_DATA;
    if (section->zeroed)
        return ZEROS;
    if (section->note)
        return NOTES;
    if (section->writable)
        return DATA;
    return section->executable ? CODE : CONSTANTS;
}

/* The traits in which an output must agree with an orphan that has no exact likeness. */
static unsigned essential_traits(const struct lw_section *orphan) {
    unsigned storage = TRAIT_ALLOCATED | TRAIT_STORED;
    if (orphan->executable)
        return storage | TRAIT_CODE | TRAIT_PER_THREAD;
    if (!orphan->writable)
        return storage | TRAIT_READ_ONLY;
    return orphan->zeroed ? TRAIT_ALLOCATED : storage | TRAIT_PER_THREAD;
}

static struct placed *last_with(const struct lw_layout *layout, unsigned traits, unsigned mask,
                                const struct lw_section *same_type) {
    struct placed *found = NULL;
    for (const struct step *step = layout->head.next; step; step = step->next) {
        struct placed *placed = step->placed;
        if (!placed || !placed->has_inputs)
            continue;
        const struct lw_section *section = &placed->output->section;
        if (!((lw_section_traits(section) ^ traits) & mask) &&
            (!same_type ||
             (section->note == same_type->note && section->zeroed == same_type->zeroed)))
            found = placed;
    }
    return found;
}

/* Threads' data must lie together, with the zeros last. */
static struct placed *before_thread_data(const struct lw_layout *layout,
                                         const struct lw_section *orphan) {
    struct placed *found = NULL;
    for (const struct step *step = layout->head.next; step; step = step->next) {
        struct placed *placed = step->placed;
        if (!placed || !placed->has_inputs)
            continue;
        const struct lw_section *section = &placed->output->section;
        bool is_past = found && found->output->section.per_thread && !section->per_thread;
        if (is_past || (section->per_thread && section->zeroed && !orphan->zeroed))
            break;
        if (section->per_thread || lw_section_traits(section) & TRAIT_STORED)
            found = placed;
    }
    return found;
}

static struct placed *most_like(const struct lw_layout *layout, const struct lw_section *orphan) {
    const unsigned all =
        TRAIT_ALLOCATED | TRAIT_STORED | TRAIT_READ_ONLY | TRAIT_CODE | TRAIT_PER_THREAD;
    const char *head = heads[family_of(orphan)];
    struct placed *found = head ? lw_names_get(&layout->sections_by_name, lw_text_of(head)) : NULL;
    if (!found && orphan->per_thread)
        return before_thread_data(layout, orphan);
    unsigned traits = lw_section_traits(orphan);
    for (int attempt = 0; !found && attempt < 4; attempt++)
        found = last_with(layout, traits, attempt % 2 ? essential_traits(orphan) : all,
                          attempt < 2 ? orphan : NULL);
    return found;
}

static bool moves_dot(const struct step *step) {
    return step->statement && step->statement->kind == STATEMENT_ASSIGN &&
           !step->statement->assignment.name;
}

/* Assignments after a section are taken to mark its end, and stay with it; but from one that moves
 * the location counter on, they belong to the next. A script's first such move is for all. */
static struct step *step_to_follow(struct lw_layout *layout, const struct placed *neighbour) {
    struct step *step = neighbour ? neighbour->step : &layout->head;
    struct step *before_move = NULL;
    bool skips_move = !neighbour;
    for (; step->next && !step->next->placed; step = step->next) {
        if (moves_dot(step->next) && !before_move && !skips_move)
            before_move = step;
        skips_move &= !moves_dot(step->next);
    }
    const struct lw_output *next = step->next ? step->next->placed->output : NULL;
    return before_move && step->next && !(next && next->section.unloaded) ? before_move : step;
}

static void add_step(struct orphanage *orphanage, struct step *after, struct placed *placed) {
    placed->step->next = after->next;
    after->next = placed->step;
    if (after == orphanage->end)
        orphanage->end = placed->step;
}

static struct placed *new_section(struct lw_layout *layout, struct lw_text name) {
    struct output_section *source = LW_NEW(layout->arena, struct output_section);
    source->name = lw_string(layout->arena, name);
    return lw_layout_add_section(layout, source, (struct lw_position){0});
}

static struct placed *make_home(struct orphanage *orphanage, const struct lw_section *orphan,
                                struct lw_text name) {
    struct lw_layout *layout = orphanage->layout;
    enum family family = family_of(orphan);
    struct placed *placed = new_section(layout, name);
    struct placed *last = orphanage->last[family];
    struct placed *neighbour = last || family == UNLOADED ? last : most_like(layout, orphan);
    if (family == UNLOADED)
        add_step(orphanage, orphanage->end, placed);
    else
        add_step(orphanage, last ? last->step : step_to_follow(layout, neighbour), placed);
    if (neighbour) {
        placed->region = neighbour->region;
        placed->load_region = neighbour->load_region;
        placed->segments = neighbour->segments;
    }
    return orphanage->last[family] = placed;
}

/* A section with an address of its own keeps it, whatever the script says. */
static void isolate(struct orphanage *orphanage, struct lw_section *section) {
    struct lw_layout *layout = orphanage->layout;
    struct placed *placed = new_section(layout, section->name);
    struct lw_section_start *start = LW_NEW(layout->arena, struct lw_section_start);
    start->address = section->address;
    placed->start = start;
    add_step(orphanage, orphanage->end, placed);
    lw_output_add(layout->link, placed->output, section);
}

static void adopt(struct orphanage *orphanage, struct lw_section *orphan) {
    struct lw_layout *layout = orphanage->layout;
    struct lw_text name = orphan->name;
    if (lw_text_is(name, "COMMON") || lw_text_is(name, ".tcommon"))
        name = orphan->per_thread ? LW_TEXT(".tbss") : LW_TEXT(".bss");
    else if (lw_text_is(name, "LARGE_COMMON"))
        name = LW_TEXT(".lbss");
    struct placed *placed = lw_names_get(&layout->sections_by_name, name);
    if (!placed || placed->disabled) {
        placed = make_home(orphanage, orphan, name);
        *lw_names_slot(layout->arena, &layout->sections_by_name, name) = placed;
    }
    lw_output_add(layout->link, placed->output, orphan);
    placed->has_inputs = true;
    if (placed->source->placement.type != TYPE_PLAIN)
        lw_layout_set_type(placed);
}

static void handle(struct orphanage *orphanage, struct lw_section *orphan) {
    struct lw_layout *layout = orphanage->layout;
    enum lw_orphans handling = layout->link->options->scripting.orphans;
    adopt(orphanage, orphan);
    if (handling != LW_ORPHANS_PLACE && orphan->size && layout->script->replaces_usual)
        lw_report(layout->link->context, handling == LW_ORPHANS_WARN ? LW_WARNING : LW_ERROR,
                  lw_module_label(layout->arena, orphan->module),
                  lw_format(layout->arena, "the script has no place for section '%s'",
                            lw_printable(layout->arena, orphan->name)));
}

bool lw_layout_place_orphans(struct lw_layout *layout) {
    struct lw_link *link = layout->link;
    struct orphanage orphanage = {.layout = layout, .end = &layout->head};
    struct lw_sections fixed = {0};
    size_t errors = link->context->errors;
    for (size_t i = 0; i < layout->sections.count; i++)
        if (layout->sections.items[i]->output->parts.count)
            lw_layout_set_type(layout->sections.items[i]);
    while (orphanage.end->next)
        orphanage.end = orphanage.end->next;
    for (size_t m = 0; m < link->modules.count; m++) {
        for (uint32_t i = 1; i < link->modules.items[m]->section_count; i++) {
            struct lw_section *section = &link->modules.items[m]->sections[i];
            if (section->discarded || section->output)
                continue;
            if (section->fixed)
                LW_PUSH(layout->arena, &fixed, section);
            else
                handle(&orphanage, section);
        }
    }
    for (size_t i = 0; i < fixed.count; i++)
        isolate(&orphanage, fixed.items[i]);
    return link->context->errors == errors;
}
