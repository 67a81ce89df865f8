#include "base/spelling.h"

#include <ctype.h>

static bool same_letter(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

static struct lw_text after(struct lw_text text, size_t count) {
    return (struct lw_text){text.data + count, text.size - count};
}

/* Whether `edits` insertions, deletions, changes or swaps turn one name into the other. A change of
 * case is free. */
static bool is_within(struct lw_text a, struct lw_text b, size_t edits) {
    if (a.size > b.size + edits || b.size > a.size + edits)
        return false;
    while (a.size && b.size && same_letter(a.data[0], b.data[0])) {
        a = after(a, 1);
        b = after(b, 1);
    }
    if (!a.size || !b.size)
        return true;
    if (edits == 0)
        return false;
    bool swapped = a.size > 1 && b.size > 1 && same_letter(a.data[0], b.data[1]) &&
                   same_letter(a.data[1], b.data[0]);
    return is_within(after(a, 1), after(b, 1), edits - 1) || is_within(after(a, 1), b, edits - 1) ||
           is_within(a, after(b, 1), edits - 1) ||
           (swapped && is_within(after(a, 2), after(b, 2), edits - 1));
}

void lw_spelling_offer(struct lw_spelling *spelling, struct lw_text candidate) {
    size_t length = spelling->wanted.size;
    size_t limit = spelling->best.size ? spelling->distance : length < 3 ? 0 : length < 6 ? 1 : 2;
    if (!candidate.size || lw_text_equal(candidate, spelling->wanted))
        return;
    for (size_t edits = 0; edits <= limit; edits++) {
        if (!is_within(spelling->wanted, candidate, edits))
            continue;
        if (!spelling->best.size || edits < spelling->distance ||
            lw_text_compare(candidate, spelling->best) < 0) {
            spelling->best = candidate;
            spelling->distance = edits;
        }
        return;
    }
}

const char *lw_spelling_hint(struct lw_arena *arena, const struct lw_spelling *spelling) {
    if (!spelling->best.size)
        return "";
    return lw_format(arena, "; did you mean '%s'?", lw_printable(arena, spelling->best));
}

const char *lw_hint_among(struct lw_arena *arena, const struct lw_names *names,
                          struct lw_text wanted) {
    struct lw_spelling spelling = {.wanted = wanted};
    for (size_t i = 0; i < names->capacity; i++)
        if (names->entries[i].hash)
            lw_spelling_offer(&spelling, names->entries[i].name);
    return lw_spelling_hint(arena, &spelling);
}
