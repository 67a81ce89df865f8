#include "loaders/elf/elf.h"

#include "overlay/planner.h"
#include "report/map.h"

static const char usual_entry[] = "_start";

/* gcc marks an object that holds only intermediate code with this symbol. */
static bool has_only_machine_code(struct lw_link *link) {
    const struct lw_global *mark = lw_globals_find(link->globals, LW_TEXT("__gnu_lto_slim"));
    return !lw_is_defined(mark) ||
           lw_error(link->context, mark->module->path,
                    "link-time optimisation is not offered; compile this without -flto");
}

static bool choose_contents(struct lw_elf *elf) {
    struct lw_link *link = elf->link;
    if (!link->options->entry)
        lw_link_require(link, usual_entry);
    if (!lw_link_resolve(link) || !has_only_machine_code(link))
        return false;
    lw_link_allocate_commons(link, ".bss");
    lw_elf_provide_symbols(elf);
    lw_elf_add_comment(elf);
    return lw_elf_prepare_inputs(elf) && lw_link_trim(link) && lw_plan_overlays(link) &&
           lw_link_make_slots(link) && lw_elf_add_build_id(elf);
}

static bool place(struct lw_link *link, void *elf) {
    if (!lw_link_measure(link) || !lw_elf_place(elf))
        return false;
    lw_elf_set_symbols(elf);
    return true;
}

static bool lay_out(struct lw_elf *elf) {
    if (!lw_elf_make_outputs(elf) || !lw_elf_add_frame_sections(elf))
        return false;
    lw_elf_sort_outputs(elf);
    return lw_link_lay_out(elf->link, place, elf);
}

static bool link_program(struct lw_link *link) {
    struct lw_elf elf = {.link = link,
                         .options = lw_elf_read_options(&link->options->loader_options)};
    if (!choose_contents(&elf) || !lay_out(&elf))
        return false;
    bool bound = lw_link_bind(link) && lw_link_find_entry(link, usual_entry);
    return lw_write_map(link) && bound && lw_finish_overlays(link) &&
           lw_elf_fill_frame_index(&elf) && lw_link_write(link);
}

const struct lw_loader lw_loader_elf = {.name = "elf",
                                        .accepts = lw_elf_accepts,
                                        .help = lw_elf_help,
                                        .plans_overlays = true,
                                        .link = link_program};
