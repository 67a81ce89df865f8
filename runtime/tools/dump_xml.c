/* Files to XML and back. Every tree is built again before it is written, so that nothing is lost
 * unannounced. */
#include "tools/dump.h"

#ifdef LW_HAVE_LIBXML2

#include "report/xml.h"
#include "tools/tool_targets.h"

static size_t first_difference(struct lw_bytes a, struct lw_bytes b) {
    size_t at = 0;
    while (at < a.size && at < b.size && a.data[at] == b.data[at])
        at++;
    return at;
}

static bool are_same(struct lw_bytes a, struct lw_bytes b) {
    return a.size == b.size && first_difference(a, b) == a.size;
}

static void check_framing(struct lw_context *context, const char *path, const char *framing,
                          struct lw_bytes original, struct lw_bytes rebuilt) {
    if (!are_same(original, rebuilt))
        lw_warning(context, path,
                   "the XML keeps all of the contents, but not the %s framing as it is here\n"
                   "  a rebuilt file will have %zu bytes for these %zu, and differ from offset %zu",
                   framing, rebuilt.size, original.size, first_difference(original, rebuilt));
}

static bool builds_to(const struct lw_dump_input *input, struct lw_node *root,
                      struct lw_bytes wanted) {
    struct lw_context quiet = {.program = ""};
    struct lw_bytes bytes = {0};
    bool same =
        lw_build_file(&quiet, input->target, &input->kind, root, &bytes) && are_same(bytes, wanted);
    lw_context_free(&quiet);
    return same;
}

static void forget_usual(struct lw_node *node) {
    node->usual = false;
    for (struct lw_node *child = node->first; child; child = child->next)
        forget_usual(child);
}

static struct lw_node *raw_tree(struct lw_arena *arena, const struct lw_dump_input *input) {
    struct lw_node *root = lw_node_add(arena, NULL, LW_NODE_LIST, input->kind.name);
    lw_node_add(arena, root, LW_NODE_RAW, "raw")->items =
        lw_view_of(input->cells.data, input->cells.count, input->target->file_shape);
    return root;
}

/* The best tree that gives the file's cells back, or NULL if the description has no layout. */
static struct lw_node *lossless_tree(struct lw_context *context,
                                     const struct lw_dump_input *input) {
    const struct lw_medium *medium = input->kind.medium;
    struct lw_node *root =
        lw_show_file(context, input->target, &input->kind, input->path, input->cells);
    if (!root)
        return NULL;
    struct lw_bytes wanted = medium->encode(context, input->cells, input->target->file_shape);
    check_framing(context, input->path, medium->name, input->bytes, wanted);
    if (builds_to(input, root, wanted))
        return root;
    forget_usual(root);
    if (builds_to(input, root, wanted)) {
        lw_warning(context, input->path,
                   "working out its lengths and checksums again would change this file, so the XML "
                   "marks no field as usual");
        return root;
    }
    lw_warning(context, input->path,
               "its records would not give this file back, so the XML holds it as raw cells");
    return raw_tree(&context->arena, input);
}

static bool put_file(struct lw_context *context, const struct lw_dump_command *command,
                     const char *path, struct lw_bytes bytes, struct lw_xml_writer *writer) {
    struct lw_dump_input input;
    const struct lw_node *root =
        lw_dump_open(context, command, path, bytes, &input) ? lossless_tree(context, &input) : NULL;
    if (root)
        lw_xml_put_file(writer, input.target, &input.kind, root);
    return root != NULL;
}

static bool put_archive(struct lw_context *context, const struct lw_dump_command *command,
                        const char *path, struct lw_bytes bytes, struct lw_xml_writer *writer) {
    struct lw_archive_parts archive;
    struct lw_bytes joined = {0};
    if (!lw_split_archive(context, path, bytes, &archive) ||
        !lw_join_archive(context, path, &archive, &joined))
        return false;
    check_framing(context, path, "archive's", bytes, joined);
    if (archive.thin)
        lw_warning(context, path, "a thin archive only names its members, so the XML has none");
    lw_xml_begin_archive(writer, archive.tables);
    for (size_t i = 0; !archive.thin && i < archive.members.count; i++) {
        const struct lw_archive_part *member = &archive.members.items[i];
        struct lw_context inner = lw_dump_enter(context);
        lw_xml_begin_member(writer, member);
        if (!lw_dump_knows(command, member->contents) ||
            !put_file(&inner, command, member->place, member->contents, writer))
            lw_xml_put_bytes(writer, member->contents);
        lw_xml_end(writer);
        lw_dump_leave(context, &inner);
    }
    lw_xml_end(writer);
    return true;
}

bool lw_dump_as_xml(struct lw_context *context, const struct lw_dump_command *command,
                    const char *path, struct lw_bytes bytes, FILE *stream) {
    struct lw_xml_writer *writer = lw_xml_open(context, stream);
    if (!writer)
        return false;
    bool complete = lw_is_archive(bytes) ? put_archive(context, command, path, bytes, writer)
                                         : put_file(context, command, path, bytes, writer);
    lw_xml_close(writer);
    return complete;
}

/* Repeats what `quiet` holds. A message that has no place of its own is given `place`. */
static void pass_on(struct lw_context *context, struct lw_context *quiet, enum lw_severity severity,
                    const char *place) {
    for (size_t i = 0; i < quiet->held.count && i < LW_SHOWN_ERRORS; i++) {
        const struct lw_message *message = &quiet->held.items[i];
        lw_report(context, severity, message->place ? message->place : place, message->text);
    }
    quiet->held.count = 0;
}

static bool build(struct lw_context *quiet, const struct lw_xml_file *file,
                  const struct lw_medium *medium, struct lw_dump_input *built) {
    built->target = lw_target_named(quiet, file->target);
    const struct lw_file_kind *kind =
        built->target ? lw_dump_kind_named(quiet, NULL, built->target, file->kind) : NULL;
    if (!kind)
        return false;
    built->kind = *kind;
    built->kind.medium = lw_find_medium(quiet, file->medium);
    if (!built->kind.medium)
        return false;
    if (medium && medium->has_blocks != built->kind.medium->has_blocks)
        return lw_error(quiet, NULL, "this file cannot go on %s: it has %sblocks, unlike %s",
                        medium->name, medium->has_blocks ? "" : "no ", file->medium);
    if (medium)
        built->kind.medium = medium;
    return lw_build_file(quiet, built->target, &built->kind, file->root, &built->bytes);
}

/* What is still wrong with the new file is a warning: it may be on its way to being repaired. */
static bool rebuild_file(struct lw_context *context, const struct lw_dump_command *command,
                         const struct lw_xml_file *file, const char *path, struct lw_bytes *bytes) {
    struct lw_context quiet = {.program = ""};
    struct lw_dump_input built = {0};
    bool done = build(&quiet, file, command->medium, &built);
    pass_on(context, &quiet, done ? LW_WARNING : LW_ERROR, file->root->place);
    if (done) {
        *bytes = (struct lw_bytes){
            lw_duplicate(&context->arena, built.bytes.data, built.bytes.size, 1), built.bytes.size};
        if (built.kind.medium->decode(&quiet, path, *bytes, built.target->file_shape, &built.cells))
            lw_show_file(&quiet, built.target, &built.kind, path, built.cells);
        pass_on(context, &quiet, LW_WARNING, path);
    }
    lw_context_free(&quiet);
    return done;
}

static bool rebuild_archive(struct lw_context *context, const struct lw_dump_command *command,
                            struct lw_xml_document *document, struct lw_bytes *bytes) {
    bool done = true;
    for (size_t i = 0; i < document->files.count; i++) {
        const char *path = lw_format(&context->arena, "%s(member %zu)", command->output, i + 1);
        if (document->files.items[i].root &&
            !rebuild_file(context, command, &document->files.items[i], path,
                          &document->archive.members.items[i].contents))
            done = false;
    }
    return done && lw_join_archive(context, document->place, &document->archive, bytes);
}

bool lw_dump_rebuild(struct lw_context *context, const struct lw_dump_command *command) {
    struct lw_xml_document document;
    struct lw_bytes bytes = {0};
    if (!lw_xml_read(context, command->from_xml, &document))
        return false;
    const struct lw_xml_file *file = document.files.items;
    if (document.is_archive ? !rebuild_archive(context, command, &document, &bytes)
                            : !rebuild_file(context, command, file, command->output, &bytes))
        return false;
    bool executable =
        !document.is_archive &&
        lw_target_file_kind(lw_target_named(context, file->target), file->kind)->executable;
    struct lw_output_file *output = lw_output_open(context, command->output, executable);
    if (!output)
        return false;
    lw_output_write_at(output, 0, bytes.data, bytes.size);
    return lw_output_commit(context, output);
}

#else

static bool refuse_xml(struct lw_context *context) {
    return lw_error(context, NULL,
                    "this program was built without libxml2, so it cannot read or write XML");
}

bool lw_dump_as_xml(struct lw_context *context, const struct lw_dump_command *command LW_UNUSED,
                    const char *path LW_UNUSED, struct lw_bytes bytes LW_UNUSED,
                    FILE *stream LW_UNUSED) {
    return refuse_xml(context);
}

bool lw_dump_rebuild(struct lw_context *context, const struct lw_dump_command *command LW_UNUSED) {
    return refuse_xml(context);
}

#endif
