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

/* A symbol that an expression asks about with DEFINED is not looked for. */
static void want_within(struct lw_layout *layout, const struct expression *whole,
                        const struct expression *part) {
    const char *name =
        part->operation == OP_SYMBOL ? lw_wrapped_name(layout->link, part->name) : NULL;
    struct script_symbol *symbol = name ? symbol_named(layout, name) : NULL;
    if (symbol && symbol->tested_in != whole) {
        lw_link_want(layout->link, name);
        LW_PUSH(layout->arena, &layout->wanted, symbol);
    }
    for (size_t i = 0; i < MOST_OPERANDS && part->operands[i]; i++)
        want_within(layout, whole, part->operands[i]);
}

static void want_symbols(struct lw_layout *layout, const struct expression *expression) {
    mark_tested(layout, expression, expression);
    want_within(layout, expression, expression);
}

/* Of `DEFINED(x) ? a : b`, the index of the operand that the inputs rule out; else 0. */
static size_t ruled_out(struct lw_layout *layout, const struct expression *expression) {
    if (expression->operation != OP_CHOOSE || expression->operands[0]->operation != OP_DEFINED)
        return 0;
    const struct script_symbol *symbol =
        symbol_named(layout, lw_wrapped_name(layout->link, expression->operands[0]->name));
    return symbol->original.symbol || (!symbol->first && lw_is_defined(symbol->global)) ? 2 : 0;
}

/* Keeps what an expression uses from dead-code removal: while `user` is used, or always if that is
 * NULL. */
static void keep_for(struct lw_layout *layout, const struct lw_global *user,
                     const struct expression *expression) {
    struct lw_link *link = layout->link;
    if (expression->operation == OP_SYMBOL) {
        struct lw_global *used =
            symbol_named(layout, lw_wrapped_name(link, expression->name))->global;
        if (user)
            lw_link_depend(link, user, used, NULL);
        else
            LW_PUSH(layout->arena, &link->roots, used);
    }
    for (size_t i = 0; i < MOST_OPERANDS && expression->operands[i]; i++)
        if (i == 0 || i != ruled_out(layout, expression))
            keep_for(layout, user, expression->operands[i]);
}

static void keep_symbols(struct lw_layout *layout, const struct expression *expression) {
    keep_for(layout, NULL, expression);
}

typedef void expression_visitor(struct lw_layout *layout, const struct expression *expression);

static void visit_each(struct lw_layout *layout, expression_visitor *visit,
                       const struct expression *const *expressions, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (expressions[i])
            visit(layout, expressions[i]);
}

/* All the expressions but those that are assigned to symbols. */
static void visit_unassigned(struct lw_layout *layout, expression_visitor *visit) {
    const struct lw_script *script = layout->script;
    for (size_t i = 0; i < script->regions.count; i++) {
        visit(layout, script->regions.items[i]->origin);
        visit(layout, script->regions.items[i]->length);
    }
    for (size_t i = 0; i < script->segments.count; i++) {
        visit_each(layout, visit, &script->segments.items[i]->load_address, 1);
        visit_each(layout, visit, &script->segments.items[i]->flags, 1);
    }
    for (size_t i = 0; i < layout->statements.count; i++) {
        const struct lw_script_statement *statement = layout->statements.items[i];
        if (!target_of(statement))
            visit_each(layout, visit, &statement->value, 1);
        if (statement->kind != STATEMENT_OUTPUT)
            continue;
        const struct placement *placement = &statement->output->placement;
        const struct expression *all[] = {placement->address, placement->load_address,
                                          placement->align, placement->part_align, placement->fill};
        visit_each(layout, visit, all, LW_COUNT(all));
    }
}

/* A script that stands after all the inputs has no say in which members they bring. */
static bool stands_last(const struct lw_layout *layout,
                        const struct lw_script_statement *statement) {
    for (size_t i = 0; i < layout->script->runs.count; i++) {
        const struct lw_script_run *run = &layout->script->runs.items[i];
        if (run->first <= statement->index && statement->index < run->end)
            return run->inputs_before == layout->link->options->inputs.count;
    }
    return false;
}

static void want_assigned(struct lw_layout *layout, bool is_resolved) {
    for (size_t i = 0; i < layout->statements.count; i++) {
        const struct lw_script_statement *statement = layout->statements.items[i];
        if (target_of(statement) && !is_provision(statement) &&
            stands_last(layout, statement) == is_resolved)
            want_symbols(layout, statement->value);
    }
}

static void require_named(struct lw_layout *layout) {
    if (lw_layout_entry(layout) && !layout->link->options->entry)
        lw_link_require(layout->link, lw_layout_entry(layout));
    for (size_t i = 0; i < layout->script->externs.count; i++)
        lw_link_require(layout->link, layout->script->externs.items[i].text);
}

static void keep_used(struct lw_layout *layout) {
    visit_unassigned(layout, keep_symbols);
    for (size_t i = 0; i < layout->statements.count; i++) {
        const struct lw_script_statement *statement = layout->statements.items[i];
        const struct script_symbol *symbol = note_of(layout, statement)->symbol;
        if (symbol)
            keep_for(layout, symbol->global, statement->value);
    }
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
    if (symbol->looks_at_inputs && symbol->original.symbol && symbol->original.symbol->section)
        lw_link_depend(layout->link, global, NULL,
                       &symbol->original.module->sections[symbol->original.symbol->section]);
    lw_link_define(layout->link, global->name)->referenced = true;
}

/* A definition made before resolution keeps a library member out. One that depends on what the
 * inputs define, or stands after them, must wait. */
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
        if (is_resolved || !(symbol->looks_at_inputs || stands_last(layout, statement)))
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
        want_symbols(layout, symbol->provision->value);
    }
}

/* What one PROVIDE uses may come from another, or from a library member that wants a third. */
static bool provide(struct lw_layout *layout) {
    struct lw_link *link = layout->link;
    size_t modules = 0;
    do {
        provide_wanted(layout);
        modules = link->modules.count;
        if (link->root->wanted.count && !lw_link_search_libraries(link))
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
    require_named(layout);
    want_assigned(layout, false);
    if (!lw_link_resolve(link) || !lw_layout_settle_constraints(layout))
        return false;
    lw_layout_name_sections(layout);
    want_assigned(layout, true);
    visit_unassigned(layout, want_symbols);
    define_assigned(layout, true);
    if (!provide(layout))
        return false;
    keep_used(layout);
    return link->context->errors == errors;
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
                     lw_format(layout->arena, "%s; using %s",
                               lw_undefined_entry_text(layout->arena, lw_text_of(named)),
                               shown_number(layout, link->entry)));
    return true;
}
