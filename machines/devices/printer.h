/* Devices that write a machine's character codes as lines of host text: printers, the console's
 * typewriter and card punches. Blanks at the end of a line are dropped. */
#ifndef LW_MACHINES_DEVICES_PRINTER_H
#define LW_MACHINES_DEVICES_PRINTER_H

#include "machines/devices/device.h"

struct lw_printer;

/* The printer "" is standard output unless the user gave --printer; any other is NULL if no file
 * was attached. */
struct lw_printer *lw_printer(struct lw_devices *devices, const char *unit);

/* Standard output, unless the user gave --console-log. */
struct lw_printer *lw_typewriter(struct lw_devices *devices);

/* NULL if the user attached no file there. */
struct lw_printer *lw_card_punch(struct lw_devices *devices, const char *unit);

/* Adds to the line in hand. A code that the set gives as "\n" ends the line; any other that has no
 * visible character prints as a blank. */
void lw_print(struct lw_printer *printer, const uint8_t *codes, size_t count);

/* The same for UTF-8, such as a supervisor's own message. */
void lw_print_text(struct lw_printer *printer, struct lw_text text);

/* Returns the carriage and moves the paper. With 0 lines, what follows overprints the line. */
void lw_feed_lines(struct lw_printer *printer, unsigned lines);

/* Ends the line in hand, if anything is on it, and writes a form feed. */
void lw_new_page(struct lw_printer *printer);

/* Writes one whole line. A code that has no visible character is refused. */
enum lw_transfer lw_punch_card(struct lw_printer *punch, const uint8_t *codes, size_t count);

#endif
