/* A plan for one area as a file, which a person can read, edit and give back. */
#ifndef LW_OVERLAY_PLAN_FILE_H
#define LW_OVERLAY_PLAN_FILE_H

#include "overlay/advice.h"
#include "overlay/plan.h"

struct lw_written_overlay {
    struct lw_word name;
    struct lw_word place; /* after `at` or `after`, or else the name */
    uint64_t start;
    uint32_t below;
};

struct lw_written_member {
    struct lw_word name;
    uint32_t overlay; /* from 1, or 0 if it is resident */
};

struct lw_written_plan {
    LW_VECTOR(struct lw_written_overlay) overlays;
    LW_VECTOR(struct lw_written_member) members;
};

/* Adds to `advice`, and reports every line that is wrong. */
bool lw_parse_plan(struct lw_context *context, const struct lw_source *source,
                   struct lw_advice *advice, struct lw_written_plan *plan);

/* How the plan's owner calls a unit: a name that is the unit's alone, and where it came from. */
struct lw_unit_label {
    struct lw_text name; /* empty for a unit that is not listed */
    const char *origin;
};

/* The plan must be settled. `labels` has an item for each unit. */
void lw_print_plan(FILE *stream, const struct lw_program *program, const struct lw_plan *plan,
                   const struct lw_advice *advice, const struct lw_unit_label *labels);

#endif
