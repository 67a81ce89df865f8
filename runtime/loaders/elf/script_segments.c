/* Segments and file offsets for outputs that a script has given their addresses. */
#include "loaders/elf/elf.h"

#include <stdlib.h>

#define LARGEST_GAP (UINT64_C(1) << 32)

struct outputs {
    struct lw_output **items;
    size_t count;
};

struct filer {
    struct lw_elf *elf;
    struct lw_arena *arena;
    uint64_t page;
    uint64_t end; /* of the file so far */
};

static int compare_stored(const void *left, const void *right) {
    const struct lw_output *a = *(struct lw_output *const *)left;
    const struct lw_output *b = *(struct lw_output *const *)right;
    const uint64_t keys[][2] = {{lw_stored_at(a), lw_stored_at(b)},
                                {lw_room_of(&a->section) != 0, lw_room_of(&b->section) != 0},
                                {a->section.zeroed, b->section.zeroed},
                                {a->index, b->index}};
    for (size_t i = 0; i < LW_COUNT(keys); i++)
        if (keys[i][0] != keys[i][1])
            return keys[i][0] < keys[i][1] ? -1 : 1;
    return 0;
}

/* Those that take memory, in the order in which they are stored. */
static struct outputs loaded_among(struct lw_arena *arena, struct lw_output *const *all,
                                   size_t count) {
    struct outputs found = {LW_NEW_ARRAY(arena, struct lw_output *, count + 1), 0};
    for (size_t i = 0; i < count; i++)
        if (!all[i]->section.unloaded && all[i]->section.size)
            found.items[found.count++] = all[i];
    qsort(found.items, found.count, sizeof(struct lw_output *), compare_stored);
    return found;
}

static void note_problem(struct filer *filer, const struct lw_output *output, const char *text) {
    if (!filer->elf->problem)
        filer->elf->problem = lw_format(filer->arena, "'%s' %s",
                                        lw_printable(filer->arena, output->section.name), text);
}

/* Contents lie in the file as they are stored, so overlays in one segment follow each other. */
static void include(struct lw_segment *segment, const struct lw_output *output) {
    const struct lw_section *section = &output->section;
    uint64_t start = section->zeroed || segment->kind == LW_SEGMENT_PER_THREAD
                         ? section->address - segment->address
                         : lw_stored_at(output) - segment->load_address;
    /* Zeros need no storing, so they may come after what they run below. */
    if (section->zeroed && section->address < segment->address)
        return;
    uint64_t size = segment->kind == LW_SEGMENT_PER_THREAD ? section->size : lw_room_of(section);
    if (size)
        segment->size = lw_max(segment->size, start + size);
    if (!section->zeroed)
        segment->filled = lw_max(segment->filled, start + size);
    segment->align = lw_max(segment->align, section->align);
    segment->writable |= section->writable;
    segment->executable |= section->executable;
}

static struct lw_segment segment_from(enum lw_segment_kind kind, const struct lw_output *first) {
    return (struct lw_segment){.kind = (uint8_t)kind,
                               .address = first->section.address,
                               .load_address = lw_stored_at(first),
                               .offset = first->section.offset,
                               .align = 1};
}

/* The system maps a segment by pages, so its offset and address must agree within a page. */
static struct lw_segment file_load(struct filer *filer, struct outputs members, bool has_headers) {
    const struct lw_output *first = members.items[0];
    struct lw_segment load = segment_from(LW_SEGMENT_LOAD, first);
    uint64_t unit = filer->page > 1 ? filer->page : first->section.align;
    load.offset = filer->end + (load.address - filer->end) % unit;
    if (has_headers &&
        (filer->end != filer->elf->facts->headers_size || load.offset > load.address)) {
        note_problem(filer, first, "leaves no room before it for the file's headers");
    } else if (has_headers) {
        load.address -= load.offset;
        load.load_address -= load.offset;
        load.size = load.filled = filer->end;
        load.offset = 0;
        filer->elf->base = load.address;
    }
    for (size_t i = 0; i < members.count; i++) {
        struct lw_output *output = members.items[i];
        uint64_t start =
            output->section.zeroed ? load.filled : lw_stored_at(output) - load.load_address;
        if (start - load.filled > LARGEST_GAP)
            note_problem(filer, output, "lies too far from the rest of its segment, or over it");
        if (output->section.offset)
            note_problem(filer, output, "is in two PT_LOAD segments");
        output->section.offset = load.offset + start;
        include(&load, output);
    }
    load.align = unit;
    if (load.filled)
        filer->end = load.offset + load.filled;
    else
        load.offset %= unit;
    return load;
}

static void file_the_rest(struct filer *filer) {
    const struct lw_link *link = filer->elf->link;
    for (size_t i = 0; i < link->outputs.count; i++) {
        struct lw_section *section = &link->outputs.items[i]->section;
        if (section->offset)
            continue;
        bool is_in_file = section->size && !section->zeroed;
        section->offset = is_in_file ? lw_align_up(filer->end, section->align) : filer->end;
        filer->end = section->offset + (is_in_file ? section->size : 0);
    }
}

static struct lw_segment span(enum lw_segment_kind kind, struct outputs members) {
    struct lw_segment segment = {.kind = (uint8_t)kind, .align = 1};
    if (members.count)
        segment = segment_from(kind, members.items[0]);
    for (size_t i = 0; i < members.count; i++)
        include(&segment, members.items[i]);
    return segment;
}

/* In the order of the outputs: their load addresses may differ widely. */
static struct lw_segment thread_segment(const struct filer *filer) {
    const struct lw_link *link = filer->elf->link;
    struct outputs members = {
        LW_NEW_ARRAY(filer->arena, struct lw_output *, link->outputs.count + 1), 0};
    for (size_t i = 0; i < link->outputs.count; i++)
        if (link->outputs.items[i]->section.per_thread && link->outputs.items[i]->section.size)
            members.items[members.count++] = link->outputs.items[i];
    return span(LW_SEGMENT_PER_THREAD, members);
}

/* ---- With PHDRS ---- */

static void qualify(struct lw_segment *segment, const struct lw_layout_segment *declared) {
    if (declared->has_load_address)
        segment->load_address = declared->load_address;
    if (declared->has_flags) {
        segment->writable = declared->writable;
        segment->executable = declared->executable;
    }
}

static struct lw_segment declared_other(const struct filer *filer, enum lw_segment_kind kind,
                                        struct outputs members) {
    if (kind == LW_SEGMENT_STACK)
        return lw_elf_stack_segment(filer->elf);
    return kind == LW_SEGMENT_PER_THREAD ? thread_segment(filer) : span(kind, members);
}

static void add_declared(struct filer *filer, struct lw_layout_segments declared) {
    struct lw_link *link = filer->elf->link;
    struct lw_segment *made = LW_NEW_ARRAY(filer->arena, struct lw_segment, declared.count);
    struct outputs *members = LW_NEW_ARRAY(filer->arena, struct outputs, declared.count);
    for (size_t i = 0; i < declared.count; i++) {
        const struct lw_layout_segment *each = &declared.items[i];
        members[i] = loaded_among(filer->arena, each->outputs.items, each->outputs.count);
        made[i] = (struct lw_segment){.kind = LW_SEGMENT_LOAD, .align = filer->page};
        if (!each->is_null && each->kind == LW_SEGMENT_LOAD && members[i].count)
            made[i] = file_load(filer, members[i], each->has_headers);
    }
    file_the_rest(filer);
    for (size_t i = 0; i < declared.count; i++) {
        if (declared.items[i].is_null)
            continue;
        if (declared.items[i].kind != LW_SEGMENT_LOAD)
            made[i] = declared_other(filer, declared.items[i].kind, members[i]);
        qualify(&made[i], &declared.items[i]);
        LW_PUSH(&link->context->arena, &link->segments, made[i]);
    }
}

/* ---- Without ---- */

/* Outputs that share a page must share a segment, whatever their permissions. */
static bool needs_new_segment(const struct filer *filer, const struct lw_segment *so_far,
                              const struct lw_output *last, const struct lw_output *next) {
    uint64_t page = filer->page;
    uint64_t end = lw_stored_at(last) + lw_room_of(&last->section);
    if (next->load_shift != last->load_shift || lw_stored_at(next) < end ||
        !lw_layout_shares_region(filer->elf->layout, last, next))
        return true;
    if (page > 1 && (end - 1) / page == lw_stored_at(next) / page)
        return false;
    if (lw_stored_at(next) - end >= ((0 - end) & (page - 1)) + lw_max(page, next->section.align) ||
        (last->section.zeroed && !last->section.per_thread && !next->section.zeroed))
        return true;
    return page > 1 &&
           ((next->section.writable && !so_far->writable) ||
            (filer->elf->options.separate_code && next->section.executable != so_far->executable));
}

/* The headers are loaded if the script seems to have left room for them. Start-up code finds
 * per-thread data through them, so without a script of the user's they may take the page before. */
static bool has_room_for_headers(const struct filer *filer, const struct lw_output *first) {
    uint64_t size = filer->elf->facts->headers_size;
    if (filer->page <= 1 || !size)
        return false;
    if (!filer->elf->is_users_layout && filer->elf->thread.size &&
        first->section.address >= lw_align_up(size, filer->page))
        return true;
    return lw_stored_at(first) % filer->page >= size &&
           first->section.address % filer->page >= size;
}

static void add_loads(struct filer *filer) {
    struct lw_link *link = filer->elf->link;
    struct outputs all = loaded_among(filer->arena, link->outputs.items, link->outputs.count);
    for (size_t first = 0, end = 0; first < all.count; first = end) {
        struct lw_segment so_far = {.kind = LW_SEGMENT_LOAD};
        do
            include(&so_far, all.items[end++]);
        while (end < all.count &&
               !needs_new_segment(filer, &so_far, all.items[end - 1], all.items[end]));
        struct lw_segment load = file_load(filer, (struct outputs){all.items + first, end - first},
                                           first == 0 && has_room_for_headers(filer, all.items[0]));
        if (load.size)
            LW_PUSH(&link->context->arena, &link->segments, load);
    }
}

static struct lw_segment sealed_segment(const struct lw_elf *elf) {
    struct lw_range range = lw_layout_sealed(elf->layout);
    for (size_t i = 0; range.size && i < elf->link->segments.count; i++) {
        const struct lw_segment *load = &elf->link->segments.items[i];
        uint64_t start = lw_max(range.offset, load->address);
        uint64_t end = lw_min(range.offset + range.size, load->address + load->size);
        if (load->writable && start < end)
            return (struct lw_segment){.kind = LW_SEGMENT_SEALED,
                                       .address = start,
                                       .offset = load->offset + (start - load->address),
                                       .filled = end - start,
                                       .size = end - start,
                                       .align = 1};
    }
    return (struct lw_segment){0};
}

void lw_elf_make_segments(struct lw_elf *elf) {
    struct lw_link *link = elf->link;
    struct lw_layout_segments declared = lw_layout_segments(elf->layout);
    struct filer filer = {elf, &link->context->arena, elf->facts->page_size,
                          lw_max(elf->facts->headers_size, 1)};
    link->segments.count = 0;
    elf->problem = NULL;
    elf->base = elf->facts->first_address;
    for (size_t i = 0; i < link->outputs.count; i++)
        link->outputs.items[i]->section.offset = 0;
    if (declared.count) {
        add_declared(&filer, declared);
    } else {
        add_loads(&filer);
        file_the_rest(&filer);
    }
    elf->thread = thread_segment(&filer);
    elf->thread.writable = false;
    if (!declared.count)
        lw_elf_add_other_segments(elf, sealed_segment(elf));
}
