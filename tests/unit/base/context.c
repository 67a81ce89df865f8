#include "tests/unit/support.h"

static void print_to_file(struct lw_context *context) {
    context->stream = fopen("printed", "w");
    assert_non_null(context->stream);
}

static const char *printed(struct lw_context *context) {
    assert_int_equal(fclose(context->stream), 0);
    return (const char *)get_file(context, "printed").data;
}

TEST(messages_name_their_place_and_severity) {
    print_to_file(context);
    assert_false(lw_error(context, "a.o", "value %d\n  allowed %d", 9, 7));
    lw_warning(context, NULL, "odd");
    assert_string_equal(printed(context), "a.o: error: value 9\n  allowed 7\ntest: warning: odd\n");
    assert_int_equal(context->errors, 1);
    assert_int_equal(context->warnings, 1);
}

TEST(no_control_character_reaches_the_terminal) {
    print_to_file(context);
    lw_error(context, "a\nb", "%s", "\033[2J\r");
    assert_string_equal(printed(context), "a\\x0ab: error: \\x1b[2J\\x0d\n");
}

TEST(warnings_can_be_fatal) {
    context->fatal_warnings = true;
    lw_warning(context, "here", "odd");
    assert_error(context, "here: odd");
}

TEST(a_flood_of_errors_is_cut_off) {
    print_to_file(context);
    for (int i = 1; i <= 200; i++)
        lw_error(context, NULL, "number %d", i);
    assert_int_equal(context->errors, 200);
    assert_string_equal(strstr(printed(context), "number 50"),
                        "number 50\ntest: further errors are not shown\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(messages_name_their_place_and_severity),
        CASE(no_control_character_reaches_the_terminal),
        CASE(warnings_can_be_fatal),
        CASE(a_flood_of_errors_is_cut_off),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
