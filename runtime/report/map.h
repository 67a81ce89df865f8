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

/* In order of address, once the map is written. */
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

/* A section of the program. A system's segments, phases and chains are these too. */
struct lw_map_output {
    size_t number; /* its place in the map, from 0 */
    struct lw_section section;
    uint64_t load_shift;
    bool is_overlay; /* it is brought in while the program runs, or shares its addresses */
    const struct lw_map_output *parent; /* what stays in memory beneath an overlay; may be NULL */
    LW_VECTOR(struct lw_map_part) parts;
};

struct lw_map_outputs {
    struct lw_map_output **items;
    size_t count, capacity;
};

/* A module that was drawn from a library. */
struct lw_map_member {
    const struct lw_module *module;
    struct lw_text symbol;
    const struct lw_module *wanted_by; /* NULL if no module asked for it */
    size_t asker; /* set by lw_map_add_members: 1 + the index of that module's own entry, or 0 */
};

struct lw_map_members {
    struct lw_map_member *items;
    size_t count, capacity;
};

/* The addresses that the outputs take, in rising order. */
struct lw_map_extents {
    struct lw_range *items;
    size_t count, capacity;
};

/* Where a map's regions come from. */
enum lw_map_memory { LW_MAP_DECLARED, LW_MAP_SEGMENTS, LW_MAP_MACHINE };

struct lw_map {
    struct lw_arena *arena;
    const struct lw_target *target;
    const char *output;
    bool has_entry;
    uint64_t entry;
    enum lw_map_memory memory;
    LW_VECTOR(struct lw_region) regions;
    struct lw_map_outputs outputs;
    struct lw_map_symbols other_symbols; /* absolute, or defined by the link */
    struct lw_map_members members;
    LW_VECTOR(struct lw_map_part) discarded;

    /* Kept by lw_map_add_region, since there may be as many regions as outputs. */
    struct lw_map_extents extents;
    size_t outputs_in_extents;
};

/* ---- From the link core (map_gather.c) ---- */

/* lw_link_bind must have run, though it may have failed. */
struct lw_map lw_gather_map(const struct lw_link *link);

/* Writes options->map, if that is set. Call it before lw_link_write, so that a link which fails
 * still has its map. Reports a failure. */
bool lw_write_map(const struct lw_link *link);

/* ---- From a loader that lays out memory by itself (map.c) ---- */

/* An empty map, in the context's arena. */
struct lw_map lw_map_make(const struct lw_link *link);

struct lw_map_output *lw_map_add_output(struct lw_map *map, struct lw_text name, uint64_t address,
                                        uint64_t size);

/* Adds the members that one search took, and finds which of them asked for which. */
void lw_map_add_members(struct lw_map *map, struct lw_map_members members);

/* Makes `output` an overlay, for a system whose users give origins and no tree. Its parent is the
 * nearest that ends before it starts, among `previous` (which may be NULL) and its ancestors. */
void lw_map_stack_overlay(struct lw_map_output *output, const struct lw_map_output *previous);

/* Adds a region, and counts the cells of it that the map's outputs take. */
void lw_map_add_region(struct lw_map *map, struct lw_text name, uint64_t origin, uint64_t length);

/* Writes options->map, which must be set. A map without regions gets the machine's memory. */
bool lw_write_given_map(const struct lw_link *link, struct lw_map *map);

/* Whether the map's file is to hold something other than text, for a loader whose own listing is
 * the text form. */
static inline bool lw_wants_data_map(const struct lw_link_options *options) {
    return options->map && options->map_format != LW_MAP_TEXT;
}

/* Whether a section takes any of the running program's addresses. */
static inline bool lw_map_takes_room(const struct lw_section *section) {
    return section->size && !section->unloaded && !(section->per_thread && section->zeroed);
}

/* ---- The printers (map_text.c, map_data.c, map_page.c) ---- */

void lw_print_text_map(const struct lw_map *map, FILE *stream);
void lw_print_json_map(const struct lw_map *map, FILE *stream);
void lw_print_xml_map(const struct lw_map *map, FILE *stream);
void lw_print_html_map(const struct lw_map *map, FILE *stream);

/* The JSON for a script element: without layout, and with the numbers that JavaScript would round
 * as strings. */
void lw_print_script_map(const struct lw_map *map, FILE *stream);

#endif
