/* The directives that give cells their values and marks without the description's help. */
#include "asm/assembler.h"

static bool is_negative_zero(const char *start, const char *end) {
    return *start == '-' && end > start + 1 && start + 1 + strspn(start + 1, "0") == end;
}

/* The bits for a number that was read from `start`, which may be meant as signed or not. */
static uint64_t encode(struct lw_assembler *as, const char *start, uint64_t number,
                       unsigned width) {
    enum lw_arithmetic arithmetic = as->target->arithmetic;
    uint64_t sign = UINT64_C(1) << (width - 1);
    if (arithmetic != LW_TWOS_COMPLEMENT && is_negative_zero(start, as->at))
        return arithmetic == LW_ONES_COMPLEMENT ? lw_mask(width) : sign;
    struct lw_limits limits = {(arithmetic != LW_TWOS_COMPLEMENT) - sign, lw_mask(width), 1};
    if (width < 64 && !lw_within(number, limits))
        lw_as_misfit(as, start, lw_format(lw_as_pass_arena(as), "%u bits", width), number, limits);
    /* A 64-bit number with its top bit set may just be a large one. */
    return width == 64 && *start != '-' ? number : lw_encode_signed(number, width, arithmetic);
}

static bool read_bits(struct lw_assembler *as, unsigned width, uint64_t *bits) {
    const char *start = lw_as_skip_blanks(as->at);
    bool valid = lw_as_number(as, "", (uint64_t)INT64_MIN, INT64_MAX, bits);
    *bits = encode(as, start, *bits, width);
    return valid;
}

static bool read_text_codes(struct lw_assembler *as) {
    const char *end = lw_as_skip_quoted(as->at);
    if (end == as->at)
        return lw_as_error(as, as->at, "this text has no closing quote");
    for (struct lw_text rest = lw_as_between(as->at + 1, end - 1); rest.size;) {
        uint64_t code = 0;
        if (!lw_as_take_code(as, &rest, &code))
            return false;
        LW_PUSH(&as->arena, &as->codes, code);
    }
    as->at = end;
    return true;
}

static bool put_text_cells(struct lw_assembler *as) {
    const char *start = as->at;
    as->codes.count = 0;
    bool valid = read_text_codes(as);
    for (size_t i = 0; valid && i < as->codes.count; i++)
        valid = lw_as_put_cells(as, 1, encode(as, start, as->codes.items[i], lw_as_shape(as).bits));
    return valid;
}

static bool put_cell(struct lw_assembler *as) {
    const char *start = as->at;
    struct lw_as_value value;
    bool valid = lw_as_expression(as, &value);
    if (value.count)
        return lw_as_address_cell(as, start, &value);
    return lw_as_put_cells(as, 1, encode(as, start, value.constant, lw_as_shape(as).bits)) && valid;
}

static bool cells(struct lw_assembler *as, int variant LW_UNUSED) {
    lw_as_finish_cell(as);
    do {
        if (!(lw_as_at_text(as) ? put_text_cells(as) : put_cell(as)))
            return false;
    } while (lw_as_accept(as, ','));
    return true;
}

static bool put_field(struct lw_assembler *as) {
    const char *start = lw_as_skip_blanks(as->at);
    struct lw_shape shape = lw_as_shape(as);
    uint64_t width = 0;
    uint64_t bits = 0;
    if (!lw_as_number(as, "a width", 1, 64, &width) || !lw_as_expect(as, ':') ||
        !read_bits(as, (unsigned)width, &bits))
        return false;
    unsigned bit = lw_as_section(as)->bit;
    if (shape.little && bit + width > shape.bits && (bit || width % shape.bits))
        return lw_as_error(as, start,
                           "on this machine, a field that leaves its cell must be whole cells");
    return lw_as_put_bits(as, (unsigned)width, bits);
}

static bool fields(struct lw_assembler *as, int variant LW_UNUSED) {
    bool valid = true;
    lw_as_finish_cell(as);
    do
        valid = put_field(as);
    while (valid && lw_as_accept(as, ','));
    unsigned bit = lw_as_section(as)->bit;
    lw_as_finish_data(as);
    return valid && (!bit || lw_as_error(as, as->statement,
                                         "the fields fill only %u of their last cell's %u bits",
                                         bit, (unsigned)lw_as_shape(as).bits));
}

static bool fill(struct lw_assembler *as, int has_value) {
    uint64_t count = 0;
    uint64_t bits = 0;
    lw_as_finish_cell(as);
    return lw_as_number(as, "a count", 0, INT64_MAX, &count) &&
           (!has_value || (lw_as_expect(as, ',') && read_bits(as, lw_as_shape(as).bits, &bits))) &&
           lw_as_put_cells(as, count, bits);
}

/* Puts `count` characters, of which those past the codes in hand are `pad`. A character that is
 * wider than a cell takes several. */
static bool put_characters(struct lw_assembler *as, uint64_t count, uint64_t pad) {
    struct lw_shape shape = lw_as_shape(as);
    unsigned bits = as->target->charset->bits;
    unsigned width = (unsigned)lw_align_up(bits, shape.bits);
    unsigned together = bits < shape.bits ? shape.bits / bits : 1;
    for (uint64_t first = 0; first < count; first += together) {
        uint64_t packed = 0;
        for (unsigned i = 0; i < together; i++) {
            uint64_t code = first + i < as->codes.count ? as->codes.items[first + i] : pad;
            packed |= code << bits * (shape.little ? i : together - 1 - i);
        }
        if (!lw_as_put_bits(as, width, packed))
            return false;
    }
    return true;
}

static bool read_codes(struct lw_assembler *as) {
    do {
        uint64_t code = 0;
        if (lw_as_at_text(as)) {
            if (!read_text_codes(as))
                return false;
            continue;
        }
        if (!lw_as_number(as, "a character", 0, lw_mask(as->target->charset->bits), &code))
            return false;
        LW_PUSH(&as->arena, &as->codes, code);
    } while (lw_as_accept(as, ','));
    return true;
}

static bool characters(struct lw_assembler *as, int closed) {
    as->codes.count = 0;
    lw_as_finish_cell(as);
    return read_codes(as) && put_characters(as, as->codes.count + (closed != 0),
                                            closed ? 0 : as->target->charset->pad);
}

static bool padded(struct lw_assembler *as, int variant LW_UNUSED) {
    as->codes.count = 0;
    uint64_t count = 0;
    lw_as_finish_cell(as);
    if (!lw_as_number(as, "a length", 0, LW_AS_MOST_CELLS, &count) || !lw_as_expect(as, ',') ||
        !read_codes(as))
        return false;
    if (as->codes.count > count)
        lw_as_error(as, as->statement, "the text has %zu characters, but there is room for %zu",
                    as->codes.count, (size_t)count);
    return put_characters(as, count, as->target->charset->pad);
}

static bool mark(struct lw_assembler *as, int variant LW_UNUSED) {
    struct lw_shape shape = lw_as_shape(as);
    uint64_t marks = 0;
    if (!shape.marks)
        return lw_as_error(as, as->statement, "this machine's cells have no marks");
    if (!lw_as_number(as, "the marks", 0, lw_mask(shape.marks), &marks))
        return false;
    const struct lw_as_section *section = lw_as_section(as);
    uint64_t offset = section->offset + (section->bit > 0);
    if (!lw_as_accept(as, ','))
        lw_as_need_size(as, offset + 1);
    else if (!lw_as_place(as, 1, &offset))
        return false;
    return lw_as_set_marks(as, offset, marks << shape.bits);
}

const struct lw_as_directive lw_as_data_directives[] = {{".cell", cells, 0},
                                                        {".fields", fields, 0},
                                                        {".fill", fill, true},
                                                        {".zero", fill, false},
                                                        {".chars", characters, false},
                                                        {".ascii", characters, false},
                                                        {".string", characters, true},
                                                        {".asciz", characters, true},
                                                        {".padded", padded, 0},
                                                        {".mark", mark, 0},
                                                        {0}};
