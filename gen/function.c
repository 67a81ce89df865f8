#include "gen/function.h"

#include "base/spelling.h"
#include "gen/format.h"
#include "gen/rule.h"

bool always_returns(const struct statement *statements) {
    const struct statement *last = statements;
    while (last && last->next)
        last = last->next;
    if (!last)
        return false;
    if (last->kind == STATEMENT_IF)
        return always_returns(last->body) &&
               ((last->value->kind == EXPR_NUMBER && last->value->number) ||
                always_returns(last->otherwise));
    return last->kind == STATEMENT_RETURN || (last->kind == STATEMENT_REQUIRE && !last->value);
}

static const char *declare_parameters(struct frame *frame, const struct declaration *declaration,
                                      struct function *function) {
    const char *list = "LW_UNUSED struct lw_run *run";
    function->parameters = LW_NEW_ARRAY(frame->arena, struct type, function->parameter_count);
    struct type *type = function->parameters;
    for (const struct parameter *each = declaration->parameters; each; each = each->next, type++) {
        *type = resolve_type(frame->generator, each->type);
        const char *name = c_variable(frame->generator, each->name);
        bool is_record = type->kind == TYPE_RECORD;
        bool by_pointer = is_record || type->kind == TYPE_TABLE || type->kind == TYPE_BUFFER;
        declare_variable(frame, each->name, *type, each->position)->value.c = name;
        list = lw_format(frame->arena, "%s, LW_UNUSED %s%s %s%s", list, is_record ? "const " : "",
                         c_type(*type), by_pointer ? "*" : "", name);
    }
    return list;
}

static void emit_function(struct generator *generator, const struct declaration *declaration,
                          const struct function *function, const char *parameters,
                          const struct code *body) {
    const char *head =
        lw_format(generator->arena, "%s %s(%s)", c_type(function->result), function->c, parameters);
    if (declaration->exported)
        emit(&generator->header, "%s;", head);
    emit(&generator->source, "%s%s {", declaration->exported ? "" : "LW_UNUSED static inline ",
         head);
    append_code(&generator->source, body);
    emit(&generator->source, "}");
    emit_blank(&generator->source);
}

const struct function *resolve_function(struct generator *generator,
                                        struct declaration *declaration, struct lw_position use) {
    if (!begin_declaration(generator, declaration, use))
        return declaration->meaning;
    struct function *function = LW_NEW(generator->arena, struct function);
    struct code body = {.arena = generator->arena, .depth = 1};
    struct frame frame = make_frame(generator, &body, "a function", ~(unsigned)EFFECTS_OF_SCAN);
    frame.may_return_value = true;
    function->c =
        declaration->exported
            ? public_name(generator, C_ORDINARY, declaration->position, "%s", declaration->name)
            : lw_format(generator->arena, "call__%s", declaration->name);
    function->parameter_count = count_parameters(declaration->parameters);
    const char *parameters = declare_parameters(&frame, declaration, function);
    translate_block(&frame, declaration->body);
    function->result = frame.has_returned ? frame.result : plain_type(TYPE_NOTHING);
    function->effects = frame.effects | EFFECT_RUN;
    function->slots = frame.slots;
    if (function->result.kind > TYPE_NOTHING && !always_returns(declaration->body))
        complain(generator, declaration->position,
                 "'%s' can reach its end without returning a value", declaration->name);
    if (declaration->exported && function->effects & (EFFECT_SITE | EFFECT_STATE))
        complain(generator, declaration->position,
                 "an exported function cannot use shared variables or belong to a relocation");
    emit_function(generator, declaration, function, parameters, &body);
    end_declaration(generator, declaration, function);
    return function;
}

bool is_arithmetic(const struct function *function) {
    for (size_t i = 0; i < function->parameter_count; i++)
        if (!is_numeric(function->parameters[i]))
            return false;
    return is_numeric(function->result) &&
           !(function->effects & ~(unsigned)(EFFECT_RUN | EFFECT_INPUT));
}

bool has_arguments(struct frame *frame, const struct expr *call, size_t count) {
    return count_exprs(call->items) == count ||
           complain(frame->generator, call->position, "'%s' takes %zu argument%s, not %zu",
                    call->name, count, count == 1 ? "" : "s", count_exprs(call->items));
}

static struct value call_function(struct frame *frame, const struct function *function,
                                  const struct expr *call) {
    if (!has_arguments(frame, call, function->parameter_count))
        return bad_value();
    const char *arguments = "run";
    const struct type *type = function->parameters;
    for (const struct expr *each = call->items; each; each = each->next, type++)
        arguments =
            lw_format(frame->arena, "%s, %s", arguments,
                      c_bare(frame->arena, convert(frame, translate(frame, each), *type, each).c));
    use_effects(frame, call->position, call->name, function->effects & ~(unsigned)EFFECT_CHANGE);
    frame->effects |= function->effects & EFFECT_CHANGE;
    frame->slots |= function->slots;
    return make_value(frame, function->result, "%s(%s)", function->c, arguments);
}

static void complain_of_call(struct frame *frame, const struct expr *call) {
    struct lw_spelling spelling = {.wanted = lw_text_of(call->name)};
    EACH_DECLARATION(function, frame->generator, DECLARE_FUNCTION) {
        lw_spelling_offer(&spelling, lw_text_of(function->name));
    }
    offer_builtins(&spelling);
    complain_undeclared(frame->generator, call,
                        lw_format(frame->arena, "there is no function called '%s'", call->name),
                        &spelling);
}

struct value translate_call(struct frame *frame, const struct expr *expr) {
    struct generator *generator = frame->generator;
    struct declaration *declaration = find_declaration(generator, expr->name, DECLARE_FUNCTION);
    if (declaration) {
        const struct function *function = resolve_function(generator, declaration, expr->position);
        return function ? call_function(frame, function, expr) : bad_value();
    }
    declaration = find_declaration(generator, expr->name, DECLARE_FORMAT);
    if (declaration && count_exprs(expr->items) == 1)
        return format_at_site(frame, resolve_format(generator, declaration, expr->position),
                              expr->items, expr->position);
    declaration = find_declaration(generator, expr->name, DECLARE_STUB);
    if (declaration)
        return use_stub(frame, declaration, expr);
    struct value value = bad_value();
    if (find_declaration(generator, expr->name, DECLARE_RULE_PART))
        complain(generator, expr->position, "'%s' gives no value, so it must be a statement",
                 expr->name);
    else if (!translate_builtin(frame, expr, &value))
        complain_of_call(frame, expr);
    return value;
}
