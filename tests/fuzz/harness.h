/* A harness runs a tool's own `main` on a file called "input". The environment gives the rest:
 *   LW_FUZZ_COMMAND  the command line, in words that blanks separate
 *   LW_FUZZ_TARGET   if the input is a file of that target, so that it can be mutated by its fields
 */
#ifndef LW_TESTS_FUZZ_HARNESS_H
#define LW_TESTS_FUZZ_HARNESS_H

#include "fuzz/fuzz.h"

/* The makefile gives the tool's `main` this name. */
int lw_fuzzed_main(int count, char **words);

/* Returns the tool's exit status. */
int lw_fuzz_run_tool(const uint8_t *data, size_t size);

#endif
