/* One link on its way through the linkage editor, and the passes over it in their order. */
#ifndef LW_LOADERS_CDC6000_EDITOR_H
#define LW_LOADERS_CDC6000_EDITOR_H

#include "loaders/cdc6000/libraries.h"
#include "loaders/cdc6000/program.h"
#include "overlay/calls.h"
#include "report/map.h"

#define CDC_SEGMENT_LOADER "LOADER."
#define CDC_LINK0_TABLE "LINK0$"

enum { CDC_DUMP_WORD = 1 }; /* before each control section */

struct cdc6000_instruction;

/* In the order in which they lie in a segment. */
enum cdc_part_kind {
    CDC_HEAD_TABLE, /* LINK0$ or SEGTAB$ */
    CDC_INCLUDED,
    CDC_COMMON,
    CDC_CALLED, /* from LINKLIB */
    CDC_ENTRY_TABLE,
    CDC_RESIDENT, /* a common block of link 0, seen from another link */
    CDC_PART_KINDS,
};

/* A control section. */
struct cdc_part {
    struct lw_text name;
    enum cdc_part_kind kind;
    uint32_t number, segment;
    uint64_t address, length;
    struct cdc_deck *deck;         /* that gives its text; NULL if none does */
    const struct lw_section *text; /* in that deck */
    LW_VECTOR(struct cdc_point *) points;
    size_t first_reference, reference_count;
};

struct cdc_point {
    struct lw_text name;
    uint32_t number;
    struct cdc_part *part;       /* NULL if it is absolute, or in link 0 and seen from another */
    const struct cdc_deck *deck; /* that defines it, if one in this link does */
    uint64_t offset;
    unsigned arguments;
};

struct cdc_deck {
    struct lw_module *module;
    struct cdc_part **parts;    /* by section; a BLOCK DATA deck has none for its subprogram */
    struct cdc_point **targets; /* by external symbol; NULL if it is undefined */
    struct lw_text *names;      /* the same, after RENAME */
};

/* A control section's use of an external symbol, in however many places. */
struct cdc_reference {
    const struct cdc_part *from;
    uint32_t symbol;
    struct lw_text name;
    const struct cdc_point *to;         /* NULL if it is undefined */
    const struct lw_overlay_stub *stub; /* NULL if it needs none */
    LW_VECTOR(uint64_t) places;         /* offsets in `from`, rising */
};

struct cdc_parts {
    struct cdc_part **items;
    size_t count, capacity;
};

struct cdc_editor {
    struct lw_link *link;
    struct lw_context *context;
    struct lw_arena *arena; /* is freed when the link is done */
    const struct cdc_step *step;
    const struct cdc_link_plan *plan;
    const struct cdc_libraries *libraries;
    struct cdc_program *program;
    bool is_planned; /* so a call that overlays its caller is an error */

    struct lw_overlay_tree tree;
    LW_VECTOR(struct cdc_deck *) decks;
    struct cdc_parts parts; /* by number */
    LW_VECTOR(struct cdc_point *) points;
    struct lw_names subprograms, commons, points_by_name, renames;
    LW_VECTOR(struct cdc_reference) references; /* by part */
    const struct cdc_point *start, *segment_loader;

    struct lw_stubs stubs;
    struct cdc_parts layout; /* by segment, and then by address */
    uint64_t origin, end;
};

/* Reports an error that LET turns into a warning. `card` may be NULL. */
void lw_cdc_fault(struct cdc_editor *editor, const struct cdc_token *card, const char *format, ...)
    LW_PRINTF(3, 4);

/* ---- Control sections and entry points (sections.c) ---- */

struct cdc_part *lw_cdc_add_part(struct cdc_editor *editor, struct cdc_part model);
void lw_cdc_add_point(struct cdc_editor *editor, struct cdc_point model);

/* Adds a deck's subprogram to a segment, and its common blocks to the root. */
void lw_cdc_add_deck(struct cdc_editor *editor, struct lw_module *module, enum cdc_part_kind kind,
                     uint32_t segment);

/* The link's own entry point of that name, or else link 0's, or else NULL. */
struct cdc_point *lw_cdc_find_point(struct cdc_editor *editor, struct lw_text name);

static inline uint64_t lw_cdc_address_of(const struct cdc_point *point) {
    return (point->part ? point->part->address : 0) + point->offset;
}

/* ---- The passes. Each reports its errors, and goes on so that the map can be printed. ---- */

/* Builds the tree, takes the included decks and those that LINKLIB must add, and finds what each
 * reference means (resolve.c). `decks` go in the root as if they were included; it may be NULL. */
void lw_cdc_resolve(struct cdc_editor *editor, const struct lw_modules *decks);

/* Finds the stubs, warns of calls that overlay their callers, and gives out addresses (layout.c).
 */
void lw_cdc_lay_out(struct cdc_editor *editor);

/* The words that ENTAB$ has before a stub's own, for arguments past the sixth. */
uint64_t lw_cdc_argument_words(const struct cdc_point *target);

uint64_t lw_cdc_template_size(const struct cdc_editor *editor, const char *name);

/* Where in its word the instruction starts whose address a fixup would be; and that instruction. */
uint64_t lw_cdc_instruction_bit(const struct cdc_editor *editor, const struct lw_fixup *fixup);
bool lw_cdc_decode_at(const struct cdc_editor *editor, const struct lw_section *text,
                      const struct lw_fixup *fixup, struct cdc6000_instruction *instruction);

/* Relocates the text, fills the tables, and puts the link in the program (text.c). */
void lw_cdc_build_link(struct cdc_editor *editor);

/* ---- Listings (listing.c) ---- */

void lw_cdc_list_cards(struct lw_arena *arena, struct cdc_card_range cards, FILE *stream);

/* Whichever of the map, the tables and the cross references the run asks for. */
void lw_cdc_list_link(const struct cdc_editor *editor, FILE *stream);

/* ---- The map as JSON, XML or HTML (map.c) ---- */

struct cdc_map {
    struct lw_map map;
    const struct lw_map_output *link0; /* its root segment, once it has been added */
};

void lw_cdc_map_link(const struct cdc_editor *editor, struct cdc_map *whole);

#endif
