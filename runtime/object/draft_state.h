/* The module that is being read. Its arrays are used again for the next one, so that reading a
 * module touches no more fresh memory than the finished module needs. */
#ifndef LW_OBJECT_DRAFT_STATE_H
#define LW_OBJECT_DRAFT_STATE_H

#include "object/draft.h"

struct lw_pending_fixup {
    struct lw_fixup fixup;
    uint32_t section;
};

struct lw_pending_run {
    struct lw_range range;
    uint32_t section;
};

struct lw_draft {
    struct lw_module module; /* its arrays are those below */
    LW_VECTOR(struct lw_section) sections;
    LW_VECTOR(struct lw_symbol) symbols;
    LW_VECTOR(struct lw_group) groups;
    LW_VECTOR(struct lw_segment) segments;
    LW_VECTOR(struct lw_property) properties;
    LW_VECTOR(struct lw_pending_fixup) fixups;
    LW_VECTOR(struct lw_pending_run) runs;
    LW_VECTOR(struct lw_piece) pieces; /* of `cut_section` */
    uint32_t cut_section;
    struct lw_table capacities; /* of the sections whose cells are the draft's own to change */
};

/* The draft of the module in hand; fails if the run is not reading one. */
struct lw_draft *lw_draft_of(struct lw_run *run, lw_line line);

void lw_close_pieces(struct lw_run *run, struct lw_draft *draft);

/* Each fails if the item contradicts itself or the rest of the module. */
void lw_check_section(struct lw_run *run, lw_line line, const struct lw_section *section);
void lw_check_symbol(struct lw_run *run, lw_line line, const struct lw_symbol *symbol);

#endif
