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
    return !fixed_bits_differ(a, b) &&
           !(generator->machine.start_mark && a->pattern->bits != b->pattern->bits) &&
           !demands_differ(a->pattern, b->pattern) && !excludes(generator, a, b) &&
           !excludes(generator, b, a);
}

static struct lw_position position_of(const struct form *form) {
    return form->row ? form->row->position : form->pattern->declaration->position;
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

/* The forms of earlier instructions that no fixed bit sets apart from a form. */
struct rivals {
    const struct form *const *forms;
    size_t count;
    bool decoded; /* the form is an instruction's, and no other form of that one covers it */
};

struct division {
    struct generator *generator;
    const struct form *all;
    struct rivals *rivals;     /* for each of `all` */
    const struct form **spare; /* room for all */
};

/* Of two forms that cover each other, the first is kept. */
static bool is_covered(struct generator *generator, const struct form *form,
                       const struct form *const *others, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (others[i] != form && covers(generator, others[i], form) &&
            (others[i] < form || !covers(generator, form, others[i])))
            return true;
    return false;
}

/* Takes forms that no bit divides, one instruction at a time, and keeps those that are decoded. */
static void note_rivals(const struct division *division, const struct form **forms, size_t count) {
    size_t kept = 0;
    for (size_t first = 0, end = 0; first < count; first = end) {
        size_t unrestricted = 0;
        for (; end < count && same_instruction(forms[first], forms[end]); end++)
            if (!is_restricted(division->generator, forms[end]->pattern))
                division->spare[unrestricted++] = forms[end];
        struct rivals earlier = {forms, kept, true};
        for (size_t i = first; i < end; i++) {
            if (is_covered(division->generator, forms[i], division->spare, unrestricted))
                continue;
            division->rivals[forms[i] - division->all] = earlier;
            forms[kept++] = forms[i];
        }
    }
}

/* Divides the forms as a decoder would, keeping their order, so that only those that stay together
 * need be compared. */
static void divide(const struct division *division, const struct form **forms, size_t count) {
    unsigned bit = dividing_bit(forms, count);
    if (bit == MOST_FORM_BITS) {
        note_rivals(division, forms, count);
        return;
    }
    size_t zeros = 0;
    size_t ones = 0;
    for (size_t i = 0; i < count; i++) {
        if (has_bit(&forms[i]->ones, bit))
            division->spare[ones++] = forms[i];
        else
            forms[zeros++] = forms[i];
    }
    for (size_t i = 0; i < ones; i++)
        forms[zeros + i] = division->spare[i];
    divide(division, forms, zeros);
    divide(division, forms + zeros, ones);
}

static const struct rivals *find_rivals(struct generator *generator, const struct forms *forms) {
    struct lw_arena *arena = generator->arena;
    struct division division = {generator, forms->all.items,
                                LW_NEW_ARRAY(arena, struct rivals, forms->all.count),
                                LW_NEW_ARRAY(arena, const struct form *, forms->all.count)};
    struct encodings instructions = {0};
    for (size_t i = 0; i < forms->all.count; i++)
        if (division.all[i].pattern->declaration->kind == DECLARE_INSTRUCTION)
            LW_PUSH(arena, &instructions.forms, &division.all[i]);
    divide(&division, instructions.forms.items, instructions.forms.count);
    return division.rivals;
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
    const struct rivals *rivals = find_rivals(generator, forms);
    struct encodings encodings = {0};
    const struct form *reported = NULL;
    for (size_t i = 0; i < forms->all.count; i++) {
        const struct form *form = &forms->all.items[i];
        if (!rivals[i].decoded)
            continue;
        if (!(reported && same_instruction(reported, form)) &&
            !check_against(generator, form, rivals[i]))
            reported = form;
        LW_PUSH(generator->arena, &encodings.forms, form);
    }
    return encodings;
}
