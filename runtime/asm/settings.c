/* The directives that change how later instructions are read: options, aliases and base registers.
 */
#include "asm/match.h"

static bool push_options(struct lw_assembler *as) {
    struct lw_as_options saved;
    memcpy(saved.values, as->pass.options, sizeof saved.values);
    LW_PUSH(lw_as_pass_arena(as), &as->pass.pushed_options, saved);
    return true;
}

static bool pop_options(struct lw_assembler *as, const char *at) {
    if (!as->pass.pushed_options.count)
        return lw_as_error(as, at, "there is no '.option push' for this");
    const struct lw_as_options *saved =
        &as->pass.pushed_options.items[--as->pass.pushed_options.count];
    memcpy(as->pass.options, saved->values, sizeof saved->values);
    return true;
}

static uint64_t *find_option(struct lw_assembler *as, struct lw_text name, const char *prefix) {
    for (size_t i = 0; i < as->set->option_count; i++)
        if (lw_as_is_keyword(
                name, lw_format(lw_as_pass_arena(as), "%s%s", prefix, as->set->options[i].name)))
            return &as->pass.options[i];
    return NULL;
}

static bool refuse_option(struct lw_assembler *as, const char *at, struct lw_text name) {
    const char *known = "";
    for (size_t i = 0; i < as->set->option_count; i++)
        known = lw_format(lw_as_pass_arena(as), "%s%s%s", known, i ? ", " : "",
                          as->set->options[i].name);
    return lw_as_error(as, at, "there is no option '%s'; this target has %s", lw_as_shown(as, name),
                       *known ? known : "none");
}

static bool option(struct lw_assembler *as, int variant LW_UNUSED) {
    const char *at = lw_as_skip_blanks(as->at);
    struct lw_text name;
    if (!lw_as_name(as, &name))
        return false;
    uint64_t *value = find_option(as, name, "");
    if (value && !lw_as_at_end(as))
        return (lw_as_accept(as, '=') || lw_as_expect(as, ',')) && lw_as_settled_number(as, value);
    uint64_t *switched = value ? value : find_option(as, name, "no");
    if (switched) {
        *switched = value != NULL;
        return true;
    }
    if (lw_as_is_keyword(name, "push"))
        return push_options(as);
    return lw_as_is_keyword(name, "pop") ? pop_options(as, at) : refuse_option(as, at, name);
}

/* The value of a named operand, in whichever form has that name. */
static const struct lw_named_value *find_named(struct lw_assembler *as, struct lw_text name) {
    const char *alias = lw_names_get(&as->pass.aliases, name);
    return lw_as_named_operand(as, alias ? lw_text_of(alias) : name);
}

static bool alias(struct lw_assembler *as, int variant LW_UNUSED) {
    const char *start = lw_as_skip_blanks(as->at);
    struct lw_text name;
    if (!lw_as_name(as, &name))
        return false;
    name = lw_as_between(start, as->at);
    if (!lw_as_accept(as, '=') && !lw_as_expect(as, ','))
        return false;
    const char *at = lw_as_skip_blanks(as->at);
    const struct lw_named_value *meaning = find_named(as, lw_as_argument(as));
    if (!meaning) {
        as->at = at;
        return lw_as_expected(as, "a register or another named operand");
    }
    *lw_names_slot(lw_as_pass_arena(as), &as->pass.aliases, name) = (void *)meaning->name;
    return true;
}

static bool read_register(struct lw_assembler *as, uint64_t *number) {
    const char *start = lw_as_skip_blanks(as->at);
    const struct lw_named_value *named = find_named(as, lw_as_argument(as));
    if (named) {
        *number = named->value;
        return true;
    }
    as->at = start;
    return lw_as_number(as, "a register's number", 0, UINT8_MAX, number);
}

static bool forget_base(struct lw_assembler *as, uint64_t number) {
    for (size_t i = 0; i < as->pass.bases.count; i++) {
        if (as->pass.bases.items[i].number == number) {
            as->pass.bases.items[i] = as->pass.bases.items[--as->pass.bases.count];
            return true;
        }
    }
    return false;
}

static bool use_bases(struct lw_assembler *as, int variant LW_UNUSED) {
    const struct lw_operand *based = as->matcher->based;
    struct lw_as_base base;
    if (!based)
        return lw_as_error(as, as->statement, "this target has no base registers");
    if (!lw_as_expression(as, &base.address) || !lw_as_expect(as, ','))
        return false;
    do {
        if (!read_register(as, &base.number))
            return false;
        forget_base(as, base.number);
        LW_PUSH(lw_as_pass_arena(as), &as->pass.bases, base);
        base.address.constant += based->limits.most - based->limits.least + based->limits.step;
    } while (lw_as_accept(as, ','));
    return true;
}

static bool drop_bases(struct lw_assembler *as, int variant LW_UNUSED) {
    if (lw_as_at_end(as)) {
        as->pass.bases.count = 0;
        return true;
    }
    do {
        const char *at = lw_as_skip_blanks(as->at);
        uint64_t number = 0;
        if (!read_register(as, &number))
            return false;
        if (!forget_base(as, number))
            lw_as_warning(as, at, "this register is not in use as a base");
    } while (lw_as_accept(as, ','));
    return true;
}

const struct lw_as_directive lw_as_setting_directives[] = {{".option", option, 0},
                                                           {".alias", alias, 0},
                                                           {".using", use_bases, 0},
                                                           {".drop", drop_bases, 0},
                                                           {0}};
