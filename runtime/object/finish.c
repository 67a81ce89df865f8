/* Turns the draft into a module of its own, after a last check of what a description may have
 * changed since it made each item. */
#include "object/draft_state.h"
#include "object/expression.h"

#include <stdlib.h>

static void check_extent(struct lw_run *run, const struct lw_section *section, const char *what,
                         uint64_t end) {
    if (end > section->size)
        lw_fail(run, NULL, "%s of section '%s' reach offset %s, but its size is %s", what,
                lw_printable(&run->context->arena, section->name), lw_run_number(run, end),
                lw_run_number(run, section->size));
}

static void check_pieces(struct lw_run *run, const struct lw_section *section) {
    const struct lw_piece *last = &section->details->pieces[section->details->piece_count - 1];
    if ((uint64_t)last->offset + last->size != section->size || section->filled != section->size ||
        section->size > UINT32_MAX)
        lw_fail(run, NULL, "the pieces of section '%s' do not cover exactly its contents",
                lw_printable(&run->context->arena, section->name));
}

/* A section with contents is not zeroed, whatever its format calls it. */
static bool has_contents(const struct lw_run *run, const struct lw_section *section) {
    for (uint64_t i = 0; i < section->filled; i++)
        if (lw_cell_get(section->cells, lw_shape_of(run->target, section), i))
            return true;
    return section->decoder || section->fixup_count;
}

static void check_module(struct lw_run *run, struct lw_module *module) {
    module->lays_all_out = module->has_no_followers = module->has_no_identifiers = true;
    for (uint32_t i = 1; i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        module->lays_all_out &= !section->combined && !section->overlaid;
        module->has_no_followers &= !section->follows;
        module->has_no_identifiers &= section->name.size && section->name.data[0] == '.';
        if (section->zeroed && has_contents(run, section))
            section->zeroed = false;
        lw_check_section(run, NULL, section);
        lw_index(run, NULL, "section", section->follows, module->section_count);
        check_extent(run, section, "the contents", section->filled);
        if (lw_piece_count(section))
            check_pieces(run, section);
    }
    bool has_expressions = false;
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        lw_check_symbol(run, NULL, &module->symbols[i]);
        has_expressions |= module->symbols[i].kind == LW_SYMBOL_EXPRESSION;
    }
    if (has_expressions)
        lw_check_expressions(run, module);
    lw_index(run, NULL, "symbol", module->entry_symbol, module->symbol_count);
}

static void hand_out_fixups(struct lw_run *run, struct lw_draft *draft) {
    struct lw_fixup *next =
        LW_NEW_ARRAY(&run->context->arena, struct lw_fixup, draft->fixups.count);
    for (size_t i = 1; i < draft->sections.count; i++) {
        struct lw_section *section = &draft->sections.items[i];
        if (section->decoder)
            continue;
        section->fixups = next;
        next += section->fixup_count;
        section->fixup_count = 0;
    }
    for (size_t i = 0; i < draft->fixups.count; i++) {
        const struct lw_pending_fixup *pending = &draft->fixups.items[i];
        struct lw_section *section = &draft->sections.items[pending->section];
        check_extent(run, section, "the fixups", pending->fixup.offset);
        section->fixups[section->fixup_count++] = pending->fixup;
    }
}

static int compare_runs(const void *first, const void *second) {
    const struct lw_pending_run *a = first;
    const struct lw_pending_run *b = second;
    if (a->section != b->section)
        return a->section < b->section ? -1 : 1;
    return (a->range.offset > b->range.offset) - (a->range.offset < b->range.offset);
}

static void hand_out_runs(struct lw_arena *arena, struct lw_draft *draft) {
    qsort(draft->runs.items, draft->runs.count, sizeof *draft->runs.items, compare_runs);
    struct lw_range *next = LW_NEW_ARRAY(arena, struct lw_range, draft->runs.count);
    for (size_t i = 0; i < draft->runs.count; i++) {
        struct lw_range range = draft->runs.items[i].range;
        struct lw_section_details *details =
            lw_details_of(arena, &draft->sections.items[draft->runs.items[i].section]);
        if (!details->runs)
            details->runs = next;
        struct lw_range *last = &details->runs[lw_max(details->run_count, 1) - 1];
        if (details->run_count && range.offset <= last->offset + last->size) {
            last->size = lw_max(last->size, range.offset + range.size - last->offset);
        } else {
            *next++ = range;
            details->run_count++;
        }
    }
}

#define KEEP(arena, vector)                                                                        \
    lw_duplicate((arena), (vector).items, (vector).count, sizeof(vector).items[0])

static struct lw_module *keep_module(struct lw_arena *arena, struct lw_draft *draft) {
    struct lw_module *module = lw_duplicate(arena, &draft->module, 1, sizeof *module);
    /* A description can assign to item 0, which must stay "none". */
    draft->symbols.items[0] = (struct lw_symbol){0};
    draft->sections.items[0] = (struct lw_section){0};
    for (size_t i = 0; i < draft->sections.count; i++)
        draft->sections.items[i].module = module;
    module->sections = KEEP(arena, draft->sections);
    module->symbols = KEEP(arena, draft->symbols);
    module->groups = KEEP(arena, draft->groups);
    module->segments = KEEP(arena, draft->segments);
    module->properties = KEEP(arena, draft->properties);
    return module;
}

void lw_finish_module(struct lw_run *run) {
    if (!run->module)
        return;
    struct lw_arena *arena = &run->context->arena;
    struct lw_draft *draft = run->context->draft;
    lw_close_pieces(run, draft);
    check_module(run, &draft->module);
    if (draft->fixups.count)
        hand_out_fixups(run, draft);
    if (draft->runs.count)
        hand_out_runs(arena, draft);
    struct lw_module *module = keep_module(arena, draft);
    LW_PUSH(arena, run->modules, module);
    run->module = NULL;
}
