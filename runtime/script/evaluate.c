/* The operators and functions of expressions.
 *
 * A value is a plain number, an absolute address, or an offset in an output section. With a number,
 * an offset stays an offset in its section; two offsets in one section give a number; and values
 * from different sections are first made absolute. */
#include "base/integer.h"
#include "script/state.h"

static struct value absolute(struct lw_layout *layout, uint64_t address) {
    return (struct value){address, &layout->absolute};
}

uint64_t lw_layout_address(struct lw_layout *layout, const struct expression *expression) {
    return address_of_value(lw_layout_evaluate(layout, expression));
}

static uint64_t log2_ceiling(uint64_t number) {
    uint64_t bits = 0;
    while (bits < 64 && UINT64_C(1) << bits < number)
        bits++;
    return bits;
}

static struct value unary(struct lw_layout *layout, enum operation operation, struct value value) {
    switch (operation) {
    case OP_NEGATE:
        return (struct value){0 - value.number, value.base};
    case OP_NOT:
        return (struct value){!value.number, value.base};
    case OP_COMPLEMENT:
        return (struct value){~value.number, value.base};
    case OP_ABSOLUTE:
        layout->used_dot = false;
        return absolute(layout, address_of_value(value));
    case OP_ALIGN_DOT:
        return lw_layout_relative(layout, lw_align_up(layout->dot, value.number));
    case OP_LOG2CEIL:
        return (struct value){log2_ceiling(value.number), NULL};
    default:
        lw_layout_end_data(layout, address_of_value(value));
        return value;
    }
}

static uint64_t calculate(enum operation operation, uint64_t a, uint64_t b) {
    switch (operation) {
    case OP_MULTIPLY:
        return a * b;
    case OP_DIVIDE:
        return b ? lw_divide(a, b) : 0;
    case OP_REMAINDER:
        return b ? lw_remainder(a, b) : 0;
    case OP_ADD:
        return a + b;
    case OP_SUBTRACT:
        return a - b;
    case OP_SHIFT_LEFT:
        return lw_shift_left(a, b);
    case OP_SHIFT_RIGHT:
        return b < 64 ? a >> b : 0;
    case OP_AND:
        return a & b;
    case OP_XOR:
        return a ^ b;
    case OP_OR:
        return a | b;
    case OP_MIN:
        return a < b ? a : b;
    case OP_MAX:
        return a > b ? a : b;
    default:
        return lw_align_up(a, b);
    }
}

static bool compare(enum operation operation, uint64_t a, uint64_t b) {
    switch (operation) {
    case OP_EQUAL:
        return a == b;
    case OP_UNEQUAL:
        return a != b;
    case OP_LESS:
        return a < b;
    case OP_LESS_OR_EQUAL:
        return a <= b;
    case OP_GREATER:
        return a > b;
    case OP_GREATER_OR_EQUAL:
        return a >= b;
    case OP_BOTH:
        return a && b;
    default:
        return a || b;
    }
}

static struct value binary(struct lw_layout *layout, const struct expression *expression,
                           struct value a, struct value b) {
    enum operation operation = expression->operation;
    if (operation == OP_DATA_ALIGN)
        return lw_layout_relative(layout, lw_layout_align_data(layout, a.number, b.number));
    if (operation == OP_SEALED_END)
        return lw_layout_relative(layout,
                                  lw_layout_end_sealed(layout, a.number, address_of_value(b)));
    if (a.base && b.base && a.base != b.base) {
        a = absolute(layout, address_of_value(a));
        b = absolute(layout, address_of_value(b));
    }
    if (operation >= OP_EQUAL && operation <= OP_EITHER)
        return (struct value){compare(operation, a.number, b.number), NULL};
    if ((operation == OP_DIVIDE || operation == OP_REMAINDER) && !b.number &&
        layout->is_reporting && !layout->used_unknown)
        lw_error_at(layout->link->context, expression->position, "this divides by zero");
    uint64_t number = calculate(operation, a.number, b.number);
    if (a.base == b.base && operation < OP_MIN)
        return lw_layout_number(layout, number);
    return (struct value){number, a.base ? a.base : b.base};
}

static struct value assertion(struct lw_layout *layout, const struct expression *expression) {
    struct value value = lw_layout_evaluate(layout, expression->operands[0]);
    if (!value.number && layout->is_reporting && !layout->used_unknown)
        lw_error_at(layout->link->context, expression->position, "%s",
                    *expression->name ? shown_name(layout, expression->name)
                                      : "this assertion fails");
    return value;
}

struct value lw_layout_evaluate(struct lw_layout *layout, const struct expression *expression) {
    const struct expression *const *operands = expression->operands;
    enum operation operation = expression->operation;
    if (operation == OP_CHOOSE)
        return lw_layout_evaluate(layout,
                                  operands[lw_layout_evaluate(layout, operands[0]).number ? 1 : 2]);
    if (operation == OP_ASSERT)
        return assertion(layout, expression);
    if (operation < OP_NEGATE)
        return lw_layout_look_up(layout, expression);
    struct value first = lw_layout_evaluate(layout, operands[0]);
    return operation < OP_MULTIPLY
               ? unary(layout, operation, first)
               : binary(layout, expression, first, lw_layout_evaluate(layout, operands[1]));
}
