/* What a pattern's bindings mean: which fields are fixed, and how each operand can be got back. */
#include "gen/forms.h"

struct frame pattern_frame(struct generator *generator, const struct pattern *pattern,
                           const struct scope *scope, const struct pattern_values *values) {
    struct frame frame = make_frame(generator, NULL, "an instruction", EFFECT_RUN);
    const struct type number = plain_type(TYPE_NUMBER);
    if (values->address)
        add_variable(&frame, "P", make_value(&frame, number, "%s", values->address));
    EACH_DECLARATION(option, generator, DECLARE_OPTION) {
        add_variable(&frame, option->name,
                     make_value(&frame, number, "%s[%u]", values->options, option->index));
    }
    if (pattern->declaration->row_name && values->row.c)
        add_variable(&frame, pattern->declaration->row_name, values->row);
    for (unsigned i = 0; i < pattern->operand_count; i++)
        if (find_operand(pattern, scope, pattern->operands[i].name) == (int)i &&
            values->operands[i].c)
            add_variable(&frame, pattern->operands[i].name, values->operands[i]);
    return frame;
}

/* A frame in which everything has a name, and nothing a value. */
static struct frame open_frame(struct generator *generator, const struct pattern *pattern,
                               const struct scope *scope) {
    const struct value unknown = {.type = plain_type(TYPE_NUMBER), .c = "unknown"};
    struct value operands[MOST_OPERANDS];
    for (unsigned i = 0; i < MOST_OPERANDS; i++)
        operands[i] = unknown;
    return pattern_frame(generator, pattern, scope,
                         &(struct pattern_values){operands, "P", "options", unknown});
}

static unsigned operands_in(struct pattern *pattern, const struct scope *scope,
                            const struct expr *expr) {
    unsigned found = 0;
    for (unsigned i = 0; i < pattern->operand_count; i++)
        if (find_operand(pattern, scope, pattern->operands[i].name) == (int)i &&
            mentions(expr, pattern->operands[i].name))
            found |= 1U << i;
    return found;
}

static enum term find_term(void *subject, const struct expr *expr) {
    if (expr->kind != EXPR_NAME)
        return TERM_COUNT;
    return same(expr->name, subject) ? TERM_SUBJECT
           : same(expr->name, "P")   ? TERM_PLACE
                                     : TERM_COUNT;
}

static int add_place_operand(struct pattern *pattern, struct pattern_field *field) {
    if (pattern->operand_count == MOST_OPERANDS)
        return -1;
    field->operands = 1U << pattern->operand_count;
    pattern->operands[pattern->operand_count] =
        (struct operand){.name = ".", .scope = field->scope, .is_place = true};
    return (int)pattern->operand_count++;
}

/* `base(x)`, `displacement(x)` and `x via RULE`, each of which takes one operand as it is. */
static void settle_special(struct generator *generator, struct pattern *pattern,
                           struct pattern_field *field) {
    const struct expr *name = field->rule ? field->value : field->value->items;
    int index = name && name->kind == EXPR_NAME && (field->rule || !name->next)
                    ? find_operand(pattern, field->scope, name->name)
                    : -1;
    if (index < 0 && field->rule && name->kind == EXPR_NAME && same(name->name, "P"))
        index = add_place_operand(pattern, field);
    if (index < 0) {
        complain(generator, start_of(field->value), "this needs the name of one operand");
        return;
    }
    struct operand *operand = &pattern->operands[index];
    field->operand = (unsigned)index;
    field->use = field->rule                        ? USE_VIA
                 : same(field->value->name, "base") ? USE_BASE
                                                    : USE_DISPLACEMENT;
    if (field->rule && !find_declaration(generator, field->rule->name, DECLARE_RELOCATION))
        complain_unknown(generator, field->rule, DECLARE_RELOCATION, "relocation");
    if (field->rule && operand->via)
        complain(generator, field->rule->position, "an operand can go via only one relocation");
    if (field->use == USE_VIA)
        operand->via = field;
    if (field->use == USE_DISPLACEMENT)
        operand->based = field;
}

static void settle_operands(struct generator *generator, struct pattern *pattern,
                            struct pattern_field *field, struct frame *frame) {
    field->use = USE_OPERANDS;
    while (field->operands >> (field->operand + 1))
        field->operand++;
    struct operand *operand = &pattern->operands[field->operand];
    field->is_linear =
        field->operands == 1U << field->operand &&
        find_linear(frame, field->value, find_term, (void *)operand->name, &field->linear) &&
        field->linear.coefficients[TERM_SUBJECT];
    if (field->is_linear && !operand->source)
        operand->source = field;
    if (!field->is_linear && pattern->declaration->kind == DECLARE_INSTRUCTION)
        complain(generator, start_of(field->value),
                 "this cannot be run backwards to decode it; use a sum of one operand, P and "
                 "constants, or an alias");
}

static void settle_field(struct generator *generator, struct pattern *pattern,
                         struct pattern_field *field) {
    const struct expr *value = field->value;
    if (!value) {
        field->use = field->field->fixed ? USE_CONSTANT : USE_NONE;
        field->constant = field->field->usual;
        if (!field->field->has_default)
            complain(generator, pattern->declaration->position,
                     "nothing accounts for the bits of %s; write {%s} in the syntax, or give it a "
                     "value",
                     field->field->label, field->field->name);
        return;
    }
    field->operands = operands_in(pattern, field->scope, value);
    if (field->rule || (value->kind == EXPR_CALL &&
                        (same(value->name, "base") || same(value->name, "displacement")))) {
        settle_special(generator, pattern, field);
        return;
    }
    struct frame frame = open_frame(generator, pattern, field->scope);
    struct value result = translate_as(&frame, value, TYPE_NUMBER);
    if (result.is_constant) {
        field->use = USE_CONSTANT;
        field->constant = result.number;
        check_constant_fits(generator, field->field, result.number, start_of(value));
    } else if (field->operands) {
        settle_operands(generator, pattern, field, &frame);
    } else if (pattern->declaration->row_name && mentions(value, pattern->declaration->row_name)) {
        field->use = USE_ROW;
    } else if (result.type.kind != TYPE_BAD) {
        complain(generator, start_of(value), "this must be a constant, or use an operand");
    }
}

static void note_demands(struct generator *generator, struct pattern *pattern, struct frame *frame,
                         const struct expr *condition) {
    if (condition->kind == EXPR_BINARY && same(condition->name, "and")) {
        note_demands(generator, pattern, frame, condition->left);
        note_demands(generator, pattern, frame, condition->right);
    }
    if (condition->kind != EXPR_BINARY || !same(condition->name, "==") ||
        condition->left->kind != EXPR_NAME)
        return;
    const struct declaration *option =
        find_declaration(generator, condition->left->name, DECLARE_OPTION);
    struct value value = translate(frame, condition->right);
    if (!option || !value.is_constant || option->index >= MOST_OPTIONS)
        return;
    pattern->impossible |= pattern->demanded_options >> option->index & 1 &&
                           pattern->demands[option->index] != value.number;
    pattern->demanded_options |= 1U << option->index;
    pattern->demands[option->index] = value.number;
}

static void check_size(struct generator *generator, const struct pattern *pattern) {
    const struct machine *machine = &generator->machine;
    unsigned unit = pattern->declaration->kind == DECLARE_DATA && machine->parcel > machine->cell
                        ? machine->cell
                        : machine->parcel;
    if (!pattern->bits || pattern->bits > MOST_FORM_BITS || pattern->bits % unit)
        complain(
            generator, pattern->declaration->position,
            "this takes %u bits; it must take a multiple of %u (the machine's %s), and at most %d",
            pattern->bits, unit, unit == machine->cell ? "cell" : "parcel", MOST_FORM_BITS);
}

void settle_bindings(struct generator *generator, struct pattern *pattern) {
    unsigned used = 0;
    check_size(generator, pattern);
    for (size_t i = 0; i < pattern->fields.count; i++) {
        settle_field(generator, pattern, &pattern->fields.items[i]);
        used |= pattern->fields.items[i].operands;
    }
    for (size_t i = 0; i < pattern->guards.count; i++) {
        struct guard *guard = &pattern->guards.items[i];
        struct frame frame = open_frame(generator, pattern, guard->scope);
        struct value condition = translate_condition(&frame, guard->condition);
        guard->operands = operands_in(pattern, guard->scope, guard->condition);
        pattern->impossible |= condition.is_constant && !condition.number;
        if (condition.type.kind != TYPE_BAD)
            note_demands(generator, pattern, &frame, guard->condition);
    }
    for (unsigned i = 0; i < pattern->operand_count; i++)
        if (!(used >> i & 1))
            complain(generator, pattern->operands[i].position,
                     "'%s' is not a field or a mode, and no binding uses it",
                     pattern->operands[i].name);
}

const char *solve_operand(struct lw_arena *arena, const struct pattern_field *field,
                          const char *value, const char *address) {
    const struct linear *linear = &field->linear;
    if (linear->divisor != 1)
        value = lw_format(arena, "%s * %s", value, c_number(arena, (uint64_t)linear->divisor));
    if (linear->constant)
        value = lw_format(arena, "%s - %s", value, c_number(arena, (uint64_t)linear->constant));
    if (linear->coefficients[TERM_PLACE])
        value = lw_format(arena, "%s + %s * %s", value, address,
                          c_number(arena, 0 - (uint64_t)linear->coefficients[TERM_PLACE]));
    if (linear->coefficients[TERM_SUBJECT] == 1)
        return lw_format(arena, "(%s)", value);
    return lw_format(arena, "lw_divide(%s, %s)", value,
                     c_number(arena, (uint64_t)linear->coefficients[TERM_SUBJECT]));
}

bool has_unnamed_values(struct generator *generator, const struct format_field *field) {
    if (!field->names)
        return false;
    if (field->width > 8)
        return true;
    struct bit_set named = {{0}};
    for (struct declaration *member = field->names->next;
         member && member->kind == DECLARE_ENUM_MEMBER; member = member->next) {
        uint64_t value = resolve_constant(generator, member, member->position).number;
        if (value < MOST_FORM_BITS)
            add_bit(&named, (unsigned)value);
    }
    for (unsigned value = 0; !(value >> field->width); value++)
        if (!has_bit(&named, value))
            return true;
    return false;
}
