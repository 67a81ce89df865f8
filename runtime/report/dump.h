/* The parts of a dump as text. Numbers are in the target's radix, and users' names stay text. */
#ifndef LW_REPORT_DUMP_H
#define LW_REPORT_DUMP_H

#include "object/tree.h"

struct lw_dump {
    struct lw_context *context;
    const struct lw_target *target;
    FILE *stream;
};

/* `root` is what lw_show_file gave. */
void lw_dump_records(const struct lw_dump *dump, const struct lw_node *root);

/* Each prints nothing for a module that has no such things. Sections come with the groups, the
 * segments and the entry point. A failure to decode fixups is reported. */
void lw_dump_sections(const struct lw_dump *dump, const struct lw_module *module);
void lw_dump_symbols(const struct lw_dump *dump, const struct lw_module *module);
void lw_dump_fixups(const struct lw_dump *dump, const struct lw_module *module);
void lw_dump_properties(const struct lw_dump *dump, const struct lw_module *module);
void lw_dump_contents(const struct lw_dump *dump, const struct lw_module *module);

/* Disassembles the executable sections; all that are loaded if `everything`, or if none is.
 * Only the main space holds instructions. */
void lw_dump_code(const struct lw_dump *dump, const struct lw_module *module, bool everything);

/* ---- Shared by the parts ---- */

/* "WHAT of section 1, NAME" */
const char *lw_section_title(const struct lw_dump *dump, const char *what,
                             const struct lw_module *module, uint32_t index);

/* Counts the stretches of a section that were given a value. `whole` is room for one. */
size_t lw_given_ranges(const struct lw_section *section, struct lw_range *whole,
                       const struct lw_range **ranges);

/* "SYMBOL+ADDEND", or the addend alone for symbol 0. */
const char *lw_reference_text(struct lw_arena *arena, const struct lw_module *module,
                              uint32_t symbol, uint64_t addend);

/* The name of the fixup's relocation, or its code if the description has none such. */
const char *lw_rule_text(struct lw_arena *arena, const struct lw_target *target, uint32_t rule);

/* Its symbol and addend, and its second symbol if it has one. */
const char *lw_fixup_text(struct lw_arena *arena, const struct lw_module *module,
                          const struct lw_fixup *fixup);

#endif
