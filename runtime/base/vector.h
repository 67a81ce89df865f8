/* Growable arrays in an arena. A zeroed vector is empty; growing may move its items. */
#ifndef LW_BASE_VECTOR_H
#define LW_BASE_VECTOR_H

#include "base/arena.h"

#define LW_VECTOR(type)                                                                            \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

static inline void *lw_vector_grow(struct lw_arena *arena, void *items, size_t *capacity,
                                   size_t wanted, size_t item_size) {
    size_t old_size = *capacity * item_size;
    *capacity = wanted > *capacity * 2 + 4 ? wanted : *capacity * 2 + 4;
    return lw_enlarge(arena, items, old_size, *capacity * item_size);
}

/* Makes room for `wanted` items in all. A vector must always grow in the same arena. */
#define LW_RESERVE(arena, vector, wanted)                                                          \
    ((wanted) > (vector)->capacity                                                                 \
         ? (void)((vector)->items = lw_vector_grow((arena), (vector)->items, &(vector)->capacity,  \
                                                   (wanted), sizeof(vector)->items[0]))            \
         : (void)0)

/* Appends an item, which must not itself read or change the vector. */
#define LW_PUSH(arena, vector, ...)                                                                \
    (LW_RESERVE((arena), (vector), (vector)->count + 1),                                           \
     (void)((vector)->items[(vector)->count++] = (__VA_ARGS__)))

#endif
