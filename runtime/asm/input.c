/* The lines to assemble: from files, and from bodies with their arguments put in. */
#include "asm/assembler.h"

/* Text that was pasted from a page often has no-break spaces for its blanks. */
static void mend_blanks(char *line) {
    static const char no_break[] = "\xc2\xa0";
    if (!strstr(line, no_break))
        return;
    for (char *at = line; *at; at += lw_as_skip_character_or_quoted(at) - at)
        if (strncmp(at, no_break, 2) == 0)
            at[0] = at[1] = ' ';
}

/* The copy keeps every offset, so that a pointer into a line gives a place in the source. */
static void split(struct lw_arena *arena, const struct lw_source *source,
                  struct lw_as_lines *lines) {
    char *copy = lw_string(arena, source->text);
    for (char *text = copy, *end = NULL; (end = strchr(text, '\n')); text = end + 1) {
        *end = '\0';
        mend_blanks(text);
        size_t size = (size_t)(lw_as_find_comment(text) - text);
        while (size && lw_as_is_blank(text[size - 1]))
            size--;
        text[size] = '\0';
        struct lw_as_line line = {.text = text,
                                  .size = size,
                                  .origin = {source, (size_t)(text - copy)},
                                  .number = (uint32_t)lines->count + 1};
        LW_PUSH(arena, lines, line);
    }
}

const struct lw_as_lines *lw_as_lines_of(struct lw_assembler *as, const struct lw_source *source) {
    struct lw_as_lines *lines = LW_NEW(&as->arena, struct lw_as_lines);
    split(&as->arena, source, lines);
    return lines;
}

#define EXPANSIONS "includes, macros and repetitions "

static bool spend_text(struct lw_assembler *as, size_t size) {
    as->pass.text_given += size;
    return as->pass.text_given <= LW_AS_MOST_TEXT ||
           lw_as_stop(as, EXPANSIONS "give", LW_AS_MOST_TEXT >> 20, "MiB");
}

static void start_round(struct lw_assembler *as, struct lw_as_frame *frame) {
    frame->next = 0;
    frame->serial = as->pass.calls++;
    if (frame->counter)
        frame->counter->value = (struct lw_as_value){.constant = frame->round};
}

bool lw_as_push_frame(struct lw_assembler *as, struct lw_as_frame frame) {
    if (!frame.rounds || !frame.lines.count)
        return true;
    if (as->pass.frames.count > LW_AS_MOST_DEPTH)
        return lw_as_stop(as, EXPANSIONS "are nested", LW_AS_MOST_DEPTH, "deep");
    if (as->pass.frames.count && as->line.text) {
        if (frame.rounds > (LW_AS_MOST_LINES - as->pass.lines_given) / frame.lines.count)
            return lw_as_stop(as, EXPANSIONS "give", LW_AS_MOST_LINES, "lines");
        as->pass.lines_given += (size_t)frame.rounds * frame.lines.count;
    }
    frame.outer_conditions = as->pass.conditions.count;
    start_round(as, &frame);
    LW_PUSH(lw_as_pass_arena(as), &as->pass.frames, frame);
    return true;
}

static struct lw_as_frame *innermost(const struct lw_assembler *as) {
    return &as->pass.frames.items[as->pass.frames.count - 1];
}

void lw_as_pop_frame(struct lw_assembler *as) {
    as->pass.conditions.count = innermost(as)->outer_conditions;
    as->pass.frames.count--;
}

/* What the backslash at `*at` stands for. One that this frame does not know is left, with any \()
 * after it, for a string or an inner body. */
static struct lw_text replacement(struct lw_assembler *as, const struct lw_as_frame *frame,
                                  const char **at) {
    const char *start = *at;
    if (start[1] == '@') {
        *at += 2;
        return lw_text_of(lw_format(lw_as_pass_arena(as), "%zu", frame->serial));
    }
    if (strncmp(start, "\\()", 3) == 0) {
        *at += 3;
        return LW_TEXT("");
    }
    *at = start[1] == '\\' ? start + 2 : lw_as_skip_alphanumerics(start + 1);
    for (size_t i = 0; i < frame->parameters.count; i++)
        if (lw_text_equal(frame->parameters.items[i], lw_as_between(start + 1, *at)))
            return frame->arguments[frame->round * frame->parameters.count + i];
    if (strncmp(*at, "\\()", 3) == 0)
        *at += 3;
    return lw_as_between(start, *at);
}

static bool substitute(struct lw_assembler *as, const struct lw_as_frame *frame) {
    as->buffer.count = 0;
    for (const char *at = as->line.text; *at;) {
        struct lw_text part = {at, strcspn(at, "\\")};
        at += part.size;
        if (!part.size)
            part = replacement(as, frame, &at);
        if (!spend_text(as, part.size))
            return false;
        LW_RESERVE(&as->arena, &as->buffer, as->buffer.count + part.size + 1);
        memcpy(as->buffer.items + as->buffer.count, part.data, part.size);
        as->buffer.count += part.size;
    }
    as->line.size = as->buffer.count;
    as->line.text =
        lw_string(lw_as_pass_arena(as), (struct lw_text){as->buffer.items, as->line.size});
    as->line.substituted = true;
    return true;
}

bool lw_as_next_line_of_frame(struct lw_assembler *as) {
    struct lw_as_frame *frame = innermost(as);
    if (as->pass.stopped || frame->next == frame->lines.count)
        return false;
    as->line = frame->lines.items[frame->next++];
    bool valid = (frame->macro || frame->parameters.count) && strchr(as->line.text, '\\')
                     ? substitute(as, frame)
                     : as->pass.frames.count == 1 || spend_text(as, as->line.size);
    as->statement = as->at = lw_as_skip_blanks(as->line.text);
    lw_as_list_line(as);
    return valid;
}

static void end_round(struct lw_assembler *as) {
    struct lw_as_frame *frame = innermost(as);
    for (; as->pass.conditions.count > frame->outer_conditions; as->pass.conditions.count--)
        lw_as_error_at(as, as->pass.conditions.items[as->pass.conditions.count - 1].position,
                       "this .if has no .endif");
    if (++frame->round < frame->rounds)
        start_round(as, frame);
    else
        lw_as_pop_frame(as);
}

bool lw_as_next_line(struct lw_assembler *as) {
    while (as->pass.frames.count && !as->pass.stopped) {
        if (lw_as_next_line_of_frame(as))
            return true;
        if (!as->pass.stopped)
            end_round(as);
    }
    return false;
}

const char *lw_as_skip_labels(const char *line) {
    for (;;) {
        const char *start = lw_as_skip_blanks(line);
        line = lw_as_skip_label(start);
        if (line == start)
            return line;
    }
}
