/* Where each phase starts: where the first END card in it says, else at its first section. For the
 * first phase, -e, a script's ENTRY and the ENTRY statement come before those, in that order. */
#include "loaders/dos-yes/editor.h"

static struct lw_global *look_up(const struct lw_dos_editor *editor, struct lw_text name) {
    struct lw_global *found = lw_scope_look_up(editor->link, editor->phases.items[0]->scope, name);
    found = found ? found : lw_globals_find(editor->link->globals, name);
    return lw_is_defined(found) ? found : NULL;
}

static const struct lw_module *deck_with_entry(const struct lw_dos_phase *phase) {
    for (size_t i = 0; i < phase->parts.count; i++)
        if (phase->parts.items[i].copy->has_entry)
            return phase->parts.items[i].copy;
    return NULL;
}

static struct lw_section *first_section(const struct lw_dos_phase *phase) {
    for (size_t d = 0; d < phase->parts.count; d++) {
        struct lw_module *copy = phase->parts.items[d].copy;
        for (uint32_t i = 1; i < copy->section_count; i++)
            if (!copy->sections[i].discarded && copy->sections[i].size)
                return &copy->sections[i];
    }
    return NULL;
}

static void keep(const struct lw_dos_editor *editor, struct lw_global *global) {
    if (global)
        LW_PUSH(editor->arena, &editor->link->roots, global);
}

/* The link itself keeps what END cards, options and scripts name. */
bool lw_dos_keep_entries(struct lw_job *job) {
    const struct lw_dos_editor *editor = job->system;
    bool is_named = editor->options->entry || lw_layout_entry(job->layout) || editor->entry;
    for (size_t i = 0; i < editor->phases.count; i++) {
        const struct lw_dos_phase *phase = editor->phases.items[i];
        struct lw_section *first = first_section(phase);
        if (i == 0 && editor->entry)
            keep(editor, look_up(editor, editor->entry->name));
        if (first && !deck_with_entry(phase) && !(i == 0 && is_named))
            first->retained = true;
        if (!job->by_script)
            keep(editor, lw_dos_origin_symbol(editor, phase));
    }
    return true;
}

static bool find_own_entry(const struct lw_dos_editor *editor, struct lw_dos_phase *phase) {
    const struct lw_module *deck = deck_with_entry(phase);
    const struct lw_section *first = first_section(phase);
    if (!deck) {
        phase->image.entry = first ? first->address : 0;
        return true;
    }
    const struct lw_symbol *symbol = &deck->symbols[deck->entry_symbol];
    phase->image.entry = symbol->address + deck->entry;
    return symbol->state != LW_STATE_MISSING ||
           lw_error(editor->context, deck->path, "%s",
                    lw_undefined_entry_text(editor->arena, symbol->name));
}

static bool obey_entry_statement(const struct lw_dos_editor *editor, uint64_t *entry) {
    struct lw_text name = editor->entry->name;
    struct lw_global *global = look_up(editor, name);
    if (!global)
        return lw_dos_refuse(editor->context, editor->entry, "%s%s",
                             lw_undefined_entry_text(editor->arena, name),
                             lw_link_name_hint(editor->link, name));
    global->referenced = true;
    *entry = global->symbol->address;
    return true;
}

static bool find_first_entry(const struct lw_dos_editor *editor, struct lw_dos_phase *phase) {
    const char *option = editor->options->entry;
    if (!option && !lw_layout_entry(editor->job->layout))
        return editor->entry ? obey_entry_statement(editor, &phase->image.entry)
                             : find_own_entry(editor, phase);
    struct lw_text capitals = lw_capitals(editor->arena, lw_text_of(option ? option : ""));
    if (option && look_up(editor, capitals))
        editor->options->entry = lw_string(editor->arena, capitals);
    bool found = lw_layout_find_entry(editor->link, editor->job->layout, NULL);
    phase->image.entry = editor->link->entry;
    return found && (editor->link->has_entry || find_own_entry(editor, phase));
}

bool lw_dos_find_entries(struct lw_job *job) {
    const struct lw_dos_editor *editor = job->system;
    bool found = true;
    for (size_t i = 0; i < editor->phases.count; i++)
        found &= (i ? find_own_entry : find_first_entry)(editor, editor->phases.items[i]);
    job->link->has_entry = editor->phases.count > 0;
    job->link->entry = editor->phases.count ? editor->phases.items[0]->image.entry : 0;
    return found;
}
