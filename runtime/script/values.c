/* What the names in an expression stand for. Whatever has not been placed yet in this pass has the
 * value that the pass before gave it. */
#include "base/spelling.h"
#include "script/state.h"

/* Outside an output section, a number is an absolute address. */
struct value lw_layout_number(struct lw_layout *layout, uint64_t number) {
    bool is_address = !layout->inside && !layout->script->plain_numbers;
    return (struct value){number, is_address ? &layout->absolute : NULL};
}

struct value lw_layout_relative(struct lw_layout *layout, uint64_t address) {
    struct lw_output *base = layout->inside ? layout->inside->output : &layout->absolute;
    layout->used_dot = true;
    return (struct value){address - base->section.address, base};
}

static struct value unknown(struct lw_layout *layout, const struct expression *expression,
                            const char *problem) {
    if (layout->is_reporting && problem)
        lw_error_at(layout->link->context, expression->position, "'%s' %s",
                    shown_name(layout, expression->name), problem);
    layout->used_unknown = true;
    return lw_layout_number(layout, 0);
}

static struct value in_output(struct lw_layout *layout, struct lw_output *output,
                              uint64_t address) {
    return output ? (struct value){address - output->section.address, output}
                  : lw_layout_number(layout, address);
}

static void locate(struct lw_section *section) {
    if (section->output)
        section->address = section->output->section.address + section->offset;
}

/* An indirect function is known by the slot that stands for it. Its own address is its chooser's.
 */
static struct value stand_in(struct lw_layout *layout, struct lw_owned_symbol owned, size_t slot) {
    struct lw_section *table = layout->link->slots->sections[slot];
    locate(table);
    lw_place_slots(layout->link);
    return in_output(layout, table->output, lw_symbol_address(layout->link, owned));
}

static struct value input_symbol(struct lw_layout *layout, const struct expression *expression,
                                 struct lw_owned_symbol owned) {
    struct lw_section *section = lw_base_of(&owned.module->sections[owned.symbol->section]);
    if (!owned.symbol->section)
        return lw_layout_number(layout, owned.symbol->value);
    if (section->discarded && layout->is_unused)
        return lw_layout_number(layout, owned.symbol->value);
    if (section->discarded || !section->output)
        return unknown(layout, expression, "lies in a section that was discarded");
    const struct lw_target *target = layout->link->target;
    for (size_t i = 0; owned.symbol->kind == LW_SYMBOL_INDIRECT && i < target->slot_count; i++)
        if (target->slots[i].stands_for_indirect && owned.symbol->slots)
            return stand_in(layout, owned, i);
    locate(section);
    if (lw_piece_count(section))
        locate(lw_piece_at(section, owned.symbol->value)->home);
    return in_output(layout, section->output, lw_address_in(section, owned.symbol->value));
}

static bool is_assigned_yet(const struct lw_layout *layout, const struct script_symbol *symbol) {
    return symbol->pass == layout->pass;
}

static struct value own_symbol(struct lw_layout *layout, const struct expression *expression,
                               const struct script_symbol *symbol) {
    if (symbol->looks_at_inputs && symbol->original.symbol && !is_assigned_yet(layout, symbol))
        return input_symbol(layout, expression, symbol->original);
    if (!symbol->is_known) {
        layout->unknown_symbol = layout->unknown_symbol ? layout->unknown_symbol : expression;
        return unknown(layout, expression, NULL);
    }
    return symbol->value.base == &layout->absolute ? lw_layout_number(layout, symbol->value.number)
                                                   : symbol->value;
}

static void offer_name(void *spelling, const struct lw_global *global) {
    if (lw_is_defined(global))
        lw_spelling_offer(spelling, global->name);
}

static struct value undefined(struct lw_layout *layout, const struct expression *expression,
                              const char *name) {
    struct lw_spelling spelling = {.wanted = lw_text_of(name)};
    if (!layout->is_reporting || layout->link->context->errors > LW_SHOWN_ERRORS)
        return unknown(layout, expression, "is undefined");
    lw_globals_visit(layout->link->globals, offer_name, &spelling);
    return unknown(
        layout, expression,
        lw_format(layout->arena, "is undefined%s", lw_spelling_hint(layout->arena, &spelling)));
}

static struct value named_symbol(struct lw_layout *layout, const struct expression *expression,
                                 const char *name) {
    const struct script_symbol *symbol = lw_layout_symbol(layout, name);
    const struct lw_global *global = lw_globals_find(layout->link->globals, lw_text_of(name));
    if (symbol && symbol->first)
        return own_symbol(layout, expression, symbol);
    if (!lw_is_defined(global))
        return undefined(layout, expression, name);
    if (global->provided)
        return in_output(layout, global->output, global->symbol->value);
    return input_symbol(layout, expression,
                        (struct lw_owned_symbol){global->module, global->symbol});
}

/* --defsym is not worked out until the link is bound, which also reports one that goes in a circle.
 */
static struct value symbol_value(struct lw_layout *layout, const struct expression *expression) {
    const char *name = lw_wrapped_name(layout->link, expression->name);
    uint64_t offset = 0;
    const struct lw_assignment *given = NULL;
    for (size_t steps = layout->link->options->assignments.count;
         steps > 0 && name && (given = lw_assignment_of(layout->link, name)) != NULL; steps--) {
        name = lw_wrapped_name(layout->link, given->base);
        offset += given->offset;
    }
    struct value value =
        name ? named_symbol(layout, expression, name) : lw_layout_number(layout, 0);
    value.number += offset;
    return value;
}

/* Regions are worked out before any statement, and see all that the script ever assigns. */
static bool is_defined(const struct lw_layout *layout, const char *name) {
    const struct script_symbol *symbol = lw_layout_symbol(layout, name);
    if (symbol && symbol->first)
        return symbol->original.symbol || is_assigned_yet(layout, symbol) || layout->is_declaring;
    return lw_is_defined(lw_globals_find(layout->link->globals, lw_text_of(name)));
}

static struct value of_section(struct lw_layout *layout, const struct expression *expression) {
    const struct placed *placed =
        lw_names_get(&layout->sections_by_name, lw_text_of(expression->name));
    struct lw_output *output =
        placed ? placed->output : lw_link_find_output(layout->link, expression->name);
    if (!output && (expression->operation == OP_SIZEOF || expression->operation == OP_ALIGNOF) &&
        !layout->script->replaces_usual)
        return (struct value){0, NULL};
    if (!output)
        return unknown(layout, expression, "is not an output section");
    switch (expression->operation) {
    case OP_ADDR:
        return (struct value){0, output};
    case OP_LOADADDR:
        return (struct value){lw_stored_at(output), &layout->absolute};
    case OP_SIZEOF:
        return (struct value){output->section.size, NULL};
    default:
        return (struct value){output->section.align, NULL};
    }
}

static struct value of_region(struct lw_layout *layout, const struct expression *expression) {
    const struct region *region =
        layout->is_reporting
            ? lw_layout_region(layout,
                               (struct lw_script_word){expression->name, expression->position})
            : lw_names_get(&layout->regions_by_name, lw_text_of(expression->name));
    if (!region)
        return unknown(layout, expression, NULL);
    return expression->operation == OP_ORIGIN ? lw_layout_relative(layout, region->origin)
                                              : (struct value){region->length, NULL};
}

static struct value segment_start(struct lw_layout *layout, const struct expression *expression) {
    const struct lw_link_options *options = layout->link->options;
    if (options->has_image_base && strcmp(expression->name, "text-segment") == 0)
        return (struct value){options->image_base, &layout->absolute};
    return (struct value){lw_layout_address(layout, expression->operands[0]), &layout->absolute};
}

struct value lw_layout_look_up(struct lw_layout *layout, const struct expression *expression) {
    switch (expression->operation) {
    case OP_NUMBER:
        return lw_layout_number(layout, expression->number);
    case OP_LONG_NUMBER:
        return unknown(layout, expression, "is not a number of up to 64 bits");
    case OP_SYMBOL:
        return symbol_value(layout, expression);
    case OP_DOT:
        return lw_layout_relative(layout, layout->dot);
    case OP_ORIGIN:
    case OP_LENGTH:
        return of_region(layout, expression);
    case OP_DEFINED:
        return (struct value){is_defined(layout, lw_wrapped_name(layout->link, expression->name)),
                              NULL};
    case OP_SEGMENT_START:
        return segment_start(layout, expression);
    case OP_PAGE_SIZE:
        return (struct value){layout->facts->page_size, NULL};
    case OP_HEADERS_SIZE:
        return (struct value){layout->facts->headers_size, NULL};
    default:
        return of_section(layout, expression);
    }
}
