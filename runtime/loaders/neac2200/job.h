/* The policy of ACARTG, the part of FORTRAN Compiler D that turns modules into a run tape.
 *
 * It makes one pass. Each unit is relocated and written by itself, so a call of a unit that comes
 * later goes out as it is, and is patched when the tape is loaded. Chains share their addresses.
 * Neither fits the link core's single image, so the loader keeps ACARTG's two tables itself and has
 * the description's relocations applied one by one. */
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

struct lw_neac_unit {
    struct lw_module *module;
    /* Once it is prepared: the fixups of its code. */
    bool prepared;
    struct lw_fixups fixups;

    /* Of a library's unit. */
    uint64_t wanted_in; /* a bit for each chain */
    bool resident;
    const struct lw_neac_unit *wanted_by;
};

struct lw_neac_units {
    struct lw_neac_unit **items;
    size_t count, capacity;
};

/* Where a unit goes. A library's may go to another place in each chain. */
struct lw_neac_place {
    const struct lw_neac_unit *unit;
    uint64_t base, entry, end;
};

struct lw_neac_chain {
    struct lw_text name; /* empty if nothing can call it */
    struct lw_neac_units units;
    struct lw_neac_place *places; /* one for each unit */
    uint64_t base, end, start;
};

struct lw_neac_common {
    struct lw_text name;
    const struct lw_neac_unit *named_by;
    uint64_t base, size;
};

/* A part of a unit on the run tape. */
struct lw_neac_contents {
    uint64_t address;
    struct lw_cells cells;
    uint64_t following; /* the character that lay after them in the module */
    struct lw_fixups resolved_calls;
};

struct lw_neac_job {
    const struct lw_link *link;
    struct lw_context *context;
    struct lw_arena *arena;
    struct lw_neac_options options;
    struct lw_neac_format format;

    struct lw_neac_units library;  /* in the order of the tapes */
    struct lw_neac_chain resident; /* the standard routines, which stay while chains come and go */
    LW_VECTOR(struct lw_neac_chain) chains;
    struct lw_neac_common blank, labelled;
    struct lw_names units_by_name; /* of all chains; made when a message wants it */

    /* The run tape, as the description's writer takes it. */
    LW_VECTOR(struct lw_section) sections;
    LW_VECTOR(struct lw_property) steps;
};

/* The steps of a link, in order. Each that can fail reports why. */

/* options.c */
extern const char lw_neac_help[];
bool lw_neac_accepts(const char *option);
bool lw_neac_read_options(struct lw_neac_job *job);

/* inputs.c. Reads the library, and divides the user's units into chains. */
bool lw_neac_read_inputs(struct lw_neac_job *job);

/* selection.c. Adds what the chains need from the library. */
bool lw_neac_select(struct lw_neac_job *job);

/* layout.c. Every address is set, even if it fails. */
bool lw_neac_lay_out(struct lw_neac_job *job);

/* memory_map.c */
bool lw_neac_write_map(const struct lw_neac_job *job);

/* relocation.c */
bool lw_neac_relocate(struct lw_neac_job *job);

/* run_tape.c */
bool lw_neac_write_output(struct lw_neac_job *job);

/* ---- Shared by the steps ---- */

/* inputs.c. Runs the unit's set-up code if it has any, and gets its fixups. */
bool lw_neac_prepare(struct lw_neac_job *job, struct lw_neac_unit *unit);

/* inputs.c. Its place in the job, from 1; or 0 if there is no such chain. */
size_t lw_neac_chain_number(const struct lw_neac_job *job, struct lw_text name);

/* selection.c. The name that a fixup calls; empty if it is no call. */
struct lw_text lw_neac_callee(const struct lw_neac_unit *unit, const struct lw_fixup *fixup);

/* selection.c. The --defsym of that name, or NULL. */
const struct lw_assignment *lw_neac_assignment(const struct lw_neac_job *job, struct lw_text name);

/* run_tape.c. These add to the run tape. A unit takes its revision and segment from `model`. */
void lw_neac_begin_unit(struct lw_neac_job *job, const struct lw_module *model);
void lw_neac_add_contents(struct lw_neac_job *job, struct lw_neac_contents contents);
void lw_neac_add_patch(struct lw_neac_job *job, uint64_t site, uint64_t marks, uint64_t entry);
void lw_neac_end_unit(struct lw_neac_job *job, uint64_t start);
void lw_neac_add_empty_unit(struct lw_neac_job *job, const char *name, size_t chain_number,
                            uint64_t start);

/* run_tape.c. Writes what has been added, reads it back as that kind of file, and forgets it. */
bool lw_neac_read_back(struct lw_neac_job *job, const char *kind, const char *path,
                       struct lw_modules *modules);

static inline const char *lw_neac_shown(const struct lw_neac_job *job, struct lw_text text) {
    return lw_printable(job->arena, text);
}

static inline const char *lw_neac_label(const struct lw_neac_job *job,
                                        const struct lw_neac_unit *unit) {
    return lw_module_label(job->arena, unit->module);
}

/* neac2200.c */
struct lw_neac_format lw_neac_format_of(const struct lw_link *link);

/* plain.c: see lw_loader.make_plain. */
bool lw_neac_make_plain(struct lw_link *link);

#endif
