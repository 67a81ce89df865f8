#include "object/module.h"

#include "object/expression.h"
#include "object/target.h"

struct lw_module *lw_module_create(struct lw_arena *arena, const struct lw_target *target,
                                   const char *path, uint32_t sections, uint32_t symbols) {
    struct lw_module *module = LW_NEW(arena, struct lw_module);
    *module = (struct lw_module){.target = target,
                                 .path = path,
                                 .sections = LW_NEW_ARRAY(arena, struct lw_section, sections + 1),
                                 .symbols = LW_NEW_ARRAY(arena, struct lw_symbol, symbols + 1),
                                 .groups = LW_NEW(arena, struct lw_group),
                                 .segments = LW_NEW(arena, struct lw_segment),
                                 .properties = LW_NEW(arena, struct lw_property),
                                 .section_count = sections + 1,
                                 .symbol_count = symbols + 1,
                                 .group_count = 1,
                                 .segment_count = 1,
                                 .property_count = 1};
    for (uint32_t i = 0; i <= sections; i++)
        module->sections[i].module = module;
    return module;
}

struct lw_module *lw_module_copy(struct lw_arena *arena, const struct lw_module *module) {
    struct lw_module *copy = lw_duplicate(arena, module, 1, sizeof *module);
    copy->sections =
        lw_duplicate(arena, copy->sections, copy->section_count, sizeof *copy->sections);
    copy->symbols = lw_duplicate(arena, copy->symbols, copy->symbol_count, sizeof *copy->symbols);
    copy->groups = lw_duplicate(arena, copy->groups, copy->group_count, sizeof *copy->groups);
    copy->rank = 0;
    for (uint32_t i = 0; i < copy->section_count; i++) {
        struct lw_section *section = &copy->sections[i];
        section->module = copy;
        section->own_cells = false;
        if (section->details)
            section->details = lw_duplicate(arena, section->details, 1, sizeof *section->details);
        if (lw_piece_count(section))
            section->details->pieces = lw_duplicate(
                arena, section->details->pieces, lw_piece_count(section), sizeof(struct lw_piece));
    }
    for (uint32_t i = 0; i < copy->symbol_count; i++)
        copy->symbols[i].global = NULL;
    for (uint32_t i = 0; i < copy->group_count; i++)
        copy->groups[i].global = NULL;
    return copy;
}

const struct lw_property *lw_module_property(const struct lw_module *module, const char *name) {
    for (uint32_t i = 1; i < module->property_count; i++)
        if (lw_text_is(module->properties[i].name, name))
            return &module->properties[i];
    return NULL;
}

const char *lw_module_label(struct lw_arena *arena, const struct lw_module *module) {
    const char *path = lw_printable(arena, lw_text_of(module->path));
    if (module->name.size)
        path = lw_format(arena, "%s(%s)", path, lw_printable(arena, module->name));
    return module->distinction ? lw_format(arena, "%s[%s]", path, module->distinction) : path;
}

static const char *section_label(struct lw_arena *arena, const struct lw_section *section) {
    return section->name.size ? lw_printable(arena, section->name) : "(unnamed)";
}

const char *lw_section_place(struct lw_arena *arena, const struct lw_section *section,
                             uint64_t offset) {
    const struct lw_module *module = section->module;
    return lw_format(arena, "%s: %s+%s", lw_module_label(arena, module),
                     section_label(arena, section),
                     lw_number_text(arena, (int64_t)offset, module->target->radix));
}

enum { SHOWN_LEVELS = 4 };

static const char *expression_label(struct lw_arena *arena, const struct lw_module *module,
                                    const struct lw_symbol *symbol, unsigned levels) {
    if (symbol->kind != LW_SYMBOL_EXPRESSION)
        return symbol->name.size || symbol->section
                   ? lw_symbol_label(arena, module, symbol)
                   : lw_number_text(arena, (int64_t)symbol->value, module->target->radix);
    if (!levels)
        return "(...)";
    return lw_format(arena, levels == SHOWN_LEVELS ? "%s %s %s" : "(%s %s %s)",
                     expression_label(arena, module, &module->symbols[symbol->value], levels - 1),
                     lw_operator_of(symbol).data,
                     expression_label(arena, module, &module->symbols[symbol->size], levels - 1));
}

const char *lw_symbol_label(struct lw_arena *arena, const struct lw_module *module,
                            const struct lw_symbol *symbol) {
    if (symbol->kind == LW_SYMBOL_EXPRESSION)
        return expression_label(arena, module, symbol, SHOWN_LEVELS);
    if (symbol->name.size || !symbol->section)
        return lw_printable(arena, symbol->name);
    return section_label(arena, &module->sections[symbol->section]);
}

struct lw_section_details *lw_details_of(struct lw_arena *arena, struct lw_section *section) {
    if (!section->details)
        section->details = LW_NEW(arena, struct lw_section_details);
    return section->details;
}

/* Debugging information refers to strings at random, and each step of a bisection misses the cache.
 */
static void put_up_signposts(struct lw_arena *arena, struct lw_section_details *details) {
    const struct lw_piece *last = &details->pieces[details->piece_count - 1];
    while (last->offset >> details->signpost_shift > details->piece_count)
        details->signpost_shift++;
    details->signpost_count = (last->offset >> details->signpost_shift) + 1;
    details->signposts = LW_NEW_ARRAY(arena, uint32_t, details->signpost_count + 1);
    uint32_t piece = 0;
    for (uint64_t i = 0; i <= details->signpost_count; i++) {
        while (&details->pieces[piece] < last &&
               details->pieces[piece + 1].offset <= i << details->signpost_shift)
            piece++;
        details->signposts[i] = piece;
    }
}

void lw_set_pieces(struct lw_arena *arena, struct lw_section *section,
                   const struct lw_piece *pieces, size_t count) {
    enum { MANY_PIECES = 64 };
    struct lw_section_details *details = lw_details_of(arena, section);
    details->pieces = lw_duplicate(arena, pieces, count, sizeof *pieces);
    details->piece_count = count;
    /* A reader's pieces are looked at in order. */
    if (count >= MANY_PIECES && section->merged)
        put_up_signposts(arena, details);
}

struct lw_piece *lw_piece_at(const struct lw_section *section, uint64_t offset) {
    const struct lw_section_details *details = section->details;
    struct lw_piece *first = details->pieces;
    size_t count = details->piece_count;
    uint64_t post = offset >> details->signpost_shift;
    if (post < details->signpost_count) {
        first += details->signposts[post];
        count = details->signposts[post + 1] - details->signposts[post] + 1;
    }
    while (count > 1) {
        size_t half = count / 2;
        first += first[half].offset <= offset ? half : 0;
        count -= half;
    }
    return first;
}
