#include "loaders/elf/elf.h"

#include "link/bounds.h"
#include "overlay/planner.h"
#include "report/map.h"

enum { FREE_PLACINGS = 8 };

static const char usual_entry[] = "_start";

/* gcc marks an object that holds only intermediate code with this symbol. */
static bool has_only_machine_code(struct lw_link *link) {
    const struct lw_global *mark = lw_globals_find(link->globals, LW_TEXT("__gnu_lto_slim"));
    return !lw_is_defined(mark) ||
           lw_error(link->context, mark->module->path,
                    "link-time optimisation is not offered; compile this without -flto");
}

/* The usual script matches the names that preparing gives; a user's decides what is prepared. */
static bool prepare_sections(struct lw_elf *elf) {
    if (elf->is_users_layout)
        return lw_layout_claim(elf->layout) && lw_elf_prepare_inputs(elf);
    return lw_elf_prepare_inputs(elf) && (!elf->is_arranged || lw_layout_claim(elf->layout));
}

static bool choose_contents(struct lw_elf *elf) {
    struct lw_link *link = elf->link;
    if (!link->options->entry && !lw_layout_entry(elf->layout))
        lw_link_require(link, usual_entry);
    if (!lw_layout_resolve(link, elf->layout) || !has_only_machine_code(link) ||
        !lw_elf_merge_flags(elf))
        return false;
    lw_link_allocate_commons(link, elf->is_arranged ? "COMMON" : ".bss");
    lw_elf_provide_symbols(elf);
    lw_elf_add_comment(elf);
    if (!prepare_sections(elf))
        return false;
    lw_elf_show_warnings(elf);
    lw_elf_find_marks(elf);
    lw_link_provide_bounds(link);
    return lw_link_trim(link) && lw_plan_overlays(link) && lw_link_make_slots(link) &&
           lw_elf_add_stack_traces(elf) && lw_elf_add_build_id(elf);
}

static bool place(struct lw_link *link, void *elf) {
    if (!lw_link_measure(link) || !lw_elf_place(elf))
        return false;
    lw_elf_set_symbols(elf);
    return true;
}

/* The size of the headers and the segments that they list depend on each other. If the two do not
 * agree at once, the headers only grow. */
static bool follow_script(struct lw_link *link, void *argument) {
    struct lw_elf *elf = argument;
    bool has_headers = elf->is_users_layout || !link->options->memory_output;
    for (uint64_t size = 0;; elf->facts.headers_size = size) {
        lw_elf_make_segments(elf);
        uint64_t count = link->segments.count;
        if (has_headers &&
            !lw_target_compute(link->context, link->target, "headers_size", &count, 1, &size))
            return false;
        if (size == elf->facts.headers_size ||
            (size < elf->facts.headers_size && ++elf->shrinkings > FREE_PLACINGS))
            break;
    }
    lw_elf_set_symbols(elf);
    return true;
}

static bool lay_out(struct lw_elf *elf) {
    if (elf->is_arranged)
        return lw_elf_add_frame_sections(elf) && lw_layout_gather(elf->layout) &&
               lw_layout_place(elf->link, elf->layout, follow_script, elf);
    if (!lw_elf_make_outputs(elf) || !lw_elf_add_frame_sections(elf))
        return false;
    lw_elf_sort_outputs(elf);
    return lw_layout_place(elf->link, elf->layout, place, elf);
}

static bool check_layout(struct lw_elf *elf) {
    struct lw_link *link = elf->link;
    return lw_layout_check(link, elf->layout) &&
           (!elf->problem || link->options->memory_output ||
            lw_error(link->context, NULL, "%s", elf->problem));
}

static bool link_program(struct lw_link *link) {
    struct lw_elf elf = {.link = link,
                         .options = lw_elf_read_options(&link->options->loader_options),
                         .is_arranged = lw_script_arranges(link->options),
                         .is_users_layout = lw_script_replaces_usual(link->options)};
    if (!lw_elf_find_facts(&elf) ||
        !lw_layout_begin(link, lw_elf_usual_script, &elf.facts, &elf.layout) ||
        !choose_contents(&elf) || !lay_out(&elf))
        return false;
    bool checked = check_layout(&elf);
    bool bound = lw_link_bind(link) && lw_layout_find_entry(link, elf.layout, usual_entry);
    return lw_write_map(link) && checked && bound && lw_finish_overlays(link) &&
           lw_elf_fill_frame_index(&elf) && lw_elf_fill_stack_traces(&elf) &&
           lw_elf_withdraw_marks(&elf) && lw_link_write(link);
}

const struct lw_loader lw_loader_elf = {.name = "elf",
                                        .accepts = lw_elf_accepts,
                                        .help = lw_elf_help,
                                        .plans_overlays = true,
                                        .obeys_scripts = true,
                                        .link = link_program};
