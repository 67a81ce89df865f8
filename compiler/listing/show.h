/* The compiler's tables as text, for the listing and for the output of each run. */
#ifndef LW_COMPILER_LISTING_SHOW_H
#define LW_COMPILER_LISTING_SHOW_H

#include "compiler/compiler.h"

/* An order as in assembly; a label with its colon. */
const char *cobol_macro_text(struct compiler *compiler, const struct macro *macro);
const char *cobol_label_name(struct compiler *compiler, uint32_t label);

/* Its line, with a C if that was copied; empty for an item of the compiler's own. */
const char *cobol_line_text(struct compiler *compiler, struct place place);

/* Twelve octal digits, after a minus sign or a blank. */
const char *cobol_word_text(struct compiler *compiler, uint64_t word);

/* One line for each file; and for each data item, whose word is counted from `base`. */
void cobol_show_files(struct compiler *compiler, FILE *stream);
void cobol_show_items(struct compiler *compiler, FILE *stream, uint64_t base);

void cobol_show_call(struct compiler *compiler, FILE *stream, const struct call *call);

#endif
