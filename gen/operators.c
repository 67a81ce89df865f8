/* Arithmetic, comparison and choice, worked out at once where the operands are constants. */
#include "base/integer.h"
#include "gen/value.h"

static bool is_bad(struct value value) {
    return value.type.kind == TYPE_BAD;
}

struct value translate_unary(struct frame *frame, const struct expr *expr) {
    bool negation = same(expr->name, "not");
    struct value operand = negation ? translate_condition(frame, expr->left)
                                    : translate_as(frame, expr->left, TYPE_NUMBER);
    if (is_bad(operand))
        return operand;
    if (operand.is_constant)
        return number_constant(frame->arena, negation                ? !operand.number
                                             : same(expr->name, "-") ? 0 - operand.number
                                                                     : ~operand.number);
    if (negation)
        return condition_value(frame, "(!%s)", operand.c);
    return make_value(frame, plain_type(TYPE_NUMBER), "(%s%s)", expr->name, operand.c);
}

/* A constant left side decides whether the right is looked at, as a constant `if` does. */
static struct value translate_logic(struct frame *frame, const struct expr *expr) {
    bool is_and = same(expr->name, "and");
    struct value left = translate_condition(frame, expr->left);
    if (left.is_constant && (left.number != 0) != is_and)
        return left;
    struct value right = translate_condition(frame, expr->right);
    if (left.is_constant || is_bad(right))
        return right;
    if (is_bad(left))
        return left;
    return condition_value(frame, "(%s %s %s)", left.c, is_and ? "&&" : "||",
                           right.is_constant ? c_bool(right.number) : right.c);
}

static struct value compare_equal(struct frame *frame, struct value left, struct value right,
                                  const struct expr *left_expr, const struct expr *right_expr) {
    struct type type = is_numeric(left.type)         ? plain_type(TYPE_NUMBER)
                       : left.type.kind == TYPE_TEXT ? left.type
                                                     : plain_type(TYPE_CELLS);
    left = convert(frame, left, type, left_expr);
    right = is_bad(left) ? left : convert(frame, right, type, right_expr);
    if (is_bad(right))
        return right;
    if (left.is_constant && right.is_constant)
        return number_constant(frame->arena, type.kind == TYPE_TEXT ? same(left.text, right.text)
                                                                    : left.number == right.number);
    return condition_value(frame, "%s(%s, %s)",
                           type.kind == TYPE_NUMBER ? "lw_equal"
                           : type.kind == TYPE_TEXT ? "lw_text_equal"
                                                    : "lw_view_equal",
                           c_bare(frame->arena, left.c), c_bare(frame->arena, right.c));
}

static struct value negate(struct frame *frame, struct value condition) {
    if (condition.is_constant)
        return number_constant(frame->arena, !condition.number);
    return is_bad(condition) ? condition : condition_value(frame, "(!%s)", condition.c);
}

static struct value compare_less(struct frame *frame, struct value left, struct value right) {
    if (is_bad(left) || is_bad(right))
        return bad_value();
    if (left.is_constant && right.is_constant)
        return number_constant(frame->arena, lw_less(left.number, right.number));
    return condition_value(frame, "lw_less(%s, %s)", c_bare(frame->arena, left.c),
                           c_bare(frame->arena, right.c));
}

static uint64_t fold(char operator, uint64_t a, uint64_t b) {
    switch (operator) {
    case '+':
        return a + b;
    case '-':
        return a - b;
    case '*':
        return a * b;
    case '/':
        return lw_divide(a, b);
    case '%':
        return lw_remainder(a, b);
    case '&':
        return a & b;
    case '|':
        return a | b;
    case '^':
        return a ^ b;
    case '<':
        return lw_shift_left(a, b);
    default:
        return lw_shift_right(a, b);
    }
}

static struct value translate_arithmetic(struct frame *frame, const struct expr *expr,
                                         struct value left, struct value right) {
    char operator= expr->name[0];
    bool divides = operator== '/' || operator== '%';
    if (divides && right.is_constant && !right.number) {
        complain(frame->generator, expr->position, "division by zero");
        return bad_value();
    }
    if (left.is_constant && right.is_constant)
        return number_constant(frame->arena, fold(operator, left.number, right.number));
    if (divides && !right.is_constant) {
        use_effects(frame, expr->position, expr->name, EFFECT_RUN);
        right.c = lw_format(frame->arena, "lw_divisor(run, %s, %s)",
                            c_line(frame->generator, expr->position), right.c);
    }
    const char *function = operator== '/' ? "lw_divide" :
                           operator== '%' ? "lw_remainder"
                           :
                           operator== '<' ? "lw_shift_left"
                           :
                           operator== '>' ? "lw_shift_right"
                                          : NULL;
    if (function)
        return make_value(frame, left.type, "%s(%s, %s)", function, c_bare(frame->arena, left.c),
                          c_bare(frame->arena, right.c));
    return make_value(frame, left.type, "(%s %c %s)", left.c, operator, right.c);
}

struct value translate_binary(struct frame *frame, const struct expr *expr) {
    const char *operator= expr->name;
    if (same(operator, "and") || same(operator, "or"))
        return translate_logic(frame, expr);
    struct value left = translate(frame, expr->left);
    struct value right = translate(frame, expr->right);
    if (same(operator, "==") || same(operator, "!=")) {
        struct value equal = compare_equal(frame, left, right, expr->left, expr->right);
        return same(operator, "==") ? equal : negate(frame, equal);
    }
    left = convert(frame, left, plain_type(TYPE_NUMBER), expr->left);
    right = convert(frame, right, plain_type(TYPE_NUMBER), expr->right);
    if (is_bad(left) || is_bad(right))
        return bad_value();
    if (same(operator, "<") || same(operator, ">="))
        return same(operator, "<") ? compare_less(frame, left, right)
                                   : negate(frame, compare_less(frame, left, right));
    if (same(operator, ">") || same(operator, "<="))
        return same(operator, ">") ? compare_less(frame, right, left)
                                   : negate(frame, compare_less(frame, right, left));
    return translate_arithmetic(frame, expr, left, right);
}

struct value translate_choice(struct frame *frame, const struct expr *expr) {
    struct value condition = translate_condition(frame, expr->left);
    if (condition.is_constant)
        return translate(frame, condition.number ? expr->right : expr->third);
    struct value yes = translate(frame, expr->right);
    struct type type = is_numeric(yes.type) ? plain_type(TYPE_NUMBER) : yes.type;
    if (type.kind == TYPE_NOTHING || type.kind == TYPE_COLLECTION || type.kind == TYPE_FORMAT)
        type = plain_type(TYPE_NUMBER);
    yes = convert(frame, yes, type, expr->right);
    struct value no = convert(frame, translate(frame, expr->third), type, expr->third);
    if (is_bad(condition) || is_bad(yes) || is_bad(no))
        return bad_value();
    return make_value(frame, type, "(%s ? %s : %s)", condition.c, yes.c, no.c);
}

static struct value match_pattern(struct frame *frame, struct value subject,
                                  const struct expr *subject_expr, const struct expr *pattern) {
    if (pattern->kind != EXPR_RANGE)
        return compare_equal(frame, subject, translate(frame, pattern), subject_expr, pattern);
    subject = convert(frame, subject, plain_type(TYPE_NUMBER), subject_expr);
    struct value below =
        compare_less(frame, subject, translate_as(frame, pattern->left, TYPE_NUMBER));
    struct value above =
        compare_less(frame, translate_as(frame, pattern->right, TYPE_NUMBER), subject);
    if (is_bad(below) || is_bad(above))
        return bad_value();
    if (below.is_constant && above.is_constant)
        return number_constant(frame->arena, !below.number && !above.number);
    return condition_value(frame, "(!%s && !%s)", below.c, above.c);
}

struct value translate_in(struct frame *frame, const struct expr *expr) {
    struct value subject = translate(frame, expr->left);
    const char *tests = NULL;
    bool certain = false;
    bool bad = false;
    for (const struct expr *pattern = expr->items; pattern; pattern = pattern->next) {
        struct value test = match_pattern(frame, subject, expr->left, pattern);
        bad |= is_bad(test);
        certain |= test.is_constant && test.number;
        if (!test.is_constant)
            tests = tests ? lw_format(frame->arena, "%s || %s", tests, test.c) : test.c;
    }
    if (bad)
        return bad_value();
    return certain || !tests ? number_constant(frame->arena, certain)
                             : condition_value(frame, "(%s)", tests);
}
