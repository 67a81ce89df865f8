/* Blocks, names, branches and returns.
 *
 * A relocation is translated a second time for scanning, before addresses are known. Then whatever
 * depends on an address is left out, and only the slots that it would use are asked for. */
#include "gen/function.h"
#include "gen/model.h"

struct variable *declare_variable(struct frame *frame, const char *name, struct type type,
                                  struct lw_position position) {
    if (find_variable(frame, name))
        complain(frame->generator, position, "'%s' is already a name here", name);
    bool by_pointer =
        type.kind == TYPE_RECORD || type.kind == TYPE_TABLE || type.kind == TYPE_BUFFER;
    return add_variable(
        frame, name,
        make_value(frame, type, "%s%s", by_pointer ? "&" : "", c_variable(frame->generator, name)));
}

/* What one statement's expressions use, apart from what came before it. */
struct uses {
    unsigned outer_effects, outer_slots;
};

static struct uses begin_uses(struct frame *frame) {
    struct uses uses = {frame->effects, frame->slots};
    frame->effects = frame->slots = 0;
    return uses;
}

/* True if, while scanning, the statement cannot be run. */
static bool end_uses(struct frame *frame, struct uses uses) {
    bool late = frame->scanning && frame->effects & EFFECT_LATE;
    if (frame->scanning && frame->slots)
        emit(frame->code, "site->need(site, 0x%x);", frame->slots);
    frame->effects |= uses.outer_effects;
    frame->slots |= uses.outer_slots;
    return late;
}

static void complain_of_lateness(struct frame *frame, const struct statement *statement) {
    complain(frame->generator, statement->position,
             "'follow', 'calls' and 'jumps' are needed before layout, so they cannot depend on an "
             "address, a 'var' or a loop");
}

static bool can_be_kept(struct type type) {
    return type.kind != TYPE_NOTHING && type.kind != TYPE_COLLECTION && type.kind != TYPE_FORMAT &&
           type.kind != TYPE_TABLE && type.kind != TYPE_BUFFER &&
           (type.kind != TYPE_OBJECT || type.model->readable);
}

/* The value in the form in which a variable or a result holds it. */
static struct value kept_value(struct frame *frame, const struct expr *expr) {
    struct value value = translate_action(frame, expr);
    if (value.type.kind == TYPE_BUFFER)
        return convert(frame, value, plain_type(TYPE_CELLS), expr);
    if (can_be_kept(value.type))
        return convert(frame, value, value.type, expr);
    complain(frame->generator, start_of(expr), "this is %s, which cannot be kept",
             type_name(frame->generator, value.type));
    return bad_value();
}

static void translate_definition(struct frame *frame, const struct statement *statement) {
    struct uses uses = begin_uses(frame);
    struct value value =
        statement->value ? kept_value(frame, statement->value)
                         : (struct value){.type = resolve_type(frame->generator, statement->type)};
    bool assignable = statement->kind == STATEMENT_VAR;
    if (frame->effects & EFFECT_FOLLOW && (frame->unsure || assignable))
        complain_of_lateness(frame, statement);
    bool late = end_uses(frame, uses) || (frame->scanning && assignable);
    struct variable *variable =
        declare_variable(frame, statement->name, value.type, statement->position);
    variable->assignable = assignable;
    variable->late = late;
    if (value.is_constant && !assignable) {
        variable->value = value;
    } else if (!late) {
        const char *nothing = is_numeric(value.type) ? "0" : "{0}";
        emit(frame->code, "LW_UNUSED %s %s = %s;", c_type(value.type),
             c_variable(frame->generator, statement->name),
             value.c ? c_contents(frame, value) : nothing);
    }
}

static void translate_both_branches(struct frame *frame, const struct statement *statement) {
    bool unsure = frame->unsure;
    frame->unsure = true;
    emit(frame->code, "{");
    translate_block(frame, statement->body);
    emit(frame->code, "}");
    emit(frame->code, "{");
    translate_block(frame, statement->otherwise);
    emit(frame->code, "}");
    frame->unsure = unsure;
}

static void translate_if(struct frame *frame, const struct statement *statement) {
    struct uses uses = begin_uses(frame);
    struct value condition = translate_condition(frame, statement->value);
    if (end_uses(frame, uses)) {
        translate_both_branches(frame, statement);
        return;
    }
    if (condition.is_constant) {
        emit(frame->code, "{");
        translate_block(frame, condition.number ? statement->body : statement->otherwise);
        emit(frame->code, "}");
        return;
    }
    uint64_t cursor = frame->cursor;
    emit(frame->code, "if (%s) {", c_bare(frame->arena, condition.c));
    translate_block(frame, statement->body);
    if (statement->otherwise) {
        frame->cursor = cursor;
        emit(frame->code, "} else {");
        translate_block(frame, statement->otherwise);
    }
    emit(frame->code, "}");
}

static struct value returned_value(struct frame *frame, const struct statement *statement) {
    struct value value = statement->value ? kept_value(frame, statement->value)
                                          : (struct value){.type = plain_type(TYPE_NOTHING)};
    if (statement->value && (!frame->may_return_value || value.type.kind == TYPE_RECORD)) {
        complain(frame->generator, statement->position, "%s cannot return %s", frame->what,
                 type_name(frame->generator, value.type));
        return bad_value();
    }
    if (!frame->has_returned)
        frame->result = value.type;
    frame->has_returned = true;
    if (statement->value)
        return convert(frame, value, frame->result, statement->value);
    if (frame->result.kind > TYPE_NOTHING)
        complain(frame->generator, statement->position, "this must return %s",
                 type_name(frame->generator, frame->result));
    return value;
}

static void translate_return(struct frame *frame, const struct statement *statement) {
    struct value value = returned_value(frame, statement);
    if (frame->outputs)
        complain(frame->generator, statement->position,
                 "'return' cannot leave a block that collects output");
    if (frame->unsure)
        return;
    const char *result = value.c ? c_bare(frame->arena, value.c) : NULL;
    if (frame->returns_truth && result)
        result = lw_format(frame->arena, "!lw_equal(%s, 0)", result);
    if (frame->outer_place && result) {
        const char *name = temporary(frame, "result");
        emit(frame->code, "%s %s = %s;", c_type(value.type), name, result);
        result = name;
    }
    if (frame->outer_place)
        emit(frame->code, "run->place = %s.outer;", frame->outer_place);
    emit(frame->code, "return%s%s;", result ? " " : "", result ? result : "");
}

void emit_requirement(struct frame *frame, const struct expr *condition,
                      const struct expr *message) {
    struct value holds =
        condition ? translate_condition(frame, condition) : number_constant(frame->arena, 0);
    struct value text = translate_as(frame, message, TYPE_TEXT);
    if (holds.is_constant && holds.number)
        return;
    if (!holds.is_constant)
        emit(frame->code, "if (!%s)", holds.c);
    emit(frame->code, "%slw_refuse(run, %s, %s);", holds.is_constant ? "" : "    ",
         c_line(frame->generator, message->position), text.c);
}

static void translate_call_statement(struct frame *frame, const struct statement *statement) {
    struct value value = translate_action(frame, statement->value);
    if (value.type.kind > TYPE_NOTHING && !(frame->effects & EFFECT_CHANGE))
        complain(frame->generator, statement->position, "the result of '%s' is not used",
                 statement->value->name);
    emit(frame->code, "%s;", value.c);
}

static void translate_simple(struct frame *frame, const struct statement *statement) {
    switch (statement->kind) {
    case STATEMENT_ASSIGN:
        translate_assignment(frame, statement);
        break;
    case STATEMENT_DO:
        translate_call_statement(frame, statement);
        break;
    case STATEMENT_FOR:
        translate_for(frame, statement);
        break;
    case STATEMENT_WHILE:
        translate_while(frame, statement);
        break;
    case STATEMENT_REQUIRE:
        emit_requirement(frame, statement->value, statement->target);
        break;
    case STATEMENT_WARNING:
        emit(frame->code, "lw_caution(run, %s, %s);", c_line(frame->generator, statement->position),
             translate_as(frame, statement->target, TYPE_TEXT).c);
        break;
    case STATEMENT_PUT:
        translate_put(frame, statement);
        break;
    case STATEMENT_PUT_FIELDS:
        translate_put_fields(frame, statement);
        break;
    case STATEMENT_INTO:
        translate_into(frame, statement);
        break;
    default:
        if (!frame->loops)
            complain(frame->generator, statement->position, "'%s' must be inside a loop",
                     statement->name);
        emit(frame->code, "%s;", statement->name);
    }
}

/* Of the statements that do something, scanning keeps only those that move among the fixups or mark
 * one, and a `skip` only if it is sure to happen. */
static void scan_simple(struct frame *frame, const struct statement *statement) {
    struct code *code = frame->code;
    struct code dropped = {.arena = frame->arena, .depth = code->depth};
    struct uses uses = begin_uses(frame);
    frame->code = &dropped;
    translate_simple(frame, statement);
    frame->code = code;
    if (frame->effects & EFFECTS_OF_SCAN && statement->kind == STATEMENT_DO && !frame->unsure &&
        !(frame->effects & EFFECT_LATE))
        append_code(code, &dropped);
    else if (frame->effects & (EFFECT_FOLLOW | EFFECT_MARK))
        complain_of_lateness(frame, statement);
    end_uses(frame, uses);
}

/* An argument is worked out once, under a name that nothing in the part can hide. */
static struct variable *pass_argument(struct frame *frame, const struct parameter *parameter,
                                      const struct expr *argument, struct variable *others) {
    struct uses uses = begin_uses(frame);
    struct value value = translate_as(frame, argument, TYPE_NUMBER);
    struct variable *variable = LW_NEW(frame->arena, struct variable);
    *variable = (struct variable){others, parameter->name, value, false, end_uses(frame, uses)};
    if (parameter->type)
        complain(frame->generator, parameter->position,
                 "a part of a relocation takes only numbers");
    if (!value.is_constant && !variable->late) {
        variable->value.c = temporary(frame, "argument");
        emit(frame->code, "LW_UNUSED const uint64_t %s = %s;", variable->value.c,
             c_bare(frame->arena, value.c));
    }
    return variable;
}

static bool can_use_part(struct frame *frame, const struct declaration *part,
                         const struct expr *call) {
    enum { MOST_PARTS_USED = 10000 };
    struct generator *generator = frame->generator;
    if (!frame->is_rule)
        return complain(generator, call->position,
                        "'%s' is a part of a relocation, and cannot be used in %s", part->name,
                        frame->what);
    if (part->progress == PROGRESS_STARTED)
        return complain(generator, call->position, "'%s' refers to itself", part->name);
    if (++generator->parts_used > MOST_PARTS_USED)
        return generator->parts_used == MOST_PARTS_USED + 1 &&
               complain(generator, call->position,
                        "parts of relocations are used more than %d times", MOST_PARTS_USED);
    return has_arguments(frame, call, count_parameters(part->parameters));
}

/* A part is written out in place, so that scanning sees through it as through the rule itself. */
static void translate_part(struct frame *frame, struct declaration *part, const struct expr *call) {
    if (!can_use_part(frame, part, call))
        return;
    struct variable *outer = frame->variables;
    struct variable *given = NULL;
    const struct expr *argument = call->items;
    emit(frame->code, "{");
    for (const struct parameter *each = part->parameters; each; each = each->next) {
        given = pass_argument(frame, each, argument, given);
        argument = argument->next;
    }
    part->progress = PROGRESS_STARTED;
    frame->variables = given;
    translate_block(frame, part->body);
    frame->variables = outer;
    part->progress = PROGRESS_DONE;
    emit(frame->code, "}");
}

static void translate_statement(struct frame *frame, const struct statement *statement) {
    struct declaration *part =
        statement->kind == STATEMENT_DO && statement->value->kind == EXPR_CALL
            ? find_declaration(frame->generator, statement->value->name, DECLARE_RULE_PART)
            : NULL;
    unsigned outer = frame->effects;
    frame->effects = 0;
    if (part)
        translate_part(frame, part, statement->value);
    else if (statement->kind == STATEMENT_LET || statement->kind == STATEMENT_VAR)
        translate_definition(frame, statement);
    else if (statement->kind == STATEMENT_IF)
        translate_if(frame, statement);
    else if (statement->kind == STATEMENT_RETURN)
        translate_return(frame, statement);
    else if (frame->scanning)
        scan_simple(frame, statement);
    else
        translate_simple(frame, statement);
    frame->effects |= outer;
}

void translate_block(struct frame *frame, const struct statement *statements) {
    if (!statements)
        return;
    descend(frame->generator, statements->position);
    struct variable *outer = frame->variables;
    for (const struct statement *statement = statements; statement; statement = statement->next)
        translate_statement(frame, statement);
    frame->variables = outer;
    frame->generator->depth--;
}
