/* A tool with each fault that a harness must notice. Its argument chooses one. */
#include "base/source.h"
#include "tests/fuzz/harness.h"

static bool has_fault(struct lw_context *context, const char *fault) {
    const struct lw_source *source = lw_source_load(context, "input");
    struct lw_bytes bytes = {0};
    volatile char *block = lw_allocate(&context->arena, 5, 1);
    lw_map_file(context, "input", &bytes);
    if (strcmp(fault, "escape") == 0)
        (void)puts("\x1b[2J");
    else if (strcmp(fault, "path") == 0)
        lw_write_file(context, "../made", bytes);
    else if (strcmp(fault, "after-block") == 0)
        return block[5];
    else if (strcmp(fault, "before-block") == 0)
        return block[-1];
    else if (strcmp(fault, "after-file") == 0)
        return bytes.data[bytes.size];
    else if (strcmp(fault, "after-text") == 0)
        return source->text.data[source->text.size + 1];
    return strcmp(fault, "silence") == 0;
}

int lw_fuzzed_main(int count, char **words) {
    struct lw_context context = lw_context_make("faulty");
    bool failed = count > 1 && has_fault(&context, words[1]);
    lw_context_free(&context);
    return failed;
}
