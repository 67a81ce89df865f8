#include "media/inflate.h"
#include "tests/unit/support.h"

#define ZLIB_CONST
#include <zlib.h>

static struct lw_bytes deflated(struct lw_context *context, struct lw_bytes plain, int level,
                                int strategy) {
    size_t room = plain.size * 2 + 100;
    uint8_t *packed = lw_allocate(&context->arena, room, 1);
    z_stream stream = {.next_in = plain.data,
                       .avail_in = (uInt)plain.size,
                       .next_out = packed,
                       .avail_out = (uInt)room};
    assert_int_equal(deflateInit2(&stream, level, Z_DEFLATED, 15, 8, strategy), Z_OK);
    /* This puts an empty stored block before the last one. */
    assert_int_equal(deflate(&stream, Z_SYNC_FLUSH), Z_OK);
    assert_int_equal(deflate(&stream, Z_FINISH), Z_STREAM_END);
    deflateEnd(&stream);
    return (struct lw_bytes){lw_duplicate(&context->arena, packed, stream.total_out, 1),
                             stream.total_out};
}

/* Bytes of very unequal frequency, for long codes, among repeats of every length and distance. */
static struct lw_bytes varied(struct lw_context *context, size_t size) {
    uint8_t *data = lw_allocate(&context->arena, size, 1);
    uint64_t seed = size;
    for (size_t at = 0; at < size;) {
        size_t distance = 1 + (next_random(&seed) & 0x7fff) / (1U << next_random(&seed) % 16);
        size_t length =
            distance <= at && next_random(&seed) % 20 == 0 ? next_random(&seed) % 300 : 0;
        for (; length && at < size; length--, at++)
            data[at] = data[at - distance];
        for (; at < size && next_random(&seed) % 3;)
            data[at]++;
        at++;
    }
    return (struct lw_bytes){data, size};
}

static const char *expand(struct lw_context *context, struct lw_bytes stream, size_t size) {
    const char *fault = lw_inflate(stream, lw_allocate(&context->arena, size, 1), size);
    return fault ? fault : "";
}

TEST(expands_what_zlib_makes) {
    static const int ways[][2] = {{0, Z_DEFAULT_STRATEGY}, {1, Z_DEFAULT_STRATEGY},
                                  {9, Z_DEFAULT_STRATEGY}, {6, Z_FIXED},
                                  {6, Z_HUFFMAN_ONLY},     {6, Z_RLE}};
    const struct lw_bytes inputs[] = {BYTES(""),
                                      BYTES("a"),
                                      random_bytes(context, 70000, 0),
                                      varied(context, 300000),
                                      {lw_allocate(&context->arena, 1 << 20, 1), 1 << 20}};
    for (size_t i = 0; i < LW_COUNT(inputs); i++) {
        for (size_t way = 0; way < LW_COUNT(ways); way++) {
            struct lw_bytes stream = deflated(context, inputs[i], ways[way][0], ways[way][1]);
            uint8_t *output = lw_allocate(&context->arena, inputs[i].size, 1);
            assert_null(lw_inflate(stream, output, inputs[i].size));
            assert_memory_equal(output, inputs[i].data, inputs[i].size);
            assert_true(inputs[i].size <= stream.size * LW_INFLATE_MOST_EXPANSION);
        }
    }
}

TEST(a_wrong_size_or_a_cut_is_refused) {
    for (int level = 0; level < 2; level++) {
        struct lw_bytes stream = deflated(context, varied(context, 2000), level, 0);
        assert_string_equal(expand(context, stream, 1999),
                            "the data is longer than its stated size");
        assert_string_equal(expand(context, stream, 2001),
                            "the data is shorter than its stated size");
        while (stream.size--) {
            stream.data = lw_duplicate(&context->arena, stream.data, stream.size, 1);
            assert_string_equal(expand(context, stream, 2000), "the compressed data is cut short");
        }
    }
}

TEST(each_fault_is_named) {
    assert_string_equal(expand(context, BYTES("\x1f\x8b\x08"), 1),
                        "the data does not start with a zlib header");
    assert_string_equal(expand(context, BYTES("\x78\x20"), 1),
                        "the data needs a preset dictionary");
    assert_string_equal(expand(context, BYTES("\x78\x01\x07"), 1),
                        "a block has the reserved type 3");
    assert_string_equal(expand(context, BYTES("\x78\x01\x01\x01\0\0\0x"), 1),
                        "a stored block's length does not match its complement");
    assert_string_equal(expand(context, BYTES("\x78\x01\x03\x02\0\0\0\0"), 3),
                        "a match refers to bytes before the start of the data");
    assert_string_equal(expand(context, BYTES("\x78\x01\x03\0\0\0\0\2"), 0),
                        "the data does not match its checksum");
}

TEST(agrees_with_zlib_on_every_flipped_bit) {
    enum { SIZE = 3000 };
    for (int fixed = 0; fixed < 2; fixed++) {
        struct lw_bytes stream = deflated(context, varied(context, SIZE), 9, fixed ? Z_FIXED : 0);
        uint8_t *damaged = lw_duplicate(&context->arena, stream.data, stream.size, 1);
        uint8_t *output = lw_allocate(&context->arena, SIZE, 1);
        for (size_t bit = 0; bit < stream.size * 8; bit++) {
            damaged[bit / 8] ^= (uint8_t)(1 << bit % 8);
            uLongf size = SIZE;
            bool sound = uncompress(output, &size, damaged, stream.size) == Z_OK && size == SIZE;
            assert_int_equal(!lw_inflate((struct lw_bytes){damaged, stream.size}, output, SIZE),
                             sound);
            damaged[bit / 8] = stream.data[bit / 8];
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(expands_what_zlib_makes),
        CASE(a_wrong_size_or_a_cut_is_refused),
        CASE(each_fault_is_named),
        CASE(agrees_with_zlib_on_every_flipped_bit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
