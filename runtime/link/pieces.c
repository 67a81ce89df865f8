/* Sections in pieces: where each piece goes once some have been dropped. */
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
    if (!lw_piece_count(section))
        return section->address + offset;
    const struct lw_piece *piece = lw_piece_at(section, lw_max(offset, 0));
    uint64_t inside = piece->kept || piece->redirected ? offset - piece->offset : 0;
    return piece->home->address + piece->output + inside;
}
