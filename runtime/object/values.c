#include "object/values.h"

#include <inttypes.h>

enum { REPLACEMENT_CHARACTER = 0xfffd, LONGEST_UTF8 = 4 };

_Noreturn void lw_fail_range(struct lw_run *run, lw_line line, const char *what, uint64_t value,
                             uint64_t least, uint64_t most) {
    lw_fail(run, line, "%s is %s; allowed %s..%s", what, lw_run_number(run, value),
            lw_run_number(run, least), lw_run_number(run, most));
}

static struct lw_text text_of_octets(struct lw_view view, uint64_t count) {
    return (struct lw_text){(const char *)view.cells + view.at / 8, count};
}

struct lw_text lw_decode_text(struct lw_run *run, struct lw_view view,
                              const struct lw_charset *charset) {
    if (view.item_bits != charset->bits && view.item_bits % charset->bits == 0)
        view.item_bits = (uint8_t)charset->bits;
    uint64_t count = lw_view_count(view);
    while (count && lw_view_get(view, count - 1) == charset->pad)
        count--;
    if (!count)
        return LW_TEXT("");
    if (!charset->characters && lw_view_is_octets(view))
        return text_of_octets(view, count);
    char *text = lw_allocate(&run->context->arena, count, LONGEST_UTF8);
    size_t size = 0;
    for (uint64_t i = 0; i < count; i++) {
        uint32_t character = lw_charset_character(charset, lw_view_get(view, i));
        if (!charset->characters)
            text[size++] = (char)character;
        else
            size += lw_encode_utf8(character == LW_NOT_UTF8 ? REPLACEMENT_CHARACTER : character,
                                   text + size);
    }
    return (struct lw_text){text, size};
}

static uint64_t take_code(struct lw_run *run, lw_line line, const struct lw_charset *charset,
                          struct lw_text whole, struct lw_text *rest) {
    struct lw_arena *arena = &run->context->arena;
    const char *start = rest->data;
    uint64_t code = 0;
    if (!lw_charset_take(charset, rest, &code))
        lw_fail(run, line, "'%s' cannot be written: the character set %s has no '%s'",
                lw_printable(arena, whole), charset->name,
                lw_printable(arena, (struct lw_text){start, (size_t)(rest->data - start)}));
    return code;
}

struct lw_view lw_encode_text(struct lw_run *run, lw_line line, struct lw_text text,
                              const struct lw_charset *charset) {
    struct lw_shape shape = {(uint8_t)charset->bits, 0, false};
    if (!charset->characters)
        return lw_view_of(text.data, text.size, shape);
    void *codes = lw_allocate(&run->context->arena, text.size, lw_cell_size(shape));
    uint64_t count = 0;
    for (struct lw_text rest = text; rest.size; count++)
        lw_cell_set(codes, shape, count, take_code(run, line, charset, text, &rest));
    return lw_view_of(codes, count, shape);
}

struct lw_text lw_string_at(struct lw_run *run, lw_line line, struct lw_view view,
                            uint64_t offset) {
    uint64_t count = lw_view_count(view);
    if (LW_UNLIKELY(offset >= count))
        lw_fail(run, line, "a name at offset %s lies outside its table of size %s",
                lw_run_number(run, offset), lw_run_number(run, count));
    view.at += offset * view.item_bits;
    if (lw_view_is_octets(view)) {
        struct lw_text text = text_of_octets(view, count - offset);
        const char *end = memchr(text.data, 0, text.size);
        if (end) {
            text.size = (size_t)(end - text.data);
            lw_spend(run, line, text.size / 16);
            return text;
        }
    }
    struct lw_view name = lw_take_until(run, line, "a name", &view, view.item_bits, 0);
    return lw_decode_text(run, name, &lw_charset_utf8);
}

uint64_t lw_pack_text(struct lw_run *run, lw_line line, struct lw_text text) {
    const struct lw_charset *charset = run->target->charset;
    uint64_t value = 0;
    unsigned bits = 0;
    for (struct lw_text rest = text; rest.size; bits += charset->bits)
        value = value << charset->bits | take_code(run, line, charset, text, &rest);
    if (bits > 64)
        lw_fail(run, line, "'%s' takes %u bits; a number has 64",
                lw_printable(&run->context->arena, text), bits);
    return value;
}

struct lw_text lw_unpack_text(struct lw_run *run, lw_line line, uint64_t value, uint64_t count) {
    const struct lw_charset *charset = run->target->charset;
    lw_in_range(run, line, "the number of characters", count, 0, 64 / charset->bits);
    struct lw_view view = {
        &value, 64 - count * charset->bits, 64, {64, 0, false}, (uint8_t)charset->bits};
    return lw_decode_text(run, view, charset);
}

struct lw_text lw_text_join(struct lw_run *run, size_t count, const struct lw_text *parts) {
    size_t size = 0;
    for (size_t i = 0; i < count; i++)
        size += parts[i].size;
    lw_spend(run, NULL, size);
    char *text = lw_allocate(&run->context->arena, size, 1);
    for (size_t i = 0, at = 0; i < count; at += parts[i++].size)
        if (parts[i].size)
            memcpy(text + at, parts[i].data, parts[i].size);
    return (struct lw_text){text, size};
}

struct lw_text lw_text_slice(struct lw_run *run, lw_line line, struct lw_text text, uint64_t first,
                             uint64_t end) {
    lw_in_range(run, line, "the end of the part of the text", end, 0, text.size);
    lw_in_range(run, line, "the start of the part of the text", first, 0, end);
    return first == end ? LW_TEXT("") : (struct lw_text){text.data + first, end - first};
}

struct lw_text lw_text_of_number(struct lw_run *run, uint64_t value, unsigned radix) {
    return lw_text_of(lw_number_text(&run->context->arena, (int64_t)value, radix));
}

struct lw_text lw_text_of_digits(struct lw_run *run, lw_line line, uint64_t value, uint64_t radix,
                                 uint64_t count) {
    lw_in_range(run, line, "the radix", radix, 2, 16);
    lw_in_range(run, line, "the number of digits", count, 1, 64);
    char *text = lw_allocate(&run->context->arena, count, 1);
    uint64_t rest = value;
    for (uint64_t i = count; i > 0; i--, rest /= radix)
        text[i - 1] = "0123456789ABCDEF"[rest % radix];
    if (rest)
        lw_fail(run, line, "%s does not fit %" PRIu64 " digits", lw_run_number(run, value), count);
    return (struct lw_text){text, count};
}

bool lw_text_is_number(struct lw_text text, uint64_t radix) {
    uint64_t value = 0;
    return radix >= 2 && radix <= 16 && lw_parse_digits(text, (unsigned)radix, &value);
}

uint64_t lw_text_to_number(struct lw_run *run, lw_line line, struct lw_text text, uint64_t radix) {
    uint64_t value = 0;
    lw_in_range(run, line, "the radix", radix, 2, 16);
    if (!lw_parse_digits(text, (unsigned)radix, &value))
        lw_fail(run, line, "'%s' is not a number in radix %" PRIu64,
                lw_printable(&run->context->arena, text), radix);
    return value;
}
