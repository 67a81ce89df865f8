/* The map of a link: where everything went, and why it is there. It is gathered once, as plain
 * data, for whichever printer is asked for. Names are as the inputs spell them, so a printer must
 * escape them. */
#ifndef LW_REPORT_MAP_H
#define LW_REPORT_MAP_H

#include "link/link.h"

struct lw_map_symbol {
    struct lw_text name;
    uint64_t address, size;
};

/* In order of address. */
struct lw_map_symbols {
    struct lw_map_symbol *items;
    size_t count, capacity;
};

/* An input section. */
struct lw_map_part {
    struct lw_text name;
    const char *file;
    uint64_t address, size, align;
    struct lw_map_symbols symbols;
};

struct lw_map_output {
    const struct lw_section *section;
    struct lw_map_part *parts;
    size_t part_count;
};

struct lw_map_member {
    const char *file;
    struct lw_text symbol;
    const char *wanted_by; /* NULL if no module asked for it */
};

struct lw_map {
    const struct lw_target *target;
    const char *output;
    bool has_entry;
    uint64_t entry;
    struct lw_map_output *outputs;
    size_t output_count;
    struct lw_map_symbols other_symbols; /* absolute, or defined by the link */
    LW_VECTOR(struct lw_map_member) members;
    LW_VECTOR(struct lw_map_part) discarded;
};

/* lw_link_bind must have run, though it may have failed. */
struct lw_map lw_gather_map(const struct lw_link *link);

void lw_print_text_map(struct lw_arena *arena, const struct lw_map *map, FILE *stream);

/* Writes options->map, if that is set. Call it before lw_link_write, so that a link which fails
 * still has its map. Reports a failure. */
bool lw_write_map(const struct lw_link *link);

/* The same for a loader that lays out memory by itself; options->map must be set. */
bool lw_write_given_map(const struct lw_link *link, const struct lw_map *map);

#endif
