/* Ties an operand to the relocations that write exactly its bits, with the same arithmetic. */
#include "gen/forms.h"
#include "gen/function.h"

/* A relocation that is one assignment to one field. */
struct simple_rule {
    struct declaration *rule;
    const struct expr *target;
    const struct format_field *field;
    uint64_t shift;
    struct linear linear;
};

static bool same_expr(const struct expr *a, const struct expr *b) {
    if (!a || !b)
        return a == b;
    return a->kind == b->kind && a->number == b->number &&
           (a->name == b->name || same(a->name, b->name)) && same_expr(a->left, b->left) &&
           same_expr(a->right, b->right) && same_expr(a->items, b->items);
}

static enum term find_term(void *argument, const struct expr *expr) {
    const struct expr *target = ((const struct simple_rule *)argument)->target;
    if (expr->kind == EXPR_NAME &&
        (same(expr->name, "S") || same(expr->name, "A") || same(expr->name, "P")))
        return same(expr->name, "S")   ? TERM_SUBJECT
               : same(expr->name, "A") ? TERM_ADDEND
                                       : TERM_PLACE;
    bool is_value =
        expr->kind == EXPR_FIELD && same(expr->name, "value") && same_expr(expr->left, target);
    return is_value || same_expr(expr, target) ? TERM_FIELD : TERM_COUNT;
}

static bool is_named_by_via(const struct generator *generator, const struct declaration *rule) {
    for (const struct declaration *each = generator->declarations; each; each = each->next)
        for (const struct alternative *way = each->alternatives; way; way = way->next)
            for (const struct binding *binding = way->bindings; binding; binding = binding->next)
                if (binding->via && same(binding->via->name, rule->name))
                    return true;
    return false;
}

/* Whether the statements only say what kind of reference the fixup is. */
static bool only_marks(const struct statement *statement, const struct statement *end) {
    for (; statement != end; statement = statement->next) {
        bool marks =
            statement->kind == STATEMENT_IF
                ? only_marks(statement->body, NULL) && only_marks(statement->otherwise, NULL)
                : statement->kind == STATEMENT_DO && (same(statement->value->name, "calls") ||
                                                      same(statement->value->name, "jumps"));
        if (!marks)
            return false;
    }
    return true;
}

/* What follows a first `if` that deals with a special case and returns; NULL if there is none. */
static const struct statement *usual_case(const struct statement *first) {
    bool is_special =
        first && first->kind == STATEMENT_IF && !first->otherwise && always_returns(first->body);
    return is_special ? first->next : NULL;
}

static bool find_simple_rule(struct generator *generator, struct declaration *rule,
                             const struct statement *body, struct simple_rule *simple) {
    const struct statement *only = body;
    while (only && only->kind != STATEMENT_ASSIGN)
        only = only->next;
    if (!only || !only_marks(body, only) || !only_marks(only->next, NULL))
        return false;
    /* Such a rule takes a part of an address on request; it would cut a plain operand silently. */
    if (only->wraps && is_named_by_via(generator, rule))
        return false;
    *simple = (struct simple_rule){.rule = rule, .target = only->target};
    bool has_field = only->target->kind == EXPR_FIELD;
    const struct expr *place = has_field ? only->target->left : only->target;
    struct declaration *format =
        place->name ? find_declaration(generator, place->name, DECLARE_FORMAT) : NULL;
    struct frame frame = make_frame(generator, NULL, "a relocation", ~0U);
    struct value shift =
        place->items ? translate(&frame, place->items) : number_constant(generator->arena, 0);
    if (!format || !shift.is_constant)
        return false;
    simple->shift = shift.number;
    simple->field = find_format_field(format->meaning, has_field ? only->target->name : "value");
    const struct expr *value =
        same(only->name, "=")
            ? only->value
            : make_binary(generator->arena, lw_format(generator->arena, "%c", only->name[0]),
                          only->position, only->target, only->value);
    const int64_t *coefficients = simple->linear.coefficients;
    return simple->field && find_linear(&frame, value, find_term, simple, &simple->linear) &&
           coefficients[TERM_SUBJECT] == coefficients[TERM_ADDEND] &&
           (coefficients[TERM_SUBJECT] == 1 || coefficients[TERM_SUBJECT] == -1) &&
           (coefficients[TERM_FIELD] == 0 || coefficients[TERM_FIELD] == 1);
}

struct simple_rules find_simple_rules(struct generator *generator) {
    struct simple_rules rules = {0};
    struct simple_rule simple;
    EACH_DECLARATION(rule, generator, DECLARE_RELOCATION) {
        if (find_simple_rule(generator, rule, rule->body, &simple))
            LW_PUSH(generator->arena, &rules, simple);
    }
    EACH_DECLARATION(rule, generator, DECLARE_RELOCATION) {
        if (find_simple_rule(generator, rule, usual_case(rule->body), &simple))
            LW_PUSH(generator->arena, &rules, simple);
    }
    return rules;
}

/* Finds where a fixup must be for its rule to write the field's own bits. */
static bool find_offset(const struct machine *machine, const struct pattern_field *field,
                        unsigned start_bit, const struct simple_rule *rule, uint64_t *offset) {
    int64_t distance = INT64_MIN;
    for (unsigned bit = 0; bit < 64; bit++) {
        int own = field_bit_position(machine, field->field, bit);
        int other = field_bit_position(machine, rule->field, bit);
        int64_t apart = (int64_t)start_bit + field->bit + own - other;
        if ((own < 0) != (other < 0) || (own >= 0 && distance != INT64_MIN && apart != distance))
            return false;
        distance = own < 0 ? distance : apart;
    }
    *offset = (uint64_t)(distance / machine->cell) - rule->shift;
    return distance % machine->cell == 0 && (int64_t)*offset >= 0;
}

static bool tie_to_rule(struct generator *generator, struct code *rows,
                        const struct simple_rules *rules, const struct pattern_field *field,
                        unsigned start_bit, bool negative) {
    const struct linear *own = &field->linear;
    for (size_t i = 0; i < rules->count; i++) {
        const struct simple_rule *simple = &rules->items[i];
        struct declaration *rule = simple->rule;
        uint64_t offset = 0;
        const struct linear *other = &simple->linear;
        if ((other->coefficients[TERM_SUBJECT] < 0) != negative || other->divisor != own->divisor ||
            other->coefficients[TERM_PLACE] != own->coefficients[TERM_PLACE] ||
            !find_offset(&generator->machine, field, start_bit, simple, &offset))
            continue;
        uint64_t bias = (uint64_t)own->constant - (uint64_t)other->constant -
                        (uint64_t)own->coefficients[TERM_PLACE] * offset;
        emit(rows, "{%s, %u, %s, %s, %llu, %s},",
             resolve_constant(generator, rule, rule->position).c, start_bit, c_bool(negative),
             c_bool(other->coefficients[TERM_FIELD]), (unsigned long long)offset,
             c_number(generator->arena, negative ? 0 - bias : bias));
        return true;
    }
    return false;
}

static bool fills_one_field(const struct pattern *pattern, unsigned operand) {
    unsigned count = 0;
    for (size_t i = 0; i < pattern->fields.count; i++)
        count += pattern->fields.items[i].operands >> operand & 1;
    return count == 1;
}

size_t emit_ties(struct generator *generator, const struct pattern *pattern, unsigned operand,
                 const struct simple_rules *rules) {
    const struct machine *machine = &generator->machine;
    const struct pattern_field *via = pattern->operands[operand].via;
    const struct pattern_field *source = pattern->operands[operand].source;
    struct code rows = {.arena = generator->arena, .depth = 1};
    size_t count = 0;
    if (!via &&
        (!source || source->field->names || pattern->operands[operand].names ||
         source->linear.coefficients[TERM_SUBJECT] != 1 || !fills_one_field(pattern, operand)))
        return 0;
    for (unsigned start = 0; !start || start + pattern->bits <= machine->cell;
         start += machine->parcel) {
        if (via) {
            struct declaration *rule =
                find_declaration(generator, via->rule->name, DECLARE_RELOCATION);
            emit(&rows, "{%s, %u, false, false, %u, 0},",
                 resolve_constant(generator, rule, rule->position).c, start,
                 (start + via->bit) / machine->cell);
            count++;
        } else {
            count += tie_to_rule(generator, &rows, rules, source, start, false);
            count += tie_to_rule(generator, &rows, rules, source, start, true);
        }
    }
    if (!count)
        return 0;
    emit(&generator->source, "static const struct lw_tie ties__%u_%u[] = {", pattern->index,
         operand);
    append_code(&generator->source, &rows);
    emit(&generator->source, "};");
    return count;
}
