/* Frames, types and the conversions between them. */
#include "gen/value.h"

#include "gen/model.h"
#include "gen/record.h"

struct frame make_frame(struct generator *generator, struct code *code, const char *what,
                        unsigned allowed) {
    return (struct frame){.generator = generator,
                          .arena = generator->arena,
                          .code = code,
                          .what = what,
                          .allowed = allowed};
}

static const char *describe_effects(unsigned effects) {
    static const struct {
        unsigned effect;
        const char *description;
    } effect_names[] = {{EFFECT_BUILD | EFFECT_FIXUP, "adds to the module"},
                        {EFFECT_FILE, "acts on the file that is being written"},
                        {EFFECT_OUTPUT, "writes"},
                        {EFFECT_INPUT, "looks at the input file"},
                        {EFFECT_STATE, "uses a shared variable"},
                        {EFFECT_MODULE | EFFECT_CONTENTS, "looks at the module"},
                        {EFFECT_RULE | EFFECTS_OF_SCAN, "needs a fixup"},
                        {EFFECT_SYMBOL, "needs a fixup's symbol"},
                        {EFFECT_SITE | EFFECT_LATE, "belongs in a relocation, slot or template"}};
    for (size_t i = 0; i < LW_COUNT(effect_names); i++)
        if (effects & effect_names[i].effect)
            return effect_names[i].description;
    return "is only known when the linker runs";
}

void use_effects(struct frame *frame, struct lw_position position, const char *name,
                 unsigned effects) {
    unsigned refused = effects & ~frame->allowed;
    if (refused)
        complain(frame->generator, position, "'%s' %s, and cannot be used in %s", name,
                 describe_effects(refused), frame->what);
    frame->effects |= effects;
}

struct variable *find_variable(const struct frame *frame, const char *name) {
    struct variable *variable = frame->variables;
    while (variable && !same(variable->name, name))
        variable = variable->next;
    return variable;
}

struct variable *add_variable(struct frame *frame, const char *name, struct value value) {
    struct variable *variable = LW_NEW(frame->arena, struct variable);
    *variable = (struct variable){.next = frame->variables, .name = name, .value = value};
    frame->variables = variable;
    return variable;
}

const char *temporary(struct frame *frame, const char *purpose) {
    return lw_format(frame->arena, "%s__%u", purpose, ++frame->temporaries);
}

struct value make_value(struct frame *frame, struct type type, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    struct value value = {.type = type, .c = lw_format_list(frame->arena, format, arguments)};
    va_end(arguments);
    return value;
}

struct value condition_value(struct frame *frame, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    struct value value = {.type = plain_type(TYPE_NUMBER),
                          .c = lw_format_list(frame->arena, format, arguments),
                          .is_condition = true};
    va_end(arguments);
    return value;
}

struct value number_constant(struct lw_arena *arena, uint64_t number) {
    return (struct value){.type = plain_type(TYPE_NUMBER),
                          .c = c_number(arena, number),
                          .is_constant = true,
                          .number = number};
}

struct value text_constant(struct lw_arena *arena, const char *text) {
    return (struct value){.type = plain_type(TYPE_TEXT),
                          .c = lw_format(arena, "LW_TEXT(%s)", c_string(arena, text)),
                          .is_constant = true,
                          .text = text};
}

const char *c_contents(struct frame *frame, struct value value) {
    if (value.type.kind != TYPE_RECORD)
        return c_bare(frame->arena, value.c);
    return value.c[0] == '&' ? value.c + 1 : lw_format(frame->arena, "*%s", value.c);
}

const char *type_name(struct generator *generator, struct type type) {
    static const char *const names[] = {
        [TYPE_BAD] = "unknown",     [TYPE_NOTHING] = "nothing", [TYPE_NUMBER] = "a number",
        [TYPE_TEXT] = "text",       [TYPE_CELLS] = "cells",     [TYPE_TABLE] = "a table",
        [TYPE_BUFFER] = "a buffer", [TYPE_FORMAT] = "a format"};
    switch (type.kind) {
    case TYPE_RECORD:
        return lw_format(generator->arena, "a record %s", type.record->name);
    case TYPE_LIST:
        return lw_format(generator->arena, "a list of %s", type.record->name);
    case TYPE_OBJECT:
        return lw_format(generator->arena, "a %s", type.model->name);
    case TYPE_COLLECTION:
        return lw_format(generator->arena, "the %s", type.model->plural);
    default:
        return names[type.kind];
    }
}

const char *c_type(struct type type) {
    switch (type.kind) {
    case TYPE_NOTHING:
        return "void";
    case TYPE_TEXT:
        return "struct lw_text";
    case TYPE_CELLS:
        return "struct lw_view";
    case TYPE_RECORD:
        return type.record->c;
    case TYPE_LIST:
        return "struct lw_list";
    case TYPE_TABLE:
        return "struct lw_table";
    case TYPE_BUFFER:
        return "struct lw_writer";
    case TYPE_OBJECT:
        return type.model->counter ? "uint64_t" : type.model->c_struct;
    default:
        return "uint64_t";
    }
}

bool same_type(struct type a, struct type b) {
    return a.kind == b.kind && a.record == b.record && a.model == b.model;
}

bool is_numeric(struct type type) {
    return type.kind == TYPE_NUMBER || (type.kind == TYPE_OBJECT && type.model->counter);
}

struct type resolve_type(struct generator *generator, const struct expr *name) {
    static const char *const names[] = {[TYPE_NUMBER] = "number",
                                        [TYPE_TEXT] = "text",
                                        [TYPE_CELLS] = "cells",
                                        [TYPE_TABLE] = "table",
                                        [TYPE_BUFFER] = "buffer"};
    if (!name)
        return plain_type(TYPE_NUMBER);
    for (size_t i = 0; i < LW_COUNT(names) && !name->many; i++)
        if (same(names[i], name->name))
            return plain_type((enum type_kind)i);
    const struct model_kind *model = find_model_kind(name->name);
    if (model && model->readable && !name->many)
        return (struct type){.kind = TYPE_OBJECT, .model = model};
    const struct record *record = find_record(generator, name, "type");
    if (!record)
        return plain_type(TYPE_BAD);
    return (struct type){.kind = name->many ? TYPE_LIST : TYPE_RECORD, .record = record};
}

static struct value as_number(struct frame *frame, struct value value, struct type type) {
    if (value.is_condition)
        value.c = lw_format(frame->arena, "(uint64_t)%s", value.c);
    value.is_condition = false;
    value.type = type;
    return value;
}

struct value convert(struct frame *frame, struct value value, struct type type,
                     const struct expr *expr) {
    enum type_kind kind = value.type.kind;
    if (kind == TYPE_BAD || type.kind == TYPE_BAD)
        return bad_value();
    if (is_numeric(value.type) && is_numeric(type) &&
        (kind == TYPE_NUMBER || type.kind == TYPE_NUMBER || value.type.model == type.model))
        return as_number(frame, value, type);
    if (same_type(value.type, type))
        return value;
    if (type.kind == TYPE_CELLS && kind == TYPE_BUFFER)
        return make_value(frame, type, "lw_writer_view(run, %s, 0)", value.c);
    if (type.kind == TYPE_CELLS && kind == TYPE_LIST)
        return make_value(frame, type, "%s.view", value.c);
    if (type.kind == TYPE_CELLS && kind == TYPE_RECORD)
        return make_value(frame, type, "%s", c_member(frame->arena, value.c, "lw_whole"));
    if (type.kind == TYPE_CELLS && value.codes)
        return make_value(frame, type, "%s", value.codes);
    complain(frame->generator, start_of(expr), "this is %s, where %s is needed",
             type_name(frame->generator, value.type), type_name(frame->generator, type));
    return bad_value();
}
