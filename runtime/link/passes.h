/* What the passes of the link core share with one another, and not with loaders. */
#ifndef LW_LINK_PASSES_H
#define LW_LINK_PASSES_H

#include "link/link.h"
#include "object/draft.h"

/* A symbol together with the module that gives its section index a meaning. */
struct lw_owned_symbol {
    struct lw_module *module;
    struct lw_symbol *symbol;
};

struct lw_missing_reference {
    const struct lw_global *global;
    const struct lw_section *section;
    uint64_t offset;
};

/* A stub: its kind, and where it leads. */
struct lw_stub {
    struct lw_owned_symbol target;
    uint64_t addend;
    unsigned kind;
    uint64_t offset; /* from the start of its group */

    /* One that takes arguments serves a single fixup, and has those of the latest dry run. */
    const struct lw_section *owner;
    uint64_t owner_offset;
    uint64_t arguments[LW_MOST_ARGUMENTS];
};

struct lw_wanted_stub {
    const struct lw_section *caller;
    struct lw_stub stub;
};

/* The stubs of some neighbouring sections, which lie at the end of the last of them. */
struct lw_stub_group {
    struct lw_section *host;
    LW_VECTOR(struct lw_stub) stubs; /* sorted */
    uint64_t start, size, align;     /* in the host */
    bool grown;
};

struct lw_reshaping {
    uint64_t given_size;
    struct lw_cuts cuts;
    struct lw_cuts proposed; /* by the round in hand, in which other threads still read `cuts` */
    bool *pinned;
    const uint32_t *overruled; /* the symbols whose fixups disagreed in the last round */
    size_t overruled_count;
};

static inline struct lw_reshaping *lw_reshaping_of(const struct lw_section *section) {
    return section->details ? section->details->reshaping : NULL;
}

/* Each vector grows in the arena of the worker that it belongs to. */
struct lw_link_worker {
    struct lw_fixups fixups;
    LW_VECTOR(uint8_t) buffer;
    LW_VECTOR(uint8_t) unshrunk; /* a section's cells, before its cuts are taken out */
    LW_VECTOR(struct lw_piece) pieces;
    struct lw_cuts cuts;
    struct lw_votes votes;
    struct lw_fixups spare_fixups;
    LW_VECTOR(struct lw_wanted_stub) wanted_stubs;
    LW_VECTOR(struct lw_owned_symbol) slot_holders;
    LW_VECTOR(struct lw_missing_reference) missing;
    struct lw_sections reached;
    LW_VECTOR(const struct lw_global *) reached_bounds;
    char apart_from_next[64];
};

struct lw_slot_tables {
    LW_VECTOR(struct lw_owned_symbol) holders; /* holder n has row n + 1 */
    uint64_t *addresses;
    struct lw_section *sections[LW_MOST_SLOTS];
};

static inline struct lw_link_worker *lw_worker_of(const struct lw_link *link,
                                                  const struct lw_context *context) {
    return &link->workers[context->worker];
}

/* The symbol that stands for this one throughout the link. */
static inline struct lw_owned_symbol lw_definition_of(struct lw_module *module,
                                                      struct lw_symbol *symbol) {
    const struct lw_global *global = symbol->global;
    return global ? (struct lw_owned_symbol){global->module, global->symbol}
                  : (struct lw_owned_symbol){module, symbol};
}

/* Calls `task` for each module, in parallel. */
typedef void lw_module_task(struct lw_link *link, struct lw_module *module, size_t index,
                            struct lw_context *context, void *argument);
bool lw_for_each_module(struct lw_link *link, lw_module_task *task, void *argument);

/* A module of the link's own, after all that were read. */
struct lw_module *lw_link_add_module(struct lw_link *link, uint32_t sections, uint32_t symbols);

/* Defines a symbol that no module can override. */
struct lw_global *lw_link_define(struct lw_link *link, struct lw_text name);

/* What a name in an expression means under --wrap. NULL stays NULL. */
const char *lw_wrapped_name(const struct lw_link *link, const char *name);

/* The --defsym that has the last word on a name, or NULL. */
const struct lw_assignment *lw_assignment_of(const struct lw_link *link, const char *name);

/* Wants the name that a --defsym depends on, and defines the alias, unless that is in use and
 * cannot be worked out yet. Until then an archive may be asked for it, as in GNU ld. */
void lw_link_assign_in_place(struct lw_link *link, const struct lw_assignment *assignment);

/* Reads an input or one of its members, and interns its names. May run on any thread. */
bool lw_link_read(struct lw_link *link, struct lw_context *context, const struct lw_input *input,
                  const char *path, struct lw_bytes bytes, struct lw_modules *modules);
/* A rank after all that have been given, with room behind it for the members of a library. */
static inline uint64_t lw_next_rank(struct lw_link *link) {
    return link->next_rank += UINT64_C(1) << 40;
}

/* Settles the names of a module that lw_link_read made. */
void lw_link_settle(struct lw_link *link, struct lw_module *module);

void lw_settle_symbol(struct lw_link *link, struct lw_module *module, struct lw_symbol *symbol);
/* Points every symbol at the definition that its scope's look-up order gives. */
void lw_link_look_up(struct lw_link *link);
/* The first scope, other than the root, that defines the name; or NULL. */
const struct lw_scope *lw_scope_defining(const struct lw_link *link, struct lw_text name);
/* Puts the modules in the order of their ranks. */
void lw_link_order_modules(struct lw_link *link);

/* Goes through the command line: settles the inputs that are taken whole, and opens the others as
 * libraries. False if one could not be read. */
bool lw_link_read_inputs(struct lw_link *link);
/* Takes members for the names that the link has come to want since it was resolved. */
bool lw_link_search_libraries(struct lw_link *link);

/* Ends the trial, once it is known which sections live. False if the link must be tried again. */
bool lw_link_confirm_search(struct lw_link *link);
/* Whether a section takes part in the link, once dead ones have been sought. */
bool lw_is_live(const struct lw_link *link, const struct lw_section *section);

/* layers.c */
bool lw_stack_layers(struct lw_link *link, const struct lw_sections *overlaid);
void lw_place_layers(struct lw_link *link);
void lw_copy_layer(const struct lw_section *layer, char *cells, size_t cell_size);
/* The cells of a section that were given a value. `whole` is room for the answer. */
struct lw_ranges lw_given_cells(const struct lw_section *section, struct lw_range *whole);

/* The parts of lw_link_trim, which runs several of them on a module while it is in the cache. */
struct lw_associated_pieces;
struct lw_merging;
void lw_find_subjects(struct lw_link *link, struct lw_module *module, struct lw_context *context);
bool lw_reach_live_sections(struct lw_link *link);
void lw_sweep(struct lw_link *link, struct lw_module *module, struct lw_context *context);
struct lw_associated_pieces *lw_choose_associated(struct lw_link *link, struct lw_module *module,
                                                  struct lw_context *context);
void lw_share_pieces(struct lw_link *link, struct lw_associated_pieces *const *modules);
void lw_pack_associated(const struct lw_associated_pieces *associated);
void lw_redirect_associated(const struct lw_associated_pieces *associated);
struct lw_merging *lw_begin_merging(struct lw_link *link);
void lw_cut_constants(const struct lw_merging *merging, size_t index, struct lw_context *context);
void lw_pack_constants(const struct lw_merging *merging, size_t index);
void lw_redirect_constants(const struct lw_merging *merging, size_t index);

/* As lw_piece_at, but quick if the offset lies in `last` or just after, as the next fixup's does.
 */
static inline struct lw_piece *lw_piece_near(const struct lw_section *section,
                                             const struct lw_piece *last, uint64_t offset) {
    struct lw_piece *pieces = section->details->pieces;
    size_t first = (size_t)(last - pieces);
    for (size_t i = first; i < first + 2 && i < section->details->piece_count; i++)
        if (offset - pieces[i].offset < pieces[i].size)
            return &pieces[i];
    return lw_piece_at(section, offset);
}

/* The address of a defined symbol, or of the slot that stands for it. */
uint64_t lw_symbol_address(const struct lw_link *link, struct lw_owned_symbol definition);

bool lw_place_overlays(struct lw_link *link);

/* Calls `place` until the sections that follow others stand in the order of those. */
bool lw_place_in_order(struct lw_link *link, lw_placer *place, void *argument);

/* Relocates each overlay into its store. */
bool lw_store_overlays(struct lw_link *link);

void lw_place_slots(struct lw_link *link);
bool lw_fill_slots(struct lw_link *link);

/* A site for rules that run on behalf of `module`, which is NULL for a template. */
struct lw_link_site {
    struct lw_site site;
    struct lw_link *link;
    struct lw_module *module;
    const struct lw_section *warmed; /* the last for which a target's pieces were fetched */
};
void lw_link_site_init(struct lw_link_site *site, struct lw_link *link, struct lw_context *context,
                       struct lw_module *module);

/* The section's fixups, and after them those of the target's sweeps. */
bool lw_fixups_to_apply(const struct lw_link *link, struct lw_context *context,
                        const struct lw_section *section, struct lw_fixups *fixups);

/* Gives S for a section's symbol whose addend chooses the place. False for any other state. */
bool lw_resolve_scattered(struct lw_site *site);

static inline bool lw_has_address(const struct lw_symbol *symbol) {
    return symbol->state != LW_STATE_MISSING && symbol->state != LW_STATE_DISCARDED &&
           symbol->state != LW_STATE_UNKNOWN;
}

/* Whether a fixup may go ahead, though its symbol is mismatched. Reports one that may not. */
bool lw_allow_mismatch(struct lw_site *site);

/* The address of a name; 0 if nothing that was kept defines it. */
uint64_t lw_global_address(const struct lw_link *link, const struct lw_global *global);

/* Parts of lw_link_bind. The first gives only the addresses, and calls the second. */
bool lw_bind_addresses(struct lw_link *link);
bool lw_obey_assignments(struct lw_link *link);
bool lw_check_memory(struct lw_link *link);

/* Gives a section a record of its changes, unless it has one. */
struct lw_reshaping *lw_begin_reshaping(struct lw_arena *arena, struct lw_section *section);

/* Sets the size of a section that has one, from its cuts and stubs. */
void lw_resize(struct lw_section *section);

/* Whether rules may drop cells from the section, and give it stubs. */
bool lw_can_reshape(const struct lw_section *section);

/* The message for a rule that does not do in the end what it did in the last dry run. */
extern const char lw_changed_mind[];

/* Relocates a section that can be reshaped, whose fixups are in the worker's hand, into `cells`. */
void lw_relocate_reshaped(struct lw_link_site *own, const struct lw_section *section, char *cells);

/* A site's `find_stub`. In a dry run, it notes a stub that is not there yet. */
uint64_t lw_find_stub(struct lw_site *site, unsigned kind, const uint64_t *arguments);

/* Puts the stubs that a dry run wanted in their groups, and says whether there were any. */
bool lw_add_wanted_stubs(struct lw_link *link);

/* Writes the stubs that `host` holds, if any, into its cells. */
void lw_fill_stubs(struct lw_link *link, struct lw_context *context, const struct lw_section *host,
                   void *cells);

/* Tells a section of the image which of its cells were given a value. */
void lw_find_runs(struct lw_link *link, const struct lw_output *output, struct lw_section *section);

/* Gives the image's sections the fixups of their parts. */
bool lw_keep_fixups(struct lw_link *link);

/* Some consecutive parts of an output, with the padding up to the next part. */
struct lw_chunk {
    const struct lw_output *output;
    size_t first, end;
    uint64_t offset, size; /* in the output */
};

struct lw_chunks {
    struct lw_chunk *items;
    size_t count, capacity;
};

/* The cuts depend only on the layout, never on the number of threads. */
void lw_cut_output(struct lw_arena *arena, const struct lw_output *output,
                   struct lw_chunks *chunks);
void lw_relocate_chunk(struct lw_link *link, struct lw_context *context,
                       const struct lw_chunk *chunk, void *cells);

/* Reports the undefined symbols that relocation met. False if they are errors. */
bool lw_report_missing(struct lw_link *link);

/* Refuses an output that is nearly all padding, and too large to write. */
bool lw_check_output_size(struct lw_link *link, const struct lw_output *output);

/* Writes one address space of the relocated image as a memory file. */
bool lw_write_memory(struct lw_link *link);

/* Relocates straight into the file. */
bool lw_stream_image(struct lw_link *link, const struct lw_file_kind *kind);

#endif
