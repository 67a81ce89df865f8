/* What the unit tests share. A test declared with TEST runs in a new, empty folder, and has a
 * `context` that holds its messages back. */
#ifndef LW_TESTS_SUPPORT_H
#define LW_TESTS_SUPPORT_H

#include "base/file.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#define TEST(name)                                                                                 \
    static void name(struct lw_context *context);                                                  \
    static void run_##name(void **state) {                                                         \
        name(*state);                                                                              \
    }                                                                                              \
    static void name(struct lw_context *context LW_UNUSED)

/* An entry of the array for cmocka_run_group_tests. */
#define CASE(test)                                                                                 \
    { .name = #test, .test_func = run_##test, .setup_func = set_up, .teardown_func = tear_down }

int set_up(void **state);
int tear_down(void **state);

#define BYTES(literal) ((struct lw_bytes){(const uint8_t *)"" literal, sizeof(literal) - 1})

/* Skips the test if a program is not installed; under CI, fails it. */
void need(const char *tool);

/* Runs a shell command, which must succeed. */
void shell(struct lw_context *context, const char *format, ...) LW_PRINTF(2, 3);

/* These two use stdio, not the code under test. What is read has a zero after it. */
void put_file(const char *path, struct lw_bytes bytes);
struct lw_bytes get_file(struct lw_context *context, const char *path);

void assert_bytes(struct lw_bytes got, struct lw_bytes wanted);
void assert_text(struct lw_text got, const char *wanted);

/* Exactly one error is held, and "PLACE: TEXT" contains `part`. Forgets it. */
void assert_error(struct lw_context *context, const char *part);

/* The same series on every run; `state` is the seed. */
uint64_t next_random(uint64_t *state);
struct lw_bytes random_bytes(struct lw_context *context, size_t size, uint64_t seed);

#endif
