/* The survey of one module's references to code, which runs beside those of the others. */
#ifndef LW_OVERLAY_SURVEY_H
#define LW_OVERLAY_SURVEY_H

#include "overlay/functions.h"
#include "overlay/state.h"

struct lw_found_call {
    uint32_t caller, callee;
    uint64_t place; /* in the callee */
    struct lw_call_site site;
    bool tied;
};

/* A reason why a unit can be entered at any time. */
struct lw_exposure {
    uint32_t unit;
    const char *why;
    const struct lw_section *cause;
};

/* A section of data and a section of code, by their numbers in the module. */
struct lw_section_pair {
    uint32_t data, code;
};

struct lw_section_pairs {
    struct lw_section_pair *items;
    size_t count, capacity;
};

struct lw_survey {
    const struct lw_overlay_plan *state;
    struct lw_context *context;
    struct lw_module *module;
    const struct lw_section *section; /* in hand */
    struct lw_functions functions;
    bool *names_code; /* for each symbol */

    LW_VECTOR(struct lw_found_call) calls; /* those of one section together */
    LW_VECTOR(struct lw_exposure) exposures;
    uint64_t slot_size; /* of the code that will be made for its indirect functions */

    struct lw_section_pairs labels; /* the data holds places inside the code's functions */
    struct lw_section_pairs uses; /* the code refers to the data; noted only if there are labels */
};

/* Fills in all but the first three members (references.c). Reports a failure. */
void lw_survey_module(struct lw_survey *survey);

#endif
