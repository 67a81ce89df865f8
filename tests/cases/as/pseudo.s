; target: pseudo
        .extern far
top:    add r3, r3, 5           ;= 10 33 00 05
        .option push
        .option compact
        add r3, r3, 5           ;= 03 05
        add r3, r2, 5           ;= 10 32 00 05
        add r1, r1, 5           ;= 10 11 00 05
        .cell 9
        .p2align 3              ;= ff
        inc r2, 1
        .balign 8               ;= 02 00 10 00 00 00
        .option nocompact
        add r2, r2, 5           ;= 10 22 00 05
        .option compact
        .option pop
        add r2, r2, 5           ;= 10 22 00 05
        dda 5, r1, r2           ;= 10 21 00 05
        float f1, r3            ;= 20 13 00 00
        load r1, far + 1
        bra top                 ;= 50 d2

;> module pseudo
;> section .text size=48 align=8 executable
;>   run 0: 10 33 00 05 03 05 10 32 00 05 10 11 00 05 09 FF 02 01 02 00 10 00 00 00 10 22 00 05 10 22 00 05 10 21 00 05 20 13 00 00 30 10 00 00 40 00 50 D2
;>   fixup 40 HIGH far 1
;>   fixup 44 LOW [.text] 40
;>   fixup 46 HOP [.text] 0
;> local top .text+0
;> global far undefined
