/* Gives each output its parts, and settles all about it that does not depend on an address. */
#include "base/spelling.h"
#include "script/state.h"

/* Nothing in the inputs refers to what the link has made for itself, so no later pass would notice
 * that it had gone. */
static bool check_own_sections(struct lw_layout *layout, size_t first_module) {
    for (size_t i = first_module; i < layout->claims.count; i++) {
        for (size_t k = 0; k < layout->claims.items[i].count; k++) {
            const struct claim *claim = &layout->claims.items[i].items[k];
            if (claim->section->discarded)
                return lw_error_at(layout->link->context, claim->rule->pattern->word.position,
                                   "this discards '%s', which the link has made and needs",
                                   lw_printable(layout->arena, claim->section->name));
        }
    }
    return true;
}

/* A section may have been removed since it was claimed, or moved to a lodger. */
static void sort_out_claims(struct lw_layout *layout) {
    for (size_t i = 0; i < layout->claims.count; i++) {
        for (size_t k = 0; k < layout->claims.items[i].count; k++) {
            const struct claim *claim = &layout->claims.items[i].items[k];
            struct lw_section *section = claim->section;
            struct note *note = note_of(layout, claim->rule->statement);
            if (section->discarded)
                section->output = NULL;
            else if (section->output == note->placed->output)
                LW_PUSH(layout->arena, &note->matches,
                        (struct match){section, claim->rule->pattern});
        }
    }
}

static struct lw_section *add_data(struct lw_layout *layout, unsigned bits) {
    struct lw_shape shape = layout->link->target->shape;
    uint64_t size = (bits + shape.bits - 1) / shape.bits;
    return lw_link_add_section(
        layout->link,
        &(struct lw_section){.name = LW_TEXT("(data statement)"),
                             .cells = lw_allocate(layout->arena, size, lw_cell_size(shape)),
                             .filled = size,
                             .size = size,
                             .align = 1});
}

static void add_parts(struct lw_layout *layout, struct placed *placed) {
    const struct lw_script_statements *body = &placed->source->body;
    for (size_t i = 0; i < body->count; i++) {
        struct note *note = note_of(layout, body->items[i]);
        if (body->items[i]->kind == STATEMENT_DATA)
            LW_PUSH(layout->arena, &note->matches,
                    (struct match){add_data(layout, body->items[i]->data_bits), NULL});
        else if (body->items[i]->kind == STATEMENT_SELECT)
            lw_layout_sort(layout, body->items[i]);
        placed->has_inputs |= body->items[i]->kind == STATEMENT_SELECT && note->matches.count;
        for (size_t k = 0; k < note->matches.count; k++) {
            note->last_part = note->matches.items[k].section;
            lw_output_add(layout->link, placed->output, note->last_part);
        }
    }
}

void lw_layout_set_type(struct placed *placed) {
    struct lw_section *section = &placed->output->section;
    enum output_type type = placed->source->placement.type;
    /* All that such a section can be is room that the script sets aside. */
    if (!placed->output->parts.count)
        section->zeroed = section->writable = true;
    section->zeroed |= type == TYPE_NOLOAD;
    section->unloaded = type == TYPE_UNALLOCATED || (section->unloaded && type != TYPE_NOLOAD);
    /* Lists of constructors are marked writable, but are often kept with the code in ROM. */
    section->writable &= type != TYPE_READ_ONLY && !lw_text_is(section->name, ".text");
    section->per_thread &= !section->unloaded;
}

/* The ways of assigning to the location counter that leave an empty section empty. */
static bool moves_nothing(const struct expression *value) {
    const struct expression *first = value->operands[0];
    switch (value->operation) {
    case OP_DOT:
        return true;
    case OP_NUMBER:
        return value->number == 0;
    case OP_ADD:
        return first->operation == OP_DOT && value->operands[1]->operation == OP_NUMBER &&
               value->operands[1]->number == 0;
    case OP_ALIGN_DOT:
        return first->operation == OP_CHOOSE && first->operands[2]->operation == OP_NUMBER &&
               first->operands[2]->number == 1;
    default:
        return false;
    }
}

static void judge_emptiness(struct lw_layout *layout, struct placed *placed) {
    const struct lw_script_statements *body = &placed->source->body;
    bool assigns = false;
    placed->empty = true;
    for (size_t i = 0; i < placed->output->parts.count; i++)
        placed->empty &= placed->output->parts.items[i]->size == 0;
    for (size_t i = 0; !placed->disabled && i < body->count; i++) {
        const struct lw_script_statement *statement = body->items[i];
        if (statement->kind == STATEMENT_ASSIGN && !statement->assignment.name)
            placed->empty &= moves_nothing(statement->value);
        assigns |= note_of(layout, statement)->symbol != NULL;
    }
    placed->idle = placed->empty && !assigns;
}

/* Threads' data is addressed from its start, which must suit all of it. */
static void align_thread_data(struct lw_layout *layout) {
    struct placed *first = NULL;
    for (const struct step *step = layout->head.next; step; step = step->next) {
        struct placed *placed = step->placed;
        if (!placed || !placed->output || !placed->output->section.per_thread)
            continue;
        first = first ? first : placed;
        first->least_align = lw_max(first->least_align, placed->output->section.align);
    }
}

/* A section that says nothing of where it is stored follows the one before, in the same region. */
static void inherit_load_regions(struct lw_layout *layout) {
    const struct placed *before = NULL;
    for (const struct step *step = layout->head.next; step; step = step->next) {
        struct placed *placed = step->placed;
        if (!placed)
            continue;
        const struct placement *placement = &placed->source->placement;
        if (before && !placed->load_region && !placement->load_address && !placement->address &&
            !placed->start && placed->region == before->region)
            placed->load_region = before->load_region;
        before = placed;
    }
}

static void report_unknown_segment(struct lw_layout *layout, struct lw_script_word name) {
    struct lw_spelling spelling = {.wanted = lw_text_of(name.text)};
    for (size_t i = 0; i < layout->segments.count; i++)
        lw_spelling_offer(&spelling, lw_text_of(layout->segments.items[i].name));
    lw_error_at(layout->link->context, name.position, "PHDRS has no segment '%s'%s",
                shown_name(layout, name.text), lw_spelling_hint(layout->arena, &spelling));
}

static void join_segment(struct lw_layout *layout, struct placed *placed,
                         struct lw_script_word name, bool is_own) {
    struct lw_layout_segment *segment =
        lw_names_get(&layout->segments_by_name, lw_text_of(name.text));
    if (segment && !placed->empty && !placed->output->section.unloaded)
        LW_PUSH(layout->arena, &segment->outputs, placed->output);
    if (!segment && is_own && strcmp(name.text, "NONE") != 0)
        report_unknown_segment(layout, name);
}

/* A section that names no segment is in those of the one before or, at the start, of the first that
 * names any. */
static void join_segments(struct lw_layout *layout) {
    struct lw_script_words last = {0};
    for (const struct step *step = layout->head.next; step && !last.count; step = step->next)
        last = step->placed ? step->placed->segments : last;
    for (const struct step *step = layout->head.next; step; step = step->next) {
        struct placed *placed = step->placed;
        if (!placed || !placed->output || placed->disabled)
            continue;
        bool is_own = placed->segments.count && step->statement;
        if (placed->segments.count)
            last = placed->segments;
        else if (placed->source->placement.type == TYPE_NOLOAD)
            continue;
        for (size_t i = 0; i < last.count; i++)
            join_segment(layout, placed, last.items[i], is_own);
    }
}

static void order_outputs(struct lw_layout *layout) {
    size_t count = 0;
    for (const struct step *step = layout->head.next; step; step = step->next)
        if (step->placed && step->placed->output)
            layout->link->outputs.items[count++] = step->placed->output;
}

bool lw_layout_gather(struct lw_layout *layout) {
    size_t errors = layout->link->context->errors;
    size_t first_own = layout->claims.count;
    if (!lw_layout_claim(layout) || !check_own_sections(layout, first_own))
        return false;
    sort_out_claims(layout);
    for (size_t i = 0; i < layout->sections.count; i++)
        if (!layout->sections.items[i]->disabled)
            add_parts(layout, layout->sections.items[i]);
    if (!lw_layout_place_orphans(layout))
        return false;
    for (size_t i = 0; i < layout->sections.count; i++) {
        struct placed *placed = layout->sections.items[i];
        placed->least_align = placed->output->section.align;
        lw_layout_set_type(placed);
        judge_emptiness(layout, placed);
    }
    align_thread_data(layout);
    inherit_load_regions(layout);
    join_segments(layout);
    order_outputs(layout);
    return layout->link->context->errors == errors;
}
