#include "report/numerals.h"

enum { ROW_WIDTH = 64, LONGEST_ROW = 16 };

unsigned lw_digit_count(uint64_t value, unsigned radix) {
    unsigned count = 1;
    for (; value >= radix; value /= radix)
        count++;
    return count;
}

static void put_digits(char *out, uint64_t value, unsigned radix, unsigned count) {
    for (; count; value /= radix)
        out[--count] = "0123456789abcdef"[value % radix];
}

struct lw_numeral lw_digits(uint64_t value, unsigned radix, unsigned width) {
    struct lw_numeral numeral = {""};
    put_digits(numeral.text, value, radix, (unsigned)lw_max(width, lw_digit_count(value, radix)));
    return numeral;
}

struct lw_numeral lw_numeral(uint64_t value, unsigned radix, bool is_signed) {
    struct lw_numeral numeral = {""};
    char *out = numeral.text;
    if (is_signed && lw_less(value, 0)) {
        *out++ = '-';
        value = 0 - value;
    }
    if (radix != 10 && value >= lw_min(radix, 10)) {
        *out++ = '0';
        *out++ = radix == 8 ? 'o' : 'x';
    }
    put_digits(out, value, radix, lw_digit_count(value, radix));
    return numeral;
}

static unsigned item_digits(unsigned item_bits, unsigned radix) {
    return radix == 8 ? (item_bits + 2) / 3 : (item_bits + 3) / 4;
}

unsigned lw_row_length(unsigned item_bits, unsigned radix) {
    unsigned length = LONGEST_ROW;
    while (length * (item_digits(item_bits, radix) + 1) > ROW_WIDTH)
        length /= 2;
    return length;
}

size_t lw_format_row(char row[LW_ROW_SIZE], struct lw_view items, uint64_t first, unsigned radix) {
    unsigned digits = item_digits(items.item_bits, radix);
    uint64_t end = lw_min(lw_view_count(items), first + lw_row_length(items.item_bits, radix));
    size_t size = 0;
    for (uint64_t i = first; i < end; i++) {
        if (i > first)
            row[size++] = ' ';
        put_digits(row + size, lw_view_get(items, i), radix, digits);
        size += digits;
    }
    row[size] = '\0';
    return size;
}

static void print_characters(FILE *stream, const struct lw_charset *charset, struct lw_view items,
                             uint64_t first, uint64_t end) {
    (void)fputs("  |", stream);
    for (uint64_t i = first; i < end; i++) {
        uint32_t character = lw_charset_character(charset, lw_view_get(items, i));
        bool is_whole = charset->characters || character < 0x80;
        char bytes[4];
        size_t size = lw_encode_utf8(is_whole && lw_is_graphic(character) ? character : '.', bytes);
        (void)fwrite(bytes, 1, size, stream);
    }
    (void)fputc('|', stream);
}

void lw_print_rows(FILE *stream, const struct lw_target *target, struct lw_view items, int indent,
                   uint64_t origin) {
    unsigned radix = lw_bit_radix(target);
    unsigned length = lw_row_length(items.item_bits, radix);
    uint64_t count = lw_view_count(items);
    unsigned width = lw_digit_count(origin + count - 1, target->radix);
    int row_width = (int)(length * (item_digits(items.item_bits, radix) + 1) - 1);
    bool are_characters = items.item_bits == target->charset->bits;
    for (uint64_t first = 0; first < count; first += length) {
        char row[LW_ROW_SIZE];
        lw_format_row(row, items, first, radix);
        (void)fprintf(stream, "%*s%s: %-*s", indent, "",
                      lw_digits(origin + first, target->radix, width).text,
                      are_characters ? row_width : 0, row);
        if (are_characters)
            print_characters(stream, target->charset, items, first, lw_min(count, first + length));
        (void)fputc('\n', stream);
    }
}
