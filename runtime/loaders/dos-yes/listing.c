/* The linkage editor's listing: the statements that it obeyed, and the map in the columns of DOS.
 * It has no date and no disk addresses, so the same link always gives the same listing. */
#include "loaders/dos-yes/editor.h"
#include "report/map.h"

#include <inttypes.h>

/* The width of all that comes before the column ESD TYPE. */
enum { PHASE_COLUMNS = 42 };

struct lister {
    const struct lw_dos_editor *editor;
    FILE *stream;
    const char *margin; /* for the left of the next line */
    bool has_unreferenced;
};

static void start_line(struct lister *lister, const char *type) {
    (void)fprintf(lister->stream, "%-*s%-10s", PHASE_COLUMNS, lister->margin, type);
    lister->margin = "";
}

static void list_statements(const struct lw_dos_editor *editor, FILE *stream) {
    unsigned actions = editor->actions;
    if (!lw_dos_acts(editor, LW_DOS_ACTION_NOMAP))
        actions |= 1U << LW_DOS_ACTION_MAP;
    (void)fputs("DISK LINKAGE EDITOR DIAGNOSTIC OF INPUT\n\nACTION TAKEN ", stream);
    for (enum lw_dos_action action = LW_DOS_ACTION_MAP; action < LW_DOS_ACTIONS; action++)
        if (actions >> action & 1)
            (void)fprintf(stream, " %s", lw_dos_action_name(action));
    (void)fputc('\n', stream);
    for (size_t i = 0; i < editor->listing.count; i++)
        (void)fprintf(stream, "LIST   %s\n", editor->listing.items[i]);
}

static void list_commons(struct lister *lister) {
    const struct lw_dos_editor *editor = lister->editor;
    lister->margin = "COMMON";
    for (size_t i = 0; i < editor->commons.count; i++) {
        const struct lw_symbol *block = editor->commons.items[i]->symbol;
        if (lw_names_get(&editor->definitions, block->name))
            continue;
        (void)fputc('\n', lister->stream);
        start_line(lister, "COM");
        (void)fprintf(lister->stream, "%-8s  %06" PRIX64 "  %06" PRIX64 "\n",
                      lw_dos_show(editor, block->name), block->address, block->size);
    }
}

struct label {
    const struct lw_symbol *symbol;
    const struct label *next;
};

/* For each section, its entry labels in the deck's order. */
static const struct label **labels_by_section(struct lw_arena *arena,
                                              const struct lw_module *copy) {
    const struct label **lists = LW_NEW_ARRAY(arena, const struct label *, copy->section_count);
    for (uint32_t i = copy->symbol_count; i-- > 1;) {
        const struct lw_symbol *symbol = &copy->symbols[i];
        if (symbol->section && symbol->kind != LW_SYMBOL_SECTION && symbol->binding != LW_LOCAL)
            lists[symbol->section] = lw_duplicate(
                arena, &(struct label){symbol, lists[symbol->section]}, 1, sizeof(struct label));
    }
    return lists;
}

static void list_labels(struct lister *lister, const struct lw_dos_phase *phase,
                        const struct label *labels) {
    for (; labels; labels = labels->next) {
        const struct lw_symbol *label = labels->symbol;
        bool referenced = lw_dos_defined_in(lister->editor, phase, label->name)->referenced;
        lister->has_unreferenced |= !referenced;
        start_line(lister, referenced ? "   ENTRY" : "*  ENTRY");
        (void)fprintf(lister->stream, "%-8s  %06" PRIX64 "\n",
                      lw_dos_show(lister->editor, label->name), label->address);
    }
}

static void list_part(struct lister *lister, const struct lw_dos_phase *phase,
                      struct lw_dos_part part) {
    const struct label **labels = labels_by_section(lister->editor->arena, part.copy);
    for (uint32_t i = 1; i < part.copy->section_count; i++) {
        const struct lw_section *section = &part.copy->sections[i];
        if (section->discarded || (!section->size && !section->name.size))
            continue;
        uint64_t assembled = part.deck->sections[i].address;
        bool negative = section->address < assembled;
        (void)fputc('\n', lister->stream);
        start_line(lister, "CSECT");
        (void)fprintf(lister->stream, "%-8s  %06" PRIX64 " %c%06" PRIX64 "\n",
                      lw_dos_show(lister->editor, section->name), section->address,
                      negative ? '-' : ' ',
                      negative ? assembled - section->address : section->address - assembled);
        list_labels(lister, phase, labels[i]);
    }
}

static void list_phase(struct lister *lister, const struct lw_dos_phase *phase) {
    const struct lw_section *text = &phase->image.text;
    uint64_t end = text->address + text->size;
    lister->margin = lw_format(
        lister->editor->arena, "%-8s%-8s  %06" PRIX64 "  %06" PRIX64 "  %06" PRIX64,
        phase->statement->origin.base == LW_DOS_AT_ROOT ? "ROOT" : "",
        lw_dos_show(lister->editor, text->name), phase->image.entry, text->address, end - 1);
    for (size_t i = 0; i < phase->parts.count; i++)
        list_part(lister, phase, phase->parts.items[i]);
    if (!phase->dictionary_size)
        return;
    (void)fputc('\n', lister->stream);
    start_line(lister, "RL DICT");
    (void)fprintf(lister->stream, "%-8s  %06" PRIX64 "  %06" PRIX64 "\n", "", end,
                  phase->dictionary_size);
}

static void list_unresolved(struct lister *lister) {
    const struct lw_dos_editor *editor = lister->editor;
    lister->margin = lister->has_unreferenced ? "* UNREFERENCED SYMBOLS" : "";
    if (lister->has_unreferenced || editor->unresolved.count)
        (void)fputc('\n', lister->stream);
    for (size_t i = 0; i < editor->unresolved.count; i++) {
        const struct lw_symbol *symbol = editor->unresolved.items[i];
        start_line(lister, symbol->binding == LW_WEAK ? "WXTRN" : "EXTRN");
        (void)fprintf(lister->stream, "%s\n", lw_dos_show(editor, symbol->name));
    }
    if (*lister->margin)
        (void)fprintf(lister->stream, "%s\n", lister->margin);
}

static void list_map(const struct lw_dos_editor *editor, FILE *stream) {
    struct lister lister = {editor, stream, "           PHASE  XFR-AD  LOCORE  HICORE", false};
    (void)fputc('\n', stream);
    start_line(&lister, "ESD TYPE");
    (void)fputs("LABEL     LOADED  REL-FR\n", stream);
    list_commons(&lister);
    for (size_t i = 0; i < editor->phases.count; i++)
        list_phase(&lister, editor->phases.items[i]);
    list_unresolved(&lister);
}

/* An ACTION MAP that is spelt out prints to standard output, unless the phases or another form of
 * the map go there. */
bool lw_dos_write_map(const struct lw_dos_editor *editor) {
    const struct lw_link_options *options = editor->link->options;
    bool prints = lw_dos_acts(editor, LW_DOS_ACTION_MAP) && strcmp(options->output, "-") != 0;
    const char *path = options->map;
    if (lw_wants_data_map(options)) {
        if (!lw_dos_write_data_map(editor))
            return false;
        prints &= strcmp(path, "-") != 0;
        path = NULL;
    }
    if (!path && !prints)
        return true;
    struct lw_output_file *file = lw_output_open(editor->context, path ? path : "-", false);
    if (!file)
        return false;
    list_statements(editor, lw_output_stream(file));
    if (!lw_dos_acts(editor, LW_DOS_ACTION_NOMAP))
        list_map(editor, lw_output_stream(file));
    return lw_output_commit(editor->context, file);
}
