#include "machines/trace.h"

#include "asm/disassemble.h"
#include "report/numerals.h"

enum { TEXT_COLUMNS = 32 };

struct lw_tracer {
    const struct lw_job *job;
    struct lw_disassembler *disassembler;
    unsigned address_digits;
};

struct lw_tracer *lw_tracer_create(const struct lw_job *job) {
    struct lw_tracer *tracer = LW_NEW(&job->context->arena, struct lw_tracer);
    tracer->job = job;
    tracer->disassembler = lw_disassembler_create(job->context, job->target);
    tracer->address_digits = lw_digit_count(lw_mask(job->target->address_bits), job->target->radix);
    return tracer;
}

void lw_trace_instruction(struct lw_tracer *tracer, struct lw_next_instruction next) {
    struct lw_code code = {.cells = next.cells,
                           .count = next.cell_count,
                           .address = next.address,
                           .options = next.options};
    const char *text = next.cells && next.cell_count
                           ? lw_disassemble(tracer->disassembler, &code, next.bit).text
                           : "(no instruction)";
    (void)fputs(lw_digits(next.address, tracer->job->target->radix, tracer->address_digits).text,
                tracer->job->trace);
    if (next.registers)
        (void)fprintf(tracer->job->trace, "  %-*s %s\n", TEXT_COLUMNS, text, next.registers);
    else
        (void)fprintf(tracer->job->trace, "  %s\n", text);
    lw_arena_reset(&tracer->job->context->scratch);
}
