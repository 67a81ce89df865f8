/* The map as text, with numbers in the target's radix. */
#include "report/map.h"

#include "report/numerals.h"

enum { NARROWEST_COLUMN = 7, ALIGN_COLUMN = 5, DEEPEST_INDENT = 32 };

struct printer {
    struct lw_arena *arena;
    FILE *stream;
    unsigned radix;
    int width; /* of a column of addresses or sizes */
};

static int width_for(const struct lw_map *map, int width, uint64_t value) {
    int digits = (int)lw_digit_count(value, map->target->radix);
    return digits > width ? digits : width;
}

static int column_width(const struct lw_map *map) {
    int width = NARROWEST_COLUMN;
    for (size_t i = 0; i < map->outputs.count; i++) {
        const struct lw_section *section = &map->outputs.items[i]->section;
        width = width_for(map, width, section->address + section->size);
    }
    for (size_t i = 0; map->memory == LW_MAP_DECLARED && i < map->regions.count; i++) {
        width = width_for(map, width, map->regions.items[i].origin);
        width = width_for(map, width, map->regions.items[i].length);
    }
    return width;
}

static void print_number(const struct printer *printer, int width, uint64_t value) {
    (void)fprintf(printer->stream, "%*s ", width, lw_digits(value, printer->radix, 1).text);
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

static void print_output_name(const struct printer *printer, const struct lw_map_output *output) {
    const struct lw_section *section = &output->section;
    (void)fputs(shown(printer, section->name), printer->stream);
    if (section->unloaded)
        (void)fputs(" (not loaded)", printer->stream);
    else if (output->load_shift && !section->zeroed)
        (void)fprintf(printer->stream, " (stored at %s)",
                      lw_digits(section->address + output->load_shift, printer->radix, 1).text);
    (void)fputc('\n', printer->stream);
}

static void print_output(const struct printer *printer, const struct lw_map_output *output) {
    const struct lw_section *section = &output->section;
    print_row(printer, section->address, section->size, section->align);
    print_output_name(printer, output);
    for (size_t i = 0; i < output->parts.count; i++) {
        const struct lw_map_part *part = &output->parts.items[i];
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
    const char *unit = target->space_count
                           ? "the cells of their space"
                           : lw_format(printer->arena, "%u-bit cells", target->shape.bits);
    (void)fprintf(printer->stream, "Map of %s for %s\nNumbers are %s and count %s.\n",
                  shown(printer, lw_text_of(map->output)), target->name, radix, unit);
    if (map->has_entry)
        (void)fprintf(printer->stream, "Entry point: %s\n",
                      lw_number_text(printer->arena, (int64_t)map->entry, target->radix));
}

static void print_regions(const struct printer *printer, const struct lw_map *map) {
    int width = printer->width;
    (void)fprintf(printer->stream, "\nMemory regions\n%*s %*s %*s   Full Region\n", width, "Origin",
                  width, "Length", width, "Used");
    for (size_t i = 0; i < map->regions.count; i++) {
        const struct lw_region *region = &map->regions.items[i];
        print_number(printer, width, region->origin);
        print_number(printer, width, region->length);
        print_number(printer, width, region->used);
        (void)fprintf(printer->stream, "%5.1f%% %s",
                      region->length ? 100 * (double)region->used / (double)region->length : 0,
                      shown(printer, region->name));
        const char *space = lw_target_space(map->target, region->space).name;
        if (map->target->space_count && !lw_text_is(region->name, space))
            (void)fprintf(printer->stream, " (in %s)", space);
        (void)fputc('\n', printer->stream);
    }
}

/* For each output: the number of its first child, and of its next sibling, plus 1. */
struct family {
    size_t child, sibling;
};

static void print_tree(const struct printer *printer, const struct lw_map *map,
                       const struct family *families, const struct lw_map_output *root) {
    size_t depth = 0;
    for (const struct lw_map_output *output = root;;) {
        print_number(printer, printer->width, output->section.address);
        print_number(printer, printer->width, output->section.size);
        (void)fprintf(printer->stream, "%*s", 2 * (int)lw_min(depth, DEEPEST_INDENT), "");
        print_output_name(printer, output);
        size_t next = families[output->number].child;
        depth++;
        for (; !next && output != root; output = output->parent, depth--)
            next = families[output->number].sibling;
        if (!next)
            return;
        output = map->outputs.items[next - 1];
    }
}

static void print_overlays(const struct printer *printer, const struct lw_map *map) {
    struct family *families = LW_NEW_ARRAY(printer->arena, struct family, map->outputs.count);
    bool has_overlays = false;
    for (size_t i = map->outputs.count; i-- > 0;) {
        const struct lw_map_output *output = map->outputs.items[i];
        has_overlays |= output->is_overlay;
        if (output->parent) {
            families[i].sibling = families[output->parent->number].child;
            families[output->parent->number].child = i + 1;
        }
    }
    if (has_overlays)
        (void)fprintf(printer->stream, "\nOverlays\n%*s %*s Section\n", printer->width, "Address",
                      printer->width, "Size");
    for (size_t i = 0; i < map->outputs.count; i++) {
        const struct lw_map_output *output = map->outputs.items[i];
        if (!output->parent && (output->is_overlay || families[i].child))
            print_tree(printer, map, families, output);
    }
}

static const char *label(const struct printer *printer, const struct lw_module *module) {
    return shown(printer, lw_text_of(lw_module_label(printer->arena, module)));
}

static void print_members(const struct printer *printer, const struct lw_map *map) {
    if (map->members.count)
        (void)fprintf(printer->stream, "\nLibrary members\n");
    for (size_t i = 0; i < map->members.count; i++) {
        const struct lw_map_member *member = &map->members.items[i];
        (void)fprintf(printer->stream, "%s\n    for %s, wanted by %s\n",
                      label(printer, member->module), shown(printer, member->symbol),
                      member->wanted_by ? label(printer, member->wanted_by) : "the link itself");
    }
}

static void print_layout(const struct printer *printer, const struct lw_map *map, unsigned number) {
    struct lw_space space = lw_target_space(map->target, number);
    (void)fputs("\nLayout", printer->stream);
    if (map->target->space_count)
        (void)fprintf(printer->stream, " of the space '%s', in %u-bit cells", space.name,
                      space.shape.bits);
    (void)fprintf(printer->stream, "\n%*s %*s Align Out In  Symbol\n", printer->width, "Address",
                  printer->width, "Size");
    for (size_t i = 0; i < map->outputs.count; i++)
        if (map->outputs.items[i]->section.space == number)
            print_output(printer, map->outputs.items[i]);
}

void lw_print_text_map(const struct lw_map *map, FILE *stream) {
    struct printer printer = {map->arena, stream, map->target->radix, column_width(map)};
    int width = printer.width;
    print_heading(&printer, map);
    if (map->memory == LW_MAP_DECLARED)
        print_regions(&printer, map);
    print_overlays(&printer, map);

    for (unsigned space = 0; space < lw_max(map->target->space_count, 1); space++)
        print_layout(&printer, map, space);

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
