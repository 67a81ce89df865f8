#include "tests/fuzz/harness.h"

#include <fcntl.h>
#include <getopt.h>
#include <stdlib.h>
#include <unistd.h>

enum { MOST_WORDS = 100 };

/* lw-gen has no targets. */
#pragma weak lw_targets
#pragma weak lw_fuzz_mutate

/* The linker's --wrap sends here every file that a tool opens. An input may name any path, and what
 * lies outside the harness's folder would make a finding depend on the host. */
// NOLINTBEGIN(bugprone-reserved-identifier)
bool __real_lw_map_file(struct lw_context *context, const char *path, struct lw_bytes *bytes);

bool __wrap_lw_map_file(struct lw_context *context, const char *path, struct lw_bytes *bytes) {
    *bytes = (struct lw_bytes){0};
    if (path[0] == '/' || strstr(path, "../"))
        return lw_error(context, path, "this lies outside the fuzzer's folder");
    return __real_lw_map_file(context, path, bytes);
}
// NOLINTEND(bugprone-reserved-identifier)

static void write_input(const uint8_t *data, size_t size) {
    /* Truncating to nothing would make some file systems write the file out each time. */
    int descriptor = open("input", O_WRONLY | O_CREAT, 0666);
    if (descriptor < 0 || write(descriptor, data, size) != (ssize_t)size ||
        ftruncate(descriptor, (off_t)size) != 0 || close(descriptor) != 0)
        lw_fuzz_abort("cannot write the file 'input'");
}

static int run_command(void) {
    const char *command = getenv("LW_FUZZ_COMMAND");
    char *copy = command ? strdup(command) : NULL;
    char *words[MOST_WORDS + 1] = {0};
    int count = 0;
    if (!copy)
        lw_fuzz_abort("LW_FUZZ_COMMAND is not set; tests/fuzz/run starts a harness");
    for (char *rest = copy; rest && count < MOST_WORDS;)
        words[count++] = strsep(&rest, " ");
    optind = 0;
    int status = lw_fuzzed_main(count, words);
    free(copy);
    return status;
}

int lw_fuzz_run_tool(const uint8_t *data, size_t size) {
    FILE *const real_output = stdout;
    FILE *const real_errors = stderr;
    struct lw_fuzz_text output;
    struct lw_fuzz_text errors;
    write_input(data, size);
    lw_fuzz_open_text(&output);
    lw_fuzz_open_text(&errors);
    stdout = output.stream;
    stderr = errors.stream;
    int status = run_command();
    stdout = real_output;
    stderr = real_errors;
    lw_fuzz_forget_outputs();
    lw_fuzz_close_text(&output);
    if (!lw_fuzz_close_text(&errors) && status != LW_EXIT_DONE)
        lw_fuzz_abort("the tool ended with status %d, and did not say why", status);
    return status;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    lw_fuzz_run_tool(data, size);
    return 0;
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t most, unsigned seed) {
    const char *name = getenv("LW_FUZZ_TARGET");
    for (const struct lw_target *const *target = lw_targets; name && target && *target; target++)
        if (strcmp((*target)->name, name) == 0)
            return lw_fuzz_mutate(*target, data, size, most, seed);
    return LLVMFuzzerMutate(data, size, most);
}
