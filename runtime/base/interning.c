/* Most texts are already there, so a search takes no lock and writes nothing. The set is cut into
 * shards, each with a lock for additions. A table that has been outgrown stays in its arena, where
 * a search may still be reading it: the worst that it can do is to miss, and then look again under
 * the lock. */
#include "base/interning.h"

#include "base/hash.h"

#include <sched.h>
#include <stdatomic.h>

enum { SHARD_BITS = 6, SHARDS = 1 << SHARD_BITS, FIRST_CAPACITY = 64, CACHE_LINE = 64 };

struct entry {
    uint64_t hash;
    _Atomic(struct lw_text *) item;
};

struct table {
    uint64_t mask;
    struct entry *entries;
};

struct lock {
    atomic_bool taken;
    size_t count;
    char apart_from_next[CACHE_LINE];
};

struct lw_interning {
    size_t item_size;
    _Atomic(struct table *) tables[SHARDS];
    struct lock locks[SHARDS];
    struct entry nothing;
    struct table empty;
};

struct lw_interning *lw_interning_create(struct lw_arena *arena, size_t item_size) {
    struct lw_interning *set = LW_NEW(arena, struct lw_interning);
    set->item_size = item_size;
    set->empty.entries = &set->nothing;
    for (size_t i = 0; i < SHARDS; i++)
        atomic_init(&set->tables[i], &set->empty);
    return set;
}

static size_t shard_of(uint64_t hash) {
    return hash >> (64 - SHARD_BITS);
}

static const struct table *table_for(const struct lw_interning *set, uint64_t hash) {
    return atomic_load_explicit(&set->tables[shard_of(hash)], memory_order_acquire);
}

/* The first item with that hash and, unless it is NULL, that text. */
LW_INLINE struct lw_text *search(const struct table *table, uint64_t hash,
                                 const struct lw_text *text) {
    for (uint64_t i = hash;; i++) {
        const struct entry *entry = &table->entries[i & table->mask];
        struct lw_text *item = atomic_load_explicit(&entry->item, memory_order_acquire);
        if (!item || (entry->hash == hash && (!text || lw_text_equal(*item, *text))))
            return item;
    }
}

static void enter(const struct table *table, uint64_t hash, struct lw_text *item) {
    uint64_t i = hash;
    while (atomic_load_explicit(&table->entries[i & table->mask].item, memory_order_relaxed))
        i++;
    table->entries[i & table->mask].hash = hash;
    atomic_store_explicit(&table->entries[i & table->mask].item, item, memory_order_release);
}

static struct table *enlarged(struct lw_arena *arena, const struct table *old) {
    struct table *table = LW_NEW(arena, struct table);
    table->mask = old->mask ? 2 * old->mask + 1 : FIRST_CAPACITY - 1;
    table->entries = LW_NEW_ARRAY(arena, struct entry, table->mask + 1);
    for (const struct entry *entry = old->entries; entry <= old->entries + old->mask; entry++) {
        struct lw_text *item = atomic_load_explicit(&entry->item, memory_order_relaxed);
        if (item)
            enter(table, entry->hash, item);
    }
    return table;
}

static struct lw_text *add(struct lw_interning *set, struct lw_arena *arena, uint64_t hash,
                           struct lw_text text) {
    struct lock *lock = &set->locks[shard_of(hash)];
    while (atomic_exchange_explicit(&lock->taken, true, memory_order_acquire))
        sched_yield();
    const struct table *table = table_for(set, hash);
    struct lw_text *item = search(table, hash, &text);
    if (!item) {
        item = lw_allocate(arena, 1, set->item_size);
        *item = text;
        if (++lock->count * 3 > table->mask * 2)
            atomic_store_explicit(&set->tables[shard_of(hash)], enlarged(arena, table),
                                  memory_order_release);
        enter(table_for(set, hash), hash, item);
    }
    atomic_store_explicit(&lock->taken, false, memory_order_release);
    return item;
}

void lw_intern(struct lw_interning *set, struct lw_arena *arena, uint64_t seed,
               const struct lw_text *texts, size_t count, void **items) {
    uint64_t hashes[LW_INTERN_BATCH];
    struct lw_text *likely[LW_INTERN_BATCH];
    for (size_t i = 0; i < count; i++) {
        hashes[i] = lw_hash(texts[i].data, texts[i].size, seed);
        const struct table *table = table_for(set, hashes[i]);
        LW_PREFETCH(&table->entries[hashes[i] & table->mask]);
    }
    for (size_t i = 0; i < count; i++) {
        likely[i] = search(table_for(set, hashes[i]), hashes[i], NULL);
        LW_PREFETCH(likely[i]);
    }
    for (size_t i = 0; i < count; i++) {
        if (!likely[i] || !likely[i]->size)
            continue;
        LW_PREFETCH(likely[i]->data);
        LW_PREFETCH(likely[i]->data + likely[i]->size - 1);
    }
    for (size_t i = 0; i < count; i++)
        items[i] = likely[i] && lw_text_equal(*likely[i], texts[i])
                       ? likely[i]
                       : add(set, arena, hashes[i], texts[i]);
}

void *lw_interned(const struct lw_interning *set, uint64_t seed, struct lw_text text) {
    uint64_t hash = lw_hash(text.data, text.size, seed);
    return search(table_for(set, hash), hash, &text);
}

void lw_interning_visit(const struct lw_interning *set, void (*visit)(void *argument, void *item),
                        void *argument) {
    for (size_t shard = 0; shard < SHARDS; shard++) {
        const struct table *table = atomic_load(&set->tables[shard]);
        for (uint64_t i = 0; i <= table->mask; i++) {
            struct lw_text *item = atomic_load(&table->entries[i].item);
            if (item)
                visit(argument, item);
        }
    }
}
