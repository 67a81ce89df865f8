/* The NEAC 2200 as lw-run sees it. */
#include "machines/neac2200/monitor.h"
#include "machines/neac2200/peripherals.h"

enum {
    OPTION_PROGRAM = LW_FIRST_MACHINE_OPTION,
    OPTION_SEGMENT,
    OPTION_VISIBILITY,
    OPTION_ADDRESS_MODE,
    OPTION_SENSE_SWITCH,
};

enum { USUAL_ADDRESS_SIZE = 3, SENSE_SWITCHES = 8 };

static const struct lw_option options[] = {
    {OPTION_PROGRAM, "--program", "NAME", "start with the first unit of that name"},
    {OPTION_SEGMENT, "--segment", "NAME", "start with the first unit of that segment"},
    {OPTION_VISIBILITY, "--visibility", "KEY", "load only units whose key shares a bit with KEY"},
    {OPTION_ADDRESS_MODE, "--address-mode", "N", "start with addresses of 2, 3 or 4 characters"},
    {OPTION_SENSE_SWITCH, "--sense-switch", "N", "turn that sense switch on"},
    {0},
};

struct machine {
    struct lw_neac_monitor monitor;
    struct lw_neac_peripherals peripherals;
    struct lw_neac_search search;
    uint64_t address_size;
    struct lw_neac_cpu cpu;
};

static bool read_name(const struct lw_job *job, struct lw_argument argument, unsigned size,
                      uint64_t *name) {
    const struct lw_charset *charset = job->target->charset;
    struct lw_text rest = lw_text_of(argument.value);
    bool known = true;
    *name = 0;
    for (unsigned i = 0; i < size && known; i++) {
        uint64_t code = charset->pad;
        known = !rest.size || lw_charset_take(charset, &rest, &code);
        *name = *name << charset->bits | code;
    }
    return (known && !rest.size) ||
           lw_error(job->context, NULL, "%s: '%s' is not a name of at most %u NEAC characters",
                    argument.name, lw_printable(&job->context->arena, lw_text_of(argument.value)),
                    size);
}

static bool take_option(void *state, struct lw_job *job, struct lw_argument argument) {
    struct machine *machine = state;
    struct lw_neac_search *search = &machine->search;
    uint64_t number = 0;
    switch (argument.code) {
    case OPTION_PROGRAM:
        search->by_program = true;
        return read_name(job, argument, NEAC2200_NAME_SIZE, &search->program);
    case OPTION_SEGMENT:
        search->by_segment = true;
        return read_name(job, argument, NEAC2200_SEGMENT_NAME_SIZE, &search->segment);
    case OPTION_VISIBILITY:
        search->by_key = true;
        return lw_argument_number(job->context, argument, 1, lw_mask(NEAC2200_visibility_BITS),
                                  &search->key);
    case OPTION_ADDRESS_MODE:
        return lw_argument_number(job->context, argument, 2, 4, &machine->address_size);
    default:
        if (!lw_argument_number(job->context, argument, 1, SENSE_SWITCHES, &number))
            return false;
        machine->cpu.sense_switches |= (uint8_t)(1U << (number - 1));
        return true;
    }
}

static bool has_unit(enum lw_device_kind kind, const char *unit) {
    if (kind == LW_TAPE_DRIVE)
        return unit[0] >= '0' && unit[0] < '0' + LW_NEAC_DRIVES && !unit[1];
    return kind != LW_PAPER_READER && kind != LW_PAPER_PUNCH && !unit[0];
}

static bool load(void *state, struct lw_job *job) {
    struct machine *machine = state;
    machine->monitor = (struct lw_neac_monitor){.job = job, .cpu = &machine->cpu};
    machine->peripherals = (struct lw_neac_peripherals){.job = job, .cpu = &machine->cpu};
    lw_neac_reset(&machine->cpu,
                  machine->address_size ? (unsigned)machine->address_size : USUAL_ADDRESS_SIZE);
    lw_neac_install_monitor(&machine->cpu);
    lw_neac_mount_tapes(&machine->peripherals);
    return lw_read_modules(job->context, job->target, job->kind, job->path, job->bytes,
                           &machine->monitor.units) &&
           lw_neac_load_program(&machine->monitor, machine->search);
}

static enum lw_progress run(void *state, uint64_t most, uint64_t *done) {
    struct machine *machine = state;
    struct lw_neac_cpu *cpu = &machine->cpu;
    const struct lw_job *job = machine->monitor.job;
    enum lw_neac_event event = lw_neac_run(cpu, most, done);
    if (event == LW_NEAC_GOING)
        return LW_RUNNING;
    if (event == LW_NEAC_TRANSFER)
        return lw_neac_transfer(&machine->peripherals);
    if (event == LW_NEAC_CONTROL)
        return lw_neac_control(&machine->peripherals);
    if (event == LW_NEAC_UNDEFINED && cpu->current == NEAC2200_LOAD_NEXT)
        return lw_neac_load_next(&machine->monitor) ? LW_RUNNING : LW_STOPPED;
    if (event == LW_NEAC_UNDEFINED)
        --*done;
    if (event == LW_NEAC_HALTED ||
        (event == LW_NEAC_UNDEFINED && cpu->current == NEAC2200_EXIT_ENTRY))
        return LW_ENDED;
    return lw_stop(job, cpu->current, "%s", lw_neac_complaint(&job->context->arena, cpu, event));
}

static struct lw_next_instruction next(void *state) {
    struct machine *machine = state;
    const struct lw_neac_cpu *cpu = &machine->cpu;
    return (struct lw_next_instruction){
        .address = cpu->sr,
        .cells = &cpu->memory[cpu->sr],
        .cell_count = LW_NEAC_MEMORY_SIZE - cpu->sr,
        .options = &cpu->address_size,
        .registers = lw_format(&machine->monitor.job->context->scratch, "AAR=%06o BAR=%06o V=%02o",
                               (unsigned)cpu->aar, (unsigned)cpu->bar, (unsigned)cpu->v)};
}

static struct lw_cells memory(void *state) {
    struct machine *machine = state;
    return (struct lw_cells){machine->cpu.memory, LW_NEAC_MEMORY_SIZE};
}

const struct lw_machine lw_machine_neac2200 = {
    .target = &neac2200_target,
    .state_size = sizeof(struct machine),
    .options = options,
    .option = take_option,
    .has_unit = has_unit,
    .units = "--reader, --punch, --tape 0..7",
    .load = load,
    .run = run,
    .next = next,
    .memory = memory,
};
