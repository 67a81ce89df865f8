#include "machines/devices/reader.h"

#include "base/source.h"

#include <unistd.h>

enum { TAB_COLUMNS = 8, LONGEST_TYPED_LINE = 4096, ASCII_COUNT = 128 };

struct lw_line_reader {
    struct lw_devices *devices;
    const struct lw_attachment *attachment; /* its path is NULL for standard input */
    const struct lw_source *source;         /* of standard input, only the latest line */
    size_t offset;
    bool broken;
    uint16_t known_codes[ASCII_COUNT]; /* 1 + the code of each character that has been met */
};

static struct lw_line_reader *reader_of(struct lw_devices *devices,
                                        struct lw_attachment *attachment) {
    if (attachment && !attachment->device) {
        struct lw_line_reader reader = {.devices = devices, .attachment = attachment};
        attachment->device = lw_duplicate(&devices->context->arena, &reader, 1, sizeof reader);
    }
    return attachment ? attachment->device : NULL;
}

struct lw_line_reader *lw_card_reader(struct lw_devices *devices, const char *unit) {
    return reader_of(devices, lw_attachment(devices, LW_CARD_READER, unit));
}

struct lw_line_reader *lw_keyboard(struct lw_devices *devices) {
    struct lw_attachment *attachment = lw_attachment(devices, LW_KEYBOARD, "");
    if (!attachment)
        attachment = lw_attach(devices, (struct lw_attachment){.kind = LW_KEYBOARD, .unit = ""});
    return reader_of(devices, attachment);
}

/* Someone who must type an answer has to see the question first. */
static void show_prompt(const struct lw_devices *devices) {
    const struct lw_attachment *typewriter = lw_attachment(devices, LW_TYPEWRITER, "");
    if (typewriter && typewriter->flush && isatty(STDIN_FILENO))
        typewriter->flush(typewriter->device);
    (void)fflush(stdout);
}

static const struct lw_source *typed_line(const struct lw_devices *devices) {
    uint8_t line[LONGEST_TYPED_LINE];
    size_t size = 0;
    show_prompt(devices);
    for (int byte = 0; byte != '\n' && (byte = getchar()) != EOF; line[size++] = (uint8_t)byte) {
        if (size == sizeof line) {
            lw_error(devices->context, "standard input", "a line is longer than %zu bytes", size);
            return NULL;
        }
    }
    return lw_source_decode(devices->context, "standard input", (struct lw_bytes){line, size});
}

/* The file is decoded on first use, since a machine may prefer its bytes. */
static enum lw_transfer find_line(struct lw_line_reader *reader) {
    const struct lw_attachment *attachment = reader->attachment;
    if (reader->source && reader->offset < reader->source->text.size)
        return LW_MOVED;
    if (reader->broken)
        return LW_REFUSED;
    if (reader->source && attachment->path)
        return LW_AT_END;
    reader->offset = 0;
    reader->source = attachment->path ? lw_source_decode(reader->devices->context, attachment->path,
                                                         attachment->bytes)
                                      : typed_line(reader->devices);
    reader->broken = !reader->source;
    return reader->broken ? LW_REFUSED : reader->source->text.size ? LW_MOVED : LW_AT_END;
}

static bool take_code(struct lw_line_reader *reader, struct lw_text *line, uint8_t *code) {
    unsigned char first = (unsigned char)line->data[0];
    if (first < ASCII_COUNT && reader->known_codes[first]) {
        *code = (uint8_t)(reader->known_codes[first] - 1);
        *line = (struct lw_text){line->data + 1, line->size - 1};
        return true;
    }
    uint64_t found = 0;
    if (!lw_charset_take(reader->devices->charset, line, &found))
        return false;
    *code = (uint8_t)found;
    if (first < ASCII_COUNT)
        reader->known_codes[first] = (uint16_t)(*code + 1);
    return true;
}

static uint8_t blank_code(struct lw_line_reader *reader) {
    uint8_t code = 0;
    return take_code(reader, &LW_TEXT(" "), &code) ? code : (uint8_t)reader->devices->charset->pad;
}

static struct lw_text take_line(struct lw_line_reader *reader) {
    struct lw_text whole = reader->source->text;
    struct lw_text line = {whole.data + reader->offset, strcspn(whole.data + reader->offset, "\n")};
    reader->offset += line.size + 1;
    while (line.size && (line.data[line.size - 1] == ' ' || line.data[line.size - 1] == '\t'))
        line.size--;
    return line;
}

static bool encode_line(struct lw_line_reader *reader, struct lw_text line, uint8_t *codes,
                        size_t columns, size_t *column) {
    struct lw_context *context = reader->devices->context;
    while (line.size) {
        const char *start = line.data;
        struct lw_position position = {reader->source, (size_t)(start - reader->source->text.data)};
        if (*column >= columns)
            return lw_error_at(context, position,
                               "this line is longer than the %zu columns that are read", columns);
        if (*start == '\t') {
            *column += TAB_COLUMNS - *column % TAB_COLUMNS;
            line = (struct lw_text){start + 1, line.size - 1};
        } else if (!take_code(reader, &line, &codes[(*column)++])) {
            struct lw_text character = {start, (size_t)(line.data - start)};
            return lw_error_at(context, position, "the character set %s has no '%s'",
                               reader->devices->charset->name,
                               lw_printable(&context->arena, character));
        }
    }
    return true;
}

enum lw_transfer lw_read_line(struct lw_line_reader *reader, uint8_t *codes, size_t columns,
                              size_t *length) {
    size_t column = 0;
    enum lw_transfer transfer = find_line(reader);
    if (transfer == LW_MOVED) {
        memset(codes, blank_code(reader), columns);
        if (!encode_line(reader, take_line(reader), codes, columns, &column))
            transfer = LW_REFUSED;
    }
    if (length)
        *length = transfer == LW_MOVED ? column : 0;
    return transfer;
}

void lw_reader_restart(struct lw_line_reader *reader) {
    if (reader->attachment->path)
        reader->offset = 0;
}
