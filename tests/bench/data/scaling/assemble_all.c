/* assemble_all TARGET FOLDER...: assembles many sources without starting a process for each.
 *
 * Standard input is the name of an object file, its source, the next name, and so on, each ended by
 * a zero byte. The folders are where .include looks. */
#include "asm/assemble.h"
#include "object/write.h"
#include "tools/tool_targets.h"

#include <stdlib.h>

static bool assemble(struct lw_context *context, int count, char **words, const char *path,
                     const char *source) {
    const struct lw_target *target = lw_target_named(context, words[1]);
    struct lw_assembly_options options = {.folders = (const char *const *)words + 2,
                                          .folder_count = (size_t)count - 2};
    struct lw_module *module =
        target ? lw_assemble_text(context, target, path, lw_text_of(source), &options) : NULL;
    return module && lw_write_module(context, lw_target_file_kind(target, "object"), module, path);
}

int main(int count, char **words) {
    char *path = NULL;
    char *source = NULL;
    size_t path_room = 0;
    size_t source_room = 0;
    bool sound = count >= 2;
    while (sound && getdelim(&path, &path_room, 0, stdin) > 0) {
        struct lw_context context = lw_context_make(words[0]);
        sound = getdelim(&source, &source_room, 0, stdin) > 0 &&
                assemble(&context, count, words, path, source);
        lw_context_free(&context);
    }
    free(path);
    free(source);
    return sound ? EXIT_SUCCESS : EXIT_FAILURE;
}
