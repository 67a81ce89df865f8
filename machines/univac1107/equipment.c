/* Console, printer, cards, tapes and drums. The function word says which kind of equipment is
 * meant, so a program runs on whatever channels and units it was given. */
#include "machines/univac1107/state.h"

#include "base/card_text.h"
#include "machines/devices/printer.h"
#include "machines/devices/reader.h"
#include "machines/devices/tape_drive.h"

enum { WORD_CHARACTERS = 6, LINE_WORDS = 22, CARD_WORDS = 14 };

/* One function at work. */
struct task {
    struct univac *univac;
    unsigned channel;
    uint64_t function;
    uint64_t *access;
};

uint64_t *lw_1107_step_access(struct univac *univac, uint64_t *access) {
    uint64_t address = univac1107_get_access_address(access, 0);
    uint64_t step = univac1107_get_access_step(access, 0);
    univac1107_set_access_count(access, 0, univac1107_get_access_count(access, 0) - 1);
    if (step == UNIVAC1107_STEP_UP || step == UNIVAC1107_STEP_DOWN)
        univac1107_set_access_address(
            access, 0, in_core(step == UNIVAC1107_STEP_UP ? address + 1 : address - 1));
    return &univac->core[address];
}

static uint64_t words_left(const struct task *task) {
    return univac1107_get_access_count(task->access, 0);
}

/* Empties the output buffer into the machine's block. */
static struct lw_cells gather(const struct task *task) {
    uint64_t count = words_left(task);
    for (uint64_t i = 0; i < count; i++)
        task->univac->block[i] = *lw_1107_step_access(task->univac, task->access);
    return (struct lw_cells){task->univac->block, count};
}

/* What the input buffer has no room for is lost. */
static void scatter(const struct task *task, struct lw_cells block) {
    for (uint64_t i = 0; i < block.count && words_left(task); i++)
        *lw_1107_step_access(task->univac, task->access) = ((const uint64_t *)block.data)[i];
}

static enum lw_transfer refuse(const struct task *task, const char *complaint) {
    struct lw_job *job = task->univac->job;
    lw_stop(job, task->univac->here, "the function word %s on channel %u %s",
            lw_number_text(&job->context->arena, (int64_t)task->function, 8), task->channel,
            complaint);
    return LW_REFUSED;
}

/* UNIT_COUNT unless exactly one bit of the selector is set. */
static unsigned unit_of(const struct task *task) {
    uint64_t selector = univac1107_get_unit_place_selector(&task->function, 0);
    unsigned unit = 0;
    while (unit < UNIT_COUNT && selector != UINT64_C(1) << unit)
        unit++;
    return unit;
}

struct unit_name {
    char text[sizeof "4294967295:4294967295"];
};

static struct unit_name unit_name(unsigned channel, unsigned unit) {
    struct unit_name name;
    (void)snprintf(name.text, sizeof name.text, "%u:%u", channel, unit);
    return name;
}

/* ---- Lines and cards ---- */

static size_t take_characters(const struct task *task, uint8_t *codes, size_t most) {
    struct lw_cells block = gather(task);
    size_t count = (size_t)lw_min(block.count * WORD_CHARACTERS, most);
    for (size_t i = 0; i < count; i++)
        codes[i] = (uint8_t)lw_1107_load_part(task->univac->block[i / WORD_CHARACTERS],
                                              UNIVAC1107_S1 - (unsigned)(i % WORD_CHARACTERS));
    return count;
}

static enum lw_transfer print_line(const struct task *task, struct lw_printer *printer) {
    uint8_t codes[LINE_WORDS * WORD_CHARACTERS];
    lw_print(printer, codes, take_characters(task, codes, sizeof codes));
    lw_feed_lines(printer, 1);
    return LW_MOVED;
}

static enum lw_transfer punch_card(const struct task *task, struct lw_printer *punch) {
    uint8_t codes[LW_CARD_COLUMNS];
    if (!punch)
        return refuse(task, "is for a card punch; attach one with --punch");
    return lw_punch_card(punch, codes, take_characters(task, codes, sizeof codes));
}

static enum lw_transfer read_line(const struct task *task, struct lw_line_reader *reader) {
    uint8_t codes[CARD_WORDS * WORD_CHARACTERS];
    uint64_t words[CARD_WORDS] = {0};
    if (!reader)
        return refuse(task, "is for a card reader; attach one with --reader");
    memset(codes, (int)task->univac->job->target->charset->pad, sizeof codes);
    enum lw_transfer transfer = lw_read_line(reader, codes, LW_CARD_COLUMNS, NULL);
    for (unsigned i = 0; i < sizeof codes; i++)
        lw_1107_store_part(&words[i / WORD_CHARACTERS], UNIVAC1107_S1 - i % WORD_CHARACTERS,
                           codes[i]);
    if (transfer == LW_MOVED)
        scatter(task, (struct lw_cells){words, CARD_WORDS});
    return transfer;
}

/* A unit that has no file of its own shares the one that was given without a name. */
static enum lw_transfer use_unit_record(const struct task *task, uint64_t action) {
    struct lw_devices *devices = task->univac->job->devices;
    struct unit_name own = unit_name(task->channel, unit_of(task));
    enum lw_device_kind kind = action == UNIVAC1107_PRINT_LINE  ? LW_PRINTER
                               : action == UNIVAC1107_READ_CARD ? LW_CARD_READER
                                                                : LW_CARD_PUNCH;
    const char *name = lw_attachment(devices, kind, own.text) ? own.text : "";
    if (kind == LW_PRINTER)
        return print_line(task, lw_printer(devices, name));
    if (kind == LW_CARD_READER)
        return read_line(task, lw_card_reader(devices, name));
    return punch_card(task, lw_card_punch(devices, name));
}

/* ---- Tapes and drums ---- */

bool lw_1107_mount_tapes(struct univac *univac) {
    const struct lw_job *job = univac->job;
    struct lw_tape_format format = {job->kind->media, job->target->shape};
    for (unsigned i = 0; i < CHANNEL_COUNT * UNIT_COUNT; i++) {
        struct unit_name name = unit_name(i / UNIT_COUNT, i % UNIT_COUNT);
        if (!lw_attachment(job->devices, LW_TAPE_DRIVE, name.text))
            continue;
        struct lw_tape_drive *drive = lw_tape_drive(job->devices, name.text, format);
        if (!drive)
            return false;
        univac->channels[i / UNIT_COUNT].tapes[i % UNIT_COUNT] = drive;
    }
    return true;
}

void lw_1107_rewind_tapes(struct univac *univac) {
    for (unsigned channel = 0; channel < CHANNEL_COUNT; channel++)
        for (unsigned unit = 0; unit < UNIT_COUNT; unit++)
            if (univac->channels[channel].tapes[unit])
                lw_drive_rewind(univac->channels[channel].tapes[unit]);
}

static enum lw_transfer use_tape(const struct task *task, uint64_t action) {
    const struct lw_job *job = task->univac->job;
    struct lw_tape_drive **drive = &task->univac->channels[task->channel].tapes[unit_of(task)];
    struct lw_cells block = {0};
    if (!*drive)
        *drive = lw_scratch_tape_drive(job->context, job->target->shape);
    switch (action) {
    case UNIVAC1107_READ_TAPE: {
        enum lw_transfer transfer = lw_drive_read(*drive, &block);
        if (transfer == LW_MOVED)
            scatter(task, block);
        return transfer;
    }
    case UNIVAC1107_WRITE_TAPE:
        block = gather(task);
        return block.count ? lw_drive_write(*drive, block) : LW_MOVED;
    case UNIVAC1107_WRITE_MARK:
        return lw_drive_write_mark(*drive);
    default:
        lw_drive_rewind(*drive);
        return LW_MOVED;
    }
}

static enum lw_transfer use_drum(const struct task *task, bool writes) {
    struct univac *univac = task->univac;
    uint64_t address = univac1107_get_drum_place_address(&task->function, 0);
    for (; words_left(task) && address < UNIVAC1107_DRUM_ADDRESSES; address++) {
        uint64_t **page = &univac->channels[task->channel].drum_pages[address / DRUM_PAGE_WORDS];
        uint64_t *word = lw_1107_step_access(univac, task->access);
        if (writes && !*page)
            *page = LW_NEW_ARRAY(&univac->job->context->arena, uint64_t, DRUM_PAGE_WORDS);
        if (writes)
            (*page)[address % DRUM_PAGE_WORDS] = *word;
        else
            *word = *page ? (*page)[address % DRUM_PAGE_WORDS] : 0;
    }
    return words_left(task) ? LW_AT_END : LW_MOVED;
}

enum buffer_kind lw_1107_buffer_of(uint64_t function) {
    switch (univac1107_get_request_action(&function, 0)) {
    case UNIVAC1107_ACCEPT_LINE:
    case UNIVAC1107_READ_CARD:
    case UNIVAC1107_READ_TAPE:
    case UNIVAC1107_READ_DRUM:
        return INPUT_BUFFER;
    case UNIVAC1107_TYPE_LINE:
    case UNIVAC1107_PRINT_LINE:
    case UNIVAC1107_PUNCH_CARD:
    case UNIVAC1107_WRITE_TAPE:
    case UNIVAC1107_WRITE_DRUM:
        return OUTPUT_BUFFER;
    default:
        return FUNCTION_BUFFER;
    }
}

enum lw_transfer lw_1107_transfer(struct univac *univac, unsigned channel, uint64_t function,
                                  uint64_t *access) {
    static const char no_unit[] = "must select exactly one unit";
    const struct task task = {univac, channel, function, access};
    uint64_t action = univac1107_get_request_action(&function, 0);
    switch (action) {
    case UNIVAC1107_TYPE_LINE:
        return print_line(&task, lw_typewriter(univac->job->devices));
    case UNIVAC1107_ACCEPT_LINE:
        return read_line(&task, lw_keyboard(univac->job->devices));
    case UNIVAC1107_PRINT_LINE:
    case UNIVAC1107_READ_CARD:
    case UNIVAC1107_PUNCH_CARD:
        return unit_of(&task) < UNIT_COUNT ? use_unit_record(&task, action)
                                           : refuse(&task, no_unit);
    case UNIVAC1107_READ_TAPE:
    case UNIVAC1107_WRITE_TAPE:
    case UNIVAC1107_WRITE_MARK:
    case UNIVAC1107_REWIND:
        return unit_of(&task) < UNIT_COUNT ? use_tape(&task, action) : refuse(&task, no_unit);
    case UNIVAC1107_READ_DRUM:
    case UNIVAC1107_WRITE_DRUM:
        return use_drum(&task, action == UNIVAC1107_WRITE_DRUM);
    default:
        return refuse(&task, "asks for something that no equipment does");
    }
}
