/* Runs 2 and 5. Both sorts are by counting, so entries with one key keep their order. */
#include "compiler/compiler.h"

/* Turns how many entries have each key into where the first of them goes. */
static void find_starts(size_t *counts, size_t keys) {
    for (size_t key = 0, start = 0; key < keys; key++) {
        size_t count = counts[key];
        counts[key] = start;
        start += count;
    }
}

void cobol_sort_calls(struct compiler *compiler) {
    size_t count = compiler->calls.count, starts[GENERATORS] = {0};
    struct call **calls =
        lw_duplicate(compiler->arena, compiler->calls.items, count, sizeof(struct call *));
    for (size_t i = 0; i < count; i++)
        starts[calls[i]->generator]++;
    find_starts(starts, GENERATORS);
    for (size_t i = 0; i < count; i++)
        compiler->calls.items[starts[calls[i]->generator]++] = calls[i];
}

void cobol_sort_macros(struct compiler *compiler) {
    const struct macros unsorted = compiler->macros;
    size_t *starts = LW_NEW_ARRAY(compiler->arena, size_t, compiler->calls.count);
    compiler->macros = (struct macros){.count = unsorted.count};
    LW_RESERVE(compiler->arena, &compiler->macros, unsorted.count);
    for (size_t i = 0; i < unsorted.count; i++)
        starts[unsorted.items[i].sequence]++;
    find_starts(starts, compiler->calls.count);
    for (size_t i = 0; i < unsorted.count; i++)
        compiler->macros.items[starts[unsorted.items[i].sequence]++] = unsorted.items[i];
}
