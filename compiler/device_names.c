/* The names that a program has for the machine's devices and sense flip-flops. */
#include "compiler/compiler.h"

/* The first name of each unit is lw-run's. */
static const struct {
    const char *name;
    unsigned number;
} devices[] = {
    {"CDR", MOBIDIC_CDR},
    {"CARD-READER", MOBIDIC_CDR},
    {"READER", MOBIDIC_CDR},
    {"CDP", MOBIDIC_CDP},
    {"CARD-PUNCH", MOBIDIC_CDP},
    {"PUNCH", MOBIDIC_CDP},
    {"PTR", MOBIDIC_PTR},
    {"PAPER-TAPE-READER", MOBIDIC_PTR},
    {"PTP", MOBIDIC_PTP},
    {"PAPER-TAPE-PUNCH", MOBIDIC_PTP},
    {"LPR", MOBIDIC_LPR},
    {"LINE-PRINTER", MOBIDIC_LPR},
    {"PRINTER", MOBIDIC_LPR},
    {"FLX", MOBIDIC_FLX},
    {"FLEXOWRITER", MOBIDIC_FLX},
    {"CONSOLE", MOBIDIC_FLX},
    {"KEYBOARD", MOBIDIC_FLX},
    {"DISPLAY", MOBIDIC_FLX},
    {"SYSIN", MOBIDIC_FLX},
    {"SYSOUT", MOBIDIC_FLX},
    {"TAPE", DEVICE_ANY_TAPE},
    {"WSR", DEVICE_WORD_SWITCHES},
    {"WORD-SWITCH-REGISTER", DEVICE_WORD_SWITCHES},
    {"ACCUMULATOR", DEVICE_ACCUMULATOR},
    {"TOP-OF-PAGE", DEVICE_NEW_PAGE},
    {"C01", DEVICE_NEW_PAGE},
};

static bool is_numbered(struct lw_text name, struct lw_text stem, unsigned most, unsigned *number) {
    uint64_t value = 0;
    if (!lw_text_starts(name, stem) ||
        !lw_parse_digits((struct lw_text){name.data + stem.size, name.size - stem.size}, 10,
                         &value))
        return false;
    *number = (unsigned)value;
    return value >= 1 && value <= most;
}

bool cobol_find_device(struct lw_text name, enum item_kind *kind, unsigned *number) {
    *kind = ITEM_SWITCH;
    if (is_numbered(name, LW_TEXT("SFF"), MOBIDIC_SFF16, number) ||
        is_numbered(name, LW_TEXT("SWITCH-"), MOBIDIC_SFF16, number))
        return true;
    *kind = ITEM_DEVICE;
    for (size_t i = 0; i < LW_COUNT(devices); i++) {
        *number = devices[i].number;
        if (lw_text_is(name, devices[i].name))
            return true;
    }
    return is_numbered(name, LW_TEXT("TAPE-"), MOBIDIC_CDR - 1, number);
}

const char *cobol_unit_name(struct compiler *compiler, unsigned unit) {
    for (size_t i = 0; i < LW_COUNT(devices); i++)
        if (devices[i].number == unit)
            return devices[i].name;
    return lw_format(compiler->arena, "TAPE-%u", unit);
}
