/* The search of an archive where it stands on the command line, as Unix linkers have always done
 * it.
 *
 * GNU ld goes through the index from the top, takes each member that defines a name then undefined,
 * and goes round again while that brings in new names. The order matters: it decides between a weak
 * and a strong definition, and it is the order in which constructors run.
 *
 * Going round costs the square of an archive's size if each member needs the one before. So here a
 * name that becomes wanted puts its offers on their libraries' heaps, and a round visits only
 * those, still in the order of the index. */
#include "link/libraries.h"

struct taking {
    size_t round;
    const struct lw_offer *offer;
    uint64_t rank;
};

struct search {
    struct lw_link *link;
    struct lw_library *library;
    size_t step;
    const struct lw_offer *reached; /* in this round; NULL before its first */
    struct lw_offers behind;        /* asked for since the round went past them */
    struct lw_offers crossed_off;
    size_t round;
    LW_VECTOR(struct taking) takings;
};

static bool is_open(const struct lw_global *global) {
    return !lw_is_defined(global) || lw_is_common(global);
}

/* GNU ld crosses an entry off once it has seen its name defined, though a common may then replace a
 * weak definition. The entry counts again only when the archive is next come to. */
static bool is_crossed_off(const struct search *search, const struct lw_offer *offer) {
    const struct lw_module *weak = lw_names_get(&search->link->displaced, offer->global->name);
    bool is_behind = search->reached && offer <= search->reached;
    if (!weak || (!is_behind && !search->round))
        return false;
    size_t seen_in = search->round - !is_behind;
    for (size_t i = search->takings.count; i-- > 0;) {
        struct taking taking = search->takings.items[i];
        if (taking.round < seen_in || (taking.round == seen_in && taking.offer < offer))
            return true;
        if (taking.rank == weak->rank)
            return false;
    }
    return true;
}

static void ask_for_wanted(struct search *search) {
    struct lw_link *link = search->link;
    struct lw_arena *arena = &link->context->arena;
    for (; link->asked < link->root->wanted.count; link->asked++) {
        const struct lw_global *global = link->root->wanted.items[link->asked];
        for (struct lw_offer *offer = is_open(global) ? global->offer : NULL; offer;
             offer = offer->next) {
            struct lw_library *library = offer->member->library;
            if (library == search->library && is_crossed_off(search, offer))
                LW_PUSH(arena, &search->crossed_off, offer);
            else if (library == search->library && search->reached && offer <= search->reached)
                LW_PUSH(arena, &search->behind, offer);
            else if (library->last_step >= search->step)
                lw_heap_push(arena, &library->asked, offer);
        }
    }
}

static bool consider(struct search *search, const struct lw_offer *offer) {
    struct lw_link *link = search->link;
    struct lw_member *member = offer->member;
    search->reached = offer;
    if (member->taken_in || !is_open(offer->global))
        return true;
    if (!lw_read_ahead(link, member, search->step))
        return false;
    if (!lw_is_common(offer->global) || lw_member_gives_value(link, member, offer->global)) {
        struct taking taking = {search->round, offer, lw_next_rank(link)};
        LW_PUSH(&link->context->arena, &search->takings, taking);
        lw_member_admit(link, member, offer->global, taking.rank);
    }
    ask_for_wanted(search);
    return true;
}

static void ask_again(struct search *search, struct lw_offers *offers) {
    while (offers->count)
        lw_heap_push(&search->link->context->arena, &search->library->asked,
                     offers->items[--offers->count]);
}

bool lw_search_in_place(struct lw_link *link, struct lw_library *library, size_t step) {
    struct search search = {.link = link, .library = library, .step = step};
    size_t fresh_names = 0;
    ask_for_wanted(&search);
    do {
        fresh_names = link->fresh_names;
        while (library->asked.count)
            if (!consider(&search, lw_heap_pop(&library->asked)))
                return false;
        ask_again(&search, &search.behind);
        search.reached = NULL;
        search.round++;
    } while (link->fresh_names != fresh_names);
    ask_again(&search, &search.crossed_off);
    return true;
}
