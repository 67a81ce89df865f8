/* A pattern's encoder, its matcher for the disassembler, and its table of operands. */
#include "gen/forms.h"

static struct frame encoding_frame(struct generator *generator, const struct pattern *pattern,
                                   const struct scope *scope) {
    struct value operands[MOST_OPERANDS];
    const struct type number = plain_type(TYPE_NUMBER);
    for (unsigned i = 0; i < pattern->operand_count; i++)
        operands[i] = (struct value){.type = number,
                                     .c = lw_format(generator->arena, "encoding->operands[%u]", i)};
    struct pattern_values values = {
        operands, "encoding->address", "encoding->options", {.type = number, .c = "form->opcode"}};
    return pattern_frame(generator, pattern, scope, &values);
}

static const char *field_value(struct generator *generator, const struct pattern *pattern,
                               const struct pattern_field *field) {
    if (field->use == USE_ROW || field->use == USE_OPERANDS) {
        struct frame frame = encoding_frame(generator, pattern, field->scope);
        return translate_as(&frame, field->value, TYPE_NUMBER).c;
    }
    if (field->use == USE_BASE || field->use == USE_DISPLACEMENT)
        return lw_format(generator->arena, "encoding->%s[%u]",
                         field->use == USE_BASE ? "bases" : "operands", field->operand);
    return c_number(generator->arena, field->constant);
}

static void emit_guards(struct generator *generator, struct code *code,
                        const struct pattern *pattern, bool encoding) {
    for (size_t i = 0; i < pattern->guards.count; i++) {
        const struct guard *guard = &pattern->guards.items[i];
        struct frame frame = encoding_frame(generator, pattern, guard->scope);
        if (encoding && guard->operands)
            emit(code, "if (encoding->unresolved & 0x%x) return false;", guard->operands);
        emit(code, "if (!%s) return false;", translate_condition(&frame, guard->condition).c);
    }
}

/* Such as a length that is stored less one: a refusal should give the number that was written. */
static bool is_offset_operand(const struct pattern_field *field) {
    return field->is_linear && field->linear.coefficients[TERM_SUBJECT] == 1 &&
           !field->linear.coefficients[TERM_PLACE] && field->field->step == 1;
}

/* A scaled field is checked before it is divided, so that a remainder is refused too. */
static void emit_range_check(struct generator *generator, struct code *code,
                             const struct pattern *pattern, const struct pattern_field *field) {
    struct lw_arena *arena = generator->arena;
    struct format_field limits = *field->field;
    const char *value = field_value(generator, pattern, field);
    uint64_t divisor = field->is_linear ? (uint64_t)field->linear.divisor : 1;
    if (divisor > 1) {
        const struct linear *linear = &field->linear;
        value =
            lw_format(arena, "encoding->operands[%u] * %s + encoding->address * %s + %s",
                      field->operand, c_number(arena, (uint64_t)linear->coefficients[TERM_SUBJECT]),
                      c_number(arena, (uint64_t)linear->coefficients[TERM_PLACE]),
                      c_number(arena, (uint64_t)linear->constant));
        limits.least *= divisor;
        limits.most *= divisor;
        limits.step *= divisor;
    } else if (is_offset_operand(field)) {
        value = lw_format(arena, "encoding->operands[%u]", field->operand);
        limits.least -= (uint64_t)field->linear.constant;
        limits.most -= (uint64_t)field->linear.constant;
    }
    emit(code,
         "if (!(encoding->unresolved & 0x%x) && !lw_encoding_fits(encoding, \"%s\", %s, (struct "
         "lw_limits)%s))",
         field->operands, limits.label, c_bare(arena, value), c_limits(arena, &limits));
    emit(code, "    return false;");
}

static bool takes_operands(const struct pattern_field *field) {
    return field->use == USE_OPERANDS || field->use == USE_BASE || field->use == USE_DISPLACEMENT;
}

static void emit_encoder(struct generator *generator, struct code *code,
                         const struct pattern *pattern) {
    emit(code,
         "static LW_COLD bool encode__%u(LW_UNUSED const struct lw_form *form, struct lw_encoding "
         "*encoding, void *cells, uint64_t bit) {",
         pattern->index);
    emit(code, "LW_UNUSED struct lw_run *const run = encoding->run;");
    emit(code, "encoding->refused_field = NULL;");
    emit_guards(generator, code, pattern, true);
    for (size_t i = 0; i < pattern->fields.count; i++)
        if (takes_operands(&pattern->fields.items[i]))
            emit_range_check(generator, code, pattern, &pattern->fields.items[i]);
    for (size_t i = 0; i < pattern->fields.count; i++) {
        const struct pattern_field *field = &pattern->fields.items[i];
        const char *value = field_value(generator, pattern, field);
        if (takes_operands(field))
            value = lw_format(generator->arena, "encoding->unresolved & 0x%x ? 0 : %s",
                              field->operands, value);
        emit(code, "%s(cells, bit + %u, %s);", field->field->setter, field->bit, value);
    }
    emit(code, "return true;");
    emit(code, "}");
}

static bool can_be_matched(const struct pattern *pattern) {
    for (unsigned i = 0; i < pattern->operand_count; i++) {
        const struct operand *operand = &pattern->operands[i];
        if (operand->based || operand->is_place || (!operand->source == !operand->via))
            return false;
    }
    return (pattern->declaration->kind != DECLARE_DATA || pattern->guards.count) &&
           !pattern->source_only;
}

static void emit_comparison(struct generator *generator, struct code *code,
                            const struct pattern *pattern, const struct pattern_field *field) {
    const char *value = field_value(generator, pattern, field);
    if (field->field->sign == SIGN_EITHER)
        value = lw_format(generator->arena, "lw_encode_signed(%s, %u, %s)", value,
                          field->field->width, c_arithmetic(&generator->machine));
    emit(code, "if (%s(cells, bit + %u) != %s) return false;", field->field->getter, field->bit,
         value);
}

/* Each operand is solved for, and then every field is compared with what the encoder would write.
 */
static void emit_matcher(struct generator *generator, struct code *code,
                         const struct pattern *pattern) {
    emit(code,
         "static LW_COLD bool match__%u(LW_UNUSED const struct lw_form *form, struct lw_encoding "
         "*encoding, LW_UNUSED const void *cells, LW_UNUSED uint64_t bit) {",
         pattern->index);
    emit(code, "LW_UNUSED struct lw_run *const run = encoding->run;");
    for (size_t i = 0; i < pattern->fields.count; i++)
        if (!takes_operands(&pattern->fields.items[i]) && pattern->fields.items[i].use != USE_VIA)
            emit_comparison(generator, code, pattern, &pattern->fields.items[i]);
    for (unsigned i = 0; i < pattern->operand_count; i++) {
        const struct pattern_field *source = pattern->operands[i].source;
        if (!source)
            continue;
        const char *value =
            lw_format(generator->arena, "%s(cells, bit + %u)", source->field->getter, source->bit);
        emit(code, "encoding->operands[%u] = %s;", i,
             c_bare(generator->arena,
                    solve_operand(generator->arena, source, value, "encoding->address")));
        if (pattern->operands[i].names)
            emit(code, "if (!%s(encoding->operands[%u])) return false;",
                 enum_namer(generator, pattern->operands[i].names), i);
        else if (has_unnamed_values(generator, source->field))
            emit(code, "if (!%s(%s)) return false;", enum_namer(generator, source->field->names),
                 value);
    }
    for (size_t i = 0; i < pattern->fields.count; i++) {
        const struct pattern_field *field = &pattern->fields.items[i];
        if (takes_operands(field) &&
            !(pattern->operands[field->operand].source == field && field->value->kind == EXPR_NAME))
            emit_comparison(generator, code, pattern, field);
    }
    emit_guards(generator, code, pattern, false);
    emit(code, "return true;");
    emit(code, "}");
}

static const struct pattern_field *widest_field(const struct pattern *pattern, unsigned operand) {
    const struct pattern_field *widest = NULL;
    for (size_t i = 0; i < pattern->fields.count; i++) {
        const struct pattern_field *field = &pattern->fields.items[i];
        if (field->operands >> operand & 1 &&
            (!widest || field->field->width > widest->field->width))
            widest = field;
    }
    return widest;
}

static void emit_operand(struct generator *generator, struct code *rows,
                         const struct pattern *pattern, unsigned index,
                         const struct simple_rules *rules) {
    struct lw_arena *arena = generator->arena;
    const struct operand *operand = &pattern->operands[index];
    const struct pattern_field *source = operand->source;
    const struct format_field *field =
        (operand->based ? operand->based : widest_field(pattern, index))->field;
    const struct declaration *names = !operand->names && source && source->value->kind == EXPR_NAME
                                          ? source->field->names
                                          : operand->names;
    const char *kind = operand->is_place                                   ? "PLACE"
                       : operand->via                                      ? "VIA"
                       : operand->based                                    ? "BASED"
                       : names                                             ? "NAME"
                       : source && source->linear.coefficients[TERM_PLACE] ? "RELATIVE"
                                                                           : "NUMBER";
    size_t ties = emit_ties(generator, pattern, index, rules);
    emit(rows, "{\"%s\", LW_OPERAND_%s, %s, %u, %s, %s, %s, %zu},", operand->name, kind,
         c_bool(field->sign == SIGN_SIGNED), field->width, c_limits(arena, field),
         names ? lw_format(arena, "names__%s, LW_COUNT(names__%s)", names->name, names->name)
               : "NULL, 0",
         ties ? lw_format(arena, "ties__%u_%u", pattern->index, index) : "NULL", ties);
}

void emit_pattern(struct generator *generator, const struct pattern *pattern,
                  const struct simple_rules *rules) {
    struct lw_arena *arena = generator->arena;
    struct code code = {.arena = arena};
    bool matched = can_be_matched(pattern);
    emit_encoder(generator, &code, pattern);
    if (matched)
        emit_matcher(generator, &code, pattern);
    if (pattern->operand_count) {
        emit(&code, "static const struct lw_operand operands__%u[] = {", pattern->index);
        for (unsigned i = 0; i < pattern->operand_count; i++)
            emit_operand(generator, &code, pattern, i, rules);
        emit(&code, "};");
    }
    enum declaration_kind kind = pattern->declaration->kind;
    emit(&code, "static const struct lw_form_pattern pattern__%u = {", pattern->index);
    emit(&code,
         ".bits = %u, .operands = %s, .operand_count = %u, .alias = %s, .data = %s, .last_in_cell "
         "= %s,",
         pattern->bits,
         pattern->operand_count ? lw_format(arena, "operands__%u", pattern->index) : "NULL",
         pattern->operand_count, c_bool(kind == DECLARE_ALIAS), c_bool(kind == DECLARE_DATA),
         c_bool(pattern->last_in_cell));
    emit(&code, ".line = %s, .encode = encode__%u, .match = %s",
         c_line(generator, pattern->declaration->position), pattern->index,
         matched ? lw_format(arena, "match__%u", pattern->index) : "NULL");
    emit(&code, "};");
    emit_blank(&code);
    append_code(&generator->source, &code);
}
