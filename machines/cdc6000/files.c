/* CIO. OUTPUT is the printer, INPUT the card reader or else standard input, and SYSLMOD the
 * program's own file. Any other name is a scratch file that lasts as long as the run. */
#include "cdc6000.h"
#include "machines/cdc6000/computer.h"
#include "machines/devices/printer.h"
#include "machines/devices/reader.h"

#include <inttypes.h>

enum {
    RING_BIT = CDC6000_fet_BITS,
    FET_WORDS = (RING_BIT + CDC6000_fet_ring_BITS) / 60,
    RANDOM_FET_WORDS = FET_WORDS + CDC6000_disk_fet_BITS / 60,
    LINE_WORDS = 15,
    DISK_WORDS = 1 << 24,
};

/* What closes a record: it lies before the word at `end`. */
struct mark {
    size_t end;
    bool ends_file;
};

enum file_kind { SCRATCH_FILE, INPUT_FILE, OUTPUT_FILE, PROGRAM_FILE };

struct file {
    const char *name;
    enum file_kind kind;
    LW_VECTOR(uint64_t) words;
    LW_VECTOR(struct mark) marks;
    size_t next_word, next_mark;
    bool holds_colon; /* of OUTPUT: the last word ended in one zero, which may be the line's end */
};

struct ring {
    uint64_t first, in, out, limit;
};

static uint64_t after(const struct ring *ring, uint64_t address) {
    return address + 1 == ring->limit ? ring->first : address + 1;
}

static void close_record(struct lw_arena *arena, struct file *file, bool ends_file) {
    LW_PUSH(arena, &file->marks, (struct mark){file->words.count, ends_file});
}

static void copy_program(struct lw_arena *arena, const struct lw_module *program,
                         struct file *file) {
    for (uint32_t i = 1; i < program->section_count; i++) {
        const uint64_t *words = program->sections[i].cells;
        for (uint64_t w = 0; w < program->sections[i].filled; w++)
            LW_PUSH(arena, &file->words, words[w]);
        close_record(arena, file, false);
    }
}

static void add_line(const struct lw_job *job, struct file *file, const uint8_t *codes,
                     size_t length) {
    enum { CLOSING_ZEROS = 2 };
    uint64_t words[LINE_WORDS + 1] = {0};
    for (size_t i = 0; i < length; i++)
        cdc6000_set_character_code(words, i * CDC6000_character_BITS, codes[i]);
    for (size_t i = 0; i * CDC_WORD_CHARACTERS < length + CLOSING_ZEROS; i++)
        LW_PUSH(&job->context->arena, &file->words, words[i]);
}

static bool copy_cards(const struct lw_job *job, struct file *file) {
    struct lw_line_reader *reader = lw_card_reader(job->devices, "");
    if (!reader)
        reader = lw_keyboard(job->devices);
    uint8_t codes[LINE_WORDS * CDC_WORD_CHARACTERS];
    size_t length = 0;
    enum lw_transfer transfer = LW_MOVED;
    while ((transfer = lw_read_line(reader, codes, sizeof codes, &length)) == LW_MOVED) {
        if (file->words.count > DISK_WORDS)
            return lw_error(job->context, NULL, "INPUT has more than %d words", DISK_WORDS);
        add_line(job, file, codes, length);
    }
    close_record(&job->context->arena, file, false);
    return transfer != LW_REFUSED;
}

static struct file *open_file(struct cdc_computer *computer, uint64_t name) {
    const struct lw_job *job = computer->job;
    struct lw_arena *arena = &job->context->arena;
    struct lw_text key = {(const char *)&name, sizeof name};
    struct file *file = lw_names_get(&computer->files, key);
    if (file)
        return file;
    file = LW_NEW(arena, struct file);
    key.data = lw_duplicate(arena, &name, 1, sizeof name);
    *lw_names_slot(arena, &computer->files, key) = file;
    uint64_t fet[FET_WORDS] = {0};
    cdc6000_set_fet_name(fet, 0, name);
    file->name = lw_format(arena, "%s", lw_cdc_line_text(job, fet, 1));
    file->kind = strcmp(file->name, "INPUT") == 0     ? INPUT_FILE
                 : strcmp(file->name, "OUTPUT") == 0  ? OUTPUT_FILE
                 : strcmp(file->name, "SYSLMOD") == 0 ? PROGRAM_FILE
                                                      : SCRATCH_FILE;
    if (file->kind == PROGRAM_FILE)
        copy_program(arena, computer->program, file);
    return file->kind != INPUT_FILE || copy_cards(job, file) ? file : NULL;
}

/* Returns the code with which the read ends. */
static uint64_t read_file(struct cdc_computer *computer, struct file *file, struct ring *ring) {
    bool has_mark = file->next_mark < file->marks.count;
    size_t end = has_mark ? file->marks.items[file->next_mark].end : file->words.count;
    for (; file->next_word < end && after(ring, ring->in) != ring->out;
         ring->in = after(ring, ring->in))
        computer->memory[ring->in] = file->words.items[file->next_word++];
    if (file->next_word < end)
        return CDC6000_CIO_READ;
    return has_mark && !file->marks.items[file->next_mark++].ends_file
               ? CDC6000_CIO_AT_END_OF_RECORD
               : CDC6000_CIO_AT_END_OF_FILE;
}

static void print_word(const struct lw_job *job, struct file *file, uint64_t word) {
    struct lw_printer *printer = lw_printer(job->devices, "");
    uint8_t codes[CDC_WORD_CHARACTERS];
    size_t count = lw_cdc_characters(word, codes);
    if (file->holds_colon && count)
        lw_print(printer, (const uint8_t[]){0}, 1);
    lw_print(printer, codes, count);
    file->holds_colon = count == CDC_WORD_CHARACTERS - 1;
    if (!cdc6000_get_line_word_last_byte(&word, 0))
        lw_feed_lines(printer, 1);
}

static bool write_file(struct cdc_computer *computer, struct file *file, struct ring *ring,
                       uint64_t operation) {
    struct lw_arena *arena = &computer->job->context->arena;
    if (file->kind == OUTPUT_FILE) {
        for (; ring->out != ring->in; ring->out = after(ring, ring->out))
            print_word(computer->job, file, computer->memory[ring->out]);
        return true;
    }
    computer->disk_words -= file->words.count + file->marks.count;
    file->words.count = file->next_word;
    file->marks.count = file->next_mark;
    for (; ring->out != ring->in; ring->out = after(ring, ring->out))
        LW_PUSH(arena, &file->words, computer->memory[ring->out]);
    size_t closed = file->marks.count ? file->marks.items[file->marks.count - 1].end : 0;
    if (operation == CDC6000_CIO_WRITE_RECORD ||
        (operation == CDC6000_CIO_WRITE_FILE && file->words.count > closed))
        close_record(arena, file, false);
    if (operation == CDC6000_CIO_WRITE_FILE)
        close_record(arena, file, true);
    file->next_word = file->words.count;
    file->next_mark = file->marks.count;
    computer->disk_words += file->words.count + file->marks.count;
    return computer->disk_words <= DISK_WORDS;
}

static void note_load(struct cdc_computer *computer, uint64_t record, uint64_t address) {
    const struct lw_section *section = &computer->program->sections[record];
    lw_cdc_note_routines(computer, section);
    if (section->tag == CDC6000_TEXT_RECORD)
        lw_trace_event(computer->job, "load %.*s at %06" PRIo64 ", %" PRIu64 " words",
                       (int)section->name.size, section->name.data, address, section->size);
}

/* Moves to the record whose number the FET gives, if it gives one, and clears that. */
static bool seek(struct cdc_computer *computer, struct file *file, uint64_t address) {
    uint64_t *fet = computer->memory + address;
    if (!cdc6000_get_fet_random(fet, 0))
        return true;
    if (!lw_cdc_in_field(computer, "a random file's FET", address, RANDOM_FET_WORDS))
        return false;
    uint64_t record = cdc6000_get_disk_fet_disk_address(fet + FET_WORDS, 0);
    if (record > file->marks.count) {
        lw_stop(computer->job, computer->p, "CIO wants record %" PRIu64 " of %s, which has %zu",
                record, file->name, file->marks.count);
        return false;
    }
    if (!record)
        return true;
    file->next_mark = record - 1;
    file->next_word = record > 1 ? file->marks.items[record - 2].end : 0;
    cdc6000_set_disk_fet_disk_address(fet + FET_WORDS, 0, 0);
    if (file->kind == PROGRAM_FILE)
        note_load(computer, record, cdc6000_get_fet_ring_put_at(fet, RING_BIT));
    return true;
}

static bool check_ring(const struct cdc_computer *computer, const struct file *file,
                       struct ring ring) {
    if (ring.in >= ring.first && ring.in < ring.limit && ring.out >= ring.first &&
        ring.out < ring.limit)
        return lw_cdc_in_field(computer, "CIO's buffer", ring.first, ring.limit - ring.first);
    lw_stop(computer->job, computer->p,
            "the FET of %s has IN 0o%" PRIo64 " and OUT 0o%" PRIo64
            ", which must be from FIRST, 0o%" PRIo64 ", and below LIMIT, 0o%" PRIo64,
            file->name, ring.in, ring.out, ring.first, ring.limit);
    return false;
}

enum lw_progress lw_cdc_transfer(struct cdc_computer *computer, uint64_t address) {
    if (!lw_cdc_in_field(computer, "CIO's FET", address, FET_WORDS))
        return LW_STOPPED;
    uint64_t *fet = computer->memory + address;
    struct ring ring = {cdc6000_get_fet_first(fet, 0), cdc6000_get_fet_ring_put_at(fet, RING_BIT),
                        cdc6000_get_fet_ring_take_at(fet, RING_BIT),
                        cdc6000_get_fet_ring_limit(fet, RING_BIT)};
    struct file *file = open_file(computer, cdc6000_get_fet_name(fet, 0));
    if (!file || !check_ring(computer, file, ring) || !seek(computer, file, address))
        return LW_STOPPED;
    uint64_t operation = cdc6000_get_fet_operation(fet, 0);
    switch (operation) {
    case CDC6000_CIO_READ:
        cdc6000_set_fet_operation(fet, 0, read_file(computer, file, &ring));
        break;
    case CDC6000_CIO_WRITE:
    case CDC6000_CIO_WRITE_RECORD:
    case CDC6000_CIO_WRITE_FILE:
        if (file->kind == INPUT_FILE || file->kind == PROGRAM_FILE)
            return lw_stop(computer->job, computer->p, "%s cannot be written", file->name);
        if (!write_file(computer, file, &ring, operation))
            return lw_stop(computer->job, computer->p, "%s fills the disk, which holds %d words",
                           file->name, DISK_WORDS);
        break;
    case CDC6000_CIO_REWIND:
        file->next_word = file->next_mark = 0;
        ring.in = ring.out = ring.first;
        break;
    default:
        return lw_stop(computer->job, computer->p,
                       "the CIO code for %s is %03" PRIo64 ", not 010, 014, 024, 034 or 050",
                       file->name, operation << 2);
    }
    cdc6000_set_fet_ring_put_at(fet, RING_BIT, ring.in);
    cdc6000_set_fet_ring_take_at(fet, RING_BIT, ring.out);
    cdc6000_set_fet_done(fet, 0, true);
    return LW_RUNNING;
}
