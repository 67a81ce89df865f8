/* The link, for the forms of the map that the editor's own listing is not. A phase is a section. */
#include "report/map.h"

#include "loaders/dos-yes/editor.h"

static void add_commons(const struct lw_dos_editor *editor, struct lw_map *map) {
    if (!editor->common_area.size)
        return;
    struct lw_map_output *area = lw_map_add_output(
        map, LW_TEXT("COMMON"), editor->common_area.offset, editor->common_area.size);
    for (size_t i = 0; i < editor->commons.count; i++) {
        const struct lw_dos_definition *common = editor->commons.items[i];
        const struct lw_symbol *block = common->symbol;
        if (lw_names_get(&editor->definitions, block->name))
            continue;
        struct lw_map_part part = {.name = block->name,
                                   .file = lw_module_label(map->arena, common->module),
                                   .address = block->address,
                                   .size = block->size,
                                   .align = LW_DOS_DOUBLEWORD};
        if (block->name.size)
            LW_PUSH(map->arena, &part.symbols,
                    (struct lw_map_symbol){block->name, block->address, block->size});
        LW_PUSH(map->arena, &area->parts, part);
    }
}

static void add_deck(struct lw_map *map, struct lw_map_output *phase,
                     const struct lw_module *copy) {
    const char *file = lw_module_label(map->arena, copy);
    struct lw_map_part *parts = LW_NEW_ARRAY(map->arena, struct lw_map_part, copy->section_count);
    for (uint32_t i = 1; i < copy->symbol_count; i++) {
        const struct lw_symbol *symbol = &copy->symbols[i];
        uint64_t size =
            symbol->kind == LW_SYMBOL_SECTION ? copy->sections[symbol->section].size : 0;
        if (symbol->binding != LW_LOCAL && lw_dos_is_kept(copy, symbol))
            LW_PUSH(map->arena, &parts[symbol->section].symbols,
                    (struct lw_map_symbol){symbol->name, symbol->address, size});
    }
    for (uint32_t i = 1; i < copy->section_count; i++) {
        const struct lw_section *section = &copy->sections[i];
        struct lw_map_part part = {section->name, file,           section->address,
                                   section->size, section->align, parts[i].symbols};
        if (section->discarded)
            LW_PUSH(map->arena, &map->discarded, part);
        else if (section->size || section->name.size)
            LW_PUSH(map->arena, &phase->parts, part);
    }
}

/* `users` has the first deck of the phase that wants each name. */
static void note_wants(struct lw_arena *arena, struct lw_names *users, struct lw_dos_part part) {
    for (uint32_t i = 1; i < part.copy->symbol_count; i++) {
        const struct lw_symbol *symbol = &part.copy->symbols[i];
        if (part.used[i] && symbol->definition == LW_UNDEFINED && symbol->binding != LW_WEAK &&
            !lw_names_get(users, symbol->name))
            *lw_names_slot(arena, users, symbol->name) = part.copy;
    }
}

static struct lw_map_output *add_phase(struct lw_map *map, const struct lw_dos_phase *phase) {
    const struct lw_section *whole = &phase->output->section;
    struct lw_map_output *output = lw_map_add_output(map, whole->name, whole->address, whole->size);
    struct lw_map_members members = {0};
    struct lw_names users = {0};
    output->section.align = LW_DOS_DOUBLEWORD;
    for (size_t i = 0; i < phase->parts.count; i++) {
        struct lw_dos_part part = phase->parts.items[i];
        add_deck(map, output, part.copy);
        if (part.autolinked_for.size)
            LW_PUSH(map->arena, &members,
                    (struct lw_map_member){.module = part.copy,
                                           .symbol = part.autolinked_for,
                                           .wanted_by = lw_names_get(&users, part.autolinked_for)});
        note_wants(map->arena, &users, part);
    }
    lw_map_add_members(map, members);
    return output;
}

/* A partition ends where the next one starts. */
static void add_partition(const struct lw_dos_system *system, struct lw_map *map) {
    uint64_t start = system->starts[system->partition];
    uint64_t end = LW_DOS_MOST_STORAGE;
    for (enum lw_dos_partition other = LW_DOS_BG; other < LW_DOS_PARTITIONS; other++)
        if (system->starts[other] > start && system->starts[other] < end)
            end = system->starts[other];
    lw_map_add_region(map, lw_text_of(lw_dos_partition_name(system->partition)), start,
                      end - start);
}

bool lw_dos_write_data_map(const struct lw_dos_editor *editor) {
    struct lw_map map = lw_map_make(editor->link);
    const struct lw_map_output *previous = NULL;
    add_commons(editor, &map);
    for (size_t i = 0; i < editor->phases.count; i++) {
        const struct lw_dos_phase *phase = editor->phases.items[i];
        struct lw_map_output *output = add_phase(&map, phase);
        if (editor->phases.count > 1 && phase->statement->origin.base != LW_DOS_AT_ROOT)
            lw_map_stack_overlay(output, previous);
        previous = output;
    }
    map.has_entry = editor->phases.count > 0;
    map.entry = map.has_entry ? editor->phases.items[0]->image.entry : 0;
    if (!lw_dos_acts(editor, LW_DOS_ACTION_RL) && !editor->link->options->has_image_base)
        add_partition(&editor->system, &map);
    return lw_write_given_map(editor->link, &map);
}
