#include "base/vector.h"
#include "tests/unit/support.h"

#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

/* On both sides of each size at which the arena changes its method. */
static const size_t sizes[] = {0,      1,      7,      8,      9,       65000,  65536,
                               262143, 262144, 262145, 100000, 2097152, 5000000};

static void assert_filled(const uint8_t *memory, size_t size, uint8_t value) {
    size_t same = 0;
    while (same < size && memory[same] == value)
        same++;
    assert_int_equal(same, size);
}

static void allocate_every_size(struct lw_arena *arena) {
    uint8_t *pieces[LW_COUNT(sizes)];
    for (size_t i = 0; i < LW_COUNT(sizes); i++) {
        pieces[i] = lw_allocate(arena, sizes[i], 1);
        assert_int_equal((uintptr_t)pieces[i] % 8, 0);
        assert_filled(pieces[i], sizes[i], 0);
        memset(pieces[i], (int)i + 1, sizes[i]);
    }
    for (size_t i = 0; i < LW_COUNT(sizes); i++)
        assert_filled(pieces[i], sizes[i], (uint8_t)(i + 1));
}

TEST(pieces_are_zeroed_aligned_and_apart) {
    allocate_every_size(&context->arena);
}

TEST(memory_is_zero_again_after_a_reset) {
    for (int round = 0; round < 3; round++) {
        uint8_t *small = lw_allocate(&context->scratch, 1000, 1);
        assert_filled(small, 1000, 0);
        memset(small, 0xff, 1000);
        lw_arena_reset(&context->scratch);
        allocate_every_size(&context->scratch);
        lw_arena_reset(&context->scratch);
    }
}

TEST(an_arena_can_be_moved) {
    struct lw_arena first = {0};
    char *memory = lw_enlarge(&first, NULL, 0, 300000);
    memory[299999] = 'x';
    context->scratch = first;
    memset(&first, 0xff, sizeof first);
    memory = lw_enlarge(&context->scratch, memory, 300000, 3000000);
    assert_int_equal(memory[299999], 'x');
}

TEST(a_duplicate_is_a_copy) {
    const uint32_t items[] = {1, 2, 3};
    const uint32_t *copy = lw_duplicate(&context->arena, items, 3, sizeof items[0]);
    assert_ptr_not_equal(copy, items);
    assert_memory_equal(copy, items, sizeof items);
    assert_non_null(lw_duplicate(&context->arena, NULL, 0, 4));
}

TEST(vectors_keep_their_items_as_they_grow) {
    LW_VECTOR(size_t) up = {0}, down = {0};
    for (size_t i = 0; i < 400000; i++) {
        LW_PUSH(&context->arena, &up, i);
        LW_PUSH(&context->arena, &down, ~i);
    }
    LW_RESERVE(&context->arena, &up, 2000000);
    assert_true(up.capacity >= 2000000);
    assert_int_equal(up.count, 400000);
    for (size_t i = 0; i < up.count; i++)
        assert_true(up.items[i] == i && down.items[i] == ~i);
}

TEST(a_size_that_overflows_ends_the_program) {
    (void)fflush(NULL);
    if (fork() == 0) {
        if (freopen("errors", "w", stderr))
            lw_allocate(&context->arena, SIZE_MAX / 4 + 2, 4);
        _exit(0);
    }
    int status = 0;
    wait(&status);
    assert_true(WIFEXITED(status) && WEXITSTATUS(status) == 1);
    assert_bytes(get_file(context, "errors"), BYTES("error: out of memory\n"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(pieces_are_zeroed_aligned_and_apart),
        CASE(memory_is_zero_again_after_a_reset),
        CASE(an_arena_can_be_moved),
        CASE(a_duplicate_is_a_copy),
        CASE(vectors_keep_their_items_as_they_grow),
        CASE(a_size_that_overflows_ends_the_program),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
