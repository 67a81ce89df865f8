/* What a phase takes of a deck. A section that it leaves out is discarded before the deck is
 * admitted, so the link turns that section's names into references to wherever else they are. */
#include "loaders/dos-yes/editor.h"

#include <inttypes.h>

static bool is_chosen(const struct lw_dos_statement *choice, struct lw_text name) {
    for (size_t i = 0; choice && i < choice->names.count; i++)
        if (lw_text_equal(choice->names.items[i], name))
            return true;
    return !choice;
}

/* A section that the phase or the root already has is dropped. True if the deck is taken whole. */
static bool choose_sections(const struct lw_dos_editor *editor, struct lw_module *copy,
                            const struct lw_dos_statement *choice) {
    bool whole = true;
    for (uint32_t i = 1; i < copy->symbol_count; i++) {
        struct lw_symbol *symbol = &copy->symbols[i];
        struct lw_section *section = &copy->sections[symbol->section];
        if (symbol->kind != LW_SYMBOL_SECTION)
            continue;
        const struct lw_global *twin =
            lw_scope_resident(editor->link, editor->phase->scope, symbol->name);
        section->discarded =
            !is_chosen(choice, symbol->name) || (twin && twin->symbol->kind == LW_SYMBOL_SECTION);
        symbol->size = section->size;
        whole &= !section->discarded;
    }
    return whole;
}

/* A part of a deck refers only to what its constants name, and AUTOLINK does not look for a section
 * that was left out. The other names are made local, which hides them from the link. */
static void limit_references(const struct lw_dos_editor *editor, struct lw_module *copy) {
    bool *used = LW_NEW_ARRAY(editor->arena, bool, copy->symbol_count);
    for (uint32_t i = 1; i < copy->section_count; i++)
        for (size_t f = 0; !copy->sections[i].discarded && f < copy->sections[i].fixup_count; f++)
            used[copy->sections[i].fixups[f].symbol] = true;
    copy->has_entry &= !copy->sections[copy->symbols[copy->entry_symbol].section].discarded;
    for (uint32_t i = 1; i < copy->symbol_count; i++) {
        struct lw_symbol *symbol = &copy->symbols[i];
        bool is_left_out = copy->sections[symbol->section].discarded;
        if (!is_left_out && symbol->definition != LW_UNDEFINED)
            continue;
        symbol->passive = is_left_out || !used[i];
        if (!used[i] && !(copy->has_entry && i == copy->entry_symbol))
            symbol->binding = LW_LOCAL;
        else if (symbol->binding == LW_LOCAL)
            symbol->global =
                lw_scope_intern(editor->link, editor->phase->scope, LW_TEXT("(unnamed code)"));
    }
}

/* The library's files are offered in capitals. */
static void offer_in_any_case(const struct lw_dos_editor *editor, const struct lw_module *deck) {
    for (uint32_t i = 1; editor->modules.count && i < deck->symbol_count; i++) {
        struct lw_text name = deck->symbols[i].name;
        if (deck->symbols[i].definition != LW_UNDEFINED || lw_link_find_member(editor->link, name))
            continue;
        const struct lw_dos_module *module = lw_dos_find_module(editor, name);
        if (module)
            lw_member_offer(editor->link, module->member, name);
    }
}

bool lw_dos_add_deck(struct lw_dos_editor *editor, const struct lw_module *deck,
                     const struct lw_dos_statement *choice) {
    struct lw_module *copy = lw_module_copy(editor->arena, deck);
    LW_PUSH(editor->arena, &editor->phase->parts, (struct lw_dos_part){deck, copy});
    if (!choose_sections(editor, copy, choice))
        limit_references(editor, copy);
    offer_in_any_case(editor, deck);
    /* Unless statements give the order, a script meets an archive's members where it stands. */
    if (editor->job->by_script && !editor->options->control)
        copy->rank = deck->rank;
    for (uint32_t i = 1; lw_dos_is_flat(editor) && i < copy->symbol_count; i++)
        if (copy->symbols[i].definition == LW_COMMON)
            lw_scope_intern(editor->link, editor->phase->scope, copy->symbols[i].name)->needed =
                true;
    return lw_link_admit(editor->link, editor->phase->scope, copy);
}

/* A control section of the same name gives a common block its contents and its place. */
static bool settle_common(struct lw_dos_editor *editor, struct lw_names *listed,
                          const struct lw_module *module, const struct lw_symbol *block) {
    const struct lw_global *holder = block->global;
    struct lw_section *section = &holder->module->sections[holder->symbol->section];
    if (holder->provided)
        return true;
    if (!holder->scope) {
        void **slot = lw_names_slot(editor->arena, listed, block->name);
        if (!*slot)
            LW_PUSH(editor->arena, &editor->commons, section);
        *slot = section;
    }
    uint64_t room = section->size - holder->symbol->value;
    return room >= block->size ||
           lw_error(editor->context, module->path,
                    "common block '%s' has %" PRIu64 " bytes, but %s defines it with only %" PRIu64,
                    lw_dos_show(editor, block->name), block->size,
                    lw_module_label(editor->arena, holder->module), room);
}

bool lw_dos_settle_decks(struct lw_dos_editor *editor) {
    struct lw_names listed = {0};
    bool settled = true;
    for (size_t m = 0; m < editor->link->modules.count; m++) {
        struct lw_module *module = editor->link->modules.items[m];
        for (uint32_t i = 1; i < module->symbol_count; i++) {
            struct lw_symbol *symbol = &module->symbols[i];
            if (symbol->definition == LW_COMMON)
                settled &= settle_common(editor, &listed, module, symbol);
            /* A deck reaches its own labels by their section's name, whoever else has won that. */
            else if (symbol->kind == LW_SYMBOL_SECTION && symbol->section && symbol->global &&
                     symbol->global->symbol != symbol)
                symbol->global = NULL;
        }
    }
    return settled;
}

/* A constant is adjusted by the distance that its section moved, which for these must be 0. */
bool lw_dos_keep_unresolved(struct lw_job *job) {
    const struct lw_dos_editor *editor = job->system;
    for (size_t p = 0; p < editor->phases.count; p++) {
        for (size_t d = 0; d < editor->phases.items[p]->parts.count; d++) {
            struct lw_dos_part part = editor->phases.items[p]->parts.items[d];
            for (uint32_t i = 1; i < part.copy->symbol_count; i++)
                if (part.copy->symbols[i].state == LW_STATE_MISSING)
                    part.copy->symbols[i].address =
                        part.deck->sections[part.deck->symbols[i].section].address;
        }
    }
    return true;
}
