; Another link 2, which update.lke puts in the place of the first.
        .include "calls.inc"
        subprogram BRIEF
        call    PRINTI, LABEL, TOTAL
        EQ      BRIEF
LABEL:  .string "TOTAL "
