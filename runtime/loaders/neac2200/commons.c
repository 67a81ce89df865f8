/* A job has blank common and one labelled common. An address says which by its item marks, so a
 * unit need not know the label, and the two blocks go by names that no unit can have. A script can
 * place any number of labelled blocks, and knows each by its label. */
#include "loaders/neac2200/job.h"

bool lw_neac_note_label(struct lw_neac_job *job, const struct lw_module *module,
                        const struct lw_symbol *common) {
    if (!common->name.size || lw_text_equal(common->name, job->label))
        return true;
    if (job->labelled_by)
        return job->by_script ||
               lw_error(job->context, lw_module_label(job->arena, module),
                        "this unit's labelled common is '%s', but that of %s is '%s'; a job has "
                        "only one",
                        lw_neac_shown(job, common->name),
                        lw_module_label(job->arena, job->labelled_by),
                        lw_neac_shown(job, job->label));
    job->label = common->name;
    job->labelled_by = module;
    return true;
}

static struct lw_global *block_named(const struct lw_neac_job *job, struct lw_text name) {
    return lw_scope_intern(job->link, job->link->root, name);
}

void lw_neac_make_commons(struct lw_neac_job *job) {
    struct lw_text name = job->label;
    if (!name.size)
        name = LW_TEXT("labelled common");
    else if (!job->by_script)
        name = lw_text_of(lw_format(job->arena, "labelled common %s", lw_string(job->arena, name)));
    job->blank.name = block_named(job, LW_TEXT("blank common"));
    job->labelled.name = block_named(job, name);
}

struct lw_global *lw_neac_common_of(const struct lw_neac_job *job, const struct lw_symbol *common) {
    if (common->tag == job->format.blank_common_tag)
        return job->blank.name;
    return job->by_script && common->name.size ? block_named(job, common->name)
                                               : job->labelled.name;
}

/* Room that the user asks for is kept, whether or not any unit uses it. */
static void widen(struct lw_job *driver, struct lw_neac_common *common, uint64_t least) {
    const struct lw_global *name = common->name;
    if (lw_is_defined(name) && name->symbol->section)
        common->section = &name->module->sections[name->symbol->section];
    if (!least)
        return;
    if (!common->section)
        common->section = lw_link_add_section(
            driver->link, &(struct lw_section){.name = lw_text_of(driver->common_name),
                                               .align = 1,
                                               .writable = true,
                                               .zeroed = true});
    common->section->size = lw_max(common->section->size, least);
    common->section->retained = true;
}

bool lw_neac_widen_commons(struct lw_job *driver) {
    struct lw_neac_job *job = driver->system;
    widen(driver, &job->blank, job->options.blank_common);
    widen(driver, &job->labelled, job->options.labelled_common);
    return true;
}
