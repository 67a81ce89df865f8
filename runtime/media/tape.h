/* Tapes and decks as arrays of blocks.
 *
 * A medium with blocks decodes to one array of cells, in which each block follows its length. The
 * length takes the fewest whole cells that hold 32 bits. */
#ifndef LW_MEDIA_TAPE_H
#define LW_MEDIA_TAPE_H

#include "media/medium.h"

/* A vector of blocks; one with no cells is a tape mark. */
struct lw_tape {
    struct lw_cells *items;
    size_t count, capacity;
};

/* Appends the blocks of a host file. On a medium without blocks, the whole file is one. Reports a
 * failure. */
bool lw_read_tape(struct lw_context *context, const struct lw_medium *medium, const char *path,
                  struct lw_bytes bytes, struct lw_shape shape, struct lw_tape *tape);

/* The host file, for lw_write_file. A medium without blocks runs them together. Reports a failure,
 * such as a block that is too long for a card. */
bool lw_encode_tape(struct lw_context *context, const struct lw_medium *medium,
                    const struct lw_tape *tape, struct lw_shape shape, struct lw_bytes *bytes);

/* Between blocks and the cells that a description sees. The blocks are views of `cells`; a length
 * that overruns them is reported. */
struct lw_cells lw_join_blocks(struct lw_arena *arena, const struct lw_tape *tape,
                               struct lw_shape shape);
bool lw_split_blocks(struct lw_context *context, struct lw_cells cells, struct lw_shape shape,
                     struct lw_tape *tape);

#endif
