/* Fuzzing whatever a description says, for any target. docs/fuzzing.md tells how to run it. */
#ifndef LW_FUZZ_FUZZ_H
#define LW_FUZZ_FUZZ_H

#include "object/target.h"

/* libFuzzer's interface. It calls the first three, and supplies the last. */
int LLVMFuzzerInitialize(int *count, char ***words);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t most, unsigned seed);
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t most);

/* Takes the bytes as each kind of file on each of its media: shows them, builds them again from
 * their tree, reads their modules, and links them if they are an object. Returns whether any reader
 * accepted them. */
bool lw_fuzz_readers(const struct lw_target *target, struct lw_bytes bytes);

/* Changes a file in place, and returns its new size. Half of the time it changes a field or a
 * record and writes the file again, so that lengths and checksums let the change through. */
size_t lw_fuzz_mutate(const struct lw_target *target, uint8_t *data, size_t size, size_t most,
                      unsigned seed);

/* A fuzzer is linked with outputs.c in place of base/output.c, so no input can make it write a
 * file. This forgets the outputs that a failed run left open. */
void lw_fuzz_forget_outputs(void);

/* A stream that keeps its text in memory. */
struct lw_fuzz_text {
    FILE *stream;
    char *data;
    size_t size;
};

void lw_fuzz_open_text(struct lw_fuzz_text *text);

/* Aborts if the text could give a terminal orders. Returns its size, and frees it. */
size_t lw_fuzz_close_text(struct lw_fuzz_text *text);

/* Ends the program with a finding that no sanitizer would make. */
_Noreturn void lw_fuzz_abort(const char *format, ...) LW_PRINTF(1, 2);

/* The same series on every host. */
static inline uint64_t lw_fuzz_random(uint64_t *state) {
    uint64_t value = *state += UINT64_C(0x9e3779b97f4a7c15);
    value = (value ^ value >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    value = (value ^ value >> 27) * UINT64_C(0x94d049bb133111eb);
    return value ^ value >> 31;
}

#endif
