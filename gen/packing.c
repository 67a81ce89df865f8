#include "gen/packing.h"

unsigned member_width(struct generator *generator, const struct member *member) {
    uint64_t high = 0;
    uint64_t low = 0;
    if (member->kind != MEMBER_PIECE)
        return constant_between(generator, member->type, "the width", 1, 64, &high) ? (unsigned)high
                                                                                    : 0;
    if (!constant_between(generator, member->high, "the high bit", 0, 63, &high) ||
        !constant_between(generator, member->low, "the low bit", 0, high, &low))
        return 0;
    return (unsigned)(high - low + 1);
}

void check_cell_order(struct generator *generator, struct lw_position position, unsigned cell,
                      uint64_t start, unsigned width) {
    unsigned phase = (unsigned)(start % cell);
    if (generator->machine.little && phase + width > cell && (phase || width % cell))
        complain(generator, position,
                 "on a little-endian machine a field that crosses cells must fill whole ones; "
                 "use a 'packed' group");
}

const struct declaration *member_names(struct generator *generator, const struct member *member,
                                       bool *is_rule) {
    *is_rule = member->names && same(member->names->name, "relocation");
    if (!member->names || *is_rule)
        return NULL;
    const struct declaration *names =
        find_declaration(generator, member->names->name, DECLARE_ENUM);
    if (!names)
        complain_unknown(generator, member->names, DECLARE_ENUM, "enum");
    return names;
}

/* From the manual's number for a bit to its distance from the right of the word, and back. */
static unsigned bit_shift(const struct machine *machine, unsigned width, uint64_t number) {
    unsigned index = (unsigned)number - machine->first_bit;
    return machine->from_left ? width - 1 - index : index;
}

static unsigned bit_number(const struct machine *machine, unsigned width, unsigned shift) {
    return (machine->from_left ? width - 1 - shift : shift) + machine->first_bit;
}

static bool place_by_position(struct generator *generator, unsigned width,
                              struct packed_member *packed) {
    const struct machine *machine = &generator->machine;
    const struct member *member = packed->member;
    uint64_t first = 0;
    uint64_t last = 0;
    unsigned most = machine->first_bit + width - 1;
    if (!constant_between(generator, member->high, "the bit", machine->first_bit, most, &first) ||
        !constant_between(generator, member->low, "the bit", machine->first_bit, most, &last))
        return false;
    unsigned one = bit_shift(machine, width, first);
    unsigned other = bit_shift(machine, width, last);
    packed->shift = one < other ? one : other;
    packed->width = (one < other ? other - one : one - other) + 1;
    return true;
}

static bool place_in_sequence(struct generator *generator, unsigned width, unsigned used,
                              struct packed_member *packed) {
    const struct member *member = packed->member;
    if ((member->kind != MEMBER_FIELD && member->kind != MEMBER_PIECE) || member->repeat ||
        member->at || member->within)
        return complain(generator, member->position, "a packed group holds only single numbers");
    packed->width = member_width(generator, member);
    if (!packed->width)
        return false;
    if (used + packed->width > width)
        return complain(generator, member->position, "'%s' ends %u bits beyond the word of %u",
                        member->name, used + packed->width - width, width);
    packed->shift = width - used - packed->width;
    return true;
}

static const char *describe_bits(struct generator *generator, unsigned width, uint64_t bits) {
    unsigned high = 63;
    while (!(bits >> high & 1))
        high--;
    unsigned low = high;
    while (low && bits >> (low - 1) & 1)
        low--;
    unsigned first = bit_number(&generator->machine, width, high);
    if (high == low)
        return lw_format(generator->arena, "bit %u", first);
    return lw_format(generator->arena, "bits %u..%u", first,
                     bit_number(&generator->machine, width, low));
}

static void check_overlap(struct generator *generator, const struct packing *packing,
                          struct packed_member packed) {
    for (size_t i = 0; i < packing->members.count; i++) {
        const struct packed_member *other = &packing->members.items[i];
        uint64_t shared = lw_mask(other->width) << other->shift & lw_mask(packed.width)
                                                                      << packed.shift;
        if (shared)
            complain(generator, packed.member->position, "'%s' overlaps '%s' in %s",
                     packed.member->name, other->member->name,
                     describe_bits(generator, packing->width, shared));
    }
}

bool lay_out_packed(struct generator *generator, const struct member *group,
                    struct packing *packing) {
    *packing = (struct packing){.width = member_width(generator, group)};
    uint64_t covered = 0;
    unsigned used = 0;
    bool complete = true;
    for (const struct member *member = group->members; member && packing->width;
         member = member->next) {
        struct packed_member packed = {.member = member};
        if (member->kind == MEMBER_POSITIONED
                ? !place_by_position(generator, packing->width, &packed)
                : !place_in_sequence(generator, packing->width, used, &packed)) {
            complete = false;
            continue;
        }
        check_overlap(generator, packing, packed);
        LW_PUSH(generator->arena, &packing->members, packed);
        covered |= lw_mask(packed.width) << packed.shift;
        used = packing->width - packed.shift;
    }
    uint64_t missing = lw_mask(packing->width) & ~covered;
    if (complete && missing)
        complain(generator, group->position, "no field accounts for %s; name unused bits '_'",
                 describe_bits(generator, packing->width, missing));
    return packing->width != 0;
}
