/* The DATA_SEGMENT functions. Writable data starts on a new page of memory, at whichever offset in
 * that page wastes least: one that lets the sealed part end on a page, if there is such a part; or
 * else 0, if that saves a page of memory; or else the offset at which the file goes on. */
#include "script/state.h"

uint64_t lw_layout_align_data(struct lw_layout *layout, uint64_t largest_page,
                              uint64_t usual_page) {
    struct data_segment *data = &layout->data;
    uint64_t page_start = lw_align_up(layout->dot, largest_page);
    data->page = lw_max(layout->facts->seals ? largest_page : usual_page, 1);
    uint64_t plain_start = page_start + (layout->dot & (largest_page - 1));
    if (data->is_sealed)
        data->start = plain_start + (data->sealed_start - plain_start) % data->page;
    else if (data->starts_page)
        data->start = page_start + ((layout->dot + usual_page - 1) & (largest_page - usual_page));
    else
        data->start = plain_start;
    data->first = layout->placed_so_far.count;
    return data->start;
}

/* Packs the sections since the start of the data backwards from the end of a page. */
uint64_t lw_layout_end_sealed(struct lw_layout *layout, uint64_t offset, uint64_t address) {
    struct data_segment *data = &layout->data;
    if (!layout->facts->seals || !data->page)
        return address;
    uint64_t start = 0 - offset;
    for (size_t i = layout->placed_so_far.count; i-- > data->first;) {
        const struct lw_section *section = &layout->placed_so_far.items[i]->section;
        start -= lw_room_of(section);
        start -= start % section->align;
    }
    data->is_sealed = true;
    data->sealed_end = lw_align_up(address + offset, data->page);
    lw_layout_update(layout, &data->sealed_start, start, layout->change);
    return data->sealed_end - offset;
}

void lw_layout_end_data(struct lw_layout *layout, uint64_t address) {
    struct data_segment *data = &layout->data;
    /* Sizes are not known in the first pass; and the choice stays, or it could go to and fro. */
    if (!data->page || data->is_sealed || data->starts_page || layout->pass < 3)
        return;
    uint64_t before = (0 - data->start) % data->page;
    uint64_t after = address % data->page;
    data->starts_page = before && after && data->start / data->page != address / data->page &&
                        before + after <= data->page;
    layout->has_changed |= data->starts_page;
}

struct lw_range lw_layout_sealed(const struct lw_layout *layout) {
    const struct data_segment *data = &layout->data;
    return data->is_sealed ? (struct lw_range){data->start, data->sealed_end - data->start}
                           : (struct lw_range){0};
}
