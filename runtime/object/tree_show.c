/* From cells to a tree. */
#include "object/tree.h"

#include "object/draft.h"

#include <stdlib.h>

struct lw_node *lw_node_add(struct lw_arena *arena, struct lw_node *parent, enum lw_node_kind kind,
                            const char *name) {
    struct lw_node *node = LW_NEW(arena, struct lw_node);
    node->kind = kind;
    node->name = name;
    if (parent) {
        *(parent->last ? &parent->last->next : &parent->first) = node;
        parent->last = node;
    }
    return node;
}

static struct lw_node *add(struct lw_run *run, enum lw_node_kind kind, const char *name) {
    return lw_node_add(&run->context->arena, run->node, kind, name);
}

void lw_show_record(struct lw_run *run, const char *type, struct lw_view whole) {
    run->node = add(run, LW_NODE_RECORD, type);
    run->node->items = whole;
}

struct lw_node *lw_show_number(struct lw_run *run, const char *name, uint64_t value, unsigned width,
                               bool is_signed, const char *meaning) {
    struct lw_node *node = add(run, LW_NODE_NUMBER, name);
    node->value = value;
    node->width = width;
    node->is_signed = is_signed;
    node->meaning = meaning;
    return node;
}

/* Whether the text prints, and gives back these very codes. */
static bool is_faithful(struct lw_text text, struct lw_view items, const struct lw_charset *charset,
                        bool padded) {
    for (struct lw_text rest = text; rest.size;) {
        uint32_t character = lw_take_utf8(&rest);
        if (character < 0x20 || (character >= 0x7f && character < 0xa0) || character >= 0xfffd)
            return false;
    }
    uint64_t count = 0;
    for (uint64_t code = 0; text.size; count++)
        if (!lw_charset_take(charset, &text, &code) || code != lw_view_get(items, count))
            return false;
    return padded || count == lw_view_count(items);
}

struct lw_node *lw_show_items(struct lw_run *run, const char *name, struct lw_view items,
                              const struct lw_charset *charset, bool padded) {
    /* Located fields may all claim the same cells, so their sum has no other bound. */
    lw_spend(run, NULL, lw_view_size(items));
    struct lw_node *node = add(run, LW_NODE_ITEMS, name);
    node->items = items;
    if (!charset)
        return node;
    /* Where the length is not fixed, padding is part of the text. */
    struct lw_charset exact = *charset;
    exact.pad = padded ? charset->pad : UINT32_MAX;
    struct lw_text text = lw_decode_text(run, items, &exact);
    if (is_faithful(text, items, charset, padded)) {
        node->kind = LW_NODE_TEXT;
        node->text = text;
    }
    return node;
}

struct element {
    const struct lw_record_type *type;
    struct lw_list list;
    struct lw_place *place;
    void *record;
};

static void show_element(struct lw_run *run, void *argument) {
    struct element *element = argument;
    if (element->list.view.at != element->list.view.end)
        lw_next(run, NULL, element->place, element->list.view);
    element->type->show(run, &element->list.view, element->list.arguments, element->record);
}

static void add_raw(struct lw_run *run, struct lw_view view) {
    if (view.at == view.end)
        return;
    view.item_bits = lw_view_bits(view) % view.shape.bits ? 1 : view.shape.bits;
    add(run, LW_NODE_RAW, "raw")->items = view;
}

/* Shows one record, or else keeps its bits raw. */
static void show_or_keep(struct lw_run *run, struct lw_node *list, struct element *element) {
    struct lw_view rest = element->list.view;
    struct lw_node *last = list->last;
    bool shown = lw_attempt(run, show_element, element);
    run->node = list;
    if (shown)
        return;
    list->last = last;
    *(last ? &last->next : &list->first) = NULL;
    uint64_t bits = element->type->bits;
    uint64_t end = bits && bits <= lw_view_bits(rest) && run->fuel ? rest.at + bits : rest.end;
    add_raw(run, lw_view_part(rest, rest.at, end, 0));
    element->list.view = lw_view_part(rest, end, rest.end, rest.item_bits);
}

struct lw_node *lw_show_list(struct lw_run *run, const char *name,
                             const struct lw_record_type *type, struct lw_list list, bool single) {
    struct lw_node *parent = run->node;
    struct lw_node *node = add(run, LW_NODE_LIST, name);
    struct lw_place place;
    struct element element = {type, list, &place, lw_allocate(&run->context->arena, 1, type->size)};
    node->items = list.view;
    run->node = node;
    lw_enter(run, &place, type->name, list.view);
    if (single)
        show_or_keep(run, node, &element);
    while (!single && element.list.view.at != element.list.view.end)
        show_or_keep(run, node, &element);
    add_raw(run, element.list.view);
    run->place = place.outer;
    run->node = parent;
    return node;
}

struct coverage {
    LW_VECTOR(struct lw_range) ranges; /* in bits */
};

static void cover(struct lw_arena *arena, struct coverage *coverage, const struct lw_node *node) {
    if (node->located)
        LW_PUSH(arena, &coverage->ranges,
                (struct lw_range){node->items.at, lw_view_bits(node->items)});
    for (const struct lw_node *child = node->first; child; child = child->next)
        cover(arena, coverage, child);
}

static int compare_ranges(const void *first, const void *second) {
    const struct lw_range *a = first;
    const struct lw_range *b = second;
    return (a->offset > b->offset) - (a->offset < b->offset);
}

/* What follows the file's record is not raw data in sequence: located fields may lie in it. */
static uint64_t detach_leftover(struct lw_node *root, uint64_t file_bits) {
    struct lw_node *record = root->first;
    if (!record || record->kind != LW_NODE_RECORD || !record->next ||
        record->items.end % record->items.shape.bits)
        return file_bits;
    record->next = NULL;
    root->last = record;
    return record->items.end;
}

static void add_gaps(struct lw_run *run, struct lw_node *root) {
    struct lw_arena *arena = &run->context->arena;
    unsigned cell_bits = run->input.shape.bits;
    uint64_t covered = detach_leftover(root, run->input.end);
    struct coverage coverage = {0};
    cover(arena, &coverage, root);
    LW_PUSH(arena, &coverage.ranges, (struct lw_range){run->input.end, 0});
    qsort(coverage.ranges.items, coverage.ranges.count, sizeof(struct lw_range), compare_ranges);
    for (size_t i = 0; i < coverage.ranges.count; i++) {
        struct lw_range range = coverage.ranges.items[i];
        if (range.offset > covered) {
            struct lw_node *gap = lw_node_add(arena, root, LW_NODE_GAP, "gap");
            gap->value = covered / cell_bits;
            gap->items = lw_view_part(run->input, gap->value * cell_bits, range.offset, cell_bits);
        }
        covered = lw_max(covered, range.offset + range.size);
    }
}

struct lw_node *lw_show_file(struct lw_context *context, const struct lw_target *target,
                             const struct lw_file_kind *kind, const char *path,
                             struct lw_cells cells) {
    if (!kind->layout) {
        lw_error(context, path, "the description of %s gives no layout for its %s files",
                 target->name, kind->name);
        return NULL;
    }
    struct lw_run run = lw_run_make(context, target, path, cells);
    struct lw_node *root =
        lw_show_list(&run, kind->name, kind->layout, (struct lw_list){.view = run.input}, true);
    add_gaps(&run, root);
    return root;
}
