/* Reaching into a value: fields, items, parts, bits, and looking at cells as something else. */
#include "base/integer.h"
#include "gen/format.h"
#include "gen/model.h"
#include "gen/record.h"

static struct value refuse(struct frame *frame, const struct expr *expr, struct value value,
                           const char *lacks) {
    bool may_lack_type =
        value.type.kind == TYPE_NUMBER && expr->left && expr->left->kind == EXPR_NAME;
    if (value.type.kind != TYPE_BAD)
        complain(frame->generator, expr->position, "this is %s, which has no %s%s",
                 type_name(frame->generator, value.type), lacks,
                 may_lack_type
                     ? "; a parameter or variable of another type says so, as in 's: section'"
                     : "");
    return bad_value();
}

struct value format_at_site(struct frame *frame, const struct format *format,
                            const struct expr *shift, struct lw_position position) {
    struct value cells =
        shift ? translate_as(frame, shift, TYPE_NUMBER) : number_constant(frame->arena, 0);
    if (!format || cells.type.kind == TYPE_BAD)
        return bad_value();
    unsigned cell = format->space.cell;
    use_effects(frame, position, format->name, EFFECT_RUN | EFFECT_SITE);
    struct value value =
        make_value(frame, (struct type){.kind = TYPE_FORMAT, .format = format},
                   "lw_site_of(run)->cells, %s * %u",
                   c_site_cell(frame->generator, format->space, position,
                               c_bare(frame->arena, cells.c), (format->bits + cell - 1) / cell),
                   cell);
    value.at_site = true;
    return value;
}

struct value translate_field(struct frame *frame, const struct expr *expr) {
    struct value owner = translate(frame, expr->left);
    if (owner.type.kind == TYPE_OBJECT)
        return attribute_value(frame, owner, expr);
    if (owner.type.kind == TYPE_RECORD) {
        /* `previous` may name a number that comes later; the reader's translation checks it. */
        if (owner.type.record->laying_out && !find_field(owner.type.record, expr->name))
            return make_value(frame, plain_type(TYPE_NUMBER), "0");
        const struct field *field =
            require_field(frame->generator, owner.type.record, expr->name, expr->position);
        return field ? field_value(frame, owner.c, field) : bad_value();
    }
    if (owner.type.kind != TYPE_FORMAT)
        return refuse(frame, expr, owner, "fields");
    const struct format_field *field =
        require_format_field(frame->generator, owner.type.format, expr->name, expr->position);
    return field ? make_value(frame, plain_type(TYPE_NUMBER), "%s(%s)", field->getter, owner.c)
                 : bad_value();
}

static struct value index_table(struct frame *frame, struct value table, const struct expr *key) {
    struct value value = translate(frame, key);
    bool by_text = value.type.kind == TYPE_TEXT;
    if (!by_text)
        value = convert(frame, value, plain_type(TYPE_NUMBER), key);
    return make_value(frame, plain_type(TYPE_NUMBER), "lw_table_get%s(%s, %s)",
                      by_text ? "_text" : "", table.c, c_bare(frame->arena, value.c));
}

static struct value select_bits(struct frame *frame, struct value number, struct value low,
                                unsigned width) {
    if (number.type.kind == TYPE_BAD || low.type.kind == TYPE_BAD)
        return bad_value();
    if (number.is_constant && low.is_constant)
        return number_constant(frame->arena,
                               lw_shift_right(number.number, low.number) & lw_mask(width));
    const char *mask = c_number(frame->arena, lw_mask(width));
    if (low.is_constant && low.number < 64)
        return make_value(frame, number.type, "(%s >> %u & %s)", number.c, (unsigned)low.number,
                          mask);
    return make_value(frame, number.type, "(lw_shift_right(%s, %s) & %s)", number.c, low.c, mask);
}

struct value translate_index(struct frame *frame, const struct expr *expr) {
    struct value owner = translate(frame, expr->left);
    if (owner.type.kind == TYPE_TABLE)
        return index_table(frame, owner, expr->right);
    struct value index = translate_as(frame, expr->right, TYPE_NUMBER);
    const char *line = c_line(frame->generator, expr->position);
    if (is_numeric(owner.type))
        return select_bits(frame, convert(frame, owner, plain_type(TYPE_NUMBER), expr), index, 1);
    if (owner.type.kind == TYPE_COLLECTION && owner.type.model->counter)
        return make_value(frame, (struct type){.kind = TYPE_OBJECT, .model = owner.type.model},
                          "%s", index.c);
    if (owner.type.kind == TYPE_LIST)
        return record_from_call(frame, owner.type.record,
                                lw_format(frame->arena, "item__%s(run, %s, %s, %s)",
                                          owner.type.record->name, line, owner.c, index.c));
    if (owner.type.kind != TYPE_CELLS && owner.type.kind != TYPE_BUFFER && !owner.codes)
        return refuse(frame, expr, owner, "items");
    return make_value(frame, plain_type(TYPE_NUMBER), "lw_view_item(run, %s, %s, %s)", line,
                      convert(frame, owner, plain_type(TYPE_CELLS), expr).c,
                      c_bare(frame->arena, index.c));
}

struct value translate_slice(struct frame *frame, const struct expr *expr) {
    struct value owner = translate(frame, expr->left);
    bool is_text = owner.type.kind == TYPE_TEXT;
    if (!is_text && owner.type.kind != TYPE_CELLS && owner.type.kind != TYPE_BUFFER)
        return refuse(frame, expr, owner, "parts");
    if (!is_text)
        owner = convert(frame, owner, plain_type(TYPE_CELLS), expr);
    const char *first = expr->right ? translate_as(frame, expr->right, TYPE_NUMBER).c : "0";
    const char *end = expr->third ? translate_as(frame, expr->third, TYPE_NUMBER).c
                      : is_text   ? lw_format(frame->arena, "%s.size", owner.c)
                                  : lw_format(frame->arena, "lw_view_count(%s)", owner.c);
    return make_value(frame, owner.type, "lw_%s_slice(run, %s, %s, %s, %s)",
                      is_text ? "text" : "view", c_line(frame->generator, expr->position), owner.c,
                      c_bare(frame->arena, first), c_bare(frame->arena, end));
}

struct value translate_bits(struct frame *frame, const struct expr *expr) {
    struct value number = translate_as(frame, expr->left, TYPE_NUMBER);
    uint64_t high = 0;
    uint64_t low = 0;
    if (!constant_between(frame->generator, expr->right, "the high bit", 0, 63, &high) ||
        !constant_between(frame->generator, expr->third, "the low bit", 0, high, &low))
        return bad_value();
    return select_bits(frame, number, number_constant(frame->arena, low),
                       (unsigned)(high - low + 1));
}

struct value translate_cast(struct frame *frame, const struct expr *expr) {
    struct generator *generator = frame->generator;
    struct value cells = translate_as(frame, expr->left, TYPE_CELLS);
    const char *line = c_line(generator, expr->position);
    struct declaration *declaration = find_declaration(generator, expr->name, DECLARE_FORMAT);
    if (declaration && !expr->many && !expr->items) {
        const struct format *format = resolve_own_format(generator, declaration, expr->position);
        if (!format || cells.type.kind == TYPE_BAD)
            return bad_value();
        return make_value(frame, (struct type){.kind = TYPE_FORMAT, .format = format},
                          "%s.cells, lw_view_format_bit(run, %s, %s, %u)", cells.c, line, cells.c,
                          format->bits);
    }
    const struct record *record = find_record(generator, expr, "record");
    if (!record || cells.type.kind == TYPE_BAD)
        return bad_value();
    use_effects(frame, expr->position, record->name, record->effects);
    struct value list =
        make_value(frame, (struct type){.kind = TYPE_LIST, .record = record},
                   "(struct lw_list){lw_file_view(run, %s, %s, %s), %s}", line, cells.c,
                   generator->file_shape, record_arguments(frame, record, expr));
    if (expr->many)
        return list;
    return record_from_call(frame, record,
                            lw_format(frame->arena, "get__%s(run, %s)", record->name, list.c));
}
