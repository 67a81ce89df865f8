/* Which cells of an output were given a value, and which are only room that was set aside. A writer
 * may leave the room out of its file, so whatever the link itself may have written counts as given.
 */
#include "link/passes.h"

struct runs {
    struct lw_arena *arena;
    LW_VECTOR(struct lw_range) all;
};

static void add(struct runs *runs, uint64_t offset, uint64_t size) {
    struct lw_range *last = runs->all.count ? &runs->all.items[runs->all.count - 1] : NULL;
    if (last && last->offset + last->size == offset)
        last->size += size;
    else if (size)
        LW_PUSH(runs->arena, &runs->all, (struct lw_range){offset, size});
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
    bool has_runs = part->details && part->details->runs;
    const struct lw_range *own =
        has_runs ? part->details->runs : &(struct lw_range){0, part->filled};
    size_t count = has_runs ? part->details->run_count : 1;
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
        add_part(link, &runs, part);
        end = part->offset + part->size;
    }
    add(&runs, end, is_padded ? section->size - end : 0);
    struct lw_section_details *details = lw_details_of(runs.arena, section);
    details->runs = runs.all.items;
    details->run_count = runs.all.count;
}
