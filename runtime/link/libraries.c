/* What each library on the command line offers, and the reading of its members. */
#include "link/libraries.h"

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
                        (struct lw_offer){module->symbols[k].global, member, NULL});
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
            !lw_link_read(link, context, library->input, found.name, found.bytes, &member->modules))
            return false;
        offer_definitions(&context->arena, member);
        offset = found.next;
    }
    return true;
}

/* Then each member's names come together, as they do from every usual archiver. */
static bool is_in_order(const struct lw_archive_entry *entries, size_t count) {
    for (size_t i = 1; i < count; i++)
        if (entries[i].member < entries[i - 1].member)
            return false;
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

/* Each module of such a file is a member. */
static bool index_modules(struct lw_link *link, struct lw_context *context,
                          struct lw_library *library) {
    const struct lw_input *input = library->input;
    struct lw_modules modules = {0};
    if (!lw_link_read(link, context, input, input->path, input->bytes, &modules))
        return false;
    for (size_t i = 0; i < modules.count; i++) {
        struct lw_member *member = new_member(&context->arena, library, i);
        member->claimed = true;
        member->modules = (struct lw_modules){&modules.items[i], 1, 1};
        offer_definitions(&context->arena, member);
    }
    return true;
}

bool lw_library_index(struct lw_link *link, struct lw_context *context,
                      struct lw_library *library) {
    struct lw_arena *arena = &context->arena;
    struct lw_archive_entry *entries = NULL;
    size_t count = 0;
    if (!lw_is_archive(library->input->bytes))
        return index_modules(link, context, library);
    if (!lw_archive_open(context, library->input->path, library->input->bytes, &library->archive) ||
        !lw_archive_entries(context, &library->archive, &entries, &count))
        return false;
    if (!count)
        return index_by_reading(link, context, library);
    struct lw_names members = {0};
    struct lw_member *member = NULL;
    bool is_ordered = is_in_order(entries, count);
    struct lw_name_batch batch = {.globals = link->globals, .arena = arena};
    const char *mark = lw_target_text(link->target, "version_mark");
    LW_RESERVE(arena, &library->offers, count);
    library->offers.count = count;
    for (size_t i = 0; i < count; i++) {
        if (!member || member->offset != entries[i].member)
            member = is_ordered ? new_member(arena, library, entries[i].member)
                                : member_at(arena, library, &members, &entries[i].member);
        library->offers.items[i].member = member;
        struct lw_text name = entries[i].symbol;
        if (mark)
            name.size = lw_text_find(name, lw_text_of(mark));
        lw_globals_queue(&batch, name, &library->offers.items[i].global);
    }
    lw_globals_flush(&batch);
    return true;
}

void lw_link_list_offers(struct lw_link *link) {
    enum { PREFETCH_DISTANCE = 8 };
    for (size_t i = link->libraries.count; i-- > 0;) {
        struct lw_offer *offers = link->libraries.items[i]->offers.items;
        for (size_t k = link->libraries.items[i]->offers.count; k-- > 0;) {
            if (k >= PREFETCH_DISTANCE)
                LW_PREFETCH(offers[k - PREFETCH_DISTANCE].global);
            offers[k].next = offers[k].global->offer;
            offers[k].global->offer = &offers[k];
        }
    }
}

bool lw_member_read(struct lw_link *link, struct lw_context *context, struct lw_member *member) {
    struct lw_archive_member found;
    return lw_archive_member(context, &member->library->archive, member->offset, &found) &&
           lw_link_read(link, context, member->library->input, found.name, found.bytes,
                        &member->modules);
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

bool lw_member_gives_value(struct lw_link *link, struct lw_member *member,
                           const struct lw_global *global) {
    if (!member->values)
        member->values = list_values(&link->context->arena, member);
    return lw_names_get(member->values, global->name) != NULL;
}

void lw_member_admit(struct lw_link *link, struct lw_member *member, const struct lw_global *cause,
                     uint64_t rank) {
    const struct lw_module *referrer = cause->module;
    member->taken_in = link->root;
    for (size_t i = 0; i < member->modules.count; i++) {
        member->modules.items[i]->rank = rank + 2 * i;
        member->modules.items[i]->taken_for = cause;
        member->modules.items[i]->taken_by = referrer;
        lw_link_settle(link, member->modules.items[i]);
    }
}
