/* The tape media. Each is a container, and a way to pack cells into the bytes of its blocks. */
#include "media/container.h"
#include "media/tape.h"

enum packing {
    SEVEN_TRACK, /* six bits to a byte; a cell sits at the right of its frames */
    NINE_TRACK,  /* one stream of bits */
    CORE_DUMP,   /* whole bytes from the cell's left, then the rest at the right of one more */
};

struct recording {
    const struct lw_container *container;
    enum packing packing;
};

enum { FRAME_BITS = 6 };

static const struct lw_shape octet_stream = {.bits = 8};

static unsigned bits_in_a_byte(enum packing packing) {
    return packing == SEVEN_TRACK ? FRAME_BITS : 8;
}

static unsigned bytes_in_a_cell(enum packing packing, unsigned width) {
    return (width + bits_in_a_byte(packing) - 1) / bits_in_a_byte(packing);
}

/* The bits of a cell that its byte number `index` holds. */
static unsigned share_of(enum packing packing, unsigned width, unsigned index) {
    unsigned full = bits_in_a_byte(packing);
    unsigned last = bytes_in_a_cell(packing, width) - 1;
    return index == (packing == SEVEN_TRACK ? 0 : last) ? width - last * full : full;
}

static bool unpack_stream(struct lw_context *context, const char *path, struct lw_frames frames,
                          struct lw_shape shape, struct lw_cells *cells) {
    unsigned width = lw_cell_width(shape);
    uint64_t bits = (uint64_t)frames.bytes.size * 8;
    if (bits % width >= 8)
        return lw_error(context, lw_frames_place(&context->arena, path, frames),
                        "the block's %zu bytes end inside a cell: a cell takes %u bits, and %u are "
                        "left",
                        frames.bytes.size, width, (unsigned)(bits % width));
    void *data = lw_allocate(&context->arena, (size_t)(bits / width), lw_cell_size(shape));
    for (uint64_t i = 0; i < bits / width; i++)
        lw_cell_set(data, shape, i, lw_bits_get(frames.bytes.data, octet_stream, i * width, width));
    *cells = (struct lw_cells){data, bits / width};
    return true;
}

static bool unpack(struct lw_context *context, const char *path, struct lw_frames frames,
                   struct recording recording, struct lw_shape shape, struct lw_cells *cells) {
    if (recording.packing == NINE_TRACK)
        return unpack_stream(context, path, frames, shape, cells);
    unsigned width = lw_cell_width(shape);
    unsigned step = bytes_in_a_cell(recording.packing, width);
    unsigned spare = recording.packing == SEVEN_TRACK ? recording.container->spare_bits : 0;
    if (frames.bytes.size % step)
        return lw_error(context, lw_frames_place(&context->arena, path, frames),
                        "the block's %zu bytes end inside a cell: a %u-bit cell takes %u of them",
                        frames.bytes.size, width, step);
    void *data = lw_allocate(&context->arena, frames.bytes.size / step, lw_cell_size(shape));
    for (size_t cell = 0, at = 0; at < frames.bytes.size; cell++) {
        uint64_t value = 0;
        for (unsigned index = 0; index < step; index++, at++) {
            unsigned share = share_of(recording.packing, width, index);
            unsigned part = frames.bytes.data[at] & ~spare;
            if (part > lw_mask(share)) {
                frames.offset += at;
                return lw_error(context, lw_frames_place(&context->arena, path, frames),
                                "this byte holds 0x%02x, but has room for %u bits of a cell",
                                frames.bytes.data[at], share);
            }
            value = value << share | part;
        }
        lw_cell_set(data, shape, cell, value);
    }
    *cells = (struct lw_cells){data, frames.bytes.size / step};
    return true;
}

static struct lw_bytes pack(struct lw_context *context, struct lw_cells cells, enum packing packing,
                            struct lw_shape shape) {
    if (packing == NINE_TRACK)
        return lw_medium_packed.encode(context, cells, shape);
    unsigned width = lw_cell_width(shape);
    unsigned step = bytes_in_a_cell(packing, width);
    uint8_t *data = lw_allocate(&context->arena, (size_t)cells.count, step);
    for (size_t i = 0; i < cells.count; i++) {
        uint64_t value = lw_cell_get(cells.data, shape, i);
        for (unsigned index = step; index--;) {
            unsigned share = share_of(packing, width, index);
            data[i * step + index] = (uint8_t)(value & lw_mask(share));
            value >>= share;
        }
    }
    return (struct lw_bytes){data, (size_t)cells.count * step};
}

static bool decode(struct lw_context *context, const char *path, struct lw_bytes bytes,
                   struct recording recording, struct lw_shape shape, struct lw_cells *cells) {
    struct lw_reel reel = {0};
    struct lw_tape tape = {0};
    if (!lw_read_reel(context, recording.container, path, bytes, &reel))
        return false;
    for (size_t i = 0; i < reel.count; i++) {
        struct lw_cells block = {0};
        if (!unpack(context, path, reel.items[i], recording, shape, &block))
            return false;
        LW_PUSH(&context->arena, &tape, block);
    }
    *cells = lw_join_blocks(&context->arena, &tape, shape);
    return true;
}

static struct lw_bytes encode(struct lw_context *context, struct lw_cells cells,
                              struct recording recording, struct lw_shape shape) {
    struct lw_tape tape = {0};
    struct lw_image_bytes image = {0};
    if (!lw_split_blocks(context, cells, shape, &tape))
        return (struct lw_bytes){0};
    for (size_t i = 0; i < tape.count; i++) {
        struct lw_bytes block = pack(context, tape.items[i], recording.packing, shape);
        if (block.size > recording.container->longest_block) {
            lw_error(context, NULL, "block %zu takes %zu bytes, but this tape holds at most %zu",
                     i + 1, block.size, recording.container->longest_block);
            return (struct lw_bytes){0};
        }
        recording.container->append(&context->arena, &image, block);
    }
    return (struct lw_bytes){image.items, image.count};
}

#define TAPE_MEDIUM(NAME, CONTAINER, PACKING)                                                      \
    static bool decode_##NAME(struct lw_context *context, const char *path, struct lw_bytes bytes, \
                              struct lw_shape shape, struct lw_cells *cells) {                     \
        return decode(context, path, bytes, (struct recording){&(CONTAINER), PACKING}, shape,      \
                      cells);                                                                      \
    }                                                                                              \
    static struct lw_bytes encode_##NAME(struct lw_context *context, struct lw_cells cells,        \
                                         struct lw_shape shape) {                                  \
        return encode(context, cells, (struct recording){&(CONTAINER), PACKING}, shape);           \
    } const struct lw_medium lw_medium_##NAME = {                                                  \
        .name = #NAME, .has_blocks = true, .decode = decode_##NAME, .encode = encode_##NAME}

TAPE_MEDIUM(tap7, lw_container_simh, SEVEN_TRACK);
TAPE_MEDIUM(tap9, lw_container_simh, NINE_TRACK);
TAPE_MEDIUM(tap_core, lw_container_simh, CORE_DUMP);
TAPE_MEDIUM(p7b, lw_container_p7b, SEVEN_TRACK);
TAPE_MEDIUM(mti, lw_container_mti, SEVEN_TRACK);
