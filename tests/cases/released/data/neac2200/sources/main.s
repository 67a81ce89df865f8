; Prints some factorials, and then calls chain B.
        .include "commons.inc"
        .global MAIN
        .extern STEP

        .text
MAIN:   LCA     one, product
        LCA     none, count
1:      B       STEP                    ; a forward call: the tape patches it
        C       last, count
        BCT     1b, 041                 ; while count is the lower
        CHAIN   "B"

        .data
        DCW     one, "0000000001"
        DCW     none, "00"
        DCW     last, "09"
