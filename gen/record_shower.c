/* The function that turns a record into nodes of a tree. */
#include "gen/record.h"

static void show_number(struct frame *frame, const struct part *word, const struct part *part) {
    const struct member *member = part->member;
    const char *value = lw_format(frame->arena, "record.%s", part->field->c);
    emit(frame->code, "node__ = lw_show_number(run, \"%s\", %s, %u, %s, %s);", part->field->name,
         value, part->width, c_bool(member->sign),
         part->namer ? lw_format(frame->arena, "%s(%s)", part->namer, value) : "NULL");
    if (member->value || same(member->name, "_"))
        emit(frame->code, "node__->usual = %s == %s;", value,
             member->value ? usual_value(frame, part).c : "0");
    if (!word->member->at)
        return;
    emit(frame->code, "node__->items = lw_locate(run, NULL, \"\", %s, %u);",
         part_number(frame, word, word->member->at).c, frame->generator->machine.file_cell);
    emit(frame->code, "node__->items.end = node__->items.at + %u;", word->width);
    emit(frame->code, "node__->located = true;");
}

/* An array may be left out of a tree only if the writer would then give it the same length. */
static const char *is_usual_array(struct frame *frame, const struct part *part) {
    const struct member *member = part->member;
    const char *view = lw_format(frame->arena, "record.%s", part->field->c);
    bool bounded = member->repeat == REPEAT_COUNT || member->within || part->padded;
    if (part->field->mentioned)
        return NULL;
    if (!member->value || part->has_fill)
        return bounded && (member->value || same(member->name, "_"))
                   ? lw_format(frame->arena, "lw_view_is_all(%s, %s)", view, fill_item(frame, part))
                   : NULL;
    const char *usual = usual_value(frame, part).c;
    return bounded ? lw_format(frame->arena, "lw_view_is_padded(%s, %s, %s)", view, usual,
                               fill_item(frame, part))
                   : lw_format(frame->arena, "lw_view_equal(%s, %s)", view, usual);
}

static void show_array(struct frame *frame, const struct part *part) {
    const struct field *field = part->field;
    if (part->kind == PART_RECORDS) {
        emit(frame->code, "node__ = lw_show_list(run, \"%s\", &type__%s, record.%s, %s);",
             field->name, field->element->name, field->c, c_bool(field->single));
    } else {
        emit(frame->code, "node__ = lw_show_items(run, \"%s\", record.%s, %s, %s);", field->name,
             field->c, field->charset ? field->charset->c : "NULL",
             c_bool(part->padded && !field->mentioned && !part->has_fill));
        const char *usual = is_usual_array(frame, part);
        if (usual)
            emit(frame->code, "node__->usual = %s;", usual);
    }
    if (part->member->at)
        emit(frame->code, "node__->located = true;");
}

static void show_parts(struct frame *frame, const struct part *parts) {
    for (const struct part *part = parts; part; part = part->next) {
        if (part->kind == PART_IF)
            emit_shared_part(frame, part, show_parts);
        else if (part->kind == PART_ITEMS || part->kind == PART_RECORDS)
            show_array(frame, part);
        else if (part->kind == PART_WORD)
            for (const struct part *number = part->children; number; number = number->next)
                show_number(frame, part, number);
    }
}

void emit_record_shower(struct generator *generator, const struct record *record) {
    const char *type = c_type((struct type){.kind = TYPE_RECORD, .record = record});
    const char *name = record->name;
    struct code body = {.arena = generator->arena, .depth = 1};
    struct frame frame = record_frame(generator, &body, record);
    show_parts(&frame, record->parts);
    struct code *code = &generator->source;
    emit(code,
         "static LW_COLD void show__%s(struct lw_run *run, struct lw_view *from, const uint64_t "
         "*arguments, void *result) {",
         name);
    if (record->looks_back)
        emit(code, "LW_UNUSED const %s previous = *(%s *)result;", type, type);
    emit(code, "step__%s(run, from, arguments, result);", name);
    emit(code, "const %s record = *(%s *)result;", type, type);
    emit(code, "LW_UNUSED struct lw_node *node__ = NULL;");
    emit(code, "lw_show_record(run, \"%s\", record.lw_whole);", name);
    append_code(code, &body);
    emit(code, "}");
    emit(code,
         "LW_UNUSED static const struct lw_record_type type__%s = {\"%s\", %s, sizeof(%s), "
         "show__%s, build__%s};",
         name, name, c_number(generator->arena, record->bits == VARIABLE_SIZE ? 0 : record->bits),
         type, name, name);
    emit_blank(code);
}
