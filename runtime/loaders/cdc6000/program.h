/* The linkage editor's output: the logical records of each link, and what link 0 offers the others.
 */
#ifndef LW_LOADERS_CDC6000_PROGRAM_H
#define LW_LOADERS_CDC6000_PROGRAM_H

#include "link/link.h"

struct cdc_written_link {
    uint64_t number;
    LW_VECTOR(struct lw_cells) records; /* its directory comes first */
};

struct cdc_program {
    LW_VECTOR(struct cdc_written_link) links;
    struct lw_module *dictionary; /* link 0's entry points, as absolute symbols */
    struct lw_names commons;      /* and its common blocks, each an lw_symbol */
    uint64_t link_limit;          /* the length of link 0's master index */
    uint64_t link_origin;         /* the first address after link 0 */
};

/* Adds a link or replaces the one of its number. Link 0 must come first, and sets the rest. */
void lw_cdc_put_link(struct lw_arena *arena, struct cdc_program *program,
                     struct cdc_written_link link);

/* The entries that are data are common blocks, and must last as long as the program. */
void lw_cdc_set_dictionary(const struct lw_link *link, struct cdc_program *program,
                           struct lw_symbol *entries, size_t count);

/* Reads a random or sequential file, whichever it is. Both report a failure. */
bool lw_cdc_read_program(const struct lw_link *link, const char *path, struct cdc_program *program);
bool lw_cdc_write_program(struct lw_link *link, const struct cdc_program *program, const char *path,
                          const struct lw_file_kind *kind);

/* Link 0 as it is loaded. */
struct lw_cells lw_cdc_link0_text(const struct cdc_program *program);

#endif
