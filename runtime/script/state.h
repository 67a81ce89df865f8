/* What the passes that obey a script share. */
#ifndef LW_SCRIPT_STATE_H
#define LW_SCRIPT_STATE_H

#include "link/passes.h"
#include "script/layout.h"
#include "script/syntax.h"

#define DATA_NAME "(data statement)"

/* A number if `base` is NULL, and else an offset from an output, or from layout->absolute. */
struct value {
    uint64_t number;
    struct lw_output *base;
};

struct region {
    const struct lw_script_region *source; /* NULL for the one that holds all other sections */
    uint64_t origin, length;
    uint64_t next;               /* the address after what it holds so far */
    const struct placed *leader; /* whose load address the next section's follows */
    const struct placed *misfit; /* the first section that goes past its end */
    uint64_t excess;
    const struct placed *passed_over; /* an empty section, whose option did not move `next` */
    unsigned space;
    bool has_space; /* else it is open to any, and counts as the main one's */
};

/* Where a pass has got to in an address space, while it works in another. */
struct counter {
    uint64_t dot, symbols_dot;
    struct region anywhere;
};

/* An output section of the script, or one that was made for orphans. */
struct placed {
    const struct output_section *source;
    struct lw_position position;
    struct lw_output *output; /* NULL for /DISCARD/ */
    struct lw_output *heir;   /* that stands for it in the image */
    struct step *step;
    struct region *region, *load_region; /* as the script says, or NULL */
    struct region *home;                 /* where it went */
    const struct lw_section_start *start;
    struct lw_script_words segments;
    const struct lw_section *model; /* its first input, if it is of the same type as that */
    uint64_t least_align;           /* what its parts ask for */
    unsigned traits;
    atomic_bool has_writable_part;
    bool is_used;    /* something is put in it, or asks for its address */
    bool is_kept;    /* even if it has no size */
    bool is_apart;   /* it has an address of its own, and no statement */
    bool has_inputs; /* and not just data statements */
    bool disabled;   /* by ONLY_IF_RO or ONLY_IF_RW */
    bool empty;      /* it will not be in the image */
    bool idle;       /* and it has no effect on addresses either */
};

/* The outermost statements, in the order in which they are obeyed. */
struct step {
    const struct lw_script_statement *statement; /* NULL for orphans */
    struct placed *placed;
    struct step *next;
};

struct match {
    struct lw_section *section;
    const struct pattern *pattern;
};

struct script_symbol {
    struct lw_global *global;
    struct lw_owned_symbol original;         /* an input's definition, which the script overrides */
    const struct lw_script_statement *first; /* that assigns to it, if the script defines it */
    struct value value;
    struct lw_output *listed_in;                 /* NULL if it is absolute */
    const struct lw_script_statement *provision; /* the first PROVIDE of it */
    const struct expression *tested_in;          /* the last that asked if it is DEFINED */
    bool looks_at_inputs; /* its first assignment depends on what they define it as */
    bool is_address;      /* `value` moves with the program, though it may be listed as absolute */
    bool is_known;        /* `value` rests on no symbol that has yet to get one */
    size_t pass;          /* in which it was last assigned */
};

/* What belongs to one statement. */
struct note {
    struct placed *placed;        /* that it is, or stands in */
    struct script_symbol *symbol; /* that it assigns; NULL if it has no effect */
    LW_VECTOR(struct match) matches;
    size_t parts_end; /* the index in its output after the parts that it adds */
    uint64_t result;  /* in the pass before */
};

/* One section pattern, with the statement that it belongs to. */
struct rule {
    const struct lw_script_statement *statement;
    const struct pattern *pattern;
    size_t order;
};

struct rules {
    struct rule *items;
    size_t count, capacity;
};

struct claim {
    struct lw_section *section;
    const struct rule *rule;
    bool is_kept;
};

struct claims {
    struct claim *items;
    size_t count, capacity;
};

/* DATA_SEGMENT_ALIGN looks ahead to these, as the pass before left them. */
struct data_segment {
    uint64_t page, start, sealed_end;
    size_t first;          /* of its outputs, among those placed so far */
    uint64_t sealed_start; /* within a page, such that the sealed part ends on a page */
    bool is_sealed, starts_page;
};

struct lw_layout {
    struct lw_link *link;
    struct lw_arena *arena;
    const struct lw_script *script;
    const struct lw_layout_facts *facts;
    bool arranges;

    struct step head;                       /* stands before the first step */
    struct lw_script_statements statements; /* at any depth, in the order in which patterns match */
    struct note *notes;                     /* by the index of a statement */
    LW_VECTOR(struct placed *) sections;    /* by the `index` of their outputs */
    struct lw_names sections_by_name;
    struct region *regions, anywhere;
    struct lw_names regions_by_name;
    struct lw_layout_segments segments;
    struct lw_names segments_by_name;
    struct lw_names symbols;
    LW_VECTOR(struct script_symbol *) wanted; /* that a PROVIDE may have to define */

    struct lw_names exact_rules; /* those without a wildcard, by the name that they match */
    struct rules wild_rules;
    LW_VECTOR(struct claims) claims; /* by module */

    /* The state of a pass. */
    struct lw_output absolute;
    size_t pass;
    unsigned space;           /* that `dot`, `symbols_dot` and `anywhere` belong to */
    struct counter *counters; /* by space */
    uint64_t dot;
    uint64_t symbols_dot; /* between sections; the address of an empty one does not move it */
    struct lw_range thread_zeros;
    struct placed *inside;                       /* NULL between output sections */
    LW_VECTOR(struct lw_output *) placed_so_far; /* but for the unloaded and the empty */
    uint64_t overlay_end;
    struct data_segment data;
    bool is_reporting;           /* the addresses have settled, so what is wrong now is an error */
    bool is_declaring;           /* regions are being worked out */
    bool is_unused;              /* nothing that was kept uses the symbol in hand */
    bool used_dot, used_unknown; /* in the present statement */
    const struct expression *unknown_symbol; /* the first of the script's that had no value */
    bool has_changed;
    struct lw_position change; /* the last thing that differed from the pass before */
};

static inline struct note *note_of(const struct lw_layout *layout,
                                   const struct lw_script_statement *statement) {
    return &layout->notes[statement->index];
}

static inline const struct placed *overlay_of(const struct lw_layout *layout,
                                              const struct placed *placed) {
    return placed->source->overlay ? note_of(layout, placed->source->overlay)->placed : NULL;
}

static inline bool follows_in_overlay(const struct lw_layout *layout, const struct placed *placed) {
    return placed->source->overlay && overlay_of(layout, placed) != placed;
}

/* Where the user has written no script, what comes after a moved section follows it even if it is
 * empty. */
static inline bool leads_on(const struct lw_layout *layout, const struct placed *placed) {
    return placed->start && !placed->is_apart && !layout->script->replaces_usual;
}

static inline bool moves_dot(const struct step *step) {
    return step->statement && step->statement->kind == STATEMENT_ASSIGN &&
           !step->statement->assignment.name;
}

static inline unsigned space_of(const struct placed *placed) {
    return placed->output ? placed->output->section.space : 0;
}

static inline const char *shown_name(const struct lw_layout *layout, const char *name) {
    return lw_printable(layout->arena, lw_text_of(name));
}

static inline const char *shown_number(const struct lw_layout *layout, uint64_t number) {
    return lw_number_text(layout->arena, (int64_t)number, layout->link->target->radix);
}

/* plan.c */
struct placed *lw_layout_add_section(struct lw_layout *layout, const struct output_section *source,
                                     struct lw_position position);
void lw_layout_name_sections(struct lw_layout *layout);

/* Reports an unknown name, and returns NULL. */
struct region *lw_layout_region(struct lw_layout *layout, struct lw_script_word name);

/* symbols.c */
struct script_symbol *lw_layout_symbol(const struct lw_layout *layout, const char *name);

/* attributes.c */
unsigned lw_section_traits(const struct lw_section *section);
void lw_layout_add_input(struct lw_layout *layout, struct placed *placed, struct lw_section *part);
void lw_layout_add_data(struct lw_layout *layout, struct placed *placed, struct lw_section *part);
void lw_layout_add_room(struct placed *placed);

/* Makes the output's section agree with its traits. */
void lw_layout_set_type(struct placed *placed);

/* match.c */
bool lw_layout_settle_constraints(struct lw_layout *layout);

/* sort.c: puts the sections that a statement has matched in the order that it asks for. */
void lw_layout_sort(struct lw_layout *layout, const struct lw_script_statement *statement);

/* gather.c: the first pass leaves no output out, and shows which are empty and how aligned. */
void lw_layout_learn_from_trial(struct lw_layout *layout);

/* orphans.c */
bool lw_layout_place_orphans(struct lw_layout *layout, const size_t *module_order);

/* evaluate.c. Reports nothing until the addresses have settled. */
struct value lw_layout_evaluate(struct lw_layout *layout, const struct expression *expression);
uint64_t lw_layout_address(struct lw_layout *layout, const struct expression *expression);

static inline uint64_t address_of_value(struct value value) {
    return value.number + (value.base ? value.base->section.address : 0);
}

/* values.c: what the names in an expression stand for. */
struct value lw_layout_look_up(struct lw_layout *layout, const struct expression *expression);
struct value lw_layout_number(struct lw_layout *layout, uint64_t number);
struct value lw_layout_relative(struct lw_layout *layout, uint64_t address);

/* data_segment.c */
uint64_t lw_layout_align_data(struct lw_layout *layout, uint64_t largest_page, uint64_t usual_page);
uint64_t lw_layout_end_sealed(struct lw_layout *layout, uint64_t offset, uint64_t address);
void lw_layout_end_data(struct lw_layout *layout, uint64_t address);

/* place.c */
void lw_layout_pass(struct lw_layout *layout);

/* Notes that `*old` changes, if it does, so that there will be another pass. */
void lw_layout_update(struct lw_layout *layout, uint64_t *old, uint64_t value,
                      struct lw_position position);

/* contents.c: obeys a statement, and the body of an output section. */
void lw_layout_obey(struct lw_layout *layout, const struct lw_script_statement *statement);
void lw_layout_fill_section(struct lw_layout *layout, struct placed *placed);

/* regions.c. `lw_layout_region_for` is `anywhere` if no region's attributes fit. */
struct region *lw_layout_region_for(struct lw_layout *layout, unsigned traits, unsigned space);
void lw_layout_occupy(struct lw_layout *layout, struct region *region, const struct placed *placed,
                      uint64_t start, uint64_t end);
void lw_layout_report_regions(struct lw_layout *layout);
void lw_print_memory_usage(const struct lw_link *link);

/* spaces.c. The first comes before the outputs have their parts, and the second after. */
void lw_layout_foresee_spaces(struct lw_layout *layout);
void lw_layout_settle_spaces(struct lw_layout *layout);
void lw_layout_reset_counters(struct lw_layout *layout);

/* Turns to the location counter that the step uses. */
void lw_layout_choose_counter(struct lw_layout *layout, const struct step *step);
bool lw_layout_has_region_in(const struct lw_layout *layout, unsigned space);

/* For maps and the table of usage, makes a region of each space that has none. */
void lw_add_space_regions(struct lw_link *link);

/* isolation.c */
void lw_layout_check_isolation(struct lw_layout *layout);

#endif
