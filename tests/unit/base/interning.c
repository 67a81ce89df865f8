#include "base/interning.h"

#include "base/parallel.h"
#include "tests/unit/support.h"

#include <stdatomic.h>

enum { NAMES = 20000, ROUNDS = 8 };

struct counted {
    struct lw_text name;
    atomic_uint uses;
};

struct job {
    struct lw_interning *set;
    struct lw_text names[NAMES];
};

static void use_batch(void *argument, size_t item, struct lw_context *worker) {
    struct job *job = argument;
    void *found[LW_INTERN_BATCH];
    lw_intern(job->set, &worker->arena, 0, job->names + item / ROUNDS * LW_INTERN_BATCH,
              LW_INTERN_BATCH, found);
    for (size_t i = 0; i < LW_INTERN_BATCH; i++)
        ((struct counted *)found[i])->uses++;
}

static void count_item(void *count, void *item) {
    assert_int_equal(((struct counted *)item)->uses, ROUNDS);
    ++*(size_t *)count;
}

TEST(threads_agree_on_one_item_for_each_text) {
    struct lw_pool *pool = lw_pool_create(context, 4);
    struct job *job = LW_NEW(&context->arena, struct job);
    size_t count = 0;
    job->set = lw_interning_create(&context->arena, sizeof(struct counted));
    for (size_t i = 0; i < NAMES; i++)
        job->names[i] = lw_text_of(lw_format(&context->arena, "name%zu", i));
    assert_true(lw_parallel_for(pool, (size_t)NAMES / LW_INTERN_BATCH * ROUNDS, use_batch, job));
    lw_interning_visit(job->set, count_item, &count);
    assert_int_equal(count, NAMES);
    assert_non_null(lw_interned(job->set, 0, LW_TEXT("name19999")));
    assert_null(lw_interned(job->set, 0, LW_TEXT("name20000")));
    lw_pool_destroy(pool);
}

TEST(a_seed_keeps_equal_texts_apart) {
    struct lw_interning *set = lw_interning_create(&context->arena, sizeof(struct counted));
    const struct lw_text texts[] = {LW_TEXT("same"), LW_TEXT(""), LW_TEXT("same")};
    void *first[3];
    void *second[3];
    assert_null(lw_interned(set, 1, texts[0]));
    lw_intern(set, &context->arena, 1, texts, 3, first);
    lw_intern(set, &context->arena, 2, texts, 3, second);
    assert_ptr_equal(first[0], first[2]);
    assert_ptr_not_equal(first[0], first[1]);
    assert_ptr_not_equal(first[0], second[0]);
    assert_ptr_equal(lw_interned(set, 2, texts[1]), second[1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(threads_agree_on_one_item_for_each_text),
        CASE(a_seed_keeps_equal_texts_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
