/* Messages that point into a source text. */
#include "base/source.h"

/* Of a longer line, only this many bytes on each side of the caret are shown. */
enum { SHOWN_EACH_SIDE = 120 };

enum { INDEXED_STRETCH = 4096 };

/* The end of the text counts as the end of its last line. */
static size_t offset_of(struct lw_position position) {
    size_t size = position.source->text.size;
    return position.offset < size ? position.offset : size - (size > 0);
}

static size_t line_start(const char *text, size_t offset) {
    while (offset && text[offset - 1] != '\n')
        offset--;
    return offset;
}

static bool starts_character(char byte) {
    return ((unsigned char)byte & 0xc0) != 0x80;
}

static size_t count_characters(struct lw_text text) {
    size_t count = 0;
    for (size_t i = 0; i < text.size; i++)
        count += starts_character(text.data[i]);
    return count;
}

static uint32_t count_line_ends(const char *at, const char *end) {
    uint32_t count = 0;
    for (; (at = memchr(at, '\n', (size_t)(end - at))); at++)
        count++;
    return count;
}

const struct lw_source *lw_source_of(struct lw_arena *arena, const char *path,
                                     struct lw_text text) {
    size_t stretches = text.size / INDEXED_STRETCH;
    uint32_t *lines_before = LW_NEW_ARRAY(arena, uint32_t, stretches + 1);
    for (size_t i = 0; i < stretches; i++) {
        const char *start = text.data + i * INDEXED_STRETCH;
        lines_before[i + 1] = lines_before[i] + count_line_ends(start, start + INDEXED_STRETCH);
    }
    struct lw_source source = {lw_string(arena, lw_text_of(path)), text, lines_before};
    return lw_duplicate(arena, &source, 1, sizeof source);
}

size_t lw_position_line(struct lw_position position) {
    const struct lw_source *source = position.source;
    size_t offset = offset_of(position);
    size_t stretch = source->lines_before ? offset / INDEXED_STRETCH : 0;
    return 1 + (stretch ? source->lines_before[stretch] : 0) +
           count_line_ends(source->text.data + stretch * INDEXED_STRETCH,
                           source->text.data + offset);
}

const char *lw_position_text(struct lw_arena *arena, struct lw_position position) {
    const char *text = position.source->text.data;
    size_t offset = offset_of(position);
    size_t start = line_start(text, offset);
    return lw_format(arena, "%s:%zu:%zu", position.source->path, lw_position_line(position),
                     count_characters((struct lw_text){text + start, offset - start}) + 1);
}

/* Part of a line as it will be shown. A tab becomes a space, so that the caret stays in step. */
static const char *shown(struct lw_arena *arena, const char *text, size_t start, size_t end) {
    char *copy = lw_string(arena, (struct lw_text){text + start, end - start});
    for (char *tab = copy; (tab = strchr(tab, '\t'));)
        *tab = ' ';
    return lw_printable(arena, lw_text_of(copy));
}

static const char *quote_line(struct lw_arena *arena, struct lw_position position) {
    const char *text = position.source->text.data;
    size_t offset = offset_of(position);
    size_t start = line_start(text, offset);
    size_t end = offset + strcspn(text + offset, "\n");
    size_t first = offset - start > SHOWN_EACH_SIDE ? offset - SHOWN_EACH_SIDE : start;
    size_t last = end - offset > SHOWN_EACH_SIDE ? offset + SHOWN_EACH_SIDE : end;
    while (first > start && !starts_character(text[first]))
        first--;
    while (last < end && !starts_character(text[last]))
        last++;
    const char *before =
        lw_format(arena, "%s%s", first > start ? "..." : "", shown(arena, text, first, offset));
    return lw_format(arena, "  %s%s%s\n  %*s^", before, shown(arena, text, offset, last),
                     last < end ? "..." : "", (int)count_characters(lw_text_of(before)), "");
}

/* Many fonts make it hard to tell from a zero, so a message about its word would be a riddle. */
static const char *slash_note(struct lw_position position) {
    const char *text = position.source->text.data;
    size_t start = offset_of(position);
    while (start && !strchr(" \t\n", text[start - 1]))
        start--;
    struct lw_text word = {text + start, strcspn(text + start, " \t\n")};
    return lw_text_find(word, LW_TEXT("Ø")) < word.size
               ? "\n  'Ø' is neither O nor zero; old manuals print it for either, so type the one "
                 "that is meant"
               : "";
}

void lw_report_at(struct lw_context *context, enum lw_severity severity,
                  struct lw_position position, const char *text) {
    /* Quoting the line is too dear for each of a million hidden messages. */
    if (!position.source || lw_would_hide(context, severity)) {
        lw_report(context, severity, NULL, text);
        return;
    }
    struct lw_arena *arena = &context->arena;
    int first_line = (int)strcspn(text, "\n");
    lw_report(context, severity, lw_position_text(arena, position),
              lw_format(arena, "%.*s\n%s%s%s", first_line, text, quote_line(arena, position),
                        text + first_line, slash_note(position)));
}

bool lw_error_at(struct lw_context *context, struct lw_position position, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    lw_report_at(context, LW_ERROR, position, lw_format_list(&context->arena, format, arguments));
    va_end(arguments);
    return false;
}
