/* Cuts the linkage editor's control cards into statements, and those into tokens. */
#ifndef LW_LOADERS_CDC6000_CARDS_H
#define LW_LOADERS_CDC6000_CARDS_H

#include "base/source.h"

/* A name or number, or one of ( ) = /. Commas and blanks only separate. */
struct cdc_token {
    struct lw_text text; /* in capitals; empty after the statement's last token */
    struct lw_text typed;
    struct lw_position position; /* has no source for what no card gave */
    size_t card;
};

struct cdc_cards {
    struct lw_context *context;
    const struct lw_source *source;
    size_t offset, card; /* where the next card starts, and the number of the one before it */

    LW_VECTOR(struct cdc_token) tokens; /* of the statement in hand, and an empty one */
    size_t next;
    size_t start; /* of the statement's first card */
    bool ends_in_comma;
};

/* Moves to the next card that is not blank or a comment. False at the end of the file. */
bool lw_cdc_next_statement(struct cdc_cards *cards);

/* Adds the following cards to the statement for as long as it ends in a comma. */
void lw_cdc_continue_statement(struct cdc_cards *cards);

struct cdc_token lw_cdc_peek(const struct cdc_cards *cards, size_t ahead);

/* Passes over the next token if it is that one. */
bool lw_cdc_accept(struct cdc_cards *cards, const char *text);

/* These report what else they find, saying that `wanted` was expected. */
bool lw_cdc_expect(struct cdc_cards *cards, const char *text);
bool lw_cdc_take_word(struct cdc_cards *cards, const char *wanted, struct cdc_token *word);
bool lw_cdc_take_number(struct cdc_cards *cards, const char *wanted, uint64_t least, uint64_t most,
                        uint64_t *number);

/* Reports "card N: TEXT" under the card. lw_cdc_card_error returns false. */
void lw_cdc_report(struct lw_context *context, enum lw_severity severity, struct cdc_token token,
                   const char *text);
bool lw_cdc_card_error(struct lw_context *context, struct cdc_token token, const char *format, ...)
    LW_PRINTF(3, 4);

#endif
