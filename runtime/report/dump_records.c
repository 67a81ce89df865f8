/* A file's records as text. A record's short fields run on from its heading; lists and long items
 * follow on lines of their own. */
#include "report/dump.h"
#include "report/numerals.h"

#include <inttypes.h>

enum { LINE_WIDTH = 100, STEP = 2, MOST_ITEMS_IN_LINE = 8 };

struct printer {
    const struct lw_dump *dump;
    int column; /* 0 when no line is open */
};

static void end_line(struct printer *printer) {
    if (printer->column)
        (void)fputc('\n', printer->dump->stream);
    printer->column = 0;
}

static void start_line(struct printer *printer, int indent, const char *text) {
    end_line(printer);
    printer->column = fprintf(printer->dump->stream, "%*s%s", indent, "", text);
}

static void continue_line(struct printer *printer, int indent, const char *text) {
    if (printer->column <= 0 || (size_t)printer->column + 1 + strlen(text) > LINE_WIDTH)
        start_line(printer, indent, text);
    else
        printer->column += fprintf(printer->dump->stream, " %s", text);
}

static const char *position_text(const struct lw_dump *dump, struct lw_view view) {
    struct lw_arena *scratch = &dump->context->scratch;
    struct lw_numeral cell = lw_numeral(lw_view_offset(view), dump->target->radix, false);
    uint64_t bit = view.shape.bits ? view.at % view.shape.bits : 0;
    return bit ? lw_format(scratch, "%s bit %" PRIu64, cell.text, bit)
               : lw_format(scratch, "%s", cell.text);
}

/* NULL if the field needs lines of its own. */
static const char *short_field(const struct lw_dump *dump, const struct lw_node *field) {
    struct lw_arena *scratch = &dump->context->scratch;
    if (field->kind == LW_NODE_TEXT)
        return lw_format(scratch, "%s=\"%s\"", field->name, lw_printable(scratch, field->text));
    if (field->kind == LW_NODE_NUMBER) {
        struct lw_numeral value = lw_numeral(field->value, dump->target->radix, field->is_signed);
        return field->meaning
                   ? lw_format(scratch, "%s=%s(%s)", field->name, field->meaning, value.text)
                   : lw_format(scratch, "%s=%s", field->name, value.text);
    }
    if (field->kind == LW_NODE_LIST)
        return field->first ? NULL : lw_format(scratch, "%s=[]", field->name);
    unsigned radix = lw_bit_radix(dump->target);
    if (lw_view_count(field->items) >
        lw_min(MOST_ITEMS_IN_LINE, lw_row_length(field->items.item_bits, radix)))
        return NULL;
    char row[LW_ROW_SIZE];
    lw_format_row(row, field->items, 0, radix);
    return lw_format(scratch, "%s=[%s]", field->name, row);
}

static void print_rows(struct printer *printer, int indent, const char *heading,
                       struct lw_view items, uint64_t origin) {
    start_line(printer, indent, heading);
    end_line(printer);
    lw_print_rows(printer->dump->stream, printer->dump->target, items, indent + STEP, origin);
}

static void print_list(struct printer *printer, int indent, const struct lw_node *list);

static void print_field(struct printer *printer, int indent, const struct lw_node *field) {
    /* Unused room that holds what it should is of no interest. */
    if (field->usual && field->name[0] == '_')
        return;
    const char *text = short_field(printer->dump, field);
    if (text) {
        continue_line(printer, indent, text);
        return;
    }
    const char *heading = lw_format(&printer->dump->context->scratch, "%s:", field->name);
    if (field->kind != LW_NODE_LIST) {
        print_rows(printer, indent, heading, field->items, 0);
        return;
    }
    start_line(printer, indent, heading);
    print_list(printer, indent + STEP, field);
}

static void print_list(struct printer *printer, int indent, const struct lw_node *list) {
    struct lw_arena *scratch = &printer->dump->context->scratch;
    size_t ordinal = 0;
    for (const struct lw_node *node = list->first; node; node = node->next) {
        lw_arena_reset(scratch);
        const char *position = position_text(printer->dump, node->items);
        ordinal++;
        if (node->kind != LW_NODE_RECORD) {
            const char *what = node->kind == LW_NODE_GAP ? "outside any record" : "not understood";
            print_rows(printer, indent, lw_format(scratch, "(%s) at %s:", what, position),
                       node->items, node->items.item_bits > 1 ? lw_view_offset(node->items) : 0);
            continue;
        }
        bool alone = ordinal == 1 && (!node->next || node->next->kind == LW_NODE_GAP);
        start_line(printer, indent,
                   alone ? lw_format(scratch, "%s at %s:", node->name, position)
                         : lw_format(scratch, "%s %zu at %s:", node->name, ordinal, position));
        for (const struct lw_node *field = node->first; field; field = field->next)
            print_field(printer, indent + STEP, field);
    }
    end_line(printer);
}

void lw_dump_records(const struct lw_dump *dump, const struct lw_node *root) {
    (void)fputc('\n', dump->stream);
    print_list(&(struct printer){.dump = dump}, 0, root);
}
