#include "overlay/advice.h"

static void add_words(struct lw_arena *arena, struct lw_words *words, struct lw_strings strings) {
    for (size_t i = 0; i < strings.count; i++)
        LW_PUSH(arena, words, (struct lw_word){.text = lw_text_of(strings.items[i])});
}

bool lw_take_advice(struct lw_context *context, const struct lw_overlay_options *options,
                    struct lw_advice *advice) {
    add_words(&context->arena, &advice->pinned, options->pinned);
    add_words(&context->arena, &advice->kept, options->kept);
    add_words(&context->arena, &advice->callers, options->calls);
    for (size_t i = 0; i < advice->callers.count; i++) {
        struct lw_text *pair = &advice->callers.items[i].text;
        size_t sign = lw_text_find(*pair, LW_TEXT("="));
        if (sign == pair->size)
            return lw_error(context, NULL, "--overlay-calls wants CALLER=CALLEE, not '%s'",
                            lw_printable(&context->arena, *pair));
        LW_PUSH(&context->arena, &advice->callees,
                (struct lw_word){.text = lw_text_of(pair->data + sign + 1)});
        pair->size = sign;
    }
    return true;
}
