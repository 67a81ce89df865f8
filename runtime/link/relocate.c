/* Copies sections and applies their fixups, a chunk at a time, while the cells are in the cache. */
#include "link/passes.h"
#include "object/expression.h"

enum { CHUNK_CELLS = 256 << 10 };

void lw_cut_output(struct lw_arena *arena, const struct lw_output *output,
                   struct lw_chunks *chunks) {
    struct lw_chunk chunk = {.output = output};
    do {
        /* Bisection, because looking at every part here would be slow, and not in parallel. */
        size_t low = chunk.first + 1;
        for (size_t high = output->parts.count; low < high;) {
            size_t middle = low + (high - low) / 2;
            if (output->parts.items[middle]->offset - chunk.offset < CHUNK_CELLS)
                low = middle + 1;
            else
                high = middle;
        }
        chunk.end = low < output->parts.count ? low : output->parts.count;
        uint64_t end = chunk.end < output->parts.count ? output->parts.items[chunk.end]->offset
                                                       : output->section.size;
        chunk.size = end - chunk.offset;
        LW_PUSH(arena, chunks, chunk);
        chunk = (struct lw_chunk){.output = output, .first = chunk.end, .offset = end};
    } while (chunk.first < output->parts.count);
}

static bool refuse_discarded(struct lw_link_site *own) {
    struct lw_site *site = &own->site;
    struct lw_arena *arena = &site->run.context->arena;
    struct lw_owned_symbol target = lw_definition_of(own->module, (struct lw_symbol *)site->symbol);
    lw_run_report(
        &site->run, LW_ERROR, NULL,
        lw_format(arena, "'%s' lies in a section that was discarded\n  at %s",
                  lw_symbol_label(arena, target.module, target.symbol),
                  lw_section_place(arena, &target.module->sections[target.symbol->section],
                                   target.symbol->value)));
    return false;
}

/* Pieces that are about to be looked up at random are cheaper to fetch all at once. */
static void warm_pieces(struct lw_link_site *own, const struct lw_section *section) {
    enum { WORTH_WARMING = 256, MOST_WARMED = 16384 };
    size_t count = lw_piece_count(section);
    if (own->warmed == own->site.section || count < WORTH_WARMING || count > MOST_WARMED ||
        (size_t)(own->site.end - own->site.fixup) < count)
        return;
    own->warmed = own->site.section;
    for (size_t i = 0; i < count; i++)
        LW_PREFETCH(&section->details->pieces[i]);
}

bool lw_resolve_scattered(struct lw_site *site) {
    if (site->symbol->state != LW_STATE_SCATTERED)
        return false;
    struct lw_link_site *own = (struct lw_link_site *)site;
    struct lw_owned_symbol target = lw_definition_of(own->module, (struct lw_symbol *)site->symbol);
    const struct lw_section *section = &target.module->sections[target.symbol->section];
    warm_pieces(own, section);
    site->S = lw_address_in(section, target.symbol->value + site->A) - site->A;
    return true;
}

static bool resolve_slowly(struct lw_site *site);

/* Deals with each operand that has no address as with a fixup's own symbol. */
static bool resolve_expression(struct lw_site *site) {
    const struct lw_symbol *expression = site->symbol;
    const struct lw_symbol *operands[] = {&site->symbols[expression->value],
                                          &site->symbols[expression->size]};
    bool may_go_on = true;
    for (size_t i = 0; i < LW_COUNT(operands); i++) {
        site->symbol = operands[i];
        may_go_on &= lw_has_address(operands[i]) || resolve_slowly(site);
    }
    site->symbol = expression;
    if (!may_go_on ||
        lw_operate(expression, operands[0]->address, operands[1]->address, &(uint64_t){0}))
        return may_go_on;
    struct lw_arena *arena = &site->run.context->arena;
    lw_run_report(&site->run, LW_ERROR, NULL,
                  lw_format(arena, "'%s' divides by zero",
                            lw_symbol_label(arena, site->section->module, expression)));
    return false;
}

static bool resolve_slowly(struct lw_site *site) {
    struct lw_link_site *own = (struct lw_link_site *)site;
    struct lw_context *context = site->run.context;
    if (lw_resolve_scattered(site))
        return true;
    if (site->symbol->state == LW_STATE_UNKNOWN)
        return resolve_expression(site);
    if (site->symbol->state == LW_STATE_MISMATCHED)
        return lw_allow_mismatch(site);
    if (site->symbol->state == LW_STATE_MISSING) {
        LW_PUSH(&context->arena, &lw_worker_of(own->link, context)->missing,
                (struct lw_missing_reference){site->symbol->global, site->section, site->offset});
        return own->link->options->unresolved != LW_UNRESOLVED_ERROR;
    }
    if (!site->section->unloaded)
        return refuse_discarded(own);
    site->S = site->section->tombstone;
    site->A = 0;
    return true;
}

static void copy_pieces(const struct lw_section *section, char *cells, size_t cell_size) {
    const struct lw_section_details *details = section->details;
    memset(cells, 0, section->size * cell_size);
    for (const struct lw_piece *piece = details->pieces;
         piece < details->pieces + details->piece_count; piece++)
        if (piece->kept)
            memcpy(cells + piece->output * cell_size,
                   (const char *)section->cells + piece->offset * cell_size,
                   piece->size * cell_size);
}

/* Moves each fixup with its piece, and drops those whose piece went. */
static void follow_pieces(const struct lw_section *section, struct lw_fixups *fixups) {
    const struct lw_piece *piece = section->details->pieces;
    size_t kept = 0;
    for (size_t i = 0; i < fixups->count; i++) {
        struct lw_fixup fixup = fixups->items[i];
        piece = lw_piece_near(section, piece, fixup.offset);
        fixup.offset += (uint64_t)piece->output - piece->offset;
        if (piece->kept)
            fixups->items[kept++] = fixup;
    }
    fixups->count = kept;
}

/* The parent's address stands in a symbol table of one. */
static void point_at_parents(struct lw_link_site *own, const struct lw_section *section) {
    const struct lw_section_details *details = section->details;
    struct lw_symbol parent = {.state = LW_STATE_BOUND};
    own->site.symbols = &parent;
    for (const struct lw_piece *piece = details->pieces;
         piece < details->pieces + details->piece_count; piece++) {
        if (piece->kind != LW_PIECE_ASSOCIATED || !piece->kept || !piece->parent)
            continue;
        const struct lw_piece *shared = &details->pieces[piece->parent - 1];
        parent.address = shared->home->address + shared->output;
        lw_site_run(&own->site, own->link->target->relocate,
                    &(struct lw_fixup){.offset = piece->output, .rule = details->parent_rule}, 1);
    }
    own->site.symbols = section->module->symbols;
}

bool lw_fixups_to_apply(const struct lw_link *link, struct lw_context *context,
                        const struct lw_section *section, struct lw_fixups *fixups) {
    if (!lw_section_fixups(context, section, fixups))
        return false;
    for (size_t i = 0; i < link->target->sweep_count && section->executable; i++) {
        const struct lw_sweep *sweep = &link->target->sweeps[i];
        uint64_t end = link->flags >> sweep->flag & 1 ? section->filled : 0;
        for (uint64_t offset = 0; offset + sweep->step <= end; offset += sweep->step)
            LW_PUSH(&context->arena, fixups,
                    (struct lw_fixup){.offset = offset, .rule = sweep->rule});
    }
    return true;
}

static void relocate_part(struct lw_link_site *own, const struct lw_section *part, char *cells,
                          size_t cell_size, bool is_layer) {
    struct lw_site *site = &own->site;
    struct lw_context *context = site->run.context;
    struct lw_fixups *fixups = &lw_worker_of(own->link, context)->fixups;
    if (!lw_fixups_to_apply(own->link, context, part, fixups))
        return;
    own->module = part->module;
    site->symbols = part->module->symbols;
    if (own->link->reshaped && lw_can_reshape(part)) {
        lw_relocate_reshaped(own, part, cells);
        return;
    }
    if (is_layer) {
        lw_copy_layer(part, cells, cell_size);
    } else if (lw_piece_count(part)) {
        follow_pieces(part, fixups);
        copy_pieces(part, cells, cell_size);
    } else {
        if (part->filled)
            memcpy(cells, part->cells, part->filled * cell_size);
        memset(cells + part->filled * cell_size, 0, (part->size - part->filled) * cell_size);
    }
    site->section = part;
    site->cells = cells;
    site->size = part->size;
    site->address = part->address;
    lw_site_run(site, own->link->target->relocate, fixups->items, fixups->count);
    if (part->details && part->details->has_parent_rule)
        point_at_parents(own, part);
}

/* A pattern starts anew in each gap. */
static void pad_with_fills(struct lw_shape shape, const struct lw_chunk *chunk, void *cells,
                           uint64_t first, uint64_t end) {
    const struct lw_fill *fills = chunk->output->fills.items;
    size_t count = chunk->output->fills.count;
    for (size_t k = 0; k < count && fills[k].offset < chunk->offset + end; k++) {
        uint64_t start = lw_max(fills[k].offset, chunk->offset + first);
        uint64_t stop =
            lw_min(k + 1 < count ? fills[k + 1].offset : INT64_MAX, chunk->offset + end);
        struct lw_cells pattern = fills[k].pattern;
        for (uint64_t i = start; i < stop; i++)
            lw_cell_set(cells, shape, i - chunk->offset,
                        lw_cell_get(pattern.data, shape, (i - start) % pattern.count));
    }
}

static void pad(const struct lw_target *target, const struct lw_chunk *chunk, void *cells,
                uint64_t first, uint64_t end) {
    const struct lw_section *whole = &chunk->output->section;
    struct lw_shape shape = lw_shape_of(target, whole);
    uint64_t fill = whole->executable && !whole->space ? target->code_fill : 0;
    if (first >= end)
        return;
    if (lw_cell_size(shape) == 1)
        memset((char *)cells + first, (int)fill, end - first);
    else
        for (uint64_t i = first; i < end; i++)
            lw_cell_set(cells, shape, i, fill);
    pad_with_fills(shape, chunk, cells, first, end);
}

/* Most parts are small and lie far apart, so each would begin with several cache misses. */
static void fetch_ahead(const struct lw_chunk *chunk, size_t index) {
    enum { LINE = 64, LINES = 6 };
    struct lw_section *const *parts = chunk->output->parts.items;
    if (index + 3 < chunk->end)
        for (size_t at = 0; at < sizeof(struct lw_section) + LINE; at += LINE)
            LW_PREFETCH_AHEAD(parts[index + 3], at);
    if (index + 1 >= chunk->end)
        return;
    const struct lw_section *next = parts[index + 1];
    for (size_t at = 0; at < LINES * LINE && at < next->filled; at += LINE)
        LW_PREFETCH_AHEAD(next->cells, at);
    for (size_t at = 0; next->decoder && at < LINES * LINE; at += LINE)
        LW_PREFETCH_AHEAD(next->module->input.data, next->first_bit / 8 + at);
}

static size_t cell_size_of(const struct lw_link *link, const struct lw_output *output) {
    return lw_cell_size(lw_shape_of(link->target, &output->section));
}

void lw_relocate_chunk(struct lw_link *link, struct lw_context *context,
                       const struct lw_chunk *chunk, void *cells) {
    struct lw_link_site own;
    lw_link_site_init(&own, link, context, NULL);
    own.site.resolve = resolve_slowly;
    size_t cell_size = cell_size_of(link, chunk->output);
    uint64_t done = 0;
    for (size_t i = chunk->first; i < chunk->end; i++) {
        const struct lw_section *part = chunk->output->parts.items[i];
        uint64_t start = part->offset - chunk->offset;
        fetch_ahead(chunk, i);
        pad(link->target, chunk, cells, done, start);
        for (const struct lw_section *layer = part; layer; layer = lw_next_layer(layer))
            relocate_part(&own, layer, (char *)cells + start * cell_size, cell_size, layer != part);
        done = start + part->size;
    }
    pad(link->target, chunk, cells, done, chunk->size);
}

struct relocation {
    struct lw_link *link;
    struct lw_chunks chunks;
};

static void relocate_in_memory(void *argument, size_t item, struct lw_context *context) {
    const struct relocation *relocation = argument;
    const struct lw_chunk *chunk = &relocation->chunks.items[item];
    lw_relocate_chunk(relocation->link, context, chunk,
                      (char *)chunk->output->section.cells +
                          chunk->offset * cell_size_of(relocation->link, chunk->output));
}

bool lw_store_overlays(struct lw_link *link) {
    struct relocation relocation = {.link = link};
    for (size_t i = 0; i < link->overlays.count; i++) {
        struct lw_output *output = link->overlays.items[i];
        output->section.cells = (const char *)output->store.section->cells +
                                output->store.offset * lw_cell_size(link->target->shape);
        lw_cut_output(&link->context->arena, output, &relocation.chunks);
    }
    return lw_parallel_for(link->pool, relocation.chunks.count, relocate_in_memory, &relocation);
}

const void *lw_relocated_cells(const struct lw_section *section) {
    const char *cells = section->output->section.cells;
    return cells ? cells +
                       section->offset * lw_cell_size(lw_shape_of(section->module->target, section))
                 : NULL;
}

bool lw_link_relocate(struct lw_link *link) {
    struct lw_arena *arena = &link->context->arena;
    struct relocation relocation = {.link = link};
    if (!link->image)
        lw_link_build_image(link);
    for (size_t i = 0; i < link->outputs.count; i++) {
        struct lw_output *output = link->outputs.items[i];
        struct lw_section *section = &link->image->sections[output->index];
        if (section->zeroed)
            continue;
        if (!lw_check_output_size(link, output))
            return false;
        output->section.cells = section->cells =
            lw_allocate(arena, section->size, cell_size_of(link, output));
        output->section.filled = section->filled = section->size;
        lw_find_runs(link, output, section);
        lw_cut_output(arena, output, &relocation.chunks);
    }
    bool done =
        lw_parallel_for(link->pool, relocation.chunks.count, relocate_in_memory, &relocation);
    link->relocated = true;
    return lw_report_missing(link) && done;
}
