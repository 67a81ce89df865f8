/* The cells that rules have dropped from a section, and where the others go. */
#ifndef LW_OBJECT_CUTS_H
#define LW_OBJECT_CUTS_H

#include <stddef.h>
#include <stdint.h>

struct lw_cut {
    uint64_t offset, size; /* in the input */
    uint64_t total;        /* the size of this cut and all before it */
    size_t fixup;          /* the index of the one that made it */
};

/* In rising order, and without overlap. */
struct lw_cuts {
    struct lw_cut *items;
    size_t count, capacity;
};

static inline uint64_t lw_cut_total(const struct lw_cuts *cuts) {
    return cuts->count ? cuts->items[cuts->count - 1].total : 0;
}

/* A place inside a cut goes to where the cut began. A negative one is before them all. */
static inline uint64_t lw_offset_after_cuts(const struct lw_cuts *cuts, uint64_t offset) {
    size_t before = 0;
    size_t high = (int64_t)offset < 0 ? 0 : cuts->count;
    /* While a section is being relocated, the place in hand is nearly always after the last cut. */
    if (high && cuts->items[high - 1].offset < offset)
        before = high;
    while (before < high) {
        size_t middle = before + (high - before) / 2;
        if (cuts->items[middle].offset < offset)
            before = middle + 1;
        else
            high = middle;
    }
    if (!before)
        return offset;
    const struct lw_cut *cut = &cuts->items[before - 1];
    uint64_t end = cut->offset + cut->size;
    return (offset < end ? end : offset) - cut->total;
}

#endif
