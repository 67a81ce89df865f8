/* I-format tapes: logical records, cut into blocks that each end in a trailer.
 *
 *     cells   12: units in the block   24: block number   8: zero   4: level
 *
 * A unit is 12 bits, and a block is padded to an even number of them, which is whole bytes. */
#include "base/integer.h"
#include "media/container.h"
#include "media/tape.h"

enum { FULL_BLOCK_BITS = 512 * 60, UNIT = 12, TRAILER = 48, NUMBER_BITS = 24, LEVEL_BITS = 4 };
enum { END_OF_RECORD = 0, END_OF_FILE = 017 };

static const struct lw_shape octet_stream = {.bits = 8};

struct block {
    uint64_t count; /* of cells */
    unsigned level;
    bool has_trailer;
};

static bool suits(struct lw_context *context, const char *path, unsigned width) {
    return width % UNIT == 0 ||
           lw_error(context, path, "an I-format tape needs cells of a multiple of 12 bits, not %u",
                    width);
}

static size_t block_bytes(uint64_t count, unsigned width) {
    return (size_t)(lw_align_up(count * width + TRAILER, UINT64_C(2) * UNIT) / 8);
}

static struct block measure(struct lw_bytes bytes, unsigned width) {
    uint64_t bits = (uint64_t)bytes.size * 8;
    /* Without the padding and with it; the two differ only where a cell is one unit. */
    for (uint64_t end = TRAILER; end <= TRAILER + UNIT && end <= bits; end += UNIT) {
        uint64_t count = (bits - end) / width;
        uint64_t at = count * width;
        if (lw_bits_get(bytes.data, octet_stream, at, UNIT) != (at + TRAILER) / UNIT)
            continue;
        uint64_t level =
            lw_bits_get(bytes.data, octet_stream, at + TRAILER - LEVEL_BITS, LEVEL_BITS);
        return (struct block){count, (unsigned)level, true};
    }
    return (struct block){.count = bits / width};
}

/* Appends the record that lies in `cells` from `*start` to `end`, unless it is empty. */
static void close_record(struct lw_arena *arena, struct lw_tape *tape, const char *cells,
                         struct lw_shape shape, uint64_t *start, uint64_t end) {
    if (end > *start)
        LW_PUSH(arena, tape, (struct lw_cells){cells + *start * lw_cell_size(shape), end - *start});
    *start = end;
}

static bool decode(struct lw_context *context, const char *path, struct lw_bytes bytes,
                   struct lw_shape shape, struct lw_cells *cells) {
    struct lw_arena *arena = &context->arena;
    unsigned width = lw_cell_width(shape);
    struct lw_reel reel = {0};
    if (!suits(context, path, width) ||
        !lw_read_reel(context, &lw_container_simh, path, bytes, &reel))
        return false;
    char *data = lw_allocate(arena, bytes.size * 8 / width, lw_cell_size(shape));
    struct lw_tape tape = {0};
    uint64_t start = 0;
    uint64_t end = 0;
    for (size_t i = 0; i < reel.count; i++) {
        struct lw_bytes frames = reel.items[i].bytes;
        struct block block = measure(frames, width);
        if (frames.size && !block.has_trailer && !end && !tape.count)
            return lw_error(context, lw_frames_place(arena, path, reel.items[i]),
                            "the block does not end in an I-format trailer that gives its length");
        for (uint64_t cell = 0; cell < block.count; cell++)
            lw_cell_set(data, shape, end++,
                        lw_bits_get(frames.data, octet_stream, cell * width, width));
        if (block.count < FULL_BLOCK_BITS / width)
            close_record(arena, &tape, data, shape, &start, end);
        if (block.count == 0 && block.level == END_OF_FILE)
            LW_PUSH(arena, &tape, (struct lw_cells){0});
    }
    close_record(arena, &tape, data, shape, &start, end);
    *cells = lw_join_blocks(arena, &tape, shape);
    return true;
}

struct output {
    struct lw_arena *arena;
    struct lw_shape shape;
    struct lw_image_bytes image;
    uint64_t number; /* of the next block */
};

/* Writes the block that starts at the record's cell `first`. */
static void append_block(struct output *out, struct lw_cells record, uint64_t first) {
    unsigned width = lw_cell_width(out->shape);
    uint64_t count = lw_min(record.count - first, FULL_BLOCK_BITS / width);
    size_t size = block_bytes(count, width);
    uint8_t *data = lw_allocate(out->arena, size, 1);
    for (uint64_t i = 0; i < count; i++)
        lw_bits_set(data, octet_stream, i * width, width,
                    lw_cell_get(record.data, out->shape, first + i));
    uint64_t at = count * width;
    lw_bits_set(data, octet_stream, at, UNIT, (at + TRAILER) / UNIT);
    lw_bits_set(data, octet_stream, at + UNIT, NUMBER_BITS, out->number++);
    lw_bits_set(data, octet_stream, at + TRAILER - LEVEL_BITS, LEVEL_BITS,
                record.count ? END_OF_RECORD : END_OF_FILE);
    lw_container_simh.append(out->arena, &out->image, (struct lw_bytes){data, size});
}

static struct lw_bytes encode(struct lw_context *context, struct lw_cells cells,
                              struct lw_shape shape) {
    struct lw_tape tape = {0};
    struct output out = {.arena = &context->arena, .shape = shape};
    if (!suits(context, NULL, lw_cell_width(shape)) ||
        !lw_split_blocks(context, cells, shape, &tape))
        return (struct lw_bytes){0};
    for (size_t i = 0; i < tape.count; i++)
        for (uint64_t first = 0; first <= tape.items[i].count;
             first += FULL_BLOCK_BITS / lw_cell_width(shape))
            append_block(&out, tape.items[i], first);
    return (struct lw_bytes){out.image.items, out.image.count};
}

const struct lw_medium lw_medium_tap_i = {
    .name = "tap_i", .has_blocks = true, .decode = decode, .encode = encode};
