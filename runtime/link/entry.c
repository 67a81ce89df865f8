/* Where the program starts. */
#include "link/passes.h"

const char *lw_undefined_entry_text(struct lw_arena *arena, struct lw_text name) {
    return lw_format(arena, "the entry point '%s' is undefined", lw_printable(arena, name));
}

static bool use_module_entry(struct lw_link *link, const struct lw_module *module) {
    const struct lw_symbol *symbol = &module->symbols[module->entry_symbol];
    link->has_entry = true;
    link->entry = symbol->address + module->entry;
    return symbol->state != LW_STATE_MISSING ||
           lw_error(link->context, module->path, "%s",
                    lw_undefined_entry_text(&link->context->arena, symbol->name));
}

/* Boot code and images of data have no use for the usual name. */
static void start_at_code(struct lw_link *link, const char *usual) {
    struct lw_arena *arena = &link->context->arena;
    for (size_t i = 0; !link->has_entry && i < link->outputs.count; i++) {
        const struct lw_section *section = &link->outputs.items[i]->section;
        link->has_entry = section->executable && section->size;
        link->entry = link->has_entry ? section->address : 0;
    }
    lw_warning(link->context, NULL, "%s; using %s, unless -e names another",
               lw_undefined_entry_text(arena, lw_text_of(usual)),
               lw_number_text(arena, (int64_t)link->entry, link->target->radix));
}

bool lw_link_find_entry(struct lw_link *link, const char *usual) {
    const char *given = link->options->entry;
    for (size_t i = 0; !given && i < link->modules.count; i++)
        if (link->modules.items[i]->has_entry)
            return use_module_entry(link, link->modules.items[i]);
    const char *name = given ? given : usual;
    if (!name)
        return true;
    const struct lw_global *global = lw_globals_find(link->globals, lw_text_of(name));
    link->entry = lw_global_address(link, global);
    link->has_entry = lw_is_defined(global) || lw_parse_number(lw_text_of(name), &link->entry);
    if (!link->has_entry && given)
        return lw_error(link->context, NULL, "%s",
                        lw_undefined_entry_text(&link->context->arena, lw_text_of(name)));
    if (!link->has_entry)
        start_at_code(link, usual);
    return true;
}
