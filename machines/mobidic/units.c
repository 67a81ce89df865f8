/* From the units on the command line to device numbers. */
#include "machines/devices/paper_tape.h"
#include "machines/devices/printer.h"
#include "machines/devices/reader.h"
#include "machines/devices/tape_drive.h"
#include "machines/mobidic/computer.h"

#include <stdlib.h>

enum { NO_DEVICE = MOBIDIC_DEVICES };

static const char *const names[MOBIDIC_DEVICES] = {
    [MOBIDIC_CDR] = "CDR", [MOBIDIC_CDP] = "CDP", [MOBIDIC_PTR] = "PTR",
    [MOBIDIC_PTP] = "PTP", [MOBIDIC_LPR] = "LPR", [MOBIDIC_FLX] = "FLX",
};

static const unsigned usual_devices[] = {
    [LW_CARD_READER] = MOBIDIC_CDR, [LW_CARD_PUNCH] = MOBIDIC_CDP,   [LW_PRINTER] = MOBIDIC_LPR,
    [LW_TAPE_DRIVE] = NO_DEVICE,    [LW_PAPER_READER] = MOBIDIC_PTR, [LW_PAPER_PUNCH] = MOBIDIC_PTP,
    [LW_KEYBOARD] = MOBIDIC_FLX,    [LW_TYPEWRITER] = MOBIDIC_FLX,
};

static unsigned device_of(enum lw_device_kind kind, const char *unit) {
    if (!*unit)
        return usual_devices[kind];
    for (unsigned device = 0; device < MOBIDIC_DEVICES; device++)
        if (names[device] && strcmp(names[device], unit) == 0)
            return device;
    char *end = NULL;
    unsigned long number = strtoul(unit, &end, 10);
    return !*end && number > MOBIDIC_SYS && number < MOBIDIC_CDR ? (unsigned)number : NO_DEVICE;
}

bool lw_mobidic_has_unit(enum lw_device_kind kind, const char *unit) {
    return device_of(kind, unit) != NO_DEVICE;
}

const char *lw_mobidic_unit_name(struct lw_arena *arena, unsigned device) {
    return names[device] ? names[device] : lw_format(arena, "%u", device);
}

static bool is_taken(const struct mobidic_unit *unit, enum lw_device_kind kind, unsigned device) {
    if (unit->drive || unit->paper_reader || unit->paper_punch)
        return true;
    if (device == MOBIDIC_FLX && (kind == LW_KEYBOARD || kind == LW_CARD_READER))
        return unit->reader;
    if (device == MOBIDIC_FLX && (kind == LW_TYPEWRITER || kind == LW_PRINTER))
        return unit->printer;
    return unit->reader || unit->printer;
}

static struct lw_tape_format format_for(const struct lw_target *target, unsigned device) {
    const char *kind = device == MOBIDIC_CDP ? "image" : "reel";
    return (struct lw_tape_format){lw_target_file_kind(target, kind)->media, target->shape};
}

static bool bind_unit(struct mobidic_computer *computer, const struct lw_attachment *attachment) {
    struct lw_job *job = computer->job;
    unsigned device = device_of(attachment->kind, attachment->unit);
    struct mobidic_unit *unit = &computer->units[device];
    if (is_taken(unit, attachment->kind, device))
        return lw_error(job->context, attachment->path, "unit %s already has a file",
                        lw_mobidic_unit_name(&job->context->arena, device));
    switch (attachment->kind) {
    case LW_CARD_READER:
        return (unit->reader = lw_card_reader(job->devices, attachment->unit));
    case LW_KEYBOARD:
        return (unit->reader = lw_keyboard(job->devices));
    case LW_CARD_PUNCH:
        return (unit->printer = lw_card_punch(job->devices, attachment->unit));
    case LW_PRINTER:
        return (unit->printer = lw_printer(job->devices, attachment->unit));
    case LW_TYPEWRITER:
        return (unit->printer = lw_typewriter(job->devices));
    case LW_PAPER_READER:
        return (unit->paper_reader = lw_paper_reader(job->devices, attachment->unit));
    case LW_PAPER_PUNCH:
        return (unit->paper_punch = lw_paper_punch(job->devices, attachment->unit));
    default:
        return (unit->drive =
                    lw_tape_drive(job->devices, attachment->unit, format_for(job->target, device)));
    }
}

bool lw_mobidic_bind_units(struct mobidic_computer *computer) {
    struct lw_devices *devices = computer->job->devices;
    for (size_t i = 0; i < devices->attachments.count; i++)
        if (!bind_unit(computer, devices->attachments.items[i]))
            return false;
    struct mobidic_unit *printer = &computer->units[MOBIDIC_LPR];
    struct mobidic_unit *flexowriter = &computer->units[MOBIDIC_FLX];
    if (!is_taken(printer, LW_PRINTER, MOBIDIC_LPR))
        printer->printer = lw_printer(devices, "");
    if (!is_taken(flexowriter, LW_KEYBOARD, MOBIDIC_FLX))
        flexowriter->reader = lw_keyboard(devices);
    if (!is_taken(flexowriter, LW_TYPEWRITER, MOBIDIC_FLX))
        flexowriter->printer = lw_typewriter(devices);
    return true;
}
