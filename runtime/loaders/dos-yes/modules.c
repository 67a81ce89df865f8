/* The relocatable library: the members of the command line's archives, and then the files of its
 * -L folders. A module is known by its file's name in either case, less ".obj" or ".o". */
#include "base/spelling.h"
#include "loaders/dos-yes/editor.h"
#include "media/archive.h"

#include <dirent.h>
#include <stdlib.h>

/* In order of preference. A file with no suffix comes last, since it may well be an output. */
static const char *const suffixes[] = {".OBJ", ".O", ""};

static void offer(struct lw_dos_editor *editor, struct lw_text file, const char *suffix,
                  struct lw_dos_module module) {
    size_t length = strlen(suffix);
    if (file.size <= length || file.size - length > LW_DOS_LONGEST_NAME ||
        !lw_text_is_word((struct lw_text){file.data + file.size - length, length}, suffix))
        return;
    file.size -= length;
    void **slot = lw_names_slot(editor->arena, &editor->modules, lw_capitals(editor->arena, file));
    if (!*slot && (module.is_member || lw_is_ordinary_file(module.path)))
        *slot = lw_duplicate(editor->arena, &module, 1, sizeof module);
}

/* The last part of the path in "ARCHIVE(PATH)". */
static struct lw_text file_of_member(const char *archive, const char *label) {
    const char *file = lw_file_name_of(label + strlen(archive) + 1);
    return (struct lw_text){file, strlen(file) - 1};
}

static bool list_archive(struct lw_dos_editor *editor, const struct lw_input *input) {
    struct lw_archive archive;
    if (!lw_archive_open(editor->context, input->path, input->bytes, &archive))
        return false;
    struct lw_archive_member member = {.next = archive.first_member};
    while (member.next < archive.bytes.size) {
        if (!lw_archive_member(editor->context, &archive, member.next, &member))
            return false;
        for (size_t i = 0; i < LW_COUNT(suffixes); i++)
            offer(editor, file_of_member(input->path, member.name), suffixes[i],
                  (struct lw_dos_module){
                      .path = member.name, .bytes = member.bytes, .is_member = true});
    }
    return true;
}

/* A folder that cannot be read is passed over, as it is in the search for -l. */
static void list_folder(struct lw_dos_editor *editor, const char *folder) {
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, NULL, alphasort);
    for (size_t s = 0; s < LW_COUNT(suffixes); s++)
        for (int i = 0; i < count; i++)
            offer(editor, lw_text_of(entries[i]->d_name), suffixes[s],
                  (struct lw_dos_module){
                      .path = lw_join_path(editor->arena, folder, entries[i]->d_name)});
    for (int i = 0; i < count; i++)
        free(entries[i]);
    free(entries);
}

static bool list_modules(struct lw_dos_editor *editor) {
    const struct lw_link_options *options = editor->link->options;
    editor->modules_listed = true;
    for (size_t i = 0; i < options->inputs.count; i++)
        if (lw_is_archive(options->inputs.items[i].bytes) &&
            !list_archive(editor, &options->inputs.items[i]))
            return false;
    for (size_t i = 0; i < options->library_folders.count; i++)
        list_folder(editor, options->library_folders.items[i]);
    return true;
}

static bool map_module(const struct lw_dos_editor *editor, struct lw_dos_module *module) {
    const struct lw_link_options *options = editor->link->options;
    return lw_spares_input(editor->context, module->path, options->output) &&
           lw_spares_input(editor->context, module->path, options->map) &&
           lw_map_file(editor->context, module->path, &module->bytes);
}

bool lw_dos_find_module(struct lw_dos_editor *editor, struct lw_text name,
                        struct lw_dos_module **module) {
    if (!editor->modules_listed && !list_modules(editor))
        return false;
    struct lw_dos_module *found = lw_names_get(&editor->modules, lw_capitals(editor->arena, name));
    *module = found;
    if (!found || found->is_read)
        return true;
    found->is_read = true;
    return (found->is_member || map_module(editor, found)) &&
           lw_dos_read_file(editor, found->path, found->bytes, &found->stream);
}

const char *lw_dos_why_no_module(const struct lw_dos_editor *editor, struct lw_text name) {
    if (!editor->modules.count)
        return ", which is empty; give a folder of decks with -L, or an archive of them";
    return lw_hint_among(editor->arena, &editor->modules, name);
}
