/* Libraries that are files of a format's own, and those that an object asks for by name. */
#include "base/file.h"
#include "link/libraries.h"

#include <ctype.h>

const struct lw_file_kind *lw_library_kind(const struct lw_target *target, struct lw_bytes bytes) {
    const char *name = target->policy.library_kind;
    const struct lw_file_kind *kind = name ? lw_target_file_kind(target, name) : NULL;
    return kind && lw_recognise(target, kind, bytes) ? kind : NULL;
}

static const char *in_case(struct lw_arena *arena, const char *text, int (*convert)(int)) {
    char *copy = lw_string(arena, lw_text_of(text));
    for (char *letter = copy; convert && *letter; letter++)
        *letter = (char)convert((unsigned char)*letter);
    return copy;
}

static bool is_named_as_library(const struct lw_target *target, const char *path) {
    struct lw_arena arena = {0};
    struct lw_pattern pattern = target->policy.library_file;
    struct lw_text name;
    bool matches =
        pattern.before &&
        lw_match_pattern((struct lw_pattern){in_case(&arena, pattern.before, tolower),
                                             in_case(&arena, pattern.after, tolower)},
                         lw_text_of(in_case(&arena, lw_file_name_of(path), tolower)), &name);
    lw_arena_free(&arena);
    return matches;
}

bool lw_is_library_file(const struct lw_target *target, const char *path, struct lw_bytes bytes) {
    return is_named_as_library(target, path) || lw_library_kind(target, bytes);
}

const char *lw_find_library_file(struct lw_arena *arena, const struct lw_target *target,
                                 const char *folder, struct lw_text name) {
    int (*const cases[])(int) = {NULL, tolower, toupper};
    struct lw_pattern pattern = target->policy.library_file;
    const char *file =
        lw_fill_pattern(arena, pattern.before ? pattern : (struct lw_pattern){"lib", ".a"}, name);
    for (size_t i = 0; i < LW_COUNT(cases); i++) {
        const char *path = lw_join_path(arena, folder, in_case(arena, file, cases[i]));
        if (lw_is_ordinary_file(path))
            return path;
    }
    return NULL;
}

/* It is sought in the library folders, beside each library that was named, and beside the file that
 * asks. So a name in a file cannot lead anywhere else. */
static const char *find_requested(const struct lw_link *link, const struct lw_module *asker,
                                  struct lw_text name) {
    struct lw_arena *arena = &link->context->arena;
    struct lw_strings folders = {0};
    const char *path = NULL;
    if (!name.size || memchr(name.data, '/', name.size) || memchr(name.data, 0, name.size))
        return NULL;
    for (size_t i = 0; i < link->options->library_folders.count; i++)
        LW_PUSH(arena, &folders, link->options->library_folders.items[i]);
    for (size_t i = 0; i < link->libraries.count; i++)
        LW_PUSH(arena, &folders, lw_folder_of(arena, link->libraries.items[i]->input->path));
    if (asker->origin)
        LW_PUSH(arena, &folders, lw_folder_of(arena, asker->origin->path));
    for (size_t i = 0; !path && i < folders.count; i++)
        path = lw_find_library_file(arena, link->target, folders.items[i], name);
    return path;
}

static bool is_open(const struct lw_link *link, const char *path) {
    for (size_t i = 0; i < link->libraries.count; i++)
        if (lw_is_same_file(link->libraries.items[i]->input->path, path))
            return true;
    return false;
}

static bool open_library(struct lw_link *link, const char *path) {
    struct lw_context *context = link->context;
    struct lw_input *input = LW_NEW(&context->arena, struct lw_input);
    struct lw_library *library = LW_NEW(&context->arena, struct lw_library);
    *input = (struct lw_input){.path = path, .is_library = true};
    *library = (struct lw_library){.input = input, .rank = lw_next_rank(link)};
    if (!lw_spares_input(context, path, link->options->output) ||
        !lw_spares_input(context, path, link->options->map) ||
        !lw_map_file(context, path, &input->bytes) || !lw_library_index(link, context, library))
        return false;
    LW_PUSH(&context->arena, &link->libraries, library);
    for (size_t i = 0; i < library->offers.count; i++) {
        const struct lw_offer *offer = &library->offers.items[i];
        lw_member_offer(link, offer->member, offer->global->name);
    }
    return true;
}

static bool grant(struct lw_link *link, const struct lw_module *asker, struct lw_text name) {
    struct lw_arena *arena = &link->context->arena;
    void **asked = lw_names_slot(arena, &link->requests, name);
    if (*asked)
        return true;
    *asked = link;
    const char *path = find_requested(link, asker, name);
    if (!path)
        return lw_error(
            link->context, lw_module_label(arena, asker),
            "this asks for the library '%s', which is not beside it or in any -L folder",
            lw_printable(arena, name));
    return is_open(link, path) || open_library(link, path);
}

static void want_once(struct lw_link *link, struct lw_names *waiting, struct lw_global *global) {
    if (!global || !global->needed || !global->offer || lw_is_defined(global))
        return;
    void **slot = lw_names_slot(&link->context->arena, waiting, global->name);
    if (!*slot)
        lw_scope_want(link, link->root, global->name);
    *slot = global;
}

/* A new library may have what was sought in vain. That is wanted again, in the order in which the
 * modules name it; and then whatever only an option or a script names. */
static void want_again(struct lw_link *link, size_t first_library) {
    struct lw_names waiting = {0};
    for (size_t i = 0; i < link->root->wanted.count; i++)
        *lw_names_slot(&link->context->arena, &waiting, link->root->wanted.items[i]->name) = link;
    for (size_t i = 0; i < link->modules.count; i++)
        for (uint32_t k = 1; k < link->modules.items[i]->symbol_count; k++)
            want_once(link, &waiting, link->modules.items[i]->symbols[k].global);
    for (size_t i = first_library; i < link->libraries.count; i++)
        for (size_t k = 0; k < link->libraries.items[i]->offers.count; k++)
            want_once(link, &waiting, link->libraries.items[i]->offers.items[k].global);
}

bool lw_open_requested(struct lw_link *link, size_t *next) {
    size_t first_library = link->libraries.count;
    bool opened = true;
    for (; *next < link->modules.count; ++*next) {
        const struct lw_module *module = link->modules.items[*next];
        for (uint32_t i = 1; i < module->property_count; i++)
            if (lw_text_equal(module->properties[i].name, LW_TEXT(LW_NEEDED_LIBRARY)))
                opened &= grant(link, module, module->properties[i].text);
    }
    if (opened && link->libraries.count > first_library)
        want_again(link, first_library);
    return opened;
}
