/* Finds the files that a command names, follows the scripts among them, and checks that the others
 * are for the target. A file that is merely damaged is left to the reader, which knows where. */
#include "link/catalogue.h"
#include "media/archive.h"
#include "tools/ld.h"
#include "tools/tool_targets.h"

#include <stdlib.h>

enum { DEEPEST_SCRIPT = 16, DEEPEST_GROUP = 64 };

struct opener {
    struct lw_context *context;
    struct lw_ld_command *command;
    struct lw_names searched, taken; /* by path, the steps of the archives; of the whole ones */
    unsigned depth;
    size_t groups; /* that have begun and not ended */
};

static bool open_request(struct opener *opener, struct lw_ld_request request);

static const char *under_sysroot(const struct opener *opener, const char *path) {
    const char *sysroot = opener->command->sysroot;
    return sysroot ? lw_format(&opener->context->arena, "%s%s", sysroot, path) : path;
}

static const char *expand_sysroot(const struct opener *opener, const char *path) {
    return lw_expand_sysroot(&opener->context->arena, opener->command->sysroot, path);
}

static const char *search_folders(const struct opener *opener, const char *name) {
    return lw_search_folders(&opener->context->arena, &opener->command->options.library_folders,
                             name);
}

static void report_missing(const struct opener *opener, struct lw_ld_request request,
                           const char *text) {
    if (request.position.source)
        lw_report_at(opener->context, LW_ERROR, request.position, text);
    else
        lw_report(opener->context, LW_ERROR, NULL, text);
}

static const char *why_no_library(const struct opener *opener, const char *name, const char *file) {
    struct lw_arena *arena = &opener->context->arena;
    const struct lw_strings *folders = &opener->command->options.library_folders;
    const char *shared = search_folders(opener, lw_format(arena, "lib%s.so", name));
    if (shared)
        return lw_format(arena, "there is only %s, and dynamic linking is not offered", shared);
    if (folders->count == 0)
        return lw_format(arena, "no folder to look for %s in; give one with -L", file);
    const char *text = lw_format(arena, "%s is not in", file);
    for (size_t i = 0; i < folders->count; i++)
        text =
            lw_format(arena, "%s\n  %s", text, lw_printable(arena, lw_text_of(folders->items[i])));
    return text;
}

static const char *find_library(const struct opener *opener, struct lw_ld_request request) {
    struct lw_arena *arena = &opener->context->arena;
    const char *name = request.name;
    const char *file = name[0] == ':' ? name + 1 : lw_format(arena, "lib%s.a", name);
    const char *path = search_folders(opener, file);
    const struct lw_target *target = opener->command->target;
    const struct lw_strings *folders = &opener->command->options.library_folders;
    bool is_described = name[0] != ':' && target && target->policy.library_file.before;
    for (size_t i = 0; is_described && !path && i < folders->count; i++)
        path = lw_find_library_file(arena, target, folders->items[i], lw_text_of(name));
    if (is_described)
        file = lw_fill_pattern(arena, target->policy.library_file, lw_text_of(name));
    if (!path)
        report_missing(
            opener, request,
            lw_format(arena, "cannot find -l%s: %s", name, why_no_library(opener, name, file)));
    return path;
}

static bool is_inside_sysroot(const struct opener *opener, const char *path) {
    if (!opener->command->sysroot)
        return false;
    char *root = realpath(opener->command->sysroot, NULL);
    char *file = realpath(path, NULL);
    bool inside = root && file && lw_text_starts(lw_text_of(file), lw_text_of(root)) &&
                  file[strlen(root)] == '/';
    free(root);
    free(file);
    return inside;
}

/* A script's file is beside it, in the current folder or in a library folder. */
static const char *find_for_script(const struct opener *opener, struct lw_ld_request request) {
    struct lw_arena *arena = &opener->context->arena;
    const char *script = request.position.source->path;
    const char *name = request.name[0] == '/' && is_inside_sysroot(opener, script)
                           ? under_sysroot(opener, request.name)
                           : expand_sysroot(opener, request.name);
    const char *beside = lw_join_path(arena, lw_folder_of(arena, script), name);
    if (lw_is_file(beside))
        return beside;
    const char *path = lw_is_file(name) ? name : search_folders(opener, name);
    if (!path)
        report_missing(opener, request, lw_format(arena, "cannot find %s", name));
    return path;
}

/* Those of the files that one script named, and its statements. */
struct file_range {
    size_t first, end;
    struct lw_script_run run;
};

static bool read_script(struct opener *opener, struct lw_input input, bool is_main,
                        struct file_range *files) {
    struct lw_ld_command *command = opener->command;
    struct lw_script_origin origin = {input.path, is_main, &command->options.library_folders,
                                      command->sysroot};
    files->first = command->script.files.count;
    files->run.first = command->script.statement_count;
    bool read = lw_read_script(opener->context, &origin, input.bytes, &command->script);
    files->end = command->script.files.count;
    files->run.end = command->script.statement_count;
    return read;
}

static struct lw_ld_request request_for(struct lw_script_word file, bool whole_archive) {
    if (file.text == lw_script_begin_group || file.text == lw_script_end_group)
        return (struct lw_ld_request){.step.kind = file.text == lw_script_begin_group
                                                       ? LW_STEP_BEGIN_GROUP
                                                       : LW_STEP_END_GROUP};
    bool is_library = lw_text_starts(lw_text_of(file.text), LW_TEXT("-l"));
    return (struct lw_ld_request){.name = file.text + (is_library ? 2 : 0),
                                  .is_library = is_library,
                                  .whole_archive = whole_archive,
                                  .position = file.position};
}

static bool open_files(struct opener *opener, struct file_range files, bool whole_archive) {
    bool opened = true;
    files.run.inputs_before = opener->command->options.inputs.count;
    LW_PUSH(&opener->context->arena, &opener->command->script.runs, files.run);
    opener->depth++;
    for (size_t i = files.first; opened && i < files.end; i++)
        opened = open_request(opener,
                              request_for(opener->command->script.files.items[i], whole_archive));
    opener->depth--;
    return opened;
}

static bool follow_script(struct opener *opener, struct lw_input input) {
    struct file_range files = {0};
    if (opener->depth == DEEPEST_SCRIPT)
        return lw_error(opener->context, input.path,
                        "scripts are nested more than %d deep; does this one name itself?",
                        DEEPEST_SCRIPT);
    return read_script(opener, input, false, &files) &&
           open_files(opener, files, input.whole_archive);
}

static bool read_main_script(struct opener *opener, const char *name, struct file_range *files) {
    const char *found = lw_is_file(name) ? name : search_folders(opener, name);
    struct lw_input input = {.path = found ? found : name};
    return lw_map_file(opener->context, input.path, &input.bytes) &&
           read_script(opener, input, true, files);
}

/* "NAME.so", perhaps followed by version numbers. */
static bool names_shared_library(const char *path) {
    for (const char *suffix = strstr(path, ".so"); suffix; suffix = strstr(suffix + 1, ".so")) {
        const char *version = suffix + strlen(".so");
        if (!*version || (*version == '.' && !version[strspn(version, ".0123456789")]))
            return true;
    }
    return false;
}

/* For a file that the target, if there is one yet, does not recognise. */
static bool check_stranger(struct opener *opener, const char *path, struct lw_bytes bytes) {
    struct lw_context *context = opener->context;
    struct lw_ld_command *command = opener->command;
    if (lw_is_bitcode(bytes))
        return lw_error(context, path,
                        "link-time optimisation is not offered; compile this without -flto");
    if (!command->target) {
        command->target = lw_target_of_file(context, path, "object", bytes);
        return command->target != NULL;
    }
    if (lw_ld_loader_judges_inputs(command))
        return true;
    const char *identity = lw_identify_file(&context->arena, bytes);
    return !identity || lw_error(context, path, "this is %s, not an object for %s", identity,
                                 command->target->name);
}

static bool is_recognised(const struct opener *opener, struct lw_bytes bytes) {
    const struct lw_target *target = opener->command->target;
    return target && lw_target_recognises(target, "object", bytes);
}

/* A library that is kept only so that -l finds it may hold an empty object for any machine. */
static bool offers_nothing(const struct opener *opener, const struct lw_archive *archive) {
    struct lw_archive_entry *entries = NULL;
    size_t count = 0;
    return archive->indexed && lw_archive_entries(opener->context, archive, &entries, &count) &&
           count == 0;
}

static bool check_archive(struct opener *opener, struct lw_input input) {
    struct lw_archive archive;
    struct lw_archive_member first;
    if (!lw_archive_open(opener->context, input.path, input.bytes, &archive))
        return false;
    if (archive.first_member == input.bytes.size)
        return true;
    if (!lw_archive_member(opener->context, &archive, archive.first_member, &first))
        return false;
    return is_recognised(opener, first.bytes) ||
           (opener->command->target && !input.whole_archive && offers_nothing(opener, &archive)) ||
           check_stranger(opener, first.name, first.bytes);
}

/* A group inside so many others, or an end without a beginning, changes nothing. */
static bool add_step(struct opener *opener, struct lw_step step) {
    if ((step.kind == LW_STEP_BEGIN_GROUP && opener->groups++ >= DEEPEST_GROUP) ||
        (step.kind == LW_STEP_END_GROUP && (!opener->groups || --opener->groups >= DEEPEST_GROUP)))
        return true;
    LW_PUSH(&opener->context->arena, &opener->command->options.steps, step);
    return true;
}

static bool is_own_library(const struct opener *opener, struct lw_bytes bytes) {
    return opener->command->target && lw_library_kind(opener->command->target, bytes);
}

/* `is_searched` makes a library of a file that is no archive. */
static bool open_file(struct opener *opener, const char *path, bool whole_archive,
                      bool is_searched) {
    struct lw_context *context = opener->context;
    struct lw_input input = {.path = path, .whole_archive = whole_archive};
    struct lw_step step = {LW_STEP_INPUT, opener->command->options.inputs.count};
    const struct lw_step *earlier = lw_names_get(&opener->searched, lw_text_of(path));
    if (lw_names_get(&opener->taken, lw_text_of(path)))
        return true;
    if (earlier && !whole_archive)
        return add_step(opener, *earlier);
    const struct lw_mapping *newest = context->mappings;
    if (!lw_map_file(context, path, &input.bytes))
        return false;
    input.mapped = context->mappings != newest;
    if (lw_is_archive(input.bytes)) {
        if (!check_archive(opener, input))
            return false;
        *lw_names_slot(&context->arena, whole_archive ? &opener->taken : &opener->searched,
                       lw_text_of(path)) = lw_duplicate(&context->arena, &step, 1, sizeof step);
    } else if (!is_own_library(opener, input.bytes) &&
               (names_shared_library(path) || !is_recognised(opener, input.bytes))) {
        if (lw_is_script(input.bytes))
            return follow_script(opener, input);
        if (names_shared_library(path))
            return lw_error(context, path, "dynamic linking is not offered; use a static library");
        if (!check_stranger(opener, path, input.bytes))
            return false;
    }
    input.is_library =
        opener->command->target && !lw_is_archive(input.bytes) &&
        (is_searched || lw_is_library_file(opener->command->target, path, input.bytes));
    LW_PUSH(&context->arena, &opener->command->options.inputs, input);
    return add_step(opener, step);
}

static bool open_request(struct opener *opener, struct lw_ld_request request) {
    const char *path = request.name;
    if (!path)
        return add_step(opener, request.step);
    if (request.is_library)
        path = find_library(opener, request);
    else if (request.position.source)
        path = find_for_script(opener, request);
    const struct lw_target *target = opener->command->target;
    return path && open_file(opener, path, request.whole_archive,
                             request.is_library && target && target->policy.library_file.before);
}

bool lw_ld_is_own_format(const struct lw_target *target, const char *name) {
    const char *own = lw_target_text(target, "output_format");
    return strcmp(name, target->name) == 0 || (own && strcmp(name, own) == 0);
}

/* A pattern without wildcards names a file, which is linked even if no option names it. It means an
 * archive's members only if it spells the path as the link does: many scripts "discard" libc.a, and
 * rely on that to do nothing. */
static bool open_named_file(struct opener *opener, struct lw_script_word *name) {
    const struct lw_inputs *inputs = &opener->command->options.inputs;
    size_t count = inputs->count;
    for (size_t i = 0; i < count; i++)
        if (strcmp(inputs->items[i].path, name->text) == 0)
            return true;
    const char *path = find_for_script(
        opener, (struct lw_ld_request){.name = name->text, .position = name->position});
    size_t found = 0;
    while (path && found < count && !lw_is_same_file(inputs->items[found].path, path))
        found++;
    if (!path || (found == count && !open_file(opener, path, false, false)))
        return false;
    if (found < inputs->count && !lw_is_archive(inputs->items[found].bytes))
        name->text = inputs->items[found].path;
    return true;
}

/* The scripts that follow -T are read first, since they may add library folders. */
bool lw_ld_open_inputs(struct lw_context *context, struct lw_ld_command *command) {
    struct opener opener = {.context = context, .command = command};
    struct lw_strings *folders = &command->options.library_folders;
    const struct lw_ld_request *requests = command->requests.items;
    struct file_range *files =
        LW_NEW_ARRAY(&context->arena, struct file_range, command->requests.count);
    for (size_t i = 0; i < folders->count; i++)
        folders->items[i] = expand_sysroot(&opener, folders->items[i]);
    for (size_t i = 0; i < command->requests.count; i++)
        if (requests[i].is_script && !read_main_script(&opener, requests[i].name, &files[i]))
            return false;
    struct lw_script_word startup = command->script.startup;
    bool opened = !startup.text || open_request(&opener, request_for(startup, false));
    for (size_t i = 0; i < command->requests.count; i++)
        opened &= requests[i].is_script ? open_files(&opener, files[i], requests[i].whole_archive)
                                        : open_request(&opener, requests[i]);
    while (opener.groups)
        add_step(&opener, (struct lw_step){.kind = LW_STEP_END_GROUP});
    for (size_t i = 0; opened && i < command->script.named_files.count; i++)
        opened = open_named_file(&opener, command->script.named_files.items[i]);
    return opened && lw_ld_heed_scripts(context, command);
}
