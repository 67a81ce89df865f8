/* PDT and PCB. A transfer is over as soon as it starts, so no channel or device is ever busy. */
#ifndef LW_MACHINES_NEAC2200_PERIPHERALS_H
#define LW_MACHINES_NEAC2200_PERIPHERALS_H

#include "machines/machine.h"
#include "machines/neac2200/cpu.h"

enum { LW_NEAC_DRIVES = 8 };

struct lw_neac_drive {
    struct lw_tape_drive *tape; /* NULL if nothing is mounted */
    enum lw_transfer outcome;   /* of the last transfer */
};

struct lw_neac_peripherals {
    struct lw_job *job;
    struct lw_neac_cpu *cpu;
    struct lw_neac_drive drives[LW_NEAC_DRIVES];
};

void lw_neac_mount_tapes(struct lw_neac_peripherals *peripherals);

/* Each carries out the processor's instruction in hand. */
enum lw_progress lw_neac_transfer(struct lw_neac_peripherals *peripherals);
enum lw_progress lw_neac_control(struct lw_neac_peripherals *peripherals);

#endif
