/* Which sections of a deck a phase takes, and what each name means in each phase. */
#include "base/spelling.h"
#include "loaders/dos-yes/editor.h"

/* The last definition in the first `phases` phases, or NULL. */
static struct lw_dos_definition *latest_in(const struct lw_dos_editor *editor, size_t phases,
                                           struct lw_text name) {
    const struct lw_dos_definitions *all = lw_names_get(&editor->definitions, name);
    size_t within = 0;
    for (size_t high = all ? all->count : 0; within < high;) {
        size_t middle = within + (high - within) / 2;
        if (all->items[middle]->phase->number < phases)
            within = middle + 1;
        else
            high = middle;
    }
    return within ? all->items[within - 1] : NULL;
}

struct lw_dos_definition *lw_dos_defined_in(const struct lw_dos_editor *editor,
                                            const struct lw_dos_phase *phase, struct lw_text name) {
    struct lw_dos_definition *definition = latest_in(editor, phase->number + 1, name);
    return definition && definition->phase == phase ? definition : NULL;
}

struct lw_dos_definition *lw_dos_defined_before(const struct lw_dos_editor *editor,
                                                const struct lw_dos_phase *phase,
                                                struct lw_text name) {
    return latest_in(editor, phase->number, name);
}

struct lw_dos_definition *lw_dos_resident(const struct lw_dos_editor *editor,
                                          const struct lw_dos_phase *phase, struct lw_text name) {
    const struct lw_dos_phase *first = editor->phases.items[0];
    struct lw_dos_definition *own = lw_dos_defined_in(editor, phase, name);
    if (own || first->statement->origin.base != LW_DOS_AT_ROOT)
        return own;
    return lw_dos_defined_in(editor, first, name);
}

struct lw_dos_definition *lw_dos_resolve(const struct lw_dos_editor *editor,
                                         const struct lw_dos_phase *phase, struct lw_text name) {
    struct lw_dos_definition *definition = lw_dos_resident(editor, phase, name);
    if (!definition)
        definition = lw_dos_defined_before(editor, phase, name);
    if (definition)
        return definition;
    const struct lw_dos_definitions *later = lw_names_get(&editor->definitions, name);
    return later ? later->items[0] : lw_names_get(&editor->commons_by_name, name);
}

const char *lw_dos_name_hint(const struct lw_dos_editor *editor, struct lw_text name) {
    if (editor->context->errors + editor->context->warnings >= LW_SHOWN_ERRORS)
        return "";
    return lw_hint_among(editor->arena, &editor->definitions, name);
}

static struct lw_dos_definition *make_definition(struct lw_dos_editor *editor,
                                                 const struct lw_dos_phase *phase,
                                                 const struct lw_module *module,
                                                 struct lw_symbol *symbol) {
    struct lw_dos_definition *definition = LW_NEW(editor->arena, struct lw_dos_definition);
    *definition = (struct lw_dos_definition){.symbol = symbol, .module = module, .phase = phase};
    return definition;
}

static bool define(struct lw_dos_editor *editor, const struct lw_dos_phase *phase,
                   const struct lw_module *module, struct lw_symbol *symbol) {
    const struct lw_dos_definition *rival = lw_dos_defined_in(editor, phase, symbol->name);
    if (rival)
        return editor->link->options->allow_duplicates ||
               lw_error(editor->context, module->path,
                        "'%s' is defined twice in phase %s\n  the first is in %s",
                        lw_dos_show(editor, symbol->name),
                        lw_dos_show(editor, phase->statement->name),
                        lw_module_label(editor->arena, rival->module));
    struct lw_dos_definition *definition = make_definition(editor, phase, module, symbol);
    void **slot = lw_names_slot(editor->arena, &editor->definitions, symbol->name);
    if (!*slot)
        *slot = LW_NEW(editor->arena, struct lw_dos_definitions);
    LW_PUSH(editor->arena, (struct lw_dos_definitions *)*slot, definition);
    return true;
}

/* Common blocks of one name are one block, as long as the longest. */
static void define_common(struct lw_dos_editor *editor, const struct lw_module *module,
                          struct lw_symbol *symbol) {
    void **slot = lw_names_slot(editor->arena, &editor->commons_by_name, symbol->name);
    struct lw_dos_definition *common = *slot;
    if (!common) {
        *slot = common = make_definition(editor, NULL, module, symbol);
        LW_PUSH(editor->arena, &editor->commons, common);
    } else if (symbol->size > common->symbol->size) {
        common->symbol = symbol;
        common->module = module;
    }
}

static struct lw_module *copy_deck(struct lw_arena *arena, const struct lw_module *deck) {
    struct lw_module *copy = lw_duplicate(arena, deck, 1, sizeof *deck);
    copy->sections =
        lw_duplicate(arena, deck->sections, deck->section_count, sizeof *deck->sections);
    copy->symbols = lw_duplicate(arena, deck->symbols, deck->symbol_count, sizeof *deck->symbols);
    for (uint32_t i = 0; i < copy->section_count; i++) {
        copy->sections[i].module = copy;
        copy->sections[i].own_cells = false;
    }
    return copy;
}

static bool is_chosen(const struct lw_dos_statement *choice, struct lw_text name) {
    for (size_t i = 0; choice && i < choice->names.count; i++)
        if (lw_text_equal(choice->names.items[i], name))
            return true;
    return !choice;
}

/* A section that the phase or the root already has is dropped, and its labels with it. */
static void choose_sections(struct lw_dos_editor *editor, struct lw_dos_phase *phase,
                            struct lw_module *copy, const struct lw_dos_statement *choice) {
    for (uint32_t i = 1; i < copy->symbol_count; i++) {
        const struct lw_symbol *symbol = &copy->symbols[i];
        if (symbol->kind != LW_SYMBOL_SECTION)
            continue;
        const struct lw_dos_definition *twin =
            symbol->binding == LW_LOCAL ? NULL : lw_dos_resident(editor, phase, symbol->name);
        copy->sections[symbol->section].discarded =
            !is_chosen(choice, symbol->name) || (twin && twin->symbol->kind == LW_SYMBOL_SECTION);
    }
    for (uint32_t i = 1; i < copy->section_count; i++)
        if (!copy->sections[i].discarded)
            lw_output_add(editor->link, phase->output, &copy->sections[i]);
}

/* A whole deck wants all of its externals; a part of one only those that its constants name. */
static void mark_used(struct lw_dos_part part) {
    const struct lw_module *copy = part.copy;
    bool whole = true;
    for (uint32_t i = 1; i < copy->section_count; i++) {
        const struct lw_section *section = &copy->sections[i];
        whole &= !section->discarded;
        for (size_t f = 0; !section->discarded && f < section->fixup_count; f++)
            part.used[section->fixups[f].symbol] = true;
    }
    for (uint32_t i = 1; whole && i < copy->symbol_count; i++)
        part.used[i] |= copy->symbols[i].definition != LW_DEFINED;
}

bool lw_dos_add_deck(struct lw_dos_editor *editor, struct lw_dos_phase *phase,
                     const struct lw_module *deck, const struct lw_dos_statement *choice) {
    struct lw_dos_part part = {.deck = deck,
                               .copy = copy_deck(editor->arena, deck),
                               .used = LW_NEW_ARRAY(editor->arena, bool, deck->symbol_count)};
    LW_PUSH(editor->arena, &phase->parts, part);
    choose_sections(editor, phase, part.copy, choice);
    mark_used(part);
    bool defined = true;
    for (uint32_t i = 1; i < deck->symbol_count; i++) {
        struct lw_symbol *symbol = &part.copy->symbols[i];
        if (symbol->definition == LW_COMMON)
            define_common(editor, part.copy, symbol);
        else if (symbol->binding != LW_LOCAL && lw_dos_is_kept(part.copy, symbol))
            defined &= define(editor, phase, part.copy, symbol);
    }
    return defined;
}
