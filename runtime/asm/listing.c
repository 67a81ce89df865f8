/* The listing: each line beside its address and cells, and then the symbols. */
#include "asm/assembler.h"

#include <inttypes.h>
#include <stdlib.h>

enum { CELL_COLUMNS = 24, MOST_ROWS = 8, TAB_STOP = 8 };

void lw_as_list_line(struct lw_assembler *as) {
    if (!as->options.listing)
        return;
    bool expanded = as->pass.frames.count > 1;
    LW_PUSH(lw_as_pass_arena(as), &as->pass.listed,
            (struct lw_as_listed){.line = as->line, .expanded = expanded});
}

static struct lw_as_listed *last_listed(struct lw_assembler *as) {
    return as->pass.listed.count ? &as->pass.listed.items[as->pass.listed.count - 1] : NULL;
}

void lw_as_list_bits(struct lw_assembler *as, uint64_t bits) {
    struct lw_as_listed *listed = last_listed(as);
    if (!listed)
        return;
    const struct lw_as_section *section = lw_as_section(as);
    if (!listed->bits) {
        listed->section = section->index;
        listed->offset = section->offset;
        listed->bit = section->bit;
    }
    listed->bits += bits;
}

void lw_as_unlist_bits(struct lw_assembler *as) {
    if (last_listed(as))
        last_listed(as)->bits = 0;
}

void lw_as_list_value(struct lw_assembler *as, const struct lw_as_value *value) {
    struct lw_as_listed *listed = last_listed(as);
    if (!listed || value->unknown || value->count > 1)
        return;
    listed->has_value = true;
    listed->value = value->constant + (value->count ? value->terms[0].offset : 0);
}

struct printer {
    struct lw_assembler *as;
    FILE *stream;
    struct lw_arena arena; /* reset for each line */
    int address_digits;
};

static int digits_for(unsigned radix, unsigned bits) {
    int digits = 1;
    for (uint64_t most = lw_mask(bits); most >= radix; most /= radix)
        digits++;
    return digits;
}

static const char *digits(struct printer *printer, uint64_t value, int count) {
    unsigned radix = printer->as->target->radix;
    return lw_format(&printer->arena,
                     radix == 16  ? "%0*" PRIx64
                     : radix == 8 ? "%0*" PRIo64
                                  : "%0*" PRIu64,
                     count, value);
}

/* Takes as many cells, or parts of cells, as fit the column. Marks follow a colon. */
static const char *take_cells(struct printer *printer, struct lw_as_listed *listed) {
    const struct lw_target *target = printer->as->target;
    const char *row = "";
    while (listed->bits) {
        const struct lw_as_section *section = printer->as->sections.items[listed->section];
        struct lw_shape shape = lw_shape_of(target, &section->model);
        uint64_t cell = lw_cell_get(section->storage.items, shape, listed->offset);
        unsigned room = shape.bits - listed->bit;
        unsigned width = listed->bits < room ? (unsigned)listed->bits : room;
        const char *text = digits(printer, cell >> (room - width) & lw_mask(width),
                                  digits_for(target->radix, width));
        if (shape.marks && cell >> shape.bits)
            text =
                lw_format(&printer->arena, "%s:%s", text, digits(printer, cell >> shape.bits, 1));
        if (*row && strlen(row) + 1 + strlen(text) > CELL_COLUMNS)
            break;
        row = lw_format(&printer->arena, "%s%s%s", row, *row ? " " : "", text);
        listed->bits -= width;
        listed->bit = (listed->bit + width) % shape.bits;
        listed->offset += !listed->bit;
    }
    return row;
}

static const char *address_of(struct printer *printer, const struct lw_as_listed *listed) {
    if (!listed->section)
        return "";
    uint64_t address = printer->as->sections.items[listed->section]->model.address + listed->offset;
    return digits(printer, address, printer->address_digits);
}

/* With its comment, unless arguments were put in, and with blanks for tabs. */
static const char *source_of(struct printer *printer, const struct lw_as_line *line) {
    const char *at =
        line->substituted ? line->text : line->origin.source->text.data + line->origin.offset;
    size_t size = strcspn(at, "\n");
    char *text = lw_allocate(&printer->arena, size + 1, TAB_STOP);
    size_t column = 0;
    for (size_t i = 0; i < size; i++) {
        text[column++] = (char)(at[i] == '\t' ? ' ' : at[i]);
        while (at[i] == '\t' && column % TAB_STOP)
            text[column++] = ' ';
    }
    return lw_printable(&printer->arena, (struct lw_text){text, column});
}

static void print_row(struct printer *printer, const char *number, const char *address,
                      const char *cells, const char *source) {
    const char *row = lw_format(&printer->arena, "%6s %-*s  %-*s  %s", number,
                                printer->address_digits, address, CELL_COLUMNS, cells, source);
    size_t size = strlen(row);
    while (size && row[size - 1] == ' ')
        size--;
    (void)fwrite(row, 1, size, printer->stream);
    (void)fputc('\n', printer->stream);
}

static void print_line(struct printer *printer, struct lw_as_listed listed) {
    const char *number = lw_format(&printer->arena, "%u%c", (unsigned)listed.line.number,
                                   listed.expanded ? '+' : ' ');
    const char *address = address_of(printer, &listed);
    const char *cells = take_cells(printer, &listed);
    if (listed.has_value)
        cells = lw_format(&printer->arena, "= %s", lw_as_number_text(printer->as, listed.value));
    print_row(printer, number, address, cells, source_of(printer, &listed.line));
    for (int row = 1; listed.bits && row < MOST_ROWS; row++) {
        address = address_of(printer, &listed);
        print_row(printer, "", address, take_cells(printer, &listed), "");
    }
    if (listed.bits)
        print_row(printer, "", "", "...", "");
}

static int compare_symbols(const void *first, const void *second) {
    return lw_text_compare((*(const struct lw_as_symbol *const *)first)->model.name,
                           (*(const struct lw_as_symbol *const *)second)->model.name);
}

static void print_symbol(struct printer *printer, const struct lw_as_symbol *symbol) {
    static const char *const bindings[] = {"local", "global", "weak"};
    const struct lw_assembler *as = printer->as;
    const struct lw_as_value *value = &symbol->value;
    bool defined = symbol->defined_pass == as->pass_number;
    uint32_t section = value->count == 1 ? value->terms[0].section : symbol->home;
    const char *number = "";
    const char *where = !defined                                ? "(external)"
                        : symbol->model.definition == LW_COMMON ? "(common)"
                                                                : "(linker)";
    if (defined && value->unknown) {
        where = "(unknown)";
    } else if (defined && (section || !value->count)) {
        number = digits(printer, value->constant + (value->count ? value->terms[0].offset : 0),
                        printer->address_digits);
        where = section ? lw_printable(&printer->arena, as->sections.items[section]->model.name)
                        : "(number)";
    }
    (void)fprintf(printer->stream, "       %*s  %-6s  %-16s  %s\n", printer->address_digits, number,
                  bindings[symbol->model.binding], where,
                  lw_printable(&printer->arena, symbol->model.name));
}

static void print_symbols(struct printer *printer) {
    struct lw_assembler *as = printer->as;
    const struct lw_as_symbol **symbols =
        LW_NEW_ARRAY(lw_as_pass_arena(as), const struct lw_as_symbol *, as->symbols.count);
    size_t count = 0;
    for (size_t i = 1; i < as->symbols.count; i++) {
        const struct lw_as_symbol *symbol = as->symbols.items[i];
        if (!symbol->numbered &&
            (symbol->defined_pass == as->pass_number || symbol->model.binding != LW_LOCAL))
            symbols[count++] = symbol;
    }
    qsort(symbols, count, sizeof *symbols, compare_symbols);
    if (count)
        (void)fputs("\nSymbols\n", printer->stream);
    for (size_t i = 0; i < count; i++, lw_arena_reset(&printer->arena))
        print_symbol(printer, symbols[i]);
}

void lw_as_write_listing(struct lw_assembler *as, FILE *stream) {
    unsigned bits = as->target->address_bits < 32 ? as->target->address_bits : 32;
    struct printer printer = {as, stream, .address_digits = digits_for(as->target->radix, bits)};
    for (size_t i = 0; i < as->pass.listed.count; i++, lw_arena_reset(&printer.arena))
        print_line(&printer, as->pass.listed.items[i]);
    print_symbols(&printer);
    lw_arena_free(&printer.arena);
}
