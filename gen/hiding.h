/* Keeps an importer's names apart from those of the installed parts.
 *
 * All files of a description share one set of names, yet a later release must be free to add a
 * constant or a function to elf.lwd without breaking whoever has one of that name. So where the two
 * clash each side keeps its own: the installed parts are read again with that name changed. */
#ifndef GEN_HIDING_H
#define GEN_HIDING_H

#include "gen/generator.h"

bool is_installed(const struct generator *generator, const struct lw_source *source);

/* Warns of each such clash among the declarations, and returns the new name for each. */
struct lw_names find_hidden_names(struct generator *generator);

#endif
