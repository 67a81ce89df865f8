/* Multiplies an instruction out by its modes. Each pattern is built afresh from a list of choices,
 * which is then counted up like an odometer. */
#include "gen/forms.h"

enum { MOST_CHOICES = 32, MOST_PATTERNS = 50000 };

struct expansion {
    struct generator *generator;
    struct pattern *pattern;
    struct choice {
        const struct alternative *chosen;
    } choices[MOST_CHOICES];
    unsigned made, known; /* choices in this pattern so far; those settled beforehand */
    bool failed;
};

static struct pattern_field *find_pattern_field(const struct pattern *pattern,
                                                const struct scope *scope, const char *name) {
    for (; scope; scope = scope->outer) {
        const struct expr *argument = scope->arguments;
        const struct parameter *parameter = scope->parameters;
        for (; parameter && argument && !same(parameter->name, name); parameter = parameter->next)
            argument = argument->next;
        if (argument) {
            name = argument->name;
            continue;
        }
        for (size_t i = scope->first_field; i < scope->field_end && i < pattern->fields.count; i++)
            if (!pattern->fields.items[i].field->unnamed &&
                same(pattern->fields.items[i].field->name, name))
                return &pattern->fields.items[i];
    }
    return NULL;
}

int find_operand(const struct pattern *pattern, const struct scope *scope, const char *name) {
    for (; scope; scope = scope->outer)
        for (unsigned i = 0; i < pattern->operand_count; i++)
            if (pattern->operands[i].scope == scope && same(pattern->operands[i].name, name))
                return (int)i;
    return -1;
}

static void fail_at(struct expansion *expansion, struct lw_position position, const char *format,
                    const char *name) {
    complain(expansion->generator, position, format, name);
    expansion->failed = true;
}

static void add_formats(struct expansion *expansion, struct scope *scope) {
    struct generator *generator = expansion->generator;
    struct pattern *pattern = expansion->pattern;
    scope->first_field = pattern->fields.count;
    for (const struct expr *name = scope->alternative->formats; name; name = name->next) {
        struct declaration *declaration = find_declaration(generator, name->name, DECLARE_FORMAT);
        if (!declaration) {
            complain_unknown(generator, name, DECLARE_FORMAT, "format");
            expansion->failed = true;
            continue;
        }
        const struct format *format = resolve_own_format(generator, declaration, name->position);
        for (size_t i = 0; i < format->field_count; i++)
            LW_PUSH(generator->arena, &pattern->fields,
                    (struct pattern_field){.field = &format->fields[i], .bit = pattern->bits});
        pattern->bits += format->bits;
        pattern->formats = lw_format(generator->arena, "%s %s", pattern->formats, name->name);
    }
    scope->field_end = pattern->fields.count;
}

static void bind(struct expansion *expansion, struct pattern_field *field,
                 const struct scope *scope, const struct expr *value, const struct expr *rule) {
    if (field->value)
        fail_at(expansion, start_of(value), "%s already has a value", field->field->label);
    field->value = value;
    field->scope = scope;
    field->rule = rule;
}

static bool is_bound_in(const struct scope *scope, const char *name) {
    const struct binding *binding = scope->alternative->bindings;
    while (binding && !same(binding->name, name))
        binding = binding->next;
    return binding != NULL;
}

static void add_operand(struct expansion *expansion, const struct scope *scope,
                        const struct expr *name, const struct declaration *names) {
    struct pattern *pattern = expansion->pattern;
    int index = find_operand(pattern, scope, name->name);
    if (index < 0 || pattern->operands[index].scope != scope) {
        if (pattern->operand_count == MOST_OPERANDS) {
            fail_at(expansion, name->position,
                    "'%s' is one operand too many; an instruction has at most 12", name->name);
            return;
        }
        index = (int)pattern->operand_count++;
        pattern->operands[index] = (struct operand){
            .name = name->name, .scope = scope, .position = name->position, .names = names};
        struct pattern_field *field = find_pattern_field(pattern, scope, name->name);
        if (field && !is_bound_in(scope, name->name))
            bind(expansion, field, scope, name, NULL);
    }
    pattern->syntax = lw_format(expansion->generator->arena, "%s%c%c", pattern->syntax,
                                OPERAND_MARK, 'A' + index);
}

static void add_named_operand(struct expansion *expansion, const struct scope *scope,
                              const struct expr *cast) {
    const struct declaration *names =
        find_declaration(expansion->generator, cast->name, DECLARE_ENUM);
    if (!names)
        complain_unknown(expansion->generator, cast, DECLARE_ENUM, "enum");
    add_operand(expansion, scope, cast->left, names);
}

static void add_alternative(struct expansion *expansion, struct scope *scope);

static void add_mode(struct expansion *expansion, const struct scope *outer,
                     const struct declaration *mode, const struct expr *use) {
    bool only_names = true;
    for (const struct expr *argument = use->items; argument; argument = argument->next)
        only_names &= argument->kind == EXPR_NAME;
    if (!only_names || count_exprs(use->items) != count_parameters(mode->parameters))
        fail_at(expansion, use->position,
                "'%s' needs the name of a field for each of its parameters", use->name);
    else if (!mode->alternatives)
        fail_at(expansion, mode->position, "'%s' needs an alternative", mode->name);
    else if (expansion->made == MOST_CHOICES)
        fail_at(expansion, use->position,
                "'%s' refers to itself, or there are more than 32 modes here", use->name);
    if (expansion->failed)
        return;
    if (expansion->made == expansion->known)
        expansion->choices[expansion->known++].chosen = mode->alternatives;
    struct scope *scope = LW_NEW(expansion->generator->arena, struct scope);
    *scope = (struct scope){.outer = outer,
                            .alternative = expansion->choices[expansion->made++].chosen,
                            .parameters = mode->parameters,
                            .arguments = use->items};
    add_alternative(expansion, scope);
}

static void add_syntax_part(struct expansion *expansion, const struct scope *scope,
                            const struct expr *part) {
    struct generator *generator = expansion->generator;
    struct pattern *pattern = expansion->pattern;
    bool named = part->kind == EXPR_NAME || part->kind == EXPR_CALL;
    const struct declaration *mode =
        named ? find_declaration(generator, part->name, DECLARE_MODE) : NULL;
    if (part->kind == EXPR_TEXT && !strpbrk(part->name, "\1\2\n"))
        pattern->syntax = lw_format(generator->arena, "%s%s", pattern->syntax, part->name);
    else if (part->kind == EXPR_NAME && same(part->name, pattern->declaration->row_name))
        pattern->syntax = lw_format(generator->arena, "%s%c", pattern->syntax, ROW_MARK);
    else if (mode && !(part->kind == EXPR_NAME && find_pattern_field(pattern, scope, part->name)))
        add_mode(expansion, scope, mode, part);
    else if (part->kind == EXPR_NAME)
        add_operand(expansion, scope, part, NULL);
    else if (part->kind == EXPR_AS && part->left->kind == EXPR_NAME && !part->many && !part->items)
        add_named_operand(expansion, scope, part);
    else
        fail_at(expansion, part->position, "%s holds plain text, operands' names and modes",
                "an instruction's syntax");
}

static void add_binding(struct expansion *expansion, const struct scope *scope,
                        const struct binding *binding) {
    struct pattern *pattern = expansion->pattern;
    struct pattern_field *field =
        binding->name ? find_pattern_field(pattern, scope, binding->name) : NULL;
    if (same(binding->name, "when"))
        LW_PUSH(expansion->generator->arena, &pattern->guards,
                (struct guard){binding->value, scope, 0});
    else if (same(binding->name, "last_in_cell") && !binding->value)
        pattern->last_in_cell = true;
    else if (same(binding->name, "source_only") && !binding->value)
        pattern->source_only = true;
    else if (!binding->name || !binding->value)
        fail_at(expansion, binding->position, "%s should read FIELD = VALUE", "this");
    else if (!field)
        fail_at(expansion, binding->position, "no format of this instruction has a field '%s'",
                binding->name);
    else
        bind(expansion, field, scope, binding->value, binding->via);
}

static void add_alternative(struct expansion *expansion, struct scope *scope) {
    const struct expr *syntax = scope->alternative->syntax;
    add_formats(expansion, scope);
    for (const struct expr *part = syntax->kind == EXPR_JOIN ? syntax->items : syntax;
         part && !expansion->failed; part = part->next)
        add_syntax_part(expansion, scope, part);
    for (const struct binding *binding = scope->alternative->bindings;
         binding && !expansion->failed; binding = binding->next)
        add_binding(expansion, scope, binding);
}

static struct pattern *build_pattern(struct expansion *expansion,
                                     const struct declaration *declaration) {
    struct lw_arena *arena = expansion->generator->arena;
    struct pattern *pattern = expansion->pattern = LW_NEW(arena, struct pattern);
    *pattern = (struct pattern){.declaration = declaration, .syntax = "", .formats = ""};
    struct scope *scope = LW_NEW(arena, struct scope);
    scope->alternative = declaration->alternatives;
    expansion->made = 0;
    add_alternative(expansion, scope);
    struct pattern_field *opcode =
        declaration->row_name ? find_pattern_field(pattern, scope, declaration->row_name) : NULL;
    if (opcode && !opcode->value) {
        struct expr *name = make_expr(arena, EXPR_NAME, declaration->position);
        name->name = declaration->row_name;
        bind(expansion, opcode, scope, name, NULL);
    }
    return pattern;
}

static bool next_choices(struct expansion *expansion) {
    for (; expansion->known; expansion->known--) {
        struct choice *last = &expansion->choices[expansion->known - 1];
        last->chosen = last->chosen->next;
        if (last->chosen)
            return true;
    }
    return false;
}

void expand_patterns(struct generator *generator, const struct declaration *declaration,
                     struct forms *forms) {
    struct expansion expansion = {.generator = generator};
    size_t faults = generator->faults;
    for (unsigned tried = 0; !tried || next_choices(&expansion); tried++) {
        struct pattern *pattern = build_pattern(&expansion, declaration);
        if (tried == MOST_PATTERNS || forms->patterns.count == MOST_PATTERNS)
            fail_at(&expansion, declaration->position, "%s multiply out to more than 50000 forms",
                    "the modes");
        if (!expansion.failed)
            settle_bindings(generator, pattern);
        if (expansion.failed || generator->faults != faults)
            return;
        pattern->index = (unsigned)forms->patterns.count;
        if (!pattern->impossible)
            LW_PUSH(generator->arena, &forms->patterns, pattern);
    }
}
