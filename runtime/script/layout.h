/* Obeying a linker script. A loader calls these in the order of this file, among the passes of the
 * link core. Each takes NULL for a link that has no script, and then does what such a link needs.
 */
#ifndef LW_SCRIPT_LAYOUT_H
#define LW_SCRIPT_LAYOUT_H

#include "link/link.h"

struct lw_layout;

/* What a script may ask of its loader, which may change these from one placing to the next. */
struct lw_layout_facts {
    uint64_t first_address; /* of the location counter */
    uint64_t page_size;
    uint64_t headers_size;
    bool seals; /* DATA_SEGMENT_RELRO_END is to be obeyed */
};

/* A segment of PHDRS. */
struct lw_layout_segment {
    enum lw_segment_kind kind;
    bool is_null; /* it only keeps its sections out of the other segments */
    const char *name;
    bool has_headers, has_load_address, has_flags;
    uint64_t load_address;
    bool writable, executable;
    LW_VECTOR(struct lw_output *) outputs;
};

struct lw_layout_segments {
    struct lw_layout_segment *items;
    size_t count;
};

static inline uint64_t lw_stored_at(const struct lw_output *output) {
    return output->section.address + output->load_shift;
}

/* Each thread has its own copy of per-thread zeros, which so take no room in the image. */
static inline uint64_t lw_room_of(const struct lw_section *section) {
    return section->per_thread && section->zeroed ? 0 : section->size;
}

/* sort.c: the number after the last dot of a section's name; UINT64_MAX if there is none. */
enum { LW_LAST_PRIORITY = 65535 };
uint64_t lw_section_priority(const struct lw_section *section);

/* The order of SORT_BY_INIT_PRIORITY. */
int lw_compare_priorities(const struct lw_section *a, const struct lw_section *b);

/* ---- Before resolution (plan.c) ---- */

/* Whether the script or the options say where sections go. If not, the loader places them as it
 * always does, and the script only gives symbols their values. */
bool lw_script_arranges(const struct lw_link_options *options);

/* Whether they say so in place of the loader's usual script, and not beside it. */
bool lw_script_replaces_usual(const struct lw_link_options *options);

/* Sets `*layout`, to NULL if there is nothing to obey. `usual`, which may be NULL, is the text of
 * the script that arranges the sections unless it is replaced. */
bool lw_layout_begin(struct lw_link *link, const char *usual, const struct lw_layout_facts *facts,
                     struct lw_layout **layout);

/* ---- Symbols (symbols.c) ---- */

/* lw_link_resolve, with the symbols that the script uses and defines. */
bool lw_layout_resolve(struct lw_link *link, struct lw_layout *layout);

/* ---- Sections (match.c, gather.c), if the script arranges them ---- */

/* Sets the `output` of each section that the script names, or keeps or discards it. Call it before
 * lw_link_trim. */
bool lw_layout_claim(struct lw_layout *layout);

/* Whether a section of that name would be discarded, if the link added one. */
bool lw_layout_discards(const struct lw_layout *layout, struct lw_text name);

/* Fills the outputs, once no more sections will be added to the link. */
bool lw_layout_gather(struct lw_layout *layout);

/* ---- Addresses (place.c, check.c) ---- */

/* lw_link_lay_out. `place` is called after each pass over the script, to do what is left: to set
 * the loader's own symbols and, unless the script arranges the sections, to place them. */
bool lw_layout_place(struct lw_link *link, struct lw_layout *layout, lw_placer *place,
                     void *argument);

/* These are for `place`. There are no segments without PHDRS. */
struct lw_layout_segments lw_layout_segments(const struct lw_layout *layout);
struct lw_range lw_layout_sealed(const struct lw_layout *layout);
bool lw_layout_shares_region(const struct lw_layout *layout, const struct lw_output *first,
                             const struct lw_output *second);

/* Whether the output lies where an option or its input put it, and the script does not name it. */
bool lw_layout_is_apart(const struct lw_layout *layout, const struct lw_output *output);

/* Reports all that is wrong with the settled addresses, and fills link->regions. The link can be
 * bound and mapped even so. */
bool lw_layout_check(struct lw_link *link, struct lw_layout *layout);

/* The script's ENTRY, or NULL. */
const char *lw_layout_entry(const struct lw_layout *layout);

/* lw_link_find_entry, with ENTRY before `usual`. */
bool lw_layout_find_entry(struct lw_link *link, struct lw_layout *layout, const char *usual);

#endif
