/* Which fixups are calls, which are jumps, and which are neither. */
#include "link/passes.h"
#include "object/expression.h"

struct walk {
    struct lw_link_site own;
    const struct lw_fixups *fixups;
    size_t shown;
    lw_reference_visitor *visit;
    void *argument;
};

/* An expression takes the address of everything in it. */
static void show_operand(void *argument, uint32_t symbol) {
    const struct walk *walk = argument;
    const struct lw_fixup *own = &walk->fixups->items[walk->shown];
    struct lw_fixup part = {own->offset, 0, own->rule, symbol, 0};
    const struct lw_fixup *fixup = symbol == own->symbol ? own : &part;
    walk->visit(walk->argument,
                &(struct lw_reference){fixup, walk->shown, LW_REFERENCE_OTHER, fixup->addend});
}

static void show_others(struct walk *walk, size_t end) {
    for (; walk->shown < end; walk->shown++)
        lw_for_each_operand(walk->own.module, walk->fixups->items[walk->shown].symbol, show_operand,
                            walk);
}

static void show_marked(struct lw_site *site, enum lw_reference_kind kind, uint64_t offset) {
    struct walk *walk = (struct walk *)site;
    size_t index = (size_t)(site->fixup - site->first);
    show_others(walk, index);
    if (walk->shown == index && site->symbol->kind != LW_SYMBOL_EXPRESSION)
        walk->visit(walk->argument,
                    &(struct lw_reference){site->fixup, walk->shown++, kind, offset});
}

static void need_nothing(struct lw_site *site, unsigned slots) {
    (void)site, (void)slots;
}

bool lw_for_each_reference(struct lw_link *link, struct lw_context *context,
                           const struct lw_section *section, lw_reference_visitor *visit,
                           void *argument) {
    struct lw_fixups *fixups = &lw_worker_of(link, context)->fixups;
    struct walk walk = {.fixups = fixups, .visit = visit, .argument = argument};
    struct lw_site *site = &walk.own.site;
    if (!lw_section_fixups(context, section, fixups))
        return false;
    lw_link_site_init(&walk.own, link, context, section->module);
    site->need = need_nothing;
    site->mark = show_marked;
    site->section = section;
    site->cells = (void *)section->cells;
    site->size = section->filled;
    if (link->target->classify &&
        !lw_site_run(site, link->target->classify, fixups->items, fixups->count))
        return false;
    show_others(&walk, fixups->count);
    return true;
}
