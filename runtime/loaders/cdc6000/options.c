/* The two statements that open a run: LINKEDIT and LIBRARY. */
#include "cdc6000.h"
#include "loaders/cdc6000/control.h"

struct parameter_rule {
    uint64_t usual, least, most;
};

static const struct parameter_rule parameter_rules[CDC_PARAMETER_LIMIT] = {
    [CDC_BUFFER_LENGTH] = {530, CDC6000_SHORTEST_BUFFER, CDC6000_LARGEST_FIELD},
    [CDC_MOST_DECKS] = {1000, 1, UINT32_MAX},
    [CDC_LARGEST_TABLE] = {500, 1, UINT32_MAX},
    [CDC_MOST_LINKS] = {32, 2, CDC6000_MOST_LINKS},
    [CDC_MOST_SEGMENTS] = {128, 1, CDC6000_MOST_SEGMENTS},
    [CDC_LONGEST_TEXT] = {5000, 1, UINT32_MAX},
    [CDC_XREF_TABLES] = {CDC_XREF_FROM | CDC_XREF_TO, CDC_XREF_FROM, CDC_XREF_FROM | CDC_XREF_TO},
    [CDC_PRINT_TABLES] = {0, 0, 1},
};

struct cdc_step lw_cdc_usual_step(void) {
    struct cdc_step step = {0};
    for (size_t i = 0; i < CDC_PARAMETER_LIMIT; i++)
        step.parameters[i] = parameter_rules[i].usual;
    return step;
}

static bool read_parameter(struct cdc_cards *cards, struct cdc_step *step) {
    uint64_t index = 0;
    return lw_cdc_expect(cards, "(") &&
           lw_cdc_take_number(cards, "a subscript", 1, CDC_PARAMETER_LIMIT - 1, &index) &&
           lw_cdc_expect(cards, ")") && lw_cdc_expect(cards, "=") &&
           lw_cdc_take_number(cards, "a value", parameter_rules[index].least,
                              parameter_rules[index].most, &step->parameters[index]);
}

static bool read_file(struct cdc_cards *cards, struct cdc_token option,
                      struct cdc_file_plan *file) {
    if (file->name.text.size)
        return lw_cdc_card_error(cards->context, option, "%s may be given only once",
                                 option.text.data);
    if (!lw_cdc_expect(cards, "=") || !lw_cdc_take_word(cards, "a file's name", &file->name) ||
        !lw_cdc_expect(cards, "("))
        return false;
    file->sequential = lw_cdc_accept(cards, "S") || lw_cdc_accept(cards, "T");
    if (!file->sequential && !lw_cdc_accept(cards, "R") && !lw_cdc_accept(cards, "C"))
        return lw_cdc_card_error(cards->context, lw_cdc_peek(cards, 0),
                                 "a file's status is S or T (sequential), or R or C (random)");
    return lw_cdc_expect(cards, ")");
}

static bool read_option(struct cdc_cards *cards, struct cdc_step *step) {
    struct cdc_token option = lw_cdc_peek(cards, 0);
    if (lw_cdc_accept(cards, "INFILE"))
        return read_file(cards, option, &step->infile);
    if (lw_cdc_accept(cards, "OUTFILE"))
        return read_file(cards, option, &step->outfile);
    if (lw_cdc_accept(cards, "PARAM"))
        return read_parameter(cards, step);
    if (lw_cdc_accept(cards, "LET"))
        step->let = true;
    else if (lw_cdc_accept(cards, "NOLIST"))
        step->no_list = true;
    else if (lw_cdc_accept(cards, "NOMAP"))
        step->no_map = true;
    else if (lw_cdc_accept(cards, "XREF"))
        step->xref = true;
    else
        return lw_cdc_card_error(cards->context, option,
                                 "'%s' is not INFILE, OUTFILE, LET, NOLIST, NOMAP, XREF or PARAM",
                                 lw_printable(&cards->context->arena, option.typed));
    return true;
}

bool lw_cdc_read_options(struct cdc_cards *cards, struct cdc_step *step) {
    while (lw_cdc_peek(cards, 0).text.size)
        if (!read_option(cards, step))
            return false;
    if (!step->outfile.name.text.size)
        step->outfile = step->infile;
    if (lw_text_equal(step->infile.name.text, step->outfile.name.text) &&
        step->infile.sequential != step->outfile.sequential)
        return lw_cdc_card_error(cards->context, step->outfile.name,
                                 "a file that is both INFILE and OUTFILE must have one status");
    return true;
}

const struct cdc_library_plan *lw_cdc_library_plan(const struct cdc_step *step,
                                                   struct lw_text name) {
    for (size_t i = 0; i < step->libraries.count; i++)
        if (lw_text_equal(step->libraries.items[i].name.text, name))
            return &step->libraries.items[i];
    return NULL;
}

static bool another_file_follows(const struct cdc_cards *cards) {
    struct lw_text next = lw_cdc_peek(cards, 0).text;
    return next.size && !lw_text_is(next, "/") && !lw_text_is(lw_cdc_peek(cards, 1).text, "=");
}

static bool read_library(struct cdc_cards *cards, struct cdc_step *step) {
    struct lw_arena *arena = &cards->context->arena;
    struct cdc_library_plan library = {0};
    if (!lw_cdc_take_word(cards, "a library's name", &library.name))
        return false;
    if (lw_cdc_library_plan(step, library.name.text))
        return lw_cdc_card_error(cards->context, library.name,
                                 "the library '%s' may be named only once",
                                 lw_printable(arena, library.name.text));
    bool is_alias = lw_cdc_accept(cards, "=");
    struct cdc_token file = library.name;
    do {
        if (is_alias && !lw_cdc_take_word(cards, "a file's name", &file))
            return false;
        LW_PUSH(arena, &library.files, file);
    } while (is_alias && another_file_follows(cards));
    LW_PUSH(arena, &step->libraries, library);
    return true;
}

bool lw_cdc_read_libraries(struct cdc_cards *cards, struct cdc_step *step) {
    do {
        if (!read_library(cards, step))
            return false;
    } while (lw_cdc_accept(cards, "/") || lw_cdc_peek(cards, 0).text.size);
    return true;
}
