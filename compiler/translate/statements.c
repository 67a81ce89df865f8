/* Run 1.3 for the statements that need more than one call, or some checks of their form. */
#include "compiler/translate/syntax.h"

struct block cobol_move(struct parser *parser, struct place place, struct expression *source,
                        struct expressions targets) {
    return cobol_call(parser, (struct call){.generator = GENERATOR_MOVE,
                                            .place = place,
                                            .first = source,
                                            .targets = targets});
}

void cobol_enter(struct parser *parser, const struct token *language) {
    if (lw_text_is(language->text, "MODAL"))
        cobol_error(parser->compiler, language->place,
                    "own code starts on the next line, so nothing may follow ENTER MODAL");
    else if (!lw_text_is(language->text, "COBOL"))
        cobol_expect_word(parser, language, "MODAL");
}

/* ---- Arithmetic ---- */

struct block cobol_step(struct parser *parser, unsigned operation, struct expression *amount,
                        struct expressions targets) {
    return cobol_call(parser, (struct call){.generator = GENERATOR_ARITHMETIC,
                                            .variant = operation,
                                            .place = targets.items[0]->place,
                                            .first = amount,
                                            .targets = targets});
}

/* A balanced tree, so that a long list is not deep. */
static struct expression *sum_of(struct compiler *compiler, struct expression *const *terms,
                                 size_t count) {
    if (count > 1)
        return cobol_combine(compiler, EXPRESSION_ADD, sum_of(compiler, terms, count - count / 2),
                             sum_of(compiler, terms + count - count / 2, count / 2));
    if (terms[0]->rounded)
        cobol_error(compiler, terms[0]->place, "only an item that receives a result is ROUNDED");
    return terms[0];
}

struct block cobol_arithmetic(struct parser *parser, const struct token *verb,
                              enum expression_kind kind, struct expressions sources,
                              struct expressions second, struct expressions giving) {
    struct compiler *compiler = parser->compiler;
    if (!second.count && !giving.count) {
        /* In 1961, ADD A, B adds to B. */
        second = cobol_list(compiler, sources.items[sources.count - 1]);
        if (sources.count > 1)
            sources.count--;
        else
            cobol_error(compiler, verb->place, "ADD needs two operands");
    }
    struct expression *value = sum_of(compiler, sources.items, sources.count);
    if (giving.count && second.count > 1)
        cobol_error(compiler, second.items[1]->place,
                    "only one operand may come before GIVING here");
    if (giving.count && second.count)
        value = cobol_combine(compiler, kind, sum_of(compiler, second.items, 1), value);
    struct block block = giving.count ? cobol_step(parser, ARITHMETIC_GIVING, value, giving)
                                      : cobol_step(parser, kind, value, second);
    block.first->place = verb->place;
    return block;
}

struct block cobol_divide(struct parser *parser, const struct token *verb,
                          struct expression *dividend, struct expression *divisor,
                          struct expressions giving, struct expression *remainder) {
    struct compiler *compiler = parser->compiler;
    if (remainder && giving.count > 1)
        cobol_error(compiler, giving.items[1]->place, "with REMAINDER there is only one quotient");
    struct block block = cobol_step(parser, remainder ? ARITHMETIC_REMAINDER : ARITHMETIC_GIVING,
                                    cobol_combine(compiler, EXPRESSION_DIVIDE, dividend, divisor),
                                    remainder ? cobol_add(compiler, giving, remainder) : giving);
    block.first->place = verb->place;
    return block;
}

/* ---- Files ---- */

struct block cobol_each_file(struct parser *parser, enum generator generator, unsigned variant,
                             struct expressions files) {
    struct block block = {0};
    for (size_t i = 0; i < files.count; i++)
        block = cobol_join(
            block, cobol_call(parser, (struct call){.generator = generator,
                                                    .variant = variant | files.items[i]->variant,
                                                    .place = files.items[i]->place,
                                                    .first = files.items[i]}));
    return block;
}

/* The statements of an AT END are a procedure, since a READ that has none may perform them. */
struct block cobol_read(struct parser *parser, const struct token *verb, struct expression *file,
                        struct expression *into, struct handlers handlers) {
    struct compiler *compiler = parser->compiler;
    struct call call = {.generator = GENERATOR_READ, .place = verb->place, .first = file};
    if (handlers.has_on) {
        call.procedure = cobol_new_procedure(parser, NULL, verb->place);
        struct call exit = {
            .generator = GENERATOR_EXIT, .place = verb->place, .procedure = call.procedure};
        handlers.on = cobol_join(cobol_label(parser, verb->place, call.procedure->start),
                                 cobol_join(handlers.on, cobol_call(parser, exit)));
    }
    struct block block = cobol_call(parser, call);
    if (into) {
        struct expression *record = cobol_combine(compiler, EXPRESSION_RECORD_OF, file, NULL);
        struct block move = cobol_move(parser, verb->place, record, cobol_list(compiler, into));
        block = cobol_join(block, cobol_if(parser, cobol_outcome(parser, verb->place, EQUAL), move,
                                           (struct block){0}));
    }
    block = cobol_handle(parser, block, handlers);
    call.generator = GENERATOR_IMPLIED_END;
    return handlers.has_on || handlers.has_not ? block
                                               : cobol_join(block, cobol_call(parser, call));
}

struct block cobol_write(struct parser *parser, const struct token *verb, struct expression *record,
                         struct expression *from, struct expression *advancing) {
    struct block move = {0};
    if (from)
        move = cobol_move(parser, verb->place, from, cobol_list(parser->compiler, record));
    return cobol_join(
        move,
        cobol_call(parser, (struct call){.generator = GENERATOR_WRITE,
                                         .variant = advancing ? advancing->variant : ADVANCE_NONE,
                                         .place = verb->place,
                                         .first = record,
                                         .second = advancing ? advancing->parts.items[0] : NULL}));
}

/* ---- EXAMINE and INSPECT ---- */

static struct block inspection(struct parser *parser, unsigned variant, struct expression *subject,
                               bool replaces, struct expressions phrases) {
    struct call call = {.generator = GENERATOR_EXAMINE,
                        .variant = variant,
                        .place = subject->place,
                        .first = subject,
                        .sources = phrases};
    if (replaces)
        call.targets = cobol_list(parser->compiler, subject);
    return cobol_call(parser, call);
}

struct block cobol_examine(struct parser *parser, struct expression *subject, bool tallies,
                           struct expression *phrase, struct expression *replacement) {
    struct compiler *compiler = parser->compiler;
    if (tallies && phrase->variant == MOBIDIC_COB_FIRST)
        cobol_error(compiler, phrase->place, "TALLYING takes ALL, LEADING or UNTIL FIRST");
    if (tallies)
        phrase->parts.items[PHRASE_COUNTER] =
            cobol_name_of(compiler, phrase->place, compiler->tally);
    phrase->parts.items[PHRASE_BY] = replacement;
    return inspection(parser, EXAMINE_REPLACES_COUNT, subject, replacement != NULL,
                      cobol_list(compiler, phrase));
}

void cobol_begin_inspection(struct parser *parser) {
    parser->phrases = (struct expressions){0};
    parser->counter = NULL;
    parser->phrase_kind = MOBIDIC_COB_CHARACTERS;
}

void cobol_add_phrase(struct parser *parser, struct place place, struct expression *sought) {
    struct expression *parts[PHRASE_PARTS] = {
        [PHRASE_SOUGHT] = sought, [PHRASE_COUNTER] = parser->counter};
    if (sought && parser->phrase_kind == MOBIDIC_COB_CHARACTERS)
        cobol_error(parser->compiler, place, "ALL, LEADING or FIRST must come before this operand");
    parser->phrases = cobol_add(
        parser->compiler, parser->phrases,
        cobol_variant(cobol_phrase(parser, place, PHRASE_PARTS, parts), parser->phrase_kind));
}

void cobol_add_to_phrase(struct parser *parser, unsigned part, struct expression *operand) {
    size_t count = parser->phrases.count;
    struct expression **slot = count ? &parser->phrases.items[count - 1]->parts.items[part] : NULL;
    if (slot && !*slot)
        *slot = operand;
    else
        cobol_error(parser->compiler, operand->place, "this belongs to no phrase of INSPECT");
}

struct block cobol_end_inspection(struct parser *parser, bool replaces) {
    if (!parser->phrases.count)
        cobol_error(parser->compiler, parser->subject->place, "INSPECT has nothing to look for");
    for (size_t i = 0; i < parser->phrases.count; i++) {
        const struct expression *phrase = parser->phrases.items[i];
        bool counts = phrase->parts.items[PHRASE_COUNTER], changes = phrase->parts.items[PHRASE_BY];
        if (counts == replaces || changes != replaces ||
            (counts && phrase->variant == MOBIDIC_COB_FIRST))
            cobol_error(parser->compiler, phrase->place,
                        replaces ? "a phrase of REPLACING needs BY, and has no counter"
                                 : "a phrase of TALLYING needs a counter, and has no BY or FIRST");
    }
    return inspection(parser, EXAMINE_ADDS, parser->subject, replaces, parser->phrases);
}
