/* From names and literals to descriptors. What subscripts add is worked out once, into a slot. */
#include "compiler/generate/generator.h"

#include <inttypes.h>

static const struct format plain = {.category = CATEGORY_ALPHANUMERIC};

/* Offsets and sizes that do not fit belong to a program that run 8 refuses as too large. */
uint64_t cobol_field_word(uint64_t offset, uint64_t size) {
    uint64_t word = 0;
    mobidic_set_field_offset(&word, 0, offset);
    mobidic_set_field_size(&word, 0, size);
    return word;
}

/* ---- Subscripts and parts ---- */

/* Adds A to the operand's shift. The sum has a slot of its own, since operands may share one. */
static void shift_by(struct compiler *compiler, struct operand *operand) {
    if (operand->shift.base)
        cobol_order(compiler, "ADD", operand->shift);
    operand->shift = cobol_slot(compiler);
    cobol_order(compiler, "STR", operand->shift);
}

static bool is_constant(const struct expression *expression) {
    return expression->kind == EXPRESSION_NUMBER;
}

static bool check_range(struct compiler *compiler, const struct expression *number, uint64_t most,
                        const char *what) {
    if (!number->scale && !number->negative && number->magnitude >= 1 && number->magnitude <= most)
        return true;
    return cobol_error(compiler, number->place, "this %s is not a whole number from 1 to %" PRIu64,
                       what, most);
}

static bool subscript(struct compiler *compiler, struct operand *operand, const struct item *table,
                      const struct expression *expression) {
    if (is_constant(expression)) {
        operand->offset += (expression->magnitude - 1) * table->stride;
        return check_range(compiler, expression, table->occurs, "subscript");
    }
    if (!cobol_load_integer(compiler, expression))
        return false;
    cobol_run_for(compiler, "SUBSCRIPT",
                  cobol_entry(compiler, cobol_field_word(table->stride, table->occurs)));
    cobol_put_line(compiler, expression->place);
    shift_by(compiler, operand);
    return true;
}

static bool take_constant_part(struct compiler *compiler, struct operand *operand,
                               const struct expression *start, const struct expression *size) {
    if (!check_range(compiler, start, operand->size, "start"))
        return false;
    uint64_t rest = operand->size - start->magnitude + 1;
    *operand = cobol_slice(*operand, start->magnitude - 1, size ? size->magnitude : rest);
    return !size || check_range(compiler, size, rest, "length");
}

static bool take_part(struct compiler *compiler, struct operand *operand,
                      const struct expression *start, const struct expression *size) {
    if (operand->format.form == MOBIDIC_COB_BINARY)
        return cobol_error(compiler, operand->place,
                           "a COMPUTATIONAL item has no characters to take");
    if (is_constant(start) && (!size || is_constant(size)) && operand->size == operand->most)
        return take_constant_part(compiler, operand, start, size);
    struct address whole = cobol_field_entry(compiler, operand), kept = cobol_slot(compiler);
    if (size && !cobol_load_integer(compiler, size))
        return false;
    if (size)
        cobol_order(compiler, "STR", kept);
    if (!cobol_load_integer(compiler, start))
        return false;
    if (size)
        cobol_copy_word(compiler, kept, cobol_at_library("PART.SIZE"));
    cobol_run_for(compiler, size ? "PART" : "REST", whole);
    cobol_put_line(compiler, start->place);
    *operand = (struct operand){
        .format = plain, .place = operand->place, .item = operand->item, .most = operand->most};
    shift_by(compiler, operand);
    return true;
}

/* A group that receives has its largest size if it holds its own count. */
static bool measure(struct compiler *compiler, struct operand *group, bool is_target) {
    const struct item *table = group->item->variable_table;
    if (!table || table->broken ||
        (is_target && cobol_is_within(table->clauses.depending->item, group->item)))
        return true;
    if (!cobol_load_integer(compiler, table->clauses.depending))
        return false;
    cobol_run_for(compiler, "EXTENT",
                  cobol_entry(compiler, cobol_field_word(table->stride, table->occurs)));
    cobol_put_line(compiler, group->place);
    group->size = table->offset - group->item->offset;
    shift_by(compiler, group);
    return true;
}

/* ---- Operands ---- */

static bool locate(struct compiler *compiler, const struct expression *name, bool is_target,
                   struct operand *operand) {
    const struct item *tables[MOST_SUBSCRIPTS], *item = name->item;
    if (name->kind != EXPRESSION_NAME)
        return cobol_error(compiler, name->place,
                           is_target ? "only an item can receive a result"
                                     : "a name or a literal is needed here");
    if (item->kind != ITEM_DATA)
        return cobol_error(compiler, name->place, "'%s' is not a data item", name->text.data);
    if (is_target && item->section == SECTION_CONSTANT)
        return cobol_error(compiler, name->place,
                           "'%s' is in the CONSTANT SECTION, so it cannot be changed",
                           name->text.data);
    *operand = (struct operand){.format = item->format,
                                .place = name->place,
                                .item = item,
                                .offset = item->offset,
                                .size = item->size,
                                .most = item->size};
    size_t count = cobol_tables_of(item, tables);
    bool is_good = !cobol_is_overgrown(compiler);
    for (size_t i = 0; is_good && i < count && i < name->parts.count; i++)
        is_good = subscript(compiler, operand, tables[i], name->parts.items[i]);
    return is_good;
}

static bool prepare(struct compiler *compiler, const struct expression *name, bool is_target,
                    struct operand *operand) {
    return locate(compiler, name, is_target, operand) && measure(compiler, operand, is_target) &&
           (!name->left || take_part(compiler, operand, name->left, name->right));
}

bool cobol_operand(struct compiler *compiler, const struct expression *expression,
                   struct operand *operand) {
    if (expression->kind < EXPRESSION_NUMBER || expression->kind > EXPRESSION_ALL)
        return prepare(compiler, expression, false, operand);
    *operand = (struct operand){.format = plain, .place = expression->place, .literal = expression};
    operand->size = operand->most = expression->codes.size;
    if (is_constant(expression)) {
        operand->format = (struct format){
            .category = CATEGORY_NUMERIC, .digits = expression->digits, .scale = expression->scale};
        operand->size = operand->most = (uint64_t)expression->digits;
    }
    return true;
}

bool cobol_target(struct compiler *compiler, const struct expression *expression,
                  struct operand *operand) {
    return prepare(compiler, expression, true, operand);
}

bool cobol_whole_group(struct compiler *compiler, const struct expression *expression,
                       bool is_target, struct operand *operand) {
    if (!locate(compiler, expression, is_target, operand))
        return false;
    return (operand->item->children && !expression->left) ||
           cobol_error(compiler, expression->place, "'%s' is not a group", expression->text.data);
}

struct operand cobol_member(const struct operand *group, const struct item *item) {
    return (struct operand){.format = item->format,
                            .place = group->place,
                            .item = item,
                            .offset = group->offset + item->offset - group->item->offset,
                            .size = item->size,
                            .shift = group->shift,
                            .most = item->size};
}

struct operand cobol_text_operand(struct compiler *compiler, struct lw_text codes) {
    return (struct operand){.format = plain,
                            .place = compiler->call->place,
                            .offset = cobol_literal(compiler, codes),
                            .size = codes.size,
                            .most = codes.size};
}

struct operand cobol_characters(struct compiler *compiler, struct operand operand, uint64_t size) {
    const struct expression *literal = operand.literal;
    operand.format = plain;
    if (!literal)
        return operand;
    struct lw_text codes = literal->codes;
    if (is_constant(literal)) {
        codes = cobol_codes(compiler, lw_format(compiler->arena, "%0*" PRIu64, literal->digits,
                                                literal->magnitude));
    } else if (literal->kind == EXPRESSION_ALL && size && !cobol_is_overgrown(compiler)) {
        char *repeated = lw_allocate(&compiler->context->scratch, size, 1);
        for (uint64_t i = 0; i < size; i++)
            repeated[i] = codes.data[i % codes.size];
        operand = cobol_text_operand(compiler, (struct lw_text){repeated, size});
        lw_arena_reset(&compiler->context->scratch);
        return operand;
    }
    return cobol_text_operand(compiler, codes);
}

struct operand cobol_slice(struct operand operand, uint64_t start, uint64_t size) {
    operand.format = plain;
    operand.offset += start;
    operand.size = operand.most = size;
    return operand;
}

/* ---- Descriptors ---- */

static void load_descriptor(struct compiler *compiler, const struct operand *operand,
                            uint64_t word) {
    if (operand->shift.base)
        cobol_order(compiler, "CLA", operand->shift);
    if (word || !operand->shift.base)
        cobol_order(compiler, operand->shift.base ? "ADD" : "CLA", cobol_constant(compiler, word));
}

static struct address entry_of(struct compiler *compiler, const struct operand *operand,
                               uint64_t word) {
    if (!operand->shift.base)
        return cobol_entry(compiler, word);
    struct address slot = cobol_slot(compiler);
    load_descriptor(compiler, operand, word);
    cobol_order(compiler, "STR", slot);
    return slot;
}

void cobol_load_field(struct compiler *compiler, const struct operand *operand) {
    load_descriptor(compiler, operand, cobol_field_word(operand->offset, operand->size));
}

struct address cobol_field_entry(struct compiler *compiler, const struct operand *operand) {
    return entry_of(compiler, operand, cobol_field_word(operand->offset, operand->size));
}

struct address cobol_numeric_entry(struct compiler *compiler, const struct operand *operand,
                                   struct rounding rounding) {
    const struct format *format = &operand->format;
    uint64_t word = 0;
    mobidic_set_numeric_digits(&word, 0, (uint64_t)format->digits);
    mobidic_set_numeric_last_place(&word, 0,
                                   (uint64_t)((int)MOBIDIC_COB_UNITS_PLACE - format->scale));
    mobidic_set_numeric_form(&word, 0, format->form);
    mobidic_set_numeric_has_sign(&word, 0, format->has_sign);
    mobidic_set_numeric_leading(&word, 0, format->sign_leads);
    mobidic_set_numeric_separate(&word, 0, format->sign_separate);
    mobidic_set_numeric_rounded(&word, 0, rounding.rounded);
    mobidic_set_numeric_guarded(&word, 0, rounding.guarded);
    mobidic_set_numeric_offset(&word, 0, operand->offset);
    return entry_of(compiler, operand, word);
}

void cobol_run_on(struct compiler *compiler, const char *name, const struct operand *first,
                  const struct operand *second) {
    struct address entry = cobol_field_entry(compiler, second);
    cobol_load_field(compiler, first);
    cobol_run_for(compiler, name, entry);
}
