#include "loaders/cdc6000/plain.h"

#include "cdc6000.h"

/* Every deck that uses a common block has a section for it. One stands for them all: the first that
 * gives any data, with the largest length. */
static void choose_block(struct lw_arena *arena, struct lw_names *blocks,
                         struct lw_section *block) {
    void **slot = lw_names_slot(arena, blocks, block->name);
    struct lw_section *chosen = *slot ? *slot : block;
    uint64_t size = lw_max(chosen->size, block->size);
    if (!chosen->filled && block->filled)
        chosen = block;
    chosen->size = size;
    *slot = chosen;
}

static struct lw_symbol *symbol_for(struct lw_section *section) {
    struct lw_symbol *symbol = section->module->symbols;
    while (symbol->kind != LW_SYMBOL_SECTION ||
           &section->module->sections[symbol->section] != section)
        symbol++;
    return symbol;
}

static bool share_blocks(struct lw_link *link, const struct lw_names *blocks,
                         struct lw_module *module) {
    struct lw_arena *arena = &link->context->arena;
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        struct lw_symbol *symbol = &module->symbols[i];
        struct lw_section *block = &module->sections[symbol->section];
        struct lw_section *chosen =
            block->tag == CDC6000_COMMON_BLOCK ? lw_names_get(blocks, block->name) : block;
        if (chosen == block)
            continue;
        if (symbol->kind != LW_SYMBOL_SECTION)
            return lw_error(
                link->context, lw_module_label(arena, module),
                "the entry '%s' lies in a common block that another deck fills, so this "
                "cannot be linked by a script",
                lw_printable(arena, symbol->name));
        if (block->filled)
            lw_warning(link->context, lw_module_label(arena, module),
                       "its data for /%s/ is ignored, because that of %s came first",
                       lw_printable(arena, block->name), lw_module_label(arena, chosen->module));
        block->discarded = true;
        symbol->global = LW_NEW(arena, struct lw_global);
        *symbol->global =
            (struct lw_global){.symbol = symbol_for(chosen), .module = chosen->module};
    }
    return true;
}

static void take_entry(struct lw_link *link, const struct lw_module *module) {
    const struct lw_property *transfer = lw_module_property(module, "transfer");
    const struct lw_global *start =
        transfer ? lw_globals_find(link->globals, transfer->text) : NULL;
    if (!lw_is_defined(start))
        return;
    start->module->has_entry = true;
    start->module->entry_symbol = (uint32_t)(start->symbol - start->module->symbols);
}

bool lw_cdc_make_plain(struct lw_link *link) {
    struct lw_names blocks = {0};
    bool sound = true;
    for (size_t m = 0; m < link->modules.count; m++) {
        struct lw_module *module = link->modules.items[m];
        take_entry(link, module);
        for (uint32_t i = 1; i < module->section_count; i++)
            if (module->sections[i].tag == CDC6000_COMMON_BLOCK)
                choose_block(&link->context->arena, &blocks, &module->sections[i]);
    }
    for (size_t m = 0; m < link->modules.count; m++)
        sound &= share_blocks(link, &blocks, link->modules.items[m]);
    return sound;
}
