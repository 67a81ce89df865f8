/* A tool for the parsers that no command line reaches directly: `lw-parts PART [TARGET]`. */
#include "media/archive_parts.h"
#include "media/inflate.h"
#include "tests/fuzz/harness.h"
#include "tools/tool_options.h"
#include "tools/tool_targets.h"

static void try_readers(struct lw_context *context, const struct lw_target *target,
                        struct lw_bytes bytes) {
    if (!lw_fuzz_readers(target, bytes))
        lw_error(context, NULL, "no reader accepts the file");
}

/* The first two bytes give the size that the stream is to fill. */
static void try_inflate(struct lw_context *context, struct lw_bytes bytes) {
    if (bytes.size < 2)
        return;
    size_t size = (size_t)lw_load_little(bytes.data, 2);
    const char *fault = lw_inflate((struct lw_bytes){bytes.data + 2, bytes.size - 2},
                                   lw_allocate(&context->arena, size, 1), size);
    if (fault)
        lw_error(context, NULL, "%s", fault);
}

static void try_archive(struct lw_context *context, struct lw_bytes bytes) {
    struct lw_archive archive;
    struct lw_archive_parts parts;
    struct lw_archive_member member;
    struct lw_archive_entry *entries = NULL;
    size_t count = 0;
    struct lw_bytes joined;
    if (!lw_is_archive(bytes) || !lw_archive_open(context, "input", bytes, &archive))
        return;
    if (archive.indexed && lw_archive_entries(context, &archive, &entries, &count))
        for (size_t i = 0; i < count; i++)
            if (lw_archive_member(context, &archive, entries[i].member, &member))
                (void)puts(lw_printable(&context->arena, entries[i].symbol));
    if (lw_split_archive(context, "input", bytes, &parts))
        lw_join_archive(context, "input", &parts, &joined);
}

static void try_responses(struct lw_context *context) {
    char word[] = "@input";
    struct lw_strings words = {0};
    lw_expand_words(context, (char *[]){word}, 1, &words);
}

int lw_fuzzed_main(int count, char **words) {
    struct lw_context context = lw_context_make("lw-parts");
    struct lw_bytes bytes = {0};
    const char *part = count > 1 ? words[1] : "";
    const struct lw_target *target = count > 2 ? lw_target_named(&context, words[2]) : NULL;
    lw_map_file(&context, "input", &bytes);
    if (strcmp(part, "readers") == 0 && target)
        try_readers(&context, target, bytes);
    else if (strcmp(part, "inflate") == 0)
        try_inflate(&context, bytes);
    else if (strcmp(part, "archive") == 0)
        try_archive(&context, bytes);
    else if (strcmp(part, "responses") == 0)
        try_responses(&context);
    else
        lw_fuzz_abort("there is no part '%s', or no such target", part);
    int status = context.errors ? LW_EXIT_FAILED : LW_EXIT_DONE;
    lw_context_free(&context);
    return status;
}
