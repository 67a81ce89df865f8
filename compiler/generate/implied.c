/* Run 4 for conditions. Only now is it known whether the C of A = B OR C is a condition-name or an
 * object, so implied subjects and relations are filled in here, and condition-names spelt out. */
#include "compiler/generate/generator.h"

/* What the last relation lends to those after it. */
struct implied {
    struct compiler *compiler;
    struct expression *subject;
    unsigned relation;
};

static struct expression *complete(struct implied *implied, struct expression *condition);

/* These trees are at most twice as deep as what was written, so they need no limit of their own. */
static struct expression *node(struct compiler *compiler, enum expression_kind kind,
                               unsigned variant, struct expression *left,
                               struct expression *right) {
    struct expression *whole = cobol_leaf(compiler, kind, left->place);
    compiler->spelt_nodes++;
    whole->variant = variant;
    whole->left = left;
    whole->right = right;
    return whole;
}

static struct expression *negation(struct compiler *compiler, struct expression *condition) {
    return node(compiler, EXPRESSION_NOT, 0, condition, NULL);
}

static struct expression *within(struct compiler *compiler, struct expression *subject,
                                 struct expression *least, struct expression *most) {
    return node(compiler, EXPRESSION_AND, 0,
                node(compiler, EXPRESSION_RELATION, GREATER | EQUAL, subject, least),
                node(compiler, EXPRESSION_RELATION, LESS | EQUAL, subject, most));
}

static struct expression *any_of(struct compiler *compiler, struct expression *subject,
                                 struct expression *const *values, size_t count) {
    if (count > 1)
        return node(compiler, EXPRESSION_OR, 0, any_of(compiler, subject, values, count / 2),
                    any_of(compiler, subject, values + count / 2, count - count / 2));
    return values[0]->kind == EXPRESSION_RANGE
               ? within(compiler, subject, values[0]->left, values[0]->right)
               : node(compiler, EXPRESSION_RELATION, EQUAL, subject, values[0]);
}

static bool is_condition(const struct expression *expression) {
    const struct item *item = expression->item;
    if (expression->kind == EXPRESSION_NAME)
        return item->kind == ITEM_CONDITION || item->kind == ITEM_SWITCH_ON ||
               item->kind == ITEM_SWITCH_OFF;
    return expression->kind >= EXPRESSION_RELATION;
}

struct expression *cobol_conditional_variable(struct compiler *compiler,
                                              const struct expression *name) {
    struct expression *variable = cobol_copy_of(compiler, name);
    variable->item = name->item->parent;
    return variable;
}

static struct expression *spell_out(struct compiler *compiler, struct expression *name) {
    const struct item *item = name->item;
    if (item->kind == ITEM_CONDITION)
        return any_of(compiler, cobol_conditional_variable(compiler, name),
                      item->clauses.values.items, item->clauses.values.count);
    struct expression *is_on = cobol_copy_of(compiler, name);
    is_on->kind = EXPRESSION_SWITCH;
    return item->kind == ITEM_SWITCH_ON ? is_on : negation(compiler, is_on);
}

static struct expression *refuse(struct compiler *compiler, const struct expression *expression,
                                 const char *complaint) {
    cobol_error(compiler, expression->place, "%s", complaint);
    return cobol_leaf(compiler, EXPRESSION_TRUTH, expression->place);
}

static struct expression *relate(struct implied *implied, struct expression *object) {
    if (!implied->subject)
        return refuse(implied->compiler, object,
                      "this is no condition, and no relation before it lends it a subject");
    return node(implied->compiler, EXPRESSION_RELATION, implied->relation, implied->subject,
                object);
}

static struct expression *complete_relation(struct implied *implied, struct expression *relation) {
    if (relation->variant & SIGN_TEST)
        return node(implied->compiler, EXPRESSION_RELATION, relation->variant & ALWAYS,
                    relation->left, relation->right);
    if (relation->left)
        implied->subject = relation->left;
    implied->relation = relation->variant;
    bool has_objects =
        relation->right->kind == EXPRESSION_AND || relation->right->kind == EXPRESSION_OR;
    return (has_objects ? complete : relate)(implied, relation->right);
}

static struct expression *complete_range(struct implied *implied, const struct expression *range) {
    bool negated = range->left->kind == EXPRESSION_NOT;
    if (!implied->subject)
        return refuse(implied->compiler, range, "a range needs a subject that has a value");
    struct expression *test = within(implied->compiler, implied->subject,
                                     negated ? range->left->left : range->left, range->right);
    return negated ? negation(implied->compiler, test) : test;
}

static struct expression *complete_match(struct compiler *compiler,
                                         const struct expression *match) {
    if (!is_condition(match->left))
        return complete(&(struct implied){compiler, match->left, EQUAL}, match->right);
    struct expression *subject = cobol_complete_condition(compiler, match->left);
    struct expression *object = cobol_complete_condition(compiler, match->right);
    if (subject->kind == EXPRESSION_TRUTH)
        return subject->variant ? object : negation(compiler, object);
    if (object->kind == EXPRESSION_TRUTH)
        return object->variant ? subject : negation(compiler, subject);
    return node(compiler, EXPRESSION_OR, 0, node(compiler, EXPRESSION_AND, 0, subject, object),
                negation(compiler, node(compiler, EXPRESSION_OR, 0, subject, object)));
}

static struct expression *complete(struct implied *implied, struct expression *condition) {
    struct compiler *compiler = implied->compiler;
    if (compiler->spelt_nodes > MOST_MEASURED)
        return cobol_leaf(compiler, EXPRESSION_TRUTH, condition->place);
    if (!is_condition(condition))
        return relate(implied, condition);
    switch (condition->kind) {
    case EXPRESSION_NAME:
        return spell_out(compiler, condition);
    case EXPRESSION_RELATION:
        return complete_relation(implied, condition);
    case EXPRESSION_RANGE:
        return complete_range(implied, condition);
    case EXPRESSION_MATCH:
        return complete_match(compiler, condition);
    case EXPRESSION_NOT:
        return negation(compiler, complete(implied, condition->left));
    case EXPRESSION_AND:
    case EXPRESSION_OR: {
        struct expression *left = complete(implied, condition->left);
        return node(compiler, condition->kind, 0, left, complete(implied, condition->right));
    }
    default:
        return condition;
    }
}

struct expression *cobol_complete_condition(struct compiler *compiler,
                                            struct expression *condition) {
    return complete(&(struct implied){.compiler = compiler}, condition);
}
