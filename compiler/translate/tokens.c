/* Reads tokens, and deals with all that is not made of tokens: commentary, NOTE and own code. */
#include "compiler/translate/parser.h"
#include "compiler/translate/reader.h"

#include <ctype.h>

enum { MOST_SOURCE_BYTES = 64 << 20 };

struct token cobol_recent_token(const struct compiler *compiler, size_t back) {
    size_t count = compiler->tokens.count;
    return back < count ? compiler->tokens.items[count - 1 - back] : (struct token){0};
}

void cobol_push_token(struct compiler *compiler, struct token token) {
    if (compiler->tokens.count < MOST_TOKENS) {
        LW_PUSH(compiler->arena, &compiler->tokens, token);
    } else if (!compiler->cut_short) {
        cobol_error(compiler, token.place, "the program has more than %d words", MOST_TOKENS);
        compiler->cut_short = true;
    }
}

/* Moves `text` past blanks and the word, if that comes next in any letter case. */
static bool skip_word(const char **text, const char *word) {
    const char *at = *text + strspn(*text, " ");
    for (; *word; word++, at++)
        if (toupper((unsigned char)*at) != *word)
            return false;
    *text = at;
    return true;
}

static bool starts_division(const char *text) {
    return (skip_word(&text, "ENVIRONMENT ") || skip_word(&text, "DATA ") ||
            skip_word(&text, "PROCEDURE ")) &&
           skip_word(&text, "DIV");
}

/* Its division's header is then missing, which must not make all of it commentary. */
static bool starts_section(const char *text) {
    return (skip_word(&text, "CONFIGURATION ") || skip_word(&text, "INPUT-OUTPUT ") ||
            skip_word(&text, "FILE ") || skip_word(&text, "WORKING-STORAGE ")) &&
           skip_word(&text, "SECTION.");
}

static bool ends_commentary(const struct reader *reader) {
    const char *text = reader->line.text.items;
    bool in_area_a = strspn(text, " ") < reader->line.area_a_size && text[strspn(text, " ")];
    if (reader->commentary == COMMENTARY_PARAGRAPH)
        return in_area_a;
    return starts_division(text) || (in_area_a && starts_section(text));
}

/* ---- Own code ---- */

static bool is_enter_cobol(const struct card *card) {
    struct columns columns;
    char line[CARD_COLUMNS] = "";
    cobol_spread(card, &columns);
    for (unsigned column = INDICATOR; column <= LAST_COLUMN; column++)
        line[column - INDICATOR] =
            (char)(columns.characters[column] <= '~' ? columns.characters[column] : '?');
    const char *text = line;
    return skip_word(&text, "ENTER ") && skip_word(&text, "COBOL") && !text[strspn(text, " .,")];
}

/* If the line just scanned ends with ENTER MODAL, takes the cards up to ENTER COBOL. */
static void take_own_code(struct reader *reader) {
    struct compiler *compiler = reader->reading->compiler;
    size_t back = cobol_recent_token(compiler, 0).kind == '.';
    struct token language = cobol_recent_token(compiler, back);
    struct token enter = cobol_recent_token(compiler, back + 1);
    if (enter.kind != T_ENTER || language.kind != T_NAME || !lw_text_is(language.text, "MODAL"))
        return;
    struct own_code *code = LW_NEW(compiler->arena, struct own_code);
    code->first_card = code->end_card = (uint32_t)compiler->cards.count;
    while (cobol_take_card(reader) && !is_enter_cobol(&compiler->cards.items[code->end_card]))
        code->end_card++;
    if (code->end_card == compiler->cards.count) {
        cobol_error(compiler, enter.place, "this own code has no line ENTER COBOL after it");
        code->end_card = code->first_card;
    }
    compiler->tokens.count -= back + 2;
    cobol_push_token(compiler, (struct token){.kind = T_OWN_CODE,
                                              .place = enter.place,
                                              .text = LW_TEXT("ENTER MODAL"),
                                              .own_code = code});
    cobol_push_token(compiler,
                     (struct token){.kind = '.', .place = enter.place, .text = LW_TEXT(".")});
}

/* ---- Tokens ---- */

static bool next_line(struct reader *reader) {
    take_own_code(reader);
    do {
        if (!cobol_read_line(reader))
            return false;
    } while (reader->commentary && !ends_commentary(reader));
    reader->commentary = COMMENTARY_NONE;
    cobol_scan_line(reader);
    return true;
}

bool cobol_next_token(struct reader *reader) {
    struct token *token = &reader->token;
    while (!cobol_scan(reader))
        if (!next_line(reader))
            return false;
    if (token->kind != T_NAME)
        return true;
    token->word = lw_names_get(&reader->reading->words, token->text);
    if (token->word)
        token->kind = token->word->kind;
    if (token->kind == T_PICTURE)
        cobol_expect_picture(reader);
    if (token->text.size > LONGEST_WORD)
        cobol_error(reader->reading->compiler, token->place, "a word has at most %d characters",
                    LONGEST_WORD);
    return true;
}

static void skip_commentary(struct reader *reader, enum commentary commentary) {
    cobol_expect_note(reader);
    while (cobol_scan(reader))
        cobol_expect_note(reader);
    cobol_expect_words(reader);
    reader->commentary = commentary;
}

/* Only the program's name means anything in the Identification Division. */
static void take_identification(struct reader *reader) {
    struct compiler *compiler = reader->reading->compiler;
    cobol_push_token(compiler, reader->token);
    do {
        if (!cobol_next_token(reader))
            return;
    } while (reader->token.kind == '.');
    if (reader->token.kind == T_ENVIRONMENT || reader->token.kind == T_DATA ||
        reader->token.kind == T_PROCEDURE || reader->token.kind == T_COBOL_YYerror) {
        cobol_push_token(compiler, reader->token);
        return;
    }
    cobol_push_token(
        compiler,
        (struct token){.kind = T_NAME, .place = reader->token.place, .text = reader->token.text});
    skip_commentary(reader, COMMENTARY_IDENTIFICATION);
}

/* A note is the rest of its sentence, or of its paragraph if it comes first there. */
static void skip_note(struct reader *reader) {
    struct compiler *compiler = reader->reading->compiler;
    struct token name = cobol_recent_token(compiler, 1);
    bool starts_sentence = cobol_recent_token(compiler, 0).kind == '.';
    bool is_name = name.kind == T_NAME || name.kind == T_NUMBER || (name.word && name.in_area_a);
    if (starts_sentence && is_name && cobol_recent_token(compiler, 2).kind == '.') {
        skip_commentary(reader, COMMENTARY_PARAGRAPH);
        return;
    }
    struct place place = reader->token.place;
    cobol_expect_note(reader);
    if (!cobol_next_token(reader))
        cobol_error(compiler, place, "this NOTE has no period at its end");
    else if (!starts_sentence)
        cobol_push_token(compiler, reader->token);
}

/* Notes what changes the way in which later text is read. */
static void observe(struct reading *reading, const struct token *token) {
    struct compiler *compiler = reading->compiler;
    int last = cobol_recent_token(compiler, 0).kind;
    reading->in_procedures |= last == T_PROCEDURE && token->kind == T_DIVISION;
    reading->debugging |= last == T_DEBUGGING && token->kind == T_MODE;
    reading->note_is_name |= token->kind == T_NOTE && !reading->in_procedures;
    compiler->decimal_comma |= token->kind == T_DECIMAL_POINT;
}

void cobol_read_tokens(struct reading *reading, const struct lw_source *source, unsigned depth) {
    struct reader reader = {.reading = reading, .source = source, .depth = depth};
    cobol_scanner_open(&reader);
    while (cobol_next_token(&reader)) {
        observe(reading, &reader.token);
        if (reader.token.kind == T_PROGRAM_ID)
            take_identification(&reader);
        else if (reader.token.kind == T_COPY)
            cobol_copy(&reader);
        else if (reader.token.kind == T_NOTE && !reading->note_is_name)
            skip_note(&reader);
        else
            cobol_push_token(reading->compiler, reader.token);
    }
    cobol_scanner_close(&reader);
}

void cobol_read_cards(struct compiler *compiler, const struct lw_source *source) {
    struct reading reading = {.compiler = compiler};
    if (source->text.size > MOST_SOURCE_BYTES) {
        lw_error(compiler->context, source->path, "the source is larger than %d MiB",
                 MOST_SOURCE_BYTES >> 20);
        compiler->cut_short = true;
        return;
    }
    cobol_enter_words(&reading);
    cobol_read_tokens(&reading, source, 0);
    cobol_check_margin(&reading);
    cobol_join_phrases(compiler);
    if (!compiler->cut_short)
        cobol_mend_omissions(compiler);
}
