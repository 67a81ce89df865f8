#include "machines/neac2200/peripherals.h"

#include "base/card_text.h"
#include "machines/devices/printer.h"
#include "machines/devices/reader.h"
#include "machines/devices/tape_drive.h"

struct request {
    struct lw_neac_peripherals *peripherals;
    struct lw_neac_cpu *cpu;
    struct lw_job *job;
    unsigned device, order;
    uint32_t *counter; /* where the next character goes, or comes from */
};

void lw_neac_mount_tapes(struct lw_neac_peripherals *peripherals) {
    const struct lw_job *job = peripherals->job;
    struct lw_tape_format format = {lw_target_file_kind(job->target, "reel")->media,
                                    job->target->file_shape};
    for (unsigned i = 0; i < LW_NEAC_DRIVES; i++)
        peripherals->drives[i].tape =
            lw_tape_drive(job->devices, lw_format(&job->context->arena, "%u", i), format);
}

static struct request request_of(struct lw_neac_peripherals *peripherals) {
    struct lw_neac_cpu *cpu = peripherals->cpu;
    return (struct request){.peripherals = peripherals,
                            .cpu = cpu,
                            .job = peripherals->job,
                            .device = cpu->variant_count > 1 ? lw_neac_variant(cpu, 1) : 0,
                            .order = cpu->variant_count > 2 ? lw_neac_variant(cpu, 2) : 0,
                            .counter = &cpu->control_registers[cpu->v & NEAC2200_CHANNEL_NUMBER]};
}

static enum lw_progress refuse(const struct request *request, const char *complaint) {
    return lw_stop(request->job, request->cpu->current, "%s", complaint);
}

static enum lw_progress unknown_order(const struct request *request) {
    return lw_stop(request->job, request->cpu->current,
                   "device 0o%02o has no order 0o%02o in this emulator", request->device,
                   request->order);
}

static enum lw_progress unknown_device(const struct request *request) {
    return lw_stop(request->job, request->cpu->current,
                   "there is no device 0o%02o; there are tapes (0), cards (1), the printer (2) "
                   "and the console (7), plus 0o40 for input",
                   request->device);
}

/* ---- Memory's side ---- */

static bool is_record_mark(uint8_t cell) {
    return (cell & NEAC2200_RECORD_MARK) == NEAC2200_RECORD_MARK;
}

/* The characters before the next record mark, in the scratch arena. */
static bool take_output(const struct request *request, struct lw_cells *block) {
    const uint8_t *memory = request->cpu->memory;
    uint32_t start = *request->counter;
    uint32_t end = start;
    while (end < LW_NEAC_MEMORY_SIZE && !is_record_mark(memory[end]))
        end++;
    if (end == LW_NEAC_MEMORY_SIZE) {
        refuse(request, "no record mark ends the output");
        return false;
    }
    uint8_t *codes = LW_NEW_ARRAY(&request->job->context->scratch, uint8_t, end - start + 1);
    for (uint32_t i = start; i < end; i++)
        codes[i - start] = lw_neac_data(memory[i]);
    *block = (struct lw_cells){codes, end - start};
    *request->counter = end;
    return true;
}

/* The cell with the record mark is the last to be filled. */
static void give_input(const struct request *request, struct lw_cells block) {
    const uint8_t *codes = block.data;
    bool full = false;
    for (uint64_t i = 0; i < block.count && !full; i++) {
        uint8_t *cell = &request->cpu->memory[*request->counter];
        lw_neac_store(cell, codes[i]);
        full = is_record_mark(*cell);
        *request->counter = (*request->counter + 1) % LW_NEAC_MEMORY_SIZE;
    }
}

/* ---- Lines and cards ---- */

static enum lw_progress print(const struct request *request, struct lw_printer *printer,
                              unsigned lines) {
    struct lw_cells block;
    if (!take_output(request, &block))
        return LW_STOPPED;
    lw_print(printer, block.data, block.count);
    if (lines)
        lw_feed_lines(printer, lines);
    return LW_RUNNING;
}

static enum lw_progress punch(const struct request *request) {
    struct lw_printer *device = lw_card_punch(request->job->devices, "");
    struct lw_cells block;
    if (!device)
        return refuse(request, "the program punches a card; name a file with --punch");
    if (!take_output(request, &block))
        return LW_STOPPED;
    size_t count = block.count < LW_CARD_COLUMNS ? block.count : LW_CARD_COLUMNS;
    return lw_punch_card(device, block.data, count) == LW_MOVED ? LW_RUNNING : LW_STOPPED;
}

static enum lw_progress read_line(const struct request *request, struct lw_line_reader *reader,
                                  const char *when_empty) {
    uint8_t codes[LW_CARD_COLUMNS];
    if (!reader)
        return refuse(request, "the program reads a card; name a file with --reader");
    enum lw_transfer outcome = lw_read_line(reader, codes, LW_CARD_COLUMNS, NULL);
    if (outcome != LW_MOVED)
        return outcome == LW_REFUSED ? LW_STOPPED : refuse(request, when_empty);
    give_input(request, (struct lw_cells){codes, LW_CARD_COLUMNS});
    return LW_RUNNING;
}

/* ---- Tapes ---- */

static struct lw_neac_drive *drive_of(const struct request *request) {
    unsigned number = request->order & NEAC2200_DRIVE_NUMBER;
    struct lw_neac_drive *drive = &request->peripherals->drives[number];
    if (drive->tape)
        return drive;
    lw_stop(request->job, request->cpu->current,
            "drive %u has no tape; mount one with --tape %u=FILE or --new-tape %u=FILE", number,
            number, number);
    return NULL;
}

static enum lw_progress move_tape(const struct request *request) {
    struct lw_neac_drive *drive = drive_of(request);
    struct lw_cells block = {0};
    if (!drive)
        return LW_STOPPED;
    unsigned order = request->order & NEAC2200_TAPE_ORDER;
    bool input = request->device & NEAC2200_FOR_INPUT;
    if (input && (order == NEAC2200_READ_RECORD || order == NEAC2200_SKIP_RECORD)) {
        drive->outcome = lw_drive_read(drive->tape, &block);
        if (drive->outcome == LW_MOVED && order == NEAC2200_READ_RECORD)
            give_input(request, block);
    } else if (input && order == NEAC2200_BACKSPACE) {
        lw_drive_read_backward(drive->tape, NULL);
        drive->outcome = LW_MOVED;
    } else if (!input && order == NEAC2200_WRITE_RECORD) {
        if (!take_output(request, &block))
            return LW_STOPPED;
        drive->outcome =
            block.count ? lw_drive_write(drive->tape, block) : lw_drive_write_mark(drive->tape);
    } else {
        return unknown_order(request);
    }
    return drive->outcome == LW_REFUSED ? LW_STOPPED : LW_RUNNING;
}

static enum lw_progress control_tape(const struct request *request) {
    struct lw_neac_drive *drive = drive_of(request);
    if (!drive)
        return LW_STOPPED;
    unsigned order = request->order & NEAC2200_TAPE_ORDER;
    bool input = request->device & NEAC2200_FOR_INPUT;
    bool holds = false;
    if (order == NEAC2200_TEST_ERROR) {
        holds = drive->outcome != LW_MOVED;
    } else if (order == NEAC2200_TEST_END) {
        holds = input ? lw_drive_position(drive->tape) == 0 : drive->outcome == LW_AT_END;
    } else if (order == NEAC2200_REWIND && !input) {
        lw_drive_rewind(drive->tape);
        drive->outcome = LW_MOVED;
    } else if (order != NEAC2200_TEST_BUSY) {
        return unknown_order(request);
    }
    if (holds)
        lw_neac_branch(request->cpu);
    return LW_RUNNING;
}

/* ---- The two instructions ---- */

static enum lw_progress transfer(const struct request *request) {
    struct lw_devices *devices = request->job->devices;
    switch (request->device) {
    case NEAC2200_TAPE_DEVICE:
    case NEAC2200_TAPE_DEVICE | NEAC2200_FOR_INPUT:
        return move_tape(request);
    case NEAC2200_CARD_DEVICE:
        return punch(request);
    case NEAC2200_CARD_DEVICE | NEAC2200_FOR_INPUT:
        return read_line(request, lw_card_reader(devices, ""), "the card reader is empty");
    case NEAC2200_PRINTER_DEVICE:
        if (request->order > NEAC2200_MOST_LINES)
            return unknown_order(request);
        return print(request, lw_printer(devices, ""),
                     request->cpu->variant_count > 2 ? request->order : 1);
    case NEAC2200_CONSOLE_DEVICE:
        return print(request, lw_typewriter(devices), request->order & NEAC2200_NEW_LINE);
    case NEAC2200_CONSOLE_DEVICE | NEAC2200_FOR_INPUT:
        return read_line(request, lw_keyboard(devices), "the console has no more input");
    default:
        return unknown_device(request);
    }
}

enum lw_progress lw_neac_transfer(struct lw_neac_peripherals *peripherals) {
    struct request request = request_of(peripherals);
    if (request.cpu->variant_count < 2)
        return refuse(&request, "PDT needs a channel and a device");
    request.counter[NEAC2200_STARTING_COUNTERS] = *request.counter = request.cpu->aar;
    enum lw_progress progress = transfer(&request);
    lw_arena_reset(&request.job->context->scratch);
    return progress;
}

enum lw_progress lw_neac_control(struct lw_neac_peripherals *peripherals) {
    struct request request = request_of(peripherals);
    if (request.cpu->variant_count < 3)
        return LW_RUNNING;
    switch (request.device & ~(unsigned)NEAC2200_FOR_INPUT) {
    case NEAC2200_TAPE_DEVICE:
        return control_tape(&request);
    case NEAC2200_CARD_DEVICE:
    case NEAC2200_PRINTER_DEVICE:
    case NEAC2200_CONSOLE_DEVICE:
        return LW_RUNNING;
    default:
        return unknown_device(&request);
    }
}
