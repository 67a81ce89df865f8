/* A queue that gives up its items in order, whatever order they came in. */
#ifndef LW_BASE_HEAP_H
#define LW_BASE_HEAP_H

#include "base/vector.h"

#include <stdbool.h>

struct lw_heap {
    void **items;
    size_t count, capacity;
    /* NULL orders the items by their addresses, which must then be in one array. */
    bool (*precedes)(const void *argument, const void *first, const void *second);
    const void *argument;
};

static inline bool lw_heap_precedes(const struct lw_heap *heap, const void *a, const void *b) {
    return heap->precedes ? heap->precedes(heap->argument, a, b)
                          : (const char *)a < (const char *)b;
}

static inline void lw_heap_push(struct lw_arena *arena, struct lw_heap *heap, void *item) {
    size_t at = heap->count;
    LW_PUSH(arena, heap, item);
    for (; at && lw_heap_precedes(heap, item, heap->items[(at - 1) / 2]); at = (at - 1) / 2)
        heap->items[at] = heap->items[(at - 1) / 2];
    heap->items[at] = item;
}

/* The heap must not be empty. */
static inline void *lw_heap_pop(struct lw_heap *heap) {
    void **items = heap->items;
    void *first = items[0];
    void *last = items[--heap->count];
    size_t at = 0;
    for (size_t child = 1; child < heap->count; at = child, child = 2 * at + 1) {
        child += child + 1 < heap->count && lw_heap_precedes(heap, items[child + 1], items[child]);
        if (!lw_heap_precedes(heap, items[child], last))
            break;
        items[at] = items[child];
    }
    items[at] = last;
    return first;
}

#endif
