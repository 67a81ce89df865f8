/* How a description's `read` builds modules, and how `read` and `write` look at one.
 *
 * Every index that comes from a file is checked here, so the link passes need check none. */
#ifndef LW_OBJECT_DRAFT_H
#define LW_OBJECT_DRAFT_H

#include "object/read.h"
#include "object/values.h"

/* Ends the module in hand, if there is one, and starts another. */
uint64_t lw_new_module(struct lw_run *run, lw_line line, const struct lw_module *model);
void lw_finish_module(struct lw_run *run);

/* The module in hand. The first is started when it is first needed. */
LW_INLINE struct lw_module *lw_module_of(struct lw_run *run) {
    if (LW_UNLIKELY(!run->module))
        lw_new_module(run, NULL, &(struct lw_module){0});
    return run->module;
}

/* Each returns the new item's index. */
uint64_t lw_new_section(struct lw_run *run, lw_line line, const struct lw_section *model,
                        struct lw_view cells);
uint64_t lw_new_symbol(struct lw_run *run, lw_line line, const struct lw_symbol *model);
uint64_t lw_new_group(struct lw_run *run, lw_line line, const struct lw_group *model);
uint64_t lw_new_segment(struct lw_run *run, lw_line line, const struct lw_segment *model);
uint64_t lw_new_property(struct lw_run *run, lw_line line, const struct lw_property *model);

/* A module asks for a library by a property of this name, whose text is the library's. */
#define LW_NEEDED_LIBRARY "needed library"
uint64_t lw_new_library(struct lw_run *run, lw_line line, const struct lw_group *model);

struct lw_piece_model {
    uint32_t section, offset, size, parent, parent_rule;
    uint8_t kind;
};
uint64_t lw_new_piece(struct lw_run *run, lw_line line, const struct lw_piece_model *model);

/* `section` is 0 inside a deferred function, which decodes the fixups of one section. */
uint64_t lw_add_fixup(struct lw_run *run, lw_line line, uint64_t section, struct lw_fixup fixup);

LW_INLINE uint64_t lw_new_fixup(struct lw_run *run, lw_line line, uint64_t section,
                                struct lw_fixup fixup, bool known_rule) {
    struct lw_fixups *decoded = run->decoded;
    if (LW_UNLIKELY(!decoded || decoded->count == decoded->capacity || !known_rule || section ||
                    fixup.second || fixup.symbol >= run->module->symbol_count ||
                    fixup.offset >= run->decoding->filled))
        return lw_add_fixup(run, line, section, fixup);
    decoded->items[decoded->count++] = fixup;
    return decoded->count;
}

void lw_defer(struct lw_run *run, lw_line line, uint64_t section, lw_fixup_decoder *decoder,
              struct lw_view records);

/* Give cells of a section their values; a later value replaces an earlier one. */
void lw_store(struct lw_run *run, lw_line line, uint64_t section, uint64_t offset,
              struct lw_view cells);
void lw_fill(struct lw_run *run, lw_line line, uint64_t section, uint64_t offset, uint64_t count,
             uint64_t cell);

_Noreturn void lw_fail_index(struct lw_run *run, lw_line line, const char *what, uint64_t index,
                             uint32_t count) LW_COLD;

LW_INLINE uint32_t lw_index(struct lw_run *run, lw_line line, const char *what, uint64_t index,
                            uint32_t count) {
    if (LW_UNLIKELY(index >= count))
        lw_fail_index(run, line, what, index, count);
    return (uint32_t)index;
}

LW_INLINE struct lw_section *lw_section_at(struct lw_run *run, lw_line line, uint64_t index) {
    struct lw_module *module = lw_module_of(run);
    return &module->sections[lw_index(run, line, "section", index, module->section_count)];
}

LW_INLINE struct lw_symbol *lw_symbol_at(struct lw_run *run, lw_line line, uint64_t index) {
    struct lw_module *module = lw_module_of(run);
    return &module->symbols[lw_index(run, line, "symbol", index, module->symbol_count)];
}

LW_INLINE struct lw_group *lw_group_at(struct lw_run *run, lw_line line, uint64_t index) {
    struct lw_module *module = lw_module_of(run);
    return &module->groups[lw_index(run, line, "group", index, module->group_count)];
}

LW_INLINE struct lw_segment *lw_segment_at(struct lw_run *run, lw_line line, uint64_t index) {
    struct lw_module *module = lw_module_of(run);
    return &module->segments[lw_index(run, line, "segment", index, module->segment_count)];
}

LW_INLINE struct lw_property *lw_property_at(struct lw_run *run, lw_line line, uint64_t index) {
    struct lw_module *module = lw_module_of(run);
    return &module->properties[lw_index(run, line, "property", index, module->property_count)];
}

/* The index of the first property of that name, or 0. */
uint64_t lw_find_property(struct lw_run *run, struct lw_text name);

/* All of a section's cells, with zeros where none were stored. */
struct lw_view lw_cells_of(struct lw_run *run, lw_line line, struct lw_section *section);

struct lw_ranges {
    const struct lw_range *items;
    size_t count;
};

/* For writers. A section with no recorded runs has one, of its filled cells. */
struct lw_ranges lw_runs_of(struct lw_run *run, const struct lw_section *section);
struct lw_fixups lw_fixups_of(struct lw_run *run, lw_line line, const struct lw_section *section);

#endif
