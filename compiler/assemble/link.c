/* The end of run 8. The link core joins the program with the subroutines that it leads to. */
#include "link/link.h"
#include "compiler/assemble/encode.h"
#include "object/write.h"

#include <inttypes.h>

static bool place(struct lw_link *link, void *argument) {
    struct compiler *compiler = argument;
    if (!lw_link_measure(link))
        return false;
    compiler->total_words = MOBIDIC_image_base;
    for (size_t i = 0; i < link->outputs.count; i++) {
        link->outputs.items[i]->section.address = compiler->total_words;
        compiler->total_words += link->outputs.items[i]->section.size;
    }
    return true;
}

static bool fits(struct compiler *compiler) {
    uint64_t storage = compiler->storage_words + compiler->table.count;
    return compiler->total_words <= compiler->memory_words ||
           cobol_error(compiler, compiler->program_place,
                       "the program is %" PRIu64 " word%s too large for the %" PRIu64 " of memory\n"
                       "  data %" PRIu64 ", constants and buffers %" PRIu64 ", orders %" PRIu64
                       ", subroutines %" PRIu64 ", loader %" PRIu64,
                       compiler->total_words - compiler->memory_words,
                       compiler->total_words - compiler->memory_words == 1 ? "" : "s",
                       compiler->memory_words, compiler->declared_words,
                       storage - compiler->declared_words, compiler->program_words,
                       compiler->total_words - storage - compiler->program_words -
                           MOBIDIC_image_base,
                       MOBIDIC_image_base);
}

/* The link's memory goes with its pool, so the listings are left copies. */
static void keep_results(struct compiler *compiler, const struct lw_link *link) {
    compiler->image = LW_NEW_ARRAY(compiler->arena, uint64_t, compiler->total_words);
    for (uint32_t i = 1; i < link->image->section_count; i++) {
        const struct lw_section *section = &link->image->sections[i];
        memcpy(compiler->image + section->address, section->cells,
               section->filled * sizeof(uint64_t));
    }
    for (size_t m = 0; m < link->modules.count; m++) {
        const struct lw_module *module = link->modules.items[m];
        for (uint32_t i = 1; module != compiler->module && i < module->section_count; i++)
            if (!module->sections[i].discarded)
                LW_PUSH(compiler->arena, &compiler->subroutines,
                        (struct subroutines){lw_string(compiler->arena, module->name),
                                             module->sections[i].address,
                                             module->sections[i].size});
    }
}

static bool join(struct compiler *compiler, struct lw_link *link) {
    if (!lw_link_admit(link, link->root, compiler->module) || !lw_link_resolve(link) ||
        !lw_link_trim(link) || !lw_link_make_slots(link))
        return false;
    /* The program comes first, whatever rank the library's modules were given. */
    for (uint32_t i = 1; i < compiler->module->section_count; i++) {
        struct lw_section *section = &compiler->module->sections[i];
        lw_output_add(link, lw_link_add_output(link, section->name), section);
    }
    lw_link_gather(link, NULL, NULL);
    if (!lw_link_lay_out(link, place, compiler) || !fits(compiler) || !lw_link_bind(link) ||
        !lw_link_find_entry(link, NULL))
        return false;
    lw_link_build_image(link);
    return lw_link_relocate(link) &&
           lw_encode_module(compiler->context, lw_link_output_kind(link, "image"), link->image,
                            &compiler->result->deck);
}

void cobol_link(struct compiler *compiler) {
    struct lw_input library = {.path = "the subroutine library",
                               .bytes = {cobol_library, cobol_library_size}};
    struct lw_link_options options = {.output = compiler->module->path,
                                      .inputs = {&library, 1, 1},
                                      .steps = {&(struct lw_step){LW_STEP_INPUT, 0}, 1, 1},
                                      .remove_dead = true,
                                      .strip = LW_STRIP_ALL};
    struct lw_pool *pool = lw_pool_create(compiler->context, 1);
    struct lw_link *link = lw_link_create(compiler->context, pool, &mobidic_target, &options);
    if (join(compiler, link))
        keep_results(compiler, link);
    lw_pool_destroy(pool);
}
