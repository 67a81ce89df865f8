/* Where a job runs. The linkage editor and the supervisor take the same options for it, and must
 * agree on what follows from them. */
#ifndef LW_LOADERS_DOS_YES_PARTITIONS_H
#define LW_LOADERS_DOS_YES_PARTITIONS_H

#include "base/text.h"

/* In rising order of address. */
enum lw_dos_partition { LW_DOS_BG, LW_DOS_F2, LW_DOS_F1, LW_DOS_PARTITIONS };

enum {
    LW_DOS_SAVE_AREA = 120,
    LW_DOS_DOUBLEWORD = 8,
    LW_DOS_MOST_STORAGE = 1 << 24,
};

struct lw_dos_system {
    uint32_t starts[LW_DOS_PARTITIONS];
    enum lw_dos_partition partition;
    uint32_t label_area;
};

/* BG at 0x6000, F2 at 0x40000 and F1 at 0x60000; a job in BG, with no label area. */
struct lw_dos_system lw_dos_usual_system(void);

const char *lw_dos_partition_name(enum lw_dos_partition partition);

/* Decimal, 0x, 0o, X'hex' or a count of K. False if it is none of them, or exceeds storage. */
bool lw_dos_parse_amount(struct lw_text text, uint32_t *amount);

/* "NAME" or "NAME@ADDRESS", which is a multiple of 8: chooses the job's partition. */
bool lw_dos_choose_partition(struct lw_dos_system *system, const char *text);

/* "TAPE" or "NSD(n)", as on the LBLTYP statement: sets the length of the label area. */
bool lw_dos_choose_labels(struct lw_dos_system *system, const char *text);

/* Where programs start: past the save area, which BG has inside the supervisor, and the labels. */
uint32_t lw_dos_program_start(const struct lw_dos_system *system);

#endif
