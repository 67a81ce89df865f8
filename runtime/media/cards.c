/* Images of punched cards, read by columns or by rows. Each card is a block. */
#include "media/tape.h"

#include <inttypes.h>

enum { COLUMNS = 80, ROWS = 12, HOLES = COLUMNS * ROWS, COLUMN_BYTES = 2 };
enum { CARD_BYTES = COLUMNS * COLUMN_BYTES };

enum direction { BY_COLUMNS, BY_ROWS };

struct hole {
    size_t byte;
    uint8_t mask; /* 0 for a bit that lies beyond the card */
};

static unsigned cells_on_a_card(enum direction direction, unsigned width) {
    return direction == BY_ROWS ? COLUMNS / width * ROWS : (HOLES + width - 1) / width;
}

/* Where a bit of a block is punched. Rows are counted from the top of the card. */
static struct hole hole_of(enum direction direction, unsigned width, unsigned bit) {
    unsigned used_columns = COLUMNS / width * width;
    unsigned column = direction == BY_ROWS ? bit % used_columns : bit / ROWS;
    unsigned row = direction == BY_ROWS ? bit / used_columns : bit % ROWS;
    unsigned shift = ROWS - 1 - row;
    if (column >= COLUMNS)
        return (struct hole){0};
    return (struct hole){column * COLUMN_BYTES + shift / 8, (uint8_t)(1U << shift % 8)};
}

static bool check_cards(struct lw_context *context, const char *path, struct lw_bytes bytes) {
    if (bytes.size % CARD_BYTES)
        return lw_error(context, path, "card %zu has only %zu of its %d bytes",
                        bytes.size / CARD_BYTES + 1, bytes.size % CARD_BYTES, CARD_BYTES);
    for (size_t at = 0; at < bytes.size; at += COLUMN_BYTES) {
        uint64_t column = lw_load_little(bytes.data + at, COLUMN_BYTES);
        if (column > lw_mask(ROWS))
            return lw_error(context, path,
                            "card %zu, column %zu holds 0x%" PRIx64
                            ", but 12 rows give at most 0xfff",
                            at / CARD_BYTES + 1, at % CARD_BYTES / COLUMN_BYTES + 1, column);
    }
    return true;
}

static struct lw_cells read_card(struct lw_arena *arena, const uint8_t *card,
                                 enum direction direction, struct lw_shape shape) {
    unsigned width = lw_cell_width(shape);
    unsigned count = cells_on_a_card(direction, width);
    void *data = lw_allocate(arena, count, lw_cell_size(shape));
    for (unsigned i = 0; i < count; i++) {
        uint64_t value = 0;
        for (unsigned bit = 0; bit < width; bit++) {
            struct hole hole = hole_of(direction, width, i * width + bit);
            value = value << 1 | ((card[hole.byte] & hole.mask) != 0);
        }
        lw_cell_set(data, shape, i, value);
    }
    return (struct lw_cells){data, count};
}

static bool decode(struct lw_context *context, const char *path, struct lw_bytes bytes,
                   enum direction direction, struct lw_shape shape, struct lw_cells *cells) {
    struct lw_tape deck = {0};
    if (!lw_may_decode(context, path, bytes) || !check_cards(context, path, bytes))
        return false;
    for (size_t at = 0; at < bytes.size; at += CARD_BYTES) {
        struct lw_cells card = read_card(&context->arena, bytes.data + at, direction, shape);
        LW_PUSH(&context->arena, &deck, card);
    }
    *cells = lw_join_blocks(&context->arena, &deck, shape);
    return true;
}

/* False if the block does not fit. */
static bool punch_card(uint8_t *card, struct lw_cells block, enum direction direction,
                       struct lw_shape shape) {
    unsigned width = lw_cell_width(shape);
    if (block.count > cells_on_a_card(direction, width))
        return false;
    for (unsigned bit = 0; bit < block.count * width; bit++) {
        if (!(lw_cell_get(block.data, shape, bit / width) >> (width - 1 - bit % width) & 1))
            continue;
        struct hole hole = hole_of(direction, width, bit);
        if (!hole.mask)
            return false;
        card[hole.byte] |= hole.mask;
    }
    return true;
}

static struct lw_bytes encode(struct lw_context *context, struct lw_cells cells,
                              enum direction direction, struct lw_shape shape) {
    unsigned width = lw_cell_width(shape);
    struct lw_tape deck = {0};
    if (!lw_split_blocks(context, cells, shape, &deck))
        return (struct lw_bytes){0};
    uint8_t *data = lw_allocate(&context->arena, deck.count, CARD_BYTES);
    size_t size = 0;
    for (size_t i = 0; i < deck.count; i++) {
        if (!punch_card(data + size, deck.items[i], direction, shape)) {
            lw_error(context, NULL,
                     "block %zu has %" PRIu64 " cells of %u bits, but a card holds %u whole ones",
                     i + 1, deck.items[i].count, width,
                     direction == BY_ROWS ? cells_on_a_card(BY_ROWS, width) : HOLES / width);
            return (struct lw_bytes){0};
        }
        size += deck.items[i].count ? CARD_BYTES : 0;
    }
    return (struct lw_bytes){data, size};
}

static bool decode_columns(struct lw_context *context, const char *path, struct lw_bytes bytes,
                           struct lw_shape shape, struct lw_cells *cells) {
    return decode(context, path, bytes, BY_COLUMNS, shape, cells);
}

static struct lw_bytes encode_columns(struct lw_context *context, struct lw_cells cells,
                                      struct lw_shape shape) {
    return encode(context, cells, BY_COLUMNS, shape);
}

static bool decode_rows(struct lw_context *context, const char *path, struct lw_bytes bytes,
                        struct lw_shape shape, struct lw_cells *cells) {
    return decode(context, path, bytes, BY_ROWS, shape, cells);
}

static struct lw_bytes encode_rows(struct lw_context *context, struct lw_cells cells,
                                   struct lw_shape shape) {
    return encode(context, cells, BY_ROWS, shape);
}

const struct lw_medium lw_medium_pcd = {
    .name = "pcd", .has_blocks = true, .decode = decode_columns, .encode = encode_columns};
const struct lw_medium lw_medium_pcd_rows = {
    .name = "pcd_rows", .has_blocks = true, .decode = decode_rows, .encode = encode_rows};
