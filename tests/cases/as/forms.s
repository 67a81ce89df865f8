; target: octet
; Each way of writing an operand finds its own form, in any letter case and spacing.
        .org 0x200
        nop                     ;= ea
        LDA #5                  ;= a9 05
        lda#-1                  ;= a9 ff
        lda 0x34                ;= a5 34
        lda $1234               ;= ad 34 12
        lda 0x34,y              ;= b9 34 00
        lda ( 0x34 ) , Y        ;= b1 34
        lda (3 + 1) * 2,y       ;= b9 08 00
        lda later               ;= a5 ff
        lda later + 1           ;= ad 00 01
        mov r1, r10             ;= 10 1a
        mov R10,SP              ;= 10 a3
        .alias frame, r2
        .alias link = frame
        mov frame, link         ;= 10 22
        get 5(2)                ;= 20 85
        .option extended, 1
        swap                    ;= 42
        .byte 1, -2, 'A'        ;= 01 fe 41
        .word 0x1234, -2        ;= 34 12 fe ff
later = 255
