/* Where the cells of a section go, once some pieces or cuts have been dropped from it. */
#include "link/passes.h"

void lw_pack_pieces(struct lw_section *section, uint64_t alignment) {
    struct lw_section_details *details = section->details;
    uint64_t size = 0;
    for (struct lw_piece *piece = details->pieces; piece < details->pieces + details->piece_count;
         piece++) {
        if (piece->kept)
            size = lw_align_up(size, alignment);
        /* A dropped piece that nothing stands for is an empty place in its own section. */
        if (piece->kept || !piece->home) {
            piece->home = section;
            piece->output = (uint32_t)size;
        } else {
            piece->output = UINT32_MAX;
        }
        size += piece->kept ? piece->size : 0;
    }
    section->size = size;
}

void lw_redirect_pieces(struct lw_section *section) {
    struct lw_section_details *details = section->details;
    for (struct lw_piece *piece = details->pieces; piece < details->pieces + details->piece_count;
         piece++) {
        if (piece->output == UINT32_MAX) {
            piece->output = piece->home->details->pieces[piece->subject].output;
            piece->redirected = true;
        }
    }
}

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
