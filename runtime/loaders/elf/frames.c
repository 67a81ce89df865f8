/* The call frames that exceptions unwind through: their end mark, and the sorted index that lets
 * the unwinder find a function's frame by bisection. */
#include "loaders/elf/elf.h"

#include <stdlib.h>

struct frame {
    uint64_t function, address;
};

bool lw_elf_is_frame(const struct lw_piece *piece) {
    return piece->kind == LW_PIECE_ASSOCIATED && piece->kept && piece->subject;
}

static size_t count_frames(const struct lw_sections *frames) {
    size_t count = 0;
    for (size_t i = 0; i < frames->count; i++) {
        const struct lw_section *part = frames->items[i];
        for (size_t k = 0; k < lw_piece_count(part); k++)
            count += lw_elf_is_frame(&part->details->pieces[k]);
    }
    return count;
}

/* A script may put them in any output, or in several. */
static void find_frames(struct lw_elf *elf) {
    struct lw_link *link = elf->link;
    const struct lw_output *output = lw_link_find_output(link, ".eh_frame");
    if (!elf->is_arranged && output && !output->section.unloaded)
        for (size_t i = 0; i < output->parts.count; i++)
            LW_PUSH(&link->context->arena, &elf->frames, output->parts.items[i]);
    for (size_t m = 0; elf->is_arranged && m < link->modules.count; m++) {
        for (uint32_t i = 1; i < link->modules.items[m]->section_count; i++) {
            struct lw_section *section = &link->modules.items[m]->sections[i];
            if (!section->discarded && !section->unloaded && lw_text_is(section->name, ".eh_frame"))
                LW_PUSH(&link->context->arena, &elf->frames, section);
        }
    }
}

/* Start-up code that needs an end mark brings one, which trimming has dropped. */
static const struct lw_section *last_with_end_mark(const struct lw_sections *frames) {
    for (size_t i = frames->count; i-- > 0;) {
        size_t count = lw_piece_count(frames->items[i]);
        if (count && frames->items[i]->details->pieces[count - 1].kind == LW_PIECE_PADDING)
            return frames->items[i];
    }
    return NULL;
}

static struct lw_section *add(struct lw_elf *elf, const struct lw_template *template,
                              uint64_t extra, uint8_t **cells) {
    struct lw_link *link = elf->link;
    struct lw_section *section = lw_elf_add_section(elf, template, extra, cells);
    struct lw_output *output = lw_names_get(&link->outputs_by_name, section->name);
    if (!elf->is_arranged)
        lw_output_add(link, output ? output : lw_link_add_output(link, section->name), section);
    return section;
}

/* A script finds the mark under the name of the file that brought it, if any. */
static bool add_end_mark(struct lw_elf *elf, const struct lw_section *original) {
    const struct lw_template *end = lw_elf_template(elf, "frames_end");
    uint8_t *cells = NULL;
    if (!end || lw_layout_discards(elf->layout, end->section.name))
        return end != NULL;
    struct lw_section *mark = add(elf, end, 0, &cells);
    if (original && elf->is_users_layout)
        mark->module->path = original->module->path;
    return lw_link_fill_template(elf->link, end, cells, 0, NULL);
}

static bool add_index(struct lw_elf *elf) {
    const struct lw_template *header = lw_elf_template(elf, "frame_index_header");
    const struct lw_template *entry = lw_elf_template(elf, "frame_index_entry");
    if (!header || !entry)
        return false;
    elf->frame_count = count_frames(&elf->frames);
    if (!lw_layout_discards(elf->layout, header->section.name))
        elf->frame_index =
            add(elf, header, elf->frame_count * entry->size, &elf->frame_index_cells);
    return true;
}

bool lw_elf_add_frame_sections(struct lw_elf *elf) {
    find_frames(elf);
    if (!elf->frames.count)
        return true;
    const struct lw_section *marked = last_with_end_mark(&elf->frames);
    return ((elf->is_users_layout && !marked) || add_end_mark(elf, marked)) &&
           (!elf->options.frame_index || add_index(elf));
}

static int compare_frames(const void *left, const void *right) {
    const struct frame *a = left;
    const struct frame *b = right;
    if (a->function != b->function)
        return a->function < b->function ? -1 : 1;
    return (a->address > b->address) - (a->address < b->address);
}

/* The frames of overlaid code describe the copy that is stored. */
uint64_t lw_elf_function_of(const struct lw_section *part, const struct lw_piece *frame) {
    const struct lw_section *code = &part->module->sections[frame->subject];
    bool is_in_overlay = code->output && code->output->store.section;
    return lw_address_in(code, frame->subject_offset) +
           (is_in_overlay ? code->output->load_shift : 0);
}

static uint64_t lowest_address(const struct lw_sections *sections) {
    uint64_t lowest = UINT64_MAX;
    for (size_t i = 0; i < sections->count; i++)
        if (sections->items[i]->address < lowest)
            lowest = sections->items[i]->address;
    return lowest;
}

static struct frame *sorted_frames(const struct lw_elf *elf) {
    struct frame *frames =
        LW_NEW_ARRAY(&elf->link->context->arena, struct frame, elf->frame_count + 1);
    size_t count = 0;
    for (size_t i = 0; i < elf->frames.count; i++) {
        const struct lw_section *part = elf->frames.items[i];
        for (size_t k = 0; k < lw_piece_count(part); k++) {
            const struct lw_piece *piece = &part->details->pieces[k];
            if (lw_elf_is_frame(piece))
                frames[count++] = (struct frame){lw_elf_function_of(part, piece),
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
    const struct lw_template *header = lw_elf_template(elf, "frame_index_header");
    const struct lw_template *entry = lw_elf_template(elf, "frame_index_entry");
    const struct frame *frames = sorted_frames(elf);
    uint64_t index = elf->frame_index->address;
    bool filled =
        lw_link_fill_template(link, header, elf->frame_index_cells, index,
                              (uint64_t[]){lowest_address(&elf->frames), elf->frame_count});
    for (size_t i = 0; filled && i < elf->frame_count; i++) {
        uint64_t offset = header->size + i * entry->size;
        filled = lw_link_fill_template(link, entry, elf->frame_index_cells + offset, index + offset,
                                       (uint64_t[]){index, frames[i].function, frames[i].address});
    }
    return filled;
}
