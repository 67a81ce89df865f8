#include "base/temporary.h"

#include "base/compiler.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { NAME_ROOM = 48, MOST_NAMES_TRIED = 1000 };

struct lw_temporary {
    struct lw_temporary *_Atomic next;
    char path[];
};

/* The runtime's only global state: a signal handler can be given no argument. The handler cannot
 * take the lock either, so the list is whole after every store. */
static struct {
    pthread_mutex_t lock;
    struct lw_temporary *_Atomic first;
    atomic_bool ending; /* the handler may be walking the list, so nothing may be freed */
    atomic_uint serial;
    bool guarded;
} pending = {.lock = PTHREAD_MUTEX_INITIALIZER}; // NOLINT(*-avoid-non-const-global-variables)

static void remove_all(void) {
    pending.ending = true;
    for (const struct lw_temporary *file = pending.first; file; file = file->next)
        unlink(file->path);
}

static void end_by_signal(int number) {
    remove_all();
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

/* A signal that is ignored, as under nohup, or that has a handler already is left alone. */
static void guard(void) {
    static const int fatal[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE, SIGXCPU, SIGBUS};
    struct sigaction action = {.sa_handler = end_by_signal};
    sigfillset(&action.sa_mask);
    for (size_t i = 0; i < LW_COUNT(fatal); i++) {
        struct sigaction before;
        if (sigaction(fatal[i], NULL, &before) == 0 && before.sa_handler == SIG_DFL)
            sigaction(fatal[i], &action, NULL);
    }
    (void)atexit(remove_all);
}

static struct lw_temporary *remember(const char *folder) {
    size_t room = strlen(folder) + NAME_ROOM;
    struct lw_temporary *file = malloc(sizeof *file + room);
    if (!file)
        return NULL;
    (void)snprintf(file->path, room, "%s/.lw-%ld-%u.tmp", folder, (long)getpid(), pending.serial++);
    pthread_mutex_lock(&pending.lock);
    if (!pending.guarded)
        guard();
    pending.guarded = true;
    file->next = pending.first;
    pending.first = file;
    pthread_mutex_unlock(&pending.lock);
    return file;
}

static void forget(struct lw_temporary *file) {
    pthread_mutex_lock(&pending.lock);
    struct lw_temporary *_Atomic *link = &pending.first;
    for (struct lw_temporary *other = *link; other != file; other = *link)
        link = &other->next;
    *link = file->next;
    pthread_mutex_unlock(&pending.lock);
    if (!pending.ending)
        free(file);
}

struct lw_temporary *lw_temporary_create(const char *folder, bool executable, int *descriptor) {
    int cause = EEXIST;
    for (int tries = 0; tries < MOST_NAMES_TRIED && cause == EEXIST; tries++) {
        /* Listed before it exists, so that no signal can come between the two. */
        struct lw_temporary *file = remember(folder);
        if (!file)
            return NULL;
        *descriptor =
            open(file->path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, executable ? 0777 : 0666);
        if (*descriptor >= 0)
            return file;
        cause = errno;
        forget(file);
    }
    errno = cause;
    return NULL;
}

int lw_temporary_rename(struct lw_temporary *temporary, const char *path) {
    int cause = rename(temporary->path, path) == 0 ? 0 : errno;
    if (cause)
        unlink(temporary->path);
    forget(temporary);
    return cause;
}

void lw_temporary_remove(struct lw_temporary *temporary) {
    unlink(temporary->path);
    forget(temporary);
}
