/* The tools find a description's exports, templates, kinds of file and properties by name, and
 * mostly do without one that is not there. So a slip in such a name would change a link and say
 * nothing.
 *
 * What they look for is listed beside their C, in files called lookups.txt: one for the tools,
 * whose opening explains the lines, and one for each loader. */
#include "gen/lookups.h"

#include "gen/function.h"
#include "gen/installed.h"
#include "gen/policy.h"

enum lookup_kind { NUMBER, TEXT, TEMPLATE, FILE_KIND, PROPERTY, KIND_COUNT };

static const char *const kind_words[] = {"number ", "text ", "template ", "file ", "property "};

struct lookup {
    enum lookup_kind kind;
    const char *name;
    const char *heading; /* the name with its parameters */
    size_t parameter_count;
    bool needed;
};

struct lookups {
    LW_VECTOR(struct lookup) all;
};

struct property_use {
    struct property_use *next;
    const struct expr *name;
    bool made;
};

/* ---- The lists ---- */

static bool take_word(const char **line, const char *word) {
    bool found = strncmp(*line, word, strlen(word)) == 0;
    *line += found ? strlen(word) : 0;
    return found;
}

static bool read_lookup(struct lw_arena *arena, const char *line, struct lookup *lookup) {
    *lookup = (struct lookup){.needed = take_word(&line, "needed ")};
    while (lookup->kind < KIND_COUNT && !take_word(&line, kind_words[lookup->kind]))
        lookup->kind++;
    lookup->heading = line;
    lookup->name = lw_string(arena, (struct lw_text){line, strcspn(line, "(")});
    for (; *line; line++)
        lookup->parameter_count += *line == '(' || *line == ',';
    return lookup->kind < KIND_COUNT;
}

static void read_list(struct generator *generator, const char *folder, struct lookups *lookups) {
    struct lw_arena *arena = generator->arena;
    const struct lw_source *source =
        runtime_file(generator, lw_format(arena, "%s/lookups.txt", folder));
    for (size_t at = 0, size = 0; source && at < source->text.size; at += size + 1) {
        const char *line = source->text.data + at;
        struct lookup lookup;
        size = strcspn(line, "\n");
        if (!size || *line == '#')
            continue;
        if (read_lookup(arena, lw_string(arena, (struct lw_text){line, size}), &lookup))
            LW_PUSH(arena, &lookups->all, lookup);
        else
            lw_error_at(generator->context, (struct lw_position){source, at},
                        "this should start with number, text, template, file or property");
    }
}

/* A kind of file may have a form of its own for a medium, called KIND_MEDIUM. */
static void add_media(struct generator *generator, struct lookups *lookups) {
    struct words media = installed_media(generator);
    for (size_t i = 0, count = lookups->all.count; i < count; i++) {
        for (size_t k = 0; lookups->all.items[i].kind == FILE_KIND && k < media.count; k++) {
            const char *name =
                lw_format(generator->arena, "%s_%s", lookups->all.items[i].name, media.items[k]);
            LW_PUSH(generator->arena, &lookups->all,
                    (struct lookup){.kind = FILE_KIND, .name = name});
        }
    }
}

/* ---- Types ---- */

static const struct declaration *declaration_for(const struct generator *generator,
                                                 const struct lookup *lookup) {
    const char *key = lookup->kind == FILE_KIND
                          ? lw_format(generator->arena, "file %s", lookup->name)
                          : lookup->name;
    return lookup->kind == PROPERTY ? NULL : lw_names_get(&generator->names, lw_text_of(key));
}

static bool suits(const struct declaration *declaration, const struct lookup *lookup) {
    const struct value *constant = declaration->kind == DECLARE_CONST ? declaration->meaning : NULL;
    size_t count = count_parameters(declaration->parameters);
    if (lookup->kind == FILE_KIND)
        return true;
    if (lookup->kind == TEMPLATE)
        return declaration->kind == DECLARE_TEMPLATE && count <= lookup->parameter_count;
    if (!declaration->exported || count != lookup->parameter_count)
        return false;
    if (lookup->kind == TEXT)
        return constant && constant->text;
    return constant ? !constant->text : is_arithmetic(declaration->meaning);
}

/* How it should be declared. */
static const char *proper_form(struct lw_arena *arena, const struct lookup *lookup) {
    if (lookup->kind == FILE_KIND || lookup->kind == TEMPLATE)
        return lw_format(arena, "'%s%s'", kind_words[lookup->kind], lookup->heading);
    if (lookup->parameter_count)
        return lw_format(arena, "'export function %s', which makes a number from numbers alone",
                         lookup->heading);
    return lw_format(arena, "'export const %s', %s", lookup->name,
                     lookup->kind == TEXT ? "a text" : "a number");
}

static void check_declared(struct generator *generator, const struct lookup *lookup) {
    const struct declaration *declaration = declaration_for(generator, lookup);
    if (declaration && !suits(declaration, lookup))
        caution(generator, declaration->position, "the tools look for '%s', but only as %s",
                lookup->name, proper_form(generator->arena, lookup));
    else if (!declaration && lookup->needed)
        caution(generator, generator->machine.loader_position, "the %s loader needs %s",
                generator->machine.loader, proper_form(generator->arena, lookup));
}

/* ---- Spelling ---- */

static bool is_same_sort(enum lookup_kind a, enum lookup_kind b) {
    return a == b || (a <= TEXT && b <= TEXT);
}

/* A name that is near one that the description also has is no slip. */
static void check_spelling(struct generator *generator, const struct lookups *lookups,
                           enum lookup_kind kind, const char *name, struct lw_position position) {
    struct lw_spelling spelling = {.wanted = lw_text_of(name)};
    for (size_t i = 0; i < lookups->all.count; i++) {
        const struct lookup *lookup = &lookups->all.items[i];
        if (!is_same_sort(lookup->kind, kind))
            continue;
        if (same(lookup->name, name))
            return;
        if (!declaration_for(generator, lookup))
            lw_spelling_offer(&spelling, lw_text_of(lookup->name));
    }
    if (spelling.best.size)
        caution(generator, position, "no tool looks for '%s'%s", name,
                lw_spelling_hint(generator->arena, &spelling));
}

void note_property(struct generator *generator, const struct expr *name, bool made) {
    if (name->kind != EXPR_TEXT)
        return;
    struct property_use use = {generator->property_uses, name, made};
    generator->property_uses = lw_duplicate(generator->arena, &use, 1, sizeof use);
}

/* A property that the description both makes and asks for is its own affair. */
static void check_properties(struct generator *generator, const struct lookups *lookups) {
    struct lw_names uses[2] = {0};
    for (const struct property_use *use = generator->property_uses; use; use = use->next)
        *lw_names_slot(generator->arena, &uses[use->made], lw_text_of(use->name->name)) = uses;
    for (const struct property_use *use = generator->property_uses; use; use = use->next)
        if (!lw_names_get(&uses[!use->made], lw_text_of(use->name->name)))
            check_spelling(generator, lookups, PROPERTY, use->name->name, use->name->position);
}

void check_lookups(struct generator *generator) {
    struct lookups lookups = {0};
    read_list(generator, "tools", &lookups);
    read_list(generator, lw_format(generator->arena, "loaders/%s", generator->machine.loader),
              &lookups);
    add_media(generator, &lookups);
    for (const struct declaration *each = generator->declarations; each; each = each->next) {
        enum lookup_kind kind = each->kind == DECLARE_FILE       ? FILE_KIND
                                : each->kind == DECLARE_TEMPLATE ? TEMPLATE
                                                                 : NUMBER;
        if ((kind != NUMBER || each->exported) && !is_library_kind(generator, each))
            check_spelling(generator, &lookups, kind, each->name, each->position);
    }
    check_properties(generator, &lookups);
    for (size_t i = 0; i < lookups.all.count; i++)
        check_declared(generator, &lookups.all.items[i]);
}

void check_loader_header(struct generator *generator, enum lw_severity severity) {
    struct words names = find_loader_header(generator).names;
    for (size_t i = 0; i < names.count; i++)
        if (!is_public_name(generator, names.items[i]))
            report(generator, severity, generator->machine.loader_position,
                   lw_format(
                       generator->arena, "the %s loader cannot be built unless '%s' is declared",
                       generator->machine.loader, names.items[i] + strlen(generator->prefix) + 1));
}
