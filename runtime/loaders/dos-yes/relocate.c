/* Makes each phase's memory image: copies its sections, adjusts their address constants, notes each
 * constant for the dictionary of an RL phase, and finds the entry point. */
#include "loaders/dos-yes/editor.h"
#include "object/site.h"

struct builder {
    struct lw_dos_editor *editor;
    struct lw_dos_phase *phase;
    struct lw_fixups dictionary;
    struct lw_names *unresolved; /* those that are in the editor's list */
};

/* Gives a symbol that the part does not define the address that its name has in this phase. */
static bool bind(const struct builder *builder, const struct lw_module *copy,
                 struct lw_symbol *symbol) {
    if (lw_dos_is_kept(copy, symbol))
        return true;
    struct lw_dos_definition *definition =
        symbol->binding == LW_LOCAL ? NULL
                                    : lw_dos_resolve(builder->editor, builder->phase, symbol->name);
    symbol->state = definition ? LW_STATE_BOUND : LW_STATE_MISSING;
    if (definition) {
        symbol->address = definition->symbol->address;
        definition->referenced = true;
    }
    return definition != NULL;
}

static void bind_part(struct builder *builder, struct lw_dos_part part) {
    struct lw_dos_editor *editor = builder->editor;
    for (uint32_t i = 1; i < part.copy->symbol_count; i++) {
        struct lw_symbol *symbol = &part.copy->symbols[i];
        if (!part.used[i] || bind(builder, part.copy, symbol))
            continue;
        void **slot = lw_names_slot(editor->arena, builder->unresolved, symbol->name);
        if (!*slot)
            LW_PUSH(editor->arena, &editor->unresolved, symbol);
        *slot = symbol;
    }
}

/* The constant stays as it was assembled. Each deck is told once of each name. */
static void report_missing(const struct builder *builder, const struct lw_section *section,
                           const struct lw_fixup *fixup) {
    const struct lw_dos_editor *editor = builder->editor;
    struct lw_symbol *symbol = &section->module->symbols[fixup->symbol];
    enum lw_unresolved policy = lw_dos_acts(editor, LW_DOS_ACTION_CANCEL)
                                    ? LW_UNRESOLVED_ERROR
                                    : editor->link->options->unresolved;
    bool is_told = symbol->state == LW_STATE_DISCARDED;
    symbol->state = LW_STATE_DISCARDED;
    if (is_told || symbol->binding == LW_WEAK || policy == LW_UNRESOLVED_IGNORE)
        return;
    const char *name = lw_dos_show(editor, symbol->name);
    const char *text =
        symbol->definition != LW_DEFINED ? lw_format(editor->arena, "undefined symbol '%s'%s", name,
                                                     lw_dos_name_hint(editor, symbol->name))
        : *name ? lw_format(editor->arena, "no phase includes control section '%s'", name)
                : "this refers to unnamed code, which a list of control sections leaves out";
    lw_report(editor->context, policy == LW_UNRESOLVED_WARN ? LW_WARNING : LW_ERROR,
              lw_section_place(editor->arena, section, fixup->offset), text);
}

static void relocate_section(struct builder *builder, const struct lw_section *section,
                             uint8_t *cells) {
    struct lw_dos_editor *editor = builder->editor;
    if (section->filled)
        memcpy(cells, section->cells, section->filled);
    for (size_t i = 0; i < section->fixup_count; i++) {
        const struct lw_fixup *fixup = &section->fixups[i];
        const struct lw_symbol *symbol = &section->module->symbols[fixup->symbol];
        if (symbol->state != LW_STATE_BOUND)
            report_missing(builder, section, fixup);
        else if (lw_apply_fixup(editor->context, section, cells, fixup, symbol->address) &&
                 builder->phase->image.relocatable)
            LW_PUSH(
                editor->arena, &builder->dictionary,
                (struct lw_fixup){.offset = section->offset + fixup->offset, .rule = fixup->rule});
    }
}

static bool find_named_entry(const struct builder *builder, struct lw_text name, uint64_t *entry) {
    struct lw_dos_definition *definition = lw_dos_resolve(builder->editor, builder->phase, name);
    if (definition) {
        *entry = definition->symbol->address;
        definition->referenced = true;
    }
    return definition != NULL;
}

/* The first END card that names a place. One in a section that went elsewhere does not count. */
static void find_deck_entry(const struct builder *builder, uint64_t *entry) {
    const struct lw_dos_phase *phase = builder->phase;
    for (size_t i = 0; i < phase->parts.count; i++) {
        const struct lw_module *copy = phase->parts.items[i].copy;
        const struct lw_symbol *symbol = &copy->symbols[copy->entry_symbol];
        if (!copy->has_entry || (symbol->definition == LW_DEFINED && !lw_dos_is_kept(copy, symbol)))
            continue;
        if (symbol->definition == LW_DEFINED)
            *entry = symbol->address;
        else if (!find_named_entry(builder, symbol->name, entry))
            lw_error(builder->editor->context, copy->path,
                     "the END card's entry point '%s' is not defined",
                     lw_dos_show(builder->editor, symbol->name));
        *entry += copy->entry;
        return;
    }
}

static void find_entry(const struct builder *builder) {
    const struct lw_dos_editor *editor = builder->editor;
    struct lw_dos_phase *phase = builder->phase;
    const char *option = phase->number ? NULL : editor->link->options->entry;
    const struct lw_dos_statement *statement = phase->number ? NULL : editor->entry;
    uint64_t *entry = &phase->image.entry;
    *entry = phase->image.text.address;
    if (option) {
        struct lw_text name = lw_capitals(editor->arena, lw_text_of(option));
        if (!lw_parse_number(lw_text_of(option), entry) && !find_named_entry(builder, name, entry))
            lw_error(editor->context, NULL, "the entry point '%s' is not defined%s",
                     lw_dos_show(editor, name), lw_dos_name_hint(editor, name));
    } else if (!statement) {
        find_deck_entry(builder, entry);
    } else if (!find_named_entry(builder, statement->name, entry)) {
        lw_dos_refuse(editor->context, statement, "the entry point '%s' is not defined%s",
                      lw_dos_show(editor, statement->name),
                      lw_dos_name_hint(editor, statement->name));
    }
}

static void build_phase(struct builder *builder) {
    struct lw_dos_editor *editor = builder->editor;
    struct lw_dos_phase *phase = builder->phase;
    const struct lw_output *output = phase->output;
    uint8_t *cells = lw_allocate(editor->arena, output->section.size, 1);
    phase->image = (struct lw_dos_image){.text = {.name = phase->statement->name,
                                                  .address = output->section.address,
                                                  .cells = cells,
                                                  .filled = output->section.size,
                                                  .size = output->section.size},
                                         .relocatable = lw_dos_acts(editor, LW_DOS_ACTION_RL)};
    for (size_t i = 0; i < phase->parts.count; i++)
        bind_part(builder, phase->parts.items[i]);
    for (size_t i = 0; i < output->parts.count; i++)
        relocate_section(builder, output->parts.items[i], cells + output->parts.items[i]->offset);
    phase->image.text.fixups = builder->dictionary.items;
    phase->image.text.fixup_count = builder->dictionary.count;
    uint64_t constants = builder->dictionary.count;
    lw_target_compute(editor->context, editor->link->target, "dictionary_size", &constants, 1,
                      &phase->dictionary_size);
    find_entry(builder);
}

bool lw_dos_relocate(struct lw_dos_editor *editor) {
    size_t errors = editor->context->errors;
    struct lw_names unresolved = {0};
    for (size_t i = 0; i < editor->phases.count; i++)
        build_phase(&(struct builder){
            .editor = editor, .phase = editor->phases.items[i], .unresolved = &unresolved});
    return editor->context->errors == errors;
}
