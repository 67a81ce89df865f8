/* Addresses, file offsets and segments.
 *
 * The system maps a segment by pages, so its offset and address must agree within a page. Each
 * segment starts on a new page of memory, but in the file it follows the one before directly. */
#include "loaders/elf/elf.h"

#include <inttypes.h>

struct placer {
    struct lw_elf *elf;
    uint64_t page;          /* a power of two */
    struct lw_segment load; /* the one that is being filled */
    bool load_is_sealed;
    struct lw_segment sealed;
    struct lw_segment thread; /* `align` is known in advance */
    bool has_thread;
};

static void add_segment(struct lw_link *link, struct lw_segment segment) {
    segment.load_address = segment.address;
    LW_PUSH(&link->context->arena, &link->segments, segment);
}

static struct lw_segment segment_at(enum lw_segment_kind kind, const struct lw_section *section) {
    return (struct lw_segment){.kind = (uint8_t)kind,
                               .address = section->address,
                               .offset = section->offset,
                               .align = section->align ? section->align : 1};
}

static void cover(struct lw_segment *segment, const struct lw_section *section) {
    segment->size = section->address + section->size - segment->address;
    if (!section->zeroed)
        segment->filled = segment->size;
}

static void close_load(struct placer *placer) {
    struct lw_segment *load = &placer->load;
    if (!load->size)
        return;
    if (placer->load_is_sealed) {
        /* Only whole pages can be sealed. */
        load->size = lw_align_up(load->address + load->size, placer->page) - load->address;
        placer->sealed = *load;
        placer->sealed.kind = LW_SEGMENT_SEALED;
        placer->sealed.writable = false;
        placer->sealed.align = 1;
    }
    add_segment(placer->elf->link, *load);
}

/* Starts a new segment, unless the section can go on in the present one. */
static void choose_load(struct placer *placer, const struct lw_section *section, uint64_t align) {
    struct lw_segment *load = &placer->load;
    bool sealed = placer->elf->options.relro && lw_elf_is_sealed(section);
    if (section->writable == load->writable && section->executable == load->executable &&
        sealed == placer->load_is_sealed && (section->zeroed || load->filled == load->size))
        return;
    close_load(placer);
    uint64_t page = placer->page;
    bool apart = placer->elf->options.separate_code && (section->executable || load->executable);
    bool starts_page = page != 1 && (apart || align > page);
    uint64_t offset = lw_align_up(load->offset + load->filled, starts_page ? page : align);
    uint64_t address = lw_align_up(load->address + load->size, page) + (offset & (page - 1));
    placer->load_is_sealed = sealed;
    *load = (struct lw_segment){.kind = LW_SEGMENT_LOAD,
                                .writable = section->writable,
                                .executable = section->executable,
                                .address = lw_align_up(address, align),
                                .offset = offset,
                                .align = page};
}

static void place_after(const struct lw_segment *segment, struct lw_section *section,
                        uint64_t align) {
    section->address = lw_align_up(segment->address + segment->size, align);
    section->offset = segment->offset + (section->address - segment->address);
}

/* The zeroed part of threads' data takes no room in the image: each thread's copy is elsewhere. */
static void place_per_thread(struct placer *placer, struct lw_section *section) {
    struct lw_segment *thread = &placer->thread;
    if (placer->has_thread) {
        place_after(thread, section, section->align);
    } else {
        choose_load(placer, section, thread->align);
        place_after(&placer->load, section, thread->align);
        thread->address = section->address;
        thread->offset = section->offset;
        placer->has_thread = true;
    }
    cover(thread, section);
    if (!section->zeroed)
        cover(&placer->load, section);
}

static void place_loaded(struct placer *placer, struct lw_section *section) {
    struct lw_segment *load = &placer->load;
    if (section->size)
        choose_load(placer, section, section->align);
    place_after(load, section, section->align);
    if (section->zeroed || load->filled < load->size)
        section->offset = load->offset + load->filled;
    if (section->size || load->filled == load->size)
        cover(load, section);
}

static uint64_t thread_alignment(const struct lw_link *link) {
    uint64_t align = 1;
    for (size_t i = 0; i < link->outputs.count; i++) {
        const struct lw_section *section = &link->outputs.items[i]->section;
        if (section->per_thread && section->align > align)
            align = section->align;
    }
    return align;
}

/* A reader of notes steps by the segment's alignment, so only neighbours that agree share one. */
static void add_note_segments(struct lw_link *link) {
    struct lw_segment *last = NULL;
    for (size_t i = 0; i < link->outputs.count; i++) {
        const struct lw_section *section = &link->outputs.items[i]->section;
        if (!section->note || section->unloaded || !section->size)
            continue;
        if (!last || last->align != section->align ||
            last->address + last->size != section->address) {
            add_segment(link, segment_at(LW_SEGMENT_NOTE, section));
            last = &link->segments.items[link->segments.count - 1];
        }
        cover(last, section);
    }
}

static bool wants_executable_stack(const struct lw_elf *elf) {
    if (elf->options.stack != LW_ELF_STACK_AS_ASKED)
        return elf->options.stack == LW_ELF_STACK_EXECUTABLE;
    for (size_t i = 0; i < elf->link->modules.count; i++)
        if (lw_module_property(elf->link->modules.items[i], "executable_stack"))
            return true;
    return false;
}

struct lw_segment lw_elf_stack_segment(const struct lw_elf *elf) {
    return (struct lw_segment){.kind = LW_SEGMENT_STACK,
                               .writable = true,
                               .executable = wants_executable_stack(elf),
                               .size = elf->options.stack_size};
}

static struct lw_segment segment_around(enum lw_segment_kind kind, const struct lw_section *part) {
    const struct lw_section *whole = &part->output->section;
    struct lw_section placed = *part;
    placed.address = whole->address + part->offset;
    placed.offset += whole->offset;
    struct lw_segment segment = segment_at(kind, &placed);
    cover(&segment, &placed);
    if (whole->unloaded)
        segment.address = segment.size = 0;
    return segment;
}

/* The description exports the segment's type under that name. */
static void add_tagged_segment(struct lw_link *link, const struct lw_section *part,
                               const char *name) {
    if (!part || part->discarded || !part->output || part->output->section.zeroed)
        return;
    struct lw_segment segment = segment_around(LW_SEGMENT_NOTE, part);
    segment.tag = (uint32_t)lw_target_constant(link->context, link->target, name, 0);
    if (segment.tag)
        add_segment(link, segment);
}

void lw_elf_add_other_segments(struct lw_elf *elf, struct lw_segment sealed) {
    struct lw_link *link = elf->link;
    for (size_t i = 0; elf->options.unprotected && i < link->segments.count; i++)
        link->segments.items[i].writable = link->segments.items[i].executable = true;
    add_note_segments(link);
    if (elf->thread.size)
        LW_PUSH(&link->context->arena, &link->segments, elf->thread);
    add_tagged_segment(link, elf->properties, "properties_segment");
    if (elf->frame_index)
        add_segment(link, segment_around(LW_SEGMENT_UNWIND_INDEX, elf->frame_index));
    add_tagged_segment(link, elf->stack_traces, "stack_trace_segment");
    add_segment(link, lw_elf_stack_segment(elf));
    if (sealed.size)
        add_segment(link, sealed);
    add_tagged_segment(link, elf->attributes, "attributes_segment");
}

static void place_all(struct lw_elf *elf, uint64_t page, uint64_t headers_size) {
    struct lw_link *link = elf->link;
    struct placer placer = {
        .elf = elf,
        .page = page,
        .load = {.kind = LW_SEGMENT_LOAD,
                 .address = elf->base,
                 .filled = headers_size,
                 .size = headers_size,
                 .align = page},
        .thread = {.kind = LW_SEGMENT_PER_THREAD, .align = thread_alignment(link)},
    };
    link->segments.count = 0;
    size_t i = 0;
    for (; i < link->outputs.count && !link->outputs.items[i]->section.unloaded; i++) {
        struct lw_section *section = &link->outputs.items[i]->section;
        if (section->per_thread)
            place_per_thread(&placer, section);
        else
            place_loaded(&placer, section);
    }
    close_load(&placer);
    elf->thread = placer.thread;
    elf->thread.load_address = elf->thread.address;
    for (uint64_t offset = placer.load.offset + placer.load.filled; i < link->outputs.count; i++) {
        struct lw_section *section = &link->outputs.items[i]->section;
        section->offset = lw_align_up(offset, section->align);
        offset = section->offset + (section->zeroed ? 0 : section->size);
    }
    lw_elf_add_other_segments(elf, placer.sealed);
}

/* The headers list the segments, which are known only once placed; so try until there is room. */
static bool place_after_headers(struct lw_elf *elf, uint64_t page) {
    struct lw_link *link = elf->link;
    for (uint64_t count = 1;; count = link->segments.count) {
        uint64_t size = 0;
        if (!lw_target_compute(link->context, link->target, "headers_size", &count, 1, &size))
            return false;
        place_all(elf, page, size);
        elf->facts->headers_size = size;
        if (link->segments.count <= count)
            return true;
    }
}

/* Under a user's script, a memory file holds just what the ELF file would load. */
bool lw_elf_find_facts(struct lw_elf *elf) {
    struct lw_link *link = elf->link;
    const struct lw_link_options *options = link->options;
    uint64_t page = elf->options.page_size;
    if (!page && !elf->options.unpaged && (elf->is_users_layout || !options->memory_output))
        page = lw_target_constant(link->context, link->target, "page_size", 1);
    page = page ? page : 1;
    elf->base = options->image_base;
    if (!options->has_image_base && !elf->is_users_layout)
        elf->base =
            lw_align_up(lw_target_constant(link->context, link->target, "image_base", 0), page);
    *elf->facts = (struct lw_layout_facts){
        .first_address = elf->base, .page_size = page, .seals = elf->options.relro};
    return elf->base % page == 0 || elf->is_users_layout ||
           lw_error(link->context, NULL,
                    "--image-base: 0x%" PRIx64 " is not a multiple of the page size, 0x%" PRIx64,
                    elf->base, page);
}

bool lw_elf_place(struct lw_elf *elf) {
    if (!elf->link->options->memory_output)
        return place_after_headers(elf, elf->facts->page_size);
    place_all(elf, elf->facts->page_size, 0);
    return true;
}
