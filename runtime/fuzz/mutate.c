/* Mutation that knows the format. A change to a byte of a checksummed block only ever tests the
 * checksum, so this edits the file's tree, as someone repairing its XML would. */
#include "fuzz/fuzz.h"
#include "object/read.h"
#include "object/tree.h"

struct mutation {
    struct lw_context context;
    uint64_t random;
    LW_VECTOR(struct lw_node *) nodes;
};

static uint64_t below(struct mutation *mutation, uint64_t limit) {
    return lw_fuzz_random(&mutation->random) % limit;
}

/* A field that the description works out is seldom chosen, as a wrong one is refused early. */
static void collect(struct mutation *mutation, struct lw_node *node) {
    if (!node->usual || below(mutation, 16) == 0)
        LW_PUSH(&mutation->context.arena, &mutation->nodes, node);
    for (struct lw_node *child = node->first; child; child = child->next)
        collect(mutation, child);
}

static uint64_t changed_number(struct mutation *mutation, uint64_t value, unsigned width) {
    uint64_t bit = UINT64_C(1) << below(mutation, width ? width : 1);
    const uint64_t choices[] = {0,         UINT64_MAX,          bit,
                                bit - 1,   value ^ bit,         value + 1,
                                value - 1, below(mutation, 16), lw_fuzz_random(&mutation->random)};
    return choices[below(mutation, LW_COUNT(choices))] & lw_mask(width);
}

static void change_number(struct mutation *mutation, struct lw_node *node) {
    node->value = changed_number(mutation, node->value, node->width);
    if (node->is_signed && node->width && node->value >> (node->width - 1))
        node->value |= ~lw_mask(node->width);
}

/* A copy of another text makes one name refer to another. */
static void change_text(struct mutation *mutation, struct lw_node *node) {
    const struct lw_node *other = mutation->nodes.items[below(mutation, mutation->nodes.count)];
    if (other->kind == LW_NODE_TEXT || !node->text.size) {
        node->text = other->text;
        return;
    }
    char *text = lw_string(&mutation->context.arena, node->text);
    text[below(mutation, node->text.size)] = (char)(' ' + below(mutation, '`' - ' '));
    node->text.data = text;
}

static void change_items(struct mutation *mutation, struct lw_node *node) {
    struct lw_view old = node->items;
    uint64_t count = lw_view_count(old);
    if (!count)
        return;
    struct lw_shape shape = {.bits = old.item_bits};
    uint64_t kept = below(mutation, 8) ? count : 1 + below(mutation, 2 * count);
    void *items = lw_allocate(&mutation->context.arena, kept, lw_cell_size(shape));
    for (uint64_t i = 0; i < kept; i++)
        lw_cell_set(items, shape, i, lw_view_get(old, i % count));
    uint64_t at = below(mutation, kept);
    lw_cell_set(items, shape, at,
                changed_number(mutation, lw_cell_get(items, shape, at), shape.bits));
    node->items = lw_view_of(items, kept, shape);
}

/* Drops or repeats a record. */
static void change_list(struct mutation *mutation, struct lw_node *list) {
    size_t count = 0;
    for (const struct lw_node *child = list->first; child; child = child->next)
        count++;
    if (!count)
        return;
    struct lw_node **link = &list->first;
    for (uint64_t skipped = below(mutation, count); skipped && (*link)->next; skipped--)
        link = &(*link)->next;
    if (below(mutation, 2))
        *link = (*link)->next;
    else
        (*link)->next = lw_duplicate(&mutation->context.arena, *link, 1, sizeof **link);
}

static void change_node(struct mutation *mutation, struct lw_node *node) {
    node->usual = false;
    if (node->kind == LW_NODE_NUMBER)
        change_number(mutation, node);
    else if (node->kind == LW_NODE_TEXT)
        change_text(mutation, node);
    else if (node->kind == LW_NODE_LIST)
        change_list(mutation, node);
    else if (node->kind != LW_NODE_RECORD)
        change_items(mutation, node);
}

static const struct lw_file_kind *kind_of(const struct lw_target *target, struct lw_bytes bytes) {
    for (size_t i = 0; i < target->file_kind_count; i++) {
        const struct lw_file_kind *kind = &target->file_kinds[i];
        if (kind->layout && (!kind->recognise || lw_recognise(target, kind, bytes)))
            return kind;
    }
    return NULL;
}

/* Now and then the file also moves to another of its media. */
static bool change_tree(struct mutation *mutation, const struct lw_target *target,
                        struct lw_bytes *bytes) {
    struct lw_context *context = &mutation->context;
    const struct lw_file_kind *found = kind_of(target, *bytes);
    struct lw_cells cells = {0};
    if (!found)
        return false;
    struct lw_file_kind kind = *found;
    if (!lw_decode_file(context, target, found, "", *bytes, &cells, &kind.medium))
        return false;
    struct lw_node *root = lw_show_file(context, target, &kind, "", cells);
    if (!root)
        return false;
    collect(mutation, root);
    for (uint64_t changes = 1 + below(mutation, 3); changes; changes--)
        change_node(mutation, mutation->nodes.items[below(mutation, mutation->nodes.count)]);
    for (size_t i = 0; kind.media[i]; i++)
        if (kind.media[i]->has_blocks == kind.medium->has_blocks && below(mutation, 32) == 0)
            kind.medium = kind.media[i];
    return lw_build_file(context, target, &kind, root, bytes);
}

size_t lw_fuzz_mutate(const struct lw_target *target, uint8_t *data, size_t size, size_t most,
                      unsigned seed) {
    struct mutation mutation = {.context = {.program = ""}, .random = seed};
    struct lw_bytes bytes = {data, size};
    bool changed = below(&mutation, 2) && change_tree(&mutation, target, &bytes) && bytes.size &&
                   bytes.size <= most;
    if (changed)
        memmove(data, bytes.data, bytes.size);
    lw_context_free(&mutation.context);
    return changed ? bytes.size : LLVMFuzzerMutate(data, size, most);
}
