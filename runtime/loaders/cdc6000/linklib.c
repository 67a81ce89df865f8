/* The LINKLIB that is supplied. The build turns each source in linklib/ into a list of C strings,
 * so that the linker needs no file wherever it is installed or generated. */
#include "asm/assemble.h"
#include "loaders/cdc6000/libraries.h"
#include "object/write.h"

#define LINKLIB_PATH "supplied LINKLIB"

static const char *const *const sources[] = {
    (const char *const[]){
#include "loaders/cdc6000/linklib/xloader.s.inc"
        NULL},
    (const char *const[]){
#include "loaders/cdc6000/linklib/system.s.inc"
        NULL},
    (const char *const[]){
#include "loaders/cdc6000/linklib/print.s.inc"
        NULL},
    (const char *const[]){
#include "loaders/cdc6000/linklib/start.s.inc"
        NULL},
    (const char *const[]){
#include "loaders/cdc6000/linklib/main.s.inc"
        NULL},
};

static struct lw_text join_lines(struct lw_arena *arena, const char *const *lines) {
    LW_VECTOR(char) text = {0};
    for (; *lines; lines++)
        for (const char *letter = *lines; *letter; letter++)
            LW_PUSH(arena, &text, *letter);
    return (struct lw_text){text.items, text.count};
}

/* Each is written as a deck and read again, so that the editor sees it as it sees any other. */
bool lw_cdc_assemble_linklib(const struct lw_link *link, struct lw_modules *decks) {
    struct lw_context *context = link->context;
    const struct lw_file_kind *kind = lw_target_file_kind(link->target, "object");
    for (size_t i = 0; i < LW_COUNT(sources); i++) {
        struct lw_module *module = lw_assemble_text(context, link->target, LINKLIB_PATH,
                                                    join_lines(&context->arena, sources[i]), NULL);
        struct lw_bytes bytes;
        if (!module || !lw_encode_module(context, kind, module, &bytes) ||
            !lw_link_read_modules(link, LINKLIB_PATH, bytes, decks))
            return false;
    }
    return true;
}
