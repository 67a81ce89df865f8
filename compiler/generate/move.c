/* MOVE of `first` to the `targets`, and the pairs of CORRESPONDING. */
#include "compiler/generate/generator.h"

static bool is_figurative(const struct operand *operand) {
    return operand->literal && operand->literal->kind == EXPRESSION_ALL;
}

/* ---- Characters ---- */

static bool is_whole_words(const struct operand *operand) {
    return !operand->shift.base && operand->offset % WORD_CHARACTERS == 0 &&
           operand->size % WORD_CHARACTERS == 0;
}

static void move_characters(struct compiler *compiler, const struct operand *source,
                            const struct operand *target) {
    if (is_figurative(source) && source->size == 1) {
        struct address entry = cobol_field_entry(compiler, target);
        uint64_t word = cobol_word_of_codes((uint8_t)source->literal->codes.data[0]);
        cobol_order(compiler, "CLA", cobol_constant(compiler, word));
        cobol_run_for(compiler, "FILL", entry);
        return;
    }
    struct operand field = cobol_characters(compiler, *source, 0);
    if (field.size == target->size && is_whole_words(&field) && is_whole_words(target) &&
        field.size / WORD_CHARACTERS <= MOBIDIC_MEMORY_WORDS) {
        if (field.size > WORD_CHARACTERS)
            cobol_emit(compiler, (struct macro){.mnemonic = "RPT",
                                                .a = cobol_absolute(field.size / WORD_CHARACTERS),
                                                .m = cobol_absolute(1)});
        cobol_copy_word(compiler, cobol_at_storage(field.offset), cobol_at_storage(target->offset));
        return;
    }
    cobol_run_on(compiler,
                 is_figurative(source)      ? "REPEAT"
                 : target->format.justified ? "MOVE.JUSTIFIED"
                                            : "MOVE",
                 &field, target);
}

struct operand cobol_digits(struct compiler *compiler, const struct operand *number) {
    const struct format *format = &number->format;
    if (number->literal || format->category != CATEGORY_NUMERIC)
        return *number;
    if (format->form == MOBIDIC_COB_DISPLAY && format->scale >= 0 &&
        (!format->has_sign || format->sign_separate))
        return cobol_slice(*number, format->sign_separate && format->sign_leads,
                           (uint64_t)format->digits);
    int scale = format->scale < 0 ? 0 : format->scale;
    struct format unsigned_format = {.category = CATEGORY_NUMERIC,
                                     .digits = format->digits + scale - format->scale,
                                     .scale = scale};
    struct operand digits =
        cobol_scratch(compiler, unsigned_format, (uint64_t)unsigned_format.digits);
    cobol_store(compiler, &digits, cobol_value_of(compiler, number), (struct rounding){0});
    return cobol_slice(digits, 0, digits.size);
}

static void move_to_text(struct compiler *compiler, const struct operand *source,
                         const struct operand *target) {
    struct operand field = cobol_digits(compiler, source);
    if (target->format.category != CATEGORY_ALPHANUMERIC_EDITED) {
        move_characters(compiler, &field, target);
        return;
    }
    uint64_t pattern = cobol_literal(compiler, target->format.pattern);
    field = cobol_characters(compiler, field, target->size);
    cobol_copy_word(
        compiler, cobol_constant(compiler, cobol_field_word(pattern, target->format.pattern.size)),
        cobol_at_library("PATTERN"));
    cobol_run_on(compiler, "INSERT", &field, target);
}

/* ---- Numbers ---- */

static void check_literal(struct compiler *compiler, const struct expression *literal) {
    if (literal && literal->text.data[strspn(literal->text.data, "0123456789+-., ")])
        cobol_warning(compiler, literal->place,
                      "this literal is moved to a number, but is not one");
}

static void move_to_number(struct compiler *compiler, const struct operand *source,
                           const struct operand *target) {
    if (source->format.category == CATEGORY_NUMERIC ||
        (source->literal && source->literal->is_zero)) {
        cobol_store(compiler, target, cobol_value_of(compiler, source), (struct rounding){0});
        return;
    }
    if (is_figurative(source)) {
        move_characters(compiler, source, target);
        return;
    }
    check_literal(compiler, source->literal);
    bool is_edited = source->format.category == CATEGORY_NUMERIC_EDITED;
    struct operand field = is_edited ? cobol_text_operand(compiler, source->format.pattern)
                                     : cobol_characters(compiler, *source, 0);
    if (is_edited) {
        struct address entry = cobol_numeric_entry(compiler, source, (struct rounding){0});
        cobol_later(compiler, source->place, "a MOVE from an edited item to a number");
        cobol_load_field(compiler, &field);
        cobol_run_for(compiler, "UNEDIT", entry);
    } else {
        cobol_load_field(compiler, &field);
        cobol_run(compiler, "PARSE");
    }
    cobol_store_long(compiler, target, (struct rounding){0});
}

/* ---- Any move ---- */

static const char *complaint_about(const struct operand *source, const struct operand *target) {
    enum category from = source->format.category, to = target->format.category;
    if (from == CATEGORY_GROUP || to == CATEGORY_GROUP)
        return NULL;
    if (to >= CATEGORY_NUMERIC &&
        (from == CATEGORY_ALPHABETIC || from == CATEGORY_ALPHANUMERIC_EDITED))
        return "is a number, so it cannot receive an alphabetic or alphanumeric edited item";
    if (to == CATEGORY_ALPHABETIC && from >= CATEGORY_NUMERIC)
        return "is alphabetic, so it cannot receive a number";
    if (to < CATEGORY_NUMERIC && from == CATEGORY_NUMERIC && source->format.scale > 0)
        return "is not numeric, so it cannot receive a number that has decimal places";
    if (target->format.form == MOBIDIC_COB_BINARY && is_figurative(source) &&
        !source->literal->is_zero)
        return "is COMPUTATIONAL, so it cannot be filled with characters";
    return NULL;
}

static void check_alignment(struct compiler *compiler, const struct operand *source,
                            const struct operand *target) {
    const struct item *tables[MOST_SUBSCRIPTS];
    if (!source->item || !source->item->has_signed_word || !target->item)
        return;
    bool in_step = target->offset % WORD_CHARACTERS == 0;
    for (size_t i = target->shift.base ? cobol_tables_of(target->item, tables) : 0; i--;)
        in_step &= tables[i]->stride % WORD_CHARACTERS == 0;
    if (!in_step)
        cobol_warning(compiler, target->place,
                      "'%s' does not start a word, so the signs of COMPUTATIONAL items are lost in "
                      "it; make it SYNCHRONIZED LEFT",
                      cobol_item_name(target->item));
}

void cobol_move_operand(struct compiler *compiler, const struct operand *source,
                        const struct operand *target) {
    const char *complaint = complaint_about(source, target);
    if (complaint) {
        cobol_error(compiler, target->place, "'%s' %s", cobol_item_name(target->item), complaint);
    } else if (source->format.category == CATEGORY_GROUP ||
               target->format.category == CATEGORY_GROUP) {
        check_alignment(compiler, source, target);
        move_characters(compiler, source, target);
    } else if (target->format.category >= CATEGORY_NUMERIC) {
        move_to_number(compiler, source, target);
    } else {
        move_to_text(compiler, source, target);
    }
}

/* ---- CORRESPONDING ---- */

static bool can_correspond(const struct item *item) {
    return item->name && !item->occurs && !item->redefined && !item->broken &&
           item->clauses.usage != USAGE_INDEX;
}

/* Returns the number of pairs. */
static size_t pair_members(struct compiler *compiler, const struct operand *from,
                           const struct operand *to, cobol_pair_action *action) {
    size_t count = 0;
    for (const struct item *item = from->item->children; item; item = item->next) {
        const struct item *other = can_correspond(item)
                                       ? lw_names_get(&compiler->item_names, lw_text_of(item->name))
                                       : NULL;
        while (other && !(other->parent == to->item && other->level < LEVEL_RENAMES))
            other = other->homonym;
        if (!other || !can_correspond(other) || cobol_is_overgrown(compiler))
            continue;
        struct operand source = cobol_member(from, item), target = cobol_member(to, other);
        size_t slots = compiler->slots_used, scratch = compiler->scratch_used;
        if (item->children && other->children) {
            count += pair_members(compiler, &source, &target, action);
        } else {
            action(compiler, &source, &target);
            count++;
        }
        compiler->slots_used = slots;
        compiler->scratch_used = scratch;
    }
    return count;
}

void cobol_correspond(struct compiler *compiler, cobol_pair_action *action) {
    const struct call *call = compiler->call;
    struct operand from, to;
    if (!cobol_whole_group(compiler, call->first, false, &from))
        return;
    for (size_t i = 0; i < call->targets.count; i++)
        if (cobol_whole_group(compiler, call->targets.items[i], true, &to) &&
            !pair_members(compiler, &from, &to, action))
            cobol_warning(compiler, to.place, "no item of '%s' corresponds to one of '%s'",
                          cobol_item_name(to.item), cobol_item_name(from.item));
}

void cobol_generate_move(struct compiler *compiler, const struct call *call) {
    struct operand source, target;
    if (call->corresponding) {
        cobol_correspond(compiler, cobol_move_operand);
        return;
    }
    if (!cobol_operand(compiler, call->first, &source))
        return;
    for (size_t i = 0; i < call->targets.count; i++)
        if (cobol_target(compiler, call->targets.items[i], &target))
            cobol_move_operand(compiler, &source, &target);
}
