/* What lets a main program that was written to stand alone be link 1, and so have overlays. */
#include "loaders/cdc6000/linklib.h"

// clang-format off
const char *const lw_cdc_start_source[] = {
    "        .module START$",
    "        .global START$",
    "        .extern LINKR",
    "",
    "; All of link 0.",
    "START$: SB1     ONE",
    "        RJ      LINKR",
    "        PS",
    "ONE:    .word   1",
    NULL,
};

const char *const lw_cdc_main_source[] = {
    "        .module MAIN$",
    "        .global MAIN$",
    "        .extern GO$",
    "",
    "; The entry of link 1, in which RENAME makes GO$ the main program.",
    "MAIN$:  .word   0",
    "        SB1     B0",
    "        EQ      GO$",
    NULL,
};
// clang-format on
