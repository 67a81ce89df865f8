/* Run 1.0: from the cards of the source and of what it copies, to tokens. */
#ifndef LW_COMPILER_TRANSLATE_READER_H
#define LW_COMPILER_TRANSLATE_READER_H

#include "compiler/compiler.h"

enum { INDICATOR = 7, LAST_COLUMN = 72, CARD_COLUMNS = 80, LONGEST_WORD = 30 };

/* A card's columns, from 1, with tabs expanded and blanks after its end. */
struct columns {
    uint32_t characters[CARD_COLUMNS + 1];
    uint32_t offsets[CARD_COLUMNS + 1];
};

/* Columns 8 to 72 of a card, and of the cards that continue it, as UTF-8. */
struct line {
    LW_VECTOR(char) text;
    LW_VECTOR(struct place) places; /* of each byte */
    size_t area_a_size;             /* how many bytes come before column 12 */
};

enum commentary { COMMENTARY_NONE, COMMENTARY_IDENTIFICATION, COMMENTARY_PARAGRAPH };

/* What the readers of all files share. */
struct reading {
    struct compiler *compiler;
    struct lw_names words;
    bool in_procedures, debugging, note_is_name;
    size_t program_cards;
    LW_VECTOR(struct place) overruns; /* column 73 of each card that has something there */
    size_t copies, copied_bytes;
};

struct reader {
    struct reading *reading;
    const struct lw_source *source;
    size_t offset; /* of the next card */
    uint32_t line_number;
    unsigned depth; /* of COPY */
    struct line line;
    size_t scanned; /* bytes of the line */
    enum commentary commentary;
    void *scanner;
    bool has_line;
    struct token token; /* the last that was scanned */
};

enum word_flags {
    WORD_LATER = 1,       /* MOBILE did not have it */
    WORD_MAY_BE_NAME = 2, /* a program that declares it loses only the keyword */
};

struct word {
    const char *text;
    int kind;
    unsigned flags;
};

/* ---- Cards (cards.c) ---- */

void cobol_spread(const struct card *card, struct columns *columns);

/* Adds the next card to the expanded source. False at the end of the file. */
bool cobol_take_card(struct reader *reader);

/* Fills reader->line from the next cards that are not comments. False at the end of the file. */
bool cobol_read_line(struct reader *reader);

/* Warns of lines that seem to have run past column 72 by mistake. */
void cobol_check_margin(const struct reading *reading);

/* A character as a message names it. */
const char *cobol_character_name(struct compiler *compiler, uint32_t character);

/* ---- Tokens (scanner.l, tokens.c, copy.c, words.c, phrases.c, omissions.c) ---- */

void cobol_scanner_open(struct reader *reader);
void cobol_scanner_close(struct reader *reader);
void cobol_scan_line(struct reader *reader);

/* Sets reader->token to the next one of the line. False if there is none. */
bool cobol_scan(struct reader *reader);

/* The next token is a picture; all up to the next period is a note; neither is so. */
void cobol_expect_picture(struct reader *reader);
void cobol_expect_note(struct reader *reader);
void cobol_expect_words(struct reader *reader);

/* The same as cobol_scan, from line to line, and with keywords recognised. */
bool cobol_next_token(struct reader *reader);
void cobol_push_token(struct compiler *compiler, struct token token);
void cobol_read_tokens(struct reading *reading, const struct lw_source *source, unsigned depth);

/* The token that is `back` from the last, or one of kind 0. */
struct token cobol_recent_token(const struct compiler *compiler, size_t back);

/* Reads the rest of a COPY, and puts the text in its place. */
void cobol_copy(struct reader *reader);

void cobol_enter_words(struct reading *reading);
bool cobol_is_verb(const struct token *token);

/* Drops noise words, and makes one token of each phrase that the grammar cannot see whole. */
void cobol_join_phrases(struct compiler *compiler);
void cobol_mend_omissions(struct compiler *compiler);

#endif
