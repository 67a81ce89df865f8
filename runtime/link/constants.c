/* Keeps one of each equal constant or string: the first, where it is. Each piece claims its
 * constant as it is cut, while its bytes are in the cache, and the claim that comes first in the
 * layout wins whichever thread made it. */
#include "base/hash.h"
#include "link/passes.h"

struct lw_constant {
    struct lw_text bytes;
    _Atomic uint64_t claim; /* the highest so far */
    struct lw_section *home;
    uint32_t output;
};

struct lw_merging {
    struct lw_link *link;
    struct lw_interning *constants;
    struct lw_sections *modules; /* the merged sections of each */
    size_t cell_size;
};

struct lw_merging *lw_begin_merging(struct lw_link *link) {
    struct lw_arena *arena = &link->context->arena;
    struct lw_merging *merging = LW_NEW(arena, struct lw_merging);
    *merging = (struct lw_merging){link, lw_interning_create(arena, sizeof(struct lw_constant)),
                                   LW_NEW_ARRAY(arena, struct lw_sections, link->modules.count),
                                   lw_cell_size(link->target->shape)};
    return merging;
}

/* Claims count down through the modules and their pieces. */
static uint64_t first_claim(size_t module) {
    return ~((uint64_t)module << 36);
}

static bool is_zero(const char *bytes, size_t size) {
    while (size && !bytes[size - 1])
        size--;
    return !size;
}

/* Anything doubtful is simply left whole, which is always right. */
static bool can_merge(const struct lw_section *section, size_t cell_size) {
    size_t item = section->item_size * cell_size;
    return section->merged && !section->space && !section->discarded && !section->writable &&
           !section->executable && !lw_piece_count(section) && item && section->size &&
           section->size == section->filled &&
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

/* A script's output says which sections belong together. Without one their names do, less what a
 * compiler adds after a second dot. */
static struct lw_text family_of(const struct lw_section *section) {
    struct lw_text name = section->name;
    if (section->unloaded || !lw_text_starts(name, LW_TEXT(".")))
        return name;
    const char *dot = memchr(name.data + 1, '.', name.size - 1);
    name.size = section->output ? 0 : dot ? (size_t)(dot - name.data) : name.size;
    return name;
}

/* Sections share constants only if they agree in this. */
static uint64_t pool_of(const struct lw_section *section) {
    struct lw_text family = family_of(section);
    const uint64_t facts[] = {section->item_size, section->strings,    section->align,
                              section->unloaded,  section->per_thread, (uintptr_t)section->output};
    return lw_hash(facts, sizeof facts, lw_hash(family.data, family.size, 0));
}

static void stake(struct lw_constant *constant, uint64_t claim) {
    uint64_t held = atomic_load_explicit(&constant->claim, memory_order_relaxed);
    while (held < claim &&
           !atomic_compare_exchange_weak_explicit(&constant->claim, &held, claim,
                                                  memory_order_relaxed, memory_order_relaxed))
        continue;
}

static void cut(const struct lw_merging *merging, struct lw_link_worker *worker,
                struct lw_arena *arena, struct lw_section *section, uint64_t *claim) {
    const char *bytes = section->cells;
    size_t cell_size = merging->cell_size;
    size_t end = section->size * cell_size;
    uint64_t pool = pool_of(section);
    uint32_t offset = 0;
    worker->pieces.count = 0;
    for (size_t at = 0; at < end;) {
        struct lw_text texts[LW_INTERN_BATCH];
        void *constants[LW_INTERN_BATCH];
        size_t count = 0;
        for (; at < end && count < LW_INTERN_BATCH; at += texts[count++].size)
            texts[count] = (struct lw_text){
                bytes + at, measure(section, bytes + at, section->item_size * cell_size)};
        lw_intern(merging->constants, arena, pool, texts, count, constants);
        for (size_t i = 0; i < count; i++) {
            uint32_t size = (uint32_t)(cell_size == 1 ? texts[i].size : texts[i].size / cell_size);
            stake(constants[i], (*claim)--);
            LW_PUSH(arena, &worker->pieces,
                    (struct lw_piece){.offset = offset,
                                      .size = size,
                                      .constant = constants[i],
                                      .kind = LW_PIECE_SHARED});
            offset += size;
        }
    }
    lw_set_pieces(arena, section, worker->pieces.items, worker->pieces.count);
}

void lw_cut_constants(const struct lw_merging *merging, size_t index, struct lw_context *context) {
    const struct lw_module *module = merging->link->modules.items[index];
    uint64_t claim = first_claim(index);
    for (uint32_t i = 1; i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        if (!can_merge(section, merging->cell_size))
            continue;
        cut(merging, lw_worker_of(merging->link, context), &context->arena, section, &claim);
        LW_PUSH(&context->arena, &merging->modules[index], section);
    }
}

static void pack_winners(struct lw_section *section, uint64_t *claim) {
    struct lw_section_details *details = section->details;
    section->size = 0;
    for (struct lw_piece *piece = details->pieces; piece < details->pieces + details->piece_count;
         piece++) {
        struct lw_constant *constant = piece->constant;
        piece->kept = atomic_load_explicit(&constant->claim, memory_order_relaxed) == (*claim)--;
        if (!piece->kept)
            continue;
        constant->home = section;
        constant->output = (uint32_t)lw_align_up(section->size, section->align);
        section->size = constant->output + piece->size;
    }
}

void lw_pack_constants(const struct lw_merging *merging, size_t index) {
    const struct lw_sections *sections = &merging->modules[index];
    uint64_t claim = first_claim(index);
    for (size_t i = 0; i < sections->count; i++)
        pack_winners(sections->items[i], &claim);
}

void lw_redirect_constants(const struct lw_merging *merging, size_t index) {
    const struct lw_sections *sections = &merging->modules[index];
    for (size_t i = 0; i < sections->count; i++) {
        const struct lw_section_details *details = sections->items[i]->details;
        for (struct lw_piece *piece = details->pieces;
             piece < details->pieces + details->piece_count; piece++) {
            const struct lw_constant *constant = piece->constant;
            piece->home = constant->home;
            piece->output = constant->output;
            piece->redirected = !piece->kept;
        }
    }
}
