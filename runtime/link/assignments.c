/* The symbols that --defsym defines. */
#include "link/passes.h"

static bool assign(struct lw_link *link, const struct lw_assignment *assignment) {
    struct lw_arena *arena = &link->context->arena;
    const struct lw_global *base =
        assignment->base ? lw_globals_find(link->globals, lw_text_of(assignment->base)) : NULL;
    if (assignment->base && !lw_is_defined(base))
        return lw_error(link->context, NULL, "--defsym %s: '%s' is undefined",
                        lw_printable(arena, lw_text_of(assignment->name)),
                        lw_printable(arena, lw_text_of(assignment->base)));
    struct lw_output *output = !base ? NULL
                               : base->provided
                                   ? base->output
                                   : base->module->sections[base->symbol->section].output;
    struct lw_global *alias = lw_globals_find(link->globals, lw_text_of(assignment->name));
    /* An alias of dead code is dead too, and has no address to list. */
    if (base && base->module->sections[base->symbol->section].discarded)
        alias->referenced = false;
    lw_link_set_symbol(alias, output,
                       (base ? lw_global_address(link, base) : 0) + assignment->offset);
    alias->is_address = lw_moves_with_program(base);
    return true;
}

const struct lw_assignment *lw_assignment_of(const struct lw_link *link, const char *name) {
    for (size_t i = link->options->assignments.count; name && i-- > 0;)
        if (strcmp(link->options->assignments.items[i].name, name) == 0)
            return &link->options->assignments.items[i];
    return NULL;
}

const struct lw_global *lw_link_follow_alias(const struct lw_link *link,
                                             const struct lw_global *global, uint64_t *offset) {
    for (size_t steps = link->options->assignments.count; steps && global && global->provided;
         steps--) {
        const struct lw_assignment *assignment =
            lw_assignment_of(link, lw_string(&link->context->arena, global->name));
        if (!assignment || !assignment->base)
            break;
        *offset += assignment->offset;
        global =
            lw_globals_find(link->globals, lw_text_of(lw_wrapped_name(link, assignment->base)));
    }
    return global;
}

/* One may depend on a later one, so each is traced back to a number or an ordinary symbol. */
bool lw_obey_assignments(struct lw_link *link) {
    size_t count = link->options->assignments.count;
    for (size_t i = 0; i < count; i++) {
        struct lw_assignment traced = link->options->assignments.items[i];
        const struct lw_assignment *next = NULL;
        traced.base = lw_wrapped_name(link, traced.base);
        for (size_t steps = 0; (next = lw_assignment_of(link, traced.base)) != NULL; steps++) {
            if (steps == count)
                return lw_error(link->context, NULL, "--defsym %s: '%s' is defined by itself",
                                lw_printable(&link->context->arena, lw_text_of(traced.name)),
                                lw_printable(&link->context->arena, lw_text_of(traced.base)));
            traced.base = lw_wrapped_name(link, next->base);
            traced.offset += next->offset;
        }
        if (lw_globals_find(link->globals, lw_text_of(traced.name)) && !assign(link, &traced))
            return false;
    }
    return true;
}
