#include "machines/devices/paper_tape.h"

struct lw_paper_tape {
    const struct lw_attachment *attachment;
    size_t frames_read;
};

static struct lw_paper_tape *tape_at(struct lw_devices *devices, enum lw_device_kind kind,
                                     const char *unit) {
    struct lw_attachment *attachment = lw_attachment(devices, kind, unit);
    if (attachment && !attachment->device) {
        struct lw_paper_tape tape = {.attachment = attachment};
        attachment->device = lw_duplicate(&devices->context->arena, &tape, 1, sizeof tape);
    }
    return attachment ? attachment->device : NULL;
}

struct lw_paper_tape *lw_paper_reader(struct lw_devices *devices, const char *unit) {
    return tape_at(devices, LW_PAPER_READER, unit);
}

struct lw_paper_tape *lw_paper_punch(struct lw_devices *devices, const char *unit) {
    return tape_at(devices, LW_PAPER_PUNCH, unit);
}

enum lw_transfer lw_read_frame(struct lw_paper_tape *reader, uint8_t *frame) {
    struct lw_bytes bytes = reader->attachment->bytes;
    if (reader->frames_read == bytes.size)
        return LW_AT_END;
    *frame = bytes.data[reader->frames_read++];
    return LW_MOVED;
}

void lw_punch_frame(struct lw_paper_tape *punch, uint8_t frame) {
    (void)fputc(frame, lw_output_stream(punch->attachment->output));
}
