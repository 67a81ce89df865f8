/* The object model as a description sees it: runtime/object/module.h, by name. */
#ifndef GEN_MODEL_H
#define GEN_MODEL_H

#include "gen/value.h"

struct attribute;

struct model_kind {
    const char *name, *plural;
    const char *c_struct;
    const char *counter; /* the module's count of them, if they are known by index */
    const struct attribute *attributes;
    bool creatable;
    bool readable; /* a variable or parameter can hold one */
};

const struct model_kind *find_model_kind(const char *name);

/* `input`, `sections`, `S`, `GLOBAL` and the like. False if the name is none of them. */
bool translate_model_name(struct frame *frame, const struct expr *expr, struct value *value);

/* What a body must allow for that built-in name to make sense in it; 0 if there is no such name. */
unsigned model_name_effects(const char *name);

/* Whether the first release lacked it, so that a description may have a name of its own like it. */
bool is_later_model_name(const char *name);
void offer_model_names(struct lw_spelling *spelling);

struct value translate_new(struct frame *frame, const struct expr *expr);
struct value attribute_value(struct frame *frame, struct value owner, const struct expr *field);
void assign_attribute(struct frame *frame, struct value owner, const struct expr *field,
                      const struct expr *source);
struct value collection_count(struct frame *frame, struct value collection);

/* The initialiser of a struct lw_section whose attributes are all constants. */
const char *constant_section(struct generator *generator, const struct binding *bindings);

#endif
