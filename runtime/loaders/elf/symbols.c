/* The symbols that start-up code and relocation rules expect of a linker. */
#include "link/bounds.h"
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

static const struct provided {
    const char *name;
    enum landmark landmark;
    const char *output;
} provided[] = {
    {"__ehdr_start", IMAGE_START, NULL},
    {"__executable_start", IMAGE_START, NULL},
    {"__dso_handle", IMAGE_START, NULL},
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

void lw_elf_provide_symbols(struct lw_elf *elf) {
    for (size_t i = 0; i < LW_COUNT(provided); i++)
        lw_link_provide(elf->link, lw_text_of(provided[i].name));
    lw_link_provide_bounds(elf->link);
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

static struct survey survey_image(const struct lw_elf *elf) {
    const struct lw_link *link = elf->link;
    struct spot start = {NULL, elf->base};
    struct survey survey = {
        .start = start, .code_end = start, .data_end = start, .end = start, .thread.align = 1};
    for (size_t i = 0; i < link->outputs.count; i++)
        if (!link->outputs.items[i]->section.unloaded)
            survey_output(&survey, link->outputs.items[i]);
    for (size_t i = 0; i < link->segments.count; i++)
        if (link->segments.items[i].kind == LW_SEGMENT_PER_THREAD)
            survey.thread = link->segments.items[i];
    return survey;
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
        return start_of(lw_link_find_output(link, ".got"), survey->start);
    case THREAD_START:
        return (struct spot){survey->first_per_thread, survey->thread.address};
    case THREAD_SIZE:
        return (struct spot){NULL, survey->thread.size};
    default:
        return (struct spot){NULL, survey->thread.align};
    }
}

void lw_elf_set_symbols(struct lw_elf *elf) {
    struct lw_link *link = elf->link;
    struct survey survey = survey_image(elf);
    for (size_t i = 0; i < LW_COUNT(provided); i++) {
        struct lw_global *global = lw_globals_find(link->globals, lw_text_of(provided[i].name));
        if (!global || !global->provided)
            continue;
        struct spot spot = locate(link, &survey, &provided[i]);
        lw_link_set_symbol(global, spot.output, spot.address);
    }
    lw_link_set_bounds(link);
}
