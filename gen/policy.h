/* The `link` blocks: the ordinary choices in which one system's linker differs from another's. */
#ifndef GEN_POLICY_H
#define GEN_POLICY_H

#include "gen/value.h"

/* Some settings may also be given as exported constants, and reach the tools as those do. This
 * declares them so. Call it before the declarations are named. */
void export_link_settings(struct generator *generator);

bool is_library_kind(struct generator *generator, const struct declaration *declaration);

/* Returns what the other settings add to the target's initialiser. */
const char *translate_policy(struct generator *generator);

#endif
