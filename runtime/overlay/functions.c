#include "overlay/functions.h"

#include <stdlib.h>

static int compare_places(const struct lw_symbol *a, uint32_t section, uint64_t offset) {
    if (a->section != section)
        return a->section < section ? -1 : 1;
    return (a->value > offset) - (a->value < offset);
}

static int compare_symbols(const void *first, const void *second) {
    const struct lw_symbol *a = *(const struct lw_symbol *const *)first;
    const struct lw_symbol *b = *(const struct lw_symbol *const *)second;
    int order = compare_places(a, b->section, b->value);
    return order ? order : (a > b) - (a < b);
}

static bool may_be_part(const struct lw_symbol *symbol) {
    return symbol->binding == LW_LOCAL && symbol->name.size &&
           memchr(symbol->name.data, '.', symbol->name.size);
}

static bool is_cold_part(const struct lw_symbol *symbol) {
    return may_be_part(symbol) && lw_text_find(symbol->name, LW_TEXT(".cold")) < symbol->name.size;
}

static void list_functions(struct lw_functions *functions) {
    const struct lw_module *module = functions->module;
    if (functions->sorted)
        return;
    functions->sorted =
        LW_NEW_ARRAY(functions->arena, const struct lw_symbol *, module->symbol_count);
    functions->has_part = LW_NEW_ARRAY(functions->arena, bool, module->section_count);
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        const struct lw_symbol *symbol = &module->symbols[i];
        if (symbol->kind != LW_SYMBOL_FUNCTION || !symbol->section)
            continue;
        functions->sorted[functions->count++] = symbol;
        functions->has_part[symbol->section] |= may_be_part(symbol);
    }
    qsort(functions->sorted, functions->count, sizeof *functions->sorted, compare_symbols);
}

/* The last that starts in the section at or before the place, or NULL. */
static const struct lw_symbol *function_at(struct lw_functions *functions, uint32_t section,
                                           uint64_t offset) {
    list_functions(functions);
    size_t low = 0;
    for (size_t high = functions->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (compare_places(functions->sorted[middle], section, offset) <= 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low && functions->sorted[low - 1]->section == section ? functions->sorted[low - 1]
                                                                 : NULL;
}

bool lw_is_inside_function(struct lw_functions *functions, uint32_t section, uint64_t offset) {
    const struct lw_symbol *function = function_at(functions, section, offset);
    return function && offset - function->value < function->size &&
           (offset > function->value || is_cold_part(function));
}

bool lw_starts_whole_function(struct lw_functions *functions, uint32_t section, uint64_t offset) {
    const struct lw_symbol *function = function_at(functions, section, offset);
    return function && function->value == offset && !may_be_part(function);
}

bool lw_may_hold_part(struct lw_functions *functions, uint32_t section) {
    return !function_at(functions, section, UINT64_MAX) || functions->has_part[section];
}
