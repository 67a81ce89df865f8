/* The map as text, with numbers in the target's radix. */
#include "report/map.h"

#include <inttypes.h>

enum { NARROWEST_COLUMN = 7, ALIGN_COLUMN = 5 };

struct printer {
    struct lw_arena *arena;
    FILE *stream;
    unsigned radix;
    int width; /* of a column of addresses or sizes */
};

static int column_width(const struct lw_map *map) {
    uint64_t highest = 0;
    for (size_t i = 0; i < map->output_count; i++) {
        const struct lw_section *section = map->outputs[i].section;
        if (section->address + section->size > highest)
            highest = section->address + section->size;
    }
    int digits = 0;
    for (; highest; highest /= map->target->radix)
        digits++;
    return digits > NARROWEST_COLUMN ? digits : NARROWEST_COLUMN;
}

static void print_number(const struct printer *printer, int width, uint64_t value) {
    if (printer->radix == 16)
        (void)fprintf(printer->stream, "%*" PRIx64 " ", width, value);
    else if (printer->radix == 8)
        (void)fprintf(printer->stream, "%*" PRIo64 " ", width, value);
    else
        (void)fprintf(printer->stream, "%*" PRIu64 " ", width, value);
}

static const char *shown(const struct printer *printer, struct lw_text text) {
    return lw_printable(printer->arena, text);
}

static void print_row(const struct printer *printer, uint64_t address, uint64_t size,
                      uint64_t align) {
    print_number(printer, printer->width, address);
    print_number(printer, printer->width, size);
    print_number(printer, ALIGN_COLUMN, align ? align : 1);
}

static void print_symbols(const struct printer *printer, struct lw_map_symbols symbols,
                          int indent) {
    for (size_t i = 0; i < symbols.count; i++) {
        print_number(printer, printer->width, symbols.items[i].address);
        print_number(printer, printer->width, symbols.items[i].size);
        (void)fprintf(printer->stream, "%*s%s\n", indent, "",
                      shown(printer, symbols.items[i].name));
    }
}

static void print_part_name(const struct printer *printer, const struct lw_map_part *part) {
    (void)fprintf(printer->stream, "    %s: %s\n", shown(printer, lw_text_of(part->file)),
                  shown(printer, part->name));
}

static void print_output(const struct printer *printer, const struct lw_map_output *output) {
    const struct lw_section *section = output->section;
    print_row(printer, section->address, section->size, section->align);
    (void)fprintf(printer->stream, "%s%s\n", shown(printer, section->name),
                  section->unloaded ? " (not loaded)" : "");
    for (size_t i = 0; i < output->part_count; i++) {
        const struct lw_map_part *part = &output->parts[i];
        print_row(printer, part->address, part->size, part->align);
        print_part_name(printer, part);
        print_symbols(printer, part->symbols, ALIGN_COLUMN + (int)strlen("         "));
    }
}

static void print_heading(const struct printer *printer, const struct lw_map *map) {
    const struct lw_target *target = map->target;
    const char *radix = target->radix == 16  ? "hexadecimal"
                        : target->radix == 8 ? "octal"
                                             : "decimal";
    (void)fprintf(printer->stream, "Map of %s for %s\nNumbers are %s and count %u-bit cells.\n",
                  shown(printer, lw_text_of(map->output)), target->name, radix, target->shape.bits);
    if (map->has_entry)
        (void)fprintf(printer->stream, "Entry point: %s\n",
                      lw_number_text(printer->arena, (int64_t)map->entry, target->radix));
}

static void print_members(const struct printer *printer, const struct lw_map *map) {
    if (map->members.count)
        (void)fprintf(printer->stream, "\nLibrary members\n");
    for (size_t i = 0; i < map->members.count; i++) {
        const struct lw_map_member *member = &map->members.items[i];
        (void)fprintf(printer->stream, "%s\n    for %s, wanted by %s\n",
                      shown(printer, lw_text_of(member->file)), shown(printer, member->symbol),
                      member->wanted_by ? shown(printer, lw_text_of(member->wanted_by))
                                        : "the link itself");
    }
}

void lw_print_text_map(struct lw_arena *arena, const struct lw_map *map, FILE *stream) {
    struct printer printer = {arena, stream, map->target->radix, column_width(map)};
    int width = printer.width;
    print_heading(&printer, map);

    (void)fprintf(stream, "\nLayout\n%*s %*s Align Out In  Symbol\n", width, "Address", width,
                  "Size");
    for (size_t i = 0; i < map->output_count; i++)
        print_output(&printer, &map->outputs[i]);

    if (map->other_symbols.count)
        (void)fprintf(stream, "\nOther symbols\n%*s %*s Symbol\n", width, "Value", width, "Size");
    print_symbols(&printer, map->other_symbols, 0);

    print_members(&printer, map);

    if (map->discarded.count)
        (void)fprintf(stream, "\nDiscarded sections\n%*s     Section\n", width, "Size");
    for (size_t i = 0; i < map->discarded.count; i++) {
        print_number(&printer, width, map->discarded.items[i].size);
        print_part_name(&printer, &map->discarded.items[i]);
    }
}
