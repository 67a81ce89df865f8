/* The link core: one link's state, and the passes over it. It knows no target.
 *
 * The driver (loaders/driver.c) calls the passes in the order of this file, and between them asks a
 * loader what only it knows: which symbols to provide, which sections go together, and where. A
 * pass that returns false has reported why. Every pass gives the same result for any number of
 * threads. */
#ifndef LW_LINK_LINK_H
#define LW_LINK_LINK_H

#include "base/names.h"
#include "base/parallel.h"
#include "link/globals.h"
#include "link/options.h"
#include "link/scope.h"
#include "object/read.h"
#include "object/site.h"

struct lw_sections {
    struct lw_section **items;
    size_t count, capacity;
};

/* From `offset` in an output, the gaps between parts repeat these cells. */
struct lw_fill {
    uint64_t offset;
    struct lw_cells pattern;
};

/* A place in an input section. */
struct lw_spot {
    struct lw_section *section;
    uint64_t offset;
};

/* A section of the image, and the input sections that make it up. */
struct lw_output {
    struct lw_section section; /* its attributes are the union of its parts' */
    struct lw_sections parts;
    uint64_t load_shift; /* added to its address, gives the address at which it is stored */
    LW_VECTOR(struct lw_fill) fills; /* in rising order; before the first, the target's own */
    struct lw_scope
        *scope;       /* if it holds one other than the root, others may share its addresses */
    bool may_overlap; /* whoever placed it has checked what it overlaps */
    uint32_t index;   /* among the image's sections, once that is built */

    /* Parts that follow other sections are put in order, but none passes the index of a break. */
    bool has_followers;
    LW_VECTOR(size_t) breaks;

    /* Of an overlay: where it runs, and where its cells are kept. */
    struct lw_spot area, store;
};

static inline bool lw_may_overlap(const struct lw_output *output) {
    return output->may_overlap || (output->scope && output->scope->parent);
}

/* A named range of memory, for maps. */
struct lw_region {
    struct lw_text name;
    uint64_t origin, length, used;
    unsigned space;
};

/* Orders sections by their space, and then by their address. */
static inline int lw_compare_places(const struct lw_section *a, const struct lw_section *b) {
    if (a->space != b->space)
        return a->space < b->space ? -1 : 1;
    return (a->address > b->address) - (a->address < b->address);
}

/* What each thread keeps between items. */
struct lw_link_worker;
struct lw_library;
struct lw_overlay_plan;
struct lw_slot_tables;

/* How archives are searched. Each is tried only if the one before cannot give a program. */
enum lw_search {
    LW_SEARCH_ANY_ORDER,  /* all objects first; then for each name, the first archive that has it */
    LW_SEARCH_AND_RETURN, /* each where it stands, and then any for the names that are left */
    LW_SEARCH_IN_PLACE,   /* each where it stands, as GNU ld does */
};

struct lw_link {
    struct lw_context *context;
    const struct lw_target *target;
    const struct lw_link_options *options;
    struct lw_pool *pool;
    struct lw_link_worker *workers; /* one for each thread, and one more for the loader */

    struct lw_globals *globals;

    struct lw_scope *root;
    LW_VECTOR(struct lw_scope *) scopes;
    struct lw_admission admission;
    bool has_scoped_names;
    struct lw_names namesakes; /* the definitions of each name outside the root */
    struct lw_names labels;    /* the first module that has each label */
    uint64_t missing_address;  /* of a name that is undefined */

    struct lw_modules modules; /* in layout order once resolved; the link's own come last */
    LW_VECTOR(struct lw_library *) libraries;
    LW_VECTOR(struct lw_global *) roots; /* names that dead-code removal starts from */

    LW_VECTOR(const struct lw_global *) aliased; /* whose addresses provided symbols are made of */
    struct lw_names dependencies; /* by name, what unreached provided symbols would keep */
    bool has_commons;
    bool has_provided; /* the link itself has defined some name */
    enum lw_search search;
    enum lw_search next_search; /* if it differs, the link has failed and is worth another try */
    uint64_t next_rank;
    size_t asked,
        foreseen; /* how many of the root's wants the search in place has asked, and read, for */
    struct lw_names requests;  /* the libraries that modules have asked for */
    struct lw_names displaced; /* for a common, the module whose weak definition it replaced */
    size_t fresh_names;        /* how often a name has first been needed, or made common */
    bool has_passed_over;      /* some name was needed only after the archives that have it */
    FILE *held_stream; /* where the messages go, once it is known that this try is the last */

    struct lw_slot_tables *slots;
    uint64_t *anchors;
    uint64_t flags; /* as a site has them */
    /* The loader may sort these, and must leave them in the order of the image's sections. */
    LW_VECTOR(struct lw_output *) outputs;
    struct lw_names outputs_by_name;
    LW_VECTOR(struct lw_segment) segments;    /* the loader's, if its format has any */
    LW_VECTOR(struct lw_property) properties; /* what the loader tells the image's writer */
    LW_VECTOR(struct lw_region) regions;      /* a script's */
    LW_VECTOR(struct lw_output *) overlays;   /* outputs that the loader does not place */
    struct lw_sections bases;                 /* the first of the overlaid sections of each name */
    struct lw_output unplaced; /* the output of the others, until that has its place */
    struct lw_overlay_plan *overlay_plan;
    bool has_entry;
    uint64_t entry;

    /* If set, these cells of a section receive a hash of the whole streamed image. */
    const struct lw_section *fingerprint_section;
    struct lw_range fingerprint;

    struct lw_module *image;
    bool reshaped;  /* layout let the rules drop cells and use stubs */
    bool has_stubs; /* some fixup reaches its symbol through one */
    bool relocated; /* the image's sections have their cells */
};

/* The pool may be shared by several links, one after another. All memory is the context's and the
 * pool's. */
struct lw_link *lw_link_create(struct lw_context *context, struct lw_pool *pool,
                               const struct lw_target *target,
                               const struct lw_link_options *options);

/* Gives the link a copy of its options, for a loader to change before anything is resolved. */
struct lw_link_options *lw_link_edit_options(struct lw_link *link);

/* Spells in capitals the names that options give, for a system that has no small letters. */
void lw_link_capitalise_options(struct lw_link *link);

/* Links by `passes`, with each way to search archives in turn until one will do. `link` must be
 * new, and is made anew for each. */
bool lw_link_try(struct lw_link *link, bool (*passes)(struct lw_link *link, void *argument),
                 void *argument);

/* Reports that an option cannot be obeyed for the target, and why. Returns false. */
bool lw_refuse_option(struct lw_context *context, const struct lw_target *target,
                      const char *option, const char *why);

/* ---- Resolution (resolve.c, libraries.c, synthetic.c) ---- */

/* Wants a name as -u does: it is searched for in libraries, and is a root. */
struct lw_global *lw_link_require(struct lw_link *link, const char *name);

/* The same, but it is no root. */
struct lw_global *lw_link_want(struct lw_link *link, const char *name);

/* Admits the modules, takes from archives what is needed, settles groups and symbols, and
 * honours -u, --wrap and --defsym. */
bool lw_link_resolve(struct lw_link *link);

/* Makes one of the `combined` sections of each name, and one of the `overlaid`. */
bool lw_link_merge_sections(struct lw_link *link);

/* The next section that is laid over this one, or NULL. */
static inline struct lw_section *lw_next_layer(const struct lw_section *section) {
    return section->details ? section->details->next_layer : NULL;
}

/* The section that is laid out on this one's behalf; itself, unless it lies over another. */
static inline struct lw_section *lw_base_of(struct lw_section *section) {
    return section->details && section->details->base ? section->details->base : section;
}

/* Gives each common symbol a zeroed section named `section_name`. */
void lw_link_allocate_commons(struct lw_link *link, const char *section_name);

/* Adds a copy of `model` to the link. It is never removed as dead. Its cells may be set later. */
struct lw_section *lw_link_add_section(struct lw_link *link, const struct lw_section *model);

/* Defines a hidden symbol, if it is referred to (or is one of the description's anchors) and
 * nothing else defines it; else returns NULL. It is absolute 0 until lw_link_set_symbol is called.
 */
struct lw_global *lw_link_provide(struct lw_link *link, struct lw_text name);

/* Sets a provided symbol; `output` is NULL for an absolute one. Does nothing for a NULL `global`.
 */
void lw_link_set_symbol(struct lw_global *global, struct lw_output *output, uint64_t address);

/* What a name means, through any --defsym that defines it by another; their offsets are added to
 * `*offset`. NULL if they lead to a name that the link lacks. */
const struct lw_global *lw_link_follow_alias(const struct lw_link *link,
                                             const struct lw_global *global, uint64_t *offset);

/* ---- Trimming (trim.c, dead_code.c) ---- */

/* Notes that a provided symbol's value comes from another symbol or, if `source` is NULL, from a
 * section. That is kept only if something that is kept uses the provided symbol. */
void lw_link_depend(struct lw_link *link, const struct lw_global *provided,
                    const struct lw_global *source, struct lw_section *section);

/* Notes that `section` lives if `cause` does. Both are the calling thread's to change. */
void lw_imply(struct lw_arena *arena, struct lw_section *cause, struct lw_section *section);

/* Once trimmed: whether nothing uses such a symbol, so that its sources may be gone. */
bool lw_link_is_unused(const struct lw_link *link, const struct lw_global *provided);

/* Drops what the image does not need: with options->remove_dead, the loaded sections that no root,
 * retained section or note leads to; the associated pieces of dropped sections; and all but one of
 * equal constants and shared pieces. A reference to a provided symbol "__start_NAME" or
 * "__stop_NAME" leads to every section called NAME. Before this, a loader may mark sections
 * `retained` or `discarded`, and may set their `output`: constants are shared only within one. */
bool lw_link_trim(struct lw_link *link);

/* ---- References (references.c) ---- */

/* `offset` is that of a call's or jump's destination from the symbol; of any other, the addend. */
struct lw_reference {
    const struct lw_fixup *fixup;
    size_t index; /* among the section's fixups */
    enum lw_reference_kind kind;
    uint64_t offset;
};

typedef void lw_reference_visitor(void *argument, const struct lw_reference *reference);

/* Shows each fixup of a section in order, as the description's rules mark it. It needs no address,
 * and may run on any thread; `visit` must not start another such walk. */
bool lw_for_each_reference(struct lw_link *link, struct lw_context *context,
                           const struct lw_section *section, lw_reference_visitor *visit,
                           void *argument);

/* ---- Slots (slots.c) ---- */

/* Finds the slots that the relocations want, and adds the sections that hold them. */
bool lw_link_make_slots(struct lw_link *link);

/* ---- Layout (layout.c, reshape.c, stub_groups.c) ---- */

/* The name of the output that a section goes to. Called from several threads at once. */
typedef struct lw_text lw_output_namer(const void *argument, const struct lw_section *section);

/* Puts each section that is not discarded, and has no output yet, in the output that `namer` gives
 * (NULL: its own name). Outputs and their parts come in order of first appearance. */
void lw_link_gather(struct lw_link *link, lw_output_namer *namer, const void *argument);

/* The output of that name, or NULL. */
struct lw_output *lw_link_find_output(const struct lw_link *link, const char *name);

/* A new output, even if one of that name exists; and a further part for one. */
struct lw_output *lw_link_add_output(struct lw_link *link, struct lw_text name);
void lw_output_add(struct lw_link *link, struct lw_output *output, struct lw_section *part);

/* An overlay: an output that lies in two sections that the caller has added to the link: it runs in
 * `area`, and its cells are written into `store`, which must have cells of its own. The loader
 * places those sections like any others, and never sees the overlay. Both must have room and
 * alignment for it. */
struct lw_output *lw_link_add_overlay(struct lw_link *link, struct lw_scope *parent,
                                      struct lw_text name, struct lw_spot area,
                                      struct lw_spot store);

/* Gives the parts of every output their offsets in their present order, and each output its size.
 * The loader then sets each output's `section.address`, and `section.offset` if its writer uses it.
 */
bool lw_link_measure(struct lw_link *link);

/* Gives every part its offset and every output its size and address, and sets the provided symbols.
 * It starts afresh each time that it is called. */
typedef bool lw_placer(struct lw_link *link, void *argument);

/* Calls `place` until the sections, which rules may shorten or give stubs, keep their sizes. */
bool lw_link_lay_out(struct lw_link *link, lw_placer *place, void *argument);

/* ---- Binding (bind.c, entry.c) ---- */

/* Gives every section and symbol its address, checks that the outputs fit the machine's memory
 * without overlap, and fills the slots. Provided symbols must have been set. */
bool lw_link_bind(struct lw_link *link);

/* The address of a place in an input section, wherever its piece went and whatever was dropped. */
uint64_t lw_address_in(const struct lw_section *section, uint64_t offset);

/* What is left of the size of a symbol that lies in the section. */
uint64_t lw_size_in(const struct lw_section *section, const struct lw_symbol *symbol);

/* Sets the entry: options->entry, else the first module's that names one, else the symbol `usual`
 * (which may be NULL). Call lw_link_require for `usual` before resolving. */
bool lw_link_find_entry(struct lw_link *link, const char *usual);

/* The message, for a loader that knows a better place to report it at. */
const char *lw_undefined_entry_text(struct lw_arena *arena, struct lw_text name);

/* Writes a template at `cells`, which will run at `address`. Reports a value that does not fit. */
bool lw_link_fill_template(struct lw_link *link, const struct lw_template *template, void *cells,
                           uint64_t address, const uint64_t *arguments);

/* ---- Output (image.c, relocate.c, stream.c) ---- */

/* Makes link->image: the outputs, segments, entry and symbols (locals first), without contents. */
void lw_link_build_image(struct lw_link *link);

/* Copies and relocates every output into the image's sections, and reports undefined symbols. */
bool lw_link_relocate(struct lw_link *link);

/* Once relocated: the cells of an input section, or NULL if its output is zeroed. */
const void *lw_relocated_cells(const struct lw_section *section);

/* Has a name reported as undefined with the others, for a reference that is no longer a fixup. */
void lw_link_note_missing(struct lw_link *link, const struct lw_global *global,
                          const struct lw_section *section, uint64_t offset);

/* Builds and relocates the image, if that is still to do, and writes options->output, which a
 * failure leaves as it was. */
bool lw_link_write(struct lw_link *link);

/* The target's kind of file of that name on the medium that the user chose, for a loader that
 * writes its output itself. NULL if there is none, or (reported) if the medium does not suit it. */
const struct lw_file_kind *lw_link_output_kind(const struct lw_link *link, const char *name);

#endif
