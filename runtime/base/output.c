/* Output files. The contents always go to a draft first. For an ordinary file the draft lies beside
 * it and is renamed; for anything else it has no name and is copied out. */
#include "base/file.h"
#include "base/temporary.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40, LONGEST_LINK = 4096, COPY_SIZE = 64 << 10 };

/* A larger file is probably mostly holes, which are better left as such. */
enum { MOST_RESERVED = 1 << 30 };

struct lw_output_file {
    const char *path;   /* as the user gave it */
    const char *target; /* where its links lead */
    int inherited;      /* the open descriptor that `path` stands for, or -1 */
    FILE *draft;        /* NULL once finished */
    struct lw_temporary *temporary;
    atomic_int failure; /* the first errno */
};

static void fail(struct lw_output_file *file, int cause) {
    int none = 0;
    atomic_compare_exchange_strong(&file->failure, &none, cause);
}

static bool cannot_write(struct lw_context *context, const char *path, int cause) {
    return lw_error(context, strcmp(path, "-") == 0 ? "standard output" : path,
                    "cannot write the file: %s", strerror(cause));
}

/* /dev/stdout leads through one of these names. Following it further would replace a log that the
 * shell is appending to. */
static int descriptor_named(const char *path) {
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    for (size_t i = 0; i < LW_COUNT(folders); i++) {
        size_t length = strlen(folders[i]);
        uint64_t number = 0;
        if (strncmp(path, folders[i], length) == 0 &&
            lw_parse_digits(lw_text_of(path + length), 10, &number) && number <= INT_MAX)
            return (int)number;
    }
    return strcmp(path, "-") == 0 ? STDOUT_FILENO : -1;
}

/* Follows links, and says whether their end is a file that a rename may create or replace. */
static bool find_target(struct lw_arena *arena, struct lw_output_file *file) {
    for (int links = 0; links < MOST_LINKS; links++) {
        file->inherited = descriptor_named(file->target);
        if (file->inherited >= 0) {
            if (fcntl(file->inherited, F_GETFD) < 0)
                fail(file, errno);
            return false;
        }
        struct stat status;
        if (lstat(file->target, &status) != 0) {
            if (errno != ENOENT || !file->target[0])
                fail(file, errno);
            return true;
        }
        if (S_ISDIR(status.st_mode))
            fail(file, EISDIR);
        if (!S_ISLNK(status.st_mode))
            return S_ISREG(status.st_mode);
        char *link = lw_allocate(arena, LONGEST_LINK + 1, 1);
        if (readlink(file->target, link, LONGEST_LINK) < 0)
            fail(file, errno);
        file->target = lw_join_path(arena, lw_folder_of(arena, file->target), link);
    }
    fail(file, ELOOP);
    return false;
}

static FILE *open_beside(struct lw_arena *arena, struct lw_output_file *file, bool executable) {
    int descriptor = -1;
    file->temporary =
        lw_temporary_create(lw_folder_of(arena, file->target), executable, &descriptor);
    if (!file->temporary)
        return NULL;
    FILE *draft = fdopen(descriptor, "w");
    if (!draft) {
        close(descriptor);
        lw_temporary_remove(file->temporary);
        errno = ENOMEM;
    }
    return draft;
}

struct lw_output_file *lw_output_open(struct lw_context *context, const char *path,
                                      bool executable) {
    struct lw_output_file *file = LW_NEW(&context->arena, struct lw_output_file);
    file->path = file->target = lw_string(&context->arena, lw_text_of(path));
    /* Passing the limit on file size then fails the write instead of ending the program. */
    (void)signal(SIGXFSZ, SIG_IGN);
    bool ordinary = find_target(&context->arena, file);
    if (!file->failure)
        file->draft = ordinary ? open_beside(&context->arena, file, executable) : tmpfile();
    if (file->draft)
        return file;
    fail(file, errno);
    cannot_write(context, path, file->failure);
    return NULL;
}

static bool can_reach(struct lw_output_file *file, uint64_t offset, uint64_t size) {
    uint64_t largest = sizeof(off_t) < sizeof(int64_t) ? INT32_MAX : INT64_MAX;
    if (offset > largest || size > largest - offset)
        fail(file, EFBIG);
    return !file->failure;
}

void lw_output_write_at(struct lw_output_file *file, uint64_t offset, const void *data,
                        size_t size) {
    for (size_t done = 0; done < size && can_reach(file, offset, size);) {
        ssize_t written = pwrite(fileno(file->draft), (const char *)data + done, size - done,
                                 (off_t)(offset + done));
        if (written > 0)
            done += (size_t)written;
        else if (written == 0 || errno != EINTR)
            fail(file, written ? errno : ENOSPC);
    }
}

void lw_output_resize(struct lw_output_file *file, uint64_t size) {
    if (can_reach(file, 0, size) && ftruncate(fileno(file->draft), (off_t)size) != 0)
        fail(file, errno);
#ifdef FALLOC_FL_KEEP_SIZE
    /* When a file whose blocks are not yet allocated is renamed over another, ext4 first starts to
     * write it out, which takes twice as long as filling it did. A failure here loses nothing: a
     * full disk shows up again in the writes. */
    if (!file->failure && size <= MOST_RESERVED)
        (void)fallocate(fileno(file->draft), FALLOC_FL_KEEP_SIZE, 0, (off_t)size);
#endif
}

FILE *lw_output_stream(struct lw_output_file *file) {
    return file->draft;
}

static void copy_draft(struct lw_output_file *file, int destination) {
    char buffer[COPY_SIZE];
    for (off_t offset = 0; !file->failure;) {
        ssize_t moved = pread(fileno(file->draft), buffer, sizeof buffer, offset);
        if (moved == 0)
            return;
        if (moved > 0)
            moved = write(destination, buffer, (size_t)moved);
        if (moved > 0)
            offset += moved;
        else if (moved == 0 || errno != EINTR)
            fail(file, moved ? errno : ENOSPC);
    }
}

static void deliver(struct lw_output_file *file) {
    struct sigaction ignore = {.sa_handler = SIG_IGN};
    struct sigaction before;
    sigaction(SIGPIPE, &ignore, &before);
    (void)fflush(stdout); /* what was printed earlier comes first */
    int destination = file->inherited >= 0 ? dup(file->inherited)
                                           : open(file->target, O_WRONLY | O_NOCTTY | O_CLOEXEC);
    if (destination >= 0)
        copy_draft(file, destination);
    if (destination < 0 || close(destination) != 0)
        fail(file, errno);
    sigaction(SIGPIPE, &before, NULL);
}

/* A stream remembers that a write failed but not why, so one more byte is tried to find out. */
static void flush_draft(struct lw_output_file *file) {
    if (ferror(file->draft))
        (void)fputc(0, file->draft);
    if (fflush(file->draft) != 0)
        fail(file, errno);
    if (ferror(file->draft))
        fail(file, EIO);
}

bool lw_output_commit(struct lw_context *context, struct lw_output_file *file) {
    flush_draft(file);
    if (!file->temporary && !file->failure)
        deliver(file);
    if (fclose(file->draft) != 0)
        fail(file, errno);
    file->draft = NULL;
    if (file->temporary && file->failure)
        lw_temporary_remove(file->temporary);
    else if (file->temporary)
        fail(file, lw_temporary_rename(file->temporary, file->target));
    return !file->failure || cannot_write(context, file->path, file->failure);
}

void lw_output_discard(struct lw_output_file *file) {
    if (!file || !file->draft)
        return;
    (void)fclose(file->draft);
    file->draft = NULL;
    if (file->temporary)
        lw_temporary_remove(file->temporary);
}

bool lw_write_file(struct lw_context *context, const char *path, struct lw_bytes bytes) {
    struct lw_output_file *file = lw_output_open(context, path, false);
    if (!file)
        return false;
    lw_output_resize(file, bytes.size);
    lw_output_write_at(file, 0, bytes.data, bytes.size);
    return lw_output_commit(context, file);
}
