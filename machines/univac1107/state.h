/* The UNIVAC 1107 as lw-run has it: processor, channels, equipment and Executive. */
#ifndef LW_MACHINES_UNIVAC1107_STATE_H
#define LW_MACHINES_UNIVAC1107_STATE_H

#include "machines/machine.h"
#include "machines/univac1107/words.h"

enum { CHANNEL_COUNT = 16, UNIT_COUNT = 16, DRUM_PAGE_WORDS = 1 << 12 };

/* In the order of their monitor interrupts. */
enum buffer_kind { INPUT_BUFFER, OUTPUT_BUFFER, FUNCTION_BUFFER };

struct channel {
    bool active[2], monitored[2]; /* the input and the output buffer */
    bool has_function;
    uint64_t function; /* it waits for the buffer that it needs */
    struct lw_tape_drive *tapes[UNIT_COUNT];
    uint64_t *drum_pages[UNIVAC1107_DRUM_ADDRESSES / DRUM_PAGE_WORDS];
};

enum order_kind { UNKNOWN_ORDER, PLAIN_ORDER, REPEATED_ORDER, MASKED_ORDER };

/* An instruction is decoded again only if its word has changed. */
struct order {
    uint64_t word;
    uint16_t u;
    uint8_t kind, operation, j, a, x;
    bool h, i;
};

struct univac {
    struct lw_job *job;
    uint64_t core[UNIVAC1107_CORE_WORDS];
    uint64_t film[UNIVAC1107_FILM_WORDS];
    struct order orders[UNIVAC1107_CORE_WORDS];
    uint64_t here; /* the address of the instruction that is running */
    uint64_t next;
    bool overflow, carry;
    unsigned switches; /* a bit for each jump switch that is set */

    uint64_t interrupts; /* a bit for each monitor interrupt that waits */
    bool in_interrupt;   /* no other is taken until AAIJ */
    struct channel channels[CHANNEL_COUNT];
    uint64_t block[UNIVAC1107_CORE_WORDS]; /* the words that are on their way */
};

LW_INLINE uint64_t in_core(uint64_t address) {
    return address % UNIVAC1107_CORE_WORDS;
}

LW_INLINE bool interrupt_is_due(const struct univac *univac) {
    return univac->interrupts && !univac->in_interrupt;
}

/* ---- processor.c ---- */

enum lw_progress lw_1107_run(void *state, uint64_t most, uint64_t *done);

/* ---- equipment.c ---- */

/* Opens the tapes that the user attached. Reports a failure. */
bool lw_1107_mount_tapes(struct univac *univac);
void lw_1107_rewind_tapes(struct univac *univac);

/* The next word of a buffer that has one left. */
uint64_t *lw_1107_step_access(struct univac *univac, uint64_t *access);

/* Does what a function word asks, moving words as `access` says and stepping it. */
enum lw_transfer lw_1107_transfer(struct univac *univac, unsigned channel, uint64_t function,
                                  uint64_t *access);

/* The buffer through which the function moves words; FUNCTION_BUFFER if it moves none. */
enum buffer_kind lw_1107_buffer_of(uint64_t function);

/* ---- channels.c ---- */

enum lw_progress lw_1107_start_buffer(struct univac *univac, unsigned channel,
                                      enum buffer_kind kind, uint64_t access, bool monitored);

/* Both give the address of the instruction of the first monitor interrupt that waits. */
uint64_t lw_1107_first_interrupt(const struct univac *univac);
uint64_t lw_1107_take_interrupt(struct univac *univac);

/* ---- executive.c ---- */

/* Whether the instruction in hand is an entry of the Executive, and not a word of the program. */
bool lw_1107_is_executive_entry(const struct univac *univac);
enum lw_progress lw_1107_enter_executive(struct univac *univac);

/* Handles an error for which the program has no instruction in the interrupt's location. */
enum lw_progress lw_1107_recover(struct univac *univac, int fault);

enum lw_progress lw_1107_halt(struct univac *univac);

#endif
