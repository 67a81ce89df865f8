/* The names that modules share. Each name is hashed once, when its module is read; from then on a
 * symbol points at its global. */
#ifndef LW_LINK_GLOBALS_H
#define LW_LINK_GLOBALS_H

#include "base/context.h"
#include "base/interning.h"
#include "object/module.h"

struct lw_offer;

struct lw_global {
    struct lw_text name;
    /* The best definition so far or, while there is none, the first reference. NULL if no module
     * in the link has the name. */
    struct lw_symbol *symbol;
    struct lw_module *module;
    struct lw_offer *offer;              /* the library members that define it, in order */
    const struct lw_module *group_owner; /* whose group of this name is kept */
    struct lw_global *wrapper;           /* what undefined references to it mean instead */
    struct lw_output *output;            /* where a provided symbol lies, unless it is absolute */
    uint32_t scope;                      /* the number of the scope whose name it is */
    uint8_t strength;                    /* of `symbol`, kept here to spare a cache miss */
    atomic_bool foreseen;                /* a member that has been read ahead defines it */
    bool referenced : 1;                 /* by some module, even weakly */
    bool needed : 1;                     /* by a reference that is not weak */
    bool hidden : 1;
    bool has_namesakes : 1; /* another scope defines the name too */
    bool provided : 1;      /* the link itself defines it */
    bool is_address : 1;    /* and as a place in the program, not as a plain number */
    uint8_t visibility;
};

struct lw_globals;

struct lw_globals *lw_globals_create(struct lw_arena *arena);

/* Finds or adds a name, which is not copied. Several threads may call this at once. */
struct lw_global *lw_globals_intern(struct lw_globals *globals, struct lw_arena *arena,
                                    struct lw_text name);

/* The same for many names, which is faster. Each result is set by the next flush at the latest. */
struct lw_name_batch {
    struct lw_globals *globals;
    struct lw_arena *arena;
    size_t count;
    struct lw_text names[LW_INTERN_BATCH];
    struct lw_global **results[LW_INTERN_BATCH];
};

void lw_globals_flush(struct lw_name_batch *batch);

static inline void lw_globals_queue(struct lw_name_batch *batch, struct lw_text name,
                                    struct lw_global **result) {
    batch->names[batch->count] = name;
    batch->results[batch->count++] = result;
    if (batch->count == LW_INTERN_BATCH)
        lw_globals_flush(batch);
}

/* Points the module's groups and shared symbols at their globals, in the same way. */
void lw_globals_intern_module(struct lw_globals *globals, struct lw_arena *arena,
                              struct lw_module *module);

/* Adding and finding for any scope, on one thread. The other functions are for the root. */
struct lw_global *lw_globals_intern_in(struct lw_globals *globals, struct lw_arena *arena,
                                       uint32_t scope, struct lw_text name);
struct lw_global *lw_globals_find_in(const struct lw_globals *globals, uint32_t scope,
                                     struct lw_text name);

/* Finds a name, or returns NULL. */
struct lw_global *lw_globals_find(const struct lw_globals *globals, struct lw_text name);

/* Visits every global, in an order that varies from run to run. */
void lw_globals_visit(const struct lw_globals *globals,
                      void (*visit)(void *argument, const struct lw_global *global),
                      void *argument);

static inline bool lw_is_defined(const struct lw_global *global) {
    return global && global->symbol && global->symbol->definition != LW_UNDEFINED;
}

/* Whether its value would change if the whole program were loaded elsewhere. */
static inline bool lw_moves_with_program(const struct lw_global *global) {
    return lw_is_defined(global) &&
           (global->provided ? global->is_address : global->symbol->section != 0);
}

#endif
