; The root stays in storage while two overlays take turns above it.
        .include "dos.inc"
        .extern PRINT
        .global RESUME

        .section MAIN
start:  BALR    12,0
        .using  *,12
        L       15,print
        LA      1,title
        BALR    14,15
        BAL     11,read
        BAL     11,report
        EOJ

read:   FETCH   first
report: FETCH   second

; An overlay comes here when it is done. It must leave registers 11 and 12 alone.
RESUME: BR      11

        .align  4
print:  .word   PRINT
first:  .padded 8, "FLUXREAD"
second: .padded 8, "FLUXLIST"
title:  .padded 40, "PARTICLE COUNTS"
        .end    start
