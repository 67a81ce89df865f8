/* What machines ask of the frame. */
#include "machines/machine.h"

void lw_trace_event(const struct lw_job *job, const char *format, ...) {
    if (!job->trace)
        return;
    va_list arguments;
    va_start(arguments, format);
    const char *text = lw_format_list(&job->context->scratch, format, arguments);
    va_end(arguments);
    (void)fprintf(job->trace, "-- %s\n", lw_printable(&job->context->scratch, lw_text_of(text)));
}

enum lw_progress lw_stop(const struct lw_job *job, uint64_t address, const char *format, ...) {
    struct lw_arena *arena = &job->context->arena;
    va_list arguments;
    va_start(arguments, format);
    const char *text = lw_format_list(arena, format, arguments);
    va_end(arguments);
    /* What the program printed comes first, where both streams go to one place. */
    (void)fflush(stdout);
    lw_error(job->context, job->path, "at %s: %s",
             lw_number_text(arena, (int64_t)address, job->target->radix), text);
    return LW_STOPPED;
}

static bool load_section(const struct lw_job *job, const struct lw_section *section, void *memory,
                         uint64_t size) {
    struct lw_arena *arena = &job->context->arena;
    unsigned radix = job->target->radix;
    if (section->address > size || section->size > size - section->address)
        return lw_error(job->context, job->path,
                        "%s cells at %s do not fit in memory, whose last address is %s",
                        lw_number_text(arena, (int64_t)section->size, radix),
                        lw_number_text(arena, (int64_t)section->address, radix),
                        lw_number_text(arena, (int64_t)size - 1, radix));
    size_t cell_size = lw_cell_size(job->target->shape);
    if (section->filled)
        memcpy((char *)memory + section->address * cell_size, section->cells,
               section->filled * cell_size);
    return true;
}

const struct lw_module *lw_load_image(const struct lw_job *job, void *memory, uint64_t size) {
    struct lw_modules modules = {0};
    if (!lw_read_modules(job->context, job->target, job->kind, job->path, job->bytes, &modules))
        return NULL;
    if (!modules.count) {
        lw_error(job->context, job->path, "the file holds no program");
        return NULL;
    }
    const struct lw_module *module = modules.items[0];
    for (uint32_t i = 1; i < module->section_count; i++)
        if (!module->sections[i].unloaded && !load_section(job, &module->sections[i], memory, size))
            return NULL;
    return module;
}
