#include "base/spelling.h"
#include "tests/unit/support.h"

static struct lw_text best_of(const char *wanted, const char *first, const char *second) {
    struct lw_spelling spelling = {.wanted = lw_text_of(wanted)};
    lw_spelling_offer(&spelling, lw_text_of(first));
    lw_spelling_offer(&spelling, lw_text_of(second));
    return spelling.best;
}

static void assert_best(const char *wanted, const char *one, const char *other, const char *best) {
    assert_text(best_of(wanted, one, other), best);
    assert_text(best_of(wanted, other, one), best);
}

TEST(each_kind_of_slip_is_found) {
    assert_best("prinf", "printf", "scanf", "printf");
    assert_best("mainn", "main", "", "main");
    assert_best("mian", "main", "", "main");
    assert_best("maim", "main", "", "main");
    assert_best("MAIN", "main", "", "main");
    assert_best("reloaction_", "relocation", "", "relocation");
}

TEST(distant_names_are_not_offered) {
    assert_best("ab", "ac", "abc", "");
    assert_best("main", "mean", "main", "");
    assert_best("relocation", "relegating", "", "");
}

TEST(the_nearest_wins_and_then_the_first_in_order) {
    assert_best("address", "addres", "Address", "Address");
    assert_best("address", "aadres", "addresz", "addresz");
    assert_best("cell", "tell", "call", "call");
}

TEST(the_hint_is_printable) {
    struct lw_spelling spelling = {.wanted = LW_TEXT("main")};
    assert_string_equal(lw_spelling_hint(&context->arena, &spelling), "");
    lw_spelling_offer(&spelling, LW_TEXT("main\n"));
    assert_string_equal(lw_spelling_hint(&context->arena, &spelling),
                        "; did you mean 'main\\x0a'?");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(each_kind_of_slip_is_found),
        CASE(distant_names_are_not_offered),
        CASE(the_nearest_wins_and_then_the_first_in_order),
        CASE(the_hint_is_printable),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
