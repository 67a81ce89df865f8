/* lw-gen: from a description to C. */
#include "base/version.h"
#include "gen/installed.h"
#include "gen/lookups.h"
#include "gen/tree.h"

#include <errno.h>
#include <getopt.h>

static const char help[] =
    "Usage: lw-gen [OPTION]... DESCRIPTION.lwd (-o FOLDER | --source FOLDER | --check)\n"
    "Compiles the description of a machine and its object format to C.\n"
    "\n"
    "Options:\n"
    "  -o, --output FOLDER           write a tree that builds a linker, assembler and dumper\n"
    "  --source FOLDER               write only NAME.c and NAME.h\n"
    "  --registry FILE               write the C file that lists one or more targets\n"
    "  --check                       only check the description\n"
    "  -I FOLDER                     also look in FOLDER for imports\n"
    "  --version                     show the version and stop\n"
    "  --help                        show this text and stop\n"
    "\n"
    "Examples:\n"
    "  lw-gen toy.lwd -o toy && make -C toy\n"
    "      build toy/toy-ld, toy/toy-as and toy/toy-dump\n"
    "  lw-gen toy.lwd --check\n"
    "      find the mistakes in a description\n"
    "  lw-gen toy.lwd --source .\n"
    "      write toy.c and toy.h, to read toy files in a program of your own\n"
    "\n"
    "Exit status: 0 done, 1 bad input or failure, 2 bad usage.\n";

enum action {
    ACTION_NONE,
    ACTION_TREE = 'o',
    ACTION_SOURCE = 256,
    ACTION_REGISTRY,
    ACTION_CHECK,
    ACTION_HELP,
    ACTION_VERSION
};

struct request {
    int action;
    const char *destination;
    struct words import_folders;
    char **descriptions;
    size_t count;
};

static bool read_options(struct lw_context *context, int argc, char **argv,
                         struct request *request) {
    static const struct option options[] = {{"output", required_argument, NULL, ACTION_TREE},
                                            {"source", required_argument, NULL, ACTION_SOURCE},
                                            {"registry", required_argument, NULL, ACTION_REGISTRY},
                                            {"check", no_argument, NULL, ACTION_CHECK},
                                            {"help", no_argument, NULL, ACTION_HELP},
                                            {"version", no_argument, NULL, ACTION_VERSION},
                                            {NULL, 0, NULL, 0}};
    for (int option; (option = getopt_long(argc, argv, ":o:I:", options, NULL)) != -1;) {
        if (option == '?' || option == ':')
            return lw_error(context, NULL,
                            option == '?' ? "unknown option '%s'; see --help" : "%s needs a value",
                            lw_printable(&context->arena, lw_text_of(argv[optind - 1])));
        if (option == 'I') {
            LW_PUSH(&context->arena, &request->import_folders, optarg);
            continue;
        }
        if (request->action && option < ACTION_HELP)
            return lw_error(context, NULL, "give only one of -o, --source, --registry and --check");
        request->action = option;
        request->destination = optarg;
        if (option >= ACTION_HELP)
            return true;
    }
    request->descriptions = argv + optind;
    request->count = (size_t)(argc - optind);
    if (!request->count || (request->count > 1 && request->action != ACTION_REGISTRY))
        return lw_error(context, NULL, "give one description; see --help");
    if (request->destination && !*request->destination)
        return lw_error(context, NULL, "the output's name is empty");
    return request->action ||
           lw_error(context, NULL, "say what to do: -o FOLDER, --source FOLDER or --check");
}

static bool carry_out(struct lw_context *context, const struct request *request,
                      const char *invoked_as, jmp_buf *give_up) {
    struct generator *generators = LW_NEW_ARRAY(&context->arena, struct generator, request->count);
    for (size_t i = 0; i < request->count; i++) {
        generators[i] =
            (struct generator){.context = context,
                               .arena = &context->arena,
                               .data_folder = find_data_folder(&context->arena, invoked_as),
                               .import_folders = request->import_folders,
                               .give_up = give_up};
        if (!(request->action == ACTION_TREE ? load_for_tree : load_description)(
                &generators[i], request->descriptions[i]))
            return false;
    }
    if (request->action == ACTION_REGISTRY)
        return !context->errors &&
               write_registry(context, generators, request->count, request->destination);
    if (!translate_description(generators))
        return false;
    check_loader_header(generators, request->action == ACTION_TREE ? LW_ERROR : LW_WARNING);
    if (request->action == ACTION_TREE)
        return !context->errors && write_tree(generators, request->destination);
    return request->action == ACTION_CHECK || write_source(generators, request->destination);
}

static bool generate(struct lw_context *context, const struct request *request,
                     const char *invoked_as) {
    jmp_buf give_up;
    if (setjmp(give_up))
        return false;
    return carry_out(context, request, invoked_as, &give_up);
}

static bool answer(struct lw_context *context, int action) {
    const char *text = action == ACTION_HELP ? help : "lw-gen (Linkwright) " LW_VERSION "\n";
    return (fputs(text, stdout) >= 0 && fflush(stdout) == 0) ||
           lw_error(context, NULL, "cannot write to standard output: %s", strerror(errno));
}

int main(int argc, char **argv) {
    struct lw_context context = lw_context_make("lw-gen");
    struct request request = {0};
    int status = LW_EXIT_USAGE;
    if (read_options(&context, argc, argv, &request)) {
        bool done = request.action >= ACTION_HELP ? answer(&context, request.action)
                                                  : generate(&context, &request, argv[0]);
        status = done ? LW_EXIT_DONE : LW_EXIT_FAILED;
    }
    lw_context_free(&context);
    return status;
}
