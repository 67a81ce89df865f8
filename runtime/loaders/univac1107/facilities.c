/* The Executive's choice of jump switches and units. A DIRECT program keeps what it was assembled
 * with, or what a PER card said. */
#include "loaders/univac1107/clamp.h"

static bool is_waiting(const struct reference *reference) {
    return reference->leader == reference && reference->is_wanted && !reference->is_assigned;
}

static void note_shortage(struct clamp *clamp, const struct reference *reference) {
    LW_PUSH(clamp->arena, &clamp->shortages,
            lw_format(clamp->arena, "no %s%s is free for '%s'",
                      lw_clamp_facility_name(reference->equipment),
                      reference->logical ? " on its channel" : "",
                      shown(clamp, reference->symbol->name)));
}

/* The first that is free, or `count`. */
static unsigned take_free(bool *is_free, unsigned count) {
    unsigned number = 0;
    while (number < count && !is_free[number])
        number++;
    if (number < count)
        is_free[number] = false;
    return number;
}

static void assign_switch(struct clamp *clamp, struct reference *reference) {
    reference->value = take_free(clamp->configuration.switches, SWITCHES);
    reference->is_assigned = reference->value < SWITCHES;
}

static unsigned free_units(const struct clamp *clamp, unsigned channel) {
    unsigned count = 0;
    for (unsigned unit = 0; unit < UNITS; unit++)
        count += clamp->configuration.channels[channel].units[unit];
    return count;
}

/* Of the channels that have room for `count` units, the first that no other logical channel has
 * taken; if none has room, the one with the most. CHANNELS if the equipment is on none. */
static unsigned choose_channel(const struct clamp *clamp, unsigned equipment, unsigned count,
                               const bool *taken) {
    unsigned best = CHANNELS;
    unsigned best_score = 0;
    for (unsigned channel = 0; channel < CHANNELS; channel++) {
        unsigned room = free_units(clamp, channel);
        unsigned score = room < count ? 1 + room : 1U + UNITS + 1 + !taken[channel];
        if (clamp->configuration.channels[channel].equipment == equipment && score > best_score) {
            best = channel;
            best_score = score;
        }
    }
    return best;
}

static void assign_unit(struct clamp *clamp, struct reference *reference, unsigned channel) {
    unsigned unit =
        channel < CHANNELS ? take_free(clamp->configuration.channels[channel].units, UNITS) : UNITS;
    reference->channel = channel;
    reference->is_assigned = unit < UNITS;
    if (reference->is_assigned)
        reference->value = lw_clamp_unit_place(channel, unit);
}

static void assign_logical_channel(struct clamp *clamp, unsigned equipment, unsigned logical,
                                   bool *taken) {
    struct references group = {0};
    for (size_t i = 0; i < clamp->io.count; i++) {
        struct reference *reference = clamp->io.items[i];
        if (is_waiting(reference) && reference->equipment == equipment &&
            reference->logical == logical)
            LW_PUSH(clamp->arena, &group, reference);
    }
    unsigned channel = choose_channel(clamp, equipment, (unsigned)group.count, taken);
    for (size_t i = 0; i < group.count; i++)
        assign_unit(clamp, group.items[i], channel);
    if (group.count && channel < CHANNELS)
        taken[channel] = true;
}

void lw_clamp_assign_facilities(struct clamp *clamp) {
    bool taken[CHANNELS] = {0};
    for (size_t i = 0; i < clamp->io.count; i++) {
        clamp->io.items[i]->is_assigned |= !clamp->is_exec;
        clamp->needed[clamp->io.items[i]->equipment] += is_waiting(clamp->io.items[i]);
    }
    /* Units that must share a channel go first, since the others can go anywhere. */
    for (unsigned equipment = UNIVAC1107_UNISERVO_IIA; equipment <= UNIVAC1107_PAPER_PUNCH;
         equipment++)
        for (unsigned logical = 1; logical < CHANNELS; logical++)
            assign_logical_channel(clamp, equipment, logical, taken);
    for (size_t i = 0; i < clamp->io.count; i++) {
        struct reference *reference = clamp->io.items[i];
        if (is_waiting(reference) && reference->equipment == SWITCH_FACILITY)
            assign_switch(clamp, reference);
        else if (is_waiting(reference) && !reference->logical)
            assign_unit(clamp, reference, choose_channel(clamp, reference->equipment, 1, taken));
        if (is_waiting(reference))
            note_shortage(clamp, reference);
    }
}
