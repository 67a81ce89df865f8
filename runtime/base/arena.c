#include "base/arena.h"

#include "base/compiler.h"
#include "base/sanitizer.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

/* From this size, memory that may be enlarged has a block of its own, which can be given back.
 * Under a sanitizer everything has, so that its bounds are seen. */
enum { LARGE = LW_SANITIZED ? 0 : 256 << 10 };

enum {
    ALIGNMENT = 8,
    SMALL_BLOCK = 64 << 10,
    SMALL_ARENA = 1 << 20,
    HUGE_PAGE = 2 << 20,
    LARGEST_BLOCK = 32 << 20
};

struct lw_arena_block {
    struct lw_arena_block *next;
    struct lw_arena_block **link; /* the pointer that points here */
    size_t size;                  /* with this header */
    bool mapped;
#if LW_SANITIZED
    uint64_t guard[4]; /* or a step back from the payload would land in this header unseen */
#endif
};

static _Noreturn void out_of_memory(void) {
    (void)fputs("error: out of memory\n", stderr);
    exit(LW_EXIT_FAILED);
}

static void *link_block(struct lw_arena_block **link, struct lw_arena_block *block) {
    block->next = *link;
    block->link = link;
    if (block->next)
        block->next->link = &block->next;
    *link = block;
    return block + 1;
}

static void unlink_block(const struct lw_arena_block *block) {
    *block->link = block->next;
    if (block->next)
        block->next->link = block->link;
}

/* A page fault costs microseconds on a virtual machine, and one huge page saves 511 of them. */
static struct lw_arena_block *map_huge_pages(size_t size) {
    char *start =
        mmap(NULL, size + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (start == MAP_FAILED)
        return NULL;
    size_t lead = (HUGE_PAGE - (uintptr_t)start % HUGE_PAGE) % HUGE_PAGE;
    if (lead)
        munmap(start, lead);
    munmap(start + lead + size, HUGE_PAGE - lead);
#ifdef MADV_HUGEPAGE
    madvise(start + lead, size, MADV_HUGEPAGE);
#endif
    return (struct lw_arena_block *)(void *)(start + lead);
}

/* The first block stays first, so that an arena may be moved while it holds blocks. */
static void *add_block(struct lw_arena *arena, size_t payload) {
    if (payload > SIZE_MAX / 2)
        out_of_memory();
    size_t size = payload + sizeof(struct lw_arena_block);
    bool mapped = LARGE > 0 && size >= HUGE_PAGE;
    if (mapped)
        size = (size + SMALL_BLOCK - 1) / SMALL_BLOCK * SMALL_BLOCK;
    struct lw_arena_block *block = mapped ? map_huge_pages(size) : calloc(1, size);
    if (!block)
        out_of_memory();
    block->size = size;
    block->mapped = mapped;
#if LW_SANITIZED
    LW_POISON(block->guard, sizeof block->guard);
#endif
    if (arena->blocks)
        return link_block(&arena->blocks->next, block);
    arena->blocks = block;
    return block + 1;
}

static void free_block(struct lw_arena_block *block) {
    if (block->mapped)
        munmap(block, block->size);
    else
        free(block);
}

/* What is never touched takes no memory, so a large arena loses little at the ends of its blocks.
 */
static size_t next_block_size(size_t total) {
    if (total < SMALL_ARENA)
        return SMALL_BLOCK;
    return total < LARGEST_BLOCK ? (total / HUGE_PAGE + 1) * HUGE_PAGE : LARGEST_BLOCK;
}

void lw_arena_expect_much(struct lw_arena *arena) {
    arena->total = SMALL_ARENA - SMALL_BLOCK;
}

static void refill(struct lw_arena *arena, size_t needed) {
    size_t size = next_block_size(arena->total + needed);
    size_t payload = LW_SANITIZED ? 0 : size - sizeof(struct lw_arena_block);
    arena->room = payload > needed ? payload : needed;
    arena->next = add_block(arena, arena->room);
    arena->total += arena->room;
}

static void *allocate_large(struct lw_arena *arena, size_t size) {
    if (!arena->blocks)
        refill(arena, 0);
    return add_block(arena, size);
}

void *lw_allocate(struct lw_arena *arena, size_t count, size_t item_size) {
    if (LW_UNLIKELY(item_size && count > SIZE_MAX / 2 / item_size))
        out_of_memory();
    size_t size = count * item_size;
    if (LW_UNLIKELY(LW_SANITIZED || size >= HUGE_PAGE))
        return allocate_large(arena, size);
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (LW_UNLIKELY(size >= arena->room))
        refill(arena, size);
    void *memory = arena->next;
    arena->next += size;
    arena->room -= size;
    return memory;
}

void *lw_duplicate(struct lw_arena *arena, const void *items, size_t count, size_t item_size) {
    void *copy = lw_allocate(arena, count, item_size);
    if (count)
        memcpy(copy, items, count * item_size);
    return copy;
}

void *lw_enlarge(struct lw_arena *arena, void *memory, size_t old_size, size_t new_size) {
    void *larger =
        new_size + 1 > LARGE ? allocate_large(arena, new_size) : lw_allocate(arena, new_size, 1);
    if (!memory)
        return larger;
    memcpy(larger, memory, old_size);
    if (old_size + 1 > LARGE) {
        struct lw_arena_block *block = (struct lw_arena_block *)memory - 1;
        unlink_block(block);
        free_block(block);
    }
    return larger;
}

static void free_blocks(struct lw_arena_block *block) {
    while (block) {
        struct lw_arena_block *next = block->next;
        free_block(block);
        block = next;
    }
}

void lw_arena_free(struct lw_arena *arena) {
    free_blocks(arena->blocks);
    memset(arena, 0, sizeof *arena);
}

void lw_arena_reset(struct lw_arena *arena) {
    struct lw_arena_block *first = arena->blocks;
    if (!first)
        return;
    size_t payload = first->size - sizeof *first;
    if (arena->total != payload) {
        size_t wanted = arena->total - arena->room;
        lw_arena_free(arena);
        if (!LW_SANITIZED && wanted < LARGEST_BLOCK)
            refill(arena, wanted);
        return;
    }
    free_blocks(first->next);
    first->next = NULL;
    memset(first + 1, 0, payload - arena->room);
    *arena = (struct lw_arena){
        .next = (char *)(first + 1), .room = payload, .total = payload, .blocks = first};
}
