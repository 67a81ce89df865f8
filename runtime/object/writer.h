/* Where generated writers put their bits: a growing buffer, or the file itself. */
#ifndef LW_OBJECT_WRITER_H
#define LW_OBJECT_WRITER_H

#include "object/values.h"
#include "object/write.h"

/* A zeroed writer is an empty buffer. */
struct lw_writer {
    void *cells;
    uint64_t bits, capacity;
    bool viewed;    /* a view of `cells` may exist, so they must not be freed or used again */
    void *previous; /* the last record written, if its type looks back */
    const char *previous_type;

    /* Only for the file: `cells` go at offset `start`, after the extents that are complete. */
    struct lw_extents *extents;
    uint64_t start;
    bool streamed;
};

void lw_writer_grow(struct lw_run *run, lw_line line, uint64_t bits);

/* Appends zero bits to the current writer and returns where they start. */
LW_INLINE uint64_t lw_extend_output(struct lw_run *run, lw_line line, uint64_t bits) {
    struct lw_writer *out = run->out;
    if (LW_UNLIKELY(bits > out->capacity - out->bits))
        lw_writer_grow(run, line, bits);
    out->bits += bits;
    return out->bits - bits;
}

LW_INLINE void lw_put_bits(struct lw_run *run, lw_line line, struct lw_shape shape, unsigned width,
                           uint64_t value) {
    uint64_t at = lw_extend_output(run, line, width);
    lw_bits_set(run->out->cells, shape, at, width, value);
}

/* Appends each item as `item_bits` bits, or fails if one is too large. */
void lw_put_items(struct lw_run *run, lw_line line, const char *what, struct lw_view view,
                  unsigned item_bits);
void lw_put_repeated(struct lw_run *run, lw_line line, uint64_t count, unsigned item_bits,
                     uint64_t item);

/* Appends the items, then `fill` until there are `count`; fails if there are more. Returns
 * all that it wrote. */
struct lw_view lw_put_padded(struct lw_run *run, lw_line line, const char *what,
                             struct lw_view view, unsigned item_bits, uint64_t count, uint64_t fill,
                             const struct lw_charset *charset);

/* Appends the items and then `last`, which must not be among them. */
void lw_put_until(struct lw_run *run, lw_line line, const char *what, struct lw_view view,
                  unsigned item_bits, uint64_t last);

/* Appends the view's bits as they are. */
void lw_put_view(struct lw_run *run, lw_line line, struct lw_view view);

/* The `put` statement on cells or text. A large view is not copied if it goes to the file. */
void lw_put_cells(struct lw_run *run, lw_line line, struct lw_view view);
void lw_put_text(struct lw_run *run, lw_line line, struct lw_text text);

/* Fails unless an amount that the record states is the amount that is there. */
void lw_require_amount(struct lw_run *run, lw_line line, const char *what, const char *unit,
                       uint64_t found, uint64_t stated);

/* Fails if a field of `fields` (a bit for each of `names`) is set. */
void lw_refuse_fields(struct lw_run *run, lw_line line, const char *record,
                      const char *const *names, uint64_t fields, const char *complaint) LW_COLD;

/* Zeroed storage for the record before this one, until a record of another type is written. */
void *lw_previous_record(struct lw_run *run, const char *type, size_t size);

/* What has been written from bit `start` on. */
struct lw_view lw_writer_view(struct lw_run *run, struct lw_writer *writer, uint64_t start);
uint64_t lw_writer_size(const struct lw_run *run, const struct lw_writer *writer);
void lw_writer_clear(struct lw_writer *writer);

/* These act on the file, counted in its cells. */
uint64_t lw_output_position(const struct lw_run *run);
void lw_seek(struct lw_run *run, lw_line line, uint64_t offset);
void lw_place_section(struct lw_run *run, lw_line line, uint64_t section);

/* Completes the file's last extent and sorts them all. */
void lw_close_extents(struct lw_run *run);

#endif
