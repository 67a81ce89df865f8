#include "media/tape.h"

#include <inttypes.h>

enum { LENGTH_BITS = 32 };

/* A length runs through the marks too, since a description sees them as part of a file's cell. */
static struct lw_shape whole_cell(struct lw_shape shape) {
    return (struct lw_shape){.bits = (uint8_t)lw_cell_width(shape), .little = shape.little};
}

static unsigned length_cells(struct lw_shape shape) {
    return (LENGTH_BITS + lw_cell_width(shape) - 1) / lw_cell_width(shape);
}

static struct lw_cells join(struct lw_arena *arena, const struct lw_tape *tape,
                            struct lw_shape shape, unsigned prefix) {
    struct lw_shape whole = whole_cell(shape);
    size_t cell_size = lw_cell_size(shape);
    uint64_t count = 0;
    for (size_t i = 0; i < tape->count; i++)
        count += prefix + tape->items[i].count;
    char *data = lw_allocate(arena, (size_t)count, cell_size);
    uint64_t at = 0;
    for (size_t i = 0; i < tape->count; i++) {
        struct lw_cells block = tape->items[i];
        lw_bits_set(data, whole, at * whole.bits, prefix * whole.bits, block.count);
        at += prefix;
        if (block.count)
            memcpy(data + at * cell_size, block.data, (size_t)block.count * cell_size);
        at += block.count;
    }
    return (struct lw_cells){data, count};
}

struct lw_cells lw_join_blocks(struct lw_arena *arena, const struct lw_tape *tape,
                               struct lw_shape shape) {
    return join(arena, tape, shape, length_cells(shape));
}

bool lw_split_blocks(struct lw_context *context, struct lw_cells cells, struct lw_shape shape,
                     struct lw_tape *tape) {
    struct lw_shape whole = whole_cell(shape);
    unsigned prefix = length_cells(shape);
    for (uint64_t at = 0; at < cells.count;) {
        if (cells.count - at < prefix)
            return lw_error(context, NULL,
                            "block %zu ends inside its length, which takes %u cells\n"
                            "  on a tape or cards, each block must follow its length",
                            tape->count + 1, prefix);
        uint64_t length = lw_bits_get(cells.data, whole, at * whole.bits, prefix * whole.bits);
        at += prefix;
        if (length > cells.count - at)
            return lw_error(context, NULL,
                            "block %zu has a length of %" PRIu64 " cells, but %" PRIu64
                            " are left\n  on a tape or cards, each block must follow its length",
                            tape->count + 1, length, cells.count - at);
        LW_PUSH(&context->arena, tape,
                (struct lw_cells){(const char *)cells.data + at * lw_cell_size(shape), length});
        at += length;
    }
    return true;
}

bool lw_read_tape(struct lw_context *context, const struct lw_medium *medium, const char *path,
                  struct lw_bytes bytes, struct lw_shape shape, struct lw_tape *tape) {
    struct lw_cells cells = {0};
    if (!medium->decode(context, path, bytes, shape, &cells))
        return false;
    if (medium->has_blocks)
        return lw_split_blocks(context, cells, shape, tape);
    if (cells.count)
        LW_PUSH(&context->arena, tape, cells);
    return true;
}

bool lw_encode_tape(struct lw_context *context, const struct lw_medium *medium,
                    const struct lw_tape *tape, struct lw_shape shape, struct lw_bytes *bytes) {
    size_t errors = context->errors;
    unsigned prefix = medium->has_blocks ? length_cells(shape) : 0;
    *bytes = medium->encode(context, join(&context->arena, tape, shape, prefix), shape);
    return context->errors == errors;
}
