/* Address spaces: the `space` declarations. The machine's own memory is number 0. */
#ifndef GEN_SPACE_H
#define GEN_SPACE_H

#include "gen/value.h"

struct space {
    unsigned number, cell, marks;
    uint64_t origin, last;
};

/* NULL if it is in progress. */
const struct space *resolve_space(struct generator *generator, struct declaration *declaration,
                                  struct lw_position use);

/* The space of that name; the machine's own for NULL, or after a report. */
struct space find_space(struct generator *generator, const struct expr *name);

/* The C that finds a format's first cell at a site. With several spaces, it also checks that the
 * site's cells are as wide as the format's. */
const char *c_site_cell(struct generator *generator, struct space space,
                        struct lw_position position, const char *shift, unsigned count);

/* Emits the table, and returns what it adds to the target's initialiser. */
const char *translate_spaces(struct generator *generator);

#endif
