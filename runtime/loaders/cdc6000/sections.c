/* Enters a deck's control sections and entry points in a link's tables. */
#include "loaders/cdc6000/editor.h"

#include <inttypes.h>

void lw_cdc_fault(struct cdc_editor *editor, const struct cdc_token *card, const char *format,
                  ...) {
    struct lw_context *context = editor->context;
    enum lw_severity severity = editor->step->let ? LW_WARNING : LW_ERROR;
    va_list arguments;
    va_start(arguments, format);
    const char *text = lw_format_list(&context->arena, format, arguments);
    va_end(arguments);
    if (card)
        lw_cdc_report(context, severity, *card, text);
    else
        lw_report(context, severity, NULL,
                  lw_format(&context->arena, "link %" PRIu64 ": %s", editor->plan->number, text));
}

static const char *label(const struct cdc_editor *editor, const struct cdc_deck *deck) {
    return deck ? lw_module_label(editor->arena, deck->module) : "link 0";
}

struct cdc_part *lw_cdc_add_part(struct cdc_editor *editor, struct cdc_part model) {
    model.number = (uint32_t)editor->parts.count;
    struct cdc_part *part = lw_duplicate(editor->arena, &model, 1, sizeof model);
    LW_PUSH(editor->arena, &editor->parts, part);
    return part;
}

void lw_cdc_add_point(struct cdc_editor *editor, struct cdc_point model) {
    model.number = (uint32_t)editor->points.count;
    struct cdc_point *point = lw_duplicate(editor->arena, &model, 1, sizeof model);
    LW_PUSH(editor->arena, &editor->points, point);
    *lw_names_slot(editor->arena, &editor->points_by_name, point->name) = point;
    if (point->part && point->deck)
        LW_PUSH(editor->arena, &point->part->points, point);
}

struct cdc_point *lw_cdc_find_point(struct cdc_editor *editor, struct lw_text name) {
    struct cdc_point *point = lw_names_get(&editor->points_by_name, name);
    if (point)
        return point;
    const struct cdc_resident *resident = lw_names_get(&editor->program->entry_points, name);
    if (!resident)
        return NULL;
    lw_cdc_add_point(editor, (struct cdc_point){.name = name, .offset = resident->address});
    return editor->points.items[editor->points.count - 1];
}

static void give_text(struct cdc_editor *editor, struct cdc_part *part, struct cdc_deck *deck,
                      const struct lw_section *section) {
    uint64_t limit = editor->step->parameters[CDC_LONGEST_TEXT];
    part->deck = deck;
    part->text = section;
    if (section->filled && section->size > limit)
        lw_cdc_fault(editor, NULL,
                     "'%s' in %s has text and is %" PRIu64 " words long, but PARAM(6) is %" PRIu64,
                     lw_printable(editor->arena, part->name), label(editor, deck), section->size,
                     limit);
}

static struct cdc_part *common_named(struct cdc_editor *editor, struct lw_text name) {
    void **slot = lw_names_slot(editor->arena, &editor->commons, name);
    if (!*slot) {
        const struct cdc_resident *resident = lw_names_get(&editor->program->commons, name);
        *slot =
            lw_cdc_add_part(editor, (struct cdc_part){.name = name,
                                                      .kind = resident ? CDC_RESIDENT : CDC_COMMON,
                                                      .segment = LW_ROOT_SEGMENT,
                                                      .address = resident ? resident->address : 0,
                                                      .length = resident ? resident->length : 0});
    }
    return *slot;
}

static struct cdc_part *add_common(struct cdc_editor *editor, struct cdc_deck *deck,
                                   const struct lw_section *section) {
    struct cdc_part *part = common_named(editor, section->name);
    if (section->size > part->length && part->kind == CDC_RESIDENT)
        lw_cdc_fault(editor, NULL,
                     "%s wants 0o%" PRIo64 " words of /%s/, but link 0 holds it, with 0o%" PRIo64,
                     label(editor, deck), section->size, lw_printable(editor->arena, part->name),
                     part->length);
    else if (section->size > part->length)
        part->length = section->size;
    if (!section->filled && !section->fixup_count)
        return part;
    if (part->text || part->kind == CDC_RESIDENT)
        lw_warning(editor->context, label(editor, deck),
                   "its data for /%s/ is ignored, because that of %s came first",
                   lw_printable(editor->arena, part->name), label(editor, part->deck));
    else
        give_text(editor, part, deck, section);
    return part;
}

static struct cdc_part *add_subprogram(struct cdc_editor *editor, struct cdc_deck *deck,
                                       enum cdc_part_kind kind, uint32_t segment) {
    const struct lw_section *section = &deck->module->sections[CDC_SUBPROGRAM_SECTION];
    if (lw_cdc_is_block_data(deck->module) && !section->size)
        return NULL;
    struct cdc_part *part = lw_cdc_add_part(editor, (struct cdc_part){.name = section->name,
                                                                      .kind = kind,
                                                                      .segment = segment,
                                                                      .length = section->size});
    give_text(editor, part, deck, section);
    void **slot = lw_names_slot(editor->arena, &editor->subprograms, part->name);
    if (!*slot)
        *slot = part;
    return part;
}

/* A routine from LINKLIB yields, without a word, to what the link already has. */
static void add_entry_point(struct cdc_editor *editor, const struct cdc_deck *deck,
                            const struct lw_symbol *symbol, enum cdc_part_kind kind) {
    const struct cdc_point *earlier = lw_names_get(&editor->points_by_name, symbol->name);
    bool in_link0 = lw_names_get(&editor->program->entry_points, symbol->name) != NULL;
    if (kind == CDC_CALLED && (earlier || in_link0))
        return;
    if (earlier) {
        lw_cdc_fault(editor, NULL, "the entry point '%s' is in both %s and %s",
                     lw_printable(editor->arena, symbol->name), label(editor, earlier->deck),
                     label(editor, deck));
        return;
    }
    if (in_link0)
        lw_warning(editor->context, label(editor, deck),
                   "link 0 also has an entry point '%s'; link %" PRIu64 " uses this one",
                   lw_printable(editor->arena, symbol->name), editor->plan->number);
    lw_cdc_add_point(editor, (struct cdc_point){.name = symbol->name,
                                                .part = deck->parts[symbol->section],
                                                .deck = deck,
                                                .offset = symbol->value,
                                                .arguments = symbol->tag});
}

static void check_tables(struct cdc_editor *editor, const struct cdc_deck *deck) {
    uint64_t largest = lw_module_property(deck->module, "largest table")->value;
    uint64_t limit = editor->step->parameters[CDC_LARGEST_TABLE];
    if (largest > limit)
        lw_cdc_fault(editor, NULL, "%s has a table of %" PRIu64 " words, but PARAM(3) is %" PRIu64,
                     label(editor, deck), largest, limit);
}

void lw_cdc_add_deck(struct cdc_editor *editor, struct lw_module *module, enum cdc_part_kind kind,
                     uint32_t segment) {
    struct lw_arena *arena = editor->arena;
    struct cdc_deck *deck = LW_NEW(arena, struct cdc_deck);
    *deck = (struct cdc_deck){module, LW_NEW_ARRAY(arena, struct cdc_part *, module->section_count),
                              LW_NEW_ARRAY(arena, struct cdc_point *, module->symbol_count),
                              LW_NEW_ARRAY(arena, struct lw_text, module->symbol_count)};
    LW_PUSH(arena, &editor->decks, deck);
    check_tables(editor, deck);
    deck->parts[CDC_SUBPROGRAM_SECTION] = add_subprogram(editor, deck, kind, segment);
    for (uint32_t i = CDC_SUBPROGRAM_SECTION + 1; i < module->section_count; i++)
        deck->parts[i] = add_common(editor, deck, &module->sections[i]);
    for (uint32_t i = 1; i < module->symbol_count; i++)
        if (lw_cdc_is_entry_point(&module->symbols[i]))
            add_entry_point(editor, deck, &module->symbols[i], kind);
}
