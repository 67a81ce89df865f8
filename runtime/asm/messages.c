/* Messages wait for the end of the pass, since only the last pass's are true. */
#include "asm/assembler.h"

enum { MOST_WARNINGS = 100, MOST_REPEATS = 1000, SHOWN_OF_EXPANSION = 200 };

static const struct lw_as_frame *outermost_call(const struct lw_assembler *as) {
    for (size_t i = 0; i < as->pass.frames.count; i++)
        if (as->pass.frames.items[i].macro)
            return &as->pass.frames.items[i];
    return NULL;
}

static struct lw_position own_position(const struct lw_assembler *as, const char *at) {
    struct lw_position position = as->line.origin;
    if (as->line.substituted)
        at = lw_as_skip_blanks(as->line.text);
    position.offset += (size_t)(at - as->line.text);
    return position;
}

struct lw_position lw_as_position(const struct lw_assembler *as, const char *at) {
    const struct lw_as_frame *call = outermost_call(as);
    return call ? call->call : own_position(as, at);
}

bool lw_as_wants_errors(const struct lw_assembler *as) {
    return as->pass.errors <= LW_SHOWN_ERRORS && as->pass.repeats < MOST_REPEATS;
}

/* Trying several forms, or repeating a line, finds one fault many times. */
static void note(struct lw_assembler *as, struct lw_as_message message) {
    for (size_t i = 0; i < as->pass.messages.count; i++) {
        const struct lw_as_message *earlier = &as->pass.messages.items[i];
        if (earlier->position.source == message.position.source &&
            earlier->position.offset == message.position.offset &&
            strcmp(earlier->text, message.text) == 0) {
            as->pass.repeats += message.severity == LW_ERROR;
            return;
        }
    }
    ++*(message.severity == LW_ERROR ? &as->pass.errors : &as->pass.warnings);
    LW_PUSH(lw_as_pass_arena(as), &as->pass.messages, message);
}

static void note_in_line(struct lw_assembler *as, enum lw_severity severity, const char *at,
                         const char *text) {
    if (as->pass.left_open && as->pass.left_open == as->statement)
        text = lw_format(lw_as_pass_arena(as),
                         "%s\n  the link may shorten the code that this spans", text);
    if (outermost_call(as) || as->line.substituted) {
        struct lw_text line = lw_text_of(lw_as_skip_blanks(as->line.text));
        line.size = line.size < SHOWN_OF_EXPANSION ? line.size : SHOWN_OF_EXPANSION;
        char *copy = lw_string(lw_as_pass_arena(as), line);
        for (char *tab = copy; (tab = strchr(tab, '\t'));)
            *tab = ' ';
        text = lw_format(lw_as_pass_arena(as), "%s\n  in the expansion of %s:%u: %s", text,
                         as->line.origin.source->path, (unsigned)as->line.number, copy);
    }
    note(as, (struct lw_as_message){severity, lw_as_position(as, at), text});
}

bool lw_as_error(struct lw_assembler *as, const char *at, const char *format, ...) {
    if (!lw_as_wants_errors(as))
        return false;
    va_list arguments;
    va_start(arguments, format);
    note_in_line(as, LW_ERROR, at, lw_format_list(lw_as_pass_arena(as), format, arguments));
    va_end(arguments);
    return false;
}

bool lw_as_error_at(struct lw_assembler *as, struct lw_position position, const char *format, ...) {
    if (!lw_as_wants_errors(as))
        return false;
    va_list arguments;
    va_start(arguments, format);
    const char *text = lw_format_list(lw_as_pass_arena(as), format, arguments);
    va_end(arguments);
    note(as, (struct lw_as_message){LW_ERROR, position, text});
    return false;
}

void lw_as_warning(struct lw_assembler *as, const char *at, const char *text) {
    if (as->pass.warnings < MOST_WARNINGS)
        note_in_line(as, LW_WARNING, at, text);
}

/* Earlier errors may all be guesses gone wrong, and must not crowd this one out. */
bool lw_as_stop(struct lw_assembler *as, const char *what, int limit, const char *unit) {
    as->pass.messages.count = as->pass.errors = as->pass.repeats = 0;
    as->pass.stopped = true;
    return lw_as_error(as, lw_as_skip_blanks(as->line.text), "%s more than %d %s", what, limit,
                       unit);
}

void lw_as_show_messages(struct lw_assembler *as) {
    if (!as->pass.errors && as->pass.last_resort.text)
        note(as, as->pass.last_resort);
    for (size_t i = 0; i < as->pass.messages.count; i++) {
        const struct lw_as_message *message = &as->pass.messages.items[i];
        lw_report_at(as->context, message->severity, message->position, message->text);
    }
}

const char *lw_as_shown(struct lw_assembler *as, struct lw_text text) {
    return lw_as_wants_errors(as) ? lw_printable(lw_as_pass_arena(as), text) : "";
}

const char *lw_as_number_text(struct lw_assembler *as, uint64_t value) {
    return lw_number_text(lw_as_pass_arena(as), (int64_t)value, as->target->radix);
}

bool lw_as_misfit(struct lw_assembler *as, const char *at, const char *what, uint64_t value,
                  struct lw_limits limits) {
    const char *step = limits.step > 1 ? lw_format(lw_as_pass_arena(as), ", in steps of %s",
                                                   lw_as_number_text(as, limits.step))
                                       : "";
    return lw_as_error(as, at, "%s does not fit %s: allowed %s..%s%s", lw_as_number_text(as, value),
                       what, lw_as_number_text(as, limits.least),
                       lw_as_number_text(as, limits.most), step);
}
