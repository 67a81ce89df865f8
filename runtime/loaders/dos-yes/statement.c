/* A statement is a verb, blanks, operands with no blank among them, and then any comment. */
#include "loaders/dos-yes/statement.h"

#include "base/spelling.h"

#include <ctype.h>

/* A card's last eight columns hold its sequence number. */
enum { STATEMENT_COLUMNS = 72, REP_ADDRESS_DIGITS = 6, REP_ID_DIGITS = 3 };

struct parser {
    struct lw_context *context;
    struct lw_dos_statement *statement;
    const char *line; /* in capitals, with a zero after it */
    size_t at;
};

void lw_dos_report(struct lw_context *context, enum lw_severity severity,
                   const struct lw_dos_statement *statement, size_t column, const char *text) {
    struct lw_arena *arena = &context->arena;
    struct lw_position position = statement->position;
    position.offset += column;
    if (position.source)
        lw_report_at(context, severity, position, text);
    else if (statement->text.size)
        lw_report(context, severity, statement->place,
                  lw_format(arena, "%s\n  %s", text, lw_printable(arena, statement->text)));
    else
        lw_report(context, severity, statement->place, text);
}

bool lw_dos_refuse(struct lw_context *context, const struct lw_dos_statement *statement,
                   const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    lw_dos_report(context, LW_ERROR, statement, statement->column,
                  lw_format_list(&context->arena, format, arguments));
    va_end(arguments);
    return false;
}

bool lw_dos_refuse_at(struct lw_context *context, const struct lw_dos_statement *statement,
                      size_t column, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    lw_dos_report(context, LW_ERROR, statement, column,
                  lw_format_list(&context->arena, format, arguments));
    va_end(arguments);
    return false;
}

/* ---- Words ---- */

static bool at_blank(const struct parser *parser) {
    return !parser->line[parser->at] || isspace((unsigned char)parser->line[parser->at]);
}

static void skip_blanks(struct parser *parser) {
    while (parser->line[parser->at] && at_blank(parser))
        parser->at++;
}

static bool accept(struct parser *parser, char mark) {
    bool found = parser->line[parser->at] == mark;
    parser->at += found;
    return found;
}

static struct lw_text take_until(struct parser *parser, const char *marks) {
    size_t start = parser->at;
    while (!at_blank(parser) && !strchr(marks, parser->line[parser->at]))
        parser->at++;
    return (struct lw_text){parser->line + start, parser->at - start};
}

static struct lw_text take_word(struct parser *parser) {
    return take_until(parser, ",()+-");
}

static size_t column_of(const struct parser *parser, struct lw_text word) {
    return (size_t)(word.data - parser->line);
}

static const char *shown(const struct parser *parser, struct lw_text word) {
    return lw_printable(&parser->context->arena, word);
}

static bool expected(struct parser *parser, const char *what) {
    struct lw_text rest = take_until(parser, "");
    return lw_dos_refuse_at(
        parser->context, parser->statement, column_of(parser, rest), "expected %s, not %s", what,
        rest.size ? lw_format(&parser->context->arena, "'%s'", shown(parser, rest))
                  : "a blank, which ends the operands");
}

static bool check_name(struct parser *parser, const char *what, struct lw_text name) {
    if (!name.size)
        return expected(parser, what);
    for (size_t i = 0; i < name.size; i++)
        if (!isalnum((unsigned char)name.data[i]) && !strchr("$#@_./*", name.data[i]))
            return lw_dos_refuse_at(parser->context, parser->statement, column_of(parser, name) + i,
                                    "'%s' is not a name: use letters, digits and $ # @ _ . /",
                                    shown(parser, name));
    if (name.data[0] == '*')
        return lw_dos_refuse_at(parser->context, parser->statement, column_of(parser, name),
                                "expected %s, which cannot start with '*'", what);
    return name.size <= LW_DOS_LONGEST_NAME ||
           lw_dos_refuse_at(parser->context, parser->statement, column_of(parser, name),
                            "the name '%s' has %zu characters; at most %d are allowed",
                            shown(parser, name), name.size, LW_DOS_LONGEST_NAME);
}

static bool take_name(struct parser *parser, const char *what, struct lw_text *name) {
    *name = take_word(parser);
    return check_name(parser, what, *name);
}

static bool take_names(struct parser *parser, const char *what) {
    do {
        struct lw_text name;
        if (!take_name(parser, what, &name))
            return false;
        LW_PUSH(&parser->context->arena, &parser->statement->names, name);
    } while (accept(parser, ','));
    return true;
}

/* ---- ACTION ---- */

const char *lw_dos_action_name(enum lw_dos_action action) {
    static const char *const names[LW_DOS_ACTIONS] = {"MAP", "NOMAP", "NOAUTO", "CANCEL", "CLEAR",
                                                      "RL",  "BG",    "F2",     "F1"};
    return names[action];
}

static bool parse_action(struct parser *parser) {
    static const char choices[] = "MAP, NOMAP, NOAUTO, CANCEL, CLEAR, RL, BG, F1 or F2";
    do {
        struct lw_text word = take_word(parser);
        enum lw_dos_action action = LW_DOS_ACTION_MAP;
        while (action < LW_DOS_ACTIONS && !lw_text_is(word, lw_dos_action_name(action)))
            action++;
        if (action == LW_DOS_ACTIONS) {
            parser->at = column_of(parser, word);
            return expected(parser, choices);
        }
        parser->statement->actions |= 1U << action;
    } while (accept(parser, ','));
    return true;
}

/* ---- PHASE ---- */

static bool parse_displacement(struct parser *parser, struct lw_dos_origin *origin) {
    bool negative = accept(parser, '-');
    if (!negative && !accept(parser, '+'))
        return origin->base != LW_DOS_AT_ZERO ||
               expected(parser, "an origin: S, *, ROOT, +n, F+n or a symbol");
    struct lw_text number = take_until(parser, ",");
    uint32_t amount = 0;
    if (!lw_dos_parse_amount(number, &amount)) {
        parser->at = column_of(parser, number);
        return expected(parser, "a number up to 16384K, such as 4096, X'1000' or 4K");
    }
    origin->displacement = negative ? -(int64_t)amount : amount;
    return true;
}

static enum lw_dos_base base_of(struct lw_text word, char following) {
    if (following == '(')
        return LW_DOS_AT_SYMBOL;
    if (lw_text_is(word, "F") && following == '+')
        return LW_DOS_AT_FOREGROUND;
    return !word.size                 ? LW_DOS_AT_ZERO
           : lw_text_is(word, "S")    ? LW_DOS_AT_START
           : lw_text_is(word, "*")    ? LW_DOS_AT_NEXT
           : lw_text_is(word, "ROOT") ? LW_DOS_AT_ROOT
                                      : LW_DOS_AT_SYMBOL;
}

static bool parse_origin(struct parser *parser, struct lw_dos_origin *origin) {
    origin->column = parser->at;
    struct lw_text word = take_word(parser);
    origin->base = base_of(word, parser->line[parser->at]);
    if (origin->base == LW_DOS_AT_SYMBOL) {
        uint32_t amount = 0;
        if (lw_dos_parse_amount(word, &amount))
            return lw_dos_refuse_at(parser->context, parser->statement, origin->column,
                                    "an absolute origin is written with a plus sign: +%s",
                                    shown(parser, word));
        origin->symbol = word;
        if (!check_name(parser, "a symbol", word))
            return false;
        if (accept(parser, '(') && !(take_name(parser, "a phase's name", &origin->phase) &&
                                     (accept(parser, ')') || expected(parser, "')'"))))
            return false;
    }
    return parse_displacement(parser, origin);
}

static bool parse_phase(struct parser *parser) {
    struct lw_dos_statement *statement = parser->statement;
    if (!take_name(parser, "the phase's name", &statement->name))
        return false;
    if (!accept(parser, ','))
        return expected(parser, "a comma and the phase's origin");
    if (!parse_origin(parser, &statement->origin))
        return false;
    if (!accept(parser, ','))
        return true;
    size_t start = parser->at;
    if (!lw_text_is(take_word(parser), "NOAUTO")) {
        parser->at = start;
        return expected(parser, "NOAUTO");
    }
    statement->actions = 1U << LW_DOS_ACTION_NOAUTO;
    return true;
}

/* ---- The others ---- */

static bool parse_include(struct parser *parser) {
    if (!at_blank(parser) && parser->line[parser->at] != ',' &&
        !take_name(parser, "a module's name", &parser->statement->name))
        return false;
    if (!accept(parser, ','))
        return true;
    if (!accept(parser, '('))
        return expected(parser, "a list of control sections in parentheses");
    return take_names(parser, "a control section's name") &&
           (accept(parser, ')') || expected(parser, "a comma or ')'"));
}

static bool parse_entry(struct parser *parser) {
    return at_blank(parser) || take_name(parser, "a symbol", &parser->statement->name);
}

static bool take_hex(struct parser *parser, size_t digits, const char *what, uint32_t *value) {
    uint64_t number = 0;
    struct lw_text text = {parser->line + parser->at, strnlen(parser->line + parser->at, digits)};
    if (text.size < digits || !lw_parse_digits(text, 16, &number))
        return expected(parser, lw_format(&parser->context->arena, "%s of %zu hexadecimal digits",
                                          what, digits));
    parser->at += digits;
    *value = (uint32_t)number;
    return true;
}

static bool parse_rep(struct parser *parser) {
    struct lw_dos_statement *statement = parser->statement;
    if (!take_hex(parser, REP_ADDRESS_DIGITS, "an assembled address", &statement->address))
        return false;
    skip_blanks(parser);
    if (!take_hex(parser, REP_ID_DIGITS, "a section's ESD number", &statement->section_id))
        return false;
    skip_blanks(parser);
    do {
        uint32_t halfword = 0;
        if (!take_hex(parser, 4, "a halfword", &halfword))
            return false;
        LW_PUSH(&parser->context->arena, &statement->patch, (uint8_t)(halfword >> 8));
        LW_PUSH(&parser->context->arena, &statement->patch, (uint8_t)halfword);
    } while (accept(parser, ','));
    return true;
}

static bool parse_deletc(struct parser *parser) {
    return take_names(parser, "a phase's name");
}

static bool parse_renamc(struct parser *parser) {
    return take_names(parser, "a phase's name") &&
           (parser->statement->names.count % 2 == 0 ||
            expected(parser, "a comma and the phase's new name"));
}

static const struct verb {
    const char *name;
    enum lw_dos_verb verb;
    bool (*parse)(struct parser *parser); /* NULL if the operands mean nothing here */
} verbs[] = {
    {"ACTION", LW_DOS_ACTION, parse_action},
    {"PHASE", LW_DOS_PHASE, parse_phase},
    {"INCLUDE", LW_DOS_INCLUDE, parse_include},
    {"ENTRY", LW_DOS_ENTRY, parse_entry},
    {"REP", LW_DOS_REP, parse_rep},
    {"DELETC", LW_DOS_DELETC, parse_deletc},
    {"RENAMC", LW_DOS_RENAMC, parse_renamc},
    {"CATALR", LW_DOS_COMMENT, NULL},
    {"/*", LW_DOS_COMMENT, NULL},
    {"/&", LW_DOS_COMMENT, NULL},
};

static bool refuse_verb(struct parser *parser, struct lw_text word) {
    size_t column = column_of(parser, word);
    if (lw_text_starts(word, LW_TEXT("//")))
        return lw_dos_refuse_at(parser->context, parser->statement, column,
                                "job control is not read here; OPTION CATAL is --catalog, and "
                                "LBLTYP is --lbltyp");
    struct lw_spelling spelling = {.wanted = word};
    for (size_t i = 0; i < LW_COUNT(verbs); i++)
        if (verbs[i].parse)
            lw_spelling_offer(&spelling, lw_text_of(verbs[i].name));
    return lw_dos_refuse_at(parser->context, parser->statement, column,
                            "'%s' is not ACTION, PHASE, INCLUDE, ENTRY, REP, DELETC or RENAMC%s",
                            shown(parser, word),
                            lw_spelling_hint(&parser->context->arena, &spelling));
}

bool lw_dos_parse_statement(struct lw_context *context, struct lw_dos_statement *statement) {
    struct parser parser = {context, statement, lw_capitals(&context->arena, statement->text).data,
                            0};
    skip_blanks(&parser);
    if (at_blank(&parser) || parser.line[parser.at] == '*' || parser.at >= STATEMENT_COLUMNS)
        return true;
    struct lw_text word = take_until(&parser, "");
    const struct verb *verb = verbs;
    while (!lw_text_is(word, verb->name))
        if (++verb == verbs + LW_COUNT(verbs))
            return refuse_verb(&parser, word);
    size_t verb_end = parser.at;
    skip_blanks(&parser);
    if (at_blank(&parser) || parser.at >= STATEMENT_COLUMNS)
        parser.at = verb_end;
    statement->verb = verb->verb;
    statement->column = parser.at;
    return !verb->parse || (verb->parse(&parser) &&
                            (at_blank(&parser) || expected(&parser, "the end of the operands")));
}
