/* What storage holds at the start. Without a VALUE, a number is zero and anything else is blank. */
#include "compiler/translate/syntax.h"

static void store_codes(struct compiler *compiler, const struct item *item, uint64_t offset,
                        const struct expression *value) {
    struct lw_text codes = value->codes;
    bool repeats = value->kind == EXPRESSION_ALL;
    uint8_t blank = cobol_code(' ');
    for (uint64_t i = 0; i < item->size; i++)
        cobol_store_code(compiler, offset + i,
                         repeats || i < codes.size ? (uint8_t)codes.data[i % codes.size] : blank);
}

static void store_digits(struct compiler *compiler, const struct format *format, uint64_t offset,
                         bool negative, uint64_t digits) {
    uint64_t count = (uint64_t)format->digits;
    if (format->sign_separate)
        cobol_store_code(compiler, format->sign_leads ? offset++ : offset + count,
                         cobol_code(negative ? '-' : '+'));
    for (uint64_t i = count; i--; digits /= 10) {
        bool has_sign =
            negative && !format->sign_separate && i == (format->sign_leads ? 0 : count - 1);
        cobol_store_code(compiler, offset + i,
                         cobol_code((has_sign ? "!JKLMNOPQR" : "0123456789")[digits % 10]));
    }
}

static void store_number(struct compiler *compiler, const struct format *format, uint64_t offset,
                         bool negative, uint64_t digits) {
    uint64_t limb = cobol_power_of_ten(WORD_DIGITS);
    if (format->form != MOBIDIC_COB_BINARY) {
        store_digits(compiler, format, offset, negative, digits);
        return;
    }
    if (format->digits > WORD_DIGITS) {
        cobol_store_word(compiler, offset, cobol_word(negative, digits / limb));
        offset += WORD_CHARACTERS;
    }
    cobol_store_word(compiler, offset, cobol_word(negative, digits % limb));
}

/* The item's digits for that value. False if it cannot hold the value exactly. */
static bool fit(const struct format *format, const struct expression *value, uint64_t *digits) {
    *digits = value->magnitude;
    for (int scale = value->scale; scale > format->scale; scale--, *digits /= 10)
        if (*digits % 10)
            return false;
    uint64_t limit = cobol_power_of_ten(format->digits);
    for (int scale = value->scale; scale < format->scale && *digits < limit; scale++)
        *digits *= 10;
    return *digits < limit && (format->has_sign || !value->negative);
}

static bool is_number(const struct expression *value) {
    return value->kind == EXPRESSION_NUMBER || value->is_zero;
}

static const char *complaint_about(const struct item *item, const struct expression *value) {
    uint64_t digits = 0;
    if (item->clauses.values.count > 1 || value->kind == EXPRESSION_RANGE)
        return "may have only one VALUE, since it is no condition-name";
    if (item->format.category >= CATEGORY_NUMERIC && is_number(value))
        return fit(&item->format, value, &digits) ? NULL : "cannot hold this VALUE";
    if (item->format.category == CATEGORY_NUMERIC &&
        (value->kind != EXPRESSION_ALL || item->format.form == MOBIDIC_COB_BINARY))
        return "is numeric, so its VALUE must be a number";
    if (value->kind == EXPRESSION_NUMBER)
        return "is not numeric, so its VALUE needs quotation marks";
    return value->kind == EXPRESSION_TEXT && value->codes.size > item->size
               ? "is shorter than this VALUE"
               : NULL;
}

/* An edited item with a number for its VALUE is left to the code that starts the program. */
static void set_occurrence(struct compiler *compiler, const struct item *item, uint64_t shift,
                           bool has_default) {
    const struct expression *value =
        item->clauses.values.count ? item->clauses.values.items[0] : NULL;
    bool is_numeric = item->format.category == CATEGORY_NUMERIC;
    uint64_t digits = 0;
    if (value && is_numeric && is_number(value) && fit(&item->format, value, &digits))
        store_number(compiler, &item->format, item->offset + shift, value->negative, digits);
    else if (value && value->codes.size)
        store_codes(compiler, item, item->offset + shift, value);
    else if (is_numeric && has_default)
        store_number(compiler, &item->format, item->offset + shift, false, 0);
    for (const struct item *child = item->children; child; child = child->next) {
        bool child_has_default = has_default && !value && !child->redefined;
        if (child->broken || (!child_has_default && !child->has_values))
            continue;
        for (uint32_t n = 0; n == 0 || n < child->occurs; n++)
            set_occurrence(compiler, child, shift + n * child->stride, child_has_default);
    }
}

/* A VALUE where storage already has one is refused, so no character is given two. */
static void check_values(struct compiler *compiler, struct item *item, bool is_shared) {
    is_shared |= item->redefined != NULL;
    if (item->clauses.values.count && !item->broken) {
        const struct expression *value = item->clauses.values.items[0];
        const char *complaint = item->section == SECTION_FILE
                                    ? "is in the FILE SECTION, so it cannot have a VALUE"
                                : is_shared ? "shares its storage, so it cannot have a VALUE"
                                            : complaint_about(item, value);
        if (complaint)
            cobol_error(compiler, value->place, "'%s' %s", cobol_item_name(item), complaint);
        item->has_values = !complaint;
    }
    is_shared |= item->has_values;
    for (struct item *child = item->children; child; child = child->next) {
        check_values(compiler, child, is_shared);
        item->has_values |= child->has_values;
    }
}

void cobol_set_values(struct compiler *compiler, struct item *record) {
    bool is_file_record = record->section == SECTION_FILE;
    check_values(compiler, record, false);
    if (record->section == SECTION_CONSTANT && !record->has_values && !record->redefined &&
        !compiler->errors)
        cobol_error(compiler, record->place, "'%s' is a constant, so it needs a VALUE",
                    cobol_item_name(record));
    if (record->broken || record->redefined || is_file_record ||
        compiler->storage_words > MOST_MEASURED)
        return;
    for (uint32_t n = 0; n == 0 || n < record->occurs; n++)
        set_occurrence(compiler, record, n * record->stride, true);
}
