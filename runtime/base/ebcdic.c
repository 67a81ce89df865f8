/* EBCDIC as a way that text files come, like UTF-16. It is no target's character set: a deck for
 * any machine may have been kept on an IBM one. */
#include "base/card_text.h"

enum { BLANK = 0x40, FIRST_LETTER = 0x81, UNUSED = 0xff };

/* Code page 037, from the blank on. */
static const uint_least16_t printing[] = u" \u00a0âäàáãåçñ¢.<(+|&éêëèíîïìß!$*);¬"
                                         u"-/ÂÄÀÁÃÅÇÑ¦,%_>?øÉÊËÈÍÎÏÌ`:#@'=\""
                                         u"Øabcdefghi«»ðýþ±°jklmnopqrªºæ¸Æ¤"
                                         u"µ~stuvwxyz¡¿ÐÝÞ®^£¥·©§¶¼½¾[]¯¨´×"
                                         u"{ABCDEFGHI\u00adôöòóõ}JKLMNOPQR¹ûüùúÿ"
                                         u"\\÷STUVWXYZ²ÔÖÒÓÕ0123456789³ÛÜÙÚ";

/* 0 for a code that text does not have. */
static uint32_t character_of(uint8_t code) {
    static const uint8_t controls[BLANK] = {
        [0x05] = '\t', [0x0c] = '\f',      [0x0d] = '\r',          [0x15] = '\n',
        [0x25] = '\n', [0x3f] = LW_CTRL_Z, [LW_CTRL_Z] = LW_CTRL_Z};
    return code < BLANK ? controls[code] : code == UNUSED ? 0 : printing[code - BLANK];
}

static bool is_utf8(struct lw_bytes bytes) {
    for (struct lw_text text = {(const char *)bytes.data, bytes.size}; text.size;)
        if (lw_take_utf8(&text) == LW_NOT_UTF8)
            return false;
    return true;
}

/* The blank, the newline and the digits of ASCII are no characters here, so other text fails at
 * once. */
bool lw_is_ebcdic_text(struct lw_bytes bytes) {
    size_t separators = 0;
    size_t letters = 0;
    for (size_t i = 0; i < bytes.size; i++) {
        if (!character_of(bytes.data[i]))
            return false;
        separators += bytes.data[i] <= BLANK;
        letters += bytes.data[i] >= FIRST_LETTER;
    }
    return separators && letters * 2 > bytes.size - separators && !is_utf8(bytes);
}

struct lw_bytes lw_ebcdic_to_utf8(struct lw_arena *arena, struct lw_bytes bytes) {
    bool has_lines = false;
    for (size_t i = 0; i < bytes.size; i++)
        has_lines |= character_of(bytes.data[i]) == '\n' || character_of(bytes.data[i]) == '\r';
    char *text = lw_allocate(arena, bytes.size, 3);
    size_t size = 0;
    for (size_t i = 0; i < bytes.size; i++) {
        size += lw_encode_utf8(character_of(bytes.data[i]), text + size);
        if (!has_lines && (i + 1) % LW_CARD_COLUMNS == 0)
            text[size++] = '\n';
    }
    return (struct lw_bytes){(const uint8_t *)text, size};
}
