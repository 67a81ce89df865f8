#include "tests/unit/support.h"

#include <iconv.h>

TEST(texts_compare_as_unsigned_bytes) {
    assert_true(lw_text_compare(LW_TEXT("ab"), LW_TEXT("abc")) < 0);
    assert_true(lw_text_compare(LW_TEXT("\x80"), LW_TEXT("zz")) > 0);
    assert_int_equal(lw_text_compare((struct lw_text){0}, LW_TEXT("")), 0);
    assert_true(lw_text_starts(LW_TEXT("abc"), LW_TEXT("ab")));
    assert_false(lw_text_starts(LW_TEXT("ab"), LW_TEXT("abc")));
    assert_false(lw_text_equal(LW_TEXT("a\0b"), LW_TEXT("a\0c")));
    assert_false(lw_text_is(LW_TEXT("a\0"), "a"));
}

TEST(finding_a_part) {
    assert_int_equal(lw_text_find(LW_TEXT("aaab"), LW_TEXT("aab")), 1);
    assert_int_equal(lw_text_find(LW_TEXT("abc"), LW_TEXT("")), 0);
    assert_int_equal(lw_text_find((struct lw_text){"abcd", 3}, LW_TEXT("cd")), 3);
    assert_int_equal(lw_text_find((struct lw_text){0}, LW_TEXT("a")), 0);
}

TEST(strings_are_made_at_any_length) {
    assert_string_equal(lw_string(&context->arena, (struct lw_text){"abc", 2}), "ab");
    assert_string_equal(lw_format(&context->arena, "%s-%d", "a", 5), "a-5");
    assert_int_equal(strlen(lw_format(&context->arena, "%300000d", 1)), 300000);
}

TEST(only_printable_characters_pass) {
    assert_string_equal(lw_printable(&context->arena, LW_TEXT("é€ \0\t\x7f\xc2\x9b\xff\xe2\x82")),
                        "é€ \\x00\\x09\\x7f\\xc2\\x9b\\xff\\xe2\\x82");
}

TEST(numbers_are_shown_in_a_radix) {
    struct lw_arena *arena = &context->arena;
    assert_string_equal(lw_number_text(arena, 31, 16), "0x1f");
    assert_string_equal(lw_number_text(arena, -31, 8), "-0o37");
    assert_string_equal(lw_number_text(arena, 31, 10), "31");
    assert_string_equal(lw_number_text(arena, 7, 8), "7");
    assert_string_equal(lw_number_text(arena, INT64_MIN, 16), "-0x8000000000000000");
}

TEST(numbers_are_read_whole_or_not_at_all) {
    static const struct {
        const char *text;
        uint64_t value;
    } good[] = {{"0", 0},     {"010", 10},  {"0XfF", 255},
                {"0o17", 15}, {"0b101", 5}, {"18446744073709551615", UINT64_MAX}};
    static const char *const bad[] = {
        "", "0x", "0o8", "0b2", "12a", "-1", " 1", "18446744073709551616", "0x10000000000000000"};
    uint64_t value = 0;
    for (size_t i = 0; i < LW_COUNT(good); i++) {
        assert_true(lw_parse_number(lw_text_of(good[i].text), &value));
        assert_int_equal(value, good[i].value);
    }
    for (size_t i = 0; i < LW_COUNT(bad); i++)
        assert_false(lw_parse_number(lw_text_of(bad[i]), &value));
}

TEST(utf8_agrees_with_iconv) {
    iconv_t converter = iconv_open("UTF-8", "WCHAR_T");
    for (uint32_t character = 0; character <= 0x10ffff; character++) {
        if (character == 0xd800)
            character = 0xe000;
        wchar_t wide = (wchar_t)character;
        char theirs[4];
        char ours[4];
        size_t room = sizeof theirs;
        iconv(converter, &(char *){(char *)&wide}, &(size_t){sizeof wide}, &(char *){theirs},
              &room);
        struct lw_text text = {theirs, sizeof theirs - room};
        assert_int_equal(lw_encode_utf8(character, ours), text.size);
        assert_memory_equal(ours, theirs, text.size);
        assert_int_equal(lw_take_utf8(&text), character);
        assert_int_equal(text.size, 0);
    }
    iconv_close(converter);
}

TEST(malformed_utf8_is_taken_a_byte_at_a_time) {
    static const char *const bad[] = {"\x80",         "\xc0\xaf",         "\xe0\x9f\xbf", "\xc3(",
                                      "\xed\xa0\x80", "\xf4\x90\x80\x80", "\xe2\x82",     "\xff"};
    for (size_t i = 0; i < LW_COUNT(bad); i++) {
        struct lw_text text = lw_text_of(bad[i]);
        assert_int_equal(lw_take_utf8(&text), LW_NOT_UTF8);
        assert_ptr_equal(text.data, bad[i] + 1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(texts_compare_as_unsigned_bytes), CASE(finding_a_part),
        CASE(strings_are_made_at_any_length),  CASE(only_printable_characters_pass),
        CASE(numbers_are_shown_in_a_radix),    CASE(numbers_are_read_whole_or_not_at_all),
        CASE(utf8_agrees_with_iconv),          CASE(malformed_utf8_is_taken_a_byte_at_a_time),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
