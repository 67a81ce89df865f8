/* What lw-gen makes of a description: the only way from shared code to a format or a machine. */
#ifndef LW_OBJECT_TARGET_H
#define LW_OBJECT_TARGET_H

#include "object/charset.h"
#include "object/module.h"

struct lw_instruction_set;
struct lw_record_type;
struct lw_site;

/* A line of a description, as "FILE:LINE". */
typedef const char *lw_line;

struct lw_rule {
    const char *name;
    uint32_t code;
    lw_line line;
};

/* If that flag of the target is given, the rule is applied every `step` cells of all code. */
struct lw_sweep {
    uint32_t rule, step;
    unsigned flag;
};

enum { LW_MOST_SLOTS = 8, LW_MOST_ARGUMENTS = 4 };

/* Cells that the link makes up. A slot is made once for each symbol that a relocation wants it for;
 * a stub is made near those who want it; a template is filled in when a loader asks, with the
 * loader's arguments. */
struct lw_template {
    const char *name;
    struct lw_section section; /* the name and attributes of the section that it goes in */
    uint64_t size;
    unsigned argument_count;
    uint8_t needs;            /* of a slot: a bit for itself and each slot that it refers to */
    bool stands_for_indirect; /* of a slot: its address replaces an indirect symbol's */
    uint64_t reach;           /* of a stub: callers within this many cells share one */
    uint64_t beyond;          /* of a stub: an image that spans fewer cells has no need of it */
    void (*fill)(struct lw_site *site, const uint64_t *arguments);
};

/* Folds the `combined` sections of one name into one. `combine` is given what it has put so far and
 * the next module's section. */
struct lw_combiner {
    struct lw_section section;
    void (*combine)(struct lw_run *run, const struct lw_view *pair);
};

/* An exported constant or function, for a loader. `text` is set instead for a text constant. */
struct lw_export {
    const char *name;
    unsigned argument_count;
    uint64_t (*compute)(struct lw_run *run, const uint64_t *arguments);
    const char *text;
};

/* One kind of file that the description declares, such as "object" or "image". Each routine is NULL
 * if the description does not give it. Call them through object/read.h, write.h and tree.h. */
struct lw_file_kind {
    const char *name;
    const struct lw_medium *medium;       /* for writing; copy the struct to choose another */
    const struct lw_medium *const *media; /* all that it may come on, ending in NULL */
    bool executable;                      /* the host can run it */
    bool keeps_fixups; /* of an image: `write` is shown the fixups that were applied */
    bool streamed;     /* `write` never looks into a section, so the link need not hold one whole */
    bool (*recognise)(struct lw_run *run);
    void (*read)(struct lw_run *run);
    void (*write)(struct lw_run *run);
    const struct lw_record_type *layout; /* the record that is the whole file */
};

/* A range of cells of one width, with addresses of its own. */
struct lw_space {
    const char *name;
    struct lw_shape shape;
    uint64_t origin, last; /* the lowest and the highest address */
};

/* A name with a part that varies, such as "lib{name}.a". Both are NULL if there is no such name. */
struct lw_pattern {
    const char *before, *after;
};

const char *lw_fill_pattern(struct lw_arena *arena, struct lw_pattern pattern, struct lw_text name);
/* Whether the text is of that pattern, and if so with which name. */
bool lw_match_pattern(struct lw_pattern pattern, struct lw_text text, struct lw_text *name);

enum lw_member_order {
    LW_MEMBERS_AS_SEARCHED,      /* each library is searched where it stands, as Unix linkers do */
    LW_MEMBERS_IN_ORDER_OF_NEED, /* any is asked for any name; its members come after the objects */
    LW_MEMBERS_IN_LIBRARY_ORDER, /* the same, but they are laid out where the library stands */
};

/* What a description's `link` block says. */
struct lw_link_policy {
    enum lw_member_order members;
    /* If given, names are sought in the order in which a table with this hash would hold them. */
    uint64_t (*name_hash)(struct lw_run *run, struct lw_text name);
    const char *library_kind;       /* a file of this kind is a library of its modules */
    struct lw_pattern library_file; /* and so is one with such a name */
    struct lw_pattern start_symbol, end_symbol, length_symbol;
    bool holes; /* a memory file leaves out the cells that were given no value */
};

struct lw_target {
    const char *name;
    const char *summary;
    const char *loader;

    struct lw_shape shape;      /* of memory */
    struct lw_shape file_shape; /* of its files */
    enum lw_arithmetic arithmetic;
    unsigned radix;
    unsigned address_bits;
    const struct lw_charset *charset;
    uint64_t code_fill;            /* the cell that pads executable sections */
    const struct lw_space *spaces; /* if any is declared; the first is then the machine's own */
    size_t space_count;
    struct lw_link_policy policy;
    size_t state_size; /* of the description's own variables */

    const struct lw_file_kind *file_kinds;
    size_t file_kind_count;
    const struct lw_rule *rules;
    size_t rule_count;
    const struct lw_rule *(*find_rule)(uint64_t code);
    const struct lw_template *slots;
    size_t slot_count;
    const struct lw_template *stubs;
    size_t stub_count;
    const struct lw_template *templates;
    size_t template_count;
    const struct lw_export *exports;
    size_t export_count;
    const char *const *anchors; /* the names of the symbols whose addresses the rules use */
    size_t anchor_count;
    const struct lw_combiner *combiners;
    size_t combiner_count;
    const char *const *flags; /* the options of the link that the rules ask about */
    size_t flag_count;
    const struct lw_sweep *sweeps;
    size_t sweep_count;

    /* Each runs over all of the site's fixups. All but the first are NULL if no rule needs them. */
    void (*relocate)(struct lw_site *site);
    void (*scan)(struct lw_site *site);     /* only asks for slots */
    void (*classify)(struct lw_site *site); /* only marks calls and jumps */
    void (*dry_run)(struct lw_site *site);  /* applies the rules that drop cells or use stubs */

    bool (*drops)(uint64_t rule); /* whether it may drop cells; NULL if none does */

    bool votes; /* some rule decides `together` with others */

    const struct lw_instruction_set *instructions; /* NULL if the description has none */
};

/* The address space of that number, which the target must have. */
struct lw_space lw_target_space(const struct lw_target *target, unsigned number);

static inline struct lw_shape lw_shape_of(const struct lw_target *target,
                                          const struct lw_section *section) {
    return section->space ? target->spaces[section->space].shape : target->shape;
}

/* Each of these returns NULL if the description has no such thing. */
const struct lw_file_kind *lw_target_file_kind(const struct lw_target *target, const char *name);
const struct lw_rule *lw_target_rule(const struct lw_target *target, uint32_t code);
const struct lw_template *lw_target_template(const struct lw_target *target, const char *name);
const struct lw_export *lw_target_export(const struct lw_target *target, const char *name);

/* The bit that stands for an option among a site's `flags`; 0 if the description has none such. */
uint64_t lw_target_flag(const struct lw_target *target, const char *option);

/* Computes an export that takes `count` arguments. Reports one that is missing or fails. */
bool lw_target_compute(struct lw_context *context, const struct lw_target *target, const char *name,
                       const uint64_t *arguments, unsigned count, uint64_t *result);

/* An exported text, or NULL. */
const char *lw_target_text(const struct lw_target *target, const char *name);

/* An exported constant, or `fallback` if there is none of that name. */
uint64_t lw_target_constant(struct lw_context *context, const struct lw_target *target,
                            const char *name, uint64_t fallback);

/* The targets of this program, ending in NULL. `lw-gen --registry` defines it. */
extern const struct lw_target *const lw_targets[];

#endif
