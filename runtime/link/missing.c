/* Reports the symbols that fixups wanted and nothing defined. */
#include "base/spelling.h"
#include "link/libraries.h"

#include <stdlib.h>

enum { SHOWN_REFERRERS = 3 };

static int compare_references(const void *first, const void *second) {
    const struct lw_missing_reference *a = first;
    const struct lw_missing_reference *b = second;
    if (!lw_text_equal(a->global->name, b->global->name))
        return lw_text_compare(a->global->name, b->global->name);
    if (a->section->module->rank != b->section->module->rank)
        return a->section->module->rank < b->section->module->rank ? -1 : 1;
    if (a->section != b->section)
        return (uintptr_t)a->section < (uintptr_t)b->section ? -1 : 1;
    return (a->offset > b->offset) - (a->offset < b->offset);
}

/* The names that a hint may offer. A list is far quicker to walk again than their table. */
struct known_names {
    struct lw_arena *arena;
    LW_VECTOR(struct lw_text) all;
};

static void note_name(void *argument, const struct lw_global *global) {
    struct known_names *known = argument;
    if (lw_is_defined(global) || global->offer)
        LW_PUSH(known->arena, &known->all, global->name);
}

/* The function or object that a place lies in, if a symbol says so. */
static const struct lw_symbol *symbol_around(const struct lw_missing_reference *reference) {
    const struct lw_module *module = reference->section->module;
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        const struct lw_symbol *symbol = &module->symbols[i];
        if (&module->sections[symbol->section] == reference->section && symbol->name.size &&
            reference->offset - symbol->value < symbol->size)
            return symbol;
    }
    return NULL;
}

static const char *list_referrers(struct lw_arena *arena,
                                  const struct lw_missing_reference *references, size_t count,
                                  bool in_detail) {
    const char *text = "";
    for (size_t i = 0; i < count && i < SHOWN_REFERRERS; i++) {
        const struct lw_scope *scope = references[i].section->module->scope;
        const char *title = scope ? scope->title : NULL;
        const struct lw_symbol *around = in_detail ? symbol_around(&references[i]) : NULL;
        text = lw_format(arena, "%s\n  referred to at %s%s%s%s", text,
                         lw_section_place(arena, references[i].section, references[i].offset),
                         title ? " of " : "", title ? title : "",
                         around ? lw_format(arena, ", in '%s'", lw_printable(arena, around->name))
                                : "");
    }
    if (count > SHOWN_REFERRERS)
        text = lw_format(arena, "%s\n  and at %zu more place%s", text, count - SHOWN_REFERRERS,
                         count - SHOWN_REFERRERS == 1 ? "" : "s");
    return text;
}

/* No other program may supply a name of limited visibility, so no option excuses its absence. */
static enum lw_unresolved handling_of(const struct lw_link *link, const struct lw_global *global) {
    return global->visibility ? LW_UNRESOLVED_ERROR : link->options->unresolved;
}

/* Each detail takes a search of many symbols, which only the first messages are worth. */
static void report(struct lw_link *link, const struct lw_missing_reference *references,
                   size_t count, const struct known_names *known, bool in_detail) {
    struct lw_arena *arena = &link->context->arena;
    struct lw_spelling spelling = {.wanted = references->global->name};
    const struct lw_scope *home = lw_scope_defining(link, spelling.wanted);
    for (size_t i = 0; in_detail && !home && i < known->all.count; i++)
        lw_spelling_offer(&spelling, known->all.items[i]);
    lw_report(link->context,
              handling_of(link, references->global) == LW_UNRESOLVED_ERROR ? LW_ERROR : LW_WARNING,
              NULL,
              lw_format(arena, "undefined symbol '%s'%s%s", lw_printable(arena, spelling.wanted),
                        home && home->title
                            ? lw_format(arena, "\n  it is defined in %s, which is out of reach",
                                        home->title)
                            : lw_spelling_hint(arena, &spelling),
                        list_referrers(arena, references, count, in_detail)));
}

const char *lw_link_name_hint(const struct lw_link *link, struct lw_text name) {
    struct known_names known = {.arena = &link->context->arena};
    struct lw_spelling spelling = {.wanted = name};
    if (link->context->errors + link->context->warnings >= LW_SHOWN_ERRORS)
        return "";
    lw_globals_visit(link->globals, note_name, &known);
    for (size_t i = 0; i < known.all.count; i++)
        lw_spelling_offer(&spelling, known.all.items[i]);
    return lw_spelling_hint(known.arena, &spelling);
}

void lw_link_note_missing(struct lw_link *link, const struct lw_global *global,
                          const struct lw_section *section, uint64_t offset) {
    LW_PUSH(&link->context->arena, &link->workers[lw_pool_size(link->pool)].missing,
            (struct lw_missing_reference){global, section, offset});
}

bool lw_report_missing(struct lw_link *link) {
    size_t errors = link->context->errors;
    LW_VECTOR(struct lw_missing_reference) all = {0};
    for (unsigned i = 0; i <= lw_pool_size(link->pool); i++) {
        for (size_t k = 0; k < link->workers[i].missing.count; k++)
            if (handling_of(link, link->workers[i].missing.items[k].global) != LW_UNRESOLVED_IGNORE)
                LW_PUSH(&link->context->arena, &all, link->workers[i].missing.items[k]);
        link->workers[i].missing.count = 0;
    }
    if (!all.count)
        return true;
    struct known_names known = {.arena = &link->context->arena};
    lw_globals_visit(link->globals, note_name, &known);
    qsort(all.items, all.count, sizeof all.items[0], compare_references);
    for (size_t first = 0, end = 0, reported = 0; first < all.count; first = end, reported++) {
        while (end < all.count &&
               lw_text_equal(all.items[end].global->name, all.items[first].global->name))
            end++;
        report(link, &all.items[first], end - first, &known, reported < LW_SHOWN_ERRORS);
    }
    return link->context->errors == errors;
}
