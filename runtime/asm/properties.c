/* The directives that speak of the module as a whole, or ask for a fixup by name. */
#include "asm/assembler.h"

/* A number, or one address plus a number. */
static bool read_address(struct lw_assembler *as, struct lw_as_value *value) {
    const char *at = lw_as_skip_blanks(as->at);
    if (!lw_as_expression(as, value))
        return false;
    if (value->count > 1 || (value->count && value->terms[0].negative))
        return lw_as_error(as, at, "this must be a number, or one address plus a number");
    if (!value->count)
        value->terms[0] = (struct lw_as_term){0};
    return !lw_as_is_dummy(as, value->terms[0]) ||
           lw_as_error(as, at, "a place in a dummy section has no address");
}

static bool module_name(struct lw_assembler *as, int variant LW_UNUSED) {
    if (as->pass.module_name.data)
        return lw_as_error(as, as->statement, "the module already has a name");
    return lw_as_name_or_text(as, &as->pass.module_name);
}

static bool start(struct lw_assembler *as, int variant LW_UNUSED) {
    if (as->pass.has_start)
        return lw_as_error(as, as->statement, "the module already has a start address");
    as->pass.has_start = true;
    return read_address(as, &as->pass.start);
}

static bool end(struct lw_assembler *as, int variant) {
    bool valid = lw_as_at_end(as) || start(as, variant);
    as->pass.frames.count = 0;
    return valid;
}

static bool property(struct lw_assembler *as, int variant LW_UNUSED) {
    struct lw_as_property made = {.path = as->line.origin.source->path, .line = as->line.number};
    if (!lw_as_name_or_text(as, &made.name))
        return false;
    bool more = lw_as_accept(as, ',');
    if (more && lw_as_at_text(as)) {
        if (!lw_as_text(as, &made.text))
            return false;
        more = lw_as_accept(as, ',');
    }
    if (more && !read_address(as, &made.value))
        return false;
    LW_PUSH(lw_as_pass_arena(as), &as->pass.properties, made);
    return true;
}

static bool read_rule(struct lw_assembler *as, uint32_t *code) {
    const char *at = lw_as_skip_blanks(as->at);
    struct lw_spelling spelling = {0};
    if (!lw_as_name(as, &spelling.wanted))
        return false;
    for (size_t i = 0; i < as->target->rule_count; i++) {
        *code = as->target->rules[i].code;
        if (lw_as_is_keyword(spelling.wanted, as->target->rules[i].name))
            return true;
    }
    for (size_t i = 0; i < as->target->rule_count && lw_as_wants_errors(as); i++)
        lw_spelling_offer(&spelling, lw_text_of(as->target->rules[i].name));
    return lw_as_error(as, at, "the description has no relocation '%s'%s",
                       lw_as_shown(as, spelling.wanted),
                       lw_spelling_hint(lw_as_pass_arena(as), &spelling));
}

/* T has no addend, so a fixup must name a label by its own symbol. */
static bool read_second(struct lw_assembler *as, struct lw_as_term *second) {
    const char *at = lw_as_skip_blanks(as->at);
    struct lw_text name;
    if (!lw_as_name(as, &name))
        return false;
    struct lw_as_symbol *symbol = lw_as_symbol(as, name);
    struct lw_as_value value = lw_as_use(as, symbol, at);
    *second = (struct lw_as_term){.symbol = symbol->index};
    symbol->named_in_fixups = true;
    return value.unknown ||
           (value.count == 1 && value.terms[0].symbol == symbol->index &&
            !value.terms[0].section) ||
           (symbol->defined_pass && lw_as_can_be_written(as, &value)) ||
           lw_as_error(as, at, "'%s' is no symbol of the module", lw_as_shown(as, name));
}

static bool fixup(struct lw_assembler *as, int variant LW_UNUSED) {
    struct lw_as_fixup made = {0};
    struct lw_as_value value = {0};
    if (!lw_as_place(as, 0, &made.offset) || !lw_as_expect(as, ',') || !read_rule(as, &made.rule) ||
        (lw_as_accept(as, ',') && !read_address(as, &value)) ||
        (lw_as_accept(as, ',') && !read_second(as, &made.second)))
        return false;
    struct lw_as_section *section = lw_as_section(as);
    if (lw_as_holds_nothing(section))
        return lw_as_error(as, as->statement, "the section '%s' has no contents to fix up",
                           lw_as_shown(as, section->model.name));
    made.term = value.terms[0];
    made.addend = value.constant;
    LW_PUSH(lw_as_pass_arena(as), &section->fixups, made);
    return true;
}

const struct lw_as_directive lw_as_module_directives[] = {
    {".module", module_name, 0}, {".start", start, 0}, {".end", end, 0},
    {".property", property, 0},  {".fixup", fixup, 0}, {0}};
