/* The text media: a number in octal or hexadecimal for each cell. */
#include "base/source.h"
#include "media/medium.h"

enum { LINE_WIDTH = 80, LONGEST_QUOTED = 40 };

struct notation {
    const char *name;
    unsigned digit_bits;
    char prefix; /* the letter of "0o" or "0x", which a number may have */
};

static const struct notation octal = {.name = "octal", .digit_bits = 3, .prefix = 'o'};
static const struct notation hex = {.name = "hexadecimal", .digit_bits = 4, .prefix = 'x'};

/* Moves `position` to the next number and returns it, or an empty text at the end. */
static struct lw_text next_word(struct lw_position *position) {
    const char *text = position->source->text.data;
    for (;;) {
        position->offset += strspn(text + position->offset, " \t\n\v\f");
        const char *word = text + position->offset;
        if (*word != '#')
            return (struct lw_text){word, strcspn(word, " \t\n\v\f#")};
        position->offset += strcspn(word, "\n");
    }
}

static size_t count_words(const struct lw_source *source) {
    struct lw_position position = {.source = source};
    size_t count = 0;
    for (struct lw_text word; (word = next_word(&position)).size; position.offset += word.size)
        count++;
    return count;
}

static bool parse_cell(struct lw_text word, const struct notation *notation, uint64_t *value) {
    if (word.size > 2 && word.data[0] == '0' && (word.data[1] | 0x20) == notation->prefix)
        word = (struct lw_text){word.data + 2, word.size - 2};
    return lw_parse_digits(word, 1U << notation->digit_bits, value);
}

static unsigned digits_of(struct lw_shape shape, const struct notation *notation) {
    return (lw_cell_width(shape) + notation->digit_bits - 1) / notation->digit_bits;
}

static void put_digits(char *out, unsigned digits, const struct notation *notation,
                       uint64_t value) {
    for (; digits; digits--, value >>= notation->digit_bits)
        out[digits - 1] = "0123456789abcdef"[value & lw_mask(notation->digit_bits)];
}

static bool refuse(struct lw_context *context, struct lw_position position, struct lw_text word,
                   struct lw_shape shape, const struct notation *notation) {
    unsigned width = lw_cell_width(shape);
    char largest[32] = "";
    put_digits(largest, digits_of(shape, notation), notation, lw_mask(width));
    struct lw_text quoted = {word.data, word.size < LONGEST_QUOTED ? word.size : LONGEST_QUOTED};
    return lw_error_at(context, position, "'%s' is not a %u-bit cell: expected %s from 0 to %s",
                       lw_printable(&context->arena, quoted), width, notation->name, largest);
}

static bool decode(struct lw_context *context, const char *path, struct lw_bytes bytes,
                   struct lw_shape shape, const struct notation *notation, struct lw_cells *cells) {
    struct lw_position position = {.source = lw_source_decode(context, path, bytes)};
    if (!position.source)
        return false;
    size_t count = count_words(position.source);
    void *data = lw_allocate(&context->arena, count, lw_cell_size(shape));
    for (size_t i = 0; i < count; i++) {
        struct lw_text word = next_word(&position);
        uint64_t value = 0;
        if (!parse_cell(word, notation, &value) || value > lw_mask(lw_cell_width(shape)))
            return refuse(context, position, word, shape, notation);
        lw_cell_set(data, shape, i, value);
        position.offset += word.size;
    }
    *cells = (struct lw_cells){data, count};
    return true;
}

static struct lw_bytes encode(struct lw_context *context, struct lw_cells cells,
                              struct lw_shape shape, const struct notation *notation) {
    unsigned digits = digits_of(shape, notation);
    unsigned in_a_line = 16;
    while (in_a_line * (digits + 1) > LINE_WIDTH)
        in_a_line /= 2;
    char *text = lw_allocate(&context->arena, (size_t)cells.count, digits + 1);
    char *out = text;
    for (uint64_t i = 0; i < cells.count; i++) {
        put_digits(out, digits, notation, lw_cell_get(cells.data, shape, i));
        out += digits;
        *out++ = (i + 1) % in_a_line == 0 || i + 1 == cells.count ? '\n' : ' ';
    }
    return (struct lw_bytes){(const uint8_t *)text, (size_t)(out - text)};
}

static bool decode_octal(struct lw_context *context, const char *path, struct lw_bytes bytes,
                         struct lw_shape shape, struct lw_cells *cells) {
    return decode(context, path, bytes, shape, &octal, cells);
}

static struct lw_bytes encode_octal(struct lw_context *context, struct lw_cells cells,
                                    struct lw_shape shape) {
    return encode(context, cells, shape, &octal);
}

static bool decode_hex(struct lw_context *context, const char *path, struct lw_bytes bytes,
                       struct lw_shape shape, struct lw_cells *cells) {
    return decode(context, path, bytes, shape, &hex, cells);
}

static struct lw_bytes encode_hex(struct lw_context *context, struct lw_cells cells,
                                  struct lw_shape shape) {
    return encode(context, cells, shape, &hex);
}

const struct lw_medium lw_medium_octal = {
    .name = "octal", .decode = decode_octal, .encode = encode_octal};
const struct lw_medium lw_medium_hex = {.name = "hex", .decode = decode_hex, .encode = encode_hex};
