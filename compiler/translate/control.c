/* Run 1.3 for statements that hold others. Their calls are flat: conditions, jumps and labels. */
#include "compiler/translate/syntax.h"

struct block cobol_call(struct parser *parser, struct call call) {
    struct call *copy = lw_duplicate(parser->compiler->arena, &call, 1, sizeof call);
    return (struct block){copy, copy};
}

struct block cobol_join(struct block first, struct block second) {
    if (!first.first || !second.first)
        return first.first ? first : second;
    first.last->next = second.first;
    return (struct block){first.first, second.last};
}

static void then(struct block *block, struct block next) {
    *block = cobol_join(*block, next);
}

struct block cobol_label(struct parser *parser, struct place place, uint32_t label) {
    return cobol_call(parser,
                      (struct call){.generator = GENERATOR_LABEL, .place = place, .label = label});
}

struct block cobol_jump(struct parser *parser, struct place place, uint32_t label) {
    return cobol_call(parser,
                      (struct call){.generator = GENERATOR_JUMP, .place = place, .label = label});
}

static struct block jump_if(struct parser *parser, struct expression *condition, bool truth,
                            uint32_t label) {
    return cobol_call(parser, (struct call){.generator = GENERATOR_IF,
                                            .variant = truth,
                                            .place = condition->place,
                                            .first = condition,
                                            .label = label});
}

struct block cobol_if(struct parser *parser, struct expression *condition, struct block if_true,
                      struct block otherwise) {
    uint32_t skip = cobol_new_label(parser->compiler);
    struct block block = cobol_join(jump_if(parser, condition, false, skip), if_true);
    if (!otherwise.first)
        return cobol_join(block, cobol_label(parser, condition->place, skip));
    uint32_t end = cobol_new_label(parser->compiler);
    then(&block, cobol_jump(parser, block.last->place, end));
    then(&block, cobol_label(parser, condition->place, skip));
    then(&block, otherwise);
    return cobol_join(block, cobol_label(parser, condition->place, end));
}

struct block cobol_next_sentence(struct parser *parser, const struct token *token) {
    if (!parser->next_sentence)
        parser->next_sentence = cobol_new_label(parser->compiler);
    return cobol_jump(parser, token->place, parser->next_sentence);
}

struct expression *cobol_outcome(struct parser *parser, struct place place, unsigned relation) {
    return cobol_variant(cobol_leaf(parser->compiler, EXPRESSION_OUTCOME, place), relation);
}

struct block cobol_handle(struct parser *parser, struct block statement, struct handlers handlers) {
    struct place place = statement.first->place;
    struct block block = {0};
    statement.first->guarded = handlers.has_on || handlers.has_not;
    if (handlers.has_not)
        block = cobol_if(parser, cobol_outcome(parser, place, EQUAL), handlers.not_on, block);
    if (handlers.has_on)
        block = cobol_if(parser, cobol_outcome(parser, place, GREATER), handlers.on, block);
    return cobol_join(statement, block);
}

/* ---- PERFORM ---- */

static struct block step(struct parser *parser, enum expression_kind kind,
                         struct expression *target, struct expression *amount) {
    return cobol_step(parser, kind, amount, cobol_list(parser->compiler, target));
}

static struct block set(struct parser *parser, struct expression *target,
                        struct expression *value) {
    return cobol_move(parser, target->place, value, cobol_list(parser->compiler, target));
}

static struct block repeat_while(struct parser *parser, struct expression *condition, bool truth,
                                 struct block body) {
    uint32_t again = cobol_new_label(parser->compiler), end = cobol_new_label(parser->compiler);
    struct block block = cobol_label(parser, condition->place, again);
    then(&block, jump_if(parser, condition, !truth, end));
    then(&block, body);
    then(&block, cobol_jump(parser, condition->place, again));
    return cobol_join(block, cobol_label(parser, condition->place, end));
}

static struct block repeat_times(struct parser *parser, struct expression *times,
                                 struct block body) {
    struct compiler *compiler = parser->compiler;
    struct expression *left =
        cobol_name_of(compiler, times->place, cobol_counter(compiler, NULL, times->place));
    times->is_count = true;
    struct block start = cobol_step(parser, ARITHMETIC_GIVING, times, cobol_list(compiler, left));
    body = cobol_join(
        step(parser, EXPRESSION_SUBTRACT, left, cobol_integer(compiler, times->place, 1)), body);
    struct expression *more =
        cobol_relate(compiler, left, GREATER, cobol_zero(compiler, left->place));
    return cobol_join(start, repeat_while(parser, more, true, body));
}

static struct block start_varying(struct parser *parser, const struct expression *phrase) {
    struct expression *const *parts = phrase->parts.items;
    return parts[LOOP_VARIABLE] ? set(parser, parts[LOOP_VARIABLE], parts[LOOP_FROM])
                                : (struct block){0};
}

static struct block vary(struct parser *parser, const struct expression *phrase) {
    struct expression *const *parts = phrase->parts.items;
    return parts[LOOP_VARIABLE] ? step(parser, EXPRESSION_ADD, parts[LOOP_VARIABLE], parts[LOOP_BY])
                                : (struct block){0};
}

static struct block test_before(struct parser *parser, struct expressions phrases,
                                struct block body) {
    struct block start = {0};
    for (size_t i = phrases.count; i--;) {
        then(&body, vary(parser, phrases.items[i]));
        if (i + 1 < phrases.count)
            then(&body, start_varying(parser, phrases.items[i + 1]));
        body = repeat_while(parser, phrases.items[i]->parts.items[LOOP_UNTIL], false, body);
        start = cobol_join(start_varying(parser, phrases.items[i]), start);
    }
    return cobol_join(start, body);
}

static struct block test_after(struct parser *parser, struct expressions phrases,
                               struct block body) {
    for (size_t i = phrases.count; i--;) {
        struct expression *until = phrases.items[i]->parts.items[LOOP_UNTIL];
        uint32_t again = cobol_new_label(parser->compiler), end = cobol_new_label(parser->compiler);
        struct block block = start_varying(parser, phrases.items[i]);
        then(&block, cobol_label(parser, until->place, again));
        then(&block, body);
        then(&block, jump_if(parser, until, true, end));
        then(&block, vary(parser, phrases.items[i]));
        then(&block, cobol_jump(parser, until->place, again));
        body = cobol_join(block, cobol_label(parser, until->place, end));
    }
    return body;
}

struct block cobol_loop(struct parser *parser, struct loop loop, struct block body) {
    if (loop.times)
        return repeat_times(parser, loop.times, body);
    return (loop.tests_after ? test_after : test_before)(parser, loop.phrases, body);
}

/* ---- EVALUATE and SEARCH ---- */

struct arms cobol_add_arm(struct parser *parser, struct arms arms, struct expressions choices,
                          struct block block) {
    LW_PUSH(parser->compiler->arena, &arms, (struct arm){choices, block});
    return arms;
}

/* Jumps to `label` if each object of the choice matches its subject. */
static struct block try_choice(struct parser *parser, struct expressions subjects,
                               const struct expression *choice, uint32_t label) {
    struct compiler *compiler = parser->compiler;
    struct block block = {0};
    uint32_t next = cobol_new_label(compiler);
    if (choice->parts.count != subjects.count) {
        cobol_error(compiler, choice->place, "this WHEN has %zu objects, for %zu subjects",
                    choice->parts.count, subjects.count);
        return block;
    }
    for (size_t i = 0; i < subjects.count; i++) {
        struct expression *object = choice->parts.items[i];
        if (!object)
            continue;
        struct expression *match =
            cobol_combine(compiler, EXPRESSION_MATCH, subjects.items[i], object);
        match->place = object->place;
        then(&block, jump_if(parser, match, false, next));
    }
    then(&block, cobol_jump(parser, choice->place, label));
    return cobol_join(block, cobol_label(parser, choice->place, next));
}

struct block cobol_evaluate(struct parser *parser, struct expressions subjects, struct arms arms) {
    struct place place = subjects.items[0]->place;
    uint32_t end = cobol_new_label(parser->compiler);
    struct block block = {0};
    for (const struct arm *arm = arms.items; arm < arms.items + arms.count; arm++) {
        uint32_t chosen = cobol_new_label(parser->compiler),
                 next = cobol_new_label(parser->compiler);
        for (size_t i = 0; i < arm->choices.count; i++)
            then(&block, try_choice(parser, subjects, arm->choices.items[i], chosen));
        if (arm->choices.count)
            then(&block, cobol_jump(parser, block.last ? block.last->place : place, next));
        then(&block, cobol_label(parser, place, chosen));
        then(&block, arm->block);
        then(&block, cobol_jump(parser, block.last->place, end));
        then(&block, cobol_label(parser, place, next));
    }
    return cobol_join(block, cobol_label(parser, place, end));
}

/* SEARCH ALL looks at every entry in turn too, which finds the same one if the keys are unique. */
struct block cobol_search(struct parser *parser, struct expression *table, bool from_start,
                          struct expression *varying, struct block at_end, struct arms arms) {
    struct compiler *compiler = parser->compiler;
    struct expression *index = cobol_combine(compiler, EXPRESSION_INDEX_OF, table, varying);
    struct expression *count = cobol_combine(compiler, EXPRESSION_COUNT_OF, table, NULL);
    struct expression *one = cobol_integer(compiler, table->place, 1);
    uint32_t end = cobol_new_label(compiler);
    struct block body = {0}, block = from_start ? set(parser, index, one) : body;
    for (const struct arm *arm = arms.items; arm < arms.items + arms.count; arm++)
        then(&body, cobol_if(parser, arm->choices.items[0],
                             cobol_join(arm->block, cobol_jump(parser, table->place, end)),
                             (struct block){0}));
    /* VARYING may name the index itself, so that is set from a copy, which steps it only once. */
    struct expression *next =
        cobol_name_of(compiler, table->place, cobol_counter(compiler, NULL, table->place));
    then(&body,
         cobol_step(parser, ARITHMETIC_GIVING, cobol_combine(compiler, EXPRESSION_ADD, index, one),
                    cobol_list(compiler, next)));
    if (varying)
        then(&body, step(parser, EXPRESSION_ADD, varying, one));
    then(&body, set(parser, index, next));
    then(&block, repeat_while(parser, cobol_relate(compiler, index, GREATER, count), false, body));
    then(&block, at_end);
    return cobol_join(block, cobol_label(parser, table->place, end));
}
