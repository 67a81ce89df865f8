/* The object memory map: where each unit's data and code went, chain by chain. */
#include "loaders/neac2200/job.h"
#include "report/map.h"

static struct lw_map_output *add_area(const struct lw_neac_job *job, struct lw_map *map,
                                      const char *name, uint64_t base, uint64_t size) {
    struct lw_section *section = LW_NEW(job->arena, struct lw_section);
    *section = (struct lw_section){.name = lw_text_of(name), .address = base, .size = size};
    map->outputs[map->output_count] = (struct lw_map_output){.section = section};
    return &map->outputs[map->output_count++];
}

static void add_common(const struct lw_neac_job *job, struct lw_map *map, const char *kind,
                       const struct lw_neac_common *common) {
    if (common->size)
        add_area(job, map,
                 lw_format(job->arena, "%s common%s%s", kind, common->name.size ? " " : "",
                           lw_string(job->arena, common->name)),
                 common->base, common->size);
}

static void add_unit(const struct lw_neac_job *job, struct lw_map_output *area,
                     const struct lw_neac_place *place) {
    const struct lw_module *module = place->unit->module;
    const char *file = lw_neac_label(job, place->unit);
    if (place->entry > place->base)
        area->parts[area->part_count++] =
            (struct lw_map_part){.name = module->sections[LW_NEAC_DATA].name,
                                 .file = file,
                                 .address = place->base,
                                 .size = place->entry - place->base};
    struct lw_map_part code = {.name = module->sections[LW_NEAC_CODE].name,
                               .file = file,
                               .address = place->entry,
                               .size = place->end - place->entry};
    LW_PUSH(job->arena, &code.symbols,
            (struct lw_map_symbol){module->name, code.address, code.size});
    area->parts[area->part_count++] = code;
}

static void add_chain(const struct lw_neac_job *job, struct lw_map *map, const char *name,
                      const struct lw_neac_chain *chain) {
    if (!chain->units.count)
        return;
    struct lw_map_output *area = add_area(job, map, name, chain->base, chain->end - chain->base);
    area->parts = LW_NEW_ARRAY(job->arena, struct lw_map_part, 2 * chain->units.count);
    for (size_t i = 0; i < chain->units.count; i++)
        add_unit(job, area, &chain->places[i]);
}

static void add_members(const struct lw_neac_job *job, struct lw_map *map) {
    for (size_t i = 0; i < job->library.count; i++) {
        const struct lw_neac_unit *unit = job->library.items[i];
        if (!unit->wanted_in)
            continue;
        struct lw_map_member member = {
            .file = lw_neac_label(job, unit),
            .symbol = unit->module->name,
            .wanted_by = unit->wanted_by ? lw_neac_label(job, unit->wanted_by) : NULL};
        LW_PUSH(job->arena, &map->members, member);
    }
}

bool lw_neac_write_map(const struct lw_neac_job *job) {
    enum { OTHER_AREAS = 3 };
    if (!job->link->options->map)
        return true;
    struct lw_map map = {
        .target = job->link->target,
        .output = job->link->options->output,
        .has_entry = true,
        .entry = job->chains.items[0].start,
        .outputs = LW_NEW_ARRAY(job->arena, struct lw_map_output, job->chains.count + OTHER_AREAS)};
    add_common(job, &map, "blank", &job->blank);
    add_common(job, &map, "labelled", &job->labelled);
    add_chain(job, &map, "standard routines", &job->resident);
    for (size_t i = 0; i < job->chains.count; i++) {
        const struct lw_neac_chain *chain = &job->chains.items[i];
        add_chain(job, &map,
                  chain->name.size
                      ? lw_format(job->arena, "chain %s", lw_string(job->arena, chain->name))
                      : "program",
                  chain);
    }
    add_members(job, &map);
    return lw_write_given_map(job->link, &map);
}
