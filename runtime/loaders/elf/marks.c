/* What the program says of itself: the system that it is for, the protections that its code was
 * built for, and the processor's attributes. The description has combined the last two from the
 * modules'. */
#include "loaders/elf/elf.h"

static void find_system(struct lw_link *link) {
    const struct lw_module *first = NULL;
    const struct lw_property *chosen = NULL;
    for (size_t i = 0; i < link->modules.count; i++) {
        const struct lw_module *module = link->modules.items[i];
        const struct lw_property *system = lw_module_property(module, "os_abi");
        if (system && !chosen) {
            first = module;
            chosen = system;
            LW_PUSH(&link->context->arena, &link->properties, *system);
        } else if (system && system->value != chosen->value) {
            lw_warning(link->context, module->path,
                       "this is for OS ABI %u, but the program is marked for %u, as %s is",
                       (unsigned)system->value, (unsigned)chosen->value, first->path);
        }
    }
}

/* The link's own modules come last, and were read from no file. */
static struct lw_section *combined_section(const struct lw_link *link, const char *name) {
    for (size_t i = link->modules.count; name && i && !link->modules.items[i - 1]->input.data;
         i--) {
        const struct lw_module *module = link->modules.items[i - 1];
        if (module->section_count > 1 && lw_text_is(module->sections[1].name, name))
            return &module->sections[1];
    }
    return NULL;
}

/* Nothing reads a note in a memory file, so it is there only if a script gives it a place. */
void lw_elf_find_marks(struct lw_elf *elf) {
    struct lw_link *link = elf->link;
    find_system(link);
    elf->attributes = combined_section(link, lw_target_text(link->target, "attributes_section"));
    elf->properties = combined_section(link, ".note.gnu.property");
    if (elf->properties && link->options->memory_output && !elf->properties->output)
        elf->properties->discarded = true;
}

/* Whether stubs are needed is known only once the note has its place, so it keeps its size. */
bool lw_elf_withdraw_marks(struct lw_elf *elf) {
    struct lw_link *link = elf->link;
    struct lw_section *note = elf->properties;
    const struct lw_template *marks = lw_target_template(link->target, "marks_with_stubs");
    uint64_t has_overlays = link->overlays.count != 0;
    uint64_t offset = 0;
    if (!note || note->discarded || !marks || !(link->has_stubs || has_overlays))
        return true;
    if (!lw_elf_ask(elf, note, "marks_offset", 0, &offset))
        return false;
    if (!offset || offset > note->filled || marks->size > note->filled - offset)
        return true;
    uint8_t *cells = lw_duplicate(&link->context->arena, note->cells, note->filled, 1);
    if (!lw_link_fill_template(link, marks, cells + offset, note->address + offset, &has_overlays))
        return false;
    if (memcmp(cells, note->cells, note->filled) != 0)
        lw_warning(link->context, NULL,
                   "the program loses its objects' marks for protected branches, because it has %s",
                   has_overlays ? "overlays" : "range-extension stubs");
    note->cells = cells;
    return true;
}
