/* The run tape: a list of steps for the description's writer, which knows the records. */
#include "loaders/neac2200/job.h"
#include "object/write.h"

#include <stdlib.h>

/* ---- Steps ---- */

static void add_step(struct lw_neac_job *job, struct lw_property step) {
    if (!job->steps.count)
        LW_PUSH(job->arena, &job->steps, (struct lw_property){0});
    LW_PUSH(job->arena, &job->steps, step);
}

static void add_section(struct lw_neac_job *job, const char *step, struct lw_section section,
                        uint64_t value) {
    if (!job->sections.count)
        LW_PUSH(job->arena, &job->sections, (struct lw_section){0});
    add_step(job, (struct lw_property){.name = lw_text_of(step),
                                       .section = (uint32_t)job->sections.count,
                                       .value = value});
    LW_PUSH(job->arena, &job->sections, section);
}

static struct lw_section stretch(uint64_t address, const void *cells, uint64_t size) {
    return (struct lw_section){.address = address, .cells = cells, .filled = size, .size = size};
}

static void begin_unit(struct lw_neac_job *job, const struct lw_module *model) {
    add_step(job, *lw_module_property(model, "revision"));
    add_step(job, *lw_module_property(model, "segment"));
    add_step(job, (struct lw_property){.name = LW_TEXT("unit"), .text = model->name});
}

static void begin_own_unit(struct lw_neac_job *job, const char *name, size_t chain_number) {
    add_step(job, (struct lw_property){.name = LW_TEXT("chain"), .value = chain_number});
    add_step(job, (struct lw_property){.name = LW_TEXT("unit"), .text = lw_text_of(name)});
}

static void end_unit(struct lw_neac_job *job, uint64_t start) {
    add_step(job, (struct lw_property){.name = LW_TEXT("start"), .value = start});
}

static struct lw_module *take_image(struct lw_neac_job *job, const char *path) {
    struct lw_module *image = lw_module_create(job->arena, job->link->target, path, 0, 0);
    if (job->sections.count) {
        image->sections = job->sections.items;
        image->section_count = (uint32_t)job->sections.count;
    }
    image->properties = job->steps.items;
    image->property_count = (uint32_t)job->steps.count;
    for (uint32_t i = 0; i < image->section_count; i++)
        image->sections[i].module = image;
    job->sections.count = job->steps.count = 0;
    return image;
}

/* Writes the steps, reads them back as that kind of file, and forgets them. */
static bool read_back(struct lw_neac_job *job, const char *kind, const char *path,
                      struct lw_modules *modules) {
    const struct lw_target *target = job->link->target;
    struct lw_bytes bytes;
    return lw_encode_module(job->context, lw_target_file_kind(target, "image"),
                            take_image(job, path), &bytes) &&
           lw_read_modules(job->context, target, lw_target_file_kind(target, kind), path, bytes,
                           modules);
}

struct lw_module *lw_neac_read_memory(struct lw_neac_job *job, const struct lw_module *unit,
                                      const uint8_t *memory) {
    uint64_t origin = job->format.origin;
    struct lw_modules result = {0};
    begin_unit(job, unit);
    add_section(job, "contents",
                stretch(origin, memory + origin, job->format.memory_limit - origin), 0);
    end_unit(job, job->format.load_next);
    if (!read_back(job, "object", lw_format(job->arena, "%s, after its set-up code", unit->path),
                   &result))
        return NULL;
    result.items[0]->path = unit->path;
    result.items[0]->distinction = unit->distinction;
    return result.items[0];
}

/* ---- Units and chains ---- */

/* The writer looks at the calls that were resolved, and at the character that lay after the section
 * in its module. */
static void add_contents(struct lw_neac_job *job, const struct lw_section *section,
                         uint64_t following) {
    if (section->discarded || !section->size || section->output->section.unloaded ||
        !lw_relocated_cells(section))
        return;
    struct lw_section contents =
        stretch(section->address, lw_relocated_cells(section), section->size);
    contents.fixups = section->fixups;
    contents.fixup_count = section->fixup_count;
    add_section(job, "contents", contents, following);
}

/* The data is followed by the first name of region 2, which ACARTG zeroes if it has placed it. */
static uint64_t character_after_data(const struct lw_neac_job *job, const struct lw_module *unit) {
    const struct lw_property *after = lw_module_property(unit, "after data");
    const struct lw_global *name =
        after->text.size ? lw_scope_resident(job->link, unit->scope, after->text) : NULL;
    return name && lw_neac_comes_by(name->module, unit) ? 0 : after->value;
}

/* By callee, and for each the oldest first. */
static int compare_patches(const void *left, const void *right) {
    const struct lw_neac_patch *a = left;
    const struct lw_neac_patch *b = right;
    if (a->callee != b->callee)
        return a->callee->rank < b->callee->rank ? -1 : 1;
    if (a->caller != b->caller)
        return a->caller->module->rank < b->caller->module->rank ? -1 : 1;
    return (a->fixup.offset > b->fixup.offset) - (a->fixup.offset < b->fixup.offset);
}

/* Each unit ends with a patch for every earlier call of it. */
static void add_units(struct lw_neac_job *job, const struct lw_neac_chain *chain) {
    struct lw_neac_patch *patches = chain->patches.items;
    if (chain->patches.count)
        qsort(patches, chain->patches.count, sizeof *patches, compare_patches);
    for (size_t i = 0, p = 0; i < chain->modules.count; i++) {
        const struct lw_module *unit = chain->modules.items[i];
        const struct lw_section *code = &unit->sections[LW_NEAC_CODE];
        begin_unit(job, unit);
        add_contents(job, &unit->sections[LW_NEAC_DATA], character_after_data(job, unit));
        add_contents(job, code, lw_module_property(unit, "after code")->value);
        for (; p < chain->patches.count && patches[p].callee == unit; p++) {
            struct lw_section call = {.address =
                                          patches[p].caller->address + patches[p].fixup.offset,
                                      .tag = (uint32_t)patches[p].fixup.addend};
            add_section(job, "patch", call, code->address);
        }
        end_unit(job, job->format.load_next);
    }
}

/* An empty unit before a chain lets the loader find it, and one after starts it. */
static void add_chain(struct lw_neac_job *job, size_t index) {
    const struct lw_neac_chain *chain = &job->chains.items[index];
    if (chain->name.size) {
        begin_own_unit(job, "CHAIN", index + 1);
        end_unit(job, job->format.load_next);
    }
    add_units(job, chain);
    begin_own_unit(job, "START", index + 1);
    end_unit(job, index ? chain->first->sections[LW_NEAC_CODE].address : job->link->entry);
}

/* ---- A script's own data and fill patterns, which belong to no unit ---- */

static void add_script_cells(struct lw_neac_job *job, const struct lw_output *output,
                             uint64_t first, uint64_t end) {
    const uint8_t *cells = output->section.cells;
    if (first >= end || !cells || output->section.unloaded)
        return;
    if (!job->steps.count)
        begin_own_unit(job, "SCRIPT", 0);
    add_section(job, "contents",
                stretch(output->section.address + first, cells + first, end - first), 0);
}

static void add_script_unit(struct lw_neac_job *job) {
    for (size_t i = 0; i < job->link->outputs.count; i++) {
        const struct lw_output *output = job->link->outputs.items[i];
        uint64_t done = 0;
        for (size_t k = 0; k < output->parts.count; k++) {
            const struct lw_section *part = output->parts.items[k];
            add_script_cells(job, output, done, output->fills.count ? part->offset : 0);
            done = part->offset + part->size;
            add_script_cells(job, output, part->offset,
                             lw_neac_chain_of(part->module) || part->zeroed ? 0 : done);
        }
        add_script_cells(job, output, done, output->fills.count ? output->section.size : 0);
    }
    if (job->steps.count)
        end_unit(job, job->format.load_next);
}

/* ---- The file ---- */

/* Makes the program's cells what they are once the tape has been loaded, patches and all. */
static bool load_tape(struct lw_neac_job *job) {
    const struct lw_section *program = &job->chains.items[0].scope->output->section;
    struct lw_modules units = {0};
    if (!read_back(job, "image", job->link->options->output, &units))
        return false;
    for (size_t u = 0; u < units.count; u++) {
        for (uint32_t s = 1; s < units.items[u]->section_count; s++) {
            const struct lw_section *section = &units.items[u]->sections[s];
            memcpy((uint8_t *)program->cells + (section->address - program->address),
                   section->cells, section->filled);
        }
    }
    return true;
}

bool lw_neac_write(struct lw_job *driver) {
    struct lw_neac_job *job = driver->system;
    const struct lw_link_options *options = job->link->options;
    if (!job->makes_tape)
        return lw_link_write(job->link);
    add_script_unit(job);
    add_units(job, &job->resident);
    for (size_t i = 0; i < job->chains.count; i++)
        add_chain(job, i);
    if (options->memory_output)
        return load_tape(job) && lw_link_write(job->link);
    const struct lw_file_kind *kind = lw_link_output_kind(job->link, "image");
    return kind &&
           lw_write_module(job->context, kind, take_image(job, options->output), options->output);
}
