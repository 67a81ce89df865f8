/* Devices that read lines of host text as a machine's character codes: card readers and the
 * console's keyboard. A binary deck is in `lw_attachment(...)->bytes`, for a medium to decode. */
#ifndef LW_MACHINES_DEVICES_READER_H
#define LW_MACHINES_DEVICES_READER_H

#include "machines/devices/device.h"

struct lw_line_reader;

/* NULL if the user attached no file there. */
struct lw_line_reader *lw_card_reader(struct lw_devices *devices, const char *unit);

/* Standard input, unless the user gave --console. */
struct lw_line_reader *lw_keyboard(struct lw_devices *devices);

/* Reads a line into all `columns` codes, padded with blanks; a tab goes to the next multiple of 8.
 * `length`, which may be NULL, gets the count without trailing blanks. A line that is too long, or
 * a character that the set lacks, is refused. */
enum lw_transfer lw_read_line(struct lw_line_reader *reader, uint8_t *codes, size_t columns,
                              size_t *length);

/* Goes back to the first line of a file. */
void lw_reader_restart(struct lw_line_reader *reader);

#endif
