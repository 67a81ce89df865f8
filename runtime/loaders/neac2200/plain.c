/* Units as the default loader needs them, when a linker script stands in for ACARTG. */
#include "loaders/neac2200/job.h"

/* ACARTG adds to an address how far its area has moved, and the default loader adds where the area
 * is now; so where it was is taken off first. */
static bool count_from_areas(struct lw_link *link, const struct lw_neac_format *format,
                             struct lw_section *code) {
    const struct lw_module *module = code->module;
    struct lw_fixups fixups = {0};
    void *cells = lw_allocate(&link->context->arena, code->size, lw_cell_size(link->target->shape));
    memcpy(cells, code->cells, code->filled * lw_cell_size(link->target->shape));
    code->cells = cells;
    bool sound = lw_section_fixups(link->context, code, &fixups);
    for (size_t i = 0; sound && i < fixups.count; i++) {
        const struct lw_symbol *symbol = &module->symbols[fixups.items[i].symbol];
        bool is_common =
            symbol->tag == format->blank_common_tag || symbol->tag == format->labelled_common_tag;
        uint64_t was =
            is_common ? format->common_origin : module->sections[symbol->section].address;
        if (is_common || symbol->tag == format->delta_tag)
            sound = lw_apply_fixup(link->context, code, cells, &fixups.items[i], 0 - was);
    }
    return sound;
}

static void start_at_code(struct lw_module *module) {
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        if (module->symbols[i].kind == LW_SYMBOL_FUNCTION && module->symbols[i].section) {
            module->entry_symbol = i;
            module->entry = 0;
        }
    }
}

static const char *what_needs_acartg(const struct lw_neac_format *format,
                                     const struct lw_module *module) {
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        const struct lw_symbol *symbol = &module->symbols[i];
        if (symbol->tag == format->chain_tag)
            return "calls a chain";
        if (symbol->tag == format->labelled_common_tag && !symbol->name.size)
            return "does not name its labelled common";
    }
    return lw_module_property(module, "set-up") ? "has set-up code" : NULL;
}

bool lw_neac_make_plain(struct lw_link *link) {
    struct lw_neac_format format = lw_neac_format_of(link);
    bool sound = true;
    for (size_t i = 0; i < link->modules.count; i++) {
        struct lw_module *module = link->modules.items[i];
        const char *need = what_needs_acartg(&format, module);
        if (need)
            sound = lw_error(link->context, lw_module_label(&link->context->arena, module),
                             "this unit %s, so it cannot be linked by a script", need);
        else if (lw_module_property(module, "after code"))
            sound &= count_from_areas(link, &format, &module->sections[LW_NEAC_CODE]);
        start_at_code(module);
    }
    return sound;
}
