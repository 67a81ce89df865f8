/* The built-in functions and actions. */
#include "base/integer.h"
#include "gen/format.h"
#include "gen/function.h"
#include "gen/lookups.h"
#include "gen/model.h"
#include "gen/record.h"
#include "gen/rule.h"

enum { MOST_ARGUMENTS = 4 };

/* `types` has a letter for the result and then one for each parameter: n number, y truth, t text,
 * c cells, f fixup, p property, - nothing. In `c`, $1 is an argument, $L the line, $C the charset.
 */
struct builtin {
    const char *name;
    const char *types;
    const char *c;
    unsigned effects;
};

enum {
    BUILDS = EFFECT_BUILD | EFFECT_CHANGE,
    WRITES = EFFECT_OUTPUT | EFFECT_FILE | EFFECT_CHANGE,
    MARKS = EFFECT_SITE | EFFECT_MARK | EFFECT_CHANGE,
};

static const struct builtin builtins[] = {
    {"align", "nnn", "lw_align_up($1, $2)", 0},
    {"apply", "-nfn", "lw_apply(run, $L, $1, $2, $3)",
     EFFECT_FILE | EFFECT_CONTENTS | EFFECT_CHANGE},
    {"bits", "nc", "lw_view_bits($1)", 0},
    {"calls", "-n", "lw_site_mark(lw_site_of(run), LW_REFERENCE_CALL, $1)", MARKS},
    {"cells", "cc", "$1", 0},
    {"characters", "tnn", "lw_unpack_text(run, $L, $1, $2)", 0},
    {"code", "nt", "lw_pack_text(run, $L, $1)", 0},
    {"count", "nc", "lw_view_count($1)", 0},
    {"decimal", "tn", "lw_text_of_number(run, $1, 10)", 0},
    {"digits", "tnnn", "lw_text_of_digits(run, $L, $1, $2, $3)", 0},
    {"drop", "-nn", "lw_site_drop(lw_site_of(run), $L, $1, $2)",
     EFFECT_SITE | EFFECT_RULE | EFFECT_LATE | EFFECT_DROP | EFFECT_CHANGE},
    {"extend", "nnn", "lw_extend($1, $2)", 0},
    {"fill", "-nnnn", "lw_fill(run, $L, $1, $2, $3, $4)", BUILDS},
    {"find", "ntt", "(uint64_t)lw_text_find($1, $2)", 0},
    {"follow", "n", "lw_site_follow(lw_site_of(run), $L)",
     EFFECT_SITE | EFFECT_FOLLOW | EFFECT_CHANGE},
    {"inflate", "ccn", "lw_view_inflate(run, $L, $1, $2)", 0},
    {"is_number", "ytn", "lw_text_is_number($1, $2)", 0},
    {"items", "ccn", "lw_view_items(run, $L, $1, $2)", 0},
    {"jumps", "-n", "lw_site_mark(lw_site_of(run), LW_REFERENCE_JUMP, $1)", MARKS},
    {"label_before", "tt", "lw_site_label_before(lw_site_of(run), $L, $1)",
     EFFECT_SITE | EFFECT_RULE},
    {"max", "nnn", "lw_max($1, $2)", 0},
    {"may_rewrite", "y", "!lw_site_of(run)->keeps_code", EFFECT_SITE},
    {"min", "nnn", "lw_min($1, $2)", 0},
    {"number", "ntn", "lw_text_to_number(run, $L, $1, $2)", 0},
    {"offset", "nc", "lw_view_offset($1)", 0},
    {"place", "-n", "lw_place_section(run, $L, $1)", WRITES},
    {"position", "n", "lw_output_position(run)", EFFECT_OUTPUT},
    {"property", "pt", "lw_find_property(run, $1)", EFFECT_MODULE},
    {"reverse", "cc", "lw_view_reverse(run, $L, $1)", 0},
    {"seek", "-n", "lw_seek(run, $L, $1)", WRITES},
    {"size", "nc", "lw_view_size($1)", 0},
    {"skip", "-", "lw_site_skip(lw_site_of(run))", EFFECT_SITE | EFFECT_SKIP | EFFECT_CHANGE},
    {"starts", "ytt", "lw_text_starts($1, $2)", 0},
    {"store", "-nnc", "lw_store(run, $L, $1, $2, $3)", BUILDS},
    {"string", "tcn", "lw_string_at(run, $L, $1, $2)", 0},
    {"sum", "nc", "lw_view_sum(run, $L, $1)", 0},
    {"text", "tc", "lw_decode_text(run, $1, $C)", 0},
    {"together", "yn", "lw_site_vote(lw_site_of(run), !lw_equal($1, 0))",
     EFFECT_SITE | EFFECT_RULE | EFFECT_LATE | EFFECT_VOTE},
};

static struct type letter_type(char letter) {
    switch (letter) {
    case 't':
        return plain_type(TYPE_TEXT);
    case 'c':
        return plain_type(TYPE_CELLS);
    case 'f':
    case 'p':
        return (struct type){.kind = TYPE_OBJECT,
                             .model = find_model_kind(letter == 'f' ? "fixup" : "property")};
    case '-':
        return plain_type(TYPE_NOTHING);
    default:
        return plain_type(TYPE_NUMBER);
    }
}

static const char *expand(struct frame *frame, const char *pattern, const struct value *arguments,
                          struct lw_position position) {
    const char *text = "";
    for (const char *mark; (mark = strchr(pattern, '$')); pattern = mark + 2) {
        const char *part = mark[1] == 'L'   ? c_line(frame->generator, position)
                           : mark[1] == 'C' ? frame->generator->machine.charset->c
                                            : arguments[mark[1] - '1'].c;
        text = lw_format(frame->arena, "%s%.*s%s", text, (int)(mark - pattern), pattern, part);
    }
    return lw_format(frame->arena, "%s%s", text, pattern);
}

static struct value fold_code(struct frame *frame, const struct expr *call, const char *string) {
    const struct charset *charset = frame->generator->machine.charset;
    uint64_t packed = 0;
    unsigned bits = 0;
    for (struct lw_text text = lw_text_of(string); text.size; bits += charset->bits) {
        uint64_t code = 0;
        if (!take_code(charset, &text, &code) || bits + charset->bits > 64) {
            complain(frame->generator, call->items->position,
                     "this is not 64 bits or fewer of the character set %s", charset->name);
            return bad_value();
        }
        packed = packed << charset->bits | code;
    }
    return number_constant(frame->arena, packed);
}

static bool fold(struct frame *frame, const struct expr *call, const struct value *arguments,
                 struct value *result) {
    static const struct {
        const char *name;
        uint64_t (*compute)(uint64_t, uint64_t);
    } foldable[] = {
        {"align", lw_align_up}, {"extend", lw_extend}, {"max", lw_max}, {"min", lw_min}};
    if (same(call->name, "code") && arguments[0].is_constant) {
        *result = fold_code(frame, call, arguments[0].text);
        return true;
    }
    for (size_t i = 0; i < LW_COUNT(foldable); i++) {
        if (same(call->name, foldable[i].name) && arguments[0].is_constant &&
            arguments[1].is_constant) {
            *result = number_constant(
                frame->arena, foldable[i].compute(arguments[0].number, arguments[1].number));
            return true;
        }
    }
    return false;
}

/* size, count and cells of text that is not a field, and so has no codes yet. */
static bool measure_text(struct frame *frame, const struct expr *call, struct value text,
                         struct value *result) {
    const struct type number = plain_type(TYPE_NUMBER);
    const char *codes = expand(frame, "lw_encode_text(run, $L, $1, $C)", &text, call->position);
    if (same(call->name, "size"))
        *result = text.is_constant ? number_constant(frame->arena, strlen(text.text))
                                   : make_value(frame, number, "(uint64_t)%s.size", text.c);
    else if (same(call->name, "count"))
        *result = make_value(frame, number, "lw_view_count(%s)", codes);
    else if (same(call->name, "cells"))
        *result = make_value(frame, plain_type(TYPE_CELLS), "%s", codes);
    else
        return false;
    return true;
}

/* The meanings of size, count and cells for what is not simply cells. */
static bool measure(struct frame *frame, const struct expr *call, struct value subject,
                    struct value *result) {
    const struct type number = plain_type(TYPE_NUMBER);
    enum type_kind kind = subject.type.kind;
    bool is_count = same(call->name, "count");
    if (is_count && kind == TYPE_LIST)
        *result =
            make_value(frame, number, "count__%s(run, %s)", subject.type.record->name, subject.c);
    else if (is_count && kind == TYPE_COLLECTION)
        *result = collection_count(frame, subject);
    else if (same(call->name, "size") && kind == TYPE_BUFFER)
        *result = make_value(frame, number, "lw_writer_size(run, %s)", subject.c);
    else
        return kind == TYPE_TEXT && !subject.codes && measure_text(frame, call, subject, result);
    return true;
}

static struct value call_builtin(struct frame *frame, const struct builtin *builtin,
                                 const struct expr *call) {
    struct value arguments[MOST_ARGUMENTS] = {0};
    struct value result = bad_value();
    size_t count = 0;
    bool bad = false;
    for (const struct expr *each = call->items; each; each = each->next, count++) {
        arguments[count] = translate(frame, each);
        if (!count && measure(frame, call, arguments[0], &result))
            return result;
        arguments[count] =
            convert(frame, arguments[count], letter_type(builtin->types[count + 1]), each);
        bad |= arguments[count].type.kind == TYPE_BAD;
    }
    if (same(call->name, "property"))
        note_property(frame->generator, call->items, false);
    if (bad || fold(frame, call, arguments, &result))
        return result;
    use_effects(frame, call->position, call->name,
                (builtin->effects | EFFECT_RUN) & ~(unsigned)EFFECT_CHANGE);
    frame->effects |= builtin->effects;
    result = make_value(frame, letter_type(builtin->types[0]), "%s",
                        expand(frame, builtin->c, arguments, call->position));
    result.is_condition = builtin->types[0] == 'y';
    return result;
}

/* size(Name) and bits(Name) of a record or format whose size is fixed. */
static bool measure_declaration(struct frame *frame, const struct expr *call,
                                struct value *result) {
    struct generator *generator = frame->generator;
    const struct expr *name = call->items;
    if ((!same(call->name, "size") && !same(call->name, "bits")) || name->kind != EXPR_NAME ||
        find_variable(frame, name->name) ||
        (frame->record && find_field(frame->record, name->name)))
        return false;
    struct declaration *declaration = find_declaration(generator, name->name, DECLARE_FORMAT);
    uint64_t bits = 0;
    unsigned cell = generator->machine.file_cell;
    if (declaration) {
        const struct format *format = resolve_format(generator, declaration, name->position);
        bits = format ? format->bits : 0;
        cell = format ? format->space.cell : cell;
    } else if (find_declaration(generator, name->name, DECLARE_RECORD)) {
        const struct record *record = find_record(generator, name, "record");
        if (record && record->bits == VARIABLE_SIZE)
            complain(generator, name->position, "the size of %s is not fixed", name->name);
        bits = record ? record->bits : 0;
    } else {
        return false;
    }
    *result =
        number_constant(frame->arena, same(call->name, "bits") ? bits : (bits + cell - 1) / cell);
    return true;
}

static struct value call_clear(struct frame *frame, const struct expr *call) {
    struct value subject = translate(frame, call->items);
    if (subject.type.kind != TYPE_TABLE)
        subject = convert(frame, subject, plain_type(TYPE_BUFFER), call->items);
    frame->effects |= EFFECT_CHANGE;
    return make_value(frame, plain_type(TYPE_NOTHING), "lw_%s_clear(%s)",
                      subject.type.kind == TYPE_TABLE ? "table" : "writer", subject.c);
}

static struct value call_defer(struct frame *frame, const struct expr *call) {
    enum {
        ALLOWED = EFFECT_RUN | EFFECT_INPUT | EFFECT_MODULE | EFFECT_CONTENTS | EFFECT_FIXUP |
                  EFFECT_CHANGE
    };
    struct generator *generator = frame->generator;
    const struct expr *name = call->items->next;
    struct value section = translate_as(frame, call->items, TYPE_NUMBER);
    struct value cells = translate_as(frame, name->next, TYPE_CELLS);
    struct declaration *declaration =
        name->kind == EXPR_NAME ? find_declaration(generator, name->name, DECLARE_FUNCTION) : NULL;
    const struct function *function =
        declaration ? resolve_function(generator, declaration, name->position) : NULL;
    if (!function || function->parameter_count != 1 || function->parameters[0].kind != TYPE_CELLS ||
        function->result.kind != TYPE_NOTHING) {
        complain(generator, start_of(name),
                 "this must name a function of cells that returns nothing");
        return bad_value();
    }
    struct frame deferred = make_frame(generator, NULL, "defer", ALLOWED);
    use_effects(&deferred, name->position, name->name, function->effects);
    use_effects(frame, call->position, call->name, EFFECT_RUN | EFFECT_BUILD);
    frame->effects |= EFFECT_CHANGE;
    return make_value(frame, plain_type(TYPE_NOTHING), "lw_defer(run, %s, %s, %s, %s)",
                      c_line(generator, call->position), section.c, function->c, cells.c);
}

static struct value call_need(struct frame *frame, const struct expr *call) {
    const struct expr *name = call->items;
    struct declaration *slot = name->kind == EXPR_NAME
                                   ? find_declaration(frame->generator, name->name, DECLARE_SLOT)
                                   : NULL;
    if (!slot) {
        complain(frame->generator, start_of(name), "this must name a slot");
        return bad_value();
    }
    return make_value(frame, plain_type(TYPE_NOTHING), "(void)%s",
                      use_slot(frame, slot, name->position).c);
}

static struct value call_fits(struct frame *frame, const struct expr *call) {
    struct generator *generator = frame->generator;
    const struct expr *name = call->items;
    struct declaration *declaration =
        name->kind == EXPR_FIELD && name->left->kind == EXPR_NAME
            ? find_declaration(generator, name->left->name, DECLARE_FORMAT)
            : NULL;
    if (!declaration)
        complain(generator, start_of(name), "this must name a field of a format, as format.field");
    const struct format *format =
        declaration ? resolve_format(generator, declaration, name->position) : NULL;
    const struct format_field *field =
        format ? require_format_field(generator, format, name->name, name->position) : NULL;
    struct value value = translate_as(frame, name->next, TYPE_NUMBER);
    if (!field || value.type.kind == TYPE_BAD)
        return bad_value();
    if (value.is_constant)
        return number_constant(frame->arena, field_holds(field, value.number));
    return condition_value(frame, "lw_within(%s, (struct lw_limits)%s)",
                           c_bare(frame->arena, value.c), c_limits(frame->arena, field));
}

/* Those whose arguments are not plain values. */
static const struct {
    const char *name;
    size_t argument_count;
    struct value (*translate)(struct frame *frame, const struct expr *call);
} specials[] = {{"clear", 1, call_clear},
                {"defer", 3, call_defer},
                {"fits", 2, call_fits},
                {"need", 1, call_need}};

bool translate_builtin(struct frame *frame, const struct expr *call, struct value *result) {
    for (size_t i = 0; i < LW_COUNT(specials); i++) {
        if (!same(specials[i].name, call->name))
            continue;
        if (has_arguments(frame, call, specials[i].argument_count))
            *result = specials[i].translate(frame, call);
        return true;
    }
    for (size_t i = 0; i < LW_COUNT(builtins); i++) {
        if (!same(builtins[i].name, call->name))
            continue;
        if (has_arguments(frame, call, strlen(builtins[i].types) - 1) &&
            !measure_declaration(frame, call, result))
            *result = call_builtin(frame, &builtins[i], call);
        return true;
    }
    return false;
}

void offer_builtins(struct lw_spelling *spelling) {
    for (size_t i = 0; i < LW_COUNT(specials); i++)
        lw_spelling_offer(spelling, lw_text_of(specials[i].name));
    for (size_t i = 0; i < LW_COUNT(builtins); i++)
        lw_spelling_offer(spelling, lw_text_of(builtins[i].name));
}
