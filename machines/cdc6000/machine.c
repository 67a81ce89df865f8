/* Starts a program that the linkage editor wrote, as its bootstrap would. */
#include "cdc6000.h"
#include "machines/cdc6000/computer.h"

#include <inttypes.h>

enum { OPTION_FIELD_LENGTH = LW_FIRST_MACHINE_OPTION, OPTION_MODE };

static const struct lw_option options[] = {
    {OPTION_FIELD_LENGTH, "--field-length", "WORDS",
     "the job's memory (default: its longest link)"},
    {OPTION_MODE, "--mode", "N", "stop on: 1 address + 2 infinite + 4 indefinite (default: 7)"},
    {0},
};

static bool take_option(void *state, struct lw_job *job, struct lw_argument argument) {
    struct cdc_computer *computer = state;
    if (argument.code == OPTION_FIELD_LENGTH)
        return lw_argument_number(job->context, argument, 1, CDC6000_LARGEST_FIELD,
                                  &computer->field_length);
    uint64_t mode = 0;
    if (!lw_argument_number(job->context, argument, 0, CDC_ALL_ERROR_EXITS, &mode))
        return false;
    computer->masked_exits = CDC_ALL_ERROR_EXITS & ~(unsigned)mode;
    return true;
}

static bool has_unit(enum lw_device_kind kind, const char *unit) {
    return !*unit && (kind == LW_CARD_READER || kind == LW_PRINTER || kind == LW_KEYBOARD);
}

/* The first address after link 0, or after all links. */
static uint64_t end_of(const struct lw_module *program, bool all_links) {
    uint64_t end = 0;
    for (uint32_t i = 1; i < program->section_count; i++) {
        const struct lw_section *record = &program->sections[i];
        if ((all_links || !record->unloaded) && record->tag == CDC6000_TEXT_RECORD &&
            record->address + record->size > end)
            end = record->address + record->size;
    }
    return end;
}

static bool load(void *state, struct lw_job *job) {
    struct cdc_computer *computer = state;
    struct lw_arena *arena = &job->context->arena;
    computer->job = job;
    computer->memory = LW_NEW_ARRAY(arena, uint64_t, CDC_MEMORY_WORDS);
    computer->decoded = LW_NEW_ARRAY(arena, struct cdc_decoded_word, CDC_MEMORY_WORDS);
    computer->program = lw_load_image(job, computer->memory, CDC_MEMORY_WORDS);
    if (!computer->program)
        return false;
    uint64_t wanted =
        computer->field_length ? computer->field_length : end_of(computer->program, true) + 1;
    computer->field_length = lw_align_up(wanted, CDC6000_FIELD_STEP);
    if (computer->field_length < end_of(computer->program, false))
        return lw_error(job->context, job->path,
                        "link 0 needs 0o%" PRIo64 " words, but the field length is 0o%" PRIo64,
                        end_of(computer->program, false), computer->field_length);
    computer->a[0] = computer->field_length;
    computer->p = computer->program->entry;
    return true;
}

static struct lw_next_instruction next(void *state) {
    const struct cdc_computer *computer = state;
    return (struct lw_next_instruction){.address = computer->p,
                                        .cells = computer->parcel
                                                     ? &computer->decoded[computer->p].word
                                                     : &computer->memory[computer->p],
                                        .cell_count = 1,
                                        .bit = computer->parcel * CDC_PARCEL_BITS};
}

static struct lw_cells memory(void *state) {
    const struct cdc_computer *computer = state;
    return (struct lw_cells){computer->memory, computer->field_length};
}

static const char *const file_kinds[] = {"image", "sequential", NULL};

const struct lw_machine lw_machine_cdc6000 = {
    .target = &cdc6000_target,
    .file_kinds = file_kinds,
    .state_size = sizeof(struct cdc_computer),
    .options = options,
    .option = take_option,
    .has_unit = has_unit,
    .units = "--reader, --printer, --console",
    .load = load,
    .run = lw_cdc_run,
    .next = next,
    .memory = memory,
    .routine = lw_cdc_routine,
};
