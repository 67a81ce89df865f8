#include "tests/unit/support.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

int set_up(void **state) {
    char folder[] = "test-XXXXXX";
    if (!mkdtemp(folder) || chdir(folder) != 0)
        return -1;
    struct lw_context *context = malloc(sizeof *context);
    if (context)
        *context = (struct lw_context){.program = "test"};
    *state = context;
    return context ? 0 : -1;
}

int tear_down(void **state) {
    lw_context_free(*state);
    free(*state);
    return chdir("..");
}

void need(const char *tool) {
    char command[128];
    (void)snprintf(command, sizeof command, "command -v %s >/dev/null", tool);
    if (system(command) == 0)
        return;
    const char *ci = getenv("CI");
    if (ci && strcmp(ci, "true") == 0)
        fail_msg("needs %s: add its package to packages.txt", tool);
    skip();
}

void shell(struct lw_context *context, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *command = lw_format_list(&context->arena, format, arguments);
    va_end(arguments);
    if (system(command) != 0)
        fail_msg("failed: %s", command);
}

void put_file(const char *path, struct lw_bytes bytes) {
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes.data, 1, bytes.size, file), bytes.size);
    assert_int_equal(fclose(file), 0);
}

struct lw_bytes get_file(struct lw_context *context, const char *path) {
    struct stat status;
    assert_int_equal(stat(path, &status), 0);
    size_t size = (size_t)status.st_size;
    uint8_t *data = lw_allocate(&context->arena, size + 1, 1);
    FILE *file = fopen(path, "rb");
    assert_non_null(file);
    assert_int_equal(fread(data, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
    return (struct lw_bytes){data, size};
}

void assert_bytes(struct lw_bytes got, struct lw_bytes wanted) {
    assert_int_equal(got.size, wanted.size);
    assert_memory_equal(got.data, wanted.data, wanted.size);
}

void assert_text(struct lw_text got, const char *wanted) {
    if (!lw_text_is(got, wanted))
        fail_msg("'%.*s' is not '%s'", (int)got.size, got.data, wanted);
}

void assert_error(struct lw_context *context, const char *part) {
    assert_int_equal(context->errors, 1);
    assert_int_equal(context->held.count, 1);
    const struct lw_message *message = &context->held.items[0];
    const char *whole = lw_format(&context->arena, "%s: %s",
                                  message->place ? message->place : "test", message->text);
    if (!strstr(whole, part))
        fail_msg("'%s' lacks '%s'", whole, part);
    context->errors = context->held.count = 0;
}

uint64_t next_random(uint64_t *state) {
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return *state ^ *state >> 32;
}

struct lw_bytes random_bytes(struct lw_context *context, size_t size, uint64_t seed) {
    uint8_t *data = lw_allocate(&context->arena, size, 1);
    for (size_t i = 0; i < size; i++)
        data[i] = (uint8_t)(next_random(&seed) >> 56);
    return (struct lw_bytes){data, size};
}
