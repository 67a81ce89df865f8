/* Warnings that a library has for its users. A module's property "warning.NAME" is shown if another
 * module refers to NAME, and a plain "warning" whenever the module is linked. */
#include "loaders/elf/elf.h"

static bool refers_to(const struct lw_module *module, const struct lw_global *global) {
    for (uint32_t i = 1; i < module->symbol_count; i++)
        if (module->symbols[i].global == global && module->symbols[i].definition == LW_UNDEFINED)
            return true;
    return false;
}

/* Nearly always the name is what drew the owner from its library, which spares the search. */
static const struct lw_module *a_user_of(const struct lw_link *link, const struct lw_module *owner,
                                         const struct lw_global *global) {
    if (owner->taken_for == global && owner->taken_by)
        return owner->taken_by;
    for (size_t i = 0; i < link->modules.count; i++)
        if (refers_to(link->modules.items[i], global))
            return link->modules.items[i];
    return NULL;
}

static void show(struct lw_link *link, const struct lw_module *owner,
                 const struct lw_property *warning) {
    struct lw_arena *arena = &link->context->arena;
    struct lw_text prefix = LW_TEXT("warning.");
    if (lw_text_is(warning->name, "warning"))
        lw_warning(link->context, owner->path, "%s", lw_printable(arena, warning->text));
    if (!lw_text_starts(warning->name, prefix))
        return;
    struct lw_text name = {warning->name.data + prefix.size, warning->name.size - prefix.size};
    const struct lw_global *global = lw_globals_find(link->globals, name);
    const struct lw_module *user =
        global && global->referenced ? a_user_of(link, owner, global) : NULL;
    if (user)
        lw_warning(link->context, user->path, "'%s': %s", lw_printable(arena, name),
                   lw_printable(arena, warning->text));
}

void lw_elf_show_warnings(struct lw_elf *elf) {
    for (size_t i = 0; i < elf->link->modules.count; i++) {
        const struct lw_module *module = elf->link->modules.items[i];
        for (uint32_t k = 1; k < module->property_count; k++)
            show(elf->link, module, &module->properties[k]);
    }
}
