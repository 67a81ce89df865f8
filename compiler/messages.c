/* The correction table. The runs find errors in their own orders, so messages wait to be sorted. */
#include "compiler/compiler.h"

#include <stdlib.h>

enum { MOST_WARNINGS = 200 };

static void keep(struct compiler *compiler, enum lw_severity severity, struct place place,
                 const char *format, va_list arguments) LW_PRINTF(4, 0);

static void keep(struct compiler *compiler, enum lw_severity severity, struct place place,
                 const char *format, va_list arguments) {
    size_t order = compiler->corrections.count;
    if (severity == LW_ERROR ? ++compiler->errors > MOST_ERRORS : order >= MOST_WARNINGS)
        return;
    const char *text = lw_format_list(compiler->arena, format, arguments);
    LW_PUSH(compiler->arena, &compiler->corrections,
            (struct correction){severity, place, order, text});
}

bool cobol_error(struct compiler *compiler, struct place place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    keep(compiler, LW_ERROR, place, format, arguments);
    va_end(arguments);
    return false;
}

void cobol_warning(struct compiler *compiler, struct place place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    keep(compiler, LW_WARNING, place, format, arguments);
    va_end(arguments);
}

bool cobol_unsupported(struct compiler *compiler, struct place place, const char *feature) {
    return cobol_error(compiler, place, "%s is not supported", feature);
}

void cobol_later(struct compiler *compiler, struct place place, const char *form) {
    if (compiler->options->only_1961)
        cobol_error(compiler, place, "%s is not in MOBILE's COBOL-61, which --std=61 asks for",
                    form);
}

static int compare_corrections(const void *first, const void *second) {
    const struct correction *a = first, *b = second;
    if (a->place.card != b->place.card)
        return a->place.card < b->place.card ? -1 : 1;
    if (a->place.offset != b->place.offset)
        return a->place.offset < b->place.offset ? -1 : 1;
    return (a->order > b->order) - (a->order < b->order);
}

/* One statement may make several calls, each of which finds the same fault. */
static bool repeats(const struct correction *kept, size_t count, const struct correction *next) {
    for (; count && memcmp(&kept[count - 1].place, &next->place, sizeof next->place) == 0; count--)
        if (strcmp(kept[count - 1].text, next->text) == 0)
            return true;
    return false;
}

void cobol_report(struct compiler *compiler) {
    struct correction *corrections = compiler->corrections.items;
    size_t count = 0;
    if (compiler->corrections.count > 1)
        qsort(corrections, compiler->corrections.count, sizeof *corrections, compare_corrections);
    for (size_t i = 0; i < compiler->corrections.count; i++) {
        struct correction next = corrections[i];
        if (repeats(corrections, count, &next))
            continue;
        corrections[count++] = next;
        struct lw_position position = {compiler->cards.items[next.place.card].source,
                                       next.place.offset};
        lw_report_at(compiler->context, next.severity, position, next.text);
    }
    compiler->corrections.count = count;
}

uint32_t cobol_line(const struct compiler *compiler, struct place place) {
    return compiler->cards.items[place.card].line;
}
