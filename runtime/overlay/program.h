/* A program as the planner sees it, whatever the target: units of code, and the calls between them.
 *
 * A unit is what goes into an overlay whole, such as a section. An entry is a place in a unit that
 * can be called. Both are numbered from 0. */
#ifndef LW_OVERLAY_PROGRAM_H
#define LW_OVERLAY_PROGRAM_H

#include "base/context.h"
#include "overlay/buckets.h"
#include "overlay/calls.h"

/* Each includes those before it. */
enum lw_hold {
    LW_MOVABLE,
    LW_RESIDENT,
    LW_ENTERED,  /* the program starts there */
    LW_ANY_TIME, /* it can run while anything else is active, so all that it calls is held too */
    LW_STARTUP,  /* it runs before the manager can, and so does all that it calls until then */
};

struct lw_unit {
    void *subject; /* the owner's, for `name` */
    uint64_t size; /* with its padding */
    uint64_t visits;
    enum lw_hold hold;
    const char *why;   /* of a held unit; the name of `cause` follows it, if there is one */
    const void *cause; /* a subject, which need not be a unit's */
    const struct lw_unit *origin; /* the unit whose hold has spread to this one, or NULL */
};

/* In place of an entry: a transfer that no stub can carry, so both ends are loaded together. */
#define LW_TIE UINT32_MAX
/* In place of an entry: a call through a pointer, whose callee is resident. */
#define LW_NO_STUB (UINT32_MAX - 1)

/* What takes address space beside the units. */
struct lw_overheads {
    uint64_t fixed;   /* in any case */
    uint64_t manager; /* if there is any overlay */
    uint64_t segment; /* resident, for each segment of a tree */
    uint64_t table;   /* for each group of stubs */
    uint64_t stub;
    const uint32_t *stub_extras; /* more for each entry's stub; NULL if there is none */
    uint64_t granule;            /* a power of two that divides every size and offset */
};

struct lw_program {
    struct lw_context *context;
    struct lw_arena *arena;
    LW_VECTOR(struct lw_unit) units;
    LW_VECTOR(struct lw_overlay_call) calls;
    uint32_t entry_count;
    struct lw_overheads overheads;
    bool profiled; /* the units' `visits` hold */

    /* If these are 0, an overlay may lie anywhere in one area; else the plan must be a tree. */
    uint32_t most_regions, most_segments;

    unsigned radix;
    const char *(*name)(void *owner, const void *subject);
    void *owner;
};

/* Does nothing if the unit is held as firmly already. */
void lw_hold_unit(struct lw_program *program, uint32_t unit, enum lw_hold hold, const char *why,
                  const void *cause);

/* Why a resident unit is resident, as a phrase. */
const char *lw_hold_reason(const struct lw_program *program, uint32_t unit);

static inline void lw_add_visits(struct lw_unit *unit, uint64_t visits) {
    unit->visits = unit->visits + visits < visits ? UINT64_MAX : unit->visits + visits;
}

static inline const char *lw_unit_name(const struct lw_program *program, uint32_t unit) {
    return program->name(program->owner, program->units.items[unit].subject);
}

static inline const char *lw_size_text(const struct lw_program *program, uint64_t size) {
    return lw_number_text(program->arena, (int64_t)size, program->radix);
}

static inline uint64_t lw_stub_size(const struct lw_overheads *overheads, uint32_t entry) {
    return overheads->stub + (overheads->stub_extras ? overheads->stub_extras[entry] : 0);
}

/* The room for stubs of that size in all. */
static inline uint64_t lw_table_size(const struct lw_overheads *overheads, uint64_t stubs) {
    return stubs ? ((stubs + overheads->granule - 1) & ~(overheads->granule - 1)) + overheads->table
                 : 0;
}

/* The calls of each unit, as indexes into `calls`. */
struct lw_buckets lw_calls_by_caller(const struct lw_program *program);

/* Holds all that the start-up code leads to, short of where the program is entered; and then all
 * that the units held for any time lead to. */
void lw_spread_holds(struct lw_program *program, const struct lw_buckets *calls);

#endif
