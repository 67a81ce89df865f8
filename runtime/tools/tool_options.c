#include "tools/tool_options.h"

#include <inttypes.h>

enum { HELP_COLUMN = 32, SHORTEST_ABBREVIATION = 4 };

const struct lw_option lw_common_options[] = {
    {LW_OPTION_TARGET, "-t, --target", "TARGET", "work for TARGET (default: as the input tells)"},
    {LW_OPTION_LIST_TARGETS, "--list-targets", NULL, "list the targets and stop"},
    {LW_OPTION_VERSION, "--version", NULL, "show the version and stop"},
    {LW_OPTION_HELP, "--help", NULL, "show this text and stop"},
    {0},
};

/* Walks over every spelling of a tool's options, and then of the common ones. */
struct cursor {
    const struct lw_option *option;
    bool in_common;
    struct lw_text spelling;
};

static bool advance(struct cursor *cursor) {
    const char *rest = cursor->option->spellings;
    if (cursor->spelling.data) {
        rest = cursor->spelling.data + cursor->spelling.size;
        rest = *rest ? rest + strlen(", ") : (++cursor->option)->spellings;
    }
    if (!rest && !cursor->in_common) {
        *cursor = (struct cursor){.option = lw_common_options, .in_common = true};
        rest = cursor->option->spellings;
    }
    if (!rest)
        return false;
    cursor->spelling = (struct lw_text){rest, strcspn(rest, ",")};
    return true;
}

static struct lw_text without_dashes(struct lw_text option) {
    size_t dashes = lw_text_starts(option, LW_TEXT("--")) ? 2 : 1;
    return (struct lw_text){option.data + dashes, option.size - dashes};
}

static const struct lw_option *find(const struct lw_option *table, struct lw_text name) {
    for (struct cursor cursor = {.option = table}; advance(&cursor);)
        if (lw_text_equal(without_dashes(cursor.spelling), name))
            return cursor.option;
    return NULL;
}

const struct lw_option *lw_find_option(const struct lw_option *table, struct lw_text spelling) {
    return find(table, without_dashes(spelling));
}

bool lw_take_word(const char **rest, struct lw_text *word) {
    if (!*rest)
        return false;
    *rest += strspn(*rest, " ");
    *word = (struct lw_text){*rest, strcspn(*rest, " ")};
    *rest += word->size;
    return word->size > 0;
}

void lw_warn_of_option(struct lw_context *context, const char *format, ...) {
    bool fatal = context->fatal_warnings;
    va_list arguments;
    va_start(arguments, format);
    context->fatal_warnings = false;
    lw_report(context, LW_WARNING, NULL, lw_format_list(&context->arena, format, arguments));
    context->fatal_warnings = fatal;
    va_end(arguments);
}

bool lw_report_unknown_option(struct lw_context *context, const char *option,
                              const struct lw_spelling *spelling) {
    struct lw_arena *arena = &context->arena;
    return lw_error(context, NULL, "unknown option '%s'%s", lw_printable(arena, lw_text_of(option)),
                    spelling->best.size ? lw_spelling_hint(arena, spelling)
                                        : "; --help lists the options");
}

static struct lw_argument refuse_unknown(const struct lw_arguments *arguments, const char *word) {
    struct lw_spelling spelling = {.wanted = {word, strcspn(word, "=")}};
    for (struct cursor cursor = {.option = arguments->table}; advance(&cursor);)
        if (cursor.spelling.size > 2)
            lw_spelling_offer(&spelling, cursor.spelling);
    if (arguments->explain)
        arguments->explain(arguments->context, word, &spelling);
    else
        lw_report_unknown_option(arguments->context, word, &spelling);
    return (struct lw_argument){.code = LW_ARGUMENT_BAD};
}

static bool needs_value(const struct lw_option *option) {
    return option->value && !lw_text_starts(lw_text_of(option->value), LW_TEXT("[="));
}

/* `joined` is the value if it was in the option's own word. */
static struct lw_argument take(struct lw_arguments *arguments, const struct lw_option *option,
                               struct lw_text typed, const char *joined) {
    struct lw_context *context = arguments->context;
    struct lw_argument argument = {option->code, lw_string(&context->arena, typed), joined};
    if (needs_value(option) && !joined && arguments->next < arguments->words.count)
        argument.value = arguments->words.items[arguments->next++];
    if (needs_value(option) && (!argument.value || !argument.value[0]))
        lw_error(context, NULL, "%s needs a value (%s)", argument.name, option->value);
    else if (!option->value && joined)
        lw_error(context, NULL, "%s takes no value", argument.name);
    else
        return argument;
    return (struct lw_argument){.code = LW_ARGUMENT_BAD};
}

/* The long option that `name` is, or else one that it is the start of; or an empty text. */
static struct lw_text completion_of(const struct lw_arguments *arguments, struct lw_text name) {
    struct lw_text found = {0};
    struct lw_text word;
    for (const char *rest = arguments->foreign; lw_take_word(&rest, &word);)
        if (lw_text_starts(word, name) && (!found.size || word.size == name.size))
            found = word;
    for (struct cursor cursor = {.option = arguments->table}; !found.size && advance(&cursor);)
        if (lw_text_starts(without_dashes(cursor.spelling), name))
            found = without_dashes(cursor.spelling);
    return found;
}

/* GNU ld wants two dashes for these, and takes "-output" to name the file "utput". */
static bool needs_two_dashes(struct lw_text name) {
    return lw_text_is(name, "output") || lw_text_is(name, "oformat") || lw_text_is(name, "omagic");
}

/* "-emain" is -e with a value, but "-emit-relocs" and its abbreviation "-emit-rel" are not. What
 * could be either is taken as the letter, with a warning. Whatever follows -l is a value. */
static struct lw_argument read_letter(struct lw_arguments *arguments, const char *word,
                                      struct lw_text name) {
    const struct lw_option *letter = find(arguments->table, (struct lw_text){word + 1, 1});
    if (!letter || (!letter->value && word[2]))
        return refuse_unknown(arguments, word);
    struct lw_text meant = name.size >= SHORTEST_ABBREVIATION && word[1] != 'l'
                               ? completion_of(arguments, name)
                               : (struct lw_text){0};
    if (meant.size && !needs_two_dashes(name) &&
        (meant.size == name.size || memchr(name.data, '-', name.size)))
        return refuse_unknown(arguments, word);
    if (meant.size) {
        struct lw_arena *arena = &arguments->context->arena;
        lw_warn_of_option(arguments->context, "'%s' is read as '-%c %s', not as --%s",
                          lw_printable(arena, lw_text_of(word)), word[1],
                          lw_printable(arena, lw_text_of(word + 2)), lw_string(arena, meant));
    }
    return take(arguments, letter, (struct lw_text){word, 2}, word[2] ? word + 2 : NULL);
}

static struct lw_argument read_option(struct lw_arguments *arguments, const char *word) {
    bool one_dash = word[1] != '-';
    struct lw_text typed = {word, strcspn(word, "=")};
    struct lw_text name = without_dashes(typed);
    if (name.size > 1 && !(one_dash && needs_two_dashes(name))) {
        struct lw_arena *arena = &arguments->context->arena;
        const struct lw_option *option = find(arguments->table, name);
        if (option)
            return take(arguments, option, typed, word[typed.size] ? word + typed.size + 1 : NULL);
        const char *full = one_dash ? lw_format(arena, "-%s", word) : word;
        if (arguments->claims && arguments->claims(full))
            return (struct lw_argument){LW_ARGUMENT_CLAIMED, lw_string(arena, typed), full};
    }
    return one_dash ? read_letter(arguments, word, name) : refuse_unknown(arguments, word);
}

struct lw_argument lw_next_argument(struct lw_arguments *arguments) {
    while (arguments->next < arguments->words.count) {
        const char *word = arguments->words.items[arguments->next++];
        if (arguments->only_operands || word[0] != '-' || !word[1])
            return (struct lw_argument){.code = LW_ARGUMENT_OPERAND, .value = word};
        if (strcmp(word, "--") != 0)
            return read_option(arguments, word);
        arguments->only_operands = true;
    }
    return (struct lw_argument){.code = LW_ARGUMENT_END};
}

bool lw_argument_number(struct lw_context *context, struct lw_argument argument, uint64_t least,
                        uint64_t most, uint64_t *number) {
    struct lw_text text = lw_text_of(argument.value);
    const char *shown = lw_printable(&context->arena, text);
    if (!lw_parse_number(text, number))
        return lw_error(context, NULL,
                        "%s: '%s' is not a number; write it in decimal, 0x hex or 0o octal",
                        argument.name, shown);
    if (*number < least || *number > most)
        return lw_error(context, NULL, "%s: %s is out of range; allowed %" PRIu64 "..%" PRIu64,
                        argument.name, shown, least, most);
    return true;
}

void lw_print_options(FILE *stream, const struct lw_option *table) {
    for (const struct lw_option *option = table; option->spellings; option++) {
        if (!option->help)
            continue;
        int width = fprintf(stream, "  %s%s%s", option->spellings, needs_value(option) ? " " : "",
                            option->value ? option->value : "");
        if (width + 2 > HELP_COLUMN) {
            (void)fputc('\n', stream);
            width = 0;
        }
        (void)fprintf(stream, "%*s%s\n", HELP_COLUMN - width, "", option->help);
    }
}
