/* Sections that cannot be laid end to end, such as a list of the processor's features that the code
 * relies on. The description folds those of one name into one, module by module. A module that has
 * none takes part too, since a feature is often the program's only if it is every module's. */
#include "link/passes.h"
#include "object/writer.h"

static void set_aside(struct lw_link *link, struct lw_module *module, size_t index,
                      struct lw_context *context, void *found) {
    (void)link;
    for (uint32_t i = 1; !module->lays_all_out && i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        if (!(section->combined || section->overlaid) || section->discarded)
            continue;
        section->discarded = section->combined;
        LW_PUSH(&context->arena, &((struct lw_sections *)found)[index], section);
    }
}

struct source {
    const struct lw_module *module;
    struct lw_view cells;
};

struct fold {
    struct lw_run run; /* first, so that a message can find the fold */
    struct lw_link *link;
    const struct lw_combiner *combiner;
    const struct lw_module *module;   /* in hand */
    LW_VECTOR(struct source) sources; /* the sections that have changed the result */
    struct lw_view pair[2];           /* so far, and next */
    bool settled;                     /* the last step changed nothing */
};

static bool is_same(struct lw_view a, struct lw_view b) {
    uint64_t count = lw_view_count(a);
    return count == lw_view_count(b) &&
           (!count || memcmp(a.cells, b.cells, count * lw_cell_size(a.shape)) == 0);
}

static void run_step(struct lw_run *run, void *argument) {
    struct fold *fold = argument;
    fold->combiner->combine(run, fold->pair);
    struct lw_view put =
        lw_view_recell(run, NULL, lw_writer_view(run, run->out, 0), run->target->shape);
    fold->settled = is_same(put, fold->pair[0]);
    fold->pair[0] = put;
}

static bool attempt_step(struct fold *fold) {
    struct lw_run *run = &fold->run;
    run->out = LW_NEW(&run->context->arena, struct lw_writer);
    run->state = lw_allocate(&run->context->arena, 1, run->target->state_size);
    return lw_attempt(run, run_step, fold);
}

/* Whether the description has anything to say against this pair. */
static bool is_objected_to(const struct fold *fold, struct lw_view first, struct lw_view second) {
    struct lw_context quiet = {.program = ""};
    struct fold trial = {.run = lw_run_make(&quiet, fold->link->target, "", (struct lw_cells){0}),
                         .combiner = fold->combiner,
                         .pair = {first, second}};
    attempt_step(&trial);
    bool objected = quiet.errors || quiet.warnings;
    lw_context_free(&quiet);
    return objected;
}

/* A clash is with all that came before, but the user needs to know with which module. */
static const char *describe_clash(const struct lw_run *run) {
    const struct fold *fold = (const struct fold *)run;
    struct lw_arena *arena = &run->context->arena;
    const char *place = lw_module_label(arena, fold->module);
    if (is_objected_to(fold, fold->pair[1], fold->pair[1]))
        return place;
    for (size_t i = 0; i < fold->sources.count; i++)
        if (is_objected_to(fold, fold->sources.items[i].cells, fold->pair[1]))
            return lw_format(arena, "%s (linked with %s)", place,
                             lw_module_label(arena, fold->sources.items[i].module));
    return place;
}

static bool take_in(struct fold *fold, const struct lw_module *module, struct lw_view next) {
    struct lw_link *link = fold->link;
    bool is_first = !fold->module;
    if (fold->settled && is_same(next, fold->pair[1]))
        return true;
    if (is_first)
        fold->pair[0] = next;
    fold->pair[1] = next;
    fold->module = module;
    fold->run = lw_run_make(link->context, link->target, module->path, (struct lw_cells){0});
    fold->run.describe_place = describe_clash;
    if (!attempt_step(fold))
        return false;
    if (is_first || !fold->settled)
        LW_PUSH(&link->context->arena, &fold->sources, (struct source){module, next});
    return true;
}

static bool take_module(struct fold *fold, const struct lw_module *module,
                        const struct lw_sections *sections) {
    struct lw_shape shape = fold->link->target->shape;
    bool has_one = false;
    for (size_t i = 0; i < sections->count; i++) {
        const struct lw_section *section = sections->items[i];
        if (!section->combined || !lw_text_equal(section->name, fold->combiner->section.name))
            continue;
        has_one = true;
        if (!take_in(fold, module,
                     lw_view_of(section->cells, section->filled,
                                lw_shape_of(fold->link->target, section))))
            return false;
    }
    /* The link's own modules have no say. */
    return has_one || !module->input.data || take_in(fold, module, lw_view_of(NULL, 0, shape));
}

static bool stack_overlaid(struct lw_link *link, const struct lw_sections *found) {
    struct lw_sections overlaid = {0};
    for (size_t i = 0; i < link->modules.count; i++)
        for (size_t k = 0; k < found[i].count; k++)
            if (!found[i].items[k]->combined)
                LW_PUSH(&link->context->arena, &overlaid, found[i].items[k]);
    return lw_stack_layers(link, &overlaid);
}

bool lw_link_merge_sections(struct lw_link *link) {
    size_t count = link->modules.count;
    struct lw_sections *found = LW_NEW_ARRAY(&link->context->arena, struct lw_sections, count);
    lw_for_each_module(link, set_aside, found);
    if (!stack_overlaid(link, found))
        return false;
    for (size_t k = 0; k < link->target->combiner_count; k++) {
        struct fold fold = {.link = link, .combiner = &link->target->combiners[k]};
        for (size_t i = 0; i < count; i++)
            if (!take_module(&fold, link->modules.items[i], &found[i]))
                return false;
        struct lw_section model = fold.combiner->section;
        model.cells = fold.pair[0].cells;
        model.size = model.filled = fold.module ? lw_view_count(fold.pair[0]) : 0;
        if (model.size)
            lw_link_add_section(link, &model);
    }
    return true;
}
