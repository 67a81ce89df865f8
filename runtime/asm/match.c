#include "asm/match.h"

/* An operand may end at any of its last few operators, where the syntax goes on with the same sign.
 * The steps bound the search in a syntax that has many such operands. */
enum { MOST_ENDINGS = 16, MOST_STEPS = 4096 };

struct search {
    struct lw_assembler *as;
    struct lw_as_match *match;
    const char *furthest;
    unsigned steps;
};

/* How far a match has come in the syntax and in the source. */
struct progress {
    const char *syntax, *at;
    const char *item; /* the source goes on here after the syntax's first blank */
    unsigned spelt;
    bool in_word;       /* the syntax has just had a letter, a digit or an operand */
    bool after_operand; /* of those, an operand */
};

static bool match_rest(struct search *search, const struct progress *from);

static bool fail(struct search *search, const char *at) {
    search->furthest = at > search->furthest ? at : search->furthest;
    return false;
}

LW_INLINE bool match_after(struct search *search, struct progress progress, const char *end) {
    progress.syntax += 2;
    progress.at = end;
    progress.in_word = progress.after_operand = true;
    return ++search->steps < MOST_STEPS && match_rest(search, &progress);
}

static const char *skip_prefix(const char *at, const char *prefix) {
    for (; *prefix; prefix++, at++)
        if (lw_as_upper(*at) != lw_as_upper(*prefix))
            return NULL;
    return at;
}

/* Whether the syntax has had this operand before. */
static bool is_repeated(const struct search *search, const char *mark) {
    const char *first = strchr(search->match->form->syntax, LW_OPERAND_MARK);
    while (first[1] != mark[1])
        first = strchr(first + 2, LW_OPERAND_MARK);
    return first != mark;
}

static bool match_name(struct search *search, struct progress progress,
                       const struct lw_operand *operand, struct lw_as_span *span) {
    const char *start = progress.in_word ? progress.at : lw_as_skip_blanks(progress.at);
    const char *alias_end = start;
    const char *alias = NULL;
    if (search->as->pass.aliases.count && !progress.in_word) {
        alias_end = lw_as_skip_name(start);
        alias = lw_names_get(&search->as->pass.aliases, lw_as_between(start, alias_end));
    }
    unsigned spelt = progress.spelt;
    char first = lw_as_upper(alias ? *alias : *start);
    for (size_t i = 0; i < operand->name_count; i++) {
        const char *name = operand->names[i].name;
        if (*name && lw_as_upper(*name) != first)
            continue;
        const char *end = skip_prefix(alias ? alias : start, name);
        if (!end || (alias && *end) ||
            (is_repeated(search, progress.syntax) && span->value != operand->names[i].value))
            continue;
        *span =
            (struct lw_as_span){start, alias ? alias_end : end, .value = operand->names[i].value};
        progress.spelt = spelt;
        for (; *name; name++)
            progress.spelt += !lw_as_is_digit(*name);
        if (match_after(search, progress, span->end))
            return true;
    }
    return fail(search, start);
}

static bool match_joined(struct search *search, struct progress progress, struct lw_as_span *span) {
    const char *start = progress.at;
    const char *end = *start == '(' ? lw_as_skip_term(start) : lw_as_skip_digits(start);
    *span = (struct lw_as_span){start, end, .decimal = *start != '('};
    return end > start ? match_after(search, progress, end) : fail(search, start);
}

LW_INLINE bool match_expression(struct search *search, struct progress progress,
                                struct lw_as_span *span, bool negated) {
    const char *start = lw_as_skip_blanks(progress.at);
    const char *endings[MOST_ENDINGS];
    size_t count = 0;
    for (const char *term = start, *end = NULL; (end = lw_as_skip_term(term)) > term;) {
        endings[count++ % MOST_ENDINGS] = end;
        term = lw_as_skip_blanks(end);
        unsigned length = lw_as_operator_at(term).length;
        if (!length)
            break;
        term += length;
    }
    for (size_t tried = 0; tried < count && tried < MOST_ENDINGS; tried++) {
        *span = (struct lw_as_span){start, endings[(count - 1 - tried) % MOST_ENDINGS],
                                    .negated = negated};
        if (match_after(search, progress, span->end))
            return true;
    }
    return fail(search, start);
}

static const struct lw_operand *operand_at(const struct search *search, const char *mark) {
    return &search->match->form->pattern->operands[lw_operand_index(mark)];
}

LW_INLINE bool match_operand(struct search *search, struct progress progress) {
    const struct lw_operand *operand = operand_at(search, progress.syntax);
    struct lw_as_span *span = &search->match->spans[lw_operand_index(progress.syntax)];
    if (operand->kind == LW_OPERAND_NAME)
        return match_name(search, progress, operand, span);
    if (progress.in_word && lw_as_is_alphanumeric(progress.at[-1]))
        return match_joined(search, progress, span);
    progress.at = lw_as_skip_blanks(progress.at);
    if (lw_as_is_word_character(progress.syntax[2]))
        return match_joined(search, progress, span);
    return match_expression(search, progress, span, false);
}

/* In "B2-5+1" the sign must be read with the expression, or the 1 would be subtracted too. Returns
 * the operand that the syntax's sign stands before, if this is such a place. */
static const char *signed_operand(const struct search *search, struct progress progress) {
    char sign = *progress.syntax;
    if (*progress.at != '-' || !(sign == '+' || (sign == '-' && progress.after_operand)))
        return NULL;
    const char *mark = lw_as_skip_blanks(progress.syntax + 1);
    bool is_number = *mark == LW_OPERAND_MARK && operand_at(search, mark)->kind != LW_OPERAND_NAME;
    return is_number ? mark : NULL;
}

static bool match_end(struct search *search, struct progress progress) {
    const char *end = lw_as_skip_blanks(progress.at);
    if (progress.item || (*end && !(*end == ',' && search->match->form->pattern->data)))
        return fail(search, end);
    search->match->end = end;
    search->match->spelt = progress.spelt;
    return true;
}

static bool match_rest(struct search *search, const struct progress *from) {
    struct progress progress = *from;
    for (char c = 0; (c = *progress.syntax); progress.syntax++) {
        if (c == LW_OPERAND_MARK)
            return match_operand(search, progress);
        if (lw_as_is_blank(c)) {
            if (progress.in_word && lw_as_is_word_character(progress.at[-1]) &&
                lw_as_is_word_character(*progress.at))
                return fail(search, progress.at);
            progress.at = progress.item ? progress.item : progress.at;
            progress.item = NULL;
            progress.in_word = false;
            continue;
        }
        if (!progress.in_word || !lw_as_is_word_character(c))
            progress.at = lw_as_skip_blanks(progress.at);
        progress.spelt += !lw_as_is_digit(c);
        const char *mark = signed_operand(search, progress);
        if (mark) {
            progress.syntax = mark;
            return match_expression(search, progress, &search->match->spans[lw_operand_index(mark)],
                                    c == '-');
        }
        if (lw_as_upper(*progress.at) != lw_as_upper(c))
            return fail(search, progress.at);
        progress.at++;
        progress.in_word = lw_as_is_word_character(c);
        progress.after_operand = false;
    }
    return match_end(search, progress);
}

static struct lw_as_matches match_forms(struct lw_assembler *as, const struct lw_as_word *word,
                                        const char *item, size_t commas) {
    struct lw_as_matcher *matcher = as->matcher;
    struct search search = {.as = as, .furthest = item ? item : as->statement};
    matcher->matches.count = 0;
    for (size_t i = 0; i < word->forms.count; i++) {
        const struct lw_form *form = word->forms.items[i];
        bool may_fit = commas == LW_AS_ANY_COMMAS || word->commas[i] == LW_AS_ANY_COMMAS ||
                       word->commas[i] == commas;
        if (!may_fit || (item && !form->pattern->data))
            continue;
        LW_RESERVE(&as->arena, &matcher->matches, matcher->matches.count + 1);
        search.match = &matcher->matches.items[matcher->matches.count];
        search.match->form = form;
        search.steps = 0;
        for (size_t j = 0; j < form->pattern->operand_count; j++)
            search.match->spans[j].start = NULL;
        struct progress progress = {lw_as_skip_blanks(form->syntax), as->statement, .item = item};
        matcher->matches.count += match_rest(&search, &progress);
    }
    return (struct lw_as_matches){matcher->matches.items, matcher->matches.count, search.furthest};
}

/* Counting commas rules out most forms at once. A mismatch needs them all, to say where it lies. */
struct lw_as_matches lw_as_match(struct lw_assembler *as, const struct lw_as_word *word,
                                 const char *item) {
    size_t commas = item || word->forms.count == 1 ? LW_AS_ANY_COMMAS : 0;
    for (const char *at = as->statement; commas != LW_AS_ANY_COMMAS && *at; at++)
        commas = *at == '\'' || *at == '`' ? LW_AS_ANY_COMMAS : commas + (*at == ',');
    struct lw_as_matches matches = match_forms(as, word, item, commas);
    return matches.count ? matches : match_forms(as, word, item, LW_AS_ANY_COMMAS);
}

struct lw_as_matches lw_as_cell_forms(struct lw_assembler *as, const char *at) {
    struct lw_as_matcher *matcher = as->matcher;
    LW_RESERVE(&as->arena, &matcher->matches, matcher->cell_forms.count);
    for (size_t i = 0; i < matcher->cell_forms.count; i++)
        matcher->matches.items[i] =
            (struct lw_as_match){matcher->cell_forms.items[i], .spans = {{.start = at}}};
    return (struct lw_as_matches){matcher->matches.items, matcher->cell_forms.count, at};
}
