/* Chooses among the forms that a statement matches, and puts the winner in the section. */
#include "asm/encode.h"

#include <limits.h>

/* After this many passes an instruction no longer shrinks, so that sizes cannot swing for ever. */
enum { FREE_PASSES = 10 };

struct choice {
    struct lw_as_matches matches;
    const struct lw_as_value *given;
    unsigned least_bits;
    const struct lw_as_trial *best;
    struct lw_as_refusal refusal;
    struct lw_as_trial trials[2];
};

static bool explains_better(const struct lw_as_refusal *a, const struct lw_as_refusal *b) {
    if (!b->form || a->kind != b->kind)
        return !b->form || a->kind > b->kind;
    /* A wider field is no help to a value that lies between two steps. */
    uint64_t span = b->limits.most - b->limits.least;
    return b->value - b->limits.least > span && a->limits.most - a->limits.least > span;
}

static void choose_among(struct lw_assembler *as, struct choice *choice, unsigned spelt) {
    for (size_t i = 0; i < choice->matches.count; i++) {
        const struct lw_as_match *match = &choice->matches.items[i];
        if (match->spelt != spelt || match->form->pattern->bits < choice->least_bits)
            continue;
        struct lw_as_trial *trial = &choice->trials[choice->best == choice->trials];
        if (!lw_as_try(as, match, choice->given, trial)) {
            if (explains_better(&trial->refusal, &choice->refusal))
                choice->refusal = trial->refusal;
        } else if (!choice->best || trial->reach > choice->best->reach) {
            choice->best = trial;
            if (trial->reach == UINT_MAX)
                return;
        }
    }
}

/* The first of the matches that spell out the most, but less than `limit`. */
static const struct lw_as_match *most_spelt(struct lw_as_matches matches, unsigned limit) {
    const struct lw_as_match *most = NULL;
    for (size_t i = 0; i < matches.count; i++)
        if (matches.items[i].spelt < limit && (!most || matches.items[i].spelt > most->spelt))
            most = &matches.items[i];
    return most;
}

/* Forms that spell out less get a turn only if a `when` has ruled out all the others. */
static void choose(struct lw_assembler *as, struct choice *choice) {
    const struct lw_as_match *top = most_spelt(choice->matches, UINT_MAX);
    choice->best = NULL;
    choice->refusal = (struct lw_as_refusal){0};
    for (; top && !choice->best && choice->refusal.kind <= LW_AS_REFUSED_UNKNOWN;
         top = choice->least_bits ? NULL : most_spelt(choice->matches, top->spelt))
        choose_among(as, choice, top->spelt);
    if (!choice->best && choice->least_bits) {
        choice->least_bits = 0;
        choose(as, choice);
    }
}

static bool put(struct lw_assembler *as, const struct lw_as_trial *trial) {
    const struct lw_form_pattern *pattern = trial->match->form->pattern;
    if (trial->next_cell)
        lw_as_finish_cell(as);
    if (!lw_as_put_encoded(as, trial->cells, pattern->bits,
                           trial->fixup_count ? LW_AS_FIXED_UP : LW_AS_GIVEN))
        return false;
    for (size_t i = 0; i < trial->fixup_count; i++)
        LW_PUSH(lw_as_pass_arena(as), &as->pass.section->fixups, trial->fixups[i]);
    if (!pattern->data && as->set->start_mark)
        lw_as_set_marks(as, trial->offset, as->set->start_mark);
    if (pattern->last_in_cell)
        lw_as_finish_cell(as);
    return true;
}

/* A statement that is refused still takes its room, so that one error does not cause others. */
static bool put_choice(struct lw_assembler *as, struct choice *choice) {
    choose(as, choice);
    if (choice->best)
        return put(as, choice->best);
    lw_as_report_refusal(as, &choice->refusal);
    struct lw_as_trial *trial = &choice->trials[0];
    lw_as_place_form(as, choice->refusal.form, trial);
    if (trial->next_cell)
        lw_as_finish_cell(as);
    memset(trial->cells, 0, sizeof trial->cells);
    return lw_as_put_encoded(as, trial->cells, choice->refusal.form->pattern->bits, LW_AS_GIVEN);
}

static void start_choice(struct choice *choice, struct lw_as_matches matches) {
    choice->matches = matches;
    choice->given = NULL;
    choice->least_bits = 0;
}

static bool put_instruction(struct lw_assembler *as, struct lw_as_matches matches) {
    struct lw_as_section *section = lw_as_section(as);
    if (as->set->align > 1 && !section->bit) {
        lw_as_raise_alignment(section, as->set->align);
        lw_as_align(as, as->set->align);
        lw_as_unlist_bits(as);
    }
    lw_as_place_labels(as);

    size_t ordinal = as->pass.instructions++;
    if (ordinal == as->history.count)
        LW_PUSH(&as->arena, &as->history, (struct lw_as_history){0});
    struct lw_as_history *history = &as->history.items[ordinal];
    bool known = history->section == section->index;
    section->drift = known ? section->offset - history->offset : 0;
    history->offset = section->offset;
    history->section = section->index;

    struct choice choice;
    start_choice(&choice, matches);
    choice.least_bits = known && as->pass_number > FREE_PASSES ? history->bits : 0;
    bool done = put_choice(as, &choice);
    history->bits = (choice.best ? choice.best->match->form : choice.refusal.form)->pattern->bits;
    section->drift = 0;
    as->at = as->line.text + as->line.size;
    return done;
}

static bool put_data(struct lw_assembler *as, const struct lw_as_word *word,
                     struct lw_as_matches matches) {
    struct choice choice;
    lw_as_place_labels(as);
    lw_as_finish_cell(as);
    bool done = true;
    while (done) {
        start_choice(&choice, matches);
        done = put_choice(as, &choice);
        as->at = (choice.best ? choice.best->match : most_spelt(matches, UINT_MAX))->end;
        if (!done || !lw_as_accept(as, ','))
            break;
        matches = lw_as_match(as, word, as->at);
        if (!matches.count) {
            lw_as_report_mismatch(as, word, matches.furthest);
            done = false;
        }
    }
    return done;
}

/* The description's forms are made of the machine's own cells. */
static bool has_own_cells(const struct lw_assembler *as) {
    return lw_as_shape(as).bits == as->target->shape.bits;
}

static bool suits_space(struct lw_assembler *as, bool is_data) {
    unsigned number = lw_as_section(as)->model.space;
    if (!number || (is_data && has_own_cells(as)))
        return true;
    const struct lw_space *spaces = as->target->spaces;
    lw_as_place_labels(as);
    if (!is_data)
        return lw_as_error(as, as->statement,
                           "an instruction must be in the space '%s', but this section is in '%s'",
                           spaces[0].name, spaces[number].name);
    return lw_as_error(
        as, as->statement,
        "this gives cells of %u bits, but those of the space '%s' have %u; use .cell",
        (unsigned)spaces[0].shape.bits, spaces[number].name, (unsigned)spaces[number].shape.bits);
}

bool lw_as_instruction(struct lw_assembler *as, const struct lw_as_word *word) {
    struct lw_as_matches matches = lw_as_match(as, word, NULL);
    if (!matches.count) {
        lw_as_place_labels(as);
        lw_as_report_mismatch(as, word, matches.furthest);
        return false;
    }
    bool is_data = most_spelt(matches, UINT_MAX)->form->pattern->data;
    return suits_space(as, is_data) &&
           (is_data ? put_data(as, word, matches) : put_instruction(as, matches));
}

bool lw_as_address_cell(struct lw_assembler *as, const char *at, const struct lw_as_value *value) {
    struct choice choice;
    start_choice(&choice, lw_as_cell_forms(as, at));
    choice.given = value;
    if (!has_own_cells(as))
        lw_as_error(as, at, "in the cells of this space, an address needs .fixup to name its rule");
    else if (choice.matches.count)
        return put_choice(as, &choice);
    else
        lw_as_error(as, at,
                    "an address needs a data form of one cell, and the description has none");
    return lw_as_put_cells(as, 1, 0);
}

/* The longest form of `word` without operands that the options allow, and that `gap` is a multiple
 * of. Leaves it in `best`. */
static bool choose_padding(struct lw_assembler *as, const struct lw_as_word *word, uint64_t gap,
                           struct lw_as_match *best) {
    best->form = NULL;
    for (size_t i = 0; i < word->forms.count; i++) {
        struct lw_as_match match = {.form = word->forms.items[i]};
        const struct lw_form_pattern *pattern = match.form->pattern;
        struct lw_as_trial trial;
        if (!pattern->operand_count && gap * as->target->shape.bits % pattern->bits == 0 &&
            (!best->form || pattern->bits > best->form->pattern->bits) &&
            lw_as_try(as, &match, NULL, &trial))
            *best = match;
    }
    return best->form != NULL;
}

void lw_as_pad_code(struct lw_assembler *as, uint64_t gap) {
    const struct lw_export *name = lw_target_export(as->target, "no_operation");
    if (!name || !name->text) {
        lw_as_put_cells(as, gap, as->target->code_fill);
        return;
    }
    const struct lw_as_word *word = lw_as_word(as, lw_text_of(name->text));
    const struct lw_as_section *section = lw_as_section(as);
    uint64_t end = section->offset + gap;
    for (bool done = true; done && section->offset < end;) {
        struct lw_as_match match;
        struct lw_as_trial trial;
        done = choose_padding(as, word, end - section->offset, &match)
                   ? lw_as_try(as, &match, NULL, &trial) && put(as, &trial)
                   : lw_as_put_cells(as, 1, as->target->code_fill);
    }
}
