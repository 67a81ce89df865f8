/* Finds the known name that a user most likely meant. */
#ifndef LW_BASE_SPELLING_H
#define LW_BASE_SPELLING_H

#include "base/names.h"

/* Start with only `wanted` set, offer every known name, then read `best` (empty if none is near).
 * The result does not depend on the order of the offers. */
struct lw_spelling {
    struct lw_text wanted;
    struct lw_text best;
    size_t distance;
};

void lw_spelling_offer(struct lw_spelling *spelling, struct lw_text candidate);

/* "; did you mean 'NAME'?", or "" if no name was near. */
const char *lw_spelling_hint(struct lw_arena *arena, const struct lw_spelling *spelling);
/* The same, from all the names of a table. */
const char *lw_hint_among(struct lw_arena *arena, const struct lw_names *names,
                          struct lw_text wanted);

#endif
