#include "base/names.h"
#include "tests/unit/support.h"

TEST(an_empty_table_has_nothing) {
    struct lw_names names = {0};
    assert_null(lw_names_get(&names, LW_TEXT("a")));
}

TEST(names_keep_their_values_as_the_table_grows) {
    enum { COUNT = 20000 };
    struct lw_names names = {0};
    char **strings = LW_NEW_ARRAY(&context->arena, char *, COUNT);
    for (int i = 0; i < COUNT; i++) {
        strings[i] = lw_format(&context->arena, "name%d", i);
        void **slot = lw_names_slot(&context->arena, &names, lw_text_of(strings[i]));
        assert_null(*slot);
        *slot = strings[i];
    }
    for (int i = 0; i < COUNT; i++) {
        struct lw_text copy = lw_text_of(lw_format(&context->arena, "name%d", i));
        assert_ptr_equal(lw_names_get(&names, copy), strings[i]);
        assert_ptr_equal(*lw_names_slot(&context->arena, &names, copy), strings[i]);
    }
    assert_int_equal(names.count, COUNT);
    assert_null(lw_names_get(&names, LW_TEXT("name")));
}

TEST(a_name_is_any_bytes) {
    const struct lw_text keys[] = {LW_TEXT(""), LW_TEXT("\0"), LW_TEXT("a"), LW_TEXT("A"),
                                   LW_TEXT("a\0b")};
    int values[LW_COUNT(keys)];
    struct lw_names names = {0};
    for (size_t i = 0; i < LW_COUNT(keys); i++)
        *lw_names_slot(&context->arena, &names, keys[i]) = &values[i];
    for (size_t i = 0; i < LW_COUNT(keys); i++)
        assert_ptr_equal(lw_names_get(&names, keys[i]), &values[i]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(an_empty_table_has_nothing),
        CASE(names_keep_their_values_as_the_table_grows),
        CASE(a_name_is_any_bytes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
