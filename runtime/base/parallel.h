/* The parallel loop. Its messages come out in the order of the items, whatever the thread count. */
#ifndef LW_BASE_PARALLEL_H
#define LW_BASE_PARALLEL_H

#include "base/context.h"

struct lw_pool;

/* `worker` is the context of the thread that runs the item; its memory lives as long as the pool.
 */
typedef void lw_task(void *argument, size_t item, struct lw_context *worker);

/* `threads` of 0 means one for each processor that the program may use. */
struct lw_pool *lw_pool_create(struct lw_context *context, unsigned threads);
void lw_pool_destroy(struct lw_pool *pool);
unsigned lw_pool_size(const struct lw_pool *pool);

/* Runs `task` for items 0 to count - 1. False if any of them reported an error. Not re-entrant. */
bool lw_parallel_for(struct lw_pool *pool, size_t count, lw_task *task, void *argument);

#endif
