/* The Reference List: every switch, channel, unit and table, and what it is assigned. */
#include "loaders/univac1107/clamp.h"

#include "base/spelling.h"

#include <inttypes.h>

static void take_attribute(struct reference *reference, const struct lw_property *property) {
    struct lw_text name = property->name;
    reference->equated |= lw_text_is(name, "equated");
    reference->deletable |= lw_text_is(name, "deletable");
    reference->stores_segment |= lw_text_is(name, "stores_segment");
    if (lw_text_is(name, "equipment"))
        reference->equipment = (unsigned)property->value;
    if (lw_text_is(name, "logical"))
        reference->logical = (unsigned)property->value;
}

struct program *lw_clamp_open_program(struct clamp *clamp, struct lw_module *module) {
    struct program *program = LW_NEW(clamp->arena, struct program);
    program->module = module;
    program->references = LW_NEW_ARRAY(clamp->arena, struct reference, module->symbol_count);
    for (uint32_t i = 0; i < module->symbol_count; i++)
        program->references[i] = (struct reference){.symbol = &module->symbols[i],
                                                    .program = program,
                                                    .leader = &program->references[i],
                                                    .value = module->symbols[i].value,
                                                    .length = module->symbols[i].size};
    for (uint32_t i = 1; i < module->property_count; i++)
        take_attribute(&program->references[module->properties[i].symbol], &module->properties[i]);
    return program;
}

/* NULL for a symbol that is not the loader's to assign. */
static struct references *list_for(struct clamp *clamp, const struct reference *reference) {
    switch (reference->symbol->tag) {
    case UNIVAC1107_SWITCH_TAG:
    case UNIVAC1107_CHANNEL_TAG:
    case UNIVAC1107_UNIT_TAG:
    case UNIVAC1107_EXEC_UNIT_TAG:
        return &clamp->io;
    case UNIVAC1107_CORE_TAG:
        return &clamp->core_tables;
    case UNIVAC1107_DRUM_TAG:
        return &clamp->drum_tables;
    default:
        return NULL;
    }
}

struct reference *lw_clamp_find(const struct references *list, struct lw_text name) {
    for (size_t i = 0; i < list->count; i++)
        if (lw_text_equal(list->items[i]->symbol->name, name))
            return list->items[i];
    return NULL;
}

static struct lw_text length_tag(const struct reference *table) {
    return table->symbol[1].name;
}

static bool complain(struct clamp *clamp, const struct reference *reference, const char *text) {
    return lw_error(clamp->context, label_of(clamp, reference->program), "'%s' %s",
                    shown(clamp, reference->symbol->name), text);
}

/* ---- The main program ---- */

static bool check_shared_length(struct clamp *clamp, const struct references *list,
                                const struct reference *table) {
    for (size_t i = 0; length_tag(table).size && i < list->count; i++) {
        const struct reference *other = list->items[i];
        if (lw_text_equal(length_tag(other), length_tag(table)) && other->length != table->length)
            return complain(clamp, table,
                            lw_format(clamp->arena,
                                      "gives its LTAG '%s' the value %" PRIu64
                                      ", but '%s' gives it %" PRIu64,
                                      shown(clamp, length_tag(table)), table->length,
                                      shown(clamp, other->symbol->name), other->length));
    }
    return true;
}

static bool add_main_reference(struct clamp *clamp, struct references *list,
                               struct reference *reference) {
    if (lw_clamp_find(list, reference->symbol->name))
        return complain(clamp, reference, "is defined twice");
    if (reference->equated) {
        reference->leader = list->count ? list->items[list->count - 1]->leader : NULL;
        if (!reference->leader)
            return complain(clamp, reference, "cannot be equated with the DBANK");
        if (reference->leader->equipment != reference->equipment)
            return complain(clamp, reference, "is equated with equipment of another type");
    }
    if (list != &clamp->io && !check_shared_length(clamp, list, reference))
        return false;
    LW_PUSH(clamp->arena, list, reference);
    return true;
}

static bool check_error_table(struct clamp *clamp) {
    const struct reference *table = lw_clamp_find(&clamp->core_tables, LW_TEXT("$ERROR"));
    if (!table)
        return !clamp->is_exec || lw_error(clamp->context, label_of(clamp, clamp->main),
                                           "an EXEC program must have a $ERROR table");
    return table->length >= UNIVAC1107_ERROR_TABLE_WORDS ||
           complain(clamp, table,
                    lw_format(clamp->arena, "has %" PRIu64 " words, but needs 8", table->length));
}

/* ---- Subroutines ---- */

static bool join_table(struct clamp *clamp, const struct references *list,
                       struct reference *table) {
    table->common = lw_clamp_find(list, table->symbol->name);
    const char *kind = list == &clamp->core_tables ? "core" : "drum";
    const char *main = shown(clamp, clamp->main->module->name);
    if (!table->common)
        return complain(
            clamp, table,
            lw_format(clamp->arena, "is a %s table that the main program '%s' lacks", kind, main));
    return table->length <= table->common->symbol->size ||
           complain(clamp, table,
                    lw_format(clamp->arena,
                              "needs %" PRIu64 " words, but the main program '%s' defines this %s "
                              "table with %" PRIu64,
                              table->length, main, kind, table->common->symbol->size));
}

static bool takes_a_field(const struct reference *reference) {
    return reference->symbol->tag == UNIVAC1107_SWITCH_TAG ||
           reference->symbol->tag == UNIVAC1107_CHANNEL_TAG;
}

/* What the main program lacks is the subroutine's own, and shared only with its other copies. Its
 * logical channel is not honoured. */
static bool join_io(struct clamp *clamp, struct reference *reference) {
    if (reference->equated)
        return complain(clamp, reference, "is equated, which only the main program may do");
    for (size_t i = 0; !reference->common && i < clamp->io.count; i++) {
        struct reference *other = clamp->io.items[i];
        if (lw_text_equal(other->symbol->name, reference->symbol->name) &&
            (other->program == clamp->main || other->program->member == reference->program->member))
            reference->common = other;
    }
    if (reference->common)
        return (takes_a_field(reference) == takes_a_field(reference->common) &&
                reference->equipment == reference->common->equipment) ||
               complain(clamp, reference, "is equipment of another type in the main program");
    reference->logical = 0;
    LW_PUSH(clamp->arena, &clamp->io, reference);
    return true;
}

static bool add_references(struct clamp *clamp, struct program *program) {
    bool is_good = true;
    for (uint32_t i = 1; i < program->module->symbol_count; i++) {
        struct reference *reference = &program->references[i];
        struct references *list = list_for(clamp, reference);
        if (!list)
            continue;
        if (program == clamp->main && !add_main_reference(clamp, list, reference))
            return false;
        if (program != clamp->main)
            is_good = (list == &clamp->io ? join_io(clamp, reference)
                                          : join_table(clamp, list, reference)) &&
                      is_good;
    }
    return is_good;
}

/* ---- The cards ---- */

static bool report_unknown(struct clamp *clamp, const struct lw_spelling *spelling,
                           struct field name, const char *what) {
    return lw_error_at(clamp->context, name.position, "the program has no %s '%s'%s", what,
                       shown(clamp, name.text), lw_spelling_hint(clamp->arena, spelling));
}

static bool lengthen(const struct references *list, struct lw_spelling *spelling,
                     uint64_t increment) {
    bool found = false;
    for (size_t i = 0; i < list->count; i++) {
        lw_spelling_offer(spelling, length_tag(list->items[i]));
        if (lw_text_equal(length_tag(list->items[i]), spelling->wanted)) {
            list->items[i]->length += increment;
            found = true;
        }
    }
    return found;
}

static bool apply_increment(struct clamp *clamp, const struct setting *setting) {
    struct lw_spelling spelling = {.wanted = setting->name.text};
    if (lw_module_property(clamp->main->module, "fixed_lengths")->value)
        return lw_error_at(clamp->context, setting->name.position,
                           "the label of '%s' forbids length increments",
                           shown(clamp, clamp->main->module->name));
    bool in_core = lengthen(&clamp->core_tables, &spelling, setting->value % UNIVAC1107_CORE_WORDS);
    return lengthen(&clamp->drum_tables, &spelling, setting->value % UNIVAC1107_DRUM_ADDRESSES) ||
           in_core || report_unknown(clamp, &spelling, setting->name, "LTAG");
}

static bool reassign(struct clamp *clamp, struct reference *reference,
                     const struct setting *setting) {
    struct reference *leader = reference->leader;
    uint64_t number = setting->value % UNITS;
    uint64_t value = takes_a_field(leader) ? number : lw_clamp_unit_place(0, number);
    if (leader->is_assigned && leader->value != value)
        return lw_error_at(clamp->context, setting->name.position,
                           "'%s' is equated with a reference that has another assignment",
                           shown(clamp, setting->name.text));
    leader->is_assigned = true;
    leader->value = value;
    return true;
}

static bool drop(struct clamp *clamp, struct reference *reference, const struct setting *setting) {
    reference->deleted = true;
    return (reference->deletable && !reference->stores_segment) ||
           lw_error_at(clamp->context, setting->name.position, "'%s' may not be deleted",
                       shown(clamp, setting->name.text));
}

/* Several subroutines may each have a reference of the name. */
static bool apply_to_io(struct clamp *clamp, const struct settings *settings,
                        bool (*apply)(struct clamp *clamp, struct reference *reference,
                                      const struct setting *setting)) {
    bool is_good = true;
    for (size_t s = 0; s < settings->count; s++) {
        const struct setting *setting = &settings->items[s];
        struct lw_spelling spelling = {.wanted = setting->name.text};
        for (size_t i = 0; i < clamp->io.count; i++) {
            lw_spelling_offer(&spelling, clamp->io.items[i]->symbol->name);
            if (lw_text_equal(clamp->io.items[i]->symbol->name, setting->name.text))
                is_good = apply(clamp, clamp->io.items[i], setting) && is_good;
        }
        if (!lw_clamp_find(&clamp->io, setting->name.text))
            is_good = report_unknown(clamp, &spelling, setting->name, "input/output reference");
    }
    return is_good;
}

bool lw_clamp_make_reference_list(struct clamp *clamp) {
    if (!add_references(clamp, clamp->main))
        return false;
    bool is_good = check_error_table(clamp);
    for (size_t i = 0; i < clamp->programs.count; i++)
        if (clamp->programs.items[i] != clamp->main)
            is_good = add_references(clamp, clamp->programs.items[i]) && is_good;
    for (size_t i = 0; i < clamp->control.increments.count; i++)
        is_good = apply_increment(clamp, &clamp->control.increments.items[i]) && is_good;
    is_good = apply_to_io(clamp, &clamp->control.peripherals, reassign) && is_good;
    is_good = apply_to_io(clamp, &clamp->control.deletions, drop) && is_good;
    for (size_t i = 0; i < clamp->io.count; i++)
        clamp->io.items[i]->leader->is_wanted |= !clamp->io.items[i]->deleted;
    return is_good;
}

/* ---- The values ---- */

uint64_t lw_clamp_unit_place(unsigned channel, uint64_t unit) {
    uint64_t place = 0;
    univac1107_set_unit_place_channel(&place, 0, channel);
    univac1107_set_unit_place_selector(&place, 0, UINT64_C(1) << unit);
    return place;
}

uint64_t lw_clamp_drum_place(unsigned channel, uint64_t address) {
    uint64_t place = 0;
    univac1107_set_drum_place_channel(&place, 0, channel);
    univac1107_set_drum_place_address(&place, 0, address);
    return place;
}

static void set_symbol(struct clamp *clamp, struct reference *reference) {
    const struct references *list = list_for(clamp, reference);
    const struct reference *own = reference->common ? reference->common : reference;
    struct lw_symbol *symbol = reference->symbol;
    if (symbol->tag == UNIVAC1107_DBANK_TAG)
        symbol[1].value = symbol->size;
    if (!list)
        return;
    symbol->value = own->deleted ? 0 : own->leader->value;
    if (list == &clamp->drum_tables)
        symbol->value = lw_clamp_drum_place(own->leader->channel, own->leader->value);
    if (list != &clamp->io)
        symbol->size = symbol[1].value = own->length;
    if (reference->common)
        symbol->kind = LW_SYMBOL_PLAIN; /* the map lists the main program's alone */
}

void lw_clamp_set_symbols(struct clamp *clamp) {
    for (size_t p = 0; p < clamp->programs.count; p++)
        for (uint32_t i = 1; i < clamp->programs.items[p]->module->symbol_count; i++)
            set_symbol(clamp, &clamp->programs.items[p]->references[i]);
}
