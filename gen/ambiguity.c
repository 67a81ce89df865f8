/* Shows that no two instructions can have the same bits. */
#include "gen/forms.h"

static bool same_instruction(const struct form *a, const struct form *b) {
    return a->pattern->declaration == b->pattern->declaration && a->row == b->row;
}

static bool fixed_bits_differ(const struct form *a, const struct form *b) {
    for (size_t i = 0; i < LW_COUNT(a->fixed.words); i++)
        if (a->fixed.words[i] & b->fixed.words[i] & (a->ones.words[i] ^ b->ones.words[i]))
            return true;
    return false;
}

static bool demands_differ(const struct pattern *a, const struct pattern *b) {
    for (unsigned i = 0; i < MOST_OPTIONS; i++)
        if ((a->demanded_options & b->demanded_options) >> i & 1 && a->demands[i] != b->demands[i])
            return true;
    return false;
}

static bool is_restricted(struct generator *generator, const struct pattern *pattern) {
    for (unsigned i = 0; i < pattern->operand_count; i++)
        if (pattern->operands[i].source &&
            has_unnamed_values(generator, pattern->operands[i].source->field))
            return true;
    return pattern->guards.count != 0;
}

/* Whether `wide` decodes everything that `narrow` does, to the same fields. */
static bool covers(struct generator *generator, const struct form *wide,
                   const struct form *narrow) {
    for (size_t i = 0; i < LW_COUNT(wide->fixed.words); i++)
        if (wide->fixed.words[i] & ~narrow->fixed.words[i])
            return false;
    return !fixed_bits_differ(wide, narrow) &&
           same(wide->pattern->formats, narrow->pattern->formats) &&
           !is_restricted(generator, wide->pattern);
}

/* The value that `other` gives the field, if it fixes all of its bits. */
static bool value_fixed_by(const struct machine *machine, const struct pattern_field *field,
                           const struct form *other, uint64_t *value) {
    *value = 0;
    for (unsigned bit = 0; bit < field->field->width; bit++) {
        int position = field_bit_position(machine, field->field, bit);
        if (position >= 0 && !has_bit(&other->fixed, field->bit + (unsigned)position))
            return false;
        *value |=
            (uint64_t)(position >= 0 && has_bit(&other->ones, field->bit + (unsigned)position))
            << bit;
    }
    if (field->field->sign == SIGN_SIGNED && field->field->width)
        *value = lw_decode_signed(*value, field->field->width, machine->arithmetic);
    return true;
}

static bool has_name(struct generator *generator, const struct declaration *names, uint64_t value) {
    for (struct declaration *member = names->next; member && member->kind == DECLARE_ENUM_MEMBER;
         member = member->next)
        if (resolve_constant(generator, member, member->position).number == value)
            return true;
    return false;
}

/* `a and b` folds to false only from the left, so each side is tried by itself. */
static bool is_false(struct frame *frame, const struct expr *condition) {
    if (condition->kind == EXPR_BINARY && same(condition->name, "and"))
        return is_false(frame, condition->left) || is_false(frame, condition->right);
    struct value value = translate_condition(frame, condition);
    return value.is_constant && !value.number;
}

/* Whether the bits that `other` fixes break one of the form's conditions, or lack a name. */
static bool excludes(struct generator *generator, const struct form *form,
                     const struct form *other) {
    const struct pattern *pattern = form->pattern;
    struct value operands[MOST_OPERANDS];
    for (unsigned i = 0; i < pattern->operand_count; i++) {
        const struct pattern_field *source = pattern->operands[i].source;
        uint64_t value = 0;
        operands[i] = (struct value){.type = plain_type(TYPE_NUMBER), .c = "unknown"};
        if (!source || source->value->kind != EXPR_NAME ||
            !value_fixed_by(&generator->machine, source, other, &value))
            continue;
        if (source->field->names && !has_name(generator, source->field->names, value))
            return true;
        operands[i] = number_constant(generator->arena, value);
    }
    struct pattern_values values = {operands, "P", "options",
                                    number_constant(generator->arena, form->opcode)};
    for (size_t i = 0; i < pattern->guards.count; i++) {
        struct frame frame =
            pattern_frame(generator, pattern, pattern->guards.items[i].scope, &values);
        if (is_false(&frame, pattern->guards.items[i].condition))
            return true;
    }
    return false;
}

static bool are_ambiguous(struct generator *generator, const struct form *a, const struct form *b) {
    return !fixed_bits_differ(a, b) && !same_instruction(a, b) &&
           !(generator->machine.start_mark && a->pattern->bits != b->pattern->bits) &&
           !demands_differ(a->pattern, b->pattern) && !excludes(generator, a, b) &&
           !excludes(generator, b, a);
}

static struct lw_position position_of(const struct form *form) {
    return form->row ? form->row->position : form->pattern->declaration->position;
}

static bool is_covered(struct generator *generator, const struct forms *forms, size_t index) {
    const struct form *form = &forms->all.items[index];
    size_t first = index;
    while (first && same_instruction(&forms->all.items[first - 1], form))
        first--;
    for (size_t i = first; i < forms->all.count && same_instruction(&forms->all.items[i], form);
         i++) {
        const struct form *other = &forms->all.items[i];
        if (i != index && covers(generator, other, form) &&
            (i < index || !covers(generator, form, other)))
            return true;
    }
    return false;
}

/* A bit that all the forms fix, and not all alike; MOST_FORM_BITS if there is none. */
static unsigned dividing_bit(const struct form *const *forms, size_t count) {
    for (unsigned word = 0; word < LW_COUNT(forms[0]->fixed.words); word++) {
        uint64_t fixed = UINT64_MAX;
        uint64_t differing = 0;
        for (size_t i = 0; i < count; i++) {
            fixed &= forms[i]->fixed.words[word];
            differing |= forms[i]->ones.words[word] ^ forms[0]->ones.words[word];
        }
        for (unsigned bit = 0; fixed & differing; bit++)
            if ((fixed & differing) >> bit & 1)
                return word * 64 + bit;
    }
    return MOST_FORM_BITS;
}

/* The forms before one that no fixed bit sets apart from it, in the order of the description. */
struct rivals {
    const struct form *const *forms;
    size_t count;
};

/* Divides the forms as a decoder would, so that only those that stay together need be compared.
 * `rivals` has an entry for each of `all`, and `spare` has room for `count`. */
static void find_rivals(const struct form **forms, size_t count, const struct form **spare,
                        const struct form *all, struct rivals *rivals) {
    unsigned bit = dividing_bit(forms, count);
    if (bit == MOST_FORM_BITS) {
        for (size_t i = 0; i < count; i++)
            rivals[forms[i] - all] = (struct rivals){forms, i};
        return;
    }
    size_t zeros = 0;
    size_t ones = 0;
    for (size_t i = 0; i < count; i++) {
        if (has_bit(&forms[i]->ones, bit))
            spare[ones++] = forms[i];
        else
            forms[zeros++] = forms[i];
    }
    for (size_t i = 0; i < ones; i++)
        forms[zeros + i] = spare[i];
    find_rivals(forms, zeros, spare, all, rivals);
    find_rivals(forms + zeros, ones, spare, all, rivals);
}

static bool check_against(struct generator *generator, const struct form *form,
                          struct rivals rivals) {
    struct lw_arena *arena = generator->arena;
    for (size_t i = 0; i < rivals.count; i++) {
        const struct form *other = rivals.forms[i];
        if (are_ambiguous(generator, form, other))
            return complain(
                generator, position_of(form),
                "\"%s\" can have the same bits as \"%s\", at %s; if that is meant, make one "
                "an alias",
                form_syntax(arena, form, true), form_syntax(arena, other, true),
                lw_position_text(arena, position_of(other)));
    }
    return true;
}

struct encodings distinct_encodings(struct generator *generator, const struct forms *forms) {
    struct lw_arena *arena = generator->arena;
    const struct form *all = forms->all.items;
    struct encodings encodings = {0};
    struct encodings divided = {0};
    for (size_t i = 0; i < forms->all.count; i++) {
        if (all[i].pattern->declaration->kind != DECLARE_INSTRUCTION ||
            is_covered(generator, forms, i))
            continue;
        LW_PUSH(arena, &encodings.forms, &all[i]);
        LW_PUSH(arena, &divided.forms, &all[i]);
    }
    size_t count = encodings.forms.count;
    struct rivals *rivals = LW_NEW_ARRAY(arena, struct rivals, forms->all.count);
    find_rivals(divided.forms.items, count, LW_NEW_ARRAY(arena, const struct form *, count), all,
                rivals);
    const struct form *reported = NULL;
    for (size_t i = 0; i < count; i++) {
        const struct form *form = encodings.forms.items[i];
        if (!(reported && same_instruction(reported, form)) &&
            !check_against(generator, form, rivals[form - all]))
            reported = form;
    }
    return encodings;
}
