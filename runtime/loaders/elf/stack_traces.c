/* The table for stack traces, .sframe. Each object has one, with a header, an entry for each
 * function and the entries' rows. The program needs a single table whose entries are sorted by
 * address, so the objects' tables are taken apart once trimming has shown which functions are left.
 */
#include "loaders/elf/elf.h"

#include <stdlib.h>

struct traced_function {
    const struct lw_section *table;
    const struct lw_piece *entry;
    struct lw_range rows; /* in `table` */
    uint64_t first_row;   /* its offset among the rows of the output */
    uint64_t address;
};

struct lw_elf_traces {
    LW_VECTOR(struct traced_function) functions;
    const struct lw_module *first;
    uint64_t kind; /* the description's summary of the headers */
    uint64_t entries_size, row_count, rows_size;
    uint8_t *cells;
};

static bool add_function(struct lw_elf *elf, const struct lw_section *table,
                         const struct lw_piece *entry) {
    struct lw_elf_traces *traces = elf->traces;
    struct traced_function function = {table, entry, .first_row = traces->rows_size};
    uint64_t start = entry->offset;
    uint64_t row_count = 0;
    if (!lw_elf_ask(elf, table, "stack_trace_rows_offset", start, &function.rows.offset) ||
        !lw_elf_ask(elf, table, "stack_trace_rows_size", start, &function.rows.size) ||
        !lw_elf_ask(elf, table, "stack_trace_row_count", start, &row_count))
        return false;
    if (function.rows.offset > table->filled ||
        function.rows.size > table->filled - function.rows.offset)
        return lw_error(elf->link->context, table->module->path,
                        "the rows of a function lie outside its table for stack traces");
    traces->entries_size += entry->size;
    traces->row_count += row_count;
    traces->rows_size += function.rows.size;
    LW_PUSH(&elf->link->context->arena, &traces->functions, function);
    return true;
}

/* Entries may share rows, and each gets a copy; so a small file could ask for a huge table. */
static bool is_too_large(const struct lw_section *table, uint64_t rows_size) {
    enum { MOST_COPIES = 16 };
    return rows_size > MOST_COPIES * table->filled;
}

static bool take_apart(struct lw_elf *elf, struct lw_section *table) {
    struct lw_context *context = elf->link->context;
    struct lw_elf_traces *traces = elf->traces;
    uint64_t kind = 0;
    uint64_t rows_before = traces->rows_size;
    table->discarded = true;
    if (!lw_elf_ask(elf, table, "stack_trace_kind", traces->kind, &kind))
        return false;
    traces->first = traces->first ? traces->first : table->module;
    if (!kind) {
        lw_warning(context, table->module->path,
                   "its table for stack traces is left out: the version or ABI is not that of %s",
                   traces->first->path);
        return true;
    }
    traces->kind = kind;
    for (size_t i = 0; i < lw_piece_count(table); i++) {
        const struct lw_piece *piece = &table->details->pieces[i];
        if (lw_elf_is_frame(piece) && !add_function(elf, table, piece))
            return false;
        if (is_too_large(table, traces->rows_size - rows_before))
            return lw_error(context, table->module->path,
                            "too many entries of its table for stack traces share their rows");
    }
    return true;
}

static bool take_tables_of(struct lw_elf *elf, const struct lw_module *module) {
    for (uint32_t i = 1; i < module->property_count; i++) {
        const struct lw_property *property = &module->properties[i];
        struct lw_section *table = &module->sections[property->section];
        if (lw_text_is(property->name, "stack_traces") && property->section && !table->discarded &&
            !take_apart(elf, table))
            return false;
    }
    return true;
}

bool lw_elf_add_stack_traces(struct lw_elf *elf) {
    struct lw_link *link = elf->link;
    struct lw_elf_traces *traces = elf->traces =
        LW_NEW(&link->context->arena, struct lw_elf_traces);
    for (size_t i = 0; i < link->modules.count; i++)
        if (!take_tables_of(elf, link->modules.items[i]))
            return false;
    if (!traces->functions.count)
        return true;
    const struct lw_template *header = lw_elf_template(elf, "stack_trace_header");
    if (!header || !lw_elf_template(elf, "stack_trace_entry"))
        return false;
    elf->stack_traces =
        lw_elf_add_section(elf, header, traces->entries_size + traces->rows_size, &traces->cells);
    return true;
}

static int compare_functions(const void *left, const void *right) {
    const struct traced_function *a = left;
    const struct traced_function *b = right;
    if (a->address != b->address)
        return a->address < b->address ? -1 : 1;
    return (a->first_row > b->first_row) - (a->first_row < b->first_row);
}

static void sort_functions(struct lw_elf_traces *traces) {
    struct traced_function *functions = traces->functions.items;
    for (size_t i = 0; i < traces->functions.count; i++)
        functions[i].address = lw_elf_function_of(functions[i].table, functions[i].entry);
    qsort(functions, traces->functions.count, sizeof functions[0], compare_functions);
}

bool lw_elf_fill_stack_traces(struct lw_elf *elf) {
    struct lw_elf_traces *traces = elf->traces;
    if (!elf->stack_traces || elf->stack_traces->discarded)
        return true;
    const struct lw_template *header = lw_elf_template(elf, "stack_trace_header");
    const struct lw_template *entry = lw_elf_template(elf, "stack_trace_entry");
    uint64_t table = elf->stack_traces->address;
    uint64_t offset = header->size;
    uint8_t *rows = traces->cells + header->size + traces->entries_size;
    sort_functions(traces);
    for (size_t i = 0; i < traces->functions.count; i++) {
        const struct traced_function *function = &traces->functions.items[i];
        const uint8_t *given = function->table->cells;
        memcpy(rows + function->first_row, given + function->rows.offset, function->rows.size);
        memcpy(traces->cells + offset, given + function->entry->offset, function->entry->size);
        if (!lw_link_fill_template(
                elf->link, entry, traces->cells + offset, table + offset,
                (uint64_t[]){traces->kind, table, function->address, function->first_row}))
            return false;
        offset += function->entry->size;
    }
    return lw_link_fill_template(
        elf->link, header, traces->cells, table,
        (uint64_t[]){traces->kind, traces->functions.count, traces->row_count, traces->rows_size});
}
