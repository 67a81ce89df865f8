#include "link/libraries.h"

bool lw_list_files(struct lw_context *context, const char *path, struct lw_bytes bytes,
                   struct lw_files *files) {
    struct lw_archive_member member = {.name = path, .bytes = bytes};
    struct lw_archive archive;
    if (!lw_is_archive(bytes)) {
        LW_PUSH(&context->arena, files, member);
        return true;
    }
    if (!lw_archive_open(context, path, bytes, &archive))
        return false;
    for (uint64_t offset = archive.first_member; offset < bytes.size; offset = member.next) {
        if (!lw_archive_member(context, &archive, offset, &member))
            return false;
        LW_PUSH(&context->arena, files, member);
    }
    return true;
}

bool lw_link_read_modules(const struct lw_link *link, const char *path, struct lw_bytes bytes,
                          struct lw_modules *modules) {
    struct lw_context *context = link->context;
    struct lw_files files = {0};
    struct lw_names seen = {0};
    bool read = lw_list_files(context, path, bytes, &files);
    for (size_t i = 0; read && i < files.count; i++) {
        const struct lw_archive_member *file = &files.items[i];
        void **slot = lw_names_slot(&context->arena, &seen, lw_text_of(file->name));
        size_t first = modules->count;
        read = lw_read_objects(context, link->target, file->name, file->bytes, modules);
        for (size_t k = first; *slot && k < modules->count; k++)
            if (!modules->items[k]->distinction)
                modules->items[k]->distinction = lw_format(&context->arena, "member %zu", i + 1);
        *slot = modules;
    }
    return read;
}

struct lw_member *lw_link_add_member(struct lw_link *link, struct lw_module *module, void *data) {
    struct lw_member *member = LW_NEW(&link->context->arena, struct lw_member);
    *member = (struct lw_member){.data = data, .claimed = true};
    if (module)
        LW_PUSH(&link->context->arena, &member->modules, module);
    return member;
}

/* A search asks only the first that offers a name, so the others need not be in order. */
void lw_member_offer(struct lw_link *link, struct lw_member *member, struct lw_text name) {
    struct lw_global *global = lw_scope_intern(link, link->root, name);
    struct lw_offer **place = global->offer ? &global->offer->next : &global->offer;
    *place = lw_duplicate(&link->context->arena, &(struct lw_offer){global, member, *place}, 1,
                          sizeof **place);
}

void lw_member_offer_definitions(struct lw_link *link, struct lw_member *member) {
    for (size_t m = 0; m < member->modules.count; m++) {
        const struct lw_module *module = member->modules.items[m];
        for (uint32_t i = 1; i < module->symbol_count; i++)
            if (module->symbols[i].binding != LW_LOCAL &&
                module->symbols[i].definition == LW_DEFINED)
                lw_member_offer(link, member, module->symbols[i].name);
    }
}

struct lw_member *lw_link_find_member(const struct lw_link *link, struct lw_text name) {
    const struct lw_global *global = lw_globals_find(link->globals, name);
    return global && global->offer ? global->offer->member : NULL;
}
