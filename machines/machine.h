/* What lw-run knows of an emulator, and what it gives to one.
 *
 * lw-run chooses a machine, gives it zeroed state, and calls `option` for each of its options,
 * `load` once, `run` until the program ends, and then `finish`. It sees to the step limit, the
 * trace, the core file and the files of the devices. */
#ifndef LW_MACHINES_MACHINE_H
#define LW_MACHINES_MACHINE_H

#include "machines/devices/device.h"
#include "object/read.h"
#include "tools/tool_options.h"

/* A machine numbers its options from here. */
enum { LW_FIRST_MACHINE_OPTION = LW_FIRST_OPTION + 100 };

/* One run of one program. It lives as long as the machine's state. */
struct lw_job {
    struct lw_context *context;
    const struct lw_target *target;
    struct lw_devices *devices;
    FILE *trace; /* NULL without --trace */
    bool load_only;

    /* The image; not yet set when `option` is called. */
    const char *path;
    struct lw_bytes bytes;
    const struct lw_file_kind *kind; /* the machine's kind that recognises it, or else its first */
};

enum lw_progress {
    LW_RUNNING, /* call again */
    LW_ENDED,   /* the program came to its proper end */
    LW_STOPPED, /* it cannot go on, and the reason has been reported */
};

/* Where the instruction that will run next is. */
struct lw_next_instruction {
    uint64_t address;        /* as the trace and messages show it, and P for the disassembler */
    const void *cells;       /* the cell at that address; NULL if there is none */
    uint64_t cell_count;     /* how many may be read from there */
    unsigned bit;            /* at which it starts, in the first cell */
    const uint64_t *options; /* of the instruction set; NULL for their usual values */
    const char *registers; /* shown after it, or NULL; may be in the context's scratch arena, which
                              each traced step resets */
};

struct lw_machine {
    const struct lw_target *target;
    /* The target's file kinds that it runs, ending in NULL. NULL stands for just "image". */
    const char *const *file_kinds;
    size_t state_size;

    /* NULL if it has none. Machines may share a spelling if all give it a value, or none does. */
    const struct lw_option *options;
    /* False, once reported, is bad usage. */
    bool (*option)(void *state, struct lw_job *job, struct lw_argument argument);

    /* Whether the user may attach a file there. `unit` is in capitals, and "" if none was named.
     * NULL if there is nothing but the printer and the console. */
    bool (*has_unit)(enum lw_device_kind kind, const char *unit);
    const char *units; /* the same in words, for --help and messages: "--reader, --tape 0..7" */

    /* Reads the image into memory, and readies the processor. Reports a failure. */
    bool (*load)(void *state, struct lw_job *job);

    /* Runs at most `most` instructions (1 while tracing, else millions), and sets `done` to how
     * many it ran. It may return early, but with LW_RUNNING `done` must be at least 1. */
    enum lw_progress (*run)(void *state, uint64_t most, uint64_t *done);

    struct lw_next_instruction (*next)(void *state);

    /* All of memory, in the target's shape. */
    struct lw_cells (*memory)(void *state);

    /* For --profile, which is refused if this is NULL: the name of the routine that holds the next
     * instruction, which lasts as long as the run. NULL for code that only carries a call. */
    const char *(*routine)(void *state);

    /* May be NULL. Called however the run ended, if `load` succeeded. Reports a failure. */
    bool (*finish)(void *state, enum lw_progress progress);
};

/* The machines of this program, ending in NULL. `MACHINES += some_name` in a makefile fragment
 * brings in `lw_machine_some_name`. */
extern const struct lw_machine *const lw_machines[];

/* Adds a line about an event, such as a load, to the trace, if there is one. */
void lw_trace_event(const struct lw_job *job, const char *format, ...) LW_PRINTF(2, 3);

/* Reports "IMAGE: error: at ADDRESS: TEXT", and returns LW_STOPPED. */
enum lw_progress lw_stop(const struct lw_job *job, uint64_t address, const char *format, ...)
    LW_PRINTF(3, 4) LW_COLD;

/* Reads the image as `job->kind`, and copies the loaded sections of its first module to their
 * addresses in `memory`, which has `size` cells. Reports a failure and returns NULL. */
const struct lw_module *lw_load_image(const struct lw_job *job, void *memory, uint64_t size);

#endif
