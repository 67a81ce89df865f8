#include "object/draft_state.h"

/* An item costs fuel by its size, or a count in a tiny file could fill memory before the fuel ran
 * out. */
#define PUSH(run, vector, ...)                                                                     \
    (lw_spend((run), NULL, sizeof *(vector)->items),                                               \
     LW_PUSH(&(run)->context->arena, (vector), __VA_ARGS__))

/* Appends to one of the draft's arrays and shows the result in its module. */
#define APPEND(run, draft, array, counter, item)                                                   \
    (PUSH(run, &(draft)->array, item), (draft)->module.array = (draft)->array.items,               \
     (draft)->module.counter = (uint32_t)(draft)->array.count, (draft)->array.count - 1)

/* No machine described so far comes near these, and below them sums of sizes cannot wrap. */
#define LARGEST_SECTION (UINT64_C(1) << 40)
#define LARGEST_ALIGNMENT (UINT64_C(1) << 30)

struct lw_draft *lw_draft_of(struct lw_run *run, lw_line line) {
    if (LW_UNLIKELY(!run->modules))
        lw_fail(run, line, "a module can only be changed while it is being read");
    lw_module_of(run);
    return run->context->draft;
}

_Noreturn void lw_fail_index(struct lw_run *run, lw_line line, const char *what, uint64_t index,
                             uint32_t count) {
    lw_fail(run, line, "there is no %s %s; the last is %s", what, lw_run_number(run, index),
            lw_run_number(run, count - 1));
}

uint64_t lw_new_module(struct lw_run *run, lw_line line, const struct lw_module *model) {
    struct lw_context *context = run->context;
    if (!run->modules)
        lw_fail(run, line, "there is no module here");
    lw_finish_module(run);
    if (!context->draft)
        context->draft = LW_NEW(&context->arena, struct lw_draft);
    struct lw_draft *draft = context->draft;
    draft->module = *model;
    draft->module.target = run->target;
    draft->module.path = run->path;
    draft->module.input = (struct lw_cells){run->input.cells, lw_view_size(run->input)};
    draft->sections.count = draft->symbols.count = draft->groups.count = 0;
    draft->segments.count = draft->properties.count = 0;
    draft->fixups.count = draft->runs.count = draft->pieces.count = 0;
    draft->cut_section = 0;
    lw_table_clear(&draft->capacities);
    (void)APPEND(run, draft, sections, section_count, (struct lw_section){0});
    (void)APPEND(run, draft, symbols, symbol_count, (struct lw_symbol){0});
    (void)APPEND(run, draft, groups, group_count, (struct lw_group){0});
    (void)APPEND(run, draft, segments, segment_count, (struct lw_segment){0});
    (void)APPEND(run, draft, properties, property_count, (struct lw_property){0});
    run->module = &draft->module;
    return run->modules->count + 1;
}

void lw_check_section(struct lw_run *run, lw_line line, const struct lw_section *section) {
    lw_in_range(run, line, "the section's size", section->size, 0, LARGEST_SECTION);
    lw_in_range(run, line, "the section's alignment", section->align, 0, LARGEST_ALIGNMENT);
    lw_index(run, line, "group", section->group, run->module->group_count);
}

uint64_t lw_new_section(struct lw_run *run, lw_line line, const struct lw_section *model,
                        struct lw_view cells) {
    struct lw_draft *draft = lw_draft_of(run, line);
    uint64_t index = APPEND(run, draft, sections, section_count, *model);
    struct lw_section *section = &draft->sections.items[index];
    if (section->space)
        lw_index(run, line, "space", section->space, (uint32_t)lw_max(run->target->space_count, 1));
    if (cells.at != cells.end) {
        cells = lw_view_recell(run, line, cells, lw_shape_of(run->target, section));
        section->cells = cells.cells;
        section->filled = lw_view_count(cells);
        if (!section->size)
            section->size = section->filled;
    }
    lw_check_section(run, line, section);
    return index;
}

void lw_check_symbol(struct lw_run *run, lw_line line, const struct lw_symbol *symbol) {
    lw_index(run, line, "section", symbol->section, run->module->section_count);
    if (symbol->definition == LW_DEFINED)
        return;
    if (symbol->binding == LW_LOCAL || (symbol->section && symbol->definition != LW_COMMON))
        lw_fail(run, line, "'%s' is not defined here, so it cannot be local or have a section",
                lw_printable(&run->context->arena, symbol->name));
    if (symbol->definition == LW_COMMON) {
        if (symbol->section && run->module->sections[symbol->section].size)
            lw_fail(run, line, "the section of the common '%s' is only a model, and must be empty",
                    lw_printable(&run->context->arena, symbol->name));
        lw_in_range(run, line, "the common's size", symbol->size, 0, LARGEST_SECTION);
        lw_in_range(run, line, "the common's alignment", symbol->value, 0, LARGEST_ALIGNMENT);
    }
}

uint64_t lw_new_symbol(struct lw_run *run, lw_line line, const struct lw_symbol *model) {
    struct lw_draft *draft = lw_draft_of(run, line);
    lw_check_symbol(run, line, model);
    return APPEND(run, draft, symbols, symbol_count, *model);
}

uint64_t lw_new_group(struct lw_run *run, lw_line line, const struct lw_group *model) {
    struct lw_draft *draft = lw_draft_of(run, line);
    return APPEND(run, draft, groups, group_count, *model);
}

uint64_t lw_new_segment(struct lw_run *run, lw_line line, const struct lw_segment *model) {
    struct lw_draft *draft = lw_draft_of(run, line);
    return APPEND(run, draft, segments, segment_count, *model);
}

uint64_t lw_new_property(struct lw_run *run, lw_line line, const struct lw_property *model) {
    struct lw_draft *draft = lw_draft_of(run, line);
    struct lw_property property = *model;
    lw_index(run, line, "section", property.section, draft->module.section_count);
    lw_index(run, line, "symbol", property.symbol, draft->module.symbol_count);
    property.place = lw_run_place(run);
    return APPEND(run, draft, properties, property_count, property);
}

uint64_t lw_new_library(struct lw_run *run, lw_line line, const struct lw_group *model) {
    return lw_new_property(
        run, line, &(struct lw_property){.name = LW_TEXT(LW_NEEDED_LIBRARY), .text = model->name});
}

uint64_t lw_find_property(struct lw_run *run, struct lw_text name) {
    const struct lw_module *module = lw_module_of(run);
    for (uint32_t i = 1; i < module->property_count; i++)
        if (lw_text_equal(module->properties[i].name, name))
            return i;
    return 0;
}

void lw_close_pieces(struct lw_run *run, struct lw_draft *draft) {
    if (!draft->pieces.count)
        return;
    lw_set_pieces(&run->context->arena, &draft->sections.items[draft->cut_section],
                  draft->pieces.items, draft->pieces.count);
    draft->pieces.count = 0;
}

static struct lw_section *real_section(struct lw_run *run, lw_line line, uint64_t index) {
    if (!index)
        lw_fail(run, line, "this needs a section, and names none");
    return lw_section_at(run, line, index);
}

static void require_rule(struct lw_run *run, lw_line line, uint32_t code) {
    if (!lw_target_rule(run->target, code))
        lw_fail(run, line, "relocation type %u is not one that %s describes", (unsigned)code,
                run->target->name);
}

uint64_t lw_new_piece(struct lw_run *run, lw_line line, const struct lw_piece_model *model) {
    struct lw_draft *draft = lw_draft_of(run, line);
    struct lw_section *section = real_section(run, line, model->section);
    if (model->section != draft->cut_section)
        lw_close_pieces(run, draft);
    draft->cut_section = model->section;
    const struct lw_piece *pieces = draft->pieces.items;
    size_t count = draft->pieces.count;
    uint64_t start = count ? (uint64_t)pieces[count - 1].offset + pieces[count - 1].size : 0;
    if (model->offset != start || !model->size || lw_piece_count(section))
        lw_fail(run, line, "the pieces of a section must follow one another, from its start");
    if (model->parent) {
        if (model->parent > count || pieces[model->parent - 1].kind != LW_PIECE_SHARED)
            lw_fail(run, line, "the parent of a piece must be an earlier, shared piece");
        require_rule(run, line, model->parent_rule);
        lw_details_of(&run->context->arena, section)->parent_rule = model->parent_rule;
        section->details->has_parent_rule = true;
    }
    struct lw_piece piece = {
        .offset = model->offset, .size = model->size, .parent = model->parent, .kind = model->kind};
    PUSH(run, &draft->pieces, piece);
    return draft->pieces.count;
}

uint64_t lw_add_fixup(struct lw_run *run, lw_line line, uint64_t section, struct lw_fixup fixup) {
    require_rule(run, line, fixup.rule);
    lw_symbol_at(run, line, fixup.symbol);
    lw_symbol_at(run, line, fixup.second);
    if (run->decoded) {
        const struct lw_section *owner = run->decoding;
        if (section)
            lw_fail(run, line, "a deferred function makes fixups for its own section only");
        lw_in_range(run, line, "the fixup's offset", fixup.offset, 0,
                    lw_max(owner->size, owner->filled));
        PUSH(run, run->decoded, fixup);
        return run->decoded->count;
    }
    struct lw_draft *draft = lw_draft_of(run, line);
    struct lw_section *owner = real_section(run, line, section);
    if (owner->decoder)
        lw_fail(run, line, "this section's fixups have been deferred, so it can take no more");
    /* A size of 0 may stand for one that a later record gives; the module's end checks again. */
    lw_in_range(run, line, "the fixup's offset", fixup.offset, 0,
                owner->size ? owner->size : LARGEST_SECTION);
    owner->fixup_count++;
    PUSH(run, &draft->fixups, (struct lw_pending_fixup){fixup, (uint32_t)section});
    return draft->fixups.count;
}

void lw_defer(struct lw_run *run, lw_line line, uint64_t section, lw_fixup_decoder *decoder,
              struct lw_view records) {
    lw_draft_of(run, line);
    struct lw_section *owner = real_section(run, line, section);
    if (records.at == records.end)
        return;
    if (owner->decoder || owner->fixup_count)
        lw_fail(run, line, "this section already has its fixups");
    if (records.cells != run->input.cells)
        lw_fail(run, line, "only a part of the input itself can be deferred");
    owner->decoder = decoder;
    owner->first_bit = records.at;
    owner->end_bit = records.end;
}

/* Old cells are left where they are, since the description may still hold a view of them. */
static void *own_cells(struct lw_run *run, lw_line line, uint64_t index, uint64_t end) {
    struct lw_draft *draft = run->context->draft;
    struct lw_section *section = &draft->sections.items[index];
    end = lw_max(end, section->filled);
    if (end > lw_table_get(&draft->capacities, index)) {
        size_t cell_size = lw_cell_size(lw_shape_of(run->target, section));
        uint64_t capacity = section->size ? lw_min(2 * end, section->size) : 2 * end;
        capacity = lw_max(capacity, end);
        lw_spend(run, line, end - section->filled);
        void *cells = lw_allocate(&run->context->arena, capacity, cell_size);
        if (section->filled)
            memcpy(cells, section->cells, section->filled * cell_size);
        section->cells = cells;
        lw_table_set(run, &draft->capacities, index, capacity);
    }
    section->filled = end;
    return (void *)section->cells;
}

static void note_run(struct lw_arena *arena, struct lw_draft *draft, struct lw_pending_run run) {
    if (draft->runs.count) {
        struct lw_pending_run *last = &draft->runs.items[draft->runs.count - 1];
        if (last->section == run.section &&
            last->range.offset + last->range.size == run.range.offset) {
            last->range.size += run.range.size;
            return;
        }
    }
    LW_PUSH(arena, &draft->runs, run);
}

static void *open_range(struct lw_run *run, lw_line line, uint64_t index, struct lw_range range) {
    struct lw_draft *draft = lw_draft_of(run, line);
    const struct lw_section *section = real_section(run, line, index);
    uint64_t size = section->size ? section->size : LARGEST_SECTION;
    if (range.offset > size || range.size > size - range.offset)
        lw_fail(run, line, "%s cells at offset %s lie outside section '%s', of size %s",
                lw_run_number(run, range.size), lw_run_number(run, range.offset),
                lw_printable(&run->context->arena, section->name),
                lw_run_number(run, section->size));
    if (!range.size)
        return NULL;
    lw_spend(run, line, range.size);
    note_run(&run->context->arena, draft, (struct lw_pending_run){range, (uint32_t)index});
    return own_cells(run, line, index, range.offset + range.size);
}

void lw_store(struct lw_run *run, lw_line line, uint64_t section, uint64_t offset,
              struct lw_view cells) {
    struct lw_shape shape = lw_shape_of(run->target, real_section(run, line, section));
    size_t cell_size = lw_cell_size(shape);
    cells = lw_view_recell(run, line, cells, shape);
    char *own = open_range(run, line, section, (struct lw_range){offset, lw_view_count(cells)});
    if (own)
        memmove(own + offset * cell_size, cells.cells, lw_view_count(cells) * cell_size);
}

void lw_fill(struct lw_run *run, lw_line line, uint64_t section, uint64_t offset, uint64_t count,
             uint64_t cell) {
    struct lw_shape shape = lw_shape_of(run->target, real_section(run, line, section));
    lw_in_range(run, line, "the cell", cell, 0, lw_mask((unsigned)shape.bits + shape.marks));
    void *own = open_range(run, line, section, (struct lw_range){offset, count});
    for (uint64_t i = 0; i < count; i++)
        lw_cell_set(own, shape, offset + i, cell);
}

struct lw_view lw_cells_of(struct lw_run *run, lw_line line, struct lw_section *section) {
    struct lw_shape shape = lw_shape_of(run->target, section);
    if (section->filled >= section->size)
        return lw_view_of(section->cells, section->filled, shape);
    if (run->modules)
        return lw_view_of(
            own_cells(run, line, (uint64_t)(section - run->module->sections), section->size),
            section->size, shape);
    lw_spend(run, line, section->size);
    void *cells = lw_allocate(&run->context->arena, section->size, lw_cell_size(shape));
    if (section->filled)
        memcpy(cells, section->cells, section->filled * lw_cell_size(shape));
    if (run->decoding)
        return lw_view_of(cells, section->size, shape);
    /* Keep the longer copy for the next look, but remember how much had been given. */
    struct lw_ranges runs = lw_runs_of(run, section);
    struct lw_section_details *details = lw_details_of(&run->context->arena, section);
    details->runs = lw_duplicate(&run->context->arena, runs.items, runs.count, sizeof *runs.items);
    details->run_count = runs.count;
    section->cells = cells;
    section->filled = section->size;
    return lw_view_of(cells, section->size, shape);
}

struct lw_ranges lw_runs_of(struct lw_run *run, const struct lw_section *section) {
    if (section->details && section->details->runs)
        return (struct lw_ranges){section->details->runs, section->details->run_count};
    struct lw_range *all = LW_NEW(&run->context->arena, struct lw_range);
    all->size = section->filled;
    return (struct lw_ranges){all, section->filled ? 1 : 0};
}

struct lw_fixups lw_fixups_of(struct lw_run *run, lw_line line, const struct lw_section *section) {
    struct lw_fixups fixups = {0};
    if (run->modules || run->decoding)
        lw_fail(run, line, "a section's fixups can only be looked at while writing");
    if (!section->decoder)
        return (struct lw_fixups){section->fixups, section->fixup_count, 0};
    if (!lw_section_fixups(run->context, section, &fixups))
        longjmp(*run->escape, 1);
    return fixups;
}
