/* The planner's work on one link, and its steps in their order. Here a unit is a section of code.
 */
#ifndef LW_OVERLAY_STATE_H
#define LW_OVERLAY_STATE_H

#include "link/passes.h"
#include "overlay/plan_file.h"

#define LW_NO_UNIT UINT32_MAX

/* What a description gives for overlays; docs/overlays.md has the meaning of each. */
struct lw_run_time {
    const struct lw_template *stub, *entry, *row, *manager, *state, *link, *area, *store;
    /* Each of these may be NULL. */
    const struct lw_template *frame_finder;
    const struct lw_export *near_address;
    const char *sections, *main, *unwinder, *frame_lookup;
    uint64_t near_address_mark; /* above any cell if there is none */
};

/* The fixup that makes a call. */
struct lw_call_site {
    uint64_t offset; /* of the destination from the fixup's symbol */
    uint32_t fixup;
    bool looks_up_frame;
};

struct lw_entry {
    uint32_t unit;
    uint64_t offset;
};

struct lw_name_index;

/* What is added to the link. */
struct lw_installation {
    struct lw_section *table, *state, *area, *store;
    struct lw_section **stubs;   /* for each overlay, or NULL; item 0 starts with the manager */
    struct lw_output **overlays; /* for each overlay */
    uint64_t frame_finder, first_resident_stub; /* offsets from the manager */
    uint64_t first_entry;                       /* in the table, after the overlays' rows */
    uint32_t *row_of_entry; /* 1 + its place among the entries that have stubs, or 0 */
};

struct lw_overlay_plan {
    struct lw_link *link;
    struct lw_run_time run_time;
    struct lw_advice advice;

    /* The function that runs the program: `main`, or else the entry point. If its size is known,
     * its calls are those of a unit apart, the last, so that it can share a section with code that
     * must be held. */
    struct lw_owned_symbol centre;
    uint32_t centre_unit;
    const struct lw_section *entry_section;
    uint32_t section_count; /* of the units that are sections */

    struct lw_program program;
    LW_VECTOR(struct lw_call_site) sites; /* of the first calls; the others have no fixup */
    size_t *first_call;                   /* for each module that was surveyed, and one more */
    size_t module_count;
    LW_VECTOR(struct lw_entry) entries;   /* past the first, which are the units' starts */
    const struct lw_global *frame_lookup; /* NULL unless its calls go through the frame finder */

    /* From the advice. */
    LW_VECTOR(struct lw_overlay_call) pointer_calls;
    bool *called_by_pointer; /* for each unit; NULL if there are no such calls */

    struct lw_name_index *names;
    struct lw_flow flow;
    struct lw_plan plan;
    struct lw_bytes text;                 /* of the plan, if it is to be saved */
    struct lw_installation *installation; /* NULL if there is no overlay */
};

static inline bool lw_is_code(const struct lw_section *section) {
    return section->executable & (section->size != 0) & !section->unloaded & !section->discarded;
}

/* Until layout, the `offset` of a section of code holds its unit. */
static inline uint32_t lw_unit_of(const struct lw_section *section) {
    return lw_is_code(section) ? (uint32_t)section->offset : LW_NO_UNIT;
}

static inline struct lw_section *lw_section_of(const struct lw_overlay_plan *state, size_t unit) {
    return state->program.units.items[unit].subject;
}

/* ---- The units, and those held for what they are (units.c) ---- */

void lw_find_units(struct lw_overlay_plan *state);

/* The room that so many cells of code take, wherever they are put. */
uint64_t lw_padded_size(uint64_t size, uint64_t align, uint64_t granule);

/* ---- Names (names.c) ---- */

/* For lw_program.name. */
const char *lw_name_section(void *owner, const void *section);
const struct lw_unit_label *lw_label_units(struct lw_overlay_plan *state);

struct lw_unit_list {
    uint32_t *items;
    size_t count, capacity;
};

/* All that have that name. */
struct lw_unit_list lw_units_named(struct lw_overlay_plan *state, struct lw_text name);

/* These report a failure. The first takes wildcards; the second wants just one unit. */
bool lw_match_units(struct lw_overlay_plan *state, struct lw_word pattern,
                    struct lw_unit_list *units);
bool lw_find_unit(struct lw_overlay_plan *state, struct lw_word name, uint32_t *unit);

/* ---- What the user says (requests.c) ---- */

/* Each reports a failure. */
bool lw_follow_advice(struct lw_overlay_plan *state);
bool lw_follow_profile(struct lw_overlay_plan *state, const char *path);
bool lw_follow_plan(struct lw_overlay_plan *state, const struct lw_written_plan *written);

/* ---- Their calls, and those held for how they are used (survey.c, units.c) ---- */

bool lw_survey_references(struct lw_overlay_plan *state);

/* Holds what an unwinder could not pass, and sets the overheads that depend on it. */
void lw_allow_for_unwinding(struct lw_overlay_plan *state);

/* ---- Carrying it out (install.c, fill.c) ---- */

/* The distance from one copy of a template to the next. */
static inline uint64_t lw_stride(const struct lw_template *template) {
    return lw_align_up(template->size, template->section.align);
}

/* The offset of a stub in the section of its overlay's stubs. */
static inline uint64_t lw_stub_offset(const struct lw_overlay_plan *state, uint32_t overlay,
                                      uint32_t stub) {
    return (overlay ? 0 : state->installation->first_resident_stub) +
           (stub - state->plan.first_stub[overlay]) * state->program.overheads.stub;
}

/* Adds the run time's sections and the overlays, and sends calls to their stubs. */
bool lw_install_plan(struct lw_overlay_plan *state);
bool lw_fill_run_time(struct lw_overlay_plan *state);

/* Gives the section a copy of its fixups that can be changed. Reports a failure. */
bool lw_store_fixups(struct lw_link *link, struct lw_context *context, struct lw_section *section);

#endif
