/* What lw-gen knows of the runtime that was installed with it. The runtime's own files are the
 * lists, so that a new loader or medium needs no change here. */
#ifndef GEN_INSTALLED_H
#define GEN_INSTALLED_H

#include "gen/generator.h"

/* ../share/linkwright from the running program, or NULL. */
const char *find_data_folder(struct lw_arena *arena, const char *invoked_as);

/* A file of the runtime, such as "media/medium.h". NULL if it is not installed. */
const struct lw_source *runtime_file(const struct generator *generator, const char *name);

struct words installed_loaders(const struct generator *generator);
struct words installed_media(const struct generator *generator);

/* NULL if the name is one of them, or if there are none to check against. Otherwise a hint at what
 * was meant, which may be empty. */
const char *hint_unless_among(struct lw_arena *arena, struct words known, const char *name);

/* A loader may be written against the header of the description that it was made for. */
struct loader_header {
    const char *stem;   /* of the file that it includes, or NULL */
    struct words names; /* that it takes from there, in the description's own prefixes */
};
struct loader_header find_loader_header(const struct generator *generator);

bool is_folder(const char *path);

#endif
