/* What kind of section an output is. Each input and each data statement adds its traits, as far as
 * the output's type lets it. The traits decide which region takes the output, whether it uses up
 * room there, and which orphans follow it. An output to which nothing has been added has none, and
 * comes to take memory only when the location counter is moved in it. */
#include "script/state.h"

enum { HOLDS_CELLS = TRAIT_STORED | TRAIT_CONTENTS };

unsigned lw_section_traits(const struct lw_section *section) {
    bool stored = !section->unloaded && !section->zeroed;
    return (section->unloaded ? 0 : TRAIT_ALLOCATED) | (stored ? TRAIT_STORED : 0) |
           (section->zeroed ? 0 : TRAIT_CONTENTS) |
           (section->writable ? TRAIT_WRITABLE : TRAIT_READ_ONLY) |
           (section->executable ? TRAIT_CODE : 0) |
           (stored && !section->executable ? TRAIT_DATA : 0) |
           (section->per_thread ? TRAIT_PER_THREAD : 0) | (section->merged ? TRAIT_MERGED : 0) |
           (section->strings ? TRAIT_STRINGS : 0);
}

static unsigned under_type(const struct placed *placed, unsigned traits) {
    switch (placed->source->placement.type) {
    case TYPE_NOLOAD:
        return traits & ~(unsigned)HOLDS_CELLS;
    case TYPE_UNALLOCATED:
        return traits & ~(unsigned)TRAIT_ALLOCATED;
    case TYPE_READ_ONLY:
        return traits | TRAIT_READ_ONLY;
    default:
        return traits;
    }
}

/* Common symbols have no type to give, and the arrays of constructors have their own. */
static bool passes_on_type(const struct placed *placed, const struct lw_section *part) {
    struct lw_text name = placed->output->section.name;
    bool is_array = lw_text_is(name, ".init_array") || lw_text_is(name, ".fini_array");
    return placed->source->placement.type != TYPE_NOLOAD && !lw_text_is(part->name, "COMMON") &&
           (!is_array || lw_text_starts(part->name, name));
}

void lw_layout_add_input(struct lw_layout *layout, struct placed *placed, struct lw_section *part) {
    unsigned own = lw_section_traits(part) & ~(unsigned)TRAIT_WRITABLE;
    unsigned added = under_type(placed, own);
    unsigned read_only = added & (placed->has_inputs ? placed->traits : added) & TRAIT_READ_ONLY;
    placed->traits = ((placed->traits | added) & ~(unsigned)TRAIT_READ_ONLY) | read_only;
    if (!placed->has_inputs && placed->traits == own && passes_on_type(placed, part))
        placed->model = part;
    placed->has_inputs = placed->is_used = true;
    lw_output_add(layout->link, placed->output, part);
}

/* Data makes an output read-only only if it is the first that is heard of that output. */
void lw_layout_add_data(struct lw_layout *layout, struct placed *placed, struct lw_section *part) {
    bool is_allocated = placed->source->placement.type != TYPE_UNALLOCATED;
    placed->traits |=
        under_type(placed, is_allocated ? TRAIT_ALLOCATED | HOLDS_CELLS : TRAIT_CONTENTS) |
        (placed->is_used ? 0 : TRAIT_READ_ONLY);
    placed->is_used = true;
    lw_output_add(layout->link, placed->output, part);
}

/* Padding does not bring what was meant for the file alone into memory. */
void lw_layout_add_room(struct placed *placed) {
    if (placed->traits & TRAIT_CONTENTS || placed->source->placement.type == TYPE_UNALLOCATED)
        return;
    placed->traits |= TRAIT_ALLOCATED;
    lw_layout_set_type(placed);
}

void lw_layout_set_type(struct placed *placed) {
    struct lw_section *section = &placed->output->section;
    /* Lists of constructors are marked writable, but are often kept with the code in ROM. */
    if (lw_text_is(section->name, ".text"))
        placed->traits |= TRAIT_READ_ONLY;
    section->writable = !(placed->traits & TRAIT_READ_ONLY);
    section->zeroed = !(placed->traits & HOLDS_CELLS);
    section->unloaded = placed->output->parts.count
                            ? !(placed->traits & TRAIT_ALLOCATED)
                            : placed->source->placement.type == TYPE_UNALLOCATED;
    section->per_thread = placed->traits & TRAIT_PER_THREAD && !section->unloaded;
}
