/* Relocations (rule.c); slots, stubs and templates (template.c). */
#ifndef GEN_RULE_H
#define GEN_RULE_H

#include "gen/value.h"

/* What all that works on a site's cells may do, and what may know a symbol too. */
enum {
    TEMPLATE_EFFECTS = EFFECT_RUN | EFFECT_SITE | EFFECT_LATE | EFFECT_CHANGE,
    SLOT_EFFECTS = TEMPLATE_EFFECTS | EFFECT_SYMBOL,
};

/* Begins and emits a C function of `site`. */
struct frame site_frame(struct generator *generator, struct code *body, const char *what,
                        unsigned allowed);
void emit_site_function(struct generator *generator, const char *head, const struct code *body);

/* The address of the symbol's entry in a slot, and of a stub that leads to the fixup's target. */
struct value use_stub(struct frame *frame, struct declaration *stub, const struct expr *use);
struct value use_slot(struct frame *frame, struct declaration *slot, struct lw_position use);

/* Emits the table of rules, which readers need, and so must come before them. */
void emit_rule_table(struct generator *generator);

/* Emit the functions, and return what they add to the initialiser of the struct lw_target. */
const char *translate_rules(struct generator *generator);
const char *translate_templates(struct generator *generator);

#endif
