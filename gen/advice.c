/* Guesses what the writer of a syntax error meant, from the text around it. */
#include "base/spelling.h"
#include "gen/syntax.h"

#include <ctype.h>

/* What other languages teach. `before` is how much of `text` the parser has already taken. */
static const struct habit {
    const char *text;
    size_t before;
    const char *advice;
} habits[] = {
    {"//", 0, "a comment starts with '#'"},
    {"//", 1, "a comment starts with '#'"},
    {"/*", 0, "a comment starts with '#'"},
    {"/*", 1, "a comment starts with '#'"},
    {";", 0, "a statement or a field needs nothing to end it"},
    {"&&", 1, "write 'and'"},
    {"||", 1, "write 'or'"},
    {"!", 0, "write 'not'"},
    {"not in", 0, "write 'not x in [...]'"},
    {"'", 0, "text is \"in double quotes\", and code(\"A\") is a character's code"},
    {":", 0, "a value is given with '='"},
    {"==", 0, "a value is given with '='"},
    {"=", 0, "a field's size follows ':', and '==' compares"},
    {"signed", 0, "it comes before the size, as in 'signed 12'"},
    {"unsigned ", 9, "a field is unsigned unless it says 'signed'"},
};

static struct lw_text word_at(struct lw_text text, size_t start) {
    size_t end = start;
    while (end < text.size && (isalnum((unsigned char)text.data[end]) || text.data[end] == '_'))
        end++;
    return (struct lw_text){text.data + start, end - start};
}

static bool is_used_as_name(struct lw_text text, size_t end) {
    while (end < text.size && text.data[end] == ' ')
        end++;
    return end < text.size && (text.data[end] == '=' || text.data[end] == ':');
}

/* Declarations start in the first column, and little else does. */
static const char *advise_on_declaration(const struct parsing *parsing, size_t offset) {
    struct lw_arena *arena = &parsing->context->arena;
    struct lw_text text = parsing->source->text;
    size_t start = offset;
    while (start && text.data[start - 1] != '\n')
        start--;
    struct lw_spelling spelling = {.wanted = word_at(text, start)};
    bool is_known = false;
    for (size_t i = 0; declaration_word(i); i++) {
        is_known |= lw_text_equal(spelling.wanted, lw_text_of(declaration_word(i)));
        lw_spelling_offer(&spelling, lw_text_of(declaration_word(i)));
    }
    if (is_known && parsing->depth && offset <= start + spelling.wanted.size + 1)
        return "; is a '}' missing above?";
    if (is_known || parsing->depth || offset != start || !spelling.wanted.size)
        return "";
    return spelling.best.size ? lw_spelling_hint(arena, &spelling)
                              : "; a declaration starts with a word such as 'format' or 'function'";
}

const char *syntax_advice(const struct parsing *parsing, size_t offset) {
    struct lw_arena *arena = &parsing->context->arena;
    struct lw_text text = parsing->source->text;
    struct lw_text word = word_at(text, offset);
    if (is_reserved(lw_string(arena, word)) && is_used_as_name(text, offset + word.size))
        return "; this word cannot be a name, though a mnemonic may be \"in quotes\"";
    for (const struct habit *habit = habits; habit < habits + LW_COUNT(habits); habit++) {
        size_t start = offset - habit->before;
        if (habit->before <= offset &&
            lw_text_starts((struct lw_text){text.data + start, text.size - start},
                           lw_text_of(habit->text)))
            return lw_format(arena, "; %s", habit->advice);
    }
    return advise_on_declaration(parsing, offset);
}
