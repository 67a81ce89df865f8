/* The System/360 processor in the problem state, as a part that a supervisor drives.
 *
 * It runs until something would interrupt it, and then returns with the PSW as the old PSW would
 * be. The supervisor may change anything, and call again. */
#ifndef LW_MACHINES_S360_CPU_H
#define LW_MACHINES_S360_CPU_H

#include <setjmp.h>
#include <stdbool.h>
#include <stdint.h>

enum { LW_S360_ADDRESS_MASK = 0xffffff };

/* The interruption codes of a program check. */
enum lw_s360_check {
    LW_S360_NO_CHECK,
    LW_S360_OPERATION,
    LW_S360_PRIVILEGED_OPERATION,
    LW_S360_EXECUTE,
    LW_S360_PROTECTION,
    LW_S360_ADDRESSING,
    LW_S360_SPECIFICATION,
    LW_S360_DATA,
    LW_S360_FIXED_POINT_OVERFLOW,
    LW_S360_FIXED_POINT_DIVIDE,
    LW_S360_DECIMAL_OVERFLOW,
    LW_S360_DECIMAL_DIVIDE,
    LW_S360_EXPONENT_OVERFLOW,
    LW_S360_EXPONENT_UNDERFLOW,
    LW_S360_SIGNIFICANCE,
    LW_S360_FLOATING_POINT_DIVIDE,
};

/* The bits of the program mask. */
enum {
    LW_S360_MASK_FIXED_POINT_OVERFLOW = 8,
    LW_S360_MASK_DECIMAL_OVERFLOW = 4,
    LW_S360_MASK_EXPONENT_UNDERFLOW = 2,
    LW_S360_MASK_SIGNIFICANCE = 1,
};

struct lw_s360_psw {
    uint32_t address; /* of the next instruction */
    unsigned condition;
    unsigned program_mask;
    unsigned code;   /* the SVC's number, or an enum lw_s360_check */
    unsigned length; /* in bytes, of the instruction (or the EX) that interrupted; 0 if it could
                        not be fetched. So it lies at `address - length`. */
};

struct lw_s360 {
    uint32_t registers[16];
    uint64_t floats[4]; /* registers 0, 2, 4 and 6 */
    struct lw_s360_psw psw;

    uint8_t *storage;
    uint32_t storage_size; /* a multiple of 8, at most 16 MiB */
    /* In place of storage keys: a store outside this range is a protection exception. */
    uint32_t writable_start, writable_end;

    /* The processor's own, during a run. */
    jmp_buf *escape;
    uint64_t steps;
};

enum lw_s360_event { LW_S360_OUT_OF_STEPS, LW_S360_SUPERVISOR_CALL, LW_S360_PROGRAM_CHECK };

/* Runs at most `most` instructions, and sets `done` to their number. One that interrupts counts. */
enum lw_s360_event lw_s360_run(struct lw_s360 *cpu, uint64_t most, uint64_t *done);

/* "operation", "fixed-point divide" and so on. */
const char *lw_s360_check_name(enum lw_s360_check check);

/* What a machine built on this processor returns from its `next`. The text of the registers is put
 * in `arena`. */
struct lw_arena;
struct lw_next_instruction lw_s360_next(const struct lw_s360 *cpu, struct lw_arena *arena);

#endif
