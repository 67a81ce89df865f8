/* The policy of ACARTG, the part of FORTRAN Compiler D that turns modules into a run tape.
 *
 * A job is the standard routines, which stay in memory, and chains, which replace one another. Each
 * is a scope with its own names, and no chain can see into another:
 *
 *     the root: commons, and the command line's names
 *         the standard routines
 *             chain A
 *             chain B
 *
 * ACARTG makes one pass, and writes each unit as soon as it is relocated. So a call of a unit that
 * comes later goes out as it is, and is patched when the tape is loaded. */
#ifndef LW_LOADERS_NEAC2200_JOB_H
#define LW_LOADERS_NEAC2200_JOB_H

#include "loaders/loader.h"
#include "loaders/neac2200/emulator.h"

/* A chain call holds the chain's number in one character. */
enum { LW_NEAC_MOST_CHAINS = 63 };

/* --chain=NAME:UNIT */
struct lw_neac_chain_start {
    struct lw_text name, unit;
    bool used;
};

struct lw_neac_options {
    struct lw_neac_parameters parameters;
    struct lw_strings library_tapes;
    LW_VECTOR(struct lw_neac_chain_start) chain_starts;
    uint64_t blank_common, labelled_common; /* their least sizes */
    bool indexed_by_range;
};

/* The description's exported constants. */
struct lw_neac_format {
    uint64_t origin, memory_limit, load_next, common_origin, common_base;
    uint64_t delta_tag, blank_common_tag, labelled_common_tag, chain_tag;
};

/* The sections of a module. */
enum { LW_NEAC_DATA = 1, LW_NEAC_CODE = 2 };

/* A unit as it was read. Each scope that has it gets a copy of its module. */
struct lw_neac_unit {
    struct lw_module *module;
    uint64_t position; /* among all that were read */
    bool is_library, is_prepared;
    const struct lw_module *on_trial; /* its first copy; NULL if no chain needs it */
};

/* A call that is left to the tape's loader. */
struct lw_neac_patch {
    const struct lw_section *caller;
    struct lw_fixup fixup;
    const struct lw_module *callee;
};

struct lw_neac_chain {
    struct lw_text name;                    /* empty if nothing can call it */
    LW_VECTOR(struct lw_neac_unit *) units; /* the user's */
    struct lw_scope *scope;                 /* whose `data` leads back here */
    struct lw_module *first;                /* where it starts */
    struct lw_modules modules;              /* that were kept, in the order of the tape */
    LW_VECTOR(struct lw_neac_patch) patches;
};

struct lw_neac_common {
    struct lw_global *name;
    struct lw_section *section; /* NULL if nothing asks for any */
};

struct lw_neac_job {
    struct lw_link *link;
    struct lw_context *context;
    struct lw_arena *arena;
    const struct lw_neac_emulator *emulator; /* may be NULL */
    struct lw_neac_options options;
    struct lw_neac_format format;
    bool by_script;
    bool makes_tape; /* if only to load it into a memory file */

    struct lw_neac_chain resident; /* the standard routines */
    LW_VECTOR(struct lw_neac_chain) chains;
    struct lw_neac_common blank, labelled;
    struct lw_text label; /* of labelled common */
    const struct lw_module *labelled_by;

    /* The run tape, as the description's writer takes it. */
    LW_VECTOR(struct lw_section) sections;
    LW_VECTOR(struct lw_property) steps;
};

/* ---- The loader's steps, in order ---- */

/* options.c */
extern const char lw_neac_help[];
bool lw_neac_accepts(const char *option);
void lw_neac_read_options(struct lw_neac_job *job);

/* selection.c */
lw_job_step lw_neac_admit, lw_neac_choose_roots;
bool lw_neac_take(struct lw_job *driver, struct lw_scope *scope, struct lw_member *member,
                  const struct lw_global *wanted);

/* commons.c */
lw_job_step lw_neac_widen_commons;

/* fixups.c */
lw_job_step lw_neac_sort_out_fixups, lw_neac_set_deltas;

/* layout.c */
lw_job_step lw_neac_gather, lw_neac_place, lw_neac_find_entry, lw_neac_write_map;

/* memory.c */
lw_job_step lw_neac_check_memory;

/* run_tape.c */
lw_job_step lw_neac_write;

/* ---- Shared by the steps ---- */

/* inputs.c. Puts the libraries' units in the catalogue, and divides the user's into chains. */
bool lw_neac_read_inputs(struct lw_neac_job *job);

/* inputs.c. Makes the unit fit to be copied; that includes running its set-up code. */
bool lw_neac_prepare(struct lw_neac_job *job, struct lw_neac_unit *unit);

/* inputs.c. Its place in the job, from 1; or 0 if there is no such chain. */
size_t lw_neac_chain_number(const struct lw_neac_job *job, struct lw_text name);

/* commons.c. The first learns the name of labelled common, and reports a second. Once all names are
 * known, the others make the job's blocks, and give the one that a symbol stands for. */
bool lw_neac_note_label(struct lw_neac_job *job, const struct lw_module *module,
                        const struct lw_symbol *common);
void lw_neac_make_commons(struct lw_neac_job *job);
struct lw_global *lw_neac_common_of(const struct lw_neac_job *job, const struct lw_symbol *common);

/* layout.c. The definition of the entry that -e or a script names; NULL if there is none. */
const struct lw_global *lw_neac_named_entry(const struct lw_job *driver);

/* run_tape.c. Cuts up what set-up code has left in memory as a new module. NULL after an error. */
struct lw_module *lw_neac_read_memory(struct lw_neac_job *job, const struct lw_module *unit,
                                      const uint8_t *memory);

/* The chain that has a relocatable unit; NULL for any other module. */
static inline struct lw_neac_chain *lw_neac_chain_of(const struct lw_module *module) {
    return lw_module_property(module, "absolute") ? NULL : module->scope->data;
}

/* Whether a call from one unit to the other can be resolved at once. */
static inline bool lw_neac_comes_by(const struct lw_module *callee,
                                    const struct lw_module *caller) {
    return callee->rank <= caller->rank;
}

/* Where a section lies, even before the link is bound. */
static inline uint64_t lw_neac_address(const struct lw_section *section) {
    return section->output->section.address + section->offset;
}

static inline const char *lw_neac_shown(const struct lw_neac_job *job, struct lw_text text) {
    return lw_printable(job->arena, text);
}

#endif
