#include "machines/devices/paper_tape.h"
#include "machines/devices/printer.h"
#include "machines/devices/reader.h"
#include "machines/devices/tape_drive.h"
#include "media/tape.h"
#include "tests/unit/support.h"

/* Blank is not code 0, and code 7 is an escape. */
static const uint32_t characters[] = {'0', 'A', 'B', ' ', 0xa2, '\n', LW_NOT_UTF8, 0x1b};
static const struct lw_charset charset = {
    .name = "tiny", .bits = 3, .characters = characters, .pad = 3};

#define CODES(literal) (const uint8_t *)(literal), sizeof(literal) - 1
#define CELLS(literal) ((struct lw_cells){(literal), sizeof(literal) - 1})

/* Two blocks and a mark between, by the SIMH container's rules. */
#define REEL                                                                                       \
    BYTES("\2\0\0\0\1\2\2\0\0\0"                                                                   \
          "\0\0\0\0"                                                                               \
          "\3\0\0\0\3\4\5\0\3\0\0\0")

enum { READS = 1, WRITES = 2 };

static struct lw_devices *with_file(struct lw_context *context, enum lw_device_kind kind,
                                    int uses) {
    struct lw_devices *devices = LW_NEW(&context->arena, struct lw_devices);
    *devices = (struct lw_devices){.context = context, .charset = &charset};
    lw_attach(devices, (struct lw_attachment){.kind = kind,
                                              .unit = "U1",
                                              .path = "file",
                                              .reads = uses & READS,
                                              .writes = uses & WRITES});
    assert_true(lw_open_devices(devices));
    return devices;
}

static void assert_card(struct lw_line_reader *reader, const char *codes, size_t length) {
    uint8_t card[10];
    size_t found = 99;
    assert_int_equal(lw_read_line(reader, card, sizeof card, &found), LW_MOVED);
    assert_memory_equal(card, codes, sizeof card);
    assert_int_equal(found, length);
}

TEST(cards_are_lines_as_any_editor_saves_them) {
    put_file("file", BYTES("\xef\xbb\xbf"
                           "Ab0\xc2\xa2            \r\n\r\nA\tB\x1a"));
    struct lw_devices *devices = with_file(context, LW_CARD_READER, READS);
    struct lw_line_reader *reader = lw_card_reader(devices, "u1");
    assert_null(lw_card_reader(devices, ""));
    assert_null(lw_card_punch(devices, "U1"));
    assert_card(reader, "\1\2\0\4\3\3\3\3\3\3", 4);
    assert_card(lw_card_reader(devices, "U1"), "\3\3\3\3\3\3\3\3\3\3", 0);
    assert_card(reader, "\1\3\3\3\3\3\3\3\2\3", 9);
    assert_int_equal(lw_read_line(reader, (uint8_t[1]){0}, 1, NULL), LW_AT_END);
    lw_reader_restart(reader);
    assert_card(reader, "\1\2\0\4\3\3\3\3\3\3", 4);
}

TEST(a_card_that_would_lose_something_is_refused) {
    put_file("file", BYTES("AAAAB\nA?\nA\tB\n"));
    struct lw_line_reader *reader = lw_card_reader(with_file(context, LW_CARD_READER, READS), "U1");
    uint8_t card[4];
    assert_int_equal(lw_read_line(reader, card, sizeof card, NULL), LW_REFUSED);
    assert_error(context, "file:1:5: this line is longer than the 4 columns");
    assert_int_equal(lw_read_line(reader, card, sizeof card, NULL), LW_REFUSED);
    assert_error(context, "file:2:2: the character set tiny has no '?'");
    assert_int_equal(lw_read_line(reader, card, sizeof card, NULL), LW_REFUSED);
    assert_error(context, "file:3:3: this line is longer");

    put_file("file", BYTES("\2\0\1"));
    reader = lw_card_reader(with_file(context, LW_CARD_READER, READS), "U1");
    assert_int_equal(lw_read_line(reader, card, sizeof card, NULL), LW_REFUSED);
    assert_error(context, "not a text file");
}

TEST(a_printer_moves_its_paper_and_prints_only_text) {
    struct lw_devices *devices = with_file(context, LW_PRINTER, WRITES);
    struct lw_printer *printer = lw_printer(devices, "U1");
    assert_null(lw_printer(devices, "U2"));
    lw_print(printer, CODES("\1\7\6\377\4\3\3"));
    lw_feed_lines(printer, 2);
    lw_print(printer, CODES("\1\3"));
    lw_feed_lines(printer, 0);
    lw_print(printer, CODES("\2\5\0"));
    lw_feed_lines(printer, 0);
    lw_new_page(printer);
    lw_print_text(printer, LW_TEXT("end\x1b[2J "));
    assert_true(lw_close_devices(devices, true));
    assert_bytes(get_file(context, "file"), BYTES("A   \xc2\xa2\n\nA\rB\n0\n\fend [2J\n"));
}

TEST(a_punch_refuses_what_text_cannot_hold) {
    struct lw_devices *devices = with_file(context, LW_CARD_PUNCH, WRITES);
    struct lw_printer *punch = lw_card_punch(devices, "U1");
    assert_int_equal(lw_punch_card(punch, CODES("\3\1\3")), LW_MOVED);
    assert_int_equal(lw_punch_card(punch, CODES("\1\1\5")), LW_REFUSED);
    assert_error(context, "file: card 2, column 3: code 0x05");
    assert_true(lw_close_devices(devices, false));
    assert_bytes(get_file(context, "file"), BYTES(" A\n"));
}

TEST(a_failed_run_replaces_no_file) {
    put_file("file", BYTES("old"));
    struct lw_devices *devices = with_file(context, LW_PAPER_PUNCH, WRITES);
    lw_punch_frame(lw_paper_punch(devices, "U1"), 0xff);
    assert_true(lw_close_devices(devices, false));
    assert_bytes(get_file(context, "file"), BYTES("old"));
}

TEST(paper_tape_is_a_byte_to_a_frame) {
    struct lw_devices *devices = with_file(context, LW_PAPER_PUNCH, WRITES);
    lw_punch_frame(lw_paper_punch(devices, "U1"), 0);
    lw_punch_frame(lw_paper_punch(devices, "U1"), 0x8d);
    assert_true(lw_close_devices(devices, true));
    assert_bytes(get_file(context, "file"), BYTES("\0\x8d"));

    struct lw_paper_tape *reader =
        lw_paper_reader(with_file(context, LW_PAPER_READER, READS), "U1");
    uint8_t frames[3] = {1, 1, 1};
    assert_int_equal(lw_read_frame(reader, &frames[0]), LW_MOVED);
    assert_int_equal(lw_read_frame(reader, &frames[1]), LW_MOVED);
    assert_int_equal(lw_read_frame(reader, &frames[2]), LW_AT_END);
    assert_memory_equal(frames, "\0\x8d\1", 3);
}

static struct lw_tape_drive *drive_of(struct lw_devices *devices) {
    static const struct lw_medium *const media[] = {&lw_medium_tap7, &lw_medium_p7b, NULL};
    return lw_tape_drive(devices, "U1", (struct lw_tape_format){media, {.bits = 6}});
}

TEST(a_tape_is_read_both_ways) {
    put_file("file", REEL);
    struct lw_tape_drive *drive = drive_of(with_file(context, LW_TAPE_DRIVE, READS));
    struct lw_cells block;
    assert_int_equal(lw_drive_read_backward(drive, &block), LW_AT_END);
    assert_int_equal(lw_drive_read(drive, &block), LW_MOVED);
    assert_bytes((struct lw_bytes){block.data, block.count}, BYTES("\1\2"));
    assert_int_equal(lw_drive_read(drive, NULL), LW_AT_MARK);
    assert_int_equal(lw_drive_read(drive, NULL), LW_MOVED);
    assert_int_equal(lw_drive_read(drive, &block), LW_AT_END);
    assert_int_equal(lw_drive_position(drive), 3);
    assert_int_equal(lw_drive_read_backward(drive, &block), LW_MOVED);
    assert_bytes((struct lw_bytes){block.data, block.count}, BYTES("\3\4\5"));
    assert_int_equal(lw_drive_read_backward(drive, &block), LW_AT_MARK);
    assert_int_equal(lw_drive_write_mark(drive), LW_REFUSED);
    assert_error(context, "file: the program writes on this tape, which can only be read");
}

TEST(writing_erases_the_rest_of_a_tape) {
    struct lw_devices *devices = with_file(context, LW_TAPE_DRIVE, WRITES);
    struct lw_tape_drive *drive = drive_of(devices);
    assert_int_equal(lw_drive_read(drive, NULL), LW_AT_END);
    assert_int_equal(lw_drive_write(drive, CELLS("\1\2")), LW_MOVED);
    for (int block = 0; block < 3; block++)
        assert_int_equal(lw_drive_write(drive, CELLS("\7\7\7\7")), LW_MOVED);
    lw_drive_rewind(drive);
    assert_int_equal(lw_drive_read(drive, NULL), LW_MOVED);
    assert_int_equal(lw_drive_write_mark(drive), LW_MOVED);
    assert_int_equal(lw_drive_write(drive, CELLS("\3\4\5")), LW_MOVED);
    assert_true(lw_close_devices(devices, true));
    assert_bytes(get_file(context, "file"), REEL);
}

TEST(an_updated_tape_keeps_its_medium) {
    put_file("file", BYTES("\x81\x02"));
    struct lw_devices *devices = with_file(context, LW_TAPE_DRIVE, READS | WRITES);
    assert_int_equal(lw_drive_read(drive_of(devices), NULL), LW_MOVED);
    assert_int_equal(lw_drive_write(drive_of(devices), CELLS("\4")), LW_MOVED);
    assert_true(lw_close_devices(devices, true));
    assert_bytes(get_file(context, "file"), BYTES("\x81\x02\x84"));
}

TEST(a_tape_that_is_not_written_stays_as_it_was) {
    /* Without its pad byte, so writing it out again would show. */
    struct lw_bytes unpadded = BYTES("\1\0\0\0\7\1\0\0\0");
    put_file("file", unpadded);
    assert_true(lw_close_devices(with_file(context, LW_TAPE_DRIVE, READS | WRITES), true));
    assert_bytes(get_file(context, "file"), unpadded);

    struct lw_devices *devices = with_file(context, LW_TAPE_DRIVE, READS | WRITES);
    assert_int_equal(lw_drive_read(drive_of(devices), NULL), LW_MOVED);
    assert_true(lw_close_devices(devices, true));
    assert_bytes(get_file(context, "file"), unpadded);
}

TEST(a_file_that_is_no_tape_is_reported) {
    put_file("file", BYTES("just some text"));
    assert_null(drive_of(with_file(context, LW_TAPE_DRIVE, READS)));
    assert_error(context, "file");
}

TEST(a_reel_has_an_end) {
    struct lw_tape_drive *drive = lw_scratch_tape_drive(context, (struct lw_shape){.bits = 36});
    while (lw_drive_write_mark(drive) == LW_MOVED)
        assert_true(lw_drive_position(drive) <= LW_REEL_CELLS);
    assert_int_equal(lw_drive_position(drive), LW_REEL_CELLS / LW_GAP_CELLS + 1);

    const uint64_t words[] = {0777777777777, 5};
    struct lw_cells block;
    lw_drive_rewind(drive);
    assert_int_equal(lw_drive_write(drive, (struct lw_cells){words, 2}), LW_MOVED);
    assert_int_equal(lw_drive_read_backward(drive, &block), LW_MOVED);
    assert_int_equal(block.count, 2);
    assert_memory_equal(block.data, words, sizeof words);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(cards_are_lines_as_any_editor_saves_them),
        CASE(a_card_that_would_lose_something_is_refused),
        CASE(a_printer_moves_its_paper_and_prints_only_text),
        CASE(a_punch_refuses_what_text_cannot_hold),
        CASE(a_failed_run_replaces_no_file),
        CASE(paper_tape_is_a_byte_to_a_frame),
        CASE(a_tape_is_read_both_ways),
        CASE(writing_erases_the_rest_of_a_tape),
        CASE(an_updated_tape_keeps_its_medium),
        CASE(a_tape_that_is_not_written_stays_as_it_was),
        CASE(a_file_that_is_no_tape_is_reported),
        CASE(a_reel_has_an_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
