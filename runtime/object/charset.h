/* A machine's character code. Names and text are UTF-8 everywhere but in the files themselves. */
#ifndef LW_OBJECT_CHARSET_H
#define LW_OBJECT_CHARSET_H

#include "base/text.h"

struct lw_charset {
    const char *name;
    unsigned bits;
    /* The Unicode character of each code, or LW_NOT_UTF8 for an unused one. NULL if the codes are
     * the bytes of UTF-8 themselves. */
    const uint32_t *characters;
    uint32_t pad; /* the code that fills a text field */
};

extern const struct lw_charset lw_charset_utf8;

/* The character of a code, or LW_NOT_UTF8. */
uint32_t lw_charset_character(const struct lw_charset *charset, uint64_t code);

/* Takes one code's worth from the front of `text`. A small letter that the set lacks gives its
 * capital. False if the set has no such character. */
bool lw_charset_take(const struct lw_charset *charset, struct lw_text *text, uint64_t *code);

#endif
