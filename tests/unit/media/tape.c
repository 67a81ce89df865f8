#include "media/tape.h"
#include "tests/unit/support.h"

enum { CARD_BYTES = 160 };

static const struct lw_shape characters = {.bits = 6};
static const struct lw_shape words_of_36 = {.bits = 36};
static const struct lw_shape words_of_60 = {.bits = 60};
static const struct lw_cells mark = {0};

#define TAPE(...)                                                                                  \
    ((struct lw_tape){.items = (struct lw_cells[]){__VA_ARGS__},                                   \
                      .count =                                                                     \
                          sizeof((struct lw_cells[]){__VA_ARGS__}) / sizeof(struct lw_cells)})

static void assert_reads(struct lw_context *context, const struct lw_medium *medium,
                         struct lw_bytes bytes, struct lw_shape shape, struct lw_tape wanted) {
    struct lw_tape tape = {0};
    assert_true(lw_read_tape(context, medium, "in", bytes, shape, &tape));
    assert_int_equal(tape.count, wanted.count);
    for (size_t i = 0; i < tape.count && i < wanted.count; i++) {
        assert_int_equal(tape.items[i].count, wanted.items[i].count);
        if (tape.items[i].count)
            assert_memory_equal(tape.items[i].data, wanted.items[i].data,
                                tape.items[i].count * lw_cell_size(shape));
    }
}

static struct lw_bytes written(struct lw_context *context, const struct lw_medium *medium,
                               struct lw_shape shape, struct lw_tape tape) {
    struct lw_bytes bytes;
    assert_true(lw_encode_tape(context, medium, &tape, shape, &bytes));
    return bytes;
}

static void assert_holds(struct lw_context *context, const struct lw_medium *medium,
                         struct lw_bytes bytes, struct lw_shape shape, struct lw_tape tape) {
    assert_bytes(written(context, medium, shape, tape), bytes);
    assert_reads(context, medium, bytes, shape, tape);
}

static void assert_refuses(struct lw_context *context, const struct lw_medium *medium,
                           struct lw_bytes bytes, const char *message) {
    struct lw_tape tape = {0};
    assert_false(lw_read_tape(context, medium, "in", bytes, words_of_36, &tape));
    assert_error(context, message);
}

TEST(each_packing_holds_36_bit_words_as_documented) {
    const uint64_t words[] = {0010203040576, 0xabcdef012};
    struct lw_tape tape = TAPE({words, 2}, mark);
    assert_holds(context, &lw_medium_tap7,
                 BYTES("\14\0\0\0\01\02\03\04\05\76\52\74\67\57\00\22\14\0\0\0\0\0\0\0"),
                 words_of_36, tape);
    assert_holds(context, &lw_medium_tap9,
                 BYTES("\11\0\0\0\x04\x20\xc4\x17\xea\xbc\xde\xf0\x12\0\11\0\0\0\0\0\0\0"),
                 words_of_36, tape);
    assert_holds(context, &lw_medium_tap_core,
                 BYTES("\12\0\0\0\x04\x20\xc4\x17\x0e\xab\xcd\xef\x01\x02\12\0\0\0\0\0\0\0"),
                 words_of_36, tape);
    assert_holds(context, &lw_medium_p7b,
                 BYTES("\201\002\103\004\105\076\052\174\067\057\100\122\217"), words_of_36, tape);
    assert_holds(context, &lw_medium_mti, BYTES("\01\02\03\04\05\76\52\74\67\57\00\22\300\300"),
                 words_of_36, tape);
}

TEST(a_37_bit_word_has_its_odd_bit_in_the_first_frame) {
    const uint64_t word = 01010203040576;
    assert_holds(context, &lw_medium_mti, BYTES("\01\01\02\03\04\05\76\300"),
                 (struct lw_shape){.bits = 37}, TAPE({&word, 1}));
}

TEST(a_description_sees_each_block_after_its_length) {
    struct lw_cells cells;
    assert_true(lw_medium_mti.decode(context, "in", BYTES("\7\6\300\300"), characters, &cells));
    assert_bytes((struct lw_bytes){cells.data, cells.count}, BYTES("\0\0\0\0\0\2\7\6\0\0\0\0\0\0"));
    assert_true(lw_medium_tap9.decode(context, "in", BYTES("\2\0\0\0ab\2\0\0\0"),
                                      (struct lw_shape){.bits = 8, .little = true}, &cells));
    assert_bytes((struct lw_bytes){cells.data, cells.count}, BYTES("\2\0\0\0ab"));
}

TEST(a_length_that_overruns_is_not_written) {
    lw_medium_tap7.encode(context, (struct lw_cells){"\0\0\0\0\0\3\1", 7}, characters);
    assert_error(context, "block 1 has a length of 3 cells, but 1 are left");
    lw_medium_pcd.encode(context, (struct lw_cells){"\0\0\0\0\0\0\1", 7}, characters);
    assert_error(context, "block 2 ends inside its length, which takes 6 cells");
}

TEST(ordinary_variations_read_alike) {
    struct lw_tape tape = TAPE({"\1\2\3", 3}, {"\17", 1});
    const struct lw_bytes images[] = {
        BYTES("\3\0\0\0\1\2\3\0\3\0\0\0\1\0\0\0\17\0\1\0\0\0"),
        BYTES("\3\0\0\0\1\2\3\3\0\0\0\1\0\0\0\17\1\0\0\0"),
        BYTES("\3\0\0\0\1\2\103\3\0\0\0\xfe\xff\xff\xff\1\0\0\0\117\1\0\0\0\xff\xff\xff\xffjunk"),
    };
    for (size_t i = 0; i < LW_COUNT(images); i++)
        assert_reads(context, &lw_medium_tap7, images[i], characters, tape);
    assert_reads(context, &lw_medium_mti, BYTES("\1\2\3\300\17"), characters, tape);
    /* Its parity tells this block of one frame from a tape mark. */
    assert_holds(context, &lw_medium_p7b, BYTES("\201\002\103\317"), characters, tape);
    assert_int_equal(context->warnings, 0);
}

TEST(a_flagged_block_is_read_with_a_warning) {
    assert_reads(context, &lw_medium_tap7, BYTES("\2\0\0\x80\1\2\2\0\0\x80"), characters,
                 TAPE({"\1\2", 2}));
    assert_int_equal(context->warnings, 1);
}

static struct lw_cells label(struct lw_context *context, const char *start) {
    return (struct lw_cells){lw_format(&context->arena, "%-80s", start), 80};
}

TEST(standard_labels_are_passed_over) {
    const struct lw_shape octets = {.bits = 8};
    struct lw_cells data = {"data", 4};
    struct lw_cells header = label(context, "HDR1");
    struct lw_tape ascii =
        TAPE(label(context, "VOL1"), header, mark, data, mark, label(context, "EOF1"), mark, mark);
    struct lw_tape ebcdic =
        TAPE(label(context, "\xe5\xd6\xd3\xf1"), label(context, "\xc8\xc4\xd9\xf1"), mark, data);
    assert_reads(context, &lw_medium_tap9, written(context, &lw_medium_tap9, octets, ascii), octets,
                 TAPE(data, mark, mark));
    assert_reads(context, &lw_medium_tap9, written(context, &lw_medium_tap9, octets, ebcdic),
                 octets, TAPE(data));
    struct lw_tape unlabelled = TAPE(data, header, mark);
    assert_reads(context, &lw_medium_tap9, written(context, &lw_medium_tap9, octets, unlabelled),
                 octets, unlabelled);
}

TEST(damage_is_named_with_its_place) {
    assert_refuses(context, &lw_medium_tap7, BYTES("\0\0\0\0\6\0"),
                   "in: block 2, offset 4: the tape image ends inside a block's length");
    assert_refuses(context, &lw_medium_tap7, BYTES("\6\0\0\0\1\2"),
                   "length is 6 bytes, but the tape image has only 2 more");
    assert_refuses(context, &lw_medium_tap7, BYTES("\2\0\0\0\1\2\3\0\0\0"),
                   "2 bytes, is not repeated after it at offset 6");
    assert_refuses(context, &lw_medium_tap7, BYTES("\2\0\0\0\1\2\2\0\0\0"),
                   "block 1, offset 4: the block's 2 bytes end inside a cell");
    assert_refuses(context, &lw_medium_tap9, BYTES("\6\0\0\0\1\2\3\4\5\6\6\0\0\0"),
                   "a cell takes 36 bits, and 12 are left");
    assert_refuses(context, &lw_medium_tap_core, BYTES("\5\0\0\0\1\2\3\4\x10\5\0\0\0"),
                   "offset 8: this byte holds 0x10, but has room for 4 bits");
    assert_refuses(context, &lw_medium_mti, BYTES("\300\1\2\103\4\5\6\300"),
                   "block 2, offset 3: this byte holds 0x43, but has room for 6 bits");
    assert_refuses(context, &lw_medium_p7b, BYTES("\1"), "0x80 or more, not 0x01");
    assert_refuses(context, &lw_medium_tap_i, BYTES("\6\0\0\0\1\2\3\4\5\6\6\0\0\0"),
                   "does not end in an I-format trailer");
    assert_refuses(context, &lw_medium_pcd, BYTES("\1\2"), "card 1 has only 2 of its 160 bytes");
    const uint8_t card[CARD_BYTES] = {[5] = 0x10};
    assert_refuses(context, &lw_medium_pcd, (struct lw_bytes){card, sizeof card},
                   "card 1, column 3 holds 0x1000");
}

TEST(i_format_blocks_end_in_a_trailer) {
    const uint64_t words[] = {0x123456789abcdef, 0xfedcba987654321};
    assert_holds(context, &lw_medium_tap_i,
                 BYTES("\17\0\0\0\x12\x34\x56\x78\x9a\xbc\xde\xf0\x09\0\0\0\0\0\0\0\17\0\0\0"
                       "\25\0\0\0\x12\x34\x56\x78\x9a\xbc\xde\xff\xed\xcb\xa9\x87\x65\x43\x21"
                       "\x00\xe0\x00\x00\x10\x00\0\25\0\0\0"
                       "\6\0\0\0\x00\x40\x00\x00\x20\x0f\6\0\0\0"),
                 words_of_60, TAPE({words, 1}, {words, 2}, mark));
}

/* What SIMH's own lister says of an image: the length of each block, and "mark" for a tape mark. */
static void assert_listed(struct lw_context *context, struct lw_bytes image, const char *wanted) {
    put_file("image", image);
    shell(context,
          "mtdump image | sed -n 's/.*length = \\([0-9]*\\).*/\\1/p; s/.*end of .*/mark/p' "
          "| xargs >listed");
    assert_string_equal((const char *)get_file(context, "listed").data, wanted);
}

TEST(simh_lists_what_is_written) {
    need("mtdump");
    const uint64_t *words = LW_NEW_ARRAY(&context->arena, uint64_t, 2048);
    struct lw_tape tape = TAPE({words, 256}, mark, {words, 2}, mark);
    assert_listed(context, written(context, &lw_medium_tap7, words_of_36, tape),
                  "1536 mark 12 mark\n");
    assert_listed(context, written(context, &lw_medium_tap9, words_of_36, tape),
                  "1152 mark 9 mark\n");
    assert_listed(context, written(context, &lw_medium_tap_core, words_of_36, tape),
                  "1280 mark 10 mark\n");
    struct lw_tape records = TAPE({words, 1024}, {words, 515});
    struct lw_bytes image = written(context, &lw_medium_tap_i, words_of_60, records);
    assert_listed(context, image, "3846 3846 6 3846 30\n");
    assert_reads(context, &lw_medium_tap_i, image, words_of_60, records);
    assert_reads(context, &lw_medium_tap_i, image, (struct lw_shape){.bits = 12},
                 TAPE({words, 5120}, {words, 2575}));
}

TEST(cards_are_read_by_columns_or_by_rows) {
    /* Column 1 has rows 12 and 1, column 38 has row 11, and column 74 has row 9. */
    const uint8_t card[CARD_BYTES] = {[1] = 0x09, [75] = 0x04, [146] = 0x01};
    struct lw_bytes bytes = {card, sizeof card};
    const uint16_t columns[80] = {[0] = 04400, [37] = 02000, [73] = 00001};
    const uint8_t halves[160] = {[0] = 044, [74] = 020, [147] = 001};
    const uint64_t top = UINT64_C(1) << 36;
    const uint64_t rows[24] = {[0] = top, [3] = top, [6] = top, [23] = 1};
    assert_holds(context, &lw_medium_pcd, bytes, (struct lw_shape){.bits = 12},
                 TAPE({columns, 80}));
    assert_holds(context, &lw_medium_pcd, bytes, characters, TAPE({halves, 160}));
    assert_holds(context, &lw_medium_pcd_rows, bytes, (struct lw_shape){.bits = 37},
                 TAPE({rows, 24}));
    assert_bytes(written(context, &lw_medium_pcd, characters, TAPE(mark, {halves, 148}, mark)),
                 bytes);
}

TEST(a_block_must_fit_its_card) {
    const uint64_t words[28] = {[26] = 1};
    struct lw_bytes bytes;
    assert_false(lw_encode_tape(context, &lw_medium_pcd, &TAPE({words, 27}), words_of_36, &bytes));
    assert_error(context, "block 1 has 27 cells of 36 bits, but a card holds 26 whole ones");
    assert_false(
        lw_encode_tape(context, &lw_medium_pcd_rows, &TAPE({words, 25}), words_of_36, &bytes));
    assert_error(context, "a card holds 24");
}

TEST(every_width_comes_back_from_every_tape) {
    const char *const names[] = {"tap7", "tap9", "tap_core", "p7b", "mti", "tap_i"};
    uint64_t seed = 1;
    for (size_t which = 0; which < LW_COUNT(names); which++) {
        const struct lw_medium *medium = lw_find_medium(context, names[which]);
        uint8_t step = medium == &lw_medium_tap_i ? 12 : 1;
        for (uint8_t bits = step; bits <= 64; bits += step) {
            struct lw_shape shape = {.bits = bits};
            void *cells = lw_allocate(&context->arena, 1040, lw_cell_size(shape));
            for (size_t i = 0; i < 1040; i++)
                lw_cell_set(cells, shape, i, next_random(&seed) & lw_mask(bits));
            /* Cells narrower than a byte come back from a stream in multiples of eight. */
            struct lw_tape tape = TAPE({cells, 1040}, mark, {cells, bits < 8 ? 8 : 3});
            assert_reads(context, medium, written(context, medium, shape, tape), shape, tape);
        }
    }
    assert_null(lw_find_medium(context, "tap_cor"));
    assert_error(context, "unknown medium 'tap_cor' (known: octets, ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(each_packing_holds_36_bit_words_as_documented),
        CASE(a_37_bit_word_has_its_odd_bit_in_the_first_frame),
        CASE(a_description_sees_each_block_after_its_length),
        CASE(a_length_that_overruns_is_not_written),
        CASE(ordinary_variations_read_alike),
        CASE(a_flagged_block_is_read_with_a_warning),
        CASE(standard_labels_are_passed_over),
        CASE(damage_is_named_with_its_place),
        CASE(i_format_blocks_end_in_a_trailer),
        CASE(simh_lists_what_is_written),
        CASE(cards_are_read_by_columns_or_by_rows),
        CASE(a_block_must_fit_its_card),
        CASE(every_width_comes_back_from_every_tape),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
