/* The files that control cards name, and the decks in them. */
#ifndef LW_LOADERS_CDC6000_LIBRARIES_H
#define LW_LOADERS_CDC6000_LIBRARIES_H

#include "link/catalogue.h"
#include "loaders/cdc6000/control.h"

/* Of several decks that answer to one name, each table has the first. */
struct cdc_library {
    struct lw_names decks;
    struct lw_names block_data; /* by the name of the first common block */
};

struct cdc_libraries {
    struct lw_names by_name;
    struct cdc_library linklib; /* the user's, and then the one that is supplied */
    struct lw_modules searched; /* its decks, in order */
    struct lw_strings paths;    /* of every file that was read */
    size_t deck_count;          /* in those files */
};

/* The path of the file of that name: among the command's inputs, in the current folder or in a
 * library folder. Reports that there is none, and returns NULL. */
const char *lw_cdc_require_file(const struct lw_link *link, struct cdc_token name);

/* Reads the step's libraries, and the user's LINKLIB if there is one. Reports a failure. */
bool lw_cdc_open_libraries(const struct lw_link *link, const struct cdc_step *step,
                           struct cdc_libraries *libraries);

/* Puts decks at the end of LINKLIB. */
void lw_cdc_extend_linklib(struct lw_arena *arena, struct cdc_libraries *libraries,
                           const struct lw_modules *decks);

/* Assembles the LINKLIB that is supplied (linklib.c). Reports a failure. */
bool lw_cdc_assemble_linklib(const struct lw_link *link, struct lw_modules *decks);

/* The number of a deck's own section; its common blocks follow. */
enum { CDC_SUBPROGRAM_SECTION = 1 };

bool lw_cdc_is_block_data(const struct lw_module *deck);

static inline bool lw_cdc_is_entry_point(const struct lw_symbol *symbol) {
    return symbol->binding != LW_LOCAL && symbol->definition == LW_DEFINED;
}

#endif
