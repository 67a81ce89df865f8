/* lw-run: chooses a machine, and takes it from the image to the end of the program. */
#include "machines/command.h"
#include "machines/profile.h"
#include "machines/trace.h"
#include "media/memory_file.h"
#include "tools/tool_targets.h"

#include <inttypes.h>
#include <time.h>
#include <unistd.h>

/* Between batches the frame notices that its output has nowhere to go. */
enum { BATCH_STEPS = 1 << 22 };

struct emulator {
    const struct lw_machine *machine;
    void *state;
    struct lw_job job;
    uint64_t steps;
    struct lw_profiler *profiler; /* NULL without --profile */
};

static const char *const *file_kinds_of(const struct lw_machine *machine) {
    static const char *const usual[] = {"image", NULL};
    return machine->file_kinds ? machine->file_kinds : usual;
}

static const char *recognising_kind(const struct lw_machine *machine, struct lw_bytes bytes) {
    for (const char *const *kind = file_kinds_of(machine); *kind; kind++)
        if (lw_target_recognises(machine->target, *kind, bytes))
            return *kind;
    return NULL;
}

static const char *with_name(struct lw_arena *arena, const char *list,
                             const struct lw_machine *machine) {
    return lw_format(arena, "%s%s%s", list, list[0] ? ", " : "", machine->target->name);
}

static const struct lw_machine *machine_named(struct lw_context *context, const char *name) {
    const struct lw_target *target = lw_target_named(context, name);
    const char *known = "";
    for (const struct lw_machine *const *machine = lw_machines; *machine; machine++) {
        if ((*machine)->target == target)
            return *machine;
        known = with_name(&context->arena, known, *machine);
    }
    if (target)
        lw_error(context, NULL, "there is no emulator for %s (only for: %s)", target->name, known);
    return NULL;
}

static const struct lw_machine *machine_of_file(struct lw_context *context, const char *path,
                                                struct lw_bytes bytes) {
    const struct lw_machine *found = NULL;
    const char *names = "";
    size_t count = 0;
    for (const struct lw_machine *const *machine = lw_machines; *machine; machine++) {
        if (recognising_kind(*machine, bytes)) {
            found = *machine;
            names = with_name(&context->arena, names, found);
            count++;
        }
    }
    if (count > 1)
        lw_error(context, path, "this file suits several machines (%s); choose one with -t", names);
    else if (!count)
        lw_error(context, path,
                 "no emulator runs this file: it is %s\n"
                 "  if one should, name the target with -t to learn what is wrong with the file",
                 lw_describe_file(&context->arena, bytes));
    return count == 1 ? found : NULL;
}

static bool load(struct emulator *emulator, const char *path, struct lw_bytes bytes) {
    struct lw_job *job = &emulator->job;
    const char *kind = recognising_kind(emulator->machine, bytes);
    job->path = path;
    job->bytes = bytes;
    job->kind = lw_target_file_kind(job->target, kind ? kind : file_kinds_of(emulator->machine)[0]);
    if (!lw_open_devices(job->devices))
        return false;
    if (emulator->machine->load(emulator->state, job))
        return true;
    const char *identity = kind ? NULL : lw_identify_file(&job->context->arena, bytes);
    if (identity)
        lw_error(job->context, path, "this is %s, not a program for %s", identity,
                 job->target->name);
    return false;
}

static enum lw_progress execute(struct emulator *emulator, uint64_t most_steps) {
    const struct lw_machine *machine = emulator->machine;
    const struct lw_job *job = &emulator->job;
    struct lw_tracer *tracer = job->trace ? lw_tracer_create(job) : NULL;
    uint64_t batch = tracer || emulator->profiler ? 1 : BATCH_STEPS;
    enum lw_progress progress = LW_RUNNING;
    while (progress == LW_RUNNING) {
        uint64_t left = most_steps - emulator->steps;
        uint64_t done = 0;
        if (!left)
            return lw_stop(job, machine->next(emulator->state).address,
                           "the program has not ended after %" PRIu64
                           " instructions, the limit set by --max-steps",
                           most_steps);
        if (tracer)
            lw_trace_instruction(tracer, machine->next(emulator->state));
        if (emulator->profiler)
            lw_profile_step(emulator->profiler, machine->routine(emulator->state));
        progress = machine->run(emulator->state, left < batch ? left : batch, &done);
        emulator->steps += done < left ? done : left;
        if (ferror(stdout) || (tracer && ferror(job->trace)))
            return LW_STOPPED;
    }
    return progress;
}

static double processor_seconds(void) {
    struct timespec now = {0};
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static enum lw_progress execute_timed(struct emulator *emulator,
                                      const struct lw_run_command *command) {
    double start = processor_seconds();
    enum lw_progress progress = execute(emulator, command->most_steps);
    double seconds = processor_seconds() - start;
    if (command->shows_rate)
        (void)fprintf(stderr, "%" PRIu64 " instructions in %.3f s: %.1f million a second\n",
                      emulator->steps, seconds,
                      seconds > 0 ? (double)emulator->steps / seconds / 1e6 : 0);
    return progress;
}

static bool write_core(const struct emulator *emulator, const char *path) {
    struct lw_memory_run all = {.cells = emulator->machine->memory(emulator->state)};
    struct lw_memory memory = {.shape = emulator->job.target->shape, .runs = &all, .run_count = 1};
    return lw_write_memory_file(emulator->job.context, path, LW_MEMORY_MEMH, &memory);
}

static bool run_loaded(struct emulator *emulator, const struct lw_run_command *command) {
    struct lw_context *context = emulator->job.context;
    emulator->profiler =
        command->profile && !command->load_only ? lw_profiler_create(context) : NULL;
    enum lw_progress progress = context->errors      ? LW_STOPPED
                                : command->load_only ? LW_ENDED
                                                     : execute_timed(emulator, command);
    bool finished =
        !emulator->machine->finish || emulator->machine->finish(emulator->state, progress);
    if (command->core)
        finished &= write_core(emulator, command->core);
    if (emulator->profiler && progress == LW_ENDED)
        finished &= lw_write_profile(emulator->profiler, command->profile);
    return finished && progress == LW_ENDED && !context->errors;
}

static enum lw_exit_status run(struct lw_arguments arguments) {
    struct lw_context *context = arguments.context;
    struct lw_run_command command;
    if (!lw_run_read_command(arguments, &command))
        return LW_EXIT_USAGE;
    if (command.answered)
        return LW_EXIT_DONE;
    const struct lw_machine *machine =
        command.target ? machine_named(context, command.target) : NULL;
    if (command.target && !machine)
        return LW_EXIT_USAGE;
    struct lw_bytes bytes;
    if (!lw_map_file(context, command.image, &bytes))
        return LW_EXIT_FAILED;
    machine = machine ? machine : machine_of_file(context, command.image, bytes);
    if (!machine)
        return LW_EXIT_FAILED;

    /* Unbuffered, a trace would cost several system calls an instruction. */
    if (command.traces)
        (void)setvbuf(stderr, NULL, isatty(STDERR_FILENO) ? _IOLBF : _IOFBF, BUFSIZ);
    struct lw_devices devices = {.context = context, .charset = machine->target->charset};
    struct emulator emulator = {.machine = machine,
                                .state = lw_allocate(&context->arena, 1, machine->state_size),
                                .job = {.context = context,
                                        .target = machine->target,
                                        .devices = &devices,
                                        .trace = command.traces ? stderr : NULL,
                                        .load_only = command.load_only}};
    if (!lw_run_configure(arguments, &command, machine, emulator.state, &emulator.job))
        return LW_EXIT_USAGE;
    bool succeeded = load(&emulator, command.image, bytes) && run_loaded(&emulator, &command);
    /* A run whose printing was lost, or that never started, must not replace a file. */
    bool replaces = succeeded && !command.load_only && fflush(stdout) == 0;
    bool closed = lw_close_devices(&devices, replaces);
    return succeeded && closed ? LW_EXIT_DONE : LW_EXIT_FAILED;
}

int main(int count, char **words) {
    struct lw_context context = lw_tool_context(&lw_run_tool, count, words);
    struct lw_arguments arguments;
    bool ready = lw_tool_arguments(&context, &lw_run_tool, count, words, &arguments);
    return lw_tool_finish(&context, ready ? run(arguments) : LW_EXIT_FAILED);
}
