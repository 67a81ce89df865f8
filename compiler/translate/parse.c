/* Runs the parser, and words its complaints. */
#include "base/spelling.h"
#include "compiler/translate/parser.h"
#include "compiler/translate/reader.h"

enum { MOST_NAMED = 5 };

struct place cobol_last_place(const struct parser *parser) {
    const struct tokens *tokens = &parser->compiler->tokens;
    size_t count = parser->next_token < tokens->count ? parser->next_token : tokens->count;
    return count ? tokens->items[count - 1].place : (struct place){0};
}

static const char *spelling_of(struct lw_arena *arena, const char *symbol) {
    if (strcmp(symbol, "'.'") == 0)
        return "a period";
    char *text = lw_string(arena, lw_text_of(symbol));
    bool is_phrase = strstr(text, "SIZE_") || strstr(text, "AT_") || strstr(text, "NOT_") ||
                     strstr(text, "NEXT_");
    for (char *at = text; (at = strchr(at, '_'));)
        *at = is_phrase ? ' ' : '-';
    return text;
}

static bool expects(const char *const *expected, size_t count, const char *symbol) {
    for (size_t i = 0; i < count; i++)
        if (strcmp(expected[i], symbol) == 0)
            return true;
    return false;
}

static const char *listed(struct lw_arena *arena, const char *const *expected, size_t count) {
    const char *text = "; expected ";
    for (size_t i = 0; i < count; i++)
        text = lw_format(arena, "%s%s%s", text,
                         !i              ? ""
                         : i + 1 < count ? ", "
                                         : " or ",
                         spelling_of(arena, expected[i]));
    return text;
}

/* What is likely to have been forgotten, or NULL. */
static const char *omission(const struct token *token, const char *const *expected, size_t count) {
    bool continues_statement = token->kind == T_ELSE || token->kind == T_WHEN ||
                               token->kind == T_WHEN_OTHER ||
                               (token->word && lw_text_starts(token->text, LW_TEXT("END-")));
    if (continues_statement && expects(expected, count, "MOVE") && token[-1].kind == '.')
        return "; the period before it has ended its statement";
    if (token->kind == '.' && expects(expected, count, "END_PERFORM") &&
        expects(expected, count, "MOVE"))
        return "; is END-PERFORM missing before it?";
    if ((token->kind == '.' || token->word) && expects(expected, count, "')'"))
        return "; is a ')' missing before it?";
    if (token->kind == T_INTO && expects(expected, count, "DELIMITED"))
        return "; is DELIMITED BY missing before it?";
    if (cobol_is_verb(token) && expects(expected, count, "PROCEDURE") &&
        expects(expected, count, "a number"))
        return "; is PROCEDURE DIVISION missing before it?";
    return NULL;
}

static const char *advice(struct lw_arena *arena, const struct token *token,
                          const char *const *expected, size_t count) {
    struct lw_spelling spelling = {.wanted = token->text};
    for (size_t i = 0; token->kind == T_NAME && i < count; i++)
        lw_spelling_offer(&spelling, lw_text_of(spelling_of(arena, expected[i])));
    if (spelling.best.size)
        return lw_spelling_hint(arena, &spelling);
    if (count && count <= MOST_NAMED)
        return listed(arena, expected, count);
    const char *omitted = omission(token, expected, count);
    if (omitted)
        return omitted;
    if (expects(expected, count, "a literal") && !expects(expected, count, "'.'"))
        return "; expected a name or a literal";
    if (token->word && lw_text_is(token->text, token->word->text) &&
        expects(expected, count, "a name") && !expects(expected, count, "MOVE"))
        return "; it is a reserved word";
    if (token->in_area_a && expects(expected, count, "'.'"))
        return "; is a period missing before it?";
    if (expects(expected, count, "MOVE"))
        return "; expected a statement";
    return expects(expected, count, "PICTURE") ? "; expected a clause or a period" : "";
}

/* A misspelt verb reads as the name of a paragraph, until no period follows. */
static bool report_unknown_verb(struct parser *parser, const char *const *expected, size_t count) {
    const struct token *verb = &parser->compiler->tokens.items[parser->next_token - 2];
    if (count != 2 || !expects(expected, count, "SECTION") || !expects(expected, count, "'.'"))
        return false;
    struct lw_spelling spelling = {.wanted = verb->text};
    cobol_offer_verbs(&spelling);
    cobol_error(parser->compiler, verb->place, "'%s' is not a verb%s", verb->text.data,
                spelling.best.size ? lw_spelling_hint(parser->compiler->arena, &spelling)
                                   : ", and has no period to make it the name of a paragraph");
    return true;
}

void cobol_syntax_error(struct parser *parser, const char *const *expected, size_t count) {
    struct compiler *compiler = parser->compiler;
    struct lw_arena *arena = compiler->arena;
    struct place place = cobol_last_place(parser);
    if (parser->next_token > compiler->tokens.count) {
        cobol_error(compiler, place, "the program ends too soon%s",
                    expects(expected, count, "'.'")         ? "; expected a period"
                    : expects(expected, count, "PROCEDURE") ? "; expected PROCEDURE DIVISION"
                    : count && count <= MOST_NAMED          ? listed(arena, expected, count)
                                                            : "");
        return;
    }
    const struct token *token = &compiler->tokens.items[parser->next_token - 1];
    if (token->kind == T_UNSUPPORTED)
        cobol_unsupported(compiler, place, token->text.data);
    else if (parser->next_token < 2 || !report_unknown_verb(parser, expected, count))
        cobol_error(compiler, place, "unexpected %s%s",
                    token->kind == '.'      ? "period"
                    : token->kind == T_TEXT ? "literal"
                                            : lw_format(arena, "'%s'", token->text.data),
                    advice(arena, token, expected, count));
}

bool cobol_parse(struct compiler *compiler) {
    struct parser parser = {.compiler = compiler};
    parser.entry = &parser.stray;
    return cobol_yyparse(&parser) == 0;
}
