; Link 2.
        .include "calls.inc"
        subprogram REPORT
        call    PRINTI, LABEL, TOTAL
        EQ      REPORT
LABEL:  .string "THE LAST WEIGHT SINKS BY MM = "
