#include "gen/rule.h"

#include "gen/function.h"

enum {
    RULE_EFFECTS = SLOT_EFFECTS | EFFECT_MODULE | EFFECT_RULE | EFFECTS_OF_SCAN | EFFECT_DROP |
                   EFFECT_STUB | EFFECT_VOTE
};

struct frame site_frame(struct generator *generator, struct code *body, const char *what,
                        unsigned allowed) {
    *body = (struct code){.arena = generator->arena, .depth = 1};
    struct frame frame = make_frame(generator, body, what, allowed);
    frame.patches = true;
    emit(body, "LW_UNUSED struct lw_run *const run = &site->run;");
    return frame;
}

void emit_site_function(struct generator *generator, const char *head, const struct code *body) {
    emit(&generator->source, "%s {", head);
    append_code(&generator->source, body);
    emit(&generator->source, "}");
    emit_blank(&generator->source);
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
    /* Unlike find__rule's, this switch becomes a test of a bit. */
    emit(code, "switch (fixup.rule) {");
    EACH_DECLARATION(rule, generator, DECLARE_RELOCATION) {
        emit(code, "case %s:", code_of(generator, rule));
    }
    if (generator->counts[DECLARE_RELOCATION])
        emit(code, "return lw_new_fixup(run, line, section, fixup, true);");
    emit(code, "default: return lw_new_fixup(run, line, section, fixup, false);");
    emit(code, "}");
    emit(code, "}");
    emit_blank(code);
}

/* Emits the rule as `apply__NAME` or `scan__NAME`, and returns its frame. */
static struct frame translate_rule(struct generator *generator, const struct declaration *rule,
                                   bool scanning) {
    struct code *body = LW_NEW(generator->arena, struct code);
    struct frame frame = site_frame(generator, body, "a relocation", RULE_EFFECTS);
    frame.is_rule = true;
    frame.scanning = scanning;
    translate_block(&frame, rule->body);
    if (frame.effects & EFFECT_FOLLOW && frame.effects & (EFFECT_SKIP | EFFECT_DROP | EFFECT_MARK))
        complain(
            generator, rule->position,
            "a relocation that uses 'follow' cannot also use 'skip', 'drop', 'calls' or 'jumps'");
    emit_site_function(generator,
                       lw_format(generator->arena,
                                 "LW_UNUSED static inline void %s__%s(struct lw_site *site)",
                                 scanning ? "scan" : "apply", rule->name),
                       body);
    return frame;
}

/* One loop over a section's fixups, with a case for each rule that matters to it. */
struct pass {
    const char *name;
    bool scanning;
    unsigned effects; /* it is for the rules with one of these, or with slots if there are none */
    struct code cases;
    bool needed;
};

enum { RELOCATE, DRY_RUN, SCAN, CLASSIFY, PASS_COUNT };

/* A rule that skips the next fixup matters to every pass, but is no reason to make one. */
static void add_case(struct generator *generator, struct pass *pass, struct declaration *rule,
                     const struct frame *frame, const char *enter) {
    bool matters = pass->effects ? (frame->effects | EFFECT_RUN) & pass->effects : frame->slots;
    bool follows = frame->effects & EFFECT_FOLLOW;
    if (!matters && !(frame->effects & EFFECT_SKIP))
        return;
    pass->needed |= matters;
    emit(&pass->cases, "case %s: %s%s%s__%s(site); %sbreak;", code_of(generator, rule), enter,
         follows ? "own = site->fixup; " : "", pass->scanning ? "scan" : "apply", rule->name,
         follows ? "site->fixup = own; " : "");
}

/* Returns what it adds to the target's initialiser. */
static const char *emit_pass(struct generator *generator, const struct pass *pass,
                             const char *entry) {
    struct code *code = &generator->source;
    if (!pass->needed)
        return "";
    emit(code, "static void %s_section__(struct lw_site *site) {", pass->name);
    emit(code, "for (; site->fixup < site->end; site->fixup++) {");
    emit(code, "LW_UNUSED const struct lw_fixup *own;");
    if (entry)
        emit(code, "%s", entry);
    emit(code, "switch (site->fixup->rule) {");
    append_code(code, &pass->cases);
    emit(code, "default: break;");
    emit(code, "}");
    emit(code, "}");
    emit(code, "}");
    emit_blank(code);
    return lw_format(generator->arena, " .%s = %s_section__,", pass->name, pass->name);
}

/* Returns what it adds to the target's initialiser. */
static const char *emit_drops(struct generator *generator, const struct code *cases) {
    emit(&generator->source, "static bool drops__(uint64_t code) {");
    emit(&generator->source, "switch (code) {");
    append_code(&generator->source, cases);
    emit(&generator->source, "default: return false;");
    emit(&generator->source, "}");
    emit(&generator->source, "}");
    emit_blank(&generator->source);
    return " .drops = drops__,";
}

const char *translate_rules(struct generator *generator) {
    static const char look[] = "lw_site_look(site); ";
    const struct code none = {.arena = generator->arena, .depth = 3};
    struct pass passes[PASS_COUNT] = {
        [RELOCATE] = {"relocate", false, EFFECT_RUN, none, true},
        [DRY_RUN] = {"dry_run", false, EFFECT_DROP | EFFECT_STUB | EFFECT_VOTE, none, false},
        [SCAN] = {"scan", true, 0, none, false},
        [CLASSIFY] = {"classify", true, EFFECT_MARK, none, false}};
    struct code dropping = {.arena = generator->arena, .depth = 2};
    unsigned effects = 0;
    EACH_DECLARATION(rule, generator, DECLARE_RELOCATION) {
        struct frame frame = translate_rule(generator, rule, false);
        effects |= frame.effects;
        if (frame.effects & EFFECT_DROP)
            emit(&dropping, "case %s: return true;", code_of(generator, rule));
        if (frame.slots || frame.effects & EFFECTS_OF_SCAN)
            translate_rule(generator, rule, true);
        add_case(generator, &passes[RELOCATE], rule, &frame, "");
        add_case(generator, &passes[DRY_RUN], rule, &frame,
                 "if (!lw_site_enter_shrunk(site)) break; ");
        add_case(generator, &passes[SCAN], rule, &frame, look);
        add_case(generator, &passes[CLASSIFY], rule, &frame, look);
    }
    EACH_DECLARATION(part, generator, DECLARE_RULE_PART) {
        if (part->progress == PROGRESS_NONE && !generator->context->errors)
            complain(generator, part->position, "no relocation uses '%s'", part->name);
    }
    bool shrinks = effects & EFFECT_DROP;
    const char *members = emit_pass(generator, &passes[RELOCATE],
                                    shrinks ? "if (!lw_site_enter_shrunk(site)) continue;"
                                            : "if (!lw_site_enter(site)) continue;");
    for (int i = DRY_RUN; i < PASS_COUNT; i++)
        members =
            lw_format(generator->arena, "%s%s", members, emit_pass(generator, &passes[i], NULL));
    return lw_format(
        generator->arena,
        ".rules = rules__, .rule_count = %u, .find_rule = find__rule, .votes = %s,%s%s",
        generator->counts[DECLARE_RELOCATION], c_bool(effects & EFFECT_VOTE),
        shrinks ? emit_drops(generator, &dropping) : "", members);
}
