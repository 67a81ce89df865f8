/* Includes, macros and repetitions: whatever gives more lines. */
#include "asm/assembler.h"

/* ---- Includes ---- */

static const char *find_file(struct lw_assembler *as, const char *name) {
    struct lw_arena *arena = lw_as_pass_arena(as);
    const char *folder = lw_folder_of(arena, as->line.origin.source->path);
    const char *path = strcmp(folder, ".") == 0 ? name : lw_join_path(arena, folder, name);
    for (size_t i = 0; !lw_is_ordinary_file(path); i++) {
        if (i == as->options.folder_count)
            return NULL;
        path = lw_join_path(arena, as->options.folders[i], name);
    }
    return path;
}

/* A file is read once, however many passes and lines include it. */
static const struct lw_as_lines *load(struct lw_assembler *as, const char *path) {
    const struct lw_as_lines *lines = lw_names_get(&as->files, lw_text_of(path));
    if (lines)
        return lines;
    const struct lw_source *source = lw_source_load(as->context, path);
    if (!source)
        return NULL;
    lines = lw_as_lines_of(as, source);
    *lw_names_slot(&as->arena, &as->files, lw_text_of(source->path)) = (void *)lines;
    return lines;
}

static bool include(struct lw_assembler *as, int variant LW_UNUSED) {
    const char *at = lw_as_skip_blanks(as->at);
    struct lw_text name;
    if (!lw_as_text(as, &name) || !lw_as_expect_end(as))
        return false;
    const char *path = strlen(name.data) == name.size ? find_file(as, name.data) : NULL;
    const struct lw_as_lines *lines = path ? load(as, path) : NULL;
    if (lines)
        return lw_as_push_frame(as, (struct lw_as_frame){.lines = *lines, .rounds = 1});
    /* Whatever follows would only be errors about what the file was to define. */
    as->pass.stopped = true;
    return lw_as_error(as, at,
                       path ? "'%s' cannot be included"
                            : "there is no file '%s' beside this one, or in a folder given with -I",
                       lw_as_shown(as, name));
}

/* ---- Bodies ---- */

enum block { MACRO, REPETITION };

static bool opens(struct lw_text word, enum block block) {
    return block == MACRO ? lw_as_is_keyword(word, ".macro")
                          : lw_as_is_keyword(word, ".rept") || lw_as_is_keyword(word, ".irp");
}

static const char *closer(enum block block) {
    return block == MACRO ? ".endm" : ".endr";
}

/* Reads up to the line that closes the block, and keeps that line's labels. */
static bool read_body(struct lw_assembler *as, enum block block, struct lw_as_lines *body) {
    struct lw_arena *arena = lw_as_pass_arena(as);
    struct lw_position start = lw_as_position(as, as->statement);
    for (size_t depth = 1; lw_as_next_line_of_frame(as);) {
        struct lw_as_line line = as->line;
        const char *statement = lw_as_skip_labels(line.text);
        struct lw_text word = lw_as_between(statement, lw_as_skip_word(statement));
        depth += opens(word, block);
        if (!lw_as_is_keyword(word, closer(block)) || --depth) {
            LW_PUSH(arena, body, line);
            continue;
        }
        if (statement > as->statement) {
            line.size = (size_t)(statement - line.text);
            line.text = lw_string(arena, (struct lw_text){line.text, line.size});
            LW_PUSH(arena, body, line);
        }
        as->at = statement + word.size;
        return lw_as_expect_end(as);
    }
    return !as->pass.stopped && lw_as_error_at(as, start, "this has no %s", closer(block));
}

static bool stray_end(struct lw_assembler *as, int block) {
    return lw_as_error(as, as->statement, "this %s has no %s", closer((enum block)block),
                       block == MACRO ? ".macro" : ".rept or .irp");
}

static struct lw_text trimmed(const char *start, const char *end) {
    while (end > start && lw_as_is_blank(end[-1]))
        end--;
    return lw_as_between(start, end);
}

struct lw_text lw_as_argument(struct lw_assembler *as) {
    const char *start = lw_as_skip_blanks(as->at);
    as->at = lw_as_skip_argument(start);
    struct lw_text text = trimmed(start, as->at);
    if (text.size >= 2 && text.data[0] == '{' && text.data[text.size - 1] == '}')
        return (struct lw_text){text.data + 1, text.size - 2};
    return text;
}

static bool read_parameter(struct lw_assembler *as, struct lw_as_texts *parameters) {
    const char *start = lw_as_skip_blanks(as->at);
    as->at = lw_as_skip_alphanumerics(start);
    struct lw_text name = lw_as_between(start, as->at);
    if (!name.size)
        return lw_as_expected(as, "a parameter's name");
    if (parameters->count == LW_AS_MOST_DEPTH)
        return lw_as_error(as, start, "a macro has at most %d parameters", LW_AS_MOST_DEPTH);
    for (size_t i = 0; i < parameters->count; i++)
        if (lw_text_equal(parameters->items[i], name))
            return lw_as_error(as, start, "there are two parameters '%s'", lw_as_shown(as, name));
    LW_PUSH(lw_as_pass_arena(as), parameters, name);
    return true;
}

/* ---- Macros ---- */

const struct lw_as_macro *lw_as_find_macro(struct lw_assembler *as, struct lw_text name) {
    if (!as->pass.macros.count)
        return NULL;
    LW_RESERVE(&as->arena, &as->buffer, name.size + 1);
    for (size_t i = 0; i < name.size; i++)
        as->buffer.items[i] = lw_as_upper(name.data[i]);
    return lw_names_get(&as->pass.macros, (struct lw_text){as->buffer.items, name.size});
}

static bool read_heading(struct lw_assembler *as, struct lw_as_macro *macro) {
    const char *at = lw_as_skip_blanks(as->at);
    if (!lw_as_name(as, &macro->name))
        return false;
    if (lw_as_find_macro(as, macro->name))
        return lw_as_error(as, at, "there is already a macro '%s'", lw_as_shown(as, macro->name));
    lw_as_accept(as, ',');
    for (bool more = !lw_as_at_end(as); more; more = !macro->takes_rest && lw_as_accept(as, ',')) {
        if (!read_parameter(as, &macro->parameters))
            return false;
        macro->takes_rest = strncmp(as->at, "...", 3) == 0;
        as->at += macro->takes_rest ? 3 : 0;
        struct lw_text usual = lw_as_accept(as, '=') ? lw_as_argument(as) : LW_TEXT("");
        LW_PUSH(lw_as_pass_arena(as), &macro->defaults, usual);
    }
    return lw_as_expect_end(as);
}

static bool define_macro(struct lw_assembler *as, int variant LW_UNUSED) {
    struct lw_arena *arena = lw_as_pass_arena(as);
    struct lw_as_macro *macro = LW_NEW(arena, struct lw_as_macro);
    bool valid = read_heading(as, macro);
    if (!read_body(as, MACRO, &macro->body) || !valid)
        return false;
    *lw_names_slot(arena, &as->pass.macros, lw_as_capitals(arena, macro->name)) = macro;
    return true;
}

bool lw_as_call(struct lw_assembler *as, const struct lw_as_macro *macro) {
    size_t count = macro->parameters.count;
    struct lw_text *arguments =
        lw_duplicate(lw_as_pass_arena(as), macro->defaults.items, count, sizeof *arguments);
    bool more = !lw_as_at_end(as);
    for (size_t i = 0; more; i++, more = lw_as_accept(as, ',')) {
        if (i == count)
            return lw_as_error(as, lw_as_skip_blanks(as->at), "the macro '%s' takes %zu argument%s",
                               lw_as_shown(as, macro->name), count, count == 1 ? "" : "s");
        const char *start = lw_as_skip_blanks(as->at);
        struct lw_text argument = lw_as_argument(as);
        if (macro->takes_rest && i + 1 == count) {
            as->at = as->line.text + as->line.size;
            argument = trimmed(start, as->at);
        }
        if (as->at > start)
            arguments[i] = argument;
    }
    return lw_as_push_frame(as, (struct lw_as_frame){.lines = macro->body,
                                                     .macro = macro,
                                                     .call = lw_as_position(as, as->statement),
                                                     .parameters = macro->parameters,
                                                     .arguments = arguments,
                                                     .rounds = 1});
}

static bool exit_macro(struct lw_assembler *as, int variant LW_UNUSED) {
    size_t depth = as->pass.frames.count;
    while (depth && !as->pass.frames.items[depth - 1].macro)
        depth--;
    if (!depth)
        return lw_as_error(as, as->statement, "this .exitm is not in a macro");
    while (as->pass.frames.count >= depth)
        lw_as_pop_frame(as);
    return true;
}

/* ---- Repetitions ---- */

static bool read_count(struct lw_assembler *as, struct lw_as_frame *frame) {
    const char *at = lw_as_skip_blanks(as->at);
    if (!lw_as_settled_number(as, &frame->rounds))
        return false;
    if (frame->rounds > INT64_MAX)
        return lw_as_error(as, at, "the count %s is negative",
                           lw_as_number_text(as, frame->rounds));
    if (!lw_as_accept(as, ','))
        return true;
    at = lw_as_skip_blanks(as->at);
    struct lw_text name;
    if (!lw_as_name(as, &name))
        return false;
    frame->counter = lw_as_symbol(as, name);
    return lw_as_define(as, frame->counter, at, &(struct lw_as_value){0}, true);
}

static bool read_items(struct lw_assembler *as, struct lw_as_frame *frame) {
    struct lw_as_texts items = {0};
    if (!read_parameter(as, &frame->parameters))
        return false;
    while (lw_as_accept(as, ',') && (items.count || !lw_as_at_end(as))) {
        struct lw_text item = lw_as_argument(as);
        LW_PUSH(lw_as_pass_arena(as), &items, item);
    }
    frame->arguments = items.items;
    frame->rounds = items.count;
    return true;
}

static bool repeat(struct lw_assembler *as, int has_items) {
    struct lw_as_frame frame = {0};
    bool valid =
        (has_items ? read_items(as, &frame) : read_count(as, &frame)) && lw_as_expect_end(as);
    struct lw_as_line heading = as->line;
    if (!read_body(as, REPETITION, &frame.lines) || !valid)
        return false;
    /* A limit is reported at the heading. */
    as->line = heading;
    as->at = heading.text + heading.size;
    return lw_as_push_frame(as, frame);
}

const struct lw_as_directive lw_as_macro_directives[] = {
    {".include", include, 0},         {".macro", define_macro, 0},
    {".endm", stray_end, MACRO},      {".exitm", exit_macro, 0},
    {".rept", repeat, false},         {".irp", repeat, true},
    {".endr", stray_end, REPETITION}, {0}};
