/* Orders become words only here, through the encoders that the description generates. */
#ifndef LW_COMPILER_ASSEMBLE_ENCODE_H
#define LW_COMPILER_ASSEMBLE_ENCODE_H

#include "compiler/compiler.h"
#include "object/instructions.h"

/* The module's sections, each of which has the symbol of the same number. */
enum { STORAGE_SECTION = 1, TABLE_SECTION, PROGRAM_SECTION };

/* The form of that order which has all of its operands, or NULL. */
const struct lw_form *cobol_form_of(struct compiler *compiler, const char *mnemonic);
bool cobol_has_operand(const struct lw_form *form, const char *name);

/* A field that the link fills in. */
struct open_field {
    uint32_t rule;
    struct address address;
};

struct encoded {
    uint64_t word;
    struct open_field fields[2];
    size_t field_count;
};

/* Returns what is wrong with the order's fields, or NULL. */
const char *cobol_encode(struct compiler *compiler, const struct macro *order,
                         struct encoded *encoded);

/* The program's module as CAPS (assemble.c), and its link with the subroutines (link.c). */
bool cobol_write_caps(struct compiler *compiler, struct lw_bytes *caps);
void cobol_link(struct compiler *compiler);

/* The subroutine library's CAPS, which the build makes from compiler/library. */
extern const uint8_t cobol_library[];
extern const size_t cobol_library_size;

#endif
