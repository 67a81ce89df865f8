/* Numbers. Sums and products that the pictures prove to fit a word are worked out in the
 * accumulator, with their scales settled here. All else goes to the library's long numbers. */
#include "compiler/generate/generator.h"

#define LARGEST_WORD ((UINT64_C(1) << (MOBIDIC_word_BITS - 1)) - 1)

static const struct rounding exactly = {0};

/* Stops growing once it is too large for a word. */
static uint64_t times(uint64_t a, uint64_t b) {
    return b && a > LARGEST_WORD / b ? LARGEST_WORD + 1 : a * b;
}

static uint64_t bound_at(const struct value *value, int scale) {
    int places = scale - value->scale;
    if (places > WORD_DIGITS)
        return LARGEST_WORD + 1;
    return times(value->bound, cobol_power_of_ten(places));
}

static const struct value *made(struct compiler *compiler, struct value value) {
    value.is_short &=
        value.bound <= LARGEST_WORD && value.scale >= -MOST_DIGITS && value.scale <= MOST_DIGITS;
    return lw_duplicate(compiler->arena, &value, 1, sizeof value);
}

bool cobol_is_numeric(const struct expression *expression) {
    if (expression->kind == EXPRESSION_NAME)
        return expression->item->format.category == CATEGORY_NUMERIC && !expression->left;
    return expression->kind == EXPRESSION_NUMBER || expression->is_zero ||
           cobol_is_formula(expression);
}

const struct value *cobol_value_of(struct compiler *compiler, const struct operand *operand) {
    const struct expression *literal = operand->literal;
    if (literal)
        return made(compiler, (struct value){.kind = EXPRESSION_NUMBER,
                                             .scale = literal->scale,
                                             .bound = literal->magnitude,
                                             .negative = literal->negative,
                                             .is_short = true});
    int digits = operand->format.digits < MOST_DIGITS ? operand->format.digits : MOST_DIGITS;
    return made(compiler, (struct value){.kind = EXPRESSION_NAME,
                                         .operand = *operand,
                                         .scale = operand->format.scale,
                                         .bound = cobol_power_of_ten(digits) - 1,
                                         .negative = operand->format.has_sign,
                                         .is_short = operand->format.form != MOBIDIC_COB_LONG});
}

const struct value *cobol_operation(struct compiler *compiler, enum expression_kind kind,
                                    const struct value *left, const struct value *right) {
    struct value value = {.kind = kind, .left = left, .right = right, .negative = true};
    value.is_short = left->is_short && (!right || right->is_short);
    if (!right) {
        value.scale = left->scale;
        value.bound = left->bound;
    } else if (kind == EXPRESSION_ADD || kind == EXPRESSION_SUBTRACT) {
        value.scale = left->scale > right->scale ? left->scale : right->scale;
        value.bound = bound_at(left, value.scale) + bound_at(right, value.scale);
    } else {
        value.is_short &= kind == EXPRESSION_MULTIPLY;
        value.scale = left->scale + right->scale;
        value.bound = times(left->bound, right->bound);
    }
    if (right && kind != EXPRESSION_SUBTRACT)
        value.negative = left->negative || right->negative;
    return made(compiler, value);
}

const struct value *cobol_value(struct compiler *compiler, const struct expression *expression) {
    struct operand operand;
    if (cobol_is_formula(expression)) {
        const struct value *left = cobol_value(compiler, expression->left);
        const struct value *right =
            expression->right ? cobol_value(compiler, expression->right) : NULL;
        bool is_good = left && (right || !expression->right);
        return is_good ? cobol_operation(compiler, expression->kind, left, right) : NULL;
    }
    if (!cobol_operand(compiler, expression, &operand))
        return NULL;
    if (cobol_is_numeric(expression))
        return cobol_value_of(compiler, &operand);
    if (operand.item)
        cobol_error(compiler, expression->place, "'%s' is not numeric", expression->text.data);
    else
        cobol_error(compiler, expression->place, "this literal is not numeric");
    return NULL;
}

/* ---- Short values ---- */

static bool is_word(const struct operand *operand) {
    return operand->format.form == MOBIDIC_COB_BINARY && operand->format.digits <= WORD_DIGITS &&
           !operand->shift.base;
}

static void multiply(struct compiler *compiler, struct address factor) {
    cobol_order(compiler, "MLY", factor);
    cobol_order(compiler, "CLA", cobol_absolute(MOBIDIC_QRG));
}

static void load_short(struct compiler *compiler, const struct value *value, int scale);

static bool is_in_memory(const struct value *value, int scale) {
    return value->kind == EXPRESSION_NUMBER ||
           (value->kind == EXPRESSION_NAME && is_word(&value->operand) && scale == value->scale);
}

/* A word that holds the value's digits at that scale, which is no less than its own. */
static struct address word_of(struct compiler *compiler, const struct value *value, int scale) {
    if (value->kind == EXPRESSION_NUMBER)
        return cobol_constant(compiler, cobol_word(value->negative, bound_at(value, scale)));
    if (is_in_memory(value, scale))
        return cobol_at_storage(value->operand.offset);
    struct address slot = cobol_slot(compiler);
    load_short(compiler, value, scale);
    cobol_order(compiler, "STR", slot);
    return slot;
}

static void load_short(struct compiler *compiler, const struct value *value, int scale) {
    const struct value *left = value->left, *right = value->right;
    if (is_in_memory(value, scale)) {
        cobol_order(compiler, "CLA", word_of(compiler, value, scale));
    } else if (scale > value->scale) {
        load_short(compiler, value, value->scale);
        multiply(compiler, cobol_number_constant(
                               compiler, (int64_t)cobol_power_of_ten(scale - value->scale)));
    } else if (value->kind == EXPRESSION_NAME) {
        cobol_run_for(compiler, "GET", cobol_numeric_entry(compiler, &value->operand, exactly));
    } else if (value->kind == EXPRESSION_NEGATE) {
        load_short(compiler, left, scale);
        cobol_order(compiler, "CLS", cobol_absolute(MOBIDIC_ACC));
    } else if (value->kind == EXPRESSION_MULTIPLY) {
        struct address factor = word_of(compiler, right, right->scale);
        load_short(compiler, left, left->scale);
        multiply(compiler, factor);
    } else {
        struct address term = word_of(compiler, right, scale);
        load_short(compiler, left, scale);
        cobol_order(compiler, value->kind == EXPRESSION_ADD ? "ADD" : "SUB", term);
    }
}

static struct operand scratch_word(struct compiler *compiler, int scale) {
    return cobol_scratch(compiler, cobol_binary_format(WORD_DIGITS, scale), WORD_CHARACTERS);
}

/* Keeps A, which holds the value. */
static const struct value *keep_short(struct compiler *compiler, struct value value) {
    value.kind = EXPRESSION_NAME;
    value.operand = scratch_word(compiler, value.scale);
    cobol_order(compiler, "STR", cobol_at_storage(value.operand.offset));
    return made(compiler, value);
}

const struct value *cobol_keep_count(struct compiler *compiler) {
    return keep_short(compiler,
                      (struct value){.bound = MOST_MEASURED * WORD_CHARACTERS, .is_short = true});
}

/* ---- Long values ---- */

static struct operand operand_of_constant(struct compiler *compiler, const struct value *value) {
    struct format format = {.category = CATEGORY_NUMERIC, .scale = value->scale, .has_sign = true};
    if (value->is_short) {
        format.form = MOBIDIC_COB_BINARY;
        format.digits = WORD_DIGITS;
        uint64_t word = word_of(compiler, value, value->scale).value;
        return (struct operand){.format = format, .offset = word * WORD_CHARACTERS};
    }
    const char *digits = lw_format(compiler->arena, "%c%llu", value->negative ? '-' : '+',
                                   (unsigned long long)value->bound);
    format.digits = (int)strlen(digits) - 1;
    format.sign_leads = format.sign_separate = true;
    return (struct operand){.format = format,
                            .offset = cobol_literal(compiler, cobol_codes(compiler, digits))};
}

static bool is_leaf(const struct value *value) {
    return value->kind == EXPRESSION_NAME || value->kind == EXPRESSION_NUMBER;
}

static void run_for_leaf(struct compiler *compiler, const char *name, const struct value *leaf) {
    struct operand operand =
        leaf->kind == EXPRESSION_NUMBER ? operand_of_constant(compiler, leaf) : leaf->operand;
    cobol_run_for(compiler, name, cobol_numeric_entry(compiler, &operand, exactly));
}

static void load_long(struct compiler *compiler, const struct value *value) {
    static const char *const subroutines[] = {[EXPRESSION_ADD] = "LONG.ADD",
                                              [EXPRESSION_SUBTRACT] = "LONG.SUBTRACT",
                                              [EXPRESSION_MULTIPLY] = "LONG.MULTIPLY",
                                              [EXPRESSION_DIVIDE] = "LONG.DIVIDE",
                                              [EXPRESSION_POWER] = "LONG.POWER"};
    if (is_leaf(value) || value->is_short) {
        run_for_leaf(compiler, "LOAD", is_leaf(value) ? value : cobol_keep(compiler, value));
    } else if (value->kind == EXPRESSION_NEGATE) {
        load_long(compiler, value->left);
        cobol_run(compiler, "NEGATE");
    } else {
        bool swaps = is_leaf(value->left) &&
                     (value->kind == EXPRESSION_ADD || value->kind == EXPRESSION_MULTIPLY);
        const struct value *second = swaps ? value->left : value->right;
        second = is_leaf(second) ? second : cobol_keep(compiler, second);
        load_long(compiler, swaps ? value->right : value->left);
        run_for_leaf(compiler, subroutines[value->kind], second);
    }
}

const struct value *cobol_keep(struct compiler *compiler, const struct value *value) {
    if (value->kind == EXPRESSION_NUMBER)
        return value;
    if (value->is_short) {
        load_short(compiler, value, value->scale);
        return keep_short(compiler, *value);
    }
    struct format format = {
        .category = CATEGORY_NUMERIC, .form = MOBIDIC_COB_LONG, .has_sign = true};
    struct operand kept = cobol_scratch(compiler, format, MOBIDIC_COB_LONG_WORDS * WORD_CHARACTERS);
    load_long(compiler, value);
    cobol_run_for(compiler, "KEEP", cobol_numeric_entry(compiler, &kept, exactly));
    return cobol_value_of(compiler, &kept);
}

/* ---- Uses of values ---- */

static void edit(struct compiler *compiler, const struct operand *target) {
    if (target->format.form != MOBIDIC_COB_EDITED)
        return;
    struct operand pattern = cobol_text_operand(compiler, target->format.pattern);
    cobol_run_for(compiler, "EDIT", cobol_field_entry(compiler, &pattern));
}

void cobol_store_long(struct compiler *compiler, const struct operand *target,
                      struct rounding rounding) {
    cobol_run_for(compiler, "STORE", cobol_numeric_entry(compiler, target, rounding));
    edit(compiler, target);
}

void cobol_store(struct compiler *compiler, const struct operand *target, const struct value *value,
                 struct rounding rounding) {
    const struct format *format = &target->format;
    int dropped = value->scale - format->scale;
    uint64_t bound = bound_at(value, format->scale);
    if (!value->is_short || dropped > WORD_DIGITS || bound > LARGEST_WORD) {
        load_long(compiler, value);
        cobol_store_long(compiler, target, rounding);
        return;
    }
    if (is_word(target) && dropped <= 0 && bound < cobol_power_of_ten(format->digits) &&
        (format->has_sign || !value->negative)) {
        load_short(compiler, value, format->scale);
        cobol_order(compiler, "STR", cobol_at_storage(target->offset));
        return;
    }
    struct address entry =
        cobol_numeric_entry(compiler, target, (struct rounding){.guarded = rounding.guarded});
    load_short(compiler, value, dropped > 0 ? value->scale : format->scale);
    if (dropped > 0)
        cobol_run_with(compiler, rounding.rounded ? "ROUND" : "TRUNCATE", (uint32_t)dropped);
    cobol_run_for(compiler, "PUT", entry);
    edit(compiler, target);
}

/* One of more than ten digits becomes the largest that has ten, which is outside every range. */
bool cobol_load_integer(struct compiler *compiler, const struct expression *expression) {
    const struct value *value = cobol_value(compiler, expression);
    if (!value)
        return false;
    if (is_leaf(value) && value->scale > 0)
        return cobol_error(compiler, expression->place, "this must be an integer");
    if (value->is_short && value->scale <= 0 && bound_at(value, 0) <= LARGEST_WORD) {
        load_short(compiler, value, 0);
        return true;
    }
    struct operand word = scratch_word(compiler, 0);
    cobol_copy_word(compiler,
                    cobol_number_constant(compiler, (int64_t)cobol_power_of_ten(WORD_DIGITS) - 1),
                    cobol_at_storage(word.offset));
    cobol_store(compiler, &word, value, (struct rounding){.guarded = true});
    cobol_order(compiler, "CLA", cobol_at_storage(word.offset));
    return true;
}

void cobol_load_difference(struct compiler *compiler, const struct value *left,
                           const struct value *right) {
    const struct value *difference = cobol_operation(compiler, EXPRESSION_SUBTRACT, left, right);
    if (difference->is_short) {
        load_short(compiler, difference, difference->scale);
        return;
    }
    load_long(compiler, difference);
    cobol_run(compiler, "SIGN.OF.X");
}
