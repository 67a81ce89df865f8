/* Expressions, whose value is a number plus or minus a few addresses that the linker will know. */
#include "asm/assembler.h"
#include "base/integer.h"

struct parser {
    struct lw_assembler *as;
    const char *at, *end;
    unsigned depth;
};

void lw_as_negate(struct lw_as_value *value) {
    value->constant = 0 - value->constant;
    for (unsigned i = 0; i < value->count; i++)
        value->terms[i].negative = !value->terms[i].negative;
}

static bool add_term(struct lw_assembler *as, struct lw_as_value *sum, struct lw_as_term term) {
    for (unsigned i = 0; i < sum->count; i++) {
        struct lw_as_term other = sum->terms[i];
        if (other.negative == term.negative || other.section != term.section ||
            (!term.section && other.symbol != term.symbol) ||
            (as && term.section && lw_as_may_shrink(as, term.section, other.offset, term.offset)))
            continue;
        sum->constant += term.negative ? other.offset - term.offset : term.offset - other.offset;
        sum->count--;
        memmove(&sum->terms[i], &sum->terms[i + 1], (sum->count - i) * sizeof term);
        return true;
    }
    if (sum->count == LW_AS_MOST_TERMS)
        return false;
    sum->terms[sum->count++] = term;
    return true;
}

bool lw_as_add(struct lw_assembler *as, struct lw_as_value *sum, const struct lw_as_value *addend) {
    sum->constant += addend->constant;
    sum->unknown |= addend->unknown;
    sum->forward |= addend->forward;
    for (unsigned i = 0; i < addend->count; i++)
        if (!add_term(as, sum, addend->terms[i]))
            return false;
    return true;
}

static bool read_characters(struct lw_assembler *as, struct lw_text inside, bool at_left,
                            uint64_t *number) {
    const char *start = inside.data - 1;
    unsigned bits = as->target->charset->bits;
    if (!inside.size)
        return lw_as_error(as, start, "there is no character in these quotes");
    unsigned room = (at_left ? lw_as_shape(as).bits : 64) / bits;
    unsigned count = 0;
    for (; inside.size; count++) {
        uint64_t code = 0;
        if (count == room)
            return lw_as_error(as, start, "a %s holds at most %u character%s",
                               at_left ? "cell" : "number", room, room == 1 ? "" : "s");
        if (!lw_as_take_code(as, &inside, &code))
            return false;
        *number = *number << bits | code;
    }
    *number <<= at_left ? (room - count) * bits : 0;
    return true;
}

static bool read_number(struct lw_assembler *as, const char *start, const char *end,
                        uint64_t *number) {
    struct lw_text text = lw_as_between(start, end);
    char first = lw_as_upper(*start);
    bool valid = false;
    if (first == '\'' || first == 'C')
        return read_characters(as, lw_as_between(start + 1 + (first == 'C'), end - 1), false,
                               number);
    if (first == 'L')
        return read_characters(as, lw_as_between(start + 2, end - 1), true, number);
    if (first == '$') {
        valid = lw_parse_digits(lw_as_between(start + 1, end), 16, number);
    } else if (!lw_as_is_digit(first)) {
        unsigned radix = first == 'X' ? 16 : first == 'O' ? 8 : 2;
        valid = lw_parse_digits(lw_as_between(start + 2, end - 1), radix, number);
    } else if (first == '0' && lw_as_is_digit(start[1])) {
        return lw_parse_digits(text, 8, number) ||
               lw_as_error(as, start, "'%s' starts with 0, but is not an octal number of 64 bits",
                           lw_as_shown(as, text));
    } else {
        valid = lw_parse_number(text, number);
    }
    return valid ||
           lw_as_error(as, start, "'%s' is not a number of 64 bits", lw_as_shown(as, text));
}

static bool is_numbered_label(const char *start, const char *end) {
    char last = lw_as_upper(end[-1]);
    return (last == 'B' || last == 'F') && lw_as_skip_digits(start) == end - 1 && end - start > 1;
}

static bool expected(struct parser *parser, const char *what) {
    const char *saved = parser->as->at;
    parser->as->at = parser->at;
    lw_as_expected(parser->as, what);
    parser->as->at = saved;
    return false;
}

static bool read_atom(struct parser *parser, struct lw_as_value *value) {
    struct lw_assembler *as = parser->as;
    const char *start = parser->at;
    const char *end = parser->at = lw_as_skip_number(start);
    if (end > start && is_numbered_label(start, end)) {
        bool next = lw_as_upper(end[-1]) == 'F';
        *value = lw_as_use(as, lw_as_numbered(as, lw_as_between(start, end - 1), next), start);
        return true;
    }
    if (end > start)
        return read_number(as, start, end, &value->constant);
    parser->at = lw_as_skip_name(start);
    if (parser->at > start) {
        *value = lw_as_use(as, lw_as_symbol(as, lw_as_unquote(start, parser->at)), start);
        return true;
    }
    if (*start != '.' && *start != '*' && *start != '$')
        return expected(parser, "an expression");
    parser->at++;
    *value = lw_as_here(as);
    return true;
}

static bool refuse_address(struct parser *parser, const char *at, unsigned length) {
    return lw_as_error(parser->as, at,
                       "'%.*s' needs numbers, but only the linker will know this address",
                       (int)length, at);
}

static bool read_binary(struct parser *parser, unsigned level, struct lw_as_value *value);

static bool read_parenthesised(struct parser *parser, struct lw_as_value *value) {
    if (!read_binary(parser, 1, value))
        return false;
    parser->at = lw_as_skip_blanks(parser->at);
    if (*parser->at != ')')
        return expected(parser, "')'");
    parser->at++;
    return true;
}

static bool read_unary(struct parser *parser, struct lw_as_value *value) {
    const char *start = parser->at = lw_as_skip_blanks(parser->at);
    char sign = *start;
    value->constant = 0;
    value->count = 0;
    value->unknown = value->forward = false;
    if (sign != '(' && sign != '-' && sign != '+' && sign != '~' && sign != '!')
        return read_atom(parser, value);
    if (++parser->depth > LW_AS_MOST_DEPTH)
        return lw_as_error(parser->as, start, "this is nested more than %d deep", LW_AS_MOST_DEPTH);
    parser->at++;
    if (!(sign == '(' ? read_parenthesised(parser, value) : read_unary(parser, value)))
        return false;
    parser->depth--;
    if (sign == '-')
        lw_as_negate(value);
    if (sign != '~' && sign != '!')
        return true;
    value->constant = sign == '~' ? ~value->constant : !value->constant;
    return value->unknown || !value->count || refuse_address(parser, start, 1);
}

static uint64_t compute(struct lw_as_operator op, uint64_t a, uint64_t b) {
    switch (op.first) {
    case '*':
        return a * b;
    case '/':
        return lw_divide(a, b);
    case '%':
        return lw_remainder(a, b);
    case '<':
        return op.second == '<' ? lw_shift_left(a, b) : op.second ? !lw_less(b, a) : lw_less(a, b);
    case '>':
        return op.second == '>' ? lw_shift_right(a, b) : op.second ? !lw_less(a, b) : lw_less(b, a);
    case '=':
        return a == b;
    case '!':
        return a != b;
    case '&':
        return op.second ? a && b : a & b;
    case '^':
        return a ^ b;
    default:
        return op.second ? a || b : a | b;
    }
}

static bool is_comparison(struct lw_as_operator op) {
    return op.second == '=' || (!op.second && (op.first == '<' || op.first == '>'));
}

static bool combine(struct parser *parser, const char *at, struct lw_as_value *left,
                    struct lw_as_value *right) {
    struct lw_as_operator op = lw_as_operator_at(at);
    left->forward |= right->forward;
    left->unknown |= right->unknown;
    if (left->unknown)
        return true;
    /* Two places in one section compare as their difference does with 0. */
    bool compares_places = is_comparison(op) && left->count && right->count;
    if (op.first == '-' || compares_places)
        lw_as_negate(right);
    if (op.first == '+' || op.first == '-' || compares_places) {
        if (!lw_as_add(parser->as, left, right))
            return lw_as_error(parser->as, at, "this needs more than %d addresses from the linker",
                               LW_AS_MOST_TERMS);
        if (!compares_places)
            return true;
        *right = (struct lw_as_value){0};
    }
    if (left->count || right->count)
        return refuse_address(parser, at, op.length);
    if ((op.first == '/' || op.first == '%') && !right->constant)
        return lw_as_error(parser->as, at, "division by zero");
    left->constant = compute(op, left->constant, right->constant);
    return true;
}

static bool read_binary(struct parser *parser, unsigned level, struct lw_as_value *value) {
    if (!read_unary(parser, value))
        return false;
    for (;;) {
        const char *at = lw_as_skip_blanks(parser->at);
        struct lw_as_operator op = lw_as_operator_at(at);
        if (op.level < level || (parser->end && at >= parser->end))
            return true;
        struct lw_as_value right;
        parser->at = at + op.length;
        if (!read_binary(parser, op.level + 1, &right) || !combine(parser, at, value, &right))
            return false;
    }
}

bool lw_as_evaluate(struct lw_assembler *as, const char **at, const char *end,
                    struct lw_as_value *value) {
    struct parser parser = {as, *at, end, 0};
    bool valid = read_binary(&parser, 1, value);
    *at = parser.at;
    if (!valid || value->unknown)
        *value = (struct lw_as_value){.unknown = true, .forward = value->forward};
    return valid;
}

bool lw_as_expression(struct lw_assembler *as, struct lw_as_value *value) {
    return lw_as_evaluate(as, &as->at, NULL, value);
}
