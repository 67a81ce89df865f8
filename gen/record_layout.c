/* Works out a record's fields and the sizes of its parts, and checks that they add up. */
#include "gen/function.h"
#include "gen/packing.h"
#include "gen/record.h"

enum { MOST_FIELDS = 64 };
#define LARGEST_COUNT (UINT64_C(1) << 32)

struct layout {
    struct generator *generator;
    struct record *record;
    struct frame frame;
    struct field **end;
    uint64_t on_path;  /* the fields that the branch in hand has */
    uint64_t position; /* in bits, or VARIABLE_SIZE */
    unsigned phase;    /* the position within a cell, taking arrays to be whole cells */
    unsigned branches, unnamed;
};

static uint64_t add_sizes(uint64_t a, uint64_t b) {
    return a == VARIABLE_SIZE || b == VARIABLE_SIZE || a + b > UINT64_MAX / 4 ? VARIABLE_SIZE
                                                                              : a + b;
}

static void advance(struct layout *layout, uint64_t bits) {
    layout->position = add_sizes(layout->position, bits);
    if (bits != VARIABLE_SIZE)
        layout->phase = (unsigned)((layout->phase + bits) % layout->generator->machine.file_cell);
}

static bool can_share(const struct field *field, const struct field *model) {
    bool numbers = (field->kind == FIELD_NUMBER || is_numeric(field->derived)) &&
                   (model->kind == FIELD_NUMBER || is_numeric(model->derived));
    return numbers || (field->kind == model->kind && same_type(field->derived, model->derived) &&
                       field->width == model->width && field->charset == model->charset &&
                       field->element == model->element && field->single == model->single);
}

/* The rule for a member's name is part of the interface, and gives v_x_ and _x_ the same one. */
static const char *member_name(const struct layout *layout, const char *name) {
    const char *c = c_name(layout->generator->arena, name);
    for (const struct field *other = layout->record->fields; other; other = other->next)
        if (same(other->c, c))
            return lw_format(layout->generator->arena, "lw_%u", layout->record->field_count);
    return c;
}

static struct field *add_field(struct layout *layout, const struct member *member,
                               struct field model) {
    struct generator *generator = layout->generator;
    bool unnamed = same(member->name, "_");
    model.name = unnamed ? lw_format(generator->arena, "_%u", ++layout->unnamed) : member->name;
    struct field *field = (struct field *)find_field(layout->record, model.name);
    if (field && (layout->on_path >> field->index & 1 || !can_share(field, &model))) {
        complain(generator, member->position,
                 layout->on_path >> field->index & 1 ? "'%s' is already a field of this record"
                                                     : "'%s' has another type in another branch",
                 model.name);
        return NULL;
    }
    if (!field && layout->record->field_count == MOST_FIELDS) {
        complain(generator, member->position, "a record has at most %d fields", MOST_FIELDS);
        return NULL;
    }
    if (!field) {
        model.c = member_name(layout, model.name);
        field = *layout->end = lw_duplicate(generator->arena, &model, 1, sizeof model);
        field->index = layout->record->field_count++;
        layout->end = &field->next;
    }
    if (model.kind == FIELD_NUMBER)
        field->kind = FIELD_NUMBER;
    bool stored = model.kind != FIELD_DERIVED;
    field->can_be_given |= stored && !member->fixed && !member->at && !unnamed;
    field->required =
        model.kind == FIELD_NUMBER && !layout->branches && field->can_be_given && !member->value;
    field->worked_out |= !stored || (model.kind == FIELD_NUMBER && member->value);
    field->uses_before |= stored && mentions(member->value, "before");
    layout->on_path |= UINT64_C(1) << field->index;
    layout->frame.visible |= UINT64_C(1) << field->index;
    return field;
}

static struct part *new_part(struct layout *layout, enum part_kind kind,
                             const struct member *member) {
    struct part *part = LW_NEW(layout->generator->arena, struct part);
    *part = (struct part){.kind = kind, .member = member, .visible = layout->frame.visible};
    return part;
}

static struct part *lay_out_number(struct layout *layout, struct packed_member packed) {
    struct generator *generator = layout->generator;
    const struct member *member = packed.member;
    struct part *part = new_part(layout, PART_NUMBER, member);
    if (member->kind == MEMBER_PIECE || member->sign == SIGN_EITHER)
        complain(generator, member->position, "pieces and 'either' are for formats, not records");
    bool is_rule = false;
    const struct declaration *names = member_names(generator, member, &is_rule);
    part->namer = is_rule ? "name__rule" : names ? enum_namer(generator, names) : NULL;
    part->width = packed.width;
    part->shift = packed.shift;
    part->field = add_field(layout, member, (struct field){.kind = FIELD_NUMBER});
    return part->field ? part : NULL;
}

static struct part *lay_out_word(struct layout *layout, const struct member *member) {
    struct generator *generator = layout->generator;
    struct packing packing = {0};
    if (member->kind == MEMBER_PACKED) {
        lay_out_packed(generator, member, &packing);
    } else {
        /* A field whose width is wrong still gets its name, so that its uses raise no more errors.
         */
        unsigned width = member_width(generator, member);
        packing.width = width ? width : generator->machine.file_cell;
        LW_PUSH(generator->arena, &packing.members,
                (struct packed_member){member, 0, packing.width});
    }
    if (member->within)
        complain(generator, member->position, "'within' is for arrays and records");
    struct part *word = new_part(layout, PART_WORD, member);
    word->width = packing.width;
    word->bits = member->at ? 0 : packing.width;
    check_cell_order(generator, member->position, generator->machine.file_cell,
                     member->at ? 0 : layout->phase, packing.width);
    struct part **end = &word->children;
    for (size_t i = 0; i < packing.members.count; i++)
        if ((*end = lay_out_number(layout, packing.members.items[i])))
            end = &(*end)->next;
    return word;
}

/* The size of an array of elements of `bits` each, if it is fixed. */
static uint64_t array_size(struct layout *layout, struct part *part, uint64_t bits) {
    const struct member *member = part->member;
    const struct expr *amount = member->within                   ? member->within
                                : member->repeat == REPEAT_COUNT ? member->count
                                                                 : NULL;
    if (member->within && member->repeat != REPEAT_ONCE && member->repeat != REPEAT_REST)
        complain(layout->generator, member->position, "give either a count or 'within', with []");
    if (!amount)
        return member->repeat == REPEAT_ONCE ? bits : VARIABLE_SIZE;
    struct value count = part_number(&layout->frame, part, amount);
    if (count.is_constant && count.number > LARGEST_COUNT)
        complain(layout->generator, start_of(amount), "this is negative, or more than 2^32");
    uint64_t unit = member->within ? layout->generator->machine.file_cell : bits;
    part->padded = count.is_constant;
    return count.is_constant && unit <= LARGEST_COUNT / 8 ? count.number * unit : VARIABLE_SIZE;
}

static struct part *lay_out_array(struct layout *layout, const struct member *member,
                                  struct field model) {
    struct generator *generator = layout->generator;
    bool of_records = model.kind == FIELD_RECORDS;
    struct part *part = new_part(layout, of_records ? PART_RECORDS : PART_ITEMS, member);
    part->bits = array_size(layout, part, of_records ? model.element->bits : model.width);
    if (member->at)
        part->bits = 0;
    if (member->sign || member->names || (of_records && member->value))
        complain(generator, member->position,
                 of_records ? "records take no sign, names or usual value"
                            : "the items of an array take no sign or names");
    if (!of_records)
        check_cell_order(generator, member->position, generator->machine.file_cell,
                         member->at ? 0 : layout->phase, model.width);
    part->field = add_field(layout, member, model);
    return part->field ? part : NULL;
}

static struct part *lay_out_field(struct layout *layout, const struct member *member) {
    struct generator *generator = layout->generator;
    const struct expr *type = member->type;
    bool named = type->kind == EXPR_NAME || type->kind == EXPR_CALL;
    if (named && find_declaration(generator, type->name, DECLARE_RECORD)) {
        const struct record *element = find_record(generator, type, "record");
        if (!element)
            return NULL;
        layout->record->effects |= element->effects;
        return lay_out_array(layout, member,
                             (struct field){.kind = FIELD_RECORDS,
                                            .element = element,
                                            .single = member->repeat == REPEAT_ONCE});
    }
    const struct charset *charset = find_charset(generator, type);
    if (!charset && member->repeat == REPEAT_ONCE)
        return lay_out_word(layout, member);
    unsigned width = charset ? charset->bits : member_width(generator, member);
    return lay_out_array(layout, member,
                         (struct field){.kind = FIELD_ITEMS,
                                        .charset = charset,
                                        .width = width ? width : generator->machine.file_cell});
}

static struct part *lay_out_let(struct layout *layout, const struct member *member) {
    struct part *part = new_part(layout, PART_LET, member);
    struct type type = translate(&layout->frame, member->value).type;
    if (type.kind != TYPE_BAD && type.kind != TYPE_NUMBER && type.kind != TYPE_TEXT &&
        type.kind != TYPE_CELLS && type.kind != TYPE_LIST) {
        complain(layout->generator, member->position, "a field cannot hold %s",
                 type_name(layout->generator, type));
        type = plain_type(TYPE_BAD);
    }
    part->field = add_field(layout, member, (struct field){.kind = FIELD_DERIVED, .derived = type});
    return part->field ? part : NULL;
}

static struct part *lay_out_members(struct layout *layout, const struct member *members);

static bool always_refuses(const struct part *parts) {
    while (parts && !(parts->kind == PART_REQUIRE && !parts->member->value))
        parts = parts->next;
    return parts != NULL;
}

static uint64_t size_of_parts(const struct part *parts) {
    uint64_t bits = 0;
    for (; parts; parts = parts->next)
        bits = add_sizes(bits, parts->bits);
    return bits;
}

static struct part *lay_out_if(struct layout *layout, const struct member *member) {
    struct value condition = translate_condition(&layout->frame, member->value);
    if (condition.is_constant)
        return lay_out_members(layout, condition.number ? member->members : member->otherwise);
    struct part *part = new_part(layout, PART_IF, member);
    struct layout before = *layout;
    layout->branches++;
    part->children = lay_out_members(layout, member->members);
    uint64_t on_first_path = layout->on_path;
    unsigned first_phase = layout->phase;
    layout->on_path = before.on_path;
    layout->position = before.position;
    layout->phase = before.phase;
    part->otherwise = lay_out_members(layout, member->otherwise);
    layout->branches--;
    layout->on_path |= on_first_path;
    uint64_t first = size_of_parts(part->children);
    uint64_t second = size_of_parts(part->otherwise);
    part->bits = always_refuses(part->children)                       ? second
                 : always_refuses(part->otherwise) || first == second ? first
                                                                      : VARIABLE_SIZE;
    layout->position = add_sizes(before.position, part->bits);
    if (always_refuses(part->otherwise))
        layout->phase = first_phase;
    return part;
}

static void check_offset(struct layout *layout, const struct member *member) {
    uint64_t stated = member->value->number * layout->generator->machine.file_cell;
    if (layout->position == VARIABLE_SIZE)
        complain(layout->generator, member->position, "what comes before this has no fixed size");
    else if (stated != layout->position)
        complain(layout->generator, member->position, "%llu bits before this %s",
                 (unsigned long long)(stated > layout->position ? stated - layout->position
                                                                : layout->position - stated),
                 stated > layout->position ? "are not accounted for" : "overlap it");
}

static struct part *lay_out_member(struct layout *layout, const struct member *member) {
    switch (member->kind) {
    case MEMBER_FIELD:
        return lay_out_field(layout, member);
    case MEMBER_PACKED:
    case MEMBER_PIECE:
        return lay_out_word(layout, member);
    case MEMBER_LET:
        return lay_out_let(layout, member);
    case MEMBER_IF:
        return lay_out_if(layout, member);
    case MEMBER_REQUIRE:
        return new_part(layout, PART_REQUIRE, member);
    case MEMBER_OFFSET:
        check_offset(layout, member);
        return NULL;
    default:
        complain(layout->generator, member->position,
                 "bit numbers need a 'packed' group around them");
        return NULL;
    }
}

static struct part *lay_out_members(struct layout *layout, const struct member *members) {
    struct part *first = NULL;
    struct part **end = &first;
    if (!members)
        return NULL;
    descend(layout->generator, members->position);
    for (const struct member *member = members; member; member = member->next) {
        *end = lay_out_member(layout, member);
        if (*end && member->kind != MEMBER_IF)
            advance(layout, (*end)->bits);
        while (*end)
            end = &(*end)->next;
    }
    layout->generator->depth--;
    return first;
}

static void note_mentions(struct layout *layout, const struct part *part) {
    for (struct field *field = layout->record->fields; field; field = field->next) {
        if (!mentions(part->member->value, field->name))
            continue;
        field->mentioned = true;
        if (field == part->field || (field->worked_out && !(part->visible >> field->index & 1)))
            complain(layout->generator, start_of(part->member->value),
                     "this uses '%s', which is itself worked out only later", field->name);
    }
}

/* What can be settled only when the rest is known. `tail` is the size of what follows the parts. */
static void finish_parts(struct layout *layout, struct part *parts, uint64_t tail) {
    for (struct part *part = parts; part; part = part->next) {
        const struct member *member = part->member;
        part->tail = add_sizes(size_of_parts(part->next), tail);
        finish_parts(layout, part->children, part->tail);
        finish_parts(layout, part->otherwise, part->tail);
        if (part->field && part->kind != PART_LET && member->value)
            note_mentions(layout, part);
        if (part->kind == PART_ITEMS && member->value) {
            part->has_fill = usual_value(&layout->frame, part).type.kind != TYPE_CELLS;
        }
        if (!part->field || member->repeat != REPEAT_REST || member->within || member->at)
            continue;
        part->padded = layout->record->bits != VARIABLE_SIZE && layout->record->declaration->value;
        if (part->tail == VARIABLE_SIZE)
            complain(layout->generator, member->position,
                     "only fields of fixed size can follow []");
    }
}

static bool members_mention(const struct member *member, const char *name) {
    for (; member; member = member->next)
        if (mentions(member->value, name) || mentions(member->count, name) ||
            mentions(member->within, name) || mentions(member->at, name) ||
            mentions(member->message, name) || mentions(member->type, name) ||
            members_mention(member->members, name) || members_mention(member->otherwise, name))
            return true;
    return false;
}

static void settle_size(struct layout *layout) {
    struct record *record = layout->record;
    const struct expr *within = record->declaration->value;
    uint64_t bits = size_of_parts(record->parts);
    record->bits = bits;
    if (!within)
        return;
    layout->frame.visible = 0;
    struct value cells = translate_as(&layout->frame, within, TYPE_NUMBER);
    record->bits = cells.is_constant && cells.number <= LARGEST_COUNT
                       ? cells.number * layout->generator->machine.file_cell
                       : VARIABLE_SIZE;
    if (record->bits != VARIABLE_SIZE && bits != VARIABLE_SIZE && bits != record->bits)
        complain(layout->generator, start_of(within),
                 "the fields take %llu bits, and the record has %llu", (unsigned long long)bits,
                 (unsigned long long)record->bits);
}

void lay_out_record(struct generator *generator, struct record *record) {
    struct code dropped = {.arena = generator->arena};
    record->looks_back = members_mention(record->declaration->members, "previous");
    struct layout layout = {.generator = generator,
                            .record = record,
                            .frame = record_frame(generator, &dropped, record),
                            .end = &record->fields};
    record->laying_out = true;
    record->parts = lay_out_members(&layout, record->declaration->members);
    record->laying_out = false;
    settle_size(&layout);
    finish_parts(&layout, record->parts, 0);
    if (!record->bits && !record->fields)
        complain(generator, record->declaration->position, "a record needs a field");
}
