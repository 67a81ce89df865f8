/* The host files that the user attached to a machine: all that an emulated program can reach.
 *
 * A unit is known by its kind and a name of the machine's choosing, such as "3" or "SYS004"; ""
 * is the one that the user gave without a name. Asking for a unit again gives the same device. */
#ifndef LW_MACHINES_DEVICES_DEVICE_H
#define LW_MACHINES_DEVICES_DEVICE_H

#include "base/file.h"
#include "object/charset.h"

enum lw_device_kind {
    LW_CARD_READER,  /* --reader */
    LW_CARD_PUNCH,   /* --punch */
    LW_PRINTER,      /* --printer */
    LW_TAPE_DRIVE,   /* --tape, --new-tape, --update-tape */
    LW_PAPER_READER, /* --paper-reader */
    LW_PAPER_PUNCH,  /* --paper-punch */
    LW_KEYBOARD,     /* --console */
    LW_TYPEWRITER,   /* --console-log */
};

enum lw_transfer {
    LW_MOVED,
    LW_AT_MARK, /* a tape mark was passed */
    LW_AT_END,  /* nothing more to read, or no room to write; going backwards, the load point */
    LW_REFUSED, /* an error has been reported, and the run should stop */
};

struct lw_attachment {
    enum lw_device_kind kind;
    const char *unit;
    const char *path;
    bool reads, writes;

    /* Set by lw_open_devices. */
    struct lw_bytes bytes;
    struct lw_output_file *output;
    bool replaces; /* the output's name is taken */

    /* Set by the device on first use. `flush` puts what it still holds into the output. */
    void *device;
    bool (*flush)(void *device);
    bool changed; /* a file that is both read and written is saved only then */
};

struct lw_devices {
    struct lw_context *context;
    const struct lw_charset *charset;
    LW_VECTOR(struct lw_attachment *) attachments;
};

/* NULL if the user attached nothing there. The letter case of `unit` does not matter. */
struct lw_attachment *lw_attachment(const struct lw_devices *devices, enum lw_device_kind kind,
                                    const char *unit);

/* ---- For the frame ---- */

struct lw_attachment *lw_attach(struct lw_devices *devices, struct lw_attachment attachment);

/* Maps the inputs and opens the outputs. Reports a failure. */
bool lw_open_devices(struct lw_devices *devices);

/* Commits the outputs; after a run that failed, only those that replace no file. Reports a
 * failure. */
bool lw_close_devices(struct lw_devices *devices, bool succeeded);

#endif
