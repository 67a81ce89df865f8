/* A module as tables: what the description's reader made of the records. */
#include "object/read.h"
#include "report/dump.h"
#include "report/numerals.h"

#include <inttypes.h>

enum { NARROWEST_COLUMN = 7 };

/* A table in the making. */
struct table {
    FILE *stream;
    struct lw_arena *arena;
    unsigned radix;
    int width; /* of a column of numbers */
};

/* `highest` need only have the top bit of the table's largest number. */
static struct table start_table(const struct lw_dump *dump, const char *title, uint64_t highest) {
    unsigned radix = dump->target->radix;
    (void)fprintf(dump->stream, "\n%s\n", title);
    return (struct table){dump->stream, &dump->context->arena, radix,
                          (int)lw_max(lw_digit_count(highest, radix), NARROWEST_COLUMN)};
}

static void print_number(const struct table *table, uint64_t value) {
    (void)fprintf(table->stream, " %*s", table->width, lw_digits(value, table->radix, 0).text);
}

/* `before` and `after` are the headings on either side of the columns of numbers. */
static void print_headings(const struct table *table, const char *before,
                           const char *const *numbers, const char *after) {
    (void)fputs(before, table->stream);
    for (; *numbers; numbers++)
        (void)fprintf(table->stream, " %*s", table->width, *numbers);
    (void)fprintf(table->stream, "  %s\n", after);
}

static void print_name(const struct table *table, struct lw_text name) {
    (void)fprintf(table->stream, "%s%s", name.size ? "  " : "", lw_printable(table->arena, name));
}

static void print_remark(const struct table *table, const char *what, uint64_t value,
                         unsigned radix) {
    if (value)
        (void)fprintf(table->stream, " %s=%s", what, lw_numeral(value, radix, false).text);
}

static const char *section_flags(struct lw_arena *arena, const struct lw_section *section) {
    const struct {
        bool set;
        char letter;
    } flags[] = {
        {!section->unloaded, 'a'}, {section->writable, 'w'},   {section->executable, 'x'},
        {section->zeroed, 'z'},    {section->per_thread, 't'}, {section->merged, 'm'},
        {section->strings, 's'},   {section->note, 'n'},       {section->retained, 'r'},
        {section->fixed, 'f'},
    };
    char *text = lw_allocate(arena, LW_COUNT(flags) + 1, 1);
    size_t size = 0;
    for (size_t i = 0; i < LW_COUNT(flags); i++)
        if (flags[i].set)
            text[size++] = flags[i].letter;
    return size ? text : "-";
}

static void dump_section_table(const struct lw_dump *dump, const struct lw_module *module) {
    uint64_t highest = 0;
    for (uint32_t i = 1; i < module->section_count; i++)
        highest |= module->sections[i].address | module->sections[i].size;
    struct table table = start_table(dump, "Sections", highest);
    print_headings(&table, "Index", (const char *const[]){"Address", "Size", "Align", NULL},
                   "Flags  Name");
    for (uint32_t i = 1; i < module->section_count; i++) {
        const struct lw_section *section = &module->sections[i];
        (void)fprintf(table.stream, "%5" PRIu32, i);
        print_number(&table, section->address);
        print_number(&table, section->size);
        print_number(&table, section->align);
        (void)fprintf(table.stream, "  %-5s", section_flags(table.arena, section));
        print_name(&table, section->name.size ? section->name : LW_TEXT("(unnamed)"));
        if (dump->target->space_count)
            (void)fprintf(table.stream, " space=%s", dump->target->spaces[section->space].name);
        print_remark(&table, "tag", section->tag, table.radix);
        print_remark(&table, "item_size", section->item_size, table.radix);
        print_remark(&table, "group", section->group, 10);
        print_remark(&table, "follows", section->follows, 10);
        (void)fputc('\n', table.stream);
    }
}

static void dump_groups(const struct lw_dump *dump, const struct lw_module *module) {
    struct table table = start_table(dump, "Groups\nIndex  Name", 0);
    for (uint32_t i = 1; i < module->group_count; i++) {
        (void)fprintf(table.stream, "%5" PRIu32, i);
        print_name(&table, module->groups[i].name);
        (void)fputc('\n', table.stream);
    }
}

static const char *name_from(const char *const *names, size_t count, unsigned code) {
    return code < count ? names[code] : "?";
}

static void dump_segments(const struct lw_dump *dump, const struct lw_module *module) {
    static const char *const kinds[] = {"load",        "per-thread", "note",
                                        "annex-index", "stack",      "sealed"};
    uint64_t highest = 0;
    for (uint32_t i = 1; i < module->segment_count; i++) {
        const struct lw_segment *segment = &module->segments[i];
        highest |= segment->address | segment->load_address | segment->offset | segment->size;
    }
    struct table table = start_table(dump, "Segments", highest);
    print_headings(
        &table, "Index",
        (const char *const[]){"Address", "Load", "Offset", "Filled", "Size", "Align", NULL},
        "Flags  Kind");
    for (uint32_t i = 1; i < module->segment_count; i++) {
        const struct lw_segment *segment = &module->segments[i];
        const uint64_t numbers[] = {segment->address, segment->load_address, segment->offset,
                                    segment->filled,  segment->size,         segment->align};
        (void)fprintf(table.stream, "%5" PRIu32, i);
        for (size_t column = 0; column < LW_COUNT(numbers); column++)
            print_number(&table, numbers[column]);
        (void)fprintf(table.stream, "  %c%c     %s\n", segment->writable ? 'w' : '-',
                      segment->executable ? 'x' : '-',
                      name_from(kinds, LW_COUNT(kinds), segment->kind));
    }
}

void lw_dump_sections(const struct lw_dump *dump, const struct lw_module *module) {
    if (module->section_count > 1)
        dump_section_table(dump, module);
    if (module->group_count > 1)
        dump_groups(dump, module);
    if (module->segment_count > 1)
        dump_segments(dump, module);
    if (module->has_entry)
        (void)fprintf(
            dump->stream, "\nEntry: %s\n",
            lw_reference_text(&dump->context->arena, module, module->entry_symbol, module->entry));
}

static struct lw_numeral symbol_home(const struct lw_symbol *symbol) {
    if (symbol->kind == LW_SYMBOL_EXPRESSION)
        return (struct lw_numeral){"-"};
    if (symbol->definition == LW_UNDEFINED)
        return (struct lw_numeral){"undefined"};
    if (symbol->definition == LW_COMMON)
        return (struct lw_numeral){"common"};
    return symbol->section ? lw_digits(symbol->section, 10, 0) : (struct lw_numeral){"absolute"};
}

void lw_dump_symbols(const struct lw_dump *dump, const struct lw_module *module) {
    static const char *const bindings[] = {"local", "global", "weak"};
    static const char *const kinds[] = {"plain", "function",   "data",     "section",
                                        "file",  "per-thread", "indirect", "expression"};
    if (module->symbol_count <= 1)
        return;
    uint64_t highest = 0;
    for (uint32_t i = 1; i < module->symbol_count; i++)
        highest |= module->symbols[i].value | module->symbols[i].size;
    struct table table = start_table(dump, "Symbols", highest);
    print_headings(&table, "Index", (const char *const[]){"Value", "Size", NULL},
                   "Binding Kind         Section  Name");
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        const struct lw_symbol *symbol = &module->symbols[i];
        (void)fprintf(table.stream, "%5" PRIu32, i);
        /* An expression keeps its parts in its value, size and tag, and its label spells them. */
        bool is_expression = symbol->kind == LW_SYMBOL_EXPRESSION;
        if (is_expression) {
            (void)fprintf(table.stream, " %*s %*s", table.width, "-", table.width, "-");
        } else {
            print_number(&table, symbol->value);
            print_number(&table, symbol->size);
        }
        (void)fprintf(table.stream, "  %-7s %-10s %9s",
                      name_from(bindings, LW_COUNT(bindings), symbol->binding),
                      name_from(kinds, LW_COUNT(kinds), symbol->kind), symbol_home(symbol).text);
        print_name(&table, lw_text_of(lw_symbol_label(table.arena, module, symbol)));
        (void)fputs(symbol->hidden ? " hidden" : "", table.stream);
        print_remark(&table, "tag", is_expression ? 0 : symbol->tag, table.radix);
        (void)fputc('\n', table.stream);
    }
}

const char *lw_reference_text(struct lw_arena *arena, const struct lw_module *module,
                              uint32_t symbol, uint64_t addend) {
    struct lw_numeral number = lw_numeral(addend, module->target->radix, true);
    if (!symbol)
        return lw_format(arena, "%s", number.text);
    const char *name = symbol < module->symbol_count
                           ? lw_symbol_label(arena, module, &module->symbols[symbol])
                           : "";
    if (!name[0])
        name = lw_format(arena, "(symbol %" PRIu32 ")", symbol);
    return addend ? lw_format(arena, "%s%s%s", name, lw_less(addend, 0) ? "" : "+", number.text)
                  : name;
}

const char *lw_rule_text(struct lw_arena *arena, const struct lw_target *target, uint32_t rule) {
    const struct lw_rule *found = lw_target_rule(target, rule);
    return found ? found->name : lw_format(arena, "(%" PRIu32 ")", rule);
}

const char *lw_fixup_text(struct lw_arena *arena, const struct lw_module *module,
                          const struct lw_fixup *fixup) {
    const char *first = lw_reference_text(arena, module, fixup->symbol, fixup->addend);
    return fixup->second ? lw_format(arena, "%s, %s", first,
                                     lw_reference_text(arena, module, fixup->second, 0))
                         : first;
}

const char *lw_section_title(const struct lw_dump *dump, const char *what,
                             const struct lw_module *module, uint32_t index) {
    struct lw_arena *arena = &dump->context->arena;
    struct lw_text name = module->sections[index].name;
    return lw_format(arena, "%s of section %" PRIu32 "%s%s", what, index, name.size ? ", " : "",
                     lw_printable(arena, name));
}

void lw_dump_fixups(const struct lw_dump *dump, const struct lw_module *module) {
    struct lw_fixups fixups = {0};
    for (uint32_t i = 1; i < module->section_count; i++) {
        if (!lw_section_fixups(dump->context, &module->sections[i], &fixups) || !fixups.count)
            continue;
        struct table table = start_table(dump, lw_section_title(dump, "Fixups", module, i),
                                         module->sections[i].size);
        print_headings(&table, "", (const char *const[]){"Offset", NULL},
                       "Relocation               Refers to");
        for (size_t n = 0; n < fixups.count; n++) {
            print_number(&table, fixups.items[n].offset);
            (void)fprintf(table.stream, "  %-24s %s\n",
                          lw_rule_text(table.arena, dump->target, fixups.items[n].rule),
                          lw_fixup_text(table.arena, module, &fixups.items[n]));
        }
    }
}

void lw_dump_properties(const struct lw_dump *dump, const struct lw_module *module) {
    if (module->property_count <= 1)
        return;
    struct table table = start_table(dump, "Properties", 0);
    for (uint32_t i = 1; i < module->property_count; i++) {
        const struct lw_property *property = &module->properties[i];
        print_name(&table, property->name);
        if (property->text.size)
            (void)fprintf(table.stream, " text=\"%s\"", lw_printable(table.arena, property->text));
        print_remark(&table, "value", property->value, table.radix);
        print_remark(&table, "section", property->section, 10);
        print_remark(&table, "symbol", property->symbol, 10);
        (void)fputc('\n', table.stream);
    }
}

size_t lw_given_ranges(const struct lw_section *section, struct lw_range *whole,
                       const struct lw_range **ranges) {
    if (section->details && section->details->run_count) {
        *ranges = section->details->runs;
        return section->details->run_count;
    }
    *whole = (struct lw_range){0, section->filled};
    *ranges = whole;
    return section->filled ? 1 : 0;
}

void lw_dump_contents(const struct lw_dump *dump, const struct lw_module *module) {
    for (uint32_t i = 1; i < module->section_count; i++) {
        const struct lw_section *section = &module->sections[i];
        struct lw_view cells =
            lw_view_of(section->cells, section->filled, lw_shape_of(dump->target, section));
        struct lw_range whole;
        const struct lw_range *ranges = NULL;
        size_t count = lw_given_ranges(section, &whole, &ranges);
        if (count)
            start_table(dump, lw_section_title(dump, "Contents", module, i), 0);
        for (size_t n = 0; n < count; n++) {
            uint64_t end = lw_min(ranges[n].offset + ranges[n].size, section->filled);
            struct lw_view part = lw_view_part(cells, ranges[n].offset * cells.item_bits,
                                               end * cells.item_bits, cells.item_bits);
            lw_print_rows(dump->stream, dump->target, part, 2, section->address + ranges[n].offset);
        }
    }
}
