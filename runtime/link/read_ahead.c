/* Reads members before they are taken.
 *
 * The search in place takes one member at a time, which would leave the reading to one thread. But
 * which members it will want can nearly be foretold: for each name that is wanted, the first that
 * offers it, and then the same for the names that those need. They are read in waves, in parallel.
 * A wrong guess costs only time, since a member that is not taken leaves no trace. */
#include "link/libraries.h"

struct members {
    struct lw_member **items;
    size_t count, capacity;
};

struct reading {
    struct lw_link *link;
    size_t step;
    struct members wave, next;
};

static void claim(struct reading *reading, struct lw_member *member) {
    if (!member->claimed)
        LW_PUSH(&reading->link->context->arena, &reading->next, member);
    member->claimed = true;
}

static bool is_foreseen(const struct lw_global *global) {
    return global->strength || atomic_load_explicit(&global->foreseen, memory_order_relaxed);
}

static void guess(struct reading *reading, const struct lw_global *global) {
    const struct lw_offer *offer = is_foreseen(global) ? NULL : global->offer;
    while (offer && offer->member->library->last_step < reading->step)
        offer = offer->next;
    if (offer)
        claim(reading, offer->member);
}

static void note_names(struct lw_arena *arena, struct lw_member *member,
                       const struct lw_module *module) {
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        const struct lw_symbol *symbol = &module->symbols[i];
        struct lw_global *global = symbol->global;
        if (!global || !global->offer || is_foreseen(global))
            continue;
        if (symbol->definition != LW_UNDEFINED)
            atomic_store_explicit(&global->foreseen, true, memory_order_relaxed);
        else if (symbol->binding == LW_GLOBAL)
            LW_PUSH(arena, &member->needs, global);
    }
}

/* What there is to say of a member is said only if it is taken, and so read again. */
static void read_quietly(void *argument, size_t item, struct lw_context *context) {
    const struct reading *reading = argument;
    struct lw_member *member = reading->wave.items[item];
    size_t messages = context->held.count;
    member->troubled = !lw_member_read(reading->link, context, member);
    member->troubled |= context->held.count != messages;
    context->held.count = messages;
    if (member->troubled)
        member->modules = (struct lw_modules){0};
    for (size_t i = 0; i < member->modules.count; i++)
        note_names(&context->arena, member, member->modules.items[i]);
}

static void read_waves(struct reading *reading) {
    while (reading->next.count) {
        struct members spare = reading->wave;
        reading->wave = reading->next;
        reading->next = (struct members){spare.items, 0, spare.capacity};
        lw_parallel_for(reading->link->pool, reading->wave.count, read_quietly, reading);
        for (size_t i = 0; i < reading->wave.count; i++)
            for (size_t k = 0; k < reading->wave.items[i]->needs.count; k++)
                guess(reading, reading->wave.items[i]->needs.items[k]);
    }
}

bool lw_read_ahead(struct lw_link *link, struct lw_member *member, size_t step) {
    if (!member->claimed) {
        struct reading reading = {.link = link, .step = step};
        claim(&reading, member);
        while (link->foreseen < link->root->wanted.count)
            guess(&reading, link->root->wanted.items[link->foreseen++]);
        read_waves(&reading);
    }
    if (!member->troubled)
        return true;
    member->troubled = false;
    return lw_member_read(link, link->context, member);
}
