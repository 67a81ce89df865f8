/* The programs of a systems tape, in the order of its files. */
#ifndef LW_LOADERS_MOBIDIC_PROGRAMS_H
#define LW_LOADERS_MOBIDIC_PROGRAMS_H

#include "link/link.h"

struct lw_mobidic_programs {
    struct lw_link *link;
    /* Each is an unbroken image of memory that is entered at its first word. */
    LW_VECTOR(struct lw_section) files;
    struct lw_text date;     /* of the last tape that was read */
    struct lw_strings names; /* for decks without a control card, in order */
    size_t names_used;
};

/* Adds the programs of a tape or of decks; each replaces any of its name. Reports a failure. */
bool lw_mobidic_add_programs(struct lw_mobidic_programs *programs, const struct lw_input *input);

/* Reports a name that no program has. */
bool lw_mobidic_remove_program(struct lw_mobidic_programs *programs, const char *name);

/* Reports text that is not 1 to `limit` (an exported constant) characters of the machine. */
bool lw_mobidic_check_text(const struct lw_link *link, const char *path, struct lw_text text,
                           const char *limit, const char *advice);

#endif
