/* Counted text, which is usually a view of an input and so has no closing zero. */
#ifndef LW_BASE_TEXT_H
#define LW_BASE_TEXT_H

#include "base/arena.h"
#include "base/compiler.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

struct lw_text {
    const char *data;
    size_t size;
};

#define LW_TEXT(literal) ((struct lw_text){"" literal, sizeof(literal) - 1})

static inline struct lw_text lw_text_of(const char *string) {
    return (struct lw_text){string, strlen(string)};
}

static inline bool lw_text_starts(struct lw_text text, struct lw_text prefix) {
    return prefix.size == 0 ||
           (text.size >= prefix.size && memcmp(text.data, prefix.data, prefix.size) == 0);
}

static inline bool lw_text_equal(struct lw_text a, struct lw_text b) {
    return a.size == b.size && lw_text_starts(a, b);
}

static inline bool lw_text_is(struct lw_text text, const char *string) {
    return lw_text_equal(text, lw_text_of(string));
}

/* The same, but for the case of ASCII letters. */
bool lw_text_is_word(struct lw_text text, const char *word);

int lw_text_compare(struct lw_text a, struct lw_text b);

/* The offset of the first `part` in `text`, or the size of `text` if there is none. */
size_t lw_text_find(struct lw_text text, struct lw_text part);

char *lw_string(struct lw_arena *arena, struct lw_text text);
/* A copy with its ASCII letters in capitals, and a zero after it. */
struct lw_text lw_capitals(struct lw_arena *arena, struct lw_text text);
char *lw_format(struct lw_arena *arena, const char *format, ...) LW_PRINTF(2, 3);
char *lw_format_list(struct lw_arena *arena, const char *format, va_list arguments) LW_PRINTF(2, 0);

/* Users' text made safe for one line of a terminal or listing: control characters and bytes that
 * are not UTF-8 become \xNN. */
char *lw_printable(struct lw_arena *arena, struct lw_text text);

/* A number as a message shows it: 0x1f, 0o37 or 31, with a minus sign if it is negative. */
char *lw_number_text(struct lw_arena *arena, int64_t value, unsigned radix);

/* Reads a whole decimal, 0x, 0o or 0b number. False if it is malformed or exceeds 64 bits. */
bool lw_parse_number(struct lw_text text, uint64_t *value);
bool lw_parse_digits(struct lw_text digits, unsigned radix, uint64_t *value);

/* Takes one character from the front of `text`, which must not be empty. A byte that is not UTF-8
 * is taken alone and gives LW_NOT_UTF8. */
enum { LW_NOT_UTF8 = 0x110000 };
uint32_t lw_take_utf8(struct lw_text *text);
size_t lw_encode_utf8(uint32_t character, char bytes[4]);

#endif
