/* The run tape: a list of steps for the description's writer, which knows the records. */
#include "loaders/neac2200/job.h"
#include "object/write.h"

static void add_step(struct lw_neac_job *job, struct lw_property step) {
    if (!job->steps.count)
        LW_PUSH(job->arena, &job->steps, (struct lw_property){0});
    LW_PUSH(job->arena, &job->steps, step);
}

static uint32_t add_section(struct lw_neac_job *job, struct lw_section section) {
    if (!job->sections.count)
        LW_PUSH(job->arena, &job->sections, (struct lw_section){0});
    LW_PUSH(job->arena, &job->sections, section);
    return (uint32_t)job->sections.count - 1;
}

void lw_neac_begin_unit(struct lw_neac_job *job, const struct lw_module *model) {
    add_step(job, *lw_module_property(model, "revision"));
    add_step(job, *lw_module_property(model, "segment"));
    add_step(job, (struct lw_property){.name = LW_TEXT("unit"), .text = model->name});
}

void lw_neac_add_contents(struct lw_neac_job *job, struct lw_neac_contents contents) {
    struct lw_section section = {.address = contents.address,
                                 .cells = contents.cells.data,
                                 .filled = contents.cells.count,
                                 .size = contents.cells.count,
                                 .fixups = contents.resolved_calls.items,
                                 .fixup_count = contents.resolved_calls.count};
    add_step(job, (struct lw_property){.name = LW_TEXT("contents"),
                                       .section = add_section(job, section),
                                       .value = contents.following});
}

void lw_neac_add_patch(struct lw_neac_job *job, uint64_t site, uint64_t marks, uint64_t entry) {
    uint32_t section =
        add_section(job, (struct lw_section){.address = site, .tag = (uint32_t)marks});
    add_step(job,
             (struct lw_property){.name = LW_TEXT("patch"), .section = section, .value = entry});
}

void lw_neac_end_unit(struct lw_neac_job *job, uint64_t start) {
    add_step(job, (struct lw_property){.name = LW_TEXT("start"), .value = start});
}

void lw_neac_add_empty_unit(struct lw_neac_job *job, const char *name, size_t chain_number,
                            uint64_t start) {
    add_step(job, (struct lw_property){.name = LW_TEXT("chain"), .value = chain_number});
    add_step(job, (struct lw_property){.name = LW_TEXT("unit"), .text = lw_text_of(name)});
    lw_neac_end_unit(job, start);
}

static struct lw_module *take_image(struct lw_neac_job *job, const char *path) {
    struct lw_module *image = lw_module_create(job->arena, job->link->target, path, 0, 0);
    image->sections = job->sections.items;
    image->section_count = (uint32_t)job->sections.count;
    image->properties = job->steps.items;
    image->property_count = (uint32_t)job->steps.count;
    for (uint32_t i = 0; i < image->section_count; i++)
        image->sections[i].module = image;
    job->sections.count = job->steps.count = 0;
    return image;
}

bool lw_neac_read_back(struct lw_neac_job *job, const char *kind, const char *path,
                       struct lw_modules *modules) {
    const struct lw_target *target = job->link->target;
    struct lw_bytes bytes;
    return lw_encode_module(job->context, lw_target_file_kind(target, "image"),
                            take_image(job, path), &bytes) &&
           lw_read_modules(job->context, target, lw_target_file_kind(target, kind), path, bytes,
                           modules);
}

/* Memory as it is once the tape has been loaded, patches and all. */
static bool write_memory(struct lw_neac_job *job) {
    const struct lw_link_options *options = job->link->options;
    const struct lw_neac_chain *chain = &job->chains.items[0];
    struct lw_modules units = {0};
    if (job->chains.count > 1)
        return lw_error(job->context, NULL,
                        "--oformat: chains share their addresses, so only a tape can hold several");
    if (!lw_neac_read_back(job, "image", options->output, &units))
        return false;
    uint8_t *cells = LW_NEW_ARRAY(job->arena, uint8_t, chain->end);
    for (size_t u = 0; u < units.count; u++) {
        for (uint32_t s = 1; s < units.items[u]->section_count; s++) {
            const struct lw_section *section = &units.items[u]->sections[s];
            memcpy(cells + section->address, section->cells, section->filled);
        }
    }
    uint64_t base = job->resident.base;
    struct lw_memory_run run = {base, {cells + base, chain->end - base}};
    struct lw_memory memory = {job->link->target->shape, &run, 1, true, chain->start};
    return lw_write_memory_file(job->context, options->output, options->memory_format, &memory);
}

bool lw_neac_write_output(struct lw_neac_job *job) {
    const struct lw_link_options *options = job->link->options;
    if (options->memory_output)
        return write_memory(job);
    const struct lw_file_kind *kind = lw_link_output_kind(job->link, "image");
    return kind &&
           lw_write_module(job->context, kind, take_image(job, options->output), options->output);
}
