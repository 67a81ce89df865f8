/* Which symbols a script defines, and which it needs from the inputs. */
#include "script/state.h"

struct script_symbol *lw_layout_symbol(const struct lw_layout *layout, const char *name) {
    return lw_names_get(&layout->symbols, lw_text_of(name));
}

static struct script_symbol *symbol_named(struct lw_layout *layout, const char *name) {
    void **slot = lw_names_slot(layout->arena, &layout->symbols, lw_text_of(name));
    if (!*slot) {
        struct script_symbol *symbol = *slot = LW_NEW(layout->arena, struct script_symbol);
        symbol->global = lw_globals_intern(layout->link->globals, layout->arena, lw_text_of(name));
    }
    return *slot;
}

static const char *target_of(const struct lw_script_statement *statement) {
    return statement->kind == STATEMENT_ASSIGN ? statement->assignment.name : NULL;
}

static bool is_provision(const struct lw_script_statement *statement) {
    return target_of(statement) && statement->assignment.provided;
}

static bool is_obeyed(const struct lw_layout *layout, const struct lw_script_statement *statement) {
    const struct placed *placed = note_of(layout, statement)->placed;
    return !placed || (placed->output && !placed->disabled);
}

static bool mentions(const struct expression *expression, enum operation operation,
                     const char *name) {
    if (!expression)
        return false;
    if (expression->operation == operation && strcmp(expression->name, name) == 0)
        return true;
    for (size_t i = 0; i < MOST_OPERANDS; i++)
        if (mentions(expression->operands[i], operation, name))
            return true;
    return false;
}

static void mark_tested(struct lw_layout *layout, const struct expression *whole,
                        const struct expression *part) {
    if (part->operation == OP_DEFINED)
        symbol_named(layout, lw_wrapped_name(layout->link, part->name))->tested_in = whole;
    for (size_t i = 0; i < MOST_OPERANDS && part->operands[i]; i++)
        mark_tested(layout, whole, part->operands[i]);
}

/* A symbol that an expression asks about with DEFINED is kept, but not looked for. */
static void want_within(struct lw_layout *layout, const struct expression *whole,
                        const struct expression *part) {
    const char *name =
        part->operation == OP_SYMBOL ? lw_wrapped_name(layout->link, part->name) : NULL;
    struct script_symbol *symbol = name ? symbol_named(layout, name) : NULL;
    if (symbol && symbol->tested_in == whole) {
        LW_PUSH(layout->arena, &layout->link->roots, symbol->global);
    } else if (symbol) {
        lw_link_require(layout->link, name);
        LW_PUSH(layout->arena, &layout->wanted, symbol);
    }
    for (size_t i = 0; i < MOST_OPERANDS && part->operands[i]; i++)
        want_within(layout, whole, part->operands[i]);
}

static void want_symbols(struct lw_layout *layout, const struct expression *expression) {
    if (!expression)
        return;
    mark_tested(layout, expression, expression);
    want_within(layout, expression, expression);
}

static void want_for_statement(struct lw_layout *layout,
                               const struct lw_script_statement *statement) {
    want_symbols(layout, statement->value);
    if (statement->kind != STATEMENT_OUTPUT)
        return;
    const struct placement *placement = &statement->output->placement;
    const struct expression *all[] = {placement->address, placement->load_address, placement->align,
                                      placement->part_align, placement->fill};
    for (size_t i = 0; i < LW_COUNT(all); i++)
        want_symbols(layout, all[i]);
}

static void want_all(struct lw_layout *layout) {
    const struct lw_script *script = layout->script;
    if (lw_layout_entry(layout) && !layout->link->options->entry)
        lw_link_require(layout->link, lw_layout_entry(layout));
    for (size_t i = 0; i < script->externs.count; i++)
        lw_link_require(layout->link, script->externs.items[i].text);
    for (size_t i = 0; i < script->regions.count; i++) {
        want_symbols(layout, script->regions.items[i]->origin);
        want_symbols(layout, script->regions.items[i]->length);
    }
    for (size_t i = 0; i < script->segments.count; i++) {
        want_symbols(layout, script->segments.items[i]->load_address);
        want_symbols(layout, script->segments.items[i]->flags);
    }
    for (size_t i = 0; i < layout->statements.count; i++)
        if (!is_provision(layout->statements.items[i]))
            want_for_statement(layout, layout->statements.items[i]);
}

static void define(struct lw_layout *layout, const struct lw_script_statement *statement) {
    struct script_symbol *symbol = symbol_named(layout, target_of(statement));
    struct lw_global *global = symbol->global;
    note_of(layout, statement)->symbol = symbol;
    global->hidden |= statement->assignment.hidden;
    if (symbol->first)
        return;
    symbol->first = statement;
    if (lw_is_defined(global) && global->symbol->definition == LW_DEFINED)
        symbol->original = (struct lw_owned_symbol){global->module, global->symbol};
    if (symbol->original.symbol && symbol->original.symbol->section)
        symbol->original.module->sections[symbol->original.symbol->section].retained = true;
    lw_link_define(layout->link, global->name)->referenced = true;
}

/* A definition made before resolution keeps a library member out. One that depends on what the
 * inputs define must wait until after. */
static void define_assigned(struct lw_layout *layout, bool is_resolved) {
    for (size_t i = 0; i < layout->statements.count; i++) {
        const struct lw_script_statement *statement = layout->statements.items[i];
        const char *name = target_of(statement);
        if (!name || is_provision(statement) || !is_obeyed(layout, statement) ||
            lw_assignment_of(layout->link, name))
            continue;
        struct script_symbol *symbol = symbol_named(layout, name);
        if (!symbol->first)
            symbol->looks_at_inputs |= mentions(statement->value, OP_DEFINED, name) ||
                                       mentions(statement->value, OP_SYMBOL, name);
        if (is_resolved || !symbol->looks_at_inputs)
            define(layout, statement);
    }
}

static void provide_wanted(struct lw_layout *layout) {
    for (size_t i = 0; i < layout->statements.count; i++) {
        const struct lw_script_statement *statement = layout->statements.items[i];
        if (!is_provision(statement) || !is_obeyed(layout, statement))
            continue;
        struct script_symbol *symbol = symbol_named(layout, target_of(statement));
        symbol->provision = symbol->provision ? symbol->provision : statement;
        LW_PUSH(layout->arena, &layout->wanted, symbol);
    }
    while (layout->wanted.count) {
        const struct script_symbol *symbol = layout->wanted.items[--layout->wanted.count];
        if (!symbol->provision || !symbol->global->referenced || lw_is_defined(symbol->global))
            continue;
        define(layout, symbol->provision);
        want_for_statement(layout, symbol->provision);
    }
}

/* What one PROVIDE uses may come from another, or from a library member that wants a third. */
static bool provide(struct lw_layout *layout) {
    struct lw_link *link = layout->link;
    size_t modules = 0;
    do {
        provide_wanted(layout);
        modules = link->modules.count;
        if (link->wanted.count && !lw_link_search_libraries(link))
            return false;
    } while (link->modules.count > modules);
    lw_link_order_modules(link);
    return true;
}

bool lw_layout_resolve(struct lw_link *link, struct lw_layout *layout) {
    if (!layout)
        return lw_link_resolve(link);
    size_t errors = link->context->errors;
    define_assigned(layout, false);
    want_all(layout);
    if (!lw_link_resolve(link) || !lw_layout_settle_constraints(layout))
        return false;
    lw_layout_name_sections(layout);
    define_assigned(layout, true);
    return provide(layout) && link->context->errors == errors;
}

const char *lw_layout_entry(const struct lw_layout *layout) {
    return layout ? layout->script->entry.text : NULL;
}

static bool defines(const struct lw_link *link, const char *name) {
    return name && lw_is_defined(lw_globals_find(link->globals, lw_text_of(name)));
}

/* Firmware often has no entry point of its own, so here the start of the code will do. */
bool lw_layout_find_entry(struct lw_link *link, struct lw_layout *layout, const char *usual) {
    const char *named = lw_layout_entry(layout);
    uint64_t number = 0;
    if (link->options->entry || (!named && !lw_script_replaces_usual(link->options)))
        return lw_link_find_entry(link, usual);
    if (named && (defines(link, named) || lw_parse_number(lw_text_of(named), &number))) {
        const struct lw_link_options *given = link->options;
        struct lw_link_options options = *given;
        options.entry = named;
        link->options = &options;
        bool found = lw_link_find_entry(link, NULL);
        link->options = given;
        return found;
    }
    if (!lw_link_find_entry(link, defines(link, usual) ? usual : NULL))
        return false;
    const struct lw_output *code = lw_link_find_output(link, ".text");
    if (!link->has_entry && code) {
        link->has_entry = true;
        link->entry = code->section.address;
    }
    if (named)
        lw_report_at(link->context, LW_WARNING, layout->script->entry.position,
                     lw_format(layout->arena, "the entry point '%s' is undefined; using %s",
                               shown_name(layout, named), shown_number(layout, link->entry)));
    return true;
}
