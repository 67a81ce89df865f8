#include "media/medium.h"
#include "tests/unit/support.h"

static const struct lw_shape words_of_36 = {.bits = 36};
static const uint64_t words[] = {0x123456789, 0xabcdef012, 0xfffffffff};

static void assert_decodes(struct lw_context *context, const struct lw_medium *medium,
                           struct lw_bytes bytes, struct lw_shape shape, struct lw_cells wanted) {
    struct lw_cells cells;
    assert_true(medium->decode(context, "in", bytes, shape, &cells));
    assert_int_equal(cells.count, wanted.count);
    assert_memory_equal(cells.data, wanted.data, wanted.count * lw_cell_size(shape));
}

static void assert_holds(struct lw_context *context, const struct lw_medium *medium,
                         struct lw_bytes bytes, struct lw_shape shape, struct lw_cells cells) {
    assert_bytes(medium->encode(context, cells, shape), bytes);
    assert_decodes(context, medium, bytes, shape, cells);
}

static void assert_refuses(struct lw_context *context, const struct lw_medium *medium,
                           struct lw_bytes bytes, const char *message) {
    struct lw_cells cells;
    assert_false(medium->decode(context, "in", bytes, words_of_36, &cells));
    assert_error(context, message);
}

TEST(each_medium_holds_36_bit_words_as_documented) {
    struct lw_cells cells = {words, 3};
    assert_holds(context, &lw_medium_octets,
                 BYTES("\x01\x23\x45\x67\x89\x0a\xbc\xde\xf0\x12\x0f\xff\xff\xff\xff"), words_of_36,
                 cells);
    assert_holds(context, &lw_medium_packed,
                 BYTES("\x12\x34\x56\x78\x9a\xbc\xde\xf0\x12\xff\xff\xff\xff\xf0"), words_of_36,
                 cells);
    assert_holds(context, &lw_medium_hex, BYTES("123456789 abcdef012 fffffffff\n"), words_of_36,
                 cells);
    assert_holds(context, &lw_medium_octal, BYTES("044321263611 527467570022 777777777777\n"),
                 words_of_36, cells);
}

TEST(marks_sit_above_the_data) {
    const uint16_t marked[] = {0x1ff, 0x001};
    struct lw_shape shape = {.bits = 8, .marks = 1, .little = true};
    struct lw_cells cells = {marked, 2};
    assert_holds(context, &lw_medium_octets, BYTES("\x01\xff\x00\x01"), shape, cells);
    assert_holds(context, &lw_medium_packed, BYTES("\xff\x80\x40"), shape, cells);
    assert_holds(context, &lw_medium_octal, BYTES("777 001\n"), shape, cells);
}

TEST(octets_are_a_view) {
    struct lw_bytes bytes = BYTES("abc");
    struct lw_cells cells;
    assert_true(
        lw_medium_octets.decode(context, "in", bytes, (struct lw_shape){.bits = 8}, &cells));
    assert_ptr_equal(cells.data, bytes.data);
    assert_int_equal(cells.count, 3);
}

TEST(hex_agrees_with_od) {
    struct lw_bytes bytes = random_bytes(context, 1000, 0);
    put_file("bytes", bytes);
    shell(context, "od -An -v -tx1 bytes | cut -c 2- >hex");
    assert_holds(context, &lw_medium_hex, get_file(context, "hex"), (struct lw_shape){.bits = 8},
                 (struct lw_cells){bytes.data, bytes.size});
}

TEST(every_width_survives_every_medium) {
    const struct lw_medium *const media[] = {&lw_medium_octets, &lw_medium_packed, &lw_medium_octal,
                                             &lw_medium_hex};
    enum { COUNT = 40 };
    uint64_t seed = 0;
    for (uint8_t bits = 1; bits <= 64; bits++) {
        struct lw_shape shape = {.bits = bits};
        void *data = lw_allocate(&context->arena, COUNT, lw_cell_size(shape));
        for (size_t i = 0; i < COUNT; i++)
            lw_cell_set(data, shape, i, (i ? next_random(&seed) : UINT64_MAX) & lw_mask(bits));
        for (size_t i = 0; i < 2 * LW_COUNT(media); i++) {
            const struct lw_medium *medium = media[i / 2];
            struct lw_cells cells = {data, i % 2 ? COUNT : 0};
            assert_decodes(context, medium, medium->encode(context, cells, shape), shape, cells);
        }
    }
}

TEST(text_may_be_laid_out_freely) {
    assert_decodes(
        context, &lw_medium_hex,
        BYTES("\357\273\277# words\r\n\r\n\t0x123456789#one\r\n00ABCDEF012 FffffffFF\x1a"),
        words_of_36, (struct lw_cells){words, 3});
}

TEST(each_fault_is_named_with_its_place) {
    assert_refuses(context, &lw_medium_octets, BYTES("\0\0\0\0\0\0\0"),
                   "in: the file ends inside the cell at offset 5: a 36-bit cell takes 5 bytes");
    assert_refuses(context, &lw_medium_octets, BYTES("\0\0\0\0\0\x10\0\0\0\0"),
                   "offset 5 holds 0x1000000000, but a 36-bit cell holds at most 0xfffffffff");
    assert_refuses(context, &lw_medium_packed, BYTES("\0\0\0\0\0\0"),
                   "offset 4: a cell takes 36 bits, and 12 are left");
    assert_refuses(context, &lw_medium_packed, BYTES("\0\0\0\0\1"), "and 4 are left");
    assert_refuses(context, &lw_medium_octal, BYTES("1\n2 18\n"),
                   "in:2:3: '18' is not a 36-bit cell: expected octal from 0 to 777777777777");
    assert_refuses(context, &lw_medium_hex, BYTES("1000000000"), "from 0 to fffffffff");
    assert_refuses(context, &lw_medium_hex, BYTES("\1\0\0"), "not a text file");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(each_medium_holds_36_bit_words_as_documented),
        CASE(marks_sit_above_the_data),
        CASE(octets_are_a_view),
        CASE(hex_agrees_with_od),
        CASE(every_width_survives_every_medium),
        CASE(text_may_be_laid_out_freely),
        CASE(each_fault_is_named_with_its_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
