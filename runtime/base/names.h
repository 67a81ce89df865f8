/* A table from names to pointers, for one thread. The names are not copied. */
#ifndef LW_BASE_NAMES_H
#define LW_BASE_NAMES_H

#include "base/text.h"

struct lw_name_entry {
    struct lw_text name;
    uint64_t hash; /* never 0 in an entry that is in use */
    void *value;
};

struct lw_names {
    struct lw_name_entry *entries;
    size_t count, capacity;
};

void *lw_names_get(const struct lw_names *names, struct lw_text name);

/* Where the value of `name` is kept: NULL there for a new name. Valid until the next call. */
void **lw_names_slot(struct lw_arena *arena, struct lw_names *names, struct lw_text name);

#endif
