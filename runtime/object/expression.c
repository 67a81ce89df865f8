#include "object/expression.h"

#include "base/integer.h"
#include "object/draft.h"

enum operator{
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    AND,
    OR,
    XOR,
    LEFT,
    RIGHT,
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST
};

static const char *const spellings[] = {"+",  "-",  "*",  "/",  "%", "&",  "|", "^",
                                        "<<", ">>", "==", "!=", "<", "<=", ">", ">="};

uint64_t lw_new_expression(struct lw_run *run, lw_line line, const struct lw_expression *model) {
    uint16_t code = 0;
    while (code < LW_COUNT(spellings) && !lw_text_is(model->operator, spellings[code]))
        code++;
    if (code == LW_COUNT(spellings))
        lw_fail(run, line,
                "'%s' is not one of the operators + - * / %% & | ^ << >> == != < <= > >=",
                lw_printable(&run->context->arena, model->operator));
    lw_symbol_at(run, line, model->left);
    lw_symbol_at(run, line, model->right);
    return lw_new_symbol(
        run, line,
        &(struct lw_symbol){
            .kind = LW_SYMBOL_EXPRESSION, .tag = code, .value = model->left, .size = model->right});
}

/* Until the link binds it, an expression's `address` is free to count its operators. */
void lw_check_expressions(struct lw_run *run, struct lw_module *module) {
    struct lw_symbol *symbols = module->symbols;
    symbols[0].address = 0;
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        struct lw_symbol *symbol = &symbols[i];
        if (symbol->kind != LW_SYMBOL_EXPRESSION)
            continue;
        if (symbol->value >= i || symbol->size >= i || symbol->tag >= LW_COUNT(spellings) ||
            symbol->section || symbol->binding != LW_LOCAL)
            lw_fail(run, NULL, "symbol %u is an expression, and cannot be changed", (unsigned)i);
        symbol->address = 1 + symbols[symbol->value].address + symbols[symbol->size].address;
        if (symbol->address > LW_MOST_OPERATORS)
            lw_fail(run, NULL, "an expression has more than %d operators", LW_MOST_OPERATORS);
    }
}

struct lw_text lw_operator_of(const struct lw_symbol *symbol) {
    bool is_sound = symbol->kind == LW_SYMBOL_EXPRESSION && symbol->tag < LW_COUNT(spellings);
    return lw_text_of(is_sound ? spellings[symbol->tag] : "");
}

bool lw_operate(const struct lw_symbol *expression, uint64_t left, uint64_t right,
                uint64_t *result) {
    uint64_t divisor = right ? right : 1;
    const uint64_t results[] = {[ADD] = left + right,
                                [SUBTRACT] = left - right,
                                [MULTIPLY] = left * right,
                                [DIVIDE] = lw_divide(left, divisor),
                                [REMAINDER] = lw_remainder(left, divisor),
                                [AND] = left & right,
                                [OR] = left | right,
                                [XOR] = left ^ right,
                                [LEFT] = lw_shift_left(left, right),
                                [RIGHT] = lw_shift_right(left, right),
                                [EQUAL] = left == right,
                                [UNEQUAL] = left != right,
                                [LESS] = lw_less(left, right),
                                [AT_MOST] = !lw_less(right, left),
                                [GREATER] = lw_less(right, left),
                                [AT_LEAST] = !lw_less(left, right)};
    *result = results[expression->tag];
    return right || (expression->tag != DIVIDE && expression->tag != REMAINDER);
}

void lw_for_each_operand(const struct lw_module *module, uint32_t index,
                         void (*visit)(void *argument, uint32_t index), void *argument) {
    const struct lw_symbol *symbol = &module->symbols[index];
    if (symbol->kind != LW_SYMBOL_EXPRESSION) {
        visit(argument, index);
        return;
    }
    lw_for_each_operand(module, (uint32_t)symbol->value, visit, argument);
    lw_for_each_operand(module, (uint32_t)symbol->size, visit, argument);
}
