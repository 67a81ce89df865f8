#include "gen/code.h"

#include <ctype.h>
#include <inttypes.h>

enum { INDENT = 4 };

static void append(struct code *code, const char *text, size_t size) {
    if (!size)
        return;
    LW_RESERVE(code->arena, &code->text, code->text.count + size);
    memcpy(code->text.items + code->text.count, text, size);
    code->text.count += size;
}

void emit(struct code *code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *line = lw_format_list(code->arena, format, arguments);
    va_end(arguments);
    size_t size = strlen(line);
    if (line[0] == '}' && code->depth)
        code->depth--;
    for (unsigned i = 0; i < code->depth * INDENT; i++)
        append(code, " ", 1);
    append(code, line, size);
    append(code, "\n", 1);
    if (size && line[size - 1] == '{')
        code->depth++;
}

void emit_blank(struct code *code) {
    append(code, "\n", 1);
}

void append_code(struct code *code, const struct code *more) {
    append(code, more->text.items, more->text.count);
}

/* A question mark is escaped so that no trigraph can form. */
const char *c_string(struct lw_arena *arena, const char *text) {
    if (!text)
        return "NULL";
    struct code string = {.arena = arena};
    append(&string, "\"", 1);
    for (; *text; text++) {
        unsigned char byte = (unsigned char)*text;
        if (byte == '"' || byte == '\\' || byte == '?')
            append(&string, "\\", 1);
        if (byte >= 0x20 && byte < 0x7f)
            append(&string, text, 1);
        else
            append(&string, lw_format(arena, "\\%03o", byte), 4);
    }
    append(&string, "\"", sizeof "\"");
    return string.text.items;
}

const char *c_number(struct lw_arena *arena, uint64_t number) {
    if (number < 256)
        return lw_format(arena, "UINT64_C(%" PRIu64 ")", number);
    return lw_format(arena, "UINT64_C(0x%" PRIx64 ")", number);
}

static bool is_reserved(const char *name) {
    static const char words[] =
        " alignas alignof arguments asm at auto bit bool break case cells char const constexpr"
        " continue default do double else encoding enum errno extern false float for form from"
        " given goto if inline int linux long nullptr outer previous record register restrict"
        " return run short signed site sizeof start state static static_assert stderr stdin stdout"
        " strict struct switch taken thread_local true typedef typeof union unix unsigned void"
        " volatile while ";
    size_t size = strlen(name);
    for (const char *found = words; (found = strstr(found + 1, name));)
        if (found[-1] == ' ' && found[size] == ' ')
            return true;
    return false;
}

const char *c_name(struct lw_arena *arena, const char *name) {
    size_t size = strlen(name);
    bool may_be_macro = name[0] == '_' || (size > 2 && isupper((unsigned char)name[0]));
    bool may_be_type = size > 2 && strcmp(name + size - 2, "_t") == 0;
    if (name[0] == '_')
        return lw_format(arena, "v%s_", name);
    if (may_be_macro || may_be_type || is_reserved(name) || name[size - 1] == '_' ||
        strncmp(name, "lw_", 3) == 0 || strstr(name, "__"))
        return lw_format(arena, "%s_", name);
    return name;
}

const char *c_word(struct lw_arena *arena, const char *text) {
    char *word = lw_string(arena, lw_text_of(text));
    for (char *letter = word; *letter; letter++)
        if ((unsigned char)*letter >= 0x80 || !isalnum((unsigned char)*letter))
            *letter = '_';
    return word;
}

const char *file_word(struct lw_arena *arena, const char *text, bool keeps_spaces) {
    char *word = lw_string(arena, lw_text_of(text));
    for (char *letter = word; *letter; letter++) {
        bool is_safe = (unsigned char)*letter >= 0x80 || isalnum((unsigned char)*letter) ||
                       strchr("_.+,", *letter) ||
                       (letter != word && (*letter == '-' || (*letter == ' ' && keeps_spaces)));
        if (!is_safe)
            *letter = '_';
    }
    return word;
}

const char *c_member(struct lw_arena *arena, const char *pointer, const char *member) {
    if (pointer[0] == '&')
        return lw_format(arena, "%s.%s", pointer + 1, member);
    return lw_format(arena, "%s->%s", pointer, member);
}

const char *c_bare(struct lw_arena *arena, const char *expression) {
    size_t size = strlen(expression);
    unsigned depth = 0;
    bool quoted = false;
    for (size_t i = 0; i < size; i++) {
        char next = expression[i];
        i += quoted && next == '\\';
        quoted ^= next == '"';
        depth += !quoted && next == '(';
        depth -= !quoted && next == ')';
        if (depth == 0)
            return i + 1 == size && size > 2 && expression[0] == '('
                       ? lw_string(arena, (struct lw_text){expression + 1, size - 2})
                       : expression;
    }
    return expression;
}
