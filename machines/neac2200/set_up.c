/* Runs a module's region 6 for the linker. It has the processor and the job's parameters, but no
 * devices, and ends by branching to the loader. */
#include "machines/neac2200/set_up.h"
#include "machines/neac2200/monitor.h"

enum { MOST_STEPS = 250000 };

static void describe_job(struct lw_neac_cpu *cpu, const struct lw_neac_parameters *parameters) {
    uint8_t *job = &cpu->memory[NEAC2200_JOB_AT];
    neac2200_set_job_integer_precision(job, 0, parameters->integer_precision);
    neac2200_set_job_mantissa_precision(job, 0, parameters->mantissa_precision);
    neac2200_set_job_memory_size(job, 0, parameters->memory_size);
    cpu->memory[NEAC2200_INTEGER_PRECISION] |= NEAC2200_WORD_MARK;
    cpu->memory[NEAC2200_MANTISSA_PRECISION] |= NEAC2200_WORD_MARK;
    cpu->memory[NEAC2200_MEMORY_SIZE + 1 - NEAC2200_ADDRESS_SIZE] |= NEAC2200_WORD_MARK;
}

/* NULL if it ended well. */
static const char *complaint_of(struct lw_arena *arena, const struct lw_neac_cpu *cpu,
                                enum lw_neac_event event) {
    switch (event) {
    case LW_NEAC_GOING:
        return lw_format(arena, "it has not ended after %d instructions", MOST_STEPS);
    case LW_NEAC_HALTED:
        return "it halts, and does not branch to the loader at 0o202";
    case LW_NEAC_TRANSFER:
    case LW_NEAC_CONTROL:
        return "it uses a device, and the linker has none";
    default:
        return event == LW_NEAC_UNDEFINED && cpu->current == NEAC2200_LOAD_NEXT
                   ? NULL
                   : lw_neac_complaint(arena, cpu, event);
    }
}

const uint8_t *lw_neac_run_set_up(struct lw_context *context, const struct lw_module *unit,
                                  const struct lw_neac_parameters *parameters) {
    struct lw_arena *arena = &context->arena;
    struct lw_neac_cpu *cpu = LW_NEW(arena, struct lw_neac_cpu);
    lw_neac_reset(cpu, NEAC2200_ADDRESS_SIZE);
    lw_neac_install_monitor(cpu);
    describe_job(cpu, parameters);
    lw_neac_load_unit(cpu, unit);
    uint64_t steps = 0;
    const char *complaint = complaint_of(arena, cpu, lw_neac_run(cpu, MOST_STEPS, &steps));
    if (!complaint)
        return cpu->memory;
    lw_error(context, lw_module_label(arena, unit), "the set-up code in region 6 fails at 0o%o: %s",
             (unsigned)cpu->current, complaint);
    return NULL;
}
