/* Obeys assignments, and the statements within an output section. */
#include "script/state.h"

#include <ctype.h>

enum { OCTET = 8, FILL_BITS = 32 };

static struct value evaluate_afresh(struct lw_layout *layout, const struct expression *expression) {
    layout->used_dot = layout->used_unknown = false;
    return lw_layout_evaluate(layout, expression);
}

/* Within an output section, a plain number counts from its start. */
static struct value assigned_value(struct lw_layout *layout,
                                   const struct lw_script_statement *statement) {
    struct value value = evaluate_afresh(layout, statement->value);
    if (!value.base)
        value.base = layout->inside ? layout->inside->output : &layout->absolute;
    lw_layout_update(layout, &note_of(layout, statement)->result, address_of_value(value),
                     statement->position);
    return value;
}

/* Each stretch of padding starts the pattern afresh. */
static void pad_to(struct lw_layout *layout, uint64_t address) {
    struct lw_output *output = layout->inside->output;
    if (output->fills.count && address > layout->dot) {
        struct lw_fill again = output->fills.items[output->fills.count - 1];
        again.offset = layout->dot - output->section.address;
        LW_PUSH(layout->arena, &output->fills, again);
    }
    layout->dot = address;
}

static void move_dot(struct lw_layout *layout, const struct lw_script_statement *statement) {
    uint64_t address = address_of_value(assigned_value(layout, statement));
    if (layout->inside && layout->inside->idle)
        return;
    if (layout->inside && address > layout->dot)
        lw_layout_add_room(layout->inside);
    if (!layout->inside)
        layout->dot = address;
    else if (address >= layout->dot)
        pad_to(layout, address);
    else if (layout->is_reporting && !layout->used_unknown)
        lw_error_at(layout->link->context, statement->position,
                    "this would move the location counter back, from %s to %s",
                    shown_number(layout, layout->dot), shown_number(layout, address));
}

/* Another name for a function is a function too. */
static void copy_kind(const struct lw_layout *layout, const struct expression *value,
                      struct lw_symbol *symbol) {
    const struct lw_global *model =
        value->operation == OP_SYMBOL
            ? lw_globals_find(layout->link->globals,
                              lw_text_of(lw_wrapped_name(layout->link, value->name)))
            : NULL;
    if (lw_is_defined(model) &&
        (model->symbol->kind == LW_SYMBOL_FUNCTION || model->symbol->kind == LW_SYMBOL_DATA))
        symbol->kind = model->symbol->kind;
}

static bool names_address(const struct lw_layout *layout, const char *name) {
    const struct lw_link *link = layout->link;
    const struct lw_assignment *given = NULL;
    name = lw_wrapped_name(link, name);
    for (size_t steps = link->options->assignments.count;
         steps > 0 && (given = lw_assignment_of(link, name)) != NULL; steps--)
        name = lw_wrapped_name(link, given->base);
    const struct script_symbol *symbol = name ? lw_layout_symbol(layout, name) : NULL;
    if (symbol && symbol->first && (symbol->pass == layout->pass || !symbol->original.symbol))
        return symbol->is_address;
    if (symbol && symbol->first)
        return symbol->original.symbol->section != 0;
    return name && lw_moves_with_program(lw_globals_find(link->globals, lw_text_of(name)));
}

/* The addresses in the program that an expression adds, less those that it subtracts. Its value
 * does not tell: outside an output section, "label + 4" is absolute, as it is in GNU ld. */
static int count_addresses(struct lw_layout *layout, const struct expression *expression) {
    const struct expression *const *operands = expression->operands;
    switch (expression->operation) {
    case OP_SYMBOL:
        return names_address(layout, expression->name);
    case OP_DOT:
    case OP_ALIGN_DOT:
    case OP_ADDR:
    case OP_LOADADDR:
        return 1;
    case OP_ADD:
        return count_addresses(layout, operands[0]) + count_addresses(layout, operands[1]);
    case OP_SUBTRACT:
        return count_addresses(layout, operands[0]) - count_addresses(layout, operands[1]);
    case OP_CHOOSE:
        return count_addresses(layout, operands[lw_layout_address(layout, operands[0]) ? 1 : 2]);
    case OP_ABSOLUTE:
    case OP_ALIGN:
    case OP_AND:
    case OP_OR:
    case OP_MIN:
    case OP_MAX:
        return count_addresses(layout, operands[0]);
    default:
        return 0;
    }
}

static void assign(struct lw_layout *layout, const struct lw_script_statement *statement,
                   struct script_symbol *symbol) {
    layout->is_unused = lw_link_is_unused(layout->link, symbol->global);
    bool is_reporting = layout->is_reporting;
    layout->is_reporting = false;
    symbol->is_address = count_addresses(layout, statement->value) == 1;
    layout->is_reporting = is_reporting;
    struct value value = assigned_value(layout, statement);
    layout->is_unused = false;
    if (!symbol->is_known && !layout->used_unknown)
        layout->has_changed = true;
    symbol->value = value;
    symbol->is_known = !layout->used_unknown;
    symbol->pass = layout->pass;
    /* An address that was taken from the location counter is listed with the section before it. */
    symbol->listed_in = value.base;
    if (value.base == &layout->absolute)
        symbol->listed_in = layout->used_dot && layout->placed_so_far.count
                                ? layout->placed_so_far.items[layout->placed_so_far.count - 1]
                                : NULL;
    copy_kind(layout, statement->value, symbol->global->symbol);
}

void lw_layout_obey(struct lw_layout *layout, const struct lw_script_statement *statement) {
    struct script_symbol *symbol = note_of(layout, statement)->symbol;
    if (statement->kind == STATEMENT_ASSERT)
        evaluate_afresh(layout, statement->value);
    else if (!statement->assignment.name)
        move_dot(layout, statement);
    else if (symbol)
        assign(layout, statement, symbol);
}

/* A bare hexadecimal number is a pattern of its own length. */
static const char *spelled_pattern(const struct expression *fill) {
    bool is_number = fill->operation == OP_NUMBER || fill->operation == OP_LONG_NUMBER;
    if (!is_number || fill->name[0] != '0' || tolower((unsigned char)fill->name[1]) != 'x')
        return NULL;
    const char *digits = fill->name + 2;
    return digits[strspn(digits, "0123456789abcdefABCDEF")] ? NULL : digits;
}

/* Octets repeat the most significant first, on any machine. Other cells repeat singly. */
static struct lw_cells pattern_of(struct lw_layout *layout, const struct expression *fill) {
    struct lw_shape shape = lw_shape_of(layout->link->target, &layout->inside->output->section);
    const char *digits = shape.bits == OCTET ? spelled_pattern(fill) : NULL;
    size_t length = digits ? strlen(digits) : 0;
    size_t count = digits ? (length + 1) / 2 : shape.bits == OCTET ? FILL_BITS / OCTET : 1;
    uint64_t number = digits ? 0 : address_of_value(evaluate_afresh(layout, fill));
    void *cells = lw_allocate(layout->arena, count, lw_cell_size(shape));
    for (size_t i = count; i-- > 0; number >>= OCTET) {
        size_t taken = length < 2 ? length : 2;
        length -= taken;
        if (digits)
            lw_parse_digits((struct lw_text){digits + length, taken}, 16, &number);
        lw_cell_set(cells, shape, i, number & lw_mask(shape.bits));
    }
    return (struct lw_cells){cells, count};
}

/* Fills and data change no address, so they wait for the last pass. */
static void set_fill(struct lw_layout *layout, const struct expression *fill) {
    struct lw_output *output = layout->inside->output;
    if (!layout->is_reporting)
        return;
    struct lw_fill made = {layout->dot - output->section.address, pattern_of(layout, fill)};
    LW_PUSH(layout->arena, &output->fills, made);
}

static void set_data(struct lw_layout *layout, const struct lw_script_statement *statement) {
    const struct lw_target *target = layout->link->target;
    struct placed *inside = layout->inside;
    const struct lw_section *part =
        inside->output->parts.items[note_of(layout, statement)->parts_end - 1];
    struct lw_shape shape = lw_shape_of(target, part);
    unsigned width = (unsigned)part->size * shape.bits;
    if (!layout->is_reporting)
        return;
    /* In data, the location counter is an address and no offset. */
    layout->inside = NULL;
    uint64_t number = address_of_value(evaluate_afresh(layout, statement->value));
    layout->inside = inside;
    uint64_t field = lw_encode_signed(number, width < 64 ? width : 64, target->arithmetic);
    bool is_extended = (int64_t)number < 0 && target->arithmetic != LW_SIGN_MAGNITUDE;
    for (uint64_t i = 0; i < part->size; i++) {
        unsigned shift = (unsigned)i * shape.bits;
        uint64_t cell = field >> shift | (is_extended && shift ? UINT64_MAX << (64 - shift) : 0);
        lw_cell_set((void *)part->cells, shape, shape.little ? i : part->size - 1 - i,
                    cell & lw_mask(shape.bits));
    }
}

static size_t place_parts(struct lw_layout *layout, size_t next, size_t end) {
    const struct placed *placed = layout->inside;
    const struct lw_output *output = placed->output;
    while (next < end) {
        struct lw_section *part = output->parts.items[next++];
        uint64_t address =
            placed->idle || part->fixed ? layout->dot : lw_align_up(layout->dot, part->align);
        lw_layout_update(layout, &part->offset, address - output->section.address,
                         placed->position);
        pad_to(layout, address);
        layout->dot += part->size;
    }
    return next;
}

void lw_layout_fill_section(struct lw_layout *layout, struct placed *placed) {
    const struct lw_script_statements *body = &placed->source->body;
    size_t next = 0;
    layout->inside = placed;
    if (placed->source->placement.fill)
        set_fill(layout, placed->source->placement.fill);
    for (size_t i = 0; i < body->count; i++) {
        const struct lw_script_statement *statement = body->items[i];
        if (statement->kind == STATEMENT_FILL)
            set_fill(layout, statement->value);
        else if (statement->kind == STATEMENT_DATA)
            set_data(layout, statement);
        else if (statement->kind != STATEMENT_SELECT)
            lw_layout_obey(layout, statement);
        next = place_parts(layout, next, note_of(layout, statement)->parts_end);
    }
    place_parts(layout, next, placed->output->parts.count);
    layout->inside = NULL;
}
