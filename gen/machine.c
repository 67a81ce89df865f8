/* The `machine` blocks. */
#include "gen/installed.h"
#include "gen/value.h"

static const char *const setting_names[] = {
    "cell",       "marks",     "file_cell",    "order",
    "arithmetic", "radix",     "address_bits", "charset",
    "first_bit",  "bit_order", "code_fill",    "loader",
    "summary",    "parcel",    "parcel_fill",  "instruction_align",
    "start_mark"};

static const struct binding *find_setting(struct generator *generator, const char *name) {
    const struct binding *found = NULL;
    EACH_DECLARATION(machine, generator, DECLARE_MACHINE) {
        for (const struct binding *binding = machine->bindings; binding; binding = binding->next) {
            if (!same(binding->name, name) || !binding->value)
                continue;
            if (found)
                complain(generator, binding->position, "'%s' is given twice", name);
            else
                found = binding;
        }
    }
    return found;
}

static uint64_t number_setting(struct generator *generator, const char *name, uint64_t usual,
                               uint64_t least, uint64_t most) {
    const struct binding *binding = find_setting(generator, name);
    uint64_t value = usual;
    if (binding)
        constant_between(generator, binding->value, name, least, most, &value);
    return value;
}

static unsigned small_setting(struct generator *generator, const char *name, unsigned usual,
                              unsigned least, unsigned most) {
    return (unsigned)number_setting(generator, name, usual, least, most);
}

/* The index of the word that is chosen; the first is the usual one. */
static unsigned word_setting(struct generator *generator, const char *name,
                             const char *const *words, const char *choices) {
    const struct binding *binding = find_setting(generator, name);
    if (!binding)
        return 0;
    for (unsigned i = 0; words[i]; i++)
        if (binding->value->kind == EXPR_NAME && same(binding->value->name, words[i]))
            return i;
    complain(generator, start_of(binding->value), "%s must be %s", name, choices);
    return 0;
}

static const char *text_setting(struct generator *generator, const char *name, const char *usual) {
    const struct binding *binding = find_setting(generator, name);
    const char *text = binding ? constant_text(generator, binding->value) : NULL;
    return text ? text : usual;
}

static void settle_cells(struct generator *generator, struct machine *machine) {
    static const char *const orders[] = {"big", "little", NULL};
    static const char *const bit_orders[] = {"from_right", "from_left", NULL};
    static const char *const arithmetics[] = {"twos_complement", "ones_complement",
                                              "sign_magnitude", NULL};
    machine->marks = small_setting(generator, "marks", 0, 0, 64 - machine->cell);
    machine->file_cell = small_setting(generator, "file_cell", machine->cell, 1, 64);
    machine->little = word_setting(generator, "order", orders, "big or little");
    machine->from_left =
        word_setting(generator, "bit_order", bit_orders, "from_right or from_left");
    machine->first_bit = small_setting(generator, "first_bit", 0, 0, 1);
    machine->arithmetic = (enum lw_arithmetic)word_setting(
        generator, "arithmetic", arithmetics, "twos_complement, ones_complement or sign_magnitude");
    machine->address_bits = small_setting(generator, "address_bits", 64, 1, 64);
    uint64_t largest = lw_mask(machine->cell + machine->marks);
    machine->code_fill = number_setting(generator, "code_fill", 0, 0, largest);
    machine->start_mark = number_setting(generator, "start_mark", 0, 0, largest);
    machine->parcel = small_setting(generator, "parcel", machine->cell, 1, 64);
    machine->parcel_fill = number_setting(generator, "parcel_fill", 0, 0, lw_mask(machine->parcel));
    machine->instruction_align = small_setting(generator, "instruction_align", 1, 1, 1024);
    if (machine->cell % machine->parcel && machine->parcel % machine->cell)
        complain(generator, find_setting(generator, "parcel")->position,
                 "a cell must be whole parcels, or a parcel whole cells");
}

static void settle_loader(struct generator *generator, struct machine *machine) {
    const struct binding *binding = find_setting(generator, "loader");
    const char *name = machine->loader = text_setting(generator, "loader", "default");
    bool plain = *name && !name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-")];
    const char *hint = hint_unless_among(generator->arena, installed_loaders(generator), name);
    machine->loader_position = binding ? binding->position : generator->declarations->position;
    if (binding && (hint || !plain))
        complain(generator, binding->position, "there is no loader called '%s'%s",
                 lw_printable(generator->arena, lw_text_of(name)), hint ? hint : "");
}

static void settle_presentation(struct generator *generator, struct machine *machine) {
    machine->radix = small_setting(generator, "radix", 16, 8, 16);
    if (machine->radix != 8 && machine->radix != 10 && machine->radix != 16)
        complain(generator, find_setting(generator, "radix")->position,
                 "radix must be 8, 10 or 16");
    machine->summary = text_setting(generator, "summary", "");
    settle_loader(generator, machine);
    const struct binding *charset = find_setting(generator, "charset");
    if (!charset)
        return;
    const struct charset *found = find_charset(generator, charset->value);
    if (found)
        machine->charset = found;
    else if (charset->value->kind == EXPR_NAME)
        complain_unknown(generator, charset->value, DECLARE_CHARSET, "charset");
    else
        complain(generator, charset->position, "charset must be the name of one");
}

void settle_machine(struct generator *generator) {
    struct machine *machine = &generator->machine;
    *machine = (struct machine){
        .cell = 8, .file_cell = 8, .parcel = 8, .radix = 16, .charset = &utf8_charset};
    EACH_DECLARATION(block, generator, DECLARE_MACHINE) {
        check_setting_names(generator, block->bindings, "a machine", setting_names,
                            LW_COUNT(setting_names));
    }
    unsigned cell = small_setting(generator, "cell", 0, 1, 64);
    if (!find_setting(generator, "cell"))
        complain(generator, generator->declarations->position,
                 "the description does not give its cell size, as in: machine { cell = 8 }");
    machine->cell = cell;
    if (!cell)
        return;
    settle_cells(generator, machine);
    settle_presentation(generator, machine);
}
