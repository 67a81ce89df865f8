; The second chain. It is loaded over the first, and finds common as that left it.
        .include "commons.inc"
        .global REPORT
        .extern ACBOIO

        .text
REPORT: MCE     count, steps
        MCE     product, result
        B       ACBOIO
        DSA     line
        B       (EXIT)

        .data
line:   .chars  "CHAIN B: AFTER"
        DCW     steps, "0 "
        .chars  " STEPS THE PRODUCT IS"
        DCW     result, "        0 "
        RECORD_MARK
