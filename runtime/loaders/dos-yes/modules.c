/* The relocatable library: the members of the command line's archives, and then the files of its
 * -L folders. A module is known by its file's name in either case, less ".obj" or ".o". */
#include "loaders/dos-yes/editor.h"

#include <dirent.h>
#include <stdlib.h>

/* In order of preference. A file with no suffix comes last, since it may well be an output. */
static const char *const suffixes[] = {".OBJ", ".O", ""};

static struct lw_dos_module *add_module(struct lw_dos_editor *editor, struct lw_dos_module model) {
    struct lw_dos_module *module = lw_duplicate(editor->arena, &model, 1, sizeof model);
    module->member = lw_link_add_member(editor->link, NULL, module);
    LW_PUSH(editor->arena, &editor->modules, module);
    return module;
}

/* In capitals; empty if a file of that name is no module with this suffix. */
static struct lw_text module_name(struct lw_arena *arena, struct lw_text file, const char *suffix) {
    size_t length = strlen(suffix);
    if (file.size <= length || file.size - length > LW_DOS_LONGEST_NAME ||
        !lw_text_is_word((struct lw_text){file.data + file.size - length, length}, suffix))
        return (struct lw_text){0};
    return lw_capitals(arena, (struct lw_text){file.data, file.size - length});
}

/* The last part of the path in "ARCHIVE(PATH)". */
static struct lw_text file_of_member(const char *archive, const char *label) {
    const char *file = lw_file_name_of(label + strlen(archive) + 1);
    return (struct lw_text){file, strlen(file) - 1};
}

static bool offer_archive(struct lw_dos_editor *editor, size_t index) {
    const struct lw_input *input = &editor->options->inputs.items[index];
    struct lw_files files = {0};
    if (!lw_list_files(editor->context, input->path, input->bytes, &files))
        return false;
    for (size_t i = 0; i < files.count; i++) {
        const struct lw_dos_module *module =
            add_module(editor, (struct lw_dos_module){.path = files.items[i].name,
                                                      .bytes = files.items[i].bytes,
                                                      .rank = lw_dos_rank(index, i),
                                                      .is_in_archive = true});
        for (size_t s = 0; s < LW_COUNT(suffixes); s++) {
            struct lw_text name =
                module_name(editor->arena, file_of_member(input->path, module->path), suffixes[s]);
            if (name.size)
                lw_member_offer(editor->link, module->member, name);
        }
    }
    return true;
}

static void offer_file(struct lw_dos_editor *editor, const char *folder, const char *file,
                       const char *suffix) {
    struct lw_text name = module_name(editor->arena, lw_text_of(file), suffix);
    struct lw_dos_module model = {
        .path = name.size ? lw_join_path(editor->arena, folder, file) : NULL,
        .rank = lw_dos_rank(editor->options->inputs.count, editor->modules.count)};
    if (name.size && lw_is_ordinary_file(model.path))
        lw_member_offer(editor->link, add_module(editor, model)->member, name);
}

/* A folder that cannot be read is passed over, as it is in the search for -l. */
static void offer_folder(struct lw_dos_editor *editor, const char *folder) {
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, NULL, alphasort);
    for (size_t s = 0; s < LW_COUNT(suffixes); s++)
        for (int i = 0; i < count; i++)
            offer_file(editor, folder, entries[i]->d_name, suffixes[s]);
    for (int i = 0; i < count; i++)
        free(entries[i]);
    free(entries);
}

bool lw_dos_offer_modules(struct lw_dos_editor *editor) {
    const struct lw_link_options *options = editor->options;
    for (size_t i = 0; i < options->inputs.count; i++)
        if (lw_is_archive(options->inputs.items[i].bytes) && !offer_archive(editor, i))
            return false;
    for (size_t i = 0; i < options->library_folders.count; i++)
        offer_folder(editor, options->library_folders.items[i]);
    return true;
}

/* A member may be statements, or damaged and never wanted, so it is read apart and in silence. */
static void offer_names_in(struct lw_dos_editor *editor, const struct lw_dos_module *module) {
    struct lw_context quiet = {0};
    struct lw_modules decks = {0};
    if (!lw_read_objects(&quiet, editor->link->target, module->path, module->bytes, &decks))
        decks.count = 0;
    for (size_t d = 0; d < decks.count; d++) {
        for (uint32_t i = 1; i < decks.items[d]->symbol_count; i++) {
            const struct lw_symbol *symbol = &decks.items[d]->symbols[i];
            if (symbol->binding != LW_LOCAL && symbol->definition == LW_DEFINED)
                lw_member_offer(editor->link, module->member,
                                lw_text_of(lw_string(editor->arena, symbol->name)));
        }
    }
    lw_context_free(&quiet);
}

void lw_dos_offer_definitions(struct lw_dos_editor *editor) {
    for (size_t i = 0; i < editor->modules.count; i++)
        if (editor->modules.items[i]->is_in_archive)
            offer_names_in(editor, editor->modules.items[i]);
}

static bool map_module(const struct lw_dos_editor *editor, struct lw_dos_module *module) {
    return lw_spares_input(editor->context, module->path, editor->options->output) &&
           lw_spares_input(editor->context, module->path, editor->options->map) &&
           lw_map_file(editor->context, module->path, &module->bytes);
}

bool lw_dos_read_module(struct lw_dos_editor *editor, struct lw_dos_module *module) {
    if (module->is_read)
        return true;
    module->is_read = true;
    return (module->is_in_archive || map_module(editor, module)) &&
           lw_dos_read_file(editor, module->path, module->bytes, module->rank, &module->stream);
}

struct lw_dos_module *lw_dos_find_module(const struct lw_dos_editor *editor, struct lw_text name) {
    const struct lw_member *member =
        lw_link_find_member(editor->link, lw_capitals(editor->arena, name));
    return member ? member->data : NULL;
}
