/* Relocations, slots and templates. */
#ifndef GEN_RULE_H
#define GEN_RULE_H

#include "gen/value.h"

/* The address of the symbol's entry in a slot. */
struct value use_slot(struct frame *frame, struct declaration *slot, struct lw_position use);

/* Emits the table of rules, which readers need, and so must come before them. */
void emit_rule_table(struct generator *generator);

/* Emit the functions, and return what they add to the initialiser of the struct lw_target. */
const char *translate_rules(struct generator *generator);
const char *translate_templates(struct generator *generator);

#endif
