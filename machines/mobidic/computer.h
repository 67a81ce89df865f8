/* The state of a MOBIDIC, and what its parts ask of each other. */
#ifndef LW_MACHINES_MOBIDIC_COMPUTER_H
#define LW_MACHINES_MOBIDIC_COMPUTER_H

#include "machines/machine.h"
#include "machines/mobidic/arithmetic.h"
#include "mobidic.h"

enum { MOBIDIC_INDEX_REGISTERS = MOBIDIC_IR4 - MOBIDIC_IR1 + 1 };

/* An order as the decoder gave it. It holds while memory still has `word` at its address. */
struct mobidic_order {
    uint64_t word;
    uint16_t a;
    uint16_t m;        /* or the `to` of MOV, or a transfer's count */
    uint8_t i;         /* or a transfer's device */
    uint8_t operation; /* enum mobidic_operation */
};

/* What a device number is bound to. Only the Flexowriter has more than one of these. */
struct mobidic_unit {
    struct lw_line_reader *reader;
    struct lw_printer *printer;
    struct lw_tape_drive *drive;
    struct lw_paper_tape *paper_reader, *paper_punch;
};

struct mobidic_computer {
    struct mobidic_pair pair;
    uint64_t b, switches;
    uint32_t index[1 + MOBIDIC_INDEX_REGISTERS]; /* the first is always 0 */
    uint32_t next, return_address;
    uint32_t current; /* the address of the order in hand */
    enum lw_progress progress;
    bool flip_flops[MOBIDIC_TXT + 1];

    /* While RPT is in force. */
    uint32_t repeats_left, repeat_step, repeat_offset;

    uint32_t size; /* of memory */
    uint64_t *memory;
    struct mobidic_order *orders;
    struct mobidic_unit units[MOBIDIC_DEVICES];

    struct lw_job *job;
    const char *program; /* to load from a systems tape */
    bool shows_halts;
};

/* processor.c */
enum lw_progress lw_mobidic_run(void *state, uint64_t most, uint64_t *done);

/* Stops the run at the order in hand. Only the first reason is reported. */
void lw_mobidic_stop(struct mobidic_computer *computer, const char *format, ...) LW_PRINTF(2, 3)
    LW_COLD;

/* transfers.c: any of the nine input and output orders. */
void lw_mobidic_transfer(struct mobidic_computer *computer, struct mobidic_order order);

/* units.c */
bool lw_mobidic_has_unit(enum lw_device_kind kind, const char *unit);
const char *lw_mobidic_unit_name(struct lw_arena *arena, unsigned device);

/* Gives each device the file that the user attached to it. Reports a failure. */
bool lw_mobidic_bind_units(struct mobidic_computer *computer);

#endif
