#include "tools/tool_options.h"

#include <inttypes.h>

enum { HELP_COLUMN = 32 };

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

static struct lw_argument read_option(struct lw_arguments *arguments, const char *word) {
    bool one_dash = word[1] != '-';
    struct lw_text typed = {word, strcspn(word, "=")};
    struct lw_text name = without_dashes(typed);
    /* As in GNU ld, "-output" names the file "utput". */
    bool may_be_long = name.size > 1 && !(one_dash && word[1] == 'o');
    if (may_be_long) {
        const struct lw_option *option = find(arguments->table, name);
        if (option)
            return take(arguments, option, typed, word[typed.size] ? word + typed.size + 1 : NULL);
        const char *full = one_dash ? lw_format(&arguments->context->arena, "-%s", word) : word;
        if (arguments->claims && arguments->claims(full))
            return (struct lw_argument){.code = LW_ARGUMENT_CLAIMED, .name = word, .value = full};
    }
    const struct lw_option *letter =
        one_dash ? find(arguments->table, (struct lw_text){word + 1, 1}) : NULL;
    if (letter && (letter->value || !word[2]))
        return take(arguments, letter, (struct lw_text){word, 2}, word[2] ? word + 2 : NULL);
    return refuse_unknown(arguments, word);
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
