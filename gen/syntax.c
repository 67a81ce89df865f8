#include "gen/syntax.h"

struct expr *make_expr(struct lw_arena *arena, enum expr_kind kind, struct lw_position position) {
    struct expr *expr = LW_NEW(arena, struct expr);
    expr->kind = kind;
    expr->position = position;
    return expr;
}

struct expr *make_number(struct lw_arena *arena, uint64_t number, struct lw_position position) {
    struct expr *expr = make_expr(arena, EXPR_NUMBER, position);
    expr->number = number;
    return expr;
}

struct expr *make_binary(struct lw_arena *arena, const char *operator, struct lw_position position,
                         struct expr *left, struct expr *right) {
    struct expr *expr = make_expr(arena, EXPR_BINARY, position);
    expr->name = operator;
    expr->left = left;
    expr->right = right;
    return expr;
}

bool mentions(const struct expr *expr, const char *name) {
    /* Chains grow to the left, so following that side in a loop keeps the stack shallow. */
    for (; expr; expr = expr->left) {
        if (expr->kind == EXPR_NAME && same(expr->name, name))
            return true;
        for (const struct expr *item = expr->items; item; item = item->next)
            if (mentions(item, name))
                return true;
        if (mentions(expr->right, name) || mentions(expr->third, name))
            return true;
    }
    return false;
}

struct lw_position start_of(const struct expr *expr) {
    while (expr->left && expr->left->position.offset < expr->position.offset)
        expr = expr->left;
    return expr->position;
}

size_t count_exprs(const struct expr *list) {
    size_t count = 0;
    for (; list; list = list->next)
        count++;
    return count;
}

size_t count_parameters(const struct parameter *list) {
    size_t count = 0;
    for (; list; list = list->next)
        count++;
    return count;
}
