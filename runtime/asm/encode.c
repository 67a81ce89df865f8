#include "asm/encode.h"

#include "base/integer.h"

#include <limits.h>

static bool refuse(struct lw_as_trial *trial, enum lw_as_refusal_kind kind, size_t index) {
    const struct lw_form *form = trial->match->form;
    trial->refusal = (struct lw_as_refusal){.kind = kind,
                                            .at = trial->match->spans[index].start,
                                            .text = form->pattern->operands[index].name,
                                            .form = form};
    return false;
}

/* ---- Fixups ---- */

bool lw_as_ask_about_rule(struct lw_assembler *as, const char *question, uint64_t rule,
                          bool usual) {
    const struct lw_export *export = lw_target_export(as->target, question);
    uint64_t answer = usual;
    if (export && export->argument_count == 1)
        lw_target_compute(&as->quiet, as->target, question, &rule, 1, &answer);
    return answer != 0;
}

/* A rule that replaces the field can serve only for the first term. */
static const struct lw_tie *find_tie(const struct lw_operand *operand, unsigned bit, bool negative,
                                     bool first) {
    for (size_t i = 0; i < operand->tie_count; i++) {
        const struct lw_tie *tie = &operand->ties[i];
        if (tie->start_bit == bit && tie->negative == negative && (first || tie->adds))
            return tie;
    }
    return NULL;
}

static bool add_fixup(struct lw_as_trial *trial, const struct lw_operand *operand,
                      struct lw_as_term term, bool first, uint64_t constant) {
    const struct lw_tie *tie = find_tie(operand, trial->bit, term.negative, first);
    if (!tie)
        return false;
    uint64_t addend = (term.negative ? 0 - constant : constant) + (first ? tie->bias : 0);
    trial->fixups[trial->fixup_count++] = (struct lw_as_fixup){
        .offset = trial->offset + tie->offset, .addend = addend, .rule = tie->rule, .term = term};
    return true;
}

static bool is_via(const struct lw_operand *operand) {
    return operand->kind == LW_OPERAND_VIA || operand->kind == LW_OPERAND_PLACE;
}

/* A rule that only serves differences would cut a whole address without a word. */
static bool would_cut(struct lw_assembler *as, const struct lw_as_trial *trial,
                      const struct lw_as_value *value) {
    unsigned negatives = 0;
    for (unsigned i = 0; i < value->count; i++)
        negatives += value->terms[i].negative;
    return 2 * negatives != value->count &&
           lw_as_ask_about_rule(as, "only_in_differences",
                                trial->fixups[trial->fixup_count - 1].rule, false);
}

static bool leave_to_linker(struct lw_assembler *as, struct lw_as_trial *trial, size_t index,
                            const struct lw_as_value *value) {
    const struct lw_operand *operand = &trial->match->form->pattern->operands[index];
    unsigned first = 0;
    while (first + 1 < value->count && value->terms[first].negative)
        first++;
    struct lw_as_term term = value->count ? value->terms[first] : (struct lw_as_term){0};
    /* In the addend of a place, the constant would name another place, which may move otherwise. */
    bool is_apart = value->count > 1 && value->constant && term.section &&
                    lw_as_may_shrink(as, term.section, 0, INT64_MAX);
    /* Every rule tied to a relative operand subtracts P, which may be done only once. */
    bool fits = (operand->kind == LW_OPERAND_NUMBER || value->count <= 1) &&
                add_fixup(trial, operand, term, true, is_apart ? 0 : value->constant);
    for (unsigned i = 0; fits && i < value->count; i++)
        fits = !lw_as_is_dummy(as, value->terms[i]) &&
               (i == first || add_fixup(trial, operand, value->terms[i], false, 0));
    if (fits && is_apart)
        fits = add_fixup(trial, operand, (struct lw_as_term){.negative = true}, false,
                         value->constant);
    if (!fits || would_cut(as, trial, value)) {
        refuse(trial, LW_AS_REFUSED_ADDRESS, index);
        trial->refusal.value = value->count > 1 || term.negative;
        trial->refusal.untied = operand->tie_count ? NULL : operand;
        return false;
    }
    trial->encoding.unresolved |= 1U << index;
    if (!is_via(operand) && operand->width < trial->reach)
        trial->reach = operand->width;
    return true;
}

/* ---- Operands ---- */

static bool choose_base(struct lw_assembler *as, struct lw_as_trial *trial, size_t index,
                        const struct lw_as_value *address) {
    struct lw_limits limits = trial->match->form->pattern->operands[index].limits;
    uint64_t *base = &trial->encoding.bases[index];
    uint64_t nearest = UINT64_MAX;
    for (size_t i = 0; i < as->pass.bases.count; i++) {
        const struct lw_as_base *candidate = &as->pass.bases.items[i];
        struct lw_as_value distance = candidate->address;
        lw_as_negate(&distance);
        if (distance.unknown) {
            trial->encoding.unresolved |= 1U << index;
            return true;
        }
        if (!lw_as_add(as, &distance, address) || distance.count ||
            !lw_within(distance.constant, limits))
            continue;
        uint64_t size = lw_max(distance.constant, 0 - distance.constant);
        if (size < nearest || (size == nearest && candidate->number > *base)) {
            nearest = size;
            *base = candidate->number;
            trial->encoding.operands[index] = distance.constant;
        }
    }
    if (nearest != UINT64_MAX)
        return true;
    refuse(trial, LW_AS_REFUSED_BASE, index);
    trial->refusal.limits = limits;
    return false;
}

/* Another module may replace a weak symbol, so its distance is left open where it can be. */
static bool is_within_section(struct lw_assembler *as, const struct lw_operand *operand,
                              const struct lw_as_value *value, uint64_t *offset) {
    if (!lw_as_offset_of(as, value, offset))
        return false;
    uint32_t symbol = value->count ? value->terms[0].symbol : 0;
    return !symbol || as->symbols.items[symbol]->model.binding != LW_WEAK || !operand->tie_count;
}

/* If the link can drop cells, the distance may shrink. It then only chooses the form, and a fixup
 * has the last word. */
static bool set_distance(struct lw_assembler *as, struct lw_as_trial *trial, size_t index,
                         const struct lw_as_value *value, uint64_t offset) {
    const struct lw_operand *operand = &trial->match->form->pattern->operands[index];
    const struct lw_tie *tie = find_tie(operand, trial->bit, false, true);
    trial->encoding.operands[index] = as->pass.section->model.address + offset;
    if (!as->target->drops || !value->count ||
        (!tie && !lw_as_may_shrink(as, as->pass.section->index, trial->offset, offset)))
        return true;
    return !tie || tie->adds ? leave_to_linker(as, trial, index, value)
                             : add_fixup(trial, operand, value->terms[0], true, value->constant);
}

static bool set_operand(struct lw_assembler *as, struct lw_as_trial *trial, size_t index,
                        const struct lw_as_value *value) {
    const struct lw_operand *operand = &trial->match->form->pattern->operands[index];
    uint64_t offset = 0;
    if (value->unknown) {
        trial->encoding.unresolved |= 1U << index;
        trial->has_unknown = true;
        return true;
    }
    if (operand->kind == LW_OPERAND_BASED)
        return choose_base(as, trial, index, value);
    if (operand->kind == LW_OPERAND_RELATIVE && is_within_section(as, operand, value, &offset))
        return set_distance(as, trial, index, value, offset);
    if (operand->kind != LW_OPERAND_NUMBER || value->count)
        return leave_to_linker(as, trial, index, value);
    trial->encoding.operands[index] = value->constant;
    return true;
}

static bool read_operand(struct lw_assembler *as, struct lw_as_trial *trial, size_t index) {
    struct lw_as_span span = trial->match->spans[index];
    enum lw_operand_kind kind = trial->match->form->pattern->operands[index].kind;
    if (kind == LW_OPERAND_PLACE) {
        struct lw_as_value here = lw_as_here(as);
        return leave_to_linker(as, trial, index, &here);
    }
    if (!span.start)
        return true;
    if (kind == LW_OPERAND_NAME) {
        trial->encoding.operands[index] = span.value;
        return true;
    }
    struct lw_as_value value;
    if (span.decimal) {
        value = (struct lw_as_value){0};
        if (!lw_parse_digits(lw_as_between(span.start, span.end), 10, &value.constant))
            value.constant = INT64_MAX;
    } else {
        lw_as_evaluate(as, &span.start, span.end, &value);
    }
    if (span.negated)
        lw_as_negate(&value);
    return set_operand(as, trial, index, &value);
}

/* ---- The whole form ---- */

void lw_as_place_form(struct lw_assembler *as, const struct lw_form *form,
                      struct lw_as_trial *trial) {
    const struct lw_as_section *section = lw_as_section(as);
    const struct lw_form_pattern *pattern = form->pattern;
    trial->next_cell = section->bit && section->bit + pattern->bits > as->target->shape.bits;
    trial->bit = trial->next_cell ? 0 : section->bit;
    trial->offset = section->offset + trial->next_cell;
}

struct attempt {
    struct lw_as_trial *trial;
    bool encoded;
};

static void encode(struct lw_run *run, void *argument) {
    struct attempt *attempt = argument;
    struct lw_as_trial *trial = attempt->trial;
    const struct lw_form *form = trial->match->form;
    trial->encoding.run = run;
    attempt->encoded = form->pattern->encode(form, &trial->encoding, trial->cells, trial->bit);
}

/* The operand that most likely gave the field its value. */
static const char *culprit(const struct lw_as_trial *trial) {
    const struct lw_form_pattern *pattern = trial->match->form->pattern;
    const struct lw_encoding *encoding = &trial->encoding;
    const char *dot = strrchr(encoding->refused_field, '.');
    const char *field = dot ? dot + 1 : encoding->refused_field;
    const char *at = NULL;
    int best = 0;
    for (size_t i = 0; i < pattern->operand_count; i++) {
        const struct lw_operand *operand = &pattern->operands[i];
        int likelihood = 4 * (strcmp(operand->name, field) == 0) +
                         3 * (encoding->operands[i] == encoding->refused_value) +
                         (operand->kind != LW_OPERAND_NAME) +
                         (operand->kind == LW_OPERAND_RELATIVE);
        if (likelihood >= best) {
            best = likelihood;
            at = trial->match->spans[i].start;
        }
    }
    return at;
}

static bool run_encoder(struct lw_assembler *as, struct lw_as_trial *trial) {
    const struct lw_form *form = trial->match->form;
    struct lw_shape shape = as->target->shape;
    memset(trial->cells, 0, (form->pattern->bits / shape.bits + 2) * lw_cell_size(shape));
    struct lw_run run = lw_run_make(&as->quiet, as->target, "", (struct lw_cells){0});
    struct attempt attempt = {trial, false};
    bool ran = lw_attempt(&run, encode, &attempt);
    if (ran && attempt.encoded)
        return true;
    const struct lw_encoding *encoding = &trial->encoding;
    trial->refusal = (struct lw_as_refusal){
        .kind = trial->has_unknown ? LW_AS_REFUSED_UNKNOWN : LW_AS_REFUSED_CONDITION, .form = form};
    if (!ran) {
        trial->refusal.kind = LW_AS_REFUSED_FAILURE;
        trial->refusal.text = as->quiet.held.items[--as->quiet.held.count].text;
    } else if (encoding->refused_field) {
        trial->refusal = (struct lw_as_refusal){LW_AS_REFUSED_RANGE,
                                                culprit(trial),
                                                encoding->refused_field,
                                                encoding->refused_value,
                                                encoding->refused_limits,
                                                form,
                                                NULL};
    }
    return false;
}

bool lw_as_try(struct lw_assembler *as, const struct lw_as_match *match,
               const struct lw_as_value *given, struct lw_as_trial *trial) {
    trial->match = match;
    trial->fixup_count = 0;
    trial->has_unknown = false;
    trial->reach = UINT_MAX;
    lw_as_place_form(as, match->form, trial);
    trial->encoding = (struct lw_encoding){
        .address = as->pass.section->model.address + trial->offset, .options = as->pass.options};
    as->here_shift = trial->next_cell;
    /* All are read even after a refusal, so that each undefined symbol is reported. */
    struct lw_as_refusal first = {0};
    for (size_t i = 0; i < match->form->pattern->operand_count; i++)
        if (!(given ? set_operand(as, trial, i, given) : read_operand(as, trial, i)) && !first.form)
            first = trial->refusal;
    as->here_shift = 0;
    trial->refusal = first;
    return !first.form && run_encoder(as, trial);
}

/* A form of the same instruction that takes an address by a relocation which it names. */
static const struct lw_form *form_with_via(const struct lw_assembler *as,
                                           const struct lw_form *like) {
    size_t word = strcspn(like->syntax, " ") + 1;
    for (const struct lw_form *form = as->set->forms; form < as->set->forms + as->set->form_count;
         form++)
        for (size_t i = 0; i < form->pattern->operand_count; i++)
            if (is_via(&form->pattern->operands[i]) &&
                strncmp(form->syntax, like->syntax, word) == 0)
                return form;
    return NULL;
}

static const char *address_hint(struct lw_assembler *as, const struct lw_as_refusal *refusal) {
    if (!refusal->untied)
        return "";
    const struct lw_form *other = form_with_via(as, refusal->form);
    if (other)
        return lw_format(lw_as_pass_arena(as), "\n  an address can be written as in: %s",
                         lw_as_syntax_text(lw_as_pass_arena(as), other));
    return lw_format(
        lw_as_pass_arena(as),
        "\n  the description needs one like: relocation NAME { FORMAT.FIELD = S + A%s }",
        refusal->untied->kind == LW_OPERAND_RELATIVE ? " - P" : "");
}

void lw_as_report_refusal(struct lw_assembler *as, const struct lw_as_refusal *refusal) {
    const char *at = refusal->at ? refusal->at : as->statement;
    if (!lw_as_wants_errors(as))
        return;
    switch (refusal->kind) {
    case LW_AS_REFUSED_CONDITION:
        lw_as_error(as, at,
                    "the description does not allow this with these operands%s\n"
                    "  (described at %s)",
                    as->set->option_count ? " and options" : "", refusal->form->pattern->line);
        break;
    case LW_AS_REFUSED_UNKNOWN:
        break;
    case LW_AS_REFUSED_ADDRESS:
        lw_as_error(as, at, "no relocation can put %s in the operand '%s'%s\n  (described at %s)",
                    refusal->value ? "this sum or difference of addresses" : "this address",
                    refusal->text, address_hint(as, refusal), refusal->form->pattern->line);
        break;
    case LW_AS_REFUSED_BASE:
        lw_as_error(as, at,
                    "no base register reaches this address: it must be %s..%s from a .using",
                    lw_as_number_text(as, refusal->limits.least),
                    lw_as_number_text(as, refusal->limits.most));
        break;
    case LW_AS_REFUSED_RANGE:
        lw_as_misfit(as, at, lw_format(lw_as_pass_arena(as), "the field '%s'", refusal->text),
                     refusal->value, refusal->limits);
        break;
    case LW_AS_REFUSED_FAILURE:
        lw_as_error(as, at, "%s", refusal->text);
        break;
    }
}
