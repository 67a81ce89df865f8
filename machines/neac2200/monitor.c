#include "machines/neac2200/monitor.h"

#include "object/values.h"

#include <inttypes.h>

void lw_neac_install_monitor(struct lw_neac_cpu *cpu) {
    static const uint32_t fields[] = {NEAC2200_IDENTITY_AT,
                                      NEAC2200_PROGRAM_NAME + 1 - NEAC2200_NAME_SIZE,
                                      NEAC2200_SEGMENT_NAME + 1 - NEAC2200_SEGMENT_NAME_SIZE,
                                      NEAC2200_SEARCH_MODE,
                                      NEAC2200_VISIBILITY_AT,
                                      NEAC2200_EXIT,
                                      NEAC2200_LOAD_NEXT,
                                      NEAC2200_LOAD_NEXT + 1,
                                      NEAC2200_EXIT_ENTRY,
                                      NEAC2200_EXIT_ENTRY + 1};
    for (size_t i = 0; i < LW_COUNT(fields); i++)
        cpu->memory[fields[i]] = NEAC2200_WORD_MARK;
    lw_neac_store(&cpu->memory[NEAC2200_SEARCH_MODE], NEAC2200_SEARCH_NEXT);
    neac2200_set_visibility_key(&cpu->memory[NEAC2200_VISIBILITY_AT], 0, NEAC2200_USUAL_KEY);
    neac2200_set_address3_value(&cpu->memory[NEAC2200_EXIT], 0, NEAC2200_EXIT_ENTRY);
}

static uint64_t heading_field(const struct lw_module *unit, const char *name) {
    return lw_module_property(unit, name)->value;
}

void lw_neac_load_unit(struct lw_neac_cpu *cpu, const struct lw_module *unit) {
    uint8_t *identity = &cpu->memory[NEAC2200_IDENTITY_AT];
    neac2200_set_identity_revision(identity, 0, heading_field(unit, "revision"));
    neac2200_set_identity_program(identity, 0, heading_field(unit, "program"));
    neac2200_set_identity_segment(identity, 0, heading_field(unit, "segment"));
    lw_neac_store(&cpu->memory[NEAC2200_SEARCH_MODE], NEAC2200_SEARCH_NEXT);
    for (uint32_t s = 1; s < unit->section_count; s++) {
        const struct lw_section *section = &unit->sections[s];
        const uint8_t *cells = section->cells;
        uint8_t *to = &cpu->memory[section->address];
        for (uint64_t i = 0; i < section->filled; i++)
            to[i] = section->tag == NEAC2200_MARKS_ONLY ? to[i] | cells[i] : cells[i];
    }
    cpu->sr = (uint32_t)unit->entry;
}

/* ---- Searching ---- */

static bool matches(const struct lw_module *unit, struct lw_neac_search search) {
    return (!search.by_program || heading_field(unit, "program") == search.program) &&
           (!search.by_segment || heading_field(unit, "segment") == search.segment) &&
           (!search.by_key || (heading_field(unit, "visibility") & search.key));
}

static const char *quoted(const struct lw_job *job, const char *what, uint64_t name,
                          unsigned size) {
    struct lw_arena *arena = &job->context->arena;
    struct lw_run run = lw_run_make(job->context, job->target, job->path, (struct lw_cells){0});
    return lw_format(arena, " %s '%s'", what,
                     lw_printable(arena, lw_unpack_text(&run, NULL, name, size)));
}

static bool report_missing(const struct lw_job *job, struct lw_neac_search search, bool by_name) {
    return lw_error(
        job->context, job->path, "the tape has no %sunit%s%s%s", by_name ? "" : "further ",
        search.by_program ? quoted(job, "named", search.program, NEAC2200_NAME_SIZE) : "",
        search.by_segment ? quoted(job, "of segment", search.segment, NEAC2200_SEGMENT_NAME_SIZE)
                          : "",
        search.by_key ? lw_format(&job->context->arena,
                                  " that is visible with the key 0o%012" PRIo64, search.key)
                      : "");
}

/* A search by name goes on from the start of the tape when it reaches the end. */
static bool load_match(struct lw_neac_monitor *monitor, struct lw_neac_search search) {
    size_t count = monitor->units.count;
    bool by_name = search.by_program || search.by_segment;
    size_t end = by_name ? monitor->position + count : count;
    for (size_t i = monitor->position; i < end; i++) {
        const struct lw_module *unit = monitor->units.items[i % count];
        if (!matches(unit, search))
            continue;
        lw_trace_event(monitor->job, "load %s, segment %s",
                       lw_printable(&monitor->job->context->scratch, unit->name),
                       lw_printable(&monitor->job->context->scratch,
                                    lw_module_property(unit, "segment")->text));
        lw_neac_load_unit(monitor->cpu, unit);
        monitor->position = i % count + 1;
        return true;
    }
    return report_missing(monitor->job, search, by_name);
}

bool lw_neac_load_next(struct lw_neac_monitor *monitor) {
    const uint8_t *memory = monitor->cpu->memory;
    unsigned mode = lw_neac_data(memory[NEAC2200_SEARCH_MODE]);
    bool by_name = mode != NEAC2200_SEARCH_NEXT;
    return load_match(
        monitor, (struct lw_neac_search){
                     .by_program = by_name,
                     .by_segment = by_name,
                     .by_key = !by_name || (mode & NEAC2200_SEARCH_VISIBLE),
                     .program = neac2200_get_identity_program(&memory[NEAC2200_IDENTITY_AT], 0),
                     .segment = neac2200_get_identity_segment(&memory[NEAC2200_IDENTITY_AT], 0),
                     .key = neac2200_get_visibility_key(&memory[NEAC2200_VISIBILITY_AT], 0)});
}

bool lw_neac_load_program(struct lw_neac_monitor *monitor, struct lw_neac_search search) {
    struct lw_neac_cpu *cpu = monitor->cpu;
    if (search.by_key)
        neac2200_set_visibility_key(&cpu->memory[NEAC2200_VISIBILITY_AT], 0, search.key);
    if (!load_match(monitor, search))
        return false;
    /* Units may send the search round for ever; the step limit then sees to the rest. */
    for (size_t loads = 0; cpu->sr == NEAC2200_LOAD_NEXT && loads < monitor->units.count; loads++) {
        if (monitor->job->load_only && monitor->position == monitor->units.count)
            break;
        if (!lw_neac_load_next(monitor))
            return false;
    }
    return true;
}
