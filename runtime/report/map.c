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
    struct lw_names contents; /* by the bytes of the module's address */
};

static struct lw_text key_of(struct lw_module *const *module) {
    return (struct lw_text){(const char *)module, sizeof(void *)};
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

    if (module->taken_for) {
        struct lw_map_member member = {.file = contents->file, .symbol = module->taken_for->name};
        member.wanted_by = module->taken_by ? lw_module_label(arena, module->taken_by) : NULL;
        LW_PUSH(arena, &gatherer->map.members, member);
    }
    for (uint32_t i = 1; i < module->section_count; i++) {
        const struct lw_section *section = &module->sections[i];
        struct lw_map_part part = {
            .name = section->name, .file = contents->file, .size = section->size};
        if (section->discarded && section->size)
            LW_PUSH(arena, &gatherer->map.discarded, part);
    }
}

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

static struct lw_map_output gather_output(struct gatherer *gatherer,
                                          const struct lw_output *output) {
    struct lw_map_output entry = {.section = &output->section};
    entry.parts = LW_NEW_ARRAY(gatherer->arena, struct lw_map_part, output->parts.count);
    for (size_t i = 0; i < output->parts.count; i++) {
        const struct lw_section *section = output->parts.items[i];
        const struct contents *contents =
            lw_names_get(&gatherer->contents, key_of(&section->module));
        struct lw_map_part part = {
            .name = section->name,
            .file = contents->file,
            .address = output->section.address + section->offset,
            .size = section->size,
            .align = section->align,
            .symbols = contents->symbols[section - section->module->sections],
        };
        sort_symbols(part.symbols);
        if (part.size || part.symbols.count)
            entry.parts[entry.part_count++] = part;
    }
    return entry;
}

struct lw_map lw_gather_map(const struct lw_link *link) {
    struct gatherer gatherer = {.link = link, .arena = &link->context->arena};
    struct lw_map *map = &gatherer.map;
    *map = (struct lw_map){.target = link->target,
                           .output = link->options->output,
                           .has_entry = link->has_entry,
                           .entry = link->entry,
                           .output_count = link->outputs.count};
    for (size_t i = 0; i < link->modules.count; i++)
        gather_module(&gatherer, &link->modules.items[i]);
    sort_symbols(map->other_symbols);
    map->outputs = LW_NEW_ARRAY(gatherer.arena, struct lw_map_output, map->output_count);
    for (size_t i = 0; i < map->output_count; i++)
        map->outputs[i] = gather_output(&gatherer, link->outputs.items[i]);
    return *map;
}

bool lw_write_given_map(const struct lw_link *link, const struct lw_map *map) {
    struct lw_output_file *file = lw_output_open(link->context, link->options->map, false);
    if (!file)
        return false;
    lw_print_text_map(&link->context->arena, map, lw_output_stream(file));
    return lw_output_commit(link->context, file);
}

bool lw_write_map(const struct lw_link *link) {
    if (!link->options->map)
        return true;
    struct lw_map map = lw_gather_map(link);
    return lw_write_given_map(link, &map);
}
