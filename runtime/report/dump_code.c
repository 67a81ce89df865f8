/* Disassembly: each instruction with its address and cells, under its labels and over its fixups.
 */
#include "asm/disassemble.h"
#include "object/read.h"
#include "report/dump.h"
#include "report/numerals.h"

#include <stdlib.h>

enum { CELLS_COLUMN = 24, NARROWEST_ADDRESS = 4 };

/* Sorted by `major`, `minor` and `index`, so that equal places keep the file's order. */
struct key {
    uint64_t major, minor;
    size_t index;
};

struct keys {
    struct key *items;
    size_t count, capacity;
};

struct listing {
    const struct lw_dump *dump;
    const struct lw_module *module;
    struct lw_disassembler *disassembler;
    struct keys labels;    /* symbols, by section and offset */
    struct keys addresses; /* those of sections that have been placed, by address */
    uint32_t *named_by;    /* for each symbol, the last section with a fixup that names it */

    uint32_t section;
    struct lw_code code;
    struct lw_fixups fixups;
    struct keys fixup_order; /* by offset */
    size_t next_label, next_fixup;
    unsigned address_digits;
};

static int compare_keys(const void *first, const void *second) {
    const struct key *a = first;
    const struct key *b = second;
    if (a->major != b->major)
        return a->major < b->major ? -1 : 1;
    if (a->minor != b->minor)
        return a->minor < b->minor ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

static void sort_keys(struct keys *keys) {
    if (keys->count)
        qsort(keys->items, keys->count, sizeof *keys->items, compare_keys);
}

/* The position of the first key at or after that place. */
static size_t seek_key(const struct keys *keys, uint64_t major, uint64_t minor) {
    size_t low = 0;
    for (size_t high = keys->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (compare_keys(&keys->items[middle], &(struct key){major, minor, 0}) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The key at `position`, if it has that `major` and a `minor` of at most `last`. */
static const struct key *key_up_to(const struct keys *keys, size_t position, uint64_t major,
                                   uint64_t last) {
    if (position >= keys->count)
        return NULL;
    const struct key *key = &keys->items[position];
    return key->major == major && key->minor <= last ? key : NULL;
}

static const struct key *find_key(const struct keys *keys, uint64_t major, uint64_t minor) {
    return key_up_to(keys, seek_key(keys, major, minor), major, minor);
}

/* Compilers mark many places for debuggers. Such a label is of use only as a branch's target. */
static bool is_private(const struct lw_symbol *symbol) {
    return symbol->binding == LW_LOCAL && lw_is_temporary_name(symbol->name);
}

/* Of the labels at one place, the first that the programmer is most likely to have written. */
static const struct key *find_label(const struct listing *listing, const struct keys *keys,
                                    uint64_t major, uint64_t minor) {
    const struct key *best = NULL;
    int best_rank = -1;
    const struct key *key = NULL;
    for (size_t i = seek_key(keys, major, minor); (key = key_up_to(keys, i, major, minor)); i++) {
        const struct lw_symbol *symbol = &listing->module->symbols[key->index];
        int rank = symbol->binding != LW_LOCAL || symbol->size ? 2 : !is_private(symbol);
        best = rank > best_rank ? key : best;
        best_rank = rank > best_rank ? rank : best_rank;
        if (best_rank == 2)
            break;
    }
    return best;
}

static void collect_labels(struct listing *listing) {
    struct lw_arena *arena = &listing->dump->context->arena;
    const struct lw_module *module = listing->module;
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        const struct lw_symbol *symbol = &module->symbols[i];
        if (symbol->definition != LW_DEFINED || !symbol->section || !symbol->name.size ||
            symbol->kind == LW_SYMBOL_SECTION)
            continue;
        uint64_t start = module->sections[symbol->section].address;
        LW_PUSH(arena, &listing->labels, (struct key){symbol->section, symbol->value, i});
        if (start)
            LW_PUSH(arena, &listing->addresses, (struct key){0, start + symbol->value, i});
    }
    sort_keys(&listing->labels);
    sort_keys(&listing->addresses);
}

static const char *label_text(const struct listing *listing, const struct key *label) {
    return lw_printable(&listing->dump->context->scratch,
                        listing->module->symbols[label->index].name);
}

static const char *name_of(void *owner, uint64_t address) {
    const struct listing *listing = owner;
    const struct key *label =
        find_label(listing, &listing->labels, listing->section, address - listing->code.address);
    if (!label)
        label = find_label(listing, &listing->addresses, 0, address);
    return label ? label_text(listing, label) : NULL;
}

static const char *fixup_at(void *owner, uint64_t cell, uint32_t rule, uint64_t bias) {
    const struct listing *listing = owner;
    const struct key *key = find_key(&listing->fixup_order, cell, rule);
    if (!key)
        return NULL;
    const struct lw_fixup *fixup = &listing->fixups.items[key->index];
    const struct lw_symbol *symbol = &listing->module->symbols[fixup->symbol];
    const struct key *label = symbol->kind == LW_SYMBOL_SECTION
                                  ? find_label(listing, &listing->labels, symbol->section,
                                               symbol->value + fixup->addend - bias)
                                  : NULL;
    if (label)
        return label_text(listing, label);
    return lw_reference_text(&listing->dump->context->scratch, listing->module, fixup->symbol,
                             fixup->addend - bias);
}

/* Prints the labels up to and at `cell`, and returns the offset of the next one. */
static uint64_t print_labels(struct listing *listing, uint64_t cell) {
    const struct key *label = NULL;
    while (
        (label = key_up_to(&listing->labels, listing->next_label, listing->section, UINT64_MAX))) {
        bool shown = !is_private(&listing->module->symbols[label->index]) ||
                     listing->named_by[label->index] == listing->section;
        if (shown && label->minor > cell)
            return label->minor;
        if (shown && label->minor == cell)
            (void)fprintf(listing->dump->stream, "%s:\n", label_text(listing, label));
        listing->next_label++;
    }
    return UINT64_MAX;
}

static void print_fixups(struct listing *listing, uint64_t end) {
    const struct lw_dump *dump = listing->dump;
    struct lw_arena *scratch = &dump->context->scratch;
    for (; listing->next_fixup < listing->fixup_order.count; listing->next_fixup++) {
        const struct lw_fixup *fixup =
            &listing->fixups.items[listing->fixup_order.items[listing->next_fixup].index];
        if (fixup->offset >= end)
            return;
        (void)fprintf(dump->stream, "%*s%s: %s %s\n",
                      (int)listing->address_digits + CELLS_COLUMN + 9, "",
                      lw_digits(listing->code.address + fixup->offset, dump->target->radix, 0).text,
                      lw_rule_text(scratch, dump->target, fixup->rule),
                      lw_fixup_text(scratch, listing->module, fixup));
    }
}

/* Whole cells are shown with their marks; a part of a cell is shown as just its bits. */
static void print_cells(const struct listing *listing, uint64_t bit, uint64_t end) {
    const struct lw_target *target = listing->dump->target;
    struct lw_shape shape = target->shape;
    unsigned radix = lw_bit_radix(target);
    int column = 0;
    while (bit < end) {
        unsigned width = (unsigned)lw_min(shape.bits - bit % shape.bits, end - bit);
        uint64_t value = lw_cell_get(listing->code.cells, shape, bit / shape.bits);
        if (width < shape.bits)
            value = lw_bits_get(listing->code.cells, shape, bit, width);
        uint64_t largest = lw_mask(width < shape.bits ? width : lw_cell_width(shape));
        column += fprintf(listing->dump->stream, " %s",
                          lw_digits(value, radix, lw_digit_count(largest, radix)).text);
        bit += width;
    }
    (void)fprintf(listing->dump->stream, "%*s", column < CELLS_COLUMN ? CELLS_COLUMN - column : 0,
                  "");
}

/* Something starts at every label. What would run across one may be an alias for several
 * instructions, and is otherwise data. */
static struct lw_disassembly disassemble_before(struct listing *listing, uint64_t bit,
                                                uint64_t label) {
    struct lw_code code = listing->code;
    struct lw_disassembly line = lw_disassemble(listing->disassembler, &code, bit);
    if ((bit + line.bits - 1) / listing->dump->target->shape.bits < label)
        return line;
    bool is_alias = line.form && line.form->pattern->alias;
    code.count = label;
    line = lw_disassemble(listing->disassembler, &code, bit);
    return is_alias && line.form ? line
                                 : lw_disassemble_data(listing->disassembler, &listing->code, bit);
}

static void list_range(struct listing *listing, uint64_t first, uint64_t end) {
    const struct lw_dump *dump = listing->dump;
    unsigned cell_bits = dump->target->shape.bits;
    listing->code.count = end;
    for (uint64_t bit = first * cell_bits; bit < end * cell_bits;) {
        lw_arena_reset(&dump->context->scratch);
        uint64_t cell = bit / cell_bits;
        uint64_t next_label = print_labels(listing, cell);
        struct lw_disassembly line = disassemble_before(listing, bit, next_label);
        struct lw_numeral address =
            lw_digits(listing->code.address + cell, dump->target->radix, listing->address_digits);
        (void)fprintf(dump->stream, "  %*s%c", (int)listing->address_digits,
                      bit % cell_bits ? "" : address.text, bit % cell_bits ? ' ' : ':');
        print_cells(listing, bit, lw_min(bit + line.bits, end * cell_bits));
        (void)fprintf(dump->stream, "  %s\n", line.text);
        bit += line.bits;
        print_fixups(listing, bit / cell_bits);
    }
}

static void order_fixups(struct listing *listing, const struct lw_section *section) {
    struct lw_context *context = listing->dump->context;
    listing->fixup_order.count = 0;
    listing->next_fixup = 0;
    if (!lw_section_fixups(context, section, &listing->fixups))
        return;
    for (size_t i = 0; i < listing->fixups.count; i++) {
        const struct lw_fixup *fixup = &listing->fixups.items[i];
        listing->named_by[fixup->symbol] = listing->section;
        LW_PUSH(&context->arena, &listing->fixup_order,
                (struct key){fixup->offset, fixup->rule, i});
    }
    sort_keys(&listing->fixup_order);
}

static void list_section(struct listing *listing, uint32_t index) {
    const struct lw_dump *dump = listing->dump;
    const struct lw_section *section = &listing->module->sections[index];
    struct lw_range whole;
    const struct lw_range *ranges = NULL;
    size_t count = lw_given_ranges(section, &whole, &ranges);
    if (!count || section->space)
        return;
    (void)fprintf(dump->stream, "\n%s\n", lw_section_title(dump, "Code", listing->module, index));
    listing->section = index;
    order_fixups(listing, section);
    listing->next_label = seek_key(&listing->labels, index, 0);
    listing->address_digits = (unsigned)lw_max(
        lw_digit_count(section->address + section->filled, dump->target->radix), NARROWEST_ADDRESS);
    listing->code = (struct lw_code){.cells = section->cells,
                                     .address = section->address,
                                     .name_of = name_of,
                                     .fixup_at = fixup_at,
                                     .owner = listing};
    for (size_t i = 0; i < count; i++)
        list_range(listing, ranges[i].offset,
                   lw_min(ranges[i].offset + ranges[i].size, section->filled));
    print_fixups(listing, UINT64_MAX);
}

void lw_dump_code(const struct lw_dump *dump, const struct lw_module *module, bool everything) {
    struct listing listing = {
        .dump = dump,
        .module = module,
        .named_by = LW_NEW_ARRAY(&dump->context->arena, uint32_t, module->symbol_count + 1),
        .disassembler = lw_disassembler_create(dump->context, dump->target)};
    bool has_code = false;
    for (uint32_t i = 1; i < module->section_count; i++)
        has_code = has_code || module->sections[i].executable;
    collect_labels(&listing);
    for (uint32_t i = 1; i < module->section_count; i++)
        if (module->sections[i].executable ||
            ((everything || !has_code) && !module->sections[i].unloaded))
            list_section(&listing, i);
}
