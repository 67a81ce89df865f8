/* Run 1.0 for phrases: leaves tokens that one of lookahead can parse. */
#include "compiler/translate/parser.h"
#include "compiler/translate/reader.h"

enum { LONGEST_PHRASE = 4 };

/* A phrase comes before any shorter one that it starts with. */
static const struct {
    int kinds[LONGEST_PHRASE];
    int whole;
    const char *text;
    bool is_later;
} phrases[] = {
    {{T_NOT, T_ON, T_SIZE, T_ERROR}, T_NOT_SIZE_ERROR, "NOT ON SIZE ERROR", true},
    {{T_NOT, T_SIZE, T_ERROR}, T_NOT_SIZE_ERROR, "NOT ON SIZE ERROR", true},
    {{T_ON, T_SIZE, T_ERROR}, T_SIZE_ERROR, "ON SIZE ERROR", false},
    {{T_SIZE, T_ERROR}, T_SIZE_ERROR, "SIZE ERROR", false},
    {{T_END, T_DECLARATIVES}, T_END_DECLARATIVES, "END DECLARATIVES", false},
    {{T_END, T_PROGRAM}, T_END_PROGRAM, "END PROGRAM", true},
    {{T_NOT, T_AT, T_END}, T_NOT_AT_END, "NOT AT END", true},
    {{T_NOT, T_END}, T_NOT_AT_END, "NOT AT END", true},
    {{T_AT, T_END}, T_AT_END, "AT END", false},
    {{T_END}, T_AT_END, "END", false},
    {{T_NOT, T_ON, T_OVERFLOW}, T_NOT_OVERFLOW, "NOT ON OVERFLOW", true},
    {{T_NOT, T_OVERFLOW}, T_NOT_OVERFLOW, "NOT ON OVERFLOW", true},
    {{T_ON, T_OVERFLOW}, T_OVERFLOW, "ON OVERFLOW", true},
    {{T_WHEN, T_OTHER}, T_WHEN_OTHER, "WHEN OTHER", true},
    {{T_NEXT, T_SENTENCE}, T_NEXT_SENTENCE, "NEXT SENTENCE", false},
    {{T_ZERO, T_SUPPRESS}, T_ZERO_SUPPRESS, "ZERO SUPPRESS", false},
    {{T_AT, T_UNSUPPORTED}, T_UNSUPPORTED, "AT END-OF-PAGE", false},
};

static int kind_at(const struct tokens *tokens, size_t index) {
    return index < tokens->count ? tokens->items[index].kind : 0;
}

/* ---- Reserved words that the program declares as names ---- */

static bool is_declared_at(const struct tokens *tokens, size_t index, bool in_procedures) {
    int before = kind_at(tokens, index - 1), after = kind_at(tokens, index + 1);
    /* GOBACK is a whole sentence, so it is a paragraph's name only if something leads there. */
    if (in_procedures && tokens->items[index].kind == T_GOBACK)
        return before == T_GO || before == T_TO || before == T_PERFORM || before == T_THRU;
    if (in_procedures)
        return before == '.' && (after == '.' || after == T_SECTION) &&
               tokens->items[index].in_area_a;
    return before == T_FD || (before == T_SELECT && after != T_NAME) ||
           (before == T_NUMBER && kind_at(tokens, index - 2) == '.');
}

static void free_declared_words(struct compiler *compiler) {
    struct tokens *tokens = &compiler->tokens;
    struct lw_names declared = {0};
    bool in_procedures = false;
    for (size_t i = 2; i < tokens->count; i++) {
        struct token *token = &tokens->items[i];
        in_procedures |= token->kind == T_PROCEDURE;
        if (token->word && (token->word->flags & WORD_MAY_BE_NAME) &&
            is_declared_at(tokens, i, in_procedures))
            *lw_names_slot(compiler->arena, &declared, token->text) = token;
    }
    for (size_t i = 0; declared.count && i < tokens->count; i++) {
        struct token *token = &tokens->items[i];
        if (token->word && lw_names_get(&declared, token->text)) {
            token->kind = T_NAME;
            token->word = NULL;
        }
    }
}

/* ---- Phrases ---- */

static size_t join_fixed_phrase(struct compiler *compiler, size_t index, struct token *token) {
    for (size_t p = 0; p < LW_COUNT(phrases); p++) {
        size_t size = 0;
        while (size < LONGEST_PHRASE && phrases[p].kinds[size] &&
               phrases[p].kinds[size] == kind_at(&compiler->tokens, index + size))
            size++;
        if (size < LONGEST_PHRASE && phrases[p].kinds[size])
            continue;
        token->kind = phrases[p].whole;
        token->text = lw_text_of(phrases[p].text);
        if (phrases[p].is_later)
            cobol_later(compiler, token->place, phrases[p].text);
        return size;
    }
    return 0;
}

static unsigned outcomes_of(const struct token *token) {
    switch (token->kind) {
    case T_RELATION_SIGN:
        return token->value;
    case T_GREATER:
    case T_EXCEEDS:
        return GREATER;
    case T_LESS:
        return LESS;
    case T_EQUAL:
        return EQUAL;
    case T_UNEQUAL:
        return LESS | GREATER;
    default:
        return 0;
    }
}

static size_t join_relation(struct compiler *compiler, size_t index, struct token *token) {
    const struct tokens *tokens = &compiler->tokens;
    bool negated = token->kind == T_NOT && index + 1 < tokens->count;
    const struct token *sign = &tokens->items[index + negated];
    unsigned outcomes = outcomes_of(sign);
    if (!outcomes)
        return 0;
    if (sign->kind == T_RELATION_SIGN)
        cobol_later(compiler, sign->place,
                    lw_format(compiler->arena, "the sign %s", sign->text.data));
    size_t end = index + negated + 1;
    end += kind_at(tokens, end) == T_THAN;
    if (outcomes != EQUAL && kind_at(tokens, end) == T_OR && kind_at(tokens, end + 1) == T_EQUAL) {
        cobol_later(compiler, tokens->items[end].place, "OR EQUAL");
        outcomes |= EQUAL;
        end += 2;
    }
    end += kind_at(tokens, end) == T_TO;
    token->kind = T_RELATION;
    token->value = negated ? outcomes ^ ALWAYS : outcomes;
    return end - index;
}

/* Whether the parenthesis starts a reference modification: a colon follows, at its own depth. */
static void mark_parts(struct compiler *compiler) {
    LW_VECTOR(struct token *) open = {0};
    for (size_t i = 0; i < compiler->tokens.count; i++) {
        struct token *token = &compiler->tokens.items[i];
        if (token->kind == '(')
            LW_PUSH(compiler->arena, &open, token);
        else if (token->kind == ':' && open.count)
            open.items[open.count - 1]->kind = T_PART;
        else if (token->kind == ')' && open.count)
            open.count--;
        else if (token->kind == '.')
            open.count = 0;
    }
}

static void drop_noise(struct tokens *tokens) {
    size_t count = 0;
    for (size_t i = 0; i < tokens->count; i++)
        if (tokens->items[i].kind != T_IS)
            tokens->items[count++] = tokens->items[i];
    tokens->count = count;
}

/* ID is no reserved word, since 1961 has VALUE OF ID. */
static void spell_out_id(struct compiler *compiler) {
    struct token *first = compiler->tokens.items;
    if (kind_at(&compiler->tokens, 1) != T_DIVISION || first->kind != T_NAME ||
        !lw_text_is(first->text, "ID"))
        return;
    first->kind = T_IDENTIFICATION;
    cobol_later(compiler, first->place, "ID DIVISION");
}

void cobol_join_phrases(struct compiler *compiler) {
    struct tokens *tokens = &compiler->tokens;
    size_t count = 0;
    spell_out_id(compiler);
    free_declared_words(compiler);
    drop_noise(tokens);
    mark_parts(compiler);
    for (size_t i = 0; i < tokens->count;) {
        struct token token = tokens->items[i];
        size_t size = join_relation(compiler, i, &token);
        if (!size && token.word)
            size = join_fixed_phrase(compiler, i, &token);
        if (!size && token.word && (token.word->flags & WORD_LATER))
            cobol_later(compiler, token.place, token.word->text);
        tokens->items[count++] = token;
        i += size ? size : 1;
    }
    tokens->count = count;
}
