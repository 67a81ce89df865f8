/* Programs as the default loader needs them, when a linker script stands in for CLAMP. */
#include "loaders/univac1107/clamp.h"

/* A subroutine is called by its own name, which is not among its entrances. */
static void publish_name(struct lw_link *link, struct lw_module *module, struct lw_symbol *name) {
    struct lw_global *global = lw_globals_intern(link->globals, &link->context->arena, name->name);
    if (lw_is_defined(global))
        return;
    name->binding = LW_GLOBAL;
    name->global = global;
    global->module = module;
    global->symbol = name;
}

static bool make_symbol_plain(struct lw_link *link, struct lw_module *module,
                              struct lw_symbol *symbol) {
    struct lw_section *section = &module->sections[symbol->section];
    switch (symbol->tag) {
    case UNIVAC1107_NAME_TAG:
        publish_name(link, module, symbol);
        return true;
    case UNIVAC1107_DBANK_TAG:
        symbol[1].value = symbol->size;
        section->size = lw_max(section->size, symbol->size);
        return true;
    case UNIVAC1107_CORE_TAG:
    case UNIVAC1107_DRUM_TAG:
    case UNIVAC1107_EXEC_UNIT_TAG:
        return lw_error(link->context, lw_module_label(&link->context->arena, module),
                        "only CLAMP can assign '%s', so this cannot be linked by a script",
                        lw_printable(&link->context->arena, symbol->name));
    default:
        return true;
    }
}

bool lw_clamp_make_plain(struct lw_link *link) {
    bool is_good = true;
    for (size_t m = 0; m < link->modules.count; m++) {
        struct lw_module *module = link->modules.items[m];
        for (uint32_t i = 1; i < module->symbol_count; i++)
            is_good = make_symbol_plain(link, module, &module->symbols[i]) && is_good;
    }
    return is_good;
}
