/* Goes through the command line. All the objects and all the archives' indexes are read at once, in
 * parallel; they are then settled, or searched, in the order in which they were named. */
#include "link/libraries.h"

/* One step of the command line, or one member of an archive that is taken whole. */
struct job {
    struct lw_step step;
    struct lw_archive_member member;
    struct lw_modules modules;
    struct lw_library *library;
    bool is_repeat; /* the library has an earlier job */
    size_t end;     /* of a group's beginning: the job that ends it */
};

struct jobs {
    struct lw_link *link;
    LW_VECTOR(struct job) all;
    atomic_bool *done;
    atomic_size_t untended; /* jobs that are done, and that no thread has yet looked for */
    size_t settled;
};

struct archive_use {
    struct lw_files members; /* if it is taken whole */
    struct lw_library *library;
};

bool lw_link_read(struct lw_link *link, struct lw_context *context, const struct lw_input *input,
                  const char *path, struct lw_bytes bytes, struct lw_modules *modules) {
    const struct lw_file_kind *library =
        input->is_library ? lw_library_kind(link->target, bytes) : NULL;
    if (library ? !lw_read_modules(context, link->target, library, path, bytes, modules)
                : !lw_read_objects(context, link->target, path, bytes, modules))
        return false;
    for (size_t i = 0; i < modules->count; i++) {
        modules->items[i]->origin = input;
        lw_globals_intern_module(link->globals, &context->arena, modules->items[i]);
    }
    return true;
}

struct listing {
    struct lw_link *link;
    struct archive_use *archives;
};

/* Walking an archive's headers touches its pages, which is worth sharing among the threads. */
static void list_members(void *argument, size_t item, struct lw_context *context) {
    const struct listing *listing = argument;
    const struct lw_input *input = &listing->link->options->inputs.items[item];
    if (input->whole_archive && lw_is_archive(input->bytes))
        lw_list_files(context, input->path, input->bytes, &listing->archives[item].members);
}

static void add_input(struct jobs *jobs, struct lw_step step, struct archive_use *use) {
    struct lw_link *link = jobs->link;
    struct lw_arena *arena = &link->context->arena;
    const struct lw_input *input = &link->options->inputs.items[step.index];
    struct job job = {.step = step, .member = {.name = input->path, .bytes = input->bytes}};
    if (input->whole_archive && lw_is_archive(input->bytes)) {
        for (size_t i = 0; i < use->members.count; i++)
            LW_PUSH(arena, &jobs->all, (struct job){.step = step, .member = use->members.items[i]});
        use->members.count = 0;
        return;
    }
    job.is_repeat = use->library != NULL;
    if (lw_is_library(input) && !use->library) {
        use->library = LW_NEW(arena, struct lw_library);
        use->library->input = input;
        LW_PUSH(arena, &link->libraries, use->library);
    }
    job.library = use->library;
    LW_PUSH(arena, &jobs->all, job);
}

static void add_jobs(struct jobs *jobs, struct archive_use *archives) {
    const struct lw_link_options *options = jobs->link->options;
    struct lw_arena *arena = &jobs->link->context->arena;
    LW_VECTOR(size_t) open = {0};
    for (size_t i = 0; i < options->steps.count; i++) {
        struct lw_step step = options->steps.items[i];
        if (step.kind == LW_STEP_BEGIN_GROUP)
            LW_PUSH(arena, &open, jobs->all.count);
        else if (step.kind == LW_STEP_END_GROUP && open.count)
            jobs->all.items[open.items[--open.count]].end = jobs->all.count;
        if (step.kind == LW_STEP_INPUT)
            add_input(jobs, step, &archives[step.index]);
        else
            LW_PUSH(arena, &jobs->all, (struct job){.step = step});
    }
    for (size_t i = 0, group_end = 0; i < jobs->all.count; i++) {
        group_end = lw_max(group_end, jobs->all.items[i].end);
        if (jobs->all.items[i].library)
            jobs->all.items[i].library->last_step = lw_max(group_end, i);
    }
}

static void assign(struct lw_link *link, const struct job *job) {
    if (job->step.kind == LW_STEP_ASSIGNMENT && link->search != LW_SEARCH_ANY_ORDER)
        lw_link_assign_in_place(link, &link->options->assignments.items[job->step.index]);
}

static void settle(struct lw_link *link, const struct job *job) {
    assign(link, job);
    if (job->library && !job->is_repeat)
        job->library->rank = lw_next_rank(link);
    for (size_t i = 0; i < job->modules.count; i++) {
        job->modules.items[i]->rank = lw_next_rank(link);
        lw_link_settle(link, job->modules.items[i]);
    }
}

static bool can_settle_early(const struct jobs *jobs) {
    const struct job *job = &jobs->all.items[jobs->settled];
    return jobs->settled < jobs->all.count && jobs->done[jobs->settled] &&
           (jobs->link->search == LW_SEARCH_ANY_ORDER || (!job->library && !job->end));
}

/* Up to the first search, one thread at a time settles modules while the others go on reading. */
static void settle_what_is_read(struct jobs *jobs) {
    if (atomic_fetch_add(&jobs->untended, 1))
        return;
    for (size_t seen = 1; seen; seen = atomic_fetch_sub(&jobs->untended, seen) - seen)
        while (can_settle_early(jobs))
            settle(jobs->link, &jobs->all.items[jobs->settled++]);
}

static bool read_job(struct lw_link *link, struct lw_context *context, struct job *job) {
    if (job->step.kind != LW_STEP_INPUT || job->is_repeat)
        return true;
    if (job->library)
        return lw_library_index(link, context, job->library);
    return lw_link_read(link, context, &link->options->inputs.items[job->step.index],
                        job->member.name, job->member.bytes, &job->modules);
}

static void run_job(void *argument, size_t item, struct lw_context *context) {
    struct jobs *jobs = argument;
    jobs->done[item] = read_job(jobs->link, context, &jobs->all.items[item]);
    settle_what_is_read(jobs);
}

static bool walk(struct jobs *jobs, size_t first, size_t end);

static bool walk_group(struct jobs *jobs, size_t first, size_t end) {
    size_t fresh_names = 0;
    do {
        fresh_names = jobs->link->fresh_names;
        if (!walk(jobs, first, end))
            return false;
    } while (jobs->link->fresh_names != fresh_names);
    return true;
}

static bool walk(struct jobs *jobs, size_t first, size_t end) {
    for (size_t i = first; i < end; i++) {
        const struct job *job = &jobs->all.items[i];
        if (i >= jobs->settled) {
            settle(jobs->link, job);
            jobs->settled = i + 1;
        } else {
            assign(jobs->link, job);
        }
        if ((job->library && !lw_search_in_place(jobs->link, job->library, i)) ||
            (job->end && !walk_group(jobs, i + 1, job->end)))
            return false;
        i = job->end ? job->end : i;
    }
    return true;
}

bool lw_link_read_inputs(struct lw_link *link) {
    struct lw_arena *arena = &link->context->arena;
    size_t count = link->options->inputs.count;
    struct listing listing = {link, LW_NEW_ARRAY(arena, struct archive_use, count)};
    if (!lw_parallel_for(link->pool, count, list_members, &listing))
        return false;
    struct jobs jobs = {.link = link};
    add_jobs(&jobs, listing.archives);
    jobs.done = LW_NEW_ARRAY(arena, atomic_bool, jobs.all.count);
    lw_parallel_for(link->pool, jobs.all.count, run_job, &jobs);
    for (size_t i = jobs.settled; i < jobs.all.count; i++)
        if (!jobs.done[i])
            return false;
    lw_link_list_offers(link);
    return walk(&jobs, jobs.settled, jobs.all.count);
}
