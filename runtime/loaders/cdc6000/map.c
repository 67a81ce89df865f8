/* The forms of the map that the editor's own listing is not: each link's map, added to one. */
#include "loaders/cdc6000/editor.h"

/* A common block is shown as /NAME/, as in the listing. */
static void name_blocks(const struct cdc_editor *editor, struct lw_names *named) {
    for (size_t i = 0; i < editor->parts.count; i++) {
        struct cdc_part *part = editor->parts.items[i];
        if (part->kind == CDC_COMMON)
            part->section->name =
                lw_text_of(lw_format(editor->arena, "/%s/", lw_string(editor->arena, part->name)));
        if (!lw_cdc_is_subprogram(part))
            *lw_names_slot(editor->arena, named, part->section->name) = part;
    }
}

/* A table or a block is a symbol too, and a block has the entry points that any deck puts in it. */
static void list_symbols(struct lw_arena *arena, struct lw_map_part *entry,
                         const struct cdc_part *part) {
    if (!part || part->section->name.data != entry->name.data)
        return;
    entry->symbols.count = 0;
    LW_PUSH(arena, &entry->symbols,
            (struct lw_map_symbol){entry->name, entry->address, entry->size});
    for (size_t i = 0; i < part->points.count; i++) {
        const struct lw_symbol *symbol = part->points.items[i]->symbol;
        LW_PUSH(arena, &entry->symbols, (struct lw_map_symbol){symbol->name, symbol->address, 0});
    }
}

static void add_segments(const struct cdc_editor *editor, struct cdc_map *whole,
                         struct lw_map_outputs outputs) {
    for (size_t i = 0; i < outputs.count; i++) {
        struct lw_map_output *output = outputs.items[i];
        if (editor->plan->number) {
            uint32_t parent = editor->tree.segments.items[LW_ROOT_SEGMENT + i].parent;
            output->is_overlay = true;
            output->parent = parent ? outputs.items[parent - LW_ROOT_SEGMENT] : whole->link0;
        } else {
            whole->link0 = output;
        }
        output->number = whole->map.outputs.count;
        LW_PUSH(editor->arena, &whole->map.outputs, output);
    }
}

void lw_cdc_map_link(const struct cdc_editor *editor, struct cdc_map *whole) {
    struct lw_names named = {0};
    name_blocks(editor, &named);
    struct lw_map own = lw_gather_map(editor->link);
    struct lw_map *map = &whole->map;
    for (size_t i = 0; i < own.outputs.count; i++) {
        struct lw_map_part *parts = own.outputs.items[i]->parts.items;
        for (size_t k = 0; k < own.outputs.items[i]->parts.count; k++)
            list_symbols(editor->arena, &parts[k], lw_names_get(&named, parts[k].name));
    }
    add_segments(editor, whole, own.outputs);
    lw_map_add_members(map, own.members);
    for (size_t i = 0; i < own.discarded.count; i++)
        LW_PUSH(editor->arena, &map->discarded, own.discarded.items[i]);
    for (size_t i = 0; i < own.other_symbols.count; i++)
        if (!editor->plan->number || !lw_scope_definition(editor->link, editor->scope->parent,
                                                          own.other_symbols.items[i].name))
            LW_PUSH(editor->arena, &map->other_symbols, own.other_symbols.items[i]);
    if (editor->plan->number)
        return;
    map->has_entry = own.has_entry;
    map->entry = own.entry;
    if (lw_script_arranges(editor->link->options) && own.regions.count)
        map->regions = own.regions;
}
