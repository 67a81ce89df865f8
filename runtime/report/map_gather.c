/* The map of a link that the core has laid out. */
#include "report/map.h"

#include <stdlib.h>

/* A module's label, and the symbols of each of its sections. */
struct contents {
    const char *file;
    struct lw_map_symbols *symbols;
};

struct gatherer {
    const struct lw_link *link;
    struct lw_arena *arena;
    struct lw_map map;
    struct lw_names contents;      /* by the bytes of the module's address */
    struct lw_map_output **scopes; /* by number, the entry of each one's first output */
    struct lw_map_members members;
};

/* `pointer` is where a pointer is kept. */
static struct lw_text key_of(const void *pointer) {
    return (struct lw_text){pointer, sizeof(void *)};
}

/* Of the local symbols, only functions and data are worth a line. */
static bool is_listed(const struct lw_symbol *symbol) {
    if (symbol->definition != LW_DEFINED || !symbol->name.size)
        return false;
    if (symbol->global)
        return symbol->global->symbol == symbol &&
               (symbol->global->referenced || !symbol->global->provided);
    return symbol->kind != LW_SYMBOL_PLAIN && symbol->kind != LW_SYMBOL_SECTION &&
           symbol->kind != LW_SYMBOL_FILE;
}

static void gather_symbols(struct gatherer *gatherer, const struct lw_module *module,
                           struct contents *contents) {
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        const struct lw_symbol *symbol = &module->symbols[i];
        const struct lw_section *section = &module->sections[symbol->section];
        if (!is_listed(symbol))
            continue;
        struct lw_map_symbol entry = {symbol->name, symbol->address, symbol->size};
        if (!symbol->section || (symbol->global && symbol->global->provided)) {
            LW_PUSH(gatherer->arena, &gatherer->map.other_symbols, entry);
        } else if (section->output && !section->discarded) {
            entry.address = lw_address_in(section, symbol->value);
            entry.size = lw_size_in(section, symbol);
            LW_PUSH(gatherer->arena, &contents->symbols[symbol->section], entry);
        }
    }
}

static void gather_module(struct gatherer *gatherer, struct lw_module *const *place) {
    struct lw_arena *arena = gatherer->arena;
    const struct lw_module *module = *place;
    struct contents *contents = LW_NEW(arena, struct contents);
    contents->file = lw_module_label(arena, module);
    contents->symbols = LW_NEW_ARRAY(arena, struct lw_map_symbols, module->section_count);
    *lw_names_slot(arena, &gatherer->contents, key_of(place)) = contents;
    gather_symbols(gatherer, module, contents);

    if (module->taken_for)
        LW_PUSH(arena, &gatherer->members,
                (struct lw_map_member){.module = module,
                                       .symbol = module->taken_for->name,
                                       .wanted_by = module->taken_by});
    for (uint32_t i = 1; i < module->section_count; i++) {
        const struct lw_section *section = &module->sections[i];
        struct lw_map_part part = {
            .name = section->name, .file = contents->file, .size = section->size};
        if (section->discarded && section->size)
            LW_PUSH(arena, &gatherer->map.discarded, part);
    }
}

static void gather_part(struct gatherer *gatherer, struct lw_map_output *entry,
                        const struct lw_section *section) {
    const struct contents *contents = lw_names_get(&gatherer->contents, key_of(&section->module));
    struct lw_map_part part = {
        .name = section->name,
        .file = contents->file,
        .address = entry->section.address + section->offset,
        .size = section->size,
        .align = section->align,
        .symbols = contents->symbols[section - section->module->sections],
    };
    if (part.size || part.symbols.count)
        LW_PUSH(gatherer->arena, &entry->parts, part);
}

static struct lw_map_output *gather_output(struct gatherer *gatherer,
                                           const struct lw_output *output) {
    struct lw_map_output *entry = lw_map_add_output(&gatherer->map, output->section.name, 0, 0);
    entry->section = output->section;
    entry->load_shift = output->load_shift;
    if (output->scope && output->scope->output == output)
        gatherer->scopes[output->scope->number] = entry;
    for (size_t i = 0; i < output->parts.count; i++)
        for (const struct lw_section *layer = output->parts.items[i]; layer;
             layer = lw_next_layer(layer))
            gather_part(gatherer, entry, layer);
    return entry;
}

static int compare_addresses(const void *left, const void *right) {
    return lw_compare_places(&(*(struct lw_map_output *const *)left)->section,
                             &(*(struct lw_map_output *const *)right)->section);
}

/* An output that may share its addresses is an overlay only if it does. */
static void gather_outputs(struct gatherer *gatherer) {
    struct lw_map_outputs sharers = {0};
    for (size_t i = 0; i < gatherer->link->outputs.count; i++) {
        const struct lw_output *output = gatherer->link->outputs.items[i];
        struct lw_map_output *entry = gather_output(gatherer, output);
        if (lw_may_overlap(output) && lw_map_takes_room(&output->section))
            LW_PUSH(gatherer->arena, &sharers, entry);
    }
    if (sharers.count < 2)
        return;
    qsort(sharers.items, sharers.count, sizeof(struct lw_map_output *), compare_addresses);
    struct lw_map_output *furthest = sharers.items[0];
    for (size_t i = 1; i < sharers.count; i++) {
        struct lw_map_output *next = sharers.items[i];
        uint64_t distance = next->section.address - furthest->section.address;
        bool is_apart = next->section.space != furthest->section.space;
        if (!is_apart && distance < furthest->section.size)
            furthest->is_overlay = next->is_overlay = true;
        if (is_apart || distance + next->section.size > furthest->section.size)
            furthest = next;
    }
}

/* An overlay's parent is the nearest scope beneath it that has an output. */
static void gather_overlays(struct gatherer *gatherer) {
    const struct lw_link *link = gatherer->link;
    for (size_t i = 0; i < link->overlays.count; i++)
        gather_output(gatherer, link->overlays.items[i])->is_overlay = true;
    for (size_t i = 1; i < link->scopes.count; i++) {
        struct lw_map_output *entry = gatherer->scopes[i];
        for (const struct lw_scope *below = link->scopes.items[i]->parent;
             entry && entry->is_overlay && below && !entry->parent; below = below->parent)
            entry->parent = gatherer->scopes[below->number];
    }
}

static void gather_regions(const struct lw_link *link, struct lw_map *map) {
    for (size_t i = 0; i < link->regions.count; i++)
        LW_PUSH(map->arena, &map->regions, link->regions.items[i]);
    if (map->regions.count)
        return;
    map->memory = LW_MAP_SEGMENTS;
    for (size_t i = 0; i < link->segments.count; i++) {
        const struct lw_segment *segment = &link->segments.items[i];
        if (segment->kind != LW_SEGMENT_LOAD || !segment->size)
            continue;
        const char *name = lw_format(map->arena, "segment %zu (r%s%s)", map->regions.count + 1,
                                     segment->writable ? "w" : "", segment->executable ? "x" : "");
        lw_map_add_region(map, lw_text_of(name), segment->address, segment->size);
    }
}

struct lw_map lw_gather_map(const struct lw_link *link) {
    struct gatherer gatherer = {
        .link = link, .arena = &link->context->arena, .map = lw_map_make(link)};
    gatherer.scopes = LW_NEW_ARRAY(gatherer.arena, struct lw_map_output *, link->scopes.count);
    for (size_t i = 0; i < link->modules.count; i++)
        gather_module(&gatherer, &link->modules.items[i]);
    lw_map_add_members(&gatherer.map, gatherer.members);
    gather_outputs(&gatherer);
    gather_overlays(&gatherer);
    gather_regions(link, &gatherer.map);
    return gatherer.map;
}

bool lw_write_map(const struct lw_link *link) {
    if (!link->options->map)
        return true;
    struct lw_map map = lw_gather_map(link);
    return lw_write_given_map(link, &map);
}
