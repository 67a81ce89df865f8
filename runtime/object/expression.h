/* Expressions that the link works out, such as (a - b) / 2.
 *
 * An expression is a local symbol whose address comes from an operator and two earlier symbols.
 * They may be expressions too, and a number is an absolute symbol. So any fixup can name one as its
 * S, and its rule checks the range as it does for any address. The symbol's `tag` is the operator,
 * and its `value` and `size` are the operands. */
#ifndef LW_OBJECT_EXPRESSION_H
#define LW_OBJECT_EXPRESSION_H

#include "object/run.h"

struct lw_expression {
    struct lw_text operator;
    uint32_t left, right;
};

/* With its parts written out in full, an expression has at most this many operators. */
enum { LW_MOST_OPERATORS = 4096 };

/* Returns the new symbol's index. */
uint64_t lw_new_expression(struct lw_run *run, lw_line line, const struct lw_expression *model);

/* Fails unless the module's expressions are still sound, whatever has been assigned since. */
void lw_check_expressions(struct lw_run *run, struct lw_module *module);

/* Empty, and 0, for a symbol that is no expression. */
struct lw_text lw_operator_of(const struct lw_symbol *symbol);

static inline uint64_t lw_operand_of(const struct lw_symbol *symbol, unsigned which) {
    return symbol->kind != LW_SYMBOL_EXPRESSION ? 0 : which ? symbol->size : symbol->value;
}

/* Applies the operator, as the description language would. False for a division by zero. */
bool lw_operate(const struct lw_symbol *expression, uint64_t left, uint64_t right,
                uint64_t *result);

/* Shows each symbol, other than an expression, that the one at `index` is made of or is. */
void lw_for_each_operand(const struct lw_module *module, uint32_t index,
                         void (*visit)(void *argument, uint32_t index), void *argument);

#endif
