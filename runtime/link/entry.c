/* Where the program starts. */
#include "link/passes.h"

static bool use_module_entry(struct lw_link *link, const struct lw_module *module) {
    const struct lw_symbol *symbol = &module->symbols[module->entry_symbol];
    link->has_entry = true;
    link->entry = symbol->address + module->entry;
    return symbol->state != LW_STATE_MISSING ||
           lw_error(link->context, module->path, "the entry point '%s' is undefined",
                    lw_printable(&link->context->arena, symbol->name));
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
    return link->has_entry || lw_error(link->context, NULL, "the entry point '%s' is undefined%s",
                                       lw_printable(&link->context->arena, lw_text_of(name)),
                                       given ? "" : "; name another with -e");
}
