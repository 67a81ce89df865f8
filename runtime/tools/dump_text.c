/* A file, or each member of an archive, as text. */
#include "media/archive_parts.h"
#include "report/dump.h"
#include "tools/dump.h"
#include "tools/tool_targets.h"

static void dump_module(const struct lw_dump *dump, const struct lw_module *module,
                        unsigned parts) {
    if (parts & LW_DUMP_SECTIONS)
        lw_dump_sections(dump, module);
    if (parts & LW_DUMP_SYMBOLS)
        lw_dump_symbols(dump, module);
    if (parts & LW_DUMP_FIXUPS)
        lw_dump_fixups(dump, module);
    if (parts & LW_DUMP_PROPERTIES)
        lw_dump_properties(dump, module);
    if (parts & LW_DUMP_CONTENTS)
        lw_dump_contents(dump, module);
    if (parts & LW_DUMP_CODE)
        lw_dump_code(dump, module, parts & LW_DUMP_DATA_AS_CODE);
}

/* The modules that come before a fault are still shown. */
static void dump_modules(const struct lw_dump *dump, const struct lw_dump_input *input,
                         unsigned parts) {
    struct lw_modules modules = {0};
    lw_read_modules(dump->context, input->target, &input->kind, input->path, input->bytes,
                    &modules);
    for (size_t i = 0; i < modules.count; i++) {
        const struct lw_module *module = modules.items[i];
        if (modules.count > 1 || module->name.size)
            (void)fprintf(dump->stream, "\nModule %zu%s%s\n", i + 1, module->name.size ? ", " : "",
                          lw_printable(&dump->context->arena, module->name));
        dump_module(dump, module, parts);
    }
}

static unsigned parts_to_show(const struct lw_dump_command *command,
                              const struct lw_file_kind *kind) {
    unsigned records = kind->layout || !kind->read ? LW_DUMP_RECORDS : 0;
    unsigned tables = kind->read ? LW_DUMP_TABLES : 0;
    if (command->all)
        return command->parts | records | tables;
    if (command->parts)
        return command->parts;
    return records ? records : tables;
}

static bool dump_file(struct lw_context *context, const struct lw_dump_command *command,
                      const char *path, struct lw_bytes bytes, FILE *stream) {
    struct lw_dump_input input;
    if (!lw_dump_open(context, command, path, bytes, &input))
        return false;
    struct lw_dump dump = {context, input.target, stream};
    unsigned parts = parts_to_show(command, &input.kind);
    (void)fprintf(stream, "%s: %s for %s, on %s\n", lw_printable(&context->arena, lw_text_of(path)),
                  input.kind.name, input.target->name, input.kind.medium->name);
    if (parts & LW_DUMP_RECORDS) {
        const struct lw_node *root =
            lw_show_file(context, input.target, &input.kind, path, input.cells);
        if (root)
            lw_dump_records(&dump, root);
    }
    if (parts != LW_DUMP_RECORDS)
        dump_modules(&dump, &input, parts);
    return true;
}

bool lw_dump_as_text(struct lw_context *context, const struct lw_dump_command *command,
                     const char *path, struct lw_bytes bytes, FILE *stream) {
    if (!lw_is_archive(bytes))
        return dump_file(context, command, path, bytes, stream);
    struct lw_archive_parts archive;
    lw_split_archive(context, path, bytes, &archive);
    (void)fprintf(stream, "%s: %sarchive of %zu member%s\n",
                  lw_printable(&context->arena, lw_text_of(path)), archive.thin ? "thin " : "",
                  archive.members.count, archive.members.count == 1 ? "" : "s");
    for (size_t i = 0; i < archive.members.count && !ferror(stream); i++) {
        const struct lw_archive_part *member = &archive.members.items[i];
        struct lw_context inner = lw_dump_enter(context);
        (void)fputc('\n', stream);
        if (lw_dump_knows(command, member->contents))
            dump_file(&inner, command, member->place, member->contents, stream);
        else
            (void)fprintf(stream, "%s: %s\n", lw_printable(&inner.arena, lw_text_of(member->place)),
                          lw_describe_file(&inner.arena, member->contents));
        lw_dump_leave(context, &inner);
    }
    return true;
}
