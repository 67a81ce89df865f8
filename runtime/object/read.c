#include "object/read.h"

#include "base/integer.h"
#include "base/names.h"
#include "object/draft.h"

struct recognition {
    const struct lw_file_kind *kind;
    bool recognised;
};

static void run_recognise(struct lw_run *run, void *argument) {
    struct recognition *recognition = argument;
    recognition->recognised = recognition->kind->recognise(run);
}

enum fit { FIT_NOT_DECODED, FIT_DECODED, FIT_RECOGNISED };

static enum fit try_medium(const struct lw_target *target, const struct lw_file_kind *kind,
                           const struct lw_medium *medium, struct lw_bytes bytes) {
    struct lw_context quiet = {.program = ""};
    struct lw_cells cells = {0};
    enum fit fit = FIT_NOT_DECODED;
    if (medium->decode(&quiet, "", bytes, target->file_shape, &cells)) {
        struct recognition recognition = {kind, false};
        struct lw_run run = lw_run_make(&quiet, target, "", cells);
        if (kind->recognise)
            lw_attempt(&run, run_recognise, &recognition);
        fit = recognition.recognised ? FIT_RECOGNISED : FIT_DECODED;
    }
    lw_context_free(&quiet);
    return fit;
}

static enum fit best_medium(const struct lw_target *target, const struct lw_file_kind *kind,
                            struct lw_bytes bytes, const struct lw_medium **best) {
    enum fit best_fit = FIT_NOT_DECODED;
    *best = kind->media[0];
    for (size_t i = 0; kind->media[i] && best_fit != FIT_RECOGNISED; i++) {
        enum fit fit = try_medium(target, kind, kind->media[i], bytes);
        if (fit > best_fit) {
            best_fit = fit;
            *best = kind->media[i];
        }
    }
    return best_fit;
}

bool lw_recognise(const struct lw_target *target, const struct lw_file_kind *kind,
                  struct lw_bytes bytes) {
    const struct lw_medium *medium = NULL;
    return kind->recognise && best_medium(target, kind, bytes, &medium) == FIT_RECOGNISED;
}

bool lw_decode_file(struct lw_context *context, const struct lw_target *target,
                    const struct lw_file_kind *kind, const char *path, struct lw_bytes bytes,
                    struct lw_cells *cells, const struct lw_medium **medium) {
    const struct lw_medium *chosen = kind->media[0];
    if (kind->media[1])
        best_medium(target, kind, bytes, &chosen);
    if (medium)
        *medium = chosen;
    return chosen->decode(context, path, bytes, target->file_shape, cells);
}

static void run_read(struct lw_run *run, void *argument) {
    const struct lw_file_kind *kind = ((struct recognition *)argument)->kind;
    kind->read(run);
    run->place = NULL;
    lw_finish_module(run);
}

static void tell_apart(struct lw_context *context, struct lw_module **modules, size_t count) {
    struct lw_names firsts = {0};
    for (size_t i = 0; count > 1 && i < count; i++) {
        void **slot = lw_names_slot(&context->scratch, &firsts, modules[i]->name);
        struct lw_module **first = *slot = *slot ? *slot : &modules[i];
        if (first == &modules[i])
            continue;
        (*first)->distinction = lw_format(&context->arena, "module %td", first - modules + 1);
        modules[i]->distinction = lw_format(&context->arena, "module %zu", i + 1);
    }
}

bool lw_read_modules(struct lw_context *context, const struct lw_target *target,
                     const struct lw_file_kind *kind, const char *path, struct lw_bytes bytes,
                     struct lw_modules *modules) {
    struct lw_cells cells = {0};
    if (!kind || !kind->read)
        return lw_error(context, path, "the description of %s does not say how to read this file",
                        target->name);
    if (!lw_decode_file(context, target, kind, path, bytes, &cells, NULL))
        return false;
    struct lw_run run = lw_run_make(context, target, path, cells);
    run.modules = modules;
    if (target->state_size)
        run.state = lw_allocate(&context->scratch, 1, target->state_size);
    size_t first = modules->count;
    bool done = lw_attempt(&run, run_read, &(struct recognition){kind, false});
    if (modules->count > first)
        tell_apart(context, modules->items + first, modules->count - first);
    lw_arena_reset(&context->scratch);
    return done;
}

bool lw_read_objects(struct lw_context *context, const struct lw_target *target, const char *path,
                     struct lw_bytes bytes, struct lw_modules *modules) {
    const struct lw_file_kind *kind = lw_target_file_kind(target, "object");
    if (!lw_read_modules(context, target, kind, path, bytes, modules))
        return false;
    if (kind->recognise && !lw_recognise(target, kind, bytes))
        lw_warning(context, path, "%s does not recognise this as an object, but it is read as one",
                   target->name);
    return true;
}

static void run_decoder(struct lw_run *run, void *argument) {
    const struct lw_section *section = run->decoding;
    (void)argument;
    section->decoder(
        run, lw_view_part(run->input, section->first_bit, section->end_bit, run->input.item_bits));
}

bool lw_section_fixups(struct lw_context *context, const struct lw_section *section,
                       struct lw_fixups *fixups) {
    fixups->count = 0;
    if (section->decoder) {
        struct lw_module *module = section->module;
        struct lw_run run = lw_run_make(context, module->target, module->path, module->input);
        run.module = module;
        run.decoding = section;
        run.decoded = fixups;
        return lw_attempt(&run, run_decoder, NULL);
    }
    if (section->fixup_count) {
        LW_RESERVE(&context->arena, fixups, section->fixup_count);
        memcpy(fixups->items, section->fixups, section->fixup_count * sizeof *fixups->items);
        fixups->count = section->fixup_count;
    }
    return true;
}

static void merge(const struct lw_fixup *from, struct lw_fixup *to, size_t middle, size_t end) {
    for (size_t left = 0, right = middle, i = 0; i < end; i++)
        to[i] = right == end || (left < middle && from[left].offset <= from[right].offset)
                    ? from[left++]
                    : from[right++];
}

void lw_sort_fixups(struct lw_arena *arena, struct lw_fixups *fixups, struct lw_fixups *spare) {
    size_t count = fixups->count;
    size_t ordered = 1;
    while (ordered < count && fixups->items[ordered - 1].offset <= fixups->items[ordered].offset)
        ordered++;
    for (size_t run = 1; ordered < count && run < count; run *= 2) {
        struct lw_fixups from = *fixups;
        LW_RESERVE(arena, spare, count);
        for (size_t i = 0; i < count; i += 2 * run)
            merge(from.items + i, spare->items + i, lw_min(run, count - i),
                  lw_min(2 * run, count - i));
        *fixups = *spare;
        fixups->count = count;
        *spare = from;
    }
}
