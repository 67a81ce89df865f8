/* Numbers and rows of items as dumps show them. */
#ifndef LW_REPORT_NUMERALS_H
#define LW_REPORT_NUMERALS_H

#include "object/tree.h"

/* Enough for any number with its sign and prefix, and for any row. */
enum { LW_NUMERAL_SIZE = 32, LW_ROW_SIZE = 128 };

struct lw_numeral {
    char text[LW_NUMERAL_SIZE];
};

/* The radix for patterns of bits, which decimal would hide: 8 or 16. */
static inline unsigned lw_bit_radix(const struct lw_target *target) {
    return target->radix == 8 ? 8 : 16;
}

unsigned lw_digit_count(uint64_t value, unsigned radix);

/* Bare digits, with zeros in front up to `width`. */
struct lw_numeral lw_digits(uint64_t value, unsigned radix, unsigned width);

/* With 0x or 0o where it matters, and a minus sign if it is signed and negative. */
struct lw_numeral lw_numeral(uint64_t value, unsigned radix, bool is_signed);

/* How many items of that width make a row. */
unsigned lw_row_length(unsigned item_bits, unsigned radix);

/* Writes the row that starts at item `first`, and returns its length in characters. */
size_t lw_format_row(char row[LW_ROW_SIZE], struct lw_view items, uint64_t first, unsigned radix);

/* Prints every row after `indent` blanks and its position, counted in items from `origin`. Items as
 * wide as the target's characters are also shown as those. */
void lw_print_rows(FILE *stream, const struct lw_target *target, struct lw_view items, int indent,
                   uint64_t origin);

/* Whether a character can go to a terminal as it is. */
static inline bool lw_is_graphic(uint32_t character) {
    return character >= 0x20 && (character < 0x7f || character >= 0xa0) && character < 0xfffd;
}

#endif
