#include "machines/dos-yes/units.h"

#include "base/card_text.h"
#include "machines/devices/printer.h"
#include "machines/devices/reader.h"

enum { LAST_PROGRAMMER_UNIT = 221, PRINT_POSITIONS = 132, TOP_OF_PAGE = 1 };

bool lw_dos_has_unit(enum lw_device_kind kind, const char *unit) {
    uint64_t number = 0;
    if (kind != LW_CARD_READER && kind != LW_CARD_PUNCH && kind != LW_PRINTER)
        return false;
    return !*unit ||
           (strlen(unit) == strlen("SYS000") && strncmp(unit, "SYS", 3) == 0 &&
            lw_parse_digits(lw_text_of(unit + 3), 10, &number) && number <= LAST_PROGRAMMER_UNIT);
}

static void connect(struct lw_devices *devices, const char *attachment, struct lw_dos_unit *unit) {
    unit->record_size = LW_CARD_COLUMNS;
    if (unit->kind == LW_CARD_READER) {
        unit->reader = lw_card_reader(devices, attachment);
    } else if (unit->kind == LW_CARD_PUNCH) {
        unit->printer = lw_card_punch(devices, attachment);
    } else if (unit->kind == LW_PRINTER) {
        unit->printer = lw_printer(devices, attachment);
        unit->record_size = PRINT_POSITIONS;
    } else {
        unit->reader = lw_keyboard(devices);
        unit->printer = lw_typewriter(devices);
        unit->record_size = LW_DOS_LONGEST_RECORD;
    }
}

static bool find_system_unit(const struct lw_dos_supervisor *supervisor, unsigned number,
                             struct lw_dos_unit *unit) {
    static const struct lw_dos_unit units[] = {
        [DOS_YES_SYSRDR] = {"SYSRDR", LW_CARD_READER, .heeds_delimiters = true},
        [DOS_YES_SYSIPT] = {"SYSIPT", LW_CARD_READER, .heeds_delimiters = true},
        [DOS_YES_SYSPCH] = {.name = "SYSPCH", .kind = LW_CARD_PUNCH},
        [DOS_YES_SYSLST] = {.name = "SYSLST", .kind = LW_PRINTER},
        [DOS_YES_SYSLOG] = {.name = "SYSLOG", .kind = LW_TYPEWRITER},
    };
    if (number >= LW_COUNT(units))
        return lw_dos_cancel(
            supervisor, "the CCB names system unit %u; there are 0 (SYSRDR) to 4 (SYSLOG)", number);
    *unit = units[number];
    connect(supervisor->job->devices, "", unit);
    return unit->reader || unit->printer ||
           lw_dos_cancel(supervisor, "%s is not assigned; give %s FILE", unit->name,
                         unit->kind == LW_CARD_READER ? "--reader" : "--punch");
}

static bool find_programmer_unit(const struct lw_dos_supervisor *supervisor, unsigned number,
                                 struct lw_dos_unit *unit) {
    static const enum lw_device_kind kinds[] = {LW_CARD_READER, LW_CARD_PUNCH, LW_PRINTER};
    struct lw_devices *devices = supervisor->job->devices;
    size_t assigned = 0;
    *unit = (struct lw_dos_unit){0};
    (void)snprintf(unit->name, sizeof unit->name, "SYS%03u", number & UINT8_MAX);
    for (size_t i = 0; i < LW_COUNT(kinds); i++) {
        if (lw_attachment(devices, kinds[i], unit->name)) {
            unit->kind = kinds[i];
            assigned++;
        }
    }
    if (assigned != 1)
        return lw_dos_cancel(supervisor,
                             "%s is %s; give one of --reader, --punch and --printer %s=FILE",
                             unit->name, assigned ? "assigned twice" : "not assigned", unit->name);
    connect(devices, unit->name, unit);
    return true;
}

bool lw_dos_find_unit(struct lw_dos_supervisor *supervisor, unsigned unit_class, unsigned number,
                      struct lw_dos_unit *unit) {
    if (unit_class >= LW_DOS_UNIT_CLASSES)
        return lw_dos_cancel(supervisor,
                             "the CCB names unit class %u; there are 0 (system) and 1 (programmer)",
                             unit_class);
    bool found = unit_class == DOS_YES_SYSTEM_UNITS
                     ? find_system_unit(supervisor, number, unit)
                     : find_programmer_unit(supervisor, number, unit);
    unit->at_end = &supervisor->at_end[unit_class][number];
    return found;
}

static bool is_delimiter(const struct lw_charset *charset, const uint8_t *card) {
    uint32_t second = lw_charset_character(charset, card[1]);
    return lw_charset_character(charset, card[0]) == '/' && (second == '*' || second == '&');
}

/* The end of the host's file is told once. A program that reads on would never stop. */
bool lw_dos_read_record(const struct lw_dos_supervisor *supervisor, const struct lw_dos_unit *unit,
                        struct lw_dos_record *record) {
    size_t typed = 0;
    enum lw_transfer result = lw_read_line(unit->reader, record->codes, unit->record_size, &typed);
    if (result == LW_REFUSED)
        return false;
    if (result == LW_MOVED) {
        record->size = unit->kind == LW_TYPEWRITER ? typed : unit->record_size;
        record->ends_file =
            unit->heeds_delimiters && is_delimiter(supervisor->job->target->charset, record->codes);
        return true;
    }
    if (*unit->at_end)
        return lw_dos_cancel(supervisor, "the program reads past the end of %s", unit->name);
    *unit->at_end = true;
    record->size = 0;
    record->ends_file = true;
    return true;
}

/* The carriage tape has a hole only for the top of the page; a skip to another moves one line. */
void lw_dos_move_paper(const struct lw_dos_unit *unit, const uint8_t *command) {
    unsigned amount = (unsigned)dos_yes_get_printer_command_amount(command, 0);
    if (!dos_yes_get_printer_command_to_channel(command, 0))
        lw_feed_lines(unit->printer, amount);
    else if (amount == TOP_OF_PAGE)
        lw_new_page(unit->printer);
    else
        lw_feed_lines(unit->printer, 1);
}

bool lw_dos_write_record(const struct lw_dos_unit *unit, const uint8_t *command,
                         const struct lw_dos_record *record) {
    if (unit->kind == LW_CARD_PUNCH)
        return lw_punch_card(unit->printer, record->codes, record->size) == LW_MOVED;
    lw_print(unit->printer, record->codes, record->size);
    if (unit->kind == LW_PRINTER)
        lw_dos_move_paper(unit, command);
    else if (dos_yes_get_console_command_ends_line(command, 0))
        lw_feed_lines(unit->printer, 1);
    return true;
}
