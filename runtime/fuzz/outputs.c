/* Outputs that go nowhere, and the check that text for people is only text. */
#include "fuzz/fuzz.h"

#include <stdlib.h>
#include <unistd.h>

enum { SHOWN_BEFORE_FAULT = 100 };

struct lw_output_file {
    struct lw_output_file *next;
    struct lw_fuzz_text text;
};

/* libFuzzer gives a harness nowhere else to keep them. */
static struct lw_output_file *outputs; // NOLINT(*-avoid-non-const-global-variables)

void lw_fuzz_abort(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)dprintf(STDERR_FILENO, "ERROR: Linkwright: ");
    (void)vdprintf(STDERR_FILENO, format, arguments);
    (void)dprintf(STDERR_FILENO, "\n");
    va_end(arguments);
    abort();
}

void lw_fuzz_open_text(struct lw_fuzz_text *text) {
    text->stream = open_memstream(&text->data, &text->size);
    if (!text->stream)
        lw_fuzz_abort("there is no memory for a stream");
}

/* A printer's carriage returns and form feeds pass. `at` ends in a zero. */
static bool is_control(const unsigned char *at) {
    if (at[0] == 0xc2)
        return at[1] >= 0x80 && at[1] < 0xa0;
    return at[0] == 0x7f || (at[0] < ' ' && (at[0] < '\t' || at[0] > '\r'));
}

size_t lw_fuzz_close_text(struct lw_fuzz_text *text) {
    (void)fclose(text->stream);
    text->stream = NULL;
    for (size_t i = 0; i < text->size; i++) {
        const unsigned char *at = (const unsigned char *)text->data + i;
        if (is_control(at)) {
            size_t shown = i < SHOWN_BEFORE_FAULT ? i : SHOWN_BEFORE_FAULT;
            lw_fuzz_abort("a control character (0x%02x) was printed after: %.*s", *at, (int)shown,
                          text->data + i - shown);
        }
    }
    free(text->data);
    return text->size;
}

struct lw_output_file *lw_output_open(struct lw_context *context LW_UNUSED, const char *path,
                                      bool executable LW_UNUSED) {
    if (strchr(path, '/') && strncmp(path, "./", 2) != 0)
        lw_fuzz_abort("an input chose to write %s", path);
    struct lw_output_file *file = calloc(1, sizeof *file);
    if (!file)
        lw_fuzz_abort("there is no memory for an output");
    file->next = outputs;
    return outputs = file;
}

/* Only so that the sanitizer sees both ends of the data. */
void lw_output_write_at(struct lw_output_file *file LW_UNUSED, uint64_t offset LW_UNUSED,
                        const void *data, size_t size) {
    const volatile uint8_t *bytes = data;
    if (size)
        (void)(bytes[0] + bytes[size - 1]);
}

void lw_output_resize(struct lw_output_file *file LW_UNUSED, uint64_t size LW_UNUSED) {
}

FILE *lw_output_stream(struct lw_output_file *file) {
    if (!file->text.stream)
        lw_fuzz_open_text(&file->text);
    return file->text.stream;
}

void lw_output_discard(struct lw_output_file *file) {
    if (file && file->text.stream)
        lw_fuzz_close_text(&file->text);
}

bool lw_output_commit(struct lw_context *context LW_UNUSED, struct lw_output_file *file) {
    lw_output_discard(file);
    return true;
}

bool lw_write_file(struct lw_context *context, const char *path, struct lw_bytes bytes) {
    lw_output_write_at(lw_output_open(context, path, false), 0, bytes.data, bytes.size);
    return true;
}

void lw_fuzz_forget_outputs(void) {
    while (outputs) {
        struct lw_output_file *file = outputs;
        outputs = file->next;
        lw_output_discard(file);
        free(file);
    }
}
