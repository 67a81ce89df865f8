#include "gen/rule.h"

#include "gen/function.h"
#include "gen/model.h"

enum { MOST_SLOTS = 8, MOST_ARGUMENTS = 4 };

enum {
    TEMPLATE_EFFECTS = EFFECT_RUN | EFFECT_SITE | EFFECT_LATE | EFFECT_CHANGE,
    SLOT_EFFECTS = TEMPLATE_EFFECTS | EFFECT_SYMBOL,
    RULE_EFFECTS = SLOT_EFFECTS | EFFECT_RULE | EFFECT_SKIP,
};

struct template {
    uint64_t size;
    unsigned slots;
};

static struct frame site_frame(struct generator *generator, struct code *body, const char *what,
                               unsigned allowed) {
    *body = (struct code){.arena = generator->arena, .depth = 1};
    struct frame frame = make_frame(generator, body, what, allowed);
    frame.patches = true;
    emit(body, "LW_UNUSED struct lw_run *const run = &site->run;");
    return frame;
}

static void emit_site_function(struct generator *generator, const char *head,
                               const struct code *body) {
    emit(&generator->source, "%s {", head);
    append_code(&generator->source, body);
    emit(&generator->source, "}");
    emit_blank(&generator->source);
}

static const struct template *resolve_template(struct generator *generator,
                                               struct declaration *declaration,
                                               struct lw_position use) {
    if (!begin_declaration(generator, declaration, use))
        return declaration->meaning;
    bool is_slot = declaration->kind == DECLARE_SLOT;
    struct code body;
    struct frame frame = site_frame(generator, &body, is_slot ? "a slot" : "a template",
                                    is_slot ? SLOT_EFFECTS : TEMPLATE_EFFECTS);
    unsigned index = 0;
    for (const struct parameter *each = declaration->parameters; each; each = each->next) {
        if (each->type || index == MOST_ARGUMENTS)
            complain(generator, each->position, "a template takes up to %d numbers",
                     MOST_ARGUMENTS);
        add_variable(&frame, each->name,
                     make_value(&frame, plain_type(TYPE_NUMBER), "arguments[%u]", index++));
    }
    translate_block(&frame, declaration->body);
    struct template *template = LW_NEW(generator->arena, struct template);
    template->size = (frame.extent + generator->machine.cell - 1) / generator->machine.cell;
    template->slots = frame.slots | (is_slot ? 1U << declaration->index % MOST_SLOTS : 0);
    if (!template->size)
        complain(generator, declaration->position, "%s must put something", frame.what);
    emit_site_function(
        generator,
        lw_format(generator->arena,
                  "static void fill__%s(struct lw_site *site, LW_UNUSED const uint64_t *arguments)",
                  declaration->name),
        &body);
    end_declaration(generator, declaration, template);
    return template;
}

struct value use_slot(struct frame *frame, struct declaration *slot, struct lw_position use) {
    const struct template *template = resolve_template(frame->generator, slot, use);
    use_effects(frame, use, slot->name, EFFECT_RUN | EFFECT_SITE | EFFECT_SYMBOL | EFFECT_LATE);
    frame->slots |= template ? template->slots : 0;
    return make_value(frame, plain_type(TYPE_NUMBER), "lw_site_slot(lw_site_of(run), %s, %u)",
                      c_line(frame->generator, use), slot->index);
}

static void check_slot(struct generator *generator, const struct declaration *slot,
                       bool *has_stand_in) {
    const struct binding *name = slot->bindings;
    while (name && !same(name->name, "name"))
        name = name->next;
    if (!name)
        complain(generator, slot->position, "a slot's section needs a name");
    if (slot->index == MOST_SLOTS)
        complain(generator, slot->position, "a description has at most %d slots", MOST_SLOTS);
    if (slot->value && (!same(slot->value->name, "indirect") || *has_stand_in))
        complain(generator, slot->value->position,
                 "one slot may be 'for indirect', and there is no other kind");
    *has_stand_in |= slot->value != NULL;
}

static const char *emit_template_table(struct generator *generator, enum declaration_kind kind,
                                       const char *noun) {
    if (!generator->counts[kind])
        return "";
    struct code table = {.arena = generator->arena};
    bool has_stand_in = false;
    emit(&table, "static const struct lw_template %ss__[] = {", noun);
    EACH_DECLARATION(each, generator, kind) {
        const struct template *template = resolve_template(generator, each, each->position);
        if (kind == DECLARE_SLOT)
            check_slot(generator, each, &has_stand_in);
        emit(&table, "{\"%s\", %s, %llu, %zu, 0x%x, %s, fill__%s},", each->name,
             constant_section(generator, each->bindings), (unsigned long long)template->size,
             count_parameters(each->parameters), template->slots, c_bool(each->value), each->name);
    }
    emit(&table, "};");
    append_code(&generator->source, &table);
    return lw_format(generator->arena, ".%ss = %ss__, .%s_count = %u, ", noun, noun, noun,
                     generator->counts[kind]);
}

const char *translate_templates(struct generator *generator) {
    const char *slots = emit_template_table(generator, DECLARE_SLOT, "slot");
    return lw_format(generator->arena, "%s%s", slots,
                     emit_template_table(generator, DECLARE_TEMPLATE, "template"));
}

static void check_codes(struct generator *generator) {
    struct lw_names codes = {0};
    EACH_DECLARATION(rule, generator, DECLARE_RELOCATION) {
        struct value code = resolve_constant(generator, rule, rule->position);
        void **owner = lw_names_slot(generator->arena, &codes,
                                     lw_text_of(c_number(generator->arena, code.number)));
        if (*owner)
            complain(generator, rule->position, "'%s' has the same code as '%s'", rule->name,
                     ((struct declaration *)*owner)->name);
        *owner = rule;
    }
}

static const char *code_of(struct generator *generator, struct declaration *rule) {
    return resolve_constant(generator, rule, rule->position).c;
}

void emit_rule_table(struct generator *generator) {
    struct code *code = &generator->source;
    check_codes(generator);
    emit(code, "static const struct lw_rule rules__[] = {");
    EACH_DECLARATION(rule, generator, DECLARE_RELOCATION) {
        emit(code, "{\"%s\", %s, %s},", rule->name, code_of(generator, rule),
             c_line(generator, rule->position));
    }
    emit(code, "{NULL, 0, NULL}");
    emit(code, "};");
    emit(code, "static inline const struct lw_rule *find__rule(uint64_t code) {");
    emit(code, "switch (code) {");
    EACH_DECLARATION(rule, generator, DECLARE_RELOCATION) {
        emit(code, "case %s: return &rules__[%u];", code_of(generator, rule), rule->index);
    }
    emit(code, "default: return NULL;");
    emit(code, "}");
    emit(code, "}");
    emit(code, "LW_UNUSED static const char *name__rule(uint64_t code) {");
    emit(code, "return find__rule(code) ? find__rule(code)->name : NULL;");
    emit(code, "}");
    emit(code, "LW_INLINE uint64_t new__fixup(struct lw_run *run, lw_line line, uint64_t section, "
               "struct lw_fixup fixup) {");
    emit(code, "return lw_new_fixup(run, line, section, fixup, find__rule(fixup.rule) != NULL);");
    emit(code, "}");
    emit_blank(code);
}

/* Emits the rule for one pass, and returns whether scanning has anything to do for it. */
static bool translate_rule(struct generator *generator, const struct declaration *rule,
                           bool scanning) {
    struct code body;
    struct frame frame = site_frame(generator, &body, "a relocation", RULE_EFFECTS);
    frame.scanning = scanning;
    translate_block(&frame, rule->body);
    emit_site_function(generator,
                       lw_format(generator->arena,
                                 "static inline void %s__%s(struct lw_site *site)",
                                 scanning ? "scan" : "apply", rule->name),
                       &body);
    return frame.slots || frame.effects & EFFECT_SKIP;
}

static void emit_pass(struct generator *generator, const char *name, const char *entry,
                      const struct code *cases) {
    struct code *code = &generator->source;
    emit(code, "static void %s_section__(struct lw_site *site) {", name);
    emit(code, "for (; site->fixup < site->end; site->fixup++) {");
    if (entry)
        emit(code, "%s", entry);
    emit(code, "switch (site->fixup->rule) {");
    append_code(code, cases);
    emit(code, "default: break;");
    emit(code, "}");
    emit(code, "}");
    emit(code, "}");
    emit_blank(code);
}

const char *translate_rules(struct generator *generator) {
    struct code applied = {.arena = generator->arena, .depth = 3};
    struct code scanned = applied;
    EACH_DECLARATION(rule, generator, DECLARE_RELOCATION) {
        emit(&applied, "case %s: apply__%s(site); break;", code_of(generator, rule), rule->name);
        if (!translate_rule(generator, rule, false) || !generator->counts[DECLARE_SLOT])
            continue;
        translate_rule(generator, rule, true);
        emit(&scanned, "case %s: lw_site_look(site); scan__%s(site); break;",
             code_of(generator, rule), rule->name);
    }
    emit_pass(generator, "relocate", "if (!lw_site_enter(site)) continue;", &applied);
    if (scanned.text.count)
        emit_pass(generator, "scan", NULL, &scanned);
    return lw_format(generator->arena,
                     ".rules = rules__, .rule_count = %u, .find_rule = find__rule, .relocate = "
                     "relocate_section__, .scan = %s,",
                     generator->counts[DECLARE_RELOCATION],
                     scanned.text.count ? "scan_section__" : "NULL");
}
