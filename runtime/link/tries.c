/* Links that GNU ld would refuse for the order of their archives.
 *
 * The first try searches each archive where it stands, so that it takes what GNU ld takes. It gives
 * up if live code needs a name that only an earlier archive has, or if the members that it took
 * clash. The next try then goes back to earlier archives, or ignores the order altogether. Messages
 * are held until a try is known to be the last, so that the user sees those of one link. */
#include "link/libraries.h"
#include "object/expression.h"

static bool is_missed(const struct lw_global *global) {
    return global && global->needed && global->offer && !lw_is_defined(global) &&
           !global->offer->member->taken_in;
}

static bool names_missed(const struct lw_module *module) {
    for (uint32_t i = 1; i < module->symbol_count; i++)
        if (module->symbols[i].definition == LW_UNDEFINED && is_missed(module->symbols[i].global))
            return true;
    return false;
}

struct survey {
    const struct lw_module *module;
    const struct lw_global *missed;
};

static void note_missed(void *argument, uint32_t symbol) {
    struct survey *survey = argument;
    if (!survey->missed && is_missed(survey->module->symbols[symbol].global))
        survey->missed = survey->module->symbols[symbol].global;
}

static const struct lw_global *missed_by(const struct lw_module *module,
                                         const struct lw_fixups *fixups) {
    struct survey survey = {module, NULL};
    for (size_t i = 0; i < fixups->count; i++) {
        lw_for_each_operand(module, fixups->items[i].symbol, note_missed, &survey);
        lw_for_each_operand(module, fixups->items[i].second, note_missed, &survey);
    }
    return survey.missed;
}

static void find_missed(struct lw_link *link, struct lw_module *module, size_t index,
                        struct lw_context *context, void *found) {
    const struct lw_global **missed = (const struct lw_global **)found + index;
    struct lw_fixups *fixups = &lw_worker_of(link, context)->fixups;
    if (!names_missed(module))
        return;
    for (uint32_t i = 1; !*missed && i < module->section_count; i++)
        if (lw_is_live(link, &module->sections[i]) &&
            lw_section_fixups(context, &module->sections[i], fixups))
            *missed = missed_by(module, fixups);
}

/* A name that live code or the command line needs, and that an archive which was passed has. */
static const struct lw_global *first_missed(struct lw_link *link) {
    size_t count = link->modules.count;
    const struct lw_global **found =
        LW_NEW_ARRAY(&link->context->arena, const struct lw_global *, count);
    for (size_t i = 0; i < link->options->assignments.count; i++) {
        const char *name = lw_wrapped_name(link, link->options->assignments.items[i].base);
        const struct lw_global *base =
            name ? lw_globals_find(link->globals, lw_text_of(name)) : NULL;
        if (is_missed(base))
            return base;
    }
    lw_for_each_module(link, find_missed, found);
    for (size_t i = 0; i < count; i++)
        if (found[i])
            return found[i];
    return NULL;
}

static void release_messages(struct lw_link *link) {
    struct lw_context *context = link->context;
    if (!link->held_stream)
        return;
    context->stream = link->held_stream;
    link->held_stream = NULL;
    context->errors = context->warnings = 0;
    for (size_t i = 0; i < context->held.count; i++)
        lw_report(context, context->held.items[i].severity, context->held.items[i].place,
                  context->held.items[i].text);
    context->held.count = 0;
}

bool lw_link_confirm_search(struct lw_link *link) {
    struct lw_arena *arena = &link->context->arena;
    const struct lw_global *missed = link->has_passed_over ? first_missed(link) : NULL;
    if (missed && link->options->unresolved == LW_UNRESOLVED_ERROR) {
        link->next_search = LW_SEARCH_AND_RETURN;
        return false;
    }
    release_messages(link);
    if (missed)
        lw_warning(link->context, missed->offer->member->library->input->path,
                   "'%s' is left undefined, since this archive comes before what needs it",
                   lw_printable(arena, missed->name));
    return true;
}

bool lw_link_try(struct lw_link *link, bool (*passes)(struct lw_link *link, void *argument),
                 void *argument) {
    struct lw_context *context = link->context;
    const struct lw_link_options *options = link->options;
    FILE *stream = context->stream;
    size_t errors = context->errors;
    for (enum lw_search search = LW_SEARCH_IN_PLACE;;) {
        link->search = link->next_search = search;
        link->held_stream = stream;
        context->stream = NULL;
        bool linked = passes(link, argument);
        if (link->next_search == search) {
            release_messages(link);
            context->errors += errors;
            return linked;
        }
        search = link->next_search;
        context->held.count = context->errors = 0;
        *link = *lw_link_create(context, link->pool, link->target, options);
    }
}
