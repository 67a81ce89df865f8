/* A record's reader. Numbers are decoded into its struct; arrays are only delimited, as views. */
#include "gen/record.h"

static void emit_check(struct frame *frame, const struct part *part) {
    struct value usual = usual_value(frame, part);
    const struct field *field = part->field;
    const char *line = part_line(frame, part);
    if (part->kind == PART_NUMBER) {
        emit(frame->code, "if (record.%s != %s)", field->c, usual.c);
        emit(frame->code, "    lw_mismatch(run, %s, %s, record.%s, %s);", line,
             part_label(frame, part), field->c, usual.c);
        return;
    }
    emit(frame->code, "lw_check_items(run, %s, %s, record.%s, %s, %s, %s);", line,
         part_label(frame, part), field->c, part->has_fill ? "(struct lw_view){0}" : usual.c,
         fill_item(frame, part), field->charset ? field->charset->c : "NULL");
}

static void emit_early_check(struct frame *frame, const struct part *part) {
    if (part->member->fixed && !looks_ahead(frame->record, part))
        emit_check(frame, part);
}

static bool has_late_checks(const struct record *record, const struct part *part) {
    for (; part; part = part->next)
        if ((part->field && part->member->fixed && looks_ahead(record, part)) ||
            has_late_checks(record, part->children) || has_late_checks(record, part->otherwise))
            return true;
    return false;
}

/* A fixed value that depends on later fields is checked once they have all been read. */
static void emit_late_checks(struct frame *frame, const struct part *parts) {
    for (const struct part *part = parts; part; part = part->next) {
        if (part->kind == PART_IF)
            emit_shared_part(frame, part, emit_late_checks);
        else if (part->kind == PART_WORD)
            emit_late_checks(frame, part->children);
        else if (part->field && part->member->fixed && looks_ahead(frame->record, part))
            emit_check(frame, part);
    }
}

static void note_before(struct frame *frame, const struct part *part, const char *end) {
    if (part->field->uses_before)
        emit(frame->code, "record.lw_before_%s = lw_view_part(from, start, %s, %u);",
             part->field->name, end, frame->generator->machine.file_cell);
}

/* Declares the view that a part is read from, if it lies elsewhere, and returns its name. */
static const char *source_of(struct frame *frame, const struct part *part) {
    if (!part->member->at)
        return "from";
    const char *name = temporary(frame, "there");
    use_effects(frame, part->member->position, "at", EFFECT_INPUT);
    emit(frame->code, "struct lw_view %s = lw_locate(run, %s, %s, %s, %u);", name,
         part_line(frame, part), part_label(frame, part),
         c_bare(frame->arena, part_number(frame, part, part->member->at).c),
         frame->generator->machine.file_cell);
    return name;
}

static void read_word(struct frame *frame, const struct part *word, const char *source,
                      uint64_t offset) {
    const char *bit = lw_format(frame->arena, "at + %llu", (unsigned long long)offset);
    const char *bits = lw_format(frame->arena, "lw_bits_get(%s.cells, %s, %s, %u)", source,
                                 frame->generator->file_shape, bit, word->width);
    for (const struct part *part = word->children; part; part = part->next) {
        const char *value =
            part->width == word->width
                ? bits
                : lw_format(frame->arena, "%s >> %u & lw_mask(%u)", bits, part->shift, part->width);
        if (part->member->sign)
            value = lw_format(frame->arena, "lw_extend(%s, %u)", value, part->width);
        note_before(frame, part, bit);
        emit(frame->code, "record.%s = %s;", part->field->c, value);
    }
    for (const struct part *part = word->children; part; part = part->next)
        emit_early_check(frame, part);
}

/* Words that follow one another share one check of the bounds. Returns the last of them. */
static const struct part *read_words(struct frame *frame, const struct part *first) {
    const struct part *last = first;
    uint64_t bits = first->width;
    while (!first->member->at && last->next && last->next->kind == PART_WORD &&
           !last->next->member->at) {
        last = last->next;
        bits += last->width;
    }
    const char *source = source_of(frame, first);
    emit(frame->code, "at = lw_advance(run, %s, \"%s\", &%s, 1, %llu);", part_line(frame, first),
         frame->record->name, source, (unsigned long long)bits);
    uint64_t offset = 0;
    for (const struct part *word = first; word != last->next; word = word->next) {
        read_word(frame, word, source, offset);
        offset += word->width;
    }
    return last;
}

/* The C that takes an array from `source`, if its end can be found without reading its elements. */
static const char *take_array(struct frame *frame, const struct part *part, const char *source,
                              uint64_t element_bits) {
    const struct member *member = part->member;
    const char *head = lw_format(frame->arena, "run, %s, %s, &%s", part_line(frame, part),
                                 part_label(frame, part), source);
    if (member->within)
        return lw_format(frame->arena, "lw_take(%s, %s, %u)", head,
                         part_number(frame, part, member->within).c,
                         frame->generator->machine.file_cell);
    if (member->repeat == REPEAT_REST)
        return lw_format(
            frame->arena, "lw_take_rest(%s, %llu)", head,
            (unsigned long long)(member->at || part->tail == VARIABLE_SIZE ? 0 : part->tail));
    if (member->repeat == REPEAT_UNTIL || element_bits == VARIABLE_SIZE || !element_bits)
        return NULL;
    return lw_format(frame->arena, "lw_take(%s, %s, %llu)", head,
                     member->repeat == REPEAT_ONCE ? "1"
                                                   : part_number(frame, part, member->count).c,
                     (unsigned long long)element_bits);
}

static void read_items(struct frame *frame, const struct part *part) {
    const struct field *field = part->field;
    const char *source = source_of(frame, part);
    const char *head =
        lw_format(frame->arena, "run, %s, %s", part_line(frame, part), part_label(frame, part));
    const char *taken = take_array(frame, part, source, field->width);
    note_before(frame, part, "from.at");
    if (taken)
        emit(frame->code, "record.%s = lw_as_items(%s, %s, %u);", field->c, head, taken,
             field->width);
    else
        emit(frame->code, "record.%s = lw_take_until(%s, &%s, %u, %s);", field->c, head, source,
             field->width, part_number(frame, part, part->member->count).c);
    emit_early_check(frame, part);
}

static const char *walk_condition(struct frame *frame, const struct part *part, const char *place) {
    const struct member *member = part->member;
    if (member->repeat == REPEAT_COUNT)
        return lw_format(frame->arena, "%s.ordinal < %s", place,
                         part_number(frame, part, member->count).c);
    struct variable *outer = frame->variables;
    add_variable(frame, "it",
                 make_value(frame,
                            (struct type){.kind = TYPE_RECORD, .record = part->field->element},
                            "&it__"));
    frame->visible = part->visible;
    struct value ends = translate_condition(frame, member->count);
    frame->variables = outer;
    return lw_format(frame->arena, "!%s.ordinal || !%s", place, ends.c);
}

/* Elements whose size varies must be read to find where they end. */
static void walk_records(struct frame *frame, const struct part *part, const char *source) {
    const struct field *field = part->field;
    const char *place = temporary(frame, "place");
    struct code *code = frame->code;
    emit(code, "{");
    emit(code, "%s it__ = {0};", field->element->c);
    emit(code, "struct lw_place %s;", place);
    emit(code, "record.%s.view = %s;", field->c, source);
    emit(code, "lw_enter(run, &%s, \"%s\", %s);", place, field->element->name, source);
    if (!field->single) {
        emit(code, "while (%s) {", walk_condition(frame, part, place));
        emit(code, "lw_expect_next(run, %s, &%s, %s);", part_line(frame, part), place, source);
    }
    emit(code, "read__%s(run, &%s, record.%s.arguments, &it__);", field->element->name, source,
         field->c);
    if (!field->single)
        emit(code, "}");
    emit(code, "run->place = %s.outer;", place);
    emit(code, "record.%s.view.end = %s.at;", field->c, source);
    emit(code, "}");
}

static void read_records(struct frame *frame, const struct part *part) {
    const struct field *field = part->field;
    const char *source = source_of(frame, part);
    const char *taken = take_array(frame, part, source, field->element->bits);
    frame->visible = part->visible;
    emit(frame->code, "record.%s = (struct lw_list){%s, %s};", field->c, taken ? taken : source,
         record_arguments(frame, field->element, part->member->type));
    if (!taken)
        walk_records(frame, part, source);
}

static void read_parts(struct frame *frame, const struct part *parts) {
    for (const struct part *part = parts; part; part = part->next) {
        if (part->kind == PART_WORD)
            part = read_words(frame, part);
        else if (part->kind == PART_ITEMS)
            read_items(frame, part);
        else if (part->kind == PART_RECORDS)
            read_records(frame, part);
        else
            emit_shared_part(frame, part, read_parts);
    }
}

static bool has_long_fields(const struct part *part, unsigned cell) {
    for (; part; part = part->next)
        if (part->width > cell || (part->kind == PART_ITEMS && part->field->width > cell) ||
            has_long_fields(part->children, cell) || has_long_fields(part->otherwise, cell))
            return true;
    return false;
}

/* A compiler clears a large struct with string instructions, which are slow to start and hide from
 * it which members are used. So it is given the members one by one. */
static void emit_clearing(struct code *code, const struct record *record) {
    for (const struct field *field = record->fields; field; field = field->next) {
        emit(code, "LW_CLEAR(record.%s);", field->c);
        if (field->uses_before)
            emit(code, "LW_CLEAR(record.lw_before_%s);", field->name);
    }
}

static void emit_reader_body(struct frame *frame, const struct record *record, const char *type) {
    const struct machine *machine = &frame->generator->machine;
    const struct expr *within = record->declaration->value;
    const char *line = c_line(frame->generator, record->declaration->position);
    struct code *code = frame->code;
    if (record->looks_back)
        emit(code, "LW_UNUSED const %s previous = *result;", type);
    emit(code, "#define record (*result)");
    emit_clearing(code, record);
    emit(code, "const uint64_t start = outer->at;");
    emit(code, "LW_UNUSED uint64_t at = start;");
    if (within)
        emit(code, "struct lw_view from = lw_take(run, %s, \"%s\", outer, %s, %u);", line,
             record->name, translate_as(frame, within, TYPE_NUMBER).c, machine->file_cell);
    else
        emit(code, "struct lw_view from = *outer;");
    emit(code, "from.shape = %s;", frame->generator->file_shape);
    if (machine->little && has_long_fields(record->parts, machine->file_cell))
        emit(code, "lw_require_cell_start(run, %s, start, %u);", line, machine->file_cell);
    read_parts(frame, record->parts);
    if (has_late_checks(record, record->parts))
        emit_late_checks(frame, record->parts);
    if (within)
        emit(code, "lw_require_all_read(run, %s, \"%s\", from);", line, record->name);
    emit(code, "outer->at = from.at;");
    emit(code, "record.lw_whole = lw_view_part(from, start, from.at, %u);", machine->file_cell);
    emit(code, "#undef record");
}

/* One record of a list, the first of it, and the next of a view. Each names it in messages. */
static void emit_getters(struct generator *generator, const struct record *record,
                         const char *type) {
    struct code *code = &generator->source;
    const char *name = record->name;
    emit(code,
         "LW_UNUSED static inline %s take__%s(struct lw_run *run, struct lw_view *from, const "
         "uint64_t *arguments) {",
         type, name);
    emit(code, "%s record = {0};", type);
    emit(code, "struct lw_place place;");
    emit(code, "*from = lw_file_view(run, NULL, *from, %s);", generator->file_shape);
    emit(code, "lw_enter(run, &place, \"%s\", *from);", name);
    emit(code, "read__%s(run, from, arguments, &record);", name);
    emit(code, "run->place = place.outer;");
    emit(code, "return record;");
    emit(code, "}");
    emit(code, "LW_UNUSED static inline %s get__%s(struct lw_run *run, struct lw_list list) {",
         type, name);
    emit(code, "return take__%s(run, &list.view, list.arguments);", name);
    emit(code, "}");
    emit(code,
         "static void step__%s(struct lw_run *run, struct lw_view *from, const uint64_t "
         "*arguments, void *record) {",
         name);
    emit(code, "read__%s(run, from, arguments, record);", name);
    emit(code, "}");
    bool direct = record->bits != VARIABLE_SIZE && !record->looks_back;
    const char *walk =
        lw_format(generator->arena, "(struct lw_walk){\"%s\", %s, step__%s, &record}", name,
                  c_number(generator->arena, direct ? record->bits : 0), name);
    emit(code,
         "LW_UNUSED static inline %s item__%s(struct lw_run *run, lw_line line, struct lw_list "
         "list, uint64_t index) {",
         type, name);
    emit(code, "%s record = {0};", type);
    emit(code, "lw_list_item(run, line, list, %s, index);", walk);
    emit(code, "return record;");
    emit(code, "}");
    emit(code,
         "LW_UNUSED static inline uint64_t count__%s(struct lw_run *run, struct lw_list list) {",
         name);
    emit(code, "%s record = {0};", type);
    emit(code, "return lw_list_count(run, list, %s);", walk);
    emit(code, "}");
    emit(code,
         "void %s(struct lw_run *run, struct lw_view *from, const uint64_t *arguments, %s "
         "*record) {",
         record->reader, type);
    emit(code, "*from = lw_file_view(run, NULL, *from, %s);", generator->file_shape);
    emit(code, "step__%s(run, from, arguments, record);", name);
    emit(code, "}");
    emit_blank(code);
}

/* Whether reading it is only loads and bounds, so that each caller can drop what it does not use.
 */
static bool is_flat(const struct part *part) {
    for (; part; part = part->next)
        if (part->kind == PART_IF ? !is_flat(part->children) || !is_flat(part->otherwise)
                                  : part->kind != PART_WORD && !part->member->at)
            return false;
    return true;
}

void emit_record_reader(struct generator *generator, struct record *record) {
    const char *type = c_type((struct type){.kind = TYPE_RECORD, .record = record});
    struct code body = {.arena = generator->arena, .depth = 1};
    struct frame frame = record_frame(generator, &body, record);
    emit_reader_body(&frame, record, type);
    record->effects |= frame.effects;
    struct code *code = &generator->source;
    emit(code, "/* ---- record %s ---- */", record->name);
    emit_blank(code);
    emit(code,
         "%s void read__%s(LW_UNUSED struct lw_run *run, struct lw_view *outer, LW_UNUSED const "
         "uint64_t "
         "*arguments, %s *result) {",
         is_flat(record->parts) ? "LW_INLINE" : "static inline", record->name, type);
    append_code(code, &body);
    emit(code, "}");
    emit_getters(generator, record, type);
}
