; Link 0. Calls link 2 as RUN would, with the argument's address in B1.
        .include "calls.inc"
        .extern LINK
        subprogram FINISH
        SB1     TWO
        RJ      LINK
        EQ      FINISH
TWO:    .word   2
