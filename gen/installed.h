/* What lw-gen knows of the runtime that was installed with it. */
#ifndef GEN_INSTALLED_H
#define GEN_INSTALLED_H

#include "gen/generator.h"

/* ../share/linkwright from the running program, or NULL. */
const char *find_data_folder(struct lw_arena *arena, const char *invoked_as);

/* Without an installed runtime there is nothing to check against, and both say yes. */
bool has_loader(const struct generator *generator, const char *name);
bool has_medium(const struct generator *generator, const char *name);

bool is_folder(const char *path);

#endif
