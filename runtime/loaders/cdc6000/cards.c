#include "loaders/cdc6000/cards.h"

#include <inttypes.h>

#define PUNCTUATION "()=/"
#define BLANKS " \t\f\v"

static size_t token_size(const char *text) {
    size_t size = strcspn(text, PUNCTUATION BLANKS ",*\n");
    return size ? size : 1;
}

static struct cdc_token make_token(const struct cdc_cards *cards, size_t offset, size_t size) {
    struct lw_text typed = {cards->source->text.data + offset, size};
    return (struct cdc_token){
        lw_capitals(&cards->context->arena, typed), typed, {cards->source, offset}, cards->card};
}

/* Puts the next card's tokens before the empty one that ends the statement. */
static void read_card(struct cdc_cards *cards) {
    struct lw_arena *arena = &cards->context->arena;
    const char *text = cards->source->text.data;
    size_t at = cards->offset;
    cards->card++;
    cards->tokens.count -= cards->tokens.count > 0;
    for (;;) {
        size_t start = at + strspn(text + at, BLANKS);
        if (text[start] == '\n' || text[start] == '*')
            break;
        at = start + token_size(text + start);
        cards->ends_in_comma = text[start] == ',';
        if (!cards->ends_in_comma)
            LW_PUSH(arena, &cards->tokens, make_token(cards, start, at - start));
    }
    LW_PUSH(arena, &cards->tokens, make_token(cards, at, 0));
    cards->offset = at + strcspn(text + at, "\n") + 1;
}

bool lw_cdc_next_statement(struct cdc_cards *cards) {
    cards->next = 0;
    while (cards->offset < cards->source->text.size) {
        cards->start = cards->offset;
        cards->tokens.count = 0;
        cards->ends_in_comma = false;
        read_card(cards);
        if (cards->tokens.count > 1)
            return true;
    }
    return false;
}

void lw_cdc_continue_statement(struct cdc_cards *cards) {
    while (cards->ends_in_comma && cards->offset < cards->source->text.size)
        read_card(cards);
}

struct cdc_token lw_cdc_peek(const struct cdc_cards *cards, size_t ahead) {
    size_t last = cards->tokens.count - 1;
    return cards->tokens.items[cards->next + ahead < last ? cards->next + ahead : last];
}

bool lw_cdc_accept(struct cdc_cards *cards, const char *text) {
    bool found = lw_text_is(lw_cdc_peek(cards, 0).text, text);
    cards->next += found;
    return found;
}

static bool report_unexpected(struct cdc_cards *cards, const char *wanted) {
    struct cdc_token token = lw_cdc_peek(cards, 0);
    if (!token.text.size)
        return lw_cdc_card_error(cards->context, token, "expected %s, but the card ends", wanted);
    return lw_cdc_card_error(cards->context, token, "expected %s, not '%s'", wanted,
                             lw_printable(&cards->context->arena, token.typed));
}

bool lw_cdc_expect(struct cdc_cards *cards, const char *text) {
    return lw_cdc_accept(cards, text) ||
           report_unexpected(cards, *text ? lw_format(&cards->context->arena, "'%s'", text)
                                          : "the end of the card");
}

bool lw_cdc_take_word(struct cdc_cards *cards, const char *wanted, struct cdc_token *word) {
    *word = lw_cdc_peek(cards, 0);
    if (!word->text.size || strchr(PUNCTUATION, word->text.data[0]))
        return report_unexpected(cards, wanted);
    cards->next++;
    return true;
}

bool lw_cdc_take_number(struct cdc_cards *cards, const char *wanted, uint64_t least, uint64_t most,
                        uint64_t *number) {
    if (!lw_parse_digits(lw_cdc_peek(cards, 0).text, 10, number) || *number < least ||
        *number > most)
        return report_unexpected(cards,
                                 lw_format(&cards->context->arena,
                                           "%s from %" PRIu64 " to %" PRIu64, wanted, least, most));
    cards->next++;
    return true;
}

void lw_cdc_report(struct lw_context *context, enum lw_severity severity, struct cdc_token token,
                   const char *text) {
    if (token.position.source)
        lw_report_at(context, severity, token.position,
                     lw_format(&context->arena, "card %zu: %s", token.card, text));
    else
        lw_report(context, severity, NULL, text);
}

bool lw_cdc_card_error(struct lw_context *context, struct cdc_token token, const char *format,
                       ...) {
    va_list arguments;
    va_start(arguments, format);
    lw_cdc_report(context, LW_ERROR, token, lw_format_list(&context->arena, format, arguments));
    va_end(arguments);
    return false;
}
