/* Makes the operands of generator calls. */
#include "compiler/compiler.h"

#include <inttypes.h>

struct expression *cobol_copy_of(struct compiler *compiler, const struct expression *expression) {
    return lw_duplicate(compiler->arena, expression, 1, sizeof *expression);
}

struct expression *cobol_leaf(struct compiler *compiler, enum expression_kind kind,
                              struct place place) {
    return cobol_copy_of(compiler, &(struct expression){.kind = kind, .place = place});
}

struct expression *cobol_combine(struct compiler *compiler, enum expression_kind kind,
                                 struct expression *left, struct expression *right) {
    struct expression *whole = cobol_leaf(compiler, kind, (left ? left : right)->place);
    unsigned left_depth = left ? left->depth : 0, right_depth = right ? right->depth : 0;
    whole->depth = 1 + (left_depth > right_depth ? left_depth : right_depth);
    if (whole->depth > MOST_NESTING) {
        cobol_error(compiler, whole->place, "operators are nested more than %d deep", MOST_NESTING);
        whole = cobol_integer(compiler, whole->place, 0);
        whole->replied = whole->failed = true;
        return whole;
    }
    whole->left = left;
    whole->right = right;
    return whole;
}

struct expression *cobol_relate(struct compiler *compiler, struct expression *left,
                                unsigned relation, struct expression *right) {
    struct expression *whole = cobol_combine(compiler, EXPRESSION_RELATION, left, right);
    whole->variant = relation;
    return whole;
}

struct expression *cobol_integer(struct compiler *compiler, struct place place, uint64_t value) {
    struct expression *number = cobol_leaf(compiler, EXPRESSION_NUMBER, place);
    number->text = lw_text_of(lw_format(compiler->arena, "%" PRIu64, value));
    number->digits = (int)number->text.size;
    number->magnitude = value;
    return number;
}

struct expression *cobol_all_of(struct compiler *compiler, struct place place, uint8_t code) {
    struct expression *all = cobol_leaf(compiler, EXPRESSION_ALL, place);
    all->codes = (struct lw_text){lw_duplicate(compiler->arena, &code, 1, 1), 1};
    return all;
}

struct expression *cobol_zero(struct compiler *compiler, struct place place) {
    struct expression *zero = cobol_all_of(compiler, place, cobol_code('0'));
    zero->is_zero = true;
    zero->digits = 1;
    return zero;
}

struct expression *cobol_name_of(struct compiler *compiler, struct place place, struct item *item) {
    struct expression *name = cobol_leaf(compiler, EXPRESSION_NAME, place);
    name->text = lw_text_of(cobol_item_name(item));
    name->item = item;
    name->replied = true;
    name->failed = item->broken;
    return name;
}

struct expressions cobol_add(struct compiler *compiler, struct expressions list,
                             struct expression *expression) {
    if (list.count < MOST_OPERANDS)
        LW_PUSH(compiler->arena, &list, expression);
    else
        cobol_error(compiler, list.items[0]->place, "this list has more than %d operands",
                    MOST_OPERANDS);
    return list;
}

struct expressions cobol_list(struct compiler *compiler, struct expression *expression) {
    return cobol_add(compiler, (struct expressions){0}, expression);
}
