/* Finding out what a file is. */
#include "tools/dump.h"
#include "tools/tool_targets.h"

const struct lw_file_kind *lw_dump_kind_named(struct lw_context *context, const char *place,
                                              const struct lw_target *target, const char *name) {
    struct lw_arena *arena = &context->arena;
    const struct lw_file_kind *kind = lw_target_file_kind(target, name);
    if (kind)
        return kind;
    const char *known = "none";
    for (size_t i = 0; i < target->file_kind_count; i++)
        known = i ? lw_format(arena, "%s, %s", known, target->file_kinds[i].name)
                  : target->file_kinds[i].name;
    lw_error(context, place, "%s has no kind of file '%s' (known: %s)", target->name,
             lw_printable(arena, lw_text_of(name)), known);
    return NULL;
}

bool lw_dump_knows(const struct lw_dump_command *command, struct lw_bytes bytes) {
    if (command->target)
        return command->kind || lw_target_recognises(command->target, NULL, bytes);
    for (const struct lw_target *const *target = lw_targets; *target; target++)
        if (lw_target_recognises(*target, command->kind, bytes))
            return true;
    return false;
}

/* `medium` replaces the kind's own, unless it is NULL. */
static void set_kind(struct lw_dump_input *input, const struct lw_file_kind *kind,
                     const struct lw_medium *medium) {
    input->kind = *kind;
    if (medium) {
        input->kind.medium = input->media[0] = medium;
        input->kind.media = input->media;
    }
}

/* A file that no kind recognises may be a damaged one, most likely an object. */
static const struct lw_file_kind *guess_kind(struct lw_context *context,
                                             const struct lw_dump_command *command,
                                             struct lw_dump_input *input) {
    const struct lw_target *target = input->target;
    for (size_t i = 0; i < target->file_kind_count; i++) {
        set_kind(input, &target->file_kinds[i], command->medium);
        if (lw_recognise(target, &input->kind, input->bytes))
            return &target->file_kinds[i];
    }
    const struct lw_file_kind *kind =
        lw_dump_kind_named(context, input->path, target,
                           target->file_kind_count == 1 ? target->file_kinds[0].name : "object");
    if (kind && kind->recognise)
        lw_warning(context, input->path,
                   "this is no file that %s recognises: it is %s\n"
                   "  it is read as the kind '%s'; --kind and --medium choose otherwise",
                   target->name, lw_describe_file(&context->arena, input->bytes), kind->name);
    return kind;
}

bool lw_dump_open(struct lw_context *context, const struct lw_dump_command *command,
                  const char *path, struct lw_bytes bytes, struct lw_dump_input *input) {
    *input = (struct lw_dump_input){.path = path, .bytes = bytes, .target = command->target};
    if (!input->target)
        input->target = lw_target_of_file(context, path, command->kind, bytes);
    if (!input->target)
        return false;
    const struct lw_file_kind *kind =
        command->kind ? lw_dump_kind_named(context, path, input->target, command->kind)
                      : guess_kind(context, command, input);
    if (!kind)
        return false;
    const struct lw_medium *medium = NULL;
    set_kind(input, kind, command->medium);
    if (!lw_decode_file(context, input->target, &input->kind, path, bytes, &input->cells, &medium))
        return false;
    set_kind(input, kind, medium);
    return true;
}

struct lw_context lw_dump_enter(const struct lw_context *outer) {
    return (struct lw_context){.program = outer->program,
                               .stream = outer->stream,
                               .errors = outer->errors,
                               .warnings = outer->warnings};
}

void lw_dump_leave(struct lw_context *outer, struct lw_context *inner) {
    outer->errors = inner->errors;
    outer->warnings = inner->warnings;
    lw_context_free(inner);
}
