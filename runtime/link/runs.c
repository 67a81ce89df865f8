/* Which cells of an output were given a value, and which are only room that was set aside. A writer
 * may leave the room out of its file, so whatever the link itself may have written counts as given.
 */
#include "link/passes.h"

#include <stdlib.h>

struct runs {
    struct lw_arena *arena;
    LW_VECTOR(struct lw_range) all;
};

static void add(struct runs *runs, uint64_t offset, uint64_t size) {
    if (size)
        LW_PUSH(runs->arena, &runs->all, (struct lw_range){offset, size});
}

static int compare_runs(const void *first, const void *second) {
    const struct lw_range *a = first;
    const struct lw_range *b = second;
    return (a->offset > b->offset) - (a->offset < b->offset);
}

/* Joins those that touch, and returns how many are left. */
static size_t join(struct lw_range *runs, size_t count) {
    size_t kept = 0;
    qsort(runs, count, sizeof *runs, compare_runs);
    for (size_t i = 0; i < count; i++) {
        struct lw_range *last = &runs[kept ? kept - 1 : 0];
        if (kept && runs[i].offset <= last->offset + last->size)
            last->size = lw_max(last->size, runs[i].offset + runs[i].size - last->offset);
        else
            runs[kept++] = runs[i];
    }
    return kept;
}

static bool lies_in_runs(const struct lw_range *runs, size_t count, uint64_t offset) {
    while (count > 1) {
        size_t half = count / 2;
        runs += runs[half].offset <= offset ? half : 0;
        count -= half;
    }
    return count && offset - runs->offset < runs->size;
}

static bool has_fixup_in_room(struct lw_link *link, const struct lw_section *part,
                              const struct lw_range *runs, size_t count) {
    struct lw_fixups fixups = {0};
    lw_section_fixups(link->context, part, &fixups);
    for (size_t i = 0; i < fixups.count; i++)
        if (!lies_in_runs(runs, count, fixups.items[i].offset))
            return true;
    return false;
}

static void add_part(struct lw_link *link, struct runs *runs, const struct lw_section *part) {
    const struct lw_reshaping *reshaping = lw_reshaping_of(part);
    struct lw_range whole;
    const struct lw_range *own = lw_given_cells(part, &whole).items;
    size_t count = lw_given_cells(part, &whole).count;
    if ((count && own[0].size >= part->size) || lw_piece_count(part) ||
        (reshaping && (reshaping->cuts.count || reshaping->given_size != part->size)) ||
        has_fixup_in_room(link, part, own, count)) {
        add(runs, part->offset, part->size);
        return;
    }
    for (size_t i = 0; i < count; i++)
        add(runs, part->offset + own[i].offset, own[i].size);
}

void lw_find_runs(struct lw_link *link, const struct lw_output *output,
                  struct lw_section *section) {
    struct runs runs = {.arena = &link->context->arena};
    bool is_padded = output->fills.count || (section->executable && link->target->code_fill);
    uint64_t end = 0;
    LW_RESERVE(runs.arena, &runs.all, 1);
    for (size_t i = 0; i < output->parts.count; i++) {
        const struct lw_section *part = output->parts.items[i];
        add(&runs, end, is_padded ? part->offset - end : 0);
        end = part->offset + part->size;
        for (const struct lw_section *layer = part; layer; layer = lw_next_layer(layer))
            add_part(link, &runs, layer);
    }
    add(&runs, end, is_padded ? section->size - end : 0);
    struct lw_section_details *details = lw_details_of(runs.arena, section);
    details->runs = runs.all.items;
    details->run_count = join(runs.all.items, runs.all.count);
}
