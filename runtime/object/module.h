/* The one neutral model. Readers and the assembler make modules; the link passes join them into an
 * image, which is a module too; writers turn a module back into a file.
 *
 * Sizes, offsets and addresses count machine cells. Sections, symbols, groups and segments are
 * known by their index in the module, from 1: item 0 of each array exists and means "none". */
#ifndef LW_OBJECT_MODULE_H
#define LW_OBJECT_MODULE_H

#include "base/cells.h"
#include "base/text.h"
#include "media/medium.h"

#include <stdatomic.h>

struct lw_constant;
struct lw_global;
struct lw_implied;
struct lw_input;
struct lw_stub_group;
struct lw_module;
struct lw_output;
struct lw_reshaping;
struct lw_run;
struct lw_scope;
struct lw_section;
struct lw_target;
struct lw_view;

struct lw_fixup {
    uint64_t offset;
    uint64_t addend;
    uint32_t rule;   /* the code of one of the description's relocations */
    uint32_t symbol; /* S */
    uint32_t second; /* T, for a rule of two symbols */
};

enum lw_piece_kind {
    LW_PIECE_PLAIN,      /* always kept */
    LW_PIECE_SHARED,     /* equal ones are kept once */
    LW_PIECE_ASSOCIATED, /* describes the section that its first fixup names, and lives with it */
    LW_PIECE_PADDING,    /* never kept */
};

/* A part of a section that the link may drop, or replace by an equal one elsewhere. */
struct lw_piece {
    uint32_t offset, size; /* in the input */
    uint32_t output;       /* offset from the start of `home`, once packed */
    uint32_t parent; /* of an associated piece: 1 + the index of the shared piece it needs, or 0 */
    union {
        struct lw_section *home;      /* the section that holds the copy that is kept */
        struct lw_constant *constant; /* of a merged constant, until that is known */
    };
    uint32_t subject; /* of an associated piece: the section it describes */
    uint32_t subject_offset;
    uint8_t kind; /* enum lw_piece_kind */
    bool kept;
    bool redirected; /* an equal piece is kept in its place */
};

struct lw_range {
    uint64_t offset, size;
};

/* What few sections have, kept apart so that the many stay small. */
struct lw_section_details {
    struct lw_piece *pieces; /* in rising order; together they cover the section */
    size_t piece_count;
    uint32_t *signposts; /* if there are many: the piece at each multiple of 1 << signpost_shift */
    uint32_t signpost_count;
    uint8_t signpost_shift;
    uint32_t parent_rule; /* applied at the start of each associated piece, with its parent as S */
    bool has_parent_rule;
    bool is_optional;  /* set by the loader: it can be dead, as a section without pieces can */
    bool stands_alone; /* set by the loader: it uses no other section's shared pieces */
    uint32_t rank;     /* set by the loader: it is laid out before those of higher rank */
    struct lw_implied *implied; /* set by the link: sections that live if this one does */
    struct lw_range *runs;      /* the cells that were given a value, in rising order */
    size_t run_count;
    struct lw_reshaping *reshaping;   /* set by the link, if rules change the section's size */
    struct lw_section *next_layer;    /* set by the link: the next that is laid over this one */
    struct lw_section *base;          /* set by the link: the first of those that this lies over */
    struct lw_stub_group *stub_group; /* set by the link: where the section's stubs are */
};

typedef void lw_fixup_decoder(struct lw_run *run, struct lw_view records);

struct lw_section {
    struct lw_text name;
    const void *cells; /* the first `filled` cells; the others are zero */
    uint64_t filled;
    uint64_t size;
    uint64_t address; /* where it was assembled; after layout, and in an image, where it runs */
    uint64_t offset;  /* after layout, in its output; in an image, in the file */
    uint32_t align;
    uint32_t item_size; /* of the constants or characters of a merged section, or a table's rows */
    uint32_t tag;       /* the format's own code for its kind, which only passes through */
    uint32_t group;
    uint32_t follows; /* it is kept only while this section is */

    bool unloaded : 1; /* takes no memory in the running program */
    bool writable : 1;
    bool executable : 1;
    bool per_thread : 1;
    bool zeroed : 1;     /* has a size but no contents */
    bool merged : 1;     /* made of constants, of which equal ones may share storage */
    bool strings : 1;    /* those constants end in a zero character */
    bool note : 1;       /* speaks to the system that loads the program */
    bool retained : 1;   /* never removed as dead */
    bool fixed : 1;      /* must stay at `address` */
    bool combined : 1;   /* not laid out, but folded with its namesakes by the description */
    bool overlaid : 1;   /* it starts where its namesakes do, as a FORTRAN COMMON block does */
    bool own_cells : 1;  /* `cells` is a full copy that a writer may change */
    uint8_t space;       /* the address space that it lies in; 0 is the machine's own */
    uint8_t tombstone;   /* what its references to removed code become, if it is unloaded */
    bool discarded;      /* set by the link: a duplicate of a group, or dead */
    atomic_bool reached; /* set by the link, while it looks for dead sections */

    /* Use lw_section_fixups. Either they are stored, or `decoder` makes them from the input. */
    lw_fixup_decoder *decoder;
    union {
        struct {
            struct lw_fixup *fixups;
            size_t fixup_count;
        };
        struct {
            uint64_t first_bit, end_bit;
        };
    };
    struct lw_section_details *details;
    struct lw_module *module;
    struct lw_output *output; /* set by layout */
};

enum lw_binding { LW_LOCAL, LW_GLOBAL, LW_WEAK };

enum lw_definition {
    LW_DEFINED, /* `value` is an offset in `section`, or absolute if there is no section */
    LW_UNDEFINED,
    LW_COMMON, /* `size` cells, aligned to `value`, in a section like `section` if it names one */
};

enum lw_symbol_kind {
    LW_SYMBOL_PLAIN,
    LW_SYMBOL_FUNCTION,
    LW_SYMBOL_DATA,
    LW_SYMBOL_SECTION,
    LW_SYMBOL_FILE,
    LW_SYMBOL_PER_THREAD,
    LW_SYMBOL_INDIRECT,   /* a function that returns the address to use */
    LW_SYMBOL_EXPRESSION, /* worked out from two earlier symbols: see expression.h */
};

/* What a fixup must know of its symbol, once addresses are bound. */
enum lw_symbol_state {
    LW_STATE_BOUND,      /* `address` holds */
    LW_STATE_MISSING,    /* nothing defines it */
    LW_STATE_DISCARDED,  /* its section was removed */
    LW_STATE_SCATTERED,  /* a section in pieces: the addend chooses the piece */
    LW_STATE_MISMATCHED, /* either the reference or the definition is per-thread, but not both */
    LW_STATE_UNKNOWN,    /* an expression that has no value */
};

struct lw_symbol {
    struct lw_text name;
    uint64_t value;
    uint64_t size;
    uint32_t section;
    uint8_t binding;    /* enum lw_binding */
    uint8_t definition; /* enum lw_definition */
    uint8_t kind;       /* enum lw_symbol_kind */
    bool hidden : 1;
    bool unique : 1;         /* it may be defined more than once, and yields to one that is not */
    unsigned visibility : 2; /* the format's degree of it; the link keeps the greatest */
    bool passive : 1; /* a loader's mark on a reference that takes no member from a library */
    uint16_t tag;     /* the format's own data, which only passes through */

    /* Set by the link. */
    uint8_t state;      /* enum lw_symbol_state */
    atomic_uchar needs; /* a bit for each kind of slot that it is given */
    uint32_t slots;     /* its row in the table of slot addresses; row 0 is all zeros */
    uint64_t address;
    struct lw_global *global; /* NULL if it is local */
};

/* Sections that stand or fall together: of all groups of one name, the link keeps the first. One
 * without a name is like no other. */
struct lw_group {
    struct lw_text name;
    struct lw_global *global; /* set by the link */
    uint32_t leader;          /* set by the link: the first of its sections that takes memory */
};

enum lw_segment_kind {
    LW_SEGMENT_LOAD,
    LW_SEGMENT_PER_THREAD,
    LW_SEGMENT_NOTE,
    LW_SEGMENT_UNWIND_INDEX,
    LW_SEGMENT_STACK,
    LW_SEGMENT_SEALED, /* made read-only once the program has started */
};

/* A range of an image that the system loads or is told about. */
struct lw_segment {
    uint8_t kind; /* enum lw_segment_kind */
    bool writable, executable;
    uint32_t tag; /* the format's own code for it, where `kind` does not tell */
    uint64_t address, load_address, offset, filled, size, align;
};

/* Something that a description tells a loader, or a loader tells a writer, by name. */
struct lw_property {
    struct lw_text name;
    struct lw_text text;
    uint64_t value;
    uint32_t section, symbol;
    const char *place; /* where in the input it was found */
};

struct lw_module {
    const struct lw_target *target;
    const char *path; /* the file or archive member, for messages */
    struct lw_text name;
    const char *distinction; /* what tells it from another of that path and name; often NULL */
    struct lw_cells input;   /* the file's cells, for fixups that are decoded on demand */

    struct lw_section *sections;
    struct lw_symbol *symbols;
    struct lw_group *groups;
    struct lw_segment *segments;
    struct lw_property *properties;
    uint32_t section_count, symbol_count, group_count, segment_count, property_count;

    /* It starts at the address of `entry_symbol` (which may be 0, for none) plus `entry`. */
    bool has_entry;
    uint32_t entry_symbol;
    uint64_t entry;

    /* What reading showed, which spares later passes a look at each section. False is always safe.
     */
    bool lays_all_out;       /* no section is combined or overlaid */
    bool has_no_followers;   /* no section follows another */
    bool has_no_identifiers; /* every section's name starts with a dot */

    /* Set by the link. */
    uint64_t rank; /* its place among the inputs, which orders the layout */
    struct lw_scope *scope;
    const struct lw_input *origin;     /* the file that it was read from, if the user named one */
    const struct lw_global *taken_for; /* the name that drew it from a library */
    const struct lw_module *taken_by;
};

/* A module with room for that many sections and symbols beside item 0, all zeroed. */
struct lw_module *lw_module_create(struct lw_arena *arena, const struct lw_target *target,
                                   const char *path, uint32_t sections, uint32_t symbols);

/* A copy that a link can settle and place apart from the original. It shares the cells and fixups.
 */
struct lw_module *lw_module_copy(struct lw_arena *arena, const struct lw_module *module);

/* The first property of that name, or NULL. */
const struct lw_property *lw_module_property(const struct lw_module *module, const char *name);

/* "PATH", or "PATH(NAME)" if the module has a name of its own; and then its distinction. */
const char *lw_module_label(struct lw_arena *arena, const struct lw_module *module);

/* "PATH: SECTION+OFFSET", in the target's radix. */
const char *lw_section_place(struct lw_arena *arena, const struct lw_section *section,
                             uint64_t offset);

/* The symbol's name, or its section's if it has none. */
const char *lw_symbol_label(struct lw_arena *arena, const struct lw_module *module,
                            const struct lw_symbol *symbol);

/* Gives the section a copy of these pieces, of which there must be at least one. */
void lw_set_pieces(struct lw_arena *arena, struct lw_section *section,
                   const struct lw_piece *pieces, size_t count);

/* The piece that holds `offset`; the last one for the end of the section. It must have pieces. */
struct lw_piece *lw_piece_at(const struct lw_section *section, uint64_t offset);

/* The section's details, which are added if it has none. */
struct lw_section_details *lw_details_of(struct lw_arena *arena, struct lw_section *section);

/* Whether a local label is one that an assembler, lw-as among them, keeps only if it must. */
static inline bool lw_is_temporary_name(struct lw_text name) {
    return lw_text_starts(name, LW_TEXT(".L"));
}

static inline size_t lw_piece_count(const struct lw_section *section) {
    return section->details ? section->details->piece_count : 0;
}

/* Synonyms that the interface keeps. */
#define LW_PIECE_ANNEX LW_PIECE_ASSOCIATED
#define LW_SEGMENT_ANNEX_INDEX LW_SEGMENT_UNWIND_INDEX

#endif
