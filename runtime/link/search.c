/* The search that asks any library for any name, on behalf of one scope.
 *
 * It goes in rounds. The members that the names now wanted ask for are read in parallel, and then
 * taken one by one, each only if its name is still undefined: so the result is that of taking them
 * one at a time. */
#include "link/libraries.h"

struct search {
    struct lw_link *link;
    struct lw_scope *scope;
    LW_VECTOR(struct lw_member *) unread;
};

/* The member to take for a name, or NULL. A common comes last in a scope's look-up order, so it
 * does not answer a reference while a member could. */
static struct lw_member *member_for(const struct search *search, const struct lw_global *global) {
    if ((lw_is_defined(global) && !(global->scope && global->needed)) ||
        (global->scope && lw_scope_resident(search->link, search->scope, global->name)))
        return NULL;
    struct lw_member *member = global->scope   ? lw_link_find_member(search->link, global->name)
                               : global->offer ? global->offer->member
                                               : NULL;
    return member && member->taken_in != search->scope ? member : NULL;
}

static void claim(struct search *search, struct lw_member *member) {
    if (!member)
        return;
    if (!member->claimed || member->troubled)
        LW_PUSH(&search->link->context->arena, &search->unread, member);
    member->claimed = true;
    member->troubled = false;
}

static void read_member(void *argument, size_t item, struct lw_context *context) {
    const struct search *search = argument;
    lw_member_read(search->link, context, search->unread.items[item]);
}

static bool read_claimed(struct search *search) {
    size_t count = search->unread.count;
    bool read = !count || lw_parallel_for(search->link->pool, count, read_member, search);
    search->unread.count = 0;
    return read;
}

static bool admit_copies(struct lw_link *link, struct lw_scope *scope,
                         const struct lw_member *member) {
    bool admitted = true;
    for (size_t i = 0; i < member->modules.count; i++)
        admitted &= lw_link_admit(link, scope,
                                  lw_module_copy(&link->context->arena, member->modules.items[i]));
    return admitted;
}

static bool take(struct search *search, struct lw_member *member, const struct lw_global *wanted) {
    struct lw_link *link = search->link;
    const struct lw_admission *admission = &link->admission;
    if (member->library) {
        bool comes_last = link->target->policy.members == LW_MEMBERS_IN_ORDER_OF_NEED;
        lw_member_admit(link, member, wanted,
                        comes_last ? lw_next_rank(link)
                                   : member->library->rank + 2 * member->offset);
        return true;
    }
    const struct lw_module *referrer = wanted->module;
    size_t first = link->modules.count;
    member->taken_in = search->scope;
    bool taken = admission->take
                     ? admission->take(admission->argument, search->scope, member, wanted)
                     : admit_copies(link, search->scope, member);
    for (size_t i = first; i < link->modules.count; i++) {
        struct lw_module *module = link->modules.items[i];
        module->taken_by = module->taken_for ? module->taken_by : referrer;
        module->taken_for = module->taken_for ? module->taken_for : wanted;
    }
    return taken;
}

static bool take_for(struct search *search, const struct lw_global *global) {
    struct lw_member *member = member_for(search, global);
    claim(search, member);
    return !member || (read_claimed(search) && take(search, member, global));
}

static bool search_in_order_of_need(struct search *search) {
    struct lw_scope *scope = search->scope;
    for (size_t first = 0, end = 0; first < scope->wanted.count; first = end) {
        end = scope->wanted.count;
        for (size_t i = first; i < end; i++)
            claim(search, member_for(search, scope->wanted.items[i]));
        if (!read_claimed(search))
            return false;
        for (size_t i = first; i < end; i++)
            if (!take_for(search, scope->wanted.items[i]))
                return false;
    }
    return true;
}

/* ---- The lowest name first ---- */

static bool sorts_before(const void *charset, const void *first, const void *second) {
    struct lw_text a = ((const struct lw_global *)first)->name;
    struct lw_text b = ((const struct lw_global *)second)->name;
    uint64_t codes[2] = {0};
    while (codes[0] == codes[1] && a.size && b.size)
        if (!lw_charset_take(charset, &a, &codes[0]) || !lw_charset_take(charset, &b, &codes[1]))
            return lw_text_compare(a, b) < 0;
    return codes[0] == codes[1] ? a.size < b.size : codes[0] < codes[1];
}

static bool search_by_name(struct search *search) {
    struct lw_scope *scope = search->scope;
    struct lw_heap heap = {.precedes = sorts_before, .argument = search->link->target->charset};
    for (size_t next = 0;;) {
        for (; next < scope->wanted.count; next++)
            if (member_for(search, scope->wanted.items[next]))
                lw_heap_push(&search->link->context->arena, &heap, scope->wanted.items[next]);
        if (!heap.count)
            return true;
        if (!take_for(search, lw_heap_pop(&heap)))
            return false;
    }
}

/* ---- In the order of a hash table ---- */

/* Many linkers walk their own symbol table for undefined names, bucket by bucket, and go round
 * until nothing is added. A new name goes to the front of its bucket, so it waits for the next
 * round unless its bucket is still ahead. */
struct turn {
    const struct lw_global *global;
    uint64_t round, bucket;
    size_t arrival;
};

static bool comes_sooner(const void *unused, const void *first, const void *second) {
    const struct turn *a = first;
    const struct turn *b = second;
    (void)unused;
    if (a->round != b->round)
        return a->round < b->round;
    return a->bucket != b->bucket ? a->bucket < b->bucket : a->arrival > b->arrival;
}

static void find_bucket(struct lw_run *run, void *argument) {
    struct turn *turn = argument;
    turn->bucket = run->target->policy.name_hash(run, turn->global->name);
}

static bool search_by_hash(struct search *search) {
    struct lw_link *link = search->link;
    struct lw_arena *arena = &link->context->arena;
    struct lw_heap heap = {.precedes = comes_sooner};
    const struct turn *now = NULL;
    for (size_t next = 0;;) {
        for (; next < search->scope->wanted.count; next++) {
            struct turn turn = {.global = search->scope->wanted.items[next], .arrival = next};
            struct lw_run run =
                lw_run_make(link->context, link->target, link->target->name, (struct lw_cells){0});
            if (!lw_attempt(&run, find_bucket, &turn))
                return false;
            turn.round = now ? now->round + (turn.bucket <= now->bucket) : 0;
            lw_heap_push(arena, &heap, lw_duplicate(arena, &turn, 1, sizeof turn));
        }
        if (!heap.count)
            return true;
        now = lw_heap_pop(&heap);
        if (!take_for(search, now->global))
            return false;
    }
}

static bool search_for_wanted(struct search *search) {
    if (search->link->admission.lowest_name_first)
        return search_by_name(search);
    return search->link->target->policy.name_hash ? search_by_hash(search)
                                                  : search_in_order_of_need(search);
}

/* ---- Values for commons ---- */

static bool may_give_value(const struct lw_offer *offer) {
    return lw_is_common(offer->global) && !offer->member->taken_in;
}

/* A common is already enough, so only a member that gives it a value is worth taking. An index also
 * lists the members that only share a common, so every offer of one is tried. */
static bool search_for_values(struct search *search, const struct lw_library *library) {
    const struct lw_offer *offers = library->offers.items;
    for (size_t i = 0; i < library->offers.count; i++)
        if (may_give_value(&offers[i]))
            claim(search, offers[i].member);
    if (!read_claimed(search))
        return false;
    for (size_t i = 0; i < library->offers.count; i++)
        if (may_give_value(&offers[i]) &&
            lw_member_gives_value(search->link, offers[i].member, offers[i].global))
            take(search, offers[i].member, offers[i].global);
    return true;
}

bool lw_scope_search(struct lw_link *link, struct lw_scope *scope) {
    struct search search = {.link = link, .scope = scope->owner};
    size_t modules = 0;
    do {
        if (!search_for_wanted(&search))
            return false;
        search.scope->wanted.count = 0;
        modules = link->modules.count;
        bool seeks_values = link->has_commons && link->search != LW_SEARCH_IN_PLACE;
        for (size_t i = 0; seeks_values && i < link->libraries.count; i++)
            if (!search_for_values(&search, link->libraries.items[i]))
                return false;
    } while (link->modules.count > modules);
    return true;
}
