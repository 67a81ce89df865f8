/* Builds a map, and hands it to a printer. */
#include "report/map.h"

#include <stdlib.h>

struct lw_map lw_map_make(const struct lw_link *link) {
    return (struct lw_map){.arena = &link->context->arena,
                           .target = link->target,
                           .output = link->options->output,
                           .has_entry = link->has_entry,
                           .entry = link->entry};
}

struct lw_map_output *lw_map_add_output(struct lw_map *map, struct lw_text name, uint64_t address,
                                        uint64_t size) {
    struct lw_map_output *output = LW_NEW(map->arena, struct lw_map_output);
    *output = (struct lw_map_output){.number = map->outputs.count,
                                     .section = {.name = name, .address = address, .size = size}};
    LW_PUSH(map->arena, &map->outputs, output);
    return output;
}

static struct lw_text key_of(const struct lw_module *const *module) {
    return (struct lw_text){(const char *)module, sizeof(void *)};
}

void lw_map_add_members(struct lw_map *map, struct lw_map_members members) {
    struct lw_names by_module = {0};
    size_t first = map->members.count;
    for (size_t i = 0; i < members.count; i++)
        *lw_names_slot(map->arena, &by_module, key_of(&members.items[i].module)) =
            &members.items[i];
    for (size_t i = 0; i < members.count; i++) {
        struct lw_map_member member = members.items[i];
        const struct lw_map_member *asker = lw_names_get(&by_module, key_of(&member.wanted_by));
        member.asker = asker ? 1 + first + (size_t)(asker - members.items) : 0;
        LW_PUSH(map->arena, &map->members, member);
    }
}

void lw_map_stack_overlay(struct lw_map_output *output, const struct lw_map_output *previous) {
    while (previous && previous->section.address + previous->section.size > output->section.address)
        previous = previous->parent;
    output->is_overlay = true;
    output->parent = previous;
}

/* ---- Regions ---- */

static int compare_ranges(const void *left, const void *right) {
    uint64_t a = ((const struct lw_range *)left)->offset;
    uint64_t b = ((const struct lw_range *)right)->offset;
    return (a > b) - (a < b);
}

/* Of the outputs that start together, as overlays do, only the longest is listed. */
static void list_extents(struct lw_map *map) {
    struct lw_map_extents *extents = &map->extents;
    extents->count = 0;
    for (size_t i = 0; i < map->outputs.count; i++) {
        const struct lw_section *section = &map->outputs.items[i]->section;
        if (lw_map_takes_room(section))
            LW_PUSH(map->arena, extents, (struct lw_range){section->address, section->size});
    }
    if (extents->count > 1)
        qsort(extents->items, extents->count, sizeof extents->items[0], compare_ranges);
    size_t kept = 0;
    for (size_t i = 0; i < extents->count; i++) {
        struct lw_range extent = extents->items[i];
        if (!kept || extents->items[kept - 1].offset != extent.offset)
            extents->items[kept++] = extent;
        else if (extent.size > extents->items[kept - 1].size)
            extents->items[kept - 1] = extent;
    }
    extents->count = kept;
    map->outputs_in_extents = map->outputs.count;
}

static size_t first_extent_from(const struct lw_map_extents *extents, uint64_t address) {
    size_t low = 0;
    for (size_t high = extents->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (extents->items[middle].offset < address)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Overlays share cells, which count once. */
static uint64_t cells_used(struct lw_map *map, uint64_t origin, uint64_t length) {
    const struct lw_map_extents *extents = &map->extents;
    if (map->outputs_in_extents != map->outputs.count)
        list_extents(map);
    uint64_t used = 0;
    uint64_t reached = 0;
    for (size_t i = first_extent_from(extents, origin);
         i < extents->count && extents->items[i].offset - origin < length; i++) {
        uint64_t start = extents->items[i].offset - origin;
        uint64_t end = start + extents->items[i].size;
        if (end <= reached)
            continue;
        used += end - (start > reached ? start : reached);
        reached = end;
    }
    return used;
}

void lw_map_add_region(struct lw_map *map, struct lw_text name, uint64_t origin, uint64_t length) {
    struct lw_region region = {name, origin, length, cells_used(map, origin, length), 0};
    LW_PUSH(map->arena, &map->regions, region);
}

/* A memory of 2^64 cells is given as one fewer. */
static void add_machine_memory(struct lw_map *map) {
    unsigned bits = map->target->address_bits;
    map->memory = LW_MAP_MACHINE;
    lw_map_add_region(map, LW_TEXT("memory"), 0, bits < 64 ? UINT64_C(1) << bits : UINT64_MAX);
}

/* ---- Writing ---- */

static int compare_symbols(const void *left, const void *right) {
    const struct lw_map_symbol *a = left;
    const struct lw_map_symbol *b = right;
    if (a->address != b->address)
        return a->address < b->address ? -1 : 1;
    int order = lw_text_compare(a->name, b->name);
    return order ? order : (a->size > b->size) - (a->size < b->size);
}

static void sort_symbols(struct lw_map_symbols symbols) {
    if (symbols.count > 1)
        qsort(symbols.items, symbols.count, sizeof symbols.items[0], compare_symbols);
}

bool lw_write_given_map(const struct lw_link *link, struct lw_map *map) {
    static void (*const printers[])(const struct lw_map *map, FILE *stream) = {
        [LW_MAP_TEXT] = lw_print_text_map,
        [LW_MAP_JSON] = lw_print_json_map,
        [LW_MAP_XML] = lw_print_xml_map,
        [LW_MAP_HTML] = lw_print_html_map,
    };
    struct lw_output_file *file = lw_output_open(link->context, link->options->map, false);
    if (!file)
        return false;
    if (!map->regions.count)
        add_machine_memory(map);
    sort_symbols(map->other_symbols);
    for (size_t i = 0; i < map->outputs.count; i++)
        for (size_t p = 0; p < map->outputs.items[i]->parts.count; p++)
            sort_symbols(map->outputs.items[i]->parts.items[p].symbols);
    printers[link->options->map_format](map, lw_output_stream(file));
    return lw_output_commit(link->context, file);
}
