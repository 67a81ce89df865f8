/* From a tree to cells. */
#include "object/tree.h"

static const char *describe_node(const struct lw_run *run) {
    return run->node && run->node->place ? run->node->place : run->path;
}

static _Noreturn void refuse_node(struct lw_run *run, struct lw_node *node, const char *complaint) {
    run->node = node;
    lw_fail(run, NULL, "'%s' %s", lw_printable(&run->context->arena, lw_text_of(node->name)),
            complaint);
}

static struct lw_node *find_field(struct lw_run *run, const char *name) {
    for (struct lw_node *field = run->node->first; field; field = field->next) {
        if (!field->usual && strcmp(field->name, name) == 0) {
            field->used = true;
            return field;
        }
    }
    return NULL;
}

bool lw_build_number(struct lw_run *run, const char *name, uint64_t *value) {
    struct lw_node *field = find_field(run, name);
    if (!field)
        return false;
    if (field->kind != LW_NODE_NUMBER)
        refuse_node(run, field, "must be a number");
    *value = field->value;
    return true;
}

bool lw_build_items(struct lw_run *run, const char *name, const struct lw_charset *charset,
                    struct lw_view *items) {
    struct lw_node *record = run->node;
    struct lw_node *field = find_field(run, name);
    if (!field)
        return false;
    if (field->kind != LW_NODE_ITEMS && !(field->kind == LW_NODE_TEXT && charset))
        refuse_node(run, field, charset ? "must be text or items" : "must be items");
    run->node = field;
    *items = field->kind == LW_NODE_TEXT ? lw_encode_text(run, NULL, field->text, charset)
                                         : field->items;
    run->node = record;
    return true;
}

static void build_record(struct lw_run *run, struct lw_node *node,
                         const struct lw_record_type *type, const uint64_t *arguments) {
    struct lw_arena *arena = &run->context->arena;
    if (node->kind != LW_NODE_RECORD || strcmp(node->name, type->name) != 0)
        refuse_node(run, node, lw_format(arena, "stands where a record %s belongs", type->name));
    type->build(run, arguments);
    for (struct lw_node *field = node->first; field; field = field->next)
        if (!field->used && !field->usual)
            refuse_node(
                run, field,
                lw_format(arena, "is not a field of this %s, or is given twice", type->name));
}

static void build_element(struct lw_run *run, struct lw_node *node,
                          const struct lw_record_type *type, const uint64_t *arguments) {
    run->node = node;
    if (node->kind == LW_NODE_RAW)
        lw_put_items(run, NULL, "the raw data", node->items, node->items.item_bits);
    else
        build_record(run, node, type, arguments);
}

bool lw_build_list(struct lw_run *run, const char *name, const struct lw_record_type *type,
                   struct lw_list *list) {
    struct lw_node *record = run->node;
    struct lw_node *field = find_field(run, name);
    if (!field)
        return false;
    if (field->kind != LW_NODE_LIST)
        refuse_node(run, field, "must be a list of records");
    struct lw_writer *outer = lw_begin_located(run);
    for (struct lw_node *node = field->first; node; node = node->next)
        build_element(run, node, type, list->arguments);
    list->view = lw_writer_view(run, run->out, 0);
    run->out = outer;
    run->node = record;
    return true;
}

struct lw_writer *lw_begin_located(struct lw_run *run) {
    struct lw_writer *outer = run->out;
    run->out = LW_NEW(&run->context->arena, struct lw_writer);
    return outer;
}

void lw_end_located(struct lw_run *run, lw_line line, struct lw_writer *outer, uint64_t offset) {
    struct lw_writer *part = run->out;
    unsigned cell_bits = run->target->file_shape.bits;
    if (part->bits % cell_bits)
        lw_fail(run, line, "a field that is found by its offset must be whole cells");
    lw_in_range(run, line, "the offset", offset, 0, INT64_MAX / 64);
    if (part->bits)
        LW_PUSH(&run->context->arena, run->file->extents,
                (struct lw_extent){offset, {part->cells, part->bits / cell_bits}, NULL});
    run->out = outer;
}

struct job {
    const struct lw_file_kind *kind;
};

static void build_root(struct lw_run *run, void *argument) {
    static const uint64_t no_arguments[LW_MOST_RECORD_ARGUMENTS] = {0};
    const struct lw_file_kind *kind = ((struct job *)argument)->kind;
    for (struct lw_node *node = run->node->first; node; node = node->next) {
        if (node->kind != LW_NODE_GAP) {
            build_element(run, node, kind->layout, no_arguments);
            continue;
        }
        run->node = node;
        struct lw_writer *outer = lw_begin_located(run);
        lw_put_items(run, NULL, "the gap", node->items, run->target->file_shape.bits);
        lw_end_located(run, NULL, outer, node->value);
    }
    lw_close_extents(run);
}

static void refuel_for(struct lw_run *run, const struct lw_node *node) {
    lw_run_refuel(run, 1 + lw_view_count(node->items) + node->text.size);
    for (const struct lw_node *child = node->first; child; child = child->next)
        refuel_for(run, child);
}

bool lw_build_file(struct lw_context *context, const struct lw_target *target,
                   const struct lw_file_kind *kind, struct lw_node *root, struct lw_bytes *bytes) {
    if (!kind->layout)
        return lw_error(context, root->place,
                        "the description of %s gives no layout for its %s files", target->name,
                        kind->name);
    struct lw_extents extents = {0};
    struct lw_writer file = {.extents = &extents};
    struct lw_run run = lw_run_make(context, target, root->place, (struct lw_cells){0});
    run.describe_place = describe_node;
    run.out = run.file = &file;
    run.node = root;
    refuel_for(&run, root);
    return lw_attempt(&run, build_root, &(struct job){kind}) &&
           lw_encode_extents(context, target, kind, &extents, bytes);
}
