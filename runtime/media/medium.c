/* The plain binary media: octets and packed. */
#include "media/medium.h"

#include <inttypes.h>

/* More than a full reel of the densest nine-track tape. */
enum { MOST_DECODED_BYTES = 256 << 20 };

static const struct lw_shape octet_stream = {.bits = 8};

bool lw_may_decode(struct lw_context *context, const char *path, struct lw_bytes bytes) {
    return bytes.size <= MOST_DECODED_BYTES ||
           lw_error(context, path,
                    "the file has %zu bytes, but may have only %d MiB on this medium", bytes.size,
                    MOST_DECODED_BYTES >> 20);
}

static bool decode_octets(struct lw_context *context, const char *path, struct lw_bytes bytes,
                          struct lw_shape shape, struct lw_cells *cells) {
    unsigned width = lw_cell_width(shape);
    if (width == 8) {
        *cells = (struct lw_cells){bytes.data, bytes.size};
        return true;
    }
    if (!lw_may_decode(context, path, bytes))
        return false;
    unsigned octets = lw_cell_octets(shape);
    size_t count = bytes.size / octets;
    if (bytes.size % octets)
        return lw_error(context, path,
                        "the file ends inside the cell at offset %zu: a %u-bit cell takes %u "
                        "bytes, and %zu are left",
                        count * octets, width, octets, bytes.size % octets);
    void *data = lw_allocate(&context->arena, count, lw_cell_size(shape));
    for (size_t i = 0; i < count; i++) {
        uint64_t value = 0;
        for (unsigned octet = 0; octet < octets; octet++)
            value = value << 8 | bytes.data[i * octets + octet];
        if (value > lw_mask(width))
            return lw_error(context, path,
                            "the cell at offset %zu holds 0x%" PRIx64
                            ", but a %u-bit cell holds at most 0x%" PRIx64,
                            i * octets, value, width, lw_mask(width));
        lw_cell_set(data, shape, i, value);
    }
    *cells = (struct lw_cells){data, count};
    return true;
}

struct lw_bytes lw_cells_to_octets(struct lw_arena *arena, struct lw_cells cells,
                                   struct lw_shape shape, bool little) {
    unsigned octets = lw_cell_octets(shape);
    if (octets == 1)
        return (struct lw_bytes){cells.data, (size_t)cells.count};
    uint8_t *data = lw_allocate(arena, (size_t)cells.count, octets);
    for (size_t i = 0; i < cells.count; i++) {
        uint64_t value = lw_cell_get(cells.data, shape, i);
        for (unsigned octet = 0; octet < octets; octet++, value >>= 8)
            data[i * octets + (little ? octet : octets - 1 - octet)] = (uint8_t)value;
    }
    return (struct lw_bytes){data, (size_t)cells.count * octets};
}

static struct lw_bytes encode_octets(struct lw_context *context, struct lw_cells cells,
                                     struct lw_shape shape) {
    return lw_cells_to_octets(&context->arena, cells, shape, false);
}

static bool decode_packed(struct lw_context *context, const char *path, struct lw_bytes bytes,
                          struct lw_shape shape, struct lw_cells *cells) {
    unsigned width = lw_cell_width(shape);
    uint64_t count = (uint64_t)bytes.size * 8 / width;
    unsigned spare = (unsigned)((uint64_t)bytes.size * 8 % width);
    if (!lw_may_decode(context, path, bytes))
        return false;
    if (spare >= 8 || lw_bits_get(bytes.data, octet_stream, count * width, spare))
        return lw_error(context, path,
                        "the file ends inside the cell at offset %" PRIu64
                        ": a cell takes %u bits, and %u are left",
                        count * width / 8, width, spare);
    void *data = lw_allocate(&context->arena, (size_t)count, lw_cell_size(shape));
    for (uint64_t i = 0; i < count; i++)
        lw_cell_set(data, shape, i, lw_bits_get(bytes.data, octet_stream, i * width, width));
    *cells = (struct lw_cells){data, count};
    return true;
}

static struct lw_bytes encode_packed(struct lw_context *context, struct lw_cells cells,
                                     struct lw_shape shape) {
    unsigned width = lw_cell_width(shape);
    size_t size = (size_t)((cells.count * width + 7) / 8);
    uint8_t *data = lw_allocate(&context->arena, size, 1);
    for (uint64_t i = 0; i < cells.count; i++)
        lw_bits_set(data, octet_stream, i * width, width, lw_cell_get(cells.data, shape, i));
    return (struct lw_bytes){data, size};
}

const struct lw_medium lw_medium_octets = {
    .name = "octets", .decode = decode_octets, .encode = encode_octets};
const struct lw_medium lw_medium_packed = {
    .name = "packed", .decode = decode_packed, .encode = encode_packed};
