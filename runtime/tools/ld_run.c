/* One run of the linker, from its command line to its exit status. */
#include "object/write.h"
#include "tools/ld.h"

static bool is_among(const char *path, const struct lw_strings *paths) {
    for (size_t i = 0; i < paths->count; i++)
        if (lw_is_same_file(path, paths->items[i]))
            return true;
    return false;
}

static bool spares_inputs(struct lw_context *context, const struct lw_ld_command *command,
                          const char *output) {
    const struct lw_link_options *options = &command->options;
    if (!output || !lw_is_ordinary_file(output))
        return true;
    bool is_input = lw_is_same_file(output, options->control) ||
                    lw_is_same_file(output, options->overlay.plan) ||
                    lw_is_same_file(output, options->overlay.profile) ||
                    is_among(output, &command->script.paths);
    for (size_t i = 0; !is_input && i < options->inputs.count; i++)
        is_input = lw_is_same_file(output, options->inputs.items[i].path);
    return !is_input || lw_error(context, output, "this input would be overwritten by the output");
}

static bool outputs_are_apart(struct lw_context *context, const struct lw_link_options *options) {
    struct lw_arena *arena = &context->arena;
    const char *plan = options->overlay.saved_plan;
    if (options->map && (strcmp(options->map, options->output) == 0 ||
                         lw_would_overwrite(arena, options->map, options->output)))
        return lw_error(context, options->map, "the map and the output cannot be one file");
    if (lw_would_overwrite(arena, plan, options->output) ||
        lw_would_overwrite(arena, plan, options->map))
        return lw_error(context, plan, "the plan and another output cannot be one file");
    return true;
}

static bool can_link_partly(const struct lw_ld_command *command) {
    const struct lw_file_kind *image = lw_target_file_kind(command->target, "image");
    return image && image->keeps_fixups && !command->options.memory_output;
}

static bool check_usage(struct lw_context *context, const struct lw_ld_command *command) {
    const struct lw_link_options *options = &command->options;
    if (!command->target)
        return lw_error(context, NULL,
                        "no input tells the target; give it with -t (see --list-targets)");
    if (command->format && !lw_ld_is_own_format(command->target, command->format))
        return lw_error(context, NULL, "--oformat: '%s' is not binary, ihex, srec, memh or %s",
                        lw_printable(&context->arena, lw_text_of(command->format)),
                        command->target->name);
    if (command->options.is_partial && !can_link_partly(command))
        return lw_refuse_option(
            context, command->target, "-r",
            "partial linking is not offered for this kind of output; use an archive");
    if (options->medium && options->memory_output)
        return lw_error(context, NULL, "--medium is for the target's own format, not --oformat");
    /* Control statements may choose another kind of file. */
    const struct lw_file_kind *image =
        options->control ? NULL : lw_target_file_kind(command->target, "image");
    if (image && !lw_kind_on_medium(context, command->target, image, options->medium))
        return false;
    return outputs_are_apart(context, options) &&
           spares_inputs(context, command, options->output) &&
           spares_inputs(context, command, options->map) &&
           spares_inputs(context, command, options->overlay.saved_plan);
}

/* The target's own kind of file holds every space, so this asks for a memory file. */
static bool choose_space(struct lw_context *context, struct lw_ld_command *command) {
    struct lw_link_options *options = &command->options;
    const char *names = "";
    if (!command->space)
        return true;
    if (command->format || options->medium)
        return lw_error(context, NULL, "--space is for a memory file, not the target's own format");
    options->has_space = options->memory_output = true;
    for (; options->space < lw_max(command->target->space_count, 1); options->space++) {
        const char *name = lw_target_space(command->target, options->space).name;
        if (strcmp(name, command->space) == 0)
            return true;
        names = lw_format(&context->arena, "%s %s", names, name);
    }
    return lw_error(context, NULL, "--space: %s has no space '%s'\n  it has:%s",
                    command->target->name,
                    lw_printable(&context->arena, lw_text_of(command->space)), names);
}

static enum lw_exit_status run(struct lw_arguments *arguments,
                               const struct lw_ld_emulator *emulator) {
    struct lw_context *context = arguments->context;
    struct lw_ld_command command;
    if (!lw_ld_read_command(arguments, &command))
        return LW_EXIT_USAGE;
    if (command.answered)
        return LW_EXIT_DONE;
    if (!lw_ld_open_inputs(context, &command))
        return LW_EXIT_FAILED;
    const struct lw_loader *loader =
        check_usage(context, &command) && choose_space(context, &command)
            ? lw_ld_choose_loader(context, &command)
            : NULL;
    if (!loader)
        return LW_EXIT_USAGE;

    struct lw_pool *pool = lw_pool_create(context, command.options.threads);
    struct lw_link *link = lw_link_create(context, pool, command.target, &command.options);
    void *system = emulator && emulator->loader == loader ? emulator->functions : NULL;
    bool linked = lw_run_loader(link, loader, system);
    lw_ld_warn_of_ignored(&command, loader, link);
    if (lw_tool_must_tidy())
        lw_pool_destroy(pool);
    return linked && context->errors == 0 ? LW_EXIT_DONE : LW_EXIT_FAILED;
}

int lw_ld_main(int count, char **words, const struct lw_ld_emulator *emulator) {
    struct lw_context context = lw_tool_context(&lw_ld_tool, count, words);
    struct lw_arguments arguments;
    bool ready = lw_tool_arguments(&context, &lw_ld_tool, count, words, &arguments);
    return lw_tool_finish(&context, ready ? run(&arguments, emulator) : LW_EXIT_FAILED);
}
