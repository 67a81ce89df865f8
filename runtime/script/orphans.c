/* Finds a place for each section that the script does not mention: in the output of its own name,
 * or else in a new one. The new outputs of one family stand together, after the output that is
 * named for that family, or else after the last that is like them. */
#include "script/state.h"

enum family { CODE, CONSTANTS, NOTES, THREAD_DATA, DATA, ZEROS, FAMILIES };

enum {
    LOADED = TRAIT_ALLOCATED | TRAIT_STORED | TRAIT_CONTENTS,
    LIKENESS = LOADED | TRAIT_READ_ONLY | TRAIT_CODE | TRAIT_PER_THREAD,
    HAS_SIZE = TRAIT_CONTENTS << 1,
};

/* An output of such a name counts as having these traits even while it is unused. */
static const struct {
    const char *name;
    unsigned traits;
} heads[FAMILIES] = {
    [CODE] = {".text", LOADED | TRAIT_READ_ONLY | TRAIT_CODE},
    [CONSTANTS] = {".rodata", LOADED | TRAIT_READ_ONLY},
    [NOTES] = {".interp", LOADED | TRAIT_READ_ONLY},
    [THREAD_DATA] = {".tdata", LOADED | TRAIT_PER_THREAD},
    [DATA] = {".data", LOADED},
    [ZEROS] = {".bss", TRAIT_ALLOCATED},
};

struct row {
    struct placed *anchor; /* whose regions and segments the family takes */
    struct step *last;     /* the family's newest output */
    struct step *before_zeros;
};

struct orphanage {
    struct lw_layout *layout;
    struct row rows[FAMILIES];
    struct lw_names traits; /* of all the orphans of each name */
    struct placed *commons;
    struct step *end;
};

static enum family family_of(const struct lw_section *first, unsigned traits) {
    if (first->note && traits & TRAIT_STORED)
        return NOTES;
    if (traits & TRAIT_PER_THREAD)
        return THREAD_DATA;
    if (!(traits & TRAIT_STORED))
        return ZEROS;
    if (!(traits & TRAIT_READ_ONLY))
        return DATA;
    return traits & TRAIT_CODE ? CODE : CONSTANTS;
}

/* ---- The output to follow ---- */

static unsigned apparent_traits(const struct placed *placed) {
    if (placed->is_used || placed->disabled || placed->source->placement.type == TYPE_NOLOAD)
        return placed->traits;
    for (size_t i = 0; i < FAMILIES; i++)
        if (strcmp(placed->source->name, heads[i].name) == 0)
            return heads[i].traits;
    return placed->traits;
}

static bool is_named_for_contents(const struct placed *placed) {
    for (size_t i = 0; i < FAMILIES; i++)
        if (heads[i].traits & TRAIT_CONTENTS && strcmp(placed->source->name, heads[i].name) == 0)
            return true;
    return false;
}

/* An output with no input has the type of its name, and the link's own sections may have no tag. */
static bool is_of_type(const struct placed *placed, const struct lw_section *orphan) {
    const struct lw_section *model = placed->model;
    if (placed->is_used && !placed->has_inputs)
        return is_named_for_contents(placed) && !orphan->note && !orphan->zeroed &&
               orphan->tag <= 1;
    return !placed->is_used ||
           (model && model->note == orphan->note && model->zeroed == orphan->zeroed &&
            (model->tag == orphan->tag || !model->tag || !orphan->tag));
}

static struct placed *last_with(const struct lw_layout *layout, unsigned traits, unsigned mask,
                                const struct lw_section *same_type) {
    struct placed *found = NULL;
    for (const struct step *step = layout->head.next; step; step = step->next)
        if (step->placed && !space_of(step->placed) &&
            !((apparent_traits(step->placed) ^ traits) & mask) &&
            (!same_type || is_of_type(step->placed, same_type)))
            found = step->placed;
    return found;
}

/* Threads' data must lie together, with the zeros last. */
static struct placed *before_thread_data(const struct lw_layout *layout, bool is_stored) {
    const unsigned own = TRAIT_ALLOCATED | TRAIT_PER_THREAD;
    struct placed *found = NULL;
    bool has_begun = false;
    for (const struct step *step = layout->head.next; step; step = step->next) {
        if (!step->placed)
            continue;
        unsigned traits = apparent_traits(step->placed);
        bool is_own = (traits & own) == own;
        if (is_own ? is_stored && !(traits & TRAIT_STORED) : has_begun)
            break;
        has_begun = is_own;
        if (is_own || (traits & LOADED) == LOADED)
            found = step->placed;
    }
    return found;
}

/* The traits in which an output must agree with an orphan that has no exact likeness. */
static unsigned essential_traits(unsigned traits) {
    if (traits & TRAIT_CODE)
        return LOADED | TRAIT_CODE | TRAIT_PER_THREAD;
    if (traits & TRAIT_READ_ONLY)
        return LOADED | TRAIT_READ_ONLY;
    return traits & TRAIT_CONTENTS ? LOADED | TRAIT_PER_THREAD : TRAIT_ALLOCATED;
}

/* Only a head or an exact likeness is remembered for the rest of the family. */
static struct placed *most_like(struct orphanage *orphanage, enum family family,
                                const struct lw_section *orphan, unsigned traits) {
    const struct lw_layout *layout = orphanage->layout;
    struct row *row = &orphanage->rows[family];
    if (!row->anchor)
        row->anchor = lw_names_get(&layout->sections_by_name, lw_text_of(heads[family].name));
    if (!row->anchor || row->anchor->disabled || space_of(row->anchor))
        row->anchor = last_with(layout, traits, LIKENESS, orphan);
    if (row->anchor)
        return row->anchor;
    if (family == THREAD_DATA)
        return before_thread_data(layout, traits & TRAIT_STORED);
    struct placed *found = last_with(layout, traits, essential_traits(traits), orphan);
    found = found ? found : last_with(layout, traits, LIKENESS, NULL);
    return found ? found : last_with(layout, traits, essential_traits(traits), NULL);
}

/* ---- The place among the statements ---- */

/* Assignments after a section are taken to mark its end, and stay with it; but from one that moves
 * the location counter on, they belong to the next. A script's first such move is for all. */
static struct step *step_to_follow(struct lw_layout *layout, const struct placed *neighbour) {
    struct step *step = neighbour ? neighbour->step : &layout->head;
    struct step *before_move = NULL;
    /* Within an overlay, an orphan would lie over the larger sections. */
    while (step->placed && step->placed->source->overlay && !step->placed->source->ends_overlay)
        step = step->next;
    bool skips_move = !neighbour;
    for (; step->next && !step->next->placed; step = step->next) {
        if (moves_dot(step->next) && !before_move && !skips_move)
            before_move = step;
        skips_move &= !moves_dot(step->next);
    }
    const struct placed *next = step->next ? step->next->placed : NULL;
    return before_move && next && (!next->has_inputs || next->traits & TRAIT_ALLOCATED)
               ? before_move
               : step;
}

static bool holds_notes(const struct placed *placed) {
    return placed && placed->model && placed->model->note && placed->traits & TRAIT_STORED;
}

static uint64_t alignment_so_far(const struct placed *placed) {
    const struct expression *demanded = placed->source->placement.align;
    return lw_max(placed->output->section.align, demanded ? demanded->number : 1);
}

/* Notes stand together, the most aligned first. NULL if there are none yet. */
static struct step *among_notes(struct lw_layout *layout, const struct lw_section *note) {
    const struct placed *neighbour = NULL;
    bool has_begun = false;
    for (const struct step *step = layout->head.next; step; step = step->next) {
        const struct placed *placed = step->placed;
        bool is_note = holds_notes(placed);
        if (!placed || (has_begun && !placed->is_used))
            continue;
        if (has_begun && !is_note)
            break;
        has_begun = is_note;
        if (!is_note || alignment_so_far(placed) >= note->align)
            neighbour = placed;
    }
    return has_begun ? step_to_follow(layout, neighbour) : NULL;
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

static struct placed *add_last(struct orphanage *orphanage, struct lw_text name) {
    struct placed *placed = new_section(orphanage->layout, name);
    add_step(orphanage, orphanage->end, placed);
    return placed;
}

static void join_row(struct orphanage *orphanage, struct row *row, struct step *after,
                     struct placed *placed, unsigned traits) {
    if (row->before_zeros && traits & TRAIT_STORED && traits & HAS_SIZE) {
        add_step(orphanage, row->before_zeros, placed);
        row->before_zeros = placed->step;
        return;
    }
    if ((traits & (TRAIT_PER_THREAD | TRAIT_STORED | HAS_SIZE)) == (TRAIT_PER_THREAD | HAS_SIZE) &&
        !row->before_zeros)
        row->before_zeros = after;
    add_step(orphanage, after, placed);
    row->last = placed->step;
}

/* Where a script has no ".bss", common symbols go last, unless no region would take them there. */
static bool is_stray_common(struct lw_layout *layout, const struct lw_section *orphan) {
    return lw_text_is(orphan->name, "COMMON") && !orphan->per_thread &&
           layout->script->has_sections &&
           (!layout->script->regions.count ||
            lw_layout_region_for(layout, TRAIT_ALLOCATED, 0)->source);
}

/* The families are those of the main space. In any other, an orphan follows the last output. */
static struct placed *add_to_space(struct orphanage *orphanage, unsigned space,
                                   struct lw_text name) {
    const struct placed *last = NULL;
    for (const struct step *step = orphanage->layout->head.next; step; step = step->next)
        if (step->placed && space_of(step->placed) == space)
            last = step->placed;
    struct placed *placed = add_last(orphanage, name);
    placed->region = last ? last->region : NULL;
    placed->load_region = last ? last->load_region : NULL;
    return placed;
}

static struct placed *make_home(struct orphanage *orphanage, const struct lw_section *orphan,
                                struct lw_text name) {
    struct lw_layout *layout = orphanage->layout;
    unsigned traits = *(const unsigned *)lw_names_get(&orphanage->traits, orphan->name);
    if (orphan->space)
        return add_to_space(orphanage, orphan->space, name);
    if (orphan->unloaded || is_stray_common(layout, orphan))
        return add_last(orphanage, name);
    enum family family = family_of(orphan, traits);
    struct row *row = &orphanage->rows[family];
    const struct placed *neighbour = most_like(orphanage, family, orphan, traits);
    struct step *after = family == NOTES ? among_notes(layout, orphan) : NULL;
    if (!after)
        after = row->last ? row->last : step_to_follow(layout, neighbour);
    struct placed *placed = new_section(layout, name);
    join_row(orphanage, row, after, placed, traits);
    if (neighbour) {
        placed->region = neighbour->region ? neighbour->region : neighbour->load_region;
        placed->load_region = neighbour->load_region;
        placed->segments = neighbour->segments;
    }
    return placed;
}

/* ---- Each orphan in turn ---- */

/* A section with an address of its own keeps it, whatever the script says. */
static void isolate(struct orphanage *orphanage, struct lw_section *section) {
    struct placed *placed = add_last(orphanage, section->name);
    struct lw_section_start *start = LW_NEW(orphanage->layout->arena, struct lw_section_start);
    start->address = section->address;
    placed->start = start;
    placed->is_apart = true;
    lw_layout_add_input(orphanage->layout, placed, section);
}

/* What only an option names goes after all that the script names, so that it moves none of that. */
static void add_started(struct orphanage *orphanage) {
    struct lw_layout *layout = orphanage->layout;
    const struct lw_script_options *given = &layout->link->options->scripting;
    for (size_t i = 0; layout->script->has_sections && i < given->starts.count; i++) {
        struct lw_text name = lw_text_of(given->starts.items[i].name);
        struct placed *placed = lw_names_get(&layout->sections_by_name, name);
        if ((placed && !placed->disabled) || lw_text_is(name, "/DISCARD/"))
            continue;
        placed = add_last(orphanage, name);
        placed->is_apart = true;
        *lw_names_slot(layout->arena, &layout->sections_by_name, name) = placed;
    }
}

/* The first output that takes some files' common symbols takes those of the others too. */
static struct placed *home_of_commons(const struct lw_layout *layout) {
    for (size_t i = 0; i < layout->statements.count; i++) {
        const struct lw_script_statement *statement = layout->statements.items[i];
        struct placed *placed = note_of(layout, statement)->placed;
        if (statement->kind != STATEMENT_SELECT || !placed->output || placed->disabled)
            continue;
        for (size_t k = 0; k < statement->selection.sections.count; k++)
            if (strcmp(statement->selection.sections.items[k]->word.text, "COMMON") == 0)
                return placed;
    }
    return NULL;
}

static void adopt(struct orphanage *orphanage, struct lw_section *orphan) {
    struct lw_layout *layout = orphanage->layout;
    struct lw_text name = orphan->name;
    if (lw_text_is(name, "COMMON") || lw_text_is(name, ".tcommon"))
        name = orphan->per_thread ? LW_TEXT(".tbss") : LW_TEXT(".bss");
    else if (lw_text_is(name, "LARGE_COMMON"))
        name = LW_TEXT(".lbss");
    struct placed *placed = lw_names_get(&layout->sections_by_name, name);
    if (orphanage->commons && lw_text_is(orphan->name, "COMMON") && !orphan->per_thread)
        placed = orphanage->commons;
    if (!placed || placed->disabled) {
        placed = make_home(orphanage, orphan, name);
        *lw_names_slot(layout->arena, &layout->sections_by_name, name) = placed;
    }
    lw_layout_add_input(layout, placed, orphan);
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

/* An output is placed for its first orphan, but as what all of them will make it. */
static void join_traits(struct orphanage *orphanage, const struct lw_section *orphan) {
    struct lw_arena *arena = orphanage->layout->arena;
    unsigned own = lw_section_traits(orphan) | (orphan->size ? HAS_SIZE : 0);
    void **slot = lw_names_slot(arena, &orphanage->traits, orphan->name);
    unsigned *traits = *slot = *slot ? *slot : lw_duplicate(arena, &own, 1, sizeof own);
    *traits |= own;
    if (*traits & TRAIT_WRITABLE)
        *traits &= ~(unsigned)TRAIT_READ_ONLY;
}

bool lw_layout_place_orphans(struct lw_layout *layout, const size_t *module_order) {
    struct lw_link *link = layout->link;
    struct orphanage orphanage = {
        .layout = layout, .commons = home_of_commons(layout), .end = &layout->head};
    struct lw_sections loose = {0};
    struct lw_sections fixed = {0};
    size_t errors = link->context->errors;
    while (orphanage.end->next)
        orphanage.end = orphanage.end->next;
    for (size_t m = 0; m < layout->claims.count; m++) {
        const struct lw_module *module = link->modules.items[module_order[m]];
        for (uint32_t i = 1; i < module->section_count; i++) {
            struct lw_sections *list = module->sections[i].fixed ? &fixed : &loose;
            if (!module->sections[i].discarded && !module->sections[i].output)
                LW_PUSH(layout->arena, list, &module->sections[i]);
        }
    }
    add_started(&orphanage);
    for (size_t i = 0; i < loose.count; i++)
        join_traits(&orphanage, loose.items[i]);
    for (size_t i = 0; i < loose.count; i++)
        handle(&orphanage, loose.items[i]);
    for (size_t i = 0; i < fixed.count; i++)
        isolate(&orphanage, fixed.items[i]);
    return link->context->errors == errors;
}
