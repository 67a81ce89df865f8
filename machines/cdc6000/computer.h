/* A CDC 6400 as one job sees it: the central processor, its field of memory, and SCOPE. */
#ifndef LW_MACHINES_CDC6000_COMPUTER_H
#define LW_MACHINES_CDC6000_COMPUTER_H

#include "base/names.h"
#include "cdc6000.h"
#include "machines/machine.h"

enum {
    CDC_MEMORY_WORDS = 1 << 17,
    CDC_EXTENDED_WORDS = 1 << 17,
    CDC_PARCELS = CDC6000_PARCELS,
    CDC_PARCEL_BITS = CDC6000_PARCEL_BITS,
    CDC_ALL_ERROR_EXITS = 7,
};

struct cdc_decoded {
    uint32_t K;
    uint8_t operation, to, i, j, k;
    uint8_t parcels; /* 0 if it is no instruction */
};

/* A word that has been run, and the instruction that starts at each parcel. */
struct cdc_decoded_word {
    uint64_t word;
    bool known;
    struct cdc_decoded at[CDC_PARCELS];
};

struct cdc_computer {
    struct lw_job *job;
    uint64_t x[8], a[8], b[8];
    uint64_t p;
    unsigned parcel;
    uint64_t field_length;
    unsigned masked_exits; /* the error conditions that do not stop the program */
    enum lw_progress progress;

    uint64_t *memory, *extended;
    struct cdc_decoded_word *decoded; /* by address */

    const struct lw_module *program; /* section n is the record at disk address n of SYSLMOD */
    struct lw_names files;
    uint64_t disk_words; /* in all scratch files */

    const char **routines; /* by address; NULL without a profile */
    struct lw_names routine_names;
};

/* The processor (processor.c), as lw_machine.run. */
enum lw_progress lw_cdc_run(void *state, uint64_t most, uint64_t *done);

/* Serves the request in word 1, if there is one, and clears it (monitor.c). */
enum lw_progress lw_cdc_serve(struct cdc_computer *computer);

/* Does what the FET at that address asks (files.c). */
enum lw_progress lw_cdc_transfer(struct cdc_computer *computer, uint64_t address);

/* Reports that `what` lies outside the field, unless it does not. */
bool lw_cdc_in_field(const struct cdc_computer *computer, const char *what, uint64_t address,
                     uint64_t length);

/* ---- Profiles (routines.c) ---- */

/* As lw_machine.routine; and to be told of each record of the program that is loaded. */
const char *lw_cdc_routine(void *state);
void lw_cdc_note_routines(struct cdc_computer *computer, const struct lw_section *record);

/* ---- Text (lines.c) ---- */

enum { CDC_WORD_CHARACTERS = 10 };

/* Gives a word's characters. Returns how many are text: a line's last word ends in zeros. */
size_t lw_cdc_characters(uint64_t word, uint8_t codes[CDC_WORD_CHARACTERS]);

/* The text of a line of at most `most` words, in the context's scratch arena. */
const char *lw_cdc_line_text(const struct lw_job *job, const uint64_t *words, uint64_t most);

#endif
