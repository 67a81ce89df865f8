/* Control cards, or the same as sentences on paper tape: `ID,TYPE,field,field.` */
#ifndef LW_LOADERS_UNIVAC1107_CARDS_H
#define LW_LOADERS_UNIVAC1107_CARDS_H

#include "base/source.h"
#include "object/charset.h"

enum { PARAMETER_CARDS = 10, PARAMETER_WORDS = 11, PARAMETER_CHARACTERS = 66 };

/* In capitals, without its blanks. */
struct field {
    struct lw_text text;
    struct lw_position position;
};

struct card {
    struct field id, type;
    LW_VECTOR(struct field) fields; /* those after the type */
    /* Of a PMn card: n, and its character codes. Any other card has -1. */
    int parameter_number;
    uint8_t parameters[PARAMETER_CHARACTERS];
};

struct deck {
    struct card *items;
    size_t count, capacity;
};

/* Reports every malformed card. A deck has at least one card, and all have the same id. */
bool lw_clamp_read_deck(struct lw_context *context, const struct lw_charset *charset,
                        const struct lw_source *source, struct deck *deck);

/* A field of 1 to `digits` decimal digits, whose value is at most `most`. Reports any other. */
bool lw_clamp_number(struct lw_context *context, struct field field, const char *what,
                     unsigned digits, uint64_t most, uint64_t *value);

/* A field of 1 to `most` characters. Reports any other. */
bool lw_clamp_name(struct lw_context *context, struct field field, const char *what, size_t most);

/* Reports a card that has fewer or more fields after its type. */
bool lw_clamp_count_fields(struct lw_context *context, const struct card *card, size_t least,
                           size_t most, const char *form);

#endif
