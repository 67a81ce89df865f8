/* Assembles its argument in memory, and disassembles the first section. */
#include "asm/assemble.h"
#include "asm/disassemble.h"

#include <inttypes.h>

struct view {
    struct lw_context *context;
    const struct lw_module *module;
};

static const char *name_of(void *owner, uint64_t address) {
    const struct lw_module *module = ((const struct view *)owner)->module;
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        const struct lw_symbol *symbol = &module->symbols[i];
        if (symbol->name.size && symbol->section &&
            module->sections[symbol->section].address + symbol->value == address)
            return symbol->name.data;
    }
    return NULL;
}

static const char *fixup_at(void *owner, uint64_t cell, uint32_t rule, uint64_t bias) {
    const struct view *view = owner;
    const struct lw_section *section = &view->module->sections[1];
    for (size_t i = 0; i < section->fixup_count; i++) {
        const struct lw_fixup *fixup = &section->fixups[i];
        if (fixup->offset == cell && fixup->rule == rule)
            return lw_format(&view->context->arena, "%s+%" PRIu64,
                             view->module->symbols[fixup->symbol].name.data, fixup->addend - bias);
    }
    return NULL;
}

int main(int count, char **words) {
    struct lw_context context = lw_context_make("shower");
    const struct lw_target *target = lw_targets[0];
    struct view view = {
        &context, lw_assemble_text(&context, target, "text", lw_text_of(words[count - 1]), NULL)};
    if (view.module) {
        const struct lw_section *section = &view.module->sections[1];
        struct lw_code code = {
            section->cells, section->filled, section->address, NULL, name_of, fixup_at, &view};
        struct lw_disassembler *disassembler = lw_disassembler_create(&context, target);
        for (uint64_t bit = 0; bit < code.count * target->shape.bits;) {
            struct lw_disassembly next = lw_disassemble(disassembler, &code, bit);
            (void)puts(next.text);
            bit += next.bits;
        }
    }
    lw_context_free(&context);
    return view.module ? LW_EXIT_DONE : LW_EXIT_FAILED;
}
