/* Makes a unit of each section of code, and holds those that must stay whatever refers to them. */
#include "overlay/state.h"

enum { LARGEST_GRANULE = 64 };

uint64_t lw_padded_size(uint64_t size, uint64_t align, uint64_t granule) {
    return lw_align_up(size, granule) + (align > granule ? align - granule : 0);
}

static bool has_stem(struct lw_text name, const char *stem) {
    size_t size = strlen(stem);
    return lw_text_starts(name, (struct lw_text){stem, size}) &&
           (name.size == size || name.data[size] == '.');
}

/* NULL if nothing about the section itself keeps it from moving. */
static const char *why_fixed(const struct lw_run_time *run_time, const struct lw_section *section) {
    if (section->writable || section->per_thread || section->zeroed)
        return "it is writable";
    if (section->fixed)
        return "its address is fixed";
    if (section->overlaid)
        return "it shares its cells with other sections";
    if (section->retained)
        return "it is marked to be kept";
    if (section->merged || lw_piece_count(section))
        return "its parts may be shared";
    if (run_time->sections && !has_stem(section->name, run_time->sections))
        return "its section has a name of its own";
    return NULL;
}

struct numbering {
    struct lw_overlay_plan *state;
    uint32_t *first_unit;                   /* for each module */
    uint64_t (*sizes)[LARGEST_GRANULE + 1]; /* for each worker: of all code, by granule */
};

static void count_units(struct lw_link *link, struct lw_module *module, size_t index,
                        struct lw_context *context, void *argument) {
    const struct numbering *numbering = argument;
    uint64_t *sizes = numbering->sizes[context->worker];
    uint32_t count = 0;
    (void)link;
    for (uint32_t i = 1; i < module->section_count; i++) {
        const struct lw_section *section = &module->sections[i];
        if (!lw_is_code(section))
            continue;
        count++;
        for (uint64_t granule = 1; granule <= LARGEST_GRANULE; granule *= 2) {
            uint64_t padding = (0 - section->size) & (granule - 1);
            sizes[granule] += padding + (section->align > granule ? section->align - granule : 0);
        }
    }
    numbering->first_unit[index + 1] = count;
}

/* The one that overstates the padding least. */
static uint64_t choose_granule(const struct numbering *numbering) {
    const struct lw_run_time *run_time = &numbering->state->run_time;
    uint64_t least = 1;
    while (least < run_time->area->section.align || least < run_time->stub->section.align)
        least *= 2;
    uint64_t best = least;
    uint64_t best_size = UINT64_MAX;
    for (uint64_t granule = least; granule <= LARGEST_GRANULE; granule *= 2) {
        uint64_t size = 0;
        for (unsigned i = 0; i < lw_pool_size(numbering->state->link->pool); i++)
            size += numbering->sizes[i][granule];
        if (size < best_size) {
            best_size = size;
            best = granule;
        }
    }
    return best;
}

static void make_units(struct lw_link *link, struct lw_module *module, size_t index,
                       struct lw_context *context, void *argument) {
    const struct numbering *numbering = argument;
    struct lw_program *program = &numbering->state->program;
    uint32_t unit = numbering->first_unit[index];
    (void)link, (void)context;
    for (uint32_t i = 1; i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        if (!lw_is_code(section))
            continue;
        const char *why = why_fixed(&numbering->state->run_time, section);
        section->offset = unit;
        program->units.items[unit++] = (struct lw_unit){
            .subject = section,
            .size = lw_padded_size(section->size, section->align, program->overheads.granule),
            .hold = why ? LW_ANY_TIME : LW_MOVABLE,
            .why = why};
    }
}

static uint32_t unit_of_symbol(struct lw_owned_symbol owned) {
    return owned.symbol ? lw_unit_of(&owned.module->sections[owned.symbol->section]) : LW_NO_UNIT;
}

static struct lw_owned_symbol definition_of_global(const struct lw_global *global) {
    return lw_is_defined(global) ? (struct lw_owned_symbol){global->module, global->symbol}
                                 : (struct lw_owned_symbol){0};
}

static struct lw_owned_symbol find_definition(const struct lw_link *link, const char *name) {
    return definition_of_global(name ? lw_globals_find(link->globals, lw_text_of(name)) : NULL);
}

/* As lw_link_find_entry will choose it. A loader wants its usual entry before any other name. */
static struct lw_owned_symbol find_entry(const struct lw_link *link) {
    const struct lw_link_options *options = link->options;
    if (options->entry)
        return find_definition(link, options->entry);
    for (size_t i = 0; i < link->modules.count; i++) {
        struct lw_module *module = link->modules.items[i];
        if (module->has_entry)
            return lw_definition_of(module, &module->symbols[module->entry_symbol]);
    }
    bool has_usual =
        link->roots.count && !(options->undefined.count &&
                               lw_text_is(link->roots.items[0]->name, options->undefined.items[0]));
    return definition_of_global(has_usual ? link->roots.items[0] : NULL);
}

static void hold_centre(struct lw_overlay_plan *state, uint32_t unit, const char *why) {
    struct lw_program *program = &state->program;
    const struct lw_symbol *symbol = state->centre.symbol;
    struct lw_unit entered = {
        .subject = lw_section_of(state, unit), .hold = LW_ENTERED, .why = why};
    if (symbol && symbol->kind == LW_SYMBOL_FUNCTION && symbol->size) {
        lw_hold_unit(program, unit, LW_RESIDENT, why, NULL);
        state->centre_unit = (uint32_t)program->units.count;
        LW_PUSH(program->arena, &program->units, entered);
        return;
    }
    /* How the section is placed says nothing of when it runs. */
    entered.size = program->units.items[unit].size;
    program->units.items[unit] = entered;
    state->centre_unit = unit;
}

static void hold_named(struct lw_overlay_plan *state, const struct lw_global *global,
                       const struct lw_symbol *entry) {
    struct lw_owned_symbol named = definition_of_global(global);
    if (unit_of_symbol(named) != LW_NO_UNIT && named.symbol != entry &&
        named.symbol != state->centre.symbol)
        lw_hold_unit(&state->program, unit_of_symbol(named), LW_ANY_TIME,
                     "an option or a script names it", NULL);
}

/* A program that names no entry starts at its first cell. */
static void hold_starts(struct lw_overlay_plan *state) {
    const struct lw_link *link = state->link;
    struct lw_owned_symbol entry = find_entry(link);
    struct lw_owned_symbol main = find_definition(link, state->run_time.main);
    bool has_entry = unit_of_symbol(entry) != LW_NO_UNIT;
    bool has_main = unit_of_symbol(main) != LW_NO_UNIT && main.symbol != entry.symbol;
    uint32_t entry_unit = has_entry ? unit_of_symbol(entry) : 0;
    state->entry_section = lw_section_of(state, entry_unit);
    state->centre = has_main ? main : has_entry ? entry : (struct lw_owned_symbol){0};
    hold_centre(state, has_main ? unit_of_symbol(main) : entry_unit,
                has_main ? "it holds the main function" : "the program starts in it");
    if (has_main && state->centre_unit != entry_unit)
        lw_hold_unit(&state->program, entry_unit, LW_STARTUP, "start-up code", NULL);
    for (size_t i = 0; i < link->roots.count; i++)
        hold_named(state, link->roots.items[i], entry.symbol);
    /* A call by another name cannot be sent through a stub. */
    for (size_t i = 0; i < link->aliased.count; i++)
        hold_named(state, link->aliased.items[i], entry.symbol);
}

/* The output to which a script sends the most code, or NULL if there is no script. */
static const struct lw_output *usual_output(const struct lw_overlay_plan *state) {
    struct lw_arena *arena = state->program.arena;
    struct lw_names sizes = {0};
    const struct lw_output *usual = NULL;
    uint64_t most = 0;
    for (uint32_t unit = 0; unit < state->section_count; unit++) {
        const struct lw_section *section = lw_section_of(state, unit);
        if (!section->output || state->program.units.items[unit].hold)
            continue;
        void **slot =
            lw_names_slot(arena, &sizes,
                          (struct lw_text){(const char *)&section->output, sizeof section->output});
        uint64_t *size = *slot = *slot ? *slot : LW_NEW(arena, uint64_t);
        *size += section->size;
        if (*size > most) {
            most = *size;
            usual = section->output;
        }
    }
    return usual;
}

/* Such code may have to run from a fast memory, or while the store cannot be read. */
static void hold_placed_apart(struct lw_overlay_plan *state) {
    const struct lw_output *usual = usual_output(state);
    for (uint32_t unit = 0; usual && unit < state->section_count; unit++) {
        const struct lw_output *output = lw_section_of(state, unit)->output;
        if (output && output != usual)
            lw_hold_unit(&state->program, unit, LW_ANY_TIME, "the script places it apart", NULL);
    }
}

void lw_find_units(struct lw_overlay_plan *state) {
    struct lw_link *link = state->link;
    struct lw_program *program = &state->program;
    struct numbering numbering = {
        state, LW_NEW_ARRAY(program->arena, uint32_t, link->modules.count + 1),
        lw_allocate(program->arena, lw_pool_size(link->pool), sizeof *numbering.sizes)};
    lw_for_each_module(link, count_units, &numbering);
    for (size_t i = 0; i < link->modules.count; i++)
        numbering.first_unit[i + 1] += numbering.first_unit[i];
    state->section_count = numbering.first_unit[link->modules.count];
    program->overheads.granule = choose_granule(&numbering);
    program->overheads.stub = lw_stride(state->run_time.stub);
    LW_RESERVE(program->arena, &program->units, state->section_count + 1);
    program->units.count = state->section_count;
    lw_for_each_module(link, make_units, &numbering);
    hold_placed_apart(state);
    if (state->section_count)
        hold_starts(state);
}

static void hold_subjects(struct lw_overlay_plan *state, const struct lw_module *module) {
    for (uint32_t i = 1; i < module->section_count; i++) {
        const struct lw_section *section = &module->sections[i];
        for (size_t k = 0; !section->discarded && k < lw_piece_count(section); k++) {
            const struct lw_piece *piece = &section->details->pieces[k];
            if (piece->kind == LW_PIECE_ASSOCIATED && lw_is_code(&module->sections[piece->subject]))
                lw_hold_unit(&state->program, lw_unit_of(&module->sections[piece->subject]),
                             LW_RESIDENT, "the unwinder reads its frame tables", NULL);
        }
    }
}

void lw_allow_for_unwinding(struct lw_overlay_plan *state) {
    const struct lw_link *link = state->link;
    const struct lw_run_time *run_time = &state->run_time;
    struct lw_overheads *overheads = &state->program.overheads;
    bool is_looked_up = false;
    for (size_t i = 0; state->frame_lookup && i < state->sites.count; i++) {
        if (!state->sites.items[i].looks_up_frame)
            continue;
        struct lw_overlay_call call = state->program.calls.items[i];
        lw_hold_unit(&state->program, call.caller, LW_RESIDENT, "it is the unwinder", NULL);
        lw_hold_unit(&state->program, call.callee, LW_RESIDENT, "it is the unwinder", NULL);
        is_looked_up = true;
    }
    if (!is_looked_up)
        state->frame_lookup = NULL;
    if (!is_looked_up && unit_of_symbol(find_definition(link, run_time->unwinder)) != LW_NO_UNIT)
        for (size_t i = 0; i < link->modules.count; i++)
            hold_subjects(state, link->modules.items[i]);
    uint64_t size = lw_align_up(run_time->manager->size, overheads->granule) +
                    (is_looked_up ? run_time->frame_finder->size : 0);
    overheads->manager = lw_padded_size(size, run_time->manager->section.align, overheads->granule);
}
