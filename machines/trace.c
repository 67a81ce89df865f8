#include "machines/trace.h"

#include "asm/disassemble.h"

#include <inttypes.h>

enum { TEXT_COLUMNS = 32 };

struct lw_tracer {
    const struct lw_job *job;
    struct lw_disassembler *disassembler;
    int address_digits;
};

struct lw_tracer *lw_tracer_create(const struct lw_job *job) {
    struct lw_tracer *tracer = LW_NEW(&job->context->arena, struct lw_tracer);
    tracer->job = job;
    tracer->disassembler = lw_disassembler_create(job->context, job->target);
    for (uint64_t rest = lw_mask(job->target->address_bits); rest; rest /= job->target->radix)
        tracer->address_digits++;
    return tracer;
}

static void print_address(const struct lw_tracer *tracer, uint64_t address) {
    FILE *stream = tracer->job->trace;
    unsigned radix = tracer->job->target->radix;
    if (radix == 8)
        (void)fprintf(stream, "%0*" PRIo64, tracer->address_digits, address);
    else if (radix == 10)
        (void)fprintf(stream, "%0*" PRIu64, tracer->address_digits, address);
    else
        (void)fprintf(stream, "%0*" PRIx64, tracer->address_digits, address);
}

void lw_trace_instruction(struct lw_tracer *tracer, struct lw_next_instruction next) {
    struct lw_code code = {.cells = next.cells,
                           .count = next.cell_count,
                           .address = next.address,
                           .options = next.options};
    const char *text = next.cells && next.cell_count
                           ? lw_disassemble(tracer->disassembler, &code, next.bit).text
                           : "(no instruction)";
    print_address(tracer, next.address);
    if (next.registers)
        (void)fprintf(tracer->job->trace, "  %-*s %s\n", TEXT_COLUMNS, text, next.registers);
    else
        (void)fprintf(tracer->job->trace, "  %s\n", text);
    lw_arena_reset(&tracer->job->context->scratch);
}
