; The root of link 1.
        .include "calls.inc"
        subprogram SOLVE
        call    LOADS
        call    STATIC
        EQ      SOLVE
