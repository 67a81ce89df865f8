/* Views: how generated readers look at cells without copying them. */
#ifndef LW_OBJECT_VIEW_H
#define LW_OBJECT_VIEW_H

#include "object/run.h"

enum { LW_MOST_RECORD_ARGUMENTS = 3 };

/* Records that are decoded only when they are looked at. */
struct lw_list {
    struct lw_view view;
    uint64_t arguments[LW_MOST_RECORD_ARGUMENTS];
};

LW_INLINE struct lw_view lw_view_of(const void *cells, uint64_t count, struct lw_shape shape) {
    /* Marks are part of a cell's value here, so that a description can look at them. */
    struct lw_shape whole = {(uint8_t)(shape.bits + shape.marks), 0, shape.little};
    return (struct lw_view){cells, 0, count * whole.bits, whole, whole.bits};
}

LW_INLINE uint64_t lw_view_bits(struct lw_view view) {
    return view.end - view.at;
}

LW_INLINE uint64_t lw_view_count(struct lw_view view) {
    return view.item_bits == 8 ? lw_view_bits(view) / 8
           : view.item_bits    ? lw_view_bits(view) / view.item_bits
                               : 0;
}

LW_INLINE uint64_t lw_view_size(struct lw_view view) {
    return view.shape.bits == 8 ? (lw_view_bits(view) + 7) / 8
           : view.shape.bits    ? (lw_view_bits(view) + view.shape.bits - 1) / view.shape.bits
                                : 0;
}

LW_INLINE uint64_t lw_view_offset(struct lw_view view) {
    return view.shape.bits == 8 ? view.at / 8 : view.shape.bits ? view.at / view.shape.bits : 0;
}

LW_INLINE struct lw_view lw_view_part(struct lw_view view, uint64_t at, uint64_t end,
                                      unsigned item_bits) {
    return (struct lw_view){view.cells, at, end, view.shape, (uint8_t)item_bits};
}

LW_INLINE bool lw_view_is_octets(struct lw_view view) {
    return view.shape.bits == 8 && view.item_bits == 8 && (view.at | view.end) % 8 == 0;
}

/* An item that is known to exist. */
uint64_t lw_view_get(struct lw_view view, uint64_t index);

/* The index of the first such item, or else the count. */
uint64_t lw_view_find(struct lw_view view, uint64_t item);

uint64_t lw_view_item(struct lw_run *run, lw_line line, struct lw_view view, uint64_t index);
struct lw_view lw_view_slice(struct lw_run *run, lw_line line, struct lw_view view, uint64_t first,
                             uint64_t end);
struct lw_view lw_view_items(struct lw_run *run, lw_line line, struct lw_view view, uint64_t bits);
struct lw_view lw_view_reverse(struct lw_run *run, lw_line line, struct lw_view view);
struct lw_view lw_view_inflate(struct lw_run *run, lw_line line, struct lw_view view,
                               uint64_t size);
uint64_t lw_view_sum(struct lw_run *run, lw_line line, struct lw_view view);
bool lw_view_equal(struct lw_view a, struct lw_view b);
bool lw_view_is_padded(struct lw_view view, struct lw_view start, uint64_t fill);
bool lw_view_is_all(struct lw_view view, uint64_t item);

/* The same items, one to each cell of `shape`. Copies only if it must. */
struct lw_view lw_view_recell(struct lw_run *run, lw_line line, struct lw_view view,
                              struct lw_shape shape);

/* The bit at which `size` cells start in a view of memory, for reading a format there. */
uint64_t lw_view_format_bit(struct lw_run *run, lw_line line, struct lw_view view, uint64_t bits);

/* ---- Used by generated record readers; `from` is what remains to be read. ---- */

#define LW_CLEAR(member) memset(&(member), 0, sizeof(member))

LW_INLINE struct lw_view lw_file_view(struct lw_run *run, lw_line line, struct lw_view view,
                                      struct lw_shape shape) {
    return LW_UNLIKELY(view.shape.bits != shape.bits) ? lw_view_recell(run, line, view, shape)
                                                      : view;
}

_Noreturn void lw_fail_short(struct lw_run *run, lw_line line, const char *what, uint64_t at,
                             uint64_t end, uint64_t count, uint64_t item_bits) LW_COLD;
_Noreturn void lw_fail_outside(struct lw_run *run, lw_line line, const char *what, uint64_t offset)
    LW_COLD;

/* Passes over `count` items and returns the bit at which they start. */
LW_INLINE uint64_t lw_advance(struct lw_run *run, lw_line line, const char *what,
                              struct lw_view *from, uint64_t count, uint64_t item_bits) {
    uint64_t at = from->at;
    if (LW_UNLIKELY(count > (from->end - at) / item_bits))
        lw_fail_short(run, line, what, at, from->end, count, item_bits);
    from->at += count * item_bits;
    return at;
}

/* Takes `count` units of `unit_bits` from the front. */
LW_INLINE struct lw_view lw_take(struct lw_run *run, lw_line line, const char *what,
                                 struct lw_view *from, uint64_t count, uint64_t unit_bits) {
    uint64_t at = lw_advance(run, line, what, from, count, unit_bits);
    return lw_view_part(*from, at, from->at, from->shape.bits);
}

/* Takes all but the last `tail_bits`. */
LW_INLINE struct lw_view lw_take_rest(struct lw_run *run, lw_line line, const char *what,
                                      struct lw_view *from, uint64_t tail_bits) {
    if (LW_UNLIKELY(tail_bits > lw_view_bits(*from)))
        lw_fail_short(run, line, what, from->at, from->end, tail_bits, 1);
    return lw_take(run, line, what, from, lw_view_bits(*from) - tail_bits, 1);
}

/* Takes the items before `last`, and passes over that one too. */
struct lw_view lw_take_until(struct lw_run *run, lw_line line, const char *what,
                             struct lw_view *from, unsigned item_bits, uint64_t last);

LW_INLINE struct lw_view lw_as_items(struct lw_run *run, lw_line line, const char *what,
                                     struct lw_view view, unsigned item_bits) {
    if (LW_UNLIKELY(lw_view_bits(view) % item_bits))
        lw_fail_short(run, line, what, view.end - lw_view_bits(view) % item_bits, view.end, 1,
                      item_bits);
    view.item_bits = (uint8_t)item_bits;
    return view;
}

/* The file from an offset to its end. */
LW_INLINE struct lw_view lw_locate(struct lw_run *run, lw_line line, const char *what,
                                   uint64_t offset, unsigned cell_bits) {
    if (LW_UNLIKELY(offset > run->input.end / cell_bits))
        lw_fail_outside(run, line, what, offset);
    return lw_view_part(run->input, offset * cell_bits, run->input.end, cell_bits);
}

LW_INLINE void lw_require_cell_start(struct lw_run *run, lw_line line, uint64_t bit,
                                     unsigned cell_bits) {
    if (LW_UNLIKELY(bit % cell_bits))
        lw_fail(run, line, "a record with little-endian fields starts in the middle of a cell");
}

/* Reports a fixed field that has another value: a failure, unless the file is only being shown. */
void lw_mismatch(struct lw_run *run, lw_line line, const char *what, uint64_t found,
                 uint64_t expected) LW_COLD;

/* The same for an array, which should be `expected` and then `fill` to its end. */
void lw_check_items(struct lw_run *run, lw_line line, const char *what, struct lw_view found,
                    struct lw_view expected, uint64_t fill, const struct lw_charset *charset);

LW_INLINE void lw_require_all_read(struct lw_run *run, lw_line line, const char *what,
                                   struct lw_view rest) {
    if (LW_UNLIKELY(rest.at != rest.end))
        lw_fail(run, line, "no field accounts for the last %llu bits of %s",
                (unsigned long long)lw_view_bits(rest), what);
}

/* How to step through a list of one type of record. */
struct lw_walk {
    const char *name;
    uint64_t bits; /* of each, or 0 if each must be read to find the next */
    void (*read)(struct lw_run *run, struct lw_view *from, const uint64_t *arguments, void *record);
    void *record;
};

uint64_t lw_list_count(struct lw_run *run, struct lw_list list, struct lw_walk walk);
void lw_list_item(struct lw_run *run, lw_line line, struct lw_list list, struct lw_walk walk,
                  uint64_t index);

LW_INLINE void lw_enter(struct lw_run *run, struct lw_place *place, const char *record,
                        struct lw_view view) {
    *place = (struct lw_place){run->place, record, 0, view.cells, view.at};
    run->place = place;
}

/* Whether another record follows, of a kind that is never empty. */
LW_INLINE bool lw_next_solid(struct lw_run *run, lw_line line, struct lw_place *place,
                             struct lw_view rest) {
    if (rest.at == rest.end)
        return false;
    lw_spend(run, line, 1);
    place->ordinal++;
    place->bit = rest.at;
    LW_PREFETCH_AHEAD(rest.cells, rest.at / 8 + 1024);
    return true;
}

/* The same for any kind. A record that took no room would repeat for ever. */
LW_INLINE bool lw_next(struct lw_run *run, lw_line line, struct lw_place *place,
                       struct lw_view rest) {
    if (LW_UNLIKELY(rest.at != rest.end && place->ordinal && place->bit == rest.at))
        lw_fail(run, line, "this record is empty, so the list never ends");
    return lw_next_solid(run, line, place, rest);
}

/* The same where another must follow. */
LW_INLINE void lw_expect_next(struct lw_run *run, lw_line line, struct lw_place *place,
                              struct lw_view rest) {
    if (LW_UNLIKELY(!lw_next(run, line, place, rest))) {
        place->ordinal++;
        place->bit = rest.at;
        lw_fail(run, line, "the data ends where this record should begin");
    }
}

#endif
