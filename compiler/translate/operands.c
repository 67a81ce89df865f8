/* Names and literals, as the grammar finds them. */
#include "compiler/translate/reader.h"
#include "compiler/translate/syntax.h"
#include "object/target.h"

#include <ctype.h>
#include <inttypes.h>

enum { MOST_QUALIFIERS = 50 };

struct expression *cobol_name(struct parser *parser, const struct token *token) {
    struct expression *name = cobol_leaf(parser->compiler, EXPRESSION_NAME, token->place);
    name->text = token->text;
    return name;
}

struct expression *cobol_qualify(struct parser *parser, struct expression *name,
                                 const struct token *qualifier) {
    struct expression *last = name;
    size_t count = 0;
    for (; last->qualifier; last = last->qualifier)
        count++;
    if (count < MOST_QUALIFIERS)
        last->qualifier = cobol_name(parser, qualifier);
    else
        cobol_error(parser->compiler, name->place, "a name has at most %d qualifiers",
                    MOST_QUALIFIERS);
    return name;
}

/* Subscripts count towards the depth of an expression too. */
static struct expression *deepen(struct parser *parser, struct expression *name,
                                 struct expression *inner) {
    struct expression *whole = cobol_combine(parser->compiler, EXPRESSION_PHRASE, inner, NULL);
    if (whole->depth > name->depth)
        name->depth = whole->depth;
    return whole->failed ? whole : inner;
}

struct expression *cobol_subscripted(struct parser *parser, struct expression *name,
                                     struct expressions subscripts) {
    for (size_t i = 0; i < subscripts.count; i++)
        subscripts.items[i] = deepen(parser, name, subscripts.items[i]);
    name->parts = subscripts;
    return name;
}

struct expression *cobol_part(struct parser *parser, struct expression *name,
                              struct expression *start, struct expression *size) {
    cobol_later(parser->compiler, start->place, "reference modification");
    name->left = deepen(parser, name, start);
    name->right = size ? deepen(parser, name, size) : NULL;
    return name;
}

struct expression *cobol_number(struct parser *parser, const struct token *token) {
    struct compiler *compiler = parser->compiler;
    struct expression *number = cobol_leaf(compiler, EXPRESSION_NUMBER, token->place);
    bool after_point = false;
    number->text = token->text;
    for (const char *at = token->text.data; *at && number->digits <= MOST_DIGITS; at++) {
        if (isdigit((unsigned char)*at)) {
            number->magnitude = number->magnitude * 10 + (uint64_t)(*at - '0');
            number->digits++;
            number->scale += after_point;
        }
        after_point |= *at == '.' || *at == ',';
    }
    number->negative = token->text.data[0] == '-' && number->magnitude;
    if (number->digits > MOST_DIGITS) {
        cobol_error(compiler, token->place, "a number has at most %d digits", MOST_DIGITS);
        return cobol_integer(compiler, token->place, 1);
    }
    if (number->digits > WORD_DIGITS)
        cobol_later(compiler, token->place, "a number of more than ten digits");
    return number;
}

struct expression *cobol_text(struct parser *parser, const struct token *token) {
    struct compiler *compiler = parser->compiler;
    struct expression *text = cobol_leaf(compiler, EXPRESSION_TEXT, token->place);
    char *codes = lw_allocate(compiler->arena, token->text.size + 1, 1);
    size_t count = 0;
    if (!token->text.size)
        cobol_error(compiler, token->place, "a literal needs at least one character");
    for (struct lw_text rest = token->text; rest.size;) {
        struct lw_text at = rest;
        uint64_t code = 0;
        if (!lw_charset_take(mobidic_target.charset, &rest, &code)) {
            cobol_error(compiler, token->place, "this literal has %s, which Fieldata lacks",
                        cobol_character_name(compiler, lw_take_utf8(&at)));
            break;
        }
        codes[count++] = (char)code;
    }
    text->text = token->text;
    text->codes = (struct lw_text){codes, count ? count : 1};
    return text;
}

struct expression *cobol_procedure_name(struct parser *parser, struct expression *name) {
    name->kind = EXPRESSION_PROCEDURE;
    name->procedure = parser->section_now;
    name->variant = parser->in_declaratives;
    LW_PUSH(parser->compiler->arena, &parser->compiler->procedure_names, name);
    return name;
}

struct expression *cobol_formula(struct parser *parser, enum expression_kind kind,
                                 struct expression *left, const struct token *sign,
                                 struct expression *right) {
    cobol_later(parser->compiler, sign->place, "a formula");
    return cobol_combine(parser->compiler, kind, left, right);
}

struct expression *cobol_variant(struct expression *expression, unsigned variant) {
    expression->variant = variant;
    return expression;
}

struct expression *cobol_phrase(struct parser *parser, struct place place, size_t count,
                                struct expression *const *parts) {
    struct expression *phrase = cobol_leaf(parser->compiler, EXPRESSION_PHRASE, place);
    for (size_t i = 0; i < count; i++)
        LW_PUSH(parser->compiler->arena, &phrase->parts, parts[i]);
    return phrase;
}

uint32_t cobol_count(struct parser *parser, const struct token *token, uint32_t least,
                     uint32_t most) {
    uint64_t value = 0;
    if (lw_parse_digits(token->text, 10, &value) && value >= least && value <= most)
        return (uint32_t)value;
    cobol_error(parser->compiler, token->place,
                "%s is not a whole number from %" PRIu32 " to %" PRIu32, token->text.data, least,
                most);
    return least;
}

void cobol_expect_word(struct parser *parser, const struct token *token, const char *word) {
    if (!lw_text_is(token->text, word))
        cobol_error(parser->compiler, token->place, "'%s' is not supported here, only %s",
                    token->text.data, word);
}
