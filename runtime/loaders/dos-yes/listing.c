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

const char *lw_dos_listed(const struct lw_dos_editor *editor, struct lw_text text) {
    while (text.size && (text.data[0] == ' ' || text.data[0] == '\t'))
        text = (struct lw_text){text.data + 1, text.size - 1};
    while (text.size && text.data[text.size - 1] == ' ')
        text.size--;
    return lw_dos_show(editor, text);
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
    (void)fprintf(stream, "LIST   %s\n",
                  editor->entry ? lw_dos_listed(editor, editor->entry->text) : "ENTRY");
}

static void list_commons(struct lister *lister) {
    const struct lw_dos_editor *editor = lister->editor;
    lister->margin = "COMMON";
    for (size_t i = 0; i < editor->commons.count; i++) {
        const struct lw_section *block = editor->commons.items[i];
        if (block->discarded)
            continue;
        (void)fputc('\n', lister->stream);
        start_line(lister, "COM");
        (void)fprintf(lister->stream, "%-8s  %06" PRIX64 "  %06" PRIX64 "\n",
                      lw_dos_show(editor, lw_dos_common_name(block)), block->address, block->size);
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

static void list_labels(struct lister *lister, const struct lw_section *section,
                        const struct label *labels) {
    for (; labels; labels = labels->next) {
        const struct lw_symbol *label = labels->symbol;
        bool referenced = label->global->referenced;
        lister->has_unreferenced |= !referenced;
        start_line(lister, referenced ? "   ENTRY" : "*  ENTRY");
        (void)fprintf(lister->stream, "%-8s  %06" PRIX64 "\n",
                      lw_dos_show(lister->editor, label->name), section->address + label->value);
    }
}

static void list_part(struct lister *lister, struct lw_dos_part part) {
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
        list_labels(lister, section, labels[i]);
    }
}

static void list_phase(struct lister *lister, const struct lw_dos_phase *phase) {
    const struct lw_section *text = &phase->image.text;
    uint64_t end = text->address + text->size;
    lister->margin =
        lw_format(lister->editor->arena, "%-8s%-8s  %06" PRIX64 "  %06" PRIX64 "  %06" PRIX64,
                  lw_dos_is_root(phase) ? "ROOT" : "", lw_dos_show(lister->editor, text->name),
                  phase->image.entry, text->address, end - 1);
    for (size_t i = 0; i < phase->parts.count; i++)
        list_part(lister, phase->parts.items[i]);
    if (!phase->dictionary_size)
        return;
    (void)fputc('\n', lister->stream);
    start_line(lister, "RL DICT");
    (void)fprintf(lister->stream, "%-8s  %06" PRIX64 "  %06" PRIX64 "\n", "", end,
                  phase->dictionary_size);
}

static void list_unresolved(struct lister *lister) {
    const struct lw_dos_editor *editor = lister->editor;
    struct lw_names listed = {0};
    lister->margin = lister->has_unreferenced ? "* UNREFERENCED SYMBOLS" : "";
    if (lister->has_unreferenced)
        (void)fputc('\n', lister->stream);
    for (size_t m = 0; m < editor->link->modules.count; m++) {
        const struct lw_module *module = editor->link->modules.items[m];
        for (uint32_t i = 1; i < module->symbol_count; i++) {
            const struct lw_symbol *symbol = &module->symbols[i];
            struct lw_global *global = symbol->global;
            if (!global || lw_is_defined(global) || lw_names_get(&listed, global->name))
                continue;
            if (!listed.count && !lister->has_unreferenced)
                (void)fputc('\n', lister->stream);
            *lw_names_slot(editor->arena, &listed, global->name) = global;
            start_line(lister, symbol->binding == LW_WEAK ? "WXTRN" : "EXTRN");
            (void)fprintf(lister->stream, "%s\n", lw_dos_show(editor, global->name));
        }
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

/* Origins make no tree, so each phase is shown over the nearest that ends before it. */
static bool write_common_map(const struct lw_dos_editor *editor) {
    struct lw_map map = lw_gather_map(editor->link);
    size_t count = editor->job->by_script ? 0 : editor->phases.count;
    for (size_t i = 0; i < count; i++) {
        struct lw_map_output **output = &map.outputs.items[map.outputs.count - count + i];
        (*output)->is_overlay = false;
        if (count > 1 && !lw_dos_is_root(editor->phases.items[i]))
            lw_map_stack_overlay(*output, i ? output[-1] : NULL);
    }
    return lw_write_given_map(editor->link, &map);
}

/* An ACTION MAP that is spelt out prints to standard output, unless the phases or another form of
 * the map go there. */
bool lw_dos_write_map(const struct lw_dos_editor *editor) {
    const struct lw_link_options *options = editor->link->options;
    bool prints = lw_dos_acts(editor, LW_DOS_ACTION_MAP) && strcmp(options->output, "-") != 0;
    const char *path = options->map;
    if (lw_wants_data_map(options) || (path && editor->job->by_script && options->memory_output)) {
        if (!write_common_map(editor))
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
