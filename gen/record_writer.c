/* A record's writer, twice over: for `put`, whose values arrive in the struct, and for a tree,
 * whose values are fetched as they are needed and which also holds the fields that lie elsewhere.
 */
#include "gen/record.h"

/* The frame comes first, so that a part_emitter can find the rest. */
struct writing {
    struct frame frame;
    bool from_tree;
};

static bool from_tree(const struct frame *frame) {
    return ((const struct writing *)frame)->from_tree;
}

static const char *bit_of(struct frame *frame, const struct field *field) {
    return c_number(frame->arena, UINT64_C(1) << field->index);
}

static const struct part *find_part(const struct part *part, const struct field *field) {
    for (; part; part = part->next) {
        const struct part *found = part->field == field ? part : find_part(part->children, field);
        found = found ? found : find_part(part->otherwise, field);
        if (found)
            return found;
    }
    return NULL;
}

static void set_arguments(struct frame *frame, const struct part *part) {
    const struct field *field = part->field;
    frame->visible = part->visible;
    emit(frame->code, "record.%s = (struct lw_list){record.%s.view, %s};", field->c, field->c,
         record_arguments(frame, field->element, part->member->type));
}

static void fetch_records(struct frame *frame, const struct part *part) {
    const struct field *field = part->field;
    set_arguments(frame, part);
    if (!from_tree(frame))
        return;
    emit(frame->code, "if (!(given & %s) && lw_build_list(run, \"%s\", &type__%s, &record.%s))",
         bit_of(frame, field), field->name, field->element->name, field->c);
    emit(frame->code, "    given |= %s;", bit_of(frame, field));
}

static void supply_usual(struct frame *frame, const struct part *part) {
    const struct field *field = part->field;
    const struct member *member = part->member;
    struct code *code = frame->code;
    emit(code, "taken |= %s;", bit_of(frame, field));
    if (field->uses_before)
        emit(code, "record.lw_before_%s = lw_writer_view(run, run->out, start);", field->name);
    if (!member->value && part->kind == PART_NUMBER && !same(member->name, "_")) {
        emit(code, "if (strict && !(given & %s))", bit_of(frame, field));
        emit(code, "    lw_fail(run, %s, \"%%s needs a value\", %s);", part_line(frame, part),
             part_label(frame, part));
    }
    if (!member->value || part->has_fill)
        return;
    emit(code, "if (!(given & %s)) {", bit_of(frame, field));
    for (const struct field *other = frame->record->fields; other; other = other->next)
        if (other->kind == FIELD_RECORDS && !(part->visible >> other->index & 1) &&
            mentions(member->value, other->name))
            fetch_records(frame, find_part(frame->record->parts, other));
    emit(code, "record.%s = %s;", field->c, c_bare(frame->arena, usual_value(frame, part).c));
    emit(code, "}");
}

static const char *checked_number(struct frame *frame, const struct part *part) {
    if (part->width == 64)
        return lw_format(frame->arena, "record.%s", part->field->c);
    uint64_t most = lw_mask(part->member->sign ? part->width - 1 : part->width);
    return lw_format(frame->arena, "lw_in_range(run, %s, %s, record.%s, %s, %s)",
                     part_line(frame, part), part_label(frame, part), part->field->c,
                     c_number(frame->arena, part->member->sign ? ~most : 0),
                     c_number(frame->arena, most));
}

static void write_word(struct frame *frame, const struct part *word) {
    for (const struct part *part = word->children; part; part = part->next)
        supply_usual(frame, part);
    const char *value = "0";
    for (const struct part *part = word->children; part; part = part->next)
        value = part->width == word->width
                    ? checked_number(frame, part)
                    : lw_format(frame->arena, "lw_deposit(%s, %u, %u, %s)", value, part->shift,
                                part->width, checked_number(frame, part));
    emit(frame->code, "lw_put_bits(run, %s, %s, %u, %s);", part_line(frame, word),
         frame->generator->file_shape, word->width, value);
}

/* The bits that the array must fill, or NULL if it may have any length. */
static const char *room_for(struct frame *frame, const struct part *part) {
    const struct member *member = part->member;
    unsigned cell = frame->generator->machine.file_cell;
    if (member->within)
        return lw_format(frame->arena, "%s * %u", part_number(frame, part, member->within).c, cell);
    if (member->repeat != REPEAT_REST || member->at || !frame->record->declaration->value)
        return NULL;
    return lw_format(frame->arena, "start + size__ - run->out->bits - %llu",
                     (unsigned long long)(part->tail == VARIABLE_SIZE ? 0 : part->tail));
}

static void write_items(struct frame *frame, const struct part *part) {
    const struct member *member = part->member;
    const struct field *field = part->field;
    supply_usual(frame, part);
    const char *head = lw_format(frame->arena, "run, %s, %s, record.%s, %u", part_line(frame, part),
                                 part_label(frame, part), field->c, field->width);
    const char *room = room_for(frame, part);
    const char *count = room ? lw_format(frame->arena, "lw_divide(%s, %u)", room, field->width)
                        : member->repeat == REPEAT_ONCE  ? "1"
                        : member->repeat == REPEAT_COUNT ? part_number(frame, part, member->count).c
                                                         : NULL;
    if (count)
        emit(frame->code, "record.%s = lw_put_padded(%s, %s, %s, %s);", field->c, head, count,
             fill_item(frame, part), field->charset ? field->charset->c : "NULL");
    else if (member->repeat == REPEAT_UNTIL)
        emit(frame->code, "lw_put_until(%s, %s);", head, part_number(frame, part, member->count).c);
    else
        emit(frame->code, "lw_put_items(%s);", head);
}

static void write_records(struct frame *frame, const struct part *part) {
    const struct member *member = part->member;
    const struct field *field = part->field;
    const char *head = lw_format(frame->arena, "lw_require_amount(run, %s, %s",
                                 part_line(frame, part), part_label(frame, part));
    supply_usual(frame, part);
    fetch_records(frame, part);
    const char *room = room_for(frame, part);
    const char *count =
        member->repeat == REPEAT_COUNT ? part_number(frame, part, member->count).c : "1";
    bool counted = member->repeat == REPEAT_COUNT || member->repeat == REPEAT_ONCE;
    if (room)
        emit(frame->code, "%s, \"bits\", lw_view_bits(record.%s.view), %s);", head, field->c, room);
    else if (counted && field->element->bits != VARIABLE_SIZE)
        emit(frame->code, "%s, \"bits\", lw_view_bits(record.%s.view), %s * %s);", head, field->c,
             count, c_number(frame->arena, field->element->bits));
    else if (counted && !(field->element->effects & EFFECT_INPUT))
        emit(frame->code, "%s, \"records\", count__%s(run, record.%s), %s);", head,
             field->element->name, field->c, count);
    emit(frame->code, "lw_put_view(run, %s, record.%s.view);", part_line(frame, part), field->c);
}

static void write_stored(struct frame *frame, const struct part *part) {
    if (part->kind == PART_WORD)
        write_word(frame, part);
    else if (part->kind == PART_ITEMS)
        write_items(frame, part);
    else
        write_records(frame, part);
}

static void write_located(struct frame *frame, const struct part *part) {
    const char *outer = temporary(frame, "outer");
    emit(frame->code, "struct lw_writer *const %s = lw_begin_located(run);", outer);
    write_stored(frame, part);
    emit(frame->code, "lw_end_located(run, %s, %s, %s);", part_line(frame, part), outer,
         part_number(frame, part, part->member->at).c);
}

static void write_parts(struct frame *frame, const struct part *parts) {
    for (const struct part *part = parts; part; part = part->next) {
        if (part->kind == PART_LET || part->kind == PART_IF || part->kind == PART_REQUIRE)
            emit_shared_part(frame, part, write_parts);
        else if (!part->member->at)
            write_stored(frame, part);
        else if (from_tree(frame))
            write_located(frame, part);
    }
}

static void fetch_plain_fields(struct frame *frame, const char *type) {
    emit(frame->code, "LW_UNUSED %s record = {0};", type);
    emit(frame->code, "uint64_t given = 0;");
    emit(frame->code, "LW_UNUSED const bool strict = true;");
    for (const struct field *field = frame->record->fields; field; field = field->next) {
        if (field->kind == FIELD_NUMBER)
            emit(frame->code, "if (lw_build_number(run, \"%s\", &record.%s))", field->name,
                 field->c);
        else if (field->kind == FIELD_ITEMS)
            emit(frame->code, "if (lw_build_items(run, \"%s\", %s, &record.%s))", field->name,
                 field->charset ? field->charset->c : "NULL", field->c);
        else
            continue;
        emit(frame->code, "    given |= %s;", bit_of(frame, field));
    }
}

/* An absent number reads as 0, so a `put` may give it that value. */
static void forget_zeros(struct frame *frame) {
    for (const struct field *field = frame->record->fields; field; field = field->next)
        if (field->kind == FIELD_NUMBER && field->can_be_given && !field->required &&
            !field->worked_out)
            emit(frame->code, "if (!record.%s) taken |= %s;", field->c, bit_of(frame, field));
}

static void emit_writer_body(struct frame *frame, const struct record *record, const char *type) {
    const struct expr *within = record->declaration->value;
    const char *line = c_line(frame->generator, record->declaration->position);
    struct code *code = frame->code;
    if (from_tree(frame))
        fetch_plain_fields(frame, type);
    emit(code, "LW_UNUSED const uint64_t start = run->out->bits;");
    emit(code, "uint64_t taken = 0;");
    if (within)
        emit(code, "const uint64_t size__ = %s * %u;", translate_as(frame, within, TYPE_NUMBER).c,
             frame->generator->machine.file_cell);
    if (record->looks_back) {
        emit(code, "%s *const last__ = lw_previous_record(run, \"%s\", sizeof *last__);", type,
             record->name);
        emit(code, "LW_UNUSED const %s previous = *last__;", type);
    }
    write_parts(frame, record->parts);
    if (within)
        emit(code, "lw_require_amount(run, %s, \"%s\", \"bits\", run->out->bits - start, size__);",
             line, record->name);
    if (record->looks_back)
        emit(code, "*last__ = record;");
    if (!from_tree(frame))
        forget_zeros(frame);
    emit(code, "if (strict && given & ~taken)");
    emit(code,
         "    lw_refuse_fields(run, %s, \"%s\", fields__%s, given & ~taken, \"has no place in this "
         "kind of record\");",
         line, record->name, record->name);
}

static void emit_writer(struct generator *generator, const struct record *record, const char *type,
                        bool tree) {
    struct code body = {.arena = generator->arena, .depth = 1};
    struct writing writing = {record_frame(generator, &body, record), tree};
    emit_writer_body(&writing.frame, record, type);
    struct code *code = &generator->source;
    if (tree)
        emit(code,
             "static LW_COLD void build__%s(struct lw_run *run, LW_UNUSED const uint64_t "
             "*arguments) {",
             record->name);
    else
        emit(
            code,
            "static inline void write__%s(struct lw_run *run, LW_UNUSED const uint64_t *arguments, "
            "LW_UNUSED %s record, uint64_t given, bool strict) {",
            record->name, type);
    append_code(code, &body);
    emit(code, "}");
}

static void emit_public_writer(struct generator *generator, const struct record *record,
                               const char *type) {
    struct code *code = &generator->source;
    emit(code, "void %s(struct lw_run *run, const uint64_t *arguments, const %s *record) {",
         record->writer, type);
    emit(code, "uint64_t given = 0;");
    for (const struct field *field = record->fields; field; field = field->next)
        if (field->can_be_given)
            emit(code, "given |= (uint64_t)(record->%s%s != 0) << %u;", field->c,
                 field->kind == FIELD_NUMBER  ? ""
                 : field->kind == FIELD_ITEMS ? ".end"
                                              : ".view.end",
                 field->index);
    emit(code, "write__%s(run, arguments, *record, given, false);", record->name);
    emit(code, "}");
}

void emit_record_writers(struct generator *generator, const struct record *record) {
    const char *type = c_type((struct type){.kind = TYPE_RECORD, .record = record});
    const char *names = "";
    for (const struct field *field = record->fields; field; field = field->next)
        names = lw_format(generator->arena, "%s\"%s\", ", names, field->name);
    emit(&generator->source, "static const char *const fields__%s[] = {%sNULL};", record->name,
         names);
    emit_writer(generator, record, type, false);
    emit_public_writer(generator, record, type);
    emit_writer(generator, record, type, true);
    emit_blank(&generator->source);
}
