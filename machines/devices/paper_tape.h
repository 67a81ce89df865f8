/* Paper tape: one byte of a host file for each frame, with channel 1 in its lowest bit. */
#ifndef LW_MACHINES_DEVICES_PAPER_TAPE_H
#define LW_MACHINES_DEVICES_PAPER_TAPE_H

#include "machines/devices/device.h"

struct lw_paper_tape;

/* Both are NULL if the user attached no file there. */
struct lw_paper_tape *lw_paper_reader(struct lw_devices *devices, const char *unit);
struct lw_paper_tape *lw_paper_punch(struct lw_devices *devices, const char *unit);

enum lw_transfer lw_read_frame(struct lw_paper_tape *reader, uint8_t *frame);
void lw_punch_frame(struct lw_paper_tape *punch, uint8_t frame);

#endif
