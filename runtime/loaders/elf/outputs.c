/* Which output each section joins, and the order of the outputs and of their parts. */
#include "loaders/elf/elf.h"

#include <stdlib.h>

#define STEM(literal)                                                                              \
    { literal, sizeof(literal) - 1 }

/* A section called STEM or STEM.ANYTHING joins the output STEM. */
static const struct lw_text stems[] = {
    STEM(".text"),       STEM(".rodata"),     STEM(".data.rel.ro"),   STEM(".data"),
    STEM(".bss.rel.ro"), STEM(".bss"),        STEM(".tdata"),         STEM(".tbss"),
    STEM(".init_array"), STEM(".fini_array"), STEM(".preinit_array"), STEM(".gcc_except_table"),
    STEM(".ctors"),      STEM(".dtors"),      STEM(".sdata"),         STEM(".sbss"),
    STEM(".lrodata"),    STEM(".ldata"),      STEM(".lbss"),
};

/* Sections with these names, or these and a suffix, join an output of another name. Small constants
 * go where the pointer to small data reaches them. */
static const struct {
    struct lw_text stem, output;
} aliases[] = {
    {STEM(".srodata"), STEM(".sdata")},
    {STEM(".tcommon"), STEM(".tbss")},
    {STEM("LARGE_COMMON"), STEM(".lbss")},
    {STEM(".gnu.linkonce.t"), STEM(".text")},
    {STEM(".gnu.linkonce.r"), STEM(".rodata")},
    {STEM(".gnu.linkonce.d.rel.ro"), STEM(".data.rel.ro")},
    {STEM(".gnu.linkonce.d"), STEM(".data")},
    {STEM(".gnu.linkonce.b"), STEM(".bss")},
    {STEM(".gnu.linkonce.td"), STEM(".tdata")},
    {STEM(".gnu.linkonce.tb"), STEM(".tbss")},
    {STEM(".gnu.linkonce.s"), STEM(".sdata")},
    {STEM(".gnu.linkonce.sb"), STEM(".sbss")},
    {STEM(".gnu.linkonce.lr"), STEM(".lrodata")},
    {STEM(".gnu.linkonce.l"), STEM(".ldata")},
    {STEM(".gnu.linkonce.lb"), STEM(".lbss")},
    {STEM(".gnu.linkonce.wi"), STEM(".debug_info")},
};

/* The outputs come in this order; each class is one run of equal permissions. */
enum class {
    LEADING_CODE, /* a memory file starts with its code */
    NOTES,
    CONSTANTS,
    CODE,
    THREAD_DATA,
    THREAD_ZEROS,
    SEALED_DATA,
    SEALED_ZEROS,
    DATA,
    ZEROS,
    WRITABLE_CODE,
    FAR_ZEROS, /* large-model data goes last, to keep the rest within reach of the code */
    FAR_DATA,
    UNLOADED,
};

/* Within a class these come in this order, and any other output stands at the "*". */
static const char *const usual_order[] = {
    ".note.gnu.property",
    ".rodata",
    ".init",
    ".iplt",
    ".text",
    ".preinit_array",
    ".init_array",
    ".fini_array",
    ".data.rel.ro",
    ".got.plt",
    ".data",
    ".sbss",
    ".bss",
    "*",
    ".eh_frame_hdr",
    ".eh_frame",
    ".sframe",
    ".gcc_except_table",
    ".fini",
    ".got",
    ".sdata",
};

static struct lw_text output_name(const void *argument, const struct lw_section *section) {
    (void)argument;
    for (size_t i = 0; i < LW_COUNT(stems); i++)
        if (lw_elf_is_named(section, stems[i]))
            return stems[i];
    for (size_t i = 0; i < LW_COUNT(aliases); i++)
        if (lw_elf_is_named(section, aliases[i].stem))
            return aliases[i].output;
    return section->name;
}

bool lw_elf_is_sealed(const struct lw_section *output) {
    static const char *const names[] = {".preinit_array", ".init_array",  ".fini_array", ".ctors",
                                        ".dtors",         ".data.rel.ro", ".bss.rel.ro", ".got"};
    for (size_t i = 0; i < LW_COUNT(names); i++)
        if (lw_text_is(output->name, names[i]))
            return output->writable && !output->executable;
    return output->per_thread;
}

static enum class class_of(const struct lw_link *link, const struct lw_section *output) {
    if (output->unloaded) return UNLOADED;
    if (output->per_thread) return output->zeroed ? THREAD_ZEROS : THREAD_DATA;
    if (output->executable && output->writable) return WRITABLE_CODE;
    if (output->executable) return link->options->memory_output ? LEADING_CODE : CODE;
    if (lw_text_is(output->name, ".lbss")) return FAR_ZEROS;
    if (lw_text_is(output->name, ".lrodata") || lw_text_is(output->name, ".ldata")) return FAR_DATA;
    if (!output->writable) return output->note ? NOTES : CONSTANTS;
    if (lw_elf_is_sealed(output)) return output->zeroed ? SEALED_ZEROS : SEALED_DATA;
    return output->zeroed ? ZEROS : DATA;
}

static uint64_t rank_of(const struct lw_link *link, const struct lw_section *output) {
    size_t place = 0;
    for (size_t i = 0; i < LW_COUNT(usual_order); i++) {
        if (lw_text_is(output->name, usual_order[i])) {
            place = i;
            break;
        }
        place = usual_order[i][0] == '*' ? i : place;
    }
    return class_of(link, output) * LW_COUNT(usual_order) + place;
}

struct ranked {
    uint64_t rank;
    size_t index;
    void *item;
};

static int compare_ranked(const void *left, const void *right) {
    const struct ranked *a = left;
    const struct ranked *b = right;
    if (a->rank != b->rank)
        return a->rank < b->rank ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

/* Those with a suffix come first. */
static int compare_constructors(const void *left, const void *right) {
    const struct ranked *a = left;
    const struct ranked *b = right;
    int order = a->rank || b->rank ? 0 : lw_compare_priorities(a->item, b->item);
    return order ? order : compare_ranked(a, b);
}

static void sort_by_priority(struct lw_link *link, const char *name) {
    struct lw_output *output = lw_link_find_output(link, name);
    if (!output)
        return;
    struct lw_sections parts = output->parts;
    struct ranked *ranked = LW_NEW_ARRAY(&link->context->arena, struct ranked, parts.count);
    for (size_t i = 0; i < parts.count; i++)
        ranked[i] = (struct ranked){lw_text_is(parts.items[i]->name, name), i, parts.items[i]};
    qsort(ranked, parts.count, sizeof ranked[0], compare_constructors);
    for (size_t i = 0; i < parts.count; i++)
        parts.items[i] = ranked[i].item;
}

void lw_elf_sort_outputs(struct lw_elf *elf) {
    struct lw_link *link = elf->link;
    size_t count = link->outputs.count;
    struct ranked *ranked = LW_NEW_ARRAY(&link->context->arena, struct ranked, count + 1);
    for (size_t i = 0; i < count; i++) {
        struct lw_output *output = link->outputs.items[i];
        ranked[i] = (struct ranked){rank_of(link, &output->section), i, output};
    }
    qsort(ranked, count, sizeof ranked[0], compare_ranked);
    for (size_t i = 0; i < count; i++)
        link->outputs.items[i] = ranked[i].item;
}

/* Offsets in threads' data mean something else than addresses, so the two cannot share an output.
 */
static bool settle_per_thread(struct lw_link *link, struct lw_output *output) {
    struct lw_arena *arena = &link->context->arena;
    struct lw_section *section = &output->section;
    section->per_thread = section->per_thread && !section->unloaded;
    if (!section->per_thread)
        return true;
    section->writable = true;
    section->executable = false;
    for (size_t i = 0; i < output->parts.count; i++)
        if (!output->parts.items[i]->per_thread)
            return lw_error(link->context, lw_section_place(arena, output->parts.items[i], 0),
                            "this section is not thread-local, but others in '%s' are",
                            lw_printable(arena, section->name));
    return true;
}

bool lw_elf_make_outputs(struct lw_elf *elf) {
    struct lw_link *link = elf->link;
    lw_link_gather(link, output_name, NULL);
    for (size_t i = 0; i < link->outputs.count; i++)
        if (!settle_per_thread(link, link->outputs.items[i]))
            return false;
    sort_by_priority(link, ".init_array");
    sort_by_priority(link, ".fini_array");
    return true;
}
