/* The fuzzer of a generated tree, which has one target. */
#include "fuzz/fuzz.h"

int LLVMFuzzerInitialize(int *count LW_UNUSED, char ***words LW_UNUSED) {
    /* Some loaders print a listing. */
    return freopen("/dev/null", "w", stdout) == NULL;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    lw_fuzz_readers(lw_targets[0], (struct lw_bytes){data, size});
    return 0;
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t most, unsigned seed) {
    return lw_fuzz_mutate(lw_targets[0], data, size, most, seed);
}
