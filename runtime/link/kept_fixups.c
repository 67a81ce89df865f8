/* The fixups of an image that can be moved or linked again. Each is restated against the start of
 * the output that its target lies in, against no symbol if the target is absolute, or against the
 * name that is still undefined. */
#include "link/passes.h"

struct keeper {
    struct lw_link *link;
    struct lw_arena *arena;
    LW_VECTOR(struct lw_symbol) symbols; /* the image's, and those added here */
    uint32_t first_start;                /* the symbol of the start of section 1 */
    struct lw_names undefined;           /* their indexes */
    struct lw_fixups given;
};

static uint32_t add_symbol(struct keeper *keeper, struct lw_symbol symbol) {
    LW_PUSH(keeper->arena, &keeper->symbols, symbol);
    return (uint32_t)keeper->symbols.count - 1;
}

static uint32_t *index_of_undefined(struct keeper *keeper, struct lw_text name) {
    void **slot = lw_names_slot(keeper->arena, &keeper->undefined, name);
    if (!*slot)
        *slot = LW_NEW(keeper->arena, uint32_t);
    return *slot;
}

static void begin_symbols(struct keeper *keeper) {
    const struct lw_module *image = keeper->link->image;
    for (uint32_t i = 0; i < image->symbol_count; i++)
        if (add_symbol(keeper, image->symbols[i]) && image->symbols[i].definition == LW_UNDEFINED)
            *index_of_undefined(keeper, image->symbols[i].name) = i;
    keeper->first_start = image->symbol_count;
    for (uint32_t i = 1; i < image->section_count; i++)
        add_symbol(keeper, (struct lw_symbol){.section = i,
                                              .kind = LW_SYMBOL_SECTION,
                                              .address = image->sections[i].address});
}

/* Returns the image's symbol for `*addend` cells from a module's, and restates the addend. */
static uint32_t restate(struct keeper *keeper, struct lw_module *module, uint32_t index,
                        uint64_t *addend) {
    const struct lw_symbol *own = &module->symbols[index];
    struct lw_owned_symbol target = lw_definition_of(module, &module->symbols[index]);
    const struct lw_section *section = &target.module->sections[target.symbol->section];
    if (target.symbol->definition == LW_UNDEFINED) {
        uint32_t *known = index_of_undefined(keeper, own->global->name);
        if (!*known)
            *known = add_symbol(keeper, (struct lw_symbol){.name = own->global->name,
                                                           .binding = own->binding,
                                                           .definition = LW_UNDEFINED});
        return *known;
    }
    const struct lw_output *output = own->global && own->global->provided ? own->global->output
                                     : section->discarded                 ? NULL
                                                                          : section->output;
    *addend = own->state == LW_STATE_SCATTERED
                  ? lw_address_in(section, target.symbol->value + *addend)
                  : own->address + *addend;
    *addend -= output ? output->section.address : 0;
    return output ? keeper->first_start + output->index - 1 : 0;
}

/* A second symbol has no addend, so it gets a symbol of its own. */
static uint32_t restate_second(struct keeper *keeper, struct lw_module *module, uint32_t index) {
    uint64_t offset = 0;
    uint32_t base = restate(keeper, module, index, &offset);
    struct lw_symbol start = keeper->symbols.items[base];
    return start.definition == LW_UNDEFINED
               ? base
               : add_symbol(keeper, (struct lw_symbol){.section = start.section,
                                                       .value = offset,
                                                       .address = start.address + offset});
}

/* The expression is copied, with a symbol of its own for each operand. */
static uint32_t restate_operand(struct keeper *keeper, struct lw_module *module, uint32_t index) {
    struct lw_symbol symbol = module->symbols[index];
    if (symbol.kind != LW_SYMBOL_EXPRESSION)
        return index ? restate_second(keeper, module, index) : 0;
    symbol.value = restate_operand(keeper, module, (uint32_t)symbol.value);
    symbol.size = restate_operand(keeper, module, (uint32_t)symbol.size);
    return add_symbol(keeper, symbol);
}

static bool keep_part(struct keeper *keeper, const struct lw_section *part,
                      struct lw_fixups *kept) {
    if (!lw_section_fixups(keeper->link->context, part, &keeper->given))
        return false;
    for (size_t i = 0; i < keeper->given.count; i++) {
        struct lw_fixup fixup = keeper->given.items[i];
        if (lw_piece_count(part) && !lw_piece_at(part, fixup.offset)->kept)
            continue;
        fixup.offset = lw_address_in(part, fixup.offset) - part->output->section.address;
        fixup.symbol = part->module->symbols[fixup.symbol].kind == LW_SYMBOL_EXPRESSION
                           ? restate_operand(keeper, part->module, fixup.symbol)
                           : restate(keeper, part->module, fixup.symbol, &fixup.addend);
        fixup.second = restate_operand(keeper, part->module, fixup.second);
        LW_PUSH(keeper->arena, kept, fixup);
    }
    return true;
}

/* A later link needs what the modules said of themselves as a whole. */
static void keep_properties(struct lw_link *link) {
    struct lw_module *image = link->image;
    LW_VECTOR(struct lw_property) all = {0};
    for (uint32_t i = 0; i < image->property_count; i++)
        LW_PUSH(&link->context->arena, &all, image->properties[i]);
    for (size_t m = 0; m < link->modules.count; m++) {
        const struct lw_module *module = link->modules.items[m];
        for (uint32_t i = 1; i < module->property_count; i++)
            if (!module->properties[i].section && !module->properties[i].symbol)
                LW_PUSH(&link->context->arena, &all, module->properties[i]);
    }
    image->properties = all.items;
    image->property_count = (uint32_t)all.count;
}

bool lw_keep_fixups(struct lw_link *link) {
    struct keeper keeper = {.link = link, .arena = &link->context->arena};
    struct lw_module *image = link->image;
    begin_symbols(&keeper);
    keep_properties(link);
    for (uint32_t i = 1; i < image->section_count; i++) {
        struct lw_section *section = &image->sections[i];
        struct lw_fixups kept = {0};
        for (size_t k = 0; k < section->output->parts.count; k++)
            for (const struct lw_section *layer = section->output->parts.items[k]; layer;
                 layer = lw_next_layer(layer))
                if (!keep_part(&keeper, layer, &kept))
                    return false;
        lw_sort_fixups(keeper.arena, &kept, &(struct lw_fixups){0});
        section->fixups = kept.items;
        section->fixup_count = kept.count;
    }
    image->symbols = keeper.symbols.items;
    image->symbol_count = (uint32_t)keeper.symbols.count;
    return true;
}
