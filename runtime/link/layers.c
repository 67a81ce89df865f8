/* Sections of one name that lie over each other, as FORTRAN's COMMON blocks do.
 *
 * The first is the base. It grows to the size of the longest, and is the only one that is laid out.
 * The others are layers on it: each takes its address, and puts in it just the cells that it gives
 * a value. So one module may declare a block, and two others fill in a half each. */
#include "link/passes.h"

struct stack {
    struct lw_section *base, *top;
};

static bool add_layer(struct lw_link *link, struct stack *stack, struct lw_section *layer) {
    struct lw_arena *arena = &link->context->arena;
    struct lw_section *base = stack->base;
    if (layer->space != base->space || layer->fixed != base->fixed ||
        (layer->fixed && layer->address != base->address))
        return lw_error(link->context, lw_section_place(arena, layer, 0),
                        "this must lie over %s, but has another space or address",
                        lw_section_place(arena, base, 0));
    base->size = lw_max(base->size, layer->size);
    base->align = (uint32_t)lw_max(base->align, layer->align);
    base->zeroed &= layer->zeroed;
    base->writable |= layer->writable;
    base->executable |= layer->executable;
    layer->fixed = false;
    /* Having an output already, it is passed over by whatever places sections. */
    layer->output = &link->unplaced;
    lw_imply(arena, base, layer);
    lw_imply(arena, layer, base);
    lw_details_of(arena, stack->top)->next_layer = layer;
    lw_details_of(arena, layer)->base = base;
    stack->top = layer;
    return true;
}

bool lw_stack_layers(struct lw_link *link, const struct lw_sections *overlaid) {
    struct lw_arena *arena = &link->context->arena;
    struct lw_names stacks = {0};
    bool sound = true;
    for (size_t i = 0; i < overlaid->count; i++) {
        struct lw_section *section = overlaid->items[i];
        void **slot = lw_names_slot(arena, &stacks, section->name);
        section->merged = false;
        if (lw_piece_count(section)) {
            sound = lw_error(link->context, lw_section_place(arena, section, 0),
                             "a section in pieces cannot be overlaid");
        } else if (*slot) {
            sound &= add_layer(link, *slot, section);
        } else {
            *slot = lw_duplicate(arena, &(struct stack){section, section}, 1, sizeof(struct stack));
            LW_PUSH(arena, &link->bases, section);
        }
    }
    return sound;
}

void lw_place_layers(struct lw_link *link) {
    for (size_t i = 0; i < link->bases.count; i++) {
        const struct lw_section *base = link->bases.items[i];
        for (struct lw_section *layer = lw_next_layer(base); layer; layer = lw_next_layer(layer)) {
            layer->output = base->output;
            layer->offset = base->offset;
            layer->discarded |= base->discarded;
        }
    }
}

struct lw_ranges lw_given_cells(const struct lw_section *section, struct lw_range *whole) {
    *whole = (struct lw_range){0, section->filled};
    return section->details && section->details->runs
               ? (struct lw_ranges){section->details->runs, section->details->run_count}
               : (struct lw_ranges){whole, 1};
}

/* The cells that a layer gives replace those beneath, and its fixups are then applied in place. */
void lw_copy_layer(const struct lw_section *layer, char *cells, size_t cell_size) {
    struct lw_range whole;
    struct lw_ranges runs = lw_given_cells(layer, &whole);
    for (size_t i = 0; layer->filled && i < runs.count; i++)
        memcpy(cells + runs.items[i].offset * cell_size,
               (const char *)layer->cells + runs.items[i].offset * cell_size,
               runs.items[i].size * cell_size);
}
