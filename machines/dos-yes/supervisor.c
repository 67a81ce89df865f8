/* The machine as lw-run sees it, and the supervisor's answer to each interruption. */
#include "machines/dos-yes/supervisor.h"

#include "machines/dos-yes/units.h"

bool lw_dos_cancel(const struct lw_dos_supervisor *supervisor, const char *format, ...) {
    const struct lw_job *job = supervisor->job;
    const struct lw_s360_psw *psw = &supervisor->cpu.psw;
    va_list arguments;
    va_start(arguments, format);
    const char *reason = lw_format_list(&job->context->arena, format, arguments);
    va_end(arguments);
    const char *note = supervisor->misread_rl_phase
                           ? "\n  a supervisor with RL=NO takes an RL phase for a standard one"
                           : "";
    if (supervisor->started)
        lw_stop(job, (psw->address - psw->length) & LW_S360_ADDRESS_MASK, "job cancelled: %s%s",
                reason, note);
    else
        lw_error(job->context, job->path, "job cancelled: %s%s", reason, note);
    return false;
}

static uint8_t *reach(const struct lw_dos_supervisor *supervisor, const char *what,
                      uint32_t address, uint32_t size, uint32_t first, const char *where) {
    uint32_t end = supervisor->partition_end;
    if (address >= first && address <= end && size <= end - address)
        return supervisor->cpu.storage + address;
    lw_dos_cancel(supervisor, "%s (%u bytes at 0x%x) is outside %s, 0x%x..0x%x", what, size,
                  address, where, first, end - 1);
    return NULL;
}

uint8_t *lw_dos_readable(const struct lw_dos_supervisor *supervisor, const char *what,
                         uint32_t address, uint32_t size) {
    return reach(supervisor, what, address, size, 0, "storage");
}

uint8_t *lw_dos_writable(const struct lw_dos_supervisor *supervisor, const char *what,
                         uint32_t address, uint32_t size) {
    return reach(supervisor, what, address, size, supervisor->partition_start, "the partition");
}

/* The program can see its state at the last interruption here, but changing it has no effect. */
static void fill_save_area(const struct lw_dos_supervisor *supervisor) {
    const struct lw_s360 *cpu = &supervisor->cpu;
    uint8_t *area = cpu->storage + supervisor->save_area;
    dos_yes_set_save_area_key(area, 0, supervisor->generation.system.partition + 1U);
    dos_yes_set_save_area_problem_state(area, 0, 1);
    dos_yes_set_save_area_code(area, 0, cpu->psw.code);
    dos_yes_set_save_area_length(area, 0, cpu->psw.length / 2);
    dos_yes_set_save_area_condition(area, 0, cpu->psw.condition);
    dos_yes_set_save_area_program_mask(area, 0, cpu->psw.program_mask);
    dos_yes_set_save_area_address(area, 0, cpu->psw.address);
    for (size_t i = 0; i < LW_COUNT(cpu->registers); i++)
        dos_yes_set_saved_word_value(
            area + DOS_YES_SAVED_REGISTERS, i * DOS_YES_saved_word_BITS,
            cpu->registers[(DOS_YES_FIRST_SAVED_REGISTER + i) % LW_COUNT(cpu->registers)]);
    for (size_t i = 0; i < LW_COUNT(cpu->floats); i++)
        dos_yes_set_saved_doubleword_value(area + DOS_YES_SAVED_FLOATS,
                                           i * DOS_YES_saved_doubleword_BITS, cpu->floats[i]);
}

static bool serve(struct lw_dos_supervisor *supervisor, unsigned call) {
    switch (call) {
    case DOS_YES_SVC_EXCP:
        return lw_dos_svc_excp(supervisor);
    case DOS_YES_SVC_WAIT:
        return lw_dos_svc_wait(supervisor);
    case DOS_YES_SVC_FETCH:
        return lw_dos_svc_fetch(supervisor);
    case DOS_YES_SVC_LOAD:
        return lw_dos_svc_load(supervisor);
    case DOS_YES_SVC_LOAD_ADDRESS:
        return lw_dos_svc_load_address(supervisor);
    case DOS_YES_SVC_TRANSIENT:
        return lw_dos_svc_transient(supervisor);
    case DOS_YES_SVC_COMRG:
        return true;
    case DOS_YES_SVC_CANCEL:
        return lw_dos_cancel(supervisor, "the program asked for it");
    default:
        return lw_dos_cancel(
            supervisor, "illegal SVC %u; this supervisor has 0, 1, 4, 6, 7, 14, 23 and 33", call);
    }
}

static enum lw_progress run(void *state, uint64_t most, uint64_t *done) {
    struct lw_dos_supervisor *supervisor = state;
    supervisor->started = true;
    enum lw_s360_event event = lw_s360_run(&supervisor->cpu, most, done);
    if (event == LW_S360_OUT_OF_STEPS)
        return LW_RUNNING;
    fill_save_area(supervisor);
    unsigned code = supervisor->cpu.psw.code;
    if (event == LW_S360_PROGRAM_CHECK) {
        lw_dos_cancel(supervisor, "program check: %s exception",
                      lw_s360_check_name((enum lw_s360_check)code));
        return LW_STOPPED;
    }
    if (code == DOS_YES_SVC_EOJ)
        return LW_ENDED;
    return serve(supervisor, code) ? LW_RUNNING : LW_STOPPED;
}

static bool load(void *state, struct lw_job *job) {
    struct lw_dos_supervisor *supervisor = state;
    supervisor->job = job;
    return lw_dos_generate(supervisor) &&
           lw_dos_read_library(job->context, job->target, job->path, job->bytes,
                               &supervisor->library) &&
           lw_dos_execute(supervisor);
}

static struct lw_next_instruction next(void *state) {
    struct lw_dos_supervisor *supervisor = state;
    return lw_s360_next(&supervisor->cpu, &supervisor->job->context->scratch);
}

static struct lw_cells memory(void *state) {
    const struct lw_dos_supervisor *supervisor = state;
    return (struct lw_cells){supervisor->cpu.storage, supervisor->cpu.storage_size};
}

const struct lw_machine lw_machine_dos_yes = {
    .target = &dos_yes_target,
    .state_size = sizeof(struct lw_dos_supervisor),
    .options = lw_dos_options,
    .option = lw_dos_take_option,
    .has_unit = lw_dos_has_unit,
    .units = "--reader (SYSRDR and SYSIPT), --punch (SYSPCH), --printer (SYSLST), the console "
             "(SYSLOG); SYS000 to SYS221 for a further reader, punch or printer",
    .load = load,
    .run = run,
    .next = next,
    .memory = memory,
};
