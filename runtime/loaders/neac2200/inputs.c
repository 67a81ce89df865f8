/* From files to units: the user's, divided into chains, and the library's. */
#include "loaders/neac2200/job.h"

struct reader {
    struct lw_neac_job *job;
    uint64_t count;
    LW_VECTOR(struct lw_neac_unit *) own;
};

/* A unit is offered by the name in its heading, since one with set-up code has no symbols yet. */
static bool read_units(struct reader *reader, const struct lw_input *input) {
    struct lw_neac_job *job = reader->job;
    struct lw_modules modules = {0};
    if (!lw_link_read_modules(job->link, input->path, input->bytes, &modules))
        return false;
    for (size_t i = 0; i < modules.count; i++) {
        struct lw_module *module = modules.items[i];
        struct lw_neac_unit *unit = LW_NEW(job->arena, struct lw_neac_unit);
        *unit = (struct lw_neac_unit){
            .module = module, .position = reader->count++, .is_library = lw_is_library(input)};
        module->origin = unit->is_library ? NULL : input;
        if (!unit->is_library)
            LW_PUSH(job->arena, &reader->own, unit);
        else if (!lw_module_property(module, "absolute"))
            lw_member_offer(job->link, lw_link_add_member(job->link, NULL, unit), module->name);
    }
    return true;
}

static bool read_library_tape(struct reader *reader, const char *path) {
    struct lw_context *context = reader->job->context;
    const struct lw_link_options *options = reader->job->link->options;
    struct lw_input input = {.path = path, .is_library = true};
    return lw_spares_input(context, path, options->output) &&
           lw_spares_input(context, path, options->map) &&
           lw_map_file(context, path, &input.bytes) && read_units(reader, &input);
}

/* ---- Chains ---- */

/* The name as it reads from a tape, where a small letter has become a capital. */
static bool is_spelled(const struct lw_neac_job *job, struct lw_text typed, struct lw_text name) {
    const struct lw_charset *charset = job->link->target->charset;
    uint64_t a = 0;
    uint64_t b = 0;
    while (typed.size && name.size)
        if (!lw_charset_take(charset, &typed, &a) || !lw_charset_take(charset, &name, &b) || a != b)
            return false;
    return !typed.size && !name.size;
}

size_t lw_neac_chain_number(const struct lw_neac_job *job, struct lw_text name) {
    for (size_t i = 0; name.size && i < job->chains.count; i++)
        if (is_spelled(job, job->chains.items[i].name, name))
            return i + 1;
    return 0;
}

static struct lw_neac_chain_start *chain_starting_at(const struct lw_neac_job *job,
                                                     const struct lw_neac_unit *unit) {
    for (size_t i = 0; i < job->options.chain_starts.count; i++) {
        struct lw_neac_chain_start *start = &job->options.chain_starts.items[i];
        if (!start->used && is_spelled(job, start->unit, unit->module->name))
            return start;
    }
    return NULL;
}

static bool start_chain(struct lw_neac_job *job, struct lw_text name) {
    if (lw_neac_chain_number(job, name))
        return lw_error(job->context, NULL, "--chain: two chains are called '%s'",
                        lw_neac_shown(job, name));
    if (job->chains.count == LW_NEAC_MOST_CHAINS)
        return lw_error(job->context, NULL, "--chain: a job has at most %d chains",
                        LW_NEAC_MOST_CHAINS);
    LW_PUSH(job->arena, &job->chains, (struct lw_neac_chain){.name = name});
    return true;
}

static bool divide_into_chains(struct lw_neac_job *job, struct lw_neac_unit *const *units,
                               size_t count) {
    for (size_t i = 0; i < count; i++) {
        struct lw_neac_chain_start *start = chain_starting_at(job, units[i]);
        if (start)
            start->used = true;
        if ((start || i == 0) && !start_chain(job, start ? start->name : LW_TEXT("")))
            return false;
        LW_PUSH(job->arena, &job->chains.items[job->chains.count - 1].units, units[i]);
    }
    for (size_t i = 0; i < job->options.chain_starts.count; i++) {
        const struct lw_neac_chain_start *start = &job->options.chain_starts.items[i];
        if (!start->used)
            return lw_error(job->context, NULL, "--chain: no input has a unit '%s' for chain '%s'",
                            lw_neac_shown(job, start->unit), lw_neac_shown(job, start->name));
    }
    /* With nothing of the user's, -e or -u can still draw a program from a library. */
    return count || start_chain(job, LW_TEXT(""));
}

bool lw_neac_read_inputs(struct lw_neac_job *job) {
    const struct lw_link_options *options = job->link->options;
    struct reader reader = {.job = job};
    bool sound = true;
    for (size_t i = 0; i < job->options.library_tapes.count; i++)
        sound &= read_library_tape(&reader, job->options.library_tapes.items[i]);
    for (size_t i = 0; i < options->inputs.count; i++)
        sound &= read_units(&reader, &options->inputs.items[i]);
    if (!sound || !divide_into_chains(job, reader.own.items, reader.own.count))
        return false;
    return job->chains.count == 1 || !options->memory_output ||
           lw_refuse_option(job->context, job->link->target, "--chain",
                            "a memory file cannot hold several chains; --oformat=neac2200 writes "
                            "a tape");
}

/* ---- Before a unit is first admitted ---- */

static bool run_set_up(struct lw_neac_job *job, struct lw_neac_unit *unit) {
    if (!job->emulator)
        return lw_error(job->context, lw_module_label(job->arena, unit->module),
                        "this unit has set-up code in region 6, and this linker has no emulator "
                        "to run it; link with lw-ld");
    const uint8_t *memory =
        job->emulator->run_set_up(job->context, unit->module, &job->options.parameters);
    unit->module = memory ? lw_neac_read_memory(job, unit->module, memory) : NULL;
    return unit->module != NULL;
}

/* A unit's two sections are one group, so that they live and die together. A delta is a symbol that
 * lies as far before its section as the section lay above 0: its address is how far that moves. */
static void restate(struct lw_neac_job *job, struct lw_module *module) {
    module->groups = LW_NEW_ARRAY(job->arena, struct lw_group, 2);
    module->group_count = 2;
    module->sections[LW_NEAC_DATA].group = module->sections[LW_NEAC_CODE].group = 1;
    module->has_entry = false;
    module->entry = 0;
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        struct lw_symbol *symbol = &module->symbols[i];
        if (symbol->tag == job->format.delta_tag) {
            symbol->value = 0 - module->sections[symbol->section].address;
        } else if (symbol->kind == LW_SYMBOL_FUNCTION) {
            symbol->size = module->sections[LW_NEAC_CODE].size;
            module->entry_symbol = i;
        }
    }
}

bool lw_neac_prepare(struct lw_neac_job *job, struct lw_neac_unit *unit) {
    if (unit->is_prepared)
        return true;
    if (lw_module_property(unit->module, "set-up") && !run_set_up(job, unit))
        return false;
    unit->is_prepared = true;
    if (!lw_module_property(unit->module, "absolute"))
        restate(job, unit->module);
    else if (job->makes_tape)
        return lw_error(job->context, lw_module_label(job->arena, unit->module),
                        "this unit is not a relocatable module: it does not load from 0o%o up",
                        (unsigned)job->format.origin);
    return true;
}
