/* The dumper's command line. */
#include "tools/dump.h"
#include "tools/tool_targets.h"

enum {
    DUMP_OUTPUT = LW_FIRST_OPTION,
    DUMP_KIND,
    DUMP_MEDIUM,
    DUMP_XML,
    DUMP_FROM_XML,
    DUMP_ALL,
    DUMP_PARTS, /* plus those that the option asks for */
};

static const struct lw_option options[] = {
    {DUMP_PARTS + LW_DUMP_RECORDS, "--records", NULL, "show the file's records (the default)"},
    {DUMP_PARTS + LW_DUMP_SECTIONS, "-S, --sections", NULL,
     "show sections, groups, segments and the entry point"},
    {DUMP_PARTS + LW_DUMP_SYMBOLS, "-s, --symbols", NULL, "show symbols"},
    {DUMP_PARTS + LW_DUMP_FIXUPS, "-r, --fixups", NULL, "show fixups"},
    {DUMP_PARTS + LW_DUMP_FIXUPS, "--relocs", NULL, NULL},
    {DUMP_PARTS + LW_DUMP_PROPERTIES, "-p, --properties", NULL, "show properties"},
    {DUMP_ALL, "-a, --all", NULL, "show all of the above"},
    {DUMP_PARTS + LW_DUMP_CONTENTS, "-x, --contents", NULL, "show the cells of each section"},
    {DUMP_PARTS + LW_DUMP_CODE, "-d, --disassemble", NULL, "disassemble the code"},
    {DUMP_PARTS + LW_DUMP_CODE + LW_DUMP_DATA_AS_CODE, "-D, --disassemble-all", NULL,
     "disassemble every loaded section"},
    {DUMP_XML, "--xml", NULL, "write the whole file as XML"},
    {DUMP_FROM_XML, "--from-xml", "XML", "rebuild a file from its XML; needs -o"},
    {DUMP_OUTPUT, "-o, --output", "FILE", "write FILE (default: standard output)"},
    {DUMP_KIND, "--kind", "KIND", "read the file as this kind, such as object or image"},
    {DUMP_MEDIUM, "--medium", "MEDIUM", "read it from this medium, or rebuild it on this one"},
    {0},
};

static const struct lw_example examples[] = {
    {"main.o", "show its records by their described names"},
    {"-s -r libm.a", "show the symbols and fixups of each member"},
    {"--xml deck -o deck.xml", "write a file as XML, to repair it in an editor"},
    {"--from-xml deck.xml -o deck", "rebuild it, working out lengths and checksums again"},
    {0},
};

const struct lw_tool lw_dump_tool = {
    .name = "lw-dump",
    .usage = "[OPTION]... FILE...",
    .summary = "Show object files, images and archives, or turn them into XML and back.",
    .options = options,
    .examples = examples,
};

static bool take_argument(struct lw_context *context, struct lw_argument argument,
                          struct lw_dump_command *command) {
    switch (argument.code) {
    case LW_ARGUMENT_BAD:
        return false;
    case LW_ARGUMENT_OPERAND:
        LW_PUSH(&context->arena, &command->inputs, argument.value);
        return true;
    case LW_OPTION_TARGET:
        command->target = lw_target_named(context, argument.value);
        return command->target != NULL;
    case DUMP_OUTPUT:
        command->output = argument.value;
        return true;
    case DUMP_KIND:
        command->kind = argument.value;
        return true;
    case DUMP_MEDIUM:
        command->medium = lw_find_medium(context, argument.value);
        return command->medium != NULL;
    case DUMP_XML:
        command->xml = true;
        return true;
    case DUMP_FROM_XML:
        command->from_xml = argument.value;
        return true;
    case DUMP_ALL:
        command->all = true;
        return true;
    default:
        if (argument.code > DUMP_PARTS)
            command->parts |= (unsigned)(argument.code - DUMP_PARTS);
        else
            command->answered = lw_tool_answer(context, &lw_dump_tool, argument.code);
        return true;
    }
}

static const char *complaint_about(const struct lw_dump_command *command) {
    bool has_parts = command->parts || command->all;
    if (command->from_xml) {
        if (command->inputs.count || command->xml || has_parts || command->target || command->kind)
            return "--from-xml takes only -o and --medium; the XML tells the rest";
        return command->output ? NULL : "--from-xml needs -o FILE";
    }
    if (!command->inputs.count)
        return "no input files (see --help)";
    if (command->xml && command->inputs.count > 1)
        return "--xml takes one file";
    return command->xml && has_parts ? "--xml writes the whole file, so no part can be chosen"
                                     : NULL;
}

bool lw_dump_read_command(struct lw_arguments *arguments, struct lw_dump_command *command) {
    struct lw_context *context = arguments->context;
    *command = (struct lw_dump_command){0};
    for (struct lw_argument argument; (argument = lw_next_argument(arguments)).code;) {
        if (!take_argument(context, argument, command))
            return false;
        if (command->answered)
            return true;
    }
    const char *complaint = complaint_about(command);
    if (complaint)
        return lw_error(context, NULL, "%s", complaint);
    if (!command->target)
        command->target = lw_only_target();
    return !command->target || !command->kind ||
           lw_dump_kind_named(context, NULL, command->target, command->kind);
}
