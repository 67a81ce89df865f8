/* The assembler: source text to a module, for any target. docs/lw-as.md gives the language. */
#ifndef LW_ASM_ASSEMBLE_H
#define LW_ASM_ASSEMBLE_H

#include "base/source.h"
#include "object/target.h"

struct lw_assembly_options {
    const char *const *folders; /* where .include looks, after the including file's own */
    size_t folder_count;
    const char *const *definitions; /* each NAME or NAME=EXPRESSION */
    size_t definition_count;
    FILE *listing; /* written even if there are errors; may be NULL */
};

/* The module lives in the context's arena. Reports all errors and returns NULL if there are any.
 * `options` may be NULL. */
struct lw_module *lw_assemble(struct lw_context *context, const struct lw_target *target,
                              const struct lw_source *source,
                              const struct lw_assembly_options *options);

/* The same for text in memory, which messages call `name`. */
struct lw_module *lw_assemble_text(struct lw_context *context, const struct lw_target *target,
                                   const char *name, struct lw_text text,
                                   const struct lw_assembly_options *options);

#endif
