/* Memory that is handed out piece by piece and given back all at once.
 *
 * A zeroed struct is an empty arena. Running out of memory ends the program with a message and
 * status 1, so no function here returns NULL. An arena belongs to one thread at a time. */
#ifndef LW_BASE_ARENA_H
#define LW_BASE_ARENA_H

#include <stddef.h>

struct lw_arena_block;

struct lw_arena {
    char *next;
    size_t room;
    size_t total;
    struct lw_arena_block *blocks;
};

/* Returns zeroed memory for `count` items, aligned for any integer or pointer. */
void *lw_allocate(struct lw_arena *arena, size_t count, size_t item_size);
void *lw_duplicate(struct lw_arena *arena, const void *items, size_t count, size_t item_size);

/* Enlarges memory that came from this function (or NULL). The old pointer becomes invalid and the
 * added bytes are not zeroed. */
void *lw_enlarge(struct lw_arena *arena, void *memory, size_t old_size, size_t new_size);

void lw_arena_free(struct lw_arena *arena);

/* For a new arena that is never reset: it takes huge pages as soon as its first block is full. */
void lw_arena_expect_much(struct lw_arena *arena);

/* As lw_arena_free, but keeps one block, so that a like use next time costs no system call. */
void lw_arena_reset(struct lw_arena *arena);

#define LW_NEW(arena, type) ((type *)lw_allocate((arena), 1, sizeof(type)))
#define LW_NEW_ARRAY(arena, type, count) ((type *)lw_allocate((arena), (count), sizeof(type)))

#endif
