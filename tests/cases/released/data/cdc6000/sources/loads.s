; Each spring carries all the weights below it.
        .include "calls.inc"
        .common FORCE, COUNT
        subprogram LOADS
        SB1     1
        SB2     COUNT-1
        SX6     0
1:      SA2     B2+WEIGHT
        IX6     X6+X2
        SA6     B2+FORCE
        SB2     B2-B1
        PL      B2,1b
        EQ      LOADS
