#include "object/view.h"

#include "media/inflate.h"
#include "object/values.h"

#include <inttypes.h>

uint64_t lw_view_get(struct lw_view view, uint64_t index) {
    uint64_t bit = view.at + index * view.item_bits;
    if (lw_view_is_octets(view))
        return ((const uint8_t *)view.cells)[bit / 8];
    if (view.item_bits == 32 && lw_is_octet_field(view.shape, bit, 32))
        return lw_bits_get(view.cells, view.shape, bit, 32);
    if (view.item_bits == view.shape.bits && view.at % view.shape.bits == 0)
        return lw_cell_get(view.cells, view.shape, bit / view.shape.bits);
    return lw_bits_get(view.cells, view.shape, bit, view.item_bits);
}

uint64_t lw_view_find(struct lw_view view, uint64_t item) {
    uint64_t count = lw_view_count(view);
    if (count && lw_view_is_octets(view) && item <= UINT8_MAX) {
        const char *start = (const char *)view.cells + view.at / 8;
        const char *found = memchr(start, (int)item, count);
        return found ? (uint64_t)(found - start) : count;
    }
    uint64_t index = 0;
    while (index < count && lw_view_get(view, index) != item)
        index++;
    return index;
}

uint64_t lw_view_item(struct lw_run *run, lw_line line, struct lw_view view, uint64_t index) {
    if (index >= lw_view_count(view))
        lw_fail(run, line, "there is no item %s among these %s", lw_run_number(run, index),
                lw_run_number(run, lw_view_count(view)));
    return lw_view_get(view, index);
}

struct lw_view lw_view_slice(struct lw_run *run, lw_line line, struct lw_view view, uint64_t first,
                             uint64_t end) {
    if (first > end || end > lw_view_count(view))
        lw_fail(run, line, "the range %s..%s lies outside 0..%s", lw_run_number(run, first),
                lw_run_number(run, end), lw_run_number(run, lw_view_count(view)));
    return lw_view_part(view, view.at + first * view.item_bits, view.at + end * view.item_bits,
                        view.item_bits);
}

struct lw_view lw_view_items(struct lw_run *run, lw_line line, struct lw_view view, uint64_t bits) {
    if (bits < 1 || bits > 64)
        lw_fail(run, line, "an item of %s bits; allowed 1..64", lw_run_number(run, bits));
    return lw_as_items(run, line, "the last item", view, (unsigned)bits);
}

static void *allocate_cells(struct lw_run *run, lw_line line, uint64_t count,
                            struct lw_shape shape) {
    lw_spend(run, line, count);
    return lw_allocate(&run->context->arena, count, lw_cell_size(shape));
}

struct lw_view lw_view_reverse(struct lw_run *run, lw_line line, struct lw_view view) {
    uint64_t count = lw_view_count(view);
    if (!count)
        return view;
    void *cells = allocate_cells(run, line, lw_view_size(view), view.shape);
    for (uint64_t i = 0; i < count; i++)
        lw_bits_set(cells, view.shape, i * view.item_bits, view.item_bits,
                    lw_view_get(view, count - 1 - i));
    return (struct lw_view){cells, 0, count * view.item_bits, view.shape, view.item_bits};
}

struct lw_view lw_view_recell(struct lw_run *run, lw_line line, struct lw_view view,
                              struct lw_shape shape) {
    uint64_t count = lw_view_count(view);
    struct lw_view result = lw_view_of(NULL, count, shape);
    unsigned bits = result.item_bits;
    if (count && view.item_bits == bits && view.shape.bits == bits &&
        lw_view_offset(view) * bits == view.at) {
        result.cells = (const char *)view.cells + lw_view_offset(view) * lw_cell_size(shape);
        return result;
    }
    void *cells = allocate_cells(run, line, count, shape);
    for (uint64_t i = 0; i < count; i++) {
        uint64_t item = lw_view_get(view, i);
        if (item > lw_mask(bits))
            lw_fail(run, line, "%s does not fit a cell of %u bits", lw_run_number(run, item), bits);
        lw_cell_set(cells, shape, i, item);
    }
    result.cells = cells;
    return result;
}

struct lw_view lw_view_inflate(struct lw_run *run, lw_line line, struct lw_view view,
                               uint64_t size) {
    const struct lw_shape octets = {8, 0, view.shape.little};
    view = lw_view_recell(run, line, view, octets);
    if (size / LW_INFLATE_MOST_EXPANSION > lw_view_count(view))
        lw_fail(run, line, "%s compressed bytes cannot expand to %s",
                lw_run_number(run, lw_view_count(view)), lw_run_number(run, size));
    uint8_t *output = lw_allocate(&run->context->arena, size, 1);
    const char *fault =
        lw_inflate((struct lw_bytes){view.cells, lw_view_count(view)}, output, size);
    if (fault)
        lw_fail(run, line, "the compressed data is damaged: %s", fault);
    lw_run_refuel(run, size);
    return lw_view_of(output, size, octets);
}

uint64_t lw_view_sum(struct lw_run *run, lw_line line, struct lw_view view) {
    uint64_t count = lw_view_count(view);
    uint64_t sum = 0;
    lw_spend(run, line, count);
    for (uint64_t i = 0; i < count; i++)
        sum += lw_view_get(view, i);
    return sum;
}

bool lw_view_equal(struct lw_view a, struct lw_view b) {
    uint64_t count = lw_view_count(a);
    if (count != lw_view_count(b))
        return false;
    for (uint64_t i = 0; i < count; i++)
        if (lw_view_get(a, i) != lw_view_get(b, i))
            return false;
    return true;
}

bool lw_view_is_all(struct lw_view view, uint64_t item) {
    for (uint64_t i = 0, count = lw_view_count(view); i < count; i++)
        if (lw_view_get(view, i) != item)
            return false;
    return true;
}

bool lw_view_is_padded(struct lw_view view, struct lw_view start, uint64_t fill) {
    uint64_t split = view.at + lw_view_count(start) * view.item_bits;
    return split <= view.end &&
           lw_view_equal(lw_view_part(view, view.at, split, view.item_bits), start) &&
           lw_view_is_all(lw_view_part(view, split, view.end, view.item_bits), fill);
}

uint64_t lw_view_format_bit(struct lw_run *run, lw_line line, struct lw_view view, uint64_t bits) {
    struct lw_shape shape = run->target->shape;
    unsigned whole = (unsigned)shape.bits + shape.marks;
    uint64_t size = (bits + shape.bits - 1) / shape.bits;
    if (lw_view_size(view) < size)
        lw_fail(run, line, "the format needs %s cells, but there are only %s",
                lw_run_number(run, size), lw_run_number(run, lw_view_size(view)));
    if (!whole || view.shape.bits != whole || view.at % whole)
        lw_fail(run, line, "a format can only be read from whole cells of memory");
    return view.at / whole * shape.bits;
}

struct lw_view lw_take_until(struct lw_run *run, lw_line line, const char *what,
                             struct lw_view *from, unsigned item_bits, uint64_t last) {
    struct lw_view rest = lw_view_part(*from, from->at, from->end, item_bits);
    uint64_t count = lw_view_find(rest, last);
    if (count == lw_view_count(rest))
        lw_fail(run, line, "%s is cut short: its closing %s is missing", what,
                lw_run_number(run, last));
    lw_spend(run, line, count);
    rest.end = rest.at + count * item_bits;
    from->at = rest.end + item_bits;
    return rest;
}

/* An amount of bits in the file's own unit where it is whole cells. */
static const char *amount(struct lw_run *run, uint64_t count, uint64_t item_bits) {
    struct lw_arena *arena = &run->context->arena;
    unsigned cell = run->target->file_shape.bits;
    if (count > UINT64_MAX / item_bits)
        return lw_format(arena, "%" PRIu64 " times %" PRIu64 " bits", count, item_bits);
    uint64_t bits = count * item_bits;
    const char *unit = bits % cell ? "bit" : cell == 8 ? "byte" : "cell";
    uint64_t units = bits % cell ? bits : bits / cell;
    return lw_format(arena, "%" PRIu64 " %s%s", units, unit, units == 1 ? "" : "s");
}

_Noreturn void lw_fail_short(struct lw_run *run, lw_line line, const char *what, uint64_t at,
                             uint64_t end, uint64_t count, uint64_t item_bits) {
    lw_fail(run, line, "%s is cut short: it needs %s, and has %s", what,
            amount(run, count, item_bits), amount(run, end - at, 1));
}

_Noreturn void lw_fail_outside(struct lw_run *run, lw_line line, const char *what,
                               uint64_t offset) {
    lw_fail(run, line, "%s is said to be at offset %s, but the file ends at %s", what,
            lw_run_number(run, offset), lw_run_number(run, lw_view_size(run->input)));
}

static void report_mismatch(struct lw_run *run, lw_line line, const char *what, const char *found,
                            const char *expected) {
    const char *text =
        lw_format(&run->context->arena, "%s is %s, but should be %s", what, found, expected);
    if (!run->node)
        lw_fail(run, line, "%s", text);
    lw_run_report(run, LW_WARNING, line, text);
}

void lw_mismatch(struct lw_run *run, lw_line line, const char *what, uint64_t found,
                 uint64_t expected) {
    report_mismatch(run, line, what, lw_run_number(run, found), lw_run_number(run, expected));
}

static const char *items_text(struct lw_run *run, struct lw_view view,
                              const struct lw_charset *charset) {
    enum { MOST_SHOWN = 16 };
    struct lw_arena *arena = &run->context->arena;
    if (charset)
        return lw_format(arena, "'%s'", lw_printable(arena, lw_decode_text(run, view, charset)));
    const char *text = "";
    for (uint64_t i = 0; i < lw_view_count(view) && i < MOST_SHOWN; i++)
        text = lw_format(arena, "%s%s%s", text, i ? " " : "",
                         lw_run_number(run, lw_view_get(view, i)));
    return lw_format(arena, "[%s%s]", text, lw_view_count(view) > MOST_SHOWN ? " ..." : "");
}

void lw_check_items(struct lw_run *run, lw_line line, const char *what, struct lw_view found,
                    struct lw_view expected, uint64_t fill, const struct lw_charset *charset) {
    if (lw_view_is_padded(found, expected, fill))
        return;
    report_mismatch(run, line, what, items_text(run, found, charset),
                    lw_view_bits(expected)
                        ? items_text(run, expected, charset)
                        : lw_format(&run->context->arena, "all %s", lw_run_number(run, fill)));
}

/* Reads up to `count` records, and returns how many there were. */
static uint64_t walk_list(struct lw_run *run, struct lw_list list, struct lw_walk walk,
                          uint64_t first, uint64_t count) {
    struct lw_place place;
    lw_enter(run, &place, walk.name, list.view);
    place.ordinal = first;
    place.bit = UINT64_MAX;
    while (place.ordinal - first < count && lw_next(run, NULL, &place, list.view))
        walk.read(run, &list.view, list.arguments, walk.record);
    run->place = place.outer;
    return place.ordinal - first;
}

uint64_t lw_list_count(struct lw_run *run, struct lw_list list, struct lw_walk walk) {
    return walk.bits ? lw_view_bits(list.view) / walk.bits
                     : walk_list(run, list, walk, 0, UINT64_MAX);
}

void lw_list_item(struct lw_run *run, lw_line line, struct lw_list list, struct lw_walk walk,
                  uint64_t index) {
    if (walk.bits && index < lw_list_count(run, list, walk)) {
        list.view.at += index * walk.bits;
        walk_list(run, list, walk, index, 1);
    } else if (walk.bits || walk_list(run, list, walk, 0, index + 1) <= index) {
        lw_fail(run, line, "there is no %s with index %s; there are %s", walk.name,
                lw_run_number(run, index), lw_run_number(run, lw_list_count(run, list, walk)));
    }
}
