/* The course of a load. */
#include "loaders/univac1107/clamp.h"
#include "report/map.h"

#include "base/spelling.h"
#include "loaders/loader.h"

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
           control->deletions.count || clamp->link->options->has_image_base;
}

static bool check_control(struct clamp *clamp, bool is_absolute) {
    const struct control *control = &clamp->control;
    const char *place = label_of(clamp, clamp->main);
    if (control->kind == (clamp->is_exec ? LOCATION_INPUT : JOB_REQUEST))
        return lw_error_at(clamp->context, control->program.position, "%s",
                           clamp->is_exec
                               ? "an EXEC program takes a Job Request, which starts with PTY"
                               : "only an EXEC program takes a Job Request; start with a LAB card");
    if (clamp->is_exec && control->control_routine)
        return lw_error(clamp->context, place, "--control-routine is for DIRECT programs");
    if (!clamp->is_exec && find_option(clamp, configuration_option))
        return lw_error(clamp->context, place, "--configuration is for EXEC programs");
    return !is_absolute || !would_modify(clamp) ||
           lw_error(clamp->context, place,
                    "an absolute program cannot be moved or modified; its Location Input can only "
                    "name it");
}

static bool load_relative(struct clamp *clamp, FILE *console) {
    lw_clamp_find_segments(clamp);
    if (!lw_clamp_retrieve_subroutines(clamp) || !lw_clamp_make_reference_list(clamp) ||
        !lw_clamp_resolve(clamp) || !lw_clamp_arrange_segments(clamp) || !lw_clamp_allocate(clamp))
        return false;
    lw_clamp_assign_facilities(clamp);
    if (!lw_clamp_type_assignments(clamp, console))
        return false;
    lw_clamp_set_symbols(clamp);
    return lw_clamp_place_program(clamp);
}

static bool load_program(struct clamp *clamp, struct lw_module *module) {
    const struct lw_link_options *options = clamp->link->options;
    bool is_taken = strcmp(options->output, "-") == 0 ||
                    (lw_wants_data_map(options) && strcmp(options->map, "-") == 0);
    FILE *console = is_taken ? stderr : stdout;
    uint64_t type = lw_clamp_type(module);
    bool is_absolute = type == UNIVAC1107_ABSOLUTE_PROGRAM;
    clamp->main = lw_clamp_open_program(clamp, module);
    clamp->is_exec = type == UNIVAC1107_EXEC_SIMPLE || type == UNIVAC1107_EXEC_COMPLEX;
    clamp->is_complex = type == UNIVAC1107_DIRECT_COMPLEX || type == UNIVAC1107_EXEC_COMPLEX;
    if (!check_control(clamp, is_absolute) ||
        !(is_absolute ? lw_clamp_place_absolute(clamp, module) : load_relative(clamp, console)) ||
        !lw_clamp_write_image(clamp))
        return false;
    if (!clamp->is_exec)
        (void)fputs("PROGRAM LOADED\n", console);
    return true;
}

static bool check_options(struct lw_context *context, const struct lw_link_options *options) {
    if (options->undefined.count || options->wrapped.count || options->assignments.count ||
        options->remove_dead)
        return lw_error(context, NULL,
                        "CLAMP loads just the subroutines that a program lists, so it takes none "
                        "of -u, --wrap, --defsym and --gc-sections");
    return options->inputs.count ||
           lw_error(context, NULL, "the Program Files must be named as inputs");
}

static bool link_program(struct lw_link *link) {
    struct clamp clamp = {.link = link, .context = link->context, .arena = &link->context->arena};
    const struct lw_charset *charset = link->target->charset;
    const char *cards = link->options->control;
    const char *site = find_option(&clamp, configuration_option);
    clamp.control.control_routine = find_option(&clamp, "--control-routine") != NULL;
    if (!check_options(clamp.context, link->options) ||
        !lw_spares_input(clamp.context, site, link->options->output) ||
        !lw_spares_input(clamp.context, site, link->options->map) ||
        (cards && !lw_clamp_read_control(clamp.context, charset, cards, &clamp.control)) ||
        !lw_clamp_read_configuration(clamp.context, charset, site, &clamp.configuration) ||
        !lw_clamp_read_inputs(&clamp))
        return false;
    if (find_option(&clamp, "--make-library"))
        return lw_clamp_write_library(&clamp);
    struct lw_module *module = locate_program(&clamp);
    return module && load_program(&clamp, module);
}

static struct lw_ignored_options ignores(const struct lw_link_options *options) {
    for (size_t i = 0; i < options->loader_options.count; i++)
        if (strcmp(options->loader_options.items[i], "--make-library") == 0)
            return (struct lw_ignored_options){LW_ALLOCATION_OPTIONS
                                               " -e --image-base -Map -M --oformat --control "
                                               "--control-routine --configuration",
                                               "--make-library loads no program"};
    return (struct lw_ignored_options){
        LW_ALLOCATION_OPTIONS " --unresolved-symbols --warn-unresolved-symbols",
        "CLAMP finds subroutines and allocates memory by its own rules"};
}

const struct lw_loader lw_loader_univac1107 = {
    .name = "univac1107",
    .accepts = accepts,
    .help = "  --configuration=FILE          the equipment, drum and core that are free\n"
            "  --control-routine             load the control routine, as a CTL card does\n"
            "  --make-library                write the subroutines as a library tape\n",
    .takes_control = true,
    .ignores = ignores,
    .has_own_image = true,
    .make_plain = lw_clamp_make_plain,
    .link = link_program,
};
