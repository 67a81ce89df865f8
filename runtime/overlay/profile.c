#include "overlay/profile.h"

bool lw_parse_profile(struct lw_context *context, const struct lw_source *source,
                      struct lw_profile *profile) {
    struct lw_word_reader reader = {.context = context, .source = source};
    const struct lw_word *words = reader.words;
    size_t errors = context->errors;
    while (lw_next_words(&reader)) {
        uint64_t count = 0;
        if (reader.count < 2 || reader.count > 3)
            lw_word_error(context, words[0],
                          "a line of a profile is CALLS NAME, or CALLS NAME VISITS");
        else if (lw_word_number(context, words[0], "a count of calls", UINT64_MAX, &count) &&
                 (reader.count == 2 ||
                  lw_word_number(context, words[2], "a count of visits", count, &count)))
            LW_PUSH(&context->arena, profile, (struct lw_profile_line){words[1], count, false});
    }
    return context->errors == errors &&
           (profile->count || lw_error(context, source->path, "this profile has no counts"));
}

bool lw_read_profile(struct lw_context *context, const char *path, struct lw_profile *profile) {
    const struct lw_source *source = lw_source_load(context, path);
    return source && lw_parse_profile(context, source, profile);
}

bool lw_check_profile_use(struct lw_context *context, const struct lw_profile *profile) {
    struct lw_word first = {0};
    size_t unused = 0;
    for (size_t i = 0; i < profile->count; i++)
        if (!profile->items[i].used && !unused++)
            first = profile->items[i].name;
    if (!unused)
        return true;
    const char *name = lw_printable(&context->arena, first.text);
    if (unused == profile->count)
        return lw_word_error(context, first,
                             "no name in this profile, such as '%s', is in the program", name);
    lw_report_at(context, LW_WARNING, first.position,
                 lw_format(&context->arena, "'%s' is not in the program%s", name,
                           unused > 1
                               ? lw_format(&context->arena, ", nor are %zu more names", unused - 1)
                               : ""));
    return true;
}
