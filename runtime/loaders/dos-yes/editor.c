#include "loaders/dos-yes/editor.h"

static const char help[] =
    "  --action=OPTION,...           as an ACTION statement: RL, MAP, NOMAP, NOAUTO, CANCEL\n"
    "  --catalog                     update the output library, keeping its other phases\n"
    "  --partition=NAME[@ADDRESS]    link for BG, F1 or F2, which starts at that multiple of 8\n"
    "  --lbltyp=TYPE                 leave a label area for TAPE or NSD(1) to NSD(255)\n";

/* What follows "NAME=", or NULL if the option is another. */
static const char *value_of(const char *option, const char *name) {
    size_t length = strlen(name);
    return strncmp(option, name, length) == 0 && option[length] == '=' ? option + length + 1 : NULL;
}

static bool read_system_option(struct lw_dos_system *system, const char *option) {
    const char *partition = value_of(option, "--partition");
    const char *labels = value_of(option, "--lbltyp");
    return partition ? lw_dos_choose_partition(system, partition)
                     : labels && lw_dos_choose_labels(system, labels);
}

static struct lw_text action_text(struct lw_arena *arena, const char *operands) {
    return lw_text_of(lw_format(arena, "ACTION %s", operands));
}

static bool is_action(const char *operands) {
    struct lw_context quiet = {0};
    struct lw_dos_statement statement = {.text = action_text(&quiet.arena, operands)};
    bool parsed = !strpbrk(operands, " \t") && lw_dos_parse_statement(&quiet, &statement);
    lw_context_free(&quiet);
    return parsed;
}

static bool accepts(const char *option) {
    struct lw_dos_system system = lw_dos_usual_system();
    const char *action = value_of(option, "--action");
    return action ? is_action(action)
                  : strcmp(option, "--catalog") == 0 || read_system_option(&system, option);
}

static void read_options(struct lw_dos_editor *editor, struct lw_dos_stream *stream) {
    const struct lw_strings *options = &editor->link->options->loader_options;
    for (size_t i = 0; i < options->count; i++) {
        const char *action = value_of(options->items[i], "--action");
        if (action)
            lw_dos_add_statement(editor, action_text(editor->arena, action), "--action", stream);
        else if (!read_system_option(&editor->system, options->items[i]))
            editor->catalog = true;
    }
}

static bool refuse_foreign_options(const struct lw_link *link) {
    const struct lw_link_options *options = link->options;
    const char *foreign = options->remove_dead         ? "--gc-sections"
                          : options->wrapped.count     ? "--wrap"
                          : options->assignments.count ? "--defsym"
                                                       : NULL;
    return !foreign || lw_error(link->context, NULL, "option '%s' does not apply to target %s",
                                foreign, link->target->name);
}

static bool check_output(const struct lw_dos_editor *editor) {
    const struct lw_link_options *options = editor->link->options;
    if (options->memory_output && (editor->catalog || lw_dos_acts(editor, LW_DOS_ACTION_RL)))
        return lw_error(editor->context, NULL, "%s needs a library as output; leave out --oformat",
                        editor->catalog ? "--catalog" : "ACTION RL");
    if (editor->maintenance.count)
        return editor->catalog ||
               lw_dos_refuse(editor->context, editor->maintenance.items[0],
                             "this changes an existing library, and so needs --catalog");
    return editor->phases.count ||
           lw_error(editor->context, options->control, "the input has no deck to link");
}

static bool link_phases(struct lw_link *link) {
    struct lw_dos_editor editor = {.link = link,
                                   .context = link->context,
                                   .arena = &link->context->arena,
                                   .system = lw_dos_usual_system()};
    struct lw_dos_stream stream = {0};
    read_options(&editor, &stream);
    if (!refuse_foreign_options(link) || !lw_dos_read_job(&editor, &stream) ||
        !lw_dos_compose(&editor, &stream) || !check_output(&editor) || !lw_dos_lay_out(&editor))
        return false;
    bool relocated = lw_dos_relocate(&editor);
    lw_dos_check_dictionaries(&editor);
    /* A warning may have been made fatal. */
    return lw_dos_write_map(&editor) && relocated && !link->context->errors &&
           lw_dos_write_output(&editor);
}

const struct lw_loader lw_loader_dos_yes = {.name = "dos-yes",
                                            .accepts = accepts,
                                            .help = help,
                                            .takes_control = true,
                                            .ignores = lw_ignores_allocation_options,
                                            .has_own_image = true,
                                            .link = link_phases};
