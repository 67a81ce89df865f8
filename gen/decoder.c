/* The decoder for emulators: nested switches on the bits that all remaining candidates fix. */
#include "gen/forms.h"

enum { WIDEST_SWITCH = 8, WIDEST_TEST = 32, LONGEST_INLINE_CHAIN = 12 };

struct decoder {
    struct generator *generator;
    struct code *code;
    const char *shape;       /* of memory, but with cells always in order of address */
    struct lw_names *chains; /* the name of each shared function, by its text */
};

static const char *operation_of(struct generator *generator, const struct form *form) {
    const char *name = form->pattern->declaration->name;
    if (form->row)
        name = form->row->name;
    if (!name) {
        const char *syntax = form_syntax(generator->arena, form, false);
        name = lw_string(generator->arena, (struct lw_text){syntax, strcspn(syntax, " \t,\1")});
    }
    return public_name(generator, C_OPERATION, form->pattern->declaration->position, "OP_%s",
                       c_word(generator->arena, name));
}

static bool has_field(const struct pattern *pattern, const char *name) {
    for (size_t i = 0; i < pattern->fields.count; i++)
        if (same(pattern->fields.items[i].field->name, name))
            return true;
    return false;
}

static const char *member_of(struct generator *generator, const struct pattern *pattern,
                             size_t index) {
    const char *name = pattern->fields.items[index].field->name;
    unsigned occurrence = 1;
    for (size_t i = 0; i < index; i++)
        occurrence += same(pattern->fields.items[i].field->name, name);
    if (occurrence > 1) {
        name = lw_format(generator->arena, "%s_%u", name, occurrence);
        if (has_field(pattern, name))
            return lw_format(generator->arena, "lw_%s", name);
    }
    return same(name, "operation") || same(name, "bits") ? lw_format(generator->arena, "%s_", name)
                                                         : c_name(generator->arena, name);
}

static bool is_new(struct lw_arena *arena, struct lw_names *seen, const char *name) {
    void **slot = lw_names_slot(arena, seen, lw_text_of(name));
    bool first = !*slot;
    *slot = seen;
    return first;
}

static void emit_types(struct generator *generator, const struct encodings *encodings) {
    struct code *code = &generator->header;
    struct lw_names seen = {0};
    emit_blank(code);
    emit(code, "enum %s_operation {", generator->prefix);
    for (size_t i = 0; i < encodings->forms.count; i++) {
        const char *operation = operation_of(generator, encodings->forms.items[i]);
        if (is_new(generator->arena, &seen, operation))
            emit(code, "%s,", operation);
    }
    emit(code, "};");
    emit(code, "#define %s_OPERATION_COUNT %zu", generator->macro_prefix, seen.count);
    emit(code, "struct %s_instruction {", generator->prefix);
    emit(code, "enum %s_operation operation;", generator->prefix);
    emit(code, "unsigned bits;");
    for (size_t i = 0; i < encodings->forms.count; i++) {
        const struct pattern *pattern = encodings->forms.items[i]->pattern;
        for (size_t k = 0; k < pattern->fields.count; k++)
            if (!pattern->fields.items[k].field->unnamed &&
                is_new(generator->arena, &seen, member_of(generator, pattern, k)))
                emit(code, "uint64_t %s;", member_of(generator, pattern, k));
    }
    emit(code, "};");
}

static void emit_conditions(struct generator *generator, struct code *code,
                            const struct pattern *pattern) {
    struct value operands[MOST_OPERANDS] = {{.c = NULL}};
    for (unsigned i = 0; i < pattern->operand_count; i++) {
        const struct pattern_field *source = pattern->operands[i].source;
        if (!source || source->linear.coefficients[TERM_PLACE])
            continue;
        const char *value =
            lw_format(generator->arena, "%s(cells, bit + %u)", source->field->getter, source->bit);
        operands[i] = (struct value){.type = plain_type(TYPE_NUMBER),
                                     .c = solve_operand(generator->arena, source, value, "")};
        if (has_unnamed_values(generator, source->field))
            emit(code, "if (!%s(%s)) return false;", enum_namer(generator, source->field->names),
                 value);
    }
    struct pattern_values values = {
        operands, NULL, "options", {.type = plain_type(TYPE_NUMBER), .c = "opcode__"}};
    for (size_t i = 0; i < pattern->guards.count; i++) {
        const struct guard *guard = &pattern->guards.items[i];
        bool known = !mentions(guard->condition, "P");
        for (unsigned k = 0; k < pattern->operand_count; k++)
            known &= !(guard->operands >> k & 1) || operands[k].c;
        /* A condition on an address only chooses among ways to assemble. */
        if (!known)
            continue;
        struct frame frame = pattern_frame(generator, pattern, guard->scope, &values);
        frame.allowed = 0;
        frame.what = "the condition of an instruction that is not an alias";
        emit(code, "if (!%s) return false;", translate_condition(&frame, guard->condition).c);
    }
}

/* Checks what a pattern asks beyond its fixed bits, and fills in its fields. */
static void emit_acceptor(struct generator *generator, const struct pattern *pattern) {
    struct code code = {.arena = generator->arena};
    emit(&code,
         "LW_INLINE bool %s__accept_%u(const void *cells, uint64_t bit, LW_UNUSED const uint64_t "
         "*options, "
         "LW_UNUSED uint64_t opcode__, enum %s_operation operation, struct %s_instruction "
         "*instruction) {",
         generator->prefix, pattern->index, generator->prefix, generator->prefix);
    emit(&code, "(void)cells, (void)bit;");
    emit_conditions(generator, &code, pattern);
    emit(&code, "instruction->operation = operation;");
    emit(&code, "instruction->bits = %u;", pattern->bits);
    for (size_t i = 0; i < pattern->fields.count; i++) {
        const struct pattern_field *field = &pattern->fields.items[i];
        if (!field->field->unnamed)
            emit(&code, "instruction->%s = %s(cells, bit + %u);", member_of(generator, pattern, i),
                 field->field->getter, field->bit);
    }
    emit(&code, "return true;");
    emit(&code, "}");
    append_code(&generator->header, &code);
}

struct stretch {
    unsigned first, width;
};

static uint64_t bits_in(const struct form *form, struct stretch stretch) {
    uint64_t value = 0;
    for (unsigned i = 0; i < stretch.width; i++)
        value = value << 1 | has_bit(&form->ones, stretch.first + i);
    return value;
}

/* The first stretch of `bits` at or after `from`; of width 0 if there is none. */
static struct stretch next_stretch(const struct bit_set *bits, unsigned from, unsigned widest) {
    struct stretch stretch = {from, 0};
    while (stretch.first < MOST_FORM_BITS && !has_bit(bits, stretch.first))
        stretch.first++;
    while (stretch.width < widest && stretch.first + stretch.width < MOST_FORM_BITS &&
           has_bit(bits, stretch.first + stretch.width))
        stretch.width++;
    return stretch;
}

static const char *c_stretch(const struct decoder *decoder, struct stretch stretch) {
    return lw_format(decoder->generator->arena, "lw_bits_get(cells, %s, bit + %u, %u)",
                     decoder->shape, stretch.first, stretch.width);
}

static struct bit_set without(struct bit_set bits, const struct bit_set *tested) {
    for (size_t i = 0; i < LW_COUNT(bits.words); i++)
        bits.words[i] &= ~tested->words[i];
    return bits;
}

/* `row` gives the acceptor its opcode and operation. */
static void emit_leaf(const struct decoder *decoder, struct code *code, const struct form *form,
                      const struct bit_set *tested, const char *row) {
    struct generator *generator = decoder->generator;
    struct bit_set rest = without(form->fixed, tested);
    const char *tests = lw_format(generator->arena, "available %s %u",
                                  generator->machine.start_mark ? "==" : ">=", form->pattern->bits);
    for (struct stretch stretch = next_stretch(&rest, 0, WIDEST_TEST); stretch.width;
         stretch = next_stretch(&rest, stretch.first + stretch.width, WIDEST_TEST))
        tests = lw_format(generator->arena, "%s && %s == %s", tests, c_stretch(decoder, stretch),
                          c_number(generator->arena, bits_in(form, stretch)));
    emit(code, "if (%s && %s__accept_%u(cells, bit, options, %s, instruction))", tests,
         generator->prefix, form->pattern->index, row);
    emit(code, "    return true;");
}

static const char *row_of(struct generator *generator, const struct form *form) {
    return lw_format(generator->arena, "%s, %s", c_number(generator->arena, form->opcode),
                     operation_of(generator, form));
}

/* The rows of a table try the same addressing modes. With a copy of a long chain for each row, the
 * decoder would take a compiler most of a minute. */
static const char *shared_chain(const struct decoder *decoder, const struct form **forms,
                                size_t count, const struct bit_set *tested) {
    struct generator *generator = decoder->generator;
    struct code body = {.arena = generator->arena, .depth = 1};
    for (size_t i = 0; i < count; i++)
        emit_leaf(decoder, &body, forms[i], tested, "opcode, operation");
    emit(&body, "return false;");
    void **name = lw_names_slot(generator->arena, decoder->chains,
                                (struct lw_text){body.text.items, body.text.count});
    if (!*name) {
        *name =
            lw_format(generator->arena, "%s__try_%zu", generator->prefix, decoder->chains->count);
        emit(&generator->header,
             "static inline bool %s(const void *cells, uint64_t bit, uint64_t available, "
             "const uint64_t *options, uint64_t opcode, enum %s_operation operation, "
             "struct %s_instruction *instruction) {",
             (const char *)*name, generator->prefix, generator->prefix);
        append_code(&generator->header, &body);
        emit(&generator->header, "}");
    }
    return *name;
}

/* Forms that no switch tells apart are tried in turn. */
static void emit_chain(const struct decoder *decoder, const struct form **forms, size_t count,
                       const struct bit_set *tested) {
    const char *row = row_of(decoder->generator, forms[0]);
    bool shared = count > LONGEST_INLINE_CHAIN;
    for (size_t i = 1; shared && i < count; i++)
        shared = same(row_of(decoder->generator, forms[i]), row);
    if (shared) {
        emit(decoder->code, "return %s(cells, bit, available, options, %s, instruction);",
             shared_chain(decoder, forms, count, tested), row);
        return;
    }
    for (size_t i = 0; i < count; i++)
        emit_leaf(decoder, decoder->code, forms[i], tested, row_of(decoder->generator, forms[i]));
    emit(decoder->code, "return false;");
}

/* The first stretch that all the forms fix and that tells some of them apart. */
static struct stretch choose_stretch(const struct form **forms, size_t count,
                                     const struct bit_set *tested) {
    struct bit_set shared = without(forms[0]->fixed, tested);
    for (size_t i = 1; i < count; i++)
        for (size_t k = 0; k < LW_COUNT(shared.words); k++)
            shared.words[k] &= forms[i]->fixed.words[k];
    struct stretch stretch = next_stretch(&shared, 0, WIDEST_SWITCH);
    for (; stretch.width;
         stretch = next_stretch(&shared, stretch.first + stretch.width, WIDEST_SWITCH))
        for (size_t i = 1; i < count; i++)
            if (bits_in(forms[i], stretch) != bits_in(forms[0], stretch))
                return stretch;
    return stretch;
}

static void emit_choice(const struct decoder *decoder, const struct form **forms, size_t count,
                        struct bit_set tested) {
    struct stretch stretch = choose_stretch(forms, count, &tested);
    if (!stretch.width) {
        emit_chain(decoder, forms, count, &tested);
        return;
    }
    for (unsigned i = 0; i < stretch.width; i++)
        add_bit(&tested, stretch.first + i);
    const struct form **group = LW_NEW_ARRAY(decoder->generator->arena, const struct form *, count);
    uint64_t *values = LW_NEW_ARRAY(decoder->generator->arena, uint64_t, count);
    for (size_t i = 0; i < count; i++)
        values[i] = bits_in(forms[i], stretch);
    emit(decoder->code, "if (available < %u) return false;", stretch.first + stretch.width);
    emit(decoder->code, "switch (%s) {", c_stretch(decoder, stretch));
    for (uint64_t value = 0; !(value >> stretch.width); value++) {
        size_t size = 0;
        for (size_t i = 0; i < count; i++)
            if (values[i] == value)
                group[size++] = forms[i];
        if (!size)
            continue;
        emit(decoder->code, "case %s: {", c_number(decoder->generator->arena, value));
        emit_choice(decoder, group, size, tested);
        emit(decoder->code, "}");
    }
    emit(decoder->code, "default: return false;");
    emit(decoder->code, "}");
}

void emit_decoder(struct generator *generator, const struct encodings *encodings) {
    const struct machine *machine = &generator->machine;
    struct code code = {.arena = generator->arena};
    struct lw_names chains = {0};
    struct decoder decoder = {generator, &code,
                              lw_format(generator->arena, "(struct lw_shape){%u, %u, false}",
                                        machine->cell, machine->marks),
                              &chains};
    struct lw_names seen = {0};
    emit_types(generator, encodings);
    for (size_t i = 0; i < encodings->forms.count; i++) {
        const struct pattern *pattern = encodings->forms.items[i]->pattern;
        if (is_new(generator->arena, &seen, c_number(generator->arena, pattern->index)))
            emit_acceptor(generator, pattern);
    }
    emit(decoder.code,
         "LW_UNUSED static inline bool %s_decode(const void *cells, uint64_t bit, uint64_t "
         "available, "
         "const uint64_t *options, struct %s_instruction *instruction) {",
         generator->prefix, generator->prefix);
    emit_choice(&decoder, encodings->forms.items, encodings->forms.count, (struct bit_set){{0}});
    emit(decoder.code, "}");
    append_code(&generator->header, &code);
}
