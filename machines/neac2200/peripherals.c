#include "machines/neac2200/peripherals.h"

#include "machines/devices/printer.h"
#include "machines/devices/reader.h"
#include "machines/devices/tape_drive.h"

/* The second control character. */
enum { INPUT = 040, TAPE = 000, CARDS = 001, PRINTER = 002, CONSOLE = 007 };

/* The third, for a tape: an order in the high digit and a drive in the low. */
enum { TAPE_ORDER = 070, DRIVE_NUMBER = 007 };
enum { BACKSPACE = 000, WRITE = 020, SKIP = 040, READ = 060 };
enum { TEST_BUSY = 000, REWIND = 020, TEST_ERROR = 040, TEST_END = 060 };

enum { MOST_LINES = 017, NEW_LINE = 001, CARD_COLUMNS = 80 };

/* A channel's low digit picks its pair of counters among the control registers. */
enum { CHANNEL_NUMBER = 007, STARTING_COUNTERS = 010 };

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
                            .counter = &cpu->control_registers[cpu->v & CHANNEL_NUMBER]};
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
    size_t count = block.count < CARD_COLUMNS ? block.count : CARD_COLUMNS;
    return lw_punch_card(device, block.data, count) == LW_MOVED ? LW_RUNNING : LW_STOPPED;
}

static enum lw_progress read_line(const struct request *request, struct lw_line_reader *reader,
                                  const char *when_empty) {
    uint8_t codes[CARD_COLUMNS];
    if (!reader)
        return refuse(request, "the program reads a card; name a file with --reader");
    enum lw_transfer outcome = lw_read_line(reader, codes, CARD_COLUMNS, NULL);
    if (outcome != LW_MOVED)
        return outcome == LW_REFUSED ? LW_STOPPED : refuse(request, when_empty);
    give_input(request, (struct lw_cells){codes, CARD_COLUMNS});
    return LW_RUNNING;
}

/* ---- Tapes ---- */

static struct lw_neac_drive *drive_of(const struct request *request) {
    unsigned number = request->order & DRIVE_NUMBER;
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
    unsigned order = request->order & TAPE_ORDER;
    bool input = request->device & INPUT;
    if (input && (order == READ || order == SKIP)) {
        drive->outcome = lw_drive_read(drive->tape, &block);
        if (drive->outcome == LW_MOVED && order == READ)
            give_input(request, block);
    } else if (input && order == BACKSPACE) {
        lw_drive_read_backward(drive->tape, NULL);
        drive->outcome = LW_MOVED;
    } else if (!input && order == WRITE) {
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
    unsigned order = request->order & TAPE_ORDER;
    bool input = request->device & INPUT;
    bool holds = false;
    if (order == TEST_ERROR) {
        holds = drive->outcome != LW_MOVED;
    } else if (order == TEST_END) {
        holds = input ? lw_drive_position(drive->tape) == 0 : drive->outcome == LW_AT_END;
    } else if (order == REWIND && !input) {
        lw_drive_rewind(drive->tape);
        drive->outcome = LW_MOVED;
    } else if (order != TEST_BUSY) {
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
    case TAPE:
    case TAPE | INPUT:
        return move_tape(request);
    case CARDS:
        return punch(request);
    case CARDS | INPUT:
        return read_line(request, lw_card_reader(devices, ""), "the card reader is empty");
    case PRINTER:
        if (request->order > MOST_LINES)
            return unknown_order(request);
        return print(request, lw_printer(devices, ""),
                     request->cpu->variant_count > 2 ? request->order : 1);
    case CONSOLE:
        return print(request, lw_typewriter(devices), request->order & NEW_LINE);
    case CONSOLE | INPUT:
        return read_line(request, lw_keyboard(devices), "the console has no more input");
    default:
        return unknown_device(request);
    }
}

enum lw_progress lw_neac_transfer(struct lw_neac_peripherals *peripherals) {
    struct request request = request_of(peripherals);
    if (request.cpu->variant_count < 2)
        return refuse(&request, "PDT needs a channel and a device");
    request.counter[STARTING_COUNTERS] = *request.counter = request.cpu->aar;
    enum lw_progress progress = transfer(&request);
    lw_arena_reset(&request.job->context->scratch);
    return progress;
}

enum lw_progress lw_neac_control(struct lw_neac_peripherals *peripherals) {
    struct request request = request_of(peripherals);
    if (request.cpu->variant_count < 3)
        return LW_RUNNING;
    switch (request.device & ~(unsigned)INPUT) {
    case TAPE:
        return control_tape(&request);
    case CARDS:
    case PRINTER:
    case CONSOLE:
        return LW_RUNNING;
    default:
        return unknown_device(&request);
    }
}
