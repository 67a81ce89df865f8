/* Assignment to variables, tables, the model and the fields of formats. */
#include "gen/format.h"
#include "gen/function.h"
#include "gen/model.h"

static void assign_format(struct frame *frame, const struct statement *statement,
                          struct value place, const char *field_name, const struct expr *source) {
    const struct format_field *field = require_format_field(
        frame->generator, place.type.format, field_name, statement->target->position);
    struct value value = translate_as(frame, source, TYPE_NUMBER);
    if (!place.at_site)
        complain(frame->generator, statement->position,
                 "a format that is seen with 'as' can only be read");
    else if (!frame->patches)
        complain(frame->generator, statement->position,
                 "%s cannot change the cells; only a relocation, slot or template can",
                 frame->what);
    else if (field)
        emit_field_store(frame, field, place.c, value, statement->wraps, statement->position);
}

static void assign_table(struct frame *frame, struct value table, const struct expr *target,
                         const struct expr *source) {
    struct value key = translate(frame, target->right);
    bool by_text = key.type.kind == TYPE_TEXT;
    if (!by_text)
        key = convert(frame, key, plain_type(TYPE_NUMBER), target->right);
    const char *kept = temporary(frame, "key");
    emit(frame->code, "const %s %s = %s;", c_type(key.type), kept, c_bare(frame->arena, key.c));
    struct value value =
        convert(frame, translate_action(frame, source), plain_type(TYPE_NUMBER), source);
    emit(frame->code, "lw_table_set%s(run, %s, %s, %s);", by_text ? "_text" : "", table.c, kept,
         c_bare(frame->arena, value.c));
    /* A function's own table is nobody else's business. */
    const struct variable *variable = find_variable(frame, target->left->name);
    frame->effects |= variable && variable->assignable ? 0 : EFFECT_CHANGE;
}

static void assign_variable(struct frame *frame, struct value target, const struct expr *name,
                            const struct expr *source) {
    const struct variable *variable = find_variable(frame, name->name);
    bool shared = !variable && find_declaration(frame->generator, name->name, DECLARE_VAR);
    if (!(shared || (variable && variable->assignable)) || target.type.kind == TYPE_TABLE ||
        target.type.kind == TYPE_BUFFER) {
        complain(frame->generator, name->position, "'%s' cannot be assigned to%s", name->name,
                 variable && !variable->assignable ? "; declare it with 'var'" : "");
        return;
    }
    struct value value = convert(frame, translate_action(frame, source), target.type, source);
    if (!same(target.c, value.c))
        emit(frame->code, "%s = %s;", c_contents(frame, target), c_contents(frame, value));
    frame->effects |= shared ? EFFECT_CHANGE : 0;
}

/* A right side that changes something is worked out first, by itself: making an item may move the
 * one that is assigned to. Returns a name that stands for its value. */
static struct expr *act_first(struct frame *frame, struct expr *source) {
    if (source->kind != EXPR_CALL && source->kind != EXPR_NEW)
        return source;
    unsigned outer = frame->effects;
    frame->effects = 0;
    struct value value = translate_action(frame, source);
    struct expr *name = make_expr(frame->arena, EXPR_NAME, source->position);
    name->name = "(the right side)";
    if (frame->effects & EFFECT_CHANGE && value.type.kind > TYPE_NOTHING) {
        const char *kept = temporary(frame, "right");
        emit(frame->code, "const %s %s = %s;", c_type(value.type), kept, value.c);
        value.c = kept;
    }
    frame->effects |= outer;
    add_variable(frame, name->name, value);
    return name;
}

static void assign(struct frame *frame, const struct statement *statement) {
    struct expr *target = statement->target;
    bool updates = !same(statement->name, "=");
    /* A variable cannot move, and a table's key is kept before its value is worked out. */
    bool is_direct =
        !updates && (target->kind == EXPR_INDEX ||
                     (target->kind == EXPR_NAME &&
                      !find_declaration(frame->generator, target->name, DECLARE_FORMAT)));
    struct expr *source = is_direct ? statement->value : act_first(frame, statement->value);
    if (updates)
        source = make_binary(frame->arena, lw_format(frame->arena, "%c", statement->name[0]),
                             statement->position, target, source);
    bool is_part = target->kind == EXPR_FIELD || target->kind == EXPR_INDEX;
    struct value owner = translate(frame, is_part ? target->left : target);
    if (owner.type.kind == TYPE_BAD)
        translate_action(frame, source);
    else if (owner.type.kind == TYPE_FORMAT && target->kind != EXPR_INDEX)
        assign_format(frame, statement, owner, is_part ? target->name : "value", source);
    else if (statement->wraps)
        complain(frame->generator, statement->position, "'wrap' is for the fields of formats");
    else if (owner.type.kind == TYPE_TABLE && target->kind == EXPR_INDEX)
        assign_table(frame, owner, target, source);
    else if (owner.type.kind == TYPE_OBJECT && target->kind == EXPR_FIELD)
        assign_attribute(frame, owner, target, source);
    else if (target->kind == EXPR_NAME)
        assign_variable(frame, owner, target, source);
    else
        complain(frame->generator, statement->position, "a part of %s cannot be assigned to",
                 type_name(frame->generator, owner.type));
}

void translate_assignment(struct frame *frame, const struct statement *statement) {
    struct variable *outer = frame->variables;
    assign(frame, statement);
    frame->variables = outer;
}
