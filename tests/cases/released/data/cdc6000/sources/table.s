; Has each stretch shown.
        .include "calls.inc"
        .common DELTA, COUNT
        subprogram TABLE
        .rept   COUNT, n
        call    SHOW, DELTA+n
        .endr
        EQ      TABLE
