/* Keeps one of each equal constant or string: the first, where it is. The threads share the work by
 * hash, and each meets its own pieces in layout order, so their number makes no difference. */
#include "base/hash.h"
#include "link/passes.h"

struct merged {
    struct lw_section *section;
    uint64_t pool; /* sections share constants only if they agree in this */
};

struct module_constants {
    LW_VECTOR(struct merged) sections;
};

struct merging {
    struct lw_link *link;
    struct module_constants *modules;
    size_t cell_size, shards;
};

static bool is_zero(const char *bytes, size_t size) {
    while (size && !bytes[size - 1])
        size--;
    return !size;
}

/* Anything doubtful is simply left whole, which is always right. */
static bool can_merge(const struct lw_section *section, size_t cell_size) {
    size_t item = section->item_size * cell_size;
    return section->merged && !section->discarded && !section->writable && !section->executable &&
           !lw_piece_count(section) && item && section->size && section->size == section->filled &&
           section->size * lw_max(section->align, 1) < UINT32_MAX &&
           section->size % section->item_size == 0 && !section->decoder && !section->fixup_count &&
           (!section->strings ||
            is_zero((const char *)section->cells + section->size * cell_size - item, item));
}

/* The bytes of the constant that starts at `bytes`. */
static size_t measure(const struct lw_section *section, const char *bytes, size_t item) {
    if (!section->strings)
        return item;
    if (item == 1)
        return strlen(bytes) + 1;
    size_t size = item;
    while (!is_zero(bytes + size - item, item))
        size += item;
    return size;
}

/* A name with a dot is the compiler's, and says nothing about where the program looks for them. */
static uint64_t pool_of(const struct lw_section *section) {
    bool by_name = section->unloaded || !lw_text_starts(section->name, LW_TEXT("."));
    const uint64_t facts[] = {section->item_size, section->strings, section->align,
                              section->unloaded, section->per_thread};
    return lw_hash(facts, sizeof facts,
                   by_name ? lw_hash(section->name.data, section->name.size, 0) : 0);
}

static void cut(struct lw_arena *arena, struct merged merged, size_t cell_size) {
    struct lw_section *section = merged.section;
    const char *bytes = section->cells;
    size_t item = section->item_size * cell_size;
    size_t end = section->size * cell_size;
    struct lw_section_details *details = lw_details_of(arena, section);
    for (size_t at = 0; at < end; at += measure(section, bytes + at, item))
        details->piece_count++;
    struct lw_piece *piece = details->pieces =
        LW_NEW_ARRAY(arena, struct lw_piece, details->piece_count);
    for (size_t at = 0, size = 0; at < end; at += size, piece++) {
        size = measure(section, bytes + at, item);
        piece->offset = (uint32_t)(cell_size == 1 ? at : at / cell_size);
        piece->size = (uint32_t)(cell_size == 1 ? size : size / cell_size);
        piece->hash = (uint32_t)lw_hash(bytes + at, size, merged.pool);
        piece->kind = LW_PIECE_SHARED;
    }
}

static void cut_module(struct lw_link *link, struct lw_module *module, size_t index,
                       struct lw_context *context, void *argument) {
    const struct merging *merging = argument;
    struct module_constants *found = &merging->modules[index];
    (void)link;
    for (uint32_t i = 1; i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        if (!can_merge(section, merging->cell_size))
            continue;
        struct merged merged = {section, pool_of(section)};
        cut(&context->arena, merged, merging->cell_size);
        LW_PUSH(&context->arena, &found->sections, merged);
    }
}

struct leader {
    const struct merged *owner;
    uint32_t hash, index;
};

struct leaders {
    struct leader *entries;
    size_t capacity, cell_size;
};

static const char *bytes_of(const struct lw_section *section, const struct lw_piece *piece,
                            size_t cell_size) {
    return (const char *)section->cells + piece->offset * cell_size;
}

static void find_leader(const struct leaders *leaders, const struct merged *merged,
                        uint32_t index) {
    struct lw_piece *piece = &merged->section->details->pieces[index];
    for (size_t i = piece->hash;; i++) {
        struct leader *leader = &leaders->entries[i & (leaders->capacity - 1)];
        if (!leader->owner) {
            *leader = (struct leader){merged, piece->hash, index};
            piece->kept = true;
            return;
        }
        if (leader->hash != piece->hash || leader->owner->pool != merged->pool ||
            leader->owner->section->output != merged->section->output)
            continue;
        struct lw_section *home = leader->owner->section;
        const struct lw_piece *other = &home->details->pieces[leader->index];
        if (other->size == piece->size &&
            memcmp(bytes_of(home, other, leaders->cell_size),
                   bytes_of(merged->section, piece, leaders->cell_size),
                   piece->size * leaders->cell_size) == 0) {
            piece->home = home;
            piece->subject = leader->index;
            return;
        }
    }
}

/* Counts the shard's pieces or, given a table, looks each up. */
static size_t walk_shard(const struct merging *merging, size_t shard,
                         const struct leaders *leaders) {
    size_t count = 0;
    for (size_t i = 0; i < merging->link->modules.count; i++) {
        for (size_t k = 0; k < merging->modules[i].sections.count; k++) {
            const struct merged *merged = &merging->modules[i].sections.items[k];
            const struct lw_section_details *details = merged->section->details;
            for (uint32_t index = 0; index < details->piece_count; index++) {
                if (((uint64_t)details->pieces[index].hash * merging->shards) >> 32 != shard)
                    continue;
                count++;
                if (leaders)
                    find_leader(leaders, merged, index);
            }
        }
    }
    return count;
}

static void merge_shard(void *argument, size_t shard, struct lw_context *context) {
    const struct merging *merging = argument;
    struct leaders leaders = {.capacity = 16, .cell_size = merging->cell_size};
    for (size_t count = walk_shard(merging, shard, NULL); leaders.capacity < count + count / 2;)
        leaders.capacity *= 2;
    leaders.entries = LW_NEW_ARRAY(&context->scratch, struct leader, leaders.capacity);
    walk_shard(merging, shard, &leaders);
    lw_arena_reset(&context->scratch);
}

static void pack_module(void *argument, size_t item, struct lw_context *context) {
    const struct module_constants *found = &((struct merging *)argument)->modules[item];
    (void)context;
    for (size_t i = 0; i < found->sections.count; i++)
        lw_pack_pieces(found->sections.items[i].section, found->sections.items[i].section->align);
}

static void redirect_module(void *argument, size_t item, struct lw_context *context) {
    const struct module_constants *found = &((struct merging *)argument)->modules[item];
    (void)context;
    for (size_t i = 0; i < found->sections.count; i++)
        lw_redirect_pieces(found->sections.items[i].section);
}

void lw_merge_constants(struct lw_link *link) {
    struct merging merging = {.link = link,
                              .modules = LW_NEW_ARRAY(&link->context->arena,
                                                      struct module_constants, link->modules.count),
                              .cell_size = lw_cell_size(link->target->shape),
                              .shards = lw_pool_size(link->pool)};
    lw_for_each_module(link, cut_module, &merging);
    lw_parallel_for(link->pool, merging.shards, merge_shard, &merging);
    lw_parallel_for(link->pool, link->modules.count, pack_module, &merging);
    lw_parallel_for(link->pool, link->modules.count, redirect_module, &merging);
}
