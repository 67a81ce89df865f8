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

/* DOS spells its names in capitals, and a command line need not. */
static void require_in_capitals(struct lw_link *link, const char *name) {
    struct lw_arena *arena = &link->context->arena;
    uint64_t number = 0;
    if (name && !lw_parse_number(lw_text_of(name), &number))
        lw_link_require(link, lw_string(arena, lw_capitals(arena, lw_text_of(name))));
}

static bool begin(struct lw_job *job) {
    struct lw_link *link = job->link;
    struct lw_dos_editor *editor = job->system =
        LW_NEW(&link->context->arena, struct lw_dos_editor);
    *editor = (struct lw_dos_editor){.job = job,
                                     .link = link,
                                     .options = lw_link_edit_options(link),
                                     .context = link->context,
                                     .arena = &link->context->arena,
                                     .system = lw_dos_usual_system()};
    link->admission.look_up = LW_LOOK_EARLIER | LW_LOOK_LATER;
    link->admission.lowest_name_first = true;
    require_in_capitals(link, link->options->entry);
    for (size_t i = 0; i < link->options->undefined.count; i++)
        require_in_capitals(link, link->options->undefined.items[i]);
    read_options(editor, &editor->stream);
    return lw_dos_read_job(editor, &editor->stream) && lw_dos_offer_modules(editor);
}

static bool check_output(const struct lw_dos_editor *editor) {
    const struct lw_link_options *options = editor->link->options;
    if (options->memory_output && (editor->catalog || lw_dos_acts(editor, LW_DOS_ACTION_RL)))
        return lw_error(editor->context, NULL, "%s needs a library as output; give --oformat=%s",
                        editor->catalog ? "--catalog" : "ACTION RL", editor->link->target->name);
    if (editor->maintenance.count)
        return editor->catalog ||
               lw_dos_refuse(editor->context, editor->maintenance.items[0],
                             "this changes an existing library, and so needs --catalog");
    return editor->phases.count ||
           lw_error(editor->context, options->control, "the input has no deck to link");
}

static bool prepare(struct lw_job *job) {
    struct lw_dos_editor *editor = job->system;
    if (lw_dos_acts(editor, LW_DOS_ACTION_CANCEL))
        editor->options->unresolved = LW_UNRESOLVED_ERROR;
    if (job->by_script)
        lw_dos_prepare_script(editor);
    return check_output(editor) && lw_dos_settle_decks(editor);
}

static bool report(struct lw_job *job) {
    bool measured = lw_dos_measure_phases(job->system);
    return lw_dos_write_map(job->system) && measured;
}

const struct lw_loader lw_loader_dos_yes = {
    .name = "dos-yes",
    .accepts = accepts,
    .help = help,
    .takes_control = true,
    .begin = begin,
    .admit = lw_dos_compose,
    .take = lw_dos_autolink_module,
    .prepare = prepare,
    .select = lw_dos_keep_entries,
    .gather = lw_dos_gather,
    .place = lw_dos_place,
    .follow_script = lw_dos_note_partition,
    .find_entry = lw_dos_find_entries,
    .report = report,
    .fill = lw_dos_keep_unresolved,
    .write = lw_dos_write_output,
};
