#include "machines/devices/printer.h"

/* A program that never ends its line must not use up the host's memory. */
enum { LONGEST_LINE = 64 << 10 };

struct lw_printer {
    struct lw_devices *devices;
    const char *path;
    FILE *stream;
    /* Held until it ends, so that a printer and a console can share a stream. */
    LW_VECTOR(char) line;
    size_t cards;
};

static void drop_blanks(struct lw_printer *printer) {
    const char *line = printer->line.items;
    size_t *count = &printer->line.count;
    while (*count && (line[*count - 1] == ' ' || line[*count - 1] == '\r'))
        --*count;
}

static void end_line(struct lw_printer *printer) {
    drop_blanks(printer);
    if (printer->line.count)
        (void)fwrite(printer->line.items, 1, printer->line.count, printer->stream);
    (void)fputc('\n', printer->stream);
    printer->line.count = 0;
}

static bool flush_line(void *device) {
    struct lw_printer *printer = device;
    drop_blanks(printer);
    if (printer->line.count)
        end_line(printer);
    return true;
}

static struct lw_printer *printer_at(struct lw_devices *devices, enum lw_device_kind kind,
                                     const char *unit, bool is_standard) {
    struct lw_attachment *attachment = lw_attachment(devices, kind, unit);
    if (!attachment && is_standard)
        attachment = lw_attach(devices, (struct lw_attachment){.kind = kind, .unit = ""});
    if (attachment && !attachment->device) {
        struct lw_printer printer = {
            .devices = devices,
            .path = attachment->path,
            .stream = attachment->output ? lw_output_stream(attachment->output) : stdout};
        attachment->device = lw_duplicate(&devices->context->arena, &printer, 1, sizeof printer);
        attachment->flush = flush_line;
    }
    return attachment ? attachment->device : NULL;
}

struct lw_printer *lw_printer(struct lw_devices *devices, const char *unit) {
    return printer_at(devices, LW_PRINTER, unit, !unit[0]);
}

struct lw_printer *lw_typewriter(struct lw_devices *devices) {
    return printer_at(devices, LW_TYPEWRITER, "", true);
}

struct lw_printer *lw_card_punch(struct lw_devices *devices, const char *unit) {
    return printer_at(devices, LW_CARD_PUNCH, unit, false);
}

/* Control characters are kept from the user's terminal. */
static bool is_visible(uint32_t character) {
    return character >= ' ' && (character < 0x7f || character >= 0xa0) && character != LW_NOT_UTF8;
}

static void print_character(struct lw_printer *printer, uint32_t character) {
    if (character == '\n' || printer->line.count >= LONGEST_LINE)
        end_line(printer);
    if (character == '\n')
        return;
    LW_RESERVE(&printer->devices->context->arena, &printer->line, printer->line.count + 4);
    printer->line.count += lw_encode_utf8(is_visible(character) ? character : ' ',
                                          printer->line.items + printer->line.count);
}

void lw_print(struct lw_printer *printer, const uint8_t *codes, size_t count) {
    for (size_t i = 0; i < count; i++)
        print_character(printer, lw_charset_character(printer->devices->charset, codes[i]));
}

void lw_print_text(struct lw_printer *printer, struct lw_text text) {
    while (text.size)
        print_character(printer, lw_take_utf8(&text));
}

void lw_feed_lines(struct lw_printer *printer, unsigned lines) {
    drop_blanks(printer);
    if (!lines && printer->line.count)
        LW_PUSH(&printer->devices->context->arena, &printer->line, '\r');
    while (lines--)
        end_line(printer);
}

void lw_new_page(struct lw_printer *printer) {
    flush_line(printer);
    (void)fputc('\f', printer->stream);
}

enum lw_transfer lw_punch_card(struct lw_printer *punch, const uint8_t *codes, size_t count) {
    const struct lw_charset *charset = punch->devices->charset;
    punch->cards++;
    for (size_t i = 0; i < count; i++) {
        if (!is_visible(lw_charset_character(charset, codes[i]))) {
            lw_error(punch->devices->context, punch->path,
                     "card %zu, column %zu: code 0x%02x is no visible character of %s, so a text "
                     "file cannot hold it",
                     punch->cards, i + 1, codes[i], charset->name);
            return LW_REFUSED;
        }
    }
    lw_print(punch, codes, count);
    end_line(punch);
    return LW_MOVED;
}
