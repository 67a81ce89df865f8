/* The object memory map: where each unit's data and code went, chain by chain. */
#include "loaders/neac2200/job.h"
#include "report/map.h"

static void add_common(struct lw_map *map, const char *kind, const struct lw_neac_common *common) {
    const char *name = lw_format(map->arena, "%s common%s%s", kind, common->name.size ? " " : "",
                                 lw_string(map->arena, common->name));
    if (common->size)
        lw_map_add_output(map, lw_text_of(name), common->base, common->size);
}

static void add_unit(struct lw_map *map, struct lw_map_output *area,
                     const struct lw_neac_place *place) {
    const struct lw_module *module = place->unit->module;
    const char *file = lw_module_label(map->arena, module);
    if (place->entry > place->base)
        LW_PUSH(map->arena, &area->parts,
                (struct lw_map_part){.name = module->sections[LW_NEAC_DATA].name,
                                     .file = file,
                                     .address = place->base,
                                     .size = place->entry - place->base});
    struct lw_map_part code = {.name = module->sections[LW_NEAC_CODE].name,
                               .file = file,
                               .address = place->entry,
                               .size = place->end - place->entry};
    LW_PUSH(map->arena, &code.symbols,
            (struct lw_map_symbol){module->name, code.address, code.size});
    LW_PUSH(map->arena, &area->parts, code);
}

static struct lw_map_output *add_chain(struct lw_map *map, const char *name,
                                       const struct lw_neac_chain *chain) {
    if (!chain->units.count)
        return NULL;
    struct lw_map_output *area =
        lw_map_add_output(map, lw_text_of(name), chain->base, chain->end - chain->base);
    for (size_t i = 0; i < chain->units.count; i++)
        add_unit(map, area, &chain->places[i]);
    return area;
}

static void add_members(const struct lw_neac_job *job, struct lw_map *map) {
    struct lw_map_members members = {0};
    for (size_t i = 0; i < job->library.count; i++) {
        const struct lw_neac_unit *unit = job->library.items[i];
        if (unit->wanted_in)
            LW_PUSH(job->arena, &members,
                    (struct lw_map_member){.module = unit->module,
                                           .symbol = unit->module->name,
                                           .wanted_by =
                                               unit->wanted_by ? unit->wanted_by->module : NULL});
    }
    lw_map_add_members(map, members);
}

bool lw_neac_write_map(const struct lw_neac_job *job) {
    if (!job->link->options->map)
        return true;
    struct lw_map map = lw_map_make(job->link);
    map.has_entry = true;
    map.entry = job->chains.items[0].start;
    add_common(&map, "blank", &job->blank);
    add_common(&map, "labelled", &job->labelled);
    const struct lw_map_output *resident = add_chain(&map, "standard routines", &job->resident);
    for (size_t i = 0; i < job->chains.count; i++) {
        const struct lw_neac_chain *chain = &job->chains.items[i];
        const char *name =
            chain->name.size ? lw_format(job->arena, "chain %s", lw_string(job->arena, chain->name))
                             : "program";
        struct lw_map_output *area = add_chain(&map, name, chain);
        if (area && job->chains.count > 1)
            lw_map_stack_overlay(area, resident);
    }
    add_members(job, &map);
    map.memory = LW_MAP_MACHINE;
    lw_map_add_region(&map, LW_TEXT("memory"), 0, job->options.parameters.memory_size);
    return lw_write_given_map(job->link, &map);
}
