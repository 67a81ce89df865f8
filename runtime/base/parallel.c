#include "base/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <unistd.h>

enum { MOST_THREADS = 64, DEFAULT_MOST_THREADS = 16, CACHE_LINE = 64 };

/* Waking a sleeping thread takes longer than most of the gaps between a link's loops. */
enum { YIELDS_BEFORE_SLEEP = 2000 };

struct worker {
    struct lw_context context;
    struct lw_pool *pool;
    pthread_t thread;
    size_t reported; /* how many of its held messages have been passed on */
    char apart_from_next[CACHE_LINE];
};

struct lw_pool {
    struct lw_context *context;
    struct worker *workers;
    unsigned size, started;
    pthread_mutex_t lock;
    pthread_cond_t wake;
    /* The loop in hand, guarded by `lock`. A NULL task means that it is closed to late comers. */
    lw_task *task;
    void *argument;
    size_t count;
    bool stopping;
    atomic_uint generation, busy;
    atomic_size_t next;
};

static unsigned usable_processors(void) {
    long count = sysconf(_SC_NPROCESSORS_ONLN);
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        count = CPU_COUNT(&allowed);
#endif
    return count < 1 ? 1 : count > DEFAULT_MOST_THREADS ? DEFAULT_MOST_THREADS : (unsigned)count;
}

static void run_items(struct worker *worker, lw_task *task, void *argument, size_t count) {
    size_t batch = count / ((size_t)worker->pool->size * 128) + 1;
    for (;;) {
        size_t first = atomic_fetch_add_explicit(&worker->pool->next, batch, memory_order_relaxed);
        if (first >= count)
            return;
        for (size_t item = first; item < first + batch && item < count; item++) {
            worker->context.order = item;
            task(argument, item, &worker->context);
        }
    }
}

static void *serve(void *opaque) {
    struct worker *worker = opaque;
    struct lw_pool *pool = worker->pool;
    for (unsigned seen = 0;;) {
        for (int i = 0; i < YIELDS_BEFORE_SLEEP && atomic_load(&pool->generation) == seen; i++)
            sched_yield();
        pthread_mutex_lock(&pool->lock);
        while (atomic_load(&pool->generation) == seen)
            pthread_cond_wait(&pool->wake, &pool->lock);
        seen = atomic_load(&pool->generation);
        lw_task *task = pool->task;
        void *argument = pool->argument;
        size_t count = pool->count;
        bool stopping = pool->stopping;
        if (task)
            atomic_fetch_add(&pool->busy, 1);
        pthread_mutex_unlock(&pool->lock);
        if (stopping)
            return NULL;
        if (task) {
            run_items(worker, task, argument, count);
            atomic_fetch_sub(&pool->busy, 1);
        }
    }
}

struct lw_pool *lw_pool_create(struct lw_context *context, unsigned threads) {
    struct lw_pool *pool = LW_NEW(&context->arena, struct lw_pool);
    pool->context = context;
    pool->size = !threads ? usable_processors() : threads > MOST_THREADS ? MOST_THREADS : threads;
    pool->workers = LW_NEW_ARRAY(&context->arena, struct worker, pool->size);
    pool->started = 1;
    for (unsigned i = 0; i < pool->size; i++) {
        pool->workers[i].pool = pool;
        pool->workers[i].context = (struct lw_context){.program = context->program, .worker = i};
        lw_arena_expect_much(&pool->workers[i].context.arena);
    }
    pthread_mutex_init(&pool->lock, NULL);
    pthread_cond_init(&pool->wake, NULL);
    return pool;
}

unsigned lw_pool_size(const struct lw_pool *pool) {
    return pool->size;
}

/* A thread that cannot be had only makes the loop slower. */
static void start_threads(struct lw_pool *pool) {
    while (pool->started < pool->size) {
        struct worker *worker = &pool->workers[pool->started];
        if (pthread_create(&worker->thread, NULL, serve, worker) != 0)
            return;
        pool->started++;
    }
}

static void announce(struct lw_pool *pool, lw_task *task, void *argument, size_t count) {
    pthread_mutex_lock(&pool->lock);
    pool->task = task;
    pool->argument = argument;
    pool->count = count;
    pool->stopping = !task;
    atomic_fetch_add(&pool->generation, 1);
    pthread_cond_broadcast(&pool->wake);
    pthread_mutex_unlock(&pool->lock);
}

static void close_loop(struct lw_pool *pool) {
    pthread_mutex_lock(&pool->lock);
    pool->task = NULL;
    pthread_mutex_unlock(&pool->lock);
    while (atomic_load(&pool->busy))
        sched_yield();
}

static const struct lw_message *take_earliest_message(struct lw_pool *pool) {
    struct worker *holder = NULL;
    const struct lw_message *earliest = NULL;
    for (unsigned i = 0; i < pool->size; i++) {
        struct worker *worker = &pool->workers[i];
        if (worker->reported == worker->context.held.count)
            continue;
        const struct lw_message *message = &worker->context.held.items[worker->reported];
        if (!earliest || message->order < earliest->order) {
            earliest = message;
            holder = worker;
        }
    }
    if (holder)
        holder->reported++;
    return earliest;
}

bool lw_parallel_for(struct lw_pool *pool, size_t count, lw_task *task, void *argument) {
    size_t errors = pool->context->errors;
    atomic_store(&pool->next, 0);
    if (count > 1) {
        start_threads(pool);
        announce(pool, task, argument, count);
    }
    run_items(&pool->workers[0], task, argument, count);
    close_loop(pool);
    for (const struct lw_message *message; (message = take_earliest_message(pool));)
        lw_report(pool->context, message->severity, message->place, message->text);
    return pool->context->errors == errors;
}

void lw_pool_destroy(struct lw_pool *pool) {
    announce(pool, NULL, NULL, 0);
    for (unsigned i = 1; i < pool->started; i++)
        pthread_join(pool->workers[i].thread, NULL);
    for (unsigned i = 0; i < pool->size; i++)
        lw_context_free(&pool->workers[i].context);
    pthread_cond_destroy(&pool->wake);
    pthread_mutex_destroy(&pool->lock);
}
