/* The reference format: sequence numbers, the indicator, continuation and identification. */
#include "compiler/translate/reader.h"

#include <inttypes.h>

enum { AREA_A = 8, AREA_B = 12, TAB_STOP = 8 };
enum { NO_BREAK_SPACE = 0xa0, SLASHED_O = 0xd8, SMALL_SLASHED_O = 0xf8 };

const char *cobol_character_name(struct compiler *compiler, uint32_t character) {
    char bytes[4];
    struct lw_text text = {bytes, lw_encode_utf8(character, bytes)};
    const char *shown = lw_printable(compiler->arena, text);
    if (character <= '~')
        return lw_format(compiler->arena, "'%s'", shown);
    bool slashed = character == SLASHED_O || character == SMALL_SLASHED_O;
    return lw_format(compiler->arena, "'%s' (U+%04" PRIX32 "%s)", shown, character,
                     slashed ? ", which old listings print for the letter O or for zero" : "");
}

void cobol_spread(const struct card *card, struct columns *columns) {
    struct lw_text rest = card->text;
    for (unsigned column = 1; column <= CARD_COLUMNS; column++) {
        uint32_t character = ' ';
        columns->offsets[column] = (uint32_t)(rest.data - card->source->text.data);
        if (rest.size && (rest.data[0] != '\t' || column % TAB_STOP == 0))
            character = lw_take_utf8(&rest);
        bool is_blank = character == '\t' || character == '\f' || character == NO_BREAK_SPACE;
        columns->characters[column] = is_blank ? ' ' : character;
    }
}

bool cobol_take_card(struct reader *reader) {
    struct compiler *compiler = reader->reading->compiler;
    if (reader->offset == reader->source->text.size || compiler->cut_short)
        return false;
    if (compiler->cards.count == MOST_CARDS) {
        compiler->cut_short = true;
        return cobol_error(compiler, (struct place){0}, "the program has more than %d lines",
                           MOST_CARDS);
    }
    const char *start = reader->source->text.data + reader->offset;
    struct lw_text text = {start, strcspn(start, "\n")};
    reader->offset += text.size + 1;
    LW_PUSH(compiler->arena, &compiler->cards,
            (struct card){reader->source, text, ++reader->line_number, reader->depth > 0});
    return true;
}

/* A card that is being added to a line. */
struct joining {
    struct reader *reader;
    struct columns columns;
    uint32_t card;
    uint32_t open_quote; /* 0 outside a literal */
};

static struct place place_of(const struct joining *joining, unsigned column) {
    return (struct place){joining->card, joining->columns.offsets[column]};
}

static unsigned first_column(const struct columns *columns) {
    unsigned column = AREA_A;
    while (column <= LAST_COLUMN && columns->characters[column] == ' ')
        column++;
    return column;
}

static bool is_comment(const struct joining *joining) {
    struct reading *reading = joining->reader->reading;
    uint32_t indicator = joining->columns.characters[INDICATOR];
    struct place place = place_of(joining, INDICATOR);
    if (indicator == ' ' || indicator == '-')
        return first_column(&joining->columns) > LAST_COLUMN;
    if (indicator == '*' || indicator == '/' || indicator == 'D' || indicator == 'd') {
        cobol_later(reading->compiler, place, "a comment line");
        return indicator == '*' || indicator == '/' || !reading->debugging;
    }
    /* If the program starts so, all of its lines are likely to. */
    bool is_first = !reading->compiler->tokens.count;
    reading->compiler->cut_short |= is_first;
    cobol_error(reading->compiler, place,
                "column 7 has %s, but may have only a blank, '-', '*', '/' or 'D'%s\n"
                "  columns 1 to 6 are for a sequence number, and the program starts in column 8",
                cobol_character_name(reading->compiler, indicator),
                is_first ? "; free format is not supported" : "");
    return true;
}

/* Moves on to the next card that is no comment. */
static bool next_card(struct joining *joining) {
    struct compiler *compiler = joining->reader->reading->compiler;
    do {
        if (!cobol_take_card(joining->reader))
            return false;
        joining->card = (uint32_t)compiler->cards.count - 1;
        cobol_spread(&compiler->cards.items[joining->card], &joining->columns);
    } while (is_comment(joining));
    const uint32_t *margin = &joining->columns.characters[LAST_COLUMN + 1];
    joining->reader->reading->program_cards++;
    if (margin[0] != ' ' || margin[1] != ' ')
        LW_PUSH(compiler->arena, &joining->reader->reading->overruns,
                place_of(joining, LAST_COLUMN + 1));
    return true;
}

/* Looks ahead without taking a card, since own code may come next. */
static bool is_continued(const struct reader *reader) {
    struct columns columns;
    for (const char *start = reader->source->text.data + reader->offset; *start;) {
        struct card card = {.source = reader->source, .text = {start, strcspn(start, "\n")}};
        cobol_spread(&card, &columns);
        uint32_t indicator = columns.characters[INDICATOR];
        if (indicator != '*' && indicator != '/' && first_column(&columns) <= LAST_COLUMN)
            return indicator == '-';
        start += card.text.size + 1;
    }
    return false;
}

static bool is_quote(uint32_t character) {
    return character == '"' || character == '\'';
}

static void append_columns(struct joining *joining, unsigned column) {
    struct compiler *compiler = joining->reader->reading->compiler;
    struct line *line = &joining->reader->line;
    const uint32_t *characters = joining->columns.characters;
    size_t room = line->text.count + 4 * CARD_COLUMNS;
    LW_RESERVE(compiler->arena, &line->text, room);
    LW_RESERVE(compiler->arena, &line->places, room);
    for (; column <= LAST_COLUMN; column++) {
        uint32_t character = characters[column];
        if (!joining->open_quote && character == '*' && characters[column + 1] == '>') {
            cobol_later(compiler, place_of(joining, column), "a comment that starts with *>");
            break;
        }
        if (is_quote(character) && (!joining->open_quote || joining->open_quote == character))
            joining->open_quote ^= character;
        size_t size = lw_encode_utf8(character, line->text.items + line->text.count);
        for (; size; size--)
            line->places.items[line->text.count++] = place_of(joining, column);
    }
}

static void drop_blanks(struct line *line) {
    while (line->text.count && line->text.items[line->text.count - 1] == ' ')
        line->text.count--;
}

/* A literal runs to column 72, and goes on after the next card's first quote. */
static void append_continuation(struct joining *joining) {
    struct line *line = &joining->reader->line;
    unsigned column = first_column(&joining->columns);
    uint32_t first = joining->columns.characters[column];
    bool splits_doubled_quote = is_quote(first) && line->text.count &&
                                first == (uint32_t)line->text.items[line->text.count - 1];
    if (joining->open_quote && first != joining->open_quote)
        cobol_error(joining->reader->reading->compiler, place_of(joining, column),
                    "a line that continues a literal must start with its quotation mark");
    else if (joining->open_quote || splits_doubled_quote)
        column++;
    else
        drop_blanks(line);
    append_columns(joining, column);
}

bool cobol_read_line(struct reader *reader) {
    struct joining joining = {.reader = reader};
    struct line *line = &reader->line;
    if (!next_card(&joining))
        return false;
    line->text.count = 0;
    line->area_a_size = AREA_B - AREA_A;
    append_columns(&joining, AREA_A);
    while (is_continued(reader) && next_card(&joining))
        append_continuation(&joining);
    drop_blanks(line);
    /* The scanner wants a blank after the last word, and flex two zeros after that. */
    memcpy(line->text.items + line->text.count, " \0", sizeof " \0");
    line->places.items[line->text.count++] = place_of(&joining, LAST_COLUMN);
    return true;
}

/* A deck that uses columns 73 to 80 for its identification has it on most cards. */
void cobol_check_margin(const struct reading *reading) {
    for (size_t i = 0;
         reading->overruns.count < reading->program_cards / 4 && i < reading->overruns.count; i++)
        cobol_warning(reading->compiler, reading->overruns.items[i],
                      "the program ends at column 72, so the rest of this line is ignored");
}
