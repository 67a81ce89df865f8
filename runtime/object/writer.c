#include "object/writer.h"

#include "object/draft.h"

#include <inttypes.h>
#include <stdlib.h>

enum { SMALLEST_BUFFER = 64, WORTH_AN_EXTENT = 4096 };
#define LARGEST_FILE (UINT64_C(1) << 44)

void lw_writer_grow(struct lw_run *run, lw_line line, uint64_t bits) {
    struct lw_writer *out = run->out;
    struct lw_arena *arena = &run->context->arena;
    struct lw_shape shape = run->target->file_shape;
    uint64_t cell_bits = lw_max(shape.bits, 1);
    lw_spend(run, line, bits / cell_bits);
    size_t count = 2 * ((out->bits + bits) / cell_bits) + SMALLEST_BUFFER;
    size_t old_size = out->capacity / cell_bits * lw_cell_size(shape);
    void *old = out->cells;
    /* Both ways give fresh memory, which is zero beyond what is copied. */
    out->cells = lw_enlarge(arena, out->viewed ? NULL : old, old_size, count * lw_cell_size(shape));
    if (out->viewed && old)
        memcpy(out->cells, old, old_size);
    out->capacity = count * shape.bits;
    out->viewed = false;
}

static bool is_whole_cells(struct lw_view view, struct lw_shape shape) {
    return view.shape.bits == shape.bits && view.at % shape.bits == 0 && view.end % shape.bits == 0;
}

static const void *first_cell(struct lw_view view) {
    return (const char *)view.cells + lw_view_offset(view) * lw_cell_size(view.shape);
}

void lw_put_view(struct lw_run *run, lw_line line, struct lw_view view) {
    struct lw_shape shape = run->target->file_shape;
    uint64_t bits = lw_view_bits(view);
    if (!bits || !view.shape.bits)
        return;
    uint64_t at = lw_extend_output(run, line, bits);
    if (shape.bits == 8 && view.shape.bits == 8 && (view.at | view.end | at) % 8 == 0) {
        memcpy((char *)run->out->cells + at / 8, (const char *)view.cells + view.at / 8, bits / 8);
        return;
    }
    /* Bits keep their order, whatever the order of the cells within a field. */
    shape.little = view.shape.little = false;
    for (uint64_t done = 0; done < bits; done += shape.bits) {
        unsigned width = (unsigned)lw_min(shape.bits, bits - done);
        lw_bits_set(run->out->cells, shape, at + done, width,
                    lw_bits_get(view.cells, view.shape, view.at + done, width));
    }
}

void lw_put_items(struct lw_run *run, lw_line line, const char *what, struct lw_view view,
                  unsigned item_bits) {
    struct lw_shape shape = run->target->file_shape;
    if (view.item_bits == item_bits && view.shape.bits == shape.bits && item_bits == shape.bits) {
        lw_put_view(run, line, view);
        return;
    }
    for (uint64_t i = 0, count = lw_view_count(view); i < count; i++) {
        uint64_t item = lw_view_get(view, i);
        if (item > lw_mask(item_bits))
            lw_fail(run, line, "item %" PRIu64 " of %s is %s, which does not fit %u bits", i, what,
                    lw_run_number(run, item), item_bits);
        lw_put_bits(run, line, shape, item_bits, item);
    }
}

void lw_put_repeated(struct lw_run *run, lw_line line, uint64_t count, unsigned item_bits,
                     uint64_t item) {
    lw_spend(run, line, count);
    uint64_t at = lw_extend_output(run, line, count * item_bits);
    for (uint64_t i = 0; item && i < count; i++)
        lw_bits_set(run->out->cells, run->target->file_shape, at + i * item_bits, item_bits, item);
}

struct lw_view lw_put_padded(struct lw_run *run, lw_line line, const char *what,
                             struct lw_view view, unsigned item_bits, uint64_t count, uint64_t fill,
                             const struct lw_charset *charset) {
    uint64_t given = lw_view_count(view);
    if (lw_less(count, given) && charset)
        lw_fail(run, line, "'%s' has %" PRIu64 " characters, and %s has room for %" PRId64,
                lw_printable(&run->context->arena, lw_decode_text(run, view, charset)), given, what,
                (int64_t)count);
    if (lw_less(count, given))
        lw_fail(run, line, "%s has %" PRIu64 " items, and room for %" PRId64, what, given,
                (int64_t)count);
    uint64_t start = run->out->bits;
    lw_put_items(run, line, what, view, item_bits);
    lw_put_repeated(run, line, count - given, item_bits, fill);
    view = lw_writer_view(run, run->out, start);
    view.item_bits = (uint8_t)item_bits;
    return view;
}

void lw_put_until(struct lw_run *run, lw_line line, const char *what, struct lw_view view,
                  unsigned item_bits, uint64_t last) {
    if (lw_view_find(view, last) < lw_view_count(view))
        lw_fail(run, line, "%s holds %s, which would end it", what, lw_run_number(run, last));
    lw_put_items(run, line, what, view, item_bits);
    lw_put_repeated(run, line, 1, item_bits, last);
}

static void add_extent(struct lw_run *run, struct lw_cells cells,
                       const struct lw_section *section) {
    struct lw_writer *file = run->file;
    if (cells.count)
        LW_PUSH(&run->context->arena, file->extents,
                (struct lw_extent){file->start, cells, section});
    if (cells.count && section && file->extents->on_placed)
        file->extents->on_placed(file->extents, &file->extents->items[file->extents->count - 1]);
    file->start += cells.count;
}

static void end_extent(struct lw_run *run, lw_line line) {
    struct lw_writer *file = run->file;
    unsigned cell_bits = run->target->file_shape.bits;
    if (file->bits % cell_bits)
        lw_fail(run, line,
                "what was written ends in the middle of a cell, after %u of its %u bits\n"
                "  records must add up to whole cells of the file; see the machine's file_cell",
                (unsigned)(file->bits % cell_bits), cell_bits);
    add_extent(run, (struct lw_cells){file->cells, file->bits / cell_bits}, NULL);
    file->viewed = true;
    lw_writer_clear(file);
}

void lw_put_cells(struct lw_run *run, lw_line line, struct lw_view view) {
    struct lw_shape shape = run->target->file_shape;
    if (lw_view_size(view) >= WORTH_AN_EXTENT && run->out == run->file &&
        run->out->bits % shape.bits == 0 && is_whole_cells(view, shape)) {
        end_extent(run, line);
        add_extent(run, (struct lw_cells){first_cell(view), lw_view_size(view)}, NULL);
    } else if (view.shape.bits == shape.bits) {
        lw_put_view(run, line, view);
    } else {
        lw_put_items(run, line, "these cells", view, view.item_bits);
    }
}

void lw_put_text(struct lw_run *run, lw_line line, struct lw_text text) {
    const struct lw_charset *charset = run->target->charset;
    lw_put_items(run, line, "the text", lw_encode_text(run, line, text, charset), charset->bits);
}

void lw_require_amount(struct lw_run *run, lw_line line, const char *what, const char *unit,
                       uint64_t found, uint64_t stated) {
    if (found != stated)
        lw_fail(run, line, "%s has %" PRIu64 " %s, but should have %" PRId64, what, found, unit,
                (int64_t)stated);
}

void lw_refuse_fields(struct lw_run *run, lw_line line, const char *record,
                      const char *const *names, uint64_t fields, const char *complaint) {
    for (unsigned i = 0; i < 64; i++)
        if (fields >> i & 1)
            lw_fail(run, line, "%s.%s %s", record, names[i], complaint);
}

void *lw_previous_record(struct lw_run *run, const char *type, size_t size) {
    struct lw_writer *out = run->out;
    if (!out->previous_type || strcmp(out->previous_type, type) != 0) {
        out->previous = lw_allocate(&run->context->arena, 1, size);
        out->previous_type = type;
    }
    return out->previous;
}

struct lw_view lw_writer_view(struct lw_run *run, struct lw_writer *writer, uint64_t start) {
    struct lw_shape shape = run->target->file_shape;
    writer->viewed = true;
    return (struct lw_view){writer->cells, start, writer->bits, shape, shape.bits};
}

uint64_t lw_writer_size(const struct lw_run *run, const struct lw_writer *writer) {
    unsigned cell_bits = run->target->file_shape.bits;
    return cell_bits == 8 ? (writer->bits + 7) / 8 : (writer->bits + cell_bits - 1) / cell_bits;
}

void lw_writer_clear(struct lw_writer *writer) {
    writer->cells = NULL;
    writer->bits = writer->capacity = 0;
    writer->viewed = false;
    writer->previous_type = NULL;
}

uint64_t lw_output_position(const struct lw_run *run) {
    return run->out->start + lw_writer_size(run, run->out);
}

void lw_seek(struct lw_run *run, lw_line line, uint64_t offset) {
    if (run->out != run->file)
        lw_fail(run, line, "only the file itself has places to seek");
    end_extent(run, line);
    run->file->start = lw_in_range(run, line, "the place in the file", offset, 0, LARGEST_FILE);
}

void lw_place_section(struct lw_run *run, lw_line line, uint64_t section) {
    struct lw_section *placed = lw_section_at(run, line, section);
    if (run->file->streamed && run->out == run->file) {
        end_extent(run, line);
        add_extent(run, (struct lw_cells){NULL, placed->size}, placed);
    } else if (run->file->streamed) {
        lw_fail(run, line, "a section can only be placed in the file itself; use its cells here");
    } else {
        lw_put_cells(run, line, lw_cells_of(run, line, placed));
    }
}

static int compare_extents(const void *first, const void *second) {
    const struct lw_extent *a = first;
    const struct lw_extent *b = second;
    return (a->offset > b->offset) - (a->offset < b->offset);
}

void lw_close_extents(struct lw_run *run) {
    struct lw_extents *extents = run->file->extents;
    end_extent(run, NULL);
    if (extents->count)
        qsort(extents->items, extents->count, sizeof *extents->items, compare_extents);
}
