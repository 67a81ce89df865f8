/* ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE. `first` is a value, which each of the `targets`
 * receives, or is combined with by the operation that the variant names. */
#include "compiler/generate/generator.h"

static void give(struct compiler *compiler, const struct operand *target, const struct value *value,
                 bool rounded) {
    const struct call *call = compiler->call;
    bool combines = call->variant != ARITHMETIC_GIVING && call->variant != ARITHMETIC_REMAINDER;
    enum category category = target->format.category;
    if (category != CATEGORY_NUMERIC && (combines || category != CATEGORY_NUMERIC_EDITED)) {
        cobol_error(compiler, target->place, "'%s' is %s", cobol_item_name(target->item),
                    category == CATEGORY_NUMERIC_EDITED ? "edited, so it can only follow GIVING"
                                                        : "not numeric");
        return;
    }
    if (combines)
        value = cobol_operation(compiler, call->variant, cobol_value_of(compiler, target), value);
    cobol_store(compiler, target, value, (struct rounding){rounded, call->guarded});
}

static void give_pair(struct compiler *compiler, const struct operand *source,
                      const struct operand *target) {
    if (source->format.category == CATEGORY_NUMERIC && target->format.category == CATEGORY_NUMERIC)
        give(compiler, target, cobol_value_of(compiler, source),
             compiler->call->targets.items[0]->rounded);
}

/* The remainder comes from the quotient as it is before rounding, with all of its high digits. */
static void divide(struct compiler *compiler, const struct call *call,
                   const struct value *division) {
    const struct value *dividend = cobol_keep(compiler, division->left);
    const struct value *divisor = cobol_keep(compiler, division->right);
    const struct value *quotient =
        cobol_keep(compiler, cobol_operation(compiler, EXPRESSION_DIVIDE, dividend, divisor));
    struct operand target;
    if (!cobol_target(compiler, call->targets.items[0], &target))
        return;
    struct format format = cobol_binary_format(2 * WORD_DIGITS, target.format.scale);
    struct operand truncated = cobol_scratch(compiler, format, 2 * WORD_CHARACTERS);
    uint32_t end = cobol_new_label(compiler);
    cobol_store(compiler, &truncated, quotient, (struct rounding){0});
    give(compiler, &target, quotient, call->targets.items[0]->rounded);
    cobol_order(compiler, "CLA", cobol_at_library("OUTCOME"));
    cobol_branch(compiler, GREATER, end);
    const struct value *product = cobol_operation(compiler, EXPRESSION_MULTIPLY,
                                                  cobol_value_of(compiler, &truncated), divisor);
    if (cobol_target(compiler, call->targets.items[1], &target))
        give(compiler, &target, cobol_operation(compiler, EXPRESSION_SUBTRACT, dividend, product),
             false);
    cobol_put_label(compiler, end);
}

void cobol_generate_arithmetic(struct compiler *compiler, const struct call *call) {
    if (call->guarded || call->variant == ARITHMETIC_REMAINDER)
        cobol_copy_word(compiler, cobol_at_library("ZERO"), cobol_at_library("OUTCOME"));
    if (call->corresponding) {
        cobol_correspond(compiler, give_pair);
        return;
    }
    const struct value *value = cobol_value(compiler, call->first);
    if (!value)
        return;
    if (call->first->is_count && value->scale > 0)
        cobol_error(compiler, call->first->place, "this must be an integer");
    if (call->variant == ARITHMETIC_REMAINDER) {
        divide(compiler, call, value);
        return;
    }
    if (call->targets.count > 1)
        value = cobol_keep(compiler, value);
    for (size_t i = 0; i < call->targets.count; i++) {
        struct operand target;
        if (cobol_target(compiler, call->targets.items[i], &target))
            give(compiler, &target, value, call->targets.items[i]->rounded);
    }
}
