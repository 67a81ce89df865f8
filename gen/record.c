/* Records as expressions see them, and what the files that translate a record have in common. */
#include "gen/record.h"

#include "base/spelling.h"
#include "gen/function.h"

enum { MOST_PARAMETERS = 3 };

const struct field *find_field(const struct record *record, const char *name) {
    const struct field *field = record->fields;
    while (field && !same(field->name, name))
        field = field->next;
    return field;
}

const struct field *require_field(struct generator *generator, const struct record *record,
                                  const char *name, struct lw_position position) {
    const struct field *found = find_field(record, name);
    if (found)
        return found;
    struct lw_spelling spelling = {.wanted = lw_text_of(name)};
    for (const struct field *field = record->fields; field; field = field->next)
        lw_spelling_offer(&spelling, lw_text_of(field->name));
    complain(generator, position, "the record %s has no field '%s'%s", record->name, name,
             lw_spelling_hint(generator->arena, &spelling));
    return NULL;
}

struct value record_from_call(struct frame *frame, const struct record *record, const char *call) {
    struct type type = {.kind = TYPE_RECORD, .record = record};
    return make_value(frame, type, "(%s[]){%s}", c_type(type), call);
}

struct value field_value(struct frame *frame, const char *record, const struct field *field) {
    const char *member = c_member(frame->arena, record, field->c);
    if (field->kind == FIELD_RECORDS && field->single)
        return record_from_call(
            frame, field->element,
            lw_format(frame->arena, "get__%s(run, %s)", field->element->name, member));
    if (field->kind == FIELD_RECORDS)
        return make_value(frame, (struct type){.kind = TYPE_LIST, .record = field->element}, "%s",
                          member);
    if (field->kind != FIELD_ITEMS)
        return make_value(frame,
                          field->kind == FIELD_NUMBER ? plain_type(TYPE_NUMBER) : field->derived,
                          "%s", member);
    if (!field->charset)
        return make_value(frame, plain_type(TYPE_CELLS), "%s", member);
    struct value text = make_value(frame, plain_type(TYPE_TEXT), "lw_decode_text(run, %s, %s)",
                                   member, field->charset->c);
    text.codes = member;
    return text;
}

const char *record_arguments(struct frame *frame, const struct record *record,
                             const struct expr *use) {
    size_t wanted = count_parameters(record->declaration->parameters);
    if (count_exprs(use->items) != wanted)
        complain(frame->generator, use->position, "%s takes %zu argument%s, not %zu", record->name,
                 wanted, wanted == 1 ? "" : "s", count_exprs(use->items));
    const char *list = NULL;
    for (const struct expr *each = use->items; each; each = each->next) {
        const char *c = c_bare(frame->arena, translate_as(frame, each, TYPE_NUMBER).c);
        list = list ? lw_format(frame->arena, "%s, %s", list, c) : c;
    }
    return lw_format(frame->arena, "{%s}", list ? list : "0");
}

struct value translate_take(struct frame *frame, const struct expr *expr) {
    struct generator *generator = frame->generator;
    const struct record *record = find_record(generator, expr, "record");
    struct value source = translate(frame, expr->left);
    const struct variable *variable = find_variable(frame, expr->left->name);
    if (!record || source.type.kind == TYPE_BAD)
        return bad_value();
    if (source.type.kind != TYPE_CELLS ||
        !(variable ? variable->assignable
                   : find_declaration(generator, expr->left->name, DECLARE_VAR) != NULL)) {
        complain(generator, expr->left->position, "'take' needs a 'var' that holds cells");
        return bad_value();
    }
    use_effects(frame, expr->position, record->name, record->effects);
    frame->effects |= variable ? 0 : EFFECT_CHANGE;
    return record_from_call(frame, record,
                            lw_format(frame->arena, "take__%s(run, &%s, (const uint64_t[])%s)",
                                      record->name, source.c,
                                      record_arguments(frame, record, expr)));
}

const char *items_for_field(struct frame *frame, const struct field *field, struct value value,
                            const struct expr *source) {
    if (field->charset && value.type.kind == TYPE_TEXT)
        return lw_format(frame->arena, "lw_encode_text(run, %s, %s, %s)",
                         c_line(frame->generator, source->position), value.c, field->charset->c);
    return convert(frame, value, plain_type(TYPE_CELLS), source).c;
}

struct frame record_frame(struct generator *generator, struct code *code,
                          const struct record *record) {
    struct frame frame = make_frame(generator, code, "a record", EFFECT_RUN | EFFECT_INPUT);
    frame.record = record;
    unsigned index = 0;
    for (const struct parameter *each = record->declaration->parameters; each; each = each->next) {
        if (each->type || index == MOST_PARAMETERS)
            complain(generator, each->position, "a record takes up to %d numbers", MOST_PARAMETERS);
        add_variable(&frame, each->name,
                     make_value(&frame, plain_type(TYPE_NUMBER), "arguments[%u]", index++));
    }
    if (record->looks_back)
        add_variable(
            &frame, "previous",
            make_value(&frame, (struct type){.kind = TYPE_RECORD, .record = record}, "&previous"));
    return frame;
}

struct value part_number(struct frame *frame, const struct part *part, const struct expr *expr) {
    frame->visible = part->visible;
    return translate_as(frame, expr, TYPE_NUMBER);
}

struct value usual_value(struct frame *frame, const struct part *part) {
    const struct expr *expr = part->member->value;
    struct variable *outer = frame->variables;
    frame->visible = UINT64_MAX;
    if (part->field->uses_before)
        add_variable(
            frame, "before",
            make_value(frame, plain_type(TYPE_CELLS), "record.lw_before_%s", part->field->name));
    struct value value = translate(frame, expr);
    frame->variables = outer;
    if (part->kind == PART_NUMBER || is_numeric(value.type) || value.type.kind == TYPE_BAD)
        return convert(frame, value, plain_type(TYPE_NUMBER), expr);
    return make_value(frame, plain_type(TYPE_CELLS), "%s",
                      items_for_field(frame, part->field, value, expr));
}

bool looks_ahead(const struct record *record, const struct part *part) {
    for (const struct field *field = record->fields; field; field = field->next)
        if (!(part->visible >> field->index & 1) && mentions(part->member->value, field->name))
            return true;
    return false;
}

const char *fill_item(struct frame *frame, const struct part *part) {
    if (part->has_fill)
        return usual_value(frame, part).c;
    return c_number(frame->arena, part->field->charset ? part->field->charset->pad : 0);
}

const char *part_line(struct frame *frame, const struct part *part) {
    return c_line(frame->generator, part->member->position);
}

const char *part_label(struct frame *frame, const struct part *part) {
    return lw_format(frame->arena, "\"%s.%s\"", frame->record->name, part->member->name);
}

void emit_shared_part(struct frame *frame, const struct part *part, part_emitter *emit_parts) {
    const struct member *member = part->member;
    frame->visible = part->visible;
    if (part->kind == PART_REQUIRE) {
        emit_requirement(frame, member->value, member->message);
    } else if (part->kind == PART_LET) {
        struct type type =
            part->field->kind == FIELD_NUMBER ? plain_type(TYPE_NUMBER) : part->field->derived;
        emit(frame->code, "record.%s = %s;", part->field->c,
             c_bare(frame->arena,
                    convert(frame, translate(frame, member->value), type, member->value).c));
    } else {
        emit(frame->code, "if (%s) {",
             c_bare(frame->arena, translate_condition(frame, member->value).c));
        emit_parts(frame, part->children);
        if (part->otherwise) {
            emit(frame->code, "} else {");
            emit_parts(frame, part->otherwise);
        }
        emit(frame->code, "}");
    }
}

static void emit_struct(struct generator *generator, const struct record *record) {
    struct code *code = &generator->header;
    emit_blank(code);
    emit(code, "%s {", record->c);
    for (const struct field *field = record->fields; field; field = field->next) {
        emit(code, "%s %s;",
             field->kind == FIELD_NUMBER    ? "uint64_t"
             : field->kind == FIELD_ITEMS   ? "struct lw_view"
             : field->kind == FIELD_RECORDS ? "struct lw_list"
                                            : c_type(field->derived),
             field->c);
        if (field->uses_before)
            emit(code, "struct lw_view lw_before_%s;", field->name);
    }
    emit(code, "struct lw_view lw_whole;");
    emit(code, "};");
    emit(
        code,
        "void %s(struct lw_run *run, struct lw_view *from, const uint64_t *arguments, %s *record);",
        record->reader, record->c);
    emit(code, "void %s(struct lw_run *run, const uint64_t *arguments, const %s *record);",
         record->writer, record->c);
}

const struct record *find_record(struct generator *generator, const struct expr *name,
                                 const char *what) {
    struct declaration *declaration = find_declaration(generator, name->name, DECLARE_RECORD);
    if (!declaration) {
        complain_unknown(generator, name, DECLARE_RECORD, what);
        return NULL;
    }
    if (!begin_declaration(generator, declaration, name->position))
        return declaration->meaning;
    struct record *record = LW_NEW(generator->arena, struct record);
    *record = (struct record){
        .name = declaration->name, .declaration = declaration, .effects = EFFECT_RUN};
    struct lw_position position = declaration->position;
    record->c = lw_format(generator->arena, "struct %s",
                          public_name(generator, C_TAG, position, "%s", record->name));
    record->reader = public_name(generator, C_ORDINARY, position, "read_%s", record->name);
    record->writer = public_name(generator, C_ORDINARY, position, "write_%s", record->name);
    lay_out_record(generator, record);
    emit_record_reader(generator, record);
    emit_struct(generator, record);
    emit_record_writers(generator, record);
    emit_record_shower(generator, record);
    end_declaration(generator, declaration, record);
    return record;
}
