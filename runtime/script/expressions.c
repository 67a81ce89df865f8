/* Builds expressions for the parser: numbers, and the functions by their names. */
#include "base/spelling.h"
#include "script/reading.h"

#include <ctype.h>

static const struct expression *zero(struct reading *reading, struct lw_position position) {
    return READING_NEW(reading, struct expression, .position = position, .name = "0");
}

/* Takes the prefix or the last letter that tells the radix off the digits. */
static unsigned take_radix(struct lw_text *digits, bool scaled) {
    static const char letters[] = "hxobd";
    static const unsigned radixes[] = {16, 16, 8, 2, 10};
    bool starts_with_zero = digits->size > 1 && digits->data[0] == '0';
    int second = starts_with_zero ? tolower((unsigned char)digits->data[1]) : 0;
    size_t prefix = 0;
    if (digits->data[0] == '$')
        prefix = 1;
    else if (digits->size > 2 && (second == 'x' || second == 'o'))
        prefix = 2;
    if (prefix) {
        *digits = (struct lw_text){digits->data + prefix, digits->size - prefix};
        return second == 'o' ? 8 : 16;
    }
    const char *letter = strchr(letters, tolower((unsigned char)digits->data[digits->size - 1]));
    if (!letter || scaled || second == 'x')
        return starts_with_zero ? 8 : 10;
    digits->size--;
    return radixes[letter - letters];
}

const struct expression *lw_script_number(struct reading *reading, struct lw_script_word word) {
    struct lw_text digits = lw_text_of(word.text);
    int last = tolower((unsigned char)digits.data[digits.size - 1]);
    unsigned shift = last == 'k' ? 10 : last == 'm' ? 20 : 0;
    digits.size -= shift != 0;
    unsigned radix = take_radix(&digits, shift != 0);
    uint64_t number = 0;
    if (!lw_parse_digits(digits, radix, &number) || number > UINT64_MAX >> shift) {
        /* A fill pattern may be of any length, so only its use as a value is an error. */
        if (radix == 16 && !shift && digits.size &&
            strspn(digits.data, "0123456789abcdefABCDEF") == digits.size)
            return READING_NEW(reading, struct expression, .operation = OP_LONG_NUMBER,
                               .position = word.position, .name = word.text);
        lw_error_at(reading->context, word.position, "'%s' is not a%s number of up to 64 bits",
                    word.text, radix == 8 ? "n octal" : "");
        return zero(reading, word.position);
    }
    return READING_NEW(reading, struct expression, .position = word.position,
                       .number = number << shift, .name = word.text);
}

const struct expression *lw_script_name(struct reading *reading, struct lw_script_word name) {
    enum operation operation = OP_SYMBOL;
    if (strcmp(name.text, ".") == 0)
        operation = OP_DOT;
    else if (strcmp(name.text, "SIZEOF_HEADERS") == 0 || strcmp(name.text, "sizeof_headers") == 0)
        operation = OP_HEADERS_SIZE;
    return READING_NEW(reading, struct expression, .operation = operation,
                       .position = name.position, .name = name.text);
}

const struct expression *lw_script_operate(struct reading *reading, struct expression model) {
    for (size_t i = 0; i < MOST_OPERANDS && model.operands[i]; i++)
        if (model.operands[i]->depth >= model.depth)
            model.depth = model.operands[i]->depth + 1;
    if (model.depth <= DEEPEST_EXPRESSION)
        return lw_duplicate(&reading->context->arena, &model, 1, sizeof model);
    lw_error_at(reading->context, model.position, "this expression is more than %d operations deep",
                DEEPEST_EXPRESSION);
    return zero(reading, model.position);
}

/* In `arguments`, v stands for a value and n for a name. */
static const struct function {
    const char *name, *arguments, *usage;
    enum operation operation;
} functions[] = {
    {"ABSOLUTE", "v", "VALUE", OP_ABSOLUTE},
    {"ADDR", "n", "SECTION", OP_ADDR},
    {"ALIGN", "v", "ALIGNMENT", OP_ALIGN_DOT},
    {"ALIGN", "vv", "VALUE, ALIGNMENT", OP_ALIGN},
    {"ALIGNOF", "n", "SECTION", OP_ALIGNOF},
    {"ASSERT", "vn", "CONDITION, \"MESSAGE\"", OP_ASSERT},
    {"BLOCK", "v", "ALIGNMENT", OP_ALIGN_DOT},
    {"CONSTANT", "n", "MAXPAGESIZE", OP_PAGE_SIZE},
    {"DATA_SEGMENT_ALIGN", "vv", "LARGEST_PAGE, USUAL_PAGE", OP_DATA_ALIGN},
    {"DATA_SEGMENT_END", "v", "ADDRESS", OP_DATA_END},
    {"DATA_SEGMENT_RELRO_END", "vv", "OFFSET, ADDRESS", OP_SEALED_END},
    {"DEFINED", "n", "SYMBOL", OP_DEFINED},
    {"LENGTH", "n", "REGION", OP_LENGTH},
    {"LOADADDR", "n", "SECTION", OP_LOADADDR},
    {"LOG2CEIL", "v", "VALUE", OP_LOG2CEIL},
    {"MAX", "vv", "VALUE, VALUE", OP_MAX},
    {"MIN", "vv", "VALUE, VALUE", OP_MIN},
    {"NEXT", "v", "ALIGNMENT", OP_ALIGN_DOT},
    {"ORIGIN", "n", "REGION", OP_ORIGIN},
    {"SEGMENT_START", "nv", "\"SEGMENT\", ADDRESS", OP_SEGMENT_START},
    {"SIZEOF", "n", "SECTION", OP_SIZEOF},
};

bool lw_script_takes_name(struct lw_text function) {
    for (size_t i = 0; i < LW_COUNT(functions); i++)
        if (lw_text_is(function, functions[i].name))
            return functions[i].arguments[0] == 'n';
    return false;
}

static bool bind_arguments(const struct function *function, const struct expression *const *given,
                           struct expression *call) {
    size_t operands = 0;
    if (strlen(function->arguments) != (given[1] ? 2 : 1))
        return false;
    for (size_t i = 0; i < 2 && given[i]; i++) {
        if (function->arguments[i] == 'v')
            call->operands[operands++] = given[i];
        else if (given[i]->operation == OP_SYMBOL)
            call->name = given[i]->name;
        else
            return false;
    }
    return function->operation != OP_PAGE_SIZE ||
           (call->name &&
            (strcmp(call->name, "MAXPAGESIZE") == 0 || strcmp(call->name, "COMMONPAGESIZE") == 0));
}

const struct expression *lw_script_call(struct reading *reading, struct lw_script_word name,
                                        const struct expression *first,
                                        const struct expression *second) {
    struct lw_arena *arena = &reading->context->arena;
    struct lw_spelling spelling = {.wanted = lw_text_of(name.text)};
    const char *usage = NULL;
    for (const struct function *each = functions; each < functions + LW_COUNT(functions); each++) {
        struct expression call = {.operation = each->operation, .position = name.position};
        lw_spelling_offer(&spelling, lw_text_of(each->name));
        if (strcmp(name.text, each->name) != 0)
            continue;
        if (bind_arguments(each, (const struct expression *[]){first, second}, &call))
            return lw_script_operate(reading, call);
        usage = lw_format(arena, "%s%s%s(%s)", usage ? usage : "", usage ? " or " : "", each->name,
                          each->usage);
    }
    if (usage)
        lw_error_at(reading->context, name.position, "expected %s", usage);
    else
        lw_error_at(reading->context, name.position, "there is no function '%s'%s",
                    lw_printable(arena, spelling.wanted), lw_spelling_hint(arena, &spelling));
    return zero(reading, name.position);
}
