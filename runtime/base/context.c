#include "base/context.h"

#include "base/file.h"

struct lw_context lw_context_make(const char *program) {
    return (struct lw_context){.program = program, .stream = stderr};
}

void lw_context_free(struct lw_context *context) {
    lw_unmap_files(context);
    lw_arena_free(&context->arena);
    lw_arena_free(&context->scratch);
}

/* Escapes each line, so that no caller can let a control character through to the terminal. */
static void print_lines(struct lw_context *context, const char *text) {
    for (;;) {
        size_t length = strcspn(text, "\n");
        (void)fprintf(context->stream, "%s\n",
                      lw_printable(&context->arena, (struct lw_text){text, length}));
        if (!text[length])
            return;
        text += length + 1;
    }
}

static size_t most_shown(enum lw_severity severity) {
    return severity == LW_ERROR ? LW_SHOWN_ERRORS : LW_SHOWN_WARNINGS;
}

bool lw_would_hide(const struct lw_context *context, enum lw_severity severity) {
    if (context->fatal_warnings)
        severity = LW_ERROR;
    return context->stream &&
           (severity == LW_ERROR ? context->errors : context->warnings) >= most_shown(severity);
}

static void print(struct lw_context *context, enum lw_severity severity, const char *place,
                  const char *text) {
    const char *word = severity == LW_ERROR ? "error" : "warning";
    size_t number = severity == LW_ERROR ? context->errors : context->warnings;
    if (number > most_shown(severity)) {
        if (number == most_shown(severity) + 1)
            (void)fprintf(context->stream, "%s: further %ss are not shown\n", context->program,
                          word);
        return;
    }
    (void)fprintf(context->stream, "%s: %s: ",
                  lw_printable(&context->arena, lw_text_of(place ? place : context->program)),
                  word);
    print_lines(context, text);
}

void lw_report(struct lw_context *context, enum lw_severity severity, const char *place,
               const char *text) {
    if (context->fatal_warnings)
        severity = LW_ERROR;
    if (severity == LW_ERROR)
        context->errors++;
    else
        context->warnings++;
    if (context->stream) {
        print(context, severity, place, text);
        return;
    }
    struct lw_arena *arena = &context->arena;
    struct lw_message message = {.severity = severity,
                                 .order = context->order,
                                 .place = place ? lw_string(arena, lw_text_of(place)) : NULL,
                                 .text = lw_string(arena, lw_text_of(text))};
    LW_PUSH(arena, &context->held, message);
}

bool lw_error(struct lw_context *context, const char *place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    lw_report(context, LW_ERROR, place, lw_format_list(&context->arena, format, arguments));
    va_end(arguments);
    return false;
}

void lw_warning(struct lw_context *context, const char *place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    lw_report(context, LW_WARNING, place, lw_format_list(&context->arena, format, arguments));
    va_end(arguments);
}
