/* EXAMINE and INSPECT, STRING and UNSTRING. */
#include "compiler/generate/generator.h"

/* An operand that has only characters; a figurative constant has one. */
static bool text_operand(struct compiler *compiler, const struct expression *expression,
                         struct operand *operand) {
    if (!cobol_operand(compiler, expression, operand))
        return false;
    if (operand->format.form == MOBIDIC_COB_BINARY)
        return cobol_error(compiler, expression->place,
                           "'%s' is COMPUTATIONAL, so it has no characters", expression->text.data);
    *operand = cobol_characters(compiler, *operand, 0);
    return true;
}

/* Gives a numeric item the count that is in A, or adds it. */
static void give_count(struct compiler *compiler, const struct expression *name, bool adds) {
    const struct value *count = cobol_keep_count(compiler);
    struct operand target;
    if (!cobol_target(compiler, name, &target))
        return;
    if (target.format.category != CATEGORY_NUMERIC) {
        cobol_error(compiler, name->place, "'%s' is not numeric, so it cannot count",
                    name->text.data);
        return;
    }
    if (adds)
        count = cobol_operation(compiler, EXPRESSION_ADD, cobol_value_of(compiler, &target), count);
    cobol_store(compiler, &target, count, (struct rounding){0});
}

static bool fits_library(struct compiler *compiler, struct expressions phrases, const char *what) {
    return phrases.count <= MOBIDIC_COB_MOST_PHRASES ||
           cobol_error(compiler, compiler->call->place, "a statement has at most %d %s",
                       (int)MOBIDIC_COB_MOST_PHRASES, what);
}

/* ---- EXAMINE and INSPECT: `first` is the item, and `sources` the phrases ---- */

static bool check_sizes(struct compiler *compiler, const struct expression *phrase,
                        const struct operand operands[PHRASE_PARTS]) {
    struct expression *const *parts = phrase->parts.items;
    const struct operand *sought = &operands[PHRASE_SOUGHT], *by = &operands[PHRASE_BY];
    for (unsigned part = 0; part < PHRASE_PARTS; part++)
        if (compiler->call->variant == EXAMINE_REPLACES_COUNT && operands[part].most > 1)
            return cobol_error(compiler, parts[part]->place, "EXAMINE takes a single character");
    if (!parts[PHRASE_BY] || parts[PHRASE_BY]->kind == EXPRESSION_ALL ||
        sought->size != sought->most || by->size != by->most)
        return true;
    return by->size == (parts[PHRASE_SOUGHT] ? sought->size : 1) ||
           cobol_error(compiler, parts[PHRASE_BY]->place,
                       "this must be as long as what it replaces");
}

static void state_phrase(struct compiler *compiler, const struct expression *phrase) {
    static const char *const subroutines[PHRASE_PARTS] = {[PHRASE_BY] = "PHRASE.BY",
                                                          [PHRASE_BEFORE] = "PHRASE.BEFORE",
                                                          [PHRASE_AFTER] = "PHRASE.AFTER"};
    struct expression *const *parts = phrase->parts.items;
    struct operand operands[PHRASE_PARTS] = {0};
    for (unsigned part = 0; part < PHRASE_PARTS; part++)
        if (parts[part] && part != PHRASE_COUNTER &&
            !text_operand(compiler, parts[part], &operands[part]))
            return;
    if (!check_sizes(compiler, phrase, operands))
        return;
    if (phrase->variant == MOBIDIC_COB_CONVERTING && parts[PHRASE_BY]->kind == EXPRESSION_ALL)
        operands[PHRASE_BY] = cobol_characters(
            compiler, (struct operand){.literal = parts[PHRASE_BY]}, operands[PHRASE_SOUGHT].most);
    if (parts[PHRASE_SOUGHT])
        cobol_load_field(compiler, &operands[PHRASE_SOUGHT]);
    cobol_run_with(compiler, "PHRASE", phrase->variant);
    for (unsigned part = PHRASE_BY; part < PHRASE_PARTS; part++)
        if (parts[part])
            cobol_run_for(compiler, subroutines[part],
                          cobol_field_entry(compiler, &operands[part]));
}

void cobol_generate_examine(struct compiler *compiler, const struct call *call) {
    struct operand item, sign = {0};
    if (!(call->targets.count ? cobol_target : cobol_operand)(compiler, call->first, &item) ||
        !fits_library(compiler, call->sources, "phrases"))
        return;
    struct format format = item.format;
    if (format.form == MOBIDIC_COB_BINARY)
        cobol_error(compiler, item.place, "only a DISPLAY item has characters to examine");
    if (format.sign_separate) {
        item = cobol_slice(item, format.sign_leads, item.size - 1);
    } else if (format.category == CATEGORY_NUMERIC && format.has_sign) {
        sign = cobol_slice(item, format.sign_leads ? 0 : item.size - 1, 1);
        cobol_run_for(compiler, "LIFT.SIGN", cobol_field_entry(compiler, &sign));
    }
    cobol_run_for(compiler, "INSPECT", cobol_field_entry(compiler, &item));
    for (size_t i = 0; i < call->sources.count; i++)
        state_phrase(compiler, call->sources.items[i]);
    cobol_run(compiler, "INSPECT.RUN");
    if (sign.size)
        cobol_run_for(compiler, "RESTORE.SIGN", cobol_field_entry(compiler, &sign));
    for (size_t i = 0; i < call->sources.count; i++) {
        const struct expression *counter = call->sources.items[i]->parts.items[PHRASE_COUNTER];
        if (!counter)
            continue;
        cobol_order(compiler, "CLA", (struct address){BASE_LIBRARY, (uint32_t)i, "TALLIES"});
        give_count(compiler, counter, call->variant == EXAMINE_ADDS);
    }
}

/* ---- STRING and UNSTRING: `second` is the pointer ---- */

/* Jumps to `end` if the pointer is outside the item. */
static void point_into(struct compiler *compiler, const struct operand *item, uint32_t end) {
    struct address entry = cobol_field_entry(compiler, item);
    if (compiler->call->second)
        cobol_load_integer(compiler, compiler->call->second);
    else
        cobol_load_number(compiler, 1);
    cobol_run_for(compiler, "POINT.INTO", entry);
    cobol_branch(compiler, GREATER, end);
}

static void give_pointer(struct compiler *compiler) {
    if (!compiler->call->second)
        return;
    cobol_order(compiler, "CLA", cobol_at_library("POINTER"));
    give_count(compiler, compiler->call->second, false);
}

/* Each of the `sources` is a phrase: its operands, and on its left their delimiter. */
void cobol_generate_string(struct compiler *compiler, const struct call *call) {
    struct operand target, source, delimiter;
    uint32_t end = cobol_new_label(compiler);
    if (!cobol_target(compiler, call->targets.items[0], &target))
        return;
    if (target.format.form == MOBIDIC_COB_BINARY)
        cobol_error(compiler, target.place, "STRING needs a DISPLAY item to fill");
    point_into(compiler, &target, end);
    for (size_t i = 0; i < call->sources.count; i++) {
        const struct expression *phrase = call->sources.items[i];
        delimiter = (struct operand){0};
        if (phrase->left && !text_operand(compiler, phrase->left, &delimiter))
            continue;
        for (size_t k = 0; k < phrase->parts.count; k++)
            if (text_operand(compiler, phrase->parts.items[k], &source))
                cobol_run_on(compiler, "STRING", &delimiter, &source);
    }
    give_pointer(compiler);
    cobol_put_label(compiler, end);
}

static void move_piece(struct compiler *compiler, const char *piece, uint64_t most,
                       const struct operand *target) {
    struct operand source = {.format = {.category = CATEGORY_ALPHANUMERIC},
                             .place = target->place,
                             .shift = cobol_at_library(piece),
                             .most = most};
    cobol_move_operand(compiler, &source, target);
}

/* The phrase has an item, and perhaps one for the delimiter and one for the count. */
static void take_piece(struct compiler *compiler, const struct expression *phrase, uint64_t most,
                       uint32_t exhausted) {
    struct expression *const *parts = phrase->parts.items;
    struct address count = cobol_slot(compiler);
    struct operand target;
    if (!cobol_target(compiler, parts[0], &target))
        return;
    bool is_number = target.format.category == CATEGORY_NUMERIC;
    cobol_load_number(compiler, is_number ? target.format.digits : (int64_t)target.most);
    cobol_run(compiler, "UNSTRING");
    cobol_branch(compiler, LESS, exhausted);
    if (parts[2])
        cobol_order(compiler, "STR", count);
    move_piece(compiler, "PIECE", most, &target);
    if (parts[1] && cobol_target(compiler, parts[1], &target))
        move_piece(compiler, "PIECE.DELIMITER", most, &target);
    if (parts[2]) {
        cobol_order(compiler, "CLA", count);
        give_count(compiler, parts[2], false);
    }
}

/* `first` is the item, `sources` the delimiters, and `third` counts the `targets` filled. */
void cobol_generate_unstring(struct compiler *compiler, const struct call *call) {
    struct operand item, delimiter;
    uint32_t exhausted = cobol_new_label(compiler), end = cobol_new_label(compiler);
    if (!text_operand(compiler, call->first, &item) ||
        !fits_library(compiler, call->sources, "delimiters"))
        return;
    point_into(compiler, &item, end);
    for (size_t i = 0; i < call->sources.count; i++) {
        if (!text_operand(compiler, call->sources.items[i]->parts.items[0], &delimiter))
            continue;
        struct address entry = cobol_field_entry(compiler, &delimiter);
        cobol_load_number(compiler, call->sources.items[i]->variant);
        cobol_run_for(compiler, "DELIMITER", entry);
    }
    for (size_t i = 0; i < call->targets.count; i++) {
        compiler->slots_used = compiler->scratch_used = 0;
        take_piece(compiler, call->targets.items[i], item.most, exhausted);
        if (call->third) {
            cobol_load_number(compiler, 1);
            give_count(compiler, call->third, true);
        }
    }
    cobol_run(compiler, "UNSTRING.END");
    cobol_put_label(compiler, exhausted);
    give_pointer(compiler);
    cobol_put_label(compiler, end);
}
