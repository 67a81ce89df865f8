#include "base/spelling.h"
#include "media/medium.h"

const struct lw_medium *lw_find_medium(struct lw_context *context, const char *name) {
    static const struct lw_medium *const media[] = {
        &lw_medium_octets, &lw_medium_packed, &lw_medium_octal,    &lw_medium_hex,
        &lw_medium_tap7,   &lw_medium_tap9,   &lw_medium_tap_core, &lw_medium_tap_i,
        &lw_medium_p7b,    &lw_medium_mti,    &lw_medium_pcd,      &lw_medium_pcd_rows,
    };
    struct lw_arena *arena = &context->arena;
    struct lw_spelling spelling = {.wanted = lw_text_of(name)};
    const char *known = NULL;
    for (size_t i = 0; i < LW_COUNT(media); i++) {
        if (strcmp(media[i]->name, name) == 0)
            return media[i];
        lw_spelling_offer(&spelling, lw_text_of(media[i]->name));
        known = known ? lw_format(arena, "%s, %s", known, media[i]->name) : media[i]->name;
    }
    lw_error(context, NULL, "unknown medium '%s' (known: %s)%s",
             lw_printable(arena, spelling.wanted), known, lw_spelling_hint(arena, &spelling));
    return NULL;
}
