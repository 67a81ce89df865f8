/* Stands in for libFuzzer, with any compiler and the same inputs on every run:
 *   PROGRAM COUNT FILE...
 * runs each file and then COUNT mutations in all. After a finding, its cause is in "input". */
#include "base/sanitizer.h"
#include "tests/fuzz/harness.h"

#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MOST_SECONDS = 20, LONGEST_STRETCH = 40, MOST_GROWTH = 4096 };

/* libFuzzer's interface leaves no room for an argument. */
static uint64_t random_state; // NOLINT(*-avoid-non-const-global-variables)

static size_t below(size_t limit) {
    return (size_t)(lw_fuzz_random(&random_state) % limit);
}

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t most) {
    static const uint8_t telling[] = "\0\x01\x3f\x7f\x80\xff\x1b\n \"(),/9";
    if (!size)
        return 0;
    size_t at = below(size);
    size_t length = 1 + below(size - at < LONGEST_STRETCH ? size - at : LONGEST_STRETCH);
    switch (below(7)) {
    case 0:
        data[at] ^= (uint8_t)(1U << below(8));
        return size;
    case 1:
        data[at] = telling[below(sizeof telling)];
        return size;
    case 2:
        memset(data + at, below(2) ? 0xff : '9', length);
        return size;
    case 3:
        memmove(data + below(size - length + 1), data + at, length);
        return size;
    case 4:
        memmove(data + at, data + at + length, size - at - length);
        return size - length;
    case 5:
        length = size + length <= most ? length : 0;
        memmove(data + at + length, data + at, size - at);
        return size + length;
    default:
        return at;
    }
}

static bool run_here(const uint8_t *data, size_t size) {
    alarm(MOST_SECONDS);
    return lw_fuzz_run_tool(data, size) == LW_EXIT_DONE;
}

/* Without a sanitizer a tool leaves its memory and threads to the exit, so each run needs one. */
static bool is_accepted(const uint8_t *data, size_t size) {
    enum { ACCEPTED = 100, REFUSED }; /* no tool ends with these */
    if (LW_SANITIZED)
        return run_here(data, size);
    int status = 0;
    pid_t child = fork();
    if (child == 0)
        _exit(run_here(data, size) ? ACCEPTED : REFUSED);
    if (child < 0 || waitpid(child, &status, 0) != child || !WIFEXITED(status) ||
        (WEXITSTATUS(status) != ACCEPTED && WEXITSTATUS(status) != REFUSED))
        lw_fuzz_abort("the tool did not return; its wait status is %d", status);
    return WEXITSTATUS(status) == ACCEPTED;
}

static struct lw_bytes read_seed(struct lw_arena *arena, const char *path) {
    FILE *file = fopen(path, "rb");
    long size = file && fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    if (size < 0)
        lw_fuzz_abort("cannot read %s", path);
    uint8_t *data = lw_allocate(arena, (size_t)size, 1);
    rewind(file);
    struct lw_bytes bytes = {data, fread(data, 1, (size_t)size, file)};
    (void)fclose(file);
    return bytes;
}

static void try_mutation(struct lw_bytes seed) {
    struct lw_arena arena = {0};
    size_t size = seed.size;
    size_t most = 2 * size + MOST_GROWTH;
    uint8_t *data = memcpy(lw_allocate(&arena, most, 1), seed.data, size);
    for (size_t changes = 1 + below(3); changes; changes--)
        size = LLVMFuzzerCustomMutator(data, size, most, (unsigned)below(UINT32_MAX));
    is_accepted(data, size);
    lw_arena_free(&arena);
}

int main(int count, char **words) {
    struct lw_arena arena = {0};
    uint64_t mutations = 0;
    if (count < 3 || !lw_parse_number(lw_text_of(words[1]), &mutations))
        lw_fuzz_abort("usage: %s COUNT FILE...", words[0]);
    size_t seed_count = (size_t)count - 2;
    size_t accepted = 0;
    struct lw_bytes *seeds = LW_NEW_ARRAY(&arena, struct lw_bytes, seed_count);
    for (size_t i = 0; i < seed_count; i++) {
        seeds[i] = read_seed(&arena, words[2 + i]);
        accepted += is_accepted(seeds[i].data, seeds[i].size);
    }
    for (uint64_t i = 0; i < mutations; i++)
        try_mutation(seeds[i % seed_count]);
    (void)printf("%zu of %zu files accepted\n", accepted, seed_count);
    lw_arena_free(&arena);
    return 0;
}
