#include "base/sanitizer.h"
#include "tests/unit/support.h"

#include <sys/mman.h>

TEST(files_of_every_size_are_read_whole) {
    static const size_t sizes[] = {0, 1, 16384, 16385, 1 << 20};
    for (size_t i = 0; i < LW_COUNT(sizes); i++) {
        const char *path = lw_format(&context->arena, "größe %zu", i);
        struct lw_bytes wanted = random_bytes(context, sizes[i], i);
        put_file(path, wanted);
        struct lw_bytes got;
        assert_true(lw_map_file(context, path, &got));
        assert_non_null(got.data);
        assert_bytes(got, wanted);
    }
}

TEST(a_large_file_is_mapped_until_it_is_released) {
    put_file("large", random_bytes(context, 1 << 20, 0));
    struct lw_bytes bytes;
    assert_true(lw_map_file(context, "large", &bytes));
    if (LW_SANITIZED) { /* which sees the bounds only of a copy */
        assert_null(context->mappings);
        return;
    }
    assert_int_equal(msync((void *)bytes.data, bytes.size, MS_ASYNC), 0);
    lw_unmap_files(context);
    assert_int_equal(msync((void *)bytes.data, bytes.size, MS_ASYNC), -1);
}

TEST(a_pipe_is_read_to_its_end) {
    struct lw_bytes wanted = random_bytes(context, 700001, 0);
    put_file("data", wanted);
    shell(context, "mkfifo pipe && (cat data >pipe &)");
    assert_true(lw_is_file("pipe"));
    assert_false(lw_is_ordinary_file("pipe"));
    struct lw_bytes got;
    assert_true(lw_map_file(context, "pipe", &got));
    assert_bytes(got, wanted);
}

TEST(an_endless_device_is_refused) {
    struct lw_bytes bytes;
    assert_false(lw_map_file(context, "/dev/zero", &bytes));
    assert_error(context, "/dev/zero: a pipe or device may give at most 256 MiB");
}

TEST(what_cannot_be_read_is_named_with_the_cause) {
    struct lw_bytes bytes;
    assert_false(lw_map_file(context, "absent", &bytes));
    assert_error(context, "absent: cannot read the file: No such file or directory");
    assert_false(lw_map_file(context, ".", &bytes));
    assert_error(context, ".: cannot read the file: Is a directory");
    assert_false(lw_is_file("absent"));
    assert_false(lw_is_file("."));
}

TEST(paths_are_split_and_joined) {
    struct lw_arena *arena = &context->arena;
    assert_string_equal(lw_folder_of(arena, "a"), ".");
    assert_string_equal(lw_folder_of(arena, "/a"), "/");
    assert_string_equal(lw_folder_of(arena, "a/b//c"), "a/b");
    assert_string_equal(lw_join_path(arena, "a", "b"), "a/b");
    assert_string_equal(lw_join_path(arena, "/", "b"), "/b");
    assert_string_equal(lw_join_path(arena, "", "b"), "b");
    assert_string_equal(lw_join_path(arena, "a", "/b"), "/b");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(files_of_every_size_are_read_whole),
        CASE(a_large_file_is_mapped_until_it_is_released),
        CASE(a_pipe_is_read_to_its_end),
        CASE(an_endless_device_is_refused),
        CASE(what_cannot_be_read_is_named_with_the_cause),
        CASE(paths_are_split_and_joined),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
