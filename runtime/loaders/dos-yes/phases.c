/* From the placed outputs to phases.
 *
 * A phase is one run of storage. The editor's own placer makes an output of each, but a script may
 * spread a phase over several outputs, or put several phases in one. So a phase is whatever spans
 * its sections, with zeros between them. An RL phase also has a dictionary of the constants that
 * must follow it when it is loaded. */
#include "loaders/dos-yes/editor.h"

#include <inttypes.h>
#include <stdlib.h>

/* Not one whose name is undefined, or stands for a plain number. */
static bool moves(const struct lw_symbol *symbol) {
    return !symbol->global || lw_moves_with_program(symbol->global);
}

static void note_constants(const struct lw_dos_editor *editor, struct lw_dos_phase *phase,
                           const struct lw_section *section, uint64_t address) {
    for (size_t i = 0; i < section->fixup_count; i++) {
        const struct lw_fixup *fixup = &section->fixups[i];
        if (moves(&section->module->symbols[fixup->symbol]))
            LW_PUSH(editor->arena, &phase->dictionary,
                    (struct lw_fixup){.offset = address + fixup->offset, .rule = fixup->rule});
    }
}

static void add_extent(const struct lw_dos_editor *editor, struct lw_dos_phase *phase,
                       struct lw_dos_extent extent) {
    struct lw_dos_extent *known = phase->extents.items;
    size_t count = phase->extents.count;
    if (count && known[count - 1].output == extent.output &&
        known[count - 1].cells.offset + known[count - 1].cells.size == extent.cells.offset)
        known[count - 1].cells.size += extent.cells.size;
    else if (extent.cells.size)
        LW_PUSH(editor->arena, &phase->extents, extent);
}

/* For what a script itself puts in an output: the phase of the output's first deck. */
static struct lw_dos_phase *first_owner(const struct lw_dos_editor *editor,
                                        const struct lw_output *output) {
    for (size_t i = 0; i < output->parts.count; i++)
        if (output->parts.items[i]->module->scope->data)
            return output->parts.items[i]->module->scope->data;
    return editor->phases.items[0];
}

/* Each part takes the gap after it. A lone phase is laid out as a memory file would be, but among
 * several it is the library that stores an overlay, and FETCH that brings it to where it runs. */
static void share_out(const struct lw_dos_editor *editor, const struct lw_output *output) {
    uint64_t base = editor->phases.count == 1 ? lw_stored_at(output) : output->section.address;
    struct lw_dos_phase *phase = first_owner(editor, output);
    uint64_t start = 0;
    for (size_t i = 0; i < output->parts.count; i++) {
        const struct lw_section *part = output->parts.items[i];
        uint64_t end =
            i + 1 < output->parts.count ? output->parts.items[i + 1]->offset : output->section.size;
        struct lw_dos_phase *own = part->module->scope->data;
        phase = own ? own : phase;
        if (own || !part->zeroed)
            add_extent(editor, phase,
                       (struct lw_dos_extent){output, {start, end - start}, base + start});
        if (lw_dos_acts(editor, LW_DOS_ACTION_RL))
            note_constants(editor, phase, part, base + part->offset);
        start = end;
    }
}

static int compare_extents(const void *left, const void *right) {
    uint64_t a = ((const struct lw_dos_extent *)left)->address;
    uint64_t b = ((const struct lw_dos_extent *)right)->address;
    return (a > b) - (a < b);
}

static bool find_span(const struct lw_dos_editor *editor, struct lw_dos_phase *phase) {
    struct lw_dos_extent *extents = phase->extents.items;
    struct lw_section *text = &phase->image.text;
    const char *name = lw_dos_show(editor, text->name);
    bool is_written = !editor->options->memory_output;
    if (!phase->extents.count)
        return !is_written ||
               lw_dos_refuse(editor->context, phase->statement, "phase %s is empty", name);
    qsort(extents, phase->extents.count, sizeof *extents, compare_extents);
    text->address = extents[0].address;
    for (size_t i = 0; i < phase->extents.count; i++) {
        if (is_written && extents[i].address < text->address + text->size)
            return lw_dos_refuse(editor->context, phase->statement,
                                 "phase %s cannot hold both '%s' and '%s', which share addresses",
                                 name, lw_dos_show(editor, extents[i - 1].output->section.name),
                                 lw_dos_show(editor, extents[i].output->section.name));
        text->size = extents[i].address + extents[i].cells.size - text->address;
    }
    return true;
}

static bool finish_phase(const struct lw_dos_editor *editor, struct lw_dos_phase *phase) {
    struct lw_section *text = &phase->image.text;
    uint64_t constants = phase->dictionary.count;
    text->name = phase->statement->name;
    if (!find_span(editor, phase))
        return false;
    for (size_t i = 0; i < constants; i++)
        phase->dictionary.items[i].offset -= text->address;
    text->fixups = phase->dictionary.items;
    text->fixup_count = constants;
    phase->image.relocatable = lw_dos_acts(editor, LW_DOS_ACTION_RL);
    lw_target_compute(editor->context, editor->link->target, "dictionary_size", &constants, 1,
                      &phase->dictionary_size);
    return true;
}

/* ---- Phases that are in each other's way ---- */

static bool overlap(struct lw_range a, struct lw_range b) {
    return a.size && b.size && a.offset < b.offset + b.size && b.offset < a.offset + a.size;
}

static struct lw_range range_of(const struct lw_dos_phase *phase) {
    return (struct lw_range){phase->image.text.address, phase->image.text.size};
}

static void warn(const struct lw_dos_editor *editor, const struct lw_dos_phase *phase,
                 const char *text) {
    lw_dos_report(
        editor->context, LW_WARNING, phase->statement, phase->statement->origin.column,
        lw_format(editor->arena, "phase %s %s", lw_dos_show(editor, phase->statement->name), text));
}

static struct lw_range span_of_commons(const struct lw_dos_editor *editor) {
    uint64_t low = UINT64_MAX;
    uint64_t high = 0;
    for (size_t i = 0; i < editor->commons.count; i++) {
        const struct lw_section *block = editor->commons.items[i];
        low = block->discarded ? low : lw_min(low, block->address);
        high = block->discarded ? high : lw_max(high, block->address + block->size);
    }
    return (struct lw_range){low, high ? high - low : 0};
}

/* A script may well put the commons among the sections of the phase that is loaded first. */
static void check_residents(const struct lw_dos_editor *editor) {
    const struct lw_dos_phase *first = editor->phases.items[0];
    struct lw_range commons = span_of_commons(editor);
    for (size_t i = editor->job->by_script; i < editor->phases.count; i++) {
        const struct lw_dos_phase *phase = editor->phases.items[i];
        if (i && lw_dos_is_root(first) && overlap(range_of(phase), range_of(first)))
            warn(editor, phase, "overlaps the root");
        if (overlap(range_of(phase), commons))
            warn(editor, phase, "overlaps the common blocks");
    }
}

static int compare_phases(const void *left, const void *right) {
    const struct lw_dos_phase *a = *(struct lw_dos_phase *const *)left;
    const struct lw_dos_phase *b = *(struct lw_dos_phase *const *)right;
    if (range_of(a).offset != range_of(b).offset)
        return range_of(a).offset < range_of(b).offset ? -1 : 1;
    return a->number < b->number ? -1 : 1;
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
static void check_dictionaries(const struct lw_dos_editor *editor,
                               struct lw_dos_phase *const *sorted) {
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

static bool fit_one_memory(const struct lw_dos_editor *editor, struct lw_dos_phase *const *sorted) {
    for (size_t i = 1; i < editor->phases.count; i++)
        if (overlap(range_of(sorted[i - 1]), range_of(sorted[i])))
            return lw_dos_refuse(editor->context, sorted[i]->statement,
                                 "phases %s and %s share addresses, so only a library can hold "
                                 "both; leave out --oformat",
                                 lw_dos_show(editor, sorted[i - 1]->statement->name),
                                 lw_dos_show(editor, sorted[i]->statement->name));
    return true;
}

bool lw_dos_measure_phases(struct lw_dos_editor *editor) {
    size_t count = editor->phases.count;
    bool measured = true;
    for (size_t i = 0; count && i < editor->link->outputs.count; i++) {
        const struct lw_output *output = editor->link->outputs.items[i];
        if (!output->section.zeroed && !output->section.unloaded)
            share_out(editor, output);
    }
    for (size_t i = 0; i < count; i++)
        measured &= finish_phase(editor, editor->phases.items[i]);
    if (!measured || !count || (editor->job->by_script && editor->options->memory_output))
        return measured;
    struct lw_dos_phase **sorted =
        lw_duplicate(editor->arena, editor->phases.items, count, sizeof *sorted);
    qsort(sorted, count, sizeof *sorted, compare_phases);
    check_residents(editor);
    check_dictionaries(editor, sorted);
    if (!editor->options->memory_output)
        return true;
    /* A memory file starts with the common blocks, if they are clear of the phases. */
    struct lw_section *commons = editor->common_area ? &editor->common_area->section : NULL;
    if (commons && commons->address + commons->size <= range_of(sorted[0]).offset)
        commons->zeroed = false;
    return fit_one_memory(editor, sorted);
}

void lw_dos_fill_phase(struct lw_dos_editor *editor, struct lw_dos_phase *phase) {
    struct lw_section *text = &phase->image.text;
    uint8_t *cells = lw_allocate(editor->arena, text->size, 1);
    for (size_t i = 0; i < phase->extents.count; i++) {
        const struct lw_dos_extent *extent = &phase->extents.items[i];
        memcpy(cells + (extent->address - text->address),
               (const uint8_t *)extent->output->section.cells + extent->cells.offset,
               extent->cells.size);
    }
    text->cells = cells;
    text->filled = text->size;
}
