/* Items 0 to count - 1, sorted by a small key in linear time. Equal keys keep their order. */
#ifndef LW_OVERLAY_BUCKETS_H
#define LW_OVERLAY_BUCKETS_H

#include "base/arena.h"

#include <stdint.h>

struct lw_buckets {
    size_t *items;
    size_t *first; /* key k has items[first[k]] up to items[first[k + 1]] */
};

static inline struct lw_buckets lw_sort_into_buckets(struct lw_arena *arena, const uint32_t *keys,
                                                     size_t count, size_t key_limit) {
    struct lw_buckets buckets = {LW_NEW_ARRAY(arena, size_t, count),
                                 LW_NEW_ARRAY(arena, size_t, key_limit + 2)};
    for (size_t i = 0; i < count; i++)
        buckets.first[keys[i] + 2]++;
    for (size_t key = 2; key < key_limit + 2; key++)
        buckets.first[key] += buckets.first[key - 1];
    for (size_t i = 0; i < count; i++)
        buckets.items[buckets.first[keys[i] + 1]++] = i;
    return buckets;
}

#endif
