/* A `file` declaration: its settings, and its recognise, read and write blocks. */
#include "gen/function.h"
#include "gen/installed.h"
#include "gen/record.h"

enum {
    LOOKING = EFFECT_RUN | EFFECT_INPUT | EFFECT_CHANGE,
    WITH_MODULE = EFFECT_STATE | EFFECT_MODULE | EFFECT_CONTENTS,
    READING = LOOKING | WITH_MODULE | EFFECT_BUILD | EFFECT_FIXUP,
    WRITING = LOOKING | WITH_MODULE | EFFECT_OUTPUT | EFFECT_FILE,
};

struct file_kind {
    const struct declaration *declaration;
    const char *members;
    const char *media, *first_medium;
    bool only_octets, looks_into_sections, writes;
};

static void add_member(struct generator *generator, struct file_kind *kind, const char *name,
                       const char *value) {
    kind->members = lw_format(generator->arena, "%s.%s = %s, ", kind->members, name, value);
}

static void translate_routine(struct generator *generator, struct file_kind *kind,
                              const struct binding *routine) {
    bool recognises = same(routine->name, "recognise");
    bool writes = same(routine->name, "write");
    struct code body = {.arena = generator->arena, .depth = 1};
    struct frame frame =
        make_frame(generator, &body, lw_format(generator->arena, "'%s'", routine->name),
                   recognises ? LOOKING
                   : writes   ? WRITING
                              : READING);
    frame.may_return_value = frame.returns_truth = frame.has_returned = recognises;
    frame.result = plain_type(recognises ? TYPE_NUMBER : TYPE_BAD);
    translate_block(&frame, routine->block);
    if (recognises && !always_returns(routine->block))
        complain(generator, routine->position,
                 "'recognise' must return whether the file is of this kind");
    const char *name =
        lw_format(generator->arena, "%s_file__%s", routine->name, kind->declaration->name);
    emit(&generator->source, "static %s %s(LW_UNUSED struct lw_run *run) {",
         recognises ? "bool" : "void", name);
    append_code(&generator->source, &body);
    emit(&generator->source, "}");
    emit_blank(&generator->source);
    add_member(generator, kind, routine->name, name);
    kind->writes |= writes;
    kind->looks_into_sections |= writes && frame.effects & EFFECT_CONTENTS;
}

static void set_media(struct generator *generator, struct file_kind *kind,
                      const struct expr *value) {
    const struct expr *first = value->kind == EXPR_LIST ? value->items : value;
    kind->media = "";
    for (const struct expr *medium = first; medium; medium = medium->next) {
        const char *hint =
            medium->kind == EXPR_NAME
                ? hint_unless_among(generator->arena, installed_media(generator), medium->name)
                : "";
        if (hint) {
            complain(generator, medium->position,
                     "this is not the name of a medium, such as octets or packed%s", hint);
            return;
        }
        kind->media = lw_format(generator->arena, "%s&lw_medium_%s, ", kind->media, medium->name);
        kind->only_octets &= same(medium->name, "octets");
        if (medium == first)
            kind->first_medium = medium->name;
    }
}

static void set_layout(struct generator *generator, struct file_kind *kind,
                       const struct expr *value) {
    if (value->kind != EXPR_NAME) {
        complain(generator, start_of(value), "layout must be the name of a record");
        return;
    }
    const struct record *record = find_record(generator, value, "record");
    if (record && record->declaration->parameters)
        complain(generator, value->position, "the record of a whole file takes no parameters");
    if (record)
        add_member(generator, kind, "layout",
                   lw_format(generator->arena, "&type__%s", record->name));
}

static void translate_part(struct generator *generator, struct file_kind *kind,
                           const struct binding *part) {
    uint64_t flag = 0;
    for (const struct binding *other = kind->declaration->bindings; other != part;
         other = other->next)
        if (same(other->name, part->name))
            complain(generator, part->position, "'%s' is given twice", part->name);
    if (part->has_block &&
        (same(part->name, "recognise") || same(part->name, "read") || same(part->name, "write")))
        translate_routine(generator, kind, part);
    else if (part->value && same(part->name, "medium"))
        set_media(generator, kind, part->value);
    else if (part->value && same(part->name, "layout"))
        set_layout(generator, kind, part->value);
    else if (!part->value || !(same(part->name, "executable") || same(part->name, "keeps_fixups")))
        complain(generator, part->position,
                 "a file has the settings medium, layout, executable and keeps_fixups, and the "
                 "blocks recognise, read and write");
    else if (constant_number(generator, part->value, &flag))
        add_member(generator, kind, part->name, c_bool(flag));
}

const char *translate_file_kind(struct generator *generator, const struct declaration *file) {
    const struct machine *machine = &generator->machine;
    struct file_kind kind = {file, "", "&lw_medium_octets, ", "octets", true, false, false};
    emit(&generator->source, "/* ---- file %s ---- */", file->name);
    emit_blank(&generator->source);
    for (const struct binding *part = file->bindings; part; part = part->next)
        translate_part(generator, &kind, part);
    emit(&generator->source, "static const struct lw_medium *const media__%s[] = {%sNULL};",
         file->name, kind.media);
    bool streamed = kind.writes && kind.only_octets && !kind.looks_into_sections &&
                    machine->cell == 8 && !machine->marks && machine->file_cell == 8 &&
                    !generator->counts[DECLARE_SPACE];
    return lw_format(
        generator->arena,
        "{.name = \"%s\", .medium = &lw_medium_%s, .media = media__%s, %s.streamed = %s},",
        file->name, kind.first_medium, file->name, kind.members, c_bool(streamed));
}
