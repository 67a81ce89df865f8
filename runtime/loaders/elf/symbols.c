/* The symbols that start-up code and relocation rules expect of a linker. */
#include "loaders/elf/elf.h"

enum landmark {
    IMAGE_START,
    CODE_END,
    DATA_END,
    IMAGE_END,
    OUTPUT_START, /* of the named output; without it, the image's start */
    OUTPUT_END,
    ZEROS_START,
    TABLE_START,
    THREAD_START,
    THREAD_SIZE,
    THREAD_ALIGN,
};

struct provided {
    const char *name;
    enum landmark landmark;
    const char *output;
};

/* A user's script defines these itself, if the program needs them. */
static const struct provided usual_symbols[] = {
    {"__executable_start", IMAGE_START, NULL},
    {"etext", CODE_END, NULL},
    {"_etext", CODE_END, NULL},
    {"__etext", CODE_END, NULL},
    {"edata", DATA_END, NULL},
    {"_edata", DATA_END, NULL},
    {"__bss_start", ZEROS_START, NULL},
    {"end", IMAGE_END, NULL},
    {"_end", IMAGE_END, NULL},
    {"__preinit_array_start", OUTPUT_START, ".preinit_array"},
    {"__preinit_array_end", OUTPUT_END, ".preinit_array"},
    {"__init_array_start", OUTPUT_START, ".init_array"},
    {"__init_array_end", OUTPUT_END, ".init_array"},
    {"__fini_array_start", OUTPUT_START, ".fini_array"},
    {"__fini_array_end", OUTPUT_END, ".fini_array"},
    {"__rela_iplt_start", OUTPUT_START, ".rela.iplt"},
    {"__rela_iplt_end", OUTPUT_END, ".rela.iplt"},
};

static const struct provided symbols_of_any_layout[] = {
    {"__ehdr_start", IMAGE_START, NULL},
    {"__dso_handle", IMAGE_START, NULL},
    {"__GNU_EH_FRAME_HDR", OUTPUT_START, ".eh_frame_hdr"},
    {"_GLOBAL_OFFSET_TABLE_", TABLE_START, NULL},
    {".tls.start", THREAD_START, NULL},
    {".tls.size", THREAD_SIZE, NULL},
    {".tls.align", THREAD_ALIGN, NULL},
    {"_TLS_MODULE_BASE_", THREAD_START, NULL},
};

struct spot {
    struct lw_output *output; /* NULL for an absolute value */
    uint64_t address;
};

struct survey {
    struct spot start, code_end, data_end, zeros_start, end;
    struct lw_output *first_per_thread;
    struct lw_segment thread;
};

/* Code may be shortened to use this pointer, so it exists only if start-up code sets it. */
static struct lw_global *small_data_pointer(const struct lw_elf *elf) {
    const struct lw_export *name = lw_target_export(elf->link->target, "small_data_pointer");
    struct lw_global *global = name && name->text && !elf->is_users_layout
                                   ? lw_globals_find(elf->link->globals, lw_text_of(name->text))
                                   : NULL;
    return global && global->referenced ? global : NULL;
}

void lw_elf_provide_symbols(struct lw_elf *elf) {
    for (size_t i = 0; !elf->is_users_layout && i < LW_COUNT(usual_symbols); i++)
        lw_link_provide(elf->link, lw_text_of(usual_symbols[i].name));
    for (size_t i = 0; i < LW_COUNT(symbols_of_any_layout); i++)
        lw_link_provide(elf->link, lw_text_of(symbols_of_any_layout[i].name));
    if (small_data_pointer(elf))
        lw_link_provide(elf->link, small_data_pointer(elf)->name);
}

static struct spot start_of(struct lw_output *output, struct spot otherwise) {
    return output ? (struct spot){output, output->section.address} : otherwise;
}

static struct spot end_of(struct lw_output *output, struct spot otherwise) {
    return output ? (struct spot){output, output->section.address + output->section.size}
                  : otherwise;
}

static void survey_output(struct survey *survey, struct lw_output *output) {
    const struct lw_section *section = &output->section;
    if (!survey->start.output)
        survey->start.output = output;
    if (section->per_thread && !survey->first_per_thread)
        survey->first_per_thread = output;
    if (section->per_thread && section->zeroed)
        return;
    survey->end = end_of(output, survey->end);
    if (section->executable && !section->writable)
        survey->code_end = survey->end;
    if (survey->zeros_start.output)
        return;
    if (!section->zeroed)
        survey->data_end = survey->end;
    else if (!lw_elf_is_sealed(section))
        survey->zeros_start = start_of(output, survey->end);
}

/* A section that an option has put elsewhere is not the end of the code or of the data. */
static bool is_surveyed(const struct lw_elf *elf, const struct lw_output *output) {
    const struct lw_section *section = &output->section;
    return !section->unloaded &&
           (!elf->is_arranged ||
            (section->size && (section->per_thread || !lw_layout_is_apart(elf->layout, output))));
}

static struct survey survey_image(const struct lw_elf *elf) {
    const struct lw_link *link = elf->link;
    struct spot start = {NULL, elf->base};
    struct survey survey = {
        .start = start, .code_end = start, .data_end = start, .end = start, .thread = elf->thread};
    for (size_t i = 0; i < link->outputs.count; i++)
        if (is_surveyed(elf, link->outputs.items[i]))
            survey_output(&survey, link->outputs.items[i]);
    return survey;
}

/* A script may have put the table in the midst of another output. */
static struct spot table_start(const struct lw_link *link, const struct survey *survey) {
    struct lw_output *output = lw_link_find_output(link, ".got");
    for (size_t i = link->modules.count;
         !output && i-- > 0 && !link->modules.items[i]->input.data;) {
        const struct lw_module *own = link->modules.items[i];
        const struct lw_section *table = own->section_count > 1 ? &own->sections[1] : NULL;
        if (table && table->output && lw_text_is(table->name, ".got"))
            return (struct spot){table->output, table->output->section.address + table->offset};
    }
    return start_of(output, survey->start);
}

static struct spot locate(const struct lw_link *link, const struct survey *survey,
                          const struct provided *symbol) {
    switch (symbol->landmark) {
    case IMAGE_START:
        return survey->start;
    case CODE_END:
        return survey->code_end;
    case DATA_END:
        return survey->data_end;
    case ZEROS_START:
        return start_of(survey->zeros_start.output, survey->data_end);
    case IMAGE_END:
        return survey->end;
    case OUTPUT_START:
        return start_of(lw_link_find_output(link, symbol->output), survey->start);
    case OUTPUT_END:
        return end_of(lw_link_find_output(link, symbol->output), survey->start);
    case TABLE_START:
        return table_start(link, survey);
    case THREAD_START:
        return (struct spot){survey->first_per_thread, survey->thread.address};
    case THREAD_SIZE:
        return (struct spot){NULL, survey->thread.size};
    default:
        return (struct spot){NULL, survey->thread.align};
    }
}

static void set_each(struct lw_link *link, const struct survey *survey,
                     const struct provided *symbols, size_t count) {
    for (size_t i = 0; i < count; i++) {
        struct lw_global *global = lw_globals_find(link->globals, lw_text_of(symbols[i].name));
        if (!global || !global->provided)
            continue;
        struct spot spot = locate(link, survey, &symbols[i]);
        lw_link_set_symbol(global, spot.output, spot.address);
    }
}

/* It reaches the small data if it can reach nothing more, and else as much of all data as it can.
 */
static void set_small_data_pointer(const struct lw_elf *elf, const struct survey *survey) {
    struct lw_link *link = elf->link;
    struct lw_global *pointer = small_data_pointer(elf);
    if (!pointer || !pointer->provided)
        return;
    uint64_t reach = lw_target_constant(link->context, link->target, "small_data_reach", 0);
    struct spot small = start_of(lw_link_find_output(link, ".sdata"), survey->data_end);
    struct spot data = start_of(lw_link_find_output(link, ".data"), small);
    lw_link_set_symbol(
        pointer, small.output,
        lw_min(small.address + reach, lw_max(data.address + reach, survey->end.address - reach)));
}

void lw_elf_set_symbols(struct lw_elf *elf) {
    struct survey survey = survey_image(elf);
    set_each(elf->link, &survey, usual_symbols, LW_COUNT(usual_symbols));
    set_each(elf->link, &survey, symbols_of_any_layout, LW_COUNT(symbols_of_any_layout));
    set_small_data_pointer(elf, &survey);
}
