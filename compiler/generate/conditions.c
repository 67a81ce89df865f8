/* The IF generator: jumps to the call's label if condition `first` has the truth of its variant. */
#include "compiler/generate/generator.h"

static void jump_if(struct compiler *compiler, const struct expression *condition, bool truth,
                    uint32_t label);

/* ---- Relations ---- */

static bool is_figurative(const struct expression *expression) {
    return expression->kind == EXPRESSION_ALL;
}

/* Against a figurative constant a number is taken as it is, which finds one that is blank. */
static struct operand comparable(struct compiler *compiler, const struct operand *operand,
                                 const struct expression *other, uint64_t other_size) {
    bool as_it_is = is_figurative(other) && operand->format.form == MOBIDIC_COB_DISPLAY;
    return cobol_characters(compiler, as_it_is ? *operand : cobol_digits(compiler, operand),
                            other_size);
}

/* Only `left` may be the figurative one, unless both are. */
static void compare_characters(struct compiler *compiler, const struct expression *left,
                               const struct expression *right) {
    struct operand first, second;
    if (!cobol_operand(compiler, left, &first) || !cobol_operand(compiler, right, &second))
        return;
    second = comparable(compiler, &second, left, 0);
    if (is_figurative(left) && first.size == 1 && !compiler->alphabet) {
        struct address entry = cobol_field_entry(compiler, &second);
        cobol_order(compiler, "CLA",
                    cobol_constant(compiler, cobol_word_of_codes((uint8_t)left->codes.data[0])));
        cobol_run_for(compiler, "COMPARE.FILL", entry);
        return;
    }
    first = comparable(compiler, &first, right, second.most);
    if (is_figurative(left) && second.size != second.most) {
        struct address entry = cobol_field_entry(compiler, &second);
        first.size = 0;
        first.shift = cobol_slot(compiler);
        cobol_order(compiler, "CLA", entry);
        cobol_order(compiler, "LGM", cobol_constant(compiler, cobol_field_word(0, UINT64_MAX)));
        cobol_order(compiler, "STR", first.shift);
    }
    cobol_run_on(compiler, compiler->alphabet ? "COLLATE" : "COMPARE", &first, &second);
}

static unsigned converse(unsigned relation) {
    return (relation & EQUAL) | (relation & LESS ? GREATER : 0) | (relation & GREATER ? LESS : 0);
}

static void test_relation(struct compiler *compiler, const struct expression *left,
                          unsigned relation, const struct expression *right, uint32_t label) {
    if ((cobol_is_numeric(left) && cobol_is_numeric(right)) || cobol_is_formula(left) ||
        cobol_is_formula(right)) {
        const struct value *first = cobol_value(compiler, left),
                           *second = cobol_value(compiler, right);
        if (first && second)
            cobol_load_difference(compiler, first, second);
    } else if (is_figurative(right)) {
        compare_characters(compiler, right, left);
        relation = converse(relation);
    } else {
        compare_characters(compiler, left, right);
    }
    cobol_branch(compiler, relation, label);
}

/* ---- Classes ---- */

static const uint8_t *table_of(struct compiler *compiler, const char *members) {
    uint8_t *table = lw_allocate(compiler->arena, CODES, 1);
    for (; *members; members++)
        table[cobol_code(*members)] = true;
    return table;
}

/* Jumps to `outsider` if the field has a character that the table lacks. */
static void test_members(struct compiler *compiler, struct operand field, const uint8_t *table,
                         uint32_t outsider) {
    struct operand members =
        cobol_text_operand(compiler, (struct lw_text){(const char *)table, CODES});
    cobol_run_on(compiler, "TEST.CLASS", &members, &field);
    cobol_branch(compiler, GREATER, outsider);
}

static void test_numeric(struct compiler *compiler, struct operand item, uint32_t outsider) {
    const struct format *format = &item.format;
    if (format->form == MOBIDIC_COB_BINARY)
        return;
    if (format->category == CATEGORY_NUMERIC && format->has_sign) {
        test_members(
            compiler, cobol_slice(item, format->sign_leads ? 0 : item.size - 1, 1),
            table_of(compiler, format->sign_separate ? "+-" : "0123456789?ABCDEFGHI!JKLMNOPQR"),
            outsider);
        item = cobol_slice(item, format->sign_leads, item.size - 1);
    }
    test_members(compiler, item, table_of(compiler, "0123456789"), outsider);
}

static void test_class(struct compiler *compiler, const struct expression *test,
                       uint32_t outsider) {
    struct operand item;
    if (!cobol_operand(compiler, test->left, &item))
        return;
    if (!item.item)
        cobol_error(compiler, test->place, "only an item has a class to test");
    else if (test->variant == CLASS_NUMERIC)
        test_numeric(compiler, item, outsider);
    else if (test->variant != CLASS_NAMED)
        test_members(
            compiler, item,
            table_of(compiler, test->variant == CLASS_LOWER ? " " : " ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
            outsider);
    else if (test->right->item->kind == ITEM_CLASS)
        test_members(compiler, item, test->right->item->table, outsider);
    else
        cobol_error(compiler, test->right->place, "'%s' is not a class; is a relation missing?",
                    test->right->text.data);
}

/* ---- Conditions ---- */

/* Jumps to `label` if an OR or a switch is true, or if an AND or a class test is false. */
static void test_directly(struct compiler *compiler, const struct expression *condition, bool truth,
                          uint32_t label) {
    if (condition->kind == EXPRESSION_CLASS) {
        test_class(compiler, condition, label);
    } else if (condition->kind == EXPRESSION_SWITCH) {
        cobol_emit(compiler, (struct macro){.mnemonic = "SEN",
                                            .a = cobol_at_label(label),
                                            .m = cobol_absolute(condition->item->number)});
    } else {
        jump_if(compiler, condition->left, truth, label);
        jump_if(compiler, condition->right, truth, label);
    }
}

static void jump_if(struct compiler *compiler, const struct expression *condition, bool truth,
                    uint32_t label) {
    unsigned relation = truth ? condition->variant : condition->variant ^ ALWAYS;
    bool easiest = condition->kind == EXPRESSION_OR || condition->kind == EXPRESSION_SWITCH;
    compiler->slots_used = compiler->scratch_used = 0;
    if (cobol_is_overgrown(compiler) || compiler->errors > MOST_ERRORS)
        return;
    if (condition->kind == EXPRESSION_NOT) {
        jump_if(compiler, condition->left, !truth, label);
    } else if (condition->kind == EXPRESSION_RELATION) {
        test_relation(compiler, condition->left, relation, condition->right, label);
    } else if (condition->kind == EXPRESSION_OUTCOME) {
        cobol_order(compiler, "CLA", cobol_at_library("OUTCOME"));
        cobol_branch(compiler, relation, label);
    } else if (condition->kind == EXPRESSION_TRUTH) {
        if (condition->variant == truth)
            cobol_branch(compiler, ALWAYS, label);
    } else if (truth == easiest) {
        test_directly(compiler, condition, truth, label);
    } else {
        uint32_t skip = cobol_new_label(compiler);
        test_directly(compiler, condition, easiest, skip);
        cobol_branch(compiler, ALWAYS, label);
        cobol_put_label(compiler, skip);
    }
}

void cobol_generate_if(struct compiler *compiler, const struct call *call) {
    jump_if(compiler, call->first, call->variant, call->label);
}
