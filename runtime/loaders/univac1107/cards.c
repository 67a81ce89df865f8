#include "loaders/univac1107/cards.h"

#include "base/card_text.h"

#include <ctype.h>
#include <inttypes.h>

enum { SENTENCE_CHARACTERS = 480, ID_CHARACTERS = 6 };

/* What a console's Fieldata has in place of two of the printer's signs. */
static const char carriage_return[] = "Δ";
enum { STOP_CODE = '\\' };

struct scanner {
    struct lw_context *context;
    const struct lw_charset *charset;
    const struct lw_source *source;
    size_t at;
    bool paper_tape;
    size_t counted; /* the characters of the sentence so far */
};

static struct lw_position here(const struct scanner *scanner) {
    return (struct lw_position){scanner->source, scanner->at};
}

/* The text has a zero after it. */
static char peek(const struct scanner *scanner) {
    return scanner->source->text.data[scanner->at];
}

static struct lw_text rest_of_line(const struct scanner *scanner) {
    const char *start = scanner->source->text.data + scanner->at;
    struct lw_text line = {start, strcspn(start, "\n")};
    while (line.size && isspace((unsigned char)line.data[line.size - 1]))
        line.size--;
    return line;
}

static void skip_line(struct scanner *scanner) {
    scanner->at += strcspn(scanner->source->text.data + scanner->at, "\n");
}

static bool take_space(struct scanner *scanner) {
    bool found = isspace((unsigned char)peek(scanner));
    scanner->at += found;
    return found;
}

static void skip_space(struct scanner *scanner) {
    while (take_space(scanner))
        continue;
}

static size_t character_count(struct lw_text text) {
    size_t count = 0;
    for (; text.size; count++)
        lw_take_utf8(&text);
    return count;
}

static bool take_code(struct scanner *scanner, uint64_t *code) {
    struct lw_text whole = scanner->source->text;
    struct lw_text rest = {whole.data + scanner->at, whole.size - scanner->at};
    struct lw_text stand_in = lw_text_of(peek(scanner) == '\n' ? carriage_return : " ");
    if (take_space(scanner))
        return lw_charset_take(scanner->charset, &stand_in, code);
    if (!lw_charset_take(scanner->charset, &rest, code))
        return lw_error_at(scanner->context, here(scanner), "Fieldata has no such character");
    scanner->at = whole.size - rest.size;
    return true;
}

/* Takes a word that stands alone on its line, with or without a period. */
static bool take_word(struct scanner *scanner, const char *word) {
    struct lw_text line = rest_of_line(scanner);
    line.size -= line.size && line.data[line.size - 1] == '.';
    if (!lw_text_is_word(line, word))
        return false;
    skip_line(scanner);
    skip_space(scanner);
    return true;
}

/* Stops at the comma or period that ends the field. */
static bool take_field(struct scanner *scanner, struct field *field) {
    LW_VECTOR(char) text = {0};
    field->position = here(scanner);
    while (peek(scanner) != ',' && peek(scanner) != '.') {
        char next = peek(scanner);
        if (!next || (scanner->paper_tape ? next == STOP_CODE : next == '\n'))
            return lw_error_at(scanner->context, here(scanner), "the %s must end with a period",
                               scanner->paper_tape ? "sentence" : "card");
        if (take_space(scanner))
            continue;
        size_t start = scanner->at;
        uint64_t code = 0;
        if (!text.count)
            field->position = here(scanner);
        if (!take_code(scanner, &code))
            return false;
        for (const char *c = scanner->source->text.data + start; start < scanner->at; start++, c++)
            LW_PUSH(&scanner->context->arena, &text, (char)toupper((unsigned char)*c));
        scanner->counted++;
    }
    field->text = (struct lw_text){text.count ? text.items : "", text.count};
    return true;
}

static bool take_comma(struct scanner *scanner) {
    if (peek(scanner) != ',')
        return false;
    scanner->at++;
    scanner->counted++;
    return true;
}

/* A card may stop short. On paper tape all 66 are there, and a line end is one of them. */
static bool take_parameters(struct scanner *scanner, struct card *card) {
    size_t end =
        scanner->paper_tape ? scanner->source->text.size : scanner->at + rest_of_line(scanner).size;
    memset(card->parameters, (int)scanner->charset->pad, sizeof card->parameters);
    for (size_t i = 0; i < PARAMETER_CHARACTERS && scanner->at < end; i++) {
        uint64_t code = 0;
        if (!take_code(scanner, &code))
            return false;
        card->parameters[i] = (uint8_t)code;
    }
    if (scanner->paper_tape && peek(scanner) != '.')
        return lw_error_at(scanner->context, card->type.position,
                           "a PMn sentence has exactly 66 characters, and then a period");
    if (!scanner->paper_tape && scanner->at + (peek(scanner) == '.') < end)
        return lw_error_at(scanner->context, here(scanner), "a PMn card has at most 66 characters");
    return true;
}

static int parameter_number(struct lw_text type) {
    bool is_parameter = type.size == 3 && lw_text_starts(type, LW_TEXT("PM")) &&
                        isdigit((unsigned char)type.data[2]);
    return is_parameter ? type.data[2] - '0' : -1;
}

static bool take_card(struct scanner *scanner, struct card *card) {
    struct lw_context *context = scanner->context;
    scanner->counted = 0;
    if (!take_field(scanner, &card->id))
        return false;
    if (!take_comma(scanner))
        return lw_error_at(context, card->id.position,
                           "a card starts with its run id and type, "
                           "as in RUN1,LAB");
    if (!lw_clamp_name(context, card->id, "the run id", ID_CHARACTERS) ||
        !take_field(scanner, &card->type))
        return false;
    card->parameter_number = parameter_number(card->type.text);
    if (card->parameter_number >= 0)
        return take_comma(scanner)
                   ? take_parameters(scanner, card)
                   : lw_error_at(context, here(scanner), "a comma comes before the parameters");
    while (take_comma(scanner)) {
        struct field field = {0};
        if (!take_field(scanner, &field))
            return false;
        LW_PUSH(&context->arena, &card->fields, field);
    }
    size_t most = lw_text_is(card->type.text, "LAB") ? LW_CARD_COLUMNS : SENTENCE_CHARACTERS;
    return scanner->counted <= most ||
           lw_error_at(context, card->id.position, "this sentence has %zu characters; allowed %zu",
                       scanner->counted, most);
}

static bool fits_card(const struct scanner *scanner) {
    size_t start = scanner->at;
    const char *text = scanner->source->text.data;
    while (start && text[start - 1] != '\n')
        start--;
    size_t columns = scanner->at - start + character_count(rest_of_line(scanner));
    return columns <= LW_CARD_COLUMNS ||
           lw_error_at(scanner->context, here(scanner), "this card has %zu columns; allowed 80",
                       columns);
}

static bool take_end(struct scanner *scanner) {
    if (scanner->paper_tape && peek(scanner) == STOP_CODE) {
        scanner->at++;
        skip_space(scanner);
        return true;
    }
    return !peek(scanner) || (!scanner->paper_tape && take_word(scanner, "STOP"));
}

static void check_ids(struct lw_context *context, const struct deck *deck) {
    for (size_t i = 1; i < deck->count; i++)
        if (!lw_text_equal(deck->items[i].id.text, deck->items[0].id.text))
            lw_error_at(context, deck->items[i].id.position, "the first card has the id '%s'",
                        lw_printable(&context->arena, deck->items[0].id.text));
}

bool lw_clamp_read_deck(struct lw_context *context, const struct lw_charset *charset,
                        const struct lw_source *source, struct deck *deck) {
    source = lw_source_as_cards(context, source, '0');
    if (!source)
        return false;
    struct scanner scanner = {.context = context, .charset = charset, .source = source};
    size_t errors = context->errors;
    skip_space(&scanner);
    scanner.paper_tape = take_word(&scanner, "LOCINP");
    if (!scanner.paper_tape)
        take_word(&scanner, "START");
    for (; context->errors - errors < LW_SHOWN_ERRORS && !take_end(&scanner);
         skip_space(&scanner)) {
        struct card card = {0};
        bool is_read = (scanner.paper_tape || fits_card(&scanner)) && take_card(&scanner, &card);
        if (is_read)
            LW_PUSH(&context->arena, deck, card);
        else if (scanner.paper_tape) /* nothing tells where the next sentence starts */
            return false;
        /* On a card, what follows the period is a remark. */
        if (scanner.paper_tape)
            scanner.at++;
        else
            skip_line(&scanner);
    }
    if (peek(&scanner) && context->errors == errors)
        lw_report_at(context, LW_WARNING, here(&scanner),
                     "this comes after the end, and is not read");
    check_ids(context, deck);
    if (!deck->count && context->errors == errors)
        return lw_error(context, source->path, "the file has no cards");
    return context->errors == errors;
}

bool lw_clamp_number(struct lw_context *context, struct field field, const char *what,
                     unsigned digits, uint64_t most, uint64_t *value) {
    bool is_decimal = field.text.size > 0 && field.text.size <= digits;
    for (size_t i = 0; i < field.text.size; i++)
        is_decimal = is_decimal && isdigit((unsigned char)field.text.data[i]);
    if (!is_decimal || !lw_parse_digits(field.text, 10, value))
        return lw_error_at(context, field.position, "%s must be 1 to %u decimal digits, not '%s'",
                           what, digits, lw_printable(&context->arena, field.text));
    return *value <= most ||
           lw_error_at(context, field.position, "%s is %" PRIu64 "; allowed 0 to %" PRIu64, what,
                       *value, most);
}

bool lw_clamp_name(struct lw_context *context, struct field field, const char *what, size_t most) {
    size_t count = character_count(field.text);
    return (count > 0 && count <= most) ||
           lw_error_at(context, field.position, "%s must have 1 to %zu characters, not '%s'", what,
                       most, lw_printable(&context->arena, field.text));
}

bool lw_clamp_count_fields(struct lw_context *context, const struct card *card, size_t least,
                           size_t most, const char *form) {
    size_t count = card->fields.count;
    if (count >= least && count <= most)
        return true;
    return lw_error_at(context,
                       count > most ? card->fields.items[most].position : card->type.position,
                       "too %s fields; the card is id,%s.", count > most ? "many" : "few", form);
}
