/* From files to units: the user's, divided into chains, and the library's. */
#include "loaders/neac2200/job.h"
#include "media/archive.h"

static bool read_units(struct lw_neac_job *job, const char *path, struct lw_bytes bytes,
                       struct lw_neac_units *units) {
    const struct lw_target *target = job->link->target;
    struct lw_modules modules = {0};
    if (!lw_read_objects(job->context, target, path, bytes, &modules))
        return false;
    for (size_t i = 0; i < modules.count; i++) {
        struct lw_neac_unit *unit = LW_NEW(job->arena, struct lw_neac_unit);
        unit->module = modules.items[i];
        LW_PUSH(job->arena, units, unit);
    }
    return true;
}

static bool read_archive(struct lw_neac_job *job, const struct lw_input *input,
                         struct lw_neac_units *units) {
    struct lw_archive archive;
    if (!lw_archive_open(job->context, input->path, input->bytes, &archive))
        return false;
    struct lw_archive_member member = {.next = archive.first_member};
    while (member.next < input->bytes.size)
        if (!lw_archive_member(job->context, &archive, member.next, &member) ||
            !read_units(job, member.name, member.bytes, units))
            return false;
    return true;
}

static bool read_library_tape(struct lw_neac_job *job, const char *path) {
    const struct lw_link_options *options = job->link->options;
    struct lw_bytes bytes;
    return lw_spares_input(job->context, path, options->output) &&
           lw_spares_input(job->context, path, options->map) &&
           lw_map_file(job->context, path, &bytes) && read_units(job, path, bytes, &job->library);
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

static bool divide_into_chains(struct lw_neac_job *job, const struct lw_neac_units *units) {
    for (size_t i = 0; i < units->count; i++) {
        struct lw_neac_chain_start *start = chain_starting_at(job, units->items[i]);
        if (start)
            start->used = true;
        if ((start || i == 0) && !start_chain(job, start ? start->name : LW_TEXT("")))
            return false;
        LW_PUSH(job->arena, &job->chains.items[job->chains.count - 1].units, units->items[i]);
    }
    for (size_t i = 0; i < job->options.chain_starts.count; i++) {
        const struct lw_neac_chain_start *start = &job->options.chain_starts.items[i];
        if (!start->used)
            return lw_error(job->context, NULL, "--chain: no input has a unit '%s' for chain '%s'",
                            lw_neac_shown(job, start->unit), lw_neac_shown(job, start->name));
    }
    return units->count ||
           lw_error(job->context, NULL, "there are only libraries: no main program");
}

bool lw_neac_read_inputs(struct lw_neac_job *job) {
    const struct lw_inputs *inputs = &job->link->options->inputs;
    struct lw_neac_units own = {0};
    bool sound = true;
    for (size_t i = 0; i < job->options.library_tapes.count; i++)
        sound &= read_library_tape(job, job->options.library_tapes.items[i]);
    for (size_t i = 0; i < inputs->count; i++) {
        const struct lw_input *input = &inputs->items[i];
        if (lw_is_archive(input->bytes))
            sound &= read_archive(job, input, input->whole_archive ? &own : &job->library);
        else
            sound &= read_units(job, input->path, input->bytes, &own);
    }
    return sound && divide_into_chains(job, &own);
}

/* ---- Set-up code ---- */

/* The code may have changed anything, so the description cuts up what it left as a new unit. */
static bool run_set_up(struct lw_neac_job *job, struct lw_neac_unit *unit) {
    const struct lw_neac_format *format = &job->format;
    const uint8_t *memory =
        lw_neac_run_set_up(job->context, unit->module, &job->options.parameters);
    if (!memory)
        return false;
    struct lw_cells cells = {memory + format->origin, format->memory_limit - format->origin};
    lw_neac_begin_unit(job, unit->module);
    lw_neac_add_contents(job, (struct lw_neac_contents){.address = format->origin, .cells = cells});
    lw_neac_end_unit(job, format->load_next);

    struct lw_modules result = {0};
    const char *path = unit->module->path;
    if (!lw_neac_read_back(job, "object", lw_format(job->arena, "%s, after its set-up code", path),
                           &result))
        return false;
    unit->module = result.items[0];
    unit->module->path = path;
    return true;
}

bool lw_neac_prepare(struct lw_neac_job *job, struct lw_neac_unit *unit) {
    if (unit->prepared)
        return true;
    if (lw_module_property(unit->module, "absolute"))
        return lw_error(job->context, lw_neac_label(job, unit),
                        "this unit is not a relocatable module: it does not load from 0o%o up",
                        (unsigned)job->format.origin);
    if (lw_module_property(unit->module, "set-up") && !run_set_up(job, unit))
        return false;
    unit->prepared = true;
    return lw_section_fixups(job->context, &unit->module->sections[LW_NEAC_CODE], &unit->fixups);
}
