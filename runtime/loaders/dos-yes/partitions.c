#include "loaders/dos-yes/partitions.h"

#include "base/cells.h"

enum { KILOBYTE = 1024, TAPE_LABELS = 80, DISK_LABELS = 84, EXTENT_SIZE = 20, MOST_EXTENTS = 255 };

struct lw_dos_system lw_dos_usual_system(void) {
    return (struct lw_dos_system){
        .starts = {[LW_DOS_BG] = 0x6000, [LW_DOS_F2] = 0x40000, [LW_DOS_F1] = 0x60000}};
}

const char *lw_dos_partition_name(enum lw_dos_partition partition) {
    return partition == LW_DOS_BG ? "BG" : partition == LW_DOS_F2 ? "F2" : "F1";
}

static bool partition_named(struct lw_text name, enum lw_dos_partition *partition) {
    for (enum lw_dos_partition each = LW_DOS_BG; each < LW_DOS_PARTITIONS; each++) {
        if (lw_text_is_word(name, lw_dos_partition_name(each))) {
            *partition = each;
            return true;
        }
    }
    return false;
}

/* Removes `before` and `after` from the two ends of the text, if both are there. */
static bool unwrap(struct lw_text *text, const char *before, const char *after) {
    size_t head = strlen(before);
    size_t tail = strlen(after);
    if (text->size < head + tail || !lw_text_is_word((struct lw_text){text->data, head}, before) ||
        !lw_text_is_word((struct lw_text){text->data + text->size - tail, tail}, after))
        return false;
    *text = (struct lw_text){text->data + head, text->size - head - tail};
    return true;
}

bool lw_dos_parse_amount(struct lw_text text, uint32_t *amount) {
    uint64_t value = 0;
    uint32_t unit = unwrap(&text, "", "K") ? KILOBYTE : 1;
    bool parsed = unwrap(&text, "X'", "'") || unwrap(&text, "0X", "")
                      ? lw_parse_digits(text, 16, &value)
                      : lw_parse_number(text, &value);
    if (!parsed || value > LW_DOS_MOST_STORAGE / unit)
        return false;
    *amount = (uint32_t)value * unit;
    return true;
}

bool lw_dos_choose_partition(struct lw_dos_system *system, const char *text) {
    size_t length = strcspn(text, "@");
    if (!partition_named((struct lw_text){text, length}, &system->partition))
        return false;
    if (!text[length])
        return true;
    uint32_t *start = &system->starts[system->partition];
    return lw_dos_parse_amount(lw_text_of(text + length + 1), start) &&
           *start % LW_DOS_DOUBLEWORD == 0 && *start < LW_DOS_MOST_STORAGE;
}

bool lw_dos_choose_labels(struct lw_dos_system *system, const char *text) {
    struct lw_text kind = lw_text_of(text);
    uint64_t extents = 0;
    if (lw_text_is_word(kind, "TAPE"))
        system->label_area = TAPE_LABELS;
    else if (unwrap(&kind, "NSD(", ")") && lw_parse_digits(kind, 10, &extents) && extents >= 1 &&
             extents <= MOST_EXTENTS)
        system->label_area =
            (uint32_t)lw_align_up(DISK_LABELS + EXTENT_SIZE * extents, LW_DOS_DOUBLEWORD);
    else
        return false;
    return true;
}

uint32_t lw_dos_program_start(const struct lw_dos_system *system) {
    uint32_t save_area = system->partition == LW_DOS_BG ? 0 : LW_DOS_SAVE_AREA;
    return system->starts[system->partition] + save_area + system->label_area;
}
