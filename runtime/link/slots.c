/* The entries that relocations want made for their symbols: each kind of slot is one section. */
#include "link/passes.h"

#include <stdlib.h>

static void need_slots(struct lw_link *link, struct lw_context *context,
                       struct lw_owned_symbol holder, unsigned slots) {
    atomic_uchar *needs = &holder.symbol->needs;
    if ((atomic_load_explicit(needs, memory_order_relaxed) & slots) != slots &&
        !atomic_fetch_or_explicit(needs, (unsigned char)slots, memory_order_relaxed))
        LW_PUSH(&context->arena, &lw_worker_of(link, context)->slot_holders, holder);
}

static void need_for_fixup(struct lw_site *site, unsigned slots) {
    struct lw_link_site *own = (struct lw_link_site *)site;
    struct lw_symbol *symbol = &own->module->symbols[site->fixup->symbol];
    need_slots(own->link, site->run.context, lw_definition_of(own->module, symbol), slots);
}

static void scan_sections(struct lw_link *link, struct lw_module *module,
                          struct lw_context *context) {
    struct lw_fixups *fixups = &lw_worker_of(link, context)->fixups;
    struct lw_link_site own;
    lw_link_site_init(&own, link, context, module);
    own.site.need = need_for_fixup;
    for (uint32_t i = 1; i < module->section_count; i++) {
        const struct lw_section *section = &module->sections[i];
        if (section->discarded || section->unloaded ||
            (!section->decoder && !section->fixup_count) ||
            !lw_section_fixups(context, section, fixups))
            continue;
        own.site.section = section;
        own.site.cells = (void *)section->cells;
        own.site.size = section->filled;
        lw_site_run(&own.site, link->target->scan, fixups->items, fixups->count);
    }
}

static void scan_module(struct lw_link *link, struct lw_module *module, size_t index,
                        struct lw_context *context, void *argument) {
    const struct lw_template *stand_in = argument;
    (void)index;
    if (link->target->scan)
        scan_sections(link, module, context);
    for (uint32_t i = 1; stand_in && i < module->symbol_count; i++) {
        struct lw_symbol *symbol = &module->symbols[i];
        if (symbol->kind == LW_SYMBOL_INDIRECT && symbol->definition == LW_DEFINED &&
            !module->sections[symbol->section].discarded &&
            lw_definition_of(module, symbol).symbol == symbol)
            need_slots(link, context, (struct lw_owned_symbol){module, symbol}, stand_in->needs);
    }
}

static int compare_holders(const void *first, const void *second) {
    const struct lw_owned_symbol *a = first;
    const struct lw_owned_symbol *b = second;
    if (a->module->rank != b->module->rank)
        return a->module->rank < b->module->rank ? -1 : 1;
    ptrdiff_t order = (a->symbol - a->module->symbols) - (b->symbol - b->module->symbols);
    return (order > 0) - (order < 0);
}

static void number_holders(struct lw_link *link) {
    struct lw_slot_tables *tables = link->slots;
    for (unsigned i = 0; i < lw_pool_size(link->pool); i++)
        for (size_t k = 0; k < link->workers[i].slot_holders.count; k++)
            LW_PUSH(&link->context->arena, &tables->holders,
                    link->workers[i].slot_holders.items[k]);
    if (tables->holders.count)
        qsort(tables->holders.items, tables->holders.count, sizeof(struct lw_owned_symbol),
              compare_holders);
    for (size_t i = 0; i < tables->holders.count; i++)
        tables->holders.items[i].symbol->slots = (uint32_t)i + 1;
    tables->addresses = LW_NEW_ARRAY(&link->context->arena, uint64_t,
                                     (tables->holders.count + 1) * link->target->slot_count);
}

static bool holds(const struct lw_owned_symbol *holder, size_t slot) {
    return atomic_load_explicit(&holder->symbol->needs, memory_order_relaxed) >> slot & 1;
}

static uint64_t stride_of(const struct lw_template *slot) {
    return lw_align_up(slot->size, slot->section.align);
}

bool lw_link_make_slots(struct lw_link *link) {
    const struct lw_target *target = link->target;
    const struct lw_template *stand_in = NULL;
    for (size_t i = 0; i < target->slot_count; i++)
        stand_in = target->slots[i].stands_for_indirect ? &target->slots[i] : stand_in;
    if (!target->slot_count || !lw_for_each_module(link, scan_module, (void *)stand_in))
        return !target->slot_count;
    number_holders(link);
    for (size_t slot = 0; slot < target->slot_count; slot++) {
        struct lw_section model = target->slots[slot].section;
        for (size_t i = 0; i < link->slots->holders.count; i++)
            model.size +=
                holds(&link->slots->holders.items[i], slot) * stride_of(&target->slots[slot]);
        if (!model.size)
            continue;
        model.filled = model.size;
        model.cells = lw_allocate(&link->context->arena, model.size, lw_cell_size(target->shape));
        link->slots->sections[slot] = lw_link_add_section(link, &model);
    }
    return true;
}

void lw_place_slots(struct lw_link *link) {
    const struct lw_slot_tables *tables = link->slots;
    size_t slot_count = link->target->slot_count;
    for (size_t slot = 0; slot < slot_count; slot++) {
        uint64_t address = tables->sections[slot] ? tables->sections[slot]->address : 0;
        for (size_t i = 0; i < tables->holders.count; i++) {
            if (!holds(&tables->holders.items[i], slot))
                continue;
            tables->addresses[(i + 1) * slot_count + slot] = address;
            address += stride_of(&link->target->slots[slot]);
        }
    }
}

bool lw_fill_slots(struct lw_link *link) {
    const struct lw_slot_tables *tables = link->slots;
    const struct lw_target *target = link->target;
    bool filled = true;
    for (size_t i = 0; i < tables->holders.count; i++) {
        const struct lw_owned_symbol *holder = &tables->holders.items[i];
        struct lw_link_site own;
        lw_link_site_init(&own, link, link->context, holder->module);
        own.site.symbol = holder->symbol;
        own.site.S = holder->symbol->address;
        for (size_t slot = 0; slot < target->slot_count; slot++) {
            if (!holds(holder, slot))
                continue;
            const struct lw_section *section = tables->sections[slot];
            own.site.address = tables->addresses[(i + 1) * target->slot_count + slot];
            own.site.cells = (char *)section->cells +
                             (own.site.address - section->address) * lw_cell_size(target->shape);
            filled &= lw_site_fill(&own.site, &target->slots[slot], NULL);
        }
    }
    return filled;
}
