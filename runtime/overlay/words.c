#include "overlay/words.h"

#include <inttypes.h>

enum { ESCAPE_SIZE = 4 };

static bool is_blank(char letter) {
    return letter == ' ' || letter == '\t' || letter == '\f' || letter == '\v';
}

static bool ends_line(char letter) {
    return letter == '\n' || letter == '#' || letter == '\0';
}

static bool refuse_here(const struct lw_word_reader *reader, const char *text) {
    return lw_error_at(reader->context, (struct lw_position){reader->source, reader->offset}, "%s",
                       text);
}

static bool take_quoted(struct lw_word_reader *reader, struct lw_word *word) {
    const char *text = reader->source->text.data;
    size_t size = strcspn(text + ++reader->offset, "\"\n");
    size_t end = reader->offset + size;
    char *letters = lw_allocate(&reader->context->arena, size + 1, 1);
    if (text[end] != '"')
        return lw_word_error(reader->context, *word, "this quotation mark has no partner");
    for (word->text = (struct lw_text){letters, 0}; reader->offset < end; word->text.size++) {
        const char *next = text + reader->offset;
        uint64_t code = (uint8_t)*next;
        if (code == '\\' && (end - reader->offset < ESCAPE_SIZE || next[1] != 'x' ||
                             !lw_parse_digits((struct lw_text){next + 2, 2}, 16, &code)))
            return refuse_here(reader, "a backslash must start \\xNN, with two hexadecimal digits");
        letters[word->text.size] = (char)code;
        reader->offset += *next == '\\' ? ESCAPE_SIZE : 1;
    }
    reader->offset++;
    return true;
}

static bool take_word(struct lw_word_reader *reader) {
    const char *text = reader->source->text.data;
    if (reader->count == LW_MOST_WORDS)
        return refuse_here(reader, "this line has too many words");
    struct lw_word *word = &reader->words[reader->count++];
    *word = (struct lw_word){.text.data = text + reader->offset,
                             .position = {reader->source, reader->offset},
                             .quoted = text[reader->offset] == '"'};
    if (word->quoted)
        return take_quoted(reader, word);
    for (; !is_blank(text[reader->offset]) && !ends_line(text[reader->offset]); reader->offset++)
        word->text.size++;
    return true;
}

bool lw_next_words(struct lw_word_reader *reader) {
    struct lw_text text = reader->source->text;
    while (reader->offset < text.size && reader->context->errors < LW_SHOWN_ERRORS) {
        bool sound = true;
        for (reader->count = 0; sound && !ends_line(text.data[reader->offset]);) {
            if (is_blank(text.data[reader->offset]))
                reader->offset++;
            else
                sound = take_word(reader);
        }
        reader->offset += strcspn(text.data + reader->offset, "\n") + 1;
        if (sound && reader->count)
            return true;
    }
    return false;
}

bool lw_is_keyword(struct lw_word word, const char *keyword) {
    return !word.quoted && lw_text_is_word(word.text, keyword);
}

bool lw_word_number(struct lw_context *context, struct lw_word word, const char *what,
                    uint64_t most, uint64_t *number) {
    return (lw_parse_number(word.text, number) && *number <= most) ||
           lw_word_error(context, word, "%s must be a number from 0 to %" PRIu64 ", not '%s'", what,
                         most, lw_printable(&context->arena, word.text));
}

bool lw_word_error(struct lw_context *context, struct lw_word word, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = lw_format_list(&context->arena, format, arguments);
    va_end(arguments);
    return word.position.source ? lw_error_at(context, word.position, "%s", text)
                                : lw_error(context, NULL, "%s", text);
}

static bool needs_escape(char letter) {
    return (uint8_t)letter < ' ' || (uint8_t)letter > '~' || letter == '"' || letter == '\\';
}

const char *lw_spell_word(struct lw_arena *arena, struct lw_text text, bool quoted) {
    for (size_t i = 0; i < text.size; i++)
        quoted |= needs_escape(text.data[i]) || is_blank(text.data[i]) || ends_line(text.data[i]);
    if (!quoted && text.size)
        return lw_string(arena, text);
    char *word = lw_allocate(arena, text.size + 1, ESCAPE_SIZE);
    char *next = word;
    *next++ = '"';
    for (size_t i = 0; i < text.size; i++) {
        if (needs_escape(text.data[i]))
            next += snprintf(next, ESCAPE_SIZE + 1, "\\x%02x", (uint8_t)text.data[i]);
        else
            *next++ = text.data[i];
    }
    *next = '"';
    return word;
}
