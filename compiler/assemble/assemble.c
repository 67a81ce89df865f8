/* Runs 7 and 8: labels are given their places, and the program becomes a relocatable module. */
#include "compiler/assemble/encode.h"
#include "object/write.h"

enum { MOST_SYMBOLS = 200 }; /* its own, and those of the library that it uses */

void cobol_preassemble(struct compiler *compiler) {
    compiler->label_offsets = LW_NEW_ARRAY(compiler->arena, uint32_t, compiler->label_count + 1);
    for (size_t i = 0; i < compiler->macros.count; i++) {
        const struct macro *macro = &compiler->macros.items[i];
        if (macro->kind == MACRO_LABEL)
            compiler->label_offsets[macro->a.value] = (uint32_t)compiler->program_words;
        else
            compiler->program_words++;
    }
}

struct assembly {
    struct compiler *compiler;
    struct lw_module *module;
    struct lw_names externals;
};

static struct lw_symbol *add_symbol(struct assembly *assembly, struct lw_symbol symbol) {
    struct lw_symbol *added = &assembly->module->symbols[assembly->module->symbol_count++];
    added->name = symbol.name;
    added->value = symbol.value;
    added->section = symbol.section;
    added->binding = symbol.binding;
    added->definition = symbol.definition;
    added->kind = symbol.kind;
    return added;
}

static void define(struct assembly *assembly, const char *name, uint32_t section, uint64_t value) {
    add_symbol(assembly, (struct lw_symbol){.name = lw_text_of(name),
                                            .value = value,
                                            .section = section,
                                            .binding = LW_GLOBAL});
}

static uint32_t external(struct assembly *assembly, const char *name) {
    void **slot = lw_names_slot(assembly->compiler->arena, &assembly->externals, lw_text_of(name));
    if (!*slot)
        *slot = add_symbol(assembly, (struct lw_symbol){.name = lw_text_of(name),
                                                        .binding = LW_GLOBAL,
                                                        .definition = LW_UNDEFINED});
    return (uint32_t)((struct lw_symbol *)*slot - assembly->module->symbols);
}

static struct lw_fixup fixup_for(struct assembly *assembly, struct open_field field,
                                 uint64_t offset) {
    struct address address = field.address;
    struct lw_fixup fixup = {
        .offset = offset, .addend = address.value, .rule = field.rule, .symbol = PROGRAM_SECTION};
    if (address.base == BASE_HERE)
        fixup.addend += offset;
    else if (address.base == BASE_LABEL)
        fixup.addend = assembly->compiler->label_offsets[address.value];
    else if (address.base == BASE_LIBRARY)
        fixup.symbol = external(assembly, address.name);
    else
        fixup.symbol = address.base == BASE_TABLE ? TABLE_SECTION : STORAGE_SECTION;
    return fixup;
}

static void assemble_macros(struct assembly *assembly, struct lw_section *section,
                            const struct macros *macros) {
    struct compiler *compiler = assembly->compiler;
    uint64_t *words = LW_NEW_ARRAY(compiler->arena, uint64_t, macros->count);
    LW_VECTOR(struct lw_fixup) fixups = {0};
    LW_RESERVE(compiler->arena, &fixups, macros->count);
    for (const struct macro *macro = macros->items; macro < macros->items + macros->count;
         macro++) {
        struct encoded encoded = {.word = macro->word};
        if (macro->kind == MACRO_LABEL)
            continue;
        const char *complaint =
            macro->kind == MACRO_ORDER ? cobol_encode(compiler, macro, &encoded) : NULL;
        if (complaint)
            cobol_error(compiler, macro->place, "%s %s", macro->mnemonic, complaint);
        for (size_t i = 0; i < encoded.field_count; i++)
            LW_PUSH(compiler->arena, &fixups,
                    fixup_for(assembly, encoded.fields[i], section->size));
        words[section->size++] = encoded.word;
    }
    section->cells = words;
    section->filled = section->size;
    section->fixups = fixups.items;
    section->fixup_count = fixups.count;
}

static struct lw_module *make_module(struct compiler *compiler) {
    static const char *const names[] = {
        [STORAGE_SECTION] = "STORAGE", [TABLE_SECTION] = "TABLE", [PROGRAM_SECTION] = "PROGRAM"};
    struct lw_module *module =
        lw_module_create(compiler->arena, &mobidic_target, compiler->cards.items[0].source->path,
                         PROGRAM_SECTION, MOST_SYMBOLS);
    struct assembly assembly = {.compiler = compiler, .module = module};
    module->symbol_count = 1;
    for (uint32_t i = 1; i <= PROGRAM_SECTION; i++) {
        module->sections[i].name = lw_text_of(names[i]);
        module->sections[i].align = 1;
        module->sections[i].writable = true;
        module->sections[i].retained = true;
        module->sections[i].executable = i == PROGRAM_SECTION;
        add_symbol(&assembly, (struct lw_symbol){.section = i, .kind = LW_SYMBOL_SECTION});
    }
    define(&assembly, "STORAGE", STORAGE_SECTION, 0);
    define(&assembly, "TABLE", TABLE_SECTION, 0);
    define(&assembly, "RANKS", STORAGE_SECTION, compiler->ranks.value);
    define(&assembly, "POINT", STORAGE_SECTION, compiler->point.value);
    struct lw_section *storage = &module->sections[STORAGE_SECTION];
    storage->cells = compiler->storage.items;
    storage->size = storage->filled = compiler->storage.count;
    assemble_macros(&assembly, &module->sections[TABLE_SECTION], &compiler->table);
    assemble_macros(&assembly, &module->sections[PROGRAM_SECTION], &compiler->macros);
    module->has_entry = true;
    module->entry_symbol = PROGRAM_SECTION;
    return module;
}

/* From a module of its own, since the link changes the one that it is given. */
bool cobol_write_caps(struct compiler *compiler, struct lw_bytes *caps) {
    struct lw_module *module = make_module(compiler);
    module->name = LW_TEXT("COBOL");
    return lw_encode_module(compiler->context, lw_target_file_kind(&mobidic_target, "object"),
                            module, caps);
}

void cobol_assemble(struct compiler *compiler) {
    struct lw_bytes caps;
    compiler->module = make_module(compiler);
    if (!compiler->errors)
        cobol_link(compiler);
    if (!compiler->image || !compiler->options->wants_caps || !cobol_write_caps(compiler, &caps))
        return;
    uint8_t *both = lw_allocate(compiler->arena, caps.size + cobol_library_size, 1);
    memcpy(both, caps.data, caps.size);
    memcpy(both + caps.size, cobol_library, cobol_library_size);
    compiler->result->caps = (struct lw_bytes){both, caps.size + cobol_library_size};
}
