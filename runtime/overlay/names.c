/* What a person calls a section of code: any symbol in it, its own name, or "FILE:SECTION". Where
 * even that is not its alone, "@N" after it tells the namesakes apart. */
#include "base/spelling.h"
#include "overlay/state.h"

#include <fnmatch.h>

struct lw_name_index {
    struct lw_names units; /* lw_unit_list, rising */
    struct lw_unit_label *labels;
    bool *has_several; /* for each unit: functions, so that none of their names speaks for it */
};

static struct lw_unit_list *add_name(struct lw_overlay_plan *state, struct lw_text name,
                                     uint32_t unit) {
    struct lw_arena *arena = state->program.arena;
    void **slot = lw_names_slot(arena, &state->names->units, name);
    struct lw_unit_list *list = *slot = *slot ? *slot : LW_NEW(arena, struct lw_unit_list);
    if (!list->count || list->items[list->count - 1] != unit)
        LW_PUSH(arena, list, unit);
    return list;
}

static const char *full_name(struct lw_arena *arena, const struct lw_section *section) {
    return lw_format(arena, "%s:%s", lw_module_label(arena, section->module),
                     lw_printable(arena, section->name));
}

/* The same without the file's folder, so that a plan still serves when the files move. */
static const char *short_name(const char *name) {
    const char *start = name;
    for (; *name && *name != '(' && *name != ':'; name++)
        start = *name == '/' ? name + 1 : start;
    return start;
}

/* The unit for which the symbol is a name, if any. */
static uint32_t unit_named_by(const struct lw_module *module, const struct lw_symbol *symbol) {
    bool is_name = symbol->global ? symbol->global->symbol == symbol
                                  : symbol->kind != LW_SYMBOL_SECTION && symbol->name.size &&
                                        !lw_is_temporary_name(symbol->name);
    return is_name ? lw_unit_of(&module->sections[symbol->section]) : LW_NO_UNIT;
}

/* A global symbol stands for its own section, whatever else has the name. */
static bool resolve(const struct lw_overlay_plan *state, struct lw_text name, uint32_t *unit) {
    const struct lw_global *global = lw_globals_find(state->link->globals, name);
    *unit = lw_is_defined(global) ? unit_named_by(global->module, global->symbol) : LW_NO_UNIT;
    const struct lw_unit_list *list = lw_names_get(&state->names->units, name);
    if (*unit == LW_NO_UNIT && list && list->count == 1)
        *unit = list->items[0];
    return *unit != LW_NO_UNIT;
}

/* Functions before other symbols, then global ones, then the first in the section. */
static bool is_better_label(const struct lw_symbol *symbol, const struct lw_symbol *other) {
    if (!other)
        return true;
    if ((symbol->kind == LW_SYMBOL_FUNCTION) != (other->kind == LW_SYMBOL_FUNCTION))
        return symbol->kind == LW_SYMBOL_FUNCTION;
    if (!symbol->global != !other->global)
        return symbol->global != NULL;
    return symbol->value < other->value;
}

static void label_by_symbols(struct lw_overlay_plan *state) {
    const struct lw_modules *modules = &state->link->modules;
    const struct lw_symbol **best =
        LW_NEW_ARRAY(state->program.arena, const struct lw_symbol *, state->section_count);
    for (size_t m = 0; m < modules->count; m++) {
        for (uint32_t i = 1; i < modules->items[m]->symbol_count; i++) {
            const struct lw_symbol *symbol = &modules->items[m]->symbols[i];
            uint32_t unit = unit_named_by(modules->items[m], symbol);
            uint32_t meant = 0;
            if (unit == LW_NO_UNIT)
                continue;
            state->names->has_several[unit] |= symbol->kind == LW_SYMBOL_FUNCTION && symbol->value;
            if (is_better_label(symbol, best[unit]) && resolve(state, symbol->name, &meant) &&
                meant == unit) {
                best[unit] = symbol;
                state->names->labels[unit].name = symbol->name;
            }
        }
    }
}

static void index_names(struct lw_overlay_plan *state) {
    struct lw_arena *arena = state->program.arena;
    const struct lw_modules *modules = &state->link->modules;
    if (state->names)
        return;
    state->names = LW_NEW(arena, struct lw_name_index);
    struct lw_unit_label *labels = state->names->labels =
        LW_NEW_ARRAY(arena, struct lw_unit_label, state->section_count + 1);
    state->names->has_several = LW_NEW_ARRAY(arena, bool, state->section_count);
    size_t *ordinals = LW_NEW_ARRAY(arena, size_t, state->section_count);
    for (uint32_t unit = 0; unit < state->section_count; unit++) {
        const char *name = full_name(arena, lw_section_of(state, unit));
        labels[unit].origin = short_name(name);
        labels[unit].name = lw_text_of(labels[unit].origin);
        ordinals[unit] = add_name(state, labels[unit].name, unit)->count;
        add_name(state, lw_text_of(name), unit);
        add_name(state, lw_section_of(state, unit)->name, unit);
    }
    for (size_t m = 0; m < modules->count; m++)
        for (uint32_t i = 1; i < modules->items[m]->symbol_count; i++)
            if (unit_named_by(modules->items[m], &modules->items[m]->symbols[i]) != LW_NO_UNIT)
                add_name(state, modules->items[m]->symbols[i].name,
                         unit_named_by(modules->items[m], &modules->items[m]->symbols[i]));
    for (uint32_t unit = 0; unit < state->section_count; unit++) {
        if (lw_units_named(state, labels[unit].name).count == 1)
            continue;
        labels[unit].name =
            lw_text_of(lw_format(arena, "%s@%zu", labels[unit].origin, ordinals[unit]));
        add_name(state, labels[unit].name, unit);
    }
    label_by_symbols(state);
}

const struct lw_unit_label *lw_label_units(struct lw_overlay_plan *state) {
    index_names(state);
    return state->names->labels;
}

const char *lw_name_section(void *owner, const void *section) {
    struct lw_overlay_plan *state = owner;
    uint32_t unit = lw_unit_of(section);
    if (unit == LW_NO_UNIT)
        return short_name(full_name(state->program.arena, section));
    const struct lw_unit_label *label = &lw_label_units(state)[unit];
    return state->names->has_several[unit] ? label->origin
                                           : lw_printable(state->program.arena, label->name);
}

struct lw_unit_list lw_units_named(struct lw_overlay_plan *state, struct lw_text name) {
    index_names(state);
    const struct lw_unit_list *list = lw_names_get(&state->names->units, name);
    return list ? *list : (struct lw_unit_list){0};
}

static bool refuse_name(const struct lw_overlay_plan *state, struct lw_word name) {
    struct lw_context *context = state->link->context;
    const char *hint = context->errors < LW_SHOWN_ERRORS
                           ? lw_hint_among(&context->arena, &state->names->units, name.text)
                           : "";
    return lw_word_error(context, name, "no function or section of code is called '%s'%s",
                         lw_printable(&context->arena, name.text), hint);
}

static void mark_matches(const struct lw_overlay_plan *state, const char *pattern, bool *matched) {
    const struct lw_names *names = &state->names->units;
    struct lw_arena copies = {0};
    for (const struct lw_name_entry *entry = names->entries;
         entry < names->entries + names->capacity; entry++) {
        const struct lw_unit_list *list = entry->value;
        if (entry->hash && fnmatch(pattern, lw_string(&copies, entry->name), 0) == 0)
            for (size_t i = 0; i < list->count; i++)
                matched[list->items[i]] = true;
    }
    lw_arena_free(&copies);
}

bool lw_match_units(struct lw_overlay_plan *state, struct lw_word pattern,
                    struct lw_unit_list *units) {
    struct lw_arena *arena = state->program.arena;
    const char *text = lw_string(arena, pattern.text);
    *units = lw_units_named(state, pattern.text);
    if (!units->count && strpbrk(text, "*?[")) {
        bool *matched = LW_NEW_ARRAY(arena, bool, state->section_count);
        mark_matches(state, text, matched);
        for (uint32_t unit = 0; unit < state->section_count; unit++)
            if (matched[unit])
                LW_PUSH(arena, units, unit);
    }
    return units->count || refuse_name(state, pattern);
}

bool lw_find_unit(struct lw_overlay_plan *state, struct lw_word name, uint32_t *unit) {
    struct lw_unit_list list = lw_units_named(state, name.text);
    if (resolve(state, name.text, unit))
        return true;
    if (!list.count)
        return refuse_name(state, name);
    return lw_word_error(
        state->link->context, name, "'%s' could mean %zu sections, such as %s or %s",
        lw_printable(state->program.arena, name.text), list.count,
        lw_printable(state->program.arena, state->names->labels[list.items[0]].name),
        lw_printable(state->program.arena, state->names->labels[list.items[1]].name));
}
