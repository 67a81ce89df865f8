#include "base/source.h"
#include "tests/unit/support.h"

static const struct lw_source *decode(struct lw_context *context, struct lw_bytes bytes) {
    return lw_source_decode(context, "in", bytes);
}

static void assert_source(const struct lw_source *source, const char *wanted) {
    assert_non_null(source);
    assert_text(source->text, wanted);
    assert_int_equal(source->text.data[source->text.size], 0);
}

TEST(the_ways_of_saving_a_text_read_alike) {
    const struct lw_bytes forms[] = {
        BYTES("a\n\nØ\n"),           BYTES("a\n\nØ"),
        BYTES("a\r\n\r\nØ\r\n"),     BYTES("a\r\rØ\r"),
        BYTES("a\n\n\xd8\n"),        BYTES("\357\273\277a\n\n\357\273\277Ø\n"),
        BYTES("a\r\n\r\nØ\r\n\x1a"), BYTES("a\n\nØ\x1a\x1a\r\n"),
    };
    for (size_t i = 0; i < LW_COUNT(forms); i++)
        assert_source(decode(context, forms[i]), "a\n\nØ\n");
}

TEST(wide_text_from_iconv_is_read_with_or_without_a_mark) {
    static const char *const encodings[] = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
    need("iconv");
    put_file("marked", BYTES("\357\273\277cell Ø € 𝄞\r\nend\x1a"));
    put_file("plain", BYTES("cell Ø € 𝄞\r\nend\x1a"));
    for (size_t i = 0; i < 2 * LW_COUNT(encodings); i++) {
        shell(context, "iconv -f UTF-8 -t %s %s >in", encodings[i / 2], i % 2 ? "marked" : "plain");
        assert_source(lw_source_load(context, "in"), "cell Ø € 𝄞\nend\n");
    }
}

TEST(edge_cases_of_decoding) {
    assert_source(decode(context, BYTES("")), "");
    assert_source(decode(context, BYTES("\xff\xfe")), "");
    assert_source(decode(context, BYTES("\xe9\xe9\xe9")), "ééé\n");
    assert_source(decode(context, BYTES("€ \xe9")), "€ é\n");
    assert_source(decode(context, BYTES("a\032b")), "a\032b\n");
}

TEST(what_is_not_text_is_refused) {
    assert_null(decode(context, BYTES("\177abc\2\1\1\0\0\0\0\0\0\0\0\0")));
    assert_error(context, "in: not a text file: it has a zero byte at offset 7");
    assert_null(decode(context, BYTES("\1\0\2\0\3\0\4\0")));
    assert_error(context, "not a text file");
    assert_null(decode(context, BYTES("\377\376a\0b")));
    assert_error(context, "in: the UTF-16 text has a broken character at offset 4");
    assert_null(decode(context, BYTES("\377\376a\0\0\330b\0")));
    assert_error(context, "broken character at offset 4");
    assert_null(lw_source_load(context, "absent"));
    assert_error(context, "absent: cannot read");
}

TEST(columns_count_characters) {
    const struct lw_source *source = decode(context, BYTES("ab\n\n€é x\n"));
    struct lw_arena *arena = &context->arena;
    assert_string_equal(lw_position_text(arena, (struct lw_position){source, 0}), "in:1:1");
    assert_string_equal(lw_position_text(arena, (struct lw_position){source, 2}), "in:1:3");
    assert_string_equal(lw_position_text(arena, (struct lw_position){source, 3}), "in:2:1");
    assert_string_equal(lw_position_text(arena, (struct lw_position){source, 10}), "in:3:4");
    assert_string_equal(lw_position_text(arena, (struct lw_position){source, 12}), "in:3:5");
}

TEST(the_caret_stands_under_the_place) {
    const struct lw_source *source = decode(context, BYTES("one\n\té\033 two\n"));
    assert_false(lw_error_at(context, (struct lw_position){source, 9}, "bad %d\n  note", 2));
    assert_error(context, "in:2:5: bad 2\n"
                          "   é\\x1b two\n"
                          "         ^\n"
                          "  note");
    lw_error_at(context, (struct lw_position){decode(context, BYTES("")), 0}, "empty");
    assert_error(context, "in:1:1: empty\n  \n  ^");
    lw_error_at(context, (struct lw_position){0}, "nowhere");
    assert_error(context, "test: nowhere");
}

TEST(a_long_line_is_shown_in_part) {
    const char *line = lw_format(&context->arena, "%05000dX%05000d", 0, 0);
    const struct lw_source *source =
        decode(context, (struct lw_bytes){(const uint8_t *)line, strlen(line)});
    lw_error_at(context, (struct lw_position){source, 5000}, "bad");
    assert_error(context, lw_format(&context->arena, "in:1:5001: bad\n  ...%0120dX%0119d...\n%126s",
                                    0, 0, "^"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(the_ways_of_saving_a_text_read_alike),
        CASE(wide_text_from_iconv_is_read_with_or_without_a_mark),
        CASE(edge_cases_of_decoding),
        CASE(what_is_not_text_is_refused),
        CASE(columns_count_characters),
        CASE(the_caret_stands_under_the_place),
        CASE(a_long_line_is_shown_in_part),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
