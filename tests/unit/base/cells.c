#include "base/cells.h"
#include "tests/unit/support.h"

TEST(masks_and_alignment) {
    assert_int_equal(lw_mask(0), 0);
    assert_int_equal(lw_mask(18), 0777777);
    assert_int_equal(lw_mask(64), UINT64_MAX);
    assert_int_equal(lw_align_up(13, 0), 13);
    assert_int_equal(lw_align_up(16, 8), 16);
    assert_int_equal(lw_align_up(17, 8), 24);
    assert_int_equal(lw_align_up(7, 3), 9);
    assert_int_equal(lw_deposit(0xffff, 4, 8, 0x312), 0xf12f);
    assert_int_equal(lw_deposit(5, 0, 64, UINT64_MAX), UINT64_MAX);
}

TEST(a_cell_takes_the_narrowest_integer) {
    assert_int_equal(lw_cell_size((struct lw_shape){.bits = 6, .marks = 2}), 1);
    assert_int_equal(lw_cell_size((struct lw_shape){.bits = 8, .marks = 1}), 2);
    assert_int_equal(lw_cell_size((struct lw_shape){.bits = 17}), 4);
    assert_int_equal(lw_cell_size((struct lw_shape){.bits = 32}), 4);
    assert_int_equal(lw_cell_size((struct lw_shape){.bits = 33}), 8);
}

TEST(octet_fields_in_both_orders) {
    const uint8_t bytes[] = {0x12, 0x34, 0x56, 0x78, 0x9a, 0xbc, 0xde, 0xf0, 0x11};
    struct lw_shape big = {.bits = 8};
    struct lw_shape little = {.bits = 8, .little = true};
    assert_int_equal(lw_bits_get(bytes, big, 8, 24), 0x345678);
    assert_int_equal(lw_bits_get(bytes, little, 8, 24), 0x785634);
    assert_int_equal(lw_bits_get(bytes, big, 4, 64), 0x23456789abcdef01);
    assert_int_equal(lw_bits_get(bytes, little, 8, 64), 0x11f0debc9a785634);
    assert_int_equal(lw_bits_get(bytes, little, 4, 4), 2);
    uint8_t out[4] = {0};
    lw_bits_set(out, big, 8, 16, 0xfabcd);
    assert_memory_equal(out, "\0\xab\xcd\0", 4);
    lw_bits_set(out, little, 8, 24, 0x123456);
    assert_memory_equal(out, "\0\x56\x34\x12", 4);
}

TEST(fields_straddle_words_and_pass_over_marks) {
    const uint64_t words[] = {0123456701234, 0765432107654};
    assert_int_equal(lw_bits_get(words, (struct lw_shape){.bits = 36}, 27, 18), 0234765);
    uint8_t marked[] = {0312, 0134, 0256};
    struct lw_shape shape = {.bits = 6, .marks = 2};
    assert_int_equal(lw_bits_get(marked, shape, 0, 18), 0123456);
    lw_bits_set(marked, shape, 3, 12, 07007);
    assert_memory_equal(marked, "\317\100\276", 3);
    const uint16_t low_first[] = {01234, 05670};
    assert_int_equal(lw_bits_get(low_first, (struct lw_shape){12, 0, true}, 0, 24), 056701234);
}

enum { CELLS = 140 };

/* The definition of a field, a bit at a time. */
static void set_slowly(void *cells, struct lw_shape shape, uint64_t bit, unsigned width,
                       uint64_t value) {
    for (unsigned i = 0; i < width; i++) {
        uint64_t index = (bit + i) / shape.bits;
        uint64_t mask = UINT64_C(1) << (shape.bits - 1 - (bit + i) % shape.bits);
        uint64_t cell = lw_cell_get(cells, shape, index);
        lw_cell_set(cells, shape, index, value >> (width - 1 - i) & 1 ? cell | mask : cell & ~mask);
    }
}

TEST(every_width_of_field_in_every_width_of_cell) {
    uint64_t seed = 1;
    for (uint8_t bits = 1; bits <= 64; bits++) {
        for (unsigned width = 1; width <= 64; width++) {
            struct lw_shape shape = {.bits = bits, .marks = (uint8_t)(bits < 63 ? width % 3 : 0)};
            uint64_t fast[CELLS];
            uint64_t slow[CELLS];
            for (size_t i = 0; i < CELLS; i++)
                fast[i] = slow[i] = next_random(&seed);
            uint64_t bit = next_random(&seed) % 72;
            uint64_t value = next_random(&seed);
            lw_bits_set(fast, shape, bit, width, value);
            set_slowly(slow, shape, bit, width, value);
            assert_memory_equal(fast, slow, sizeof fast);
            assert_int_equal(lw_bits_get(slow, shape, bit, width), value & lw_mask(width));
        }
    }
}

TEST(the_three_kinds_of_signed_number) {
    static const struct {
        enum lw_arithmetic arithmetic;
        unsigned width;
        uint64_t field;
        int64_t value;
    } rows[] = {
        {LW_TWOS_COMPLEMENT, 1, 1, -1},
        {LW_TWOS_COMPLEMENT, 8, 0x7f, 127},
        {LW_TWOS_COMPLEMENT, 8, 0x80, -128},
        {LW_TWOS_COMPLEMENT, 64, UINT64_C(1) << 63, INT64_MIN},
        {LW_ONES_COMPLEMENT, 18, 0777776, -1},
        {LW_ONES_COMPLEMENT, 18, 0400000, -0377777},
        {LW_ONES_COMPLEMENT, 64, UINT64_MAX - 5, -5},
        {LW_SIGN_MAGNITUDE, 37, 01000000000005, -5},
        {LW_SIGN_MAGNITUDE, 37, 0777777777777, 0777777777777},
        {LW_SIGN_MAGNITUDE, 64, UINT64_MAX, -INT64_MAX},
    };
    for (size_t i = 0; i < LW_COUNT(rows); i++) {
        assert_int_equal(lw_decode_signed(rows[i].field, rows[i].width, rows[i].arithmetic),
                         rows[i].value);
        assert_int_equal(
            lw_encode_signed((uint64_t)rows[i].value, rows[i].width, rows[i].arithmetic),
            rows[i].field);
    }
}

TEST(minus_zero_is_zero) {
    assert_int_equal(lw_decode_signed(0777777, 18, LW_ONES_COMPLEMENT), 0);
    assert_int_equal(lw_decode_signed(0400000, 18, LW_SIGN_MAGNITUDE), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(masks_and_alignment),
        CASE(a_cell_takes_the_narrowest_integer),
        CASE(octet_fields_in_both_orders),
        CASE(fields_straddle_words_and_pass_over_marks),
        CASE(every_width_of_field_in_every_width_of_cell),
        CASE(the_three_kinds_of_signed_number),
        CASE(minus_zero_is_zero),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
