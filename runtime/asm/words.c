/* The index of forms and directives by their first word, and what is said when none matches. */
#include "asm/match.h"

#include <stdlib.h>

enum { SHOWN_FORMS = 8 };

static struct lw_as_word *word_in(struct lw_assembler *as, struct lw_names *names,
                                  struct lw_text spelling) {
    void **slot = lw_names_slot(&as->arena, names, lw_as_capitals(&as->arena, spelling));
    if (!*slot)
        *slot = LW_NEW(&as->arena, struct lw_as_word);
    return *slot;
}

static void note_operands(struct lw_assembler *as, struct lw_as_matcher *matcher,
                          const struct lw_form *form) {
    const struct lw_form_pattern *pattern = form->pattern;
    for (size_t i = 0; i < pattern->operand_count && !matcher->based; i++)
        if (pattern->operands[i].kind == LW_OPERAND_BASED)
            matcher->based = &pattern->operands[i];
    if (pattern->data && pattern->bits == as->target->shape.bits && pattern->operand_count == 1 &&
        pattern->operands[0].kind == LW_OPERAND_NUMBER)
        LW_PUSH(&as->arena, &matcher->cell_forms, form);
}

struct lw_as_matcher *lw_as_matcher_create(struct lw_assembler *as) {
    struct lw_as_matcher *matcher = LW_NEW(&as->arena, struct lw_as_matcher);
    struct lw_as_word *word = NULL;
    struct lw_text last = {0};
    for (size_t i = 0; i < as->set->form_count; i++) {
        const struct lw_form *form = &as->set->forms[i];
        const char *start = lw_as_skip_blanks(form->syntax);
        struct lw_text first = lw_as_between(start, lw_as_skip_word(start));
        bool is_stem = !first.size || start[first.size] == LW_OPERAND_MARK;
        if (is_stem && first.size > matcher->longest_stem)
            matcher->longest_stem = first.size;
        /* Neighbours mostly start alike, up to the character that ends the word. */
        if (!word || strncmp(last.data, start, last.size + 1) != 0)
            word = word_in(as, is_stem ? &matcher->stems : &matcher->words, first);
        last = first;
        word->whole = !is_stem;
        LW_PUSH(&as->arena, &word->forms, form);
        note_operands(as, matcher, form);
    }
    return matcher;
}

void lw_as_add_directives(struct lw_assembler *as, const struct lw_as_directive *rows) {
    for (; rows->name; rows++)
        word_in(as, &as->matcher->words, lw_text_of(rows->name))->directive = rows;
}

static int compare_forms(const void *first, const void *second) {
    const struct lw_form *a = *(const struct lw_form *const *)first;
    const struct lw_form *b = *(const struct lw_form *const *)second;
    return (a > b) - (a < b);
}

static void add_forms(struct lw_assembler *as, struct lw_as_word *word,
                      const struct lw_as_word *from) {
    for (size_t i = 0; from && i < from->forms.count; i++)
        LW_PUSH(&as->arena, &word->forms, from->forms.items[i]);
}

static size_t commas_of(const struct lw_form *form) {
    const struct lw_form_pattern *pattern = form->pattern;
    for (size_t i = 0; i < pattern->operand_count; i++)
        for (size_t j = 0; j < pattern->operands[i].name_count; j++)
            if (strchr(pattern->operands[i].names[j].name, ','))
                return LW_AS_ANY_COMMAS;
    size_t count = 0;
    for (const char *at = form->syntax; *at; at++)
        count += *at == ',';
    return pattern->data ? LW_AS_ANY_COMMAS : count;
}

const struct lw_as_word *lw_as_word(struct lw_assembler *as, struct lw_text spelling) {
    struct lw_as_matcher *matcher = as->matcher;
    struct lw_as_word *word = lw_names_get(&matcher->spellings, spelling);
    if (word)
        return word;
    word = LW_NEW(&as->arena, struct lw_as_word);
    struct lw_text capitals = lw_as_capitals(&as->arena, spelling);
    const struct lw_as_word *whole = lw_names_get(&matcher->words, capitals);
    word->whole = whole && whole->whole;
    word->directive = whole && !whole->whole ? whole->directive : NULL;
    add_forms(as, word, whole);
    for (size_t size = 0; size <= capitals.size && size <= matcher->longest_stem; size++)
        add_forms(as, word, lw_names_get(&matcher->stems, (struct lw_text){capitals.data, size}));
    if (word->forms.count)
        qsort(word->forms.items, word->forms.count, sizeof *word->forms.items, compare_forms);
    word->commas = LW_NEW_ARRAY(&as->arena, size_t, word->forms.count);
    for (size_t i = 0; i < word->forms.count; i++)
        word->commas[i] = commas_of(word->forms.items[i]);
    struct lw_text key = {lw_string(&as->arena, spelling), spelling.size};
    *lw_names_slot(&as->arena, &matcher->spellings, key) = word;
    return word;
}

static void note_names(struct lw_assembler *as, const struct lw_operand *operand) {
    for (size_t i = 0; i < operand->name_count; i++) {
        struct lw_text name = lw_as_capitals(&as->arena, lw_text_of(operand->names[i].name));
        void **slot = lw_names_slot(&as->arena, &as->matcher->operand_names, name);
        if (*slot == &operand->names[i])
            return;
        *slot = *slot ? *slot : (void *)&operand->names[i];
    }
}

const struct lw_named_value *lw_as_named_operand(struct lw_assembler *as, struct lw_text name) {
    for (size_t i = 0; !as->matcher->has_operand_names && i < as->set->form_count; i++)
        for (size_t j = 0; j < as->set->forms[i].pattern->operand_count; j++)
            note_names(as, &as->set->forms[i].pattern->operands[j]);
    as->matcher->has_operand_names = true;
    return lw_names_get(&as->matcher->operand_names, lw_as_capitals(lw_as_pass_arena(as), name));
}

/* ---- Saying why nothing matched ---- */

static void offer_all(struct lw_spelling *spelling, const struct lw_names *names) {
    for (size_t i = 0; i < names->capacity; i++)
        if (names->entries[i].hash)
            lw_spelling_offer(spelling, names->entries[i].name);
}

static void report_unknown(struct lw_assembler *as) {
    struct lw_arena *arena = lw_as_pass_arena(as);
    struct lw_text word = lw_as_between(as->statement, lw_as_skip_name(as->statement));
    if (!lw_as_wants_errors(as))
        return;
    if (!word.size) {
        as->at = as->statement;
        lw_as_expected(as, "a label, an instruction or a directive");
        return;
    }
    struct lw_spelling spelling = {.wanted = lw_as_capitals(arena, word)};
    offer_all(&spelling, &as->matcher->words);
    offer_all(&spelling, &as->pass.macros);
    char *best = lw_string(arena, spelling.best);
    for (char *c = best; *c && !lw_text_equal(word, spelling.wanted); c++)
        *c = (char)(*c >= 'A' && *c <= 'Z' ? *c - 'A' + 'a' : *c);
    spelling.best = lw_text_of(best);
    const char *hint = lw_spelling_hint(arena, &spelling);
    if (!*hint && as->statement == as->line.text && *word.data != '.')
        hint = "; a label needs a colon";
    lw_as_error(as, as->statement, "unknown %s '%s'%s",
                *word.data == '.' ? "directive" : "instruction", lw_as_shown(as, word), hint);
}

const char *lw_as_syntax_text(struct lw_arena *arena, const struct lw_form *form) {
    const char *text = "";
    const char *at = form->syntax;
    for (const char *mark = NULL; (mark = strchr(at, LW_OPERAND_MARK)); at = mark + 2)
        text = lw_format(arena, "%s%.*s{%s}", text, (int)(mark - at), at,
                         form->pattern->operands[lw_operand_index(mark)].name);
    return lw_format(arena, "%s%s", text, at);
}

void lw_as_report_mismatch(struct lw_assembler *as, const struct lw_as_word *word,
                           const char *furthest) {
    struct lw_arena *arena = lw_as_pass_arena(as);
    const char *word_end = lw_as_skip_word(as->statement);
    if (!word->whole && (furthest < word_end || furthest == as->statement)) {
        report_unknown(as);
        return;
    }
    if (!lw_as_wants_errors(as))
        return;
    const char *list = "";
    size_t next = 0;
    for (size_t shown = 0; next < word->forms.count && shown < SHOWN_FORMS; next++) {
        const char *line =
            lw_format(arena, "\n    %s", lw_as_syntax_text(arena, word->forms.items[next]));
        if (strstr(lw_format(arena, "%s\n", list), lw_format(arena, "%s\n", line)))
            continue;
        list = lw_format(arena, "%s%s", list, line);
        shown++;
    }
    if (next < word->forms.count)
        list = lw_format(arena, "%s\n    and %zu more", list, word->forms.count - next);
    lw_as_error(as, furthest, "the operands match no form of '%s'\n  it can be written:%s",
                lw_as_shown(as, lw_as_between(as->statement, word_end)), list);
}
