#include "machines/devices/tape_drive.h"

#include "media/tape.h"

struct lw_tape_drive {
    struct lw_context *context;
    const char *path;
    const struct lw_medium *medium;
    struct lw_attachment *attachment; /* NULL unless the reel is to be saved */
    struct lw_shape shape;
    bool writable;

    /* The blocks lie end to end, so a reel that is written again and again reuses its memory. */
    LW_VECTOR(uint8_t) store;
    LW_VECTOR(size_t) ends; /* in `store`, of each block; a mark takes no room */
    size_t position;
};

static size_t start_of(const struct lw_tape_drive *drive, size_t block) {
    return block ? drive->ends.items[block - 1] : 0;
}

static struct lw_cells block_at(const struct lw_tape_drive *drive, size_t block) {
    size_t start = start_of(drive, block);
    size_t size = drive->ends.items[block] - start;
    return (struct lw_cells){size ? drive->store.items + start : NULL,
                             size / lw_cell_size(drive->shape)};
}

static void record_block(struct lw_tape_drive *drive, struct lw_cells block) {
    struct lw_arena *arena = &drive->context->arena;
    size_t start = start_of(drive, drive->position);
    size_t size = block.count * lw_cell_size(drive->shape);
    LW_RESERVE(arena, &drive->store, start + size);
    if (size)
        memcpy(drive->store.items + start, block.data, size);
    drive->ends.count = drive->position++;
    LW_PUSH(arena, &drive->ends, start + size);
}

struct lw_tape_drive *lw_scratch_tape_drive(struct lw_context *context, struct lw_shape shape) {
    struct lw_tape_drive drive = {.context = context, .shape = shape, .writable = true};
    return lw_duplicate(&context->arena, &drive, 1, sizeof drive);
}

/* If none decodes the file, the first is left to say why. */
static const struct lw_medium *medium_of(struct lw_bytes bytes, struct lw_tape_format format) {
    for (size_t i = 0; format.media[1] && format.media[i]; i++) {
        struct lw_context quiet = {.program = ""};
        bool decodes =
            lw_read_tape(&quiet, format.media[i], "", bytes, format.shape, &(struct lw_tape){0});
        lw_context_free(&quiet);
        if (decodes)
            return format.media[i];
    }
    return format.media[0];
}

struct lw_tape_drive *lw_tape_drive_reading(struct lw_context *context, const char *path,
                                            struct lw_bytes bytes, struct lw_tape_format format) {
    struct lw_tape_drive *drive = lw_scratch_tape_drive(context, format.shape);
    struct lw_tape tape = {0};
    drive->path = path;
    drive->writable = false;
    drive->medium = medium_of(bytes, format);
    if (bytes.size && !lw_read_tape(context, drive->medium, path, bytes, format.shape, &tape))
        return NULL;
    for (size_t i = 0; i < tape.count; i++)
        record_block(drive, tape.items[i]);
    drive->position = 0;
    return drive;
}

static bool save_reel(void *device) {
    const struct lw_tape_drive *drive = device;
    struct lw_tape tape = {0};
    struct lw_bytes bytes = {0};
    for (size_t i = 0; i < drive->ends.count; i++)
        LW_PUSH(&drive->context->arena, &tape, block_at(drive, i));
    if (!lw_encode_tape(drive->context, drive->medium, &tape, drive->shape, &bytes))
        return false;
    lw_output_write_at(drive->attachment->output, 0, bytes.data, bytes.size);
    return true;
}

struct lw_tape_drive *lw_tape_drive(struct lw_devices *devices, const char *unit,
                                    struct lw_tape_format format) {
    struct lw_attachment *attachment = lw_attachment(devices, LW_TAPE_DRIVE, unit);
    if (!attachment || attachment->device)
        return attachment ? attachment->device : NULL;
    struct lw_tape_drive *drive =
        lw_tape_drive_reading(devices->context, attachment->path, attachment->bytes, format);
    if (drive && attachment->writes) {
        drive->medium = attachment->bytes.size ? drive->medium : format.media[0];
        drive->writable = true;
        drive->attachment = attachment;
        attachment->flush = save_reel;
    }
    attachment->device = drive;
    return drive;
}

static enum lw_transfer pass_block(const struct lw_tape_drive *drive, size_t index,
                                   struct lw_cells *block) {
    bool exists = index < drive->ends.count;
    struct lw_cells passed = exists ? block_at(drive, index) : (struct lw_cells){0};
    if (block)
        *block = passed;
    return !exists ? LW_AT_END : passed.count ? LW_MOVED : LW_AT_MARK;
}

enum lw_transfer lw_drive_read(struct lw_tape_drive *drive, struct lw_cells *block) {
    return pass_block(drive, drive->position < drive->ends.count ? drive->position++ : SIZE_MAX,
                      block);
}

enum lw_transfer lw_drive_read_backward(struct lw_tape_drive *drive, struct lw_cells *block) {
    return pass_block(drive, drive->position ? --drive->position : SIZE_MAX, block);
}

enum lw_transfer lw_drive_write(struct lw_tape_drive *drive, struct lw_cells block) {
    if (!drive->writable) {
        lw_error(drive->context, drive->path,
                 "the program writes on this tape, which can only be read; mount it with "
                 "--update-tape or --new-tape");
        return LW_REFUSED;
    }
    size_t used = start_of(drive, drive->position) / lw_cell_size(drive->shape) +
                  drive->position * LW_GAP_CELLS;
    if (used > LW_REEL_CELLS || block.count > LW_REEL_CELLS - used)
        return LW_AT_END;
    record_block(drive, block);
    if (drive->attachment)
        drive->attachment->changed = true;
    return LW_MOVED;
}

enum lw_transfer lw_drive_write_mark(struct lw_tape_drive *drive) {
    return lw_drive_write(drive, (struct lw_cells){0});
}

void lw_drive_rewind(struct lw_tape_drive *drive) {
    drive->position = 0;
}

size_t lw_drive_position(const struct lw_tape_drive *drive) {
    return drive->position;
}
