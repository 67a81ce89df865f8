/* Puts bits into the current section, and keeps its location and size. */
#include "asm/assembler.h"

/* The most cells that the section can have, and still lie in memory. */
static uint64_t room_of(const struct lw_assembler *as, const struct lw_as_section *section) {
    struct lw_space space = lw_target_space(as->target, section->model.space);
    uint64_t last = space.last - (section->model.fixed ? section->model.address : space.origin);
    return last < INT64_MAX ? last + 1 : INT64_MAX;
}

static const char *memory_of(struct lw_assembler *as, const struct lw_as_section *section) {
    return as->target->space_count ? lw_format(lw_as_pass_arena(as), "the space '%s'",
                                               as->target->spaces[section->model.space].name)
                                   : "memory";
}

static bool extend(struct lw_assembler *as, struct lw_as_section *section, uint64_t end) {
    if (end <= section->model.size)
        return true;
    uint64_t room = room_of(as, section);
    bool was_inside = section->model.size <= room;
    /* Going on past the end of a small memory keeps one fault from causing a hundred messages. */
    bool possible = end <= room || end - room <= LW_AS_MOST_CELLS;
    if (end > room && (was_inside || !possible))
        lw_as_error(as, as->statement, "the section '%s' passes the end of %s by %s cell%s",
                    lw_as_shown(as, section->model.name), memory_of(as, section),
                    lw_as_number_text(as, end - room), end - room == 1 ? "" : "s");
    if (possible)
        section->model.size = end;
    return possible;
}

bool lw_as_move(struct lw_assembler *as, uint64_t offset) {
    struct lw_as_section *section = lw_as_section(as);
    if (!extend(as, section, offset))
        return false;
    section->offset = offset;
    return true;
}

bool lw_as_reserve(struct lw_assembler *as, uint64_t count) {
    uint64_t end = lw_as_section(as)->offset + count;
    return lw_as_move(as, end < count ? UINT64_MAX : end);
}

/* Makes sure that these cells are stored. Giving one again counts towards the limit too, which
 * bounds the time as well as the memory. */
static bool store(struct lw_assembler *as, struct lw_as_section *section, uint64_t first,
                  uint64_t count) {
    if (lw_as_holds_nothing(section))
        return lw_as_error(as, as->statement, "the section '%s' cannot have contents; use .space",
                           lw_as_shown(as, section->model.name));
    size_t stored = section->states.count;
    uint64_t gap = first > stored ? first - stored : 0;
    uint64_t room = LW_AS_MOST_CELLS - as->pass.cells_given;
    if (gap > room || count > room - gap)
        return lw_as_error(as, as->statement, "the sections hold more than %d cells",
                           LW_AS_MOST_CELLS);
    as->pass.cells_given += gap + count;
    size_t end = (size_t)(first + count);
    if (end <= stored)
        return true;
    size_t cell_size = lw_cell_size(lw_as_shape(as));
    LW_RESERVE(lw_as_pass_arena(as), &section->storage, end * cell_size);
    LW_RESERVE(lw_as_pass_arena(as), &section->states, end);
    memset(section->storage.items + stored * cell_size, 0, (end - stored) * cell_size);
    memset(section->states.items + stored, LW_AS_RESERVED, end - stored);
    section->states.count = end;
    return true;
}

static uint64_t cells_spanned(const struct lw_assembler *as, unsigned bit, uint64_t bits) {
    return (bit + bits + lw_as_shape(as).bits - 1) / lw_as_shape(as).bits;
}

/* Readies the cells that `bits` more bits will touch: those not yet begun lose all but their marks.
 */
static bool open_cells(struct lw_assembler *as, uint64_t bits) {
    struct lw_as_section *section = lw_as_section(as);
    struct lw_shape shape = lw_as_shape(as);
    uint64_t first = section->offset + (section->bit > 0);
    uint64_t end = section->offset + cells_spanned(as, section->bit, bits);
    if (!store(as, section, first, end - first) || !extend(as, section, end))
        return false;
    for (uint64_t i = first; i < end; i++) {
        if (section->states.items[i] == LW_AS_FIXED_UP)
            lw_as_error(as, as->statement, "this overwrites an address that the linker must fill");
        uint64_t cell = lw_cell_get(section->storage.items, shape, i);
        lw_cell_set(section->storage.items, shape, i, cell & ~lw_mask(shape.bits));
        section->states.items[i] = LW_AS_GIVEN;
    }
    lw_as_list_bits(as, bits);
    return true;
}

static void advance(struct lw_assembler *as, uint64_t bits) {
    struct lw_as_section *section = as->pass.section;
    section->offset += (section->bit + bits) / lw_as_shape(as).bits;
    section->bit = (unsigned)((section->bit + bits) % lw_as_shape(as).bits);
}

static void set_bits(struct lw_assembler *as, unsigned width, uint64_t value) {
    struct lw_as_section *section = as->pass.section;
    struct lw_shape shape = lw_as_shape(as);
    lw_bits_set(section->storage.items, shape, section->offset * shape.bits + section->bit, width,
                value);
    advance(as, width);
}

bool lw_as_put_bits(struct lw_assembler *as, unsigned width, uint64_t value) {
    if (!open_cells(as, width))
        return false;
    set_bits(as, width, value);
    return true;
}

bool lw_as_put_cells(struct lw_assembler *as, uint64_t count, uint64_t value) {
    unsigned width = lw_as_shape(as).bits;
    if (!count)
        return true;
    if (!value && lw_as_holds_nothing(lw_as_section(as)))
        return lw_as_reserve(as, count);
    if (!open_cells(as, (count > LW_AS_MOST_CELLS ? LW_AS_MOST_CELLS + 1 : count) * width))
        return false;
    for (uint64_t i = 0; i < count; i++)
        set_bits(as, width, value);
    return true;
}

bool lw_as_put_encoded(struct lw_assembler *as, const void *cells, unsigned bits,
                       enum lw_as_cell_state state) {
    if (!open_cells(as, bits))
        return false;
    struct lw_as_section *section = as->pass.section;
    struct lw_shape shape = lw_as_shape(as);
    for (uint64_t i = 0, count = cells_spanned(as, section->bit, bits); i < count; i++) {
        uint64_t index = section->offset + i;
        uint64_t old = lw_cell_get(section->storage.items, shape, index);
        lw_cell_set(section->storage.items, shape, index, old | lw_cell_get(cells, shape, i));
        if (state == LW_AS_FIXED_UP)
            section->states.items[index] = LW_AS_FIXED_UP;
    }
    advance(as, bits);
    return true;
}

bool lw_as_set_marks(struct lw_assembler *as, uint64_t offset, uint64_t marks) {
    struct lw_as_section *section = lw_as_section(as);
    struct lw_shape shape = lw_as_shape(as);
    if (offset >= section->states.count && !store(as, section, offset, 1))
        return false;
    uint64_t cell = lw_cell_get(section->storage.items, shape, offset);
    lw_cell_set(section->storage.items, shape, offset, cell | marks);
    if (section->states.items[offset] == LW_AS_RESERVED)
        section->states.items[offset] = LW_AS_GIVEN;
    return true;
}

void lw_as_finish_data(struct lw_assembler *as) {
    if (as->pass.section && as->pass.section->bit) {
        unsigned rest = lw_as_shape(as).bits - as->pass.section->bit;
        lw_as_list_bits(as, rest);
        advance(as, rest);
    }
}

void lw_as_finish_cell(struct lw_assembler *as) {
    const struct lw_as_section *section = as->pass.section;
    while (section && section->bit) {
        unsigned rest = lw_as_shape(as).bits - section->bit;
        if (rest < as->set->parcel_bits)
            advance(as, rest);
        else
            set_bits(as, as->set->parcel_bits, as->set->parcel_fill);
    }
}

void lw_as_align(struct lw_assembler *as, uint64_t step) {
    const struct lw_as_section *section = lw_as_section(as);
    lw_as_finish_cell(as);
    uint64_t gap = (step - (section->model.address + section->offset) % step) % step;
    if (section->model.executable && !section->model.space && !lw_as_holds_nothing(section))
        lw_as_pad_code(as, gap);
    else
        lw_as_reserve(as, gap);
}
