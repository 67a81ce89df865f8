/* The order of the control statements, and those that describe a link. */
#include "loaders/cdc6000/control.h"

#include "base/card_text.h"
#include "base/spelling.h"
#include "cdc6000.h"

#include <inttypes.h>

enum { MOST_TOKENS = 2000 };

enum stage { BETWEEN_RUNS, BEFORE_LIBRARY, BETWEEN_LINKS, IN_LINK };

struct parser {
    struct cdc_cards cards;
    struct lw_context *context;
    struct cdc_steps *steps;
    enum stage stage;
    struct cdc_token verb;
    bool knows_libraries; /* else INCLUDE is not checked, so that one fault gives one message */
};

static struct cdc_step *step_of(const struct parser *parser) {
    return &parser->steps->items[parser->steps->count - 1];
}

static struct cdc_link_plan *link_of(const struct parser *parser) {
    const struct cdc_step *step = step_of(parser);
    return &step->links.items[step->links.count - 1];
}

static bool refuse(const struct parser *parser, const char *rule) {
    return lw_cdc_card_error(parser->context, parser->verb, "%s", rule);
}

static struct cdc_card_range cards_in_hand(const struct parser *parser) {
    const struct cdc_cards *cards = &parser->cards;
    return (struct cdc_card_range){
        {cards->source->text.data + cards->start, cards->offset - cards->start}, parser->verb.card};
}

static void extend_cards(const struct parser *parser, struct cdc_card_range *range) {
    range->text.size =
        (size_t)(parser->cards.source->text.data + parser->cards.offset - range->text.data);
}

static bool take_name(struct parser *parser, const char *wanted, struct cdc_token *name) {
    if (!lw_cdc_take_word(&parser->cards, wanted, name))
        return false;
    return name->text.size <= CDC6000_NAME_LENGTH ||
           lw_cdc_card_error(parser->context, *name, "'%s' is longer than a name's 7 characters",
                             lw_printable(&parser->context->arena, name->typed));
}

static bool add(struct parser *parser, struct cdc_statement statement) {
    LW_PUSH(&parser->context->arena, &link_of(parser)->statements, statement);
    return true;
}

static void start_run(struct parser *parser) {
    LW_PUSH(&parser->context->arena, parser->steps, lw_cdc_usual_step());
    step_of(parser)->first_cards = cards_in_hand(parser);
    parser->stage = BEFORE_LIBRARY;
    parser->knows_libraries = false;
}

/* A name can hold no '/', so this keeps a deck to the visible files of the current folder. */
static bool check_output(struct parser *parser, struct cdc_token name) {
    return !name.text.size || !strchr(".-", name.text.data[0]) ||
           lw_cdc_card_error(parser->context, name, "an output's name cannot start with '%c'",
                             name.text.data[0]);
}

static bool read_linkedit(struct parser *parser) {
    if (parser->stage != BETWEEN_RUNS)
        return refuse(parser, "a run has one LINKEDIT; another may follow ENDLINKS");
    start_run(parser);
    return lw_cdc_read_options(&parser->cards, step_of(parser)) &&
           check_output(parser, step_of(parser)->outfile.name);
}

static bool read_library(struct parser *parser) {
    if (parser->stage != BEFORE_LIBRARY)
        return refuse(parser, "a run has one LIBRARY, which must follow LINKEDIT");
    parser->stage = BETWEEN_LINKS;
    extend_cards(parser, &step_of(parser)->first_cards);
    parser->knows_libraries = lw_cdc_read_libraries(&parser->cards, step_of(parser));
    return parser->knows_libraries;
}

static bool check_link_number(struct parser *parser, uint64_t number) {
    const struct cdc_step *step = step_of(parser);
    bool updates = step->infile.name.text.size > 0;
    if (number == 0 && updates)
        return refuse(parser,
                      "link 0 of an INFILE cannot be replaced, since the others depend on it");
    if (number == 0 && step->links.count > 1)
        return refuse(parser, "LINK 0 must be the first link");
    if (number != 0 && step->links.count == 1 && !updates)
        return refuse(parser, "the first link must be LINK 0, unless there is an INFILE");
    for (size_t i = 0; i + 1 < step->links.count; i++)
        if (step->links.items[i].number == number)
            return lw_cdc_card_error(parser->context, parser->verb,
                                     "a run describes a link once, and link %" PRIu64
                                     " began on card %zu",
                                     number, step->links.items[i].verb.card);
    return true;
}

static bool read_link(struct parser *parser) {
    bool in_order = parser->stage != IN_LINK || refuse(parser, "END must close a link before LINK");
    parser->stage = IN_LINK;
    LW_PUSH(&parser->context->arena, &step_of(parser)->links,
            (struct cdc_link_plan){
                .number = UINT64_MAX, .verb = parser->verb, .cards = cards_in_hand(parser)});
    uint64_t number = 0;
    if (!lw_cdc_take_number(&parser->cards, "a link's number", 0, CDC6000_MOST_LINKS - 1, &number))
        return false;
    link_of(parser)->number = number;
    return check_link_number(parser, number) && in_order;
}

static bool read_included_deck(struct parser *parser, struct cdc_token library) {
    struct cdc_cards *cards = &parser->cards;
    struct cdc_statement statement = {.verb = CDC_INCLUDE, .scope = library};
    if (!take_name(parser, "a deck's name", &statement.name))
        return false;
    if (lw_text_is(statement.name.text, "BLKDATA") && lw_cdc_accept(cards, "(")) {
        statement.verb = CDC_INCLUDE_BLOCK_DATA;
        if (!take_name(parser, "a common block's name", &statement.name) ||
            !lw_cdc_expect(cards, ")"))
            return false;
    }
    return add(parser, statement);
}

static bool read_include(struct parser *parser) {
    struct cdc_cards *cards = &parser->cards;
    do {
        struct cdc_token library;
        if (!lw_cdc_take_word(cards, "a library's name", &library))
            return false;
        if (parser->knows_libraries && !lw_text_is(library.text, "LINKLIB") &&
            !lw_cdc_library_plan(step_of(parser), library.text))
            return lw_cdc_card_error(parser->context, library,
                                     "INCLUDE needs a library that LIBRARY names, not '%s'",
                                     lw_printable(&parser->context->arena, library.typed));
        if (!lw_cdc_expect(cards, "("))
            return false;
        do {
            if (!read_included_deck(parser, library))
                return false;
        } while (lw_cdc_peek(cards, 0).text.size && !lw_text_is(lw_cdc_peek(cards, 0).text, ")"));
        if (!lw_cdc_expect(cards, ")"))
            return false;
    } while (lw_cdc_peek(cards, 0).text.size);
    return true;
}

static bool read_overlay(struct parser *parser) {
    struct cdc_statement statement = {.verb = CDC_OVERLAY};
    if (link_of(parser)->number == 0)
        return refuse(parser, "OVERLAY cannot be used in link 0, which has one segment");
    return lw_cdc_take_word(&parser->cards, "the name of the segment's origin", &statement.name) &&
           add(parser, statement);
}

static bool read_region(struct parser *parser) {
    if (link_of(parser)->number == 0)
        return refuse(parser, "REGION cannot be used in link 0, which has one segment");
    return add(parser, (struct cdc_statement){.verb = CDC_REGION, .name = parser->verb});
}

static bool read_insert(struct parser *parser) {
    do {
        struct cdc_statement statement = {.verb = CDC_INSERT};
        if (!take_name(parser, "a control section's name", &statement.name))
            return false;
        add(parser, statement);
    } while (lw_cdc_peek(&parser->cards, 0).text.size);
    return true;
}

static bool read_rename(struct parser *parser) {
    struct cdc_cards *cards = &parser->cards;
    struct cdc_statement statement = {.verb = CDC_RENAME};
    if (!take_name(parser, "the old name", &statement.name))
        return false;
    if (lw_cdc_accept(cards, "(") &&
        !(take_name(parser, "a subprogram's name", &statement.scope) && lw_cdc_expect(cards, ")")))
        return false;
    if (!lw_cdc_expect(cards, "=") || !take_name(parser, "the new name", &statement.new_name))
        return false;
    if (lw_cdc_peek(cards, 0).text.size)
        return lw_cdc_card_error(parser->context, lw_cdc_peek(cards, 0),
                                 "a RENAME card changes only one name");
    return add(parser, statement);
}

static bool read_entry(struct parser *parser) {
    struct cdc_link_plan *link = link_of(parser);
    if (link->entry.card)
        return lw_cdc_card_error(parser->context, parser->verb,
                                 "a link has one ENTRY, and this link's is on card %zu",
                                 link->entry.card);
    return take_name(parser, "an entry point's name", &link->entry);
}

static bool read_end(struct parser *parser) {
    parser->stage = BETWEEN_LINKS;
    extend_cards(parser, &link_of(parser)->cards);
    return link_of(parser)->entry.card ||
           refuse(parser, "a link must have an ENTRY before its END");
}

static bool read_endlinks(struct parser *parser) {
    struct cdc_step *step = step_of(parser);
    bool in_link = parser->stage == IN_LINK;
    parser->stage = BETWEEN_RUNS;
    step->last_card = cards_in_hand(parser);
    if (in_link)
        return refuse(parser, "END must close a link before ENDLINKS");
    if (!step->infile.name.text.size && step->links.count < 2 && !parser->context->errors)
        return refuse(parser, "a program must have link 0 and at least one other link");
    return true;
}

#define CATLOG ".CATLOG"

static bool is_catlog(struct lw_text verb) {
    return verb.size > strlen(CATLOG) &&
           strcmp(verb.data + verb.size - strlen(CATLOG), CATLOG) == 0;
}

static bool read_catlog(struct parser *parser) {
    struct cdc_cards *cards = &parser->cards;
    if (parser->stage != BETWEEN_RUNS)
        return refuse(parser, "CATLOG must come before LINKEDIT or after ENDLINKS");
    struct cdc_step step = {
        .is_catlog = true, .infile = {parser->verb, true}, .last_card = cards_in_hand(parser)};
    step.infile.name.text.size -= strlen(CATLOG);
    step.infile.name.typed.size -= strlen(CATLOG);
    if (!lw_cdc_expect(cards, "(") ||
        !lw_cdc_take_word(cards, "the random file's name", &step.outfile.name) ||
        !check_output(parser, step.outfile.name) || !lw_cdc_expect(cards, ")"))
        return false;
    lw_cdc_accept(cards, ".");
    LW_PUSH(&parser->context->arena, parser->steps, step);
    return true;
}

struct verb {
    const char *name;
    bool (*read)(struct parser *parser);
    enum stage stage; /* the earliest at which it may stand */
    bool continues;
};

static const struct verb verbs[] = {
    {"LINKEDIT", read_linkedit, BETWEEN_RUNS, true},
    {"LIBRARY", read_library, BEFORE_LIBRARY, true},
    {"LINK", read_link, BETWEEN_LINKS, false},
    {"ENDLINKS", read_endlinks, BETWEEN_LINKS, false},
    {"INCLUDE", read_include, IN_LINK, false},
    {"OVERLAY", read_overlay, IN_LINK, false},
    {"REGION", read_region, IN_LINK, false},
    {"INSERT", read_insert, IN_LINK, false},
    {"RENAME", read_rename, IN_LINK, false},
    {"ENTRY", read_entry, IN_LINK, false},
    {"END", read_end, IN_LINK, false},
};

/* Carries on as if a missing LINKEDIT or LIBRARY were there. False if the card must be passed by.
 */
static bool reach_stage(struct parser *parser, const struct verb *verb) {
    if (parser->stage == BETWEEN_RUNS && verb->stage > BETWEEN_RUNS) {
        refuse(parser, parser->steps->count ? "only LINKEDIT or CATLOG may follow ENDLINKS"
                                            : "LINKEDIT must be the first statement");
        start_run(parser);
        parser->stage = verb->stage == BEFORE_LIBRARY ? BEFORE_LIBRARY : BETWEEN_LINKS;
        return verb->stage != IN_LINK;
    }
    if (parser->stage == BEFORE_LIBRARY && verb->stage > BEFORE_LIBRARY) {
        refuse(parser, "LIBRARY must be the second statement");
        parser->stage = BETWEEN_LINKS;
    }
    return parser->stage >= verb->stage ||
           lw_cdc_card_error(parser->context, parser->verb, "%s must stand between LINK and END",
                             verb->name);
}

static void read_verb(struct parser *parser, const struct verb *verb) {
    struct cdc_cards *cards = &parser->cards;
    if (verb->continues)
        lw_cdc_continue_statement(cards);
    else if (cards->ends_in_comma)
        refuse(parser, "this card ends in a comma, but only LINKEDIT and LIBRARY may be continued");
    bool reported = !verb->continues && cards->ends_in_comma;
    if (cards->tokens.count - 1 > MOST_TOKENS)
        reported =
            !lw_cdc_card_error(parser->context, parser->verb,
                               "a statement may have at most %d words and signs", MOST_TOKENS);
    if (reach_stage(parser, verb) && !reported && verb->read(parser))
        lw_cdc_expect(cards, "");
}

static void read_statement(struct parser *parser) {
    struct lw_arena *arena = &parser->context->arena;
    parser->verb = lw_cdc_peek(&parser->cards, 0);
    parser->cards.next++;
    struct lw_spelling spelling = {.wanted = parser->verb.text};
    for (size_t i = 0; i < LW_COUNT(verbs); i++) {
        if (lw_text_is(parser->verb.text, verbs[i].name)) {
            read_verb(parser, &verbs[i]);
            return;
        }
    }
    for (size_t i = 0; i < LW_COUNT(verbs); i++)
        lw_spelling_offer(&spelling, lw_text_of(verbs[i].name));
    if (!is_catlog(parser->verb.text))
        lw_cdc_card_error(parser->context, parser->verb, "'%s' is not a control statement%s",
                          lw_printable(arena, parser->verb.typed),
                          lw_spelling_hint(arena, &spelling));
    else if (read_catlog(parser))
        lw_cdc_expect(&parser->cards, "");
}

bool lw_cdc_parse_control(struct lw_context *context, const struct lw_source *source,
                          struct cdc_steps *steps) {
    source = lw_source_as_cards(context, source, 'O');
    if (!source)
        return false;
    struct parser parser = {
        .cards = {.context = context, .source = source}, .context = context, .steps = steps};
    while (context->errors < LW_SHOWN_ERRORS && lw_cdc_next_statement(&parser.cards))
        read_statement(&parser);
    if (parser.stage != BETWEEN_RUNS)
        refuse(&parser, "the cards end here, but the last statement must be ENDLINKS");
    else if (!steps->count && !context->errors)
        lw_error(context, source->path,
                 "there are no control statements; the first must be LINKEDIT");
    return !context->errors;
}
