/* Conditional assembly, and the source's own checks. */
#include "asm/assembler.h"

enum test { NUMBER, DEFINED, BLANK, SAME, OPPOSITE = 4 };

static bool is_defined(struct lw_assembler *as, struct lw_text name) {
    const struct lw_as_symbol *symbol = lw_names_get(&as->names, name);
    return symbol && symbol->defined_pass == as->pass_number;
}

static bool run_test(struct lw_assembler *as, int test, bool *holds) {
    struct lw_text text;
    uint64_t number = 0;
    bool valid = true;
    if (test == DEFINED) {
        valid = lw_as_name(as, &text);
        *holds = is_defined(as, text);
    } else if (test == BLANK) {
        *holds = lw_as_at_end(as);
        as->at += strlen(as->at);
    } else if (test == SAME) {
        text = lw_as_argument(as);
        valid = lw_as_expect(as, ',');
        *holds = lw_text_equal(text, lw_as_argument(as));
    } else {
        valid = lw_as_settled_number(as, &number);
        *holds = number != 0;
    }
    return valid;
}

/* After an error no branch is taken, since any of them might give further errors. */
static bool decide(struct lw_assembler *as, struct lw_as_condition *condition, int test) {
    bool holds = false;
    bool valid = run_test(as, test & ~OPPOSITE, &holds);
    condition->active = valid && holds != ((test & OPPOSITE) != 0);
    condition->decided = condition->active || !valid;
    return valid;
}

bool lw_as_is_skipping(const struct lw_assembler *as) {
    size_t count = as->pass.conditions.count;
    return count && !as->pass.conditions.items[count - 1].active;
}

static bool open_condition(struct lw_assembler *as, int test) {
    struct lw_as_condition condition = {lw_as_position(as, as->statement), .decided = true};
    bool valid = !lw_as_is_skipping(as) && decide(as, &condition, test);
    LW_PUSH(lw_as_pass_arena(as), &as->pass.conditions, condition);
    return valid;
}

enum part { ELSE_IF, ELSE, END };

static bool next_part(struct lw_assembler *as, int part) {
    size_t count = as->pass.conditions.count;
    if (count == as->pass.frames.items[as->pass.frames.count - 1].outer_conditions)
        return lw_as_error(as, as->statement, "there is no open .if");
    struct lw_as_condition *condition = &as->pass.conditions.items[count - 1];
    if (part == END) {
        as->pass.conditions.count--;
        return true;
    }
    if (condition->had_else)
        return lw_as_error(as, as->statement, "this follows the .else of its .if");
    if (part == ELSE_IF && !condition->decided)
        return decide(as, condition, NUMBER);
    if (part == ELSE_IF)
        as->at += strlen(as->at);
    condition->had_else = part == ELSE;
    condition->active = !condition->decided;
    return true;
}

void lw_as_skip_line(struct lw_assembler *as) {
    as->statement = lw_as_skip_labels(as->line.text);
    as->at = lw_as_skip_word(as->statement);
    struct lw_text word = lw_as_between(as->statement, as->at);
    for (const struct lw_as_directive *row = lw_as_condition_directives; row->name; row++)
        if ((row->handler == open_condition || row->handler == next_part) &&
            lw_as_is_keyword(word, row->name) && row->handler(as, row->variant))
            lw_as_expect_end(as);
}

static bool report(struct lw_assembler *as, int severity) {
    struct lw_text text;
    if (!lw_as_text(as, &text))
        return false;
    const char *shown = lw_printable(lw_as_pass_arena(as), text);
    if (severity == LW_ERROR)
        return lw_as_error(as, as->statement, "%s", shown);
    lw_as_warning(as, as->statement, shown);
    return true;
}

static bool check(struct lw_assembler *as, int variant LW_UNUSED) {
    const char *at = lw_as_skip_blanks(as->at);
    struct lw_text text = LW_TEXT("this assertion does not hold");
    struct lw_as_value value;
    if (!lw_as_expression(as, &value) || (lw_as_accept(as, ',') && !lw_as_text(as, &text)))
        return false;
    if (value.count)
        return lw_as_error(as, at, "only the linker could tell whether this holds");
    return value.unknown || value.constant || lw_as_error(as, at, "%s", lw_as_shown(as, text));
}

const struct lw_as_directive lw_as_condition_directives[] = {
    {".if", open_condition, NUMBER},
    {".ifdef", open_condition, DEFINED},
    {".ifndef", open_condition, DEFINED | OPPOSITE},
    {".ifb", open_condition, BLANK},
    {".ifnb", open_condition, BLANK | OPPOSITE},
    {".ifc", open_condition, SAME},
    {".ifnc", open_condition, SAME | OPPOSITE},
    {".elseif", next_part, ELSE_IF},
    {".else", next_part, ELSE},
    {".endif", next_part, END},
    {".error", report, LW_ERROR},
    {".warning", report, LW_WARNING},
    {".assert", check, 0},
    {0}};
