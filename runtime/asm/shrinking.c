/* Where the link may drop cells, so that a distance across them is not yet a number. */
#include "asm/assembler.h"

#include <stdlib.h>

static int compare_cuts(const void *first, const void *second) {
    const struct lw_as_cut *a = first;
    const struct lw_as_cut *b = second;
    if (a->section != b->section)
        return a->section < b->section ? -1 : 1;
    return (a->offset > b->offset) - (a->offset < b->offset);
}

static size_t cuts_before(const struct lw_assembler *as, uint32_t section, uint64_t offset) {
    const struct lw_as_cut place = {section, (int64_t)offset < 0 ? 0 : offset};
    size_t low = 0;
    for (size_t high = as->cuts.count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (compare_cuts(&as->cuts.items[middle], &place) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

bool lw_as_may_shrink(struct lw_assembler *as, uint32_t section, uint64_t from, uint64_t to) {
    as->pass.asked_about_cuts = true;
    if (cuts_before(as, section, from) == cuts_before(as, section, to))
        return false;
    as->pass.left_open = as->statement;
    return true;
}

void lw_as_find_cuts(struct lw_assembler *as) {
    LW_VECTOR(struct lw_as_cut) found = {0};
    for (uint32_t i = 1; as->target->drops && i <= as->pass.section_count; i++) {
        const struct lw_as_section *section = as->sections.items[i];
        for (size_t k = 0; !section->model.fixed && k < section->fixups.count; k++) {
            const struct lw_as_fixup *fixup = &section->fixups.items[k];
            if (lw_as_ask_about_rule(as, "may_shrink", fixup->rule, as->target->drops(fixup->rule)))
                LW_PUSH(lw_as_pass_arena(as), &found, (struct lw_as_cut){i, fixup->offset});
        }
    }
    if (found.count)
        qsort(found.items, found.count, sizeof *found.items, compare_cuts);
    bool differs = found.count != as->cuts.count;
    for (size_t i = 0; !differs && i < found.count; i++)
        differs = compare_cuts(&found.items[i], &as->cuts.items[i]) != 0;
    as->pass.unsettled |= differs && as->pass.asked_about_cuts;
    as->cuts.count = 0;
    for (size_t i = 0; i < found.count; i++)
        LW_PUSH(&as->arena, &as->cuts, found.items[i]);
}
