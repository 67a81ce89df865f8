/* Stubs for fixups that cannot reach their targets. Neighbouring sections share a group of them,
 * which the last one carries at its end, so that whoever places sections need not know of stubs.
 * A group only grows, which is why layout comes to rest. */
#include "link/passes.h"

#include <stdlib.h>

static uint64_t owner_rank(const struct lw_stub *stub) {
    return stub->owner ? stub->owner->module->rank : 0;
}

static uint64_t owner_index(const struct lw_stub *stub) {
    return stub->owner ? (uint64_t)(stub->owner - stub->owner->module->sections) : 0;
}

static int compare_stubs(const void *first, const void *second) {
    const struct lw_stub *a = first;
    const struct lw_stub *b = second;
    const uint64_t keys[][2] = {{a->target.module->rank, b->target.module->rank},
                                {(uint64_t)(a->target.symbol - a->target.module->symbols),
                                 (uint64_t)(b->target.symbol - b->target.module->symbols)},
                                {a->addend, b->addend},
                                {a->kind, b->kind},
                                {owner_rank(a), owner_rank(b)},
                                {owner_index(a), owner_index(b)},
                                {a->owner_offset, b->owner_offset}};
    for (size_t i = 0; i < LW_COUNT(keys); i++)
        if (keys[i][0] != keys[i][1])
            return keys[i][0] < keys[i][1] ? -1 : 1;
    return 0;
}

static struct lw_stub_group *stub_group_of(const struct lw_section *section) {
    return section->details ? section->details->stub_group : NULL;
}

static uint64_t address_of(const struct lw_stub_group *group, const struct lw_stub *stub) {
    return lw_align_up(group->host->address + group->start, group->align) + stub->offset;
}

static struct lw_stub stub_for(struct lw_site *site, unsigned kind, const uint64_t *arguments) {
    const struct lw_link_site *own = (struct lw_link_site *)site;
    struct lw_stub stub = {.target =
                               lw_definition_of(own->module, (struct lw_symbol *)site->symbol),
                           .addend = site->A,
                           .kind = kind};
    if (arguments) {
        stub.owner = site->section;
        stub.owner_offset = site->offset;
        memcpy(stub.arguments, arguments,
               own->link->target->stubs[kind].argument_count * sizeof *arguments);
    }
    return stub;
}

uint64_t lw_find_stub(struct lw_site *site, unsigned kind, const uint64_t *arguments) {
    struct lw_link_site *own = (struct lw_link_site *)site;
    struct lw_context *context = site->run.context;
    const struct lw_stub_group *group = stub_group_of(site->section);
    struct lw_stub key = stub_for(site, kind, arguments);
    struct lw_stub *stub =
        group && group->stubs.count
            ? bsearch(&key, group->stubs.items, group->stubs.count, sizeof key, compare_stubs)
            : NULL;
    if (stub && arguments && site->is_dry_run)
        memcpy(stub->arguments, key.arguments, sizeof key.arguments);
    if (stub && memcmp(stub->arguments, key.arguments, sizeof key.arguments) == 0)
        return address_of(group, stub);
    if (site->section->space)
        lw_fail(&site->run, NULL, "a stub can only be made in the machine's own space");
    if (!site->is_dry_run)
        lw_fail(&site->run, NULL, "%s", lw_changed_mind);
    LW_PUSH(&context->arena, &lw_worker_of(own->link, context)->wanted_stubs,
            (struct lw_wanted_stub){site->section, key});
    return site->P;
}

static uint64_t least_reach(const struct lw_target *target) {
    uint64_t reach = INT64_MAX;
    for (size_t i = 0; i < target->stub_count; i++)
        reach = lw_min(reach, target->stubs[i].reach);
    return reach;
}

static void divide_output(struct lw_link *link, const struct lw_output *output) {
    struct lw_arena *arena = &link->context->arena;
    uint64_t reach = least_reach(link->target);
    struct lw_stub_group *group = NULL;
    uint64_t start = 0;
    for (size_t i = 0; i < output->parts.count; i++) {
        struct lw_section *part = output->parts.items[i];
        if (!lw_can_reshape(part))
            continue;
        if (!group || part->offset + part->size - start > reach ||
            part->executable != group->host->executable) {
            group = LW_NEW(arena, struct lw_stub_group);
            start = part->offset;
        }
        lw_details_of(arena, part)->stub_group = group;
        group->host = part;
    }
}

static struct lw_stub_group *stub_group_for(struct lw_link *link, const struct lw_section *caller) {
    if (!stub_group_of(caller))
        divide_output(link, caller->output);
    return stub_group_of(caller);
}

static void arrange(struct lw_link *link, struct lw_stub_group *group) {
    struct lw_stub *stubs = group->stubs.items;
    struct lw_section *host = group->host;
    size_t count = 0;
    qsort(stubs, group->stubs.count, sizeof *stubs, compare_stubs);
    group->size = 0;
    for (size_t i = 0; i < group->stubs.count; i++) {
        const struct lw_template *kind = &link->target->stubs[stubs[i].kind];
        if (count && compare_stubs(&stubs[count - 1], &stubs[i]) == 0)
            continue;
        stubs[i].offset = lw_align_up(group->size, kind->section.align);
        group->size = stubs[i].offset + kind->size;
        group->align = lw_max(group->align, kind->section.align);
        stubs[count++] = stubs[i];
    }
    group->stubs.count = count;
    group->grown = false;
    lw_begin_reshaping(&link->context->arena, host);
    lw_resize(host);
}

bool lw_add_wanted_stubs(struct lw_link *link) {
    struct lw_arena *arena = &link->context->arena;
    LW_VECTOR(struct lw_stub_group *) grown = {0};
    for (struct lw_link_worker *worker = link->workers;
         worker < link->workers + lw_pool_size(link->pool); worker++) {
        for (size_t i = 0; i < worker->wanted_stubs.count; i++) {
            const struct lw_wanted_stub *wanted = &worker->wanted_stubs.items[i];
            struct lw_stub_group *group = stub_group_for(link, wanted->caller);
            /* A section that its output does not list is never relocated. */
            if (!group)
                continue;
            LW_PUSH(arena, &group->stubs, wanted->stub);
            link->has_stubs |= link->target->stubs[wanted->stub.kind].argument_count == 0;
            if (!group->grown)
                LW_PUSH(arena, &grown, group);
            group->grown = true;
        }
        worker->wanted_stubs.count = 0;
    }
    for (size_t i = 0; i < grown.count; i++)
        arrange(link, grown.items[i]);
    return grown.count != 0;
}

void lw_fill_stubs(struct lw_link *link, struct lw_context *context, const struct lw_section *host,
                   void *cells) {
    const struct lw_stub_group *group = stub_group_of(host);
    for (size_t i = 0; group && group->host == host && i < group->stubs.count; i++) {
        const struct lw_stub *stub = &group->stubs.items[i];
        struct lw_link_site own;
        lw_link_site_init(&own, link, context, stub->target.module);
        own.site.symbol = stub->target.symbol;
        own.site.S = stub->target.symbol->address;
        own.site.A = stub->addend;
        lw_resolve_scattered(&own.site);
        own.site.S += stub->addend;
        own.site.address = address_of(group, stub);
        own.site.cells =
            (char *)cells + (own.site.address - host->address) * lw_cell_size(link->target->shape);
        lw_site_fill(&own.site, &link->target->stubs[stub->kind], stub->arguments);
    }
}
