#include "machines/command.h"

enum {
    OPTION_TRACE = LW_FIRST_OPTION,
    OPTION_MAX_STEPS,
    OPTION_LOAD_ONLY,
    OPTION_CORE,
    OPTION_PROFILE,
    OPTION_STATS,
    OPTION_READER,
    OPTION_PUNCH,
    OPTION_PRINTER,
    OPTION_TAPE,
    OPTION_NEW_TAPE,
    OPTION_UPDATE_TAPE,
    OPTION_PAPER_READER,
    OPTION_PAPER_PUNCH,
    OPTION_CONSOLE,
    OPTION_CONSOLE_LOG,
};

static const struct lw_option options[] = {
    {OPTION_TRACE, "--trace", NULL, "show each instruction on standard error"},
    {OPTION_MAX_STEPS, "--max-steps", "N", "fail if N instructions do not end the program"},
    {OPTION_LOAD_ONLY, "--load-only", NULL, "load the program, but do not start it"},
    {OPTION_CORE, "--core", "FILE", "at the end, write memory to FILE as memh"},
    {OPTION_PROFILE, "--profile", "FILE", "count calls in FILE, for lw-ld --overlay-profile"},
    {OPTION_STATS, "--stats", NULL, "show the count and rate of instructions"},
    {OPTION_READER, "--reader", "[UNIT=]FILE", "read cards from a text file"},
    {OPTION_PUNCH, "--punch", "[UNIT=]FILE", "punch cards to a text file"},
    {OPTION_PRINTER, "--printer", "[UNIT=]FILE", "print to a file (default: standard output)"},
    {OPTION_TAPE, "--tape", "[UNIT=]FILE", "mount a tape image that can only be read"},
    {OPTION_NEW_TAPE, "--new-tape", "[UNIT=]FILE", "mount a blank tape, and save it as FILE"},
    {OPTION_UPDATE_TAPE, "--update-tape", "[UNIT=]FILE", "mount a tape image that can be changed"},
    {OPTION_PAPER_READER, "--paper-reader", "[UNIT=]FILE", "read paper tape, a byte to a frame"},
    {OPTION_PAPER_PUNCH, "--paper-punch", "[UNIT=]FILE", "punch paper tape, a byte to a frame"},
    {OPTION_CONSOLE, "--console", "FILE", "the operator's lines (default: standard input)"},
    {OPTION_CONSOLE_LOG, "--console-log", "FILE",
     "the console's typing (default: standard output)"},
    {0},
};

static const struct lw_attachment device_options[] = {
    [OPTION_READER] = {.kind = LW_CARD_READER, .reads = true},
    [OPTION_PUNCH] = {.kind = LW_CARD_PUNCH, .writes = true},
    [OPTION_PRINTER] = {.kind = LW_PRINTER, .writes = true},
    [OPTION_TAPE] = {.kind = LW_TAPE_DRIVE, .reads = true},
    [OPTION_NEW_TAPE] = {.kind = LW_TAPE_DRIVE, .writes = true},
    [OPTION_UPDATE_TAPE] = {.kind = LW_TAPE_DRIVE, .reads = true, .writes = true},
    [OPTION_PAPER_READER] = {.kind = LW_PAPER_READER, .reads = true},
    [OPTION_PAPER_PUNCH] = {.kind = LW_PAPER_PUNCH, .writes = true},
    [OPTION_CONSOLE] = {.kind = LW_KEYBOARD, .reads = true},
    [OPTION_CONSOLE_LOG] = {.kind = LW_TYPEWRITER, .writes = true},
};

static void print_machines(FILE *stream) {
    for (const struct lw_machine *const *machine = lw_machines; *machine; machine++) {
        (void)fprintf(stream, "\nFor %s:\n", (*machine)->target->name);
        if ((*machine)->options)
            lw_print_options(stream, (*machine)->options);
        if ((*machine)->units)
            (void)fprintf(stream, "  Units: %s\n", (*machine)->units);
    }
}

static const struct lw_example examples[] = {
    {"program --reader data.txt", "run a program that reads cards"},
    {"program --tape 1=old.tap --new-tape 2=new.tap", "run one that reads a tape and writes one"},
    {"program --trace --max-steps 20", "show its first instructions"},
    {"program --load-only --core memory.memh", "see what loading leaves in memory"},
    {0},
};

const struct lw_tool lw_run_tool = {
    .name = "lw-run",
    .usage = "[OPTION]... IMAGE",
    .summary = "Loads a linked program into an emulator of its machine, and runs it.",
    .options = options,
    .examples = examples,
    .print_more_help = print_machines,
};

/* The frame's options, then those of `first` (which may be NULL), then those of all machines as
 * LW_ARGUMENT_CLAIMED. The earliest row of a spelling is the one that counts. */
static const struct lw_option *merged_options(struct lw_arena *arena,
                                              const struct lw_option *first) {
    LW_VECTOR(struct lw_option) table = {0};
    for (const struct lw_option *option = options; option->spellings; option++)
        LW_PUSH(arena, &table, *option);
    for (const struct lw_option *option = first; option && option->spellings; option++)
        LW_PUSH(arena, &table, *option);
    for (const struct lw_machine *const *machine = lw_machines; *machine; machine++)
        for (const struct lw_option *row = (*machine)->options; row && row->spellings; row++)
            LW_PUSH(arena, &table,
                    (struct lw_option){LW_ARGUMENT_CLAIMED, row->spellings, row->value, NULL});
    LW_PUSH(arena, &table, (struct lw_option){0});
    return table.items;
}

static bool take_argument(struct lw_context *context, struct lw_argument argument,
                          struct lw_run_command *command) {
    switch (argument.code) {
    case LW_ARGUMENT_BAD:
        return false;
    case LW_ARGUMENT_OPERAND:
        if (command->image)
            return lw_error(context, NULL, "only one image can be run, and '%s' is a second",
                            lw_printable(&context->arena, lw_text_of(argument.value)));
        command->image = argument.value;
        break;
    case LW_OPTION_TARGET:
        command->target = argument.value;
        break;
    case OPTION_MAX_STEPS:
        return lw_argument_number(context, argument, 0, UINT64_MAX, &command->most_steps);
    case OPTION_CORE:
        command->core = argument.value;
        break;
    case OPTION_PROFILE:
        command->profile = argument.value;
        break;
    default:
        command->traces |= argument.code == OPTION_TRACE;
        command->load_only |= argument.code == OPTION_LOAD_ONLY;
        command->shows_rate |= argument.code == OPTION_STATS;
        command->answered = lw_tool_answer(context, &lw_run_tool, argument.code);
    }
    return true;
}

bool lw_run_read_command(struct lw_arguments arguments, struct lw_run_command *command) {
    struct lw_context *context = arguments.context;
    *command = (struct lw_run_command){.most_steps = UINT64_MAX};
    arguments.table = merged_options(&context->arena, NULL);
    while (!command->answered) {
        struct lw_argument argument = lw_next_argument(&arguments);
        if (argument.code == LW_ARGUMENT_END)
            return command->image || lw_error(context, NULL, "no image to run; see --help");
        if (!take_argument(context, argument, command))
            return false;
    }
    return true;
}

/* Takes "UNIT=" from the front of `value`. A slash or a dot before the "=" makes it all a path. */
static const char *take_unit(struct lw_arena *arena, const char **value) {
    size_t length = strcspn(*value, "=/.");
    if ((*value)[length] != '=')
        return "";
    const char *unit = lw_capitals(arena, (struct lw_text){*value, length}).data;
    *value += length + 1;
    return unit;
}

static bool has_unit(const struct lw_machine *machine, enum lw_device_kind kind, const char *unit) {
    if (!unit[0] && (kind == LW_PRINTER || kind == LW_KEYBOARD || kind == LW_TYPEWRITER))
        return true;
    return machine->has_unit && machine->has_unit(kind, unit);
}

static bool attach(const struct lw_machine *machine, struct lw_job *job,
                   struct lw_argument argument) {
    struct lw_context *context = job->context;
    struct lw_attachment attachment = device_options[argument.code];
    bool is_console = attachment.kind == LW_KEYBOARD || attachment.kind == LW_TYPEWRITER;
    attachment.path = argument.value;
    attachment.unit = is_console ? "" : take_unit(&context->arena, &attachment.path);
    const char *typed = lw_format(&context->arena, "%s %s", argument.name,
                                  lw_printable(&context->arena, lw_text_of(argument.value)));
    if (!attachment.path[0])
        return lw_error(context, NULL, "%s: the file's name is missing", typed);
    if (!has_unit(machine, attachment.kind, attachment.unit))
        return lw_error(context, NULL, "%s: %s has no such unit; it has %s", typed,
                        machine->target->name,
                        machine->units ? machine->units : "only a printer and a console");
    if (lw_attachment(job->devices, attachment.kind, attachment.unit))
        return lw_error(context, NULL, "%s: that unit already has a file", typed);
    lw_attach(job->devices, attachment);
    return true;
}

/* `owner` is the attachment that writes `output`, or NULL for the core file or the profile. */
static bool is_only_use(const struct lw_run_command *command, const struct lw_devices *devices,
                        const char *output, const struct lw_attachment *owner) {
    struct lw_arena *arena = &devices->context->arena;
    bool shared = lw_would_overwrite(arena, output, command->image);
    for (size_t i = 0; !shared && i < devices->attachments.count; i++)
        shared = devices->attachments.items[i] != owner &&
                 lw_would_overwrite(arena, output, devices->attachments.items[i]->path);
    return !shared || lw_error(devices->context, output,
                               "this file would be overwritten, but it has another use in the run");
}

static bool outputs_are_apart(const struct lw_run_command *command,
                              const struct lw_devices *devices) {
    for (size_t i = 0; i < devices->attachments.count; i++) {
        const struct lw_attachment *attachment = devices->attachments.items[i];
        if (attachment->writes && !is_only_use(command, devices, attachment->path, attachment))
            return false;
    }
    if (lw_would_overwrite(&devices->context->arena, command->profile, command->core))
        return lw_error(devices->context, command->core,
                        "the profile and the core file cannot be one file");
    return is_only_use(command, devices, command->core, NULL) &&
           is_only_use(command, devices, command->profile, NULL);
}

bool lw_run_configure(struct lw_arguments arguments, const struct lw_run_command *command,
                      const struct lw_machine *machine, void *state, struct lw_job *job) {
    arguments.table = merged_options(&job->context->arena, machine->options);
    if (command->profile && !machine->routine)
        return lw_error(job->context, NULL,
                        "--profile: a program for %s does not name its routines",
                        machine->target->name);
    if (command->load_only && (command->profile || command->shows_rate))
        lw_warn_of_option(job->context, "%s is not obeyed: --load-only runs nothing",
                          command->profile ? "--profile" : "--stats");
    for (bool good = true; good;) {
        struct lw_argument argument = lw_next_argument(&arguments);
        if (argument.code == LW_ARGUMENT_END)
            return outputs_are_apart(command, job->devices);
        if (argument.code == LW_ARGUMENT_CLAIMED)
            good = lw_error(job->context, NULL, "%s is not an option for %s; see --help",
                            argument.name, machine->target->name);
        else if (argument.code >= LW_FIRST_MACHINE_OPTION)
            good = machine->option(state, job, argument);
        else if (argument.code >= OPTION_READER)
            good = attach(machine, job, argument);
        else
            good = argument.code != LW_ARGUMENT_BAD;
    }
    return false;
}
