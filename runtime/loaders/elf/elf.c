#include "loaders/elf/elf.h"

enum { FREE_PLACINGS = 8 };

/* gcc marks an object that holds only intermediate code with this symbol. */
static bool has_only_machine_code(struct lw_link *link) {
    const struct lw_global *mark = lw_globals_find(link->globals, LW_TEXT("__gnu_lto_slim"));
    return !lw_is_defined(mark) ||
           lw_error(link->context, mark->module->path,
                    "link-time optimisation is not offered; compile this without -flto");
}

static bool begin(struct lw_job *job) {
    struct lw_link *link = job->link;
    struct lw_elf *elf = job->system = LW_NEW(&link->context->arena, struct lw_elf);
    *elf = (struct lw_elf){.link = link,
                           .options = lw_elf_read_options(&link->options->loader_options),
                           .facts = &job->facts,
                           .is_arranged = job->by_script,
                           .is_users_layout = lw_script_replaces_usual(link->options)};
    job->usual_script = lw_elf_usual_script;
    job->usual_entry = "_start";
    job->needs_entry = true;
    job->common_name = job->by_script ? "COMMON" : ".bss";
    return lw_elf_find_facts(elf);
}

/* The usual script matches the names that preparing gives; a user's decides what is prepared. */
static bool prepare(struct lw_job *job) {
    struct lw_elf *elf = job->system;
    elf->layout = job->layout;
    if (!has_only_machine_code(job->link) || !lw_elf_merge_flags(elf))
        return false;
    lw_elf_provide_symbols(elf);
    lw_elf_add_comment(elf);
    return elf->is_users_layout || lw_elf_prepare_inputs(elf);
}

static bool select_sections(struct lw_job *job) {
    struct lw_elf *elf = job->system;
    if (elf->is_users_layout && !lw_elf_prepare_inputs(elf))
        return false;
    lw_elf_show_warnings(elf);
    lw_elf_find_marks(elf);
    return true;
}

static bool complete(struct lw_job *job) {
    return lw_elf_add_stack_traces(job->system) && lw_elf_add_build_id(job->system) &&
           (!job->by_script || lw_elf_add_frame_sections(job->system));
}

static bool gather(struct lw_job *job) {
    if (!lw_elf_make_outputs(job->system) || !lw_elf_add_frame_sections(job->system))
        return false;
    lw_elf_sort_outputs(job->system);
    return true;
}

static bool place(struct lw_job *job) {
    if (!lw_link_measure(job->link) || !lw_elf_place(job->system))
        return false;
    lw_elf_set_symbols(job->system);
    return true;
}

/* The size of the headers and the segments that they list depend on each other. If the two do not
 * agree at once, the headers only grow. */
static bool follow_script(struct lw_job *job) {
    struct lw_link *link = job->link;
    struct lw_elf *elf = job->system;
    bool has_headers = elf->is_users_layout || !link->options->memory_output;
    for (uint64_t size = 0;; elf->facts->headers_size = size) {
        lw_elf_make_segments(elf);
        uint64_t count = link->segments.count;
        if (has_headers &&
            !lw_target_compute(link->context, link->target, "headers_size", &count, 1, &size))
            return false;
        if (size == elf->facts->headers_size ||
            (size < elf->facts->headers_size && ++elf->shrinkings > FREE_PLACINGS))
            break;
    }
    lw_elf_set_symbols(elf);
    return true;
}

static bool check(struct lw_job *job) {
    const struct lw_elf *elf = job->system;
    return !elf->problem || job->link->options->memory_output ||
           lw_error(job->link->context, NULL, "%s", elf->problem);
}

static bool fill(struct lw_job *job) {
    return lw_elf_fill_frame_index(job->system) && lw_elf_fill_stack_traces(job->system) &&
           lw_elf_withdraw_marks(job->system);
}

const struct lw_loader lw_loader_elf = {
    .name = "elf",
    .accepts = lw_elf_accepts,
    .help = lw_elf_help,
    .plans_overlays = true,
    .begin = begin,
    .prepare = prepare,
    .select = select_sections,
    .complete = complete,
    .gather = gather,
    .place = place,
    .follow_script = follow_script,
    .check = check,
    .fill = fill,
};
