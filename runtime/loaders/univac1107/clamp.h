/* CLAMP, the UNIVAC 1107's Relative Load Routine: the state of one load, and its steps.
 *
 * The description reads each Program File into a module whose symbols are the entries of its
 * modification tables. The steps give those their values, which makes the Reference List; the link
 * core finds the subroutines, resolves their names and modifies the words. A step that returns
 * false has reported why. */
#ifndef LW_LOADERS_UNIVAC1107_CLAMP_H
#define LW_LOADERS_UNIVAC1107_CLAMP_H

#include "loaders/loader.h"
#include "loaders/univac1107/control.h"
#include "univac1107.h"

enum { IBANK, DBANK, BANKS };
enum { LOGICAL_DRUMS = 4 };

struct program;
struct segment;

/* An entry of the Reference List. A table's LTAG is the symbol after its own. */
struct reference {
    struct lw_symbol *symbol;
    struct program *program;
    struct reference *common;  /* the entry whose assignment it takes, if it has none of its own */
    struct reference *leader;  /* the first of those that are equated with it; often itself */
    struct segment *listed_by; /* of a name in a later segment's lists */
    bool equated, deletable, deleted, stores_segment;
    unsigned equipment, logical;

    /* A leader's assignment stands for all that are equated with it. */
    bool is_wanted, is_assigned;
    unsigned channel;
    uint64_t value;  /* a switch's or channel's number, a unit's place, a table's address */
    uint64_t length; /* of this table */
    uint64_t extent; /* of a leader: its longest table */
};

struct references {
    struct reference **items;
    size_t count, capacity;
};

/* The main program, or one copy of a subroutine. */
struct program {
    struct lw_module *module;
    struct reference *references; /* by symbol */
    struct segment *segment;
    const struct member *member;
};

struct programs {
    struct program **items;
    size_t count, capacity;
};

struct bank {
    struct lw_section *section; /* the main program's own words */
    struct lw_range assembled;  /* from the Program Name, or the start of the main DBANK */
    struct lw_range loaded;     /* with its subroutines, from the start of the whole area */
    struct lw_output *output;
    struct reference *medium, *channel; /* where it is stored, or NULL */
    uint64_t drum_offset;
};

/* The first is the main control routine. */
struct segment {
    size_t number;
    struct bank banks[BANKS];
    struct programs subroutines;
    struct lw_scope *scope;
};

/* A subroutine that can be loaded: its Directory Card, and its Program File. */
struct member {
    struct lw_text name;
    const char *path;
    uint64_t type, bank_words[BANKS];
    LW_VECTOR(struct lw_property) lists; /* its entrances and subsidiaries */
    struct lw_cells file;
    struct lw_module *module; /* NULL until it is needed, if it is on a library tape */
    struct lw_member *entry;  /* in the link's catalogue */
    uint64_t rank;            /* its place on the command line */
    bool is_loose, is_in_archive,
        is_whole; /* how its file was given: alone, in an archive, or after --whole-archive */
};

/* A stretch of core or drum that was given to the program, or could not be. */
struct area {
    const char *name;
    struct lw_range range;
    unsigned channel;
    bool is_instructions, is_assigned;
};

struct areas {
    struct area *items;
    size_t count, capacity;
};

struct clamp {
    struct lw_job *job;
    struct lw_link *link;
    struct lw_context *context;
    struct lw_arena *arena;
    struct control control;
    struct configuration configuration;

    struct lw_modules main_programs;
    LW_VECTOR(struct member *) members;

    struct program *main;
    bool is_exec, is_complex, is_absolute;
    bool is_flat;             /* a script lays out a memory file, with no segments and no typeout */
    uint64_t *assembled_at;   /* the address of each section of the main program */
    struct programs programs; /* in the order of loading: the main one is last */
    struct segment *segments;
    size_t segment_count;

    struct references io, core_tables, drum_tables; /* those with assignments of their own */
    struct lw_range banks[BANKS];                   /* all segments and subroutines together */
    struct areas core, drums;
    size_t script_outputs; /* the first of the link's, which a script has placed */
    size_t system_areas;   /* the first of `core`, which are not the program's */
    uint64_t needed[FACILITIES];
    LW_VECTOR(const char *) shortages;     /* why facilities cannot be assigned */
    LW_VECTOR(struct lw_property) storage; /* of the image's banks */
};

/* ---- library.c ---- */

bool lw_clamp_read_inputs(struct clamp *clamp);
bool lw_clamp_write_library(struct clamp *clamp);

/* Reads a subroutine of a library tape. */
bool lw_clamp_read_member(struct clamp *clamp, struct member *member);

/* The first six characters, by which a list knows a subroutine. */
struct lw_text lw_clamp_short_name(struct lw_text name);

/* ---- subroutines.c ---- */

/* Admits the main program, and to each segment the subroutines that it needs. */
lw_job_step lw_clamp_admit;
bool lw_clamp_take(struct lw_job *job, struct lw_scope *scope, struct lw_member *member,
                   const struct lw_global *wanted);

/* Once names are resolved: makes the Reference List, and checks who refers to whom. */
bool lw_clamp_check_programs(struct clamp *clamp);

/* ---- references.c ---- */

struct program *lw_clamp_open_program(struct clamp *clamp, struct lw_module *module);

/* Joins what is common or equated, and applies the TAL, PER and DEL cards. */
bool lw_clamp_make_reference_list(struct clamp *clamp);

/* Gives every symbol its assignment. */
void lw_clamp_set_symbols(struct clamp *clamp);

struct reference *lw_clamp_find(const struct references *list, struct lw_text name);
uint64_t lw_clamp_unit_place(unsigned channel, uint64_t unit);
uint64_t lw_clamp_drum_place(unsigned channel, uint64_t address);

/* ---- segments.c ---- */

void lw_clamp_find_segments(struct clamp *clamp);

/* Finds where each bank is loaded within its area, and how large the two areas are. */
void lw_clamp_measure_segments(struct clamp *clamp);

/* Makes an output of each bank with its subroutines, and finds room for it on its drum table. */
bool lw_clamp_arrange_segments(struct clamp *clamp);

/* ---- facilities.c, allocation.c ---- */

/* Under the Executive, what these cannot assign goes to `shortages`, and is not yet reported. */
void lw_clamp_assign_facilities(struct clamp *clamp);
bool lw_clamp_allocate(struct clamp *clamp);

/* ---- typeout.c ---- */

void lw_clamp_type_assignments(struct clamp *clamp, FILE *stream);

/* ---- image.c ---- */

bool lw_clamp_place_program(struct clamp *clamp);
void lw_clamp_place_absolute(struct clamp *clamp);
bool lw_clamp_spares_itself(struct clamp *clamp);
lw_job_step lw_clamp_note_usage, lw_clamp_write_map, lw_clamp_write_image;

/* ---- script.c: in the order of the link ---- */

/* Has -Ttext place the IBANK, and -Tdata the DBANK. */
void lw_clamp_rename_starts(struct lw_job *job);
void lw_clamp_hide_from_script(struct clamp *clamp);
lw_job_step lw_clamp_make_room, lw_clamp_after_script_pass;

/* Takes the banks' addresses from where the script has put them. */
bool lw_clamp_follow_script(struct clamp *clamp);

/* ---- For all ---- */

static inline uint64_t lw_clamp_type(const struct lw_module *module) {
    return lw_module_property(module, "type")->value;
}

static inline uint64_t range_end(struct lw_range range) {
    return range.offset + range.size;
}

static inline bool ranges_overlap(struct lw_range a, struct lw_range b) {
    return a.size && b.size && a.offset < range_end(b) && b.offset < range_end(a);
}

static inline const char *shown(const struct clamp *clamp, struct lw_text name) {
    return lw_printable(clamp->arena, name);
}

static inline const char *label_of(const struct clamp *clamp, const struct program *program) {
    return lw_module_label(clamp->arena, program->module);
}

/* The entry that holds this one's assignment. */
static inline struct reference *holder_of(struct reference *reference) {
    return (reference->common ? reference->common : reference)->leader;
}

#endif
