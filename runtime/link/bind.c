/* Gives every section and symbol its final address. */
#include "link/passes.h"
#include "object/expression.h"

enum { PREFETCH_DISTANCE = 8 };

static void place_sections(struct lw_link *link, struct lw_module *module, size_t index,
                           struct lw_context *context, void *argument) {
    (void)link, (void)index, (void)context, (void)argument;
    for (uint32_t i = 1; i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        if (section->output)
            section->address = section->output->section.address + section->offset;
    }
}

static uint64_t own_address(struct lw_owned_symbol definition) {
    const struct lw_symbol *symbol = definition.symbol;
    if (symbol->definition != LW_DEFINED)
        return 0;
    if (LW_UNLIKELY(symbol->kind == LW_SYMBOL_EXPRESSION))
        return symbol->address;
    return symbol->section
               ? lw_address_in(&definition.module->sections[symbol->section], symbol->value)
               : symbol->value;
}

uint64_t lw_symbol_address(const struct lw_link *link, struct lw_owned_symbol definition) {
    const struct lw_target *target = link->target;
    const struct lw_symbol *symbol = definition.symbol;
    for (size_t i = 0;
         symbol->kind == LW_SYMBOL_INDIRECT && symbol->slots && i < target->slot_count; i++)
        if (target->slots[i].stands_for_indirect)
            return link->slots->addresses[symbol->slots * target->slot_count + i];
    return own_address(definition);
}

static bool is_mismatched(const struct lw_symbol *symbol, struct lw_owned_symbol definition) {
    return definition.symbol != symbol && definition.symbol->section &&
           (symbol->kind == LW_SYMBOL_PER_THREAD) !=
               definition.module->sections[definition.symbol->section].per_thread;
}

/* An assembler may leave a per-thread reference unmarked, so then it is the rule that tells. */
bool lw_allow_mismatch(struct lw_site *site) {
    struct lw_link_site *own = (struct lw_link_site *)site;
    struct lw_arena *arena = &site->run.context->arena;
    const struct lw_export *judge = lw_target_export(own->link->target, "is_thread_rule");
    bool is_marked = site->symbol->kind == LW_SYMBOL_PER_THREAD;
    bool can_judge = judge && judge->compute && judge->argument_count == 1;
    if (site->section->unloaded ||
        (!is_marked && (!can_judge || judge->compute(&site->run, &(uint64_t){site->fixup->rule}))))
        return true;
    struct lw_owned_symbol target = lw_definition_of(own->module, (struct lw_symbol *)site->symbol);
    lw_run_report(
        &site->run, LW_ERROR, NULL,
        lw_format(arena, "'%s' is %sthread-local here, but its definition is%s\n  at %s",
                  lw_printable(arena, site->symbol->name), is_marked ? "" : "not ",
                  is_marked ? " not" : "",
                  lw_section_place(arena, &target.module->sections[target.symbol->section],
                                   target.symbol->value)));
    return false;
}

static void bind_symbol(const struct lw_link *link, struct lw_module *module,
                        struct lw_symbol *symbol) {
    struct lw_owned_symbol definition = lw_definition_of(module, symbol);
    const struct lw_section *section = &definition.module->sections[definition.symbol->section];
    if (definition.symbol != symbol) {
        symbol->slots = definition.symbol->slots;
        atomic_store_explicit(&symbol->needs,
                              atomic_load_explicit(&definition.symbol->needs, memory_order_relaxed),
                              memory_order_relaxed);
    }
    if (definition.symbol->definition == LW_UNDEFINED)
        symbol->state = symbol->binding == LW_WEAK ? LW_STATE_BOUND : LW_STATE_MISSING;
    else if (section->discarded)
        symbol->state = LW_STATE_DISCARDED;
    else if (is_mismatched(symbol, definition))
        symbol->state = LW_STATE_MISMATCHED;
    else
        symbol->state = definition.symbol->kind == LW_SYMBOL_SECTION &&
                                (lw_piece_count(section) || lw_reshaping_of(section))
                            ? LW_STATE_SCATTERED
                            : LW_STATE_BOUND;
    symbol->address = definition.symbol->definition == LW_UNDEFINED ? link->missing_address
                      : section->discarded                          ? 0
                                           : lw_symbol_address(link, definition);
}

/* Its operands come before it, and so are bound already. */
static void bind_expression(const struct lw_module *module, struct lw_symbol *symbol) {
    const struct lw_symbol *left = &module->symbols[symbol->value];
    const struct lw_symbol *right = &module->symbols[symbol->size];
    bool is_known = lw_operate(symbol, left->address, right->address, &symbol->address);
    symbol->state = is_known && lw_has_address(left) && lw_has_address(right) ? LW_STATE_BOUND
                                                                              : LW_STATE_UNKNOWN;
}

static void bind_symbols(struct lw_link *link, struct lw_module *module, size_t index,
                         struct lw_context *context, void *argument) {
    (void)index, (void)context, (void)argument;
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        if (i + 2 * PREFETCH_DISTANCE < module->symbol_count) {
            const struct lw_global *near = module->symbols[i + PREFETCH_DISTANCE].global;
            LW_PREFETCH(module->symbols[i + 2 * PREFETCH_DISTANCE].global);
            if (near)
                LW_PREFETCH(near->symbol);
        }
        if (LW_UNLIKELY(module->symbols[i].kind == LW_SYMBOL_EXPRESSION))
            bind_expression(module, &module->symbols[i]);
        else
            bind_symbol(link, module, &module->symbols[i]);
    }
}

uint64_t lw_global_address(const struct lw_link *link, const struct lw_global *global) {
    if (!lw_is_defined(global) || global->module->sections[global->symbol->section].discarded)
        return 0;
    return lw_symbol_address(link, (struct lw_owned_symbol){global->module, global->symbol});
}

bool lw_bind_addresses(struct lw_link *link) {
    lw_place_layers(link);
    lw_for_each_module(link, place_sections, NULL);
    lw_place_slots(link);
    bool assigned = lw_obey_assignments(link);
    lw_for_each_module(link, bind_symbols, NULL);
    for (size_t i = 0; i < link->target->anchor_count; i++)
        link->anchors[i] = lw_global_address(
            link, lw_globals_find(link->globals, lw_text_of(link->target->anchors[i])));
    return assigned;
}

bool lw_link_bind(struct lw_link *link) {
    return lw_bind_addresses(link) && lw_check_memory(link) && lw_fill_slots(link);
}

static const struct lw_output *output_of(struct lw_owned_symbol definition) {
    const struct lw_symbol *symbol = definition.symbol;
    if (symbol->section)
        return definition.module->sections[symbol->section].output;
    return symbol->global && symbol->global->provided ? symbol->global->output : NULL;
}

static struct lw_referent describe_referent(const struct lw_site *site) {
    const struct lw_link_site *own = (const struct lw_link_site *)site;
    struct lw_owned_symbol definition =
        lw_definition_of(own->module, (struct lw_symbol *)site->symbol);
    const struct lw_symbol *symbol = definition.symbol;
    bool defined = symbol->definition != LW_UNDEFINED;
    bool placed = !site->need && !definition.module->sections[symbol->section].discarded;
    const struct lw_output *output = placed ? output_of(definition) : NULL;
    /* Where a provided symbol lies is not known while scanning, so it counts as absolute. */
    return (struct lw_referent){.defined = defined,
                                .absolute = defined && !symbol->section,
                                .indirect = symbol->kind == LW_SYMBOL_INDIRECT,
                                .size = symbol->size,
                                .tag = symbol->tag,
                                .value = placed ? own_address(definition) : 0,
                                .placed = output != NULL,
                                .executable = output && output->section.executable};
}

void lw_link_site_init(struct lw_link_site *site, struct lw_link *link, struct lw_context *context,
                       struct lw_module *module) {
    lw_site_init(&site->site, context, link->target);
    site->link = link;
    site->module = module;
    site->warmed = NULL;
    site->site.symbols = module ? module->symbols : NULL;
    site->site.anchors = link->anchors;
    site->site.slot_addresses = link->slots->addresses;
    site->site.flags = link->flags;
    site->site.keeps_code = link->options->no_relaxing;
    site->site.describe = describe_referent;
}

bool lw_link_fill_template(struct lw_link *link, const struct lw_template *template, void *cells,
                           uint64_t address, const uint64_t *arguments) {
    struct lw_link_site own;
    lw_link_site_init(&own, link, link->context, NULL);
    own.site.cells = cells;
    own.site.address = address;
    return lw_site_fill(&own.site, template, arguments);
}
