/* The operands of directives: punctuation, names, text and numbers. */
#include "asm/assembler.h"
#include "base/integer.h"

bool lw_as_at_end(struct lw_assembler *as) {
    as->at = lw_as_skip_blanks(as->at);
    return !*as->at;
}

bool lw_as_accept(struct lw_assembler *as, char c) {
    if (lw_as_at_end(as) || *as->at != c)
        return false;
    as->at++;
    return true;
}

bool lw_as_expected(struct lw_assembler *as, const char *what) {
    if (lw_as_at_end(as))
        return lw_as_error(as, as->at, "expected %s at the end of the line", what);
    struct lw_text rest = lw_text_of(as->at);
    lw_take_utf8(&rest);
    const char *end = lw_as_is_word_character(*as->at) ? lw_as_skip_word(as->at) : rest.data;
    return lw_as_error(as, as->at, "expected %s, not '%s'", what,
                       lw_as_shown(as, lw_as_between(as->at, end)));
}

bool lw_as_expect(struct lw_assembler *as, char c) {
    const char quoted[] = {'\'', c, '\'', 0};
    return lw_as_accept(as, c) || lw_as_expected(as, quoted);
}

bool lw_as_expect_end(struct lw_assembler *as) {
    return lw_as_at_end(as) || lw_as_expected(as, "the end of the line");
}

bool lw_as_name(struct lw_assembler *as, struct lw_text *name) {
    const char *start = lw_as_skip_blanks(as->at);
    as->at = lw_as_skip_name(start);
    *name = as->at > start ? lw_as_unquote(start, as->at) : LW_TEXT("");
    return as->at > start || lw_as_expected(as, "a name");
}

bool lw_as_at_text(struct lw_assembler *as) {
    return !lw_as_at_end(as) && *as->at == '"';
}

/* Takes an escape. `is_code` tells a number from a character. */
static bool take_escape(struct lw_assembler *as, struct lw_text *rest, uint64_t *value,
                        bool *is_code) {
    static const char letters[] = "nrt\\\"'";
    static const char meanings[] = "\n\r\t\\\"'";
    const char *start = rest->data;
    const char *letter = strchr(letters, start[1]);
    size_t length = start[1] == 'x' ? 4 : 2;
    *is_code = !letter;
    *value = letter ? (uint64_t)meanings[letter - letters] : 0;
    if (!letter && start[1] != '0' &&
        !(start[1] == 'x' && rest->size >= length &&
          lw_parse_digits((struct lw_text){start + 2, 2}, 16, value)))
        return lw_as_error(as, start, "the escapes are \\n \\r \\t \\\\ \\\" \\' \\0 and \\xNN");
    *rest = (struct lw_text){start + length, rest->size - length};
    return true;
}

bool lw_as_take_code(struct lw_assembler *as, struct lw_text *rest, uint64_t *code) {
    const struct lw_charset *charset = as->target->charset;
    const char *start = rest->data;
    bool known = false;
    if (*start == '\\') {
        if (!take_escape(as, rest, code, &known))
            return false;
        char character = (char)*code;
        struct lw_text text = {&character, 1};
        known = known ? *code <= lw_mask(charset->bits) : lw_charset_take(charset, &text, code);
    } else {
        known = lw_charset_take(charset, rest, code);
    }
    return known || lw_as_error(as, start, "the character set %s has no '%s'", charset->name,
                                lw_as_shown(as, lw_as_between(start, rest->data)));
}

bool lw_as_text(struct lw_assembler *as, struct lw_text *text) {
    *text = LW_TEXT("");
    if (!lw_as_at_text(as))
        return lw_as_expected(as, "text in quotes");
    const char *end = lw_as_skip_quoted(as->at);
    if (end == as->at)
        return lw_as_error(as, as->at, "this text has no closing quote");
    struct lw_text rest = lw_as_between(as->at + 1, end - 1);
    char *bytes = lw_allocate(lw_as_pass_arena(as), rest.size + 1, 1);
    size_t size = 0;
    while (rest.size) {
        uint64_t byte = (unsigned char)*rest.data;
        bool is_code = false;
        if (byte != '\\')
            rest = (struct lw_text){rest.data + 1, rest.size - 1};
        else if (!take_escape(as, &rest, &byte, &is_code))
            return false;
        bytes[size++] = (char)byte;
    }
    as->at = end;
    *text = (struct lw_text){bytes, size};
    return true;
}

bool lw_as_name_or_text(struct lw_assembler *as, struct lw_text *name) {
    return lw_as_at_text(as) ? lw_as_text(as, name) : lw_as_name(as, name);
}

static bool is_constant(struct lw_assembler *as, const char *start,
                        const struct lw_as_value *value) {
    return value->unknown || !value->count ||
           lw_as_error(as, start, "a number is needed here, not an address that the linker gives");
}

bool lw_as_check_number(struct lw_assembler *as, const char *start, const struct lw_as_value *value,
                        const char *what, struct lw_limits limits, uint64_t *number) {
    if (!is_constant(as, start, value))
        return false;
    if (value->unknown)
        return true;
    if (!lw_within(value->constant, limits))
        return lw_as_misfit(as, start, what, value->constant, limits);
    *number = value->constant;
    return true;
}

bool lw_as_number(struct lw_assembler *as, const char *what, uint64_t least, uint64_t most,
                  uint64_t *number) {
    const char *start = lw_as_skip_blanks(as->at);
    struct lw_as_value value;
    *number = lw_max(least, 0);
    return lw_as_expression(as, &value) &&
           lw_as_check_number(as, start, &value, what, (struct lw_limits){least, most, 1}, number);
}

bool lw_as_settled_number(struct lw_assembler *as, uint64_t *number) {
    const char *start = lw_as_skip_blanks(as->at);
    struct lw_as_value value;
    *number = 0;
    if (!lw_as_expression(as, &value) || !is_constant(as, start, &value))
        return false;
    if (value.forward)
        return lw_as_error(as, start, "this must not depend on a symbol that is defined later");
    *number = value.unknown ? 0 : value.constant;
    return true;
}
