#include "loaders/cdc6000/linklib.h"

#include "asm/assemble.h"
#include "loaders/cdc6000/libraries.h"
#include "object/write.h"

#define LINKLIB_PATH "supplied LINKLIB"

static struct lw_text join_lines(struct lw_arena *arena, const char *const *lines) {
    LW_VECTOR(char) text = {0};
    for (; *lines; lines++) {
        for (const char *letter = *lines; *letter; letter++)
            LW_PUSH(arena, &text, *letter);
        LW_PUSH(arena, &text, '\n');
    }
    return (struct lw_text){text.items, text.count};
}

/* Each is written as a deck and read again, so that the editor sees it as it sees any other. */
bool lw_cdc_assemble_linklib(const struct lw_link *link, struct lw_modules *decks) {
    const char *const *sources[] = {lw_cdc_xloader_source, lw_cdc_system_source,
                                    lw_cdc_print_source, lw_cdc_start_source, lw_cdc_main_source};
    struct lw_context *context = link->context;
    const struct lw_file_kind *kind = lw_target_file_kind(link->target, "object");
    for (size_t i = 0; i < LW_COUNT(sources); i++) {
        struct lw_module *module = lw_assemble_text(context, link->target, LINKLIB_PATH,
                                                    join_lines(&context->arena, sources[i]), NULL);
        struct lw_bytes bytes;
        if (!module || !lw_encode_module(context, kind, module, &bytes) ||
            !lw_cdc_read_decks(link, LINKLIB_PATH, bytes, decks))
            return false;
    }
    return true;
}
