/* Symbols: their definitions, what is declared of them, and guesses at those defined later. */
#include "asm/assembler.h"

struct lw_as_symbol *lw_as_symbol(struct lw_assembler *as, struct lw_text name) {
    struct lw_as_symbol *symbol = lw_names_get(&as->names, name);
    if (symbol)
        return symbol;
    symbol = LW_NEW(&as->arena, struct lw_as_symbol);
    symbol->model.name = (struct lw_text){lw_string(&as->arena, name), name.size};
    symbol->index = (uint32_t)as->symbols.count;
    LW_PUSH(&as->arena, &as->symbols, symbol);
    *lw_names_slot(&as->arena, &as->names, symbol->model.name) = symbol;
    return symbol;
}

/* Each definition of a number is a symbol of its own, whose name no source can spell. */
struct numbered_label {
    size_t definitions;
    struct lw_as_symbol *last, *next;
};

static struct lw_as_symbol *numbered_symbol(struct lw_assembler *as, struct lw_text digits,
                                            size_t ordinal) {
    const char *name =
        lw_format(lw_as_pass_arena(as), "%.*s`%zu", (int)digits.size, digits.data, ordinal);
    struct lw_as_symbol *symbol = lw_as_symbol(as, lw_text_of(name));
    symbol->numbered = true;
    return symbol;
}

static struct numbered_label *numbered_label(struct lw_assembler *as, struct lw_text digits) {
    void **slot = lw_names_slot(lw_as_pass_arena(as), &as->pass.numbered_labels, digits);
    if (!*slot) {
        struct numbered_label *label = LW_NEW(lw_as_pass_arena(as), struct numbered_label);
        label->last = numbered_symbol(as, digits, 0);
        label->next = numbered_symbol(as, digits, 1);
        *slot = label;
    }
    return *slot;
}

struct lw_as_symbol *lw_as_numbered(struct lw_assembler *as, struct lw_text digits, bool next) {
    const struct numbered_label *label = numbered_label(as, digits);
    return next ? label->next : label->last;
}

static struct lw_as_symbol *advance_numbered(struct lw_assembler *as, struct lw_text digits) {
    struct numbered_label *label = numbered_label(as, digits);
    label->last = label->next;
    label->next = numbered_symbol(as, digits, ++label->definitions + 1);
    return label->last;
}

/* ---- Uses ---- */

static bool is_guessable(const struct lw_assembler *as, const struct lw_as_symbol *symbol) {
    return symbol->defined_pass && symbol->defined_pass + 1 == as->pass_number && !symbol->variable;
}

static const char *hint_for(struct lw_assembler *as, const struct lw_as_symbol *symbol) {
    struct lw_spelling spelling = {.wanted = symbol->model.name};
    for (size_t i = 1; i < as->symbols.count; i++) {
        const struct lw_as_symbol *other = as->symbols.items[i];
        if (other != symbol && !other->numbered &&
            (other->defined_pass || other->model.binding != LW_LOCAL))
            lw_spelling_offer(&spelling, other->model.name);
    }
    const char *hint = lw_spelling_hint(&as->arena, &spelling);
    return *hint ? hint : "; if another module defines it, declare it with .extern";
}

static void report_undefined(struct lw_assembler *as, struct lw_as_symbol *symbol, const char *at) {
    if (!lw_as_wants_errors(as))
        return;
    if (symbol->numbered) {
        const char *letter = lw_as_skip_digits(at);
        lw_as_error(as, at, "there is no label '%.*s:' %s this line", (int)(letter - at), at,
                    lw_as_upper(*letter) == 'B' ? "before" : "after");
        return;
    }
    const char *name = lw_as_shown(as, symbol->model.name);
    if (symbol->variable) {
        lw_as_error(as, at, "'%s' is used before its first .set", name);
        return;
    }
    symbol->hint = symbol->hint ? symbol->hint : hint_for(as, symbol);
    lw_as_error(as, at, "'%s' is not defined%s", name, symbol->hint);
}

static bool exported_constant(struct lw_assembler *as, const char *name, uint64_t *number) {
    const struct lw_export *export = lw_target_export(as->target, name);
    return export && export->compute && !export->argument_count &&
           lw_target_compute(&as->quiet, as->target, name, NULL, 0, number);
}

static struct lw_as_value use_undefined(struct lw_assembler *as, struct lw_as_symbol *symbol,
                                        const char *at) {
    struct lw_as_value value = {0};
    bool declared = symbol->model.binding != LW_LOCAL;
    if (!declared && exported_constant(as, symbol->model.name.data, &value.constant))
        return value;
    if (as->pass_number == 1) {
        as->pass.unsettled = true;
        return (struct lw_as_value){.unknown = true, .forward = true};
    }
    if (symbol->variable || !(declared || (as->all_external && !symbol->numbered))) {
        report_undefined(as, symbol, at);
        return (struct lw_as_value){.unknown = true};
    }
    return (struct lw_as_value){.count = 1, .terms = {{.symbol = symbol->index}}};
}

/* A later label has probably moved as far as the location has. Without allowing for that, a forward
 * branch would seem out of reach as soon as the code before it grew. */
static struct lw_as_value guess(struct lw_assembler *as, const struct lw_as_symbol *symbol,
                                const char *at) {
    struct lw_as_value value = symbol->value;
    const struct lw_as_section *section = as->pass.section;
    value.forward = true;
    if (section && section->drift && symbol->home == section->index) {
        *(value.count ? &value.terms[0].offset : &value.constant) += section->drift;
        as->pass.unsettled = true;
    }
    if (value.unknown && !as->pass.last_resort.text)
        as->pass.last_resort = (struct lw_as_message){
            LW_ERROR, lw_as_position(as, at),
            lw_format(lw_as_pass_arena(as), "the value of '%s' depends on itself",
                      lw_as_shown(as, symbol->model.name))};
    return value;
}

struct lw_as_value lw_as_use(struct lw_assembler *as, struct lw_as_symbol *symbol, const char *at) {
    struct lw_as_value value = symbol->value;
    if (symbol->defined_pass != as->pass_number) {
        symbol->guessed_pass = as->pass_number;
        if (!is_guessable(as, symbol))
            return use_undefined(as, symbol, at);
        value = guess(as, symbol, at);
    }
    struct lw_as_term *term = &value.terms[0];
    if (symbol->named_in_fixups && !symbol->variable && value.count == 1 && term->section &&
        !term->negative) {
        term->symbol = symbol->index;
        term->offset += value.constant;
        value.constant = 0;
    }
    return value;
}

/* ---- Definitions ---- */

static bool same_value(const struct lw_as_value *a, const struct lw_as_value *b) {
    if (a->unknown != b->unknown || a->constant != b->constant || a->count != b->count)
        return false;
    for (unsigned i = 0; i < a->count; i++) {
        struct lw_as_term x = a->terms[i];
        struct lw_as_term y = b->terms[i];
        if (x.section != y.section || x.symbol != y.symbol || x.offset != y.offset ||
            x.negative != y.negative)
            return false;
    }
    return true;
}

static bool refuse_second(struct lw_assembler *as, const struct lw_as_symbol *symbol,
                          struct lw_position position) {
    return lw_as_wants_errors(as) &&
           lw_as_error_at(as, position, "'%s' is already defined, at %s",
                          lw_as_shown(as, symbol->model.name),
                          lw_position_text(lw_as_pass_arena(as), symbol->position));
}

static bool define(struct lw_assembler *as, struct lw_as_symbol *symbol,
                   struct lw_position position, const struct lw_as_value *value, bool variable) {
    bool again = symbol->defined_pass == as->pass_number;
    if (again && !(variable && symbol->variable))
        return refuse_second(as, symbol, position);
    if (symbol->guessed_pass == as->pass_number && !(variable && symbol->variable) &&
        !(is_guessable(as, symbol) && same_value(&symbol->value, value))) {
        as->pass.unsettled = true;
        as->pass.moved = symbol;
    }
    symbol->value = *value;
    symbol->position = position;
    symbol->defined_pass = as->pass_number;
    symbol->variable = variable;
    symbol->home = 0;
    symbol->model.definition = LW_DEFINED;
    return true;
}

bool lw_as_define(struct lw_assembler *as, struct lw_as_symbol *symbol, const char *at,
                  const struct lw_as_value *value, bool variable) {
    return define(as, symbol, lw_as_position(as, at), value, variable);
}

bool lw_as_equate(struct lw_assembler *as, struct lw_text name, const char *at, bool variable) {
    struct lw_as_symbol *symbol = lw_as_symbol(as, name);
    struct lw_as_value value;
    bool valid = lw_as_expression(as, &value);
    lw_as_list_value(as, &value);
    return lw_as_define(as, symbol, at, &value, variable) && valid;
}

void lw_as_label(struct lw_assembler *as, const char *start, const char *end) {
    struct lw_text name = lw_as_unquote(start, end);
    struct lw_as_label label = {lw_as_is_digit(*start) ? advance_numbered(as, name)
                                                       : lw_as_symbol(as, name),
                                lw_as_position(as, start)};
    LW_PUSH(lw_as_pass_arena(as), &as->pass.waiting_labels, label);
}

void lw_as_place_labels(struct lw_assembler *as) {
    if (!as->pass.waiting_labels.count)
        return;
    struct lw_as_section *section = lw_as_section(as);
    lw_as_finish_cell(as);
    section->has_labels = true;
    struct lw_as_value value = lw_as_here(as);
    for (size_t i = 0; i < as->pass.waiting_labels.count; i++) {
        struct lw_as_label label = as->pass.waiting_labels.items[i];
        value.terms[0].symbol = label.symbol->index;
        if (define(as, label.symbol, label.position, &value, false))
            label.symbol->home = section->index;
    }
    as->pass.waiting_labels.count = 0;
    lw_as_list_bits(as, 0);
}

bool lw_as_can_be_written(const struct lw_assembler *as, const struct lw_as_value *value) {
    if (!value->count)
        return true;
    struct lw_as_term term = value->terms[0];
    return value->count == 1 && !term.negative && term.section &&
           !as->sections.items[term.section]->dummy && !as->sections.items[term.section]->common;
}

void lw_as_check_symbols(struct lw_assembler *as) {
    for (size_t i = 1; i < as->symbols.count; i++) {
        const struct lw_as_symbol *symbol = as->symbols.items[i];
        if (symbol->guessed_pass == as->pass_number && is_guessable(as, symbol))
            as->pass.unsettled = true;
        if (symbol->defined_pass == as->pass_number && symbol->model.binding != LW_LOCAL &&
            symbol->model.definition == LW_DEFINED && !lw_as_can_be_written(as, &symbol->value))
            lw_as_error_at(as, symbol->position,
                           "'%s' is global, so it must be a number or a place in this module",
                           lw_as_shown(as, symbol->model.name));
    }
}

/* ---- Directives ---- */

static struct lw_as_symbol *read_symbol(struct lw_assembler *as) {
    struct lw_text name;
    return lw_as_name(as, &name) ? lw_as_symbol(as, name) : NULL;
}

/* Declarations outlast their pass, so one that follows a use takes effect in the next. */
static void name_in_fixups(struct lw_assembler *as, struct lw_as_symbol *symbol) {
    if (!symbol->named_in_fixups && symbol->defined_pass == as->pass_number && !symbol->home)
        as->pass.unsettled = true;
    symbol->named_in_fixups = true;
}

enum declaration { GLOBAL, EXTERN, WEAK, LOCAL, HIDDEN };

static bool declare(struct lw_assembler *as, int declaration) {
    if (declaration == EXTERN && lw_as_accept(as, '*')) {
        as->all_external = true;
        return true;
    }
    do {
        struct lw_as_symbol *symbol = read_symbol(as);
        if (!symbol)
            return false;
        if (declaration == HIDDEN) {
            symbol->model.hidden = true;
            continue;
        }
        name_in_fixups(as, symbol);
        if (declaration == WEAK && symbol->model.binding != LW_WEAK) {
            symbol->model.binding = LW_WEAK;
            as->pass.unsettled |= symbol->defined_pass == as->pass_number;
        } else if (declaration != LOCAL && symbol->model.binding == LW_LOCAL) {
            symbol->model.binding = LW_GLOBAL;
        }
    } while (lw_as_accept(as, ','));
    return true;
}

static bool equate(struct lw_assembler *as, int variable) {
    const char *at = lw_as_skip_blanks(as->at);
    struct lw_text name;
    return lw_as_name(as, &name) && (lw_as_accept(as, '=') || lw_as_expect(as, ',')) &&
           lw_as_equate(as, name, at, variable);
}

static bool common(struct lw_assembler *as, int variant LW_UNUSED) {
    const char *at = lw_as_skip_blanks(as->at);
    struct lw_as_symbol *symbol = read_symbol(as);
    if (!symbol)
        return false;
    struct lw_as_value value = {.count = 1, .terms = {{.symbol = symbol->index}}};
    if (!lw_as_define(as, symbol, at, &value, false))
        return false;
    symbol->model.definition = LW_COMMON;
    symbol->model.binding = LW_GLOBAL;
    symbol->model.value = 1;
    symbol->named_in_fixups = true;
    return lw_as_expect(as, ',') && lw_as_number(as, "a size", 0, INT64_MAX, &symbol->model.size) &&
           (!lw_as_accept(as, ',') ||
            lw_as_number(as, "an alignment", 1, LW_AS_MOST_CELLS, &symbol->model.value));
}

/* The link takes what it drops off a symbol's size, so this is the distance as it stands. */
static bool size(struct lw_assembler *as, int variant LW_UNUSED) {
    struct lw_as_symbol *symbol = read_symbol(as);
    if (!symbol || !lw_as_expect(as, ','))
        return false;
    const char *at = lw_as_skip_blanks(as->at);
    struct lw_as_value given;
    struct lw_as_value value = {0};
    return lw_as_expression(as, &given) && lw_as_add(NULL, &value, &given) &&
           lw_as_check_number(as, at, &value, "a size", (struct lw_limits){0, INT64_MAX, 1},
                              &symbol->model.size);
}

static bool tag(struct lw_assembler *as, int variant LW_UNUSED) {
    struct lw_as_symbol *symbol = read_symbol(as);
    uint64_t number = 0;
    if (!symbol || !lw_as_expect(as, ',') || !lw_as_number(as, "a tag", 0, UINT16_MAX, &number))
        return false;
    symbol->model.tag = (uint16_t)number;
    name_in_fixups(as, symbol);
    return true;
}

static bool type(struct lw_assembler *as, int variant LW_UNUSED) {
    static const struct lw_named_value kinds[] = {{"function", LW_SYMBOL_FUNCTION},
                                                  {"data", LW_SYMBOL_DATA},
                                                  {"per_thread", LW_SYMBOL_PER_THREAD},
                                                  {"indirect", LW_SYMBOL_INDIRECT}};
    struct lw_as_symbol *symbol = read_symbol(as);
    if (!symbol || !lw_as_expect(as, ','))
        return false;
    const char *start = lw_as_skip_blanks(as->at);
    const char *end = lw_as_skip_word(start);
    for (size_t i = 0; i < LW_COUNT(kinds); i++) {
        if (!lw_as_is_keyword(lw_as_between(start, end), kinds[i].name))
            continue;
        symbol->model.kind = (uint8_t)kinds[i].value;
        /* Its section's symbol would not tell the linker how to reach it. */
        if (kinds[i].value == LW_SYMBOL_PER_THREAD || kinds[i].value == LW_SYMBOL_INDIRECT)
            name_in_fixups(as, symbol);
        as->at = end;
        return true;
    }
    return lw_as_expected(as, "function, data, per_thread or indirect");
}

const struct lw_as_directive lw_as_symbol_directives[] = {{".equ", equate, false},
                                                          {".set", equate, true},
                                                          {".global", declare, GLOBAL},
                                                          {".globl", declare, GLOBAL},
                                                          {".entry", declare, GLOBAL},
                                                          {".extern", declare, EXTERN},
                                                          {".weak", declare, WEAK},
                                                          {".local", declare, LOCAL},
                                                          {".hidden", declare, HIDDEN},
                                                          {".common", common, 0},
                                                          {".comm", common, 0},
                                                          {".size", size, 0},
                                                          {".tag", tag, 0},
                                                          {".type", type, 0},
                                                          {0}};
