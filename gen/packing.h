/* What records and formats share: where the fields of a `packed` group lie in its word. */
#ifndef GEN_PACKING_H
#define GEN_PACKING_H

#include "gen/value.h"

struct packed_member {
    const struct member *member;
    unsigned shift, width;
};

struct packing {
    unsigned width;
    LW_VECTOR(struct packed_member) members;
};

/* Reports bits that no field, or more than one, accounts for. False if the width is not known. */
bool lay_out_packed(struct generator *generator, const struct member *group,
                    struct packing *packing);

/* The width of a number field or of a piece; 0 after a report. */
unsigned member_width(struct generator *generator, const struct member *member);

/* On a little-endian machine, reports a field that straddles cells without filling them. */
void check_cell_order(struct generator *generator, struct lw_position position, unsigned cell,
                      uint64_t start, unsigned width);

/* The enum of `as NAME`, or NULL; `relocation` gives NULL with `is_rule` set. */
const struct declaration *member_names(struct generator *generator, const struct member *member,
                                       bool *is_rule);

#endif
