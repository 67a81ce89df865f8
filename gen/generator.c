#include "gen/generator.h"

enum { DEEPEST_WALK = 600 };

static bool is_news(struct generator *generator, const char *key) {
    void **seen = lw_names_slot(generator->arena, &generator->reported, lw_text_of(key));
    bool first = !*seen;
    *seen = generator;
    return first;
}

void report(struct generator *generator, enum lw_severity severity, struct lw_position position,
            const char *text) {
    if (is_news(generator, lw_format(generator->arena, "%s:%zu:%s", position.source->path,
                                     position.offset, text)))
        lw_report_at(generator->context, severity, position, text);
    if (generator->context->errors > LW_SHOWN_ERRORS)
        longjmp(*generator->give_up, 1);
}

bool complain(struct generator *generator, struct lw_position position, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = lw_format_list(generator->arena, format, arguments);
    va_end(arguments);
    generator->faults++;
    /* Without its constants a part is wrong all over, and none of that is for its user to mend. */
    if (!generator->lacks_names || position.source == generator->own_file)
        report(generator, LW_ERROR, position, text);
    return false;
}

void caution(struct generator *generator, struct lw_position position, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = lw_format_list(generator->arena, format, arguments);
    va_end(arguments);
    report(generator, LW_WARNING, position, text);
}

void complain_undeclared(struct generator *generator, const struct expr *name, const char *message,
                         const struct lw_spelling *spelling) {
    struct lw_arena *arena = generator->arena;
    const char *hint = lw_spelling_hint(arena, spelling);
    if (name->position.source == generator->own_file ||
        lw_names_get(&generator->names, lw_text_of(name->name))) {
        complain(generator, name->position, "%s%s", message, hint);
        return;
    }
    generator->faults++;
    generator->lacks_names = true;
    if (is_news(generator, name->name))
        report(generator, LW_ERROR, name->position,
               lw_format(arena, "%s%s %s imports this file, and must define it", message,
                         *hint ? lw_format(arena, "%s If not,", hint) : ";",
                         lw_printable(arena, lw_text_of(generator->own_file->path))));
}

void complain_unknown(struct generator *generator, const struct expr *name,
                      enum declaration_kind kind, const char *what) {
    struct lw_spelling spelling = {.wanted = lw_text_of(name->name)};
    EACH_DECLARATION(declaration, generator, kind) {
        lw_spelling_offer(&spelling, lw_text_of(declaration->name));
    }
    complain_undeclared(generator, name,
                        lw_format(generator->arena, "there is no %s called '%s'", what, name->name),
                        &spelling);
}

struct declaration *find_declaration(const struct generator *generator, const char *name,
                                     enum declaration_kind kind) {
    struct declaration *declaration = lw_names_get(&generator->names, lw_text_of(name));
    return declaration && declaration->kind == kind ? declaration : NULL;
}

void descend(struct generator *generator, struct lw_position position) {
    if (generator->depth++ < DEEPEST_WALK)
        return;
    lw_error_at(generator->context, position, "this is nested more than %d deep", DEEPEST_WALK);
    longjmp(*generator->give_up, 1);
}

bool begin_declaration(struct generator *generator, struct declaration *declaration,
                       struct lw_position use) {
    if (declaration->progress == PROGRESS_STARTED)
        complain(generator, use, "'%s' refers to itself, and so might never end",
                 declaration->name);
    if (declaration->progress != PROGRESS_NONE)
        return false;
    descend(generator, use);
    declaration->progress = PROGRESS_STARTED;
    return true;
}

void end_declaration(struct generator *generator, struct declaration *declaration, void *meaning) {
    generator->depth--;
    declaration->progress = PROGRESS_DONE;
    declaration->meaning = meaning;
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

void check_setting_names(struct generator *generator, const struct binding *bindings,
                         const char *what, const char *const *names, size_t count) {
    check_settings(generator, bindings);
    for (const struct binding *binding = bindings; binding; binding = binding->next) {
        struct lw_spelling spelling = {.wanted = lw_text_of(binding->name ? binding->name : "")};
        size_t i = 0;
        for (; i < count && !same(binding->name, names[i]); i++)
            lw_spelling_offer(&spelling, lw_text_of(names[i]));
        if (binding->name && i == count)
            complain(generator, binding->position, "%s has no setting '%s'%s", what, binding->name,
                     lw_spelling_hint(generator->arena, &spelling));
    }
}

const struct expr *setting_of(const struct binding *bindings, const char *name) {
    while (bindings && !same(bindings->name, name))
        bindings = bindings->next;
    return bindings ? bindings->value : NULL;
}
