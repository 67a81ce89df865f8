/* Turns the linker's arguments into a command. No input is opened here. */
#include "tools/ld.h"
#include "tools/ld_options.h"
#include "tools/tool_targets.h"

#include <inttypes.h>

enum { MOST_THREADS = 256 };

struct reader {
    struct lw_context *context;
    struct lw_ld_command *command;
    bool whole_archive;
    LW_VECTOR(bool) saved_states;
    bool is_static, wants_interpreter;
    bool ignore_unresolved, warn_unresolved;
    bool has_map_format;
    bool showed_version;
};

static struct lw_text trimmed(const char *start, const char *end) {
    while (start < end && *start == ' ')
        start++;
    while (start < end && end[-1] == ' ')
        end--;
    return (struct lw_text){start, (size_t)(end - start)};
}

/* A sum of numbers, whose first term may be a symbol. */
static bool parse_value(struct lw_arena *arena, const char *text,
                        struct lw_assignment *assignment) {
    text += strspn(text, " ");
    for (bool first = true; first || *text; first = false) {
        bool has_sign = *text == '+' || *text == '-';
        bool negative = *text == '-';
        const char *start = text + has_sign;
        text = start + strcspn(start, "+-");
        struct lw_text term = trimmed(start, text);
        uint64_t number = 0;
        if (lw_parse_number(term, &number)) {
            assignment->offset += negative ? 0 - number : number;
            continue;
        }
        assignment->base = lw_string(arena, term);
        if (has_sign || !term.size || strchr("0123456789", term.data[0]) ||
            strpbrk(assignment->base, " ()*/%&|^~<>=!?"))
            return false;
    }
    return true;
}

static bool add_step(struct reader *reader, enum lw_step_kind kind, size_t index) {
    LW_PUSH(&reader->context->arena, &reader->command->requests,
            (struct lw_ld_request){.step = {kind, index}});
    return true;
}

static bool read_definition(struct reader *reader, const char *statement) {
    return lw_read_script(reader->context, &(struct lw_script_origin){.path = "--defsym"},
                          (struct lw_bytes){(const uint8_t *)statement, strlen(statement)},
                          &reader->command->script);
}

static void withdraw_assignment(struct lw_ld_command *command, size_t index) {
    struct lw_assignment *items = command->options.assignments.items;
    size_t count = 0;
    memmove(items + index, items + index + 1,
            (--command->options.assignments.count - index) * sizeof items[0]);
    for (size_t i = 0; i < command->requests.count; i++) {
        struct lw_ld_request request = command->requests.items[i];
        bool is_assignment = request.step.kind == LW_STEP_ASSIGNMENT;
        if (is_assignment && request.step.index == index)
            continue;
        request.step.index -= is_assignment && request.step.index > index;
        command->requests.items[count++] = request;
    }
    command->requests.count = count;
}

/* An expression may build on what the name was before, so its last value joins it in the script. */
static bool restate_earlier(struct reader *reader, const char *name) {
    const struct lw_link_options *options = &reader->command->options;
    const char *statement = NULL;
    for (size_t i = options->assignments.count; i-- > 0;) {
        struct lw_assignment each = options->assignments.items[i];
        if (strcmp(each.name, name) != 0)
            continue;
        if (!statement)
            statement = lw_format(&reader->context->arena, "\"%s\" = %s + %llu;", name,
                                  each.base ? each.base : "0", (unsigned long long)each.offset);
        withdraw_assignment(reader->command, i);
    }
    return !statement || read_definition(reader, statement);
}

/* Any other value is an expression, as in a script; so is one that uses the name itself. */
static bool define(struct reader *reader, const char *text) {
    struct lw_arena *arena = &reader->context->arena;
    const char *equals = strchr(text, '=');
    struct lw_assignment assignment = {.name =
                                           lw_string(arena, trimmed(text, equals ? equals : text))};
    if (!equals || !assignment.name[0] || !equals[1])
        return lw_error(reader->context, NULL, "--defsym: '%s' is not NAME=VALUE",
                        lw_printable(arena, lw_text_of(text)));
    if (parse_value(arena, equals + 1, &assignment) &&
        !(assignment.base && strcmp(assignment.base, assignment.name) == 0)) {
        LW_PUSH(arena, &reader->command->options.assignments, assignment);
        return add_step(reader, LW_STEP_ASSIGNMENT, reader->command->options.assignments.count - 1);
    }
    return restate_earlier(reader, assignment.name) &&
           read_definition(reader, lw_format(arena, "%s;", text));
}

static bool set_unresolved(struct reader *reader, struct lw_text how) {
    reader->ignore_unresolved =
        lw_text_is(how, "ignore-all") || lw_text_is(how, "ignore-in-object-files");
    if (reader->ignore_unresolved || lw_text_is(how, "report-all") ||
        lw_text_is(how, "ignore-in-shared-libs"))
        return true;
    return lw_error(reader->context, NULL,
                    "--unresolved-symbols: '%s' is not report-all, ignore-all, "
                    "ignore-in-object-files or ignore-in-shared-libs",
                    lw_printable(&reader->context->arena, how));
}

static bool set_common_order(struct reader *reader, const char *order) {
    bool ascending = order && strcmp(order, "ascending") == 0;
    reader->command->options.sort_common = ascending ? LW_COMMONS_ASCENDING : LW_COMMONS_DESCENDING;
    return !order || ascending || strcmp(order, "descending") == 0 ||
           lw_error(reader->context, NULL, "--sort-common: '%s' is not ascending or descending",
                    lw_printable(&reader->context->arena, lw_text_of(order)));
}

static bool set_target(struct reader *reader, const struct lw_target *target) {
    const struct lw_target *earlier = reader->command->target;
    if (target && earlier && target != earlier)
        return lw_error(reader->context, NULL, "the options ask for two targets, %s and %s",
                        earlier->name, target->name);
    reader->command->target = target;
    return target != NULL;
}

static bool set_threads(struct reader *reader, struct lw_argument argument) {
    uint64_t threads = 0;
    if (!lw_argument_number(reader->context, argument, 1, MOST_THREADS, &threads))
        return false;
    reader->command->options.threads = (unsigned)threads;
    return true;
}

/* As in a script, K after the number stands for 1024 and M for 1024 K. */
static bool set_budget(struct reader *reader, struct lw_argument argument) {
    struct lw_overlay_options *overlay = &reader->command->options.overlay;
    struct lw_text digits = {argument.value, strlen(argument.value) - 1};
    char last = argument.value[digits.size];
    unsigned shift = strchr("Kk", last) ? 10 : strchr("Mm", last) ? 20 : 0;
    uint64_t count = 0;
    overlay->has_budget = true;
    if (!shift || !lw_parse_number(digits, &count))
        return lw_argument_number(reader->context, argument, 1, UINT64_MAX, &overlay->budget);
    overlay->budget = count << shift;
    return (count && count <= UINT64_MAX >> shift) ||
           lw_error(reader->context, NULL, "%s: %s is out of range; allowed 1%c..%" PRIu64 "%c",
                    argument.name, argument.value, last, UINT64_MAX >> shift, last);
}

static bool find_map_format(const char *name, enum lw_map_format *format) {
    static const char *const names[] = {[LW_MAP_TEXT] = "text",
                                        [LW_MAP_JSON] = "json",
                                        [LW_MAP_XML] = "xml",
                                        [LW_MAP_HTML] = "html"};
    for (size_t i = 0; i < LW_COUNT(names); i++) {
        if (strcmp(name, names[i]) == 0) {
            *format = (enum lw_map_format)i;
            return true;
        }
    }
    return false;
}

static bool set_map_format(struct reader *reader, const char *name) {
    reader->has_map_format = true;
    return find_map_format(name, &reader->command->options.map_format) ||
           lw_error(reader->context, NULL, "--map-format: '%s' is not text, json, xml or html",
                    lw_printable(&reader->context->arena, lw_text_of(name)));
}

static const struct lw_target *target_emulating(struct lw_context *context, const char *name) {
    for (const struct lw_target *const *target = lw_targets; *target; target++)
        if (lw_ld_target_lists(*target, "other_emulations", name))
            return *target;
    return lw_target_exporting(context, "emulation", name);
}

static bool add_keyword(struct reader *reader, const char *keyword) {
    struct lw_link_options *options = &reader->command->options;
    const char *option = lw_format(&reader->context->arena, "-z%s", keyword);
    if (strcmp(keyword, "muldefs") == 0) {
        options->allow_duplicates = true;
    } else if (strcmp(keyword, "defs") == 0 || strcmp(keyword, "undefs") == 0) {
        reader->ignore_unresolved = keyword[0] == 'u';
    } else if (lw_ld_any_loader_accepts(option)) {
        LW_PUSH(&reader->context->arena, &options->loader_options, option);
    } else {
        const char *shown = lw_format(&reader->context->arena, "-z %s", keyword);
        struct lw_spelling spelling = {.wanted = {shown, strcspn(shown, "=")}};
        lw_ld_explain_option(reader->context, shown, &spelling);
        return false;
    }
    return true;
}

static bool pop_state(struct reader *reader) {
    if (reader->saved_states.count == 0)
        return lw_error(reader->context, NULL, "--pop-state has no --push-state before it");
    reader->whole_archive = reader->saved_states.items[--reader->saved_states.count];
    return true;
}

/* The options that only turn something on or off. */
static void set_switch(struct reader *reader, int code) {
    struct lw_link_options *options = &reader->command->options;
    switch (code) {
    case LD_WHOLE_ARCHIVE:
    case LD_NO_WHOLE_ARCHIVE:
        reader->whole_archive = code == LD_WHOLE_ARCHIVE;
        break;
    case LD_NO_UNDEFINED:
        reader->ignore_unresolved = false;
        break;
    case LD_WARN_UNRESOLVED:
    case LD_ERROR_UNRESOLVED:
        reader->warn_unresolved = code == LD_WARN_UNRESOLVED;
        break;
    case LD_FATAL_WARNINGS:
    case LD_NO_FATAL_WARNINGS:
        reader->context->fatal_warnings = code == LD_FATAL_WARNINGS;
        break;
    case LD_REMOVE_DEAD:
    case LD_KEEP_DEAD:
        options->remove_dead = code == LD_REMOVE_DEAD;
        break;
    case LD_INTERPRETER:
    case LD_NO_INTERPRETER:
        reader->wants_interpreter = code == LD_INTERPRETER;
        break;
    case LD_RELAX:
    case LD_NO_RELAX:
        options->no_relaxing = code == LD_NO_RELAX;
        break;
    case LD_WARN_COMMON:
    case LD_NO_WARN_COMMON:
        options->warn_common = code == LD_WARN_COMMON;
        break;
    case LD_STATIC:
        reader->is_static = true;
        break;
    case LD_PARTIAL:
        reader->command->options.is_partial = true;
        break;
    case LD_PRINT_DEAD:
        options->print_dead = true;
        break;
    case LD_ALLOW_DUPLICATES:
        options->allow_duplicates = true;
        break;
    case LD_ONE_THREAD:
        options->threads = 1;
        break;
    case LD_STRIP_ALL:
        options->strip = LW_STRIP_ALL;
        break;
    case LD_STRIP_DEBUG:
        options->strip = options->strip == LW_STRIP_ALL ? LW_STRIP_ALL : LW_STRIP_DEBUG;
        break;
    case LD_DISCARD_LOCALS:
        options->discard = LW_DISCARD_LOCALS;
        break;
    case LD_DISCARD_TEMPORARY:
        options->discard = LW_DISCARD_TEMPORARY;
        break;
    case LD_DISCARD_NONE:
        options->discard = LW_DISCARD_NONE;
        break;
    default:
        break;
    }
}

/* The list that an option adds its value to, or NULL. */
static struct lw_strings *list_for(struct lw_link_options *options, int code) {
    switch (code) {
    case LD_LIBRARY_FOLDER:
        return &options->library_folders;
    case LD_UNDEFINED:
        return &options->undefined;
    case LD_WRAP:
        return &options->wrapped;
    case LD_OVERLAY_PIN:
        return &options->overlay.pinned;
    case LD_OVERLAY_KEEP:
        return &options->overlay.kept;
    case LD_OVERLAY_CALLS:
        return &options->overlay.calls;
    case LW_ARGUMENT_CLAIMED:
        return &options->loader_options;
    default:
        return NULL;
    }
}

/* Where an option keeps its value, or NULL. */
static const char **setting_for(struct lw_ld_command *command, int code) {
    switch (code) {
    case LD_OUTPUT:
        command->options.has_output = true;
        return &command->options.output;
    case LD_MAP:
        return &command->options.map;
    case LD_CONTROL:
        return &command->options.control;
    case LD_ENTRY:
        return &command->options.entry;
    case LD_OVERLAY_PLAN:
        return &command->options.overlay.plan;
    case LD_OVERLAY_SAVE:
        return &command->options.overlay.saved_plan;
    case LD_OVERLAY_PROFILE:
        return &command->options.overlay.profile;
    case LD_SPACE:
        return &command->space;
    case LD_SYSROOT:
        return &command->sysroot;
    case LD_FORMAT:
        return &command->format;
    default:
        return NULL;
    }
}

/* The options that cannot fail. */
static void record(struct reader *reader, struct lw_argument argument) {
    struct lw_ld_command *command = reader->command;
    struct lw_arena *arena = &reader->context->arena;
    struct lw_strings *list = list_for(&command->options, argument.code);
    const char **setting = setting_for(command, argument.code);
    struct lw_ld_request request = {.name = argument.value,
                                    .is_library = argument.code == LD_LIBRARY,
                                    .is_script = argument.code == LD_SCRIPT,
                                    .whole_archive = reader->whole_archive};
    if (list)
        LW_PUSH(arena, list, argument.value);
    else if (setting)
        *setting = argument.value;
    else if (request.is_library || request.is_script || argument.code == LW_ARGUMENT_OPERAND)
        LW_PUSH(arena, &command->requests, request);
    else if (argument.code == LD_PUSH_STATE)
        LW_PUSH(arena, &reader->saved_states, reader->whole_archive);
    else if (argument.code == LD_PRINT_MAP)
        command->options.map = "-";
    else
        set_switch(reader, argument.code);
}

static bool obey(struct reader *reader, struct lw_argument argument) {
    struct lw_context *context = reader->context;
    struct lw_link_options *options = &reader->command->options;
    if (argument.code >= LD_TEXT_START && argument.code <= LD_PRINT_USAGE)
        return lw_ld_obey_script_option(context, argument, &options->scripting);
    switch (argument.code) {
    case LW_ARGUMENT_BAD:
        return false;
    case LD_MEDIUM:
        reader->command->options.medium = lw_find_medium(context, argument.value);
        return reader->command->options.medium != NULL;
    case LW_OPTION_TARGET:
        return set_target(reader, lw_target_named(context, argument.value));
    case LD_EMULATION:
        return set_target(reader, target_emulating(context, argument.value));
    case LD_IMAGE_BASE:
        options->has_image_base = true;
        return strstr(argument.name, "Ttext")
                   ? lw_ld_read_address(context, argument, &options->image_base)
                   : lw_argument_number(context, argument, 0, UINT64_MAX, &options->image_base);
    case LD_OVERLAY_BUDGET:
        return set_budget(reader, argument);
    case LD_MAP_FORMAT:
        return set_map_format(reader, argument.value);
    case LD_THREADS:
        return set_threads(reader, argument);
    case LD_KEYWORD:
        return add_keyword(reader, argument.value);
    case LD_DEFINE:
        return define(reader, argument.value);
    case LD_UNRESOLVED:
        return set_unresolved(reader, lw_text_of(argument.value));
    case LD_SORT_COMMON:
        return set_common_order(reader, argument.value);
    case LD_BEGIN_GROUP:
        return add_step(reader, LW_STEP_BEGIN_GROUP, 0);
    case LD_END_GROUP:
        return add_step(reader, LW_STEP_END_GROUP, 0);
    case LD_POP_STATE:
        return pop_state(reader);
    case LD_SHOW_VERSION:
        reader->showed_version = lw_tool_answer(context, &lw_ld_tool, LW_OPTION_VERSION);
        return true;
    case LD_REFUSE_DYNAMIC:
        return lw_error(context, NULL, "%s: dynamic linking is not offered; link with -static",
                        argument.name);
    case LD_UNPAGED:
        LW_PUSH(&context->arena, &options->loader_options,
                argument.name[1] == 'n' ? "--nmagic" : "--omagic");
        return true;
    default:
        record(reader, argument);
        return true;
    }
}

static bool conclude_map(struct reader *reader) {
    struct lw_link_options *options = &reader->command->options;
    const char *ending = options->map ? strrchr(options->map, '.') : NULL;
    if (ending && !reader->has_map_format)
        find_map_format(ending + 1, &options->map_format);
    return options->map || !reader->has_map_format ||
           lw_error(reader->context, NULL, "--map-format needs -Map FILE or -M");
}

static bool check_overlay_options(struct reader *reader) {
    const struct lw_overlay_options *overlay = &reader->command->options.overlay;
    const char *idle = overlay->saved_plan     ? "--save-overlay-plan"
                       : overlay->profile      ? "--overlay-profile"
                       : overlay->pinned.count ? "--overlay-pin"
                       : overlay->kept.count   ? "--overlay-keep"
                       : overlay->calls.count  ? "--overlay-calls"
                                               : NULL;
    return !idle || overlay->has_budget || overlay->plan ||
           lw_error(reader->context, NULL, "%s needs --overlay-budget or --overlay-plan", idle);
}

static bool names_files(const struct lw_ld_command *command) {
    for (size_t i = 0; i < command->requests.count; i++)
        if (command->requests.items[i].name)
            return true;
    return false;
}

/* Settles what depends on several options. */
static bool conclude(struct reader *reader) {
    struct lw_ld_command *command = reader->command;
    struct lw_link_options *options = &command->options;
    if (reader->wants_interpreter && !reader->is_static)
        return lw_error(reader->context, NULL,
                        "-dynamic-linker: dynamic linking is not offered; link with -static");
    if (!conclude_map(reader) || !check_overlay_options(reader))
        return false;
    if (reader->ignore_unresolved || command->options.is_partial)
        options->unresolved = LW_UNRESOLVED_IGNORE;
    else if (reader->warn_unresolved)
        options->unresolved = LW_UNRESOLVED_WARN;
    if (command->format && lw_memory_format_named(command->format, &options->memory_format)) {
        options->memory_output = true;
        command->format = NULL;
    }
    options->asks_own_format = command->format != NULL;
    if (!command->target)
        command->target = lw_only_target();
    if (names_files(command) || options->control || options->overlay.plan)
        return true;
    command->answered = reader->showed_version;
    return command->answered ||
           lw_error(reader->context, NULL, "no input files; --help shows how to give them");
}

bool lw_ld_read_command(struct lw_arguments *arguments, struct lw_ld_command *command) {
    *command =
        (struct lw_ld_command){.options = {.output = "a.out", .discard = LW_DISCARD_TEMPORARY}};
    struct reader reader = {.context = arguments->context, .command = command};
    arguments->foreign = lw_ld_foreign_options;
    arguments->claims = lw_ld_any_loader_accepts;
    arguments->explain = lw_ld_explain_option;
    for (;;) {
        struct lw_argument argument = lw_next_argument(arguments);
        if (argument.code == LW_ARGUMENT_END)
            return conclude(&reader);
        command->answered = lw_tool_answer(reader.context, &lw_ld_tool, argument.code);
        if (command->answered)
            return true;
        if (argument.code != LW_ARGUMENT_OPERAND)
            LW_PUSH(&reader.context->arena, &command->given, argument);
        if (!obey(&reader, argument))
            return false;
    }
}
