#include "object/values.h"

/* A key counts as small only while the table's use justifies an array that long. */
enum { ALWAYS_DENSE = 1024, DENSE_PER_STORE = 8 };

static struct lw_text key_text(const uint64_t *key) {
    return (struct lw_text){(const char *)key, sizeof *key};
}

static uint64_t get(const struct lw_names *names, struct lw_text key) {
    const uint64_t *value = lw_names_get(names, key);
    return value ? *value : 0;
}

static void set(struct lw_arena *arena, struct lw_names *names, struct lw_text key,
                uint64_t value) {
    uint64_t *kept = lw_names_get(names, key);
    if (!kept) {
        kept = LW_NEW(arena, uint64_t);
        key.data = lw_duplicate(arena, key.data, key.size, 1);
        *lw_names_slot(arena, names, key) = kept;
    }
    *kept = value;
}

uint64_t lw_table_get_sparse(const struct lw_table *table, uint64_t key) {
    return get(&table->sparse, key_text(&key));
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
    if (key >= table->dense_count && key < ALWAYS_DENSE + table->stores * DENSE_PER_STORE)
        widen(arena, table, key);
    if (key < table->dense_count)
        table->dense[key] = value;
    if (key >= table->dense_count || (table->sparse.count && lw_table_get_sparse(table, key)))
        set(arena, &table->sparse, key_text(&key), value);
}

uint64_t lw_table_get_text(const struct lw_table *table, struct lw_text key) {
    return get(&table->texts, key);
}

void lw_table_set_text(struct lw_run *run, struct lw_table *table, struct lw_text key,
                       uint64_t value) {
    set(&run->context->scratch, &table->texts, key, value);
}

void lw_table_clear(struct lw_table *table) {
    *table = (struct lw_table){0};
}
