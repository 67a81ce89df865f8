/* lw-cobol's command line. */
#include "compiler/cobol.h"
#include "mobidic.h"
#include "tools/tool_main.h"
#include "tools/tool_targets.h"

const struct lw_target *const lw_targets[] = {&mobidic_target, NULL};

enum { OUTPUT = LW_FIRST_OPTION, FOLDER, LISTING, CAPS, STANDARD, PRINT_RUN, FATAL_WARNINGS };

static const struct lw_option options[] = {
    {OUTPUT, "-o, --output", "FILE",
     "write the deck to FILE (default: the source's name, with .cards)"},
    {FOLDER, "-I", "FOLDER", "look in FOLDER for what COPY names"},
    {LISTING, "-l, --listing", "FILE", "write the four listings to FILE; - is standard output"},
    {CAPS, "--caps", "FILE", "also write the program and the subroutines as CAPS, for lw-ld"},
    {STANDARD, "--std", "61|85",
     "with 61, refuse what MOBILE's COBOL-61 did not have (default: 85)"},
    {PRINT_RUN, "--print-run", "RUN", "print the output of a run, or of all; may be repeated"},
    {FATAL_WARNINGS, "--fatal-warnings", NULL, "treat warnings as errors"},
    {0}};

static const struct lw_example examples[] = {
    {"payroll.cob -o payroll.cards", "compiles and links a program, for lw-run payroll.cards"},
    {"--std=61 -I library -l payroll.lst payroll.cob",
     "also checks that it is COBOL-61, and writes its listings"},
    {"--print-run=1.3 --print-run=6 payroll.cob", "shows its generator calls and its orders"},
    {0}};

static void print_runs(FILE *stream) {
    (void)fputs("\nRuns, in the order in which they work:\n", stream);
    for (enum lw_cobol_run run = 0; run < LW_COBOL_RUNS; run++)
        (void)fprintf(stream, "  %-4s %s\n", lw_cobol_run_number(run), lw_cobol_run_title(run));
}

static const struct lw_tool tool = {.name = "lw-cobol",
                                    .usage = "[OPTION...] SOURCE",
                                    .summary = "Compiles COBOL to a deck of cards for the MOBIDIC.",
                                    .options = options,
                                    .examples = examples,
                                    .print_more_help = print_runs};

enum { DECK, LISTINGS, CAPS_FILE, OUTPUTS };

struct command {
    struct lw_cobol_options options;
    const char *source, *outputs[OUTPUTS];
    bool answered;
};

static bool choose_run(struct lw_context *context, struct command *command, const char *name) {
    bool is_known = false;
    for (enum lw_cobol_run run = 0; run < LW_COBOL_RUNS; run++) {
        bool is_chosen = strcmp(name, "all") == 0 || strcmp(name, lw_cobol_run_number(run)) == 0;
        command->options.printed[run] |= is_chosen;
        is_known |= is_chosen;
    }
    command->options.runs = stdout;
    return is_known ||
           lw_error(context, NULL, "--print-run: '%s' is not 1.0 to 1.4, 2 to 8, or all", name);
}

static bool take_argument(struct lw_context *context, struct command *command,
                          struct lw_argument argument) {
    switch (argument.code) {
    case LW_ARGUMENT_OPERAND:
        if (command->source)
            return lw_error(context, NULL, "give one program at a time, not both '%s' and '%s'",
                            command->source, argument.value);
        command->source = argument.value;
        return true;
    case LW_OPTION_TARGET:
        return lw_target_named(context, argument.value) != NULL;
    case OUTPUT:
    case LISTING:
    case CAPS:
        command->outputs[argument.code == OUTPUT    ? DECK
                         : argument.code == LISTING ? LISTINGS
                                                    : CAPS_FILE] = argument.value;
        return true;
    case FOLDER:
        LW_PUSH(&context->arena, &command->options.copy_folders, argument.value);
        return true;
    case STANDARD:
        command->options.only_1961 = strcmp(argument.value, "61") == 0;
        return command->options.only_1961 || strcmp(argument.value, "85") == 0 ||
               lw_error(context, NULL, "--std: '%s' is not 61 or 85", argument.value);
    case PRINT_RUN:
        return choose_run(context, command, argument.value);
    case FATAL_WARNINGS:
        context->fatal_warnings = true;
        return true;
    default:
        command->answered = lw_tool_answer(context, &tool, argument.code);
        return command->answered;
    }
}

static bool spares(struct lw_context *context, const struct command *command, const char *input) {
    for (size_t i = 0; i < OUTPUTS; i++)
        if (lw_would_overwrite(&context->arena, command->outputs[i], input))
            return lw_error(context, input, "this input would be overwritten by the output");
    return true;
}

static bool complete_command(struct lw_context *context, struct command *command) {
    const char **outputs = command->outputs;
    if (!command->source) {
        lw_error(context, NULL, "no source file is given; see --help");
        return false;
    }
    if (!outputs[DECK]) {
        const char *name = lw_file_name_of(command->source), *dot = strrchr(name, '.');
        outputs[DECK] = lw_format(&context->arena, "%.*s.cards",
                                  (int)(dot && dot > name ? (size_t)(dot - name) : strlen(name)),
                                  strcmp(name, "-") == 0 ? "a" : name);
    }
    for (size_t i = 0; i < OUTPUTS; i++)
        for (size_t k = 0; outputs[i] && k < i; k++)
            if (outputs[k] && (strcmp(outputs[i], outputs[k]) == 0 ||
                               lw_would_overwrite(&context->arena, outputs[i], outputs[k])))
                return lw_error(context, outputs[i], "two outputs cannot be one file");
    command->options.copy_folders.items[0] = lw_folder_of(&context->arena, command->source);
    command->options.wants_caps = outputs[CAPS_FILE] != NULL;
    return spares(context, command, command->source);
}

static bool compile(struct lw_context *context, struct command *command) {
    const char *path = strcmp(command->source, "-") == 0 ? "/dev/stdin" : command->source;
    struct lw_output_file *listing = NULL;
    struct lw_cobol_result result;
    struct lw_bytes source;
    if (!lw_map_file(context, path, &source))
        return false;
    if (command->outputs[LISTINGS]) {
        listing = lw_output_open(context, command->outputs[LISTINGS], false);
        if (!listing)
            return false;
        command->options.listing = lw_output_stream(listing);
    }
    bool compiled = lw_cobol_compile(context, path, source, &command->options, &result);
    bool is_safe = true;
    for (size_t i = 0; is_safe && i < result.copied.count; i++)
        is_safe = spares(context, command, result.copied.items[i]);
    (void)fflush(stdout);
    if (listing && !is_safe)
        lw_output_discard(listing);
    return is_safe && (!listing || lw_output_commit(context, listing)) && compiled &&
           (!command->outputs[CAPS_FILE] ||
            lw_write_file(context, command->outputs[CAPS_FILE], result.caps)) &&
           lw_write_file(context, command->outputs[DECK], result.deck);
}

static enum lw_exit_status run(struct lw_arguments *arguments) {
    struct lw_context *context = arguments->context;
    struct command command = {0};
    LW_PUSH(&context->arena, &command.options.copy_folders, NULL); /* for the source's own */
    for (struct lw_argument argument; (argument = lw_next_argument(arguments)).code;) {
        if (!take_argument(context, &command, argument))
            return LW_EXIT_USAGE;
        if (command.answered)
            return LW_EXIT_DONE;
    }
    if (!complete_command(context, &command))
        return LW_EXIT_USAGE;
    return compile(context, &command) ? LW_EXIT_DONE : LW_EXIT_FAILED;
}

int main(int count, char **words) {
    struct lw_context context = lw_tool_context(&tool, count, words);
    struct lw_arguments arguments;
    bool ready = lw_tool_arguments(&context, &tool, count, words, &arguments);
    return lw_tool_finish(&context, ready ? run(&arguments) : LW_EXIT_FAILED);
}
