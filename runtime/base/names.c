#include "base/names.h"

#include "base/hash.h"

static uint64_t hash_name(struct lw_text name) {
    return lw_hash(name.data, name.size, 0) | UINT64_C(1) << 63;
}

static struct lw_name_entry *probe(const struct lw_names *names, struct lw_text name,
                                   uint64_t hash) {
    for (uint64_t i = hash;; i++) {
        struct lw_name_entry *entry = &names->entries[i & (names->capacity - 1)];
        if (!entry->hash || (entry->hash == hash && lw_text_equal(entry->name, name)))
            return entry;
    }
}

static void grow(struct lw_arena *arena, struct lw_names *names) {
    struct lw_names larger = {.count = names->count,
                              .capacity = names->capacity ? names->capacity * 2 : 16};
    larger.entries = LW_NEW_ARRAY(arena, struct lw_name_entry, larger.capacity);
    for (size_t i = 0; i < names->capacity; i++) {
        const struct lw_name_entry *entry = &names->entries[i];
        if (entry->hash)
            *probe(&larger, entry->name, entry->hash) = *entry;
    }
    *names = larger;
}

void *lw_names_get(const struct lw_names *names, struct lw_text name) {
    return names->capacity ? probe(names, name, hash_name(name))->value : NULL;
}

void **lw_names_slot(struct lw_arena *arena, struct lw_names *names, struct lw_text name) {
    if (names->count * 2 >= names->capacity)
        grow(arena, names);
    uint64_t hash = hash_name(name);
    struct lw_name_entry *entry = probe(names, name, hash);
    if (!entry->hash) {
        *entry = (struct lw_name_entry){.name = name, .hash = hash};
        names->count++;
    }
    return &entry->value;
}
