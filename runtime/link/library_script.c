#include "link/library_script.h"

#include "base/spelling.h"

#include <ctype.h>

/* A token's kind is one of these, or its own character if it is punctuation. */
enum { END = 0, WORD = 'w', BAD = '!' };

static const char punctuation[] = "(){}";
static const char word_ends[] = "(){},;\" \t\n\f\v";

struct parser {
    struct lw_context *context;
    struct lw_library_script *script;
    struct lw_position next;
    char kind;
    struct lw_script_word token;
};

/* Commas and semicolons separate no more than white space does. */
static bool skip_blanks(struct parser *parser) {
    const char *text = parser->next.source->text.data;
    for (;;) {
        parser->next.offset += strspn(text + parser->next.offset, " \t\n\f\v,;");
        const char *here = text + parser->next.offset;
        if (here[0] != '/' || here[1] != '*')
            return true;
        const char *end = strstr(here + 2, "*/");
        if (!end)
            return lw_error_at(parser->context, parser->next, "this comment is never closed");
        parser->next.offset = (size_t)(end + 2 - text);
    }
}

static char scan(struct parser *parser) {
    if (!skip_blanks(parser))
        return BAD;
    const char *here = parser->next.source->text.data + parser->next.offset;
    parser->token.position = parser->next;
    if (!*here)
        return END;
    bool quoted = *here == '"';
    bool punctuates = strchr(punctuation, *here) != NULL;
    struct lw_text word = {here, punctuates ? 1 : strcspn(here, word_ends)};
    if (quoted)
        word = (struct lw_text){here + 1, strcspn(here + 1, "\"\n")};
    if (quoted && word.data[word.size] != '"') {
        lw_error_at(parser->context, parser->next, "this quotation mark is never closed");
        return BAD;
    }
    parser->next.offset += word.size + (quoted ? 2 : 0);
    parser->token.text = lw_string(&parser->context->arena, word);
    return (char)(punctuates ? *here : WORD);
}

static char advance(struct parser *parser) {
    parser->kind = scan(parser);
    return parser->kind;
}

static bool unexpected(struct parser *parser, const char *wanted) {
    if (parser->kind == BAD)
        return false;
    struct lw_position position = parser->token.position;
    if (parser->kind != END)
        return lw_error_at(parser->context, position, "expected %s, not '%s'", wanted,
                           parser->token.text);
    position.offset--;
    return lw_error_at(parser->context, position, "expected %s before the end of the file", wanted);
}

static bool read_files(struct parser *parser, bool nested) {
    if (advance(parser) != '(')
        return unexpected(parser, "'('");
    while (advance(parser) == WORD) {
        if (nested || strcmp(parser->token.text, "AS_NEEDED") != 0)
            LW_PUSH(&parser->context->arena, &parser->script->files, parser->token);
        else if (!read_files(parser, true))
            return false;
    }
    return parser->kind == ')' || unexpected(parser, "a file name or ')'");
}

/* Of three names, the other two are for a byte order chosen on the command line. */
static bool read_format(struct parser *parser) {
    if (advance(parser) != '(')
        return unexpected(parser, "'('");
    if (advance(parser) != WORD)
        return unexpected(parser, "the name of a format");
    parser->script->format = parser->token;
    while (parser->kind == WORD)
        advance(parser);
    return parser->kind == ')' || unexpected(parser, "')'");
}

static bool read_command(struct parser *parser) {
    struct lw_spelling spelling = {.wanted = lw_text_of(parser->token.text)};
    static const char *const commands[] = {"INPUT", "GROUP", "OUTPUT_FORMAT"};
    for (size_t i = 0; i < LW_COUNT(commands); i++) {
        if (lw_text_is(spelling.wanted, commands[i]))
            return i + 1 == LW_COUNT(commands) ? read_format(parser) : read_files(parser, false);
        lw_spelling_offer(&spelling, lw_text_of(commands[i]));
    }
    return lw_error_at(parser->context, parser->token.position,
                       "'%s' is not supported: a script may hold only INPUT, GROUP and "
                       "OUTPUT_FORMAT%s",
                       parser->token.text, lw_spelling_hint(&parser->context->arena, &spelling));
}

bool lw_read_library_script(struct lw_context *context, const char *path, struct lw_bytes bytes,
                            struct lw_library_script *script) {
    *script = (struct lw_library_script){0};
    struct parser parser = {.context = context, .script = script};
    parser.next.source = lw_source_decode(context, path, bytes);
    if (!parser.next.source)
        return false;
    while (advance(&parser) == WORD)
        if (!read_command(&parser))
            return false;
    return parser.kind == END || unexpected(&parser, "a command");
}

static bool starts_with_command(struct parser *parser) {
    if (advance(parser) != WORD)
        return parser->kind == END && strchr(parser->next.source->text.data, '*');
    for (const char *letter = parser->token.text; *letter; letter++)
        if (!isalpha((unsigned char)*letter) && *letter != '_')
            return false;
    return advance(parser) == '(' || parser->kind == '{';
}

bool lw_is_library_script(struct lw_bytes bytes) {
    struct lw_context quiet = {.program = ""};
    struct parser parser = {.context = &quiet};
    parser.next.source = lw_source_decode(&quiet, "", bytes);
    bool is_script = parser.next.source && starts_with_command(&parser);
    lw_context_free(&quiet);
    return is_script;
}
