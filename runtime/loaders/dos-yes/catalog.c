/* Writes the phases out. An update never changes the old library: a whole new one is written, made
 * durable and renamed over it, so that whatever happens one of the two is there complete. */
#include "loaders/dos-yes/editor.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/file.h>
#include <unistd.h>

static struct lw_dos_image *find_old(struct lw_dos_editor *editor,
                                     const struct lw_dos_statement *statement,
                                     struct lw_text name) {
    struct lw_dos_image *image = lw_dos_find_image(&editor->library, name);
    if (!image)
        lw_dos_refuse(editor->context, statement, "the library has no phase %s%s",
                      lw_dos_show(editor, name),
                      lw_dos_image_hint(editor->arena, &editor->library, name));
    return image;
}

static bool delete_phases(struct lw_dos_editor *editor, const struct lw_dos_statement *statement) {
    struct lw_dos_images *library = &editor->library;
    for (size_t i = 0; i < statement->names.count; i++) {
        struct lw_dos_image *image = find_old(editor, statement, statement->names.items[i]);
        if (!image)
            return false;
        library->count--;
        memmove(image, image + 1,
                (size_t)(library->items + library->count - image) * sizeof *image);
    }
    return true;
}

static bool rename_phases(struct lw_dos_editor *editor, const struct lw_dos_statement *statement) {
    for (size_t i = 0; i < statement->names.count; i += 2) {
        struct lw_dos_image *image = find_old(editor, statement, statement->names.items[i]);
        struct lw_text name = statement->names.items[i + 1];
        if (!image)
            return false;
        if (lw_dos_find_image(&editor->library, name))
            return lw_dos_refuse(editor->context, statement, "the library already has a phase %s",
                                 lw_dos_show(editor, name));
        image->text.name = name;
    }
    return true;
}

static bool read_old_library(struct lw_dos_editor *editor, const char *path) {
    struct lw_bytes bytes = {0};
    if (lw_is_ordinary_file(path) && !lw_map_file(editor->context, path, &bytes))
        return false;
    if (bytes.size &&
        !lw_dos_read_library(editor->context, editor->link->target, path, bytes, &editor->library))
        return false;
    for (size_t i = 0; i < editor->maintenance.count; i++) {
        const struct lw_dos_statement *statement = editor->maintenance.items[i];
        if (!(statement->verb == LW_DOS_DELETC ? delete_phases : rename_phases)(editor, statement))
            return false;
    }
    return true;
}

static bool write_durably(struct lw_context *context, const char *path, struct lw_bytes bytes) {
    struct lw_output_file *file = lw_output_open(context, path, false);
    if (!file)
        return false;
    lw_output_write_at(file, 0, bytes.data, bytes.size);
    if (fsync(fileno(lw_output_stream(file))) == 0 || errno == EINVAL)
        return lw_output_commit(context, file);
    lw_error(context, path, "cannot write the file: %s", strerror(errno));
    lw_output_discard(file);
    return false;
}

/* Each takes the place of any old phase of its name. */
static void add_phases(struct lw_dos_editor *editor) {
    bool *replaces = LW_NEW_ARRAY(editor->arena, bool, editor->phases.count);
    for (size_t i = 0; i < editor->library.count; i++) {
        struct lw_dos_image *old = &editor->library.items[i];
        const struct lw_dos_phase *phase = lw_names_get(&editor->phases_by_name, old->text.name);
        if (phase && !replaces[phase->number]) {
            *old = phase->image;
            replaces[phase->number] = true;
        }
    }
    for (size_t i = 0; i < editor->phases.count; i++)
        if (!replaces[i])
            LW_PUSH(editor->arena, &editor->library, editor->phases.items[i]->image);
}

static bool write_library(struct lw_dos_editor *editor) {
    const char *path = editor->link->options->output;
    if (editor->catalog && !read_old_library(editor, path))
        return false;
    add_phases(editor);
    struct lw_bytes bytes;
    const struct lw_file_kind *kind = lw_link_output_kind(editor->link, "image");
    return !editor->context->errors &&
           lw_dos_encode_library(editor->context, editor->link->target, kind, path,
                                 &editor->library, &bytes) &&
           (editor->catalog ? write_durably : lw_write_file)(editor->context, path, bytes);
}

/* Two updates at once would each lose the other's phases. The lock is on the folder, because the
 * library itself is replaced, or may not exist yet. Returns -1 where there are no locks. */
static int lock_folder(struct lw_arena *arena, const char *path) {
    char *real = realpath(path, NULL);
    int folder = open(lw_folder_of(arena, real ? real : path), O_RDONLY | O_CLOEXEC);
    free(real);
    while (folder >= 0 && flock(folder, LOCK_EX) != 0 && errno == EINTR)
        continue;
    return folder;
}

bool lw_dos_write_output(struct lw_job *job) {
    struct lw_dos_editor *editor = job->system;
    const struct lw_link_options *options = editor->options;
    if (options->memory_output)
        return lw_link_write(job->link);
    for (size_t i = 0; i < editor->phases.count; i++)
        lw_dos_fill_phase(editor, editor->phases.items[i]);
    int lock = editor->catalog ? lock_folder(editor->arena, options->output) : -1;
    bool written = write_library(editor);
    if (lock >= 0)
        close(lock);
    return written;
}
