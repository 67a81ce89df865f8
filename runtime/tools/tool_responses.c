/* Response files: words separated by white space. Quotes of either kind keep white space in a word,
 * and a backslash takes the next character as it is. */
#include "base/source.h"
#include "tools/tool_options.h"

#include <ctype.h>

enum { DEEPEST_NESTING = 32, MOST_FILES = 2000, MOST_BYTES = 16 << 20 };

struct expansion {
    struct lw_context *context;
    struct lw_strings *words;
    size_t files, bytes; /* read so far */
};

static bool add_word(struct expansion *expansion, const char *word, unsigned depth);

/* Copies the word at `position` to `*store`, and moves both past it. */
static bool read_word(struct lw_context *context, struct lw_position *position, char **store) {
    struct lw_text text = position->source->text;
    struct lw_position opening = *position;
    char quote = 0;
    for (; position->offset < text.size; position->offset++) {
        char character = text.data[position->offset];
        if (character == '\\') {
            *(*store)++ = text.data[++position->offset];
        } else if (character == quote) {
            quote = 0;
        } else if (!quote && (character == '"' || character == '\'')) {
            quote = character;
            opening = *position;
        } else if (!quote && isspace((unsigned char)character)) {
            break;
        } else {
            *(*store)++ = character;
        }
    }
    *(*store)++ = '\0';
    return !quote || lw_error_at(context, opening, "this quotation mark is never closed");
}

static bool add_file(struct expansion *expansion, const char *path, unsigned depth) {
    struct lw_context *context = expansion->context;
    /* Only the user may name a pipe or terminal, which could keep the program waiting. */
    if (depth > 1 && lw_is_file(path) && !lw_is_ordinary_file(path))
        return lw_error(context, path, "a response file may name only ordinary files with '@'");
    if (depth > DEEPEST_NESTING)
        return lw_error(context, path,
                        "response files are nested more than %d deep; does this one name itself?",
                        DEEPEST_NESTING);
    const struct lw_source *source = lw_source_load(context, path);
    if (!source)
        return false;
    expansion->bytes += source->text.size;
    if (++expansion->files > MOST_FILES || expansion->bytes > MOST_BYTES)
        return lw_error(context, path,
                        "a command may read at most %d response files, of %d MiB in all",
                        MOST_FILES, MOST_BYTES >> 20);
    char *store = lw_allocate(&context->arena, source->text.size + 1, 1);
    for (struct lw_position position = {source, 0}; position.offset < source->text.size;) {
        const char *word = store;
        if (isspace((unsigned char)source->text.data[position.offset]))
            position.offset++;
        else if (!read_word(context, &position, &store) || !add_word(expansion, word, depth))
            return false;
    }
    return true;
}

static bool add_word(struct expansion *expansion, const char *word, unsigned depth) {
    if (word[0] == '@' && word[1])
        return add_file(expansion, word + 1, depth + 1);
    LW_PUSH(&expansion->context->arena, expansion->words, word);
    return true;
}

bool lw_expand_words(struct lw_context *context, char *const *given, size_t count,
                     struct lw_strings *words) {
    struct expansion expansion = {.context = context, .words = words};
    for (size_t i = 0; i < count; i++)
        if (!add_word(&expansion, given[i], 0))
            return false;
    return true;
}
