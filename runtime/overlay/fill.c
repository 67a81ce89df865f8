/* Fills in the run time, once every address is known. */
#include "overlay/state.h"

enum { BATCH = 256 };

struct filler {
    const struct lw_overlay_plan *state;
    struct lw_link_site own;
};

static void fill(struct filler *filler, const struct lw_template *template,
                 const struct lw_section *section, uint64_t offset,
                 const uint64_t arguments[LW_MOST_ARGUMENTS]) {
    filler->own.site.cells =
        (char *)section->cells + offset * lw_cell_size(filler->state->link->target->shape);
    filler->own.site.address = section->address + offset;
    lw_site_fill(&filler->own.site, template, arguments);
}

#define FILL(filler, template, section, offset, ...)                                               \
    fill((filler), (template), (section), (offset),                                                \
         (const uint64_t[LW_MOST_ARGUMENTS]){__VA_ARGS__})

static uint64_t row_offset(const struct lw_overlay_plan *state, uint32_t overlay) {
    return (overlay - 1) * lw_stride(state->run_time.row);
}

static uint64_t entry_offset(const struct lw_overlay_plan *state, uint32_t entry) {
    const struct lw_installation *made = state->installation;
    return made->first_entry + (made->row_of_entry[entry] - 1) * lw_stride(state->run_time.entry);
}

static void fill_row(struct filler *filler, uint32_t overlay) {
    const struct lw_overlay_plan *state = filler->state;
    const struct lw_run_time *run_time = &state->run_time;
    const struct lw_installation *made = state->installation;
    const struct lw_output *output = made->overlays[overlay];
    const struct lw_overlay *planned = &state->plan.overlays.items[overlay];
    struct lw_context *context = filler->own.site.run.context;
    if (output->area.offset + output->section.size > planned->start + planned->size)
        lw_error(context, NULL, "'%s' has outgrown its place, since relocations added to its code",
                 lw_printable(&context->arena, output->section.name));
    FILL(filler, run_time->row, made->table, row_offset(state, overlay), output->section.address,
         lw_align_up(output->section.size, run_time->area->section.align),
         made->store->address + output->store.offset,
         made->state->address + lw_stride(run_time->state) +
             (overlay - 1) * lw_stride(run_time->link));
}

static void fill_stubs(struct filler *filler, uint32_t overlay) {
    const struct lw_overlay_plan *state = filler->state;
    const struct lw_installation *made = state->installation;
    for (uint32_t i = state->plan.first_stub[overlay]; i < state->plan.first_stub[overlay + 1]; i++)
        FILL(filler, state->run_time.stub, made->stubs[overlay], lw_stub_offset(state, overlay, i),
             made->table->address + entry_offset(state, state->plan.stub_entries[i]),
             made->stubs[0]->address);
}

static void fill_entry(struct filler *filler, uint32_t number) {
    const struct lw_overlay_plan *state = filler->state;
    const struct lw_section *table = state->installation->table;
    struct lw_entry entry = number < state->section_count
                                ? (struct lw_entry){number, 0}
                                : state->entries.items[number - state->section_count];
    FILL(filler, state->run_time.entry, table, entry_offset(state, number),
         lw_address_in(lw_section_of(state, entry.unit), entry.offset),
         table->address + row_offset(state, state->plan.overlay_of[entry.unit]));
}

static void fill_manager(struct filler *filler) {
    const struct lw_overlay_plan *state = filler->state;
    const struct lw_installation *made = state->installation;
    FILL(filler, state->run_time.manager, made->stubs[0], 0, made->state->address,
         made->table->address, state->plan.overlays.count - 1);
    if (state->frame_lookup)
        FILL(filler, state->run_time.frame_finder, made->stubs[0], made->frame_finder,
             made->state->address, state->frame_lookup->symbol->address);
}

/* Takes the overlays and the entries whose numbers are in one batch. */
static void fill_batch(void *argument, size_t batch, struct lw_context *context) {
    struct filler filler = {.state = argument};
    const struct lw_overlay_plan *state = argument;
    lw_link_site_init(&filler.own, state->link, context, NULL);
    if (!batch)
        fill_manager(&filler);
    for (uint32_t number = (uint32_t)batch * BATCH; number < (batch + 1) * BATCH; number++) {
        if (number && number < state->plan.overlays.count)
            fill_row(&filler, number);
        if (number < state->plan.overlays.count)
            fill_stubs(&filler, number);
        if (number < state->program.entry_count && state->installation->row_of_entry[number])
            fill_entry(&filler, number);
    }
}

/* The overlay of the section that an associated piece describes, or NULL. */
static const struct lw_output *overlay_output_of(const struct lw_module *module,
                                                 const struct lw_piece *piece) {
    const struct lw_output *output =
        piece->kind == LW_PIECE_ASSOCIATED ? module->sections[piece->subject].output : NULL;
    return output && output->store.section ? output : NULL;
}

static bool describes_overlays(const struct lw_section *section) {
    for (size_t i = 0; !section->discarded && i < lw_piece_count(section); i++)
        if (overlay_output_of(section->module, &section->details->pieces[i]))
            return true;
    return false;
}

/* Tables of frames cannot give two meanings to one address, so they describe each overlay where it
 * is stored. The frame finder translates. */
static void move_associated(struct lw_link *link, struct lw_module *module, size_t index,
                            struct lw_context *context, void *argument) {
    (void)index, (void)argument;
    for (uint32_t i = 1; i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        if (!describes_overlays(section) || !lw_store_fixups(link, context, section))
            continue;
        const struct lw_piece *piece = section->details->pieces;
        for (struct lw_fixup *fixup = section->fixups;
             fixup < section->fixups + section->fixup_count; fixup++) {
            piece = lw_piece_near(section, piece, fixup->offset);
            const struct lw_output *output = overlay_output_of(module, piece);
            if (output && module->symbols[fixup->symbol].section == piece->subject)
                fixup->addend += output->load_shift;
        }
    }
}

bool lw_fill_run_time(struct lw_overlay_plan *state) {
    struct lw_link *link = state->link;
    size_t most = lw_max(state->plan.overlays.count, state->program.entry_count);
    return lw_parallel_for(link->pool, most / BATCH + 1, fill_batch, state) &&
           lw_for_each_module(link, move_associated, NULL);
}
