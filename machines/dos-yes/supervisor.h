/* The supervisor of DOS YeS, as far as one job in one partition can see it. It is C, not System/360
 * code: the processor runs the program, and hands over at each SVC or program check. */
#ifndef LW_MACHINES_DOS_YES_SUPERVISOR_H
#define LW_MACHINES_DOS_YES_SUPERVISOR_H

#include "dos-yes.h"
#include "loaders/dos-yes/core_image.h"
#include "loaders/dos-yes/partitions.h"
#include "machines/machine.h"
#include "machines/s360/cpu.h"

enum {
    LW_DOS_NAME_SIZE = 8,
    LW_DOS_UNIT_CLASSES = 2,
    LW_DOS_COMMUNICATION_REGION = 0x200,
    LW_DOS_STORAGE_LIMITS = LW_DOS_COMMUNICATION_REGION + DOS_YES_communication_region_BITS / 8,
};

/* What the options say of the system and the job. */
struct lw_dos_generation {
    bool is_set;
    struct lw_dos_system system;
    uint32_t partition_size;
    bool relocates; /* FOPT RL=YES */
    const char *phase;
    const char *date;
    uint8_t upsi;
};

struct lw_dos_supervisor {
    struct lw_job *job;
    struct lw_dos_generation generation;
    struct lw_s360 cpu;
    struct lw_dos_images library;
    uint32_t partition_start, partition_end;
    uint32_t save_area;
    bool started;          /* the program has had control */
    bool misread_rl_phase; /* this supervisor took one for a standard phase */
    bool at_end[LW_DOS_UNIT_CLASSES][UINT8_MAX + 1]; /* the units that have said end of file */
};

/* A function below that returns false or NULL has cancelled the job, or reported bad usage. */

/* ---- generation.c ---- */

extern const struct lw_option lw_dos_options[];
bool lw_dos_take_option(void *state, struct lw_job *job, struct lw_argument argument);

/* Makes storage, the partition and its communication region. */
bool lw_dos_generate(struct lw_dos_supervisor *supervisor);

/* Eight characters of the machine's code, side by side. */
uint64_t lw_dos_pack_name(const struct lw_dos_supervisor *supervisor, struct lw_text text);

/* ---- supervisor.c ---- */

bool lw_dos_cancel(const struct lw_dos_supervisor *supervisor, const char *format, ...)
    LW_PRINTF(2, 3);

/* The bytes at an address that the program gave. `what` names them in the message. Those that the
 * supervisor will change must be in the partition. */
uint8_t *lw_dos_readable(const struct lw_dos_supervisor *supervisor, const char *what,
                         uint32_t address, uint32_t size);
uint8_t *lw_dos_writable(const struct lw_dos_supervisor *supervisor, const char *what,
                         uint32_t address, uint32_t size);

/* ---- fetch.c: the system loader ---- */

/* Loads the job's first phase and gives it control. */
bool lw_dos_execute(struct lw_dos_supervisor *supervisor);

bool lw_dos_svc_fetch(struct lw_dos_supervisor *supervisor);
bool lw_dos_svc_load(struct lw_dos_supervisor *supervisor);
bool lw_dos_svc_load_address(struct lw_dos_supervisor *supervisor);
bool lw_dos_svc_transient(struct lw_dos_supervisor *supervisor);

/* ---- channel.c ---- */

bool lw_dos_svc_excp(struct lw_dos_supervisor *supervisor);
bool lw_dos_svc_wait(struct lw_dos_supervisor *supervisor);

#endif
