/* A fast 64-bit hash for tables and fingerprints. It is the same on every host, and is not meant
 * to resist someone who chooses the input. */
#ifndef LW_BASE_HASH_H
#define LW_BASE_HASH_H

#include "base/cells.h"

/* Folds the 128-bit product into 64 bits. */
LW_INLINE uint64_t lw_hash_mix(uint64_t a, uint64_t b) {
#ifdef __SIZEOF_INT128__
    __extension__ unsigned __int128 product = (unsigned __int128)a * b;
    return (uint64_t)product ^ (uint64_t)(product >> 64);
#else
    uint64_t low = (a & UINT32_MAX) * (b & UINT32_MAX);
    uint64_t cross = (a >> 32) * (b & UINT32_MAX) + (low >> 32);
    uint64_t other = (a & UINT32_MAX) * (b >> 32) + (cross & UINT32_MAX);
    return a * b ^ ((a >> 32) * (b >> 32) + (cross >> 32) + (other >> 32));
#endif
}

LW_INLINE uint64_t lw_hash_step(uint64_t state, uint64_t first, uint64_t second) {
    /* Adding the inputs back keeps a zero product from erasing what came before. */
    return lw_hash_mix(first ^ 0x9e3779b97f4a7c15U, second ^ state) + state + second;
}

static inline uint64_t lw_hash(const void *data, size_t size, uint64_t seed) {
    const uint8_t *bytes = data;
    uint64_t state = seed * 0x94d049bb133111ebU + size * 0xd6e8feb86659fd93U + 0x2545f4914f6cdd1dU;
    uint64_t first = 0;
    uint64_t second = 0;
    if (size >= 8) {
        size_t at = 0;
        for (; at + 16 < size; at += 16)
            state = lw_hash_step(state, lw_load_little(bytes + at, 8),
                                 lw_load_little(bytes + at + 8, 8));
        first = lw_load_little(bytes + (size > 16 ? size - 16 : 0), 8);
        second = lw_load_little(bytes + size - 8, 8);
    } else {
        for (size_t i = 0; i < size; i++)
            first = first << 8 | bytes[i];
    }
    return lw_hash_mix(lw_hash_step(state, first, second), 0xbf58476d1ce4e5b9U);
}

/* Another hash, for long inputs. Its four lanes do not wait for one another's products. */
static inline uint64_t lw_hash_long(const void *data, size_t size, uint64_t seed) {
    const uint8_t *bytes = data;
    uint64_t lanes[4];
    for (uint64_t i = 0; i < 4; i++)
        lanes[i] = lw_hash(&i, 0, seed * 4 + i);
    for (; size >= 64; size -= 64, bytes += 64) {
        lanes[0] = lw_hash_step(lanes[0], lw_load_little(bytes, 8), lw_load_little(bytes + 8, 8));
        lanes[1] =
            lw_hash_step(lanes[1], lw_load_little(bytes + 16, 8), lw_load_little(bytes + 24, 8));
        lanes[2] =
            lw_hash_step(lanes[2], lw_load_little(bytes + 32, 8), lw_load_little(bytes + 40, 8));
        lanes[3] =
            lw_hash_step(lanes[3], lw_load_little(bytes + 48, 8), lw_load_little(bytes + 56, 8));
    }
    return lw_hash(bytes, size,
                   lw_hash_step(lw_hash_step(seed, lanes[0], lanes[1]), lanes[2], lanes[3]));
}

#endif
