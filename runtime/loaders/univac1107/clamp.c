/* The course of a load. */
#include "loaders/univac1107/clamp.h"
#include "report/map.h"

#include "base/spelling.h"

static const char configuration_option[] = "--configuration=";

static bool accepts(const char *option) {
    return strcmp(option, "--make-library") == 0 || strcmp(option, "--control-routine") == 0 ||
           (lw_text_starts(lw_text_of(option), lw_text_of(configuration_option)) &&
            option[strlen(configuration_option)]);
}

/* What follows the last option that starts so, or NULL. */
static const char *find_option(const struct clamp *clamp, const char *start) {
    const struct lw_strings *options = &clamp->link->options->loader_options;
    for (size_t i = options->count; i-- > 0;)
        if (lw_text_starts(lw_text_of(options->items[i]), lw_text_of(start)))
            return options->items[i] + strlen(start);
    return NULL;
}

/* The first of the name that the cards give; without cards, the only one. */
static struct lw_module *locate_program(struct clamp *clamp) {
    const struct lw_modules *programs = &clamp->main_programs;
    struct field name = clamp->control.program;
    struct lw_spelling spelling = {.wanted = name.text};
    if (clamp->is_flat && programs->count)
        return programs->items[0];
    if (clamp->is_flat && clamp->members.count && clamp->members.items[0]->is_loose)
        return clamp->members.items[0]->module;
    for (size_t i = 0; name.text.size && i < programs->count; i++) {
        if (lw_text_equal(programs->items[i]->name, name.text))
            return programs->items[i];
        lw_spelling_offer(&spelling, programs->items[i]->name);
    }
    if (name.text.size)
        lw_error_at(clamp->context, name.position, "no input has the main program '%s'%s",
                    shown(clamp, name.text), lw_spelling_hint(clamp->arena, &spelling));
    else if (!programs->count)
        lw_error(clamp->context, NULL,
                 "no input has a main program; --make-library joins "
                 "subroutines into a library");
    else if (programs->count > 1)
        lw_error(clamp->context, NULL,
                 "'%s' and '%s' are both main programs; name one on a LAB or "
                 "PTY card",
                 shown(clamp, programs->items[0]->name), shown(clamp, programs->items[1]->name));
    else
        return programs->items[0];
    return NULL;
}

static bool would_modify(const struct clamp *clamp) {
    const struct control *control = &clamp->control;
    bool has_parameters = false;
    for (size_t i = 0; i < PARAMETER_CARDS; i++)
        has_parameters = has_parameters || control->parameters[i];
    return has_parameters || control->has_bank[IBANK] || control->control_routine ||
           control->addresses.count || control->increments.count || control->peripherals.count ||
           control->deletions.count || clamp->link->options->has_image_base ||
           (clamp->job->by_script && !clamp->is_flat);
}

static bool check_control(struct clamp *clamp) {
    const struct control *control = &clamp->control;
    const char *place = label_of(clamp, clamp->main);
    if (clamp->is_exec && control->kind == LOCATION_INPUT)
        return lw_error_at(clamp->context, control->program.position,
                           "an EXEC program takes a Job Request, which starts with PTY");
    for (unsigned i = 0; !clamp->is_exec && i < FACILITIES; i++)
        if (control->is_requested[i])
            return lw_error_at(clamp->context, control->program.position,
                               "only an EXEC program can ask for facilities with FAC");
    if (clamp->is_exec && control->control_routine)
        return lw_error(clamp->context, place, "--control-routine is for DIRECT programs");
    if (!clamp->is_exec && find_option(clamp, configuration_option))
        return lw_error(clamp->context, place, "--configuration is for EXEC programs");
    return !clamp->is_absolute || !would_modify(clamp) ||
           lw_error(clamp->context, place,
                    "an absolute program cannot be moved or modified; its Location Input can only "
                    "name it");
}

static bool read_job(struct clamp *clamp) {
    const struct lw_link_options *options = clamp->link->options;
    const struct lw_charset *charset = clamp->link->target->charset;
    const char *site = find_option(clamp, configuration_option);
    clamp->control.control_routine = find_option(clamp, "--control-routine") != NULL;
    if (!options->inputs.count)
        return lw_error(clamp->context, NULL, "the Program Files must be named as inputs");
    return lw_spares_input(clamp->context, site, options->output) &&
           lw_spares_input(clamp->context, site, options->map) &&
           (!options->control ||
            lw_clamp_read_control(clamp->context, charset, options->control, &clamp->control)) &&
           lw_clamp_read_configuration(clamp->context, charset, site, &clamp->configuration) &&
           lw_clamp_read_inputs(clamp);
}

static FILE *console(const struct clamp *clamp) {
    const struct lw_link_options *options = clamp->link->options;
    bool is_taken = strcmp(options->output, "-") == 0 ||
                    (lw_wants_data_map(options) && strcmp(options->map, "-") == 0);
    return is_taken ? stderr : stdout;
}

/* ---- The steps of the link ---- */

static bool begin(struct lw_job *job) {
    struct clamp *clamp = job->system;
    const struct lw_link_options *options = job->link->options;
    clamp->job = job;
    clamp->is_flat = job->by_script && options->memory_output && !options->control;
    if (!clamp->is_flat && !options->has_image_base)
        job->facts.first_address = UNIVAC1107_FIRST_FREE;
    lw_clamp_rename_starts(job);
    /* A name is found in any segment, so that a reference to it can be refused for what it is. */
    job->link->admission.look_up = LW_LOOK_EARLIER | LW_LOOK_LATER;
    struct lw_module *module = locate_program(clamp);
    if (!module)
        return false;
    uint64_t type = lw_clamp_type(module);
    clamp->main = lw_clamp_open_program(clamp, module);
    clamp->is_absolute = type == UNIVAC1107_ABSOLUTE_PROGRAM;
    clamp->is_exec = type == UNIVAC1107_EXEC_SIMPLE || type == UNIVAC1107_EXEC_COMPLEX;
    clamp->is_complex = type == UNIVAC1107_DIRECT_COMPLEX || type == UNIVAC1107_EXEC_COMPLEX;
    return check_control(clamp);
}

/* A program's segments are all modified by one address, and a table's first words are wanted
 * whoever gives them. So only the banks of subroutines can be dead. */
static bool prepare(struct lw_job *job) {
    struct clamp *clamp = job->system;
    if (clamp->is_absolute)
        return !clamp->segments->subroutines.count || clamp->is_flat ||
               lw_error(clamp->context, label_of(clamp, clamp->main),
                        "an absolute program can take no subroutines");
    if (!lw_clamp_check_programs(clamp))
        return false;
    for (size_t p = 0; p < clamp->programs.count; p++) {
        struct lw_module *module = clamp->programs.items[p]->module;
        for (uint32_t i = 1; i < module->section_count; i++)
            module->sections[i].retained = (module == clamp->main->module && !clamp->is_flat) ||
                                           module->sections[i].tag == UNIVAC1107_TABLE_AREA;
    }
    if (job->by_script)
        lw_clamp_hide_from_script(clamp);
    return true;
}

/* Gives all that has no place yet its core, drum or equipment. */
static bool allocate(struct clamp *clamp) {
    if (!lw_clamp_arrange_segments(clamp) || !lw_clamp_allocate(clamp))
        return false;
    lw_clamp_assign_facilities(clamp);
    if (!clamp->is_flat)
        lw_clamp_type_assignments(clamp, console(clamp));
    for (size_t i = 0; i < clamp->shortages.count; i++)
        lw_error(clamp->context, label_of(clamp, clamp->main), "%s", clamp->shortages.items[i]);
    lw_clamp_set_symbols(clamp);
    return !clamp->shortages.count && lw_clamp_place_program(clamp);
}

/* No address depends on another pass, so this is the whole of the placer. */
static bool gather(struct lw_job *job) {
    struct clamp *clamp = job->system;
    if (clamp->is_absolute) {
        lw_clamp_place_absolute(clamp);
        return true;
    }
    lw_clamp_measure_segments(clamp);
    return allocate(clamp);
}

static bool check(struct lw_job *job) {
    struct clamp *clamp = job->system;
    if (job->by_script && !clamp->is_absolute &&
        !(lw_clamp_follow_script(clamp) && allocate(clamp)))
        return false;
    return clamp->is_flat || lw_clamp_spares_itself(clamp);
}

/* Making a library is no link at all. */
static bool load_or_make_library(struct lw_link *link) {
    struct clamp clamp = {.link = link, .context = link->context, .arena = &link->context->arena};
    if (!read_job(&clamp))
        return false;
    if (find_option(&clamp, "--make-library"))
        return lw_clamp_write_library(&clamp);
    if (!lw_link_program(link, lw_loader_of(link->target), &clamp))
        return false;
    if (!clamp.is_exec && !clamp.is_flat)
        (void)fputs("PROGRAM LOADED\n", console(&clamp));
    return true;
}

static struct lw_ignored_options ignores(const struct lw_link_options *options) {
    for (size_t i = 0; i < options->loader_options.count; i++)
        if (strcmp(options->loader_options.items[i], "--make-library") == 0)
            return (struct lw_ignored_options){LW_LINKING_OPTIONS
                                               " -e -T --image-base -Map -M --oformat --control "
                                               "--control-routine --configuration",
                                               "--make-library loads no program"};
    return (struct lw_ignored_options){"", NULL};
}

const struct lw_loader lw_loader_univac1107 = {
    .name = "univac1107",
    .accepts = accepts,
    .help = "  --configuration=FILE          the equipment, drum and core that are free\n"
            "  --control-routine             load the control routine, as a CTL card does\n"
            "  --make-library                write the subroutines as a library tape\n",
    .takes_control = true,
    .ignores = ignores,
    .link = load_or_make_library,
    .begin = begin,
    .admit = lw_clamp_admit,
    .take = lw_clamp_take,
    .prepare = prepare,
    .complete = lw_clamp_make_room,
    .gather = gather,
    .place = lw_clamp_note_usage,
    .follow_script = lw_clamp_after_script_pass,
    .check = check,
    .report = lw_clamp_write_map,
    .write = lw_clamp_write_image,
};
