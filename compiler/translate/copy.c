/* COPY, as a statement and as 1961's clause. The clause takes the description that follows a level
 * number and name in the library, or that of an earlier item of the program. */
#include "compiler/translate/parser.h"
#include "compiler/translate/reader.h"

#include <ctype.h>

enum { MOST_COPY_DEPTH = 16, MOST_COPIES = 1000, MOST_REPLACEMENTS = 100 };
enum { MOST_COPIED_BYTES = 4 << 20 };

struct copy {
    struct reader *reader;
    struct compiler *compiler;
    struct token name, period;
    bool from_library;
    struct tokens replacements; /* in pairs */
};

/* ---- The statement ---- */

static bool next_is(struct copy *copy, int kind) {
    return cobol_next_token(copy->reader) && copy->reader->token.kind == kind;
}

static bool refuse(struct copy *copy, const char *expected) {
    struct token *token = &copy->reader->token;
    if (token->kind == T_PSEUDO_TEXT)
        cobol_unsupported(copy->compiler, token->place, "REPLACING with pseudo-text");
    else if (token->kind == T_OF)
        cobol_unsupported(copy->compiler, token->place, "COPY from a library that has a name");
    else
        cobol_error(copy->compiler, token->kind ? token->place : copy->name.place,
                    "COPY needs %s here", expected);
    while (token->kind && token->kind != '.')
        cobol_next_token(copy->reader);
    return false;
}

static bool is_replaceable(const struct token *token) {
    return token->word || token->kind == T_NAME || token->kind == T_NUMBER || token->kind == T_TEXT;
}

static bool read_replacements(struct copy *copy) {
    struct token *token = &copy->reader->token;
    while (!next_is(copy, '.')) {
        struct token old = *token;
        if (!is_replaceable(token) || copy->replacements.count == 2 * MOST_REPLACEMENTS)
            return refuse(copy, "a period, or one of up to 100 words or literals to replace");
        if (!next_is(copy, T_BY))
            return refuse(copy, "BY");
        if (!cobol_next_token(copy->reader) || !is_replaceable(token))
            return refuse(copy, "a word or a literal");
        LW_PUSH(copy->compiler->arena, &copy->replacements, old);
        LW_PUSH(copy->compiler->arena, &copy->replacements, *token);
    }
    return true;
}

static bool read_statement(struct copy *copy) {
    struct token *token = &copy->reader->token;
    copy->name = *token;
    if (!cobol_next_token(copy->reader) || !is_replaceable(token))
        return refuse(copy, "a name");
    copy->name = *token;
    copy->from_library = token->kind == T_TEXT;
    if (next_is(copy, T_FROM)) {
        if (!next_is(copy, T_NAME) || !lw_text_is(token->text, "LIBRARY"))
            return refuse(copy, "the word LIBRARY");
        copy->from_library = true;
        cobol_next_token(copy->reader);
    }
    if (token->kind == T_REPLACING && !read_replacements(copy))
        return false;
    copy->period = *token;
    return token->kind == '.' || refuse(copy, "a period");
}

/* ---- The library ---- */

static bool is_plain_name(struct lw_text name) {
    for (size_t i = 0; i < name.size; i++)
        if (!isalnum((unsigned char)name.data[i]) && !strchr("-_.", name.data[i]))
            return false;
    return name.size && name.data[0] != '.';
}

static const char *find_in(struct compiler *compiler, const char *folder, const char *name) {
    static const char *const extensions[] = {".cpy", ".CPY", "", ".cob", ".COB", ".cbl", ".CBL"};
    for (size_t i = 0; i < LW_COUNT(extensions); i++) {
        const char *path = lw_format(compiler->arena, "%s/%s%s", folder, name, extensions[i]);
        if (lw_is_ordinary_file(path))
            return path;
    }
    return NULL;
}

static const char *find_member(struct copy *copy) {
    struct compiler *compiler = copy->compiler;
    const struct lw_strings *folders = &compiler->options->copy_folders;
    const char *name = copy->name.text.data;
    if (!is_plain_name(copy->name.text)) {
        cobol_error(compiler, copy->name.place,
                    "COPY takes a plain file name, of letters, digits, '-', '_' and '.'; "
                    "give its folder with -I");
        return NULL;
    }
    char *small = lw_string(compiler->arena, copy->name.text);
    for (char *at = small; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    for (size_t i = 0; i < folders->count; i++) {
        const char *path = find_in(compiler, folders->items[i], name);
        path = path ? path : find_in(compiler, folders->items[i], small);
        if (path)
            return path;
    }
    cobol_error(compiler, copy->name.place,
                "there is no file '%s' or '%s.cpy' to copy, beside the source or in a folder of -I",
                name, small);
    return NULL;
}

static bool cut_short(struct copy *copy, const char *complaint, int limit) {
    copy->compiler->cut_short = true;
    return cobol_error(copy->compiler, copy->name.place, "%s %d", complaint, limit);
}

static bool read_member(struct copy *copy) {
    struct compiler *compiler = copy->compiler;
    if (copy->reader->depth == MOST_COPY_DEPTH)
        return cut_short(copy, "a file copies itself, or COPY is nested deeper than",
                         MOST_COPY_DEPTH);
    const char *path = find_member(copy);
    if (!path)
        return false;
    LW_PUSH(compiler->arena, &compiler->result->copied, path);
    const struct lw_source *source = lw_source_load(compiler->context, path);
    if (!source)
        return cobol_error(compiler, copy->name.place, "this file cannot be copied");
    copy->reader->reading->copied_bytes += source->text.size;
    if (copy->reader->reading->copied_bytes > MOST_COPIED_BYTES)
        return cut_short(copy, "the bytes of all copied files come to more than",
                         MOST_COPIED_BYTES);
    cobol_read_tokens(copy->reader->reading, source, copy->reader->depth + 1);
    return true;
}

/* ---- The clause ---- */

/* The level of the entry that starts at this token, 1 for an FD, or 0 if none does. */
static unsigned level_at(const struct tokens *tokens, size_t index, size_t first) {
    uint64_t level = 0;
    if (index + 1 >= tokens->count || (index > first && tokens->items[index - 1].kind != '.'))
        return 0;
    const struct token *token = &tokens->items[index];
    if (token->kind == T_NUMBER && lw_parse_digits(token->text, 10, &level))
        return level <= LEVEL_CONDITION ? (unsigned)level : 0;
    return token->kind == T_FD;
}

static bool is_subordinate(unsigned level, unsigned to) {
    return level == LEVEL_CONDITION || (level > to && level <= LAST_GROUP_LEVEL);
}

/* Appends the entry of that name that comes last before token `end`, and the entries under it. */
static bool repeat_entry(struct copy *copy, size_t end) {
    struct tokens *tokens = &copy->compiler->tokens;
    size_t start = end;
    unsigned level = 0;
    while (!level && start--)
        if (lw_text_equal(tokens->items[start + 1].text, copy->name.text))
            level = tokens->items[start].kind == T_FD ? 0 : level_at(tokens, start, 0);
    for (size_t i = start; level && i < end; i++) {
        if (i > start && tokens->items[i - 1].kind == '.' &&
            !is_subordinate(level_at(tokens, i, 0), level))
            break;
        struct token token = tokens->items[i];
        cobol_push_token(copy->compiler, token);
    }
    return level != 0;
}

/* The text from token `first` on starts with an entry. Its level and name give way to the two
 * tokens before it, and the levels under it move with them. */
static void merge_entry(struct compiler *compiler, size_t first) {
    struct tokens *tokens = &compiler->tokens;
    unsigned from = level_at(tokens, first, first), to = level_at(tokens, first - 2, 0);
    for (size_t i = first + 2; from != to && to <= LAST_GROUP_LEVEL && i < tokens->count; i++) {
        unsigned level = level_at(tokens, i, first);
        if (level > from && level <= LAST_GROUP_LEVEL)
            tokens->items[i].text = lw_text_of(lw_format(compiler->arena, "%u", level - from + to));
    }
    tokens->count -= 2;
    memmove(tokens->items + first, tokens->items + first + 2,
            (tokens->count - first) * sizeof *tokens->items);
}

static void replace(const struct copy *copy, struct token *token) {
    for (size_t i = 0; i < copy->replacements.count; i += 2) {
        const struct token *old = &copy->replacements.items[i];
        if (token->kind == old->kind && lw_text_equal(token->text, old->text)) {
            struct token replacement = old[1];
            replacement.place = token->place;
            replacement.in_area_a = token->in_area_a;
            *token = replacement;
            return;
        }
    }
}

void cobol_copy(struct reader *reader) {
    struct compiler *compiler = reader->reading->compiler;
    struct tokens *tokens = &compiler->tokens;
    struct copy copy = {.reader = reader, .compiler = compiler};
    size_t first = tokens->count;
    bool is_clause = !reader->reading->in_procedures && first > 2 && level_at(tokens, first - 2, 0);
    bool copied =
        read_statement(&copy) &&
        (++reader->reading->copies <= MOST_COPIES ||
         cut_short(&copy, "the number of COPY statements is more than", MOST_COPIES)) &&
        ((is_clause && !copy.from_library && repeat_entry(&copy, first - 2)) || read_member(&copy));
    /* Without the text, most of the errors that would follow are false. */
    compiler->cut_short |= !copied;
    for (size_t i = first; i < tokens->count; i++)
        replace(&copy, &tokens->items[i]);
    if (is_clause && level_at(tokens, first, first))
        merge_entry(compiler, first);
    if (copied && !reader->reading->in_procedures && cobol_recent_token(compiler, 0).kind != '.')
        cobol_push_token(compiler, copy.period);
}
