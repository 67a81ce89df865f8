/* The processor's state in words, for messages and the trace. */
#include "machines/machine.h"
#include "machines/s360/cpu.h"

#include <inttypes.h>

const char *lw_s360_check_name(enum lw_s360_check check) {
    static const char *const names[] = {
        [LW_S360_NO_CHECK] = "no",
        [LW_S360_OPERATION] = "operation",
        [LW_S360_PRIVILEGED_OPERATION] = "privileged operation",
        [LW_S360_EXECUTE] = "execute",
        [LW_S360_PROTECTION] = "protection",
        [LW_S360_ADDRESSING] = "addressing",
        [LW_S360_SPECIFICATION] = "specification",
        [LW_S360_DATA] = "data",
        [LW_S360_FIXED_POINT_OVERFLOW] = "fixed-point overflow",
        [LW_S360_FIXED_POINT_DIVIDE] = "fixed-point divide",
        [LW_S360_DECIMAL_OVERFLOW] = "decimal overflow",
        [LW_S360_DECIMAL_DIVIDE] = "decimal divide",
        [LW_S360_EXPONENT_OVERFLOW] = "exponent overflow",
        [LW_S360_EXPONENT_UNDERFLOW] = "exponent underflow",
        [LW_S360_SIGNIFICANCE] = "significance",
        [LW_S360_FLOATING_POINT_DIVIDE] = "floating-point divide",
    };
    return check < LW_COUNT(names) ? names[check] : "unknown";
}

struct lw_next_instruction lw_s360_next(const struct lw_s360 *cpu, struct lw_arena *arena) {
    uint32_t address = cpu->psw.address & LW_S360_ADDRESS_MASK;
    struct lw_next_instruction next = {.address = address,
                                       .registers = lw_format(arena, "cc=%u", cpu->psw.condition)};
    if (address < cpu->storage_size) {
        next.cells = cpu->storage + address;
        next.cell_count = cpu->storage_size - address;
    }
    for (unsigned r = 0; r < LW_COUNT(cpu->registers); r++)
        if (cpu->registers[r])
            next.registers =
                lw_format(arena, "%s r%u=%" PRIx32, next.registers, r, cpu->registers[r]);
    return next;
}
