/* Where the cells of a section go, once some pieces or cuts have been dropped from it. */
#include "link/passes.h"

uint64_t lw_address_in(const struct lw_section *section, uint64_t offset) {
    if (!section->details)
        return section->address + offset;
    const struct lw_reshaping *reshaping = section->details->reshaping;
    if (!section->details->piece_count)
        return section->address +
               (reshaping ? lw_offset_after_cuts(&reshaping->cuts, offset) : offset);
    const struct lw_piece *piece = lw_piece_at(section, lw_max(offset, 0));
    uint64_t inside = piece->kept || piece->redirected ? offset - piece->offset : 0;
    return piece->home->address + piece->output + inside;
}

uint64_t lw_size_in(const struct lw_section *section, const struct lw_symbol *symbol) {
    return lw_reshaping_of(section) ? lw_address_in(section, symbol->value + symbol->size) -
                                          lw_address_in(section, symbol->value)
                                    : symbol->size;
}
