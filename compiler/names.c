/* The data name list. */
#include "base/spelling.h"
#include "compiler/compiler.h"

struct item *cobol_declare(struct compiler *compiler, enum item_kind kind, const char *name,
                           struct place place) {
    struct item *item = LW_NEW(compiler->arena, struct item);
    *item =
        (struct item){.kind = kind, .name = name, .place = place, .serial = compiler->items.count};
    LW_PUSH(compiler->arena, &compiler->items, item);
    if (!name)
        return item;
    void **slot = lw_names_slot(compiler->arena, &compiler->item_names, lw_text_of(name));
    size_t count = 0;
    for (const struct item *other = *slot; other; other = other->homonym)
        count++;
    if (count == MOST_HOMONYMS) {
        cobol_error(compiler, place, "more than %d items are called '%s'", MOST_HOMONYMS, name);
        return item;
    }
    item->homonym = *slot;
    *slot = item;
    return item;
}

const char *cobol_item_name(const struct item *item) {
    return item->name ? item->name : "FILLER";
}

static bool is_qualified_by(const struct item *item, const struct expression *qualifier) {
    for (item = item->parent; item && qualifier; item = item->parent)
        if (item->name && lw_text_is(qualifier->text, item->name))
            qualifier = qualifier->qualifier;
    return !qualifier;
}

struct item *cobol_match_name(const struct compiler *compiler, const struct expression *name,
                              bool *ambiguous) {
    struct item *found = NULL;
    *ambiguous = false;
    for (struct item *item = lw_names_get(&compiler->item_names, name->text); item;
         item = item->homonym) {
        if (is_qualified_by(item, name->qualifier)) {
            *ambiguous = found != NULL;
            found = item;
        }
    }
    return found;
}

static const char *hint_for(struct compiler *compiler, struct lw_text name) {
    struct lw_spelling spelling = {.wanted = name};
    for (size_t i = 0; compiler->errors < MOST_SPELLING_HINTS && i < compiler->items.count; i++)
        if (compiler->items.items[i]->name)
            lw_spelling_offer(&spelling, lw_text_of(compiler->items.items[i]->name));
    if (!spelling.best.size)
        cobol_offer_verbs(&spelling);
    return lw_spelling_hint(compiler->arena, &spelling);
}

struct item *cobol_find_item(struct compiler *compiler, const struct expression *name) {
    bool ambiguous = false;
    struct item *item = cobol_match_name(compiler, name, &ambiguous);
    if (item && !ambiguous)
        return item;
    if (item)
        cobol_error(compiler, name->place, "several items are called '%s'; say which, with OF",
                    name->text.data);
    else if (lw_names_get(&compiler->item_names, name->text))
        cobol_error(compiler, name->place, "there is no '%s' in '%s'%s", name->text.data,
                    name->qualifier->text.data,
                    name->qualifier->qualifier ? ", as that is qualified" : "");
    else
        cobol_error(compiler, name->place, "'%s' is not defined%s", name->text.data,
                    hint_for(compiler, name->text));
    return NULL;
}

struct file *cobol_find_file(struct compiler *compiler, const struct expression *name) {
    const struct item *item = name->item ? name->item : cobol_find_item(compiler, name);
    if (item && item->kind != ITEM_FILE)
        cobol_error(compiler, name->place, "'%s' is not a file that SELECT names", name->text.data);
    return item ? item->file : NULL;
}

size_t cobol_tables_of(const struct item *item, const struct item *tables[MOST_SUBSCRIPTS]) {
    size_t count = item->parent ? cobol_tables_of(item->parent, tables) : 0;
    if (item->occurs && count < MOST_SUBSCRIPTS)
        tables[count++] = item;
    return count;
}

bool cobol_is_within(const struct item *item, const struct item *group) {
    while (item && item != group)
        item = item->parent;
    return item != NULL;
}
