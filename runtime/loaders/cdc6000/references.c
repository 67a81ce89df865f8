/* Who refers to whom in a resolved link: what the stubs, the cross references and the planner are
 * made from. */
#include "cdc6000.h"
#include "loaders/cdc6000/editor.h"

#include <inttypes.h>
#include <stdlib.h>

/* ---- Control sections ---- */

struct cdc_part *lw_cdc_add_part(struct cdc_editor *editor, struct cdc_part *part) {
    part->number = (uint32_t)editor->parts.count;
    LW_PUSH(editor->arena, &editor->parts, part);
    return part;
}

/* NULL for one that is not in the link. */
static struct cdc_part *part_of(const struct cdc_editor *editor, struct cdc_part *deck,
                                uint32_t section) {
    struct cdc_part *part = section == CDC_SUBPROGRAM_SECTION ? deck : NULL;
    if (section > CDC_SUBPROGRAM_SECTION)
        part = lw_names_get(&editor->commons, deck->section->module->sections[section].name);
    return part && !part->section->discarded ? part : NULL;
}

static void check_text(struct cdc_editor *editor, const struct cdc_part *part) {
    uint64_t limit = editor->step->parameters[CDC_LONGEST_TEXT];
    if (part->text_length > limit)
        lw_cdc_fault(editor, NULL,
                     "'%s' in %s has text and is %" PRIu64 " words long, but PARAM(6) is %" PRIu64,
                     lw_printable(editor->arena, part->name),
                     lw_module_label(editor->arena, part->section->module), part->text_length,
                     limit);
}

static void list_parts(struct cdc_editor *editor, struct cdc_part *deck) {
    const struct lw_module *module = deck->section->module;
    uint64_t largest = lw_module_property(module, "largest table")->value;
    uint64_t limit = editor->step->parameters[CDC_LARGEST_TABLE];
    if (largest > limit)
        lw_cdc_fault(editor, NULL, "%s has a table of %" PRIu64 " words, but PARAM(3) is %" PRIu64,
                     lw_module_label(editor->arena, module), largest, limit);
    for (uint32_t i = 1; i < module->section_count; i++) {
        struct cdc_part *part = part_of(editor, deck, i);
        if (part && part->section->module == module)
            part->subprogram = deck;
        if (i > CDC_SUBPROGRAM_SECTION && !part)
            part = lw_names_get(&editor->resident_commons, module->sections[i].name);
        if (part && !part->number)
            check_text(editor, lw_cdc_add_part(editor, part));
    }
}

/* ---- Entry points, numbered in the order in which the editor comes to know of them ---- */

static struct lw_text key_of(const struct lw_symbol *const *symbol) {
    return (struct lw_text){(const char *)symbol, sizeof(void *)};
}

static struct cdc_point *add_point(struct cdc_editor *editor, struct cdc_point model) {
    model.number = (uint32_t)editor->points.count;
    struct cdc_point *point = lw_duplicate(editor->arena, &model, 1, sizeof model);
    LW_PUSH(editor->arena, &editor->points, point);
    *lw_names_slot(editor->arena, &editor->points_by_symbol, key_of(&point->symbol)) = point;
    if (point->part)
        LW_PUSH(editor->arena, &point->part->points, point);
    return point;
}

static void list_next_deck(struct cdc_editor *editor) {
    struct cdc_part *deck = editor->decks.items[editor->listed_decks++];
    const struct lw_module *module = deck->section->module;
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        const struct lw_symbol *symbol = &module->symbols[i];
        struct cdc_part *part = part_of(editor, deck, symbol->section);
        if (lw_cdc_holds_name(symbol) && (part || !symbol->section))
            add_point(editor, (struct cdc_point){.symbol = symbol, .part = part, .is_own = true});
    }
}

static const struct cdc_part *next_deck(const struct cdc_editor *editor) {
    return editor->listed_decks < editor->decks.count ? editor->decks.items[editor->listed_decks]
                                                      : NULL;
}

/* A --defsym without an offset is the entry point itself, and so may need a stub. */
static const struct cdc_point *point_for(struct cdc_editor *editor,
                                         const struct lw_global *global) {
    uint64_t offset = 0;
    const struct lw_global *base = lw_link_follow_alias(editor->link, global, &offset);
    global = base && !offset ? base : global;
    if (!lw_is_defined(global))
        return NULL;
    while (!global->provided && next_deck(editor) &&
           next_deck(editor)->section->module->rank <= global->module->rank)
        list_next_deck(editor);
    const struct lw_symbol *symbol = global->symbol;
    const struct cdc_point *point = lw_names_get(&editor->points_by_symbol, key_of(&symbol));
    return point ? point : add_point(editor, (struct cdc_point){.symbol = symbol});
}

const struct cdc_point *lw_cdc_point_named(struct cdc_editor *editor, struct lw_text name) {
    return point_for(editor, lw_scope_resident(editor->link, editor->scope, name));
}

static void list_points(struct cdc_editor *editor) {
    if (editor->plan->number == 0)
        lw_cdc_point_named(editor, LW_TEXT(CDC_LINK0_TABLE));
    while (next_deck(editor) && next_deck(editor)->kind == CDC_INCLUDED)
        list_next_deck(editor);
    for (size_t d = 0; d < editor->decks.count; d++) {
        const struct lw_module *module = editor->decks.items[d]->section->module;
        for (uint32_t i = 1; i < module->symbol_count; i++)
            if (module->symbols[i].definition == LW_UNDEFINED &&
                module->symbols[i].binding != LW_WEAK)
                point_for(editor, module->symbols[i].global);
    }
    while (next_deck(editor))
        list_next_deck(editor);
}

/* ---- References ---- */

static int compare_places(const void *left, const void *right) {
    uint64_t a = *(const uint64_t *)left;
    uint64_t b = *(const uint64_t *)right;
    return (a > b) - (a < b);
}

static void list_references(struct cdc_editor *editor, struct cdc_part *part) {
    const struct lw_section *text = part->section;
    const struct lw_symbol *symbols = text->module->symbols;
    size_t *count_with = LW_NEW_ARRAY(editor->arena, size_t, text->module->symbol_count);
    part->first_reference = editor->references.count;
    for (size_t i = 0; i < text->fixup_count; i++) {
        uint32_t symbol = text->fixups[i].symbol;
        if (symbols[symbol].definition != LW_UNDEFINED)
            continue;
        if (!count_with[symbol]) {
            LW_PUSH(editor->arena, &editor->references,
                    (struct cdc_reference){.from = part,
                                           .symbol = symbol,
                                           .name = symbols[symbol].name,
                                           .to = point_for(editor, symbols[symbol].global)});
            count_with[symbol] = editor->references.count;
        }
        LW_PUSH(editor->arena, &editor->references.items[count_with[symbol] - 1].places,
                text->fixups[i].offset);
    }
    part->reference_count = editor->references.count - part->first_reference;
    for (size_t i = part->first_reference; i < editor->references.count; i++)
        qsort(editor->references.items[i].places.items, editor->references.items[i].places.count,
              sizeof(uint64_t), compare_places);
}

const struct cdc_reference **lw_cdc_references_by_symbol(const struct cdc_editor *editor,
                                                         const struct cdc_part *part) {
    const struct cdc_reference **by_symbol = LW_NEW_ARRAY(
        editor->arena, const struct cdc_reference *, part->section->module->symbol_count);
    for (size_t i = part->first_reference; i < part->first_reference + part->reference_count; i++)
        by_symbol[editor->references.items[i].symbol] = &editor->references.items[i];
    return by_symbol;
}

static void find_start(struct cdc_editor *editor) {
    const char *entry = editor->link->options->entry;
    const struct cdc_point *start = entry ? lw_cdc_point_named(editor, lw_text_of(entry)) : NULL;
    if (start && start->part && start->part->segment != LW_ROOT_SEGMENT)
        lw_cdc_card_error(editor->context, editor->plan->entry,
                          "the entry must be in the root segment, and '%s' is in segment %" PRIu32,
                          lw_printable(editor->arena, editor->plan->entry.text),
                          start->part->segment);
    editor->start = start;
}

void lw_cdc_find_references(struct cdc_editor *editor) {
    struct cdc_part *head = lw_cdc_add_part(editor, LW_NEW(editor->arena, struct cdc_part));
    head->name = editor->plan->number ? LW_TEXT("SEGTAB$") : LW_TEXT(CDC_LINK0_TABLE);
    head->segment = LW_ROOT_SEGMENT;
    for (size_t i = 0; i < editor->decks.count; i++)
        list_parts(editor, editor->decks.items[i]);
    list_points(editor);
    editor->segment_loader = lw_cdc_point_named(editor, LW_TEXT(CDC_SEGMENT_LOADER));
    for (size_t i = 0; i < editor->parts.count; i++)
        if (editor->parts.items[i]->subprogram)
            list_references(editor, editor->parts.items[i]);
    find_start(editor);
}
