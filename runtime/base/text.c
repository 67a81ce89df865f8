#include "base/text.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <strings.h>

bool lw_text_is_word(struct lw_text text, const char *word) {
    return text.size == strlen(word) && (!text.size || !strncasecmp(text.data, word, text.size));
}

int lw_text_compare(struct lw_text a, struct lw_text b) {
    size_t shared = a.size < b.size ? a.size : b.size;
    int order = shared ? memcmp(a.data, b.data, shared) : 0;
    return order ? order : (a.size > b.size) - (a.size < b.size);
}

size_t lw_text_find(struct lw_text text, struct lw_text part) {
    if (part.size == 0)
        return 0;
    for (size_t at = 0; at + part.size <= text.size; at++) {
        const char *first = memchr(text.data + at, part.data[0], text.size - part.size - at + 1);
        if (!first)
            break;
        at = (size_t)(first - text.data);
        if (memcmp(first, part.data, part.size) == 0)
            return at;
    }
    return text.size;
}

char *lw_string(struct lw_arena *arena, struct lw_text text) {
    char *string = lw_allocate(arena, text.size + 1, 1);
    if (text.size)
        memcpy(string, text.data, text.size);
    return string;
}

struct lw_text lw_capitals(struct lw_arena *arena, struct lw_text text) {
    char *copy = lw_string(arena, text);
    for (size_t i = 0; i < text.size; i++)
        copy[i] = (char)toupper((unsigned char)copy[i]);
    return (struct lw_text){copy, text.size};
}

char *lw_format_list(struct lw_arena *arena, const char *format, va_list arguments) {
    /* Most texts are short, and are then formatted only once. */
    char first_try[256];
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(first_try, sizeof first_try, format, again);
    va_end(again);
    size_t size = length < 0 ? 1 : (size_t)length + 1;
    char *string = lw_allocate(arena, size, 1);
    if (size <= sizeof first_try)
        memcpy(string, first_try, size - 1);
    else
        (void)vsnprintf(string, size, format, arguments);
    string[size - 1] = '\0';
    return string;
}

char *lw_format(struct lw_arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *string = lw_format_list(arena, format, arguments);
    va_end(arguments);
    return string;
}

/* Unicode's own line ends, and the marks that make the rest of a line run backwards. */
static bool rearranges_text(uint32_t character) {
    return (character >= 0x2028 && character <= 0x202e) ||
           (character >= 0x2066 && character <= 0x2069);
}

static bool is_printable(uint32_t character) {
    return (character >= 0x20 && character < 0x7f) ||
           (character >= 0xa0 && character != LW_NOT_UTF8 && !rearranges_text(character));
}

/* Takes a run of visible ASCII characters, which is what nearly every name is. */
static bool take_ascii(struct lw_text *text) {
    size_t size = 0;
    while (size < text->size && text->data[size] >= ' ' && text->data[size] <= '~')
        size++;
    *text = (struct lw_text){text->data + size, text->size - size};
    return size;
}

static size_t escape(struct lw_text text, char *out) {
    size_t size = 0;
    while (text.size) {
        const char *start = text.data;
        bool plain = take_ascii(&text) || is_printable(lw_take_utf8(&text));
        for (const char *byte = start; byte < text.data; byte++) {
            if (out && plain)
                out[size] = *byte;
            else if (out)
                (void)snprintf(out + size, 5, "\\x%02x", (unsigned char)*byte);
            size += plain ? 1 : 4;
        }
    }
    return size;
}

char *lw_printable(struct lw_arena *arena, struct lw_text text) {
    char *string = lw_allocate(arena, escape(text, NULL) + 1, 1);
    escape(text, string);
    return string;
}

char *lw_number_text(struct lw_arena *arena, int64_t value, unsigned radix) {
    const char *sign = value < 0 ? "-" : "";
    uint64_t size = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    if (radix == 16 && size > 9)
        return lw_format(arena, "%s0x%" PRIx64, sign, size);
    if (radix == 8 && size > 7)
        return lw_format(arena, "%s0o%" PRIo64, sign, size);
    return lw_format(arena, "%s%" PRIu64, sign, size);
}

static unsigned digit_value(char digit) {
    if (digit >= '0' && digit <= '9')
        return (unsigned)(digit - '0');
    if ((digit | 0x20) >= 'a' && (digit | 0x20) <= 'z')
        return (unsigned)((digit | 0x20) - 'a' + 10);
    return UINT8_MAX;
}

bool lw_parse_digits(struct lw_text digits, unsigned radix, uint64_t *value) {
    *value = 0;
    for (size_t i = 0; i < digits.size; i++) {
        unsigned digit = digit_value(digits.data[i]);
        if (digit >= radix || *value > (UINT64_MAX - digit) / radix)
            return false;
        *value = *value * radix + digit;
    }
    return digits.size > 0;
}

bool lw_parse_number(struct lw_text text, uint64_t *value) {
    int letter = text.size > 2 && text.data[0] == '0' ? text.data[1] | 0x20 : 0;
    unsigned radix = letter == 'x' ? 16 : letter == 'o' ? 8 : letter == 'b' ? 2 : 10;
    if (radix != 10)
        text = (struct lw_text){text.data + 2, text.size - 2};
    return lw_parse_digits(text, radix, value);
}

static uint32_t decode_sequence(struct lw_text text, size_t length) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    if (length < 2 || length > text.size)
        return LW_NOT_UTF8;
    uint32_t character = (unsigned char)text.data[0] & (0xffU >> (length + 1));
    for (size_t i = 1; i < length; i++) {
        unsigned char byte = (unsigned char)text.data[i];
        if ((byte & 0xc0) != 0x80)
            return LW_NOT_UTF8;
        character = character << 6 | (byte & 0x3fU);
    }
    bool surrogate = character >= 0xd800 && character < 0xe000;
    return character < smallest[length] || character > 0x10ffff || surrogate ? LW_NOT_UTF8
                                                                             : character;
}

uint32_t lw_take_utf8(struct lw_text *text) {
    unsigned char lead = (unsigned char)text->data[0];
    size_t length = lead >= 0xf8 ? 0 : lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 0;
    uint32_t character = lead < 0x80 ? lead : decode_sequence(*text, length);
    if (lead < 0x80 || character == LW_NOT_UTF8)
        length = 1;
    text->data += length;
    text->size -= length;
    return character;
}

size_t lw_encode_utf8(uint32_t character, char bytes[4]) {
    size_t length = character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--) {
        bytes[i] = (char)(0x80 | (character & 0x3f));
        character >>= 6;
    }
    bytes[0] = (char)(length == 1 ? character : (0xf00U >> length & 0xff) | character);
    return length;
}
