#include "base/card_text.h"

#include "base/sanitizer.h"

#include <ctype.h>

enum { MOST_CARDS = 100000, MOST_DECK_BYTES = 4 << 20 };
enum { SEQUENCE_COLUMN = 72, NO_BREAK_SPACE = 0xa0, SLASHED_O = 0xd8, EMPTY_SET = 0x2205 };

struct characters {
    uint32_t *items;
    size_t count, capacity;
};

static bool is_slashed(uint32_t character) {
    return character == SLASHED_O || character == EMPTY_SET;
}

/* A file of card images has no line ends, but the one that every source is given. */
static bool is_card_images(struct lw_text text) {
    size_t count = 0;
    for (; text.size && text.data[0] != '\n'; count++)
        lw_take_utf8(&text);
    return text.size == 1 && count % LW_CARD_COLUMNS == 0;
}

/* Takes a line without its end, or one card image, and drops the blanks that end it. */
static void take_card(struct lw_arena *arena, struct lw_text *text, size_t most,
                      struct characters *card) {
    card->count = 0;
    while (text->data[0] != '\n' && card->count < most) {
        uint32_t character = lw_take_utf8(text);
        LW_PUSH(arena, card, character == NO_BREAK_SPACE ? ' ' : character);
    }
    if (text->data[0] == '\n')
        lw_take_utf8(text);
    while (card->count &&
           (card->items[card->count - 1] == ' ' || card->items[card->count - 1] == '\t'))
        card->count--;
}

/* Such as 00000010, LINK0020 or "MAIN  .3". */
static bool has_sequence_number(const struct characters *card) {
    if (card->count != LW_CARD_COLUMNS)
        return false;
    for (size_t i = SEQUENCE_COLUMN; i < LW_CARD_COLUMNS; i++) {
        uint32_t character = card->items[i];
        if (character >= 0x80 || !(isalnum((int)character) || strchr(" .-$", (int)character)))
            return false;
    }
    return isdigit((int)card->items[LW_CARD_COLUMNS - 1]);
}

/* A statement may itself reach column 80, so some card must have a gap before its number. */
static bool is_numbered(struct lw_arena *arena, struct lw_text text, size_t most) {
    for (struct characters card = {0}; text.size;) {
        take_card(arena, &text, most, &card);
        if (has_sequence_number(&card) && card.items[SEQUENCE_COLUMN - 1] == ' ' &&
            card.items[SEQUENCE_COLUMN - 2] == ' ')
            return true;
    }
    return false;
}

const struct lw_source *lw_source_as_cards(struct lw_context *context,
                                           const struct lw_source *source, char slashed) {
    struct lw_arena *arena = &context->arena;
    struct lw_text text = source->text;
    if (text.size > MOST_DECK_BYTES ||
        lw_position_line((struct lw_position){source, text.size}) > MOST_CARDS) {
        lw_error(context, source->path, "a deck may have at most %d cards, and %d MiB", MOST_CARDS,
                 MOST_DECK_BYTES >> 20);
        return NULL;
    }
    size_t most = is_card_images(text) ? LW_CARD_COLUMNS : SIZE_MAX;
    bool numbered = is_numbered(arena, text, most);
    size_t room = text.size + text.size / LW_CARD_COLUMNS + 1;
    char *plain = lw_allocate(arena, room, 1);
    size_t size = 0;
    for (struct characters card = {0}; text.size; plain[size++] = '\n') {
        take_card(arena, &text, most, &card);
        if (numbered && has_sequence_number(&card))
            for (card.count = SEQUENCE_COLUMN; card.count && card.items[card.count - 1] == ' ';)
                card.count--;
        for (size_t i = 0; i < card.count; i++) {
            bool replaced = slashed && is_slashed(card.items[i]);
            size += lw_encode_utf8(replaced ? (uint32_t)slashed : card.items[i], plain + size);
        }
    }
    LW_POISON(plain + size + 1, room - size - 1);
    return lw_source_of(arena, source->path, (struct lw_text){plain, size});
}
