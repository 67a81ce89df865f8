#include "gen/format.h"

#include "base/spelling.h"
#include "gen/packing.h"

enum { MOST_FIELDS = 64, MOST_BITS = 256 };

const char *c_arithmetic(const struct machine *machine) {
    static const char *const names[] = {"LW_TWOS_COMPLEMENT", "LW_ONES_COMPLEMENT",
                                        "LW_SIGN_MAGNITUDE"};
    return names[machine->arithmetic];
}

const struct format_field *find_format_field(const struct format *format, const char *name) {
    for (size_t i = 0; i < format->field_count; i++)
        if (!format->fields[i].unnamed && same(format->fields[i].name, name))
            return &format->fields[i];
    return NULL;
}

const struct format_field *require_format_field(struct generator *generator,
                                                const struct format *format, const char *name,
                                                struct lw_position position) {
    const struct format_field *field = find_format_field(format, name);
    if (field)
        return field;
    struct lw_spelling spelling = {.wanted = lw_text_of(name)};
    for (size_t i = 0; i < format->field_count; i++)
        lw_spelling_offer(&spelling, lw_text_of(format->fields[i].name));
    complain(generator, position, "the format %s has no field '%s'%s", format->name, name,
             lw_spelling_hint(generator->arena, &spelling));
    return NULL;
}

const char *c_limits(struct lw_arena *arena, const struct format_field *field) {
    return lw_format(arena, "{%s, %s, %s}", c_number(arena, field->least),
                     c_number(arena, field->most), c_number(arena, field->step));
}

bool field_holds(const struct format_field *field, uint64_t value) {
    return value - field->least <= field->most - field->least && value % field->step == 0;
}

bool check_constant_fits(struct generator *generator, const struct format_field *field,
                         uint64_t value, struct lw_position position) {
    unsigned radix = generator->machine.radix;
    if (field_holds(field, value))
        return true;
    return complain(generator, position, "%s does not fit %s; allowed %s..%s",
                    lw_number_text(generator->arena, (int64_t)value, radix), field->label,
                    lw_number_text(generator->arena, (int64_t)field->least, radix),
                    lw_number_text(generator->arena, (int64_t)field->most, radix));
}

void emit_field_store(struct frame *frame, const struct format_field *field, const char *place,
                      struct value value, bool wraps, struct lw_position position) {
    const char *stored = c_bare(frame->arena, value.c);
    if (value.is_constant && !wraps)
        check_constant_fits(frame->generator, field, value.number, position);
    else if (!wraps && (field->width < 64 || field->step > 1))
        stored =
            lw_format(frame->arena, "lw_site_check(site, %s, \"%s\", %s, (struct lw_limits)%s)",
                      c_line(frame->generator, position), field->label, stored,
                      c_limits(frame->arena, field));
    emit(frame->code, "%s(%s, %s);", field->setter, place, stored);
}

int field_bit_position(const struct machine *machine, const struct format_field *field,
                       unsigned value_bit) {
    for (size_t i = 0; i < field->pieces.count; i++) {
        const struct format_piece *piece = &field->pieces.items[i];
        if (value_bit - piece->value_shift >= piece->width)
            continue;
        unsigned bit = piece->shift + value_bit - piece->value_shift;
        unsigned cell = machine->cell;
        if (machine->little && piece->word_width > cell)
            return (int)(piece->word_bit + bit / cell * cell + cell - 1 - bit % cell);
        return (int)(piece->word_bit + piece->word_width - 1 - bit);
    }
    return -1;
}

static struct format_field *field_for(struct generator *generator, struct format *format,
                                      const struct member *member) {
    struct format_field *field = (struct format_field *)find_format_field(format, member->name);
    if (field && member->kind == MEMBER_PIECE)
        return field;
    if (field || format->field_count == MOST_FIELDS) {
        complain(generator, member->position,
                 field ? "'%s' is already a field of this format" : "'%s' is one field too many",
                 member->name);
        return NULL;
    }
    field = &format->fields[format->field_count++];
    field->unnamed = same(member->name, "_");
    field->name =
        field->unnamed ? lw_format(generator->arena, "_%zu", format->field_count) : member->name;
    field->label = lw_format(generator->arena, "%s.%s", format->name, member->name);
    field->getter = public_name(generator, C_ORDINARY, member->position, "get_%s_%s", format->name,
                                field->name);
    field->setter = public_name(generator, C_ORDINARY, member->position, "set_%s_%s", format->name,
                                field->name);
    field->position = member->position;
    field->has_default = member->value || field->unnamed;
    field->fixed = member->fixed;
    if (member->value)
        constant_number(generator, member->value, &field->usual);
    bool is_rule = false;
    field->names = member_names(generator, member, &is_rule);
    return field;
}

static void add_piece(struct generator *generator, struct format *format,
                      const struct member *member, struct format_piece piece) {
    struct format_field *field = field_for(generator, format, member);
    uint64_t low = 0;
    if (!field || (member->kind == MEMBER_PIECE && !constant_number(generator, member->low, &low)))
        return;
    piece.value_shift = (unsigned)low;
    /* With the most significant cell first, a group is no more than its fields side by side. */
    if (!generator->machine.little) {
        piece.word_bit += piece.word_width - piece.shift - piece.width;
        piece.word_width = piece.width;
        piece.shift = 0;
    }
    if (member->sign)
        field->sign = member->sign;
    LW_PUSH(generator->arena, &field->pieces, piece);
}

static void add_member(struct generator *generator, struct format *format,
                       const struct member *member) {
    unsigned width = 0;
    struct packing packing = {0};
    if (member->kind == MEMBER_PACKED) {
        lay_out_packed(generator, member, &packing);
        width = packing.width;
    } else if ((member->kind == MEMBER_FIELD || member->kind == MEMBER_PIECE) && !member->repeat &&
               !member->at && !member->within) {
        width = member_width(generator, member);
        LW_PUSH(generator->arena, &packing.members, (struct packed_member){member, 0, width});
    } else {
        complain(generator, member->position,
                 member->kind == MEMBER_POSITIONED
                     ? "bit numbers need a 'packed' group around them"
                     : "a format holds only numbers and packed groups");
    }
    if (!width)
        return;
    check_cell_order(generator, member->position, format->space.cell, format->bits, width);
    for (size_t i = 0; i < packing.members.count; i++) {
        struct packed_member packed = packing.members.items[i];
        add_piece(generator, format, packed.member,
                  (struct format_piece){format->bits, width, packed.shift, packed.width, 0});
    }
    format->bits += width;
}

static void settle_range(struct generator *generator, struct format_field *field) {
    uint64_t covered = 0;
    for (size_t i = 0; i < field->pieces.count; i++) {
        uint64_t bits = lw_mask(field->pieces.items[i].width) << field->pieces.items[i].value_shift;
        if (covered & bits)
            complain(generator, field->position, "two pieces of '%s' hold the same bit",
                     field->name);
        covered |= bits;
    }
    field->step = covered ? covered & (0 - covered) : 1;
    if ((covered + field->step) & covered)
        complain(generator, field->position, "the pieces of '%s' leave a gap in its value",
                 field->name);
    for (field->width = 1; field->width < 64 && covered >> field->width;)
        field->width++;
    uint64_t largest_signed = lw_mask(field->width - 1);
    bool symmetric = generator->machine.arithmetic != LW_TWOS_COMPLEMENT;
    field->least = field->sign ? (symmetric ? 0 - largest_signed : ~largest_signed) : 0;
    field->most =
        (field->sign == SIGN_SIGNED ? largest_signed : lw_mask(field->width)) & ~(field->step - 1);
    if (field->width == 64) {
        field->least = UINT64_C(1) << 63;
        field->most = INT64_MAX;
    }
    if (field->has_default)
        check_constant_fits(generator, field, field->usual, field->position);
}

static const char *c_word_of(struct generator *generator, const struct format *format,
                             const struct format_piece *piece) {
    const char *shape = format->space.cell == generator->machine.cell
                            ? generator->memory_shape
                            : lw_format(generator->arena, "(struct lw_shape){%u, 0, %s}",
                                        format->space.cell, c_bool(generator->machine.little));
    return lw_format(generator->arena, "cells, %s, bit + %u, %u", shape, piece->word_bit,
                     piece->word_width);
}

static void emit_getter(struct generator *generator, const struct format *format,
                        const struct format_field *field) {
    struct code *code = &generator->header;
    emit(code, "LW_INLINE uint64_t %s(const void *cells, uint64_t bit) {", field->getter);
    emit(code, "uint64_t value = 0;");
    for (size_t i = 0; i < field->pieces.count; i++) {
        const struct format_piece *piece = &field->pieces.items[i];
        emit(code, "value |= (lw_bits_get(%s) >> %u & lw_mask(%u)) << %u;",
             c_word_of(generator, format, piece), piece->shift, piece->width, piece->value_shift);
    }
    if (field->sign == SIGN_SIGNED)
        emit(code, "return lw_decode_signed(value, %u, %s);", field->width,
             c_arithmetic(&generator->machine));
    else
        emit(code, "return value;");
    emit(code, "}");
}

static void emit_setter(struct generator *generator, const struct format *format,
                        const struct format_field *field) {
    struct code *code = &generator->header;
    emit(code, "LW_UNUSED static inline void %s(void *cells, uint64_t bit, uint64_t value) {",
         field->setter);
    if (field->sign)
        emit(code, "value = lw_encode_signed(value, %u, %s);", field->width,
             c_arithmetic(&generator->machine));
    for (size_t i = 0; i < field->pieces.count; i++) {
        const struct format_piece *piece = &field->pieces.items[i];
        const char *word = c_word_of(generator, format, piece);
        if (piece->width == piece->word_width)
            emit(code, "lw_bits_set(%s, value >> %u);", word, piece->value_shift);
        else
            emit(code, "lw_bits_set(%s, lw_deposit(lw_bits_get(%s), %u, %u, value >> %u));", word,
                 word, piece->shift, piece->width, piece->value_shift);
    }
    emit(code, "}");
}

const struct format *resolve_format(struct generator *generator, struct declaration *declaration,
                                    struct lw_position use) {
    if (!begin_declaration(generator, declaration, use))
        return declaration->meaning;
    struct format *format = LW_NEW(generator->arena, struct format);
    format->name = declaration->name;
    format->space = find_space(generator, declaration->space);
    format->fields = LW_NEW_ARRAY(generator->arena, struct format_field, MOST_FIELDS);
    for (const struct member *member = declaration->members; member; member = member->next)
        add_member(generator, format, member);
    if (!declaration->members || format->bits > MOST_BITS)
        complain(generator, declaration->position, "a format has from 1 to %d bits", MOST_BITS);
    emit_blank(&generator->header);
    emit(&generator->header, "#define %s %u",
         public_name(generator, C_MACRO, declaration->position, "%s_BITS", format->name),
         format->bits);
    for (size_t i = 0; i < format->field_count; i++) {
        settle_range(generator, &format->fields[i]);
        emit_getter(generator, format, &format->fields[i]);
        emit_setter(generator, format, &format->fields[i]);
    }
    end_declaration(generator, declaration, format);
    return format;
}

const struct format *resolve_own_format(struct generator *generator,
                                        struct declaration *declaration, struct lw_position use) {
    const struct format *format = resolve_format(generator, declaration, use);
    if (format && format->space.cell != generator->machine.cell)
        complain(
            generator, use,
            "'%s' has the cells of another space, so only a relocation can use it, field by field",
            format->name);
    return format;
}
