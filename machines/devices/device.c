#include "machines/devices/device.h"

#include <strings.h>

struct lw_attachment *lw_attachment(const struct lw_devices *devices, enum lw_device_kind kind,
                                    const char *unit) {
    for (size_t i = 0; i < devices->attachments.count; i++) {
        struct lw_attachment *attachment = devices->attachments.items[i];
        if (attachment->kind == kind && strcasecmp(attachment->unit, unit) == 0)
            return attachment;
    }
    return NULL;
}

struct lw_attachment *lw_attach(struct lw_devices *devices, struct lw_attachment attachment) {
    struct lw_arena *arena = &devices->context->arena;
    struct lw_attachment *kept = lw_duplicate(arena, &attachment, 1, sizeof attachment);
    LW_PUSH(arena, &devices->attachments, kept);
    return kept;
}

static bool open_attachment(struct lw_context *context, struct lw_attachment *attachment) {
    if (attachment->reads && !lw_map_file(context, attachment->path, &attachment->bytes))
        return false;
    if (!attachment->writes)
        return true;
    attachment->replaces = lw_is_ordinary_file(attachment->path);
    attachment->output = lw_output_open(context, attachment->path, false);
    return attachment->output != NULL;
}

bool lw_open_devices(struct lw_devices *devices) {
    bool opened = true;
    for (size_t i = 0; i < devices->attachments.count; i++)
        opened &= open_attachment(devices->context, devices->attachments.items[i]);
    return opened;
}

static bool close_attachment(struct lw_context *context, struct lw_attachment *attachment,
                             bool succeeded) {
    bool has_contents = attachment->reads ? attachment->changed : succeeded || attachment->device;
    bool kept = has_contents && (succeeded || !attachment->replaces);
    bool flushed = !kept || !attachment->flush || attachment->flush(attachment->device);
    if (kept && flushed && attachment->output)
        return lw_output_commit(context, attachment->output);
    lw_output_discard(attachment->output);
    return flushed;
}

bool lw_close_devices(struct lw_devices *devices, bool succeeded) {
    bool closed = true;
    for (size_t i = 0; i < devices->attachments.count; i++)
        closed &= close_attachment(devices->context, devices->attachments.items[i], succeeded);
    return closed;
}
