/* The systems tape generator. Without one of its options, a link is the default loader's. */
#include "loaders/loader.h"
#include "loaders/mobidic/programs.h"
#include "object/write.h"

#include <inttypes.h>
#include <time.h>

static const char help[] =
    "  --systems-tape                put the programs of tapes and decks on a new systems tape\n"
    "  --control-cards               punch them instead, with control and transfer cards\n"
    "  --list                        show them\n"
    "  --name=NAME                   one for each deck without a control card, in order\n"
    "  --remove=NAME                 leave that program out\n"
    "  --date=TEXT                   for the tape's label, in place of today's\n";

struct request {
    bool writes_tape, writes_cards, lists;
    struct lw_strings names, removed;
    const char *date;
};

/* What follows `prefix`, or NULL if the option does not start so. */
static const char *value_of(const char *option, const char *prefix) {
    return strncmp(option, prefix, strlen(prefix)) == 0 ? option + strlen(prefix) : NULL;
}

static bool read_option(struct lw_arena *arena, struct request *request, const char *option) {
    if (strcmp(option, "--systems-tape") == 0)
        request->writes_tape = true;
    else if (strcmp(option, "--control-cards") == 0)
        request->writes_cards = true;
    else if (strcmp(option, "--list") == 0)
        request->lists = true;
    else if (value_of(option, "--name="))
        LW_PUSH(arena, &request->names, value_of(option, "--name="));
    else if (value_of(option, "--remove="))
        LW_PUSH(arena, &request->removed, value_of(option, "--remove="));
    else if (value_of(option, "--date="))
        request->date = value_of(option, "--date=");
    else
        return false;
    return true;
}

static bool accepts(const char *option) {
    struct lw_arena arena = {0};
    bool accepted = read_option(&arena, &(struct request){0}, option);
    lw_arena_free(&arena);
    return accepted;
}

static bool check_request(const struct lw_link *link, const struct request *request) {
    const struct lw_link_options *options = link->options;
    if (request->writes_tape && request->writes_cards)
        return lw_error(link->context, NULL, "give --systems-tape or --control-cards, not both");
    if (!request->writes_tape && !request->writes_cards && (!request->lists || options->has_output))
        return lw_error(link->context, NULL,
                        "say what to write, with --systems-tape or --control-cards");
    if (options->map || options->memory_output || options->entry || options->has_image_base ||
        options->medium || options->scripting.script)
        return lw_error(link->context, NULL,
                        "-Map, --oformat, --medium, -e, --image-base and scripts are for linking, "
                        "not for the systems tape generator");
    if (request->date && !request->writes_tape)
        lw_warning(link->context, NULL, "--date is not obeyed: only a systems tape has a label");
    return !request->date || lw_mobidic_check_text(link, NULL, lw_text_of(request->date),
                                                   "DATE_LENGTH", "give another --date");
}

static bool gather(struct lw_mobidic_programs *programs, const struct request *request) {
    const struct lw_link *link = programs->link;
    for (size_t i = 0; i < link->options->inputs.count; i++)
        if (!lw_mobidic_add_programs(programs, &link->options->inputs.items[i]))
            return false;
    if (programs->names_used < programs->names.count)
        return lw_error(link->context, NULL, "--name=%s: no deck without a control card is left",
                        lw_printable(&link->context->arena,
                                     lw_text_of(programs->names.items[programs->names_used])));
    /* Options are not placed among the inputs, so fewer names could go to the wrong decks. */
    if (programs->names.count && programs->names_used > programs->names.count)
        return lw_error(link->context, NULL,
                        "give --name for each of the %zu decks without a control card, or for none",
                        programs->names_used);
    for (size_t i = 0; i < request->removed.count; i++)
        if (!lw_mobidic_remove_program(programs, request->removed.items[i]))
            return false;
    return true;
}

static const char *today(struct lw_arena *arena) {
    char date[sizeof "1962-09-07"] = "";
    time_t now = time(NULL);
    struct tm parts;
    if (!localtime_r(&now, &parts) || !strftime(date, sizeof date, "%Y-%m-%d", &parts))
        return "";
    return lw_format(arena, "%s", date);
}

static bool make_loader(struct lw_link *link, struct lw_section *section) {
    const struct lw_template *loader = lw_target_template(link->target, "systems_loader");
    uint64_t *words = LW_NEW_ARRAY(&link->context->arena, uint64_t, loader->size);
    *section = (struct lw_section){.cells = words, .size = loader->size, .filled = loader->size};
    return lw_link_fill_template(link, loader, words, 0, NULL);
}

static bool write_programs(const struct lw_mobidic_programs *programs, bool on_tape) {
    struct lw_link *link = programs->link;
    const char *path = link->options->output;
    uint32_t first = on_tape ? 2 : 1;
    struct lw_module *module = lw_module_create(&link->context->arena, link->target, path,
                                                first - 1 + (uint32_t)programs->files.count, 0);
    if (on_tape && !make_loader(link, &module->sections[1]))
        return false;
    for (size_t i = 0; i < programs->files.count; i++)
        module->sections[first + i] = programs->files.items[i];
    for (uint32_t i = 1; i < module->section_count; i++)
        module->sections[i].module = module;
    struct lw_property properties[] = {{.value = 0},
                                       {.name = LW_TEXT("date"), .text = programs->date}};
    module->properties = properties;
    module->property_count = 2;
    const struct lw_file_kind *kind =
        lw_target_file_kind(link->target, on_tape ? "tape" : "series");
    return lw_write_module(link->context, kind, module, path);
}

static void list(const struct lw_mobidic_programs *programs) {
    struct lw_arena *arena = &programs->link->context->arena;
    struct lw_text date = programs->date;
    if (date.size)
        (void)printf("Systems tape of %s\n", lw_printable(arena, date));
    (void)printf("File  Name    First   Last\n");
    for (size_t i = 0; i < programs->files.count; i++) {
        const struct lw_section *file = &programs->files.items[i];
        (void)printf("%4zu  %-6s  %05" PRIo64 "  %05" PRIo64 "\n", i + 1,
                     lw_printable(arena, file->name), file->address,
                     file->address + file->size - 1);
    }
}

static bool generate(struct lw_link *link) {
    struct lw_arena *arena = &link->context->arena;
    struct request request = {0};
    for (size_t i = 0; i < link->options->loader_options.count; i++)
        read_option(arena, &request, link->options->loader_options.items[i]);
    struct lw_mobidic_programs programs = {.link = link, .names = request.names};
    if (!check_request(link, &request) || !gather(&programs, &request))
        return false;
    if (request.writes_tape)
        programs.date = lw_text_of(request.date ? request.date : today(arena));
    if ((request.writes_tape || request.writes_cards) &&
        !write_programs(&programs, request.writes_tape))
        return false;
    if (request.lists)
        list(&programs);
    return true;
}

static bool generates(const struct lw_link_options *options) {
    return options->loader_options.count;
}

static struct lw_ignored_options ignores(const struct lw_link_options *options) {
    if (!generates(options))
        return (struct lw_ignored_options){0};
    return (struct lw_ignored_options){LW_LINKING_OPTIONS,
                                       "the systems tape generator links nothing"};
}

static bool link_or_generate(struct lw_link *link) {
    return generates(link->options) ? generate(link)
                                    : lw_link_program(link, &lw_loader_default, NULL);
}

const struct lw_loader lw_loader_mobidic = {.name = "mobidic",
                                            .accepts = accepts,
                                            .help = help,
                                            .ignores = ignores,
                                            .judges_inputs = generates,
                                            .link = link_or_generate};
