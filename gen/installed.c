#include "gen/installed.h"

#include "gen/c_names.h"

#include <ctype.h>
#include <dirent.h>
#include <stdlib.h>
#include <sys/stat.h>

bool is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

const char *find_data_folder(struct lw_arena *arena, const char *invoked_as) {
    const char *const candidates[] = {"/proc/self/exe", invoked_as};
    for (size_t i = 0; i < LW_COUNT(candidates); i++) {
        char *program = realpath(candidates[i], NULL);
        if (!program)
            continue;
        const char *folder = lw_format(arena, "%s/share/linkwright",
                                       lw_folder_of(arena, lw_folder_of(arena, program)));
        free(program);
        if (is_folder(folder))
            return folder;
    }
    return NULL;
}

static const char *runtime_path(const struct generator *generator, const char *name) {
    return generator->data_folder
               ? lw_format(generator->arena, "%s/runtime/%s", generator->data_folder, name)
               : "";
}

const struct lw_source *runtime_file(const struct generator *generator, const char *name) {
    const char *path = runtime_path(generator, name);
    return lw_is_ordinary_file(path) ? lw_source_load(generator->context, path) : NULL;
}

static struct words list_folder(struct lw_arena *arena, const char *path) {
    struct words names = {0};
    struct dirent **entries = NULL;
    int count = scandir(path, &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        if (entries[i]->d_name[0] != '.')
            LW_PUSH(arena, &names, lw_string(arena, lw_text_of(entries[i]->d_name)));
        free(entries[i]);
    }
    free(entries);
    return names;
}

struct words installed_loaders(const struct generator *generator) {
    const char *folder = runtime_path(generator, "loaders");
    struct words entries = list_folder(generator->arena, folder);
    struct words loaders = {0};
    for (size_t i = 0; i < entries.count; i++)
        if (is_folder(lw_join_path(generator->arena, folder, entries.items[i])))
            LW_PUSH(generator->arena, &loaders, entries.items[i]);
    return loaders;
}

static bool is_in_name(char letter) {
    return isalnum((unsigned char)letter) || letter == '_';
}

/* Of each C name in the text that starts with `start`, appends the rest with `new_start` before it.
 */
static void find_names(struct lw_arena *arena, const char *text, const char *start,
                       const char *new_start, struct words *names) {
    for (const char *found = text; (found = strstr(found, start)); found++) {
        const char *rest = found + strlen(start);
        int size = 0;
        while (is_in_name(rest[size]))
            size++;
        if (size && (found == text || !is_in_name(found[-1])))
            LW_PUSH(arena, names, lw_format(arena, "%s%.*s", new_start, size, rest));
    }
}

struct words installed_media(const struct generator *generator) {
    const struct lw_source *header = runtime_file(generator, "media/medium.h");
    struct words media = {0};
    for (const char *line = header ? header->text.data : "";
         (line = strstr(line, "extern const struct lw_medium ")); line++)
        find_names(generator->arena,
                   lw_string(generator->arena, (struct lw_text){line, strcspn(line, ";")}),
                   "lw_medium_", "", &media);
    return media;
}

const char *hint_unless_among(struct lw_arena *arena, struct words known, const char *name) {
    struct lw_spelling spelling = {.wanted = lw_text_of(name)};
    for (size_t i = 0; i < known.count; i++) {
        if (same(known.items[i], name))
            return NULL;
        lw_spelling_offer(&spelling, lw_text_of(known.items[i]));
    }
    return known.count ? lw_spelling_hint(arena, &spelling) : NULL;
}

/* The runtime's headers are included with their folder, so one without is beside the file or is
 * generated. */
static const char *generated_include(const struct generator *generator, const char *folder,
                                     const char *text) {
    static const char opening[] = "#include \"";
    for (const char *name = text; (name = strstr(name, opening));) {
        name += sizeof opening - 1;
        int size = (int)strcspn(name, "/\"\n");
        if (size > 2 && strncmp(name + size - 2, ".h\"", 3) == 0 &&
            !lw_is_ordinary_file(runtime_path(
                generator, lw_format(generator->arena, "%s/%.*s", folder, size, name))))
            return lw_format(generator->arena, "%.*s", size - 2, name);
    }
    return NULL;
}

struct loader_header find_loader_header(const struct generator *generator) {
    struct lw_arena *arena = generator->arena;
    const char *folder = lw_format(arena, "loaders/%s", generator->machine.loader);
    struct words files = list_folder(arena, runtime_path(generator, folder));
    struct words texts = {0};
    struct loader_header header = {0};
    for (size_t i = 0; i < files.count; i++) {
        const char *dot = strrchr(files.items[i], '.');
        const struct lw_source *source =
            same(dot, ".c") || same(dot, ".h")
                ? runtime_file(generator, lw_join_path(arena, folder, files.items[i]))
                : NULL;
        if (!source)
            continue;
        LW_PUSH(arena, &texts, source->text.data);
        if (!header.stem)
            header.stem = generated_include(generator, folder, source->text.data);
    }
    if (!header.stem)
        return header;
    struct generator original = {.arena = arena};
    choose_prefixes(&original, header.stem);
    for (size_t i = 0; i < texts.count; i++) {
        find_names(arena, texts.items[i], lw_format(arena, "%s_", original.prefix),
                   lw_format(arena, "%s_", generator->prefix), &header.names);
        find_names(arena, texts.items[i], lw_format(arena, "%s_", original.macro_prefix),
                   lw_format(arena, "%s_", generator->macro_prefix), &header.names);
    }
    return header;
}
