/* Reads a description and its imports, and gives every declaration its name. */
#include "gen/c_names.h"
#include "gen/hiding.h"
#include "gen/policy.h"

#include <stdlib.h>

enum { LANGUAGE_VERSION = 1, MOST_BYTES = 2 << 20 };

struct loading {
    struct generator *generator;
    struct lw_names files;
    struct declaration **end;
    const struct lw_names *renamed; /* in the installed parts */
    size_t bytes;                   /* of all the files so far */
};

static void load_file(struct loading *loading, const char *path);

static const char *real_path(struct lw_arena *arena, const char *path) {
    char *real = realpath(path, NULL);
    const char *copy = lw_string(arena, lw_text_of(real ? real : path));
    free(real);
    return copy;
}

/* A description may be called what one of its parts is, so the importing file itself comes last. */
static const char *find_import(struct generator *generator, const struct declaration *import) {
    struct lw_arena *arena = generator->arena;
    const char *importer = import->position.source->path;
    struct words folders = {0};
    LW_PUSH(arena, &folders, lw_folder_of(arena, importer));
    for (size_t i = 0; i < generator->import_folders.count; i++)
        LW_PUSH(arena, &folders, generator->import_folders.items[i]);
    if (generator->data_folder)
        LW_PUSH(arena, &folders, lw_join_path(arena, generator->data_folder, "descriptions"));
    const char *itself = NULL;
    for (size_t i = 0; i < folders.count; i++) {
        const char *path = lw_join_path(arena, folders.items[i], import->value->name);
        if (!lw_is_ordinary_file(path))
            continue;
        if (!same(real_path(arena, path), real_path(arena, importer)))
            return path;
        itself = path;
    }
    return itself;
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
    } else {
        descend(generator, import->position);
        load_file(loading, path);
        generator->depth--;
    }
}

static bool is_first_visit(struct loading *loading, const char *path) {
    struct lw_arena *arena = loading->generator->arena;
    const char *key = real_path(arena, path);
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
    if (!generator->own_file)
        generator->own_file = source;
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

static void declare_all(struct generator *generator) {
    struct declaration *last[DECLARE_DATA + 1] = {0};
    export_link_settings(generator);
    for (struct declaration *each = generator->declarations; each; each = each->next) {
        each->index = generator->counts[each->kind]++;
        *(last[each->kind] ? &last[each->kind]->next_of_kind
                           : &generator->first_of_kind[each->kind]) = each;
        last[each->kind] = each;
        if (each->kind == DECLARE_ENUM)
            declare_members(generator, each);
        if (has_own_name(each))
            declare_name(generator, each);
    }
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
                                   .next_of_kind = generator->first_of_kind[DECLARE_FORMAT],
                                   .kind = DECLARE_FORMAT,
                                   .position = position,
                                   .name = "cell",
                                   .members = member};
    const struct declaration *other = lw_names_get(&generator->names, LW_TEXT("cell"));
    if (other)
        complain(generator, other->position, "'cell' is the name of a built-in format");
    generator->declarations = generator->first_of_kind[DECLARE_FORMAT] = format;
    *lw_names_slot(generator->arena, &generator->names, LW_TEXT("cell")) = format;
}

static void name_target(struct generator *generator, const char *path) {
    const char *slash = strrchr(path, '/');
    char *name = lw_string(generator->arena, lw_text_of(slash ? slash + 1 : path));
    char *dot = strrchr(name, '.');
    if (dot && dot != name)
        *dot = '\0';
    generator->name = name;
    if (!generator->stem)
        generator->stem = file_word(generator->arena, name, true);
    choose_prefixes(generator, generator->stem);
}

static bool load_files(struct generator *generator, const char *path,
                       const struct lw_names *renamed) {
    size_t errors = generator->context->errors;
    generator->declarations = NULL;
    generator->own_file = NULL;
    load_file(&(struct loading){.generator = generator,
                                .end = &generator->declarations,
                                .renamed = renamed},
              path);
    return generator->context->errors == errors;
}

bool load_description(struct generator *generator, const char *path) {
    generator->header.arena = generator->source.arena = generator->arena;
    if (!load_files(generator, path, NULL))
        return false;
    struct lw_names renamed = find_hidden_names(generator);
    if (renamed.count && !load_files(generator, path, &renamed))
        return false;
    declare_all(generator);
    name_target(generator, path);
    settle_machine(generator);
    declare_cell_format(generator, generator->declarations->position);
    return generator->machine.cell != 0;
}
