/* The nine input and output orders, on each kind of thing that a unit can be bound to. */
#include "machines/devices/paper_tape.h"
#include "machines/devices/printer.h"
#include "machines/devices/reader.h"
#include "machines/devices/tape_drive.h"
#include "machines/mobidic/computer.h"

#include <inttypes.h>

enum {
    CHARACTER_BITS = MOBIDIC_character_BITS,
    CHARACTER_MASK = (1 << CHARACTER_BITS) - 1,
    WORD_CHARACTERS = MOBIDIC_MAGNITUDE_BITS / CHARACTER_BITS,
    MOST_WORDS = MOBIDIC_MOST_WORDS,
    OCTAL_COLUMNS = sizeof "+777777777777",
    LONGEST_LINE = MOST_WORDS * OCTAL_COLUMNS,
};

struct transfer {
    struct mobidic_computer *computer;
    struct mobidic_unit *unit;
    enum mobidic_operation operation;
    unsigned device;
    uint64_t *words;
    size_t count;
};

static bool reads(enum mobidic_operation operation) {
    return operation == MOBIDIC_OP_RAN || operation == MOBIDIC_OP_RRV ||
           operation == MOBIDIC_OP_ROK;
}

static bool writes(enum mobidic_operation operation) {
    return operation == MOBIDIC_OP_WAN || operation == MOBIDIC_OP_WWA ||
           operation == MOBIDIC_OP_WOK;
}

static enum lw_transfer refuse(const struct transfer *transfer, const char *complaint) {
    struct mobidic_computer *computer = transfer->computer;
    lw_mobidic_stop(computer, "unit %s %s",
                    lw_mobidic_unit_name(&computer->job->context->arena, transfer->device),
                    complaint);
    return LW_REFUSED;
}

static void pack(const struct transfer *transfer, const uint8_t *codes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        uint64_t word = 0;
        for (unsigned n = 0; n < WORD_CHARACTERS; n++)
            word = word << CHARACTER_BITS | (*codes++ & CHARACTER_MASK);
        transfer->words[i] = word;
    }
}

static size_t unpack(const struct transfer *transfer, uint8_t *codes) {
    for (size_t i = 0; i < transfer->count; i++)
        for (unsigned n = WORD_CHARACTERS; n--;)
            *codes++ = transfer->words[i] >> n * CHARACTER_BITS & CHARACTER_MASK;
    return transfer->count * WORD_CHARACTERS;
}

/* ---- Magnetic tape ---- */

static void copy_words(const struct transfer *transfer, uint64_t *to, const uint64_t *from,
                       size_t count) {
    uint64_t mask =
        MOBIDIC_MAGNITUDE | (transfer->computer->flip_flops[MOBIDIC_ISN] ? MOBIDIC_SIGN : 0);
    for (size_t i = 0; i < count; i++)
        to[i] = from[i] & mask;
}

static enum lw_transfer pass_block(struct lw_tape_drive *drive, bool backward,
                                   struct lw_cells *block) {
    return backward ? lw_drive_read_backward(drive, block) : lw_drive_read(drive, block);
}

static enum lw_transfer read_block(const struct transfer *transfer) {
    struct lw_cells block = {0};
    enum lw_transfer result =
        pass_block(transfer->unit->drive, transfer->operation == MOBIDIC_OP_RRV, &block);
    if (result == LW_MOVED) {
        transfer->computer->b = block.count;
        copy_words(transfer, transfer->words, block.data,
                   block.count < transfer->count ? block.count : transfer->count);
    }
    return result;
}

static enum lw_transfer write_block(const struct transfer *transfer) {
    struct lw_tape_drive *drive = transfer->unit->drive;
    uint64_t block[MOST_WORDS];
    if (transfer->operation == MOBIDIC_OP_WWA && lw_drive_read_backward(drive, NULL) == LW_AT_END)
        return refuse(transfer, "is at its load point, so there is no block to rewrite");
    copy_words(transfer, block, transfer->words, transfer->count);
    return transfer->count ? lw_drive_write(drive, (struct lw_cells){block, transfer->count})
                           : lw_drive_write_mark(drive);
}

static enum lw_transfer use_tape(const struct transfer *transfer) {
    if (reads(transfer->operation))
        return read_block(transfer);
    if (writes(transfer->operation))
        return write_block(transfer);
    if (transfer->operation == MOBIDIC_OP_RWD)
        lw_drive_rewind(transfer->unit->drive);
    enum lw_transfer result = LW_MOVED;
    for (size_t i = 0; i < transfer->count && result == LW_MOVED; i++)
        result = pass_block(transfer->unit->drive, transfer->operation == MOBIDIC_OP_BSP, NULL);
    return result;
}

/* ---- Text that is read ---- */

static enum lw_transfer read_characters(const struct transfer *transfer) {
    uint8_t codes[MOST_WORDS * WORD_CHARACTERS];
    size_t length = 0;
    enum lw_transfer result =
        lw_read_line(transfer->unit->reader, codes, transfer->count * WORD_CHARACTERS, &length);
    if (result == LW_MOVED)
        pack(transfer, codes, transfer->count);
    transfer->computer->b = (length + WORD_CHARACTERS - 1) / WORD_CHARACTERS;
    return result;
}

/* Moves `text` past a number. False if there is none, or if it is too large. */
static bool take_octal(const char **text, uint64_t *word) {
    uint64_t sign = **text == '-' ? MOBIDIC_SIGN : 0, magnitude = 0;
    *text += **text == '-' || **text == '+';
    const char *first = *text;
    for (; **text >= '0' && **text <= '7' && magnitude <= MOBIDIC_MAGNITUDE; ++*text)
        magnitude = magnitude * 8 + (uint64_t)(**text - '0');
    *word = sign | magnitude;
    return *text > first && magnitude <= MOBIDIC_MAGNITUDE && (!**text || **text == ' ');
}

static enum lw_transfer read_octal(const struct transfer *transfer) {
    struct mobidic_computer *computer = transfer->computer;
    uint8_t codes[LONGEST_LINE];
    char line[LONGEST_LINE + 1] = "";
    size_t length = 0;
    enum lw_transfer result = lw_read_line(transfer->unit->reader, codes, LONGEST_LINE, &length);
    for (size_t i = 0; i < length; i++) {
        uint32_t character = lw_charset_character(computer->job->devices->charset, codes[i]);
        line[i] = (char)(character <= '~' ? character : '?');
    }
    for (const char *text = line; *(text += strspn(text, " ")); computer->b++) {
        const char *start = text;
        if (computer->b == transfer->count || !take_octal(&text, &transfer->words[computer->b]))
            return refuse(transfer,
                          lw_format(&computer->job->context->arena,
                                    "has '%.*s' in a line that may hold only %zu numbers of up to "
                                    "12 octal digits",
                                    (int)strcspn(start, " "), start, transfer->count));
    }
    return result;
}

static enum lw_transfer use_reader(const struct transfer *transfer) {
    uint8_t codes[LONGEST_LINE];
    enum lw_transfer result = LW_MOVED;
    switch (transfer->operation) {
    case MOBIDIC_OP_RAN:
        return read_characters(transfer);
    case MOBIDIC_OP_ROK:
        return read_octal(transfer);
    case MOBIDIC_OP_RWD:
        lw_reader_restart(transfer->unit->reader);
        return LW_MOVED;
    case MOBIDIC_OP_SKP:
        for (size_t i = 0; i < transfer->count && result == LW_MOVED; i++)
            result = lw_read_line(transfer->unit->reader, codes, LONGEST_LINE, NULL);
        return result;
    default:
        return refuse(transfer, "is a text file that can only be read, and only forwards");
    }
}

/* ---- Text that is written ---- */

static void print_words(const struct transfer *transfer) {
    uint8_t codes[MOST_WORDS * WORD_CHARACTERS];
    if (transfer->operation != MOBIDIC_OP_WOK) {
        lw_print(transfer->unit->printer, codes, unpack(transfer, codes));
        return;
    }
    for (size_t i = 0; i < transfer->count; i++) {
        char text[OCTAL_COLUMNS + 1];
        uint64_t word = transfer->words[i];
        (void)snprintf(text, sizeof text, "%c%012" PRIo64 " ", lw_mobidic_sign(word),
                       word & MOBIDIC_MAGNITUDE);
        lw_print_text(transfer->unit->printer, lw_text_of(text));
    }
}

static enum lw_transfer use_printer(const struct transfer *transfer) {
    struct lw_printer *printer = transfer->unit->printer;
    if (reads(transfer->operation))
        return refuse(transfer, "is a text file that can only be written");
    if (writes(transfer->operation)) {
        print_words(transfer);
        if (transfer->count && transfer->operation != MOBIDIC_OP_WWA)
            lw_feed_lines(printer, 1);
    } else if (transfer->operation == MOBIDIC_OP_BSP) {
        lw_feed_lines(printer, 0);
    } else if (transfer->count == MOBIDIC_PAGE) {
        lw_new_page(printer);
    } else if (transfer->count) {
        lw_feed_lines(printer, (unsigned)transfer->count);
    }
    return LW_MOVED;
}

/* ---- Paper tape, which has no blocks ---- */

static enum lw_transfer read_frames(const struct transfer *transfer) {
    uint8_t codes[MOST_WORDS * WORD_CHARACTERS] = {0};
    size_t length = 0;
    while (length < transfer->count * WORD_CHARACTERS &&
           lw_read_frame(transfer->unit->paper_reader, &codes[length]) == LW_MOVED)
        length++;
    transfer->computer->b = (length + WORD_CHARACTERS - 1) / WORD_CHARACTERS;
    pack(transfer, codes, transfer->computer->b);
    return length || !transfer->count ? LW_MOVED : LW_AT_END;
}

static enum lw_transfer use_paper(const struct transfer *transfer) {
    enum mobidic_operation operation = transfer->operation;
    if (transfer->unit->paper_reader && reads(operation) && operation != MOBIDIC_OP_RRV)
        return read_frames(transfer);
    if (transfer->unit->paper_punch && writes(operation)) {
        uint8_t codes[MOST_WORDS * WORD_CHARACTERS] = {0};
        size_t length = unpack(transfer, codes);
        for (size_t i = 0; i < length; i++)
            lw_punch_frame(transfer->unit->paper_punch, codes[i]);
        return LW_MOVED;
    }
    return transfer->count ? refuse(transfer, "is paper tape, which cannot do that") : LW_MOVED;
}

/* ---- Any unit ---- */

/* A scratch reel is mounted by the first write, so that a forgotten input is not an empty one. */
static enum lw_transfer use_unbound(const struct transfer *transfer) {
    const struct lw_job *job = transfer->computer->job;
    bool is_tape = transfer->device > MOBIDIC_SYS && transfer->device < MOBIDIC_CDR;
    if (is_tape && writes(transfer->operation)) {
        transfer->unit->drive = lw_scratch_tape_drive(job->context, job->target->shape);
        return use_tape(transfer);
    }
    if (!reads(transfer->operation) && !writes(transfer->operation) && !transfer->count)
        return LW_MOVED;
    if (transfer->device == MOBIDIC_SYS || transfer->device > MOBIDIC_FLX)
        return refuse(transfer, "does not exist");
    return refuse(transfer, writes(transfer->operation)
                                ? "has no file; give it one with --punch or --new-tape UNIT=FILE"
                                : "has no file; give it one with --reader or --tape UNIT=FILE");
}

static enum lw_transfer use_unit(const struct transfer *transfer) {
    const struct mobidic_unit *unit = transfer->unit;
    if (unit->drive)
        return use_tape(transfer);
    if (unit->reader && (!unit->printer || reads(transfer->operation)))
        return use_reader(transfer);
    if (unit->printer)
        return use_printer(transfer);
    return unit->paper_reader || unit->paper_punch ? use_paper(transfer) : use_unbound(transfer);
}

void lw_mobidic_transfer(struct mobidic_computer *computer, struct mobidic_order order) {
    struct transfer transfer = {.computer = computer,
                                .unit = &computer->units[order.i],
                                .operation = (enum mobidic_operation)order.operation,
                                .device = order.i,
                                .words = computer->memory + order.a,
                                .count = order.operation == MOBIDIC_OP_RWD ? 0 : order.m};
    bool has_words = reads(transfer.operation) || writes(transfer.operation);
    if (has_words && transfer.count && order.a + transfer.count > computer->size) {
        lw_mobidic_stop(computer, "%zu words from 0o%o go past the end of memory at 0o%" PRIo32,
                        transfer.count, order.a, computer->size - 1);
        return;
    }
    if (reads(transfer.operation))
        computer->b = 0;
    enum lw_transfer result = use_unit(&transfer);
    if (result == LW_REFUSED)
        computer->progress = LW_STOPPED;
    computer->flip_flops[MOBIDIC_EOF] = result != LW_MOVED && !writes(transfer.operation);
    computer->flip_flops[MOBIDIC_EOT] = result == LW_AT_END;
    computer->flip_flops[MOBIDIC_TXT] = transfer.unit->reader || transfer.unit->printer;
}
