/* A set of texts that many threads fill at once, each text with an item of the caller's. */
#ifndef LW_BASE_INTERNING_H
#define LW_BASE_INTERNING_H

#include "base/text.h"

struct lw_interning;

/* An item starts with its struct lw_text, whose bytes are not copied; the rest begins as zeros. */
struct lw_interning *lw_interning_create(struct lw_arena *arena, size_t item_size);

enum { LW_INTERN_BATCH = 32 };

/* Finds or adds up to LW_INTERN_BATCH texts, whose cache misses then overlap. Equal texts with
 * different seeds are different items. */
void lw_intern(struct lw_interning *set, struct lw_arena *arena, uint64_t seed,
               const struct lw_text *texts, size_t count, void **items);

/* The item, or NULL. */
void *lw_interned(const struct lw_interning *set, uint64_t seed, struct lw_text text);

/* Visits every item, in an order that varies from run to run. */
void lw_interning_visit(const struct lw_interning *set, void (*visit)(void *argument, void *item),
                        void *argument);

#endif
