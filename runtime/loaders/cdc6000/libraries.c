#include "loaders/cdc6000/libraries.h"

static const char *const suffixes[] = {"", ".o", ".a", ".tap"};

static const char *in_small_letters(struct lw_arena *arena, struct lw_text name) {
    char *small = lw_string(arena, name);
    for (char *letter = small; *letter; letter++)
        if (*letter >= 'A' && *letter <= 'Z')
            *letter = (char)(*letter - 'A' + 'a');
    return small;
}

static const char *among_inputs(const struct lw_link_options *options, const char *name) {
    for (size_t i = 0; i < options->inputs.count; i++) {
        const char *path = options->inputs.items[i].path;
        if (strcmp(lw_file_name_of(path), name) == 0)
            return path;
    }
    return NULL;
}

/* Place 0 is the command's inputs, 1 the current folder, and the others the library folders. */
static const char *look_in(const struct lw_link *link, size_t place, const char *name) {
    if (place == 0)
        return among_inputs(link->options, name);
    const char *path = place == 1
                           ? name
                           : lw_join_path(&link->context->arena,
                                          link->options->library_folders.items[place - 2], name);
    return lw_is_file(path) ? path : NULL;
}

static const char *find_file(const struct lw_link *link, struct cdc_token name) {
    struct lw_arena *arena = &link->context->arena;
    const char *spellings[] = {lw_string(arena, name.typed), lw_string(arena, name.text),
                               in_small_letters(arena, name.text)};
    for (size_t place = 0; place < 2 + link->options->library_folders.count; place++) {
        for (size_t i = 0; i < LW_COUNT(suffixes) * LW_COUNT(spellings); i++) {
            const char *path = look_in(link, place,
                                       lw_format(arena, "%s%s", spellings[i % LW_COUNT(spellings)],
                                                 suffixes[i / LW_COUNT(spellings)]));
            if (path)
                return path;
        }
    }
    return NULL;
}

const char *lw_cdc_require_file(const struct lw_link *link, struct cdc_token name) {
    const char *path = find_file(link, name);
    if (!path)
        lw_cdc_card_error(link->context, name,
                          "there is no file '%s' in the current folder or any -L folder",
                          lw_printable(&link->context->arena, name.typed));
    return path;
}

bool lw_cdc_is_block_data(const struct lw_module *deck) {
    return !deck->name.size || lw_text_starts(deck->name, LW_TEXT("BLKDAT"));
}

static void offer(struct lw_arena *arena, struct lw_names *names, struct lw_text name,
                  struct lw_module *deck) {
    void **slot = lw_names_slot(arena, names, name);
    if (!*slot)
        *slot = deck;
}

static void index_decks(struct lw_arena *arena, struct cdc_library *library,
                        const struct lw_modules *decks) {
    for (size_t i = 0; i < decks->count; i++) {
        struct lw_module *deck = decks->items[i];
        offer(arena, &library->decks, deck->name, deck);
        if (lw_cdc_is_block_data(deck) && deck->section_count > CDC_SUBPROGRAM_SECTION + 1)
            offer(arena, &library->block_data, deck->sections[CDC_SUBPROGRAM_SECTION + 1].name,
                  deck);
    }
}

void lw_cdc_extend_linklib(struct lw_arena *arena, struct cdc_libraries *libraries,
                           const struct lw_modules *decks) {
    index_decks(arena, &libraries->linklib, decks);
    for (size_t i = 0; i < decks->count; i++)
        LW_PUSH(arena, &libraries->searched, decks->items[i]);
}

/* `files` holds those that have been read, since several libraries may share one. */
static const struct lw_modules *decks_of(const struct lw_link *link, struct cdc_token name,
                                         struct cdc_libraries *libraries, struct lw_names *files) {
    struct lw_arena *arena = &link->context->arena;
    const char *path = lw_cdc_require_file(link, name);
    if (!path)
        return NULL;
    struct lw_modules *decks = lw_names_get(files, lw_text_of(path));
    if (decks)
        return decks;
    decks = LW_NEW(arena, struct lw_modules);
    *lw_names_slot(arena, files, lw_text_of(path)) = decks;
    LW_PUSH(arena, &libraries->paths, path);
    struct lw_bytes bytes;
    if (!lw_map_file(link->context, path, &bytes) ||
        !lw_link_read_modules(link, path, bytes, decks))
        return NULL;
    libraries->deck_count += decks->count;
    return decks;
}

static bool open_library(const struct lw_link *link, const struct cdc_library_plan *plan,
                         struct cdc_libraries *libraries, struct lw_names *files) {
    struct lw_arena *arena = &link->context->arena;
    void **slot = lw_names_slot(arena, &libraries->by_name, plan->name.text);
    if (!*slot)
        *slot = LW_NEW(arena, struct cdc_library);
    struct cdc_library *library = *slot;
    bool opened = true;
    for (size_t i = 0; i < plan->files.count; i++) {
        const struct lw_modules *decks = decks_of(link, plan->files.items[i], libraries, files);
        if (!decks)
            opened = false;
        else if (library == &libraries->linklib)
            lw_cdc_extend_linklib(arena, libraries, decks);
        else
            index_decks(arena, library, decks);
    }
    return opened;
}

bool lw_cdc_open_libraries(const struct lw_link *link, const struct cdc_step *step,
                           struct cdc_libraries *libraries) {
    struct cdc_token linklib = {.text = LW_TEXT("LINKLIB"), .typed = LW_TEXT("LINKLIB")};
    *lw_names_slot(&link->context->arena, &libraries->by_name, linklib.text) = &libraries->linklib;
    struct lw_names files = {0};
    bool opened = true;
    for (size_t i = 0; i < step->libraries.count; i++)
        opened &= open_library(link, &step->libraries.items[i], libraries, &files);
    if (!lw_cdc_library_plan(step, linklib.text) && find_file(link, linklib))
        opened &= open_library(link, &(struct cdc_library_plan){linklib, {&linklib, 1, 1}},
                               libraries, &files);
    return opened;
}
