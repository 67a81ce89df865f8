/* From cells to the text that lw-as would assemble to them, one instruction at a time. */
#ifndef LW_ASM_DISASSEMBLE_H
#define LW_ASM_DISASSEMBLE_H

#include "object/instructions.h"

/* Cells in the target's shape, marks included. */
struct lw_code {
    const void *cells;
    uint64_t count;
    uint64_t address;        /* of the first cell */
    const uint64_t *options; /* of the instruction set; NULL for their usual values */

    /* Either may be NULL, and may return NULL to leave the operand a number. `name_of` is asked
     * about operands that can hold an address. `fixup_at` is asked first, for the symbol and addend
     * of a fixup with that rule at that index of `cells`; `bias` is to be taken off the addend. */
    const char *(*name_of)(void *owner, uint64_t address);
    const char *(*fixup_at)(void *owner, uint64_t cell, uint32_t rule, uint64_t bias);
    void *owner;
};

struct lw_disassembly {
    const char *text;           /* valid until the disassembler is next used */
    unsigned bits;              /* how far it is to the next one; never 0 */
    const struct lw_form *form; /* NULL if this is no instruction, and is shown as data */
};

struct lw_disassembler;

/* It lives in the context's arena, and does not grow with use. A target without instructions shows
 * only data. */
struct lw_disassembler *lw_disassembler_create(struct lw_context *context,
                                               const struct lw_target *target);

/* `bit` counts data bits from the first cell, and must lie inside the code. */
struct lw_disassembly lw_disassemble(struct lw_disassembler *disassembler,
                                     const struct lw_code *code, uint64_t bit);

/* The rest of the cell as data, whatever it holds. */
struct lw_disassembly lw_disassemble_data(struct lw_disassembler *disassembler,
                                          const struct lw_code *code, uint64_t bit);

#endif
