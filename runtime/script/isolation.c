/* NOCROSSREFS: output sections that are not in memory together must not refer to each other. */
#include "script/state.h"

static bool is_out_of_bounds(const struct lw_script_isolation *isolation, struct lw_text name) {
    for (size_t i = 0; i < (isolation->one_way ? 1 : isolation->sections.count); i++)
        if (lw_text_is(name, isolation->sections.items[i].text))
            return true;
    return false;
}

static void check_part(struct lw_layout *layout, const struct lw_script_isolation *isolation,
                       const struct lw_section *part) {
    struct lw_context *context = layout->link->context;
    struct lw_fixups fixups = {0};
    if (!lw_section_fixups(context, part, &fixups))
        return;
    for (size_t i = 0; i < fixups.count; i++) {
        struct lw_owned_symbol target =
            lw_definition_of(part->module, &part->module->symbols[fixups.items[i].symbol]);
        const struct lw_global *global = target.symbol->global;
        const struct lw_output *output =
            global && global->provided ? global->output
                                       : target.module->sections[target.symbol->section].output;
        if (output && output != part->output && is_out_of_bounds(isolation, output->section.name))
            lw_error(context, lw_section_place(layout->arena, part, fixups.items[i].offset),
                     "NOCROSSREFS forbids this reference from '%s' to '%s' in '%s'",
                     lw_printable(layout->arena, part->output->section.name),
                     lw_symbol_label(layout->arena, target.module, target.symbol),
                     lw_printable(layout->arena, output->section.name));
    }
}

void lw_layout_check_isolation(struct lw_layout *layout) {
    for (size_t i = 0; i < layout->script->isolations.count; i++) {
        const struct lw_script_isolation *isolation = layout->script->isolations.items[i];
        for (size_t k = isolation->one_way; k < isolation->sections.count; k++) {
            const struct lw_output *output =
                lw_link_find_output(layout->link, isolation->sections.items[k].text);
            for (size_t n = 0; output && n < output->parts.count; n++)
                check_part(layout, isolation, output->parts.items[n]);
        }
    }
}
