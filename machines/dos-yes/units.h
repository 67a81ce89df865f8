/* Logical units, and the unit-record devices that they are assigned to. */
#ifndef LW_MACHINES_DOS_YES_UNITS_H
#define LW_MACHINES_DOS_YES_UNITS_H

#include "machines/dos-yes/supervisor.h"

enum { LW_DOS_LONGEST_RECORD = 256 };

struct lw_dos_unit {
    char name[sizeof "SYS000"];
    enum lw_device_kind kind; /* LW_TYPEWRITER is the console, which has a keyboard too */
    struct lw_line_reader *reader;
    struct lw_printer *printer;
    size_t record_size;    /* the most that one command moves */
    bool heeds_delimiters; /* a card that ends the data or the job is its end of file */
    bool *at_end;
};

struct lw_dos_record {
    uint8_t codes[LW_DOS_LONGEST_RECORD];
    size_t size;
    bool ends_file;
};

bool lw_dos_has_unit(enum lw_device_kind kind, const char *unit);

/* A function below that returns false has cancelled the job. */

bool lw_dos_find_unit(struct lw_dos_supervisor *supervisor, unsigned unit_class, unsigned number,
                      struct lw_dos_unit *unit);

/* The unit must have a reader. */
bool lw_dos_read_record(const struct lw_dos_supervisor *supervisor, const struct lw_dos_unit *unit,
                        struct lw_dos_record *record);

/* The unit must have a printer. `command` points at the command of a CCW. */
bool lw_dos_write_record(const struct lw_dos_unit *unit, const uint8_t *command,
                         const struct lw_dos_record *record);
void lw_dos_move_paper(const struct lw_dos_unit *unit, const uint8_t *command);

#endif
