/* Archives, searched on demand.
 *
 * The search goes in rounds. The members that the names now undefined ask for are read in parallel,
 * and then admitted one by one, each only if its name is still undefined: so the result is that of
 * taking them one at a time. */
#include "link/passes.h"
#include "media/archive.h"

struct lw_member {
    struct lw_library *library;
    uint64_t offset;
    struct lw_modules modules;
    struct lw_names *values; /* the data that it defines, once a common has asked */
    bool claimed, admitted;  /* it has been read, or is about to be; it is part of the link */
};

struct offer {
    struct lw_global *global;
    struct lw_member *member;
};

struct lw_library {
    const struct lw_input *input;
    uint64_t rank;
    struct lw_archive archive;
    LW_VECTOR(struct offer) offers;
};

struct lw_library *lw_library_create(struct lw_arena *arena, const struct lw_input *input,
                                     uint64_t rank) {
    struct lw_library *library = LW_NEW(arena, struct lw_library);
    library->input = input;
    library->rank = rank;
    return library;
}

static struct lw_member *new_member(struct lw_arena *arena, struct lw_library *library,
                                    uint64_t offset) {
    struct lw_member *member = LW_NEW(arena, struct lw_member);
    member->library = library;
    member->offset = offset;
    return member;
}

static void offer_definitions(struct lw_arena *arena, struct lw_member *member) {
    for (size_t i = 0; i < member->modules.count; i++) {
        const struct lw_module *module = member->modules.items[i];
        for (uint32_t k = 1; k < module->symbol_count; k++)
            if (module->symbols[k].global && module->symbols[k].definition == LW_DEFINED)
                LW_PUSH(arena, &member->library->offers,
                        (struct offer){module->symbols[k].global, member});
    }
}

/* Where `ar` has found nothing to list, a member for another machine is nothing to complain of. */
static bool is_worth_reading(const struct lw_link *link, const struct lw_library *library,
                             struct lw_bytes member) {
    const struct lw_file_kind *kind = lw_target_file_kind(link->target, "object");
    return !library->archive.indexed || !kind || !kind->recognise ||
           lw_recognise(link->target, kind, member);
}

/* `ar` can index only the formats that it knows, so other archives are read whole. */
static bool index_by_reading(struct lw_link *link, struct lw_context *context,
                             struct lw_library *library) {
    for (uint64_t offset = library->archive.first_member; offset < library->archive.bytes.size;) {
        struct lw_archive_member found;
        struct lw_member *member = new_member(&context->arena, library, offset);
        member->claimed = true;
        if (!lw_archive_member(context, &library->archive, offset, &found))
            return false;
        if (is_worth_reading(link, library, found.bytes) &&
            !lw_link_read(link, context, found.name, found.bytes, library->rank + offset,
                          &member->modules))
            return false;
        offer_definitions(&context->arena, member);
        offset = found.next;
    }
    return true;
}

static struct lw_member *member_at(struct lw_arena *arena, struct lw_library *library,
                                   struct lw_names *members, const uint64_t *offset) {
    void **slot =
        lw_names_slot(arena, members, (struct lw_text){(const char *)offset, sizeof *offset});
    if (!*slot)
        *slot = new_member(arena, library, *offset);
    return *slot;
}

bool lw_library_index(struct lw_link *link, struct lw_context *context,
                      struct lw_library *library) {
    struct lw_arena *arena = &context->arena;
    struct lw_archive_entry *entries = NULL;
    size_t count = 0;
    if (!lw_archive_open(context, library->input->path, library->input->bytes, &library->archive) ||
        !lw_archive_entries(context, &library->archive, &entries, &count))
        return false;
    if (!count)
        return index_by_reading(link, context, library);
    struct lw_names members = {0};
    struct lw_member *member = NULL;
    struct lw_name_batch batch = {.globals = link->globals, .arena = arena};
    const char *mark = lw_target_text(link->target, "version_mark");
    LW_RESERVE(arena, &library->offers, count);
    library->offers.count = count;
    for (size_t i = 0; i < count; i++) {
        if (!member || member->offset != entries[i].member)
            member = member_at(arena, library, &members, &entries[i].member);
        library->offers.items[i].member = member;
        struct lw_text name = entries[i].symbol;
        if (mark)
            name.size = lw_text_find(name, lw_text_of(mark));
        lw_globals_queue(&batch, name, &library->offers.items[i].global);
    }
    lw_globals_flush(&batch);
    return true;
}

struct round {
    struct lw_link *link;
    LW_VECTOR(struct lw_member *) members;
};

static void read_member(void *argument, size_t item, struct lw_context *context) {
    const struct round *round = argument;
    struct lw_member *member = round->members.items[item];
    struct lw_archive_member found;
    if (lw_archive_member(context, &member->library->archive, member->offset, &found))
        lw_link_read(round->link, context, found.name, found.bytes,
                     member->library->rank + member->offset, &member->modules);
}

static bool is_open(const struct lw_global *global) {
    return global->offer && !global->offer->admitted && !lw_is_defined(global);
}

static struct lw_names *list_values(struct lw_arena *arena, const struct lw_member *member) {
    struct lw_names *values = LW_NEW(arena, struct lw_names);
    for (size_t i = 0; i < member->modules.count; i++) {
        const struct lw_module *module = member->modules.items[i];
        for (uint32_t k = 1; k < module->symbol_count; k++) {
            const struct lw_symbol *symbol = &module->symbols[k];
            if (symbol->definition == LW_DEFINED && symbol->binding == LW_GLOBAL &&
                symbol->kind != LW_SYMBOL_FUNCTION && symbol->kind != LW_SYMBOL_INDIRECT)
                *lw_names_slot(arena, values, symbol->name) = symbol->global;
        }
    }
    return values;
}

/* A common is already enough; only a member that gives it a value is worth taking. */
static bool gives_value(struct lw_link *link, struct lw_member *member,
                        const struct lw_global *global) {
    if (!member->values)
        member->values = list_values(&link->context->arena, member);
    return lw_names_get(member->values, global->name) != NULL;
}

static void admit_member(struct lw_link *link, struct lw_member *member,
                         const struct lw_global *global) {
    const struct lw_module *referrer = global->module;
    member->admitted = true;
    for (size_t i = 0; i < member->modules.count; i++) {
        member->modules.items[i]->taken_for = global;
        member->modules.items[i]->taken_by = referrer;
        lw_link_settle(link, member->modules.items[i]);
    }
}

static void claim(struct round *round, struct lw_member *member) {
    if (!member->claimed)
        LW_PUSH(&round->link->context->arena, &round->members, member);
    member->claimed = true;
}

static bool read_claimed(struct round *round) {
    bool read = lw_parallel_for(round->link->pool, round->members.count, read_member, round);
    round->members.count = 0;
    return read;
}

static bool search_wanted(struct round *round) {
    struct lw_link *link = round->link;
    for (size_t first = 0, end = 0; first < link->wanted.count; first = end) {
        end = link->wanted.count;
        for (size_t i = first; i < end; i++)
            if (is_open(link->wanted.items[i]))
                claim(round, link->wanted.items[i]->offer);
        if (!read_claimed(round))
            return false;
        for (size_t i = first; i < end; i++)
            if (is_open(link->wanted.items[i]))
                admit_member(link, link->wanted.items[i]->offer, link->wanted.items[i]);
    }
    link->wanted.count = 0;
    return true;
}

static bool may_give_value(struct offer offer) {
    return offer.global->symbol && offer.global->symbol->definition == LW_COMMON &&
           !offer.member->admitted;
}

/* An index also lists the members that only share a common, so every offer of one is tried. */
static bool search_for_values(struct round *round, const struct lw_library *library) {
    const struct offer *offers = library->offers.items;
    for (size_t i = 0; i < library->offers.count; i++)
        if (may_give_value(offers[i]))
            claim(round, offers[i].member);
    if (!read_claimed(round))
        return false;
    for (size_t i = 0; i < library->offers.count; i++)
        if (may_give_value(offers[i]) &&
            gives_value(round->link, offers[i].member, offers[i].global))
            admit_member(round->link, offers[i].member, offers[i].global);
    return true;
}

bool lw_link_search_libraries(struct lw_link *link) {
    for (size_t i = 0; i < link->libraries.count; i++) {
        const struct lw_library *library = link->libraries.items[i];
        for (size_t k = 0; k < library->offers.count; k++)
            if (!library->offers.items[k].global->offer)
                library->offers.items[k].global->offer = library->offers.items[k].member;
    }
    struct round round = {.link = link};
    size_t modules = 0;
    do {
        if (!search_wanted(&round))
            return false;
        modules = link->modules.count;
        for (size_t i = 0; link->has_commons && i < link->libraries.count; i++)
            if (!search_for_values(&round, link->libraries.items[i]))
                return false;
    } while (link->modules.count > modules);
    return true;
}
