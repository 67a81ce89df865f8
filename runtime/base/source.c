/* Turns text as editors save it into one plain form. Messages about it are in position.c. */
#include "base/source.h"

#include "base/card_text.h"
#include "base/sanitizer.h"

enum { BYTE_ORDER_MARK = 0xfeff, SAMPLED_BYTES = 256 };

struct decoder {
    struct lw_bytes rest;
    unsigned unit; /* bytes in a code unit: 1, 2 or 4 */
    bool little;
};

static uint32_t unit_at(const struct decoder *decoder, size_t offset) {
    uint32_t value = 0;
    for (unsigned i = 0; i < decoder->unit; i++)
        value =
            value << 8 | decoder->rest.data[offset + (decoder->little ? decoder->unit - 1 - i : i)];
    return value;
}

/* Without a mark, wide text is known by its start: mostly printable ASCII, which narrow text read
 * in wide units never is, and no control codes, of which binary files are full. */
static bool looks_like_text(const struct decoder *decoder) {
    if (decoder->rest.size < decoder->unit)
        return false;
    if (unit_at(decoder, 0) == BYTE_ORDER_MARK)
        return true;
    size_t units = 0;
    size_t ascii = 0;
    for (size_t at = 0; at + decoder->unit <= decoder->rest.size && at < SAMPLED_BYTES;
         at += decoder->unit) {
        uint32_t unit = unit_at(decoder, at);
        if (unit < ' ' && unit != LW_CTRL_Z && (unit < '\t' || unit > '\r'))
            return false;
        units++;
        ascii += unit < 0x7f;
    }
    return ascii * 2 > units;
}

static struct decoder choose_decoder(struct lw_bytes bytes) {
    const struct decoder wide[] = {
        {bytes, 4, true}, {bytes, 4, false}, {bytes, 2, true}, {bytes, 2, false}};
    for (size_t i = 0; i < LW_COUNT(wide); i++)
        if (looks_like_text(&wide[i]))
            return wide[i];
    return (struct decoder){.rest = bytes, .unit = 1};
}

static void skip(struct decoder *decoder, size_t size) {
    decoder->rest.data += size;
    decoder->rest.size -= size;
}

/* A byte that is not UTF-8 is Latin-1, so one old comment does not spoil the rest of a file. */
static uint32_t take_narrow(struct decoder *decoder) {
    uint32_t first = decoder->rest.data[0];
    struct lw_text text = {(const char *)decoder->rest.data, decoder->rest.size};
    uint32_t character = lw_take_utf8(&text);
    skip(decoder, decoder->rest.size - text.size);
    return character == LW_NOT_UTF8 ? first : character;
}

static uint32_t take_unit(struct decoder *decoder) {
    if (decoder->rest.size < decoder->unit)
        return LW_NOT_UTF8;
    uint32_t unit = unit_at(decoder, 0);
    skip(decoder, decoder->unit);
    return unit;
}

static uint32_t take_wide(struct decoder *decoder) {
    uint32_t first = take_unit(decoder);
    if (first < 0xd800 || first >= 0xe000)
        return first < LW_NOT_UTF8 ? first : LW_NOT_UTF8;
    uint32_t second = take_unit(decoder);
    if (first >= 0xdc00 || second < 0xdc00 || second >= 0xe000)
        return LW_NOT_UTF8;
    return 0x10000 + ((first - 0xd800) << 10) + (second - 0xdc00);
}

/* Drops Ctrl-Z from the end, with any line end after it, and closes the last line. */
static size_t finish_text(char *text, size_t size) {
    for (size_t end = size; end && (text[end - 1] == '\n' || text[end - 1] == LW_CTRL_Z); end--)
        if (text[end - 1] == LW_CTRL_Z)
            size = end - 1;
    if (size && text[size - 1] != '\n')
        text[size++] = '\n';
    text[size] = '\0';
    return size;
}

const struct lw_source *lw_source_decode(struct lw_context *context, const char *path,
                                         struct lw_bytes bytes) {
    if (bytes.size > LW_MOST_TEXT_BYTES) {
        lw_error(context, path, "the text has %zu bytes; allowed at most %d", bytes.size,
                 LW_MOST_TEXT_BYTES);
        return NULL;
    }
    if (lw_is_ebcdic_text(bytes))
        bytes = lw_ebcdic_to_utf8(&context->arena, bytes);
    struct decoder decoder = choose_decoder(bytes);
    /* No byte becomes more than two, and a binary file is not read past its first zero. */
    size_t used = decoder.unit == 1 && bytes.size ? strnlen((const char *)bytes.data, bytes.size)
                                                  : bytes.size;
    char *text = lw_allocate(&context->arena, used + 1, 2);
    size_t size = 0;
    for (uint32_t previous = 0; decoder.rest.size;) {
        size_t offset = bytes.size - decoder.rest.size;
        uint32_t character = decoder.unit == 1 ? take_narrow(&decoder) : take_wide(&decoder);
        if (character == 0) {
            lw_error(context, path, "not a text file: it has a zero byte at offset %zu", offset);
            return NULL;
        }
        if (character == LW_NOT_UTF8) {
            lw_error(context, path, "the UTF-%u text has a broken character at offset %zu",
                     decoder.unit * 8, offset);
            return NULL;
        }
        /* Joining two files leaves a mark in the middle. */
        if (character != BYTE_ORDER_MARK && !(character == '\n' && previous == '\r'))
            size += lw_encode_utf8(character == '\r' ? '\n' : character, text + size);
        previous = character;
    }
    size = finish_text(text, size);
    LW_POISON(text + size + 1, 2 * used + 1 - size);
    return lw_source_of(&context->arena, path, (struct lw_text){text, size});
}

const struct lw_source *lw_source_load(struct lw_context *context, const char *path) {
    struct lw_bytes bytes;
    return lw_map_file(context, path, &bytes) ? lw_source_decode(context, path, bytes) : NULL;
}
