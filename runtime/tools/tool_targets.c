#include "tools/tool_targets.h"

#include "base/spelling.h"

#include <ctype.h>

enum { SHOWN_BYTES = 8, SHOWN_CHARACTERS = 32, SAMPLED_BYTES = 256 };

static const char *joined(struct lw_arena *arena, const char *list, const char *item) {
    return list ? lw_format(arena, "%s, %s", list, item) : item;
}

static bool names_description(struct lw_arena *arena, const char *name) {
    const char *dot = strrchr(name, '.');
    return (dot && strcmp(dot, ".lwd") == 0) || lw_is_file(lw_format(arena, "%s.lwd", name));
}

/* Targets are known by their name if `export_name` is NULL. */
const struct lw_target *lw_target_exporting(struct lw_context *context, const char *export_name,
                                            const char *text) {
    struct lw_arena *arena = &context->arena;
    struct lw_spelling spelling = {.wanted = lw_text_of(text)};
    const char *known = NULL;
    for (const struct lw_target *const *target = lw_targets; *target; target++) {
        const char *name = export_name ? lw_target_text(*target, export_name) : (*target)->name;
        if (!name)
            continue;
        if (strcmp(name, text) == 0)
            return *target;
        lw_spelling_offer(&spelling, lw_text_of(name));
        known = joined(arena, known, name);
    }
    lw_error(context, NULL, "unknown %s '%s' (known: %s)%s", export_name ? export_name : "target",
             lw_printable(arena, spelling.wanted), known ? known : "none",
             !export_name && names_description(arena, text)
                 ? "\n  for a description of your own, `lw-gen NAME.lwd -o DIR` and `make -C DIR` "
                   "give NAME-as, NAME-ld and NAME-dump"
                 : lw_spelling_hint(arena, &spelling));
    return NULL;
}

const struct lw_target *lw_target_named(struct lw_context *context, const char *name) {
    return lw_target_exporting(context, NULL, name);
}

const struct lw_target *lw_only_target(void) {
    return lw_targets[0] && !lw_targets[1] ? lw_targets[0] : NULL;
}

static const struct lw_file_kind *recognised_kind(const struct lw_target *target, const char *name,
                                                  struct lw_bytes bytes) {
    for (size_t i = 0; i < target->file_kind_count; i++) {
        const struct lw_file_kind *kind = &target->file_kinds[i];
        if (kind->recognise && (!name || strcmp(kind->name, name) == 0) &&
            lw_recognise(target, kind, bytes))
            return kind;
    }
    return NULL;
}

bool lw_target_recognises(const struct lw_target *target, const char *kind, struct lw_bytes bytes) {
    return recognised_kind(target, kind, bytes) != NULL;
}

const struct lw_target *lw_target_of_file(struct lw_context *context, const char *path,
                                          const char *kind, struct lw_bytes bytes) {
    const struct lw_target *found = NULL;
    const char *names = NULL;
    size_t count = 0;
    for (const struct lw_target *const *target = lw_targets; *target; target++) {
        if (!lw_target_recognises(*target, kind, bytes))
            continue;
        found = *target;
        names = joined(&context->arena, names, found->name);
        count++;
    }
    if (count == 1)
        return found;
    if (count > 1)
        lw_error(context, path, "this file suits several targets (%s); choose one with -t", names);
    else
        lw_error(context, path,
                 "this is no %s of any known target: it is %s\n"
                 "  if it should be, name the target with -t to learn what is wrong with it",
                 kind ? kind : "file", lw_describe_file(&context->arena, bytes));
    return NULL;
}

static bool begins(struct lw_bytes bytes, const char *signature) {
    return lw_text_starts((struct lw_text){(const char *)bytes.data, bytes.size},
                          lw_text_of(signature));
}

bool lw_is_bitcode(struct lw_bytes bytes) {
    return begins(bytes, "BC\xc0\xde") || begins(bytes, "\xde\xc0\x17\x0b");
}

const char *lw_identify_file(struct lw_arena *arena, struct lw_bytes bytes) {
    static const struct {
        const char *signature, *meaning;
    } foreign[] = {
        {"!<arch>\n", "an archive"},
        {"!<thin>\n", "a thin archive"},
        {"\x1f\x8b\x08", "a gzip file"},
        {"\xfd\x37zXZ", "an xz file"},
        {"\x28\xb5\x2f\xfd", "a Zstandard file"},
        {"PK\x03\x04", "a zip file"},
        {"%PDF-", "a PDF document"},
        {"\xcf\xfa\xed\xfe", "a Mach-O file"},
        {"\xce\xfa\xed\xfe", "a Mach-O file"},
        {"MZ\x90", "a Windows program"},
    };
    if (bytes.size == 0)
        return "an empty file";
    for (const struct lw_target *const *target = lw_targets; *target; target++) {
        const struct lw_file_kind *kind = recognised_kind(*target, NULL, bytes);
        if (kind)
            return lw_format(arena, "%s %s for %s", strchr("aeiou", kind->name[0]) ? "an" : "a",
                             kind->name, (*target)->name);
    }
    for (size_t i = 0; i < LW_COUNT(foreign); i++)
        if (begins(bytes, foreign[i].signature))
            return foreign[i].meaning;
    return lw_is_bitcode(bytes) ? "LLVM bitcode" : NULL;
}

static bool looks_like_text(struct lw_bytes bytes) {
    for (size_t i = 0; i < bytes.size && i < SAMPLED_BYTES; i++)
        if (!isprint(bytes.data[i]) && !isspace(bytes.data[i]))
            return false;
    return true;
}

const char *lw_describe_file(struct lw_arena *arena, struct lw_bytes bytes) {
    const char *known = lw_identify_file(arena, bytes);
    if (known)
        return known;
    bool text = looks_like_text(bytes);
    size_t most = text ? SHOWN_CHARACTERS : SHOWN_BYTES;
    struct lw_text start = {(const char *)bytes.data, bytes.size < most ? bytes.size : most};
    if (!text)
        return lw_format(arena, "%zu bytes that begin '%s'", bytes.size,
                         lw_printable(arena, start));
    start.size = lw_text_find(start, LW_TEXT("\n"));
    return lw_format(arena, "text that begins '%s'", lw_printable(arena, start));
}

void lw_print_targets(FILE *stream) {
    struct lw_arena arena = {0};
    for (const struct lw_target *const *target = lw_targets; *target; target++)
        (void)fprintf(
            stream, "%-14s %s\n", (*target)->name,
            lw_printable(&arena, lw_text_of((*target)->summary ? (*target)->summary : "")));
    lw_arena_free(&arena);
}
