/* Gives each output its parts, and settles all about it that does not depend on an address. */
#include "base/spelling.h"
#include "script/state.h"

#include <stdlib.h>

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

struct ranked_module {
    uint64_t rank;
    size_t index;
};

static int compare_modules(const void *left, const void *right) {
    const struct ranked_module *a = left;
    const struct ranked_module *b = right;
    if (a->rank != b->rank)
        return a->rank < b->rank ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

/* The indices of the modules, with each file's common symbols just after that file. */
static const size_t *order_modules(const struct lw_layout *layout) {
    size_t count = layout->claims.count;
    struct ranked_module *ranked = LW_NEW_ARRAY(layout->arena, struct ranked_module, count + 1);
    size_t *order = LW_NEW_ARRAY(layout->arena, size_t, count + 1);
    for (size_t i = 0; i < count; i++)
        ranked[i] = (struct ranked_module){layout->link->modules.items[i]->rank, i};
    if (layout->link->has_commons)
        qsort(ranked, count, sizeof ranked[0], compare_modules);
    for (size_t i = 0; i < count; i++)
        order[i] = ranked[i].index;
    return order;
}

/* A section may have been removed since it was claimed, or moved to an overlay. */
static void sort_out_claims(struct lw_layout *layout, const size_t *module_order) {
    for (size_t i = 0; i < layout->claims.count; i++) {
        const struct claims *claims = &layout->claims.items[module_order[i]];
        for (size_t k = 0; k < claims->count; k++) {
            const struct claim *claim = &claims->items[k];
            struct lw_section *section = claim->section;
            struct note *note = note_of(layout, claim->rule->statement);
            note->placed->is_kept |= claim->is_kept && !section->discarded;
            if (section->discarded)
                section->output = NULL;
            else if (section->output == note->placed->output)
                LW_PUSH(layout->arena, &note->matches,
                        (struct match){section, claim->rule->pattern});
        }
    }
}

static struct lw_section *add_data(struct lw_layout *layout, const struct lw_section *whole,
                                   unsigned bits) {
    struct lw_shape shape = lw_shape_of(layout->link->target, whole);
    uint64_t size = (bits + shape.bits - 1) / shape.bits;
    return lw_link_add_section(
        layout->link,
        &(struct lw_section){.name = LW_TEXT(DATA_NAME),
                             .cells = lw_allocate(layout->arena, size, lw_cell_size(shape)),
                             .filled = size,
                             .size = size,
                             .space = whole->space,
                             .align = 1});
}

static void use_addressed(struct lw_layout *layout, const struct expression *expression) {
    if (!expression)
        return;
    struct placed *placed =
        expression->operation == OP_ADDR || expression->operation == OP_LOADADDR
            ? lw_names_get(&layout->sections_by_name, lw_text_of(expression->name))
            : NULL;
    if (placed)
        placed->is_used = true;
    for (size_t i = 0; i < MOST_OPERANDS; i++)
        use_addressed(layout, expression->operands[i]);
}

/* Sections that follow others are ordered within what one pattern has matched in a row, and across
 * the patterns of a statement where that leaves the other sections in their places. */
static void add_matches(struct lw_layout *layout, struct placed *placed, const struct note *note) {
    struct lw_output *output = placed->output;
    for (size_t i = 0; i < note->matches.count; i++) {
        const struct match *match = &note->matches.items[i];
        if (i == 0 || (match->pattern != match[-1].pattern &&
                       !(match->section->follows && match[-1].section->follows)))
            LW_PUSH(layout->arena, &output->breaks, output->parts.count);
        lw_layout_add_input(layout, placed, match->section);
    }
}

static void add_parts(struct lw_layout *layout, struct placed *placed) {
    const struct lw_script_statements *body = &placed->source->body;
    struct lw_output *output = placed->output;
    for (size_t i = 0; i < body->count; i++) {
        const struct lw_script_statement *statement = body->items[i];
        use_addressed(layout, statement->value);
        if (statement->kind == STATEMENT_SELECT) {
            lw_layout_sort(layout, statement);
            add_matches(layout, placed, note_of(layout, statement));
        } else if (statement->kind == STATEMENT_DATA) {
            lw_layout_add_data(layout, placed,
                               add_data(layout, &output->section, statement->data_bits));
        } else {
            placed->is_used = true;
        }
        note_of(layout, statement)->parts_end = output->parts.count;
        LW_PUSH(layout->arena, &output->breaks, output->parts.count);
    }
    if (placed->is_used) {
        use_addressed(layout, placed->source->placement.address);
        use_addressed(layout, placed->source->placement.load_address);
    }
}

/* The ways of assigning to the location counter that, if it does not move, keep no section. */
static bool moves_nothing(const struct expression *value) {
    const struct expression *first = value->operands[0];
    switch (value->operation) {
    case OP_NUMBER:
        return value->number == 0;
    case OP_ADD:
        return first->operation == OP_DOT && (value->operands[1]->operation == OP_NUMBER ||
                                              value->operands[1]->operation == OP_SYMBOL);
    case OP_ALIGN_DOT:
        return first->operation == OP_CHOOSE && first->operands[2]->operation == OP_NUMBER &&
               first->operands[2]->number == 1;
    default:
        return false;
    }
}

static void judge_emptiness(struct lw_layout *layout, struct placed *placed) {
    const struct lw_script_statements *body = &placed->source->body;
    bool acts = placed->source->ends_overlay || leads_on(layout, placed);
    placed->empty = placed->output->section.size == 0 && !placed->is_kept;
    for (size_t i = 0; !placed->disabled && i < body->count; i++) {
        const struct lw_script_statement *statement = body->items[i];
        if (statement->kind == STATEMENT_ASSIGN && !statement->assignment.name)
            placed->empty &= moves_nothing(statement->value);
        acts |= note_of(layout, statement)->symbol != NULL;
    }
    placed->idle = placed->empty && !acts;
}

/* Threads' data is addressed from its start, which must suit all of it. That is the first output
 * that has a size; an empty one before it is aligned too, for those that stand next to it. */
static void align_thread_data(struct lw_layout *layout) {
    struct placed *first = NULL;
    struct placed *first_filled = NULL;
    bool is_next = true;
    for (const struct step *step = layout->head.next; step; step = step->next) {
        struct placed *placed = step->placed;
        if (!placed || !placed->output || !placed->is_used)
            continue;
        const struct lw_output *output = placed->output;
        is_next &= !first || output->section.per_thread;
        if (!output->section.per_thread)
            continue;
        first = first ? first : placed;
        if (is_next)
            first->least_align = lw_max(first->least_align, output->section.align);
        if (!output->section.size)
            continue;
        first_filled = first_filled ? first_filled : placed;
        uint64_t align = output->section.align;
        for (size_t i = 0; i < output->parts.count; i++)
            align = lw_max(align, output->parts.items[i]->align);
        first_filled->least_align = lw_max(first_filled->least_align, align);
    }
}

/* An output stays for an empty section that holds a root, as it does for one that KEEP names. */
void lw_layout_learn_from_trial(struct lw_layout *layout) {
    const struct lw_link *link = layout->link;
    for (size_t i = 0; layout->arranges && link->options->remove_dead && i < link->roots.count;
         i++) {
        const struct lw_global *root = link->roots.items[i];
        const struct lw_output *output =
            lw_is_defined(root) ? lw_base_of(&root->module->sections[root->symbol->section])->output
                                : NULL;
        if (output && !output->area.section)
            layout->sections.items[output->index]->is_kept = true;
    }
    for (size_t i = 0; i < layout->sections.count; i++)
        judge_emptiness(layout, layout->sections.items[i]);
    align_thread_data(layout);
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
            !placed->start && !follows_in_overlay(layout, placed) &&
            placed->region == before->region && space_of(placed) == space_of(before))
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
    if (segment)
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
    const size_t *module_order = order_modules(layout);
    sort_out_claims(layout, module_order);
    lw_layout_foresee_spaces(layout);
    for (const struct step *step = layout->head.next; step; step = step->next) {
        if (!step->placed)
            use_addressed(layout, step->statement->value);
        else if (step->placed->output && !step->placed->disabled)
            add_parts(layout, step->placed);
    }
    if (!lw_layout_place_orphans(layout, module_order))
        return false;
    for (size_t i = 0; i < layout->sections.count; i++) {
        struct placed *placed = layout->sections.items[i];
        placed->least_align = placed->output->section.align;
        lw_layout_set_type(placed);
    }
    inherit_load_regions(layout);
    lw_layout_settle_spaces(layout);
    join_segments(layout);
    order_outputs(layout);
    return layout->link->context->errors == errors;
}
