/* Common blocks. Every deck that uses a block has a section for it, and one of these stands for
 * all: the first that gives any data, or else the first. It grows to the largest length. */
#include "cdc6000.h"
#include "loaders/cdc6000/editor.h"

#include <inttypes.h>

typedef void block_visitor(struct cdc_editor *editor, struct lw_section *section);

static void for_each_block(struct cdc_editor *editor, block_visitor *visit) {
    for (size_t m = 0; m < editor->link->modules.count; m++) {
        struct lw_module *module = editor->link->modules.items[m];
        for (uint32_t i = 1; i < module->section_count; i++)
            if (module->sections[i].tag == CDC6000_COMMON_BLOCK)
                visit(editor, &module->sections[i]);
    }
}

static bool has_data(const struct lw_section *section) {
    return section->filled || section->fixup_count;
}

static const char *deck_of(const struct cdc_editor *editor, const struct lw_section *section) {
    return lw_module_label(editor->arena, section->module);
}

static void ignore_data(const struct cdc_editor *editor, const struct lw_section *section,
                        const char *first) {
    lw_warning(editor->context, deck_of(editor, section),
               "its data for /%s/ is ignored, because that of %s came first",
               lw_printable(editor->arena, section->name), first);
}

static void use_resident(struct cdc_editor *editor, struct lw_section *section,
                         const struct lw_symbol *block) {
    if (section->size > block->size)
        lw_cdc_fault(editor, NULL,
                     "%s wants 0o%" PRIo64 " words of /%s/, but link 0 holds it, with 0o%" PRIo64,
                     deck_of(editor, section), section->size,
                     lw_printable(editor->arena, section->name), block->size);
    if (has_data(section))
        ignore_data(editor, section, "link 0");
    section->discarded = true;
    section->address = block->value;
    struct cdc_part part = {.section = section,
                            .name = section->name,
                            .kind = CDC_RESIDENT,
                            .segment = LW_ROOT_SEGMENT};
    *lw_names_slot(editor->arena, &editor->resident_commons, section->name) =
        lw_duplicate(editor->arena, &part, 1, sizeof part);
}

static void warn_of_common(const struct cdc_editor *editor, const struct lw_section *section,
                           const struct lw_section *first) {
    lw_warning(editor->context, deck_of(editor, section),
               "/%s/ is common here, with size 0o%" PRIo64 ", and in %s, with size 0o%" PRIo64,
               lw_printable(editor->arena, section->name), section->size, deck_of(editor, first),
               first->size);
}

static void choose_section(struct cdc_editor *editor, struct lw_section *section) {
    const struct lw_symbol *resident = lw_names_get(&editor->run->program.commons, section->name);
    if (resident) {
        use_resident(editor, section, resident);
        return;
    }
    void **slot = lw_names_slot(editor->arena, &editor->commons, section->name);
    struct cdc_part *block = *slot = *slot ? *slot : LW_NEW(editor->arena, struct cdc_part);
    struct lw_section *first = block->section;
    uint64_t length = first ? lw_max(first->size, section->size) : section->size;
    if (first && editor->link->options->warn_common)
        warn_of_common(editor, section, first);
    if (!first || (has_data(section) && !has_data(first)))
        *block = (struct cdc_part){.section = section,
                                   .name = section->name,
                                   .kind = CDC_COMMON,
                                   .segment = LW_ROOT_SEGMENT,
                                   .text_length = section->filled ? section->size : 0};
    else if (has_data(section))
        ignore_data(editor, section, deck_of(editor, first));
    if (first)
        (block->section == first ? section : first)->discarded = true;
    block->section->size = length;
}

/* For a symbol in a section that is left out. With no block of this link's to stand for that, it is
 * absolute. An entry point keeps its section, which is laid over the chosen one once that is
 * placed. A deck's symbol n stands for its section n. */
static void redirect_symbol(const struct cdc_editor *editor, struct lw_module *deck,
                            struct lw_symbol *symbol) {
    const struct lw_section *section = &deck->sections[symbol->section];
    const struct cdc_part *block =
        section->tag == CDC6000_COMMON_BLOCK ? lw_names_get(&editor->commons, section->name) : NULL;
    if (!block) {
        symbol->value += section->address;
        symbol->section = 0;
    } else if (symbol->kind == LW_SYMBOL_SECTION) {
        struct lw_module *owner = block->section->module;
        symbol->global = LW_NEW(editor->arena, struct lw_global);
        symbol->global->module = owner;
        symbol->global->symbol = &owner->symbols[block->section - owner->sections];
    } else {
        block->section->retained = true;
    }
}

void lw_cdc_merge_commons(struct cdc_editor *editor) {
    for_each_block(editor, choose_section);
    for (size_t m = 0; m < editor->link->modules.count; m++) {
        struct lw_module *deck = editor->link->modules.items[m];
        for (uint32_t i = 1; i < deck->symbol_count; i++)
            if (deck->sections[deck->symbols[i].section].discarded)
                redirect_symbol(editor, deck, &deck->symbols[i]);
    }
}

static void follow_chosen(struct cdc_editor *editor, struct lw_section *section) {
    const struct cdc_part *block = lw_names_get(&editor->commons, section->name);
    if (!block)
        return;
    section->discarded = block->section->discarded;
    section->output = block->section->output;
    section->offset = block->section->offset;
}

void lw_cdc_settle_commons(struct cdc_editor *editor) {
    for_each_block(editor, follow_chosen);
}
