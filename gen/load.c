/* Reads a description and its imports, and gives every declaration its name. */
#include "gen/hiding.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

enum { LANGUAGE_VERSION = 1, MOST_BYTES = 2 << 20 };

struct loading {
    struct generator *generator;
    struct lw_names files;
    struct declaration **end;
    const struct lw_names *renamed; /* in the installed parts */
    size_t bytes;                   /* of all the files so far */
};

static void load_file(struct loading *loading, const char *path);

static const char *find_import(struct generator *generator, const struct declaration *import) {
    struct lw_arena *arena = generator->arena;
    const char *name = import->value->name;
    const char *path =
        lw_join_path(arena, lw_folder_of(arena, import->position.source->path), name);
    for (size_t i = 0; i < generator->import_folders.count && !lw_is_ordinary_file(path); i++)
        path = lw_join_path(arena, generator->import_folders.items[i], name);
    if (!lw_is_ordinary_file(path) && generator->data_folder)
        path =
            lw_join_path(arena, lw_join_path(arena, generator->data_folder, "descriptions"), name);
    return lw_is_ordinary_file(path) ? path : NULL;
}

static void import_file(struct loading *loading, const struct declaration *import) {
    struct generator *generator = loading->generator;
    if (import->value->kind != EXPR_TEXT) {
        complain(generator, import->position, "the name of an import must be plain text");
        return;
    }
    const char *path = find_import(generator, import);
    if (!path) {
        complain(generator, import->position,
                 "'%s' is not beside this file, in a -I folder or among the installed descriptions",
                 lw_printable(generator->arena, lw_text_of(import->value->name)));
    } else if (descend(generator, import->position)) {
        load_file(loading, path);
        generator->depth--;
    }
}

static bool is_first_visit(struct loading *loading, const char *path) {
    struct lw_arena *arena = loading->generator->arena;
    char *real = realpath(path, NULL);
    const char *key = lw_string(arena, lw_text_of(real ? real : path));
    free(real);
    void **seen = lw_names_slot(arena, &loading->files, lw_text_of(key));
    bool first = !*seen;
    *seen = loading;
    return first;
}

static void check_language(struct generator *generator, const struct lw_source *source,
                           const struct declaration *first) {
    if (!first || first->kind != DECLARE_LANGUAGE)
        complain(generator, first ? first->position : (struct lw_position){source, 0},
                 "a description starts with 'language %d'", LANGUAGE_VERSION);
    else if (first->value->number != LANGUAGE_VERSION)
        complain(generator, first->position, "this generator knows only language %d",
                 LANGUAGE_VERSION);
}

static void load_file(struct loading *loading, const char *path) {
    struct generator *generator = loading->generator;
    if (loading->bytes > MOST_BYTES || !is_first_visit(loading, path))
        return;
    const struct lw_source *source = lw_source_load(generator->context, path);
    if (!source)
        return;
    loading->bytes += source->text.size;
    if (loading->bytes > MOST_BYTES) {
        lw_error(generator->context, path, "a description with its imports may have at most %d MiB",
                 MOST_BYTES >> 20);
        return;
    }
    size_t errors = generator->context->errors;
    struct declaration *declaration =
        parse_source(generator->context, source,
                     loading->renamed && is_installed(generator, source) ? loading->renamed : NULL);
    if (generator->context->errors == errors)
        check_language(generator, source, declaration);
    while (declaration) {
        struct declaration *next = declaration->next;
        declaration->next = NULL;
        *loading->end = declaration;
        loading->end = &declaration->next;
        if (declaration->kind == DECLARE_IMPORT)
            import_file(loading, declaration);
        declaration = next;
    }
}

/* Each member becomes a constant of its own, just after its enum. */
static void declare_members(struct generator *generator, struct declaration *enumeration) {
    struct declaration *last = enumeration;
    for (const struct binding *binding = enumeration->bindings; binding; binding = binding->next) {
        if (!binding->name || binding->has_block || binding->via) {
            complain(generator, binding->position, "this should read NAME or NAME = VALUE");
            continue;
        }
        struct declaration *member = LW_NEW(generator->arena, struct declaration);
        *member = (struct declaration){.next = last->next,
                                       .kind = DECLARE_ENUM_MEMBER,
                                       .position = binding->position,
                                       .name = binding->name,
                                       .quoted = binding->quoted,
                                       .value = binding->value};
        if (!member->value && last == enumeration) {
            member->value = make_number(generator->arena, 0, binding->position);
        } else if (!member->value && last->quoted) {
            member->value = make_binary(generator->arena, "+", binding->position, last->value,
                                        make_number(generator->arena, 1, binding->position));
        } else if (!member->value) {
            struct expr *before = make_expr(generator->arena, EXPR_NAME, binding->position);
            before->name = last->name;
            member->value = make_binary(generator->arena, "+", binding->position, before,
                                        make_number(generator->arena, 1, binding->position));
        }
        last->next = member;
        last = member;
    }
}

static bool has_own_name(const struct declaration *declaration) {
    return declaration->name && !declaration->quoted && declaration->kind < DECLARE_INSTRUCTION;
}

static void declare_name(struct generator *generator, struct declaration *declaration) {
    /* File kinds are never named in an expression, so they need not clash with anything that is. */
    const char *key = declaration->kind == DECLARE_FILE
                          ? lw_format(generator->arena, "file %s", declaration->name)
                          : declaration->name;
    void **slot = lw_names_slot(generator->arena, &generator->names, lw_text_of(key));
    const struct declaration *other = *slot;
    if (other)
        complain(generator, declaration->position, "'%s' is already declared, at %s",
                 declaration->name, lw_position_text(generator->arena, other->position));
    else
        *slot = declaration;
}

/* The format that every machine has: one whole cell. */
static void declare_cell_format(struct generator *generator, struct lw_position position) {
    struct member *member = LW_NEW(generator->arena, struct member);
    *member =
        (struct member){.position = position,
                        .name = "value",
                        .sign = SIGN_EITHER,
                        .type = make_number(generator->arena, generator->machine.cell, position)};
    struct declaration *format = LW_NEW(generator->arena, struct declaration);
    *format = (struct declaration){.next = generator->declarations,
                                   .kind = DECLARE_FORMAT,
                                   .position = position,
                                   .name = "cell",
                                   .members = member};
    const struct declaration *other = lw_names_get(&generator->names, LW_TEXT("cell"));
    if (other)
        complain(generator, other->position, "'cell' is the name of a built-in format");
    generator->declarations = format;
    *lw_names_slot(generator->arena, &generator->names, LW_TEXT("cell")) = format;
}

static void name_target(struct generator *generator, const char *path) {
    struct lw_arena *arena = generator->arena;
    const char *slash = strrchr(path, '/');
    char *name = lw_string(arena, lw_text_of(slash ? slash + 1 : path));
    char *dot = strrchr(name, '.');
    if (dot && dot != name)
        *dot = '\0';
    /* The name goes into file names, a Makefile and C. */
    if (!isalnum((unsigned char)name[0]) ||
        name[strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-.")])
        lw_error(
            generator->context, path,
            "the file's name becomes the target's, so it must start with a letter or digit and "
            "hold only those, '_', '-' and '.'");
    generator->name = name;
    /* C names cannot start with a digit, and those that start with lw_ are the runtime's. */
    const char *word = lw_format(arena, "%s_", c_word(arena, name));
    bool unfit = isdigit((unsigned char)word[0]) || strncasecmp(word, "lw_", 3) == 0;
    generator->prefix = lw_format(arena, "%s%s", unfit ? "t" : "", c_word(arena, name));
    char *capitals = lw_string(arena, lw_text_of(generator->prefix));
    for (char *letter = capitals; *letter; letter++)
        *letter = (char)toupper((unsigned char)*letter);
    generator->macro_prefix = capitals;
    generator->memory_shape = lw_format(arena, "%s__MEMORY", capitals);
    generator->file_shape = lw_format(arena, "%s__FILE", capitals);
    generator->header.arena = generator->source.arena = arena;
}

static bool load_files(struct generator *generator, const char *path,
                       const struct lw_names *renamed) {
    size_t errors = generator->context->errors;
    generator->declarations = NULL;
    load_file(&(struct loading){.generator = generator,
                                .end = &generator->declarations,
                                .renamed = renamed},
              path);
    return generator->context->errors == errors;
}

bool load_description(struct generator *generator, const char *path) {
    size_t errors = generator->context->errors;
    name_target(generator, path);
    if (!load_files(generator, path, NULL) || generator->context->errors != errors)
        return false;
    struct lw_names renamed = find_hidden_names(generator);
    if (renamed.count && !load_files(generator, path, &renamed))
        return false;
    for (struct declaration *each = generator->declarations; each; each = each->next) {
        each->index = generator->counts[each->kind]++;
        if (each->kind == DECLARE_ENUM)
            declare_members(generator, each);
        if (has_own_name(each))
            declare_name(generator, each);
    }
    settle_machine(generator);
    declare_cell_format(generator, generator->declarations->position);
    return generator->machine.cell != 0;
}
