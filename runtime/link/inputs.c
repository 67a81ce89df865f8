/* Reads the inputs that are taken whole. A module's rank is its input's number and then its offset
 * there, so the layout follows the command line whatever order the reading took. */
#include "link/passes.h"
#include "media/archive.h"

enum { RANK_SHIFT = 40 };

const struct lw_input *lw_input_of(const struct lw_link *link, const struct lw_module *module) {
    uint64_t index = module->rank >> RANK_SHIFT;
    return index < link->options->inputs.count ? &link->options->inputs.items[index] : NULL;
}

/* One object, one member of a whole archive, or one library to index. */
struct job {
    struct lw_archive_member member;
    uint64_t rank;
    struct lw_library *library;
    struct lw_modules modules;
};

struct jobs {
    struct lw_link *link;
    LW_VECTOR(struct job) all;
    atomic_bool *done;
    atomic_size_t untended; /* jobs that are done, and that no thread has yet looked for */
    size_t settled;
};

struct whole_archive {
    LW_VECTOR(struct job) members;
};

bool lw_link_read(struct lw_link *link, struct lw_context *context, const char *path,
                  struct lw_bytes bytes, uint64_t rank, struct lw_modules *modules) {
    if (!lw_read_objects(context, link->target, path, bytes, modules))
        return false;
    for (size_t i = 0; i < modules->count; i++) {
        modules->items[i]->rank = rank + i;
        lw_globals_intern_module(link->globals, &context->arena, modules->items[i]);
    }
    return true;
}

struct listing {
    struct lw_link *link;
    struct whole_archive *archives;
};

/* Walking an archive's headers touches its pages, which is worth sharing among the threads. */
static void list_members(void *argument, size_t item, struct lw_context *context) {
    const struct listing *listing = argument;
    const struct lw_input *input = &listing->link->options->inputs.items[item];
    struct lw_archive archive;
    if (!input->whole_archive || !lw_is_archive(input->bytes) ||
        !lw_archive_open(context, input->path, input->bytes, &archive))
        return;
    for (uint64_t offset = archive.first_member; offset < input->bytes.size;) {
        struct job job = {.rank = ((uint64_t)item << RANK_SHIFT) + offset};
        if (!lw_archive_member(context, &archive, offset, &job.member))
            return;
        LW_PUSH(&context->arena, &listing->archives[item].members, job);
        offset = job.member.next;
    }
}

/* Modules are settled in order by one thread at a time, while the others go on reading. */
static void settle_what_is_read(struct jobs *jobs) {
    if (atomic_fetch_add(&jobs->untended, 1))
        return;
    for (size_t seen = 1; seen; seen = atomic_fetch_sub(&jobs->untended, seen) - seen) {
        for (; jobs->settled < jobs->all.count && jobs->done[jobs->settled]; jobs->settled++) {
            const struct lw_modules *modules = &jobs->all.items[jobs->settled].modules;
            for (size_t i = 0; i < modules->count; i++)
                lw_link_settle(jobs->link, modules->items[i]);
        }
    }
}

static void run_job(void *argument, size_t item, struct lw_context *context) {
    struct jobs *jobs = argument;
    struct job *job = &jobs->all.items[item];
    if (job->library ? lw_library_index(jobs->link, context, job->library)
                     : lw_link_read(jobs->link, context, job->member.name, job->member.bytes,
                                    job->rank, &job->modules))
        jobs->done[item] = true;
    settle_what_is_read(jobs);
}

static void add_jobs(struct jobs *jobs, size_t index, const struct whole_archive *whole,
                     struct lw_names *libraries) {
    struct lw_link *link = jobs->link;
    struct lw_arena *arena = &link->context->arena;
    const struct lw_input *input = &link->options->inputs.items[index];
    struct job job = {.rank = (uint64_t)index << RANK_SHIFT,
                      .member = {.name = input->path, .bytes = input->bytes}};
    if (!lw_is_archive(input->bytes)) {
        LW_PUSH(arena, &jobs->all, job);
        return;
    }
    /* Compilers name a library several times, and only the first can offer anything. */
    void **seen = lw_names_slot(arena, libraries, lw_text_of(input->path));
    if (!*seen && !input->whole_archive) {
        job.library = lw_library_create(arena, input, job.rank);
        LW_PUSH(arena, &link->libraries, job.library);
        LW_PUSH(arena, &jobs->all, job);
    }
    for (size_t i = 0; *seen != jobs && i < whole->members.count; i++)
        LW_PUSH(arena, &jobs->all, whole->members.items[i]);
    if (*seen != jobs)
        *seen = input->whole_archive ? (void *)jobs : (void *)link;
}

bool lw_link_read_inputs(struct lw_link *link) {
    struct lw_arena *arena = &link->context->arena;
    size_t count = link->options->inputs.count;
    struct listing listing = {link, LW_NEW_ARRAY(arena, struct whole_archive, count)};
    if (!lw_parallel_for(link->pool, count, list_members, &listing))
        return false;
    struct jobs jobs = {.link = link};
    struct lw_names libraries = {0};
    for (size_t i = 0; i < count; i++)
        add_jobs(&jobs, i, &listing.archives[i], &libraries);
    jobs.done = LW_NEW_ARRAY(arena, atomic_bool, jobs.all.count);
    lw_parallel_for(link->pool, jobs.all.count, run_job, &jobs);
    return jobs.settled == jobs.all.count;
}
