/* Follows a link's statements, calls on LINKLIB, and finds what each external reference means. */
#include "base/spelling.h"
#include "cdc6000.h"
#include "loaders/cdc6000/editor.h"
#include "overlay/outline.h"

#include <inttypes.h>
#include <stdlib.h>

struct insertion {
    const struct cdc_token *name;
    uint32_t segment;
};

struct insertions {
    struct insertion *items;
    size_t count, capacity;
};

/* A search of every name is worth its time only while messages are few. */
static const char *hint(const struct cdc_editor *editor, const struct lw_names *names,
                        struct lw_text wanted) {
    bool few = editor->context->errors + editor->context->warnings < LW_SHOWN_ERRORS;
    return few ? lw_hint_among(editor->arena, names, wanted) : "";
}

static void include(struct cdc_editor *editor, const struct cdc_statement *statement,
                    uint32_t segment) {
    const struct cdc_library *library =
        lw_names_get(&editor->libraries->by_name, statement->scope.text);
    bool block_data = statement->verb == CDC_INCLUDE_BLOCK_DATA;
    const struct lw_names *decks = block_data ? &library->block_data : &library->decks;
    struct lw_text name = statement->name.text;
    struct lw_module *deck = lw_names_get(decks, name);
    if (!deck)
        lw_cdc_fault(editor, &statement->name, "library %s has no %s '%s'%s",
                     lw_printable(editor->arena, statement->scope.text),
                     block_data ? "BLOCK DATA deck whose first common block is" : "deck",
                     lw_printable(editor->arena, name), hint(editor, decks, name));
    else if (!block_data && lw_names_get(&editor->subprograms, name))
        lw_cdc_fault(editor, &statement->name,
                     "a link includes a subprogram once, and already has '%s'",
                     lw_printable(editor->arena, name));
    else
        lw_cdc_add_deck(editor, deck, CDC_INCLUDED, segment);
}

enum { RENAME_KEY_SIZE = 2 * CDC6000_NAME_LENGTH + 2 };

/* Names have at most 7 characters, and no blank. */
static struct lw_text rename_key(char key[RENAME_KEY_SIZE], struct lw_text name,
                                 struct lw_text subprogram) {
    (void)snprintf(key, RENAME_KEY_SIZE, "%.*s %.*s", (int)name.size, name.data,
                   (int)subprogram.size, subprogram.size ? subprogram.data : "");
    return lw_text_of(key);
}

static void add_rename(struct cdc_editor *editor, const struct cdc_statement *statement) {
    struct lw_text key = rename_key(lw_allocate(editor->arena, RENAME_KEY_SIZE, 1),
                                    statement->name.text, statement->scope.text);
    *lw_names_slot(editor->arena, &editor->renames, key) = (void *)&statement->new_name.text;
}

static struct lw_text renamed(const struct cdc_editor *editor, struct lw_text name,
                              struct lw_text subprogram) {
    if (!editor->renames.count)
        return name;
    char key[RENAME_KEY_SIZE];
    const struct lw_text *other = lw_names_get(&editor->renames, rename_key(key, name, subprogram));
    if (!other)
        other = lw_names_get(&editor->renames, rename_key(key, name, LW_TEXT("")));
    return other ? *other : name;
}

static struct insertions follow_statements(struct cdc_editor *editor) {
    struct lw_outline outline = lw_outline_make(&editor->tree);
    struct insertions insertions = {0};
    for (size_t i = 0; i < editor->plan->statements.count; i++) {
        const struct cdc_statement *statement = &editor->plan->statements.items[i];
        switch (statement->verb) {
        case CDC_INCLUDE:
        case CDC_INCLUDE_BLOCK_DATA:
            include(editor, statement, lw_outline_segment(&outline));
            break;
        case CDC_OVERLAY:
            lw_outline_overlay(&outline, statement->name.text);
            break;
        case CDC_REGION:
            lw_outline_region(&outline);
            break;
        case CDC_INSERT:
            LW_PUSH(editor->arena, &insertions,
                    (struct insertion){&statement->name, lw_outline_segment(&outline)});
            break;
        case CDC_RENAME:
            add_rename(editor, statement);
            break;
        }
    }
    lw_overlay_close(&editor->tree);
    return insertions;
}

/* The entry point, from LINKLIB if need be; or NULL. */
static struct cdc_point *call_for(struct cdc_editor *editor, struct lw_text name) {
    struct cdc_point *point = lw_cdc_find_point(editor, name);
    struct lw_module *deck =
        point ? NULL : lw_names_get(&editor->libraries->linklib.entry_points, name);
    if (!deck)
        return point;
    lw_cdc_add_deck(editor, deck, CDC_CALLED, LW_ROOT_SEGMENT);
    return lw_cdc_find_point(editor, name);
}

static void call_for_deck(struct cdc_editor *editor, struct cdc_deck *deck) {
    const struct lw_module *module = deck->module;
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        if (module->symbols[i].definition != LW_UNDEFINED)
            continue;
        deck->names[i] = renamed(editor, module->symbols[i].name, module->name);
        if (module->symbols[i].binding != LW_WEAK)
            deck->targets[i] = call_for(editor, deck->names[i]);
    }
}

/* Routines come in rounds, by the length of the chain of references that leads to them. */
static void call_library(struct cdc_editor *editor) {
    size_t included = editor->decks.count;
    for (size_t i = 0; i < included; i++)
        call_for_deck(editor, editor->decks.items[i]);
    if (editor->plan->number == 0 && editor->step->links.count > 1)
        call_for(editor, LW_TEXT(CDC_SEGMENT_LOADER));
    for (size_t i = included; i < editor->decks.count; i++)
        call_for_deck(editor, editor->decks.items[i]);
    editor->segment_loader = lw_cdc_find_point(editor, LW_TEXT(CDC_SEGMENT_LOADER));
}

static void insert(struct cdc_editor *editor, struct insertion insertion) {
    struct lw_text name = insertion.name->text;
    struct cdc_part *subprogram = lw_names_get(&editor->subprograms, name);
    struct cdc_part *common = lw_names_get(&editor->commons, name);
    bool resident = lw_names_get(&editor->program->commons, name) != NULL;
    if (subprogram)
        subprogram->segment = insertion.segment;
    if (common && !resident)
        common->segment = insertion.segment;
    if (!subprogram && (!common || resident))
        lw_cdc_report(editor->context, LW_WARNING, *insertion.name,
                      lw_format(editor->arena,
                                resident ? "INSERT cannot move /%s/, which link 0 holds"
                                         : "INSERT names '%s', which is not in this link",
                                lw_printable(editor->arena, name)));
}

static void check_renames(struct cdc_editor *editor) {
    for (size_t i = 0; i < editor->plan->statements.count; i++) {
        const struct cdc_statement *statement = &editor->plan->statements.items[i];
        struct lw_text scope = statement->scope.text;
        if (statement->verb == CDC_RENAME && scope.size &&
            !lw_names_get(&editor->subprograms, scope))
            lw_cdc_report(editor->context, LW_WARNING, statement->scope,
                          lw_format(editor->arena, "RENAME names '%s', which is not in this link",
                                    lw_printable(editor->arena, scope)));
    }
}

static int compare_places(const void *left, const void *right) {
    uint64_t a = *(const uint64_t *)left;
    uint64_t b = *(const uint64_t *)right;
    return (a > b) - (a < b);
}

static void finish_reference(struct cdc_editor *editor, struct cdc_reference *reference) {
    const struct cdc_deck *deck = reference->from->deck;
    qsort(reference->places.items, reference->places.count, sizeof(uint64_t), compare_places);
    if (deck->module->symbols[reference->symbol].binding == LW_WEAK)
        reference->to = lw_cdc_find_point(editor, reference->name);
    else if (!reference->to)
        lw_cdc_fault(
            editor, NULL, "'%s' is undefined%s\n  it is used at %s",
            lw_printable(editor->arena, reference->name),
            hint(editor, &editor->points_by_name, reference->name),
            lw_section_place(editor->arena, reference->from->text, reference->places.items[0]));
}

static void gather_references(struct cdc_editor *editor, struct cdc_part *part) {
    const struct cdc_deck *deck = part->deck;
    size_t *count_with = LW_NEW_ARRAY(editor->arena, size_t, deck->module->symbol_count);
    part->first_reference = editor->references.count;
    for (size_t i = 0; i < part->text->fixup_count; i++) {
        const struct lw_fixup *fixup = &part->text->fixups[i];
        uint32_t symbol = fixup->symbol;
        if (deck->module->symbols[symbol].definition != LW_UNDEFINED)
            continue;
        if (!count_with[symbol]) {
            LW_PUSH(editor->arena, &editor->references,
                    (struct cdc_reference){.from = part,
                                           .symbol = symbol,
                                           .name = deck->names[symbol],
                                           .to = deck->targets[symbol]});
            count_with[symbol] = editor->references.count;
        }
        LW_PUSH(editor->arena, &editor->references.items[count_with[symbol] - 1].places,
                fixup->offset);
    }
    part->reference_count = editor->references.count - part->first_reference;
    for (size_t i = part->first_reference; i < editor->references.count; i++)
        finish_reference(editor, &editor->references.items[i]);
}

/* ENTRY may also name a subprogram, which stands for its first entry point. */
static void find_start(struct cdc_editor *editor) {
    struct cdc_token entry = editor->plan->entry;
    const char *name = lw_printable(editor->arena, entry.text);
    const struct cdc_part *subprogram = lw_names_get(&editor->subprograms, entry.text);
    const struct cdc_point *start = lw_names_get(&editor->points_by_name, entry.text);
    if (!start && subprogram && subprogram->points.count)
        start = subprogram->points.items[0];
    if (!start || !start->deck || !start->part)
        lw_cdc_card_error(editor->context, entry,
                          "the entry '%s' is not defined in link %" PRIu64 "%s", name,
                          editor->plan->number, hint(editor, &editor->subprograms, entry.text));
    else if (start->part->segment != LW_ROOT_SEGMENT)
        lw_cdc_card_error(editor->context, entry,
                          "the entry must be in the root segment, and '%s' is in segment %" PRIu32,
                          name, start->part->segment);
    else
        editor->start = start;
}

static void add_head_table(struct cdc_editor *editor) {
    bool is_link0 = editor->plan->number == 0;
    struct cdc_part *table = lw_cdc_add_part(
        editor, (struct cdc_part){.name = is_link0 ? LW_TEXT(CDC_LINK0_TABLE) : LW_TEXT("SEGTAB$"),
                                  .kind = CDC_HEAD_TABLE,
                                  .segment = LW_ROOT_SEGMENT});
    if (is_link0)
        lw_cdc_add_point(editor, (struct cdc_point){.name = table->name, .part = table});
}

void lw_cdc_resolve(struct cdc_editor *editor, const struct lw_modules *decks) {
    editor->tree = lw_overlay_tree_make(editor->arena);
    add_head_table(editor);
    for (size_t i = 0; decks && i < decks->count; i++)
        lw_cdc_add_deck(editor, decks->items[i], CDC_INCLUDED, LW_ROOT_SEGMENT);
    struct insertions insertions = follow_statements(editor);
    call_library(editor);
    for (size_t i = 0; i < insertions.count; i++)
        insert(editor, insertions.items[i]);
    check_renames(editor);
    for (size_t i = 0; i < editor->parts.count; i++)
        if (editor->parts.items[i]->text)
            gather_references(editor, editor->parts.items[i]);
    find_start(editor);
}
