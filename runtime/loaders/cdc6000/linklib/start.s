; With main.s, this lets a program that was written to stand alone be link 1, and so have overlays.
        .module START$
        .global START$
        .extern LINKR

; All of link 0.
START$: SB1     ONE
        RJ      LINKR
        PS
ONE:    .word   1
