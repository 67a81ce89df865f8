/* Control that passes to a routine that is active is a return, and to any other a call. A call is
 * also a new visit if some other routine has come and gone since the last one, since only that can
 * have overlaid it. */
#include "machines/profile.h"

#include "base/names.h"
#include "overlay/words.h"

#include <inttypes.h>

struct routine {
    const char *name;
    uint64_t calls, visits;
    uint64_t began, ended; /* by the clock, for its last call */
    bool active;
};

struct lw_profiler {
    struct lw_context *context;
    struct lw_names by_name;
    LW_VECTOR(struct routine *) routines; /* in the order of their first calls */
    LW_VECTOR(struct routine *) active;
    const char *running;
    uint64_t clock;        /* counts calls */
    uint64_t latest_begun; /* of all the calls that have ended */
};

struct lw_profiler *lw_profiler_create(struct lw_context *context) {
    return lw_duplicate(&context->arena, &(struct lw_profiler){.context = context}, 1,
                        sizeof(struct lw_profiler));
}

static struct routine *routine_named(struct lw_profiler *profiler, const char *name) {
    struct lw_arena *arena = &profiler->context->arena;
    void **slot = lw_names_slot(arena, &profiler->by_name, lw_text_of(name));
    if (!*slot) {
        *slot = lw_duplicate(arena, &(struct routine){.name = name}, 1, sizeof(struct routine));
        LW_PUSH(arena, &profiler->routines, *slot);
    }
    return *slot;
}

static void return_to(struct lw_profiler *profiler, const struct routine *routine) {
    while (profiler->active.items[profiler->active.count - 1] != routine) {
        struct routine *ended = profiler->active.items[--profiler->active.count];
        ended->active = false;
        ended->ended = profiler->clock;
        if (ended->began > profiler->latest_begun)
            profiler->latest_begun = ended->began;
    }
}

void lw_profile_step(struct lw_profiler *profiler, const char *name) {
    if (!name || name == profiler->running)
        return;
    struct routine *routine = routine_named(profiler, name);
    profiler->running = name;
    if (routine->active) {
        return_to(profiler, routine);
        return;
    }
    routine->visits += !routine->calls++ || profiler->latest_begun > routine->ended;
    routine->began = ++profiler->clock;
    routine->active = true;
    LW_PUSH(&profiler->context->arena, &profiler->active, routine);
}

bool lw_write_profile(const struct lw_profiler *profiler, const char *path) {
    struct lw_context *context = profiler->context;
    struct lw_output_file *file = lw_output_open(context, path, false);
    if (!file)
        return false;
    FILE *stream = lw_output_stream(file);
    (void)fputs("#    calls name        visits\n", stream);
    for (size_t i = 0; i < profiler->routines.count; i++) {
        const struct routine *routine = profiler->routines.items[i];
        (void)fprintf(stream, "%10" PRIu64 " %-7s %10" PRIu64 "\n", routine->calls,
                      lw_spell_word(&context->arena, lw_text_of(routine->name), false),
                      routine->visits);
    }
    return lw_output_commit(context, file);
}
