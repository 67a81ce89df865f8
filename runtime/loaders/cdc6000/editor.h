/* One link on its way through the linkage editor.
 *
 * Each LINK of the control cards is one run of the link core, whose driver calls the steps below in
 * their order. Link 0 is an ordinary link. Any other is a scope inside one that holds link 0's
 * dictionary, so a name means the link's own entry point, or else link 0's, or else LINKLIB's. */
#ifndef LW_LOADERS_CDC6000_EDITOR_H
#define LW_LOADERS_CDC6000_EDITOR_H

#include "loaders/cdc6000/libraries.h"
#include "loaders/cdc6000/program.h"
#include "loaders/loader.h"
#include "overlay/calls.h"
#include "report/map.h"

#define CDC_SEGMENT_LOADER "LOADER."
#define CDC_LINK0_TABLE "LINK0$"

enum { CDC_DUMP_WORD = 1 }; /* before each control section */

struct cdc6000_instruction;
struct cdc_planning;

/* In the order in which they lie in a segment. */
enum cdc_part_kind {
    CDC_HEAD_TABLE, /* LINK0$ or SEGTAB$ */
    CDC_INCLUDED,
    CDC_COMMON,
    CDC_CALLED, /* from LINKLIB */
    CDC_ENTRY_TABLE,
    CDC_RESIDENT, /* a common block of link 0, seen from another link, where it takes no room */
    CDC_PART_KINDS,
};

/* A control section: a subprogram, a common block or a table. */
struct cdc_part {
    struct lw_section *section;
    struct lw_text name;
    enum cdc_part_kind kind;
    uint32_t number, segment;
    const struct cdc_part
        *subprogram;      /* of the deck that `section` is in; NULL if it is a table or resident */
    uint64_t text_length; /* as that deck gives it; 0 if it gives no text */
    LW_VECTOR(struct cdc_point *) points;
    size_t first_reference, reference_count;
};

struct cdc_parts {
    struct cdc_part **items;
    size_t count, capacity;
};

/* An entry point. Its symbol's tag is its number of arguments. */
struct cdc_point {
    const struct lw_symbol *symbol;
    uint32_t number;
    struct cdc_part *part; /* NULL if it is absolute, or in link 0 and seen from another */
    bool is_own;           /* a deck of this link defines it */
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

struct cdc_insertion {
    const struct cdc_token *name;
    uint32_t segment;
};

/* The map of all links, in a form other than the listing. */
struct cdc_map {
    struct lw_map map;
    const struct lw_map_output *link0; /* its segment, once it has been added */
};

/* What the links of one run share. */
struct cdc_run {
    const struct lw_link *command; /* has the options as they were given */
    const struct cdc_step *step;
    struct cdc_libraries libraries;
    struct cdc_program program;
    struct lw_modules inputs;      /* the decks to include, if there are no cards */
    FILE *listing;                 /* NULL if none is wanted */
    struct cdc_map *map;           /* likewise */
    struct cdc_planning *planning; /* if set, the links are checked as a plan */
    bool is_trial;                 /* only the references are wanted, of all links but link 0 */
    struct lw_names aliases;       /* the names of --defsym that some link could define */
};

struct cdc_editor {
    struct lw_link *link;
    struct lw_context *context;
    struct lw_arena *arena;
    struct cdc_run *run;
    const struct cdc_step *step;
    const struct cdc_link_plan *plan;
    size_t errors_before;

    struct lw_scope *scope;
    struct lw_overlay_tree tree;
    struct cdc_parts decks;               /* by their subprograms, in the order of admission */
    struct lw_names subprograms, commons; /* the control sections that INSERT can name */
    struct lw_names resident_commons;     /* the blocks of link 0 that this link uses */
    struct lw_names renames;
    LW_VECTOR(struct cdc_insertion) insertions;

    struct cdc_parts parts; /* those that are kept, by number; the first is the head table */
    LW_VECTOR(struct cdc_point *) points;
    struct lw_names points_by_symbol;
    size_t listed_decks;                        /* how many have their points numbered */
    LW_VECTOR(struct cdc_reference) references; /* by part */
    const struct cdc_point *start, *segment_loader;

    struct lw_stubs stubs;
    struct cdc_parts layout; /* by segment, and then by address */
    uint64_t origin, end;
};

static inline bool lw_cdc_is_subprogram(const struct cdc_part *part) {
    return part->subprogram == part;
}

/* Whether it is the definition that its name means. */
static inline bool lw_cdc_holds_name(const struct lw_symbol *symbol) {
    return lw_cdc_is_entry_point(symbol) && symbol->global->symbol == symbol;
}

/* ---- The link as a whole (editor.c). Each reports its errors. ---- */

/* Puts the link in the run's program. `link` must be new; if it is NULL, one is made. */
struct cdc_editor *lw_cdc_edit_link(struct cdc_run *run, const struct cdc_link_plan *plan,
                                    struct lw_link *link);

/* Links the inputs by a script to a memory file, which has no tables and no supplied routine. */
bool lw_cdc_link_memory(struct lw_link *link);

/* An error that LET turns into a warning. `card` may be NULL. */
void lw_cdc_fault(struct cdc_editor *editor, const struct cdc_token *card, const char *format, ...)
    LW_PRINTF(3, 4);

/* ---- A link's statements (statements.c) ---- */

/* Builds the tree, and chooses the included decks. */
void lw_cdc_follow_statements(struct cdc_editor *editor);

lw_job_step lw_cdc_admit;
bool lw_cdc_take(struct lw_job *job, struct lw_scope *scope, struct lw_member *member,
                 const struct lw_global *wanted);

/* Obeys INSERT and ENTRY, which may name what LINKLIB has added. */
void lw_cdc_finish_statements(struct cdc_editor *editor);

/* ---- Common blocks (commons.c) ---- */

/* Leaves one section for each block, and none for a block that link 0 holds. */
void lw_cdc_merge_commons(struct cdc_editor *editor);

/* Once it is placed, gives the entry points in the block's other sections their addresses. */
void lw_cdc_settle_commons(struct cdc_editor *editor);

/* ---- Who refers to whom (references.c) ---- */

struct cdc_part *lw_cdc_add_part(struct cdc_editor *editor, struct cdc_part *part);

/* Numbers the control sections and entry points that are kept, and lists their references. */
void lw_cdc_find_references(struct cdc_editor *editor);

/* The entry point that a name means in the link, or NULL. */
const struct cdc_point *lw_cdc_point_named(struct cdc_editor *editor, struct lw_text name);

/* For each symbol of the part's deck, the part's reference to it or NULL. */
const struct cdc_reference **lw_cdc_references_by_symbol(const struct cdc_editor *editor,
                                                         const struct cdc_part *part);

/* ---- Stubs (paths.c) ---- */

/* Finds the stubs, and warns of calls that overlay their callers. */
void lw_cdc_analyse_paths(struct cdc_editor *editor);

/* Points each reference that has a stub at it. */
lw_job_step lw_cdc_redirect_calls;

/* Where in its word the instruction starts whose address a fixup would be; and that instruction. */
uint64_t lw_cdc_instruction_bit(const struct cdc_editor *editor, const struct lw_fixup *fixup);
bool lw_cdc_decode_at(const struct cdc_editor *editor, const struct lw_section *text,
                      const struct lw_fixup *fixup, struct cdc6000_instruction *instruction);

/* ---- The placer (layout.c) ---- */

/* The words that ENTAB$ has before a stub's own, for arguments past the sixth. */
uint64_t lw_cdc_argument_words(const struct cdc_point *target);

uint64_t lw_cdc_template_size(const struct cdc_editor *editor, const char *name);

/* The first address after LINK0$. */
uint64_t lw_cdc_first_free_address(const struct cdc_step *step);

lw_job_step lw_cdc_gather, lw_cdc_place;

/* Makes link 0's one segment of what a script has placed. */
bool lw_cdc_follow_layout(struct cdc_editor *editor);

void lw_cdc_check_limits(struct cdc_editor *editor);

/* ---- The records (text.c) ---- */

lw_job_step lw_cdc_write_link;

/* ---- Listings (listing.c, map.c) ---- */

void lw_cdc_list_cards(struct lw_arena *arena, struct cdc_card_range cards, FILE *stream);

/* Whichever of the map, the tables and the cross references the run asks for. */
void lw_cdc_list_link(const struct cdc_editor *editor, FILE *stream);

void lw_cdc_map_link(const struct cdc_editor *editor, struct cdc_map *whole);

#endif
