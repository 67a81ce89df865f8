#include "asm/scan.h"

const char *lw_as_skip_digits(const char *at) {
    while (lw_as_is_digit(*at))
        at++;
    return at;
}

const char *lw_as_skip_alphanumerics(const char *at) {
    while (lw_as_is_alphanumeric(*at))
        at++;
    return at;
}

const char *lw_as_skip_word(const char *at) {
    while (lw_as_is_word_character(*at))
        at++;
    return at;
}

static bool is_quote(char c) {
    return c == '"' || c == '\'' || c == '`';
}

const char *lw_as_skip_quoted(const char *at) {
    if (!is_quote(*at))
        return at;
    for (const char *end = at + 1; *end; end++) {
        if (*end == *at)
            return end + 1;
        end += *end == '\\' && end[1] && *at != '`';
    }
    return at;
}

static const char *skip_name_characters(const char *at) {
    while (lw_as_is_word_character(*at) || *at == '$' || *at == '@' || *at == '#')
        at++;
    return at;
}

static bool is_dollar_number(const char *start, const char *end) {
    return *start == '$' && end > start + 1 &&
           start + 1 + strspn(start + 1, "0123456789abcdefABCDEF") == end;
}

const char *lw_as_skip_name(const char *at) {
    if (*at == '`')
        return lw_as_skip_quoted(at);
    if (lw_as_is_digit(*at) || *at == '#')
        return at;
    const char *end = skip_name_characters(at);
    bool is_location = end == at + 1 && (*at == '.' || *at == '$');
    return is_location || is_dollar_number(at, end) ? at : end;
}

const char *lw_as_skip_number(const char *at) {
    if (lw_as_is_digit(*at))
        return lw_as_skip_alphanumerics(at);
    if (*at == '$')
        return is_dollar_number(at, skip_name_characters(at)) ? skip_name_characters(at) : at;
    const char *quote = *at && at[1] == '\'' && strchr("XOBCL", lw_as_upper(*at)) ? at + 1 : at;
    const char *end = *quote == '\'' ? lw_as_skip_quoted(quote) : quote;
    return end > quote ? end : at;
}

const char *lw_as_skip_label(const char *at) {
    const char *end = lw_as_is_digit(*at) ? lw_as_skip_digits(at) : lw_as_skip_name(at);
    const char *colon = lw_as_skip_blanks(end);
    return end > at && *colon == ':' ? colon + 1 : at;
}

/* An escaped quote is passed over outside quotes too, or each would start a search to the end. */
const char *lw_as_skip_character_or_quoted(const char *at) {
    if (*at == '\\' && (at[1] == '\\' || is_quote(at[1])))
        return at + 2;
    const char *end = is_quote(*at) ? lw_as_skip_quoted(at) : at;
    return end > at ? end : at + 1;
}

static const char *skip_parentheses(const char *at) {
    size_t depth = 0;
    for (const char *end = at; *end; end = lw_as_skip_character_or_quoted(end)) {
        depth += *end == '(';
        if (*end == ')' && --depth == 0)
            return end + 1;
    }
    return at;
}

static const char *skip_atom(const char *at) {
    if (*at == '(')
        return skip_parentheses(at);
    const char *end = lw_as_skip_number(at);
    if (end == at)
        end = lw_as_skip_name(at);
    return end + (end == at && (*at == '.' || *at == '*' || *at == '$'));
}

const char *lw_as_skip_term(const char *at) {
    const char *atom = at;
    while (*atom == '-' || *atom == '+' || *atom == '~' || *atom == '!' || lw_as_is_blank(*atom))
        atom++;
    const char *end = skip_atom(atom);
    return end > atom ? end : at;
}

const char *lw_as_skip_argument(const char *at) {
    for (size_t depth = 0; *at && (depth || *at != ','); at = lw_as_skip_character_or_quoted(at)) {
        depth += *at == '(' || *at == '{';
        depth -= depth && (*at == ')' || *at == '}');
    }
    return at;
}

const char *lw_as_find_comment(const char *line) {
    const char *at = lw_as_skip_blanks(line);
    if (*at == '*' || *at == '#')
        return at;
    for (; *at && *at != ';'; at = lw_as_skip_character_or_quoted(at))
        if (*at == '#' && lw_as_is_blank(at[-1]) && (!at[1] || lw_as_is_blank(at[1])))
            break;
    return at;
}

static struct lw_as_operator single(const char *at, unsigned level) {
    return (struct lw_as_operator){at[0], 0, 1, level};
}

static struct lw_as_operator pair(const char *at, unsigned level) {
    return (struct lw_as_operator){at[0], at[1], 2, level};
}

struct lw_as_operator lw_as_operator_at(const char *at) {
    switch (*at) {
    case '*':
    case '/':
    case '%':
        return single(at, 10);
    case '+':
    case '-':
        return single(at, 9);
    case '<':
    case '>':
        return at[1] == *at ? pair(at, 8) : at[1] == '=' ? pair(at, 7) : single(at, 7);
    case '=':
    case '!':
        return at[1] == '=' ? pair(at, 6) : (struct lw_as_operator){0};
    case '&':
        return at[1] == '&' ? pair(at, 2) : single(at, 5);
    case '^':
        return single(at, 4);
    case '|':
        return at[1] == '|' ? pair(at, 1) : single(at, 3);
    default:
        return (struct lw_as_operator){0};
    }
}

struct lw_text lw_as_unquote(const char *start, const char *end) {
    return *start == '`' ? lw_as_between(start + 1, end - 1) : lw_as_between(start, end);
}

bool lw_as_is_keyword(struct lw_text text, const char *keyword) {
    if (text.size != strlen(keyword))
        return false;
    for (size_t i = 0; i < text.size; i++)
        if (lw_as_upper(text.data[i]) != lw_as_upper(keyword[i]))
            return false;
    return true;
}

struct lw_text lw_as_capitals(struct lw_arena *arena, struct lw_text text) {
    char *copy = lw_string(arena, text);
    for (size_t i = 0; i < text.size; i++)
        copy[i] = lw_as_upper(copy[i]);
    return (struct lw_text){copy, text.size};
}
