/* The words of a plan or a profile. A line is cut at blanks, `#` starts a comment, and a word in
 * double quotes may hold anything, with \xNN for any byte. */
#ifndef LW_OVERLAY_WORDS_H
#define LW_OVERLAY_WORDS_H

#include "base/source.h"

struct lw_word {
    struct lw_text text;
    struct lw_position position; /* has no source if an option gave the word */
    bool quoted;
};

struct lw_words {
    struct lw_word *items;
    size_t count, capacity;
};

enum { LW_MOST_WORDS = 4 };

struct lw_word_reader {
    struct lw_context *context;
    const struct lw_source *source;
    size_t offset;
    struct lw_word words[LW_MOST_WORDS]; /* of the line in hand */
    size_t count;
};

/* Moves to the next line that has words, reporting those that it cannot cut. False at the end, or
 * once there are too many errors to show. */
bool lw_next_words(struct lw_word_reader *reader);

/* Whether it is that keyword, in either case and without quotes. */
bool lw_is_keyword(struct lw_word word, const char *keyword);

/* Both return false once they have reported. */
bool lw_word_number(struct lw_context *context, struct lw_word word, const char *what,
                    uint64_t most, uint64_t *number);
bool lw_word_error(struct lw_context *context, struct lw_word word, const char *format, ...)
    LW_PRINTF(3, 4);

/* The text as a word, in quotes if it needs them or `quoted` is set. */
const char *lw_spell_word(struct lw_arena *arena, struct lw_text text, bool quoted);

#endif
