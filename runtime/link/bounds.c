#include "link/bounds.h"

#include "link/passes.h"

#include <ctype.h>

static bool is_identifier(struct lw_text name) {
    for (size_t i = 0; i < name.size; i++)
        if (!isalnum((unsigned char)name.data[i]) && name.data[i] != '_')
            return false;
    return name.size > 0;
}

static struct lw_pattern declared_pattern(const struct lw_target *target, enum lw_bound bound) {
    const struct lw_link_policy *policy = &target->policy;
    return bound == LW_BOUND_START ? policy->start_symbol
           : bound == LW_BOUND_END ? policy->end_symbol
                                   : policy->length_symbol;
}

static struct lw_pattern pattern_of(const struct lw_target *target, enum lw_bound bound) {
    static const struct lw_pattern usual[LW_BOUNDS] = {{"__start_", ""}, {"__stop_", ""}};
    return declared_pattern(target, bound).before ? declared_pattern(target, bound) : usual[bound];
}

bool lw_names_bound(const struct lw_target *target, enum lw_bound bound, struct lw_text symbol,
                    struct lw_text *section) {
    return lw_match_pattern(pattern_of(target, bound), symbol, section);
}

static bool has_bound(const struct lw_target *target, enum lw_bound bound, struct lw_text name) {
    return declared_pattern(target, bound).before ||
           (bound != LW_BOUND_LENGTH && is_identifier(name));
}

static struct lw_text bound_name(struct lw_link *link, enum lw_bound bound, struct lw_text name) {
    return lw_text_of(
        lw_fill_pattern(&link->context->arena, pattern_of(link->target, bound), name));
}

bool lw_has_bounds(const struct lw_target *target, struct lw_text section) {
    const struct lw_link_policy *policy = &target->policy;
    return policy->start_symbol.before || policy->end_symbol.before ||
           policy->length_symbol.before || is_identifier(section);
}

static bool is_bounded(const struct lw_target *target, const struct lw_section *section) {
    return !section->discarded && lw_has_bounds(target, section->name) &&
           (!section->output || lw_text_equal(section->output->section.name, section->name));
}

static void find_bounded(struct lw_link *link, struct lw_module *module, size_t index,
                         struct lw_context *context, void *found) {
    if (module->has_no_identifiers && !lw_has_bounds(link->target, LW_TEXT(".")))
        return;
    for (uint32_t i = 1; i < module->section_count; i++)
        if (is_bounded(link->target, &module->sections[i]))
            LW_PUSH(&context->arena, &((struct lw_sections *)found)[index], &module->sections[i]);
}

void lw_link_provide_bounds(struct lw_link *link) {
    struct lw_names seen = {0};
    size_t module_count = link->modules.count;
    struct lw_sections *found =
        LW_NEW_ARRAY(&link->context->arena, struct lw_sections, module_count);
    lw_for_each_module(link, find_bounded, found);
    for (size_t m = 0; m < module_count; m++) {
        for (size_t i = 0; i < found[m].count; i++) {
            struct lw_section *section = found[m].items[i];
            void **slot = lw_names_slot(&link->context->arena, &seen, section->name);
            if (*slot)
                continue;
            *slot = section;
            for (enum lw_bound bound = 0; bound < LW_BOUNDS; bound++)
                if (has_bound(link->target, bound, section->name))
                    lw_link_provide(link, bound_name(link, bound, section->name));
        }
    }
}

/* The first and last outputs of one name. There are several where sections are fixed. */
struct extent {
    struct lw_output *first, *last;
};

static uint64_t end_of(const struct lw_output *output) {
    return output->section.address + output->section.size;
}

static void extend(struct extent *extent, struct lw_output *output) {
    if (!extent->first || !extent->first->section.size)
        *extent = (struct extent){output, output};
    if (output->section.size && output->section.address < extent->first->section.address)
        extent->first = output;
    if (output->section.size && end_of(output) > end_of(extent->last))
        extent->last = output;
}

static void set_bound(struct lw_link *link, enum lw_bound bound, const struct extent *extent) {
    const struct lw_section *first = &extent->first->section;
    struct lw_global *global = lw_globals_find(link->globals, bound_name(link, bound, first->name));
    if (!global || !global->provided)
        return;
    if (bound == LW_BOUND_START)
        lw_link_set_symbol(global, extent->first, first->address);
    else if (bound == LW_BOUND_END)
        lw_link_set_symbol(global, extent->last, end_of(extent->last));
    else
        lw_link_set_symbol(global, NULL, end_of(extent->last) - first->address);
}

void lw_link_set_bounds(struct lw_link *link) {
    struct lw_arena *arena = &link->context->arena;
    struct lw_names extents = {0};
    for (size_t i = 0; i < link->outputs.count; i++) {
        struct lw_output *output = link->outputs.items[i];
        if (!lw_has_bounds(link->target, output->section.name))
            continue;
        void **extent = lw_names_slot(arena, &extents, output->section.name);
        *extent = *extent ? *extent : LW_NEW(arena, struct extent);
        extend(*extent, output);
        for (enum lw_bound bound = 0; bound < LW_BOUNDS; bound++)
            if (has_bound(link->target, bound, output->section.name))
                set_bound(link, bound, *extent);
    }
}
