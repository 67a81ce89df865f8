/* The small parts of a line of assembly: blanks, names, quotes and the extent of an expression.
 *
 * There are no tokens, since a description's syntax may divide a word anywhere. Lines end in a
 * zero. Each function returns the end of what it found, or `at` itself if that is not there. */
#ifndef LW_ASM_SCAN_H
#define LW_ASM_SCAN_H

#include "base/text.h"

LW_INLINE bool lw_as_is_blank(char c) {
    return c == ' ' || c == '\t' || c == '\f' || c == '\v';
}

LW_INLINE bool lw_as_is_digit(char c) {
    return c >= '0' && c <= '9';
}

LW_INLINE char lw_as_upper(char c) {
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

LW_INLINE bool lw_as_is_alphanumeric(char c) {
    return lw_as_is_digit(c) || (lw_as_upper(c) >= 'A' && lw_as_upper(c) <= 'Z') || c == '_' ||
           (unsigned char)c >= 0x80;
}

/* What mnemonics are made of. Names may also hold $, @ and #. */
LW_INLINE bool lw_as_is_word_character(char c) {
    return lw_as_is_alphanumeric(c) || c == '.';
}

LW_INLINE const char *lw_as_skip_blanks(const char *at) {
    while (lw_as_is_blank(*at))
        at++;
    return at;
}

LW_INLINE struct lw_text lw_as_between(const char *start, const char *end) {
    return (struct lw_text){start, (size_t)(end - start)};
}

/* The operand that an LW_OPERAND_MARK in a form's syntax stands for. */
LW_INLINE size_t lw_operand_index(const char *mark) {
    return (size_t)(mark[1] - 'A');
}

const char *lw_as_skip_digits(const char *at);
const char *lw_as_skip_alphanumerics(const char *at);
const char *lw_as_skip_word(const char *at);
const char *lw_as_skip_name(const char *at);   /* with its back quotes, if it has them */
const char *lw_as_skip_number(const char *at); /* or a numbered label, or quoted characters */
const char *lw_as_skip_quoted(const char *at);
const char *lw_as_skip_character_or_quoted(const char *at);
const char *lw_as_skip_label(const char *at); /* with its colon */

/* Unary operators and what they apply to. Nothing inside parentheses is checked. */
const char *lw_as_skip_term(const char *at);

/* Up to the next comma that is outside quotes, parentheses and braces. */
const char *lw_as_skip_argument(const char *at);

/* Where the line's comment starts, or else its end. */
const char *lw_as_find_comment(const char *line);

/* The binary operator at `at`: its length is 0 if there is none. Higher levels bind tighter. */
struct lw_as_operator {
    char first, second;
    unsigned length, level;
};

struct lw_as_operator lw_as_operator_at(const char *at);

/* A name without its back quotes. */
struct lw_text lw_as_unquote(const char *start, const char *end);

bool lw_as_is_keyword(struct lw_text text, const char *keyword);
struct lw_text lw_as_capitals(struct lw_arena *arena, struct lw_text text);

#endif
