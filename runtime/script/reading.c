/* From the bytes of a script, and of those that it includes, to the parser. */
#include "script/reading.h"

#include <ctype.h>

const char *lw_expand_sysroot(struct lw_arena *arena, const char *sysroot, const char *path) {
    static const char variable[] = "$SYSROOT";
    size_t prefix = path[0] == '=';
    if (lw_text_starts(lw_text_of(path), lw_text_of(variable)))
        prefix = strlen(variable);
    return prefix ? lw_format(arena, "%s%s", sysroot ? sysroot : "", path + prefix) : path;
}

const char *lw_search_folders(struct lw_arena *arena, const struct lw_strings *folders,
                              const char *name) {
    for (size_t i = 0; i < folders->count; i++) {
        const char *path = lw_join_path(arena, folders->items[i], name);
        if (lw_is_file(path))
            return path;
    }
    return NULL;
}

void lw_script_add_folder(struct reading *reading, struct lw_script_word folder) {
    struct lw_arena *arena = &reading->context->arena;
    if (reading->origin->folders)
        LW_PUSH(arena, reading->origin->folders,
                lw_expand_sysroot(arena, reading->origin->sysroot, folder.text));
}

const char *lw_script_skip_blanks(const char *text) {
    static const char no_break_space[] = "\xc2\xa0";
    for (;;) {
        text += strspn(text, " \t\n\f\v");
        const char *end = text[0] == '/' && text[1] == '*' ? strstr(text + 2, "*/") : NULL;
        if (end)
            text = end + 2;
        else if (strncmp(text, no_break_space, strlen(no_break_space)) == 0)
            text += strlen(no_break_space);
        else if (text[0] == '#')
            text += strcspn(text, "\n");
        else
            return text;
    }
}

bool lw_script_starts_assignment(const char *text) {
    if ((text[0] == '<' || text[0] == '>') && text[1] == text[0])
        text += 2;
    else if (text[0] && strchr("+-*/&|^", text[0]))
        text++;
    return text[0] == '=' && text[1] != '=';
}

/* Scripts that include each other twice over would otherwise take for ever. */
static const struct lw_source *decode(struct reading *reading, const char *path,
                                      struct lw_bytes bytes) {
    struct lw_script *script = reading->script;
    script->bytes_read += bytes.size;
    LW_PUSH(&reading->context->arena, &script->paths, path);
    if (script->paths.count > MOST_SCRIPT_FILES)
        lw_error(reading->context, path, "a link may read at most %d scripts", MOST_SCRIPT_FILES);
    else if (script->bytes_read > MOST_SCRIPT_BYTES)
        lw_error(reading->context, path, "a link may read at most %d MiB of scripts",
                 MOST_SCRIPT_BYTES >> 20);
    else
        return lw_source_decode(reading->context, path, bytes);
    return NULL;
}

static const char *find_include(const struct reading *reading, struct lw_script_word name) {
    struct lw_arena *arena = &reading->context->arena;
    const char *path = lw_expand_sysroot(arena, reading->origin->sysroot, name.text);
    if (lw_is_file(path))
        return path;
    const char *found = lw_search_folders(arena, reading->origin->folders, path);
    const char *beside = lw_join_path(arena, lw_folder_of(arena, name.position.source->path), path);
    return found || !lw_is_file(beside) ? found : beside;
}

const struct lw_source *lw_script_open_include(struct reading *reading,
                                               struct lw_script_word name) {
    struct lw_context *context = reading->context;
    const char *shown = lw_printable(&context->arena, lw_text_of(name.text));
    const char *path = reading->origin->folders ? find_include(reading, name) : NULL;
    struct lw_bytes bytes = {0};
    if (!path)
        lw_error_at(context, name.position,
                    "cannot find %s here, beside this script or in a library folder", shown);
    else if (!lw_is_ordinary_file(path))
        lw_error_at(context, name.position, "%s is not an ordinary file", shown);
    else if (reading->include_depth == DEEPEST_INCLUDE)
        lw_error_at(context, name.position,
                    "INCLUDE is nested more than %d deep; does %s include itself?", DEEPEST_INCLUDE,
                    shown);
    else if (lw_map_file(context, path, &bytes))
        return decode(reading, path, bytes);
    return NULL;
}

bool lw_read_script(struct lw_context *context, const struct lw_script_origin *origin,
                    struct lw_bytes bytes, struct lw_script *script) {
    size_t errors = context->errors;
    struct reading reading = {.context = context,
                              .origin = origin,
                              .script = script,
                              .vocabulary = AMONG_COMMANDS,
                              .statements = &script->statements,
                              .first_uninserted = script->statements.count};
    const char *output = script->output.text;
    reading.next.source = decode(&reading, origin->path, bytes);
    if (!reading.next.source || !lw_script_parse(&reading))
        return false;
    /* Any library may turn out to be a script, and no input may choose what is overwritten. */
    if (!origin->is_main && script->output.text != output)
        lw_error_at(context, script->output.position,
                    "only a script given with -T may name the output");
    script->has_main |= origin->is_main;
    script->has_sections |= reading.lays_out;
    script->replaces_usual |= origin->is_main && reading.lays_out && !reading.inserts;
    return context->errors == errors;
}

static bool starts_with_command(const char *whole) {
    const char *start = lw_script_skip_blanks(whole);
    const char *end = start;
    if (!*start)
        return strchr(whole, '*') != NULL;
    while (isalnum((unsigned char)*end) || (*end && strchr("_.$", *end)))
        end++;
    const char *next = lw_script_skip_blanks(end);
    if (end == start || isdigit((unsigned char)*start))
        return false;
    return *next == '(' || *next == '{' ||
           (lw_script_starts_assignment(next) && strchr(next, ';')) ||
           lw_text_is((struct lw_text){start, (size_t)(end - start)}, "INCLUDE");
}

bool lw_is_script(struct lw_bytes bytes) {
    struct lw_context quiet = {.program = ""};
    const struct lw_source *source = lw_source_decode(&quiet, "", bytes);
    bool is_script = source && starts_with_command(source->text.data);
    lw_context_free(&quiet);
    return is_script;
}

bool lw_script_concerns_loader(const struct lw_script *script) {
    return script->statements.count || script->has_sections || script->entry.text ||
           script->externs.count || script->isolations.count;
}
