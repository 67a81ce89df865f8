/* The assembler: lw-as with every target, or X-as with the one that it was generated for. */
#include "asm/assemble.h"
#include "asm/scan.h"
#include "object/write.h"
#include "tools/tool_main.h"
#include "tools/tool_targets.h"

enum { OUTPUT = LW_FIRST_OPTION, FOLDER, DEFINE, LISTING, MEDIUM, FATAL_WARNINGS };

static const struct lw_option options[] = {
    {OUTPUT, "-o, --output", "FILE",
     "write the object to FILE (default: the source's name, with .o)"},
    {FOLDER, "-I", "FOLDER", "look in FOLDER for what .include names"},
    {DEFINE, "-D", "NAME[=VALUE]", "define a symbol (default value: 1)"},
    {LISTING, "-l, --listing", "FILE", "write a listing to FILE; - is standard output"},
    {MEDIUM, "--medium", "MEDIUM", "write the object on this medium, such as tap7"},
    {FATAL_WARNINGS, "--fatal-warnings", NULL, "treat warnings as errors"},
    {0}};

static const struct lw_example examples[] = {
    {"-t TARGET main.s -o main.o", "assembles one module"},
    {"-t TARGET -D DEBUG -I macros -l - main.s", "also defines DEBUG, and prints a listing"},
    {0}};

static const struct lw_tool tool = {.name = "lw-as",
                                    .usage = "[OPTION]... SOURCE",
                                    .summary = "Assembles to the target's own object format.",
                                    .options = options,
                                    .examples = examples};

struct command {
    const struct lw_target *target;
    const struct lw_medium *medium;
    const char *source, *output, *listing;
    struct lw_strings folders, definitions;
    bool answered;
};

static bool is_definition(const char *text) {
    const char *end = lw_as_skip_name(text);
    return end > text && (!*end || (*end == '=' && end[1])) && !strpbrk(text, "\r\n");
}

static bool take_argument(struct lw_context *context, struct command *command,
                          struct lw_argument argument) {
    struct lw_arena *arena = &context->arena;
    switch (argument.code) {
    case LW_ARGUMENT_OPERAND:
        if (command->source)
            return lw_error(context, NULL, "give one source at a time, not both '%s' and '%s'",
                            command->source, argument.value);
        command->source = argument.value;
        return true;
    case LW_OPTION_TARGET:
        command->target = lw_target_named(context, argument.value);
        return command->target != NULL;
    case OUTPUT:
        command->output = argument.value;
        return true;
    case FOLDER:
        LW_PUSH(arena, &command->folders, argument.value);
        return true;
    case DEFINE:
        LW_PUSH(arena, &command->definitions, argument.value);
        return is_definition(argument.value) ||
               lw_error(context, NULL, "-D: '%s' is not NAME or NAME=VALUE",
                        lw_printable(arena, lw_text_of(argument.value)));
    case LISTING:
        command->listing = argument.value;
        return true;
    case MEDIUM:
        command->medium = lw_find_medium(context, argument.value);
        return command->medium != NULL;
    case FATAL_WARNINGS:
        context->fatal_warnings = true;
        return true;
    default:
        command->answered = lw_tool_answer(context, &tool, argument.code);
        return command->answered;
    }
}

/* The file's name without its folder and extension. */
static struct lw_text stem_of(const char *path) {
    const char *name = lw_file_name_of(path);
    const char *dot = strrchr(name, '.');
    return dot && dot > name ? lw_as_between(name, dot) : lw_text_of(name);
}

static bool spares_source(struct lw_context *context, const char *source, const char *output) {
    return !lw_is_same_file(source, output) ||
           lw_error(context, output, "the source would be overwritten by the output");
}

static bool complete_command(struct lw_context *context, struct command *command) {
    command->target = command->target ? command->target : lw_only_target();
    if (!command->source || !command->target) {
        lw_error(context, NULL, "%s",
                 command->source ? "give the target with -t (see --list-targets)"
                                 : "no source file is given; see --help");
        return false;
    }
    if (!command->output) {
        struct lw_text stem = stem_of(command->source);
        command->output = lw_format(&context->arena, "%.*s.o", (int)stem.size, stem.data);
    }
    if (command->listing &&
        (strcmp(command->listing, command->output) == 0 ||
         lw_would_overwrite(&context->arena, command->listing, command->output)))
        return lw_error(context, command->listing, "the listing and the output cannot be one file");
    return spares_source(context, command->source, command->output) &&
           spares_source(context, command->source, command->listing);
}

static bool assemble(struct lw_context *context, const struct command *command) {
    const struct lw_file_kind *kind = lw_target_file_kind(command->target, "object");
    if (!kind || !kind->write)
        return lw_error(context, command->target->name,
                        "the description has no 'file object' with a 'write'");
    const char *path = strcmp(command->source, "-") == 0 ? "/dev/stdin" : command->source;
    const struct lw_source *source = lw_source_load(context, path);
    if (!source)
        return false;
    struct lw_output_file *listing =
        command->listing ? lw_output_open(context, command->listing, false) : NULL;
    if (command->listing && !listing)
        return false;
    struct lw_assembly_options settings = {command->folders.items, command->folders.count,
                                           command->definitions.items, command->definitions.count,
                                           listing ? lw_output_stream(listing) : NULL};
    struct lw_module *module = lw_assemble(context, command->target, source, &settings);
    if ((listing && !lw_output_commit(context, listing)) || !module)
        return false;
    if (!module->name.size)
        module->name = stem_of(path);
    kind = lw_kind_on_medium(context, command->target, kind, command->medium);
    return kind && lw_write_module(context, kind, module, command->output);
}

static enum lw_exit_status run(struct lw_arguments *arguments) {
    struct lw_context *context = arguments->context;
    struct command command = {0};
    for (struct lw_argument argument; (argument = lw_next_argument(arguments)).code;) {
        if (!take_argument(context, &command, argument))
            return LW_EXIT_USAGE;
        if (command.answered)
            return LW_EXIT_DONE;
    }
    if (!complete_command(context, &command))
        return LW_EXIT_USAGE;
    return assemble(context, &command) && !context->errors ? LW_EXIT_DONE : LW_EXIT_FAILED;
}

int main(int count, char **words) {
    struct lw_context context = lw_tool_context(&tool, count, words);
    struct lw_arguments arguments;
    bool ready = lw_tool_arguments(&context, &tool, count, words, &arguments);
    return lw_tool_finish(&context, ready ? run(&arguments) : LW_EXIT_FAILED);
}
