; Calls each link, which has WALK go through its address lists. Aborts unless they add up to TOTAL.
        .module MAIN
        .global MAIN, WALK
        .extern LINK, EXIT, ABORT
MAIN:   SA1     LIST
        RJ      LINK
        SA1     NUMBER
        SX6     X1-1
        SA6     NUMBER
        NZ      X6,MAIN
        SA1     REST
        NZ      X1,WRONG
        RJ      EXIT
WRONG:  RJ      ABORT

WALK:   .word   0                       ; B1 is the first list
        SA3     REST
        BX6     X3
NEXT:   SA1     B1
        SB1     B1+1
        ZR      X1,ENDED
        SA2     X1
        IX6     X6-X2
        EQ      NEXT
ENDED:  SA1     B1
        SB1     X1
        NZ      X1,NEXT
        SA6     REST
        EQ      WALK

LIST:   .word   NUMBER, 0
NUMBER: .word   LINKS
REST:   .word   TOTAL
        .end    MAIN
