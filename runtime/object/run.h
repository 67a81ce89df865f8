/* One execution of generated code: reading a file, writing one, or relocating a section.
 *
 * Generated code never checks for errors. Whatever goes wrong calls lw_fail, which reports it and
 * jumps back to the nearest lw_attempt; nothing leaks, because all memory is in arenas. */
#ifndef LW_OBJECT_RUN_H
#define LW_OBJECT_RUN_H

#include "object/target.h"

#include <setjmp.h>

struct lw_fixups;
struct lw_modules;
struct lw_node;
struct lw_writer;

/* A stretch of bits in an array of cells, seen as items of one width. */
struct lw_view {
    const void *cells;
    uint64_t at, end;
    struct lw_shape shape;
    uint8_t item_bits;
};

/* The record in hand, for messages. Each loop over records adds one to the chain. */
struct lw_place {
    const struct lw_place *outer;
    const char *record;
    uint64_t ordinal;
    const void *cells;
    uint64_t bit;
};

struct lw_run {
    struct lw_context *context;
    const struct lw_target *target;
    const char *path;
    struct lw_view input;
    const struct lw_place *place;
    const char *(*describe_place)(const struct lw_run *run); /* replaces `path` and `place` */
    uint64_t fuel; /* the loop steps that remain, which is why every description ends */
    void *state;   /* the description's own variables */
    jmp_buf *escape;

    struct lw_module *module;
    struct lw_modules *modules;        /* those read so far */
    const struct lw_section *decoding; /* whose fixups are being decoded, into `decoded` */
    struct lw_fixups *decoded;
    struct lw_writer *out;
    struct lw_writer *file; /* the outermost writer */
    struct lw_node *node;   /* the part of the tree that is being shown or built */
};

/* A run with the fuel for `input`, which may be empty. */
struct lw_run lw_run_make(struct lw_context *context, const struct lw_target *target,
                          const char *path, struct lw_cells input);

/* Grants the fuel for that many more cells, symbols or fixups. */
void lw_run_refuel(struct lw_run *run, uint64_t items);

/* Calls `body`; false if it failed. Generated functions may only be called inside one. */
bool lw_attempt(struct lw_run *run, void (*body)(struct lw_run *run, void *argument),
                void *argument);

/* `line` is the line of the description that was running, or NULL. */
_Noreturn void lw_fail(struct lw_run *run, lw_line line, const char *format, ...) LW_PRINTF(3, 4)
    LW_COLD;
void lw_run_report(struct lw_run *run, enum lw_severity severity, lw_line line, const char *text);
_Noreturn void lw_refuse(struct lw_run *run, lw_line line, struct lw_text message) LW_COLD;
void lw_caution(struct lw_run *run, lw_line line, struct lw_text message);

/* "PATH: RECORD 3, INNER 2, offset 0x2a0" */
const char *lw_run_place(const struct lw_run *run);

/* A number for a message, in the target's radix. */
const char *lw_run_number(const struct lw_run *run, uint64_t value);

LW_INLINE void lw_spend(struct lw_run *run, lw_line line, uint64_t steps) {
    if (LW_UNLIKELY(steps > run->fuel))
        lw_fail(run, line, "this asks for more work than a file of its size can justify");
    run->fuel -= steps;
}

#endif
