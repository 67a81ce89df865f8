/* The dumper: lw-dump with every target, or X-dump with the one that it was generated for. */
#include "tools/dump.h"

/* False if the output is of no use. A damaged file still gives one, which is when it is wanted. */
static bool dump_inputs(struct lw_context *context, const struct lw_dump_command *command,
                        FILE *stream) {
    bool useful = false;
    for (size_t i = 0; i < command->inputs.count; i++) {
        const char *path = command->inputs.items[i];
        struct lw_context inner = lw_dump_enter(context);
        struct lw_bytes bytes = {0};
        if (lw_map_file(&inner, path, &bytes)) {
            if (useful)
                (void)fputc('\n', stream);
            if (command->xml ? lw_dump_as_xml(&inner, command, path, bytes, stream)
                             : lw_dump_as_text(&inner, command, path, bytes, stream))
                useful = true;
        }
        lw_dump_leave(context, &inner);
    }
    return useful;
}

static void dump_to_file(struct lw_context *context, const struct lw_dump_command *command) {
    struct lw_output_file *file = lw_output_open(context, command->output, false);
    if (!file)
        return;
    if (dump_inputs(context, command, lw_output_stream(file)))
        lw_output_commit(context, file);
    else
        lw_output_discard(file);
}

static bool spares_inputs(struct lw_context *context, const struct lw_dump_command *command) {
    bool is_input = lw_is_same_file(command->output, command->from_xml);
    for (size_t i = 0; !is_input && i < command->inputs.count; i++)
        is_input = lw_is_same_file(command->output, command->inputs.items[i]);
    return !is_input ||
           lw_error(context, command->output, "this input would be overwritten by the output");
}

static enum lw_exit_status run(struct lw_arguments *arguments) {
    struct lw_context *context = arguments->context;
    struct lw_dump_command command;
    if (!lw_dump_read_command(arguments, &command))
        return LW_EXIT_USAGE;
    if (command.answered)
        return LW_EXIT_DONE;
    if (!spares_inputs(context, &command))
        return LW_EXIT_USAGE;
    if (command.from_xml)
        lw_dump_rebuild(context, &command);
    else if (command.output)
        dump_to_file(context, &command);
    else
        dump_inputs(context, &command, stdout);
    return context->errors ? LW_EXIT_FAILED : LW_EXIT_DONE;
}

int main(int count, char **words) {
    struct lw_context context = lw_tool_context(&lw_dump_tool, count, words);
    struct lw_arguments arguments;
    bool ready = lw_tool_arguments(&context, &lw_dump_tool, count, words, &arguments);
    return lw_tool_finish(&context, ready ? run(&arguments) : LW_EXIT_FAILED);
}
