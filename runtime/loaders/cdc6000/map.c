/* A link, for the forms of the map that the editor's own listing is not. A segment is a section. */
#include "loaders/cdc6000/editor.h"

#include <inttypes.h>

static void add_part(struct lw_map *map, struct lw_map_output *segment,
                     const struct cdc_part *part) {
    struct lw_map_part entry = {.name = part->name,
                                .file = part->deck ? lw_module_label(map->arena, part->deck->module)
                                                   : "(linker)",
                                .address = part->address,
                                .size = part->length};
    if (part->kind == CDC_COMMON)
        entry.name = lw_text_of(lw_format(map->arena, "/%s/", lw_string(map->arena, part->name)));
    if (part->kind != CDC_INCLUDED && part->kind != CDC_CALLED)
        LW_PUSH(map->arena, &entry.symbols,
                (struct lw_map_symbol){entry.name, part->address, part->length});
    for (size_t i = 0; i < part->points.count; i++) {
        const struct cdc_point *point = part->points.items[i];
        LW_PUSH(map->arena, &entry.symbols,
                (struct lw_map_symbol){point->name, lw_cdc_address_of(point), 0});
    }
    LW_PUSH(map->arena, &segment->parts, entry);
}

/* A deck was called for by the first that refers to it, unless the editor had called it before. */
static void add_members(const struct cdc_editor *editor, struct lw_map *map) {
    struct lw_map_member *reasons =
        LW_NEW_ARRAY(editor->arena, struct lw_map_member, editor->parts.count);
    struct lw_map_members members = {0};
    for (size_t d = 0; d < editor->decks.count; d++) {
        const struct cdc_deck *deck = editor->decks.items[d];
        const struct cdc_part *own = deck->parts[CDC_SUBPROGRAM_SECTION];
        if (own && own->kind == CDC_CALLED) {
            struct lw_map_member member = reasons[own->number];
            member.module = deck->module;
            member.symbol = member.wanted_by ? member.symbol : LW_TEXT(CDC_SEGMENT_LOADER);
            LW_PUSH(editor->arena, &members, member);
        }
        for (uint32_t i = 1; i < deck->module->symbol_count; i++) {
            const struct cdc_point *target = deck->targets[i];
            const struct cdc_part *called =
                target && target->deck ? target->deck->parts[CDC_SUBPROGRAM_SECTION] : NULL;
            if (called && !reasons[called->number].wanted_by)
                reasons[called->number] =
                    (struct lw_map_member){.symbol = target->name, .wanted_by = deck->module};
        }
    }
    lw_map_add_members(map, members);
}

void lw_cdc_map_link(const struct cdc_editor *editor, struct cdc_map *whole) {
    struct lw_map *map = &whole->map;
    uint64_t number = editor->plan->number;
    size_t first = map->outputs.count;
    for (size_t i = LW_ROOT_SEGMENT; i < editor->tree.segments.count; i++) {
        const struct lw_overlay_segment *segment = &editor->tree.segments.items[i];
        const char *name = lw_format(map->arena, "link %" PRIu64 " segment %zu", number, i);
        struct lw_map_output *output =
            lw_map_add_output(map, lw_text_of(name), segment->address, segment->size);
        output->is_overlay = number || segment->parent;
        if (segment->parent)
            output->parent = map->outputs.items[first + segment->parent - LW_ROOT_SEGMENT];
        else if (number)
            output->parent = whole->link0;
        else
            whole->link0 = output;
    }
    for (size_t i = 0; i < editor->layout.count; i++) {
        const struct cdc_part *part = editor->layout.items[i];
        add_part(map, map->outputs.items[first + part->segment - LW_ROOT_SEGMENT], part);
    }
    add_members(editor, map);
    if (!number && editor->start) {
        map->has_entry = true;
        map->entry = lw_cdc_address_of(editor->start);
    }
}
