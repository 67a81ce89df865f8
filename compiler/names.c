/* The data name list, and the names that the machine's devices have. */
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

/* The first name of each unit is lw-run's. */
static const struct {
    const char *name;
    unsigned number;
} devices[] = {
    {"CDR", MOBIDIC_CDR},
    {"CARD-READER", MOBIDIC_CDR},
    {"READER", MOBIDIC_CDR},
    {"CDP", MOBIDIC_CDP},
    {"CARD-PUNCH", MOBIDIC_CDP},
    {"PUNCH", MOBIDIC_CDP},
    {"PTR", MOBIDIC_PTR},
    {"PAPER-TAPE-READER", MOBIDIC_PTR},
    {"PTP", MOBIDIC_PTP},
    {"PAPER-TAPE-PUNCH", MOBIDIC_PTP},
    {"LPR", MOBIDIC_LPR},
    {"LINE-PRINTER", MOBIDIC_LPR},
    {"PRINTER", MOBIDIC_LPR},
    {"FLX", MOBIDIC_FLX},
    {"FLEXOWRITER", MOBIDIC_FLX},
    {"CONSOLE", MOBIDIC_FLX},
    {"SYSIN", MOBIDIC_FLX},
    {"SYSOUT", MOBIDIC_FLX},
    {"TAPE", DEVICE_ANY_TAPE},
    {"WSR", DEVICE_WORD_SWITCHES},
    {"WORD-SWITCH-REGISTER", DEVICE_WORD_SWITCHES},
    {"ACCUMULATOR", DEVICE_ACCUMULATOR},
    {"TOP-OF-PAGE", DEVICE_NEW_PAGE},
    {"C01", DEVICE_NEW_PAGE},
};

static bool is_numbered(struct lw_text name, struct lw_text stem, unsigned most, unsigned *number) {
    uint64_t value = 0;
    if (!lw_text_starts(name, stem) ||
        !lw_parse_digits((struct lw_text){name.data + stem.size, name.size - stem.size}, 10,
                         &value))
        return false;
    *number = (unsigned)value;
    return value >= 1 && value <= most;
}

bool cobol_find_device(struct lw_text name, enum item_kind *kind, unsigned *number) {
    *kind = ITEM_SWITCH;
    if (is_numbered(name, LW_TEXT("SFF"), MOBIDIC_SFF16, number) ||
        is_numbered(name, LW_TEXT("SWITCH-"), MOBIDIC_SFF16, number))
        return true;
    *kind = ITEM_DEVICE;
    for (size_t i = 0; i < LW_COUNT(devices); i++) {
        *number = devices[i].number;
        if (lw_text_is(name, devices[i].name))
            return true;
    }
    return is_numbered(name, LW_TEXT("TAPE-"), MOBIDIC_CDR - 1, number);
}

const char *cobol_unit_name(struct compiler *compiler, unsigned unit) {
    for (size_t i = 0; i < LW_COUNT(devices); i++)
        if (devices[i].number == unit)
            return devices[i].name;
    return lw_format(compiler->arena, "TAPE-%u", unit);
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
