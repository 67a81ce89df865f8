/* The console: switches, and starting a program from cards or from a systems tape. */
#include "machines/devices/tape_drive.h"
#include "machines/mobidic/computer.h"

#include <inttypes.h>
#include <strings.h>

enum {
    OPTION_BANKS = LW_FIRST_MACHINE_OPTION,
    OPTION_SENSE,
    OPTION_SWITCHES,
    OPTION_PROGRAM,
    OPTION_SHOW_HALTS,
};

/* Far more than the systems loader needs for the most files that a tape can number. */
enum { MOST_LOADER_STEPS = 1 << 20 };

static const struct lw_option options[] = {
    {OPTION_BANKS, "--banks", "N", "banks of 4,096 words, 1 to 7 (default: 7)"},
    {OPTION_SENSE, "--sense", "N", "set sense flip-flop N, 1 to 16; may be repeated"},
    {OPTION_SWITCHES, "--word-switches", "WORD",
     "the word-switch register, with its sign in bit 36"},
    {OPTION_PROGRAM, "--program", "NAME", "the program on a systems tape (default: the first)"},
    {OPTION_SHOW_HALTS, "--show-halts", NULL, "show A on standard error at each resumed halt"},
    {0},
};

static bool take_option(void *state, struct lw_job *job, struct lw_argument argument) {
    struct mobidic_computer *computer = state;
    uint64_t number = 0;
    switch (argument.code) {
    case OPTION_BANKS:
        if (!lw_argument_number(job->context, argument, 1, MOBIDIC_MOST_BANKS, &number))
            return false;
        computer->size = (uint32_t)(number * MOBIDIC_BANK_WORDS);
        return true;
    case OPTION_SENSE:
        if (!lw_argument_number(job->context, argument, MOBIDIC_SFF1, MOBIDIC_SFF16, &number))
            return false;
        computer->flip_flops[number] = true;
        return true;
    case OPTION_SWITCHES:
        return lw_argument_number(job->context, argument, 0, MOBIDIC_SIGN | MOBIDIC_MAGNITUDE,
                                  &computer->switches);
    case OPTION_PROGRAM:
        computer->program = argument.value;
        return true;
    default:
        computer->shows_halts = true;
        return true;
    }
}

static bool load_deck(struct mobidic_computer *computer) {
    struct lw_job *job = computer->job;
    if (computer->program)
        return lw_error(job->context, job->path,
                        "--program needs a systems tape, and this is a deck of cards");
    const struct lw_module *deck = lw_load_image(job, computer->memory, computer->size);
    if (deck && !deck->has_entry)
        return lw_error(job->context, job->path, "the deck holds no program");
    if (deck)
        computer->next = (uint32_t)deck->entry;
    return deck;
}

/* Reports a name that is not on the tape, and returns NULL. */
static const struct lw_section *chosen_program(const struct mobidic_computer *computer,
                                               const struct lw_module *tape) {
    struct lw_context *context = computer->job->context;
    const char *names = "";
    for (uint32_t i = 1; i < tape->section_count; i++) {
        const char *name = lw_printable(&context->arena, tape->sections[i].name);
        if (!computer->program || strcasecmp(name, computer->program) == 0)
            return &tape->sections[i];
        if (i <= 32)
            names = lw_format(&context->arena, "%s%s %s", names, i > 1 ? "," : "",
                              i < 32 ? name : "...");
    }
    if (*names)
        lw_error(context, computer->job->path, "there is no program '%s' on the tape, only%s",
                 lw_printable(&context->arena, lw_text_of(computer->program)), names);
    else
        lw_error(context, computer->job->path, "the tape holds no program");
    return NULL;
}

/* As the load button would: passes the label, and reads the next block to address 0. */
static bool read_loader(struct mobidic_computer *computer) {
    struct lw_job *job = computer->job;
    struct lw_tape_format format = {job->kind->media, job->target->shape};
    struct lw_tape_drive *drive =
        lw_tape_drive_reading(job->context, job->path, job->bytes, format);
    struct lw_cells block = {0};
    if (!drive)
        return false;
    computer->units[MOBIDIC_SYS].drive = drive;
    if (lw_drive_read(drive, NULL) != LW_MOVED || lw_drive_read(drive, &block) != LW_MOVED ||
        block.count > MOBIDIC_LOADER_WORDS)
        return lw_error(job->context, job->path,
                        "the tape's second block must be a loader of 1 to %d words",
                        (int)MOBIDIC_LOADER_WORDS);
    memcpy(computer->memory, block.data, block.count * sizeof *computer->memory);
    return true;
}

/* The tape's own loader does the loading. Reading the tape first only gives better messages. */
static bool load_from_tape(struct mobidic_computer *computer) {
    struct lw_job *job = computer->job;
    struct lw_modules modules = {0};
    if (!lw_read_modules(job->context, job->target, job->kind, job->path, job->bytes, &modules))
        return false;
    const struct lw_section *program = chosen_program(computer, modules.items[0]);
    if (!program || !read_loader(computer))
        return false;
    if (program->address + program->size > computer->size)
        return lw_error(job->context, job->path,
                        "the program needs %" PRIu64 " words, and memory has %" PRIu32,
                        program->address + program->size, computer->size);
    computer->pair.a = modules.items[0]->symbols[program - modules.items[0]->sections].value;
    uint64_t done = 0;
    for (unsigned step = 0; computer->next < MOBIDIC_LOADER_WORDS; step++)
        if (step == MOST_LOADER_STEPS || lw_mobidic_run(computer, 1, &done) != LW_RUNNING)
            return lw_error(job->context, job->path, "the tape's loader started no program");
    lw_trace_event(job, "loaded %s", lw_printable(&job->context->arena, program->name));
    return true;
}

static bool load(void *state, struct lw_job *job) {
    struct mobidic_computer *computer = state;
    computer->job = job;
    if (!computer->size)
        computer->size = MOBIDIC_MEMORY_WORDS;
    computer->memory = LW_NEW_ARRAY(&job->context->arena, uint64_t, MOBIDIC_ADDRESSES);
    computer->orders = LW_NEW_ARRAY(&job->context->arena, struct mobidic_order, computer->size);
    return lw_mobidic_bind_units(computer) &&
           (strcmp(job->kind->name, "tape") == 0 ? load_from_tape(computer) : load_deck(computer));
}

static struct lw_next_instruction next(void *state) {
    const struct mobidic_computer *computer = state;
    struct mobidic_pair pair = computer->pair;
    const uint32_t *index = computer->index;
    return (struct lw_next_instruction){
        .address = computer->next,
        .cells = computer->next < computer->size ? &computer->memory[computer->next] : NULL,
        .cell_count = 1,
        .registers =
            lw_format(&computer->job->context->scratch,
                      "A=%c%012" PRIo64 " Q=%c%012" PRIo64 " IR=%o,%o,%o,%o",
                      lw_mobidic_sign(pair.a), pair.a & MOBIDIC_MAGNITUDE, lw_mobidic_sign(pair.q),
                      pair.q & MOBIDIC_MAGNITUDE, index[1], index[2], index[3], index[4])};
}

static struct lw_cells memory(void *state) {
    const struct mobidic_computer *computer = state;
    return (struct lw_cells){computer->memory, computer->size};
}

static const char *const file_kinds[] = {"image", "tape", NULL};

const struct lw_machine lw_machine_mobidic = {
    .target = &mobidic_target,
    .file_kinds = file_kinds,
    .state_size = sizeof(struct mobidic_computer),
    .options = options,
    .option = take_option,
    .has_unit = lw_mobidic_has_unit,
    .units = "1..55, CDR, CDP, PTR, PTP, LPR and FLX, each for any kind of file",
    .load = load,
    .run = lw_mobidic_run,
    .next = next,
    .memory = memory,
};
