; Adds up the stretches. RUN passes six addresses in B1 to B6, and stores the others in the callee.
        .include "calls.inc"
        .common DELTA, COUNT
        .extern SUM8
        subprogram STATIC
        call    SPRINGS
        .irp    n, 1, 2, 3, 4, 5, 6
        SB\n    DELTA+\n-1
        .endr
        SX6     DELTA+6
        SX7     DELTA+7
        SA6     SUM8-3
        SA7     SUM8-2
        RJ      SUM8
        SA6     TOTAL
        EQ      STATIC
