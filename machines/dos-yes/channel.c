/* EXCP and WAIT. A channel program runs to its end at once, so WAIT never has to wait. */
#include "machines/dos-yes/units.h"

enum {
    CCW_SIZE = DOS_YES_ccw_BITS / 8,
    CCB_SIZE = DOS_YES_ccb_BITS / 8,
    MOST_CCWS = 1 << 16, /* for one EXCP, which the step limit cannot interrupt */
};

/* What a CCW said when it was fetched; a read may go over the CCW itself. */
struct ccw {
    uint8_t command;
    uint32_t address;
    bool chains_data, chains_command, any_length, skips;
};

struct channel {
    const struct lw_dos_supervisor *supervisor;
    struct lw_dos_unit unit;
    struct ccw ccw;
    uint32_t next; /* the address that follows it */
    unsigned fetched;
    uint32_t residual;
    unsigned status;
    bool ends_file;
};

static struct ccw decode_ccw(const uint8_t *cells) {
    return (struct ccw){.command = (uint8_t)dos_yes_get_ccw_command(cells, 0),
                        .address = (uint32_t)dos_yes_get_ccw_address(cells, 0),
                        .chains_data = dos_yes_get_ccw_chains_data(cells, 0),
                        .chains_command = dos_yes_get_ccw_chains_command(cells, 0),
                        .any_length = dos_yes_get_ccw_any_length(cells, 0),
                        .skips = dos_yes_get_ccw_skips(cells, 0)};
}

static bool is_transfer(const uint8_t *ccw) {
    return dos_yes_get_any_command_kind(ccw, 0) == DOS_YES_COMMAND_OTHER &&
           dos_yes_get_any_command_other(ccw, 0) == DOS_YES_COMMAND_TRANSFER;
}

/* Takes the next CCW, following any transfer in channel. */
static bool fetch_ccw(struct channel *channel) {
    const struct lw_dos_supervisor *supervisor = channel->supervisor;
    for (uint32_t address = channel->next;; address = channel->ccw.address) {
        if (++channel->fetched > MOST_CCWS)
            return lw_dos_cancel(supervisor, "the channel program has not ended after %d CCWs",
                                 MOST_CCWS);
        if (address % CCW_SIZE)
            return lw_dos_cancel(supervisor, "the CCW at 0x%x is not on a multiple of 8", address);
        const uint8_t *ccw = lw_dos_readable(supervisor, "the CCW", address, CCW_SIZE);
        if (!ccw)
            return false;
        channel->ccw = decode_ccw(ccw);
        channel->next = address + CCW_SIZE;
        channel->residual = (uint32_t)dos_yes_get_ccw_count(ccw, 0);
        if (!is_transfer(ccw))
            return channel->residual ||
                   lw_dos_cancel(supervisor, "the CCW at 0x%x has a count of 0", address);
    }
}

static bool move_area(struct channel *channel, bool inward, uint8_t *codes, uint32_t count) {
    uint32_t address = channel->ccw.address;
    channel->residual -= count;
    if (!count || (inward && channel->ccw.skips))
        return true;
    uint8_t *area = (inward ? lw_dos_writable : lw_dos_readable)(channel->supervisor,
                                                                 "the CCW's data", address, count);
    if (area)
        memcpy(inward ? area : codes, inward ? codes : area, count);
    return area != NULL;
}

/* Moves the record between the device and the areas of the CCWs that chain data, and leaves in it
 * the size that was moved. */
static bool move_data(struct channel *channel, bool inward, struct lw_dos_record *record) {
    size_t moved = 0;
    for (;;) {
        uint32_t count = (uint32_t)lw_min(channel->residual, record->size - moved);
        if (!move_area(channel, inward, record->codes + moved, count))
            return false;
        moved += count;
        if (channel->residual || !channel->ccw.chains_data)
            break;
        if (!fetch_ccw(channel))
            return false;
    }
    bool is_exact = !channel->residual &&
                    (moved == record->size || (!inward && channel->unit.kind == LW_TYPEWRITER));
    if (!is_exact && !channel->ccw.any_length)
        channel->status |= DOS_YES_STATUS_WRONG_LENGTH;
    record->size = moved;
    return true;
}

static bool read_command(struct channel *channel) {
    struct lw_dos_record record;
    if (!lw_dos_read_record(channel->supervisor, &channel->unit, &record))
        return false;
    channel->ends_file = record.ends_file;
    if (!record.ends_file || record.size)
        return move_data(channel, true, &record);
    channel->status |= DOS_YES_STATUS_UNIT_EXCEPTION;
    return true;
}

static bool obey(struct channel *channel) {
    const struct lw_dos_unit *unit = &channel->unit;
    const uint8_t command = channel->ccw.command;
    uint64_t kind = dos_yes_get_any_command_kind(&command, 0);
    if (kind == DOS_YES_COMMAND_READ && unit->reader)
        return read_command(channel);
    if (kind == DOS_YES_COMMAND_WRITE && unit->printer) {
        struct lw_dos_record record = {.size = unit->record_size};
        return move_data(channel, false, &record) && lw_dos_write_record(unit, &command, &record);
    }
    if (kind == DOS_YES_COMMAND_CONTROL) {
        if (unit->kind == LW_PRINTER && dos_yes_get_printer_command_amount(&command, 0))
            lw_dos_move_paper(unit, &command);
        return true;
    }
    if (kind == DOS_YES_COMMAND_OTHER &&
        dos_yes_get_any_command_other(&command, 0) == DOS_YES_COMMAND_SENSE)
        return move_data(channel, true, &(struct lw_dos_record){.size = 1});
    return lw_dos_cancel(channel->supervisor, "%s rejects the command 0x%02x of the CCW at 0x%x",
                         unit->name, command, channel->next - CCW_SIZE);
}

static uint8_t *find_ccb(const struct lw_dos_supervisor *supervisor) {
    return lw_dos_writable(supervisor, "the CCB",
                           supervisor->cpu.registers[1] & LW_S360_ADDRESS_MASK, CCB_SIZE);
}

bool lw_dos_svc_excp(struct lw_dos_supervisor *supervisor) {
    struct channel channel = {.supervisor = supervisor};
    uint8_t *ccb = find_ccb(supervisor);
    if (!ccb || !lw_dos_find_unit(supervisor, (unsigned)dos_yes_get_ccb_unit_class(ccb, 0),
                                  (unsigned)dos_yes_get_ccb_unit(ccb, 0), &channel.unit))
        return false;
    channel.next = (uint32_t)dos_yes_get_ccb_first_ccw(ccb, 0);
    do {
        if (!fetch_ccw(&channel) || !obey(&channel))
            return false;
    } while (channel.ccw.chains_command && !channel.status && !channel.ends_file);
    dos_yes_set_ccb_residual(ccb, 0, channel.residual);
    dos_yes_set_ccb_done(ccb, 0, 1);
    dos_yes_set_ccb_end_of_file(ccb, 0, channel.ends_file);
    dos_yes_set_ccb_failed(ccb, 0, 0);
    dos_yes_set_ccb_status(ccb, 0, DOS_YES_STATUS_ENDED | channel.status);
    dos_yes_set_ccb_next_ccw(ccb, 0, channel.next);
    return true;
}

bool lw_dos_svc_wait(struct lw_dos_supervisor *supervisor) {
    const uint8_t *ccb = find_ccb(supervisor);
    return ccb && (dos_yes_get_ccb_done(ccb, 0) ||
                   lw_dos_cancel(supervisor, "WAIT would never end: no EXCP has named this CCB"));
}
