/* Makes the module from what the last pass left. */
#include "asm/assembler.h"

#include <stdlib.h>

struct builder {
    struct lw_assembler *as;
    struct lw_arena *arena;
    struct lw_module *module;
    uint32_t *sections;        /* the module's number for each of the assembler's, or 0 */
    uint32_t *section_symbols; /* the symbol that stands for each: its own, or a common block's */
    uint32_t *symbols;
};

static struct lw_text keep(struct builder *builder, struct lw_text text) {
    return (struct lw_text){text.size ? lw_string(builder->arena, text) : "", text.size};
}

static uint32_t add_symbol(struct builder *builder, struct lw_symbol symbol) {
    symbol.name = keep(builder, symbol.name);
    builder->module->symbols[builder->module->symbol_count] = symbol;
    return builder->module->symbol_count++;
}

/* ---- Sections ---- */

static void find_runs(struct builder *builder, const struct lw_as_section *from,
                      struct lw_section *section) {
    LW_VECTOR(struct lw_range) runs = {0};
    LW_RESERVE(builder->arena, &runs, 1);
    for (size_t i = 0; i < from->states.count; i++) {
        if (from->states.items[i] == LW_AS_RESERVED)
            continue;
        if (!i || from->states.items[i - 1] == LW_AS_RESERVED)
            LW_PUSH(builder->arena, &runs, (struct lw_range){.offset = i});
        runs.items[runs.count - 1].size++;
    }
    section->details = LW_NEW(builder->arena, struct lw_section_details);
    section->details->runs = runs.items;
    section->details->run_count = runs.count;
}

static uint32_t group_of(struct builder *builder, struct lw_names *groups, struct lw_text name) {
    struct lw_module *module = builder->module;
    void **slot = lw_names_slot(lw_as_pass_arena(builder->as), groups, name);
    if (!*slot) {
        module->groups[module->group_count].name = keep(builder, name);
        *slot = &module->groups[module->group_count++];
    }
    return (uint32_t)((struct lw_group *)*slot - module->groups);
}

static void add_sections(struct builder *builder) {
    struct lw_module *module = builder->module;
    struct lw_names groups = {0};
    for (uint32_t i = 1; i <= builder->as->pass.section_count; i++) {
        const struct lw_as_section *from = builder->as->sections.items[i];
        /* A common block in another space needs an empty section, as the model for its own. */
        if (from->dummy || (from->common && !from->model.space))
            continue;
        uint32_t index = builder->sections[i] = module->section_count++;
        struct lw_section *section = &module->sections[index];
        *section = from->model;
        section->module = module;
        section->size = from->common ? 0 : section->size;
        section->name = keep(builder, section->name);
        section->filled = from->states.count;
        section->cells = lw_duplicate(builder->arena, from->storage.items, from->states.count,
                                      lw_cell_size(lw_shape_of(module->target, section)));
        section->group = from->group.size ? group_of(builder, &groups, from->group) : 0;
        find_runs(builder, from, section);
        builder->section_symbols[i] =
            add_symbol(builder, (struct lw_symbol){.section = index, .kind = LW_SYMBOL_SECTION});
    }
}

/* ---- Symbols ---- */

static bool is_defined(const struct lw_assembler *as, const struct lw_as_symbol *symbol) {
    return symbol->defined_pass == as->pass_number;
}

static bool is_external(const struct lw_assembler *as, const struct lw_as_symbol *symbol) {
    if (is_defined(as, symbol))
        return false;
    return symbol->model.binding != LW_LOCAL ||
           (as->all_external && symbol->guessed_pass == as->pass_number &&
            !lw_target_export(as->target, symbol->model.name.data));
}

static bool is_written(const struct lw_assembler *as, const struct lw_as_symbol *symbol) {
    if (!is_defined(as, symbol))
        return is_external(as, symbol);
    if (symbol->model.definition == LW_COMMON)
        return true;
    bool is_private =
        symbol->numbered || symbol->variable || lw_is_temporary_name(symbol->model.name);
    return (symbol->named_in_fixups || !is_private) && lw_as_can_be_written(as, &symbol->value);
}

static struct lw_symbol model_of(const struct builder *builder, const struct lw_as_symbol *from) {
    const struct lw_assembler *as = builder->as;
    struct lw_symbol symbol = from->model;
    if (!is_defined(as, from)) {
        symbol.definition = LW_UNDEFINED;
        symbol.binding = symbol.binding == LW_WEAK ? LW_WEAK : LW_GLOBAL;
    } else if (symbol.definition == LW_DEFINED && from->value.count) {
        symbol.section = builder->sections[from->value.terms[0].section];
        symbol.value = from->value.terms[0].offset + from->value.constant;
    } else if (symbol.definition == LW_DEFINED) {
        symbol.section = builder->sections[from->home];
        symbol.value = from->value.constant - builder->module->sections[symbol.section].address;
    }
    return symbol;
}

static void add_symbols(struct builder *builder, bool local) {
    const struct lw_assembler *as = builder->as;
    for (size_t i = 1; i < as->symbols.count; i++) {
        if (!is_written(as, as->symbols.items[i]))
            continue;
        struct lw_symbol symbol = model_of(builder, as->symbols.items[i]);
        if ((symbol.binding == LW_LOCAL) == local)
            builder->symbols[i] = add_symbol(builder, symbol);
    }
}

static void add_common_sections(struct builder *builder) {
    for (uint32_t i = 1; i <= builder->as->pass.section_count; i++) {
        const struct lw_as_section *from = builder->as->sections.items[i];
        if (from->common)
            builder->section_symbols[i] =
                add_symbol(builder, (struct lw_symbol){.name = from->model.name,
                                                       .section = builder->sections[i],
                                                       .value = from->model.align,
                                                       .size = from->model.size,
                                                       .binding = LW_GLOBAL,
                                                       .definition = LW_COMMON,
                                                       .tag = (uint16_t)from->model.tag});
    }
}

/* The symbol by which the module names a term. What that leaves over goes into `addend`. */
static uint32_t name_term(const struct builder *builder, struct lw_as_term term, uint64_t *addend) {
    uint32_t own = builder->symbols[term.symbol];
    if (!term.section || (own && builder->as->symbols.items[term.symbol]->named_in_fixups))
        return own;
    *addend += term.offset;
    return builder->section_symbols[term.section];
}

/* ---- Fixups and properties ---- */

/* Fixups at one offset keep their order, which is that of their addresses in memory. */
static int compare_fixups(const void *first, const void *second) {
    const struct lw_as_fixup *a = *(const struct lw_as_fixup *const *)first;
    const struct lw_as_fixup *b = *(const struct lw_as_fixup *const *)second;
    if (a->offset != b->offset)
        return a->offset < b->offset ? -1 : 1;
    return (a > b) - (a < b);
}

static void add_fixups(struct builder *builder, const struct lw_as_section *from,
                       struct lw_section *section) {
    size_t count = from->fixups.count;
    const struct lw_as_fixup **sorted =
        LW_NEW_ARRAY(lw_as_pass_arena(builder->as), const struct lw_as_fixup *, count);
    for (size_t i = 0; i < count; i++)
        sorted[i] = &from->fixups.items[i];
    qsort(sorted, count, sizeof *sorted, compare_fixups);
    section->fixups = LW_NEW_ARRAY(builder->arena, struct lw_fixup, count);
    section->fixup_count = count;
    for (size_t i = 0; i < count; i++) {
        struct lw_fixup *fixup = &section->fixups[i];
        *fixup = (struct lw_fixup){.offset = sorted[i]->offset,
                                   .addend = sorted[i]->addend,
                                   .rule = sorted[i]->rule,
                                   .second = builder->symbols[sorted[i]->second.symbol]};
        fixup->symbol = name_term(builder, sorted[i]->term, &fixup->addend);
    }
}

static void add_properties(struct builder *builder) {
    struct lw_module *module = builder->module;
    size_t count = builder->as->pass.properties.count;
    module->properties = LW_NEW_ARRAY(builder->arena, struct lw_property, count + 1);
    for (size_t i = 0; i < count; i++) {
        const struct lw_as_property *from = &builder->as->pass.properties.items[i];
        struct lw_property *property = &module->properties[module->property_count++];
        property->name = keep(builder, from->name);
        property->text = keep(builder, from->text);
        property->value = from->value.constant;
        property->symbol = name_term(builder, from->value.terms[0], &property->value);
        property->section = module->symbols[property->symbol].section;
        property->place = lw_format(builder->arena, "%s:%u", from->path, (unsigned)from->line);
    }
}

struct lw_module *lw_as_build(struct lw_assembler *as, const char *path) {
    struct lw_arena *arena = &as->context->arena;
    uint32_t section_count = as->pass.section_count;
    struct lw_module *module = lw_module_create(arena, as->target, path, section_count,
                                                section_count + (uint32_t)as->symbols.count);
    struct builder builder = {as,
                              arena,
                              module,
                              LW_NEW_ARRAY(&as->arena, uint32_t, as->sections.count),
                              LW_NEW_ARRAY(&as->arena, uint32_t, as->sections.count),
                              LW_NEW_ARRAY(&as->arena, uint32_t, as->symbols.count)};
    module->section_count = module->symbol_count = 1;
    module->groups = LW_NEW_ARRAY(arena, struct lw_group, section_count + 1);
    module->name = keep(&builder, as->pass.module_name);
    add_sections(&builder);
    add_symbols(&builder, true);
    add_symbols(&builder, false);
    add_common_sections(&builder);
    for (uint32_t i = 1; i <= section_count; i++)
        if (builder.sections[i])
            add_fixups(&builder, as->sections.items[i], &module->sections[builder.sections[i]]);
    add_properties(&builder);
    module->has_entry = as->pass.has_start;
    module->entry = as->pass.start.constant;
    module->entry_symbol = name_term(&builder, as->pass.start.terms[0], &module->entry);
    return module;
}
