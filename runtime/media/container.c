#include "media/container.h"

#include "media/medium.h"

/* A block costs some 60 bytes of memory, though a mark may take just one in the file. */
enum { MOST_BLOCKS = 1 << 21 };
enum { PARITY = 0x40, P7B_START = 0x80, P7B_MARK = 0x0f, MTI_END = 0300 };
enum { SIMH_WORD = 4, SIMH_LONGEST = 0xffffff, LABEL_BYTES = 80 };

#define SIMH_END_OF_MEDIUM UINT32_C(0xffffffff)
#define SIMH_ERASE_GAP UINT32_C(0xfffffffe)
#define SIMH_BAD_BLOCK UINT32_C(0x80000000)

const char *lw_frames_place(struct lw_arena *arena, const char *path, struct lw_frames frames) {
    return lw_format(arena, "%s: block %zu, offset %zu", path, frames.number, frames.offset);
}

static bool has_room(const struct lw_reel *reel) {
    return reel->count <= MOST_BLOCKS;
}

bool lw_read_reel(struct lw_context *context, const struct lw_container *container,
                  const char *path, struct lw_bytes bytes, struct lw_reel *reel) {
    return lw_may_decode(context, path, bytes) && container->read(context, path, bytes, reel) &&
           (has_room(reel) ||
            lw_error(context, path, "a tape may have at most %d blocks and marks", MOST_BLOCKS));
}

static void add_block(struct lw_arena *arena, struct lw_reel *reel, struct lw_bytes file,
                      size_t offset, size_t size) {
    struct lw_frames frames = {{file.data + offset, size}, reel->count + 1, offset};
    /* The last doubling would overshoot the limit, and take twice the memory that it allows. */
    if (reel->count == reel->capacity && reel->count > MOST_BLOCKS / 4)
        LW_RESERVE(arena, reel, (size_t)MOST_BLOCKS + 1);
    LW_PUSH(arena, reel, frames);
}

static void append_bytes(struct lw_arena *arena, struct lw_image_bytes *image,
                         struct lw_bytes bytes) {
    if (!bytes.size)
        return;
    LW_RESERVE(arena, image, image->count + bytes.size);
    memcpy(image->items + image->count, bytes.data, bytes.size);
    image->count += bytes.size;
}

/* ---- Standard labels ---- */

static bool is_label_of(struct lw_bytes block, const char *start) {
    return block.size == LABEL_BYTES && memcmp(block.data, start, strlen(start)) == 0;
}

static bool is_label(struct lw_bytes block) {
    /* Each in ASCII, then in EBCDIC. */
    static const char *const starts[] = {
        "VOL", "\xe5\xd6\xd3", "HDR", "\xc8\xc4\xd9", "EOF", "\xc5\xd6\xc6", "EOV", "\xc5\xd6\xe5",
        "UVL", "\xe4\xe5\xd3", "UHL", "\xe4\xc8\xd3", "UTL", "\xe4\xe3\xd3",
    };
    for (size_t i = 0; i < LW_COUNT(starts); i++)
        if (is_label_of(block, starts[i]))
            return true;
    return false;
}

static void drop_labels(struct lw_reel *reel) {
    if (!reel->count || !(is_label_of(reel->items[0].bytes, "VOL1") ||
                          is_label_of(reel->items[0].bytes, "\xe5\xd6\xd3\xf1")))
        return;
    size_t kept = 0;
    bool after_label = false;
    for (size_t i = 0; i < reel->count; i++) {
        struct lw_frames frames = reel->items[i];
        bool closes_labels = after_label && !frames.bytes.size;
        after_label = is_label(frames.bytes);
        if (!after_label && !closes_labels)
            reel->items[kept++] = frames;
    }
    reel->count = kept;
}

/* ---- SIMH: each block between two copies of its length ---- */

static bool has_word(struct lw_bytes file, size_t offset, uint32_t word) {
    return offset + SIMH_WORD <= file.size && lw_load_little(file.data + offset, SIMH_WORD) == word;
}

static const char *next_place(struct lw_context *context, const char *path,
                              const struct lw_reel *reel, size_t offset) {
    return lw_frames_place(&context->arena, path,
                           (struct lw_frames){.number = reel->count + 1, .offset = offset});
}

/* Moves `offset` from the block's leading length to the next block's. */
static bool read_simh_block(struct lw_context *context, const char *path, struct lw_bytes file,
                            size_t *offset, struct lw_reel *reel) {
    uint32_t word = (uint32_t)lw_load_little(file.data + *offset, SIMH_WORD);
    size_t size = word & ~SIMH_BAD_BLOCK;
    size_t start = *offset + SIMH_WORD;
    if (size > file.size - start)
        return lw_error(context, next_place(context, path, reel, *offset),
                        "the block's length is %zu bytes, but the tape image has only %zu more",
                        size, file.size - start);
    size_t end = start + size;
    if (size % 2 && has_word(file, end + 1, word))
        end++;
    if (!has_word(file, end, word))
        return lw_error(context, next_place(context, path, reel, *offset),
                        "the block's length, %zu bytes, is not repeated after it at offset %zu",
                        size, end + size % 2);
    if (word & SIMH_BAD_BLOCK)
        lw_warning(context, next_place(context, path, reel, *offset),
                   "this block is flagged as misread from the tape");
    if (size)
        add_block(&context->arena, reel, file, start, size);
    *offset = end + SIMH_WORD;
    return true;
}

static bool read_simh(struct lw_context *context, const char *path, struct lw_bytes file,
                      struct lw_reel *reel) {
    for (size_t offset = 0;
         offset < file.size && has_room(reel) && !has_word(file, offset, SIMH_END_OF_MEDIUM);) {
        if (file.size - offset < SIMH_WORD)
            return lw_error(context, next_place(context, path, reel, offset),
                            "the tape image ends inside a block's length, which takes 4 bytes");
        if (has_word(file, offset, 0)) {
            add_block(&context->arena, reel, file, offset, 0);
            offset += SIMH_WORD;
        } else if (has_word(file, offset, SIMH_ERASE_GAP)) {
            offset += SIMH_WORD;
        } else if (!read_simh_block(context, path, file, &offset, reel)) {
            return false;
        }
    }
    if (has_room(reel))
        drop_labels(reel);
    return true;
}

static void append_simh(struct lw_arena *arena, struct lw_image_bytes *image,
                        struct lw_bytes block) {
    uint8_t length[SIMH_WORD];
    lw_store_little(length, SIMH_WORD, block.size);
    append_bytes(arena, image, (struct lw_bytes){length, SIMH_WORD});
    if (!block.size)
        return;
    append_bytes(arena, image, block);
    if (block.size % 2)
        LW_PUSH(arena, image, 0);
    append_bytes(arena, image, (struct lw_bytes){length, SIMH_WORD});
}

/* ---- P7B: a flag on each block's first frame ---- */

static bool read_p7b(struct lw_context *context, const char *path, struct lw_bytes file,
                     struct lw_reel *reel) {
    if (file.size && !(file.data[0] & P7B_START))
        return lw_error(context, path,
                        "a P7B tape image starts with a byte of 0x80 or more, not 0x%02x",
                        file.data[0]);
    for (size_t start = 0, end = 0; start < file.size && has_room(reel); start = end) {
        bool is_mark = file.data[start] == (P7B_START | P7B_MARK);
        for (end = start + 1; end < file.size && !(file.data[end] & P7B_START); end++)
            is_mark = is_mark && file.data[end] == P7B_MARK;
        add_block(&context->arena, reel, file, start, is_mark ? 0 : end - start);
    }
    return true;
}

static uint8_t with_odd_parity(uint8_t frame) {
    unsigned ones = 0;
    for (unsigned rest = frame; rest; rest >>= 1)
        ones += rest & 1;
    return ones % 2 ? frame : frame | PARITY;
}

static void append_p7b(struct lw_arena *arena, struct lw_image_bytes *image,
                       struct lw_bytes block) {
    if (!block.size)
        LW_PUSH(arena, image, P7B_START | P7B_MARK);
    for (size_t i = 0; i < block.size; i++)
        LW_PUSH(arena, image, (uint8_t)(with_odd_parity(block.data[i]) | (i ? 0 : P7B_START)));
}

/* ---- MTI: a byte after each block ---- */

static bool read_mti(struct lw_context *context, const char *path, struct lw_bytes file,
                     struct lw_reel *reel) {
    (void)path;
    for (size_t start = 0; start < file.size && has_room(reel);) {
        const uint8_t *end = memchr(file.data + start, MTI_END, file.size - start);
        size_t size = end ? (size_t)(end - file.data) - start : file.size - start;
        add_block(&context->arena, reel, file, start, size);
        start += size + 1;
    }
    return true;
}

static void append_mti(struct lw_arena *arena, struct lw_image_bytes *image,
                       struct lw_bytes block) {
    append_bytes(arena, image, block);
    LW_PUSH(arena, image, MTI_END);
}

const struct lw_container lw_container_simh = {
    .read = read_simh, .append = append_simh, .longest_block = SIMH_LONGEST, .spare_bits = PARITY};
const struct lw_container lw_container_p7b = {.read = read_p7b,
                                              .append = append_p7b,
                                              .longest_block = UINT32_MAX,
                                              .spare_bits = P7B_START | PARITY};
const struct lw_container lw_container_mti = {
    .read = read_mti, .append = append_mti, .longest_block = UINT32_MAX};
