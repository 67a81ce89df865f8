#include "gen/generator.h"

#include "base/spelling.h"

enum { DEEPEST_WALK = 600 };

bool complain(struct generator *generator, struct lw_position position, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = lw_format_list(generator->arena, format, arguments);
    va_end(arguments);
    const char *key =
        lw_format(generator->arena, "%s:%zu:%s", position.source->path, position.offset, text);
    void **seen = lw_names_slot(generator->arena, &generator->reported, lw_text_of(key));
    if (!*seen)
        lw_report_at(generator->context, LW_ERROR, position, text);
    *seen = generator;
    return false;
}

void complain_unknown(struct generator *generator, const struct expr *name,
                      enum declaration_kind kind, const char *what) {
    struct lw_spelling spelling = {.wanted = lw_text_of(name->name)};
    EACH_DECLARATION(declaration, generator, kind) {
        lw_spelling_offer(&spelling, lw_text_of(declaration->name));
    }
    complain(generator, name->position, "there is no %s called '%s'%s", what, name->name,
             lw_spelling_hint(generator->arena, &spelling));
}

struct declaration *find_declaration(const struct generator *generator, const char *name,
                                     enum declaration_kind kind) {
    struct declaration *declaration = lw_names_get(&generator->names, lw_text_of(name));
    return declaration && declaration->kind == kind ? declaration : NULL;
}

bool descend(struct generator *generator, struct lw_position position) {
    /* Each unknown name is compared with every declaration, which is wasted on hidden errors. */
    if (generator->context->errors > LW_SHOWN_ERRORS)
        return false;
    if (generator->depth >= DEEPEST_WALK)
        return complain(generator, position, "this is nested more than %d deep", DEEPEST_WALK);
    generator->depth++;
    return true;
}

bool begin_declaration(struct generator *generator, struct declaration *declaration,
                       struct lw_position use) {
    if (declaration->progress == PROGRESS_STARTED)
        complain(generator, use, "'%s' refers to itself, and so might never end",
                 declaration->name);
    if (declaration->progress != PROGRESS_NONE || !descend(generator, use))
        return false;
    declaration->progress = PROGRESS_STARTED;
    return true;
}

void end_declaration(struct generator *generator, struct declaration *declaration, void *meaning) {
    generator->depth--;
    declaration->progress = PROGRESS_DONE;
    declaration->meaning = meaning;
}

const char *claim_c_name(struct generator *generator, struct lw_position position,
                         const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *name = lw_format_list(generator->arena, format, arguments);
    va_end(arguments);
    void **owner = lw_names_slot(generator->arena, &generator->c_names, lw_text_of(name));
    if (*owner)
        complain(generator, position, "in C this is called %s, as is what stands at %s; rename one",
                 name, lw_position_text(generator->arena, *(struct lw_position *)*owner));
    else
        *owner = lw_duplicate(generator->arena, &position, 1, sizeof position);
    return name;
}

const char *c_line(struct generator *generator, struct lw_position position) {
    const char *slash = strrchr(position.source->path, '/');
    return c_string(generator->arena,
                    lw_format(generator->arena, "%s:%zu", slash ? slash + 1 : position.source->path,
                              lw_position_line(position)));
}

void check_settings(struct generator *generator, const struct binding *bindings) {
    for (const struct binding *binding = bindings; binding; binding = binding->next) {
        if (!binding->name || !binding->value || binding->via)
            complain(generator, binding->position, "this should read NAME = VALUE");
        for (const struct binding *other = bindings; other != binding; other = other->next)
            if (same(other->name, binding->name))
                complain(generator, binding->position, "'%s' is given twice", binding->name);
    }
}
