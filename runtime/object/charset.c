#include "object/charset.h"

const struct lw_charset lw_charset_utf8 = {.name = "utf8", .bits = 8};

uint32_t lw_charset_character(const struct lw_charset *charset, uint64_t code) {
    if (code >> charset->bits)
        return LW_NOT_UTF8;
    return charset->characters ? charset->characters[code] : (uint32_t)code;
}

static bool find_code(const struct lw_charset *charset, uint32_t character, uint64_t *code) {
    for (*code = 0; !(*code >> charset->bits); ++*code)
        if (charset->characters[*code] == character)
            return true;
    return false;
}

bool lw_charset_take(const struct lw_charset *charset, struct lw_text *text, uint64_t *code) {
    if (!charset->characters) {
        *code = (unsigned char)text->data[0];
        *text = (struct lw_text){text->data + 1, text->size - 1};
        return true;
    }
    uint32_t character = lw_take_utf8(text);
    if (character == LW_NOT_UTF8)
        return false;
    return find_code(charset, character, code) || (character >= 'a' && character <= 'z' &&
                                                   find_code(charset, character - 'a' + 'A', code));
}
