/* Input files and paths. Outputs are in output.c. */
#include "base/file.h"

#include "base/sanitizer.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

/* Up to this size, a copy costs less than a mapping with its page faults and its removal. */
enum { SMALL_FILE = 16 << 10 };

struct lw_mapping {
    struct lw_mapping *next;
    void *start;
    size_t size;
};

static bool cannot_read(struct lw_context *context, const char *path, int cause) {
    return lw_error(context, path, "cannot read the file: %s", strerror(cause));
}

/* Reads to the end of the file, or until `expected` bytes have come if that is not 0. */
static bool read_all(struct lw_context *context, const char *path, int descriptor, size_t expected,
                     struct lw_bytes *bytes) {
    size_t capacity = expected ? expected : SMALL_FILE;
    uint8_t *data = lw_enlarge(&context->arena, NULL, 0, capacity);
    size_t size = 0;
    while (!expected || size < expected) {
        if (size > LW_MOST_STREAM_BYTES)
            return lw_error(context, path, "a pipe or device may give at most %d MiB; use a file",
                            LW_MOST_STREAM_BYTES >> 20);
        if (size == capacity) {
            capacity = size * 2 < LW_MOST_STREAM_BYTES ? size * 2 : LW_MOST_STREAM_BYTES + 1;
            data = lw_enlarge(&context->arena, data, size, capacity);
        }
        ssize_t got = read(descriptor, data + size, capacity - size);
        if (got == 0)
            break;
        if (got > 0)
            size += (size_t)got;
        else if (errno != EINTR)
            return cannot_read(context, path, errno);
    }
    LW_POISON(data + size, capacity - size);
    *bytes = (struct lw_bytes){data, size};
    return true;
}

static bool load(struct lw_context *context, const char *path, int descriptor,
                 struct lw_bytes *bytes) {
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        return cannot_read(context, path, errno);
    if ((uint64_t)status.st_size > SIZE_MAX / 2)
        return cannot_read(context, path, EFBIG);
    size_t size = S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    /* A sanitizer would not notice a read from the rest of a mapping's last page. */
    bool maps = size > SMALL_FILE && !LW_SANITIZED;
    void *start = maps ? mmap(NULL, size, PROT_READ, MAP_PRIVATE, descriptor, 0) : MAP_FAILED;
    if (start == MAP_FAILED)
        return read_all(context, path, descriptor, size, bytes);
    struct lw_mapping *mapping = LW_NEW(&context->arena, struct lw_mapping);
    *mapping = (struct lw_mapping){.next = context->mappings, .start = start, .size = size};
    context->mappings = mapping;
    *bytes = (struct lw_bytes){start, size};
    return true;
}

bool lw_map_file(struct lw_context *context, const char *path, struct lw_bytes *bytes) {
    *bytes = (struct lw_bytes){0};
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return cannot_read(context, path, errno);
    bool loaded = load(context, path, descriptor, bytes);
    close(descriptor);
    return loaded;
}

void lw_unmap_files(struct lw_context *context) {
    for (; context->mappings; context->mappings = context->mappings->next)
        munmap(context->mappings->start, context->mappings->size);
}

bool lw_is_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

bool lw_is_ordinary_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool lw_is_same_file(const char *first, const char *second) {
    struct stat a;
    struct stat b;
    return first && second && stat(first, &a) == 0 && stat(second, &b) == 0 && S_ISREG(a.st_mode) &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

/* The full name that a file will have once it is made, or NULL if its folder is missing. */
static const char *future_name(struct lw_arena *arena, const char *path) {
    char folder[PATH_MAX];
    if (!realpath(lw_folder_of(arena, path), folder))
        return NULL;
    return lw_join_path(arena, folder, lw_file_name_of(path));
}

bool lw_would_overwrite(struct lw_arena *arena, const char *output, const char *other) {
    if (!output || !other || strcmp(output, "-") == 0)
        return false;
    if (lw_is_file(output))
        return lw_is_same_file(output, other);
    const char *name = future_name(arena, output);
    const char *other_name = future_name(arena, other);
    return name && other_name && strcmp(name, other_name) == 0;
}

bool lw_spares_input(struct lw_context *context, const char *input, const char *output) {
    return !lw_is_same_file(input, output) ||
           lw_error(context, input, "this input would be overwritten by the output");
}

const char *lw_folder_of(struct lw_arena *arena, const char *path) {
    const char *end = strrchr(path, '/');
    if (!end)
        return ".";
    while (end > path && end[-1] == '/')
        end--;
    return end == path ? "/" : lw_string(arena, (struct lw_text){path, (size_t)(end - path)});
}

const char *lw_file_name_of(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *lw_join_path(struct lw_arena *arena, const char *folder, const char *name) {
    if (name[0] == '/' || !folder[0])
        return name;
    return lw_format(arena, "%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/", name);
}
