/* Common blocks lie at the bottom of the program's area, and each phase at its origin. */
#include "loaders/dos-yes/editor.h"

#include <inttypes.h>
#include <stdlib.h>

/* An RL program is linked as if its partition began at 0 with nothing before it; the supervisor
 * adds the rest when it loads. */
static bool find_start(const struct lw_dos_editor *editor, uint64_t *start) {
    const struct lw_link_options *options = editor->link->options;
    bool relocatable = lw_dos_acts(editor, LW_DOS_ACTION_RL);
    *start = options->has_image_base ? options->image_base
             : relocatable           ? 0
                                     : lw_dos_program_start(&editor->system);
    if (relocatable && *start)
        return lw_error(editor->context, NULL,
                        "--image-base: RL phases are linked at 0, and moved when they are loaded");
    if (*start % LW_DOS_DOUBLEWORD || *start >= LW_DOS_MOST_STORAGE)
        return lw_error(editor->context, NULL,
                        "a program cannot start at 0x%" PRIx64
                        ": the address must be a multiple of 8 below 0x%x",
                        *start, LW_DOS_MOST_STORAGE);
    return true;
}

/* A control section of the same name gives a common block its contents and its place. */
static bool place_commons(struct lw_dos_editor *editor, uint64_t start) {
    uint64_t end = start;
    bool placed = true;
    for (size_t i = 0; i < editor->commons.count; i++) {
        const struct lw_dos_definition *common = editor->commons.items[i];
        struct lw_symbol *block = common->symbol;
        const struct lw_dos_definitions *holders = lw_names_get(&editor->definitions, block->name);
        if (!holders) {
            block->address = lw_align_up(end, LW_DOS_DOUBLEWORD);
            end = block->address + block->size;
        }
        for (size_t h = 0; holders && h < holders->count; h++) {
            const struct lw_dos_definition *holder = holders->items[h];
            const struct lw_symbol *symbol = holder->symbol;
            uint64_t room = holder->module->sections[symbol->section].size - symbol->value;
            if (room < block->size)
                placed = lw_error(editor->context, common->module->path,
                                  "common block '%s' has %" PRIu64 " bytes, but %s defines it with "
                                  "only %" PRIu64,
                                  lw_dos_show(editor, block->name), block->size,
                                  lw_module_label(editor->arena, holder->module), room);
        }
    }
    editor->common_area = (struct lw_range){start, end - start};
    return placed && (end <= LW_DOS_MOST_STORAGE ||
                      lw_error(editor->context, NULL,
                               "the common blocks end at 0x%" PRIx64 ", but storage ends at 0x%x",
                               end, LW_DOS_MOST_STORAGE));
}

static const struct lw_dos_phase *earlier_phase(const struct lw_dos_editor *editor,
                                                const struct lw_dos_phase *phase,
                                                struct lw_text name) {
    const struct lw_dos_phase *named = lw_names_get(&editor->phases_by_name, name);
    return named && named->number < phase->number ? named : NULL;
}

static bool find_in_phase(const struct lw_dos_editor *editor, const struct lw_dos_phase *phase,
                          uint64_t *address) {
    const struct lw_dos_origin *origin = &phase->statement->origin;
    const struct lw_dos_phase *named = earlier_phase(editor, phase, origin->phase);
    if (!named)
        return lw_dos_refuse_at(editor->context, phase->statement, origin->column,
                                "no earlier phase is named %s", lw_dos_show(editor, origin->phase));
    const struct lw_dos_definition *definition = lw_dos_defined_in(editor, named, origin->symbol);
    if (!definition)
        return lw_dos_refuse_at(editor->context, phase->statement, origin->column,
                                "phase %s has no control section or entry label %s",
                                lw_dos_show(editor, origin->phase),
                                lw_dos_show(editor, origin->symbol));
    *address = definition->symbol->address;
    return true;
}

/* As in the link maps of DOS/360, a control section comes before a phase of the same name. */
static bool find_symbol(const struct lw_dos_editor *editor, const struct lw_dos_phase *phase,
                        uint64_t *address) {
    const struct lw_dos_origin *origin = &phase->statement->origin;
    const struct lw_dos_definition *definition =
        lw_dos_defined_before(editor, phase, origin->symbol);
    const struct lw_dos_phase *named = earlier_phase(editor, phase, origin->symbol);
    if (!definition && !named)
        return lw_dos_refuse_at(editor->context, phase->statement, origin->column,
                                "%s is not an earlier phase, nor a control section or entry label "
                                "in one%s",
                                lw_dos_show(editor, origin->symbol),
                                lw_dos_name_hint(editor, origin->symbol));
    *address = definition ? definition->symbol->address : named->output->section.address;
    return true;
}

static bool find_base(const struct lw_dos_editor *editor, const struct lw_dos_phase *phase,
                      uint64_t *base) {
    const struct lw_dos_origin *origin = &phase->statement->origin;
    *base = lw_align_up(editor->common_area.offset + editor->common_area.size, LW_DOS_DOUBLEWORD);
    if (origin->base == LW_DOS_AT_SYMBOL)
        return (origin->phase.size ? find_in_phase : find_symbol)(editor, phase, base);
    if (origin->base == LW_DOS_AT_ZERO) {
        *base = 0;
    } else if (origin->base == LW_DOS_AT_NEXT && phase->number) {
        const struct lw_section *before = &editor->phases.items[phase->number - 1]->output->section;
        *base = before->address + before->size;
    } else if (origin->base == LW_DOS_AT_FOREGROUND) {
        *base = LW_DOS_SAVE_AREA + editor->system.label_area;
        if (lw_dos_acts(editor, LW_DOS_ACTION_RL))
            return lw_dos_refuse_at(editor->context, phase->statement, origin->column,
                                    "an RL phase is linked for no partition: use S, not F+n");
    }
    return true;
}

static void bind_part(struct lw_dos_part part, uint64_t origin) {
    struct lw_module *copy = part.copy;
    for (uint32_t i = 1; i < copy->section_count; i++)
        copy->sections[i].address = origin + copy->sections[i].offset;
    for (uint32_t i = 1; i < copy->symbol_count; i++) {
        struct lw_symbol *symbol = &copy->symbols[i];
        if (lw_dos_is_kept(copy, symbol))
            symbol->address = copy->sections[symbol->section].address + symbol->value;
    }
}

static bool overlap(struct lw_range a, struct lw_range b) {
    return a.size && b.size && a.offset < b.offset + b.size && b.offset < a.offset + a.size;
}

static struct lw_range range_of(const struct lw_dos_phase *phase) {
    return (struct lw_range){phase->output->section.address, phase->output->section.size};
}

static void warn(const struct lw_dos_editor *editor, const struct lw_dos_phase *phase,
                 const char *text) {
    lw_dos_report(
        editor->context, LW_WARNING, phase->statement, phase->statement->origin.column,
        lw_format(editor->arena, "phase %s %s", lw_dos_show(editor, phase->statement->name), text));
}

static bool place_phase(struct lw_dos_editor *editor, struct lw_dos_phase *phase) {
    const struct lw_dos_statement *statement = phase->statement;
    const struct lw_dos_phase *first = editor->phases.items[0];
    struct lw_section *whole = &phase->output->section;
    const char *name = lw_dos_show(editor, statement->name);
    uint64_t base = 0;
    if (!whole->size)
        return lw_dos_refuse(editor->context, statement, "phase %s is empty", name);
    if (!find_base(editor, phase, &base))
        return false;
    int64_t origin = (int64_t)base + statement->origin.displacement;
    whole->address = lw_align_up((uint64_t)origin, LW_DOS_DOUBLEWORD);
    if (origin < 0 || whole->address + whole->size > LW_DOS_MOST_STORAGE)
        return lw_dos_refuse_at(editor->context, statement, statement->origin.column,
                                "phase %s, of 0x%" PRIx64 " bytes at %s, is outside storage "
                                "(0..0x%x)",
                                name, whole->size, lw_number_text(editor->arena, origin, 16),
                                LW_DOS_MOST_STORAGE - 1);
    for (size_t i = 0; i < phase->parts.count; i++)
        bind_part(phase->parts.items[i], whole->address);
    if (phase != first && first->statement->origin.base == LW_DOS_AT_ROOT &&
        overlap(range_of(phase), range_of(first)))
        warn(editor, phase, "overlaps the root");
    if (overlap(range_of(phase), editor->common_area))
        warn(editor, phase, "overlaps the common blocks");
    return true;
}

bool lw_dos_lay_out(struct lw_dos_editor *editor) {
    uint64_t start = 0;
    if (!find_start(editor, &start) || !lw_link_measure(editor->link) ||
        !place_commons(editor, start))
        return false;
    for (size_t i = 0; i < editor->phases.count; i++)
        if (!place_phase(editor, editor->phases.items[i]))
            return false;
    return true;
}

static int compare_phases(const void *left, const void *right) {
    const struct lw_dos_phase *a = *(struct lw_dos_phase *const *)left;
    const struct lw_dos_phase *b = *(struct lw_dos_phase *const *)right;
    if (a->output->section.address != b->output->section.address)
        return a->output->section.address < b->output->section.address ? -1 : 1;
    return a->number < b->number ? -1 : 1;
}

struct lw_dos_phase **lw_dos_phases_by_address(const struct lw_dos_editor *editor) {
    size_t count = editor->phases.count;
    struct lw_dos_phase **phases =
        lw_duplicate(editor->arena, editor->phases.items, count, sizeof *phases);
    qsort(phases, count, sizeof *phases, compare_phases);
    return phases;
}

static size_t count_below(struct lw_dos_phase *const *sorted, size_t count, uint64_t address) {
    size_t below = 0;
    for (size_t high = count; below < high;) {
        size_t middle = below + (high - below) / 2;
        if (range_of(sorted[middle]).offset < address)
            below = middle + 1;
        else
            high = middle;
    }
    return below;
}

/* The first phase is loaded before any other, so its dictionary can harm none. Nor does a
 * dictionary matter to a phase that the text itself replaces. */
void lw_dos_check_dictionaries(const struct lw_dos_editor *editor) {
    struct lw_dos_phase *const *sorted = lw_dos_phases_by_address(editor);
    for (size_t p = 1; p < editor->phases.count; p++) {
        const struct lw_dos_phase *phase = editor->phases.items[p];
        struct lw_range text = range_of(phase);
        struct lw_range dictionary = {text.offset + text.size, phase->dictionary_size};
        size_t next = count_below(sorted, editor->phases.count, dictionary.offset);
        if (next < editor->phases.count && overlap(dictionary, range_of(sorted[next])))
            warn(editor, phase,
                 lw_format(editor->arena,
                           "has a dictionary of %" PRIu64 " bytes, which is loaded over the start "
                           "of phase %s; leave room for it if both are used at once",
                           dictionary.size, lw_dos_show(editor, sorted[next]->statement->name)));
    }
}
