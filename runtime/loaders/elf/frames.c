/* The call frames that exceptions unwind through: their end mark, and the sorted index that lets
 * the unwinder find a function's frame by bisection. */
#include "loaders/elf/elf.h"

#include <stdlib.h>

struct frame {
    uint64_t function, address;
};

static bool is_frame(const struct lw_piece *piece) {
    return piece->kind == LW_PIECE_ANNEX && piece->kept && piece->subject;
}

static size_t count_frames(const struct lw_output *frames) {
    size_t count = 0;
    for (size_t i = 0; i < frames->parts.count; i++) {
        const struct lw_section *part = frames->parts.items[i];
        for (size_t k = 0; k < lw_piece_count(part); k++)
            count += is_frame(&part->details->pieces[k]);
    }
    return count;
}

static void append(struct lw_link *link, struct lw_output *output, struct lw_section *section) {
    lw_output_add(link, output ? output : lw_link_add_output(link, section->name), section);
}

bool lw_elf_add_frame_sections(struct lw_elf *elf) {
    struct lw_link *link = elf->link;
    struct lw_output *frames = lw_link_find_output(link, ".eh_frame");
    if (!frames || frames->section.unloaded)
        return true;
    const struct lw_template *end = lw_elf_template(elf, "frames_end");
    uint8_t *cells = NULL;
    if (!end)
        return false;
    append(link, frames, lw_elf_add_section(elf, end, 0, &cells));
    elf->frame_count = count_frames(frames);
    if (!lw_link_fill_template(link, end, cells, 0, NULL))
        return false;
    if (!elf->options.frame_index)
        return true;

    const struct lw_template *header = lw_elf_template(elf, "frame_index_header");
    const struct lw_template *entry = lw_elf_template(elf, "frame_index_entry");
    if (!header || !entry)
        return false;
    elf->frame_index =
        lw_elf_add_section(elf, header, elf->frame_count * entry->size, &elf->frame_index_cells);
    append(link, NULL, elf->frame_index);
    return true;
}

static int compare_frames(const void *left, const void *right) {
    const struct frame *a = left;
    const struct frame *b = right;
    if (a->function != b->function)
        return a->function < b->function ? -1 : 1;
    return (a->address > b->address) - (a->address < b->address);
}

static struct frame *sorted_frames(const struct lw_elf *elf, const struct lw_output *output) {
    struct frame *frames =
        LW_NEW_ARRAY(&elf->link->context->arena, struct frame, elf->frame_count + 1);
    size_t count = 0;
    for (size_t i = 0; i < output->parts.count; i++) {
        const struct lw_section *part = output->parts.items[i];
        for (size_t k = 0; k < lw_piece_count(part); k++) {
            const struct lw_piece *piece = &part->details->pieces[k];
            if (is_frame(piece))
                frames[count++] = (struct frame){
                    lw_address_in(&part->module->sections[piece->subject], piece->subject_offset),
                    piece->home->address + piece->output};
        }
    }
    qsort(frames, count, sizeof frames[0], compare_frames);
    return frames;
}

bool lw_elf_fill_frame_index(struct lw_elf *elf) {
    struct lw_link *link = elf->link;
    if (!elf->frame_index)
        return true;
    const struct lw_output *output = lw_link_find_output(link, ".eh_frame");
    const struct lw_template *header = lw_elf_template(elf, "frame_index_header");
    const struct lw_template *entry = lw_elf_template(elf, "frame_index_entry");
    const struct frame *frames = sorted_frames(elf, output);
    uint64_t index = elf->frame_index->address;
    bool filled = lw_link_fill_template(link, header, elf->frame_index_cells, index,
                                        (uint64_t[]){output->section.address, elf->frame_count});
    for (size_t i = 0; filled && i < elf->frame_count; i++) {
        uint64_t offset = header->size + i * entry->size;
        filled = lw_link_fill_template(link, entry, elf->frame_index_cells + offset, index + offset,
                                       (uint64_t[]){index, frames[i].function, frames[i].address});
    }
    return filled;
}
