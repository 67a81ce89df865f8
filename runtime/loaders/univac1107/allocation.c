/* Core and drum. A DIRECT program gets the addresses of its Location Input, and then the first room
 * that is left. The Executive gives an instruction area, a data area, and one block for each
 * logical drum channel. */
#include "loaders/univac1107/clamp.h"

#include "base/spelling.h"

#include <inttypes.h>

#define NO_ROOM UINT64_MAX

static const char *const bank_names[BANKS] = {"IBANK", "DBANK"};

/* Where the loader may look for room in each core bank. */
static const struct lw_range core_banks[] = {
    {UNIVAC1107_FIRST_FREE, UNIVAC1107_SECOND_BANK - UNIVAC1107_FIRST_FREE},
    {UNIVAC1107_SECOND_BANK, UNIVAC1107_CLAMP_AREA - UNIVAC1107_SECOND_BANK},
    {UNIVAC1107_FIRST_FREE, UNIVAC1107_CLAMP_AREA - UNIVAC1107_FIRST_FREE}, /* across both */
};
static const struct lw_range whole_drum = {0, UNIVAC1107_DRUM_ADDRESSES};

static const struct area *in_the_way(const struct areas *areas, const struct area *wanted) {
    for (size_t i = 0; i < areas->count; i++) {
        const struct area *area = &areas->items[i];
        if (area->is_assigned && area->channel == wanted->channel &&
            ranges_overlap(area->range, wanted->range))
            return area;
    }
    return NULL;
}

/* Sets the area's address to the first that is within both `bounds` and one of the `usable`. */
static bool find_room(const struct areas *areas, const struct ranges *usable,
                      struct lw_range bounds, struct area *area) {
    for (size_t i = 0; i < usable->count; i++) {
        uint64_t end = lw_min(range_end(usable->items[i]), range_end(bounds));
        area->range.offset = lw_max(usable->items[i].offset, bounds.offset);
        for (const struct area *other = in_the_way(areas, area); other;
             other = in_the_way(areas, area))
            area->range.offset = range_end(other->range);
        if (range_end(area->range) <= end)
            return true;
    }
    return false;
}

static uint64_t keep(struct clamp *clamp, struct areas *areas, struct area area, bool is_assigned) {
    area.is_assigned = is_assigned;
    LW_PUSH(clamp->arena, areas, area);
    if (!is_assigned)
        LW_PUSH(clamp->arena, &clamp->shortages,
                lw_format(clamp->arena, "the %s has no room for the %" PRIu64 " words of %s",
                          areas == &clamp->core ? "core" : "drum", area.range.size, area.name));
    return area.range.offset;
}

static uint64_t allocate_core(struct clamp *clamp, struct area area, bool second_bank_first) {
    const struct ranges *usable = &clamp->configuration.core;
    bool found = find_room(&clamp->core, usable, core_banks[second_bank_first], &area) ||
                 find_room(&clamp->core, usable, core_banks[!second_bank_first], &area) ||
                 find_room(&clamp->core, usable, core_banks[2], &area);
    return keep(clamp, &clamp->core, area, found);
}

/* Takes an address that the user chose. `card` is NULL for that of --image-base. */
static bool claim(struct clamp *clamp, struct areas *areas, struct area area,
                  const struct field *card) {
    uint64_t limit = areas == &clamp->core ? UNIVAC1107_CORE_WORDS : UNIVAC1107_DRUM_ADDRESSES;
    const struct area *other = in_the_way(areas, &area);
    const char *text = NULL;
    if (area.range.offset > limit || range_end(area.range) > limit)
        text = lw_format(clamp->arena, "passes the last address, %" PRIu64, limit - 1);
    else if (other)
        text = lw_format(clamp->arena, "overlaps %s, of %" PRIu64 " words at %" PRIu64, other->name,
                         other->range.size, other->range.offset);
    if (!text) {
        keep(clamp, areas, area, true);
        return true;
    }
    text = lw_format(clamp->arena, "%s, of %" PRIu64 " words at %" PRIu64 ", %s", area.name,
                     area.range.size, area.range.offset, text);
    return card ? lw_error_at(clamp->context, card->position, "%s", text)
                : lw_error(clamp->context, NULL, "--image-base: %s", text);
}

/* ---- Tables ---- */

static void measure_tables(const struct references *tables) {
    for (size_t i = 0; i < tables->count; i++) {
        struct reference *leader = tables->items[i]->leader;
        leader->extent = lw_max(leader->extent, tables->items[i]->length);
    }
}

static bool is_unplaced(const struct reference *table) {
    return table->leader == table && !table->is_assigned;
}

static struct area area_for(struct clamp *clamp, const struct reference *table) {
    return (struct area){.name = lw_format(clamp->arena, "'%s'", shown(clamp, table->symbol->name)),
                         .range = {table->leader->value, table->leader->extent}};
}

static void place_table(struct reference *table, uint64_t address) {
    table->leader->value = address;
    table->leader->is_assigned = true;
}

static struct reference *find_table(struct clamp *clamp, struct field name, bool *on_drum) {
    struct lw_spelling spelling = {.wanted = name.text};
    const struct references *lists[] = {&clamp->core_tables, &clamp->drum_tables};
    for (unsigned list = 0; list < LW_COUNT(lists); list++) {
        struct reference *table = lw_clamp_find(lists[list], name.text);
        *on_drum = list == 1;
        if (table)
            return table;
        for (size_t i = 0; i < lists[list]->count; i++)
            lw_spelling_offer(&spelling, lists[list]->items[i]->symbol->name);
    }
    lw_error_at(clamp->context, name.position, "the program has no table '%s'%s",
                shown(clamp, name.text), lw_spelling_hint(clamp->arena, &spelling));
    return NULL;
}

/* The ADD fields so far: one group for core and one for drum, each in ascending order. */
struct address_order {
    bool seen[2], on_drum;
    uint64_t address;
};

static bool apply_address(struct clamp *clamp, const struct setting *setting,
                          struct address_order *order) {
    bool on_drum = false;
    struct reference *table = find_table(clamp, setting->name, &on_drum);
    if (!table)
        return false;
    uint64_t address =
        setting->value % (on_drum ? UNIVAC1107_DRUM_ADDRESSES : UNIVAC1107_CORE_WORDS);
    bool in_order =
        !order->seen[on_drum] || (order->on_drum == on_drum && address >= order->address);
    order->seen[on_drum] = true;
    order->on_drum = on_drum;
    order->address = address;
    if (!in_order)
        return lw_error_at(clamp->context, setting->name.position,
                           "'%s' is out of order: core tables and drum tables must each come "
                           "together, by rising address",
                           shown(clamp, setting->name.text));
    if (table->leader->is_assigned)
        return table->leader->value == address ||
               lw_error_at(clamp->context, setting->name.position,
                           "'%s' is equated with a table at %" PRIu64,
                           shown(clamp, setting->name.text), table->leader->value);
    place_table(table, address);
    return claim(clamp, on_drum ? &clamp->drums : &clamp->core, area_for(clamp, table),
                 &setting->name);
}

/* ---- The banks ---- */

static bool has_address_card(const struct clamp *clamp, const struct reference *table) {
    const struct settings *addresses = &clamp->control.addresses;
    for (size_t i = 0; i < addresses->count; i++) {
        const struct reference *named =
            lw_clamp_find(&clamp->core_tables, addresses->items[i].name.text);
        if (named && named->leader == table->leader)
            return true;
    }
    return false;
}

/* $ERROR follows the instructions, unless an ADD card puts it elsewhere or a script has them. */
static struct reference *instruction_table(const struct clamp *clamp) {
    struct reference *table = lw_clamp_find(&clamp->core_tables, LW_TEXT("$ERROR"));
    return table && !clamp->job->by_script && !has_address_card(clamp, table) ? table->leader
                                                                              : NULL;
}

static struct area bank_area(const struct clamp *clamp, unsigned which) {
    const struct reference *errors = which == IBANK ? instruction_table(clamp) : NULL;
    return (struct area){.name = which == IBANK ? "the IBANK" : "the DBANK",
                         .range = {clamp->banks[which].offset,
                                   clamp->banks[which].size + (errors ? errors->extent : 0)},
                         .is_instructions = which == IBANK};
}

/* Outputs may share addresses with each other, but not with the system's words. */
static bool claim_output(struct clamp *clamp, const struct lw_output *output, uint64_t address) {
    const struct areas system = {clamp->core.items, clamp->system_areas, 0};
    struct area area = {.name = lw_format(clamp->arena, "'%s'", shown(clamp, output->section.name)),
                        .range = {address, output->section.size},
                        .is_instructions = output->section.executable};
    const struct area *other = in_the_way(&system, &area);
    keep(clamp, &clamp->core, area, true);
    return !other || lw_error(clamp->context, NULL, "the script puts %s over %s, at %" PRIu64,
                              area.name, other->name, other->range.offset);
}

static bool claim_outputs(struct clamp *clamp) {
    bool is_good = true;
    for (size_t i = 0; i < clamp->script_outputs; i++) {
        const struct lw_output *output = clamp->link->outputs.items[i];
        is_good &= claim_output(clamp, output, output->section.address) &&
                   (!output->load_shift || claim_output(clamp, output, lw_stored_at(output)));
    }
    return is_good;
}

static bool claim_given_addresses(struct clamp *clamp, bool *has_bank) {
    const struct control *control = &clamp->control;
    const struct lw_link_options *options = clamp->link->options;
    struct address_order order = {0};
    bool is_good = claim_outputs(clamp);
    has_bank[IBANK] = has_bank[DBANK] = clamp->job->by_script;
    for (unsigned which = 0; !clamp->job->by_script && which < BANKS; which++) {
        bool by_option = which == IBANK && options->has_image_base;
        has_bank[which] = by_option || control->has_bank[which];
        clamp->banks[which].offset = by_option ? options->image_base : control->bank_address[which];
        if (has_bank[which])
            is_good = claim(clamp, &clamp->core, bank_area(clamp, which),
                            by_option ? NULL : &control->program) &&
                      is_good;
    }
    for (size_t i = 0; i < control->addresses.count; i++)
        is_good = apply_address(clamp, &control->addresses.items[i], &order) && is_good;
    return is_good;
}

static void reserve_system_words(struct clamp *clamp) {
    struct area link = {.name = "the link to $ERROR", .range = {UNIVAC1107_ERROR_LINK, 1}};
    struct area entries = {
        .name = clamp->is_exec ? "the Executive" : "the control routine",
        .range = {UNIVAC1107_END_ENTRY, UNIVAC1107_FIRST_FREE - UNIVAC1107_END_ENTRY}};
    if (lw_clamp_find(&clamp->core_tables, LW_TEXT("$ERROR")))
        keep(clamp, &clamp->core, link, true);
    if (clamp->is_exec || clamp->control.control_routine)
        keep(clamp, &clamp->core, entries, true);
    clamp->system_areas = clamp->core.count;
}

/* ---- Under the Executive ---- */

/* The words of the tables that have no place yet; with an address, it gives them theirs. */
static uint64_t line_up(const struct references *tables, unsigned logical, unsigned channel,
                        uint64_t address) {
    uint64_t words = 0;
    for (size_t i = 0; i < tables->count; i++) {
        struct reference *table = tables->items[i];
        if (!is_unplaced(table) || table->logical != logical)
            continue;
        if (address != NO_ROOM)
            place_table(table, address + words);
        table->channel = channel;
        words += table->extent;
    }
    return words;
}

static void allocate_data_area(struct clamp *clamp, bool second_bank_first) {
    struct area area = bank_area(clamp, DBANK);
    area.range.size += line_up(&clamp->core_tables, 0, 0, NO_ROOM);
    uint64_t address = allocate_core(clamp, area, second_bank_first);
    if (!clamp->job->by_script)
        clamp->banks[DBANK].offset = address;
    line_up(&clamp->core_tables, 0, 0, address + clamp->banks[DBANK].size);
}

/* Logical channels get drums of their own for as long as there are any with room. */
static void allocate_drum_block(struct clamp *clamp, unsigned logical, bool *taken) {
    struct area area = {.name = lw_format(clamp->arena, "drum channel %c", 'A' + logical),
                        .range.size = line_up(&clamp->drum_tables, logical, 0, NO_ROOM),
                        .channel = CHANNELS};
    bool is_used = false;
    bool found = false;
    for (size_t i = 0; i < clamp->drum_tables.count; i++)
        is_used = is_used || clamp->drum_tables.items[i]->logical == logical;
    for (unsigned i = 0; is_used && !found && i < 2 * CHANNELS; i++) {
        const struct ranges *usable = &clamp->configuration.channels[i % CHANNELS].drum;
        if (!usable->count || (i < CHANNELS && taken[i]))
            continue;
        area.channel = i % CHANNELS;
        found = find_room(&clamp->drums, usable, whole_drum, &area);
    }
    if (found)
        taken[area.channel] = true;
    if (is_used)
        line_up(&clamp->drum_tables, logical, area.channel,
                keep(clamp, &clamp->drums, area, found));
    clamp->needed[DRUM_FACILITY] += area.range.size;
}

/* The Executive corrects a request for anything but core. */
static void check_requested_core(struct clamp *clamp) {
    for (size_t i = clamp->system_areas; i < clamp->core.count; i++) {
        struct area *area = &clamp->core.items[i];
        unsigned which = area->is_instructions ? IBANK : DBANK;
        uint64_t requested = clamp->control.requested[IBANK_FACILITY + which];
        if (!clamp->control.is_requested[IBANK_FACILITY + which] || area->range.size <= requested)
            continue;
        area->is_assigned = false;
        LW_PUSH(clamp->arena, &clamp->shortages,
                lw_format(clamp->arena,
                          "the Job Request asks for %s/%" PRIu64 ", but the program needs %" PRIu64,
                          bank_names[which], requested, area->range.size));
    }
}

static void allocate_for_executive(struct clamp *clamp, bool data_in_second_bank) {
    bool taken[CHANNELS] = {0};
    allocate_data_area(clamp, data_in_second_bank);
    check_requested_core(clamp);
    for (unsigned logical = 0; logical < LOGICAL_DRUMS; logical++)
        allocate_drum_block(clamp, logical, taken);
}

/* ---- Without it ---- */

static void allocate_tables(struct clamp *clamp, bool data_in_second_bank) {
    struct lw_range drum = whole_drum;
    const struct ranges usable = {&drum, 1, 1};
    for (size_t i = 0; i < clamp->core_tables.count; i++) {
        struct reference *table = clamp->core_tables.items[i];
        if (is_unplaced(table))
            place_table(table, allocate_core(clamp, area_for(clamp, table), data_in_second_bank));
    }
    for (size_t i = 0; i < clamp->drum_tables.count; i++) {
        struct reference *table = clamp->drum_tables.items[i];
        if (!is_unplaced(table))
            continue;
        struct area area = area_for(clamp, table);
        bool found = find_room(&clamp->drums, &usable, whole_drum, &area);
        place_table(table, keep(clamp, &clamp->drums, area, found));
    }
}

bool lw_clamp_allocate(struct clamp *clamp) {
    bool has_bank[BANKS] = {0};
    measure_tables(&clamp->core_tables);
    measure_tables(&clamp->drum_tables);
    reserve_system_words(clamp);
    if (!claim_given_addresses(clamp, has_bank))
        return false;
    if (!has_bank[IBANK])
        clamp->banks[IBANK].offset = allocate_core(clamp, bank_area(clamp, IBANK), false);
    struct reference *errors = instruction_table(clamp);
    if (errors)
        place_table(errors, range_end(clamp->banks[IBANK]));
    bool data_in_second_bank = clamp->banks[IBANK].offset < UNIVAC1107_SECOND_BANK;
    if (clamp->is_exec) {
        allocate_for_executive(clamp, data_in_second_bank);
        return true;
    }
    if (!has_bank[DBANK])
        clamp->banks[DBANK].offset =
            allocate_core(clamp, bank_area(clamp, DBANK), data_in_second_bank);
    allocate_tables(clamp, data_in_second_bank);
    return true;
}
