#include "gen/installed.h"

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

bool has_loader(const struct generator *generator, const char *name) {
    return !generator->data_folder || is_folder(lw_format(generator->arena, "%s/runtime/loaders/%s",
                                                          generator->data_folder, name));
}

/* The runtime's own header is the list of media, so that a new one needs no change here. */
bool has_medium(const struct generator *generator, const char *name) {
    if (!generator->data_folder)
        return true;
    const struct lw_source *header =
        lw_source_load(generator->context, lw_join_path(generator->arena, generator->data_folder,
                                                        "runtime/media/medium.h"));
    const char *wanted = lw_format(generator->arena, "lw_medium_%s", name);
    for (const char *found = header ? header->text.data : ""; (found = strstr(found, wanted));
         found++)
        if (found[strlen(wanted)] == ',' || found[strlen(wanted)] == ';')
            return true;
    return false;
}
