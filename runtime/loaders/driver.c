/* The link, from the inputs to the output file, for every target. Start at run_passes. */
#include "link/bounds.h"
#include "loaders/loader.h"
#include "overlay/planner.h"
#include "report/map.h"
#include "script/script.h"

static bool step(struct lw_job *job, lw_job_step *own) {
    return !own || own(job);
}

static bool admit(void *job) {
    return ((struct lw_job *)job)->loader->admit(job);
}

static bool take(void *job, struct lw_scope *scope, struct lw_member *member,
                 const struct lw_global *wanted) {
    return ((struct lw_job *)job)->loader->take(job, scope, member, wanted);
}

bool lw_script_makes_memory(const struct lw_link_options *options) {
    const struct lw_script *script = options->scripting.script;
    return script && (script->has_main || lw_script_arranges(options)) && !options->control &&
           !options->asks_own_format && !options->medium;
}

static bool writes_own_format(const struct lw_job *job) {
    const struct lw_file_kind *image = lw_target_file_kind(job->link->target, "image");
    return job->loader->write ? !lw_script_makes_memory(job->link->options) : image && image->write;
}

static void take_defaults(struct lw_job *job) {
    struct lw_link *link = job->link;
    const struct lw_target *target = link->target;
    struct lw_link_options *options = lw_link_edit_options(link);
    if (!options->memory_output && !writes_own_format(job)) {
        options->memory_output = true;
        options->memory_format = LW_MEMORY_BINARY;
    }
    job->usual_script = lw_target_text(target, "usual_script");
    if (job->usual_script && !options->scripting.script)
        options->scripting.script = LW_NEW(&link->context->arena, struct lw_script);
    if (job->usual_script)
        options->scripting.script->has_sections = true;
    job->usual_entry = lw_target_text(target, "entry_symbol");
    job->common_name = "COMMON";
    job->by_script = lw_script_arranges(options);
    job->facts.page_size = lw_target_constant(link->context, target, "page_size", 1);
    job->facts.first_address = options->image_base;
    if (!options->has_image_base && !lw_script_replaces_usual(options))
        job->facts.first_address = lw_target_constant(link->context, target, "image_base",
                                                      lw_target_space(target, 0).origin);
    link->admission.admit = job->loader->admit ? admit : NULL;
    link->admission.take = job->loader->take ? take : NULL;
    link->admission.argument = job;
}

static bool begin(struct lw_job *job) {
    take_defaults(job);
    if (!step(job, job->loader->begin) ||
        !lw_layout_begin(job->link, job->usual_script, &job->facts, &job->layout))
        return false;
    if (job->usual_entry && !job->link->options->entry && !lw_layout_entry(job->layout))
        lw_link_require(job->link, job->usual_entry);
    return true;
}

static bool resolve(struct lw_job *job) {
    if (!lw_layout_resolve(job->link, job->layout) || !lw_link_merge_sections(job->link))
        return false;
    lw_link_allocate_commons(job->link, job->common_name);
    return step(job, job->loader->prepare);
}

static bool remove_dead_code(struct lw_job *job) {
    if ((job->by_script && !lw_layout_claim(job->layout)) || !step(job, job->loader->select))
        return false;
    lw_link_provide_bounds(job->link);
    return lw_link_trim(job->link);
}

static bool place_once(struct lw_link *link, void *argument) {
    struct lw_job *job = argument;
    lw_job_step *own = job->loader->place ? job->loader->place : lw_place_in_sequence;
    if (!step(job, job->by_script ? job->loader->follow_script : own))
        return false;
    lw_link_set_bounds(link);
    return true;
}

static bool place(struct lw_job *job) {
    lw_job_step *gather = job->loader->gather ? job->loader->gather : lw_gather_by_name;
    return (job->by_script ? lw_layout_gather(job->layout) : gather(job)) &&
           lw_layout_place(job->link, job->layout, place_once, job) &&
           (job->by_script || job->loader->place || lw_sort_by_address(job));
}

static bool find_entry(struct lw_job *job) {
    const char *usual = job->usual_entry;
    if (usual && !job->needs_entry &&
        !lw_is_defined(lw_globals_find(job->link->globals, lw_text_of(usual))))
        usual = NULL;
    return lw_layout_find_entry(job->link, job->layout, usual);
}

/* A link that fails is when the map is wanted most. */
static bool bind_and_report(struct lw_job *job) {
    const struct lw_loader *loader = job->loader;
    bool checked = lw_layout_check(job->link, job->layout) && step(job, loader->check);
    bool bound =
        lw_link_bind(job->link) && (loader->find_entry ? loader->find_entry : find_entry)(job);
    return (loader->report ? loader->report(job) : lw_write_map(job->link)) && checked && bound;
}

static bool relocate_and_write(struct lw_job *job) {
    struct lw_link *link = job->link;
    if (!job->loader->write)
        return lw_link_write(link);
    return lw_link_relocate(link) && !link->context->errors && job->loader->write(job);
}

static bool run_passes(struct lw_link *link, void *model) {
    struct lw_job *job = lw_duplicate(&link->context->arena, model, 1, sizeof *job);
    /* clang-format off */
    return begin(job) &&
           resolve(job) &&
           remove_dead_code(job) &&
           lw_plan_overlays(link) &&
           lw_link_make_slots(link) &&
           step(job, job->loader->complete) &&
           place(job) &&
           bind_and_report(job) &&
           lw_finish_overlays(link) &&
           step(job, job->loader->fill) &&
           relocate_and_write(job);
    /* clang-format on */
}

bool lw_link_program(struct lw_link *link, const struct lw_loader *loader, void *system) {
    struct lw_job job = {.link = link, .loader = loader, .system = system};
    bool searches_in_place =
        !loader->admit && link->target->policy.members == LW_MEMBERS_AS_SEARCHED;
    return searches_in_place ? lw_link_try(link, run_passes, &job) : run_passes(link, &job);
}

bool lw_run_loader(struct lw_link *link, const struct lw_loader *loader, void *system) {
    return loader->link ? loader->link(link) : lw_link_program(link, loader, system);
}
