/* `put` and `into`: records to the current writer, and formats to the cells of a site. */
#include "gen/format.h"
#include "gen/function.h"
#include "gen/record.h"

static void use_output(struct frame *frame, struct lw_position position) {
    use_effects(frame, position, "put", EFFECT_RUN | EFFECT_OUTPUT);
    frame->effects |= EFFECT_CHANGE;
}

void translate_put(struct frame *frame, const struct statement *statement) {
    struct value value = translate(frame, statement->value);
    bool is_text = value.type.kind == TYPE_TEXT;
    if (!is_text)
        value = convert(frame, value, plain_type(TYPE_CELLS), statement->value);
    use_output(frame, statement->position);
    emit(frame->code, "lw_put_%s(run, %s, %s);", is_text ? "text" : "cells",
         c_line(frame->generator, statement->position), value.c);
}

/* While output is diverted, writing is allowed anywhere and is no effect of the whole. */
struct diversion {
    const char *outer;
    unsigned allowed, effects, loops;
    bool patches;
};

static struct diversion divert(struct frame *frame, const char *writer) {
    struct diversion diversion = {temporary(frame, "outer"), frame->allowed, frame->effects,
                                  frame->loops, frame->patches};
    emit(frame->code, "struct lw_writer *const %s = run->out;", diversion.outer);
    emit(frame->code, "run->out = %s;", writer);
    frame->allowed |= EFFECT_OUTPUT;
    frame->outputs++;
    frame->loops = 0;
    frame->patches = false;
    return diversion;
}

static void restore(struct frame *frame, struct diversion diversion) {
    emit(frame->code, "run->out = %s;", diversion.outer);
    frame->allowed = diversion.allowed;
    frame->effects = diversion.effects | (frame->effects & ~(unsigned)EFFECT_OUTPUT);
    frame->outputs--;
    frame->loops = diversion.loops;
    frame->patches = diversion.patches;
}

static void translate_diverted(struct frame *frame, const char *writer,
                               const struct statement *block) {
    struct diversion diversion = divert(frame, writer);
    emit(frame->code, "{");
    translate_block(frame, block);
    emit(frame->code, "}");
    restore(frame, diversion);
}

void translate_into(struct frame *frame, const struct statement *statement) {
    translate_diverted(frame, translate_as(frame, statement->value, TYPE_BUFFER).c,
                       statement->body);
}

static const char *collect_block(struct frame *frame, const struct field *field,
                                 const struct expr *block) {
    const char *part = temporary(frame, "part");
    emit(frame->code, "struct lw_writer %s = {0};", part);
    translate_diverted(frame, lw_format(frame->arena, "&%s", part), block->block);
    const char *view = lw_format(frame->arena, "lw_writer_view(run, &%s, 0)", part);
    if (field->kind == FIELD_RECORDS)
        return view;
    return lw_format(frame->arena, "lw_as_items(run, %s, \"the last item of %s\", %s, %u)",
                     c_line(frame->generator, block->position), field->name, view, field->width);
}

static void give_field(struct frame *frame, const char *record, const struct field *field,
                       const struct expr *source) {
    const char *value = NULL;
    if (field->kind == FIELD_NUMBER)
        value = c_bare(frame->arena, translate_as(frame, source, TYPE_NUMBER).c);
    else if (source->kind == EXPR_BLOCK)
        value = collect_block(frame, field, source);
    else
        value = items_for_field(frame, field, translate(frame, source), source);
    emit(frame->code, "%s.%s%s = %s;", record, field->c,
         field->kind == FIELD_RECORDS ? ".view" : "", value);
}

static uint64_t give_fields(struct frame *frame, const char *name, const struct record *record,
                            const struct statement *statement) {
    uint64_t given = 0;
    for (const struct binding *binding = statement->bindings; binding; binding = binding->next) {
        const struct field *field =
            binding->name && binding->value
                ? require_field(frame->generator, record, binding->name, binding->position)
                : NULL;
        if (field && !field->can_be_given)
            complain(frame->generator, binding->position,
                     "%s.%s is fixed, worked out or lies elsewhere, and cannot be given",
                     record->name, field->name);
        else if (field)
            give_field(frame, name, field, binding->value);
        given |= field ? UINT64_C(1) << field->index : 0;
    }
    for (const struct field *field = record->fields; field; field = field->next)
        if (field->required && !(given >> field->index & 1))
            complain(frame->generator, statement->position, "%s.%s needs a value", record->name,
                     field->name);
    return given;
}

static void put_record(struct frame *frame, const struct record *record,
                       const struct statement *statement) {
    const char *name = temporary(frame, "record");
    emit(frame->code, "%s %s = {0};", c_type((struct type){.kind = TYPE_RECORD, .record = record}),
         name);
    uint64_t given = give_fields(frame, name, record, statement);
    use_output(frame, statement->position);
    emit(frame->code, "write__%s(run, (const uint64_t[])%s, %s, %s, true);", record->name,
         record_arguments(frame, record, statement->value), name, c_number(frame->arena, given));
}

/* Moves the cursor over `bits` and returns the bit, counted from P, at which they start. */
static uint64_t claim(struct frame *frame, const struct statement *statement, uint64_t bits) {
    uint64_t cells = 0;
    if (statement->target && constant_number(frame->generator, statement->target, &cells))
        frame->cursor = cells * frame->generator->machine.cell;
    else if (frame->loops)
        complain(frame->generator, statement->position,
                 "inside a loop, assign to the format's fields instead");
    frame->cursor += bits;
    if ((int64_t)frame->cursor > (int64_t)frame->extent)
        frame->extent = frame->cursor;
    return frame->cursor - bits;
}

static const char *site_place(struct frame *frame, uint64_t start, unsigned bits,
                              struct lw_position position) {
    int64_t cell = frame->generator->machine.cell;
    int64_t phase = ((int64_t)start % cell + cell) % cell;
    const char *bit = temporary(frame, "bit");
    emit(frame->code, "const uint64_t %s = %s * %u + %u;", bit,
         c_site_cell(frame->generator, find_space(frame->generator, NULL), position,
                     c_number(frame->arena, (uint64_t)(((int64_t)start - phase) / cell)),
                     (unsigned)((phase + bits + cell - 1) / cell)),
         (unsigned)cell, (unsigned)phase);
    return lw_format(frame->arena, "site->cells, %s", bit);
}

/* All values are worked out before any is stored, since they may read the cells that they replace.
 */
static void put_format(struct frame *frame, const struct format *format,
                       const struct statement *statement) {
    struct value *values = LW_NEW_ARRAY(frame->arena, struct value, format->field_count);
    for (const struct binding *binding = statement->bindings; binding; binding = binding->next) {
        const struct format_field *field =
            binding->name && binding->value
                ? require_format_field(frame->generator, format, binding->name, binding->position)
                : NULL;
        if (!field)
            continue;
        struct value *value = &values[field - format->fields];
        *value = translate_as(frame, binding->value, TYPE_NUMBER);
        if (value->is_constant)
            continue;
        const char *name = temporary(frame, "value");
        emit(frame->code, "const uint64_t %s = %s;", name, c_bare(frame->arena, value->c));
        value->c = name;
    }
    const char *place =
        site_place(frame, claim(frame, statement, format->bits), format->bits, statement->position);
    for (size_t i = 0; i < format->field_count; i++) {
        const struct format_field *field = &format->fields[i];
        if (!values[i].c && !field->has_default)
            complain(frame->generator, statement->position, "%s needs a value", field->label);
        emit_field_store(frame, field, place,
                         values[i].c ? values[i] : number_constant(frame->arena, field->usual),
                         false, statement->position);
    }
}

static void put_record_at_site(struct frame *frame, const struct record *record,
                               const struct statement *statement) {
    const struct machine *machine = &frame->generator->machine;
    if (record->bits == VARIABLE_SIZE || record->bits % machine->cell ||
        machine->cell != machine->file_cell || frame->cursor % machine->cell) {
        complain(
            frame->generator, statement->position,
            "a record can only be put in memory if it is a fixed number of the machine's cells");
    }
    const char *part = temporary(frame, "part");
    emit(frame->code, "struct lw_writer %s = {0};", part);
    struct diversion diversion = divert(frame, lw_format(frame->arena, "&%s", part));
    put_record(frame, record, statement);
    restore(frame, diversion);
    int64_t start = (int64_t)claim(frame, statement, record->bits) / (int64_t)machine->cell;
    emit(frame->code, "lw_site_store(site, %s, %s, lw_writer_view(run, &%s, 0));",
         c_line(frame->generator, statement->position), c_number(frame->arena, (uint64_t)start),
         part);
}

void translate_put_fields(struct frame *frame, const struct statement *statement) {
    struct generator *generator = frame->generator;
    const struct expr *name = statement->value;
    if (name->kind != EXPR_NAME && name->kind != EXPR_CALL) {
        complain(generator, start_of(name), "this must name a record or format");
        return;
    }
    check_settings(generator, statement->bindings);
    struct declaration *declaration = find_declaration(generator, name->name, DECLARE_FORMAT);
    if (!frame->patches && (declaration || statement->target)) {
        complain(
            generator, statement->position,
            "formats and 'at' are for relocations, slots and templates; files are made of records");
        return;
    }
    const struct format *format =
        declaration ? resolve_own_format(generator, declaration, name->position) : NULL;
    const struct record *record =
        declaration ? NULL : find_record(generator, name, "record or format");
    if (format)
        put_format(frame, format, statement);
    else if (record && frame->patches)
        put_record_at_site(frame, record, statement);
    else if (record)
        put_record(frame, record, statement);
}
