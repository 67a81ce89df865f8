/* The sixteen channels. A transfer takes no time: it is made as soon as the channel has both a
 * function word and the buffer that the function needs, in either order. */
#include "machines/univac1107/state.h"

static void raise_monitor(struct univac *univac, unsigned number, enum buffer_kind kind) {
    univac->interrupts |= UINT64_C(1) << (kind * CHANNEL_COUNT + number);
}

uint64_t lw_1107_first_interrupt(const struct univac *univac) {
    unsigned first = 0;
    while (!(univac->interrupts >> first & 1))
        first++;
    return UNIVAC1107_INPUT_MONITOR + first;
}

uint64_t lw_1107_take_interrupt(struct univac *univac) {
    univac->here = lw_1107_first_interrupt(univac);
    univac->interrupts &= univac->interrupts - 1;
    univac->in_interrupt = true;
    return univac->here;
}

static uint64_t *access_word(struct univac *univac, unsigned number, enum buffer_kind kind) {
    return &univac->film[number + (kind == INPUT_BUFFER ? UNIVAC1107_INPUT_ACCESS
                                                        : UNIVAC1107_OUTPUT_ACCESS)];
}

static bool transfer_if_ready(struct univac *univac, unsigned number) {
    struct channel *channel = &univac->channels[number];
    enum buffer_kind kind = lw_1107_buffer_of(channel->function);
    if (!channel->has_function || (kind != FUNCTION_BUFFER && !channel->active[kind]))
        return true;
    uint64_t no_words = 0;
    uint64_t *access = &no_words;
    channel->has_function = false;
    if (kind != FUNCTION_BUFFER) {
        access = access_word(univac, number, kind);
        channel->active[kind] = false;
        if (channel->monitored[kind])
            raise_monitor(univac, number, kind);
    }
    return lw_1107_transfer(univac, number, channel->function, access) != LW_REFUSED;
}

static bool send_functions(struct univac *univac, unsigned number, uint64_t access) {
    struct channel *channel = &univac->channels[number];
    while (univac1107_get_access_count(&access, 0)) {
        channel->function = *lw_1107_step_access(univac, &access);
        channel->has_function = true;
        if (!transfer_if_ready(univac, number))
            return false;
    }
    return true;
}

enum lw_progress lw_1107_start_buffer(struct univac *univac, unsigned channel,
                                      enum buffer_kind kind, uint64_t access, bool monitored) {
    if (kind == FUNCTION_BUFFER) {
        if (monitored)
            raise_monitor(univac, channel, kind);
        return send_functions(univac, channel, access) ? LW_RUNNING : LW_STOPPED;
    }
    *access_word(univac, channel, kind) = access;
    univac->channels[channel].active[kind] = true;
    univac->channels[channel].monitored[kind] = monitored;
    return transfer_if_ready(univac, channel) ? LW_RUNNING : LW_STOPPED;
}
