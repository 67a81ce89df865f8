#include "object/run.h"

#include <inttypes.h>

/* Enough to clear a 24-bit memory, and then to pass over every input cell a few hundred times. */
enum { BASE_FUEL = 1 << 26, FUEL_PER_ITEM = 256, WARNING_COST = 512 };

struct lw_run lw_run_make(struct lw_context *context, const struct lw_target *target,
                          const char *path, struct lw_cells input) {
    struct lw_shape shape = target->file_shape;
    return (struct lw_run){.context = context,
                           .target = target,
                           .path = path,
                           .input = {input.data, 0, input.count * shape.bits, shape, shape.bits},
                           .fuel = BASE_FUEL + input.count * FUEL_PER_ITEM};
}

void lw_run_refuel(struct lw_run *run, uint64_t items) {
    uint64_t most = (UINT64_MAX - run->fuel) / FUEL_PER_ITEM;
    run->fuel += (items < most ? items : most) * FUEL_PER_ITEM;
}

bool lw_attempt(struct lw_run *run, void (*body)(struct lw_run *run, void *argument),
                void *argument) {
    jmp_buf escape;
    jmp_buf *const outer_escape = run->escape;
    const struct lw_place *const outer_place = run->place;
    struct lw_writer *const outer_writer = run->out;
    run->escape = &escape;
    if (setjmp(escape)) {
        run->escape = outer_escape;
        run->place = outer_place;
        run->out = outer_writer;
        return false;
    }
    body(run, argument);
    run->escape = outer_escape;
    run->place = outer_place;
    return true;
}

const char *lw_run_number(const struct lw_run *run, uint64_t value) {
    return lw_number_text(&run->context->arena, (int64_t)value, run->target->radix);
}

static const char *record_chain(struct lw_arena *arena, const struct lw_place *place) {
    const char *name = place->ordinal
                           ? lw_format(arena, "%s %" PRIu64, place->record, place->ordinal)
                           : place->record;
    return place->outer ? lw_format(arena, "%s, %s", record_chain(arena, place->outer), name)
                        : name;
}

const char *lw_run_place(const struct lw_run *run) {
    struct lw_arena *arena = &run->context->arena;
    if (run->describe_place)
        return run->describe_place(run);
    if (!run->place)
        return run->path;
    const char *text = lw_format(arena, "%s: %s", run->path, record_chain(arena, run->place));
    for (const struct lw_place *place = run->place; place; place = place->outer)
        if (place->cells && place->cells == run->input.cells)
            return lw_format(arena, "%s, offset %s", text,
                             lw_run_number(run, place->bit / run->input.shape.bits));
    return text;
}

void lw_run_report(struct lw_run *run, enum lw_severity severity, lw_line line, const char *text) {
    if (line)
        text = lw_format(&run->context->arena, "%s\n  (described at %s)", text, line);
    lw_report(run->context, severity, lw_run_place(run), text);
}

_Noreturn void lw_fail(struct lw_run *run, lw_line line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = lw_format_list(&run->context->arena, format, arguments);
    va_end(arguments);
    lw_run_report(run, LW_ERROR, line, text);
    longjmp(*run->escape, 1);
}

_Noreturn void lw_refuse(struct lw_run *run, lw_line line, struct lw_text message) {
    lw_fail(run, line, "%s", lw_printable(&run->context->arena, message));
}

void lw_caution(struct lw_run *run, lw_line line, struct lw_text message) {
    lw_spend(run, line, WARNING_COST);
    lw_run_report(run, LW_WARNING, line, lw_printable(&run->context->arena, message));
}
