/* The COBOL compiler, from source in memory to a MOBIDIC deck in memory. docs/lw-cobol.md gives the
 * language, and compile.c the order of the runs. */
#ifndef LW_COMPILER_COBOL_H
#define LW_COMPILER_COBOL_H

#include "base/source.h"
#include "link/options.h"

/* MOBILE's runs, in the order in which they work. */
enum lw_cobol_run {
    LW_COBOL_RUN_1_0,
    LW_COBOL_RUN_1_1,
    LW_COBOL_RUN_1_2,
    LW_COBOL_RUN_1_3,
    LW_COBOL_RUN_1_4,
    LW_COBOL_RUN_2,
    LW_COBOL_RUN_4,
    LW_COBOL_RUN_3,
    LW_COBOL_RUN_5,
    LW_COBOL_RUN_6,
    LW_COBOL_RUN_7,
    LW_COBOL_RUN_8,
    LW_COBOL_RUNS
};

/* A run's number, such as "1.3", and what it does. */
const char *lw_cobol_run_number(enum lw_cobol_run run);
const char *lw_cobol_run_title(enum lw_cobol_run run);

/* A zeroed struct holds the defaults, with which no file is read or written. */
struct lw_cobol_options {
    bool only_1961;
    struct lw_strings copy_folders;
    bool wants_caps;
    FILE *listing; /* written even if there are errors */
    FILE *runs;    /* receives the output of each run that is `printed` */
    bool printed[LW_COBOL_RUNS];
};

struct lw_cobol_result {
    struct lw_bytes deck;
    struct lw_bytes caps;     /* if wanted: the program's, and then the subroutine library's */
    struct lw_strings copied; /* the files that COPY read */
};

/* Messages call the source `path`. Reports all errors, and returns false if there are any. The
 * result lives in the context's arena. */
bool lw_cobol_compile(struct lw_context *context, const char *path, struct lw_bytes source,
                      const struct lw_cobol_options *options, struct lw_cobol_result *result);

#endif
