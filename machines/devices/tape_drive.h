/* Magnetic tape drives. A reel is held in memory as blocks and marks, and is written to its file
 * when the run ends. */
#ifndef LW_MACHINES_DEVICES_TAPE_DRIVE_H
#define LW_MACHINES_DEVICES_TAPE_DRIVE_H

#include "machines/devices/device.h"
#include "media/medium.h"

/* The room on a reel. Each block or mark also takes up a gap of LW_GAP_CELLS. */
enum { LW_REEL_CELLS = 64 << 20, LW_GAP_CELLS = 32 };

/* How a machine's tapes sit in host files. */
struct lw_tape_format {
    /* Tape media, ending in NULL; a file kind's `media` will do. A file is read from the first that
     * decodes it and written back to the same; a new one is written to the first of all. */
    const struct lw_medium *const *media;
    struct lw_shape shape; /* of the cells in a block: frames, or whole words */
};

struct lw_tape_drive;

/* NULL if the user attached no file there, or if it is no tape image, which is reported. So ask
 * for each attached unit while loading: lw-run starts no program once an error has been reported.
 */
struct lw_tape_drive *lw_tape_drive(struct lw_devices *devices, const char *unit,
                                    struct lw_tape_format format);

/* A drive that no option attached: with a file, such as the image itself, that it can only read;
 * or with a blank reel that is thrown away. The first reports a failure and returns NULL. */
struct lw_tape_drive *lw_tape_drive_reading(struct lw_context *context, const char *path,
                                            struct lw_bytes bytes, struct lw_tape_format format);
struct lw_tape_drive *lw_scratch_tape_drive(struct lw_context *context, struct lw_shape shape);

/* Both pass one block or mark. `block` may be NULL; its cells are in forward order, and last until
 * the next write. */
enum lw_transfer lw_drive_read(struct lw_tape_drive *drive, struct lw_cells *block);
enum lw_transfer lw_drive_read_backward(struct lw_tape_drive *drive, struct lw_cells *block);

/* Both erase the rest of the reel. A block has at least one cell. A reel given with --tape is
 * refused, and a full one gives LW_AT_END. */
enum lw_transfer lw_drive_write(struct lw_tape_drive *drive, struct lw_cells block);
enum lw_transfer lw_drive_write_mark(struct lw_tape_drive *drive);

void lw_drive_rewind(struct lw_tape_drive *drive);

/* How many blocks and marks lie before the head: 0 at the load point. */
size_t lw_drive_position(const struct lw_tape_drive *drive);

#endif
