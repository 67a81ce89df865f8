/* Literals, names and constants; and the way into every other kind of expression. */
#include "base/spelling.h"
#include "gen/format.h"
#include "gen/hiding.h"
#include "gen/model.h"
#include "gen/record.h"
#include "gen/rule.h"

/* Made-up relocation codes lie above any that a format is likely to use. */
enum { FIRST_MADE_UP_CODE = 0x40000000 };

static struct value translate_part(struct frame *frame, const struct expr *part) {
    struct value value = translate(frame, part);
    if (!is_numeric(value.type))
        return convert(frame, value, plain_type(TYPE_TEXT), part);
    unsigned radix = frame->generator->machine.radix;
    value = convert(frame, value, plain_type(TYPE_NUMBER), part);
    if (value.is_constant)
        return text_constant(frame->arena,
                             lw_number_text(frame->arena, (int64_t)value.number, radix));
    return make_value(frame, plain_type(TYPE_TEXT), "lw_text_of_number(run, %s, %u)", value.c,
                      radix);
}

/* Constants that each repeat the one before would otherwise double until memory ran out. */
enum { LONGEST_TEXT = 4095 };

static struct value translate_join(struct frame *frame, const struct expr *expr) {
    const char *parts = "";
    const char *constant = "";
    for (const struct expr *part = expr->items; part; part = part->next) {
        struct value value = translate_part(frame, part);
        if (value.type.kind == TYPE_BAD)
            return value;
        parts = lw_format(frame->arena, "%s%s%s", parts, *parts ? ", " : "", value.c);
        constant = constant && value.is_constant
                       ? lw_format(frame->arena, "%s%s", constant, value.text)
                       : NULL;
        if (constant && strlen(constant) > LONGEST_TEXT) {
            complain(frame->generator, expr->position, "a text may have at most %d bytes",
                     LONGEST_TEXT);
            return bad_value();
        }
    }
    if (constant)
        return text_constant(frame->arena, constant);
    use_effects(frame, expr->position, "{", EFFECT_RUN);
    return make_value(frame, plain_type(TYPE_TEXT),
                      "lw_text_join(run, %zu, (struct lw_text[]){%s})", count_exprs(expr->items),
                      parts);
}

static struct value translate_kind(struct frame *frame, const struct expr *expr) {
    switch (expr->kind) {
    case EXPR_NUMBER:
        return number_constant(frame->arena, expr->number);
    case EXPR_TEXT:
        return text_constant(frame->arena, expr->name);
    case EXPR_JOIN:
        return translate_join(frame, expr);
    case EXPR_NAME:
        return translate_name(frame, expr);
    case EXPR_UNARY:
        return translate_unary(frame, expr);
    case EXPR_BINARY:
        return translate_binary(frame, expr);
    case EXPR_CHOICE:
        return translate_choice(frame, expr);
    case EXPR_IN:
        return translate_in(frame, expr);
    case EXPR_FIELD:
        return translate_field(frame, expr);
    case EXPR_CALL:
        return translate_call(frame, expr);
    case EXPR_INDEX:
        return translate_index(frame, expr);
    case EXPR_SLICE:
        return translate_slice(frame, expr);
    case EXPR_BITS:
        return translate_bits(frame, expr);
    case EXPR_AS:
        return translate_cast(frame, expr);
    case EXPR_NEW:
        return translate_new(frame, expr);
    case EXPR_TAKE:
        return translate_take(frame, expr);
    default:
        complain(frame->generator, expr->position, "a list or block cannot stand here");
        return bad_value();
    }
}

struct value translate_action(struct frame *frame, const struct expr *expr) {
    enum { LONGEST_C = 4 << 20 };
    descend(frame->generator, expr->position);
    struct value value = translate_kind(frame, expr);
    frame->generator->depth--;
    /* The C of `in` and of a slice repeats an operand, so nesting them doubles it each time. */
    if (strnlen(value.c, LONGEST_C + 1) > LONGEST_C) {
        complain(frame->generator, expr->position,
                 "this comes to more than %d MiB of C; give a part of it a name with 'let'",
                 LONGEST_C >> 20);
        value = bad_value();
    }
    frame->generator->faults += value.type.kind == TYPE_BAD;
    return value;
}

/* C leaves the order of operands open, so nothing inside an expression may change anything. */
struct value translate(struct frame *frame, const struct expr *expr) {
    unsigned outer = frame->effects;
    frame->effects = 0;
    struct value value = translate_action(frame, expr);
    if (frame->effects & EFFECT_CHANGE)
        complain(frame->generator, expr->position,
                 "'%s' changes something, so it must be a statement or the whole right side of one",
                 expr->name);
    frame->effects = outer | (frame->effects & ~(unsigned)EFFECT_CHANGE);
    return value;
}

struct value translate_as(struct frame *frame, const struct expr *expr, enum type_kind kind) {
    return convert(frame, translate(frame, expr), plain_type(kind), expr);
}

struct value translate_condition(struct frame *frame, const struct expr *expr) {
    struct value value = translate(frame, expr);
    if (value.is_condition)
        return value;
    value = convert(frame, value, plain_type(TYPE_NUMBER), expr);
    if (value.is_constant || value.type.kind == TYPE_BAD)
        return value.is_constant ? number_constant(frame->arena, value.number != 0) : value;
    /* A compiler would warn that (x | 1) != 0 is always true. */
    return condition_value(frame, strpbrk(value.c, "|&") ? "(!lw_equal(%s, 0))" : "(%s != 0)",
                           value.c);
}

static struct value translate_constant(struct generator *generator, const struct expr *expr) {
    struct frame frame = make_frame(generator, NULL, "a constant", 0);
    size_t faults = generator->faults;
    struct value value = translate(&frame, expr);
    if (value.is_constant)
        return value;
    if (generator->faults == faults)
        complain(generator, start_of(expr), "this must be a constant");
    return bad_value();
}

static struct value constant_of_kind(struct generator *generator, const struct expr *expr,
                                     enum type_kind kind) {
    struct frame frame = make_frame(generator, NULL, "a constant", 0);
    return convert(&frame, translate_constant(generator, expr), plain_type(kind), expr);
}

bool constant_number(struct generator *generator, const struct expr *expr, uint64_t *number) {
    struct value value = constant_of_kind(generator, expr, TYPE_NUMBER);
    if (value.is_constant)
        *number = value.number;
    return value.is_constant;
}

bool constant_between(struct generator *generator, const struct expr *expr, const char *what,
                      uint64_t least, uint64_t most, uint64_t *number) {
    uint64_t value = 0;
    if (!constant_number(generator, expr, &value))
        return false;
    if (value < least || value > most)
        return complain(generator, start_of(expr), "%s is %lld; allowed %llu..%llu", what,
                        (long long)value, (unsigned long long)least, (unsigned long long)most);
    *number = value;
    return true;
}

const char *constant_text(struct generator *generator, const struct expr *expr) {
    return constant_of_kind(generator, expr, TYPE_TEXT).text;
}

static struct value relocation_code(struct generator *generator,
                                    const struct declaration *relocation) {
    uint64_t code = FIRST_MADE_UP_CODE + relocation->index;
    if (relocation->value)
        constant_between(generator, relocation->value, "a relocation's code", 0, UINT32_MAX - 1,
                         &code);
    return number_constant(generator->arena, code);
}

struct value resolve_constant(struct generator *generator, struct declaration *declaration,
                              struct lw_position use) {
    if (begin_declaration(generator, declaration, use)) {
        struct value value = declaration->kind == DECLARE_RELOCATION
                                 ? relocation_code(generator, declaration)
                             : declaration->kind == DECLARE_CONST
                                 ? translate_constant(generator, declaration->value)
                                 : constant_of_kind(generator, declaration->value, TYPE_NUMBER);
        /* A constant declared twice has been reported, and an enum member may be any text. */
        if (value.type.kind == TYPE_NUMBER &&
            find_declaration(generator, declaration->name, declaration->kind) == declaration &&
            same(c_word(generator->arena, declaration->name), declaration->name)) {
            const char *macro =
                public_name(generator, C_MACRO, declaration->position, "%s", declaration->name);
            emit(&generator->header, "#define %s %s", macro, value.c);
            value.c = macro;
        }
        end_declaration(generator, declaration,
                        lw_duplicate(generator->arena, &value, 1, sizeof value));
    }
    return declaration->meaning ? *(struct value *)declaration->meaning : bad_value();
}

static struct value shared_variable(struct frame *frame, const struct declaration *declaration,
                                    const struct expr *use) {
    struct type type = resolve_type(frame->generator, declaration->type);
    bool by_pointer =
        type.kind == TYPE_TABLE || type.kind == TYPE_BUFFER || type.kind == TYPE_RECORD;
    use_effects(frame, use->position, use->name, EFFECT_RUN | EFFECT_STATE);
    return make_value(frame, type, "%s((struct state *)run->state)->%s", by_pointer ? "&" : "",
                      c_variable(frame->generator, declaration->name));
}

static struct value translate_declared(struct frame *frame, struct declaration *declaration,
                                       const struct expr *use) {
    switch (declaration->kind) {
    case DECLARE_CONST:
    case DECLARE_ENUM_MEMBER:
    case DECLARE_RELOCATION:
        return resolve_constant(frame->generator, declaration, use->position);
    case DECLARE_VAR:
        return shared_variable(frame, declaration, use);
    case DECLARE_FORMAT:
        return format_at_site(frame, resolve_format(frame->generator, declaration, use->position),
                              NULL, use->position);
    case DECLARE_ANCHOR:
        use_effects(frame, use->position, use->name, EFFECT_RUN | EFFECT_SITE | EFFECT_LATE);
        return make_value(frame, plain_type(TYPE_NUMBER), "lw_site_anchor(lw_site_of(run), %u)",
                          declaration->index);
    case DECLARE_SPACE:
        return number_constant(frame->arena, find_space(frame->generator, use).number);
    case DECLARE_FLAG:
        use_effects(frame, use->position, use->name, EFFECT_RUN | EFFECT_SITE);
        return make_value(frame, plain_type(TYPE_NUMBER), "(lw_site_of(run)->flags >> %u & 1)",
                          declaration->index);
    case DECLARE_SLOT:
        return use_slot(frame, declaration, use->position);
    case DECLARE_STUB:
        return use_stub(frame, declaration, use);
    default:
        complain(frame->generator, use->position, "'%s' is not a value%s", use->name,
                 declaration->kind == DECLARE_ENUM
                     ? "; a field that holds one is written 'name: BITS as Enum'"
                     : "");
        return bad_value();
    }
}

static void complain_of_name(struct frame *frame, const struct expr *expr) {
    struct lw_spelling spelling = {.wanted = lw_text_of(expr->name)};
    for (const struct variable *each = frame->variables; each; each = each->next)
        lw_spelling_offer(&spelling, lw_text_of(each->name));
    for (const struct field *each = frame->record ? frame->record->fields : NULL; each;
         each = each->next)
        lw_spelling_offer(&spelling, lw_text_of(each->name));
    for (const struct declaration *each = frame->generator->declarations; each; each = each->next)
        if (each->name)
            lw_spelling_offer(&spelling, lw_text_of(each->name));
    offer_model_names(&spelling);
    complain_undeclared(frame->generator, expr,
                        lw_format(frame->arena, "unknown name '%s'", expr->name), &spelling);
}

static bool declares(const struct member *member, const char *name) {
    while (member && !same(member->name, name) && !declares(member->members, name) &&
           !declares(member->otherwise, name))
        member = member->next;
    return member != NULL;
}

/* A machine may well have registers called A and S, or a format its own GLOBAL. In a rule the
 * letters are always the rule's; anywhere else that both could be meant, neither is guessed. A
 * built-in name that came later yields to a declared one, except in the installed parts. */
static struct value translate_shared_name(struct frame *frame, struct declaration *declaration,
                                          const struct expr *use) {
    unsigned effects = model_name_effects(use->name);
    struct value value = bad_value();
    bool is_later = is_later_model_name(use->name);
    if (!effects || effects & ~frame->allowed ||
        (is_later && !is_installed(frame->generator, use->position.source)))
        return translate_declared(frame, declaration, use);
    if (frame->patches || is_later)
        translate_model_name(frame, use, &value);
    else
        complain(frame->generator, use->position,
                 "'%s' could be the built-in name, or what is declared at %s; rename that",
                 use->name, lw_position_text(frame->arena, declaration->position));
    return value;
}

struct value translate_name(struct frame *frame, const struct expr *expr) {
    const struct variable *variable = find_variable(frame, expr->name);
    if (variable) {
        frame->effects |= variable->late ? EFFECT_LATE : 0;
        return variable->value;
    }
    const struct field *field = frame->record ? find_field(frame->record, expr->name) : NULL;
    if (field && frame->visible >> field->index & 1)
        return field_value(frame, "&record", field);
    struct declaration *declaration =
        lw_names_get(&frame->generator->names, lw_text_of(expr->name));
    if (declaration)
        return translate_shared_name(frame, declaration, expr);
    struct value value = bad_value();
    if (frame->record && declares(frame->record->declaration->members, expr->name))
        complain(frame->generator, expr->position, "'%s' is not yet known at this point of %s",
                 expr->name, frame->record->name);
    else if (!translate_model_name(frame, expr, &value))
        complain_of_name(frame, expr);
    return value;
}
