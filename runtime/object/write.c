#include "object/write.h"

#include "object/writer.h"

struct job {
    const struct lw_file_kind *kind;
};

static void run_write(struct lw_run *run, void *argument) {
    ((struct job *)argument)->kind->write(run);
    lw_close_extents(run);
}

static void refuel_for(struct lw_run *run, const struct lw_module *module) {
    lw_run_refuel(run, (uint64_t)module->section_count + module->property_count);
    for (uint32_t i = 0; i < module->symbol_count; i++)
        lw_run_refuel(run, 1 + module->symbols[i].name.size);
    for (uint32_t i = 0; i < module->section_count; i++)
        lw_run_refuel(run, module->sections[i].size);
    lw_run_refuel(run, module->input.count);
}

bool lw_plan_file(struct lw_context *context, const struct lw_file_kind *kind,
                  struct lw_module *module, bool streamed, struct lw_extents *extents) {
    const struct lw_target *target = module->target;
    if (!kind || !kind->write)
        return lw_error(context, module->path,
                        "the description of %s does not say how to write this file", target->name);
    struct lw_writer file = {.extents = extents, .streamed = streamed};
    struct lw_run run = lw_run_make(context, target, module->path, (struct lw_cells){0});
    run.module = module;
    run.out = run.file = &file;
    run.state = lw_allocate(&context->arena, 1, target->state_size);
    refuel_for(&run, module);
    return lw_attempt(&run, run_write, &(struct job){kind});
}

/* Room between extents costs memory that nothing in the input stands for, so it has a limit. */
#define MOST_UNWRITTEN (UINT64_C(1) << 28)

static bool measure(struct lw_context *context, const struct lw_extents *extents, uint64_t *end) {
    uint64_t written = 0;
    *end = 0;
    for (size_t i = 0; i < extents->count; i++) {
        const struct lw_extent *extent = &extents->items[i];
        written += extent->cells.count;
        *end = lw_max(*end, extent->offset + extent->cells.count);
    }
    if (*end > written + MOST_UNWRITTEN)
        return lw_error(context, NULL, "the file would be %s cells long, nearly all of them empty",
                        lw_number_text(&context->arena, (int64_t)*end, 10));
    return true;
}

bool lw_encode_extents(struct lw_context *context, const struct lw_target *target,
                       const struct lw_file_kind *kind, const struct lw_extents *extents,
                       struct lw_bytes *bytes) {
    size_t cell_size = lw_cell_size(target->file_shape);
    size_t errors = context->errors;
    uint64_t count = 0;
    if (!measure(context, extents, &count))
        return false;
    char *cells = lw_allocate(&context->arena, count, cell_size);
    uint64_t done = 0;
    for (size_t i = 0; i < extents->count; i++) {
        const struct lw_extent *extent = &extents->items[i];
        char *place = cells + extent->offset * cell_size;
        uint64_t shared = lw_min(lw_max(done - extent->offset, 0), extent->cells.count);
        if (memcmp(place, extent->cells.data, shared * cell_size) != 0)
            return lw_error(
                context, NULL, "two parts of the file overlap at offset %s, and differ",
                lw_number_text(&context->arena, (int64_t)extent->offset, target->radix));
        memcpy(place, extent->cells.data, extent->cells.count * cell_size);
        done = lw_max(done, extent->offset + extent->cells.count);
    }
    *bytes = kind->medium->encode(context, (struct lw_cells){cells, count}, target->file_shape);
    return context->errors == errors;
}

static bool may_come_on(const struct lw_file_kind *kind, const struct lw_medium *medium) {
    for (size_t i = 0; kind->media[i]; i++)
        if (kind->media[i]->has_blocks == medium->has_blocks)
            return true;
    return false;
}

const struct lw_file_kind *lw_kind_on_medium(struct lw_context *context,
                                             const struct lw_target *target,
                                             const struct lw_file_kind *kind,
                                             const struct lw_medium *medium) {
    struct lw_arena *arena = &context->arena;
    if (!kind || !medium)
        return kind;
    const struct lw_file_kind *own =
        lw_target_file_kind(target, lw_format(arena, "%s_%s", kind->name, medium->name));
    if (!own && !may_come_on(kind, medium)) {
        lw_error(context, NULL, "%s files of %s cannot go on %s: it has %sblocks, unlike %s",
                 kind->name, target->name, medium->name, medium->has_blocks ? "" : "no ",
                 kind->medium->name);
        return NULL;
    }
    struct lw_file_kind *copy = lw_duplicate(arena, own ? own : kind, 1, sizeof *copy);
    copy->medium = medium;
    copy->streamed = copy->streamed && medium == &lw_medium_octets;
    return copy;
}

bool lw_encode_module(struct lw_context *context, const struct lw_file_kind *kind,
                      struct lw_module *module, struct lw_bytes *bytes) {
    struct lw_extents extents = {0};
    return lw_plan_file(context, kind, module, false, &extents) &&
           lw_encode_extents(context, module->target, kind, &extents, bytes);
}

bool lw_write_module(struct lw_context *context, const struct lw_file_kind *kind,
                     struct lw_module *module, const char *path) {
    struct lw_bytes bytes = {0};
    if (!lw_encode_module(context, kind, module, &bytes))
        return false;
    struct lw_output_file *file = lw_output_open(context, path, kind->executable);
    if (!file)
        return false;
    lw_output_write_at(file, 0, bytes.data, bytes.size);
    return lw_output_commit(context, file);
}
