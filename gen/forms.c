/* From instructions to the table of forms. */
#include "gen/forms.h"

enum { MOST_FORMS = 50000 };

static void fix_field(const struct machine *machine, struct form *form,
                      const struct pattern_field *field, uint64_t value) {
    if (field->field->sign && field->field->width)
        value = lw_encode_signed(value, field->field->width, machine->arithmetic);
    for (unsigned bit = 0; bit < field->field->width; bit++) {
        int position = field_bit_position(machine, field->field, bit);
        if (position < 0)
            continue;
        add_bit(&form->fixed, field->bit + (unsigned)position);
        if (value >> bit & 1)
            add_bit(&form->ones, field->bit + (unsigned)position);
    }
}

static uint64_t value_in_row(struct generator *generator, const struct form *form,
                             const struct pattern_field *field) {
    const struct value no_operands[MOST_OPERANDS] = {{.c = NULL}};
    struct pattern_values values = {no_operands, "P", "options",
                                    number_constant(generator->arena, form->opcode)};
    struct frame frame = pattern_frame(generator, form->pattern, field->scope, &values);
    struct value value = translate_as(&frame, field->value, TYPE_NUMBER);
    if (value.is_constant && form->row)
        check_constant_fits(generator, field->field, value.number, form->row->position);
    else
        complain(generator, start_of(field->value), "this must be a constant in each row");
    return value.number;
}

static void add_form(struct generator *generator, struct forms *forms,
                     const struct pattern *pattern, const struct binding *row) {
    struct form form = {.pattern = pattern, .row = row};
    if (row && (!row->name || !row->value || !constant_number(generator, row->value, &form.opcode)))
        return;
    for (size_t i = 0; i < pattern->fields.count; i++) {
        const struct pattern_field *field = &pattern->fields.items[i];
        if (field->use == USE_CONSTANT || field->use == USE_ROW)
            fix_field(&generator->machine, &form, field,
                      field->use == USE_ROW ? value_in_row(generator, &form, field)
                                            : field->constant);
    }
    if (forms->all.count < MOST_FORMS)
        LW_PUSH(generator->arena, &forms->all, form);
    else
        complain(generator, pattern->declaration->position, "this brings the forms to more than %d",
                 MOST_FORMS);
}

static void add_forms(struct generator *generator, struct forms *forms,
                      const struct declaration *declaration) {
    size_t first = forms->patterns.count;
    expand_patterns(generator, declaration, forms);
    check_settings(generator, declaration->bindings);
    if (declaration->row_name && !declaration->bindings)
        complain(generator, declaration->position, "the opcode table has no rows");
    const struct binding *row = declaration->bindings;
    do {
        for (size_t i = first; i < forms->patterns.count && (row || !declaration->row_name); i++)
            add_form(generator, forms, forms->patterns.items[i], row);
        row = row ? row->next : NULL;
    } while (row);
}

const char *form_syntax(struct lw_arena *arena, const struct form *form, bool for_people) {
    const char *text = "";
    for (const char *next = form->pattern->syntax; *next; next++) {
        if (*next == ROW_MARK)
            text = lw_format(arena, "%s%s", text, form->row->name);
        else if (*next == OPERAND_MARK && for_people)
            text = lw_format(arena, "%s{%s}", text, form->pattern->operands[*++next - 'A'].name);
        else
            text = lw_format(arena, "%s%c", text, *next);
    }
    return text;
}

static const char *emit_options(struct generator *generator) {
    if (!generator->counts[DECLARE_OPTION])
        return "NULL";
    struct code rows = {.arena = generator->arena};
    emit(&rows, "static const struct lw_named_value options__[] = {");
    EACH_DECLARATION(option, generator, DECLARE_OPTION) {
        uint64_t usual = 0;
        constant_number(generator, option->value, &usual);
        if (option->index == MOST_OPTIONS)
            complain(generator, option->position, "a description has at most %d options",
                     MOST_OPTIONS);
        emit(&rows, "{\"%s\", %s},", option->name, c_number(generator->arena, usual));
        emit(&generator->header, "#define %s %u",
             public_name(generator, C_MACRO, option->position, "OPTION_%s", option->name),
             option->index);
    }
    emit(&rows, "};");
    append_code(&generator->source, &rows);
    return "options__";
}

static void emit_instruction_set(struct generator *generator, const struct forms *forms,
                                 const char *options) {
    const struct machine *machine = &generator->machine;
    struct lw_arena *arena = generator->arena;
    struct code *code = &generator->source;
    emit(code, "static const struct lw_form forms__[] = {");
    for (size_t i = 0; i < forms->all.count; i++) {
        const struct form *form = &forms->all.items[i];
        emit(code, "{%s, &pattern__%u, %s},", c_string(arena, form_syntax(arena, form, false)),
             form->pattern->index, c_number(arena, form->opcode));
    }
    emit(code, "};");
    emit(code, "static const struct lw_instruction_set instructions__ = {");
    emit(code,
         ".forms = forms__, .form_count = LW_COUNT(forms__), .options = %s, .option_count = %u,",
         options, generator->counts[DECLARE_OPTION]);
    emit(code, ".parcel_bits = %u, .parcel_fill = %s, .align = %u, .start_mark = %s",
         machine->parcel, c_number(arena, machine->parcel_fill), machine->instruction_align,
         c_number(arena, machine->start_mark));
    emit(code, "};");
}

const char *translate_instructions(struct generator *generator) {
    struct forms forms = {0};
    for (const struct declaration *each = generator->declarations; each; each = each->next)
        if (each->kind >= DECLARE_INSTRUCTION)
            add_forms(generator, &forms, each);
    if (!forms.all.count)
        return "";
    const char *options = emit_options(generator);
    struct encodings encodings = distinct_encodings(generator, &forms);
    if (generator->context->errors)
        return "";
    emit(&generator->source, "/* ---- instructions ---- */");
    emit_blank(&generator->source);
    const struct simple_rules rules = find_simple_rules(generator);
    for (size_t i = 0; i < forms.patterns.count; i++)
        emit_pattern(generator, forms.patterns.items[i], &rules);
    emit_instruction_set(generator, &forms, options);
    if (encodings.forms.count)
        emit_decoder(generator, &encodings);
    return ".instructions = &instructions__,";
}
