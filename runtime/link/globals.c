/* The table is cut into shards, each with its own lock, so that threads rarely meet. */
#include "link/globals.h"

#include "base/hash.h"

#include <sched.h>

enum { SHARD_BITS = 6, SHARDS = 1 << SHARD_BITS, FIRST_CAPACITY = 256, CACHE_LINE = 64 };

struct entry {
    uint64_t hash;
    struct lw_global *global;
};

struct shard {
    atomic_bool locked;
    struct entry *entries;
    size_t count, capacity;
    char apart_from_next[CACHE_LINE];
};

struct lw_globals {
    struct shard shards[SHARDS];
};

struct lw_globals *lw_globals_create(struct lw_arena *arena) {
    return LW_NEW(arena, struct lw_globals);
}

static struct entry *probe(const struct shard *shard, struct lw_text name, uint64_t hash) {
    for (uint64_t i = hash;; i++) {
        struct entry *entry = &shard->entries[i & (shard->capacity - 1)];
        if (!entry->global || (entry->hash == hash && lw_text_equal(entry->global->name, name)))
            return entry;
    }
}

static void grow(struct shard *shard, struct lw_arena *arena) {
    size_t capacity = shard->capacity ? shard->capacity * 2 : FIRST_CAPACITY;
    struct entry *entries = LW_NEW_ARRAY(arena, struct entry, capacity);
    for (size_t i = 0; i < shard->capacity; i++) {
        if (!shard->entries[i].global)
            continue;
        uint64_t place = shard->entries[i].hash;
        while (entries[place & (capacity - 1)].global)
            place++;
        entries[place & (capacity - 1)] = shard->entries[i];
    }
    shard->entries = entries;
    shard->capacity = capacity;
}

struct lw_global *lw_globals_intern(struct lw_globals *globals, struct lw_arena *arena,
                                    struct lw_text name) {
    uint64_t hash = lw_hash(name.data, name.size, 0);
    struct shard *shard = &globals->shards[hash >> (64 - SHARD_BITS)];
    while (atomic_exchange_explicit(&shard->locked, true, memory_order_acquire))
        sched_yield();
    if (shard->count * 3 >= shard->capacity * 2)
        grow(shard, arena);
    struct entry *entry = probe(shard, name, hash);
    if (!entry->global) {
        *entry = (struct entry){hash, lw_duplicate(arena, &(struct lw_global){.name = name}, 1,
                                                   sizeof(struct lw_global))};
        shard->count++;
    }
    struct lw_global *global = entry->global;
    atomic_store_explicit(&shard->locked, false, memory_order_release);
    return global;
}

void lw_globals_intern_module(struct lw_globals *globals, struct lw_arena *arena,
                              struct lw_module *module) {
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        struct lw_symbol *symbol = &module->symbols[i];
        if (symbol->binding == LW_LOCAL)
            continue;
        symbol->global = lw_globals_intern(globals, arena, symbol->name);
        /* A group is usually named after a symbol in it, which spares hashing the name again. */
        struct lw_group *group = &module->groups[module->sections[symbol->section].group];
        if (group->name.data == symbol->name.data && group->name.size == symbol->name.size)
            group->global = symbol->global;
    }
    for (uint32_t i = 1; i < module->group_count; i++)
        if (!module->groups[i].global)
            module->groups[i].global = lw_globals_intern(globals, arena, module->groups[i].name);
}

struct lw_global *lw_globals_find(const struct lw_globals *globals, struct lw_text name) {
    uint64_t hash = lw_hash(name.data, name.size, 0);
    const struct shard *shard = &globals->shards[hash >> (64 - SHARD_BITS)];
    return shard->capacity ? probe(shard, name, hash)->global : NULL;
}

void lw_globals_visit(const struct lw_globals *globals,
                      void (*visit)(void *argument, const struct lw_global *global),
                      void *argument) {
    for (const struct shard *shard = globals->shards; shard < globals->shards + SHARDS; shard++)
        for (size_t i = 0; i < shard->capacity; i++)
            if (shard->entries[i].global)
                visit(argument, shard->entries[i].global);
}
