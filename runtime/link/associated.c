/* Pieces that describe other sections, such as unwinding tables. Each lives only while its subject
 * does, and the shared pieces that they lean on are kept once. */
#include "link/passes.h"

static bool is_cut_by_reader(const struct lw_section *section) {
    return lw_piece_count(section) && !section->discarded;
}

static struct lw_section *section_named_by(struct lw_module *module, const struct lw_fixup *fixup) {
    struct lw_owned_symbol target = lw_definition_of(module, &module->symbols[fixup->symbol]);
    return target.symbol->section ? &target.module->sections[target.symbol->section] : NULL;
}

/* Only sections live or die, so an empty one stands for a shared piece that refers to something. */
static struct lw_section *stand_in(struct lw_arena *arena, const struct lw_section *section,
                                   struct lw_section **slot) {
    if (!*slot) {
        *slot = LW_NEW(arena, struct lw_section);
        (*slot)->module = section->module;
    }
    return *slot;
}

/* The section with which a piece that is not shared lives or dies; NULL if it is never kept. */
static struct lw_section *keeper_of(struct lw_section *section, const struct lw_piece *piece) {
    if (piece->kind != LW_PIECE_ASSOCIATED)
        return section;
    return piece->subject ? &section->module->sections[piece->subject] : NULL;
}

/* What a piece refers to lives with that piece, and so does what its parent refers to. */
static void note_implied(struct lw_context *context, struct lw_section *section,
                         const struct lw_fixups *fixups) {
    struct lw_arena *arena = &context->arena;
    struct lw_piece *pieces = section->details->pieces;
    struct lw_piece *piece = pieces;
    struct lw_section **parents = LW_NEW_ARRAY(arena, struct lw_section *, lw_piece_count(section));
    for (size_t i = 0; i < fixups->count; i++) {
        piece = lw_piece_near(section, piece, fixups->items[i].offset);
        struct lw_section *target = section_named_by(section->module, &fixups->items[i]);
        struct lw_section *cause =
            piece->kind == LW_PIECE_SHARED && section->details->has_parent_rule
                ? stand_in(arena, section, &parents[piece - pieces])
                : keeper_of(section, piece);
        if (cause && target && target != cause)
            lw_imply(arena, cause, target);
    }
    for (piece = pieces; piece < pieces + lw_piece_count(section); piece++) {
        struct lw_section *keeper = keeper_of(section, piece);
        if (keeper && piece->parent && parents[piece->parent - 1])
            lw_imply(arena, keeper, parents[piece->parent - 1]);
    }
}

static void find_subjects_in(struct lw_link *link, struct lw_context *context,
                             struct lw_section *section) {
    struct lw_fixups *fixups = &lw_worker_of(link, context)->fixups;
    struct lw_piece *piece = section->details->pieces;
    if (!lw_section_fixups(context, section, fixups))
        return;
    for (size_t i = 0; i < section->details->piece_count; i++)
        piece[i].output = UINT32_MAX; /* for now, the offset of its first fixup */
    for (size_t i = 0; i < fixups->count; i++) {
        const struct lw_fixup *fixup = &fixups->items[i];
        const struct lw_symbol *symbol = &section->module->symbols[fixup->symbol];
        piece = lw_piece_near(section, piece, fixup->offset);
        if (piece->kind != LW_PIECE_ASSOCIATED || fixup->offset >= piece->output)
            continue;
        piece->output = (uint32_t)fixup->offset;
        piece->subject = symbol->section;
        piece->subject_offset = (uint32_t)(symbol->value + fixup->addend);
    }
    if (link->options->remove_dead)
        note_implied(context, section, fixups);
}

void lw_find_subjects(struct lw_link *link, struct lw_module *module, struct lw_context *context) {
    for (uint32_t i = 1; i < module->section_count; i++)
        if (is_cut_by_reader(&module->sections[i]))
            find_subjects_in(link, context, &module->sections[i]);
}

/* A shared piece that is in use, with all that must be equal for another to stand for it. */
struct candidate {
    struct lw_section *section;
    struct lw_piece *piece;
    LW_VECTOR(char) key;
};

struct lw_associated_pieces {
    struct lw_sections sections;
    LW_VECTOR(struct candidate) candidates;
};

static void add_to_key(struct lw_arena *arena, struct candidate *candidate, const void *data,
                       size_t size) {
    LW_RESERVE(arena, &candidate->key, candidate->key.count + size + 1);
    if (size)
        memcpy(candidate->key.items + candidate->key.count, data, size);
    candidate->key.count += size;
}

static void add_fixups_to_keys(struct lw_link *link, struct lw_context *context,
                               struct lw_section *section, struct candidate *candidates) {
    struct lw_fixups *fixups = &lw_worker_of(link, context)->fixups;
    struct lw_piece *piece = section->details->pieces;
    lw_section_fixups(context, section, fixups);
    for (size_t i = 0; i < fixups->count; i++) {
        const struct lw_fixup *fixup = &fixups->items[i];
        piece = lw_piece_near(section, piece, fixup->offset);
        if (piece->kind != LW_PIECE_SHARED || !piece->kept)
            continue;
        struct lw_module *module = section->module;
        const uint64_t facts[] = {
            fixup->offset - piece->offset, fixup->rule, fixup->addend,
            (uintptr_t)lw_definition_of(module, &module->symbols[fixup->symbol]).symbol,
            (uintptr_t)lw_definition_of(module, &module->symbols[fixup->second]).symbol *
                !!fixup->second};
        add_to_key(&context->arena, &candidates[piece->subject], facts, sizeof facts);
    }
}

static void choose_kept(struct lw_section *section) {
    struct lw_piece *pieces = section->details->pieces;
    for (size_t i = 0; i < section->details->piece_count; i++) {
        struct lw_piece *piece = &pieces[i];
        piece->kept = piece->kind == LW_PIECE_PLAIN ||
                      (piece->kind == LW_PIECE_SHARED && !section->details->has_parent_rule) ||
                      (piece->kind == LW_PIECE_ASSOCIATED && piece->subject &&
                       !section->module->sections[piece->subject].discarded);
        if (piece->kept && piece->parent)
            pieces[piece->parent - 1].kept = true;
    }
}

static void list_candidates(struct lw_link *link, struct lw_context *context,
                            struct lw_section *section, struct lw_associated_pieces *found) {
    struct lw_arena *arena = &context->arena;
    size_t cell_size = lw_cell_size(lw_shape_of(link->target, section));
    for (size_t i = 0; i < section->details->piece_count; i++) {
        struct lw_piece *piece = &section->details->pieces[i];
        if (piece->kind != LW_PIECE_SHARED || !piece->kept)
            continue;
        struct candidate candidate = {.section = section, .piece = piece};
        add_to_key(arena, &candidate, &piece->size, sizeof piece->size);
        add_to_key(arena, &candidate, (const char *)section->cells + piece->offset * cell_size,
                   piece->size * cell_size);
        add_to_key(arena, &candidate, section->name.data, section->name.size);
        add_to_key(arena, &candidate, &(uintptr_t){(uintptr_t)section->output}, sizeof(uintptr_t));
        piece->subject = (uint32_t)found->candidates.count;
        LW_PUSH(arena, &found->candidates, candidate);
    }
    add_fixups_to_keys(link, context, section, found->candidates.items);
}

struct lw_associated_pieces *lw_choose_associated(struct lw_link *link, struct lw_module *module,
                                                  struct lw_context *context) {
    struct lw_associated_pieces *found = LW_NEW(&context->arena, struct lw_associated_pieces);
    for (uint32_t i = 1; i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        if (!is_cut_by_reader(section))
            continue;
        LW_PUSH(&context->arena, &found->sections, section);
        choose_kept(section);
        list_candidates(link, context, section, found);
    }
    return found;
}

static void keep_first(struct lw_arena *arena, struct lw_names *leaders,
                       struct candidate *candidate) {
    void **slot =
        lw_names_slot(arena, leaders, (struct lw_text){candidate->key.items, candidate->key.count});
    const struct candidate *leader = *slot;
    const struct lw_section_details *own = candidate->section->details;
    /* An associated piece can only point back to its parent. */
    if (!leader || own->stands_alone || leader->section->details->rank > own->rank) {
        *slot = candidate;
        return;
    }
    candidate->piece->kept = false;
    candidate->piece->home = leader->section;
    candidate->piece->subject = (uint32_t)(leader->piece - leader->section->details->pieces);
}

void lw_share_pieces(struct lw_link *link, struct lw_associated_pieces *const *modules) {
    struct lw_names leaders = {0};
    for (size_t i = 0; i < link->modules.count; i++)
        for (size_t k = 0; k < modules[i]->candidates.count; k++)
            keep_first(&link->context->arena, &leaders, &modules[i]->candidates.items[k]);
}

/* Gives the kept pieces their offsets, and the section its new size. */
static void pack_pieces(struct lw_section *section) {
    struct lw_section_details *details = section->details;
    uint64_t size = 0;
    for (struct lw_piece *piece = details->pieces; piece < details->pieces + details->piece_count;
         piece++) {
        /* A dropped piece that nothing stands for is an empty place in its own section. */
        if (piece->kept || !piece->home) {
            piece->home = section;
            piece->output = (uint32_t)size;
        } else {
            piece->output = UINT32_MAX;
        }
        size += piece->kept ? piece->size : 0;
    }
    section->size = size;
}

/* Points each other piece at the copy that stands for it: piece `subject` of `home`. */
static void redirect_pieces(struct lw_section *section) {
    struct lw_section_details *details = section->details;
    for (struct lw_piece *piece = details->pieces; piece < details->pieces + details->piece_count;
         piece++) {
        if (piece->output == UINT32_MAX) {
            piece->output = piece->home->details->pieces[piece->subject].output;
            piece->redirected = true;
        }
    }
}

void lw_pack_associated(const struct lw_associated_pieces *associated) {
    for (size_t i = 0; i < associated->sections.count; i++)
        pack_pieces(associated->sections.items[i]);
}

void lw_redirect_associated(const struct lw_associated_pieces *associated) {
    for (size_t i = 0; i < associated->sections.count; i++)
        redirect_pieces(associated->sections.items[i]);
}
