/* Recognises the expressions that can be run backwards. */
#include "gen/forms.h"

static bool is_constant(const struct linear *linear) {
    for (int i = 0; i < TERM_COUNT; i++)
        if (linear->coefficients[i])
            return false;
    return linear->divisor == 1;
}

static int64_t multiply_add(int64_t sum, int64_t a, int64_t b) {
    return (int64_t)((uint64_t)sum + (uint64_t)a * (uint64_t)b);
}

/* Adds `factor` times `more`. A quotient can only be added to a constant or have one added. */
static bool add_multiple(struct linear *sum, struct linear more, int64_t factor) {
    if (sum->divisor != 1 && is_constant(&more)) {
        more.constant = multiply_add(0, more.constant, sum->divisor);
    } else if (more.divisor != 1 && is_constant(sum)) {
        sum->constant = multiply_add(0, sum->constant, more.divisor);
        sum->divisor = more.divisor;
    } else if (sum->divisor != 1 || more.divisor != 1) {
        return false;
    }
    for (int i = 0; i < TERM_COUNT; i++)
        sum->coefficients[i] = multiply_add(sum->coefficients[i], more.coefficients[i], factor);
    sum->constant = multiply_add(sum->constant, more.constant, factor);
    return true;
}

static bool combine(const char *operator, struct linear left, struct linear right,
                    struct linear *result) {
    enum { LARGEST_SCALE = 1 << 30 };
    *result = (struct linear){.divisor = 1};
    if (same(operator, "+") || same(operator, "-")) {
        *result = left;
        return add_multiple(result, right, same(operator, "+") ? 1 : -1);
    }
    if (same(operator, "*") && is_constant(&left))
        return right.divisor == 1 && add_multiple(result, right, left.constant);
    bool shifts = same(operator, "<<") || same(operator, ">>");
    if (!is_constant(&right) || left.divisor != 1 || right.constant < !shifts ||
        right.constant > (shifts ? 30 : LARGEST_SCALE))
        return false;
    int64_t scale = shifts ? INT64_C(1) << right.constant : right.constant;
    if (same(operator, "*") || same(operator, "<<"))
        return add_multiple(result, left, scale);
    *result = left;
    result->divisor = scale;
    return same(operator, "/") || same(operator, ">>");
}

static bool find_in_parts(struct frame *frame, const struct expr *expr, term_finder *find,
                          void *argument, struct linear *linear) {
    struct linear left = {0};
    struct linear right = {0};
    if (expr->kind == EXPR_UNARY && same(expr->name, "-"))
        return find_linear(frame, expr->left, find, argument, &right) &&
               add_multiple(linear, right, -1);
    return expr->kind == EXPR_BINARY && find_linear(frame, expr->left, find, argument, &left) &&
           find_linear(frame, expr->right, find, argument, &right) &&
           combine(expr->name, left, right, linear);
}

bool find_linear(struct frame *frame, const struct expr *expr, term_finder *find, void *argument,
                 struct linear *linear) {
    *linear = (struct linear){.divisor = 1};
    enum term term = find(argument, expr);
    if (term != TERM_COUNT) {
        linear->coefficients[term] = 1;
        return true;
    }
    struct value value = translate(frame, expr);
    if (value.is_constant || value.type.kind == TYPE_BAD) {
        linear->constant = (int64_t)value.number;
        return value.type.kind == TYPE_NUMBER;
    }
    return find_in_parts(frame, expr, find, argument, linear);
}
