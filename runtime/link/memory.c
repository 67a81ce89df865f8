/* Whether the outputs fit the machine's memory, side by side. */
#include "link/passes.h"

#include <stdlib.h>

static int compare_addresses(const void *first, const void *second) {
    const struct lw_output *a = *(struct lw_output *const *)first;
    const struct lw_output *b = *(struct lw_output *const *)second;
    if (a->section.space != b->section.space)
        return a->section.space < b->section.space ? -1 : 1;
    if (a->section.address != b->section.address)
        return a->section.address < b->section.address ? -1 : 1;
    return lw_text_compare(a->section.name, b->section.name);
}

static const char *describe(const struct lw_link *link, const struct lw_output *output) {
    struct lw_arena *arena = &link->context->arena;
    const struct lw_section *section = &output->section;
    return lw_format(arena, "'%s' (%s..%s)", lw_printable(arena, section->name),
                     lw_number_text(arena, (int64_t)section->address, link->target->radix),
                     lw_number_text(arena, (int64_t)(section->address + section->size - 1),
                                    link->target->radix));
}

static bool fits_memory(const struct lw_link *link, const struct lw_output *output) {
    const struct lw_target *target = link->target;
    const struct lw_section *section = &output->section;
    struct lw_arena *arena = &link->context->arena;
    struct lw_space space = lw_target_space(target, section->space);
    const char *of = target->space_count ? lw_format(arena, " of the space '%s'", space.name) : "";
    if (section->address < space.origin)
        return lw_error(link->context, NULL, "%s starts below the first address%s, %s",
                        describe(link, output), of,
                        lw_number_text(arena, (int64_t)space.origin, target->radix));
    if (section->address <= space.last && section->size - 1 <= space.last - section->address)
        return true;
    uint64_t excess = section->address + section->size - 1 - space.last;
    return lw_error(link->context, NULL, "%s goes %s cell%s beyond the last address%s, %s",
                    describe(link, output), lw_number_text(arena, (int64_t)excess, target->radix),
                    excess == 1 ? "" : "s", of,
                    lw_number_text(arena, (int64_t)space.last, target->radix));
}

bool lw_check_memory(struct lw_link *link) {
    struct lw_output **sorted =
        LW_NEW_ARRAY(&link->context->arena, struct lw_output *, link->outputs.count);
    size_t count = 0;
    bool fits = true;
    for (size_t i = 0; i < link->outputs.count; i++) {
        struct lw_output *output = link->outputs.items[i];
        const struct lw_section *section = &output->section;
        /* Each thread has its own copy of per-thread zeros, which so take no room in the image. */
        if (section->unloaded || !section->size || (section->per_thread && section->zeroed))
            continue;
        fits = fits && fits_memory(link, output);
        if (!lw_may_overlap(output))
            sorted[count++] = output;
    }
    qsort(sorted, count, sizeof(struct lw_output *), compare_addresses);
    for (size_t i = 1; i < count; i++)
        if (sorted[i]->section.space == sorted[i - 1]->section.space &&
            sorted[i]->section.address - sorted[i - 1]->section.address <
                sorted[i - 1]->section.size)
            fits = lw_error(link->context, NULL, "%s overlaps %s", describe(link, sorted[i]),
                            describe(link, sorted[i - 1]));
    return fits;
}
