#include "base/hash.h"
#include "object/values.h"

/* A key counts as small only while the table's use, or the file, justifies an array that long. */
enum { ALWAYS_DENSE = 1024, DENSE_PER_STORE = 8, INPUT_BITS_PER_DENSE = 2048 };

/* A table pays in fuel for the memory that it takes. */
enum { TEXT_KEY_COST = 64 };

struct lw_table_entry {
    uint64_t key, value;
    bool used;
};

static struct lw_table_entry *find(const struct lw_table *table, uint64_t key) {
    for (uint64_t i = lw_hash_step(key, key, 0);; i++) {
        struct lw_table_entry *entry = &table->sparse[i & (table->sparse_capacity - 1)];
        if (!entry->used || entry->key == key)
            return entry;
    }
}

uint64_t lw_table_get_sparse(const struct lw_table *table, uint64_t key) {
    return table->sparse_count ? find(table, key)->value : 0;
}

static void set_sparse(struct lw_arena *arena, struct lw_table *table, uint64_t key,
                       uint64_t value) {
    if (table->sparse_count * 2 >= table->sparse_capacity) {
        struct lw_table old = *table;
        table->sparse_capacity = old.sparse_capacity ? 2 * old.sparse_capacity : 16;
        table->sparse = LW_NEW_ARRAY(arena, struct lw_table_entry, table->sparse_capacity);
        for (size_t i = 0; i < old.sparse_capacity; i++)
            if (old.sparse[i].used)
                *find(table, old.sparse[i].key) = old.sparse[i];
    }
    struct lw_table_entry *entry = find(table, key);
    table->sparse_count += !entry->used;
    *entry = (struct lw_table_entry){key, value, true};
}

static void widen(struct lw_arena *arena, struct lw_table *table, uint64_t key) {
    size_t count = 2 * key + 64;
    table->dense = lw_enlarge(arena, table->dense, table->dense_count * sizeof *table->dense,
                              count * sizeof *table->dense);
    memset(table->dense + table->dense_count, 0,
           (count - table->dense_count) * sizeof *table->dense);
    table->dense_count = count;
}

void lw_table_set(struct lw_run *run, struct lw_table *table, uint64_t key, uint64_t value) {
    struct lw_arena *arena = &run->context->scratch;
    table->stores++;
    size_t slots = table->dense_count + table->sparse_capacity;
    if (key >= table->dense_count && key < ALWAYS_DENSE + table->stores * DENSE_PER_STORE +
                                               run->input.end / INPUT_BITS_PER_DENSE)
        widen(arena, table, key);
    if (key < table->dense_count)
        table->dense[key] = value;
    if (key >= table->dense_count || lw_table_get_sparse(table, key))
        set_sparse(arena, table, key, value);
    lw_spend(run, NULL, (table->dense_count + table->sparse_capacity - slots) * sizeof value);
}

uint64_t lw_table_get_text(const struct lw_table *table, struct lw_text key) {
    const uint64_t *value = lw_names_get(&table->texts, key);
    return value ? *value : 0;
}

void lw_table_set_text(struct lw_run *run, struct lw_table *table, struct lw_text key,
                       uint64_t value) {
    struct lw_arena *arena = &run->context->scratch;
    uint64_t *kept = lw_names_get(&table->texts, key);
    if (!kept) {
        lw_spend(run, NULL, key.size + TEXT_KEY_COST);
        kept = LW_NEW(arena, uint64_t);
        key.data = lw_duplicate(arena, key.data, key.size, 1);
        *lw_names_slot(arena, &table->texts, key) = kept;
    }
    *kept = value;
}

void lw_table_clear(struct lw_table *table) {
    *table = (struct lw_table){0};
}
