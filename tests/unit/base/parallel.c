#include "base/parallel.h"
#include "tests/unit/support.h"

#include <stdatomic.h>
#include <unistd.h>

static const unsigned thread_counts[] = {1, 2, 7};

static void count_visit(void *visits, size_t item, struct lw_context *worker) {
    (void)worker;
    atomic_fetch_add((atomic_uint *)visits + item, 1);
}

TEST(each_item_runs_once_in_loop_after_loop) {
    static const size_t counts[] = {0, 1, 2, 3, 1000, 1, 4099};
    for (size_t i = 0; i < LW_COUNT(thread_counts); i++) {
        struct lw_pool *pool = lw_pool_create(context, thread_counts[i]);
        assert_int_equal(lw_pool_size(pool), thread_counts[i]);
        for (size_t round = 0; round < 70; round++) {
            size_t count = counts[round % LW_COUNT(counts)];
            atomic_uint *visits = LW_NEW_ARRAY(&context->arena, atomic_uint, count + 1);
            assert_true(lw_parallel_for(pool, count, count_visit, visits));
            for (size_t item = 0; item <= count; item++)
                assert_int_equal(visits[item], item < count);
        }
        lw_pool_destroy(pool);
    }
}

static void wait_for_the_others(void *arrived, size_t item, struct lw_context *worker) {
    (void)item;
    atomic_fetch_or((atomic_uint *)arrived, 1U << worker->worker);
    for (int waits = 0; waits < 10000 && *(atomic_uint *)arrived != 7; waits++)
        usleep(1000);
}

TEST(items_run_at_once_each_with_its_own_worker) {
    struct lw_pool *pool = lw_pool_create(context, 3);
    atomic_uint arrived = 0;
    lw_parallel_for(pool, 3, wait_for_the_others, &arrived);
    lw_pool_destroy(pool);
    assert_int_equal(arrived, 7);
}

static void complain(void *argument, size_t item, struct lw_context *worker) {
    (void)argument;
    usleep((unsigned)item % 3 * 100);
    lw_warning(worker, NULL, "%zu", 2 * item);
    lw_error(worker, NULL, "%zu", 2 * item + 1);
}

TEST(messages_come_in_the_order_of_the_items) {
    for (size_t i = 0; i < LW_COUNT(thread_counts); i++) {
        struct lw_pool *pool = lw_pool_create(context, thread_counts[i]);
        for (int round = 0; round < 2; round++) {
            context->held.count = 0;
            assert_false(lw_parallel_for(pool, 100, complain, NULL));
            assert_int_equal(context->held.count, 200);
            for (size_t k = 0; k < 200; k++)
                assert_string_equal(context->held.items[k].text,
                                    lw_format(&context->arena, "%zu", k));
        }
        assert_true(lw_parallel_for(pool, 0, complain, NULL));
        lw_pool_destroy(pool);
    }
}

TEST(the_number_of_threads_is_bounded) {
    struct lw_pool *usual = lw_pool_create(context, 0);
    struct lw_pool *huge = lw_pool_create(context, 1000000);
    assert_in_range(lw_pool_size(usual), 1, sysconf(_SC_NPROCESSORS_ONLN));
    assert_int_equal(lw_pool_size(huge), 64);
    lw_pool_destroy(usual);
    lw_pool_destroy(huge);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(each_item_runs_once_in_loop_after_loop),
        CASE(items_run_at_once_each_with_its_own_worker),
        CASE(messages_come_in_the_order_of_the_items),
        CASE(the_number_of_threads_is_bounded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
